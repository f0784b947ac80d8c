// A popup, panel or inwin that is shown takes the topmost widget for its focus manager, and only
// then checks that this is a window. While it moves between containers that is the widget itself,
// which from then on hands the focus to itself without end.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

NODE_EFL_INTERPOSE void efl_ui_focus_layer_enable_set(Eo* layer, Eina_Bool enable) {
  bool isInWindow = enable && efl_isa(elm_object_top_widget_get(layer), EFL_UI_WIN_CLASS);
  NODE_EFL_ORIGINAL(efl_ui_focus_layer_enable_set)(layer, isInWindow);
}
