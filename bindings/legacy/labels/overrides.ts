import type { Elm } from "#generated/legacy";
import { receiver, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

function textpathOverride(Generated: Base<Elm.Textpath & { $content_get(): null }>): Layer {
  return class extends Generated {
    // C logs an error when it is asked.
    override $content_get(): null {
      receiver(this, "content");
      return null;
    }
  };
}

export const overrides: Overrides = {
  "Elm.Textpath": textpathOverride,
};
