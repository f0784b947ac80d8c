import { ELEMENTARY, listOf, NEVER_NULL, same, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Theme": {
      doc: "The Edje files in which widgets look up their look. All use @Elm.Theme.default unless they or a parent have a `widgetTheme`.",
      prefix: "elm_theme",
      parent: "Efl.Object",
      handle: { free: "elm_theme_free", ref: "node_efl_theme_ref" },
      adder: "elm_theme_new",
      init: ELEMENTARY,
    },
  },
  functions: {
    // A layout's `theme` is the name of its group.
    elm_object_theme_get: { name: "widget_theme_get" },
    elm_object_theme_set: { name: "widget_theme_set" },
    elm_theme_get: { name: "order_get", values: { return: NEVER_NULL } },
    elm_theme_set: { name: "order_set", values: { theme: NEVER_NULL } },
    // C's own leaves pointers of the copy uninitialized, and later frees them.
    elm_theme_copy: same("Elm.Theme.copy"),
    // C takes NULL for the default theme, which could then refer to itself.
    elm_theme_ref_set: { values: { thref: NEVER_NULL } },
    "elm_theme_(default|system_dir|user_dir)_get": { values: { return: NEVER_NULL } },
    "elm_theme_(overlay_|extension_)?list_get": listOf("string"),
    "elm_theme_(color_class|group_base)_list": listOf("stringshare @move", true),
    elm_theme_color_class_list_free: same("Elm.Theme.colorClassList"),
    elm_theme_name_available_list_new: {
      name: "available_names_get",
      ...listOf("string @move", true),
    },
    elm_theme_name_available_list_free: same("Elm.Theme.availableNames"),
  },
};
