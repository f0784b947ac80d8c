import { FINITE, omit, same, widget, type HeaderRules } from "../support/c-api";

/** gesture.c sends them, each with a state after its name. */
const PAYLOADS = {
  tap: "Elm_Gesture_Taps_Info",
  "long,tap": "Elm_Gesture_Taps_Info",
  "double,tap": "Elm_Gesture_Taps_Info",
  "triple,tap": "Elm_Gesture_Taps_Info",
  momentum: "Elm_Gesture_Momentum_Info",
  line: "Elm_Gesture_Line_Info",
  flick: "Elm_Gesture_Line_Info",
  zoom: "Elm_Gesture_Zoom_Info",
  rotate: "Elm_Gesture_Rotate_Info",
};

const signals = Object.entries(PAYLOADS).flatMap(([gesture, payload]) =>
  ["start", "move", "end", "abort"].map((state) => [`${gesture},${state}`, payload] as const),
);

export const rules: HeaderRules = {
  classes: {
    "Elm.Gesture_Layer": widget(
      "elm_gesture_layer",
      "Tells of taps, flicks, zooms and turns on its `target`. It draws nothing.",
      {
        parent: "Efl.Ui.Widget",
        adder: "node_efl_elm_gesture_layer_add",
        signals: Object.fromEntries(signals),
      },
    ),
  },
  functions: {
    elm_gesture_layer_add: same("Elm.GestureLayer"),
    "elm_gesture_layer_.*_set": { values: { "*": FINITE } },
    "elm_gesture_layer_cb_(set|add)": same("Efl.Object.on"),
    elm_gesture_layer_cb_del: same("Efl.Object.off"),
    "elm_gesture_layer_tap_longpress_cb_(add|del)": omit(
      "it only joins two other gestures",
      'the events "tap,end" and "long,tap,move"',
    ),
  },
};
