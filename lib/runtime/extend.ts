/**
 * What hand-written code builds on: overrides, React and the test kit. Unlike index.ts, importing it
 * does not start EFL. It leaves out the wire, which only codecs read and write.
 */

// Classes, and the layers that overrides put on them.
export { classNamed, classOfConstructor, type ClassType } from "./classes/classes";
export { composition } from "./classes/composition";
export type { Cell, Composition, Compositions, Container } from "./classes/composition";
export { inspecting, treeRole } from "./classes/layers";
export type { Base, Override, Overrides, Layer, Properties, WrapperClass } from "./classes/layers";
export { defineSubclass } from "./classes/subclass";
export { standFor } from "./classes/tokens";

// Objects and their lifetimes.
export { DEEPEST, parentProblem, TOO_DEEP, setProperty } from "./objects/construct";
export { deleteLater, type Consequences } from "./objects/deferred-deletion";
export { HandlePool } from "./objects/handle-pool";
export { heldStates } from "./objects/handles";
export { keepAliveWhile } from "./objects/keep-alive";
export { partOf } from "./objects/parts";
export { given, retain, stateOf, whenDeleted, type State } from "./objects/state";
export { Wrapper } from "./objects/wrapper";
export type { BaseEvents, Emits, events, Listener, parts, WithEvents } from "./objects/wrapper";

// Calls, events and futures.
export { callbackType, shareData, unregistering } from "./calls/callbacks";
export {
  callOnObjects,
  finish,
  finishQuietly,
  missingSymbol,
  receiver,
  requireCurrent,
  throwIfError,
} from "./calls/calls";
export { LAST_PRIORITY, subscribeInternally, type ListenerOptions } from "./calls/events";
export { aborted, cancelFuturesOf, checkSignal, type FutureOptions } from "./calls/futures";
export type { EflEvent } from "./calls/listeners";
export { nativeFunction, nativeMethod } from "./calls/native-functions";
export { uninterrupted } from "./calls/waiting-events";
export { addon } from "./wire/addon";
export { isCalledBack } from "./wire/wire";

// Codecs.
export {
  anyValue,
  Value,
  type AnyValue,
  type AnyValueInput,
  type ValueTypeName,
} from "./codecs/any-value";
export { classValue, type ClassValue } from "./codecs/classes";
export { nullable, optional, pointer, requireObject, type Codec } from "./codecs/codec";
export { parseColor, premultiplied, type Rgba } from "./codecs/colors";
export { array, record } from "./codecs/containers";
export { File, type Content, type ContentInput, type FileDirectInfo } from "./codecs/files";
export {
  between,
  bool,
  double,
  enumeration,
  finite,
  flags,
  int32,
  integer,
} from "./codecs/numbers";
export { object } from "./codecs/objects";
export type { Opaque } from "./codecs/opaque";
export { bytes, string, text } from "./codecs/text";

// Errors and the log.
export {
  deletedError,
  describe,
  EflError,
  inside,
  invalidArgument,
  invalidState,
  invalidThis,
  locate,
  mustBe,
  outOfRange,
  rangeError,
  refusedError,
  reportUncaught,
  typeError,
  withCode,
  wrongType,
  type Subject,
} from "./errors/errors";
export { LEVELS, logListeners, nameOfLevel, type LogLevel, type LogMessage } from "./errors/log";
export { withoutLog } from "./errors/log";
export { suggestion } from "./errors/suggest";
