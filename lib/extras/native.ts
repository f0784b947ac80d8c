import { addon, finishQuietly, type State } from "../runtime/extend";

type Area = [x: number, y: number, w: number, h: number];
type Rows = [colorspace: number, array: Uint8Array, rowBytes: number, stride: number];

/** The exports of native/runtime/extras_*.cc, which document each. */
interface NativeExtras {
  copyPixels(handle: number, writing: boolean, ...what: [...Area, ...Rows]): boolean;
  readPath: () => void;
  listenToSignal: () => void;
  listenToMessages: () => void;
  sendMessage: () => void;
  lendThemeGroup(widget: number, group: string): void;
  encloses: (outer: number, inner: number) => boolean;
  misfit: (child: number, container: number) => number;
  isOnAnotherCanvas: (object: number, place: number) => boolean;
  typeNewlines(textbox: number): void;
  findWindow: () => void;
  keepMouse(window: number): void;
}

export const native = addon as typeof addon & NativeExtras;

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
