import {
  argumentOutOfRange,
  checkBoolean,
  checkOptions,
  wrongArgument,
} from "../../../lib/arguments";
import { checkRect, checkSize, type Rect, type Size } from "./geometry";
import { live, native, type Handle } from "./native";

/** Eina computes areas in 32 bits. */
const MAX_PIXELS = 2 ** 29;

/**
 * A set of pixels inside a fixed area, kept as rectangles that do not overlap. Iterating gives
 * those rectangles.
 */
export class Tiler implements Iterable<Rect>, Disposable {
  #handle: Handle<"tiler"> | null;
  readonly #size: Size;
  #tileSize: Size;
  #strict: boolean;

  /** @param size - The area, of at most 2^29 pixels. Whatever lies outside it is cut off. */
  constructor(size: Size, options: { tileSize?: Size; strict?: boolean } = {}) {
    const caller = "Eina.Tiler";
    const { w, h } = (this.#size = checkSize(caller, "size", size));
    if (w * h > MAX_PIXELS) throw argumentOutOfRange(caller, "size", "at most 2^29 pixels", size);
    checkOptions(caller, options, ["tileSize", "strict"]);
    const { tileSize = { w: 32, h: 32 }, strict = false } = options;
    this.#tileSize = checkSize(caller, "tileSize", tileSize);
    this.#strict = checkBoolean(caller, "strict", strict);
    this.#handle = native.newTiler(w, h);
  }

  /** The size of the area. */
  get size(): Size {
    this.#live();
    return { ...this.#size };
  }

  /** The grid that a {@link strict} tiler follows; 32 by 32 at first. */
  get tileSize(): Size {
    this.#live();
    return { ...this.#tileSize };
  }

  set tileSize(size: Size) {
    this.#live();
    this.#tileSize = checkSize("Eina.Tiler.tileSize", "value", size);
  }

  /** Whether iterating gives whole tiles: each tile that holds a pixel of the set. */
  get strict(): boolean {
    this.#live();
    return this.#strict;
  }

  set strict(strict: boolean) {
    this.#live();
    this.#strict = checkBoolean("Eina.Tiler.strict", "value", strict);
  }

  /** Whether the set holds no pixel. */
  get empty(): boolean {
    return native.isTilerEmpty(this.#live());
  }

  /** Whether {@link delete} has been called. */
  get deleted(): boolean {
    return this.#handle === null;
  }

  /** Adds the pixels of a rectangle. */
  add(rect: Rect): this {
    return this.#apply("addRect", [checkRect("Eina.Tiler.add", "rect", rect)]);
  }

  /** Removes the pixels of a rectangle. */
  remove(rect: Rect): this {
    return this.#apply("removeRect", [checkRect("Eina.Tiler.remove", "rect", rect)]);
  }

  /** Removes every pixel. */
  clear(): this {
    native.clearTiler(this.#live());
    return this;
  }

  /** Adds the pixels of another tiler to this one. */
  union(other: Tiler): this {
    return this.#apply("addRect", Tiler.#rectsOf(other, "union"));
  }

  /** Removes the pixels of another tiler from this one. */
  subtract(other: Tiler): this {
    return this.#apply("removeRect", Tiler.#rectsOf(other, "subtract"));
  }

  /** A new tiler, with the size and options of this one, that holds the pixels common to both. */
  intersection(other: Tiler): Tiler {
    // eina_tiler_intersection skips pairs of rectangles, so this takes A - (A - B).
    const theirs = Tiler.#rectsOf(other, "intersection");
    const ours = this.#rects();
    const result = new Tiler(this.#size, { tileSize: this.#tileSize, strict: this.#strict });
    const onlyOurs = result.#apply("addRect", ours).#apply("removeRect", theirs).#rects();
    return result.#apply("addRect", ours).#apply("removeRect", onlyOurs);
  }

  /** The rectangles as they are now; a loop may change the tiler. */
  [Symbol.iterator](): IterableIterator<Rect> {
    const rects = this.#rects();
    if (!this.#strict) return rects.values();
    // eina_tiler_strict_set takes effect only after a removal, and then for good.
    const tiles = new Tiler(this.#size);
    const wholeTiles = rects.map((rect) => growToGrid(rect, this.#tileSize));
    const merged = tiles.#apply("addRect", wholeTiles).#rects();
    tiles.delete();
    return merged.values();
  }

  /** Frees the C tiler now. A second call does nothing. */
  delete(): void {
    if (this.#handle) native.releaseTiler(this.#handle);
    this.#handle = null;
  }

  [Symbol.dispose](): void {
    this.delete();
  }

  #live(): Handle<"tiler"> {
    return live(this.#handle, "Eina.Tiler");
  }

  #apply(change: "addRect" | "removeRect", rects: Rect[]): this {
    const handle = this.#live();
    for (const { x, y, w, h } of rects) {
      // Eina's own clipping overflows on large numbers.
      const [left, right] = [Math.max(x, 0), Math.min(x + w, this.#size.w)];
      const [top, bottom] = [Math.max(y, 0), Math.min(y + h, this.#size.h)];
      if (left < right && top < bottom)
        native[change](handle, left, top, right - left, bottom - top);
    }
    return this;
  }

  #rects(): Rect[] {
    const numbers = native.readRects(this.#live());
    return Array.from({ length: numbers.length / 4 }, (_, index) => {
      const [x = 0, y = 0, w = 0, h = 0] = numbers.subarray(index * 4, index * 4 + 4);
      return { x, y, w, h };
    });
  }

  static #rectsOf(other: unknown, method: string): Rect[] {
    if (typeof other === "object" && other !== null && #handle in other) return other.#rects();
    throw wrongArgument(`Eina.Tiler.${method}`, "other", "an Eina.Tiler", other);
  }
}

function growToGrid(rect: Rect, tile: Size): Rect {
  const x = rect.x - (rect.x % tile.w);
  const y = rect.y - (rect.y % tile.h);
  const right = Math.ceil((rect.x + rect.w) / tile.w) * tile.w;
  const bottom = Math.ceil((rect.y + rect.h) / tile.h) * tile.h;
  return { x, y, w: right - x, h: bottom - y };
}
