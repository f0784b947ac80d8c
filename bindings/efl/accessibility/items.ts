/** The items of a legacy list, toolbar or menu. */
import type { Efl } from "#generated/efl";
import { array, bool, int32, nativeMethod, nullable } from "../../../lib/runtime/extend";
import { object, record, text } from "../../../lib/runtime/extend";
import { contains, middleOf, roleOfEfl, type Inside, type Item } from "./accessible";
import { native } from "./overrides";

const read = nativeMethod(native.itemsOf, {
  result: array(
    record({
      id: text,
      role: text,
      depth: int32,
      x: int32,
      y: int32,
      w: int32,
      h: int32,
      selected: bool,
      focused: bool,
      disabled: bool,
      command: nullable(object("Efl.Object")),
    }),
  ),
});

/** An item is named by the texts that are drawn on it. Asking it would run a program's callbacks. */
export function itemsOf(widget: Efl.Ui.Widget, texts: Inside["texts"]): Item[] {
  const levels: Item[][] = [[]];
  for (const { role, depth, x, y, w, h, command, ...rest } of read(widget, "items")) {
    const area = { x, y, w, h };
    const drawn = texts.filter((each) => contains(area, middleOf(each.area)));
    levels[depth + 1] = [];
    levels[depth].push({
      ...rest,
      area,
      command: command as Efl.Object | null,
      children: levels[depth + 1],
      role: roleOfEfl(role) ?? "option",
      name: drawn.map((each) => each.text).join(", "),
    });
  }
  return levels[0];
}
