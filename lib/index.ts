// `import` finds the names of a CommonJS module by scanning its text, so this one is a short list
// that the build writes, and not the large generated module itself.
export * from "#exports/efl";
export { EflError } from "./runtime";
export type { AnyValue, AnyValueInput, BaseEvents, ClassValue, EflEvent, Emits, FutureOptions, LayoutMessage, LayoutMessageInput, Listener, ListenerOptions, Opaque, ValueTypeName, WithEvents, Wrapper } from "./runtime";
export { ArrayModel, type ArrayModelEvents, type ArrayModelProperties } from "./models/array-model";
