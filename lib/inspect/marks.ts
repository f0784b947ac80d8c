/** What the inspector draws in the program's windows. */
import { Efl } from "#generated/efl";
import { pieces } from "../../bindings/efl/support/pieces";
import { windowOf } from "../../bindings/efl/window/overrides";
import { premultiplied, stateOf, subscribeInternally } from "../runtime/extend";
import { areaOf } from "./snapshot";

/** Just below the pointer that EFL draws where there is no window system. */
const TOP_LAYER = 32_700;
/** Not the accent, which would look like a focus ring, and vanish on a primary button. */
const COLOR = { r: 255, g: 0, b: 144, a: 255 };
const LINE = 2;
const TINT = 40;

/** A rectangle over all that the window shows, which is not part of the program. */
export function overlay(window: Efl.Ui.Win): Efl.Canvas.Rectangle {
  const properties = { layer: TOP_LAYER, color: "transparent", visible: true };
  const rectangle = new Efl.Canvas.Rectangle(window, properties);
  pieces.add(stateOf(rectangle)!);
  return rectangle;
}

/** A frame that follows one object. */
export class Outline {
  #target: Efl.Canvas.Object | undefined;
  #rectangles: Efl.Canvas.Rectangle[] = [];
  #subscriptions: (() => void)[] = [];

  /** Anything but a living canvas object removes it. */
  show(target: unknown): void {
    if (target !== this.#target) this.#attach(target);
    this.#place();
  }

  #attach(target: unknown): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    for (const rectangle of this.#rectangles.splice(0)) rectangle.delete();
    this.#target = undefined;
    if (!(target instanceof Efl.Canvas.Object) || target.deleted) return;
    const window = windowOf(target);
    if (!window) return;
    this.#target = target;
    this.#rectangles = Array.from({ length: 5 }, () => overlay(window));
    for (const rectangle of this.#rectangles) rectangle.passEvents = true;
    this.#subscriptions = [
      subscribeInternally(target, "position,changed", () => this.#place()),
      subscribeInternally(target, "size,changed", () => this.#place()),
      // Its window may be in the middle of deleting the rectangles.
      subscribeInternally(target, "invalidate", () =>
        queueMicrotask(() => this.#target === target && this.show(undefined)),
      ),
    ];
  }

  #place(): void {
    if (!this.#target || this.#target.deleted) return;
    const { x, y, w, h } = areaOf(this.#target);
    const [across, down] = [Math.max(w, LINE), Math.max(h, LINE)];
    const areas = [
      { x, y, w, h },
      { x, y, w: across, h: LINE },
      { x, y: y + down - LINE, w: across, h: LINE },
      { x, y, w: LINE, h: down },
      { x: x + across - LINE, y, w: LINE, h: down },
    ];
    // A tint over a whole window would only falsify its colours.
    const tint = premultiplied({ ...COLOR, a: this.#target instanceof Efl.Ui.Win ? 0 : TINT });
    this.#rectangles.forEach((rectangle, index) => {
      if (rectangle.deleted) return;
      rectangle.geometry = areas[index];
      rectangle.color = index === 0 ? tint : COLOR;
    });
  }
}
