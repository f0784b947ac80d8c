/** Makes an object through a C function of its class, where Eo's own way would skip a step. */
import { finish } from "../calls/calls";
import type { ClassType } from "../classes/classes";
import type { Adder } from "../classes/description";
import type { Properties } from "../classes/layers";
import { addon } from "../wire/addon";
import { restartWith } from "../wire/wire";
import { handOver, initialize } from "./handles";
import { stateOf, type State } from "./state";
import type { Wrapper } from "./wrapper";

/** Gives nothing if C made no object. `target` is used if C's object has another class than `type`. */
export function makeWith(
  { method, takesParent, keys }: Adder,
  target: Wrapper,
  type: ClassType,
  parent: State | null,
  properties: Properties,
): State | undefined {
  const add = Reflect.get(type.jsClass, method) as (...args: unknown[]) => unknown;
  const args: unknown[] = takesParent ? [parent?.wrapper ?? null] : [];
  for (const key of keys) args.push(properties[key]);
  const made = stateOf(add(...args));
  if (!made || made.deleted) return undefined;
  const state = made.type === type ? made : handOver(made, initialize(target, type));
  state.constructed = true;
  restartWith(state.handle, parent?.handle ?? 0);
  addon.markConstructed();
  finish(state, "constructor");
  return state;
}
