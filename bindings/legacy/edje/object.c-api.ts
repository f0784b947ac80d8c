/** An Edje object. What its parts do is in the classes that `part()` gives. */
import {
  canvasObject,
  COORDINATE,
  GIVES_RECTANGLE,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  same,
  sameAs,
  type HeaderRules,
} from "../support/c-api";

const object = (owner: string, members: Record<string, string>) =>
  sameAs(owner, "edje_object", members);
const part = (owner: string, members: Record<string, string>) =>
  sameAs(owner, "edje_object_part", members);

const MARKUP = "The text is markup.";

export const rules: HeaderRules = {
  headers: { "Edje.h": "edje" },
  types: {
    Edje_Input_Hints: { flags: true },
    Edje_External_Param: { values: { name: NEVER_NULL, s: NEVER_NULL } },
  },
  classes: {
    "Edje.Object": canvasObject("edje_object", "Shows a group of a compiled Edje file.", {
      parent: "Efl.Canvas.Layout",
      instances: ["Efl.Canvas.Layout"],
    }),
    "Edje.Perspective": {
      doc: "The point of view for parts that a theme turns in 3D. It ends with its canvas.",
      prefix: "edje_perspective",
      handle: { free: "edje_perspective_free", endsWithOwner: true },
      madeBy: "A canvas's perspectiveNew makes one.",
    },
  },
  functions: {
    ...object("Efl.File", { file_set: "load", file_get: "file", mmap_set: "mmap" }),
    ...object("Efl.Layout.Signal", {
      signal_callback_add: "signalCallbackAdd",
      "signal_callback_del(_full)?": "signalCallbackDel",
      signal_emit: "signalEmit",
      "message_signal_(recursive_)?process": "signalProcess",
      message_send: "messageSend",
      message_handler_set: "messageCallbackAdd",
    }),
    ...object("Efl.Layout.Calc", {
      "update_hints_[gs]et": "calcAutoUpdateHints",
      "size_min_(restricted_)?calc": "calcSizeMin",
      parts_extends_calc: "calcPartsExtends",
      freeze: "calcFreeze",
      thaw: "calcThaw",
    }),
    // The inherited `calcForce` is protected.
    edje_object_calc_force: { name: "force_calc" },
    ...object("Efl.Layout.Group", {
      size_min_get: "groupSizeMin",
      size_max_get: "groupSizeMax",
      data_get: "getGroupData",
      part_exists: "getPartExist",
    }),
    ...object("Efl.Canvas.Layout", {
      "animation_[gs]et": "animated",
      access_part_list_get: "accessPartIterate",
      seat_get: "getSeat",
      seat_name_get: "getSeatName",
      layout_load_error_get: "layoutLoadError",
      "content_remove|part_unswallow": "contentRemove",
    }),
    ...object("Efl.Gfx.ColorClass", {
      color_class_get: "getColorClass",
      color_class_set: "setColorClass",
      color_class_del: "deleteColorClass",
      color_class_clear: "colorClassClear",
      color_class_description_get: "getColorClassDescription",
    }),
    ...object("Efl.Gfx.TextClass", {
      text_class_get: "getTextClass",
      text_class_set: "setTextClass",
      text_class_del: "deleteTextClass",
    }),
    ...object("Efl.Gfx.SizeClass", {
      size_class_get: "getSizeClass",
      size_class_set: "setSizeClass",
      size_class_del: "deleteSizeClass",
    }),
    ...object("Efl.Player", { "play_[gs]et": "paused" }),
    ...object("Efl.Ui.I18n", { "mirrored_[gs]et": "mirrored", "language_[gs]et": "language" }),
    ...object("Efl.Gfx.Entity", { "scale_[gs]et": "scale", part_geometry_get: "geometry" }),
    ...sameAs("Efl.Gfx.Hint", "edje_extern_object", {
      min_size_set: "hintSizeMin",
      max_size_set: "hintSizeMax",
      aspect_set: "hintAspect",
    }),

    ...part("Efl.Canvas.LayoutPart", { state_get: "state" }),
    ...part("Efl.Content", { "swallow(_get)?": "content" }),
    ...part("Efl.Ui.Drag", {
      "drag_value_[gs]et": "dragValue",
      "drag_size_[gs]et": "dragSize",
      drag_dir_get: "dragDir",
      "drag_step_[gs]et": "dragStep",
      drag_step: "dragStepMove",
      "drag_page_[gs]et": "dragPage",
      drag_page: "dragPageMove",
    }),
    ...part("Efl.Pack", {
      "box_remove|table_unpack": "unpack",
      "box_remove_all|table_clear": "packClear",
    }),
    ...part("Efl.PackLinear", {
      box_append: "packEnd",
      box_prepend: "packBegin",
      box_insert_before: "packBefore",
      box_insert_after: "packAfter",
      box_insert_at: "packAt",
      box_remove_at: "packUnpackAt",
    }),
    ...part("Efl.PackTable", {
      table_pack: "packTable",
      table_col_row_size_get: "tableSize",
      table_child_get: "tableContentGet",
    }),

    // A part's own `text` is markup if the part can be edited.
    edje_object_part_text_unescaped_get: { name: "part_text_get" },
    edje_object_part_text_unescaped_set: {
      name: "part_text_set",
      values: { text_to_escape: { name: "text" } },
    },
    edje_object_part_text_get: { name: "part_markup_get" },
    edje_object_part_text_escaped_set: { name: "part_markup_set", note: MARKUP },
    edje_object_part_text_set: same("Edje.Object.setPartMarkup"),

    edje_object_preload: { values: { cancel: { default: 0 } } },
    "edje_(object_)?transition_duration_factor_set": {
      values: { scale: { min: 0.001, max: 1000 } },
    },
    edje_object_part_object_name_get: { static: true },
    edje_object_part_external_param_get: { values: { param: { direction: "inout" } } },
    edje_object_text_change_cb_set: { values: { func: { ...NULLABLE, lifetime: "replaced" } } },
    "edje_object_part_text_(append|insert|user_insert|selection_get|cursor_content_get)": {
      note: MARKUP,
    },
    "edje_object_part_text_(anchor|item)_list_get": listOf("string"),
    edje_object_part_text_item_geometry_get: GIVES_RECTANGLE,
    edje_object_part_text_anchor_geometry_get: listOf("Eina.Rect"),
    edje_object_part_text_input_panel_imdata_set: {
      values: { data: { bytes: 0, length: "len" } },
    },
    edje_object_perspective_set: { values: { ps: NULLABLE } },
    edje_perspective_new: {
      class: "Evas.Canvas",
      name: "perspective_new",
      values: { return: { ...NEVER_NULL, move: true } },
    },
    edje_evas_global_perspective_get: { class: "Evas.Canvas", name: "global_perspective_get" },
    edje_perspective_set: { values: { "*": COORDINATE } },

    "edje_object_signal_callback_(extra|seat)_data_get": omit(
      "it gives a C pointer whose type depends on the signal",
      "the events of `Elm.Entry`, which carry that data",
    ),
    "edje_object_part_text_(imf_context|input_panel_imdata)_get": omit(
      "it gives the input method's own memory",
      "the other `PartTextInputPanel` members of `Edje.Object`",
    ),
    "edje_object_text_(insert|markup)_filter_callback_.*": omit(
      "Edje reads a filter after calling it, and crashes if it has removed itself",
      "the markup filters of `Elm.Entry`",
    ),
    edje_object_item_provider_set: omit(
      "Edje takes over and deletes whatever object the callback returns, unchecked",
      "the item providers of `Elm.Entry`",
    ),
  },
};
