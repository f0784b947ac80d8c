/** Turns the parameters and result of a C function into what JavaScript passes and gets. */
import type { ValueCorrection } from "../corrections/types";
import type * as eo from "../model/types";
import { alphaOf } from "./colors";
import { Unbindable, type Context } from "./context";
import { isBytesSlice, mapType, named, resolveType } from "./mappings";
import { camelCase, claim, variableName } from "./names";
import type { Callback, Direction, Mapping, Parameter, Result, Signature } from "./types";
import {
  corrected,
  mapValue,
  refuseCallback,
  withDefault,
  withOwnership,
  type Flow,
} from "./values";

export interface CFunction {
  params: eo.Value[];
  result: eo.Value | null;
  /** The names of the parameters that are a setter's values. */
  values?: string[];
  corrections: Readonly<Record<string, ValueCorrection>>;
  /** What the corrections of its parameters start from. */
  defaults?: ValueCorrection;
  /** What a bool result means. */
  boolRole: Result["role"];
  /** C calls it, so that its arguments come out of C and its results go in. */
  isCallback?: boolean;
}

const NATIVE_DIRECTIONS = { in: "In", out: "Out", inout: "InOut" } as const;

function isWritableSlice(context: Context, value: eo.Value): boolean {
  const type = resolveType(context, value.type);
  if (type.name === "rw_slice" && !isBytesSlice(type)) {
    throw new Unbindable("only an rw_slice of bytes can be filled in place");
  }
  return (
    (type.name === "rw_slice" || type.name === "Eina.Rw_Slice") && !type.pointer && !value.byRef
  );
}

function flowOf({ direction }: eo.Value, isCallback: boolean): Flow {
  return direction === "inout" || (direction === "out") !== isCallback ? "out" : "in";
}

/** The C++ descriptions of the parameters that JavaScript does not see. */
const NATIVE_ROLES = { data: "DataOfCallback", free: "CallbackFree", unused: "Unused" } as const;

function callbackParameters({ callbacks }: Context, { declaration, native }: Mapping): string {
  const { template } = callbacks.get(declaration!)!;
  return template === "Callback"
    ? `CallbackData, CallbackFunction<${native}>, CallbackFree`
    : `BareFunction<${native}>`;
}

/** C frees only the callbacks that come with a function for that. */
function planRelease(
  source: CFunction,
  { lifetime, removes }: ValueCorrection,
  earlier: Parameter[],
): Parameter["release"] {
  if (lifetime === "replaced") {
    const keys = earlier.filter(({ mapping }) => mapping.kind === "enum");
    return { when: lifetime, keys: keys.map(({ variable }) => variable) };
  }
  const isUnfreed = source.params.some(({ role }) => role === "data");
  const when = lifetime ?? (removes && isUnfreed ? "call" : null);
  return when && { when };
}

/** Gives the parameter's direction and its C++ description. */
function passing(
  context: Context,
  value: eo.Value,
  correction: ValueCorrection,
  mapping: Mapping,
): [Direction, string] {
  if (correction.filled) return ["out", "Filled"];
  if (mapping.kind === "callback") return ["in", callbackParameters(context, mapping)];
  const isLent = mapping.kind === "bytes" && !mapping.isPointer && !mapping.ownership;
  if (value.direction !== "out" && isWritableSlice(context, value) && isLent) {
    return value.direction === "in" ? ["inPlace", "InPlace"] : ["inoutPlace", "InOutPlace"];
  }
  return [value.direction, `${NATIVE_DIRECTIONS[value.direction]}<${mapping.native}>`];
}

