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

export function limited(context: Context, mapping: Mapping, limits: ValueCorrection): Mapping {
  if (limits.min === undefined && limits.max === undefined) {
    const isDouble = limits.finite && mapping.native === "Number<double>";
    return isDouble ? { ...mapping, codec: context.codec("$rt.finite") } : mapping;
  }
  const [least, most] = mapping.range ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  const range: [number, number] = [
    Math.max(least, limits.min ?? least),
    Math.min(most, limits.max ?? most),
  ];
  const wrap = (codec: string): string =>
    mapping.isPointer ? context.codec(`$rt.pointer(${codec})`) : codec;
  switch (mapping.kind) {
    case "integer":
    case "enum":
      return { ...mapping, range, codec: wrap(context.codec(integerCodec(range))) };
    case "float":
      return { ...mapping, range, codec: wrap(context.codec(`$rt.between(${range.join(", ")})`)) };
    case "bigint": {
      const min = limits.min ?? (mapping.native.includes("uint") ? 0 : Number.MIN_SAFE_INTEGER);
      const max = limits.max ?? Number.MAX_SAFE_INTEGER;
      const codec = wrap(context.codec(`$rt.bigInteger(${BigInt(min)}n, ${BigInt(max)}n)`));
      return { ...mapping, range: [min, max], codec };
    }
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
