/** Lets the user point at a widget, while the program gets none of the pointer's events. */
import { Efl } from "#generated/efl";
import { FIRST_PRIORITY } from "../../bindings/efl/support/priorities";
import { subscribeInternally, type EflEvent } from "../runtime/extend";
import { overlay } from "./marks";
import { nodeAt, type Snapshot } from "./snapshot";

/** Larger than any window, so that it need not follow one's size. */
const EVERYWHERE = { x: 0, y: 0, w: 2 ** 15, h: 2 ** 15 };
/** A window hears these from its canvas, whichever object they are for. */
const WINDOWS_EVENTS = ["pointer,down", "pointer,up", "pointer,move", "pointer,wheel"];

export interface PickListener {
  hovered(object: Efl.Object | undefined): void;
  /** Undefined after Escape. */
  picked(object: Efl.Object | undefined): void;
}

export class Picker {
  readonly #undo: (() => void)[] = [];
  readonly #covered = new WeakSet<Efl.Object>();
  #snapshot!: Snapshot;

  constructor(private readonly listener: PickListener) {}

  /** Also covers the windows that have opened since the last call. */
  update(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    for (const { object } of snapshot.roots) {
      if (!this.#covered.has(object)) this.#cover(object as Efl.Ui.Win);
    }
  }

  end(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  #cover(window: Efl.Ui.Win): void {
    this.#covered.add(window);
    const shield = overlay(window);
    shield.geometry = EVERYWHERE;
    const { None } = Efl.Input.Modifier;
    shield.keyGrab("Escape", None, None, true);

    const under = ({ position }: Efl.Input.Pointer): Efl.Object | undefined => {
      const root = this.#snapshot.nodeOf(window);
      return root && nodeAt(root, position).object;
    };
    // Later, so that EFL has finished with the event before the shield goes.
    const finish = (object?: Efl.Object): void =>
      queueMicrotask(() => shield.deleted || this.listener.picked(object));
    shield.on("pointer,move", (pointer) => this.listener.hovered(under(pointer)));
    shield.on("pointer,out", () => this.listener.hovered(undefined));
    // Not at the press, since the program would then get the release.
    shield.on("pointer,up", (pointer) => finish(under(pointer)));
    shield.on("key,down", (key) => {
      key.processed = true;
      finish();
    });

    const intercept = (name: string, listener: (payload: never, event: EflEvent) => unknown) =>
      subscribeInternally(window, name, listener, FIRST_PRIORITY);
    this.#undo.push(
      ...WINDOWS_EVENTS.map((name) => intercept(name, (_, event) => event.stop())),
      intercept("key,down", ({ keyName }: Efl.Input.Key, event) => {
        if (keyName === "Escape") event.stop();
      }),
      () => shield.delete(),
    );
  }
}
