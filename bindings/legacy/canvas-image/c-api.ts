import {
  canvasObject,
  COORDINATE,
  each,
  NEVER_NULL,
  NULLABLE,
  omit,
  returns,
  same,
  sameAs,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const image = (owner: string, members: Record<string, string>) =>
  sameAs(owner, "evas_object_image", members);

const SIDE = { ...COORDINATE, min: 0 };

export const rules: HeaderRules = {
  classes: {
    "Evas.Image": canvasObject(
      "evas_object_image",
      "A picture from a file, from pixels or from another object. It fills its geometry.",
      {
        adder: "evas_object_image_filled_add",
        parent: "Efl.Canvas.Image_Internal",
        extensions: ["Efl.File"],
      },
    ),
  },
  functions: {
    ...image("Evas.Image", {
      add: "constructor",
      "size_[gs]et": "imageSize",
      "data_(get|set|copy_set|convert)|pixels_import": "pixels",
      pixels_get_callback_set: "setPixelsGetCallback",
    }),
    ...image("Efl.File", {
      "file_set|reload": "load",
      file_get: "file",
      "mmap_[gs]et": "mmap",
    }),
    ...image("Efl.FileSave", { save: "save" }),
    ...image("Efl.Gfx.Image", {
      "smooth_scale_[gs]et": "smoothScale",
      "border_[gs]et": "borderInsets",
      "border_scale_[gs]et": "borderInsetsScale",
      "border_center_fill_[gs]et": "centerFillMode",
      "content_hint_[gs]et": "contentHint",
      "scale_hint_[gs]et": "scaleHint",
    }),
    ...image("Efl.Gfx.Fill", { "fill_[gs]et": "fill", "filled_[gs]et": "fillAuto" }),
    ...image("Efl.Gfx.Buffer", {
      "alpha_[gs]et": "alpha",
      colorspace_get: "colorspace",
      data_update_add: "bufferUpdateAdd",
    }),
    ...image("Efl.Gfx.ImageOrientable", { "orient_[gs]et": "imageOrientation" }),
    // The inherited `stride` is implemented only by Efl.Canvas.Image.
    evas_object_image_stride_get: { name: "data_stride_get" },

    "node_efl_evas_object_image_size_[gs]et": { hidden: true },
    node_efl_evas_object_image_pixels_set: { after: ["Efl.Gfx.Buffer.alpha"] },
    node_efl_evas_object_image_pixels_get: returns({ move: true }),
    evas_object_image_memfile_set: {
      values: { data: { bytes: 0, length: "size" }, format: UNUSED, key: NULLABLE },
    },
    evas_object_image_preload: { values: { cancel: { default: 0 } } },
    evas_object_image_source_set: { values: { src: NULLABLE } },
    evas_object_image_load_dpi_set: { values: { dpi: { min: 0, max: 4800 } } },
    "evas_object_image_load_(size|region)_set": { values: { "*": SIDE } },
    evas_object_image_load_scale_down_set: { values: { scale_down: SIDE } },
    evas_object_image_animated_frame_set: { values: { frame_index: { min: 0 } } },
    evas_object_image_animated_frame_duration_get: {
      values: each("start_frame frame_num", { min: 0, max: 2 ** 24 }),
    },
    // It takes the length from a stringshare.
    evas_object_image_extension_can_load_fast_get: same("Evas.Image.getExtensionCanLoad"),
    evas_load_error_str: { class: "Evas.Image", values: { return: NEVER_NULL } },

    evas_object_image_colorspace_set: omit(
      "a planar format is a table of C pointers",
      "`Efl.Canvas.Image.bufferCopySet`, which takes grey and YCbCr pixels",
    ),
    "evas_object_image_(native|video)_surface_.*": omit(
      "it shows a buffer of the window system or of a video driver",
      "`Evas.Image.pixels`, or `Emotion.Object`",
    ),
    "evas_object_image_(fill_spread_[gs]et|alpha_mask_set)": omit(
      "it does nothing",
      "`Efl.Gfx.Fill.fill`, or an image as `clipper`",
    ),
  },
};
