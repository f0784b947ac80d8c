/** Calls that would tie a tree into a cycle, or cut a child out of a tree that it is not in. */
import type { Efl } from "#generated/efl";
import { stateOf, type Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";
import { childProblem } from "./containment";
import { isDrawnThrough } from "./native";

export const guards: Overrides = {
  "Efl.Canvas.Group": guarded<Efl.Canvas.Group>({
    // EFL would unlink it from this group's list although it is in another's.
    groupMemberRemove: (group, given: unknown) =>
      isLive<Efl.Canvas.Object>(given, "Efl.Canvas.Object") &&
      !group.groupMemberIs(given) &&
      badArgument("the object is not a member of this group"),
  }),
  "Efl.Canvas.Vg.Node": guarded({
    "stackAbove stackBelow": (self: object, other: unknown) =>
      other === self && badArgument("a node cannot be stacked against itself"),
  }),
  "Efl.Gfx.Filter": guarded({
    setFilterSource: (self: object, _name: string, source: unknown) =>
      isDrawnThrough(stateOf(self)!, stateOf(source)) &&
      badArgument("a filter's source cannot show the filtered object"),
  }),
  "Efl.Pack": guarded({
    children: (self: object, children: unknown) =>
      Array.isArray(children) &&
      (children.map((child) => childProblem(self, child)).find(Boolean) ?? false),
  }),
  "Efl.Ui.Widget": guarded({
    widgetSubObjectAdd: childProblem,
    widgetParent: (self: object, parent: unknown) =>
      isLive<object>(parent, "Efl.Ui.Widget") && childProblem(parent, self),
  }),
};
