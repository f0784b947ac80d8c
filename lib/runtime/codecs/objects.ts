import { classNamed, type ClassType } from "../classes/classes";
import { deletedError, locate, wrongType } from "../errors/errors";
import { wrapperAt } from "../objects/handles";
import { stateOf, type State } from "../objects/state";
import { putNumber, takeNumber } from "../wire/wire";
import type { Wrapper } from "../objects/wrapper";
import type { Codec } from "./codec";

export function object(eoName: string): Codec<State | null, Wrapper | null> {
  let lastAccepted: ClassType | undefined;
  return {
    check(value, subject, where, field) {
      const state = stateOf(value);
      if (state && state.type === lastAccepted && state.handle !== 0) return state;
      const wanted = classNamed(eoName);
      if (!state?.type.ancestors.has(wanted))
        throw wrongType(`an ${wanted.name}`, value, subject, where, field);
      if (state.part) throw wrongType("an object of its own", value, subject, where, field);
      if (state.deleted) throw deletedError(`${locate(subject, where, field)} has been deleted`);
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
