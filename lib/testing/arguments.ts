import { describe, invalidArgument, withCode } from "../runtime/errors";
import { suggestion } from "../runtime/suggest";

export function wrongArgument(caller: string, name: string, expected: string, value: unknown) {
  const message = `${caller}: ${name} must be ${expected}, not ${describe(value)}`;
  return withCode(new TypeError(message), "ERR_INVALID_ARG_TYPE");
}

export function checkNumber(
  caller: string,
  name: string,
  value: unknown,
  [least, most]: readonly [number, number],
): number {
  if (typeof value !== "number") throw wrongArgument(caller, name, "a number", value);
  if (value >= least && value <= most) return value;
  const message = `${caller}: ${name} must be from ${least} to ${most}, not ${value}`;
  throw withCode(new RangeError(message), "ERR_OUT_OF_RANGE");
}

/** A misspelt option would otherwise widen a search, and let a test pass that should not. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw wrongArgument(caller, "options", "an object", options);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const message = `${caller}: there is no option "${unknown}"${suggestion(unknown, known)}`;
  throw invalidArgument(message);
}
