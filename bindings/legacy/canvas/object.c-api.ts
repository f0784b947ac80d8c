/** What all canvas objects share. Most of it is in `Efl.Canvas.Object` already. */
import { NEVER_NULL, NULLABLE, omit, same, sameAs, type HeaderRules } from "../support/c-api";

const object = (owner: string, members: Record<string, string>) =>
  sameAs(owner, "evas_object", members);

export const rules: HeaderRules = {
  headers: { "Evas.h": "evas" },
  types: {
    Evas_Object: { is: "Efl.Canvas.Object" },
    Eo: { is: "Efl.Canvas.Object" },
  },
  classes: {
    "Evas.Object": {
      doc: "What every object of the legacy API has beyond @Efl.Canvas.Object.",
      kind: "mixin",
      parent: "Efl.Canvas.Object",
      extensions: ["Efl.Gfx.Hint"],
      prefix: "evas_object",
    },
  },
  functions: {
    ...object("Efl.Object", {
      del: "delete",
      "(event|smart)_callback_(priority_)?add": "on",
      "(event|smart)_callback_del(_full)?": "off",
      smart_callback_call: "emit",
    }),
    ...object("Efl.Gfx.Entity", {
      "show|hide|visible_get": "visible",
      "geometry_[gs]et": "geometry",
      move: "position",
      resize: "size",
      "scale_[gs]et": "scale",
    }),
    ...object("Efl.Gfx.Color", { "color_[gs]et": "color" }),
    ...object("Efl.Gfx.Hint", {
      "size_hint_max_[gs]et": "hintSizeMax",
      "size_hint_(min_set|request_[gs]et)": "hintSizeMin",
      size_hint_min_get: "hintSizeCombinedMin",
      "size_hint_padding_[gs]et": "hintMargin",
      "size_hint_(weight|expand)_[gs]et": "hintWeight",
      "size_hint_align_[gs]et": "hintAlign",
      "size_hint_fill_[gs]et": "hintFill",
      "size_hint_aspect_[gs]et": "hintAspect",
    }),
    ...object("Efl.Gfx.Stack", {
      "layer_[gs]et": "layer",
      below_get: "below",
      above_get: "above",
      stack_below: "stackBelow",
      stack_above: "stackAbove",
      raise: "raiseToTop",
      lower: "lowerToBottom",
    }),
    ...object("Efl.Canvas.Object", {
      "clip_([gs]et|unset)": "clipper",
      clipees_get: "clippedObjects",
      clipees_has: "clippedObjectsCount",
      "render_op_[gs]et": "renderOp",
      pointer_coords_inside_get: "getCoordsInside",
      "pointer_mode_[gs]et": "pointerMode",
      "repeat_events_[gs]et": "repeatEvents",
      "propagate_events_[gs]et": "propagateEvents",
      "pass_events_[gs]et": "passEvents",
      "focus_[gs]et": "keyFocus",
      "precise_is_inside_[gs]et": "preciseIsInside",
      "anti_alias_[gs]et": "antiAlias",
      smart_parent_get: "renderParent",
      "paragraph_direction_[gs]et": "paragraphDirection",
      key_grab: "keyGrab",
      key_ungrab: "keyUngrab",
    }),
    ...object("Efl.Canvas.Pointer", { "pointer_inside_(by_device_)?get": "getPointerInside" }),
    ...object("Efl.Canvas.Group", {
      smart_member_add: "groupMemberAdd",
      smart_member_del: "groupMemberRemove",
      "smart_(members_get|iterator_new)": "groupMembersIterate",
      smart_clipped_clipper_get: "groupClipper",
      "smart_need_recalculate_[gs]et": "groupNeedRecalculate",
      smart_calculate: "groupCalculate",
      smart_changed: "groupChange",
    }),
    ...object("Efl.Canvas.Polygon", {
      polygon_add: "constructor",
      polygon_point_add: "pointAdd",
      polygon_points_clear: "pointsClear",
    }),
    ...object("Efl.Canvas.EventGrabber", {
      event_grabber_add: "constructor",
      "event_grabber_freeze_when_visible_[gs]et": "freezeWhenVisible",
    }),
    evas_object_rectangle_add: same("Efl.Canvas.Rectangle.constructor"),

    // Eo has a name of its own, and several widgets have a `type`.
    evas_object_type_get: { name: "evas_type_get", values: { return: NEVER_NULL } },
    evas_object_name_get: { name: "evas_name_get" },
    evas_object_name_set: { name: "evas_name_set", values: { name: NULLABLE } },
    evas_object_name_child_find: { name: "evas_name_child_find" },

    "evas_object_(ref|unref|ref_get)": omit(
      "a wrapper stays safe to use when its object ends",
      "`deleted`, which tells whether it has",
    ),
    "evas_object_(smart_)?data_([gs]et|del)|evas_data_attach_[gs]et": omit(
      "it stores a C pointer",
      "a field of a subclass, or a `WeakMap` with the object as the key",
    ),
    "evas_object_smart_type_check(_ptr)?": omit("every wrapper knows its class", "`instanceof`"),
    ["evas_smart_(?!objects_).*|evas_object_box_smart_.*|evas_object_smart_(add|smart_get|" +
    "interface_.*|callbacks?_description.*|clipped_(smart_set|class_get)|move_children_relative)"]:
      omit("a smart class is a C struct of functions", "a subclass of `Efl.Canvas.Group`"),
    "evas_object_intercept_.*": omit(
      "EFL's containers and windows keep their own function in an object's only slot for one",
      'an override of the member in a subclass, or an event such as `"position,changed"`',
    ),
  },
};
