/** Evas's own containers, which have no theme and take no part in focus. */
import {
  canvasObject,
  COORDINATE,
  each,
  listOf,
  omit,
  plain,
  same,
  sameAs,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const GROUP = { parent: "Efl.Canvas.Group" };
const MIRRORED = { ...GROUP, extensions: ["Efl.Ui.I18n"] };

export const rules: HeaderRules = {
  types: {
    Node_Efl_Box_Layout: { name: "Evas.Box_Layout" },
  },
  classes: {
    "Evas.Box": canvasObject("evas_object_box", "Lays canvas objects out one after another.", {
      ...GROUP,
      signals: plain("child,added child,removed"),
    }),
    "Evas.Table": canvasObject(
      "evas_object_table",
      "Lays canvas objects out in columns and rows.",
      MIRRORED,
    ),
    "Evas.Grid": canvasObject(
      "evas_object_grid",
      "Places canvas objects by coordinates that stretch with it.",
      { ...MIRRORED, adder: "node_efl_evas_object_grid_add" },
    ),
  },
  functions: {
    "evas_object_(box|table|grid)_children_get": listOf("Efl.Canvas.Object", true),
    ...Object.fromEntries(
      ["Box", "Table", "Grid"].flatMap((name) =>
        Object.entries(
          sameAs(`Evas.${name}`, `evas_object_${name.toLowerCase()}`, {
            "(iterator|accessor)_new": "children",
            add_to: "constructor",
          }),
        ),
      ),
    ),
    "evas_object_(table|grid)_mirrored_[gs]et": same("Efl.Ui.I18n.mirrored"),
    "evas_object_(box|table)_padding_set": { values: { "*": COORDINATE } },
    "evas_object_(box|table)_align_set": { values: { "*": { min: -1, max: 1 } } },

    "evas_object_box_(append|prepend|insert_\\w+)": { values: { return: UNUSED } },
    "evas_object_box_layout_.*": same("Evas.Box.layout"),
    "evas_object_box_option_property_.*": omit(
      "only a box that is subclassed in C has such properties",
      "the hints of the child",
    ),

    // Evas keeps several arrays as long as the columns and rows.
    evas_object_table_pack: {
      values: {
        ...each("col row", { max: 4096 }),
        ...each("colspan rowspan", { min: 1, max: 4096, default: 1 }),
      },
    },
    evas_object_grid_add: same("Evas.Grid.constructor"),
    evas_object_grid_size_get: { name: "grid_size_get" },
    evas_object_grid_size_set: {
      name: "grid_size_set",
      values: { "*": { ...COORDINATE, min: 1 } },
    },
    evas_object_grid_pack: { values: each("x y w h", COORDINATE) },
  },
};
