/** Two widgets ask the theme for a group that EFL's own lacks. They get the one that was meant. */
import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  lendThemeGroup(widget: number, group: string): void;
};

function lendGroup(widget: Efl.Ui.Widget, group: string): void {
  native.lendThemeGroup(receiver(widget, "theme").handle, group);
  finishQuietly();
}

// Efl.Ui.Layout_Orientation
const [VERTICAL, AXIS_BITS] = [2, 3];

function drawLine(separator: Efl.Ui.Separator, orientation: number): void {
  const axis = (orientation & AXIS_BITS) === VERTICAL ? "vertical" : "horizontal";
  lendGroup(separator, `elm/separator/${axis}/default`);
}

/** Without its group it draws nothing. */
function separatorOverride(Generated: Base<Efl.Ui.Separator>): Layer {
  return class extends Generated {
    static finalized(separator: Efl.Ui.Separator): void {
      // Not through the object itself: a subclass's overrides must not run yet.
      drawLine(separator, Reflect.get(Generated.prototype, "orientation", separator) as number);
    }

    override get orientation(): Efl.Ui.LayoutOrientation {
      return super.orientation;
    }

    override set orientation(orientation: Efl.Ui.LayoutOrientation) {
      super.orientation = orientation;
      drawLine(this, orientation);
    }
  };
}

/** Without its group it draws the picture in the window's corner, unclipped. */
function zoomableOverride(Generated: Base<Efl.Ui.ImageZoomable>): Layer {
  return class extends Generated {
    static finalized(image: Efl.Ui.ImageZoomable): void {
      lendGroup(image, "efl/image_zoomable");
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Image_Zoomable": zoomableOverride,
  "Efl.Ui.Separator": separatorOverride,
};
