/** The widgets of the rows in view, and those that wait to show another row. */
import { Efl } from "#generated/efl";
import { wrongArgument } from "../../../lib/arguments";
import { reportUncaught, subscribeInternally } from "../../../lib/runtime/extend";
import { hasFocusWithin } from "../../efl/focus/grab";
import type { Composite } from "../support/composite";
import type { Container } from "../support/measures";

type Widget = Efl.Ui.Widget;

export class RowPool {
  /** Null for a row whose making has failed. */
  readonly shown = new Map<number, Widget | null>();
  #spare: Widget[] = [];
  readonly #held = new WeakSet<Widget>();
  #hasFailed = false;
  isFilling = false;

  constructor(
    private readonly list: Composite & Container,
    private readonly make: (index: number, reused: Widget | null) => unknown,
  ) {}

  get hasFocus(): boolean {
    return [...this.shown.values()].some((row) => row?.deleted === false && hasFocusWithin(row));
  }

  at(index: number): Widget | null {
    const known = this.shown.get(index);
    if (known === null || known?.deleted === false) return known;
    this.#spare = this.#spare.filter(({ deleted }) => !deleted);
    const widget = this.#fill(index, this.#spare.pop() ?? null);
    this.shown.set(index, widget);
    return widget;
  }

  release(index: number): void {
    const widget = this.shown.get(index);
    this.shown.delete(index);
    if (!widget || widget.deleted) return;
    // The focus would stay with the widget, and so jump to another row.
    if (hasFocusWithin(widget)) this.list.grabFocus();
    this.#spare.push(widget);
  }

  /** Asks again for each row, in the widget that shows it. */
  refresh(count: number): void {
    this.#hasFailed = false;
    for (const [index, widget] of [...this.shown]) {
      if (index >= count || !widget || widget.deleted) this.release(index);
      else this.shown.set(index, this.#fill(index, widget));
    }
  }

  /** Deletes all widgets, which a new `row` function would not know how to fill. */
  clear(): void {
    for (const index of [...this.shown.keys()]) this.release(index);
    for (const widget of this.#spare.splice(0)) widget.delete();
  }

  /** Hides the spare widgets, and keeps about as many of them as there are rows in view. */
  tidy(): void {
    for (const widget of this.#spare.splice(this.shown.size + 1)) widget.delete();
    for (const widget of this.#spare) if (!widget.deleted && widget.visible) widget.visible = false;
  }

  #fill(index: number, reused: Widget | null): Widget | null {
    let widget: Widget | null = null;
    this.isFilling = true;
    try {
      widget = this.#accept(index, this.make(index, reused), reused);
    } catch (error) {
      // One mistake in the function is not reported for each row.
      if (!this.#hasFailed && !this.list.deleted) reportUncaught(error);
      this.#hasFailed = true;
    }
    this.isFilling = false;
    if (widget !== reused) reused?.delete();
    return widget;
  }

  #accept(index: number, made: unknown, reused: Widget | null): Widget | null {
    if (made === null) return null;
    const isOthers = made !== reused && this.#held.has(made as Widget);
    if (!(made instanceof Efl.Ui.Widget) || isOthers) {
      const wanted = "a new widget, or the reused one";
      throw wrongArgument("VirtualList.row", `the result for row ${index}`, wanted, made);
    }
    if (made === reused) return made;
    if (made.parent !== this.list) made.parent = this.list;
    this.list.hold(made);
    this.#held.add(made);
    subscribeInternally(made, "hints,changed", () => this.list.childChanged());
    // Evas shows what is made during a layout only in a later frame.
    setImmediate(() => this.list.deleted || this.list.groupChange());
    return made;
  }
}
