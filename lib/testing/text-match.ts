import { types } from "node:util";
import { wrongArgument } from "../arguments";
import { normalized } from "./tree";

/** A string must match in full. Runs of white space count as one space, and none at the ends. */
export type TextMatch = string | RegExp | ((text: string) => boolean);

export function matcher(
  caller: string,
  name: string,
  match: unknown,
): (text: string | null) => boolean {
  let test: (text: string) => unknown;
  if (typeof match === "string") test = (text) => text === normalized(match);
  // Unlike `test`, `search` keeps no position from one text to the next.
  else if (types.isRegExp(match)) test = (text) => text.search(match) >= 0;
  else if (typeof match === "function") test = match as typeof test;
  else throw wrongArgument(caller, name, "a string, a RegExp or a function", match);
  return (text) => text !== null && Boolean(test(normalized(text)));
}
