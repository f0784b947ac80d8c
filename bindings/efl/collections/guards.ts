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

export const guards: Overrides = {
  "Efl.Ui.Collection": collection,
};
