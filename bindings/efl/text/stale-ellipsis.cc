// A textblock forgets that its style has an ellipsis, and so keeps the lines of a paragraph that it
// has cut short. When it cuts again, it frees the ellipsis that those lines still hold. Here one
// that has cut its text lays out all paragraphs after each change.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::stale_ellipsis {
namespace {

constexpr Eina_Unicode kEllipsis = 0x2026;
constexpr char kWatched[] = "node-efl.has-cut";

// A layout starts by asking for its object's canvas, and nothing else tells whose layout it is.
const Eo* lastAsked;

void layOutAnew(void*, const Efl_Event* event) {
  Evas_Textblock_Cursor* cursor = evas_object_textblock_cursor_new(event->object);
  bool hasParagraphs = evas_textblock_cursor_paragraph_next(cursor);
  evas_textblock_cursor_free(cursor);
  if (hasParagraphs) efl_canvas_textblock_obstacles_update(event->object);
}

void watch(Eo* object) {
  if (!efl_isa(object, EFL_CANVAS_TEXTBLOCK_CLASS) || efl_key_data_get(object, kWatched)) return;
  efl_key_data_set(object, kWatched, object);
  for (auto* event : {EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, EFL_CANVAS_TEXTBLOCK_EVENT_CHANGED}) {
    efl_event_callback_priority_add(object, event, EFL_CALLBACK_PRIORITY_BEFORE, layOutAnew,
                                    nullptr);
  }
}

}  // namespace

NODE_EFL_INTERPOSE Evas* evas_object_evas_get(const Eo* object) {
  lastAsked = object;
  return NODE_EFL_ORIGINAL(evas_object_evas_get)(object);
}

// Every canvas object is freed through this.
NODE_EFL_INTERPOSE Eina_Bool efl_manual_free(Eo* object) {
  Eina_Bool freed = NODE_EFL_ORIGINAL(efl_manual_free)(object);
  if (object == lastAsked) lastAsked = nullptr;
  return freed;
}

// Evas exports it. No installed header declares it.
NODE_EFL_INTERPOSE int evas_common_font_query_run_font_end_get(void* font, void* scriptFont,
                                                               void* runFont, int script,
                                                               const Eina_Unicode* text,
                                                               int length) {
  bool cuts = length == 1 && text[0] == kEllipsis && eina_main_loop_is();
  if (cuts && lastAsked) watch(const_cast<Eo*>(lastAsked));
  auto* original = NODE_EFL_ORIGINAL(evas_common_font_query_run_font_end_get);
  return original(font, scriptFont, runFont, script, text, length);
}

}  // namespace node_efl::stale_ellipsis
