// For each type of the fixture: values to send, and what C should print when it has got them.
import { realpathSync } from "node:fs";
import fc from "fast-check";
import { Efl, Eina } from "node-efl";
import { Marshal } from "./support";

export const things = [1, 2, 3].map((id) => new Marshal.Thing(null, { id }));
const file = Eina.File.open(realpathSync(__filename));
const classNames = new Map<unknown, string>([
  [Marshal.Thing, "Marshal.Thing"],
  [Marshal.Greeter, "Marshal.Greeter"],
  [Efl.LoopTimer, "Efl.Loop_Timer"],
]);

/** In every typical value that holds a string, so that its shared copy can be counted. */
export const TEXT = "a typical text";

interface Form {
  any(type): fc.Arbitrary<any>;
  /** A value in which every part is there. */
  typical(type): unknown;
  print(type, value): string;
}

const hex = (bytes) => `<${Buffer.from(bytes).toString("hex")}>`;
const bracketed = (parts: string[]) => `[${parts.map((part) => `${part};`).join("")}]`;
const mapFields = (type, map) =>
  Object.fromEntries(Object.entries(type.fields).map(([name, field]) => [name, map(field)]));

export function limitsOf({ bits, signed, big }): [bigint, bigint] {
  if (bits === 64 && !big) return [signed ? 1n - 2n ** 53n : 0n, 2n ** 53n - 1n];
  const count = 2n ** BigInt(bits);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

const choice = (values: () => unknown[], print): Form => ({
  any: () => fc.constantFrom(...values()),
  typical: () => values()[0],
  print: (_, value) => print(value),
});

const floating = (any: fc.Arbitrary<number>): Form => ({
  any: () => fc.oneof(any, fc.constantFrom(NaN, -0, Infinity, -Infinity)),
  typical: () => 0.5,
  print: (_, value) => (Number.isNaN(value) ? "NaN" : hex(Float64Array.of(value).buffer)),
});

const text = fc.oneof(
  fc.string({ unit: "binary" }).map((value) => value.replaceAll("\0", "")),
  fc.constantFrom("", "🦊𝄞", "\ufeffmarked", "long ".repeat(2000)),
);

const sequence: Form = {
  any: ({ item }) => fc.array(anyValue(item), { maxLength: 5 }),
  typical: ({ item }) => [typical(item), typical(item)],
  print: ({ item }, values) => bracketed(values.map((value) => printed(item, value))),
};

const anyValues = new Map<unknown, string>([
  [TEXT, `string ${TEXT}`],
  [-7, "int -7"],
  [2.5, "double 2.5"],
  [2n ** 62n + 1n, "int64_t 4611686018427387905"],
  [true, "unsigned char 1"],
  [null, "null"],
]);

const forms: Record<string, Form> = {
  integer: {
    any(type) {
      const [min, max] = limitsOf(type);
      const any = fc.oneof(fc.constantFrom(min, max), fc.bigInt({ min, max }));
      return type.big ? any : any.map(Number);
    },
    typical: ({ big }) => (big ? 7n : 7),
    print: (_, value) => String(value),
  },
  enum: {
    any: ({ values }) => fc.constantFrom(...values),
    typical: ({ values }) => values[1],
    print: (_, value) => String(value),
  },
  bool: choice(
    () => [true, false],
    (value) => String(Number(value)),
  ),
  float: floating(fc.float()),
  double: floating(fc.double()),
  string: { any: () => text, typical: () => TEXT, print: (_, value) => hex(value) },
  bytes: {
    any: () => fc.uint8Array(),
    typical: () => Uint8Array.of(1, 0, 255),
    print: (_, value) => hex(value),
  },
  value: choice(
    () => [...anyValues.keys()],
    (value) => anyValues.get(value),
  ),
  thing: choice(
    () => things,
    ({ id }) => `thing ${id}`,
  ),
  class: choice(
    () => [...classNames.keys()],
    (value) => classNames.get(value),
  ),
  file: choice(
    () => [file],
    ({ path }) => path,
  ),
  content: {
    any: () => fc.uint8Array({ minLength: 1 }).map((data) => ({ type: "image/png", data })),
    typical: () => ({ type: "image/png", data: Uint8Array.of(1, 0, 255) }),
    print: (_, { type, data }) => type + hex(data),
  },
  reference: {
    any: ({ item }) => anyValue(item),
    typical: ({ item }) => typical(item),
    print: ({ item }, value) => printed(item, value),
  },
  struct: {
    any: (type) => fc.record(mapFields(type, anyValue), { noNullPrototype: true }),
    typical: (type) => mapFields(type, typical),
    print: ({ fields }, value) =>
      bracketed(Object.keys(fields).map((name) => printed(fields[name], value[name]))),
  },
  list: sequence,
  array: sequence,
  iterator: sequence,
  accessor: sequence,
  hash: {
    any: ({ key, item }) =>
      fc
        .array(fc.tuple(anyValue(key), anyValue(item)), { maxLength: 5 })
        .map((all) => new Map(all)),
    typical: ({ key, item }) => new Map([[typical(key), typical(item)]]),
    print: ({ key, item }, map) =>
      bracketed([...map].map(([k, v]) => `${printed(key, k)}:${printed(item, v)}`).sort()),
  },
};

export const anyValue = (type): fc.Arbitrary<any> => forms[type.form].any(type);
export const typical = (type): any => forms[type.form].typical(type);
export const printed = (type, value): string => forms[type.form].print(type, value);

/** A value as it can be compared: an iterator promises only to be iterable. */
export const settled = (type, value) => (type.form === "iterator" ? [...value] : value);
