/** Says which child forces the chosen widget's least width and height. */
import { Efl } from "#generated/efl";
import { Column, RichText, type Span } from "../widgets";
import { AXES, stepsOf, type Axis } from "./least-size";
import { titleOf } from "./peek";
import type { Node } from "./snapshot";

export class SizeCard {
  readonly widget: Column;
  readonly #lines: Record<Axis, RichText>;
  readonly #causes: Partial<Record<Axis, Efl.Object>> = {};

  constructor(parent: Efl.Ui.Widget, select: (object: Efl.Object) => void) {
    const look = { background: "card", border: true, radius: 6, padding: 10, gap: 4 };
    this.widget = new Column(parent, look);
    const lineFor = (axis: Axis): RichText =>
      new RichText(this.widget).on("link,clicked", () => select(this.#causes[axis]!));
    this.#lines = { w: lineFor("w"), h: lineFor("h") };
    this.widget.children = Object.values(this.#lines);
  }

  show(node: Node | undefined): void {
    const hasSize = node?.object instanceof Efl.Canvas.Object;
    if (this.widget.visible !== hasSize) this.widget.visible = hasSize;
    if (hasSize) for (const axis of ["w", "h"] as const) this.#explain(node, axis);
  }

  #explain(node: Node, axis: Axis): void {
    const [own, ...below] = stepsOf(node, axis);
    const spans: Span[] = [
      { text: `Least ${AXES[axis]} ${own.least}`, bold: true },
      { text: `: ${own.reason}.` },
    ];
    const cause = below.at(-1);
    this.#causes[axis] = cause?.object;
    if (cause) {
      spans.push(
        { text: cause.least === own.least ? " Forced by " : " The largest part is " },
        { text: titleOf(cause.object), link: axis },
        { text: `, which needs ${cause.least}: ${cause.reason}.` },
      );
    }
    const line = this.#lines[axis];
    if (line.text !== spans.map(({ text }) => text).join("")) line.spans = spans;
  }
}
