/** Gives every legacy widget plain text, a content and named parts, as the other widgets have. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  receiver,
  string,
  type Base,
  type ClassValue,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { readMarkup, readText, writeMarkup, writeText, type MarkupSlot } from "../support/text";
import { lacking, namedPart, putContent, takeContent, type ContentSlot, type Part } from "./part";
import { forgetTooltip, readTooltip, writeTooltip } from "./tooltip-text";

export * as Elm from "./namespace";

/** What default-parts.h and window-focus.h declare. */
type Widget = Elm.Object & {
  $markup_get(): string | null;
  $markup_set(markup: string): void;
  $content_get(): Efl.Canvas.Object | null;
  $content_set(content: Efl.Canvas.Object | null): void;
  $content_unset(): Efl.Canvas.Object | null;
  $window_focus_note(): void;
};

/** The slot behind `text` and `markup`. */
function mainText(widget: Elm.Object): MarkupSlot {
  const owner = widget as Widget;
  return {
    owner,
    key: "",
    read: () => owner.$markup_get(),
    write: (markup) => owner.$markup_set(markup),
  };
}

function mainContent(owner: Widget): ContentSlot {
  return {
    owner,
    get: () => owner.$content_get(),
    set: (content) => owner.$content_set(content),
    unset: () => owner.$content_unset(),
  };
}

function widgetOverride(Generated: Base<Widget>): Layer {
  return class extends Generated {
    static deleters = { content: (widget: Widget): void => void widget.contentUnset() };

    static finalized = (widget: Widget): void => widget.$window_focus_note();

    /** The widget's main text, shown as it is. A widget that shows none throws when given one. */
    override get text(): string {
      return readText(mainText(this));
    }

    override set text(text: string) {
      if (!writeText(mainText(this), text)) throw lacking(this, "text", "a text");
    }

    /** The widget's main text as markup, such as `<b>Save</b> &amp; quit`. */
    override get markup(): string {
      return readMarkup(mainText(this));
    }

    override set markup(markup: string) {
      if (!writeMarkup(mainText(this), markup)) throw lacking(this, "markup", "a text");
    }

    override get content(): Efl.Gfx.Entity | null {
      return this.$content_get();
    }

    override set content(content: Efl.Gfx.Entity | null) {
      if (!this.setContent(content)) throw lacking(this, "content", "this content");
    }

    override setContent(content: Efl.Gfx.Entity | null): boolean {
      return putContent(mainContent(this), content as Efl.Canvas.Object | null);
    }

    override contentUnset(): Efl.Gfx.Entity | null {
      return takeContent(mainContent(this));
    }

    /** The plain text that appears when the pointer rests on the widget, or null for none. */
    override get tooltipText(): string | null {
      return readTooltip(this);
    }

    override set tooltipText(given: string | null) {
      writeTooltip(this, given);
    }

    override tooltipUnset(): void {
      super.tooltipUnset();
      forgetTooltip(this);
    }

    /**
     * A named part, such as an entry's `"guide"` or a button's `"icon"`, for its text or content.
     * With a class, it gives the part as EFL's object of that class.
     */
    override part(name: string): Part;
    override part<Typed extends Efl.Object>(name: string, type: ClassValue<Typed>): Typed;
    override part(name: unknown, type?: unknown): unknown {
      const self = receiver(this, "part");
      const key = string.check(name, self, "part: name");
      if (type === undefined) return namedPart(self.wrapper as Elm.Object, key);
      return super.part(key, type as ClassValue<Efl.Object>);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Object": widgetOverride,
};
