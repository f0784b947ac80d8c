// EFL inserts text line by line, and sends "changed" for each line, which a Textbox answers by
// copying out its whole text. Here one change sends the event once, and nothing is copied.
#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::bulk_text {
namespace {

void holdBack(void* missed, const Efl_Event* event) {
  *static_cast<bool*>(missed) = true;
  efl_event_callback_stop(event->object);
}

// Only the main cursor names the textblock inside a textbox. The others name the textbox.
Eo* textblockOf(const Eo* cursor) {
  Eo* text = efl_text_cursor_object_text_object_get(cursor);
  bool isTextbox = efl_isa(text, EFL_UI_TEXTBOX_CLASS);
  return isTextbox ? textblockOf(efl_text_interactive_main_cursor_get(text)) : text;
}

template <class Change>
void asOneChange(const Eo* cursor, Change change) {
  Eo* textblock = textblockOf(cursor);
  const Efl_Event_Description* changed = EFL_CANVAS_TEXTBLOCK_EVENT_CHANGED;
  bool missed = false;
  efl_event_callback_priority_add(textblock, changed, SHRT_MIN, holdBack, &missed);
  change();
  efl_event_callback_del(textblock, changed, holdBack, &missed);
  if (missed) efl_event_callback_call(textblock, changed, nullptr);
}

void setText(Eo* textbox, void*, const char* text) {
  asOneChange(efl_text_interactive_main_cursor_get(textbox),
              [=] { efl_text_set(efl_super(textbox, EFL_OBJECT_OVERRIDE_CLASS), text); });
}

void insertText(Eo* cursor, void*, const char* text) {
  asOneChange(cursor, [=] {
    efl_text_cursor_object_text_insert(efl_super(cursor, EFL_OBJECT_OVERRIDE_CLASS), text);
  });
}

// A Textbox's listener reads the text only to learn whether it is empty, for the placeholder.
bool asksIfEmpty = false;

void beforeTextboxListens(void*, const Efl_Event*) { asksIfEmpty = true; }
void afterTextboxListens(void*, const Efl_Event*) { asksIfEmpty = false; }

const char* getText(const Eo* textblock, void*) {
  if (std::exchange(asksIfEmpty, false) && !efl_canvas_textblock_is_empty_get(textblock)) {
    return "not empty";
  }
  return efl_text_get(efl_super(textblock, EFL_OBJECT_OVERRIDE_CLASS));
}

void replace(Eo* object, Efl_Op_Description function) {
  Efl_Object_Ops overrides{&function, 1};
  efl_object_override(object, &overrides);
}

void coverCursor(Eo* cursor) {
  replace(cursor, implementing(efl_text_cursor_object_text_insert, insertText));
}

void coverTextblock(Eo* textblock) {
  const Efl_Event_Description* changed = EFL_CANVAS_TEXTBLOCK_EVENT_CHANGED;
  replace(textblock, implementing(efl_text_get, getText));
  efl_event_callback_priority_add(textblock, changed, -1, beforeTextboxListens, nullptr);
  efl_event_callback_priority_add(textblock, changed, 1, afterTextboxListens, nullptr);
}

// (handle of a textbox, or of a cursor that it has made) covers what the user pastes, too.
void changeTextAtOnce(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* object = objects::objectAt(indexAt(info, 0));
  if (efl_isa(object, EFL_TEXT_CURSOR_OBJECT_CLASS)) return coverCursor(object);
  Eo* cursor = efl_text_interactive_main_cursor_get(object);
  coverCursor(cursor);
  coverTextblock(textblockOf(cursor));
  replace(object, implementing(efl_text_set, setText));
}

}  // namespace

NODE_EFL_EXTENSION(BulkText) {
  exports["changeTextAtOnce"] = Napi::Function::New<changeTextAtOnce>(env);
}

}  // namespace node_efl::bulk_text
