/**
 * Checks the arguments of hand-written functions. A generated member's checks learn its class from
 * the receiver; these are told the `caller`, and give errors of the same form and codes.
 */
import { invalidArgument, mustBe, rangeError, suggestion, typeError } from "./runtime/extend";

type Range = readonly [least: number, most: number];

function complaint(caller: string, name: string, expected: string, value: unknown): string {
  return mustBe(`${caller}: ${name}`, expected, value);
}

export function wrongArgument(...what: Parameters<typeof complaint>): TypeError {
  return typeError(complaint(...what));
}

export function argumentOutOfRange(...what: Parameters<typeof complaint>): RangeError {
  return rangeError(complaint(...what));
}

export function checkNumber(caller: string, name: string, value: unknown, range: Range): number {
  const [least, most] = range;
  if (typeof value !== "number") throw wrongArgument(caller, name, "a number", value);
  if (value >= least && value <= most) return value;
  throw argumentOutOfRange(caller, name, `from ${least} to ${most}`, value);
}

export function checkInteger(caller: string, name: string, value: unknown, range: Range): number {
  const [least, most] = range;
  if (typeof value !== "number") throw wrongArgument(caller, name, "a number", value);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw argumentOutOfRange(caller, name, `an integer from ${least} to ${most}`, value);
}

export function checkBoolean(caller: string, name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw wrongArgument(caller, name, "a boolean", value);
}

export function checkText(caller: string, name: string, value: unknown): string {
  if (typeof value === "string" && !value.includes("\0")) return value;
  throw wrongArgument(caller, name, "a string without NUL characters", value);
}

export function checkObject(caller: string, name: string, value: unknown): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw wrongArgument(caller, name, "an object", value);
}

/** A misspelt option would otherwise be ignored, and let a test pass that should not. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  const keys = Object.keys(checkObject(caller, "options", options));
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw invalidArgument(`${caller}: there is no option "${unknown}"${suggestion(unknown, known)}`);
}
