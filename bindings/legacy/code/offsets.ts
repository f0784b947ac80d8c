/** C counts a line's bytes, and JavaScript its UTF-16 units. */
import { integer, receiver } from "../../../lib/runtime/extend";

/** Throws for an offset outside the text. `where` is the member and its parameter. */
export function toBytes(owner: object, where: string, text: string, offset: number): number {
  const checked = integer(0, text.length).check(offset, receiver(owner, where), where) as number;
  const isInPair = (text.codePointAt(checked - 1) ?? 0) > 0xffff;
  return Buffer.byteLength(text.slice(0, isInPair ? checked - 1 : checked));
}

export function toUnits(text: string, bytes: number): number {
  return Buffer.from(text).toString("utf8", 0, bytes).length;
}
