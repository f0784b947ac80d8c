/** Only a proxy can see `delete object.property`, so a class with a deleter is wrapped in one. */
import { assign } from "./assign";
import { receiver } from "../calls/calls";
import type { ClassType } from "../classes/classes";
import { STATE } from "./state";
import type { Wrapper } from "./wrapper";

type Target = Wrapper & Record<string | symbol, unknown>;

function deleteProperty(target: Target, key: string | symbol): boolean {
  const { type, wrapper } = target[STATE];
  if (typeof key === "symbol" || !type.deleters.has(key))
    return Reflect.deleteProperty(target, key);
  receiver(target, key);
  const layer = type.hooks.findLast(
    (hooks) => hooks.deleters && Object.hasOwn(hooks.deleters, key),
  );
  if (layer) layer.deleters![key]!(wrapper as never);
  else ((wrapper as Target)[type.deleters.get(key)!] as () => void)();
  return true;
}

// Explicit traps are several times faster than the forwarding that a proxy does by itself.
const generatedTraps: ProxyHandler<Target> = {
  get: (target, key) => target[key],
  set(target, key, value) {
    assign(target, key, value);
    return true;
  },
  deleteProperty,
};

// A subclass keeps its #private fields on the proxy, so its accessors must get that as `this`.
const subclassTraps: ProxyHandler<Target> = { deleteProperty };

export function withDeleters(target: Wrapper, type: ClassType): Wrapper {
  if (type.deleters.size === 0) return target;
  return new Proxy(target as Target, type.subclass ? subclassTraps : generatedTraps);
}
