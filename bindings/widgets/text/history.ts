/** The edits of a text, for undo and redo. It needs no EFL. */

/** At `start`, one text took the place of another. */
export interface Edit {
  start: number;
  removed: string;
  inserted: string;
}

const MOST_EDITS = 1000;
const CHUNK = 4096;

const isSecondHalf = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** How far two texts agree, up to `most`. */
function agreement(most: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [CHUNK, 1]) {
    while (length + step <= most && isSame(length, length + step)) length += step;
  }
  return length;
}

/** The one edit between two texts. Where it could lie in several places, it ends at `cursor`. */
export function editBetween(before: string, after: string, cursor = 0): Edit {
  const shorter = Math.min(before.length, after.length);
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = agreement(
    Math.min(shorter, after.length - cursor),
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  if (isSecondHalf(after, after.length - tail)) tail--;
  let start = agreement(
    shorter - tail,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  if (start > 0 && (isSecondHalf(after, start) || isSecondHalf(before, start))) start--;
  // A slice would keep all of its text in memory.
  const middle = (text: string): string => structuredClone(text.slice(start, text.length - tail));
  return { start, removed: middle(before), inserted: middle(after) };
}

export const applied = (text: string, { start, removed, inserted }: Edit): string =>
  text.slice(0, start) + inserted + text.slice(start + removed.length);

const inverse = ({ start, removed, inserted }: Edit): Edit => ({
  start,
  removed: inserted,
  inserted: removed,
});

const isCharacter = (text: string): boolean => text.length <= 2 && [...text].length === 1;

/** Typing joins up to the end of a word, and so does deleting key by key. */
function joined(last: Edit, next: Edit): Edit | null {
  if (next.removed === "" && isCharacter(next.inserted) && last.inserted !== "") {
    const follows = next.start === last.start + last.inserted.length;
    const startsWord = /\s$/.test(last.inserted) && /\S/.test(next.inserted);
    return follows && !startsWord ? { ...last, inserted: last.inserted + next.inserted } : null;
  }
  if (last.inserted !== "" || next.inserted !== "" || !isCharacter(next.removed)) return null;
  if (next.start === last.start) return { ...last, removed: last.removed + next.removed };
  const precedes = next.start + next.removed.length === last.start;
  return precedes ? { ...next, removed: next.removed + last.removed } : null;
}

export class History {
  #done: Edit[] = [];
  #undone: Edit[] = [];
  /** Whether the last edit was one key, which the next may join. */
  #isTyping = false;

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  add(edit: Edit): void {
    const both = this.#isTyping ? joined(this.#done.at(-1)!, edit) : null;
    if (both) this.#done.pop();
    if (this.#done.push(both ?? edit) > MOST_EDITS) this.#done.shift();
    this.#undone = [];
    this.#isTyping = isCharacter(edit.inserted || edit.removed);
  }

  /** Rewrites the last edit, which gave `text`, so that it gives `wanted`. */
  amend(text: string, wanted: string): void {
    const before = applied(text, inverse(this.#done.pop()!));
    if (before === wanted) this.#isTyping = false;
    else this.#done.push(editBetween(before, wanted));
  }

  /** Gives the edit to make. */
  undo(): Edit | undefined {
    const edit = this.#move(this.#done, this.#undone);
    return edit && inverse(edit);
  }

  /** Gives the edit to make. */
  redo(): Edit | undefined {
    return this.#move(this.#undone, this.#done);
  }

  #move(from: Edit[], to: Edit[]): Edit | undefined {
    this.#isTyping = false;
    const edit = from.pop();
    if (edit) to.push(edit);
    return edit;
  }
}
