import { listOf, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Layout": widget("elm_layout", "A widget whose look and parts come from an Edje group.", {
      parent: "Efl.Ui.Layout",
      instances: ["Efl.Ui.Layout_Legacy"],
    }),
  },
  functions: {
    elm_layout_file_set: same("Efl.File.load"),
    elm_layout_file_get: same("Efl.File.file"),
    "elm_layout_mmap_[gs]et": same("Efl.File.mmap"),
    elm_layout_signal_emit: same("Efl.Layout.Signal.signalEmit"),
    elm_layout_signal_callback_add: same("Efl.Layout.Signal.signalCallbackAdd"),
    elm_layout_signal_callback_del: same("Efl.Layout.Signal.signalCallbackDel"),
    "elm_layout_(content|text|icon|end)_([gs]et|unset)": same("Elm.Object.part"),
    elm_layout_content_swallow_list_get: listOf("Efl.Canvas.Object", true),
    elm_layout_theme_set: same("Efl.Ui.LayoutBase.theme"),
    // These are members of `part(name, Efl.Ui.LayoutPartBox)` and of `Efl.Ui.LayoutPartTable`.
    elm_layout_box_append: same("Efl.PackLinear.packEnd"),
    elm_layout_box_prepend: same("Efl.PackLinear.packBegin"),
    elm_layout_box_insert_before: same("Efl.PackLinear.packBefore"),
    elm_layout_box_insert_at: same("Efl.PackLinear.packAt"),
    elm_layout_table_pack: same("Efl.PackTable.packTable"),
    "elm_layout_(box_remove|table_unpack)": same("Efl.Pack.unpack"),
    "elm_layout_(box_remove_all|table_clear)": same("Efl.Pack.packClear"),
  },
};
