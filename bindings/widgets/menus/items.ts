/** `items`: the commands below a menu or toolbar, which a program can give as their properties. */
import type { Efl } from "#generated/efl";
import type { Desktop } from "#generated/widgets";
import { receiver, wrongType, type Base } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../../efl/support/classes";

/** `eoName` is the class of the items. */
export function commandsOf<Item extends Desktop.Command>(
  holder: Efl.Object,
  eoName: string,
): Item[] {
  const ItemClass = jsClassNamed<Base<Item>>(eoName);
  return [...holder.childrenIteratorNew()]
    .filter((child): child is Item => child instanceof ItemClass && !child.deleted)
    .map((item) => ({ item, index: item.index }))
    .sort((a, b) => a.index - b.index)
    .map(({ item }) => item);
}

/** Keeps the former items if one of the new ones cannot be made. */
export function replaceItems(holder: Efl.Object, eoName: string, given: readonly object[]): void {
  const self = receiver(holder, "items");
  if (!Array.isArray(given)) throw wrongType("an array", given, self, "items: value");
  const ItemClass = jsClassNamed<Base<Desktop.Command>>(eoName);
  const former = commandsOf(holder, eoName);
  const made: Desktop.Command[] = [];
  try {
    for (const properties of given) made.push(new ItemClass(holder, properties));
  } catch (error) {
    for (const item of made) item.delete();
    throw error;
  }
  for (const item of former) item.delete();
}
