/** Keeps the process Node's when a window is on a real display. */
import { writeSync } from "node:fs";
import type { Efl } from "#generated/efl";
import { addon, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { mainLoop } from "../support/classes";

/** What display.cc exports, and documents. */
const native = addon as typeof addon & {
  watchDisplay(onLoss: () => void): void;
  hideInterruptHandler(): void;
  restoreInterruptHandler(): void;
  announceUserSignal(number: 1 | 2): void;
  releaseConsole: () => void;
};

let usesConsole = false;
let isInterruptHidden = false;

function endWithoutDisplay(): void {
  try {
    mainLoop().emit("quit");
    writeSync(2, "node-efl: the connection to the display is lost\n");
  } finally {
    process.exit(1);
  }
}

function asksForConsole(): boolean {
  const { ELM_DISPLAY, ELM_ENGINE } = process.env;
  return ELM_DISPLAY ? ELM_DISPLAY === "fb" : /fb/i.test(ELM_ENGINE ?? "");
}

/** The kernel sends these signals to switch consoles, the first while the window is being made. */
function shareConsole(): void {
  usesConsole = true;
  process.on("SIGUSR1", () => native.announceUserSignal(1));
  process.on("SIGUSR2", () => native.announceUserSignal(2));
  process.on("exit", native.releaseConsole);
}

function restoreInterrupt(): void {
  if (isInterruptHidden) native.restoreInterruptHandler();
  isInterruptHidden = false;
}

function displayOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static beforeCreate(): void {
      if (!usesConsole && asksForConsole()) shareConsole();
      if (!usesConsole || isInterruptHidden) return;
      native.hideInterruptHandler();
      isInterruptHidden = true;
      // For a window that EFL fails to make.
      process.nextTick(restoreInterrupt);
    }

    static finalized(): void {
      restoreInterrupt();
      native.watchDisplay(endWithoutDisplay);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Win": displayOverride,
};
