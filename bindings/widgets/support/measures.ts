/** How large a child of a row, a column or a list would like to be, and how small it can be. */
import { Efl, type Eina } from "#generated/efl";
import { stateOf, type State } from "../../../lib/runtime/extend";
import { look } from "../../efl/appearance/look";
import { native } from "../../efl/appearance/native";
import { isOf } from "../../efl/support/classes";

export interface Extent {
  least: number;
  natural: number;
}

export interface Measure {
  widths(): Extent;
  heights(width: number): Extent;
  /** Called when it has been given its width. In a row, text ends in an ellipsis and does not wrap. */
  fit?(width: number): void;
  /** A row does not stretch it. */
  isOneLine?: boolean;
}

export type Container = Efl.Canvas.Group & { childChanged(): void };

type Child = Efl.Canvas.Object;

/** Text can shrink to this width, and a scrolling view without `grow` has this length. */
export const SHORT_LENGTH = 120;

const CONTROLS = ["Button", "Check", "Range_Display", "Image"].map((name) => `Efl.Ui.${name}`);
const VIEWS = ["Efl.Ui.Scrollable", "Desktop.List", "Desktop.Tree"];

/** For the widgets that know more of their size than EFL's hints can say. */
export const measures = new WeakMap<State, (isInRow: boolean) => Measure>();
const containers = new WeakMap<State, Container>();

export const exactly = (length: number): Extent => ({ least: length, natural: length });

/** The row, column or list that has measured the widget, if the widget is still in it. */
function containerOf(widget: object): Container | undefined {
  const container = containers.get(stateOf(widget)!);
  return container?.deleted === false && container.groupMemberIs(widget as Child)
    ? container
    : undefined;
}

/** Tells the container around the widget that its measure has changed. */
export const remeasure = (widget: object): void => containerOf(widget)?.childChanged();

/** A widget learns its least size only when Evas lays it out, which may come after its container. */
function settle(group: Efl.Canvas.Group): void {
  if (!group.groupNeedRecalculate) return;
  if (group instanceof Efl.Pack) {
    for (const child of group) if (child instanceof Efl.Canvas.Group) settle(child);
  }
  group.groupCalculate();
}

function fromHints(child: Child, state: State): Measure {
  if (child instanceof Efl.Canvas.Group) settle(child);
  const { w, h } = child.hintSizeCombinedMin;
  const isAny = (names: string[]): boolean => names.some((name) => isOf(state, name));
  const short = Math.round(SHORT_LENGTH * native.elementaryScale());
  const isView = isAny(VIEWS) && !isOf(state, "Efl.Ui.Textbox");
  const extent = (least: number): Extent => ({
    least,
    natural: Math.max(least, isView ? short : 0),
  });
  // Only the designed theme can end these texts in an ellipsis.
  const yields = look().isDesigned && isAny(CONTROLS.slice(0, 2));
  return {
    widths: () => (yields ? { least: Math.min(w, short), natural: w } : extent(w)),
    heights: () => extent(h),
    isOneLine: isAny([...CONTROLS, "Desktop.Combo_Box"]),
  };
}

/** The child's measure, within its `hintSizeMin` and `hintSizeMax`. */
export function measureOf(child: Child, container: Container, isInRow: boolean): Measure {
  const state = stateOf(child)!;
  containers.set(state, container);
  const own = measures.get(state)?.(isInRow) ?? fromHints(child, state);
  const [min, max] = [child.hintSizeMin, child.hintSizeMax];
  if (min.w <= 0 && min.h <= 0 && max.w < 0 && max.h < 0) return own;
  const within = ({ least, natural }: Extent, from: number, to: number): Extent => {
    const held = (length: number): number => Math.max(from, to < 0 ? length : Math.min(to, length));
    return { least: held(least), natural: held(natural) };
  };
  return {
    ...own,
    widths: () => within(own.widths(), min.w, max.w),
    heights: (width) => within(own.heights(width), min.h, max.h),
  };
}

/** Tells EFL's own containers, and the window, how small the widget can be at its present width. */
export function publishLeastSize(widget: Efl.Canvas.Object, measure: Measure, width: number): void {
  if (containerOf(widget)) return;
  const { least, natural } = measure.widths();
  // At first EFL gives it its least width, at which its text would make the window very high.
  const h = measure.heights(width <= Math.max(1, least) ? natural : width).least;
  const before = widget.hintSizeRestrictedMin;
  if (before.w !== least || before.h !== h)
    Reflect.set(widget, "hintSizeRestrictedMin", { w: least, h });
}

/** A box asks for a new layout whenever its size is set, even to what it is. */
export function moveTo(child: Child, area: Eina.Rect): void {
  const { x, y, w, h } = child.geometry;
  if (w !== area.w || h !== area.h) child.geometry = area;
  else if (x !== area.x || y !== area.y) child.position = area;
  // Evas shows what is made during a layout only in some later frame.
  if (!child.deleted && !child.visible) child.visible = true;
}
