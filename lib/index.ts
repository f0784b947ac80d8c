import "./load/require-built";

// `import` finds the names of a CommonJS module by scanning its text, so this one is a short list
// that the build writes, and not the large generated module itself.
export * from "#exports/efl";
export { EflError } from "./runtime";

// Before the build that list is absent, and `import { Efl }` would fail with a SyntaxError that
// hides the advice. These names are only scanned, never assigned.
if (false as boolean) exports.app = exports.Efl = exports.Eina = exports.Eio = exports.Elm = null;
