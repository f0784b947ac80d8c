/** How a widget in TypeScript takes `properties`, and checks what is assigned to it. */
import type { Efl } from "#generated/efl";
import { checkObject, wrongArgument } from "../../../lib/arguments";
import { describe, invalidArgument, receiver, suggestion } from "../../../lib/runtime/extend";

/** Each key may be left out, or be `undefined`. */
export type Optional<Values> = { [Key in keyof Values]?: Values[Key] | undefined };

/** The properties without those that `defaults` names, for the constructor of the base class. */
export function inherited<Given extends object>(
  { name, prototype }: { name: string; prototype: object },
  properties: Given,
  defaults: object,
): Given {
  const entries = Object.entries(checkObject(`new ${name}`, "properties", properties));
  for (const [key] of entries) {
    const hint = key in prototype ? "" : suggestion(key, Object.keys(defaults));
    if (!hint) continue;
    throw invalidArgument(`new ${name}: there is no writable property ${describe(key)}${hint}`);
  }
  return Object.fromEntries(entries.filter(([key]) => !Object.hasOwn(defaults, key))) as Given;
}

/** Assigns the properties that `defaults` names, in its order. A failure leaves no widget behind. */
export function assignOwn(widget: Efl.Object, properties: object, defaults: object): void {
  try {
    for (const key of Object.keys(defaults)) {
      const value: unknown = Reflect.get(properties, key);
      if (value !== undefined) Reflect.set(widget, key, value);
    }
  } catch (error) {
    widget.delete();
    throw error;
  }
}

/** Throws if the widget has been deleted, and else gives the member's name for other errors. */
export const caller = (widget: object, member: string): string =>
  `${receiver(widget, member).type.name}.${member}`;

/** Gives the value, unless the widget has been deleted. */
export function read<Value>(widget: object, member: string, value: Value): Value {
  receiver(widget, member);
  return value;
}

export function checkChoice<Choice extends string>(
  who: string,
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw wrongArgument(who, name, `one of ${choices.map(describe).join(", ")}`, value);
}

export function checkArray(who: string, name: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return [...(value as unknown[])];
  throw wrongArgument(who, name, "an array", value);
}

export function checkFunction<Type>(who: string, value: Type | null): Type | null {
  if (value === null || typeof value === "function") return value;
  throw wrongArgument(who, "value", "a function or null", value);
}
