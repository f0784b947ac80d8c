import { allClasses, classNamed, classOfConstructor, ClassType } from "../classes";
import { currentSubject, deletedError, locate, wrongType } from "../errors";
import type { WrapperClass } from "../extras";
import { wrapperAt } from "../handles";
import { stateOf, type State } from "../state";
import { defineSubclass } from "../subclass";
import { classOfToken } from "../tokens";
import { putNumber, takeNumber, takeText } from "../wire";
import type { Wrapper } from "../wrapper";
import type { Codec } from "./codec";

/** A class or interface as a value. */
export interface ClassValue<Instance = Wrapper> {
  readonly prototype: Instance;
}

export function object(eoName: string): Codec<State | null, Wrapper | null> {
  let lastAccepted: ClassType | undefined;
  return {
    check(value, where, field) {
      const state = stateOf(value);
      if (state && state.type === lastAccepted && state.handle !== 0) return state;
      const wanted = classNamed(eoName);
      if (!state?.type.ancestors.has(wanted))
        throw wrongType(`an ${wanted.name}`, value, where, field);
      if (state.part) throw wrongType("an object of its own", value, where, field);
      if (state.deleted) throw deletedError(`${locate(where, field)} has been deleted`);
      lastAccepted = state.type;
      return state;
    },
    put(state) {
      // Checking a later argument can run a program's code.
      if (state?.handle === 0) throw deletedError(`The ${state.type.name} has been deleted`);
      putNumber(state?.handle ?? 0);
    },
    take: () => wrapperAt(takeNumber()),
  };
}

export const classValue: Codec<number | null> = {
  check(value, where, field) {
    const isSubclass =
      typeof value === "function" && value.prototype instanceof classNamed("Efl.Object").jsClass;
    const type = classOfConstructor(value) ?? (isSubclass && defineSubclass(value as WrapperClass));
    if (!type) throw wrongType("an EFL class", value, where, field);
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
  check(value, where, field) {
    const subject = currentSubject();
    const types = [...(subject instanceof ClassType ? [subject] : []), ...allClasses()];
    const owner = types.find((type) => type.events.has(value as string));
    if (!owner) throw wrongType("the name of an event", value, where, field);
    return owner.events.get(value as string)!.id;
  },
  put: (id) => putNumber(id ?? -1),
  take: takeText,
};
