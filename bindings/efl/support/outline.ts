import type { Efl } from "#generated/efl";
import { addon, array, bool, classNamed, int32, nativeFunction } from "../../../lib/runtime/extend";
import { object, record, stateOf, type Subject } from "../../../lib/runtime/extend";

/** What ../testing/native.cc exports, and documents. */
const native = (addon as typeof addon & { testing: { outline: () => void } }).testing;

const read = nativeFunction(native.outline, {
  params: { window: int32, widgetClass: int32 },
  result: array(record({ item: object("Efl.Object"), depth: int32, shown: bool })),
});

export interface Outlined {
  item: Efl.Canvas.Object;
  depth: number;
  shown: boolean;
}

/** A window's widgets, texts and the program's own objects: parents first, and from back to front. */
export const outlineOf = (subject: Subject, window: Efl.Ui.Win): Outlined[] =>
  read(subject, "tree", stateOf(window)!.handle, classNamed("Efl.Ui.Widget").id) as Outlined[];
