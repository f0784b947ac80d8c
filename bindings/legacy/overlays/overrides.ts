import type { Elm } from "#generated/legacy";
import {
  stateOf,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { childProblem } from "../../efl/packing/containment";
import { isInside, noteArea } from "../../efl/packing/native";
import { isLive } from "../../efl/support/classes";
import { badArgument, guarded } from "../../efl/support/guarded";
import { after } from "../../efl/support/members";
import { startingHidden } from "../widget/defaults";

/** C makes the overlay a child of its area. */
const area = guarded<object>({
  area: (overlay, given: unknown) =>
    isLive<object>(given, "Efl.Ui.Widget") && childProblem(given, overlay),
});

type Overlay = Elm.Hover | Elm.Notify;

const follow = (overlay: Overlay): void => void noteArea(stateOf(overlay)!, stateOf(overlay.area));

function firstArea(Generated: Base<Elm.Object>): Layer {
  return class extends Generated {
    static finalized = follow;
  };
}

const laterAreas = after(["area"], follow);

/** The hover follows its target, which must therefore not follow the hover. */
const target = guarded<object>({
  target: (hover, given: unknown) =>
    isLive<object>(given, "Efl.Canvas.Object") &&
    isInside(stateOf(given)!, stateOf(hover)) &&
    badArgument("a hover cannot point at itself or at its content"),
});

const smartPart = guarded<object>({
  "getPartContent setPartContent partContentUnset": (_, part: unknown) =>
    part === "smart" &&
    badArgument('EFL crashes on the part "smart". Use the one that getBestContentLocation names'),
});

export const overrides: Overrides = {
  // It opens only the parts that have content when it is shown.
  "Elm.Hover": [startingHidden(), treeRole({ attachable: false })],
  "Elm.Notify": treeRole({ attachable: false }),
};

export const guards: Overrides = {
  "Elm.Hover": [area, firstArea, laterAreas, target, smartPart],
  "Elm.Notify": [area, firstArea, laterAreas],
};
