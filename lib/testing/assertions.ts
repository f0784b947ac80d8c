/**
 * Makes a failed assertion show an EFL object in one line. Neither jest nor node:assert asks an
 * object how to print it: both walk its fields, which lead to the whole binding, for many seconds.
 */
import { inspect } from "node:util";
import { STATE, Wrapper, type State } from "../runtime/extend";

const SUMMARY = Symbol("EFL");
let count = 0;

Object.defineProperties(Wrapper.prototype, {
  [Symbol.for("@jest/serializableProperties")]: { value: [SUMMARY] },
  [SUMMARY]: { value: undefined },
  // Hiding the state slows the making of an object, so it is done only under test.
  [STATE]: {
    set(this: Wrapper, state: State) {
      // The number keeps two objects that look alike from being deeply equal.
      const number = ++count;
      Object.defineProperties(this, {
        [STATE]: { value: state, writable: true, configurable: true },
        [SUMMARY]: { enumerable: true, get: () => `#${number} ${inspect(state.wrapper)}` },
      });
    },
  },
});
