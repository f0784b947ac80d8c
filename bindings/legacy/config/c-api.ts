import {
  CHANNEL,
  ELEMENTARY,
  FINITE,
  group,
  listOf,
  MOVED,
  NEVER_NULL,
  omit,
  same,
  type HeaderRules,
} from "../support/c-api";

const NAMES = listOf("stringshare @move", true);

export const rules: HeaderRules = {
  types: {
    Elm_Text_Class: { values: { name: NEVER_NULL, desc: NEVER_NULL } },
    Elm_Font_Overlay: { values: { text_class: NEVER_NULL } },
    Elm_Palette_Color: { values: { name: NEVER_NULL } },
  },
  classes: {
    "Elm.Config": group(
      "elm_config",
      "Elementary's settings. A change holds for this process, until `save` or `allFlush` writes it.",
      ELEMENTARY,
    ),
    "Elm.Palette": {
      doc: "The colours of a theme, by colour class. Save it under a name, and give that to @Elm.Config.palette.",
      prefix: "elm_config_palette",
      parent: "Efl.Object",
      handle: { free: "elm_config_palette_free" },
      adder: "elm_config_palette_load",
      fields: { colors: { type: "list<Elm_Palette_Color>" } },
      init: ELEMENTARY,
    },
  },
  functions: {
    "elm_config_.*_set": { values: { "*": FINITE } },
    elm_config_scale_set: { values: { scale: { min: 0.1, max: 20 } } },
    elm_config_finger_size_set: { values: { size: { min: 0, max: 1000 } } },
    elm_config_magnifier_scale_set: { values: { scale: { min: 0.1, max: 20 } } },
    elm_config_font_hint_type_set: { values: { type: { min: 0, max: 2 } } },
    elm_config_cache_flush_interval_set: { values: { size: { min: 1, max: 32768 } } },
    // C multiplies these kilobytes by 1024 in an int.
    "elm_config_cache_.*_size_set": { values: { size: { min: 0, max: 2 ** 21 - 1 } } },
    "elm_config_(profile|palette|icon_theme)_[gs]et": {
      values: { "*": NEVER_NULL, return: NEVER_NULL },
    },
    "elm_config_engine_[gs]et": same("Elm.Config.preferredEngine"),
    "elm_config_web_backend_[gs]et": omit(
      "the web widget is not bound",
      "the user's browser, through `xdg-open`",
    ),

    "elm_config_profile_derived_(add|del)": omit(
      "profiles that derive from each other make every later save recurse without end",
      "`Elm.Config.profileSave`, with the settings changed",
    ),
    elm_config_profile_dir_get: { values: { return: MOVED } },
    elm_config_profile_dir_free: same("Elm.Config.getProfileDir"),
    "elm_config_profile_list(_full)?_get": NAMES,
    elm_config_profile_list_free: same("Elm.Config.profileList"),

    elm_config_text_classes_list_get: listOf("Elm_Text_Class @move", true),
    elm_config_text_classes_list_free: same("Elm.Config.textClassesList"),
    elm_config_font_overlay_list_get: listOf("Elm_Font_Overlay"),
    elm_config_font_overlay_set: {
      note: "A negative size is a percentage of the theme's own.",
      values: { size: { min: -1000, max: 1000 } },
    },
    "elm_config_color_(overlay|classes)_.*": omit(
      "it does nothing, since palettes have replaced colour overlays",
      "`Elm.Palette`, and `Elm.Theme.colorClassList`",
    ),

    "elm_config_palette_([gs]et|list|delete|system_has)": { class: "Elm.Config" },
    elm_config_palette_list: NAMES,
    elm_config_palette_list_free: same("Elm.Config.paletteList"),
    elm_config_palette_load: { values: { palette: { name: "from", nullable: true } } },
    elm_config_palette_color_set: { values: { r: CHANNEL, g: CHANNEL, b: CHANNEL, a: CHANNEL } },
  },
};
