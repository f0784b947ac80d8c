/** Opens a window where the developer left the one that it takes the place of. */
import { isDeepStrictEqual as isSame } from "node:util";
import type { Efl, Eina } from "#generated/efl";

export interface Placement {
  /** What the code gave the window. When that changes, it counts again. */
  asked: { size: Eina.Size2D; position: Eina.Position2D };
  size?: Eina.Size2D;
  position?: Eina.Position2D;
}

/** A window manager's frame is at most this thick, and is there within this many milliseconds. */
const THICKEST_FRAME = 100;
const FRAMING_TIME = 5000;

const geometryOf = ({ size, position }: Efl.Ui.Win): Placement["asked"] => ({ size, position });

/** X11 reports where a window's inside is, but takes a move to mean its frame. */
function moveInside(window: Efl.Ui.Win, { x, y }: Eina.Position2D): void {
  window.position = { x, y };
  let deadline = performance.now() + FRAMING_TIME;
  window.on("position,changed", (shown) => {
    const [left, top] = [shown.x - x, shown.y - y];
    if ((left === 0 && top === 0) || performance.now() > deadline) return;
    deadline = 0;
    if (Math.min(left, top) < 0 || Math.max(left, top) > THICKEST_FRAME) return;
    setImmediate(() => window.deleted || (window.position = { x: x - left, y: y - top }));
  });
}

/** Undefined if the code and the content account for the size. */
function chosenSize(window: Efl.Ui.Win, asked: Eina.Size2D): Eina.Size2D | undefined {
  const { size, hintSizeCombinedMin: least, hintSizeCombinedMax: most } = window;
  const isNatural = (side: "w" | "h"): boolean => {
    const limit = most[side] > 0 ? most[side] : Infinity;
    return size[side] === Math.max(least[side], Math.min(asked[side], limit));
  };
  return isNatural("w") && isNatural("h") ? undefined : size;
}

export class Placements {
  private readonly known: Map<string, Placement>;
  private readonly keys = new Map<Efl.Ui.Win, string>();

  constructor(
    earlier: [string, Placement][],
    private readonly listener: (key: string, placement: Placement) => void,
  ) {
    this.known = new Map(earlier);
  }

  /** Call this when the code has set the window up, before its first frame. */
  follow(window: Efl.Ui.Win): void {
    const key = this.keyFor(window);
    this.keys.set(window, key);
    window.on("invalidate", () => this.keys.delete(window));
    const { size, position } = this.ask(key, geometryOf(window));
    if (size) window.size = size;
    if (position) moveInside(window, position);

    const remember = (change: Partial<Placement>): void => {
      if (this.keys.has(window) && !window.fullscreen) this.set(key, change);
    };
    window.on("position,changed", ({ x, y }) => remember({ position: { x, y } }));
    window.on("size,changed", () =>
      remember({ size: chosenSize(window, this.known.get(key)!.asked.size) }),
    );
  }

  /** Runs an update. What it does to an open window is what the code asks for from now on. */
  during(update: () => void): void {
    const before = [...this.keys].map(([window, key]) => ({ window, key, ...geometryOf(window) }));
    update();
    for (const { window, key, ...old } of before.filter(({ window }) => !window.deleted)) {
      const now = geometryOf(window);
      const { asked } = this.known.get(key)!;
      this.ask(key, {
        size: isSame(now.size, old.size) ? asked.size : now.size,
        position: isSame(now.position, old.position) ? asked.position : now.position,
      });
    }
  }

  /** The first window is known whatever its title, which often names a document. */
  private keyFor(window: Efl.Ui.Win): string {
    const taken = new Set(this.keys.values());
    if (taken.size === 0) return "first";
    let number = 1;
    while (taken.has(`${number} ${window.text}`)) number++;
    return `${number} ${window.text}`;
  }

  private ask(key: string, asked: Placement["asked"]): Placement {
    const old = this.known.get(key);
    return this.set(key, {
      asked,
      size: isSame(old?.asked.size, asked.size) ? old?.size : undefined,
      position: isSame(old?.asked.position, asked.position) ? old?.position : undefined,
    });
  }

  private set(key: string, change: Partial<Placement>): Placement {
    const placement = { ...this.known.get(key)!, ...change };
    this.known.set(key, placement);
    this.listener(key, placement);
    return placement;
  }
}
