import { addon, finishQuietly, type State } from "../../../lib/runtime/extend";

/** What native.cc exports, and documents. */
export const native = addon as typeof addon & {
  encloses: (outer: number, inner: number) => boolean;
  misfit: (child: number, container: number) => number;
  isOnAnotherCanvas: (object: number, place: number) => boolean;
};

/** Puts one of native code's questions about an object and a place. A part stands for its owner. */
export function ask<Answer>(
  question: (object: number, place: number) => Answer,
  object: State,
  place: State,
): Answer {
  const answer = question(object.handle, place.whole.handle);
  finishQuietly();
  return answer;
}
