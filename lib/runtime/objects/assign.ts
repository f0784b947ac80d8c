/**
 * V8 caches the setter behind `object.text = value`, but for `object[key] = value` it searches the
 * prototypes each time, which takes longer than most calls to EFL.
 */
import { STATE } from "./state";
import type { Wrapper } from "./wrapper";

type Assigner = (object: Wrapper, value: unknown) => void;

const assigners = new Map<string | symbol, Assigner>();

function assignByKey(object: Wrapper, key: string | symbol, value: unknown): void {
  (object as unknown as Record<string | symbol, unknown>)[key] = value;
}

function compileAssigner(key: string): Assigner {
  try {
    const body = `"use strict"; object[${JSON.stringify(key)}] = value;`;
    return new Function("object", "value", body) as Assigner;
  } catch {
    // Node was told to make no code from strings.
    return (object, value) => assignByKey(object, key, value);
  }
}

/** Does `object[key] = value`. */
export function assign(object: Wrapper, key: string | symbol, value: unknown): void {
  let assigner = assigners.get(key);
  if (!assigner && typeof key === "string" && object[STATE].type.properties.has(key)) {
    assigners.set(key, (assigner = compileAssigner(key)));
  }
  if (assigner) assigner(object, value);
  else assignByKey(object, key, value);
}
