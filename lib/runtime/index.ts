/**
 * `node-efl/runtime`: what generated code builds on. It is not for programs, and it changes
 * together with the generator.
 * @packageDocumentation
 */
import { start } from "./start";

export { events, parts, Wrapper } from "./wrapper";
export type { BaseEvents, Emits, Listener, WithEvents } from "./wrapper";
export type { ListenerOptions } from "./events";
export type { EflEvent } from "./listeners";
export type { Base, Extras, Layer } from "./extras";
export { attach } from "./library";
export { EflError } from "./errors";
export { given, retain, STATE } from "./state";
export { aborted, checkSignal, future, watch, type FutureOptions } from "./futures";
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
} from "./calls";
export { anyValue, valueAs, valueType } from "./codecs/any-value";
export type { AnyValue, AnyValueInput, ValueTypeName } from "./codecs/any-value";
export { fieldPath, nullable, optional, pointer, requireObject } from "./codecs/codec";
export { array, iterator, map } from "./codecs/containers";
export { content, directInfo, file } from "./codecs/files";
export type { LayoutMessage, LayoutMessageInput } from "./codecs/layout-message";
export * from "./codecs/numbers";
export { classValue, eventName, object, type ClassValue } from "./codecs/objects";
export { lentBy, type Opaque } from "./codecs/opaque";
export { bytes, copyBack, string, text } from "./codecs/text";
export * as Eina from "../eina";

start();
