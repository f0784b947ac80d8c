/** How a wrapper shows itself to `console.log`, the REPL and test runners. */
import { inspect } from "node:util";
import { stateOf, type State } from "./state";

/** Reads a property as the generated class does if that has it, since a subclass's getter may do anything. */
function shown({ type, wrapper }: State, key: string): unknown {
  try {
    const prototype = (type.subclass ? type.parent! : type).jsClass.prototype as object;
    return Reflect.get(key in prototype ? prototype : wrapper, key, wrapper);
  } catch {
    return undefined;
  }
}

/** What `console.log` shows: the class, and those main properties that have something to say. */
function summaryOf(object: object): string {
  const state = stateOf(object);
  if (!state) return `${object.constructor.name} {}`;
  const { type, part } = state;
  if (state.deleted) return `${type.name} <deleted>`;
  if (part) return `${type.name} <part ${inspect(part.name)}>`;
  const unimplemented = type.description.construction?.unimplemented ?? [];
  const main: Record<string, unknown> = {};
  const properties = type.hooks
    .flatMap((layer) => layer.inspected ?? [])
    .map((property) => (typeof property === "string" ? { name: property } : property))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  for (const { name, maskedBy } of properties) {
    const value = unimplemented.includes(name) ? undefined : shown(state, name);
    if (value === undefined || value === null || value === "" || value === false) continue;
    main[name] = maskedBy && shown(state, maskedBy) === true ? "********" : value;
  }
  return `${type.name} ${inspect(main, { breakLength: Infinity, maxStringLength: 80 })}`;
}

const serialNumbers = new WeakMap<State, number>();
let lastSerialNumber = 0;

function serialNumberOf(state: State): number {
  if (!serialNumbers.has(state)) serialNumbers.set(state, ++lastSerialNumber);
  return serialNumbers.get(state)!;
}

const REPORT = Symbol("EFL");

const presentation = {
  [inspect.custom](): string {
    return summaryOf(this);
  },

  // A wrapper has no enumerable fields. Deep comparisons also compare tags, so that two differ.
  // The tag is all that node:assert prints of it, so it holds the summary too.
  get [Symbol.toStringTag](): string | undefined {
    return stateOf(this) && this[REPORT];
  },

  get [REPORT](): string {
    const state = stateOf(this);
    return state ? `#${serialNumberOf(state)} ${summaryOf(this)}` : summaryOf(this);
  },

  // Jest and Vitest call this without a key to print an object. JSON.stringify always passes one.
  toJSON(key?: string): unknown {
    return key === undefined ? this[REPORT] : this;
  },

  // Jest would otherwise read every getter, and those of every object that they give.
  [Symbol.for("@jest/serializableProperties")]: [REPORT],
};

/** Makes the objects that inherit from `prototype` show themselves in one line. */
export function addPresentation(prototype: object): void {
  for (const key of Reflect.ownKeys(presentation)) {
    const descriptor = Object.getOwnPropertyDescriptor(presentation, key);
    Object.defineProperty(prototype, key, { ...descriptor, enumerable: false });
  }
  // Only Node's own REPL has these. It would print a wrapper with a deleter as a proxy and its traps.
  if (inspect.replDefaults) inspect.replDefaults.showProxy = false;
}
