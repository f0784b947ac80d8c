import { getSystemErrorMap, inspect } from "node:util";
import { addon } from "../wire/addon";

/** A failure that EFL reports. */
export class EflError extends Error {
  /** Such as `"ENOENT"`, the name of an error that a .eo file declares, or `"ERR_EFL_REFUSED"`. */
  readonly code: string;
  /** The `Eina_Error`, or 0 for a failure that has none. */
  readonly errno: number;

  constructor(message: string, code: string, errno: number = numberOfCode(code)) {
    super(message);
    this.code = code;
    this.errno = errno;
  }

  override get name(): string {
    return "EflError";
  }
}

export interface DeclaredError {
  code: string;
  library: number;
  /** Null when `code` names a variable that holds the number. */
  getter: string | null;
}

const declaredErrors: DeclaredError[] = [];

export function declareError(error: DeclaredError): void {
  declaredErrors.push(error);
}

// Asked each time, because a variable is 0 until its library starts.
function numberOf({ library, getter, code }: DeclaredError): number {
  return addon.errorNumber(library, getter ?? code, getter === null);
}

function numberOfCode(code: string): number {
  const declared = declaredErrors.find((error) => error.code === code);
  if (declared) return numberOf(declared);
  for (const [negated, [name]] of getSystemErrorMap()) if (name === code) return -negated;
  return 0;
}

function codeOfNumber(errno: number): string {
  const system = getSystemErrorMap().get(-errno);
  return (
    system?.[0] ?? declaredErrors.find((error) => numberOf(error) === errno)?.code ?? "ERR_EFL"
  );
}

export function errorOfNumber(errno: number, context?: string): EflError {
  const message = addon.errorMessage(errno);
  return new EflError(context ? `${context}: ${message}` : message, codeOfNumber(errno), errno);
}

/** The `Eina_Error` that stands for a thrown value, or 0 if it names none. */
export function numberOfError(error: unknown): number {
  if (error instanceof EflError) return error.errno | 0;
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? numberOfCode(code) : 0;
}

export function withCode<E extends Error>(error: E, code: string): E & { code: string } {
  return Object.assign(error, { code });
}

/** What an error message names before the member: an object's state, a class, or a plain name. */
export interface Subject {
  readonly name: string;
}

/** `where` is a member and perhaps a parameter, as in `pack: subobj`. */
export function locate(subject: Subject, where: string, field?: string): string {
  return `${subject.name}.${inside(where, field)}`;
}

export function inside(where: string, field?: string): string {
  return field === undefined ? where : `${where}.${field}`;
}

export function describe(value: unknown): string {
  return inspect(value, {
    depth: 0,
    maxStringLength: 40,
    maxArrayLength: 4,
    breakLength: Infinity,
  });
}

export function mustBe(what: string, expected: string, value: unknown): string {
  return `${what} must be ${expected}, not ${describe(value)}`;
}

export function typeError(message: string): TypeError {
  return withCode(new TypeError(message), "ERR_INVALID_ARG_TYPE");
}

export function rangeError(message: string): RangeError {
  return withCode(new RangeError(message), "ERR_OUT_OF_RANGE");
}

export function invalidThis(message: string): TypeError {
  return withCode(new TypeError(message), "ERR_INVALID_THIS");
}

export function invalidState(message: string): Error {
  return withCode(new Error(message), "ERR_INVALID_STATE");
}

export function wrongType(
  expected: string,
  value: unknown,
  subject: Subject,
  where: string,
  field?: string,
): Error {
  return typeError(mustBe(locate(subject, where, field), expected, value));
}

export function outOfRange(
  expected: string,
  value: unknown,
  subject: Subject,
  where: string,
  field?: string,
): Error {
  return rangeError(mustBe(locate(subject, where, field), expected, value));
}

/** For a value of the right type that is wrong all the same. */
export function invalidArgument(message: string): TypeError {
  return withCode(new TypeError(message), "ERR_INVALID_ARG_VALUE");
}

export function deletedError(message: string): EflError {
  return new EflError(message, "ERR_EFL_DELETED", 0);
}

export function refusedError(message: string): EflError {
  return new EflError(message, "ERR_EFL_REFUSED", 0);
}

// Taken now, so that fake timers in a test do not swallow errors.
const nextTick = process.nextTick.bind(process);

/** Hands an error to `uncaughtException`, once no C code is on the stack. */
export function reportUncaught(error: unknown): void {
  nextTick(() => {
    throw error;
  });
}
