import { loadRuntimeAddon } from "../../load";

/** What native/runtime calls in JavaScript. The first four take their arguments from the wire. */
export interface Hooks {
  event(): void;
  callback(): void;
  override(): void;
  settled(): void;
  wrap(classToken: number, lent: number): number;
  hold(handle: number, strong: number): void;
  /** Takes the handle of an invalidated object, or the negated one of a destroyed object. */
  ended(end: number): void;
  grow(slots: number): void;
  released(callback: number): void;
  cancelled(promise: number): void;
  /** Begins each turn of the loop. */
  turn(): void;
  /** Ends each turn of the loop. Gives 1 if the process should stay alive. */
  tick(): number;
  /** Called when node-efl is loaded again, as by each jest file. Gives the first id that it may use. */
  retire(): number;
}

/** Where one library's entries start among those of all libraries. */
export interface Attachment {
  index: number;
  firstFunction: number;
  firstEvent: number;
  firstClass: number;
}

export interface NativeMessage {
  level: number;
  domain: string;
  file: string;
  function: string;
  line: number;
  text: string;
  /** The C function that JavaScript was calling, or `""`. */
  calling: string;
}

/** The exports of native/runtime, which documents each. */
interface Addon {
  isMainThread: boolean;
  start(hooks: Hooks, buffer: Float64Array, program: string): number;
  useBuffer(buffer: Float64Array): void;
  attach(tables: unknown): Attachment | null;
  initialize(library: number, symbol: string): boolean;
  setVariable(library: number, symbol: string, value: number): void;
  callOnObjects(library: number, symbol: string, first: number, second: number): void;
  freeAddress(library: number, symbol: string, address: bigint): void;
  errorNumber(library: number, symbol: string, isVariable: boolean): number;
  errorMessage(errno: number): string;
  className(token: number): string;
  classIsA(token: number, classId: number): boolean;
  classToken(classId: number): number;
  call: () => void;
  partClass(handle: number, name: string): number;
  openFile(): void;
  closeFile: (address: bigint) => void;
  create: () => void;
  finalize(handle: number, hasParent: boolean): boolean;
  markConstructed: () => void;
  destroy: () => void;
  deleteLater(handle: number): void;
  abandon(handle: number): number[];
  noteVolatile(handle: number): void;
  release(handle: number): void;
  openChannel(event: number, priority: number): number;
  listen(handle: number, channel: number, listening: boolean): void;
  emit(): void;
  holdEvents(): void;
  releaseEvents(): void;
  cancelFuture(id: number): void;
  settlePromise(): void;
  defineSubclass(name: string, base: number, interfaces: number[], functions: number[]): number;
  enableOverrides(handle: number): void;
  takeMessages(): NativeMessage[] | null;
  logLevel(...level: [] | [number]): number;
}

export const addon = loadRuntimeAddon() as Addon;

if (!addon.isMainThread) {
  const message =
    "EFL belongs to the main thread: node-efl cannot be loaded in a Worker. " +
    'A test runner must use processes, as Vitest does with pool: "forks".';
  throw Object.assign(new Error(message), { code: "ERR_EFL_THREAD" });
}
