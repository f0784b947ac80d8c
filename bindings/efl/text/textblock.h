// A textblock's private data, and the items that it lays its text out in.
#pragma once

#include "../support/private-data.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::textblock {

inline PrivateData dataOf(const Eo* textblock) {
  return {textblock, EFL_CANVAS_TEXTBLOCK_CLASS, EFL_CANVAS_OBJECT_CLASS};
}

// A cursor's private record starts with its textblock.
inline const Eo* ownerOf(const void* cursor) {
  return cursor ? *static_cast<Eo* const*>(cursor) : nullptr;
}

// The start of Evas_Object_Textblock_Node_Text, which is private.
struct Paragraph {
  Eina_Inlist links;
  Eina_UStrbuf* characters;
};

// Evas_Object_Textblock_Item, which is private. The properties of its text follow it directly.
struct Item {
  Eina_Inlist links;
  Paragraph* paragraph;
  void *format, *line;
  size_t position, visualPosition;
  int type, advance, x, w, h, yOffset;
  Eina_Bool continuesLast : 1;
  Eina_Bool isHidden : 1;
};

// An address that is only to be compared need not be an item's.
inline bool hasProperties(const void* item, const void* properties) {
  return uintptr_t(item) + sizeof(Item) == uintptr_t(properties);
}

// While one exists, questions do not lay the cursor's textblock out again. obstacles.cc has the
// rest.
class Settled {
 public:
  explicit Settled(const void* cursor);
  ~Settled() {
    if (flags_) *flags_ |= mask_;
  }
  Settled(const Settled&) = delete;
  Settled& operator=(const Settled&) = delete;

 private:
  uint8_t* flags_ = nullptr;
  uint8_t mask_ = 0;
};

// Whether any layout of it has made an ellipsis.
bool hasCut(const Eo* textblock);

// Whether the items before an ellipsis at the start or in the middle are being put on their line.
bool isBeforeEarlyEllipsis();

}  // namespace node_efl::textblock
