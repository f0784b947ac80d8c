import { captureOwnerStack, type ReactNode } from "react";
import { ConcurrentRoot } from "react-reconciler/constants";
import { app, type Efl } from "#generated/efl";
import { wrongArgument } from "../arguments";
import {
  deletedError,
  invalidState,
  reportUncaught,
  stateOf,
  whenDeleted,
  type State,
} from "../runtime/extend";
import { kindOf } from "./kinds";
import { ObjectNode, objectsIn } from "./node";
import { reconciler } from "./reconciler";

/** A rendered tree. It also unmounts by itself once its parent, or all it put there, is deleted. */
export interface Root extends Disposable {
  /** Shows another element, keeping the objects and the state that the two have in common. */
  render(element: ReactNode): void;
  /** Runs every effect's cleanup and deletes every object. A second call does nothing. */
  unmount(): void;
}

function checkParent(parent: unknown): State {
  const state = stateOf(parent);
  if (state?.deleted) throw deletedError("render: parent has been deleted");
  if (state) return state;
  throw wrongArgument("render", "parent", "an EFL object", parent);
}

/**
 * An error about a prop has no frame in the program. React's development build knows where each
 * element was written. Only Node's own source maps apply to those frames, and not a test runner's.
 */
function withOwners(error: unknown): unknown {
  const owners = process.sourceMapsEnabled && captureOwnerStack?.();
  if (owners && error instanceof Error) Reflect.set(error, "stack", `${error.stack}${owners}`);
  return error;
}

class RootNode extends ObjectNode {
  private readonly fibers: unknown;
  /** The errors that no boundary caught, while a caller waits to have them thrown. */
  private uncaught: unknown[] | null = null;
  private unmounted = false;
  private readonly watched = new WeakSet<State>();
  private readonly stopWatchingParent: () => void;

  constructor(parent: State) {
    super({
      values: new Map(),
      handlers: new Map(),
      fail: (error) => this.failed(error),
      renew() {},
    });
    this.object = parent.wrapper;
    this.kind = kindOf(parent.type);
    this.fibers = reconciler.createContainer(
      this,
      ConcurrentRoot,
      null,
      false,
      null,
      "",
      (error) => this.failed(withOwners(error)),
      reconciler.defaultOnCaughtError,
      reconciler.defaultOnRecoverableError,
      () => {},
      null,
    );
    this.stopWatchingParent = whenDeleted(parent, this.unmountIfEmptied);
  }

  render(element: ReactNode): void {
    if (this.unmounted) throw invalidState("root.render: the root has been unmounted");
    this.show(element);
  }

  unmount(): void {
    if (this.unmounted) return;
    this.unmounted = true;
    this.stopWatchingParent();
    this.show(null);
  }

  override committed(): void {
    for (const { live } of objectsIn(this)) {
      const state = stateOf(live);
      if (!state || this.watched.has(state)) continue;
      this.watched.add(state);
      whenDeleted(state, () => {
        if (objectsIn(this).some(({ object }) => object === live)) this.unmountIfEmptied();
      });
    }
  }

  // Effects must end with the last window, or their timers would keep the process alive. The wait
  // lets a handler of the closing remove the window's element first.
  private readonly unmountIfEmptied = (): void => {
    setImmediate(() => {
      const made = objectsIn(this).filter(({ object }) => object);
      if (!this.live || (made.length > 0 && !made.some(({ live }) => live))) this.unmount();
    });
  };

  private failed(error: unknown): void {
    if (this.uncaught) this.uncaught.push(error);
    else reportUncaught(error);
  }

  private show(element: ReactNode): void {
    const outer = this.uncaught;
    const errors: unknown[] = (this.uncaught = []);
    try {
      reconciler.updateContainerSync(element, this.fibers);
      reconciler.flushSyncWork();
    } finally {
      this.uncaught = outer;
    }
    if (errors.length > 1) throw new AggregateError(errors, errors.map(String).join("\n"));
    if (errors.length > 0) throw errors[0];
  }
}

/**
 * Makes the objects that `element` describes before it returns, or throws and leaves none.
 * @param parent - Where they go, as if it were their parent element. The default is `app`.
 */
export function render(element: ReactNode, parent: Efl.Object = app): Root {
  const root = new RootNode(checkParent(parent));
  try {
    root.render(element);
  } catch (error) {
    root.unmount();
    throw error;
  }
  const unmount = (): void => root.unmount();
  return { render: (next) => root.render(next), unmount, [Symbol.dispose]: unmount };
}
