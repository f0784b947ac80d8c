/** An `Eina_Value`, by its run-time type. native/runtime/values.cc is the other end. */
import { types } from "node:util";
import {
  inside,
  numberOfError,
  outOfRange,
  wrongType,
  type EflError,
  type Subject,
} from "../errors/errors";
import { stateOf } from "../objects/state";
import { putNumber, putText, takeNumber } from "../wire/wire";
import type { Wrapper } from "../objects/wrapper";
import { requireObject, type Codec } from "./codec";
import { content, File, file, type Content, type ContentInput } from "./files";
import { bool, double, errorValue, float, int32, int64, integer, uint64 } from "./numbers";
import { object } from "./objects";
import { bytes, string, text } from "./text";

/** @inline */
interface Rectangle {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** @inline */
type Plain = null | boolean | number | bigint | string | Date | Wrapper | File | Rectangle;

/** What EFL hands out as an `any_value`. A struct is a plain object, and an error an `EflError`. */
export type AnyValue =
  | Plain
  | EflError
  | Uint8Array
  | Content
  | AnyValue[]
  | Map<string, AnyValue>
  | { [member: string]: AnyValue };

/** What EFL takes as an `any_value`. */
export type AnyValueInput =
  | AnyValue
  | Value
  | ArrayBufferView
  | ContentInput
  | readonly AnyValueInput[]
  | ReadonlyMap<string, AnyValueInput>;

/** A value with its Eina type. */
export interface Tagged {
  type: ValueTypeName;
  checked: unknown;
}

const DEEPEST = 64;
const VALUE_CLASS: Subject = { name: "Eina.Value" };

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const RECTANGLE_FIELDS = ["x", "y", "w", "h"] as const;

const empty: Codec = { check: () => null, put() {}, take: () => null };

/** To Eina, a bool and an unsigned char are one type. */
function takeByte(): boolean | number {
  const byte = takeNumber();
  return byte > 1 ? byte : byte === 1;
}

const rectangle: Codec<number[]> = {
  check(value, subject, where, field) {
    const fields = requireObject(value, subject, where, field);
    return RECTANGLE_FIELDS.map((name) =>
      int32.check(fields[name], subject, inside(where, field), name),
    );
  },
  put: (numbers) => numbers.forEach(putNumber),
  take: () => Object.fromEntries(RECTANGLE_FIELDS.map((name) => [name, takeNumber()])),
};

const date: Codec<number> = {
  check(value, subject, where, field) {
    if (!types.isDate(value)) throw wrongType("a Date", value, subject, where, field);
    if (Number.isNaN(value.getTime()))
      throw outOfRange("a valid Date", value, subject, where, field);
    return value.getTime();
  },
  put: putNumber,
  take: () => new Date(takeNumber()),
};

/** Items of one simple type make a container of that type; any others, a container of values. */
function putItemType(items: Tagged[]): void {
  const type = items[0]?.type ?? "value";
  const isSimple = TYPE_NAMES.indexOf(type) <= TYPE_NAMES.indexOf("object") && type !== "empty";
  const isUniform = isSimple && items.every((item) => item.type === type);
  putNumber(TYPE_NAMES.indexOf(isUniform ? type : "value"));
  putNumber(items.length);
}

/** `depth` counts the containers around the items. */
function checkArray(value: unknown, subject: Subject, path: string, depth: number): Tagged[] {
  return Array.from(value as unknown[], (item, i) =>
    checkNested(item, subject, `${path}[${i}]`, undefined, depth),
  );
}

function checkHash(
  value: unknown,
  subject: Subject,
  path: string,
  depth: number,
): [string, Tagged][] {
  const entries = types.isMap(value) ? [...value] : Object.entries(value as object);
  return entries.map(([key, item]) => {
    const name = text.check(key, subject, `${path} (a key)`);
    return [name, checkNested(item, subject, path, name, depth)];
  });
}

const array: Codec<Tagged[]> = {
  check: (value, subject, where, field) => checkArray(value, subject, inside(where, field), 1),
  put(items) {
    putItemType(items);
    for (const item of items) anyValue.put(item);
  },
  take: () => Array.from({ length: takeNumber() }, () => anyValue.take()),
};

function takeEntries(): [string, AnyValue][] {
  return Array.from({ length: takeNumber() }, () => [text.take(), anyValue.take()]);
}

const hash: Codec<[string, Tagged][]> = {
  check: (value, subject, where, field) => checkHash(value, subject, inside(where, field), 1),
  put(entries) {
    putItemType(entries.map(([, item]) => item));
    for (const [key, item] of entries) {
      putText(key);
      anyValue.put(item);
    }
  },
  take: () => new Map(takeEntries()),
};

// In the order of the tags in values.cc. The last two only ever come from C.
const VALUE_TYPES = {
  empty,
  bool: { ...bool, take: takeByte },
  char: integer(-128, 127),
  uchar: integer(0, 255),
  short: integer(-32768, 32767),
  ushort: integer(0, 65535),
  int: int32,
  uint: integer(0, 2 ** 32 - 1),
  long: integer(-MAX_SAFE, MAX_SAFE),
  ulong: integer(0, MAX_SAFE),
  float,
  double,
  timestamp: integer(0, MAX_SAFE),
  int64,
  uint64,
  string,
  stringshare: string,
  object: object("Efl.Object"),
  error: errorValue,
  blob: bytes,
  rectangle,
  content,
  file,
  timeval: date,
  array,
  hash,
  struct: { ...empty, take: () => Object.fromEntries(takeEntries()) },
  value: empty,
};

/** The name of an `Eina_Value_Type`. */
// prettier-ignore
export type ValueTypeName =
  | "empty" | "bool" | "char" | "uchar" | "short" | "ushort" | "int" | "uint" | "long" | "ulong"
  | "float" | "double" | "timestamp" | "int64" | "uint64" | "string" | "stringshare" | "object"
  | "error" | "blob" | "rectangle" | "content" | "file" | "timeval" | "array" | "hash" | "struct"
  | "value";

const TYPE_NAMES = Object.keys(VALUE_TYPES) as ValueTypeName[];

function codecOf(type: ValueTypeName): Codec {
  return VALUE_TYPES[type];
}

function hasExactly(value: object, keys: readonly string[]): boolean {
  return Object.keys(value).length === keys.length && keys.every((key) => key in value);
}

function typeOfObject(value: object): ValueTypeName | undefined {
  if (stateOf(value)) return "object";
  if (Array.isArray(value)) return "array";
  if (ArrayBuffer.isView(value)) return "blob";
  if (types.isMap(value)) return "hash";
  if (types.isDate(value)) return "timeval";
  if (value instanceof File) return "file";
  if (types.isNativeError(value)) return numberOfError(value) === 0 ? undefined : "error";
  if (hasExactly(value, RECTANGLE_FIELDS)) return "rectangle";
  if (hasExactly(value, ["type", "data"])) return "content";
  // From any realm: a plain object's prototype has none of its own.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? "hash" : undefined;
}

function typeOf(value: unknown): ValueTypeName | undefined {
  switch (typeof value) {
    case "boolean":
      return "bool";
    case "number":
      return Object.is(value, value | 0) ? "int" : "double";
    case "bigint":
      return value >= 2n ** 63n ? "uint64" : "int64";
    case "string":
      return "string";
    case "object":
      return value === null ? "empty" : typeOfObject(value);
    default:
      return undefined;
  }
}

function checkNested(
  given: unknown,
  subject: Subject,
  where: string,
  field: string | undefined,
  depth: number,
): Tagged {
  const type = given instanceof Value ? given.type : typeOf(given);
  if (!type) throw wrongType("a value that Eina can hold", given, subject, where, field);
  if (depth >= DEEPEST) {
    throw outOfRange(`nested at most ${DEEPEST} deep`, given, subject, where.slice(0, 60));
  }
  if (type === "array" || type === "hash") {
    const checkItems = type === "array" ? checkArray : checkHash;
    return { type, checked: checkItems(given, subject, inside(where, field), depth + 1) };
  }
  const value = given instanceof Value ? given.value : given;
  return { type, checked: codecOf(type).check(value, subject, where, field) };
}

export const anyValue: Codec<Tagged, AnyValue> = {
  check: (value, subject, where, field) => checkNested(value, subject, where, field, 0),
  put(tagged: Tagged | null) {
    putNumber(tagged ? TYPE_NAMES.indexOf(tagged.type) : 0);
    if (tagged) codecOf(tagged.type).put(tagged.checked);
  },
  take: () => codecOf(TYPE_NAMES[takeNumber()]!).take() as AnyValue,
};

export const valueType: Codec<number, ValueTypeName | null> = {
  check(value, subject, where, field) {
    const tag = TYPE_NAMES.indexOf(value as ValueTypeName);
    if (tag < 0)
      throw wrongType('the name of an Eina type, such as "double"', value, subject, where, field);
    return tag;
  },
  put: (tag) => putNumber(tag ?? 0),
  take() {
    const tag = takeNumber();
    return tag === 0 ? null : TYPE_NAMES[tag]!;
  },
};

/** Forces the Eina type of an `any_value`, where the one that JavaScript's type suggests is wrong. */
export class Value {
  private constructor(
    readonly type: ValueTypeName,
    readonly value: number | bigint | string | boolean,
  ) {
    Object.freeze(this);
  }

