/** Finds the codecs that a library needs. The rest only its dependency, or an omitted member, uses. */
import type { Context } from "./context";
import type { Call, CodecDefinition, Event, Mapping, Plan, Signature, Struct } from "./types";

function mappingsOf({ params, result }: Signature): Mapping[] {
  return [...params, ...(result ? [result] : [])].map(({ mapping }) => mapping);
}

function codecsIn(codec: CodecDefinition): string[] {
  if ("uses" in codec) return codec.uses;
  if ("struct" in codec) return codec.struct.fields.flatMap(({ mapping }) => mapping?.codec ?? []);
  return mappingsOf(codec.callback).map((mapping) => mapping.codec);
}

function usedCodecs(all: CodecDefinition[], mappings: Mapping[]): CodecDefinition[] {
  const used = new Set(mappings.map(({ codec }) => codec));
  // A codec comes after those that it uses, so one pass from the end finds them all.
  for (const codec of all.toReversed()) {
    if (used.has(codec.name)) for (const name of codecsIn(codec)) used.add(name);
  }
  return all.filter(({ name }) => used.has(name));
}

function usedStructs(all: ReadonlyMap<string, Struct>, mappings: Mapping[]): Struct[] {
  const used = new Set<Struct>();
  function visit({ kind, declaration, items }: Mapping): void {
    // A future's value crosses as an Eina_Value, whatever its type.
    if (kind !== "future") items.forEach(visit);
    const struct = kind === "struct" && all.get(declaration!);
    if (!struct || used.has(struct)) return;
    used.add(struct);
    for (const { layoutMapping } of struct.fields) if (layoutMapping) visit(layoutMapping);
  }
  mappings.forEach(visit);
  return [...all.values()].filter((struct) => used.has(struct));
}

export function neededBy(
  context: Context,
  calls: Call[],
  events: Event[],
): Pick<Plan, "codecs" | "nativeStructs" | "nativeCallbacks"> {
  const direct = [...calls.flatMap(mappingsOf), ...events.flatMap(({ payload }) => payload ?? [])];
  const codecs = usedCodecs(context.codecs, direct);
  const nativeCallbacks = codecs.flatMap((codec) => ("callback" in codec ? [codec.callback] : []));
  const crossing = [...direct, ...nativeCallbacks.flatMap(mappingsOf)];
  return { codecs, nativeStructs: usedStructs(context.structs, crossing), nativeCallbacks };
}
