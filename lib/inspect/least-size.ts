/** Follows a widget's least width or height down to the child that forces it. */
import { Efl, type Eina } from "#generated/efl";
import { isHiddenByProgram } from "../../bindings/efl/packing/content";
import { LinearLayout } from "../../bindings/widgets/layout/row-column";
import { measureOf, type Measure } from "../../bindings/widgets/support/measures";
import { VirtualList } from "../../bindings/widgets/virtual-list/virtual-list";
import { stateOf } from "../runtime/extend";
import { peek } from "./peek";
import { areaOf, type Node } from "./snapshot";

export type Axis = "w" | "h";
export const AXES = { w: "width", h: "height" } as const;

/** One object on the way down, and why it needs that many pixels. */
export interface Step {
  object: Efl.Canvas.Object;
  least: number;
  reason: string;
}

const OWN = "its own content and theme";

const hintOf = (object: object, key: string, axis: Axis): number =>
  (peek(object, key) as Eina.Size2D | undefined)?.[axis] ?? 0;

/** Whether its children lie one after the other along the axis. */
function addsUp(object: object, axis: Axis): boolean {
  const orientation = peek(object, "orientation");
  // The orientation of panes is that of their divider.
  const { Horizontal } = Efl.Ui.LayoutOrientation;
  if (object instanceof Efl.Ui.Panes) return (orientation === Horizontal) === (axis === "h");
  if (object instanceof Efl.Ui.BoxStack) return false;
  if (object instanceof Efl.Ui.Box) return (orientation === Horizontal) === (axis === "w");
  return stateOf(object)!.name === "Elm.Box" && peek(object, "horizontal") === (axis === "w");
}

/** A row, column or virtual list asks its children themselves, and they then leave EFL's hints unset. */
function measureAt({ object, parent }: Node): Measure | undefined {
  const container = parent?.object;
  if (!(container instanceof LinearLayout || container instanceof VirtualList)) return undefined;
  if (peek(object, "renderParent") !== container) return undefined;
  return measureOf(object as Efl.Canvas.Object, container, addsUp(container, "w"));
}

function leastOf(node: Node, axis: Axis): number {
  const object = node.object as Efl.Canvas.Object;
  const measure = measureAt(node);
  if (!measure) return Math.max(0, hintOf(object, "hintSizeCombinedMin", axis));
  const { least } = axis === "w" ? measure.widths() : measure.heights(areaOf(object).w);
  return Math.max(least, hintOf(object, "hintSizeMin", axis));
}

/** Leaves out what merely lies in a window, and what a row or column gives no room. */
function laidOut({ object: container, children }: Node): Node[] {
  return children.filter(({ object }) => {
    if (!(object instanceof Efl.Canvas.Object) || !peek(object, "renderParent")) return false;
    return !(container instanceof LinearLayout && isHiddenByProgram(stateOf(object)!));
  });
}

function scrolls(object: object): boolean {
  const names = [...stateOf(object)!.type.ancestors].map(({ name }) => name);
  return names.includes("Efl.Ui.Scrollable") || names.includes("Elm.Scrollable");
}

function withRest(reason: string, rest: number, what: string): string {
  return rest > 0 ? `${reason}, and ${rest} for ${what}` : reason;
}

/** Why it needs `least`, and the child with the largest part in that. */
function causeOf(node: Node, axis: Axis, least: number): { reason: string; child?: Node } {
  const { object } = node;
  if (least === 0) return { reason: "nothing limits it" };
  const needs = laidOut(node).map((child) => ({ child, least: leastOf(child, axis) }));
  // A window passes its content's size on in the same hint that a program sets.
  const isPassedOn = object instanceof Efl.Ui.Win && needs.some((need) => need.least >= least);
  if (hintOf(object, "hintSizeMin", axis) >= least && !isPassedOn) {
    return { reason: "its hintSizeMin" };
  }
  if (object instanceof LinearLayout && peek(object, AXES[axis]) !== null) {
    return { reason: `its ${AXES[axis]} property` };
  }
  if (!needs.some((need) => need.least > 0)) {
    return { reason: needs.length > 0 ? "its own spacing" : OWN };
  }
  const largest = needs.reduce((one, other) => (other.least > one.least ? other : one));
  if (largest.least > least) {
    return { reason: scrolls(object) ? "its own frame; the content scrolls" : "its own layout" };
  }
  const { child } = largest;
  const sum = needs.reduce((total, need) => total + need.least, 0);
  if (needs.length > 1 && addsUp(object, axis) && sum <= least) {
    const together = `${sum} for ${needs.length} children ${axis === "w" ? "side by side" : "below each other"}`;
    const rest = peek(object, "homogeneous") ? "spacing and making them equal" : "spacing";
    return { child, reason: withRest(together, least - sum, rest) };
  }
  const which = needs.length === 1 ? "child" : axis === "w" ? "widest child" : "tallest child";
  const isBox = object instanceof Efl.Ui.Box || stateOf(object)!.name === "Elm.Box";
  // A button is not as wide as it is because of its icon.
  if (!isBox && needs.length === 1 && 2 * largest.least < least) return { reason: OWN };
  const rest = isBox ? "spacing" : "the rest of it";
  return {
    child,
    reason: withRest(`${largest.least} for its ${which}`, least - largest.least, rest),
  };
}

/** The first step is the node's own, and the last is that of the object that forces the size. */
export function stepsOf(node: Node, axis: Axis): Step[] {
  const least = leastOf(node, axis);
  const { reason, child } = causeOf(node, axis, least);
  const step = { object: node.object as Efl.Canvas.Object, least, reason };
  return [step, ...(child ? stepsOf(child, axis) : [])];
}
