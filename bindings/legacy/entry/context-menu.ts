/**
 * An open menu points to C's list of items, which clearing would free under it. So the items wait
 * here, and C gets them just before it opens a menu.
 */
import type { Elm } from "#generated/legacy";
import {
  integer,
  LAST_PRIORITY,
  nullable,
  receiver,
  retain,
  string,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { checkFunction } from "../support/checks";
import { toOneLine } from "../support/text";

type Item = Parameters<Elm.Entry["contextMenuItemAdd"]>;

class Menu {
  items: Item[] = [];
  shown: Item[] = [];
  /** C keeps each function for as long as the entry lives, so a position's function is reused. */
  readonly relays: (() => void)[] = [];
}

const iconTypes = integer(0, 2);

function contextMenuOverride(Generated: Base<Elm.Entry>): Layer {
  const generated = Generated.prototype as Elm.Entry;

  function fill(entry: Elm.Entry, menu: Menu): void {
    generated.contextMenuClear.call(entry);
    menu.shown = [...menu.items];
    for (const [index, [label, iconFile, iconType]] of menu.shown.entries()) {
      menu.relays[index] ??= () => menu.shown[index][3]();
      generated.contextMenuItemAdd.call(entry, label, iconFile, iconType, menu.relays[index]);
    }
  }

  function menuOf(entry: Elm.Entry, member: string): Menu {
    const self = receiver(entry, member);
    const known = self.retained?.get(Menu) as Menu | undefined;
    if (known) return known;
    const menu = new Menu();
    retain(self, Menu, menu);
    subscribeInternally(entry, "context,open", () => fill(entry, menu), LAST_PRIORITY);
    return menu;
  }

  return class extends Generated {
    override contextMenuItemAdd(...[label, iconFile, iconType, onSelect]: Item): void {
      const member = "contextMenuItemAdd";
      const self = receiver(this, member);
      string.check(label, self, `${member}: label`);
      nullable(string).check(iconFile ?? null, self, `${member}: iconFile`);
      iconTypes.check(iconType, self, `${member}: iconType`);
      checkFunction(this, member, onSelect, "onSelect");
      menuOf(this, member).items.push([toOneLine(label), iconFile, iconType, onSelect]);
    }

    override contextMenuClear(): void {
      menuOf(this, "contextMenuClear").items = [];
    }
  };
}

export const overrides: Overrides = {
  "Elm.Entry": contextMenuOverride,
};
