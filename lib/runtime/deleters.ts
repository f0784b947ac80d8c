/** Only a proxy can see `delete object.property`, so a class with a deleter is wrapped in one. */
import { receiver } from "./calls";
import type { ClassType } from "./classes";
import { STATE } from "./state";
import type { Wrapper } from "./wrapper";

type Target = Wrapper & Record<string | symbol, unknown>;

function deleteProperty(target: Target, key: string | symbol): boolean {
  const { type, wrapper } = target[STATE];
  if (typeof key === "symbol" || !type.deleters.has(key))
    return Reflect.deleteProperty(target, key);
  receiver(target, key);
  const extra = type.hooks.findLast(
    (hooks) => hooks.deleters && Object.hasOwn(hooks.deleters, key),
  );
  if (extra) extra.deleters![key]!(wrapper as never);
  else ((wrapper as Target)[type.deleters.get(key)!] as () => void)();
  return true;
}

type Assign = (target: Target, value: unknown) => void;

const assigners = new Map<string | symbol, Assign>();

/**
 * V8 caches the setter behind `target.text = value`, but for `target[key] = value` it searches
 * the prototypes each time, which takes longer than most calls to EFL.
 */
function compileAssigner(key: string): Assign {
  try {
    const body = `"use strict"; target[${JSON.stringify(key)}] = value;`;
    return new Function("target", "value", body) as Assign;
  } catch {
    // Node was told to make no code from strings.
    return (target, value) => void (target[key] = value);
  }
}

function set(target: Target, key: string | symbol, value: unknown): true {
  let assign = assigners.get(key);
  if (!assign && typeof key === "string" && target[STATE].type.properties.has(key)) {
    assigners.set(key, (assign = compileAssigner(key)));
  }
  if (assign) assign(target, value);
  else target[key] = value;
  return true;
}

// Explicit traps are several times faster than the forwarding that a proxy does by itself.
const generatedTraps: ProxyHandler<Target> = {
  get: (target, key) => target[key],
  set,
  deleteProperty,
};

// A subclass keeps its #private fields on the proxy, so its accessors must get that as `this`.
const subclassTraps: ProxyHandler<Target> = { deleteProperty };

export function withDeleters(target: Wrapper, type: ClassType): Wrapper {
  if (type.deleters.size === 0) return target;
  return new Proxy(target as Target, type.subclass ? subclassTraps : generatedTraps);
}
