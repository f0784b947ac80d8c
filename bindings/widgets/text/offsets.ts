/** JavaScript counts UTF-16 units, and EFL code points. */

const PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** An offset inside a pair counts as the pair's start. */
export function positionOf(text: string, offset: number): number {
  return offset - (text.slice(0, offset + 1).match(PAIRS)?.length ?? 0);
}

export function offsetOf(text: string, position: number): number {
  let offset = position;
  for (const { index } of text.matchAll(PAIRS)) {
    if (index >= offset) break;
    offset++;
  }
  return Math.min(offset, text.length);
}
