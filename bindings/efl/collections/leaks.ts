import type { Efl } from "#generated/efl";
import {
  addon,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What leaks.cc exports, and documents. */
const native = addon as typeof addon & {
  freeScrollState(collection: number): void;
  dropFirstReference(manager: number): void;
};

function scrollStateOverride(Generated: Base<Efl.Object>): Layer {
  return class extends Generated {
    static finalized(collection: Efl.Object): void {
      native.freeScrollState(receiver(collection, "constructor").handle);
    }
  };
}

/** For the position manager that a collection has made for itself. */
export function dropFirstReference(manager: object): void {
  native.dropFirstReference(receiver(manager, "constructor").handle);
}

function managerOverride(Generated: Base<Efl.Ui.Collection>): Layer {
  return class extends Generated {
    static finalized({ positionManager }: Efl.Ui.Collection): void {
      dropFirstReference(positionManager!);
    }
  };
}

// A later EFL may free these itself, and freeing twice would crash.
export const overrides: Overrides = {
  "Efl.Ui.Collection": { override: scrollStateOverride, until: "1.29" },
  "Efl.Ui.Collection_View": { override: scrollStateOverride, until: "1.29" },
  "Efl.Ui.List_View": { override: managerOverride, until: "1.29" },
  "Efl.Ui.List": { override: managerOverride, until: "1.29" },
};
