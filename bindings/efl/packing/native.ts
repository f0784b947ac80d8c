import { addon, finishQuietly, type State } from "../../../lib/runtime/extend";
import { badArgument, type Problem } from "../support/guarded";

type Question<Answer> = (object: number, other: number) => Answer;

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  isInside: Question<boolean>;
  isDrawnThrough: Question<boolean>;
  isOnAnotherCanvas: Question<boolean>;
  depthUnder: Question<number>;
  misfit: Question<number>;
  noteArea: Question<void>;
};

export const ANOTHER_WINDOW = "an object stays in the window that it was made in";

const MISFITS = [
  false,
  badArgument("an object cannot be put inside itself"),
  badArgument("a window cannot be put inside another object"),
  badArgument(ANOTHER_WINDOW),
  badArgument("the object is being deleted"),
  badArgument("only an Efl.Canvas.Vg.Object can show a node of a drawing"),
] as const;

/** A part stands for its owner. Nothing is true of a deleted object, or of a value that is none. */
function asking<Answer>(question: Question<Answer>) {
  return (object: State, other: State | undefined): Answer | false => {
    if (!other || object.deleted || other.deleted) return false;
    const answer = question(object.whole.handle, other.whole.handle);
    finishQuietly();
    return answer;
  };
}

/** Whether the first is the second, or hangs from it through any chain of parents and containers. */
export const isInside = asking(native.isInside);

/** Whether the first is the second, or is shown or clipped by it at any remove. */
export const isDrawnThrough = asking(native.isDrawnThrough);

/** Whether the first is drawn on another canvas than the second. Evas frees it with its own. */
export const isInAnotherWindow = asking(native.isOnAnotherCanvas);

/** How deep the tree would be along the first if the second were its parent. */
export const depthUnder = asking(native.depthUnder);

/** From now on the first counts as inside the second, whose place and size it follows. */
export const noteArea = asking(native.noteArea);

const misfit = asking(native.misfit);

export const misfitOf = (child: State, container: State): Problem | false =>
  MISFITS[misfit(child, container) || 0];
