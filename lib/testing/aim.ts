/** Finds where on its window a target can be seen. */
import { inspect } from "node:util";
import { Efl, type Eina } from "#generated/efl";
import { checkNumber } from "../arguments";
import { withCode } from "../runtime/extend";
import { native } from "./native";
import { pathTo, treeOf } from "./tree";
import { drawn, repeat } from "./wait";
import { handleOf, render, checkTarget, type Target } from "./windows";

export interface Aim extends Eina.Position2D {
  window: Efl.Ui.Win;
}

export const COORDINATES = [-32768, 32767] as const;
const LONGEST_CLOSING = 750;

export function unreachable(caller: string, target: Target, reason: string): Error {
  return withCode(new Error(`${caller}: ${inspect(target)} ${reason}`), "ERR_EFL_UNREACHABLE");
}

function intersection(a: Eina.Rect, b: Eina.Rect): Eina.Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return { x, y, w: Math.min(a.x + a.w, b.x + b.w) - x, h: Math.min(a.y + a.h, b.y + b.h) - y };
}

const isEmpty = ({ w, h }: Eina.Rect) => w <= 0 || h <= 0;

/** In the canvas's coordinates. A window's own geometry is on the screen. */
function areaOf(target: Target): Eina.Rect {
  return target instanceof Efl.Ui.Win ? { x: 0, y: 0, ...target.size } : target.geometry;
}

/** From the window down to `target`, which must not be hidden. */
function lineageOf(caller: string, target: Target, window: Efl.Ui.Win): Target[] {
  const path = pathTo(target, treeOf(window));
  if (!(path.at(-1)?.shown ?? target.visible)) throw unreachable(caller, target, "is hidden");
  return path.map(({ object }) => object);
}

function scrollIntoView(lineage: Target[], window: Efl.Ui.Win): void {
  const target = lineage.at(-1)!;
  for (let depth = lineage.length - 2; depth > 0; depth--) {
    const [outer, inner] = lineage.slice(depth);
    if (!(outer instanceof Efl.Ui.Scrollable)) continue;
    const { viewportGeometry: view, contentPos } = outer;
    const area = areaOf(target);
    if (inner.visible && !isEmpty(intersection(area, view))) continue;
    // An item has no place until its list shows it.
    if (outer instanceof Efl.Ui.Collection && inner instanceof Efl.Ui.Item) {
      outer.itemScroll(inner, false);
    } else {
      const [x, y] = [area.x - view.x + contentPos.x, area.y - view.y + contentPos.y];
      outer.scroll({ ...area, x, y }, false);
    }
    render(window);
  }
}

/** What is left of `target` inside its window and its scrollers. */
export function seenAreaOf(
  caller: string,
  target: Target,
  window: Efl.Ui.Win,
  lineage = lineageOf(caller, target, window),
): Eina.Rect {
  const area = areaOf(target);
  if (isEmpty(area)) throw unreachable(caller, target, "has no size");
  const seen = lineage
    .slice(0, -1)
    .flatMap((outer) => (outer instanceof Efl.Ui.Scrollable ? outer.viewportGeometry : []))
    .reduce(intersection, intersection(area, areaOf(window)));
  if (isEmpty(seen) || !target.visible) throw unreachable(caller, target, "is out of view");
  return seen;
}

function pointOn(caller: string, target: Target, position?: Eina.Position2D): Aim {
  const window = checkTarget(caller, target);
  const lineage = lineageOf(caller, target, window);
  scrollIntoView(lineage, window);
  const { x, y, w, h } = seenAreaOf(caller, target, window, lineage);
  if (position === undefined) return { window, x: x + (w >> 1), y: y + (h >> 1) };
  const corner = areaOf(target);
  return {
    window,
    x: corner.x + checkNumber(caller, "position.x", position?.x, COORDINATES),
    y: corner.y + checkNumber(caller, "position.y", position?.y, COORDINATES),
  };
}

/** A theme fades an object in through its clipper, and holds clicks back until it has. */
function isFadingIn(object: Target): boolean {
  const clipper = object.deleted ? null : object.clipper;
  return clipper !== null && (!clipper.visible || clipper.color.a < 255 || isFadingIn(clipper));
}

/** Where the pointer goes for `target`, which is scrolled into view if need be. */
export async function aimAt(
  caller: string,
  target: Target,
  position?: Eina.Position2D,
): Promise<Aim> {
  checkTarget(caller, target);
  await drawn();
  const aim = pointOn(caller, target, position);
  const { window, x, y } = aim;
  // A drop-down that has closed goes on taking clicks, unseen, for as long as a hand would need.
  const isClear = () =>
    !native.isOverlaid(handleOf(window), handleOf(target), x, y) &&
    (!isFadingIn(target) || native.reaches(handleOf(window), handleOf(target), x, y));
  if (target === window || isClear()) return aim;
  await repeat(isClear, LONGEST_CLOSING);
  return pointOn(caller, target, position);
}
