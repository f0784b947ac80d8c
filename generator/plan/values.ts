/** Applies corrections, ownership, nullability and defaults to one parameter, result or field. */
import type { ValueCorrection } from "../corrections/types";
import type { Declaration, Literal, Value } from "../model/types";
import { Unbindable, type Context } from "./context";
import { limited } from "./limits";
import { arrayOf, mapType, resolveType } from "./mappings";
import { parseType } from "../model/type-syntax";
import type { Mapping, MappingKind } from "./types";

/** Whether JavaScript hands the value in, or C hands it out. */
export type Flow = "in" | "out";

/** These read as empty when C gives NULL. */
const NEVER_NULL_OUT: readonly MappingKind[] = ["array", "iterator", "map", "future"];

const ZEROS: Partial<Record<MappingKind, string>> = {
  bool: "false",
  integer: "0",
  float: "0",
  enum: "0",
  error: "0",
  bigint: "0n",
};

export function holds(
  setting: boolean | Flow | undefined,
  flow: Flow,
  otherwise: boolean,
): boolean {
  return setting === undefined ? otherwise : setting === true || setting === flow;
}

/** The value as it really is. A type that does not parse is reported where corrections are matched. */
export function corrected(value: Value, correction: ValueCorrection = {}): Value {
  return {
    ...value,
    type: (correction.type !== undefined && parseType(correction.type)) || value.type,
    byRef: correction.byRef ?? value.byRef,
    direction: correction.direction ?? value.direction,
    optional: correction.optional ?? value.optional,
  };
}

/** What a value's correction starts from, in a declaration of that folder. */
export function defaultsOf(context: Context, { folder }: Declaration): ValueCorrection {
  return { finite: context.corrections.get("folders", folder)?.finite };
}

function canBeNull({ kind, isPointer, isAddressed = false }: Mapping, flow: Flow): boolean {
  if (kind === "any") return false;
  if (flow === "in") return isPointer || kind === "bytes" || kind === "error";
  if (kind === "bytes") return isAddressed;
  return kind === "error" || (isPointer && !NEVER_NULL_OUT.includes(kind));
}

export function withNull(
  context: Context,
  mapping: Mapping,
  flow: Flow,
  nullable: boolean,
): Mapping {
  if (!nullable || !canBeNull(mapping, flow)) {
    const isText = mapping.kind === "string" && !mapping.isAddressed;
    return isText ? { ...mapping, codec: context.codec("$rt.text") } : mapping;
  }
  const orNull = (type: string): string => `${type} | null`;
  return {
    ...mapping,
    nullable: true,
    input: orNull(mapping.input),
    output: canBeNull(mapping, "out") ? orNull(mapping.output) : mapping.output,
    codec: context.composedCodec("nullable", mapping.codec),
  };
}

function isCArray({ type }: Value, { length, terminated = false }: ValueCorrection): boolean {
  return (length !== undefined && type.name !== "sized_string") || terminated;
}

function cArray(context: Context, value: Value, correction: ValueCorrection): Mapping {
  const itemType = { ...resolveType(context, value.type), pointer: false };
  const item = limited(context, mapType(context, itemType), correction);
  return arrayOf(
    context,
    item,
    `${correction.terminated ? "Terminated" : "CArray"}<${item.native}>`,
  );
}

function memory(context: Context, size: number): Mapping {
  const slice = mapType(context, parseType("slice<ubyte>")!);
  return { ...slice, native: `Memory<${Math.max(0, Math.trunc(size))}>`, isPointer: true };
}

/** The mapping of a corrected value, before its ownership is added. */
export function mapValue(
  context: Context,
  value: Value,
  correction: ValueCorrection,
  flow: Flow,
  inStruct = false,
): Mapping {
  const move = holds(correction.move, flow, value.move);
  const mapping =
    correction.bytes !== undefined
      ? memory(context, correction.bytes)
      : isCArray(value, correction)
        ? cArray(context, value, correction)
        : limited(
            context,
            mapType(context, value.type, { byRef: value.byRef, move, inStruct }),
            correction,
          );
  const byDefault = flow === "out" || value.optional || value.default?.kind === "null";
  const nullable = holds(correction.nullable, flow, byDefault);
  return withNull(context, mapping, flow, nullable);
}

export function withOwnership(
  mapping: Mapping,
  value: Value,
  correction: ValueCorrection,
  flow: Flow,
): Mapping {
  if (holds(correction.move, flow, value.move))
    return { ...mapping, native: `Owned<${mapping.native}>`, ownership: "moved" };
  const isKept = correction.kept && flow === "in" && mapping.kind !== "object";
  return isKept ? { ...mapping, native: `Kept<${mapping.native}>`, ownership: "kept" } : mapping;
}

export function literalSource(literal: Literal, kind: MappingKind): string {
  if (literal.kind === "null") return "null";
  if (literal.kind === "string") return JSON.stringify(literal.value);
  if (literal.kind === "bool") return String(literal.value);
  return kind === "bigint" ? `${BigInt(literal.value)}n` : String(Number(literal.value));
}

/** Lets a value be left out, if there is something to pass in its place. */
export function withDefault(context: Context, mapping: Mapping, value: Value): Mapping | null {
  if (!value.optional && !value.default) return null;
  const canBeAbsent = mapping.isPointer || mapping.kind === "any" || mapping.kind === "bytes";
  const fallback =
    value.default && mapping.kind !== "any"
      ? literalSource(value.default, mapping.kind)
      : canBeAbsent
        ? "null"
        : ZEROS[mapping.kind];
  if (fallback === undefined) return null;
  const expression = `$rt.optional(${mapping.codec}, ${fallback})`;
  return { ...mapping, codec: context.codec(expression, { uses: [mapping.codec] }) };
}

export function refuseCallback(mapping: Mapping, place: string): Mapping {
  if (mapping.kind !== "callback") return mapping;
  throw new Unbindable(`a C function pointer as ${place} cannot be called from JavaScript`);
}
