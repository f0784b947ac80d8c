/** Holds numbers to the limits that a correction gives. */
import type { ValueCorrection } from "../corrections/types";
import { integerCodec } from "./builtins";
import type { Context } from "./context";
import type { Mapping } from "./types";

/** A second JavaScript codec for a struct, which holds each of its numbers to the limits. */
function limitedStruct(context: Context, eoName: string, limits: ValueCorrection): string {
  const key = `${eoName} from ${limits.min ?? "any"} to ${limits.max ?? "any"}`.replaceAll(
    "-",
    "minus ",
  );
  const known = context.limitedStructs.get(key);
  if (known) return known;
  const struct = context.structs.get(eoName)!;
  const fields = struct.fields.map((field) => ({
    ...field,
    mapping:
      field.mapping?.nullable === false && !field.optional
        ? limited(context, field.mapping, limits)
        : field.mapping,
  }));
  const name = context.newCodecName(key);
  context.limitedStructs.set(key, name);
  context.codecs.push({ name, struct: { ...struct, fields } });
  return name;
}

/** The source of a 64-bit integer's codec. Its own ends are beyond what a number holds exactly. */
function bigIntegerCodec(
  { isUnsigned }: Mapping,
  { min = -Infinity, max = Infinity }: ValueCorrection,
) {
  const [least, most] = isUnsigned ? [0n, 2n ** 64n - 1n] : [-(2n ** 63n), 2n ** 63n - 1n];
  const from = min > least ? BigInt(Math.ceil(min)) : least;
  const to = max < most ? BigInt(Math.floor(max)) : most;
  return `$rt.bigInteger(${from}n, ${to}n)`;
}

export function limited(context: Context, mapping: Mapping, limits: ValueCorrection): Mapping {
  const wrap = (codec: string): string =>
    mapping.isPointer ? context.composedCodec("pointer", codec) : codec;
  if (limits.min === undefined && limits.max === undefined) {
    if (!limits.finite || mapping.kind !== "float") return mapping;
    // A 32-bit float has a range, and whatever lies within that is finite.
    if (!mapping.range) return { ...mapping, codec: wrap(context.codec("$rt.finite")) };
  }
  const [least, most] = mapping.range ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  const range: [number, number] = [
    Math.max(least, limits.min ?? least),
    Math.min(most, limits.max ?? most),
  ];
  switch (mapping.kind) {
    case "integer":
    case "enum":
      return { ...mapping, range, codec: wrap(context.codec(integerCodec(range))) };
    case "float":
      return { ...mapping, range, codec: wrap(context.codec(`$rt.between(${range.join(", ")})`)) };
    case "bigint":
      return { ...mapping, codec: wrap(context.codec(bigIntegerCodec(mapping, limits))) };
    case "struct":
      return {
        ...mapping,
        range,
        codec: wrap(limitedStruct(context, mapping.declaration!, limits)),
      };
    default:
      return mapping;
  }
}
