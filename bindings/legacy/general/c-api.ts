/** The functions of Elementary that belong to no widget. `Elm` takes all that no class does. */
import {
  ELEMENTARY,
  FINITE,
  group,
  NEVER_NULL,
  NULLABLE,
  omit,
  same,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const NODE_RUNS_THE_LOOP = "Node runs the loop, and node-efl starts and ends EFL";

export const rules: HeaderRules = {
  headers: { "Elementary.h": "elementary" },
  types: {
    Efl_Time: { is: "date" },
    Elm_Policy_Quit: { exported: true },
    Elm_Policy_Exit: { exported: true },
    Elm_Policy_Throttle: { exported: true },
    Elm_Font_Properties: {
      free: "elm_font_properties_free",
      values: { name: NEVER_NULL, styles: { type: "list<string>" } },
    },
  },
  classes: {
    Elm: group("elm", "What holds for all of Elementary in this process.", ELEMENTARY),
    "Elm.App": group("elm_app", "The program's name, and where it is installed.", ELEMENTARY),
    "Elm.Font": group("elm_font", "Reads and writes Fontconfig's names for fonts.", ELEMENTARY),
  },
  functions: {
    "elm_(init|shutdown|run|quicklaunch_.*)": omit(
      NODE_RUNS_THE_LOOP,
      "nothing: a window keeps the process alive",
    ),
    elm_exit: same("Efl.Loop.quit"),
    "elm_(map|route)_.*": omit(
      "it is a client of web services that no longer answer it",
      "map tiles from `fetch`, shown in an `Elm.Table` of `Elm.Image`s",
    ),
    "elm_(web_.*|need_web)": omit(
      "its only engine, EWebKit, is no longer made",
      "the user's browser, through `xdg-open`",
    ),
    "elm_glview_.*": omit(
      "OpenGL's functions are not bound",
      "`Efl.Canvas.VgObject`, or an `Evas.Image` whose pixels the program writes",
    ),
    "elm_store_.*": omit(
      "it calls the program from other threads",
      "`node:fs/promises` with an `Elm.Genlist`",
    ),
    "elm_prefs_.*": omit(
      "it reads forms that a compiler of its own makes from a C-like language",
      "widgets in an `Elm.Table`, and a JSON file",
    ),
    "elm_view_(list|form)_.*": omit(
      "it is an early form of the model views",
      "`Efl.Ui.ListView`, and `propertyBind` on a widget",
    ),
    "elm_pan_.*": omit("only a scrolling widget's own code uses it", "`Elm.Scroller`"),
    "elm_obj_.*": omit(
      "it is the inner form of another function",
      "the function whose name lacks `obj_`",
    ),
    "elm_atspi_.*": omit(
      "only Elementary's bridge to screen readers uses it",
      "`Elm.Config.atspiMode`",
    ),
    "elm_validator_regexp_.*": omit(
      "JavaScript has regular expressions",
      "a `RegExp` on the text of an `Elm.Entry`",
    ),
    "elm_color_class_.*": omit(
      "it edits colour overlays, which palettes have replaced",
      "`Elm.Palette`, and `Elm.Theme.colorClassList`",
    ),

    elm_need_e_dbus: same("Elm.needEldbus"),
    elm_need_elocation: omit("EFL no longer has that library", "GeoClue, over D-Bus"),
    "elm_policy_[gs]et": { values: { policy: { type: "Elm_Policy" } } },
    elm_coords_finger_size_adjust: {
      values: {
        w: { direction: "inout" },
        h: { direction: "inout" },
        times_w: { min: 0, max: 1000 },
        times_h: { min: 0, max: 1000 },
      },
    },

    // A class is a function, which has a `name` already.
    elm_app_name_get: { name: "app_name_get" },
    elm_app_name_set: { name: "app_name_set" },
    "elm_app_.*_dir_get": { values: { return: NEVER_NULL } },
    elm_app_info_set: { values: { mainfunc: UNUSED, checkfile: NULLABLE } },
    elm_app_base_scale_set: { values: { base_scale: { ...FINITE, min: 0.1, max: 100 } } },

    elm_font_properties_get: { values: { return: { move: true } } },
    elm_font_properties_free: same("Elm.Font.getProperties"),
    elm_font_fontconfig_name_get: {
      values: { style: NULLABLE, return: { type: "stringshare", move: true, ...NEVER_NULL } },
    },
    elm_font_fontconfig_name_free: same("Elm.Font.getFontconfigName"),
    "elm_font_available_hash_(add|del)": omit(
      "it only groups names of fonts in a hash table",
      "`Elm.Font.getProperties` on each name",
    ),
  },
};
