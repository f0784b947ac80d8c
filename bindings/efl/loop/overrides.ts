import type { Efl } from "#generated/efl";
import {
  cancelFuturesOf,
  integer,
  invalidThis,
  keepAliveWhile,
  locate,
  receiver,
  standFor,
  stateOf,
  subscribeInternally,
  whenDeleted,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badState, guarded } from "../support/guarded";

// The class of `app` has no .eo file. Working out what it is would slow down every start.
standFor("Efl.App", "Efl.App_Realized");

const exitCode = integer(0, 255);
const endedByQuit = new Set<Efl.Object>();

export function endOnQuit(object: Efl.Object): void {
  endedByQuit.add(object);
  whenDeleted(stateOf(object)!, () => endedByQuit.delete(object));
}

/** Node's loop runs in place of EFL's, so efl_loop_quit would end nothing. */
function loopOverride(Generated: Base<Efl.Loop>): Layer {
  return class extends Generated {
    /**
     * Deletes every window, stops EFL's timers and sets `process.exitCode`, by default to 0. The
     * process ends once nothing else keeps it alive.
     */
    override quit(code: number = 0): void {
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

function timerOverride(Generated: Base<Efl.LoopTimer>): Layer {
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

function handlerOverride(Generated: Base<Efl.LoopHandler>): Layer {
  return class extends Generated {
    // An error from this C function means that the descriptor cannot be watched.
    static refusingHelpers = ["_ecore_main_fd_handler_add"];
  };
}

export const overrides: Overrides = {
  "Efl.Loop_Handler": handlerOverride,
  "Efl.Loop": loopOverride,
  "Efl.Loop_Timer": timerOverride,
};

export const guards: Overrides = {
  "Efl.Loop": guarded({
    "run end": () => badState("Node runs the main loop, and quit() ends the program"),
  }),
};
