import type { Efl } from "#generated/efl";
import {
  addon,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

function volatileOverride(Generated: Base<Efl.LoopModel>): Layer {
  return class extends Generated {
    // EFL ends the model when its last reference goes, which never happens if nothing has one now.
    override volatileMake(): void {
      super.volatileMake();
      addon.noteVolatile(receiver(this, "volatileMake").handle);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Loop_Model": volatileOverride,
};
