/** Legacy widgets that go on using what they have freed, as they end. */
import type { Elm } from "#generated/legacy";
import type { Base, Override, Overrides } from "../../../lib/runtime/extend";
import { thawingAtEnd } from "../../efl/canvas/frozen";
import { leavingManager } from "../../efl/focus/leaving";

/** What endings.h declares. */
type Widget = Elm.Object & Record<`$end_without_${"model" | "items"}`, () => void>;

function ending(prepare: (widget: Widget) => void): Override {
  return (Generated: Base<Widget>) =>
    class extends Generated {
      static finalized = prepare;
    };
}

export const guards: Overrides = {
  "Elm.Clock": leavingManager(),
  "Elm.Colorselector": leavingManager(),
  "Elm.Datetime": leavingManager(),
  "Elm.Fileselector": leavingManager(),
  // It frees its path, and then once more when it is asked for its model.
  "Elm.Fileselector_Entry": [leavingManager(), ending((widget) => widget.$end_without_model())],
  "Elm.Hover": leavingManager(),
  // It walks the list of its items while each removes itself from it.
  "Elm.Multibuttonentry": [leavingManager(), ending((widget) => widget.$end_without_items())],
  "Elm.Naviframe": leavingManager(),
  "Elm.Spinner": leavingManager(),
  "Evas.Object": thawingAtEnd("freezeEvents"),
};
