import type { Elm } from "#generated/legacy";
import { receiver, retain, stateOf, whenDeleted } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { checkFunction } from "../support/checks";

/** Programs start a transit and forget it. Collecting its wrapper would stop it halfway. */
const started = new Set<Elm.Transit>();

function holdUntilItEnds(transit: Elm.Transit): void {
  if (transit.deleted || started.has(transit)) return;
  started.add(transit);
  whenDeleted(stateOf(transit)!, () => started.delete(transit));
}

type Effect = (progress: number) => void;
type Transit = Elm.Transit & { $effect_add(effect: Effect): void };

/** C has one effect, which calls all of the program's. */
function effectsOf(transit: Transit, member: string, effect: Effect): Set<Effect> {
  const self = receiver(transit, member);
  checkFunction(transit, member, effect, "effect");
  const known = self.retained?.get("effects") as Set<Effect> | undefined;
  if (known) return known;
  const effects = new Set<Effect>();
  retain(self, "effects", effects);
  transit.$effect_add((progress) => [...effects].forEach((each) => each(progress)));
  return effects;
}

function transit(Generated: Base<Transit>): Layer {
  return class extends Generated {
    static inspected = ["duration"];

    /**
     * Adds an effect of the program's own, which is called for each frame. Progress runs from 0
     * to 1, and some tween modes overshoot.
     */
    override effectAdd(effect: (progress: number) => void): void {
      effectsOf(this, "effectAdd", effect).add(effect);
    }

    /** Removes an effect of the program's own. */
    override effectDel(effect: (progress: number) => void): void {
      effectsOf(this, "effectDel", effect).delete(effect);
    }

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
