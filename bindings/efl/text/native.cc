#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::textbox {
namespace {

// (textbox's handle) has Enter type "\n".
void typeNewlines(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* cursor = efl_text_interactive_main_cursor_get(objects::objectAt(indexAt(info, 0)));
  efl_canvas_textblock_newline_as_paragraph_separator_set(
      efl_text_cursor_object_text_object_get(cursor), EINA_TRUE);
}

}  // namespace

NODE_EFL_EXTENSION(Text) { exports["typeNewlines"] = Napi::Function::New<typeNewlines>(env); }

}  // namespace node_efl::textbox
