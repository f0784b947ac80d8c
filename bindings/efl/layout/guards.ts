import type { Efl } from "#generated/efl";
import {
  int32,
  object,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badRange, guarded } from "../support/guarded";

const entity = object("Efl.Gfx.Entity");

/** EFL's own methods search the widget for the box, although that is in the widget's layout. */
function boxPart(Generated: Base<Efl.Ui.LayoutPartBox>): Layer {
  return class extends Generated {
    override packContentGet(index: number): Efl.Gfx.Entity | null {
      const self = receiver(this, "packContentGet");
      const checked = int32.check(index, self, "packContentGet: index");
      return [...this.contentIterate()].at(checked) ?? null;
    }

    override packIndexGet(child: Efl.Gfx.Entity): number {
      const self = receiver(this, "packIndexGet");
      entity.check(child, self, "packIndexGet: subobj");
      return [...this.contentIterate()].indexOf(child);
    }

    override packUnpackAt(index: number): Efl.Gfx.Entity | null {
      const child = this.packContentGet(index);
      return child && this.unpack(child) ? child : null;
    }
  };
}

export const guards: Overrides = {
  "Efl.Config": guarded({
    setConfig: (_, _name: string, value: unknown) =>
      typeof value === "number" && !Number.isFinite(value) && badRange("value must be finite"),
  }),
  "Efl.Ui.Layout_Part_Box": boxPart,
};
