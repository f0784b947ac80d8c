import type { ClassType } from "../classes/classes";
import type { Listeners } from "../calls/listeners";
import type { Wrapper } from "./wrapper";

export const STATE = Symbol("node-efl state");

/** What the runtime knows of one wrapper. It is apart from the wrapper, which a program may freeze. */
export class State {
  /** The handle that calls pass to C. It is 0 once the object is deleted, and always for a part. */
  handle = 0;
  /** The same handle, but kept until C destroys the object, which still sends events till then. */
  slot = 0;
  wrapper!: Wrapper;
  /** Whether `new` made it, and not EFL. */
  constructed = false;
  /** Whether EFL made it for the program, and not for its own use. */
  given = false;
  /** Whether a deferred deletion has already sent it "invalidate". */
  ending = false;
  /** How many objects were above it when `new` made it. */
  depth = 0;
  part: { owner: State; name: string } | null = null;
  listeners: Listeners | null = null;
  /** What must live as long as the object, such as the functions that C may call. */
  retained: Map<unknown, unknown> | null = null;
  /** Like an entry of `retained`, for a class with so many objects that a map each costs too much. */
  attachment: unknown = undefined;
  /** What to do when the object is deleted. None of it may run a program's code. */
  onDeleted: Set<() => void> | null = null;

  constructor(readonly type: ClassType) {}

  /** The name of its class, which makes it the `Subject` of error messages. */
  get name(): string {
    return this.type.name;
  }

  /** The owner if it is a part, and otherwise itself. */
  get whole(): State {
    return this.part?.owner ?? this;
  }

  get deleted(): boolean {
    return this.whole.handle === 0;
  }
}

export function stateOf(value: unknown): State | undefined {
  const state = (value as { [STATE]?: unknown } | null | undefined)?.[STATE];
  return state instanceof State ? state : undefined;
}

/** Keeps `value` from being collected while the object lives, in place of the last under `key`. */
export function retain(state: State, key: unknown, value: unknown): void {
  (state.whole.retained ??= new Map()).set(key, value);
}

/** Runs `action` when the object is deleted. The function that it returns cancels that. */
export function whenDeleted(state: State, action: () => void): () => void {
  const actions = (state.whole.onDeleted ??= new Set());
  actions.add(action);
  return () => void actions.delete(action);
}

/** Marks a result as the program's own, which it may therefore delete. */
export function given<T>(object: T): T {
  const state = stateOf(object);
  if (state) state.given = true;
  return object;
}
