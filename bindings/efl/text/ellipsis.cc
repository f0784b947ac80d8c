// Three faults of a textblock that cuts its text short.
//
// It forgets that its style has an ellipsis, and so keeps the lines of a paragraph that it has cut.
// When it cuts again, it frees the ellipsis that those lines still hold. Here one that has cut its
// text lays out all paragraphs after each change.
//
// An early ellipsis, at the start or in the middle, hides the items that it stands for. If the line
// is then still a pixel too long, Evas looks back for a place to wrap, finds one among the hidden
// items, and starts over for ever. Here the line has endless room from that ellipsis on.
//
// If markup asks for an ellipsis at the end as well, Evas frees the early one, which is on a line.
// Here the textblock does not own that one until its layout is over.
#include <algorithm>
#include <atomic>
#include <cstdint>
#include <optional>
#include <utility>

#include "exports.h"
#include "interpose.h"
#include "textblock.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::ellipsis {
namespace {

using textblock::Item;

constexpr Eina_Unicode kEllipsis = 0x2026;
constexpr char kWatched[] = "node-efl.has-cut";
constexpr int kEndlessRoom = -(1 << 29);

// A layout starts by asking for its object's canvas, and nothing else tells whose layout it is.
const Eo* lastAsked;
// An early ellipsis is made before the layout measures any line.
bool hasMeasured, isEarly;
// Of an ellipsis that is not on a line yet. EFL's threads read it as they add to their own lists.
std::atomic<const void*> waitingProperties;

struct Placed {
  Item* item;
  Item** owner;
  // While it gives endless room.
  std::optional<int> trueAdvance;
} placed;

void place(Item* item) {
  Item** owner = textblock::dataOf(lastAsked).fieldHolding(item);
  if (!owner) return;
  *owner = nullptr;
  placed = {item, owner, std::exchange(item->advance, kEndlessRoom)};
}

// Evas puts it at the last character of an item, which may have none, or after the last item.
void keepInParagraph(Item& item) {
  size_t length = item.paragraph ? eina_ustrbuf_length_get(item.paragraph->characters) : 0;
  if (item.position == SIZE_MAX || length == 0)
    item.position = 0;
  else
    item.position = std::min(item.position, length - 1);
}

void restoreAdvance() {
  if (placed.trueAdvance) placed.item->advance = *std::exchange(placed.trueAdvance, std::nullopt);
}

void endLayout() {
  hasMeasured = false;
  waitingProperties.store(nullptr, std::memory_order_relaxed);
  if (!placed.item) return;
  restoreAdvance();
  // Otherwise the textblock has made a second ellipsis, and this one is never freed.
  if (!*placed.owner) *placed.owner = placed.item;
  placed = {};
}

void layOutAnew(void*, const Efl_Event* event) {
  Evas_Textblock_Cursor* cursor = evas_object_textblock_cursor_new(event->object);
  bool hasParagraphs = evas_textblock_cursor_paragraph_next(cursor);
  evas_textblock_cursor_free(cursor);
  if (hasParagraphs) efl_canvas_textblock_obstacles_update(event->object);
}

void watch(Eo* textblock) {
  if (efl_key_data_get(textblock, kWatched)) return;
  efl_key_data_set(textblock, kWatched, textblock);
  for (auto* event : {EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, EFL_CANVAS_TEXTBLOCK_EVENT_CHANGED}) {
    efl_event_callback_priority_add(textblock, event, EFL_CALLBACK_PRIORITY_BEFORE, layOutAnew,
                                    nullptr);
  }
}

// Evas's own ellipsis is a local of a near caller. One that is part of a text lies on the heap.
bool isEvasEllipsis(const Eina_Unicode* text, int length) {
  constexpr uintptr_t kFewFrames = 4096;
  bool isOnStack = uintptr_t(text) - uintptr_t(__builtin_frame_address(0)) < kFewFrames;
  return length == 1 && isOnStack && text[0] == kEllipsis;
}

}  // namespace

NODE_EFL_INTERPOSE Evas* evas_object_evas_get(const Eo* object) {
  endLayout();
  lastAsked = object;
  return NODE_EFL_ORIGINAL(evas_object_evas_get)(object);
}

// Every canvas object is freed through this.
NODE_EFL_INTERPOSE Eina_Bool efl_manual_free(Eo* object) {
  if (object == lastAsked) endLayout();
  Eina_Bool freed = NODE_EFL_ORIGINAL(efl_manual_free)(object);
  if (object == lastAsked) lastAsked = nullptr;
  return freed;
}

// Evas exports its evas_common functions. No installed header declares them.
NODE_EFL_INTERPOSE Eina_Bool evas_common_text_props_content_create(
    void* font, const Eina_Unicode* text, void* properties, const void* paragraph, size_t position,
    int length, int mode, const char* language) {
  if (isEvasEllipsis(text, length) && lastAsked && efl_isa(lastAsked, EFL_CANVAS_TEXTBLOCK_CLASS)) {
    isEarly = !hasMeasured;
    watch(const_cast<Eo*>(lastAsked));
    waitingProperties = properties;
  }
  auto* original = NODE_EFL_ORIGINAL(evas_common_text_props_content_create);
  return original(font, text, properties, paragraph, position, length, mode, language);
}

// Just after this, Evas adds the item's advance to the room that the line has used.
NODE_EFL_INTERPOSE Eina_Inlist* eina_inlist_append(Eina_Inlist* list, Eina_Inlist* links) {
  if (textblock::hasProperties(links, waitingProperties.load(std::memory_order_relaxed))) {
    waitingProperties = nullptr;
    auto* item = reinterpret_cast<Item*>(links);
    keepInParagraph(*item);
    if (isEarly) place(item);
  }
  return NODE_EFL_ORIGINAL(eina_inlist_append)(list, links);
}

// Evas asks for it before it gives any text item its place on a line.
NODE_EFL_INTERPOSE int evas_common_font_instance_ascent_get(void* font) {
  hasMeasured = true;
  restoreAdvance();
  return NODE_EFL_ORIGINAL(evas_common_font_instance_ascent_get)(font);
}

}  // namespace node_efl::ellipsis

bool node_efl::textblock::isBeforeEarlyEllipsis() {
  return ellipsis::waitingProperties && ellipsis::isEarly && ellipsis::hasMeasured;
}

bool node_efl::textblock::hasCut(const Eo* textblock) {
  return efl_key_data_get(textblock, ellipsis::kWatched);
}
