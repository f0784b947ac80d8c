import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { badArgument, badState, guarded, type Problem } from "../support/guarded";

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

/** A collection becomes the parent of its manager, and keeps a bare pointer to it. */
function userOf(manager: unknown): object | null {
  if (!isLive<Efl.Object>(manager, "Efl.Ui.Position_Manager.Entity")) return null;
  const parent = manager.parent as Efl.Ui.Collection | null;
  return parent && !parent.invalidating && parent.positionManager === manager ? parent : null;
}

const inUse = (manager: object) =>
  userOf(manager) !== null && badState("a collection uses it; give that another manager first");

const ownManager = guarded<object>({
  positionManager: (_, manager: unknown) =>
    userOf(manager) !== null && badArgument("a collection already uses this manager"),
});

export const guards: Overrides = {
  "Efl.Ui.Collection": [collection, ownManager],
  "Efl.Ui.Collection_View": ownManager,
  "Efl.Ui.Position_Manager.Entity": guarded({ "delete parent": inUse }),
};
