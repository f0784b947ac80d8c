import {
  CHANNEL,
  COORDINATE,
  each,
  NEVER_NULL,
  NULLABLE,
  returns,
  type HeaderRules,
} from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Evas.Map": {
      doc: "Corners that an object is drawn between, to turn or zoom it or to give it perspective.",
      prefix: ["evas_map", "evas_map_util"],
      handle: { free: "evas_map_free", copy: "evas_map_dup" },
      adder: "evas_map_new",
      init: ["evas_init"],
    },
  },
  functions: {
    evas_map_new: { values: { count: { default: 4, min: 4, max: 4096 } } },
    evas_map_dup: returns({ ...NEVER_NULL, move: true }),
    evas_map_util_3d_rotate: { name: "rotate_3d" },
    evas_map_util_quat_rotate: { name: "rotate_quat" },
    evas_map_util_3d_perspective: { name: "perspective_3d", values: { "*": COORDINATE } },
    evas_map_util_3d_lighting: { name: "lighting_3d", values: each("lr lg lb ar ag ab", CHANNEL) },
    "evas_map_(util_points|point)_color_set": { values: each("r g b a", CHANNEL) },
    evas_map_util_points_populate_from_geometry: { values: { "*": COORDINATE } },
    evas_map_point_coord_set: { values: each("x y z", COORDINATE) },
    evas_map_point_image_uv_set: { values: each("u v", COORDINATE) },
    evas_map_coords_get: { method: true, values: { grab: { type: "bool", default: 0 } } },
    evas_object_map_set: {
      values: { map: NULLABLE },
      note: "The object keeps a copy, and gives a copy. Set `mapEnable` to draw with it.",
    },
  },
};
