import { inspect } from "node:util";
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

/** What `console.log` shows: the class, and those main properties that have something to say. */
export function inspectWrapper(object: object): string {
  const state = stateOf(object);
  if (!state) return `${object.constructor.name} {}`;
  const { type, part } = state;
  if (state.deleted) return `${type.name} <deleted>`;
  if (part) return `${type.name} <part ${inspect(part.name)}>`;
  const unimplemented = type.description.construction?.unimplemented ?? [];
  const main: Record<string, unknown> = {};
  const properties = type.hooks
    .flatMap((extra) => extra.inspected ?? [])
    .map((property) => (typeof property === "string" ? { name: property } : property))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  for (const { name, maskedBy } of properties) {
    const value = unimplemented.includes(name) ? undefined : shown(state, name);
    if (value === undefined || value === null || value === "" || value === false) continue;
    main[name] = maskedBy && shown(state, maskedBy) === true ? "********" : value;
  }
  return `${type.name} ${inspect(main, { breakLength: Infinity, maxStringLength: 80 })}`;
}
