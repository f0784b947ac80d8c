import type { Efl } from "#generated/efl";
import { addon, type Rgba } from "../../../lib/runtime/extend";

/** What the .cc files of this folder export, and document. */
export const native = addon as typeof addon & {
  elementaryScale(): number;
  setElementaryScale(scale: number): void;
  setColorClass(name: string, r: number, g: number, b: number, a: number): void;
  restoreColorClasses(): void;
  hasSetLook(): boolean;
  recolorTexts(): void;
  colorOfClass(name: string): number;
  useTheme(file: string, isUsed: boolean): void;
  setThemeFont(family: string, size: number): void;
  setWidgetFont(widget: number, size: number, isBold: boolean): void;
  setWidgetColorClass(widget: number, name: string, ...rgba: number[]): void;
  markParentsFocus(widget: number): void;
  watchDesktopScheme(onChange: (isDark: boolean) => void): boolean;
};

/** How many pixels a widget takes for each that it would take at a scale of 1. */
export const scaleOf = (widget: Efl.Ui.Widget): number => widget.scale * native.elementaryScale();

/** What Elementary's palette has for a class such as `:bg`, with straight alpha. */
export function colorOfClass(name: string): Rgba | undefined {
  const packed = native.colorOfClass(name);
  if (packed < 0) return undefined;
  const [r, g, b, a] = [24, 16, 8, 0].map((shift) => (packed >>> shift) & 255);
  return { r, g, b, a };
}
