// Eina crashes when it turns certain values into strings, which a generic model does with each
// value it is given. So mended copies of those types take the place of Eina's.
#pragma once

#include <Eina.h>

#include <cstdio>

namespace node_efl {

// Eina's own takes the characters for a pointer to them.
inline Eina_Bool convertRectangle(const Eina_Value_Type*, const Eina_Value_Type* target,
                                  const void* memory, void* result) {
  if (target != EINA_VALUE_TYPE_STRING && target != EINA_VALUE_TYPE_STRINGSHARE) return false;
  const auto& rect = *static_cast<const Eina_Rectangle*>(memory);
  char buffer[64];
  std::snprintf(buffer, sizeof buffer, "[ %d, %d, %d, %d ]", rect.x, rect.y, rect.w, rect.h);
  const char* text = buffer;
  return eina_value_type_pset(target, result, &text);
}

// For an item of a mixed array. Eina's own cannot cope with an empty one.
inline Eina_Bool convertItem(const Eina_Value_Type*, const Eina_Value_Type* target,
                             const void* memory, void* result) {
  const auto* item = static_cast<const Eina_Value*>(memory);
  return item->type &&
         eina_value_type_convert_to(item->type, target, eina_value_memory_get(item), result);
}

// To be called once, after eina_init and before any value is made.
inline void mendValueTypes() {
  static Eina_Value_Type rectangle = *EINA_VALUE_TYPE_RECTANGLE, item = *EINA_VALUE_TYPE_VALUE;
  rectangle.convert_to = convertRectangle;
  item.convert_to = convertItem;
  EINA_VALUE_TYPE_RECTANGLE = &rectangle;
  EINA_VALUE_TYPE_VALUE = &item;
}

}  // namespace node_efl
