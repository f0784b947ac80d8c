/** The types that need no declaration. Adding one takes an entry here and a codec on each side. */
import type { Mapping, MappingKind } from "./types";

export interface Builtin extends Pick<Mapping, "canBeKey" | "isUnsigned" | "nullIsEmpty"> {
  kind: MappingKind;
  input: string;
  output?: string;
  /** The codec in native/glue. */
  native: string;
  /** The codec in lib/runtime, as the generated module gets it. */
  codec: string;
  isPointer?: boolean;
  /** The C type is a pointer to what the .eo name stands for, so `@by_ref` adds nothing. */
  alwaysByRef?: boolean;
  range?: [number, number];
  /** The `Eina.Value` type that carries it in a future. */
  valueType?: string;
}

const SAFE = Number.MAX_SAFE_INTEGER;
const INT32: [number, number] = [-(2 ** 31), 2 ** 31 - 1];
const LARGEST_FLOAT = 3.4028234663852886e38;
const IS_32_BIT = ["arm", "ia32", "mips", "mipsel", "ppc", "s390"].includes(process.arch);

export function integerCodec([min, max]: [number, number]): string {
  return min === INT32[0] && max === INT32[1] ? "$rt.int32" : `$rt.integer(${min}, ${max})`;
}

function integer(cType: string, min: number, max: number, valueType: string): Builtin {
  const range: [number, number] = [min, max];
  const native = `Number<${cType}>`;
  const codec = integerCodec(range);
  const canBeKey = max >= INT32[1];
  return { kind: "integer", input: "number", native, codec, range, valueType, canBeKey };
}

function bigint(name: "int64" | "uint64"): Builtin {
  const types = { input: "bigint | number", output: "bigint" };
  return {
    kind: "bigint",
    ...types,
    native: `Big<${name}_t>`,
    codec: `$rt.${name}`,
    valueType: name,
    canBeKey: true,
    isUnsigned: name === "uint64",
  };
}

function float(name: "float" | "double"): Builtin {
  const native = `Number<${name}>`;
  return { kind: "float", input: "number", native, codec: `$rt.${name}`, valueType: name };
}

function string(native: string): Builtin {
  return {
    kind: "string",
    input: "string",
    native,
    codec: "$rt.string",
    isPointer: true,
    canBeKey: true,
  };
}

function byRef(kind: MappingKind, input: string, native: string, codec: string): Builtin {
  return { kind, input, native, codec: `$rt.${codec}`, isPointer: true, alwaysByRef: true };
}

const int8 = integer("int8_t", -128, 127, "char");
const uint8 = integer("uint8_t", 0, 255, "uchar");
const int16 = integer("int16_t", -32768, 32767, "short");
const uint16 = integer("uint16_t", 0, 65535, "ushort");
const int32 = integer("int", ...INT32, "int");
const uint32 = integer("unsigned", 0, 2 ** 32 - 1, "uint");
const long = IS_32_BIT ? int32 : integer("long", -SAFE, SAFE, "long");
const ulong = IS_32_BIT ? uint32 : integer("unsigned long", 0, SAFE, "ulong");
const bool: Builtin = { kind: "bool", input: "boolean", native: "Bool", codec: "$rt.bool" };
const bytes: Builtin = {
  kind: "bytes",
  input: "ArrayBufferView",
  output: "Uint8Array",
  native: "Bytes",
  codec: "$rt.bytes",
};
const anyValue: Builtin = {
  kind: "any",
  input: "$rt.AnyValueInput",
  output: "$rt.AnyValue",
  native: "AnyValue",
  codec: "$rt.anyValue",
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    bool,
    byte: int8,
    char: int8,
    int8,
    ubyte: uint8,
    uint8,
    short: int16,
    int16,
    ushort: uint16,
    uint16,
    int: int32,
    int32,
    uint: uint32,
    uint32,
    long,
    ssize: long,
    intptr: long,
    ptrdiff: long,
    ulong,
    size: ulong,
    uintptr: ulong,
    time: { ...long, native: "Number<time_t>", canBeKey: false },
    llong: bigint("int64"),
    int64: bigint("int64"),
    ullong: bigint("uint64"),
    uint64: bigint("uint64"),
    float: { ...float("float"), range: [-LARGEST_FLOAT, LARGEST_FLOAT] },
    double: float("double"),
    string: string("String"),
    mstring: string("String"),
    // Text whose length in bytes is another parameter.
    sized_string: string("SizedString"),
    date: { kind: "date", input: "globalThis.Date", native: "LocalTime", codec: "$rt.date" },
    stringshare: { ...string("StringShare"), valueType: "stringshare" },
    strbuf: { ...string("Strbuf"), canBeKey: false },
    binbuf: { ...bytes, native: "Binbuf", isPointer: true, nullIsEmpty: true },
    any_value: anyValue,
    any_value_ref: { ...anyValue, native: "AnyValueRef", isPointer: true },
    "Eina.Value": anyValue,
    "Eina.Slice": bytes,
    "Eina.Rw_Slice": bytes,
    "Eina.Success_Flag": bool,
    "Eina.Error": {
      kind: "error",
      input: "$rt.EflError",
      native: "Error",
      codec: "$rt.errorValue",
    },
    "Eina.File": byRef("file", "$rt.Eina.File", "File", "file"),
    "Eina.Content": {
      ...byRef("content", "$rt.Eina.ContentInput", "Content", "content"),
      output: "$rt.Eina.Content",
    },
    "Eina.File_Direct_Info": byRef(
      "directInfo",
      "$rt.Eina.FileDirectInfo",
      "DirectInfo",
      "directInfo",
    ),
    "Eina.Value_Type": byRef("valueType", "$rt.ValueTypeName", "ValueType", "valueType"),
    "Efl.Event_Description": byRef("eventName", "string", "EventName", "eventName"),
    "Efl.Class": byRef("class", "$rt.ClassValue", "Class", "classValue"),
  } satisfies Record<string, Builtin>),
);

export const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ["void_ptr", "a void_ptr does not say what it points to"],
  ["__undefined_type", "the .eo files leave its type undefined"],
  ["event", "an Efl_Event does not say the type of its payload"],
  ["int128", "128-bit integers are not supported"],
  ["uint128", "128-bit integers are not supported"],
  ["Eina.Promise", "an Eina_Promise is resolved only from C; JavaScript has its own promises"],
]);

/** The C++ template of each container of items. */
export const CONTAINERS: ReadonlyMap<string, string> = new Map([
  ["list", "List"],
  ["array", "Array"],
  ["iterator", "Iterator"],
  ["accessor", "Accessor"],
]);
