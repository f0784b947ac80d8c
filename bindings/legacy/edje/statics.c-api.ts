/** What holds for all Edje objects, and what an Edje file says of itself. */
import {
  CHANNEL,
  COORDINATE,
  each,
  group,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  same,
  type HeaderRules,
} from "../support/c-api";

/** A negative size is a percentage of the theme's. */
const TEXT_SIZE = { min: -1000, max: 1024 };

export const rules: HeaderRules = {
  classes: {
    "Edje.Config": group("edje", "Settings of every Edje object in the process."),
    "Edje.File": group("edje_file", "Reads compiled Edje files without showing them."),
    "Edje.Color_Class": group("edje_color_class", "Named colours that every theme follows."),
    "Edje.Text_Class": group("edje_text_class", "Named fonts that every theme follows."),
    "Edje.Size_Class": group("edje_size_class", "Named sizes that every theme follows."),
  },
  functions: {
    "edje_mmap_.*": { class: "Edje.File" },
    edje_load_error_str: { class: "Edje.Object", values: { return: NEVER_NULL } },
    edje_message_signal_process: { class: "Edje.Object" },
    edje_frametime_set: { values: { t: { min: 0.001, max: 10 } } },
    edje_scale_set: { values: { scale: { min: 0.1, max: 10 } } },
    "edje_(file|collection)_cache_set": { values: { count: { min: 0 } } },
    edje_available_modules_get: listOf("string"),

    edje_color_class_set: { values: each("r g b a r2 g2 b2 a2 r3 g3 b3 a3", CHANNEL) },
    edje_size_class_set: { values: each("minw minh maxw maxh", COORDINATE) },
    edje_text_class_set: { values: { font: NULLABLE, size: TEXT_SIZE } },
    // Edje uses the caller's string as the key of its table, and keeps only the stringshare alive.
    edje_file_text_class_set: {
      values: { text_class: { type: "stringshare" }, size: TEXT_SIZE },
    },
    edje_color_class_list: listOf("string @move", true),
    "edje_((text|size)_class|(file|mmap)_collection|mmap_color_class_used)_list": listOf(
      "stringshare @move",
      true,
    ),
    edje_file_collection_list_free: same("Edje.File.collectionList"),
    edje_mmap_collection_list_free: same("Edje.File.mmapCollectionList"),
    "edje_file_color_class_used_(list|free)": omit(
      "it lists the groups, and not the colour classes",
      "`Edje.File.mmapColorClassUsedList`",
    ),
    "edje_.*iterator_new": omit(
      "it walks a table of Edje's, which any later call can change",
      "`list()` of `Edje.ColorClass`, `Edje.TextClass` and `Edje.SizeClass`",
    ),

    "edje_(init|shutdown)": omit("node-efl starts Edje", "nothing: importing `node-efl` does it"),
    "edje_external_.*": omit(
      "it is for types of external parts, which are written in C",
      "a swallow part, with any object as its `content`",
    ),
    edje_box_layout_register: omit(
      "a layout function works on the box's private C data",
      "a subclass of `Efl.Ui.Box` in a swallow part",
    ),
    "edje_edit_.*|edje_mmap_3d_has": omit(
      "it is for editors of themes",
      "an .edc file, compiled with `edje_cc`",
    ),
  },
};
