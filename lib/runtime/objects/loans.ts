import type { State } from "./state";

/**
 * Objects that are valid only during one call from C, such as an input event. Native code has them
 * wrapped while it writes the call's arguments, so they wait here until that call starts.
 */
export class Loans {
  private waiting: State[] | null = null;

  add(state: State): void {
    (this.waiting ??= []).push(state);
  }

  take(): State[] | null {
    const taken = this.waiting;
    this.waiting = null;
    return taken;
  }
}
