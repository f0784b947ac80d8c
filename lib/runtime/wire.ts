/**
 * The buffer through which every value crosses between JavaScript and C. native/glue/wire.h is the
 * other end. No code of a program may run while a frame is being written or read, so values are
 * checked and copied first.
 */
import { addon } from "./addon";

const BASE_SLOT = 0;
const STATUS_SLOT = 1;
const USUAL_SLOTS = 8192;
const MOST_SLOTS = 2 ** 27;
const SHORT_TEXT = 32;

let slots = new Float64Array(USUAL_SLOTS);
let bits = new BigUint64Array(slots.buffer);
let bytes = Buffer.from(slots.buffer);
let cursor = 0;

export function initialBuffer(): Float64Array {
  return slots;
}

function resize(length: number): void {
  const resized = new Float64Array(length);
  resized.set(slots.subarray(0, length));
  slots = resized;
  bits = new BigUint64Array(slots.buffer);
  bytes = Buffer.from(slots.buffer);
  addon.useBuffer(slots);
}

/** Makes room for `needed` slots in all, if the limit allows. */
export function grow(needed: number): void {
  if (needed <= MOST_SLOTS) resize(Math.min(Math.max(needed, slots.length * 2), MOST_SLOTS));
}

/** Gives back what a large value made the wire take. No frame may be open. */
export function shrink(): void {
  if (slots.length > USUAL_SLOTS * 16) resize(USUAL_SLOTS);
}

export function tooLarge(): RangeError {
  return new RangeError("The values of one call to or from EFL must fit in 1 GiB");
}

function reserve(count: number): void {
  if (cursor + count <= slots.length) return;
  grow(cursor + count);
  if (cursor + count > slots.length) throw tooLarge();
}

/** Moves to the start of the current frame. */
export function rewind(): void {
  cursor = slots[BASE_SLOT]! | 0;
}

export function status(): number {
  return slots[STATUS_SLOT]!;
}

export function clearStatus(): void {
  slots[STATUS_SLOT] = 0;
}

export function position(): number {
  return cursor;
}

export function fill(placeholder: number, value: number): void {
  slots[placeholder] = value;
}

export function putNumber(value: number): void {
  if (cursor >= slots.length) reserve(1);
  slots[cursor++] = value;
}

export function takeNumber(): number {
  return slots[cursor++]!;
}

export function putBits(value: bigint): void {
  reserve(1);
  bits[cursor++] = value;
}

export function takeBits(): bigint {
  return bits[cursor++]!;
}

function close(size: number): void {
  slots[cursor] = size;
  cursor += 1 + ((size + 7) >>> 3);
}

/** Copies short ASCII text, for which a loop beats a call into Node. False for any other. */
function putAscii(text: string, start: number): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return false;
    bytes[start + i] = code;
  }
  return true;
}

export function putText(text: string | null): void {
  if (text === null) return putNumber(-1);
  const isShort = text.length <= SHORT_TEXT;
  reserve(2 + ((isShort ? SHORT_TEXT * 3 : Buffer.byteLength(text)) >>> 3));
  const start = (cursor + 1) * 8;
  close(isShort && putAscii(text, start) ? text.length : bytes.write(text, start));
}

export function takeText(): string | null {
  const size = slots[cursor++]!;
  if (size < 0) return null;
  const start = cursor * 8;
  cursor += (size + 7) >>> 3;
  return bytes.toString(undefined, start, start + size);
}

export function putBytes(data: Uint8Array | null): void {
  if (data === null) return putNumber(-1);
  reserve(1 + Math.ceil(data.length / 8));
  // Its buffer may have been detached since it was checked.
  if (data.length > 0) bytes.set(data, (cursor + 1) * 8);
  close(data.length);
}

export function takeBytes(): Uint8Array | null {
  const size = slots[cursor++]!;
  if (size < 0) return null;
  const copy = new Uint8Array(slots.buffer, cursor * 8, size).slice();
  cursor += (size + 7) >>> 3;
  return copy;
}
