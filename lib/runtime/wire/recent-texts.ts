/** Names, keys and labels recur, and finding one again costs a fraction of making a string. */

/** In bytes. */
export const SHORT_TEXT = 24;
const RECENT_TEXTS = 256;
const WORDS = SHORT_TEXT / 4;
const recentTexts = Array.from({ length: RECENT_TEXTS }, () => "");
const recentWords = new Int32Array(RECENT_TEXTS * WORDS);

/**
 * Decodes a short text on the wire, of which `words` and `bytes` are views. Its last slot is padded
 * with zeros, and a text has none, so its words identify it.
 */
export function recentText(words: Int32Array, bytes: Buffer, start: number, size: number): string {
  const first = start >> 2;
  const count = (size + 3) >> 2;
  let hash = size;
  for (let i = 0; i < count; i++) hash = Math.imul(hash ^ words[first + i], 0x9e3779b1);
  const entry = hash >>> 24;
  const key = entry * WORDS;
  let differences = count < WORDS ? recentWords[key + count] : 0;
  for (let i = 0; i < count; i++) differences |= words[first + i] ^ recentWords[key + i];
  if (differences === 0) return recentTexts[entry];
  const text = bytes.toString(undefined, start, start + size);
  for (let i = 0; i < WORDS; i++) recentWords[key + i] = i < count ? words[first + i] : 0;
  return (recentTexts[entry] = text);
}
