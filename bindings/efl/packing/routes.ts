/** The ways in which EFL's containers hold a child. */
import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { isA } from "../support/classes";
import { attaching, type Route } from "./containment";

const packed: Route<Efl.Pack> = {
  holds: (pack, child) => pack.children!.includes(child),
  release(pack, child) {
    const isLinear = isA<Efl.PackLinear>(pack, "Efl.Pack_Linear");
    const index = isLinear ? pack.packIndexGet(child) : 0;
    pack.unpack(child);
    return isLinear ? () => pack.packAt(child, index) : undefined;
  },
};

const related: Route<Efl.Pack> = { ...packed, keepsOwn: true };

const content: Route<Efl.Content> = {
  holds: (holder, child) => holder.content === child,
  release: (holder) => void holder.contentUnset(),
  keepsOwn: true,
};

const member: Route<Efl.Canvas.Group, Efl.Canvas.Object> = {
  holds: (group, child) => group.groupMemberIs(child),
  release: (group, child) => group.groupMemberRemove(child),
  keepsOwn: true,
};

/** For a widget that notices by itself when another takes its child. */
const noticed: Route<Efl.Ui.Widget> = {
  holds: (widget, child) => Reflect.get(child, "widgetParent") === widget,
  release() {},
  keepsOwn: true,
};

function scrollerAround(child: object): object | null {
  const above = Reflect.get(child, "renderParent") as object | null;
  return above === null || isA(above, "Efl.Ui.Scroller") ? above : scrollerAround(above);
}

/** The child is the content of a scroller that the widget has made for it. */
const scrolled: Route<Efl.Content> = { ...content, holderOf: scrollerAround };

const buttonIcon: Route<Efl.Ui.Widget> = {
  ...noticed,
  childIn: ([, values]: [unknown, { icon?: unknown }?]) => values?.icon,
};

export const guards: Overrides = {
  "Efl.Canvas.Group": attaching(member, "groupMemberAdd"),
  "Efl.Content": attaching(content, "setContent"),
  "Efl.Pack": attaching(packed, "pack"),
  "Efl.Pack_Linear": attaching(packed, "packBegin", "packEnd", "packBefore", "packAfter", "packAt"),
  "Efl.Pack_Table": attaching(packed, "packTable"),
  "Efl.Ui.Alert_Popup": attaching(buttonIcon, "setButton"),
  "Efl.Ui.Navigation_Layout": attaching(noticed, "bar"),
  "Efl.Ui.Relative_Container": attaching(
    related,
    "setRelationLeft",
    "setRelationRight",
    "setRelationTop",
    "setRelationBottom",
  ),
  "Efl.Ui.Spotlight.Container": attaching(packed, "push"),
  "Efl.Ui.Widget": attaching(noticed, "setResizeObject"),
  "Efl.Ui.Widget_Scrollable_Content": attaching(scrolled, "setScrollableContent"),
};
