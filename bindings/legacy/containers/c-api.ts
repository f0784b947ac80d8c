import { CHANNEL, omit, plain, same, widget, type HeaderRules } from "../support/c-api";

const BARE = { parent: "Efl.Ui.Widget" };
const CHILDREN = { values: { return: { type: "list<Efl.Canvas.Object>", move: true } } };
// Evas allocates for every row and column.
const INDEX = { min: 0, max: 4096 };
const SPAN = { min: 1, max: 4096, optional: true, default: 1 };
const CORNER = { min: 0, max: 3 };

export const rules: HeaderRules = {
  classes: {
    "Elm.Box": widget("elm_box", "Lays its children out in a column or a row.", {
      ...BARE,
      signals: plain("child,added child,removed", "Efl.Canvas.Object"),
    }),
    "Elm.Table": widget("elm_table", "Lays its children out in rows and columns.", BARE),
    "Elm.Grid": widget(
      "elm_grid",
      "Places its children on a virtual area that stretches with it.",
      BARE,
    ),
    "Elm.Mapbuf": widget("elm_mapbuf", "Draws its content once, and then moves the picture.", BARE),
    "Elm.Frame": widget("elm_frame", "A titled border around its content, which can collapse.", {
      parent: "Efl.Ui.Frame",
      instances: ["Efl.Ui.Frame_Legacy"],
      signals: plain("clicked close"),
    }),
    "Elm.Bubble": widget("elm_bubble", "A speech bubble, with the parts `info` and `icon`.", {
      signals: plain("clicked"),
    }),
    "Elm.Panes": widget("elm_panes", "The parts `left` and `right`, with a bar to drag between.", {
      parent: "Efl.Ui.Panes",
      instances: ["Efl.Ui.Panes_Legacy"],
      signals: plain("clicked clicked,double press unpress"),
    }),
    "Elm.Panel": widget("elm_panel", "A drawer that slides in from an edge.", {
      signals: { toggled: "void", scroll: "Elm_Panel_Scroll_Info" },
    }),
    "Elm.Flip": widget("elm_flip", "Turns between its parts `front` and `back`.", {
      parent: "Efl.Ui.Flip",
      instances: ["Efl.Ui.Flip_Legacy"],
    }),
  },
  functions: {
    "elm_(box|grid)_children_get": CHILDREN,
    "elm_(box|table|grid)_(un)?pack(_start|_end|_before|_after)?": {
      values: { subobj: { name: "child" } },
    },
    "elm_box_(layout_set|layout_transition|transition_new|transition_free)": omit(
      "a layout function works on the box's C structures",
      "`Efl.Ui.BoxFlow`, or a subclass of `Efl.Ui.Box` that overrides `layoutUpdate`",
    ),
    elm_table_pack: { values: { column: INDEX, row: INDEX, colspan: SPAN, rowspan: SPAN } },
    elm_table_pack_set: same("Elm.Table.pack"),
    elm_grid_pack_set: same("Elm.Grid.pack"),
    "elm_(table|grid)_pack_get": { static: true, values: { subobj: { name: "child" } } },
    "elm_(table|grid)_clear": { values: { clear: { name: "delete_children" } } },
    elm_grid_size_get: { name: "grid_size_get" },
    // Evas divides by it.
    elm_grid_size_set: { name: "grid_size_set", values: { "*": { min: 1 } } },
    elm_mapbuf_point_color_get: { values: { idx: CORNER } },
    elm_mapbuf_point_color_set: { values: { "*": CHANNEL, idx: CORNER } },
    "elm_frame_collapse_[gs]et": same("Efl.Ui.Frame.collapse"),
    "elm_frame_autocollapse_[gs]et": same("Efl.Ui.Frame.autocollapse"),
    elm_frame_collapse_go: same("Efl.Ui.Frame.collapseGo"),
    "elm_panes_fixed_[gs]et": same("Efl.Ui.Panes.fixed"),
    elm_flip_perspective_set: omit("it does nothing", "nothing: the perspective is fixed"),
    "elm_flip_interaction_[gs]et": same("Efl.Ui.Flip.interaction"),
    elm_flip_front_visible_get: same("Efl.Ui.Flip.frontVisible"),
    elm_flip_go: same("Efl.Ui.Flip.go"),
    elm_flip_go_to: same("Efl.Ui.Flip.goTo"),
  },
};
