/** Connects an object's events to the handlers of its latest render. */
import { reportUncaught, type EflEvent } from "../runtime/extend";
import type { ObjectNode } from "./node";
import { restoreControlled } from "./properties";

/** What handlers need of the reconciler, which in turn is built on them. */
export interface Scheduler {
  /** Gives the updates that `run` makes the priority of a user's input. */
  discretely(run: () => void): void;
  /** Commits those updates now, unless React is at work already. */
  flush(): void;
}

let depth = 0;

function settle(node: ObjectNode, scheduler: Scheduler): void {
  scheduler.flush();
  try {
    restoreControlled(node);
  } catch (error) {
    node.declaration.fail(error);
  }
}

function listener(node: ObjectNode, name: string, scheduler: Scheduler) {
  const { controlled, urgent } = node.kind;
  const edits = [...controlled.values()].some((events) => events.includes(name));
  return (payload: unknown, event: EflEvent): void => {
    if (node.muted) return;
    const { editing } = node;
    node.editing ||= edits;
    depth++;
    try {
      scheduler.discretely(() => node.declaration.handlers.get(name)?.(payload, event));
    } catch (error) {
      reportUncaught(error);
    }
    // Several keys can arrive before a microtask runs, and each must see what the last one did.
    // Other events wait for it: EFL may be laying out the very widgets that a commit removes.
    if (depth === 1 && urgent.has(name)) scheduler.flush();
    depth--;
    node.editing = editing;
    if (edits) queueMicrotask(() => settle(node, scheduler));
  };
}

export function listen(node: ObjectNode, scheduler: Scheduler): void {
  const { subscriptions, declaration, live: object } = node;
  for (const [name, end] of subscriptions) {
    if (!declaration.handlers.has(name) && subscriptions.delete(name)) end();
  }
  for (const name of declaration.handlers.keys()) {
    if (!object || subscriptions.has(name)) continue;
    const added = listener(node, name, scheduler);
    object.on(name as never, added);
    subscriptions.set(name, () => object.off(name as never, added));
  }
}
