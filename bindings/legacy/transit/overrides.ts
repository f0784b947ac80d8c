import type { Elm } from "#generated/legacy";
import { stateOf, whenDeleted } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

/** Programs start a transit and forget it. Collecting its wrapper would stop it halfway. */
const started = new Set<Elm.Transit>();

function holdUntilItEnds(transit: Elm.Transit): void {
  if (transit.deleted || started.has(transit)) return;
  started.add(transit);
  whenDeleted(stateOf(transit)!, () => started.delete(transit));
}

function transit(Generated: Base<Elm.Transit>): Layer {
  return class extends Generated {
    static inspected = ["duration"];

    override go(): void {
      super.go();
      holdUntilItEnds(this);
    }

    override goIn(seconds: number): void {
      super.goIn(seconds);
      holdUntilItEnds(this);
    }

    override chainTransitAdd(next: Elm.Transit): void {
      super.chainTransitAdd(next);
      holdUntilItEnds(next);
    }
  };
}

export const overrides: Overrides = { "Elm.Transit": transit };
