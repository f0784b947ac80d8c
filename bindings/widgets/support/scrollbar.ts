import { Efl, type Eina } from "#generated/efl";
import { subscribeInternally } from "../../../lib/runtime/extend";
import { look } from "../../efl/appearance/look";
import { clamp } from "./clamp";
import type { Composite } from "./composite";
import { onDrag } from "./input";
import { CLEAR, drawSurface } from "./surfaces";

const BREADTH = 12;
const SHORTEST_THUMB = 32;

/** A thin bar that lies over one edge of a view. */
export class Scrollbar {
  readonly #thumb: Efl.Canvas.Image;
  readonly #track: Efl.Canvas.Rectangle;
  /** Along the bar. */
  #place = { start: 0, room: 0, thumb: 0, length: 0 };
  #isPointedAt = false;

  /** `onMove` gets the position that the user has dragged it to, from 0 to 1. */
  constructor(
    private readonly owner: Composite,
    private readonly axis: "x" | "y",
    onMove: (position: number) => void,
  ) {
    this.#thumb = owner.addPiece(new Efl.Canvas.Image(owner, { passEvents: true }));
    this.#track = owner.addPiece(new Efl.Canvas.Rectangle(owner, { color: CLEAR }));
    for (const event of ["pointer,in", "pointer,out"]) {
      subscribeInternally(this.#track, event, () => {
        this.#isPointedAt = event === "pointer,in";
        owner.groupChange();
      });
    }
    onDrag(this.#track, ({ position }) => {
      const { start, room, thumb, length } = this.#place;
      const within = position[axis] - thumb;
      const isOnThumb = within >= 0 && within < length;
      const grip = isOnThumb ? within : length / 2;
      const follow = (to: Eina.Position2D) => onMove(clamp((to[axis] - grip - start) / room, 0, 1));
      if (!isOnThumb) follow(position);
      return follow;
    });
  }

  /** `share` is how much of the content the view shows. With all of it, there is no bar. */
  place(view: Eina.Rect, position: number, share: number): void {
    const isVertical = this.axis === "y";
    const [start, whole] = isVertical ? [view.y, view.h] : [view.x, view.w];
    const length = Math.max(this.owner.scaled(SHORTEST_THUMB), Math.round(whole * share));
    const room = whole - length;
    const isNeeded = share < 1 && room > 0 && !Number.isNaN(position);
    this.#thumb.visible = this.#track.visible = isNeeded;
    if (!isNeeded) return;
    const thumb = start + Math.round(room * clamp(position, 0, 1));
    this.#place = { start, room, thumb, length };
    const breadth = this.owner.scaled(BREADTH);
    const edge = (isVertical ? view.x + view.w : view.y + view.h) - breadth;
    const rect = (from: number, along: number, inset: number): Eina.Rect => {
      const [across, wide] = [edge + inset, breadth - 2 * inset];
      return isVertical
        ? { x: across, y: from + inset, w: wide, h: along - 2 * inset }
        : { x: from + inset, y: across, w: along - 2 * inset, h: wide };
    };
    this.#track.geometry = rect(start, whole, 0);
    const fill = { ...look().palette.text, a: this.#isPointedAt ? 150 : 90 };
    const inset = this.owner.scaled(this.#isPointedAt ? 2 : 3);
    drawSurface(this.#thumb, rect(thumb, length, inset), { fill, radius: breadth });
    this.#thumb.raiseToTop();
    this.#track.raiseToTop();
  }
}
