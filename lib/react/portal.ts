import type { ReactNode, ReactPortal } from "react";
import type { Efl } from "#generated/efl";
import { wrongArgument } from "../arguments";
import { reportUncaught, stateOf, type State } from "../runtime/extend";
import { kindOf } from "./kinds";
import { ObjectNode } from "./node";
import { reconciler } from "./reconciler";

const nodes = new WeakMap<State, ObjectNode>();

function nodeOf(container: State): ObjectNode {
  const declaration = { values: new Map(), handlers: new Map(), fail: reportUncaught, renew() {} };
  const node = new ObjectNode(declaration);
  node.object = container.wrapper;
  node.kind = kindOf(container.type);
  return node;
}

/**
 * Puts `children` into another object, as if that were their parent element. They keep the context
 * of the place where the portal is rendered, and end with it.
 */
export function createPortal(
  children: ReactNode,
  container: Efl.Object,
  key?: string | null,
): ReactPortal {
  const state = stateOf(container);
  if (!state) throw wrongArgument("createPortal", "container", "an EFL object", container);
  if (!nodes.has(state)) nodes.set(state, nodeOf(state));
  return reconciler.createPortal(children, nodes.get(state), null, key) as unknown as ReactPortal;
}
