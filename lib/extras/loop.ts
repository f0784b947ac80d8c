import type { Efl } from "#generated/efl";
import {
  cancelFuturesOf,
  integer,
  invalidThis,
  keepAliveWhile,
  locate,
  receiver,
  stateOf,
  subscribeInternally,
  whenDeleted,
  type Base,
  type Layer,
} from "../runtime/extend";

const exitCode = integer(0, 255);
const endedByQuit = new Set<Efl.Object>();

export function endOnQuit(object: Efl.Object): void {
  endedByQuit.add(object);
  whenDeleted(stateOf(object)!, () => endedByQuit.delete(object));
}

export function loopExtra(Generated: Base<Efl.Loop>): Layer {
  return class extends Generated {
    override quit(code = 0): void {
      const self = receiver(this, "quit");
      process.exitCode = exitCode.check(code, self, "quit: code");
      for (const object of [...endedByQuit]) object.delete();
      cancelFuturesOf(self);
    }

    override delete(): void {
      const self = receiver(this, "delete");
      const message = `${locate(self, "delete")}: the main loop ends with the process; call quit()`;
      throw invalidThis(message);
    }
  };
}

export function timerExtra(Generated: Base<Efl.LoopTimer>): Layer {
  return class extends Generated {
    static inspected = ["timerInterval"];

    static created(timer: Efl.LoopTimer): void {
      // Ecore corrupts its list of timers if one loses its last listener during its own tick.
      subscribeInternally(timer, "timer,tick", () => {});
      keepAliveWhile(timer, () => timer.eventFreezeCount === 0);
      endOnQuit(timer);
    }
  };
}
