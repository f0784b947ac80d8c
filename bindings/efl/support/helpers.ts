/** A container becomes the parent of its manager or indicator, and keeps a bare pointer to it. */
import type { Efl } from "#generated/efl";
import { isLive } from "./classes";
import { badArgument, type Guard } from "./guarded";

/** Whether the helper's parent has it as this property. */
export function serves(helper: unknown, property: string): boolean {
  if (!isLive<Efl.Object>(helper, "Efl.Object")) return false;
  const { parent } = helper;
  return parent !== null && !parent.invalidating && Reflect.get(parent, property) === helper;
}

/** For a member that takes a helper as this property. */
export function unshared(property: string): Guard<object> {
  return (_, helper: unknown) =>
    serves(helper, property) && badArgument("a container already uses it; make another");
}
