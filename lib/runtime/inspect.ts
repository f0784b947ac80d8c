import { inspect } from "node:util";
import { currentSubject, setSubject } from "./errors";
import { stateOf, type State } from "./state";

/** Reads a property as the generated class does, since a subclass's getter may do anything. */
function shown({ type, wrapper }: State, key: string): unknown {
  try {
    const prototype = (type.subclass ? type.parent! : type).jsClass.prototype as object;
    return Reflect.get(prototype, key, wrapper);
  } catch {
    return undefined;
  }
}

/** What tells one object from another comes first, and its place last. */
const RANKS: Record<string, number> = { name: -2, text: -1, geometry: 1 };

/** What `console.log` shows: the class, and those main properties that have something to say. */
export function inspectWrapper(object: object): string {
  const state = stateOf(object);
  if (!state) return `${object.constructor.name} {}`;
  const { type, part } = state;
  if (state.deleted) return `${type.name} <deleted>`;
  if (part) return `${type.name} <part ${inspect(part.name)}>`;
  // An error message may be in the making, and reading properties changes whom it names.
  const subject = currentSubject();
  const unimplemented = type.description.construction?.unimplemented ?? [];
  const main: Record<string, unknown> = {};
  const keys = type.hooks.flatMap((extra) => extra.inspected ?? []);
  for (const key of keys.sort((a, b) => (RANKS[a] ?? 0) - (RANKS[b] ?? 0))) {
    const value = unimplemented.includes(key) ? undefined : shown(state, key);
    if (value !== undefined && value !== null && value !== "" && value !== false) main[key] = value;
  }
  // Logs are passed around, so they show no more of a password than the screen does.
  if (main.text && shown(state, "password") === true) main.text = "********";
  setSubject(subject);
  return `${type.name} ${inspect(main, { breakLength: Infinity, maxStringLength: 80 })}`;
}
