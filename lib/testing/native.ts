import { addon, type Subject } from "../runtime/extend";

/** What the .cc files of bindings/efl/testing export, and document. Objects are given by their handles. */
interface Native {
  isolate(template: string): string | null;
  setVariable(name: string, value: string | null): void;
  listWindows: () => void;
  fingerprint(window: number, widgetClass: number): number;
  reaches(window: number, target: number, x: number, y: number): boolean;
  isOverlaid(window: number, target: number, x: number, y: number): boolean;
  render(window: number): void;
  readPixels: () => void;
  takesInput: boolean;
  useFinger(window: number, isFinger: boolean): void;
  movePointer(window: number, x: number, y: number): void;
  feedButton(window: number, button: number, down: boolean, earlierClicks: number): void;
  feedWheel(window: number, direction: number, notches: number): void;
  feedKey(window: number, name: string, symbol: string, text: string, down: boolean): void;
  setModifier(window: number, name: string, held: boolean): void;
}

export const native = (addon as unknown as { testing: Native }).testing;

/** What errors from those functions name. */
export const KIT: Subject = { name: "node-efl/testing" };
