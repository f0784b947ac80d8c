import type { Efl } from "#generated/efl";
import { checkNumber } from "../../../lib/arguments";
import { receiver } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, State } from "../../../lib/runtime/extend";

const shares = new WeakMap<State, number>();

export const growOf = (state: State): number => shares.get(state) ?? 0;

function growOverride(Generated: Base<Efl.Canvas.Object>): Layer {
  return class extends Generated {
    /** Its share of the spare room in a `Row` or `Column`. The default, 0, is its natural size. */
    override get grow(): number {
      return growOf(receiver(this, "grow"));
    }

    override set grow(share: number) {
      const self = receiver(this, "grow");
      shares.set(self, checkNumber(`${self.type.name}.grow`, "value", share, [0, 1e6]));
      this.emit("hints,changed");
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Object": growOverride,
};
