import type { Efl } from "#generated/efl";
import {
  aborted,
  between,
  checkSignal,
  finite,
  object,
  outOfRange,
  receiver,
  subscribeInternally,
  whenDeleted,
  type Base,
  type FutureOptions,
  type Layer,
  type Overrides,
  type Subject,
} from "../../../lib/runtime/extend";

// Efl.Canvas.Animation_Repeat_Mode.reverse
const REVERSE: number = 1;

const anAnimation = object("Efl.Canvas.Animation");
const fraction = between(0, 1);

/** EFL refuses these too, but only after it has half started, and then never animates again. */
function checkStart(
  self: Subject,
  member: string,
  animation: unknown,
  speed: number,
  progress: number,
): void {
  anAnimation.check(animation, self, `${member}: animation`);
  if (Math.abs(finite.check(speed, self, `${member}: speed`)) <= Number.EPSILON) {
    throw outOfRange("other than 0", speed, self, `${member}: speed`);
  }
  fraction.check(progress, self, `${member}: startingProgress`);
}

/** EFL sends the same event for an animation that ends and one that is stopped, so this counts. */
class Laps {
  private left: number;
  private readonly reverses: boolean;

  constructor(
    animation: Efl.Canvas.Animation,
    private goal: number,
  ) {
    this.left = animation.playCount === 0 ? Infinity : animation.playCount;
    this.reverses = animation.repeatMode === REVERSE;
  }

  get finished(): boolean {
    return this.left <= 0;
  }

  readonly note = (progress: number): void => {
    if (Math.abs(progress - this.goal) > Number.EPSILON) return;
    this.left--;
    if (this.reverses) this.goal = 1 - this.goal;
  };
}

function animationOverride(Generated: Base<Efl.Canvas.ObjectAnimation>): Layer {
  return class extends Generated {
    /**
     * Starts an animation, and stops the one before. `speed` is 1 by default, and plays it
     * backwards when negative. `startingProgress` is from 0, the default, to 1.
     */
    override animationStart(
      animation: Efl.Canvas.Animation,
      speed: number = 1,
      startingProgress: number = 0,
    ): void {
      const self = receiver(this, "animationStart");
      checkStart(self, "animationStart", animation, speed, startingProgress);
      super.animationStart(animation, speed, startingProgress);
    }

    /**
     * Starts an animation, as {@link Efl.Canvas.ObjectAnimation.animationStart} does. It resolves
     * with true when the animation has played to its end, and with false when it is stopped or
     * replaced, or the object is deleted.
     *
     * An aborted `signal` stops it and rejects with an `AbortError`.
     */
    override animate(
      animation: Efl.Canvas.Animation,
      options?: FutureOptions & { speed?: number; startingProgress?: number },
    ): Promise<boolean> {
      const self = receiver(this, "animate");
      const signal = checkSignal(options, self, "animate");
      const { speed = 1, startingProgress = 0 } = options ?? {};
      checkStart(self, "animate", animation, speed, startingProgress);
      if (signal?.aborted) return aborted(signal);
      this.animationStop();

      const laps = new Laps(animation, speed > 0 ? 1 : 0);
      let resolve!: (finished: boolean | Promise<never>) => void;
      const promise = new Promise<boolean>((settle) => (resolve = settle));
      const end = (outcome: boolean | Promise<never>): void => {
        for (const cleanup of cleanups) cleanup();
        resolve(outcome);
      };
      const abort = (): void => {
        end(aborted(signal!));
        this.animationStop();
      };
      const changed = (running: unknown): void => void (running || end(laps.finished));
      const cleanups = [
        subscribeInternally(this, "animation_progress,updated", laps.note),
        subscribeInternally(this, "animation,changed", changed),
        whenDeleted(self, () => end(false)),
        () => signal?.removeEventListener("abort", abort),
      ];
      signal?.addEventListener("abort", abort);
      this.animationStart(animation, speed, startingProgress);
      return promise;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Object_Animation": animationOverride,
};
