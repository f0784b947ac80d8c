/** The events that lead from one snapshot to the next. */
import type { Accessible } from "../../efl/accessibility/accessible";
import { STATES } from "./atspi-names";
import { changeBetween, readingOf } from "./atspi-text";
import { ROOT_KEY, type Snapshot } from "./snapshot";

export interface AtspiEvent {
  key: string;
  /** Such as `Object.StateChanged`. */
  name: string;
  detail?: string;
  numbers?: [number, number?];
  data?: string | number | { child: string };
}

function* childEvents(
  key: string,
  before: Accessible[],
  after: Accessible[],
): Iterable<AtspiEvent> {
  const [former, present] = [before, after].map((nodes) => nodes.map((node) => node.key));
  const { at, removed, inserted } = changeBetween(former, present);
  const name = "Object.ChildrenChanged";
  for (const child of removed)
    yield { key, name, detail: "remove", numbers: [at], data: { child } };
  for (const [offset, child] of inserted.entries()) {
    yield { key, name, detail: "add", numbers: [at + offset], data: { child } };
  }
}

function* textEvents(before: Accessible, after: Accessible): Iterable<AtspiEvent> {
  if (JSON.stringify(before.text) === JSON.stringify(after.text)) return;
  const { key } = after;
  const [former, present] = [readingOf(before), readingOf(after)];
  const { at, removed, inserted } = changeBetween(former.characters, present.characters);
  for (const [detail, part] of Object.entries({ delete: removed, insert: inserted })) {
    const data = part.join("");
    if (data) yield { key, name: "Object.TextChanged", detail, numbers: [at, part.length], data };
  }
  if (former.caret !== present.caret) {
    yield { key, name: "Object.TextCaretMoved", numbers: [present.caret] };
  }
  if (former.start !== former.caret || present.start !== present.caret) {
    yield { key, name: "Object.TextSelectionChanged" };
  }
}

function stateEvent({ key }: Accessible, detail: string, isOn: unknown): AtspiEvent {
  return { key, name: "Object.StateChanged", detail, numbers: [isOn ? 1 : 0] };
}

function* nodeEvents(before: Accessible, after: Accessible): Iterable<AtspiEvent> {
  const { key } = after;
  yield* childEvents(key, before.children, after.children);
  const properties = ({ name, description = "", value }: Accessible) => ({
    name,
    description,
    value: value?.now ?? 0,
  });
  const former: Record<string, string | number> = properties(before);
  for (const [property, data] of Object.entries(properties(after))) {
    const detail = `accessible-${property}`;
    if (data !== former[property]) yield { key, name: "Object.PropertyChange", detail, data };
  }
  yield* textEvents(before, after);
  for (const [state, [, holds]] of Object.entries(STATES)) {
    const isNews = !holds(before) !== !holds(after) && state !== "focused" && state !== "active";
    if (isNews) yield stateEvent(after, state, holds(after));
  }
}

/** These come last, so that a reader finds all else up to date when it speaks. */
function* focusEvents(before: Snapshot, after: Snapshot): Iterable<AtspiEvent> {
  for (const [isOn, from, to] of [
    [false, after, before],
    [true, before, after],
  ] as const) {
    for (const node of to.nodes.values()) {
      if (!node.focused || from.nodes.get(node.key)?.focused) continue;
      const isWindow = node.role === "window";
      const name = isOn ? "Window.Activate" : "Window.Deactivate";
      if (isWindow) yield { key: node.key, name, data: node.name };
      if (after.nodes.has(node.key)) yield stateEvent(node, isWindow ? "active" : "focused", isOn);
    }
  }
}

export function* eventsBetween(before: Snapshot, after: Snapshot): Iterable<AtspiEvent> {
  yield* childEvents(ROOT_KEY, before.windows, after.windows);
  for (const node of after.nodes.values()) {
    const former = before.nodes.get(node.key);
    if (former) yield* nodeEvents(former, node);
    // A reader speaks an alert when it comes to show.
    if (node.role === "alert" && former?.name !== node.name)
      yield stateEvent(node, "showing", true);
  }
  yield* focusEvents(before, after);
}
