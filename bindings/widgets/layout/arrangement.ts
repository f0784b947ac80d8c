/** One pass over the children of a row or column: what they need, and where they go. */
import type { Efl, Eina } from "#generated/efl";
import { stateOf } from "../../../lib/runtime/extend";
import { growOf } from "../../efl/packing/grow";
import {
  exactly,
  measureOf,
  moveTo,
  type Container,
  type Extent,
  type Measure,
} from "../support/measures";
import { distribute, type Claim } from "./distribute";

/** Where the children lie across a row or column. */
export type Align = "stretch" | "start" | "center" | "end";
/** Where they lie along it, when none grows. */
export type Justify = "start" | "center" | "end" | "space-between";

export interface Sides {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** In pixels. */
export interface Settings {
  isRow: boolean;
  width: number | null;
  height: number | null;
  gap: number;
  padding: Sides;
  align: Align;
  justify: Justify;
}

interface Item {
  child: Efl.Canvas.Object;
  measure: Measure;
  grow: number;
  most: Eina.Size2D;
  margin: { l: number; r: number; t: number; b: number };
}

const SHARE_BEFORE = { stretch: 0.5, start: 0, center: 0.5, end: 1, "space-between": 0 };
const plus = ({ least, natural }: Extent, more: number): Extent => ({
  least: least + more,
  natural: natural + more,
});

const claimOf = ({ least, natural }: Extent, grow: number, most: number): Claim => ({
  least,
  natural,
  grow,
  most,
});

function joined(extents: Extent[], join: (one: number, other: number) => number): Extent {
  const of = (key: keyof Extent): number => extents.reduce((all, one) => join(all, one[key]), 0);
  return { least: of("least"), natural: of("natural") };
}

export class Arrangement implements Measure {
  readonly #items: Item[];
  #widths: Extent | undefined;
  #last: { width: number; heights: Extent } | undefined;

  constructor(
    container: Container,
    children: readonly Efl.Canvas.Object[],
    private readonly settings: Settings,
  ) {
    this.#items = children.map((child) => {
      const measure = measureOf(child, container, settings.isRow);
      const { hintSizeMax: max, hintMargin: margin } = child;
      const most = { w: max.w < 0 ? Infinity : max.w, h: max.h < 0 ? Infinity : max.h };
      return { child, measure, grow: growOf(stateOf(child)!), most, margin };
    });
  }

  widths(): Extent {
    const { isRow, padding, width } = this.settings;
    if (width !== null) return exactly(width);
    if (this.#widths) return this.#widths;
    const extents = this.#items.map(({ measure, margin }) =>
      plus(measure.widths(), margin.l + margin.r),
    );
    return (this.#widths = plus(this.#combined(extents, isRow), padding.left + padding.right));
  }

  heights(width: number): Extent {
    const { isRow, padding, height } = this.settings;
    if (height !== null) return exactly(height);
    if (this.#last?.width === width) return this.#last.heights;
    const extents = this.#widthsIn(width).map((given, at) => {
      const { measure, margin } = this.#items[at];
      return plus(measure.heights(given), margin.t + margin.b);
    });
    const heights = plus(this.#combined(extents, !isRow), padding.top + padding.bottom);
    this.#last = { width, heights };
    return heights;
  }

  place(area: Eina.Rect, isMirrored: boolean): void {
    const { isRow, gap, padding, align, justify } = this.settings;
    const items = this.#items;
    const room = {
      w: area.w - padding.left - padding.right,
      h: area.h - padding.top - padding.bottom,
    };
    const widths = this.#widthsIn(area.w);
    const heights = this.#heightsIn(room.h, widths);
    const outer = items.map(({ margin }, at) => ({
      w: widths[at] + margin.l + margin.r,
      h: heights[at] + margin.t + margin.b,
    }));
    const [along, across] = isRow ? (["w", "h"] as const) : (["h", "w"] as const);
    const used = outer.reduce((sum, size) => sum + size[along], this.#gaps());
    const spare = Math.max(0, room[along] - used);
    const step = gap + (justify === "space-between" ? spare / Math.max(1, items.length - 1) : 0);
    let at = spare * SHARE_BEFORE[justify];
    items.forEach(({ child, measure, margin }, index) => {
      const share = align === "stretch" && !isRow ? 0 : SHARE_BEFORE[align];
      const aside = Math.max(0, room[across] - outer[index][across]) * share;
      const x = padding.left + margin.l + Math.round(isRow ? at : aside);
      const y = padding.top + margin.t + Math.round(isRow ? aside : at);
      const [w, h] = [widths[index], heights[index]];
      at += outer[index][along] + step;
      // A listener of an earlier child may have deleted it.
      if (child.deleted) return;
      measure.fit?.(w);
      moveTo(child, { x: area.x + (isMirrored ? area.w - x - w : x), y: area.y + y, w, h });
    });
  }

  #gaps(): number {
    return this.settings.gap * Math.max(0, this.#items.length - 1);
  }

  #combined(extents: Extent[], isAlong: boolean): Extent {
    if (!isAlong) return joined(extents, Math.max);
    return plus(
      joined(extents, (one, other) => one + other),
      this.#gaps(),
    );
  }

  #widthsIn(width: number): number[] {
    const { isRow, padding, align } = this.settings;
    const room = width - padding.left - padding.right;
    if (isRow) {
      const taken = this.#items.reduce(
        (sum, { margin }) => sum + margin.l + margin.r,
        this.#gaps(),
      );
      const claims = this.#items.map(({ measure, grow, most }) =>
        claimOf(measure.widths(), grow, most.w),
      );
      return distribute(room - taken, claims);
    }
    return this.#items.map(({ measure, most, margin }) => {
      const wanted = align === "stretch" ? most.w : measure.widths().natural;
      return Math.max(0, Math.min(wanted, room - margin.l - margin.r));
    });
  }

  #heightsIn(room: number, widths: number[]): number[] {
    const { isRow, align } = this.settings;
    const claims = this.#items.map(({ measure, grow, most }, at) =>
      claimOf(measure.heights(widths[at]), grow, most.h),
    );
    if (!isRow) {
      const taken = this.#items.reduce(
        (sum, { margin }) => sum + margin.t + margin.b,
        this.#gaps(),
      );
      return distribute(room - taken, claims);
    }
    return this.#items.map(({ measure, margin }, at) => {
      const { least, natural, most } = claims[at];
      const wanted = align === "stretch" && !measure.isOneLine ? most : natural;
      return Math.max(least, Math.min(wanted, room - margin.t - margin.b));
    });
  }
}
