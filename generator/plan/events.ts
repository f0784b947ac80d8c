import type * as eo from "../model/types";
import { attempt, docOf, Unbindable, type Context } from "./context";
import { limited } from "./limits";
import { byAddress, mapType } from "./mappings";
import { parseType } from "../model/type-syntax";
import type { Event, Mapping } from "./types";
import { holds, refuseCallback, withNull } from "./values";

/** An object or a string is the info pointer itself; anything else comes by address. */
function planPayload(
  context: Context,
  eoName: string,
  declared: eo.TypeRef | null,
): Mapping | null {
  const { payload: correction = {}, inPointer } = context.corrections.get("events", eoName) ?? {};
  const type = (correction.type !== undefined && parseType(correction.type)) || declared;
  if (!type || type.name === "void") return null;
  const mapping = limited(context, refuseCallback(mapType(context, type), "a payload"), correction);
  if (mapping.kind === "future") throw new Unbindable("a future can have only one listener");
  if (inPointer && !mapping.isPointer)
    return { ...mapping, native: `InPointer<${mapping.native}>` };
  const nullable = holds(correction.nullable, "out", false);
  const info = mapping.isPointer
    ? mapping
    : byAddress(context, mapping, nullable ? "Pointer" : "Present");
  return withNull(context, info, "out", nullable);
}

/**
 * A signal that hides an event must keep that event's type. So where it sends nothing, and the
 * other a plain value, listeners get that value's zeros.
 */
function hiddenPayload(name: string, inherited: Event[]): Mapping | null {
  const payload = inherited.findLast((event) => event.name === name)?.payload;
  return payload?.isAddressed ? payload : null;
}

export function planEvent(
  context: Context,
  owner: eo.Class,
  event: eo.Event,
  inherited: Event[],
): Event | null {
  const eoName = `${owner.name}.${event.name}`;
  const omit = (kind: "event" | "payload", reason: string): null => {
    if (owner.own) context.omissions.push({ name: eoName, kind, reason });
    return null;
  };
  if (context.library.missingSymbols.has(event.symbol)) {
    return omit("event", `the installed library has no symbol ${event.symbol}`);
  }
  const correction = context.corrections.get("events", eoName);
  const planned = attempt(() => planPayload(context, eoName, event.payload));
  const name = context.eventNames.get(eoName)!;
  const own = planned instanceof Unbindable ? omit("payload", planned.message) : planned;
  const payload = own ?? (event.isSignal ? hiddenPayload(name, inherited) : null);
  const refusal = correction?.emittable === false ? correction.reason : null;
  return {
    id: -1,
    name,
    symbol: event.symbol,
    isSignal: event.isSignal ?? false,
    doc: docOf(event, owner),
    payload,
    // Node's helpers expect an Error with "error", so the runtime makes one where C sends nothing.
    type: payload?.output ?? (name === "error" ? context.names.global("Error") : "undefined"),
    notEmittable: refusal ?? (planned instanceof Unbindable ? "Its payload is not bound." : null),
  };
}
