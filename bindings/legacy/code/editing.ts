/** Elementary calls the program in the middle of an edit, and then goes on with the same lines. */
import type { Elm } from "#generated/legacy";
import { LAST_PRIORITY, subscribeInternally } from "../../../lib/runtime/extend";
import { badState, type Problem } from "../../efl/support/guarded";
import { FIRST_PRIORITY } from "../../efl/support/priorities";

const EVENTS_OF_AN_EDIT = [
  "changed,user",
  "cursor,changed",
  "code,selection,start",
  "code,selection,changed",
  "code,selection,cleared",
];

const depths = new Map<Elm.Code, number>();

function enter(code: Elm.Code): void {
  // A listener that stops the event keeps `leave` from being called.
  if (depths.size === 0) queueMicrotask(() => depths.clear());
  depths.set(code, (depths.get(code) ?? 0) + 1);
}

function leave(code: Elm.Code): void {
  depths.set(code, (depths.get(code) ?? 1) - 1);
}

export function watchEdits(widget: Elm.CodeWidget, code: Elm.Code): void {
  for (const name of EVENTS_OF_AN_EDIT) {
    subscribeInternally(widget, name, () => enter(code), FIRST_PRIORITY);
    subscribeInternally(widget, name, () => leave(code), LAST_PRIORITY);
  }
}

export function asPartOfAnEdit(code: Elm.Code, action: () => void): void {
  enter(code);
  try {
    action();
  } finally {
    leave(code);
  }
}

export function duringAnEdit(code: Elm.Code): Problem | false {
  const problem = "the code is in the middle of an edit; call this later, as in queueMicrotask";
  return Boolean(depths.get(code)) && badState(problem);
}
