/**
 * `node-efl/runtime`: what generated code builds on. It is not for programs, and it changes
 * together with the generator.
 * @packageDocumentation
 */
import { start } from "./start";

export { events, parts, Wrapper } from "./objects/wrapper";
export type { BaseEvents, Emits, Listener, WithEvents } from "./objects/wrapper";
export type { ListenerOptions } from "./calls/events";
export type { EflEvent } from "./calls/listeners";
export { attach } from "./classes/library";
export { notBuilt } from "../load/errors";
export { standFor } from "./classes/tokens";
export { released, releaseWith, replaceCallback } from "./calls/callbacks";
export { date } from "./codecs/dates";
export { EflError } from "./errors/errors";
export { given, retain, STATE } from "./objects/state";
export { aborted, checkSignal, future, type FutureOptions } from "./calls/futures";
export {
  begin,
  beginStatic,
  call,
  checkReceiver,
  enterStatic,
  need,
  present,
  throwIfError,
  throwIfFalse,
} from "./calls/calls";
export { anyValue, valueAs, valueType } from "./codecs/any-value";
export type { AnyValue, AnyValueInput, ValueTypeName } from "./codecs/any-value";
export { fieldPath, nullable, optional, pointer, requireObject } from "./codecs/codec";
export { requireColor } from "./codecs/colors";
export { array, iterator, map } from "./codecs/containers";
export { content, directInfo, file } from "./codecs/files";
export * from "./codecs/numbers";
export { classValue, eventName, type ClassValue } from "./codecs/classes";
export { object } from "./codecs/objects";
export { lentBy, type Opaque } from "./codecs/opaque";
export { bytes, copyBack, string, text } from "./codecs/text";
export type * as Eina from "./codecs/files";
// eslint-disable-next-line import-x/no-restricted-paths -- 0.1 programs import these types from here
export type { LayoutMessage, LayoutMessageInput } from "../../bindings/efl/layout/message";

start();
