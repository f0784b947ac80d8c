/**
 * An entry's filters and item providers. C walks its lists of them while it calls the
 * program, which may change those lists. So C gets one function for each, and the lists are here.
 */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  integer,
  nullable,
  receiver,
  retain,
  string,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { childProblem } from "../../efl/packing/containment";
import { jsClassNamed } from "../../efl/support/classes";
import { errorOf } from "../../efl/support/guarded";
import { checkFunction } from "../support/checks";

type Filter = (markup: string) => string | null;
type Provider = (item: string) => Efl.Canvas.Object | null;
type BuiltIn = (settings: object, entry: Elm.Entry, markup: string) => string | null;

class Callbacks {
  readonly filters: Filter[] = [];
  readonly providers: Provider[] = [];
  isFiltered = false;
  isProvided = false;
  maxCharCount = 0;
  maxByteCount = 0;
  accepted: string | null = null;
  rejected: string | null = null;
}

function callbacksOf(entry: object, member: string): Callbacks {
  const self = receiver(entry, member);
  if (!self.retained?.has(Callbacks)) retain(self, Callbacks, new Callbacks());
  return self.retained!.get(Callbacks) as Callbacks;
}

function remove<T>(list: T[], item: T): void {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

function filtersOf(entry: Elm.Entry, callbacks: Callbacks): Filter[] {
  const { filters, accepted, rejected, maxCharCount, maxByteCount } = callbacks;
  const builtIn = jsClassNamed<Record<string, BuiltIn>>("Elm.Entry");
  const using = (name: string, settings: object) => (markup: string) =>
    builtIn[name](settings, entry, markup);
  // C's filters look at only one of their two settings at a time.
  return [
    ...filters,
    accepted !== null && using("$filter_accept_set", { accepted, rejected: null }),
    rejected !== null && using("$filter_accept_set", { accepted: null, rejected }),
    maxCharCount > 0 && using("$filter_limit_size", { maxCharCount, maxByteCount: 0 }),
    maxByteCount > 0 && using("$filter_limit_size", { maxCharCount: 0, maxByteCount }),
  ].filter((filter) => filter !== false);
}

const count = integer(0, 2 ** 31 - 1);
const characters = nullable(string);

function callbacksOverride(Generated: Base<Elm.Entry>): Layer {
  const generated = Generated.prototype as Elm.Entry;

  function filtered(entry: Elm.Entry, member: string): Callbacks {
    const callbacks = callbacksOf(entry, member);
    if (callbacks.isFiltered) return callbacks;
    callbacks.isFiltered = true;
    generated.markupFilterAppend.call(entry, (given) => {
      let markup: string | null = given;
      for (const filter of filtersOf(entry, callbacks)) {
        if (typeof markup === "string" && !entry.deleted) markup = filter(markup);
      }
      return markup;
    });
    return callbacks;
  }

  function providersOf(entry: Elm.Entry, member: string): Provider[] {
    const callbacks = callbacksOf(entry, member);
    if (callbacks.isProvided) return callbacks.providers;
    callbacks.isProvided = true;
    generated.itemProviderAppend.call(entry, (item) => {
      for (const provider of [...callbacks.providers]) {
        const object = provider(item);
        const problem = object && !entry.deleted && childProblem(entry, object);
        if (problem) throw errorOf(problem, receiver(entry, member), member);
        if (object) return object;
      }
      return null;
    });
    return callbacks.providers;
  }

  return class extends Generated {
    /**
     * Adds a filter for all that is typed, pasted or assigned. It gets markup, and gives the markup
     * to insert, or null for none.
     */
    override markupFilterAppend(func: (markup: string) => string | null): void {
      const member = "markupFilterAppend";
      filtered(this, member).filters.push(checkFunction(this, member, func));
    }

    /** Adds a filter that runs before the others. */
    override markupFilterPrepend(func: (markup: string) => string | null): void {
      const member = "markupFilterPrepend";
      filtered(this, member).filters.unshift(checkFunction(this, member, func));
    }

    /** Removes a filter. */
    override markupFilterRemove(func: (markup: string) => string | null): void {
      const member = "markupFilterRemove";
      remove(callbacksOf(this, member).filters, checkFunction(this, member, func));
    }

    /** The most characters that can be entered, or 0 for any number. More send `"maxlength,reached"`. */
    override get maxCharCount(): number {
      return callbacksOf(this, "maxCharCount").maxCharCount;
    }

    override set maxCharCount(most: number) {
      const checked = count.check(most, receiver(this, "maxCharCount"), "maxCharCount: value");
      filtered(this, "maxCharCount").maxCharCount = checked;
    }

    /** The most bytes of UTF-8 that can be entered, or 0 for any number. */
    override get maxByteCount(): number {
      return callbacksOf(this, "maxByteCount").maxByteCount;
    }

    override set maxByteCount(most: number) {
      const checked = count.check(most, receiver(this, "maxByteCount"), "maxByteCount: value");
      filtered(this, "maxByteCount").maxByteCount = checked;
    }

    /** The only characters that can be entered, or null for all. Another sends `"rejected"`. */
    override get acceptedChars(): string | null {
      return callbacksOf(this, "acceptedChars").accepted;
    }

    override set acceptedChars(set: string | null) {
      characters.check(set, receiver(this, "acceptedChars"), "acceptedChars: value");
      filtered(this, "acceptedChars").accepted = set;
    }

    /** Characters that cannot be entered, or null for none. One of them sends `"rejected"`. */
    override get rejectedChars(): string | null {
      return callbacksOf(this, "rejectedChars").rejected;
    }

    override set rejectedChars(set: string | null) {
      characters.check(set, receiver(this, "rejectedChars"), "rejectedChars: value");
      filtered(this, "rejectedChars").rejected = set;
    }

    override itemProviderAppend(func: Provider): void {
      const member = "itemProviderAppend";
      providersOf(this, member).push(checkFunction(this, member, func));
    }

    override itemProviderPrepend(func: Provider): void {
      const member = "itemProviderPrepend";
      providersOf(this, member).unshift(checkFunction(this, member, func));
    }

    override itemProviderRemove(func: Provider): void {
      const member = "itemProviderRemove";
      remove(callbacksOf(this, member).providers, checkFunction(this, member, func));
    }
  };
}

export const overrides: Overrides = {
  "Elm.Entry": callbacksOverride,
};
