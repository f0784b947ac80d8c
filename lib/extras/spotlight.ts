import type { Efl } from "#generated/efl";
import { subscribeInternally, type Base, type Layer } from "../runtime/extend";

export function spotlightExtra(Generated: Base<Efl.Ui.Spotlight.Container>): Layer {
  return class extends Generated {
    // An icon indicator deletes children of its container, so it must end before they do.
    static finalized(container: Efl.Ui.Spotlight.Container): void {
      subscribeInternally(container, "invalidate", () => (container.indicator = null));
    }
  };
}
