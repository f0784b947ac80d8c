/** EFL moves a group's header alone, and then takes whatever follows it for the group's items. */
import type { Efl } from "#generated/efl";
import {
  stateOf,
  uninterrupted,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { badState, guarded } from "../support/guarded";
import { wrapping, type Member } from "../support/members";

export const PACKING = ["pack", "packBegin", "packEnd", "packBefore", "packAfter", "packAt"];

/** The collection that has each group's items. They stay there when the group is unpacked. */
const homes = new WeakMap<State, Efl.Ui.Collection>();
const homeOf = (group: unknown): Efl.Ui.Collection | undefined => homes.get(stateOf(group)!);

function itemsOf(group: Efl.Ui.GroupItem): Efl.Ui.Item[] {
  const home = homeOf(group);
  if (!home || home.deleted || group.deleted) return [];
  return (home.children as Efl.Ui.Item[]).filter(
    (item) => stateOf(item.itemParent) === stateOf(group),
  );
}

function takingItemsAlong(member: Member): Member {
  return function pack(...args: unknown[]) {
    const group = args[0] as Efl.Ui.GroupItem;
    const items = itemsOf(group);
    if (items.length === 0) return member.apply(this, args);
    return uninterrupted(() => {
      for (const item of items) homeOf(group)!.unpack(item);
      try {
        return member.apply(this, args);
      } finally {
        if (group.container) items.forEach((item, index) => group.packAt(item, index));
      }
    });
  };
}

function notingHome(member: Member): Member {
  return function pack(...args: unknown[]) {
    const result = member.apply(this, args);
    const group = this as Efl.Ui.GroupItem;
    if (result && !group.deleted) homes.set(stateOf(group)!, group.container as Efl.Ui.Collection);
    return result;
  };
}

/** EFL refuses these for an unpacked group, whose items could then not leave it. */
function looseGroup(Generated: Base<Efl.Ui.GroupItem>): Layer {
  return class extends Generated {
    override contentIterate(): IterableIterator<Efl.Gfx.Entity> {
      return this.container ? super.contentIterate() : itemsOf(this).values();
    }

    override packIndexGet(item: Efl.Gfx.Entity): number {
      return this.container ? super.packIndexGet(item) : this.children!.indexOf(item);
    }

    // EFL's own walks the list that each item leaves, and would pass over every other one.
    override unpackAll(): boolean {
      return uninterrupted(() => this.children!.every((item) => this.unpack(item)));
    }

    override unpack(item: Efl.Gfx.Entity): boolean {
      const isLeft = !this.container && this.children!.includes(item);
      return isLeft ? homeOf(this)!.unpack(item) : super.unpack(item);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Collection": wrapping(PACKING, takingItemsAlong),
  "Efl.Ui.Group_Item": [
    looseGroup,
    wrapping(PACKING, (member) => notingHome(takingItemsAlong(member))),
  ],
};

export const guards: Overrides = {
  // A container that was assigned by hand stays set when it is deleted.
  "Efl.Ui.Group_Item": guarded<Efl.Ui.GroupItem>({
    "pack packBegin packEnd packBefore packAfter packAt": (group: Efl.Ui.GroupItem) =>
      group.container?.deleted === true && badState("the group's container has been deleted"),
  }),
};
