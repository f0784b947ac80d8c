import type { Efl } from "#generated/efl";
import type { Base, Extras, Layer } from "../../runtime/extras";

interface TypedColumns {
  childPropertyAdd(name: unknown, type: unknown, values?: unknown): boolean;
}

function containerModel(Generated: Base<Efl.Object & TypedColumns>): Layer {
  return class extends Generated {
    override childPropertyAdd(name: unknown, values: unknown): boolean {
      return super.childPropertyAdd(name, "value", values);
    }
  };
}

export const modelExtras: Extras = { "Efl.Container_Model": containerModel };