function planResult(context: Context, source: CFunction): Result | null {
  if (!source.result) return null;
  const correction = source.corrections[source.result.name] ?? {};
  const value = corrected(source.result, correction);
  if (value.type.name === "void") return null;
  const flow = source.isCallback ? "in" : "out";
  const plain = refuseCallback(mapValue(context, value, correction, flow), "a result");
  if (plain.kind === "error" && !plain.isAddressed && value.name === "return") {
    return {
      mapping: { ...plain, codec: context.codec("$rt.int32") },
      doc: value.doc,
      role: "error",
    };
  }
  const role = plain.kind === "bool" && !plain.isAddressed ? source.boolRole : "value";
  return { mapping: withOwnership(plain, value, correction, flow), doc: value.doc, role };
}

export function planSignature(context: Context, source: CFunction): Signature {
  const { corrections, isCallback = false } = source;
  const lengths = source.params.map(({ name }) => corrections[name]?.length);
  if (source.result) lengths.push(corrections[source.result.name]?.length);
  const values = (source.values ?? []).filter((name) => !lengths.includes(name));
  const result = planResult(context, source);
  const natives = [result?.mapping.native ?? "Void"];
  const params: Parameter[] = [];
  const [names, variables] = [
    new Set(result?.role === "value" ? ["result"] : []),
    new Set<string>(),
  ];

  for (const declared of source.params) {
    if (declared.role) {
      natives.push(NATIVE_ROLES[declared.role]);
      continue;
    }
    const correction = { ...source.defaults, ...corrections["*"], ...corrections[declared.name] };
    const value = corrected(declared, correction);
    if (lengths.includes(value.name)) {
      const { native } = mapType(context, { ...value.type, pointer: false });
      natives.push(`${value.direction === "in" ? "InLength" : "OutLength"}<${native}>`);
      continue;
    }
    const flow = correction.filled ? "in" : flowOf(value, isCallback);
    const plain = mapValue(
      context,
      value,
      correction.filled ? { nullable: false } : correction,
      flow,
    );
    if (isCallback || value.direction !== "in")
      refuseCallback(plain, "a result or a callback's argument");
    const mapping =
      plain.kind === "callback" ? plain : withOwnership(plain, value, correction, flow);
    const [direction, native] = passing(context, value, correction, mapping);
    // A property's one value is never left out; its default only says what it starts as.
    const isSoleValue = values.length === 1 && values[0] === value.name;
    const canDefault = direction === "in" && !isCallback && !isSoleValue;
    const defaulted = canDefault ? withDefault(context, mapping, value) : null;
    const wanted = camelCase(value.name);
    const name = direction === "in" && wanted === "result" ? wanted : claim(wanted, names);
    natives.push(native);
    params.push({
      name,
      variable: claim(variableName(name), variables),
      doc: value.doc,
      mapping: defaulted ?? mapping,
      direction,
      optional: defaulted !== null,
      grouped: values.length > 1 && values.includes(value.name),
      retained: correction.kept === true && mapping.kind === "object",
      removes: correction.removes ?? false,
      release: mapping.kind === "callback" ? planRelease(source, correction, params) : null,
    });
  }
  const grouped = params.filter((param) => param.grouped).map(({ name }) => name);
  return { params, color: alphaOf(grouped, corrections), result, native: natives.join(", ") };
}

export function planCallback(context: Context, declaration: eo.FunctionPointer): Mapping {
  const corrections = context.corrections.get("types", declaration.name)?.values ?? {};
  // A callback that fills a strbuf answers with the text, or with null for false.
  const fills = Object.values(corrections).some(({ filled }) => filled);
  const boolRole = fills ? "found" : "value";
  const signature = planSignature(context, {
    ...declaration,
    corrections,
    boolRole,
    isCallback: true,
  });
  const codec = context.newCodecName(declaration.name);
  const callback: Callback = {
    ...context.declare(declaration),
    ...signature,
    index: context.callbacks.size,
    nativeName: `Callback_${codec.slice(1)}`,
    template: declaration.isBare ? "BareCallback" : "Callback",
  };
  context.callbacks.set(declaration.name, callback);
  context.codecs.push({ name: codec, callback });
  const mapping = { ...named(context, declaration.name), isPointer: true };
  return { ...mapping, kind: "callback", native: callback.nativeName, codec };
}
