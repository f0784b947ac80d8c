/** The hand-written layers on the widgets. native/widgets/corrections.json declares their members. */
import type { Efl } from "#generated/efl";
import type { Desktop } from "#generated/widgets";
import { jsClassNamed } from "../extras/classes";
import {
  inspecting,
  receiver,
  wrongType,
  type Base,
  type Extra,
  type Extras,
} from "../runtime/extend";

/** `items`: the commands below an object, which can be given as their properties. */
function holding(itemClass: string): Extra {
  const Item = () => jsClassNamed<Base<Desktop.Command>>(itemClass);
  const itemsOf = (holder: Efl.Object) =>
    [...holder.childrenIteratorNew()]
      .filter((child) => child instanceof Item())
      .filter((item) => !item.deleted);

  return (Generated: Base<Efl.Object>) =>
    class extends Generated {
      get items(): readonly object[] {
        const placed = itemsOf(this).map((item) => ({ item, index: item.index }));
        return placed.sort((a, b) => a.index - b.index).map(({ item }) => item);
      }

      set items(given: readonly object[]) {
        const self = receiver(this, "items");
        if (!Array.isArray(given)) throw wrongType("an array", given, self, "items: value");
        const former = itemsOf(this);
        const made: Desktop.Command[] = [];
        try {
          for (const properties of given) made.push(new (Item())(this, properties));
        } catch (error) {
          for (const item of made) item.delete();
          throw error;
        }
        for (const item of former) item.delete();
      }
    };
}

export const extras: Extras = {
  "Desktop.Context_Menu": holding("Desktop.Menu_Item"),
  "Desktop.Menu_Bar": holding("Desktop.Menu_Item"),
  "Desktop.Menu_Item": holding("Desktop.Menu_Item"),
  "Desktop.Toolbar": holding("Desktop.Toolbar_Item"),
  "Desktop.Color_Picker": inspecting("value"),
  "Desktop.Combo_Box": inspecting("selectedItem"),
  "Desktop.Command": inspecting("shortcut", "disabled"),
  "Desktop.List": inspecting("count", "selectedIndex"),
  "Desktop.Tree": inspecting("selectedId"),
};
