import { checkInteger, checkText } from "../../../lib/arguments";
import { invalidState } from "../../../lib/runtime/extend";
import { MAX_INT, MIN_INT } from "./geometry";
import { live, native, type Handle } from "./native";

/** Measures the processor time that the process spends between `start()` and `stop()`. */
export class Counter implements Disposable {
  readonly name: string;
  #handle: Handle<"counter"> | null;
  #running = false;

  constructor(name: string) {
    this.name = checkText("Eina.Counter", "name", name);
    this.#handle = native.newCounter(name);
  }

  /** Whether {@link delete} has been called. */
  get deleted(): boolean {
    return this.#handle === null;
  }

  /** Starts a measurement. One that is still running is dropped. */
  start(): void {
    native.startCounter(this.#live());
    this.#running = true;
  }

  /**
   * Ends the measurement.
   * @param specimen - An integer that labels it, such as the size of the input.
   */
  stop(specimen = 0): void {
    const label = checkInteger("Eina.Counter.stop", "specimen", specimen, [MIN_INT, MAX_INT]);
    const handle = this.#live();
    if (!this.#running) throw invalidState("Eina.Counter.stop: no measurement has been started");
    native.stopCounter(handle, label);
    this.#running = false;
  }

  /**
   * A heading, then one line for each measurement: specimen, duration, start and end, separated
   * by tabs. Times are in nanoseconds.
   */
  dump(): string {
    return native.dumpCounter(this.#live());
  }

  /** Frees the C counter now. A second call does nothing. */
  delete(): void {
    if (this.#handle) native.releaseCounter(this.#handle);
    this.#handle = null;
  }

  [Symbol.dispose](): void {
    this.delete();
  }

  #live(): Handle<"counter"> {
    return live(this.#handle, "Eina.Counter");
  }
}
