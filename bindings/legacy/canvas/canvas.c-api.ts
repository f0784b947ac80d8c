/** The canvas behind a window, and Evas's functions that need no object. */
import {
  CHANNEL,
  COORDINATE,
  each,
  group,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  returns,
  same,
  sameAs,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const CHANGED_CHANNELS = each("r g b", { ...CHANNEL, direction: "inout" });

export const rules: HeaderRules = {
  types: {
    Evas_Device: { is: "Efl.Input.Device" },
    Evas_Event_Flags: { flags: true },
    Evas_Button_Flags: { flags: true },
  },
  classes: {
    "Evas.Canvas": {
      doc: "What a window draws its objects on, and takes its input through.",
      prefix: "evas",
      cTypes: ["Evas"],
      parent: "Efl.Loop_Consumer",
      extensions: ["Efl.Canvas.Scene", "Efl.Input.Interface", "Efl.Canvas.Pointer"],
      madeBy: "Each window has one, which Evas.Canvas.of gives.",
    },
    "Evas.Font": group("evas_font", "Where all canvases look for fonts."),
    "Evas.Color": group("evas_color", "Converts colours."),
    "Evas.Language": group("evas_language", "The direction of the user's language."),
  },
  functions: {
    node_efl_evas_of: { values: { return: NEVER_NULL } },
    evas_object_evas_get: returns(NEVER_NULL),

    ...sameAs("Efl.Object", "evas", {
      "event_callback_(priority_)?add": "on",
      "event_callback_del(_full)?": "off",
      event_freeze: "eventFreeze",
      event_thaw: "eventThaw",
      event_freeze_get: "eventFreezeCount",
      device_name_get: "name",
      device_description_get: "comment",
      device_parent_get: "parent",
    }),
    ...sameAs("Efl.Canvas.Scene", "evas", {
      image_max_size_get: "imageMaxSize",
      smart_objects_calculate: "groupObjectsCalculate",
      smart_objects_calculating_get: "groupObjectsCalculating",
      objects_at_xy_get: "objectsAtXyGet",
      object_top_at_xy_get: "objectTopAtXyGet",
      objects_in_rectangle_get: "objectsInRectangleGet",
      object_top_in_rectangle_get: "objectTopInRectangleGet",
      device_get: "getDevice",
      device_get_by_seat_id: "getSeat",
    }),
    ...sameAs("Efl.Input.Device", "evas_device", {
      seat_id_get: "seatId",
      class_get: "deviceType",
      emulation_source_get: "source",
    }),
    ...sameAs("Efl.Input.State", "evas", {
      "(seat_)?key_modifier_is_set|key_modifier_get": "getModifierEnabled",
      "(seat_)?key_lock_is_set|key_lock_get": "getLockEnabled",
    }),
    "evas_pointer_inside_(by_device_)?get": same("Efl.Canvas.Pointer.getPointerInside"),

    evas_device_list: { values: { dev: NULLABLE, return: { type: "list<Efl.Input.Device>" } } },
    evas_tree_objects_at_xy_get: {
      values: { stop: NULLABLE, return: { type: "list<Efl.Canvas.Object>", move: true } },
    },
    "evas_font_path_(global_)?list": listOf("string"),
    evas_font_available_list: listOf("stringshare @move", true),
    evas_font_available_list_free: same("Evas.Canvas.fontAvailableList"),
    "evas_(image|font)_cache_set": { values: { size: { min: 0 } } },
    evas_font_data_cache_set: { values: { byte: { min: -1 } } },
    evas_damage_rectangle_add: { values: { "*": COORDINATE } },
    "evas_color_argb_(un)?premul": { values: { a: CHANNEL, ...CHANGED_CHANNELS } },
    evas_color_rgb_to_hsv: { values: each("r g b", CHANNEL) },
    evas_color_hsv_to_rgb: {
      values: { h: { min: 0, max: 360 }, ...each("s v", { min: 0, max: 1 }) },
    },

    "evas_event_(feed|input)_.*": { values: { data: UNUSED } },
    "evas_event_(feed|input)_(mouse_move|multi_.*)": { values: each("x y", COORDINATE) },
    // A button is a bit of a mask.
    "evas_event_feed_mouse_(up|down)": { values: { b: { name: "button", min: 1, max: 32 } } },
    "evas_event_feed_key_.*": { values: each("string compose", NULLABLE) },
    "evas_event_(feed_axis_update|refeed_event)": omit(
      "it takes an event as a C struct",
      "the other `eventFeed` methods of `Evas.Canvas`",
    ),

    "evas_(init|shutdown|alloc_error|module_.*|async_events_.*)": omit(
      "node-efl starts Evas and runs its loop",
      "nothing: importing `node-efl` does it",
    ),
    "evas_(new|free|engine_info_[gs]et|render_method_.*|output_(\\w+_set|method_get))": omit(
      "a window makes its canvas and sets it up",
      "a window, and `Evas.Canvas.of(window)`",
    ),
    "evas_((no)?render(_async|_updates.*|_with_updates|_dump|_idle_flush)?|sync|nochange_.*|obscured_.*|font_reinit)":
      omit(
        "the window decides when and what to draw, and its frames would be lost",
        'the events `"render,pre"` and `"render,post"` of the window',
      ),
    "evas_device_(add(_full)?|del|push|pop|\\w+_set|subclass_get)": omit(
      "the window system owns the input devices",
      "`Evas.Canvas.deviceList` and `Efl.Input.Device`",
    ),
    "evas_post_event_callback_.*": omit(
      "C does not tell when it drops the callback",
      "`queueMicrotask` in the listener",
    ),
    "evas_cserve_.*": omit("EFL no longer has the cache server", "`Evas.Canvas.imageCache`"),
    "evas_string_char_.*": omit("it walks UTF-8 bytes", "`for...of` on a string"),
    "evas_data_argb_(un)?premul": omit(
      "it changes a C array in place",
      "a loop over a typed array, or `Evas.Color.argbPremul`",
    ),
    "evas_gl_.*": omit("JavaScript cannot call OpenGL", "`Evas.Image.pixels`"),
    evas_loader_helper_stretch_region_push: omit(
      "it is for image loaders, which are written in C",
      "`Efl.Gfx.Image.stretchRegion`",
    ),
  },
};
