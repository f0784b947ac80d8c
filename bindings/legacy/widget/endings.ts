/** Legacy widgets that go on using what they have freed, as they end. */
import type { Elm } from "#generated/legacy";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

/** What endings.h declares. */
type Widget = Elm.Object & { $end_without_manager(): void; $end_without_model(): void };

/** It watches its focus manager, and frees the data of that callback without removing it. */
function leavingManager(Generated: Base<Widget>): Layer {
  return class extends Generated {
    static finalized = (widget: Widget): void => widget.$end_without_manager();
  };
}

/** It frees its path, and then once more when it is asked for its model. */
function droppingModel(Generated: Base<Widget>): Layer {
  return class extends Generated {
    static finalized = (widget: Widget): void => widget.$end_without_model();
  };
}

export const guards: Overrides = {
  "Elm.Clock": leavingManager,
  "Elm.Colorselector": leavingManager,
  "Elm.Datetime": leavingManager,
  "Elm.Fileselector": leavingManager,
  "Elm.Fileselector_Entry": [leavingManager, droppingModel],
  "Elm.Hover": leavingManager,
  "Elm.Multibuttonentry": leavingManager,
  "Elm.Naviframe": leavingManager,
  "Elm.Spinner": leavingManager,
};
