/** A node's text as AT-SPI counts it: in code points. */
import type { Accessible } from "../../efl/accessibility/accessible";

export interface Reading {
  characters: string[];
  start: number;
  caret: number;
}

const readings = new WeakMap<Accessible, Reading>();

export const hasText = ({ text, role }: Accessible): boolean =>
  text !== undefined || role === "text";

export function readingOf(node: Accessible): Reading {
  if (!readings.has(node)) {
    const { content, password, selection } = node.text ?? { content: node.name };
    const [start, caret] = [selection?.start, selection?.end].map(
      (offset = 0) => [...content.slice(0, offset)].length,
    );
    const characters = password ? Array.from(content, () => "•") : [...content];
    readings.set(node, { characters, start, caret });
  }
  return readings.get(node)!;
}

export type Unit = "character" | "word" | "line";

/** The unit that an offset lies in, with the white space that follows it, and its two ends. */
export function unitAt(node: Accessible, offset: number, unit: Unit): [string, number, number] {
  const { characters } = readingOf(node);
  const startsAt = (at: number): boolean => {
    if (unit === "character") return true;
    if (unit === "line") return characters[at - 1] === "\n";
    return /\s/.test(characters[at - 1]) && /\S/.test(characters[at] ?? "");
  };
  let start = Math.max(0, Math.min(offset, characters.length));
  let end = Math.min(start + 1, characters.length);
  while (start > 0 && !startsAt(start)) start--;
  while (end < characters.length && !startsAt(end)) end++;
  return [characters.slice(start, end).join(""), start, end];
}

/** Where two texts differ, and what was taken out and put in there. */
export function changeBetween(
  before: string[],
  after: string[],
): { at: number; removed: string[]; inserted: string[] } {
  const shorter = Math.min(before.length, after.length);
  let [at, tail] = [0, 0];
  while (at < shorter && before[at] === after[at]) at++;
  while (tail < shorter - at && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const middle = (text: string[]): string[] => text.slice(at, text.length - tail);
  return { at, removed: middle(before), inserted: middle(after) };
}
