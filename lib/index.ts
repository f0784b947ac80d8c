// `import` finds the names of a CommonJS module by scanning its text, so this one is a short list
// that the build writes, and not the large generated module itself.
export * from "#exports/efl";
export { EflError } from "./runtime/extend";
export type {
  AnyValue,
  AnyValueInput,
  BaseEvents,
  ClassValue,
  EflEvent,
  Emits,
  FutureOptions,
  Listener,
  ListenerOptions,
  Opaque,
  ValueTypeName,
  WithEvents,
  Wrapper,
} from "./runtime/extend";
export {
  ArrayModel,
  type ArrayModelEvents,
  type ArrayModelProperties,
} from "../bindings/efl/models/array-model";
export type { LayoutMessage, LayoutMessageInput } from "../bindings/efl/layout/message";
export { appearance } from "../bindings/efl/appearance/appearance";
export type { Appearance, AppearanceMode } from "../bindings/efl/appearance/appearance";
export type { ColorRole, Paint } from "../bindings/efl/appearance/palette";
export type { TextWeight } from "../bindings/efl/appearance/own-text";
export type { Rgba } from "./runtime/extend";
