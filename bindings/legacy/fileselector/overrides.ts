import type { Elm } from "#generated/legacy";
import { receiver, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { isA } from "../../efl/support/classes";
import { badState, guarded } from "../../efl/support/guarded";
import { toOneLine } from "../support/text";

const acceptAll = (): boolean => true;

/** C goes on using the current filter after freeing it, until a first one is appended again. */
function filtersOverride(Generated: Base<Elm.Fileselector>): Layer {
  const generated = Generated.prototype as Elm.Fileselector;
  const filters = new WeakMap<object, "own" | "stand-in">();

  function appending(selector: Elm.Fileselector, member: string, append: () => boolean): boolean {
    const self = receiver(selector, member);
    const replaces = filters.get(self) === "stand-in";
    if (replaces) generated.filtersClear.call(selector);
    let appended = false;
    try {
      return (appended = append());
    } finally {
      if (appended) filters.set(self, "own");
      else if (replaces) selector.filtersClear();
    }
  }

  return class extends Generated {
    /** Removes the filters. If it had any, one that shows all files stays until another is appended. */
    override filtersClear(): void {
      const self = receiver(this, "filtersClear");
      if (!filters.has(self)) return;
      super.filtersClear();
      super.customFilterAppend(acceptAll, "*");
      filters.set(self, "stand-in");
    }

    override mimeTypesFilterAppend(mimeTypes: string, name?: string | null): boolean {
      const append = () => super.mimeTypesFilterAppend(mimeTypes, toOneLine(name));
      return appending(this, "mimeTypesFilterAppend", append);
    }

    override customFilterAppend(filter: Elm.FileselectorFilterFunc, name?: string | null): boolean {
      const append = () => super.customFilterAppend(filter, toOneLine(name));
      return appending(this, "customFilterAppend", append);
    }
  };
}

const inwinMode = guarded<Elm.Object>({
  inwinMode: ({ topWidget }, wanted: unknown) =>
    wanted === true && !isA(topWidget, "Elm.Win") && badState("only an Elm.Win takes an inwin"),
});

export const overrides: Overrides = {
  "Elm.Fileselector": filtersOverride,
};

export const guards: Overrides = {
  "Elm.Fileselector_Button": inwinMode,
  "Elm.Fileselector_Entry": inwinMode,
};
