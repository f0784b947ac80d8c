/** What deleting an object does to its container and its content, for a deletion that has to wait. */
import type { Efl } from "#generated/efl";
import {
  stateOf,
  type Consequences,
  type EflError,
  type Wrapper,
} from "../../../lib/runtime/extend";
import { isEflsOwn } from "../object/ownership";
import { isA } from "../support/classes";

function unpackIfPacked(pack: Efl.Pack, child: Efl.Canvas.Object): void {
  const isMember = Reflect.get(child, "renderParent") === pack;
  // A child that is being packed is a member before it is listed, and must then stay one.
  const isListed =
    isMember && isA<Efl.PackLinear>(pack, "Efl.Pack_Linear")
      ? pack.packIndexGet(child) >= 0
      : pack.children!.includes(child);
  if (!isListed) return;
  try {
    pack.unpack(child);
  } catch (error) {
    // The listener was called in the middle of unpacking it.
    if ((error as EflError).code !== "ERR_EFL_REFUSED") throw error;
  }
}

/** Takes an object whose deletion has to wait out of its container, as the deletion would. */
function leaveContainer(object: Wrapper): void {
  if (!isA<Efl.Canvas.Object>(object, "Efl.Canvas.Object") || isA(object, "Efl.Ui.Win")) return;
  let holder = Reflect.get(
    object,
    isA(object, "Efl.Ui.Widget") ? "widgetParent" : "renderParent",
  ) as unknown;
  // Between a container and what it shows there can be objects of its own.
  while (isA<Efl.Canvas.Object>(holder, "Efl.Canvas.Object") && isEflsOwn(stateOf(holder)!)) {
    holder = holder.parent === null ? null : (Reflect.get(holder, "renderParent") as unknown);
  }
  if (stateOf(holder)?.deleted !== false) return;
  if (isA<Efl.Content>(holder, "Efl.Content") && holder.content === object) holder.contentUnset();
  else if (isA<Efl.Pack>(holder, "Efl.Pack")) unpackIfPacked(holder, object);
}

/** A widget deletes what it shows, whoever the parent of that is. */
function shownBy(object: Wrapper): readonly Wrapper[] {
  if (!isA(object, "Efl.Ui.Widget")) return [];
  const packed = isA<Efl.Pack>(object, "Efl.Pack") ? object.children! : [];
  const content = isA<Efl.Content>(object, "Efl.Content") && object.content;
  return content ? [...packed, content] : packed;
}

export const containment: Consequences = { detach: leaveContainer, dependents: shownBy };
