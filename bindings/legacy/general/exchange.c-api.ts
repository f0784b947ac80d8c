/** Copy and paste, and drag and drop. C's functions are thin covers of what every widget has. */
import { omit, same, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  functions: {
    elm_cnp_selection_set: same("Efl.Ui.Selection.selectionSet"),
    elm_cnp_selection_get: same("Efl.Ui.Selection.selectionGet"),
    elm_object_cnp_selection_clear: same("Efl.Ui.Selection.selectionClear"),
    elm_cnp_clipboard_selection_has_owner: same("Efl.Ui.Selection.hasSelection"),
    // The events are "wm_selection,changed", and those that start with "drop,".
    elm_cnp_selection_loss_callback_set: same("Efl.Object.on"),
    elm_drop_target_add: same("Efl.Ui.Dnd.dropDataGet"),
    elm_drop_target_del: same("Efl.Object.off"),
    elm_drag_start: same("Efl.Ui.Dnd.dragStart"),
    elm_drag_cancel: same("Efl.Ui.Dnd.dragCancel"),
    elm_drag_action_set: omit("EFL no longer supports it", "the `action` of `dragStart`"),
    "elm_drag_item_container_(add|del)": omit(
      "its callbacks have no data pointer to tell functions apart by",
      '`dragStart` in a listener of the widget\'s "longpressed"',
    ),
    "elm_drop_item_container_(add|del)": omit(
      "its callbacks have no data pointer to tell functions apart by",
      'the item at the position that the widget\'s "drop,dropped" gives',
    ),
  },
};
