/** Gives every item its data, and plain text, a content and named parts as widgets have them. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  given,
  isCalledBack,
  receiver,
  retain,
  stateOf,
  string,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { childProblem, takeOut } from "../../efl/packing/containment";
import { errorOf } from "../../efl/support/guarded";
import { after } from "../../efl/support/members";
import { checkFunction } from "../support/checks";
import { readMarkup, readText, writeMarkup, writeText, type MarkupSlot } from "../support/text";
import {
  lacking,
  namedPart,
  putContent,
  takeContent,
  type ContentSlot,
  type Part,
} from "../widget/part";
import { forgetTooltip, readTooltip, writeTooltip } from "../widget/tooltip-text";
import { readData, writeData } from "./data";
import { deleteItemLater } from "./deletion";

/** What items.h declares, and c-api.ts hides. */
type Item = Elm.ObjectItem & {
  $markup_get(): string | null;
  $markup_set(markup: string): void;
  $content_get(): Efl.Canvas.Object | null;
  $content_set(content: Efl.Canvas.Object | null): void;
  $content_unset(): Efl.Canvas.Object | null;
  $access_order_unset_at_end(): void;
  $signal_callback_add(emission: string, source: string, func: Elm.ObjectItemSignalCb): void;
};

/** An item's label is one line in nearly every theme, and C does not say when it is more. */
const oneLine = (markup: string): string => markup.replace(/<(br|tab|ps)\/>/g, " ");

/** C complains when it is asked about what the items of some widget never have. */
function ifSupported<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if ((error as Error).message.includes("does not support")) return otherwise;
    throw error;
  }
}

function prepareContent(owner: Item, content: unknown): void {
  const problem = childProblem(owner.widget, content);
  if (problem) throw errorOf(problem, stateOf(owner)!, "content");
  if (stateOf(content)?.handle) takeOut(stateOf(content)!);
}

function mainSlots(owner: Item): MarkupSlot & ContentSlot {
  return {
    owner,
    key: "",
    takesTags: true,
    read: () => ifSupported(() => owner.$markup_get(), null),
    write: (markup) => owner.$markup_set(markup),
    get: () => ifSupported(() => owner.$content_get(), null),
    set(content) {
      prepareContent(owner, content);
      owner.$content_set(content);
    },
    unset: () => owner.$content_unset(),
  };
}

/** C cannot tell one function from another when it removes one, so it gets one for each signal. */
function signalListeners(self: State, emission: string, source: string) {
  const key = JSON.stringify(["signal", emission, source]);
  return { key, listeners: self.retained?.get(key) as Elm.ObjectItemSignalCb[] | undefined };
}

function itemOverride(Generated: Base<Item>): Layer {
  return class extends Generated {
    static deleters = { content: (item: Item): void => void takeContent(mainSlots(item)) };

    override delete(): void {
      const self = stateOf(given(this));
      if (self && !self.deleted && isCalledBack()) deleteItemLater(self);
      else super.delete();
    }

    /** Any value of the program's. The item keeps it for as long as it lives. */
    override get data(): unknown {
      return readData(this);
    }

    override set data(data: unknown) {
      writeData(this, data);
    }

    /** The item's label, shown as it is on one line. */
    override get text(): string {
      return readText(mainSlots(this));
    }

    override set text(text: string) {
      const slot = mainSlots(this);
      const write = (markup: string): void => slot.write(oneLine(markup));
      if (!writeText({ ...slot, write }, text)) throw lacking(this, "text", "a text");
    }

    /** The item's label as markup. Tags work only where its theme has a text block. */
    override get markup(): string {
      return readMarkup(mainSlots(this));
    }

    override set markup(markup: string) {
      if (!writeMarkup(mainSlots(this), markup)) throw lacking(this, "markup", "a text");
    }

    /** The item's icon, or a page's body. Assigning deletes the former one; `delete` keeps it. */
    override get content(): Efl.Canvas.Object | null {
      return mainSlots(this).get();
    }

    override set content(content: Efl.Canvas.Object | null) {
      if (!putContent(mainSlots(this), content)) throw lacking(this, "content", "this content");
    }

    override getPartContent(part: string): Efl.Canvas.Object | null {
      return ifSupported(() => super.getPartContent(part), null);
    }

    override getPartMarkup(part: string): string | null {
      return ifSupported(() => super.getPartMarkup(part), null);
    }

    override get focused(): boolean {
      return ifSupported(() => super.focused, false);
    }

    override set focused(focused: boolean) {
      super.focused = focused;
    }

    override setPartContent(part: string, content: Efl.Canvas.Object | null): void {
      if (this.getPartContent(part) !== content) prepareContent(this, content);
      super.setPartContent(part, content);
    }

    /** A named part, such as a page's `"subtitle"` or a row's `"end"`, for its text or content. */
    override part(name: string): Part {
      const self = receiver(this, "part");
      return namedPart(self.wrapper as Item, string.check(name, self, "part: name"));
    }

    /** The plain text that appears when the pointer rests on the item, or null for none. */
    override get tooltipText(): string | null {
      return readTooltip(this);
    }

    override set tooltipText(value: string | null) {
      writeTooltip(this, value);
    }

    override tooltipUnset(): void {
      super.tooltipUnset();
      forgetTooltip(this);
    }

    /** Calls `func` for each matching signal of the item's theme. Both patterns take wildcards. */
    override signalCallbackAdd(
      emission: string,
      source: string,
      func: Elm.ObjectItemSignalCb,
    ): void {
      const self = receiver(this, "signalCallbackAdd");
      checkFunction(this, "signalCallbackAdd", func);
      const { key, listeners } = signalListeners(self, emission, source);
      if (listeners) return void listeners.push(func);
      const added = [func];
      this.$signal_callback_add(emission, source, (...args) => {
        for (const listener of [...added]) if (!self.deleted) listener(...args);
      });
      retain(self, key, added);
    }

    /** Removes a function that `signalCallbackAdd` was given with the same patterns. */
    override signalCallbackDel(
      emission: string,
      source: string,
      func: Elm.ObjectItemSignalCb,
    ): void {
      const { listeners } = signalListeners(receiver(this, "signalCallbackDel"), emission, source);
      if (listeners?.includes(func)) listeners.splice(listeners.indexOf(func), 1);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Object_Item": itemOverride,
};

export const guards: Overrides = {
  "Elm.Object_Item": after<Item>(["accessOrder"], (item) => item.$access_order_unset_at_end()),
};
