import { allClasses, classNamed, classOfConstructor, ClassType } from "../classes/classes";
import type { WrapperClass } from "../classes/layers";
import { defineSubclass } from "../classes/subclass";
import { classOfToken } from "../classes/tokens";
import { wrongType } from "../errors/errors";
import { State } from "../objects/state";
import type { Wrapper } from "../objects/wrapper";
import { putNumber, takeNumber, takeText } from "../wire/wire";
import type { Codec } from "./codec";

/** A class or interface as a value. */
export interface ClassValue<Instance = Wrapper> {
  readonly prototype: Instance;
}

export const classValue: Codec<number | null> = {
  check(value, subject, where, field) {
    const isSubclass =
      typeof value === "function" && value.prototype instanceof classNamed("Efl.Object").jsClass;
    const type = classOfConstructor(value) ?? (isSubclass && defineSubclass(value as WrapperClass));
    if (!type) throw wrongType("an EFL class", value, subject, where, field);
    type.start();
    return type.id;
  },
  put: (id) => putNumber(id ?? -1),
  take() {
    const token = takeNumber();
    return token < 0 ? null : classOfToken(token).jsClass;
  },
};

/** An `Efl_Event_Description` is its name: one of the receiver's events, or else any class's. */
export const eventName: Codec<number | null, string | null> = {
  check(value, subject, where, field) {
    const own = subject instanceof State ? subject.type : subject;
    const types = [...(own instanceof ClassType ? [own] : []), ...allClasses()];
    const owner = types.find((type) => type.events.has(value as string));
    if (!owner) throw wrongType("the name of an event", value, subject, where, field);
    return owner.events.get(value as string)!.id;
  },
  put: (id) => putNumber(id ?? -1),
  take: takeText,
};
