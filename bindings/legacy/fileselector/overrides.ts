import type { Elm } from "#generated/legacy";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { toOneLine } from "../support/text";

function filterNames(Generated: Base<Elm.FileselectorBrowser>): Layer {
  return class extends Generated {
    override mimeTypesFilterAppend(mimeTypes: string, name?: string | null): boolean {
      return super.mimeTypesFilterAppend(mimeTypes, toOneLine(name));
    }

    override customFilterAppend(filter: Elm.FileselectorFilterFunc, name?: string | null): boolean {
      return super.customFilterAppend(filter, toOneLine(name));
    }
  };
}

const acceptAll = (): boolean => true;

function fileselectorOverride(Generated: Base<Elm.Fileselector>): Layer {
  // C goes on using the current filter after freeing it, until a first one is appended again.
  const unfiltered = new WeakSet<object>();
  const filtered = new WeakSet<object>();

  return class extends Generated {
    /** Removes the filters. If it had any, one that shows all files stays until another is appended. */
    override filtersClear(): void {
      if (!filtered.has(this)) return;
      super.filtersClear();
      super.customFilterAppend(acceptAll, "*");
      unfiltered.add(this);
    }

    override mimeTypesFilterAppend(mimeTypes: string, name?: string | null): boolean {
      return appending(this, () => super.mimeTypesFilterAppend(mimeTypes, name));
    }

    override customFilterAppend(filter: Elm.FileselectorFilterFunc, name?: string | null): boolean {
      return appending(this, () => super.customFilterAppend(filter, name));
    }
  };

  function appending(selector: Elm.Fileselector, append: () => boolean): boolean {
    const replaces = unfiltered.delete(selector);
    if (replaces) (Generated.prototype as Elm.Fileselector).filtersClear.call(selector);
    let appended = false;
    try {
      return (appended = append());
    } finally {
      if (appended) filtered.add(selector);
      else if (replaces) selector.filtersClear();
    }
  }
}

export const overrides: Overrides = {
  "Elm.Fileselector": fileselectorOverride,
  "Elm.Fileselector_Browser": filterNames,
};
