/**
 * Tells whether an error was logged by the C function that JavaScript called, or by another that it
 * called in turn. Only names are compared: not every system can walk EFL's stack.
 */
import type { NativeMessage } from "../wire/addon";

/** The last word of a method's name, or the last two of an accessor's. */
const memberIn = (symbol: string): string => /_[^_]+(_[gs]et)?$/.exec(symbol)?.[0] ?? symbol;

export function isDirect({ calling, function: from, file, text }: NativeMessage): boolean {
  if (calling === "") return false;
  // Eo names the function that it could not pass on.
  if (from === calling || text.includes(`func '${calling}' `)) return true;
  // Eolian names an implementation `_<class>_<member>`, and the function `<prefix>_<member>`.
  if (from.endsWith(memberIn(calling))) return true;
  // A helper lies in the source file of the class that declares the function.
  return calling.startsWith(file.replace(/^.*\/|\.c$/g, "") + "_");
}
