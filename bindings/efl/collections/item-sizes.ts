import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { jsClassNamed } from "../support/classes";
import { dropFirstReference } from "./leaks";

/** What item-sizes.cc exports, and documents. */
const native = addon as typeof addon & {
  guardGridManager(manager: number): void;
  guardListManager(manager: number): void;
  letManagerEndQuietly(manager: number): void;
};

function managerOverride(Generated: Base<Efl.Ui.PositionManager.Grid>): Layer {
  return class extends Generated {
    static finalized(manager: Efl.Ui.PositionManager.Grid): void {
      native.guardGridManager(stateOf(manager)!.handle);
      finishQuietly();
    }
  };
}

/** The manager that a grid makes for itself is in use before it could be guarded. */
function gridOverride(Generated: Base<Efl.Ui.Grid>): Layer {
  return class extends Generated {
    static finalized(grid: Efl.Ui.Grid): void {
      const own = stateOf(grid.positionManager)!;
      if (own.constructed) return;
      dropFirstReference(own.wrapper);
      native.letManagerEndQuietly(own.handle);
      const name = "Efl.Ui.Position_Manager.Grid";
      const manager = new (jsClassNamed<typeof Efl.Ui.PositionManager.Grid>(name))(grid);
      grid.positionManager = manager;
    }
  };
}

function listManagerOverride(Generated: Base<Efl.Ui.PositionManager.List>): Layer {
  return class extends Generated {
    static finalized(manager: Efl.Ui.PositionManager.List): void {
      native.guardListManager(stateOf(manager)!.handle);
    }
  };
}

function listOverride(Generated: Base<Efl.Ui.ListView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.ListView): void {
      const own = stateOf(view.positionManager)!;
      if (!own.constructed) native.guardListManager(own.handle);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.List": listOverride,
  "Efl.Ui.List_View": listOverride,
  "Efl.Ui.Position_Manager.List": listManagerOverride,
  "Efl.Ui.Grid": gridOverride,
  "Efl.Ui.Grid_View": gridOverride,
  "Efl.Ui.Position_Manager.Grid": managerOverride,
};