  private static of(type: ValueTypeName, value: Value["value"]): Value {
    codecOf(type).check(value, VALUE_CLASS, `${type}: value`);
    return new Value(type, value);
  }

  static readonly bool = (value: boolean): Value => Value.of("bool", value);
  static readonly char = (value: number): Value => Value.of("char", value);
  static readonly uchar = (value: number): Value => Value.of("uchar", value);
  static readonly short = (value: number): Value => Value.of("short", value);
  static readonly ushort = (value: number): Value => Value.of("ushort", value);
  static readonly int = (value: number): Value => Value.of("int", value);
  static readonly uint = (value: number): Value => Value.of("uint", value);
  static readonly long = (value: number): Value => Value.of("long", value);
  static readonly ulong = (value: number): Value => Value.of("ulong", value);
  static readonly float = (value: number): Value => Value.of("float", value);
  static readonly double = (value: number): Value => Value.of("double", value);
  static readonly timestamp = (seconds: number): Value => Value.of("timestamp", seconds);
  static readonly int64 = (value: bigint | number): Value => Value.of("int64", value);
  static readonly uint64 = (value: bigint | number): Value => Value.of("uint64", value);
  static readonly string = (value: string): Value => Value.of("string", value);
  static readonly stringshare = (value: string): Value => Value.of("stringshare", value);
}

/** How a promise's result becomes the value of a future, whose declared type `codec` checks. */
export function valueAs(
  codec: Codec,
  type?: string,
): (value: unknown, subject: Subject, where: string) => unknown {
  return (value, subject, where) => {
    codec.check(value, subject, where);
    const force = type && (Reflect.get(Value, type) as (plain: unknown) => Value);
    return force && value !== null ? force(value) : value;
  };
}
