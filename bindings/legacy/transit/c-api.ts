import {
  CHANNEL,
  ELEMENTARY,
  FINITE,
  listOf,
  same,
  UNUSED,
  type HeaderRules,
  type ValueRule,
} from "../support/c-api";

/** A bounce or a spring is worked out in a loop of that many steps. */
const FACTOR: ValueRule = { min: -1000, max: 1000 };

export const rules: HeaderRules = {
  classes: {
    "Elm.Transit": {
      doc: 'Animates objects with effects. It deletes itself when it has finished or has lost its last object, and then sends "invalidate".',
      prefix: "elm_transit",
      parent: "Efl.Object",
      handle: { free: "elm_transit_del" },
      adder: "node_efl_elm_transit_new",
      init: ELEMENTARY,
    },
  },
  functions: {
    "elm_transit_.*": { values: { "*": FINITE } },
    elm_transit_add: same("Elm.Transit"),
    elm_transit_del_cb_set: same("Efl.Object.on"),
    elm_transit_duration_set: { values: { duration: { min: 0.001 } } },
    elm_transit_go_in: { values: { in: { name: "seconds", min: 0 } } },
    elm_transit_objects_get: listOf("Efl.Canvas.Object"),
    elm_transit_chain_transits_get: listOf("Elm.Transit"),
    elm_transit_tween_mode_factor_set: { values: { "*": FACTOR } },
    elm_transit_tween_mode_factor_n_set: { values: { v: { length: "v_size", ...FACTOR } } },

    elm_transit_effect_add: same("Elm.Transit.effectAdd"),
    // C's own frees the effect and leaves it in the list.
    elm_transit_effect_del: same("Elm.Transit.effectDel"),
    node_efl_elm_transit_effect_add: {
      hidden: true,
      values: { effect: { callback: { transit: UNUSED } } },
    },
    "elm_transit_effect_.+_add": { values: { return: UNUSED } },
    "elm_transit_effect_(resizing|translation)_add": {
      values: { "*": { min: -32767, max: 32767 } },
    },
    elm_transit_effect_zoom_add: { values: { "*": { min: 0.001, max: 1000 } } },
    elm_transit_effect_color_add: { values: { "*": CHANNEL } },
    elm_transit_effect_image_animation_add: {
      values: { images: { type: "list<stringshare @move>", move: true } },
    },
  },
};
