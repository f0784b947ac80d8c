/** Brings an object's properties in line with its props. */
import { describe, setProperty, stateOf, suggestion, type Wrapper } from "../runtime/extend";
import { misuse, objectsIn, PropertyNode, TextNode, type ObjectNode } from "./node";
import { same } from "./values";

type Values = ReadonlyMap<string, unknown>;

/** The props, with the text and the objects that children stand for. */
export function wantedValues(node: ObjectNode): Values {
  if (node.children.length === 0) return node.declaration.values;
  const values = new Map(node.declaration.values);
  let text: string | undefined;
  for (const child of node.children) {
    if (child instanceof TextNode && !child.hidden) text = (text ?? "") + child.text;
    if (!(child instanceof PropertyNode)) continue;
    const given = objectsIn(child).filter(({ hidden, live }) => live && !hidden);
    if (given.length > 1) throw misuse(node, `${child.key} takes one element, not ${given.length}`);
    if (given.length > 0) values.set(child.key, given[0].object);
  }
  if (text === undefined) return values;
  if (!node.kind.type.properties.has("text") && !node.kind.isReadable("text")) {
    throw misuse(node, `it has no text, so ${describe(text)} cannot be its child`);
  }
  if (values.has("text")) throw misuse(node, "give its text as a prop or as children, not both");
  return values.set("text", text);
}

/** Runs `change` without telling the object's own handlers. */
export function quietly(node: ObjectNode, change: () => void): void {
  const { muted } = node;
  node.muted = true;
  try {
    change();
  } finally {
    node.muted = muted;
  }
}

function write({ kind, editing }: ObjectNode, object: Wrapper, key: string, value: unknown): void {
  // During an edit the value waits for `restoreControlled`.
  if (kind.controlled.has(key) && (editing || same(Reflect.get(object, key), value))) return;
  const setter = kind.nearest((entry) => entry.setters?.[key]);
  if (setter) setter(object, value as never);
  else if (kind.isOwn(key)) Reflect.set(object, key, value);
  else setProperty(stateOf(object)!, object, key, value);
}

function remember(node: ObjectNode, object: Wrapper, key: string): void {
  const { kind, originals } = node;
  if (node.declaration.part && kind.isOwn(key)) {
    const hint = suggestion(key, kind.type.properties.keys());
    throw misuse(node, `there is no prop ${describe(key)}${hint}`);
  }
  if (!kind.isReadable(key) || kind.type.deleters.has(key)) return;
  try {
    originals.set(key, kind.nearest((entry) => entry.initial?.[key]) ?? Reflect.get(object, key));
  } catch {
    // Some getters refuse until the property has been set. `undo` copes without the value.
  }
}

function undo(node: ObjectNode, object: Wrapper, key: string): void {
  if (node.kind.type.deleters.has(key)) return void Reflect.deleteProperty(object, key);
  const initial = node.kind.nearest((entry) => entry.initial?.[key]);
  const original = node.originals.has(key) ? node.originals.get(key) : initial;
  if (!node.originals.delete(key) && initial === undefined) return node.declaration.renew();
  try {
    write(node, object, key, original);
  } catch {
    // EFL has no way back, as when it starts with null and does not accept that.
    node.declaration.renew();
  }
}

function changedKeys(before: Values, after: Values): string[] {
  const keys: string[] = [];
  for (const [key, value] of after) if (!same(before.get(key), value)) keys.push(key);
  for (const key of before.keys()) if (!after.has(key)) keys.push(key);
  return keys;
}

/** Sets what differs from the last time and undoes what is gone, in the order that EFL needs. */
export function applyValues(node: ObjectNode, values: Values): void {
  const { kind, applied } = node;
  node.applied = values;
  const keys = changedKeys(applied, values).filter((key) => !(node.concealed && key === "visible"));
  if (keys.length === 0) return;
  const object = node.live;
  if (!object) return;
  keys.sort((a, b) => kind.rank(a) - kind.rank(b) || (a < b ? -1 : 1));
  quietly(node, () => {
    for (const key of keys) if (!applied.has(key)) remember(node, object, key);
    for (const [i, key] of keys.entries()) {
      // An override's work, such as loading a file, comes before the ranks that depend on it.
      if (i > 0 && kind.rank(key) > kind.rank(keys[i - 1])) announce(keys[i - 1]);
      if (values.has(key)) write(node, object, key, values.get(key));
      else undo(node, object, key);
    }
    announce(keys.at(-1)!);
  });

  function announce(last: string): void {
    const done = keys.filter((key) => kind.rank(key) === kind.rank(last));
    for (const entry of kind.entries) entry.assigned?.(object!, done);
  }
}

/** A property that the user can change follows its prop, if the element listens for the change. */
export function restoreControlled(node: ObjectNode): void {
  const { live: object, applied, declaration } = node;
  if (!object) return;
  for (const [key, events] of node.kind.controlled) {
    if (!applied.has(key) || !events.some((name) => declaration.handlers.has(name))) continue;
    quietly(node, () => write(node, object, key, applied.get(key)));
  }
}
