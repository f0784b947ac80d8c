import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { leadsTo } from "../support/chains";
import { isLive } from "../support/classes";
import { badArgument, badState, guarded, type Problem } from "../support/guarded";
import { serves, unshared } from "../support/helpers";

/** A list crashes when it is asked where an item is, and none has a size yet. */
function sizeProblem(item: unknown): Problem | false {
  if (!isLive<Efl.Ui.Item>(item, "Efl.Ui.Item")) return false;
  const hasSize = ({ w, h } = item.hintSizeCombinedMin): boolean => w > 0 && h > 0;
  if (!hasSize()) item.groupCalculate();
  return !hasSize() && badState("the item has no size");
}

const collection = guarded<Efl.Ui.Collection>({
  "itemScroll itemScrollAlign": (self, item: unknown) =>
    isLive<Efl.Ui.Item>(item, "Efl.Ui.Item") && item.container !== self
      ? badArgument("the item is not in this collection")
      : sizeProblem(item),
  "managerFocus redirect setupOnFirstTouch move requestMove": (self) =>
    self.contentCount() > 0 && sizeProblem(self.packContentGet(0)),
});

const manager = guarded<Efl.Object>({
  "delete parent": (self, parent: unknown) =>
    parent !== self.parent &&
    serves(self, "positionManager") &&
    badState("a collection uses it; give that another manager first"),
});

const ownManager = guarded({ positionManager: unshared("positionManager") });

const containerOf = (item: unknown): unknown =>
  isLive<Efl.Ui.Item>(item, "Efl.Ui.Item") ? item.container : null;

function isPacked(item: Efl.Ui.Item): boolean {
  const { container } = item;
  return isLive<Efl.Pack>(container, "Efl.Pack") && container.children!.includes(item);
}

// A group passes its calls on to its container.
const item = guarded<Efl.Ui.Item>({
  container: (self, container: unknown) =>
    leadsTo(container, self, containerOf)
      ? badArgument("an item cannot contain itself")
      : container !== self.container &&
        isPacked(self) &&
        badState("the item is packed; pack it into the other container instead"),
});

export const guards: Overrides = {
  "Efl.Ui.Collection": [collection, ownManager],
  "Efl.Ui.Collection_View": ownManager,
  "Efl.Ui.Item": item,
  "Efl.Ui.Position_Manager.Entity": manager,
};
