// Lets a value of any type be bound to a property that holds text. Eolian's setter converts the
// value itself, and frees the text before it uses it.
#include <charconv>
#include <string>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::bound_text {
namespace {

bool isText(const Eina_Value& value) {
  return value.type == EINA_VALUE_TYPE_STRING || value.type == EINA_VALUE_TYPE_STRINGSHARE;
}

bool holdsText(Eo* object, const char* property) {
  Eina_Value present = efl_property_reflection_get(object, property);
  bool answer = isText(present);
  eina_value_flush(&present);
  return answer;
}

template <class Number>
std::string digitsOf(const Eina_Value& value) {
  Number number;
  eina_value_pget(&value, &number);
  char digits[400];
  return {digits, std::to_chars(digits, std::end(digits), number, std::chars_format::fixed).ptr};
}

// An error means that the model has no such value, or not yet.
std::string textOf(const Eina_Value& value) {
  if (!value.type || value.type == EINA_VALUE_TYPE_ERROR) return "";
  if (value.type == EINA_VALUE_TYPE_DOUBLE) return digitsOf<double>(value);
  if (value.type == EINA_VALUE_TYPE_FLOAT) return digitsOf<float>(value);
  Eina_Bool flag;
  if (value.type == EINA_VALUE_TYPE_BOOL && eina_value_pget(&value, &flag)) {
    return flag ? "true" : "false";
  }
  char* converted = eina_value_to_string(&value);
  std::string text = converted ? converted : "";
  free(converted);
  return text;
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Error efl_property_reflection_set(Eo* object, const char* property,
                                                          Eina_Value value) {
  auto* original = NODE_EFL_ORIGINAL(efl_property_reflection_set);
  // The setter frees the value, and a model calls it with one that it has only borrowed.
  if (value.type && efl_isa(object, EFL_LOOP_MODEL_CLASS)) {
    Eina_Value borrowed = value;
    eina_value_copy(&borrowed, &value);
  }
  if (value.type == EINA_VALUE_TYPE_STRING) return original(object, property, value);
  // A part would end with its first call.
  efl_ref(object);
  if (holdsText(object, property)) {
    std::string text = textOf(value);
    eina_value_flush(&value);
    value = eina_value_string_init(text.c_str());
  }
  Eina_Error error = original(object, property, value);
  efl_unref(object);
  return error;
}

}  // namespace node_efl::bound_text
