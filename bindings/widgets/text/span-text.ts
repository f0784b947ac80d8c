/** A textblock that shows spans, with their pictures, and knows where each of them lies. */
import { Efl, type Eina } from "#generated/efl";
import { EflError } from "../../../lib/runtime/extend";
import { contains } from "../../efl/accessibility/accessible";
import type { Composite } from "../support/composite";
import { offsetOf, positionOf } from "./offsets";
import { markupOf, type Span } from "./spans";

/** From one of the textblock's positions to another. A picture takes one. */
export interface Range {
  start: number;
  end: number;
}

export interface Link extends Range {
  target: string;
}

interface Placed extends Range {
  text: string;
  offset: number;
  picture: Efl.Canvas.Image | undefined;
}

const LARGEST_PICTURE = 240;

export class SpanText {
  readonly block: Efl.Canvas.Textblock;
  links: Link[] = [];
  widestPicture = 0;
  #placed: Placed[] = [];
  #natural: Eina.Size2D | undefined;
  #heights = new Map<number, number>();
  #cursors: [Efl.TextCursor.Object, Efl.TextCursor.Object] | undefined;

  constructor(private readonly owner: Composite) {
    const wrap = Efl.TextFormatWrap.Mixed;
    this.block = owner.addPiece(new Efl.Canvas.Textblock(owner, { multiline: true, wrap }));
  }

  show(spans: readonly Span[]): void {
    for (const { picture } of this.#placed) picture?.delete();
    [this.#placed, this.links, this.widestPicture, this.#natural] = [[], [], 0, undefined];
    this.#heights.clear();
    let [start, offset, markup] = [0, 0, ""];
    for (const span of spans) {
      const { text, link } = span;
      const picture = this.#pictureOf(span);
      const end = start + (picture ? 1 : positionOf(text, text.length));
      this.#placed.push({ start, end, text, offset, picture });
      if (link !== undefined && end > start) this.links.push({ start, end, target: link });
      markup += markupOf(span, picture?.size);
      [start, offset] = [end, offset + text.length];
    }
    this.block.markup = markup;
  }

  naturalSize(): Eina.Size2D {
    if (!this.#natural) {
      const { w, h } = this.block.sizeNative;
      // A glyph can reach a little past its advance, and the line would then be wrapped.
      this.#natural = { w: w && w + this.owner.scaled(1), h };
    }
    return this.#natural;
  }

  heightFor(width: number): number {
    if (this.#natural && width >= this.#natural.w) return this.#natural.h;
    if (this.#heights.size > 8) this.#heights.clear();
    if (!this.#heights.has(width)) {
      this.block.size = { w: Math.max(1, width), h: this.block.size.h };
      this.#heights.set(width, this.block.sizeFormatted.h);
      this.owner.groupChange();
    }
    return this.#heights.get(width)!;
  }

  place(area: Eina.Rect): void {
    this.block.geometry = area;
    for (const { picture, start } of this.#placed) {
      if (!picture) continue;
      const { x, y } = this.#cursorAt(0, start).contentGeometry;
      picture.position = { x: area.x + x, y: area.y + y };
    }
  }

  /** The rectangles that a range covers, in the canvas's coordinates. */
  rectsOf({ start, end }: Range): Eina.Rect[] {
    if (start >= end) return [];
    const { x, y } = this.block.position;
    const rects = this.#cursorAt(0, start).rangeGeometryGet(this.#cursorAt(1, end));
    return Array.from(rects, (rect) => ({ ...rect, x: rect.x + x, y: rect.y + y }));
  }

  linkAt(point: Eina.Position2D): Link | undefined {
    return this.links.find((link) => this.rectsOf(link).some((rect) => contains(rect, point)));
  }

  positionAt(point: Eina.Position2D): number {
    const { x, y, h } = this.block.geometry;
    if (point.y < y) return 0;
    if (point.y >= y + h) return this.positionOf(Infinity);
    const cursor = this.#cursorAt(0, 0);
    cursor.clusterCoordSet({ x: point.x - x, y: point.y - y });
    return cursor.position;
  }

  wordAt(position: number): Range {
    const all = this.#placed.map(({ text }) => text).join("");
    const words = new Intl.Segmenter(undefined, { granularity: "word" });
    const { index = 0, segment = "" } =
      words.segment(all).containing(this.offsetOf(position)) ?? {};
    return { start: this.positionOf(index), end: this.positionOf(index + segment.length) };
  }

  /** The textblock's position for an offset into the spans' texts. */
  positionOf(offset: number): number {
    const span = this.#placed.find((each) => offset < each.offset + each.text.length);
    if (!span) return this.#placed.at(-1)?.end ?? 0;
    if (span.picture) return offset > span.offset ? span.end : span.start;
    return span.start + positionOf(span.text, offset - span.offset);
  }

  offsetOf(position: number): number {
    const span = this.#placed.find(({ end }) => position < end);
    if (!span) return Infinity;
    return span.offset + (span.picture ? 0 : offsetOf(span.text, position - span.start));
  }

  #cursorAt(which: 0 | 1, position: number): Efl.TextCursor.Object {
    this.#cursors ??= [this.block.cursorCreate(), this.block.cursorCreate()];
    this.#cursors[which].position = position;
    return this.#cursors[which];
  }

  #pictureOf({ image: file, imageSize }: Span): Efl.Canvas.Image | undefined {
    if (file === undefined) return undefined;
    const picture = new Efl.Canvas.Image(this.owner, { passEvents: true, loadOrientation: true });
    try {
      picture.file = file;
      picture.load();
    } catch (error) {
      picture.delete();
      if (error instanceof EflError) return undefined;
      throw error;
    }
    const own = picture.imageSize;
    const share = Math.min(1, LARGEST_PICTURE / Math.max(own.w, own.h, 1));
    const { w, h } = imageSize ?? { w: own.w * share, h: own.h * share };
    picture.size = { w: Math.max(1, this.owner.scaled(w)), h: Math.max(1, this.owner.scaled(h)) };
    this.widestPicture = Math.max(this.widestPicture, picture.size.w);
    return this.owner.addPiece(picture);
  }
}
