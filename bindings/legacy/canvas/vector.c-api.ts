/** The legacy vector functions only call those of `Efl.Canvas.Vg`. */
import type { HeaderRules } from "../support/c-api";
import { camelCase, canvasObject, sameAs } from "../support/c-api";

/** Functions whose member has their own name. An accessor stands for `_get` and `_set`. */
const alike = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [`${name}(_[gs]et)?`, camelCase(name)]));

export const rules: HeaderRules = {
  classes: {
    "Evas.Vg": canvasObject(
      "evas_object_vg",
      "Vector graphics, from a file or from a tree of @Efl.Canvas.Vg.Node.",
      { parent: "Efl.Canvas.Vg.Object" },
    ),
  },
  functions: {
    ...sameAs("Efl.File", "evas_object_vg", { file_set: "load" }),
    ...sameAs("Efl.Gfx.FrameController", "evas_object_vg_animated", {
      ...alike("frame frame_count"),
      frame_duration_get: "getFrameDuration",
    }),
    ...sameAs(
      "Efl.Canvas.Vg.Object",
      "evas_object_vg",
      alike("fill_mode viewbox viewbox_align root_node"),
    ),
    ...sameAs("Efl.Canvas.Vg.Node", "evas_vg_node", {
      ...alike("transformation origin"),
      mask_set: "setCompMethod",
    }),
    ...sameAs("Efl.Gfx.Entity", "evas_vg_node", alike("visible geometry")),
    ...sameAs("Efl.Gfx.Color", "evas_vg_node", alike("color")),
    ...sameAs("Efl.Gfx.Stack", "evas_vg_node", {
      ...alike("stack_above stack_below"),
      raise: "raiseToTop",
      lower: "lowerToBottom",
    }),
    ...sameAs("Efl.Canvas.Vg.Container", "evas_vg_container", {
      ...alike("child_get children_get"),
      add: "constructor",
    }),
    ...sameAs("Efl.Canvas.Vg.Shape", "evas_vg_shape", {
      ...alike("fill stroke_fill stroke_marker"),
      add: "constructor",
    }),
    ...sameAs(
      "Efl.Gfx.Shape",
      "evas_vg_shape",
      alike(`stroke_scale stroke_color stroke_width stroke_location stroke_dash stroke_cap
        stroke_join`),
    ),
    ...sameAs("Efl.Gfx.Path", "evas_vg_shape", {
      ...alike(`path current current_ctrl reset interpolate equal_commands append_move_to
        append_line_to append_quadratic_to append_squadratic_to append_cubic_to append_scubic_to
        append_arc_to append_arc append_close append_circle append_rect append_svg_path`),
      path_length_get: "length",
      dup: "copyFrom",
    }),
    ...sameAs("Efl.Gfx.Gradient", "evas_vg_gradient", alike("stop spread")),
    ...sameAs("Efl.Gfx.GradientLinear", "evas_vg_gradient_linear", alike("start end")),
    ...sameAs("Efl.Gfx.GradientRadial", "evas_vg_gradient_radial", alike("center radius focal")),
    ...sameAs("Efl.Canvas.Vg", "evas_vg_gradient", {
      linear_add: "GradientLinear.constructor",
      radial_add: "GradientRadial.constructor",
    }),
  },
};
