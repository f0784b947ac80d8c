/**
 * The buffer through which every value crosses between JavaScript and C. native/glue/wire.h is the
 * other end. No code of a program may run while a frame is being written or read, so values are
 * checked and copied first.
 *
 * The steps of a call are short on purpose: V8 inlines only so much bytecode into a caller.
 */
import { addon } from "./addon";
import { rangeError } from "../errors/errors";
import { recentText, SHORT_TEXT } from "./recent-texts";

// Wire::Header by word.
const enum Header {
  Base = 0,
  Status = 1,
  End = 2,
  Written = 3,
}

const HEADER_SLOTS = 2;
const USUAL_SLOTS = 32768;
const MOST_SLOTS = 2 ** 27;

function viewsOf(slots: Float64Array) {
  const { buffer } = slots;
  return {
    slots,
    bits: new BigUint64Array(buffer),
    words: new Int32Array(buffer),
    bytes: Buffer.from(buffer),
  };
}

// Fields and not variables: V8 compiles a field as a constant until it is first reassigned.
const views = viewsOf(new Float64Array(USUAL_SLOTS));
let cursor = 0;
const nativeCall = addon.call;

export function initialBuffer(): Float64Array {
  return views.slots;
}

function resize(length: number): void {
  const resized = new Float64Array(length);
  resized.set(views.slots.subarray(0, length));
  Object.assign(views, viewsOf(resized));
  addon.useBuffer(resized);
}

/** Makes room for `needed` slots in all, if the limit allows. */
export function grow(needed: number): void {
  if (needed <= MOST_SLOTS) resize(Math.min(Math.max(needed, views.slots.length * 2), MOST_SLOTS));
}

/** Gives back what a large value made the wire take. No frame may be open. */
export function shrink(): void {
  if (views.slots.length > USUAL_SLOTS * 16) resize(USUAL_SLOTS);
}

export function tooLarge(): RangeError {
  return rangeError("The values of one call to or from EFL must fit in 1 GiB");
}

function reserve(count: number): void {
  if (cursor + count <= views.slots.length) return;
  grow(cursor + count);
  if (cursor + count > views.slots.length) throw tooLarge();
}

/** Moves to the start of the current frame. */
export function rewind(): void {
  cursor = views.words[Header.Base];
}

/** Starts the current frame anew. Every frame has room for these two numbers. */
export function restartWith(first: number, second: number): void {
  const { slots, words } = views;
  const base = words[Header.Base];
  slots[base] = first;
  slots[base + 1] = second;
  cursor = base + 2;
}

/** Runs the call that the frame holds, moves to its results, and gives its status. */
export function send(): number {
  views.words[Header.Written] = cursor;
  nativeCall();
  const { words } = views;
  cursor = words[Header.Base];
  return words[Header.Status];
}

/** Whether EFL has called this code, as a listener, callback or override, and is waiting for it. */
export function isCalledBack(): boolean {
  return views.words[Header.Base] > HEADER_SLOTS;
}

/** The end of an object that native/runtime/end_notices.h has left here, or 0. */
export function waitingEnd(): number {
  return views.words[Header.End];
}

export function clearWaitingEnd(): void {
  views.words[Header.End] = 0;
}

export function status(): number {
  return views.words[Header.Status];
}

export function clearStatus(): void {
  views.words[Header.Status] = 0;
}

export function position(): number {
  return cursor;
}

export function fill(placeholder: number, value: number): void {
  views.slots[placeholder] = value;
}

export function putNumber(value: number): void {
  const { slots } = views;
  if (cursor < slots.length) slots[cursor++] = value;
  else growAndPut(value);
}

function growAndPut(value: number): void {
  reserve(1);
  putNumber(value);
}

export function takeNumber(): number {
  return views.slots[cursor++]!;
}

/** For a number that fits 32 bits, which V8 then keeps out of floating-point registers. */
export function takeInteger(): number {
  return views.slots[cursor++]! | 0;
}

export function putBits(value: bigint): void {
  reserve(1);
  views.bits[cursor++] = value;
}

export function takeBits(): bigint {
  return views.bits[cursor++]!;
}

function close(size: number): void {
  views.slots[cursor] = size;
  cursor += 1 + ((size + 7) >> 3);
}

/** Copies short ASCII text, for which a loop beats a call into Node. False for any other. */
function putAscii(text: string, start: number): boolean {
  const { bytes } = views;
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= bytes[start + i] = text.charCodeAt(i);
  return all <= 127;
}

export function putText(text: string | null): void {
  if (text === null) return putNumber(-1);
  const isShort = text.length <= SHORT_TEXT;
  reserve(2 + ((isShort ? SHORT_TEXT * 3 : Buffer.byteLength(text)) >>> 3));
  const start = (cursor + 1) << 3;
  close(isShort && putAscii(text, start) ? text.length : views.bytes.write(text, start));
}

export function takeText(): string | null {
  const size = takeInteger();
  if (size < 0) return null;
  const start = cursor << 3;
  cursor += (size + 7) >> 3;
  if (size <= SHORT_TEXT) return recentText(views.words, views.bytes, start, size);
  return views.bytes.toString(undefined, start, start + size);
}

export function putBytes(data: Uint8Array | null): void {
  if (data === null) return putNumber(-1);
  reserve(1 + Math.ceil(data.length / 8));
  // Its buffer may have been detached since it was checked.
  if (data.length > 0) views.bytes.set(data, (cursor + 1) * 8);
  close(data.length);
}

export function takeBytes(): Uint8Array | null {
  const size = takeInteger();
  if (size < 0) return null;
  const copy = new Uint8Array(views.slots.buffer, cursor * 8, size).slice();
  cursor += (size + 7) >> 3;
  return copy;
}
