/** The tree and the least size as text. */
import { inspect } from "node:util";
import { app, Efl } from "#generated/efl";
import { windowOf } from "../../bindings/efl/window/overrides";
import { wrongArgument } from "../arguments";
import { deletedError, describe } from "../runtime/extend";
import { AXES, stepsOf, type Axis } from "./least-size";
import { titleOf } from "./peek";
import { areaOf, orderedChildren, Snapshot, type Node } from "./snapshot";

/** Throws unless the program has put the object into one of its windows. */
export function nodeFor(caller: string, name: string, object: unknown): Node {
  if (!(object instanceof Efl.Object)) throw wrongArgument(caller, name, "an EFL object", object);
  if (object.deleted) throw deletedError(`${caller}: ${describe(object)} cannot be used any more`);
  const window = object instanceof Efl.Canvas.Object ? windowOf(object) : null;
  const node = new Snapshot(window ? [window] : undefined).nodeOf(object);
  if (node) return node;
  throw wrongArgument(caller, name, "a window, or something that the program made in one", object);
}

function linesOf(node: Node, indent = ""): string[] {
  const line = inspect(node.object, { breakLength: Infinity }) + (node.isHidden ? " (hidden)" : "");
  return [indent + line, ...orderedChildren(node).flatMap((one) => linesOf(one, `${indent}  `))];
}

export function treeReport(object: unknown = app): string {
  const nodes = object === app ? new Snapshot().roots : [nodeFor("tree", "object", object)];
  return nodes.flatMap((node) => linesOf(node)).join("\n");
}

export function sizeReport(widget: unknown): string {
  const node = nodeFor("explainSize", "widget", widget);
  if (!(widget instanceof Efl.Canvas.Object)) {
    throw wrongArgument("explainSize", "widget", "a window, a widget or a canvas object", widget);
  }
  const steps = { w: stepsOf(node, "w"), h: stepsOf(node, "h") };
  const section = (axis: Axis): string[] => [
    `Least ${AXES[axis]}:`,
    ...steps[axis].map(
      ({ object, least, reason }, depth) =>
        `${"  ".repeat(depth + 1)}${titleOf(object)} needs ${least}: ${reason}`,
    ),
  ];
  const { w, h } = areaOf(widget);
  const heading = `${titleOf(widget)} is ${w} × ${h}, and needs ${steps.w[0].least} × ${steps.h[0].least}.`;
  return [heading, ...section("w"), ...section("h")].join("\n");
}
