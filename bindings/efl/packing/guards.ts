/** EFL follows its trees without looking for a cycle, until the stack is used up. */
import { stateOf, type Overrides, type State } from "../../../lib/runtime/extend";
import { ANOTHER_WINDOW, isEflsOwn } from "../object/ownership";
import { isLive, isOf } from "../support/classes";
import { badArgument, guarded, type Problem } from "../support/guarded";
import { ask, native } from "./native";

const MISFITS = [
  false,
  badArgument("an object cannot be put inside itself"),
  badArgument("a window cannot be put inside another object"),
  badArgument(ANOTHER_WINDOW),
] as const;

function encloses(outer: State | undefined, inner: State): boolean {
  return outer?.handle ? ask(native.encloses, outer, inner) : false;
}

function asChild(container: object, given: unknown): Problem | false {
  const child = stateOf(given);
  if (!child?.handle) return false;
  const misfit = MISFITS[ask(native.misfit, child, stateOf(container)!)];
  if (misfit) return misfit;
  const isOwn = isEflsOwn(child) && isOf(child, "Efl.Canvas.Object");
  return isOwn && badArgument("EFL made this object for its own use");
}

const taking = (...members: string[]) => guarded({ [members.join(" ")]: asChild });

export const guards: Overrides = {
  "Efl.Canvas.Group": taking("groupMemberAdd"),
  "Efl.Canvas.Vg.Node": guarded({
    "stackAbove stackBelow": (self: object, other: unknown) =>
      other === self && badArgument("a node cannot be stacked against itself"),
  }),
  "Efl.Content": taking("setContent"),
  "Efl.Gfx.Filter": guarded({
    setFilterSource: (self: object, _name: string, source: unknown) =>
      encloses(stateOf(source), stateOf(self)!) &&
      badArgument("a filter's source cannot show the filtered object"),
  }),
  "Efl.Pack": guarded({
    pack: asChild,
    children: (self: object, children: unknown) =>
      Array.isArray(children) &&
      (children.map((child) => asChild(self, child)).find(Boolean) ?? false),
  }),
  "Efl.Pack_Linear": taking("packBegin", "packEnd", "packBefore", "packAfter", "packAt"),
  "Efl.Pack_Table": taking("packTable"),
  "Efl.Ui.Alert_Popup": guarded({
    setButton: (self: object, _type: unknown, values?: { icon?: unknown }) =>
      asChild(self, values?.icon),
  }),
  "Efl.Ui.Navigation_Layout": taking("bar"),
  "Efl.Ui.Relative_Container": taking(
    "setRelationLeft",
    "setRelationRight",
    "setRelationTop",
    "setRelationBottom",
  ),
  "Efl.Ui.Spotlight.Container": taking("push"),
  "Efl.Ui.Widget": guarded({
    "setResizeObject widgetSubObjectAdd": asChild,
    widgetParent: (self: object, parent: unknown) =>
      isLive<object>(parent, "Efl.Ui.Widget") && asChild(parent, self),
  }),
  "Efl.Ui.Widget_Scrollable_Content": taking("setScrollableContent"),
};
