/** Plans what is neither a class nor a member: enums, aliases, constants and errors. */
import { typeNamed } from "../model/type-syntax";
import type * as eo from "../model/types";
import { BUILTINS } from "./builtins";
import { attempt, Unbindable, type Context } from "./context";
import { mapType } from "./mappings";
import { claim, pascalCase } from "./names";
import type { Alias, Constant, Enum, Mapping, Plan } from "./types";
import { literalSource } from "./values";

function leaveOut(context: Context, { name, own }: eo.Declaration, reason: string): null {
  if (own) context.omissions.push({ name, kind: "type", reason });
  return null;
}

function mappingFor(context: Context, source: eo.Declaration, type: eo.TypeRef): Mapping | null {
  const mapping = attempt(() => mapType(context, type));
  return mapping instanceof Unbindable ? leaveOut(context, source, mapping.message) : mapping;
}

function planEnum(context: Context, source: eo.Enum): Enum {
  const taken = new Set<string>();
  const members = source.members.map(({ name: eoName, doc, value }) => {
    const name = claim(pascalCase(eoName), taken);
    context.links.set(
      `${source.name}.${eoName}`,
      `${context.names.reference(source.name)}.${name}`,
    );
    return { name, doc, value };
  });
  return { ...context.declare(source), members };
}

/** Mapping a struct or a function pointer plans it too, even if no member uses it. */
function planAlias(context: Context, source: eo.Declaration): Alias | null {
  const { name } = source;
  const mapping = mappingFor(context, source, typeNamed(name));
  const isItself = mapping?.declaration === name;
  if (!mapping || (isItself && mapping.kind !== "opaque")) return null;
  const type = isItself ? `$rt.Opaque<${JSON.stringify(context.names.of(name))}>` : mapping.output;
  return { ...context.declare(source), type };
}

function planConstant(context: Context, source: eo.Constant): Constant | null {
  if (!source.value) return leaveOut(context, source, "it has no value");
  const mapping = mappingFor(context, source, source.type);
  if (!mapping) return null;
  const type = source.value.kind === "null" ? "null" : mapping.output;
  return { ...context.declare(source), type, value: literalSource(source.value, mapping.kind) };
}

export function planDeclarations(
  context: Context,
): Pick<Plan, "enums" | "aliases" | "constants" | "errors" | "structs" | "callbacks"> {
  const { enums, aliases, structs, functionPointers, constants, errors } = context.model;
  // The dependency's are planned too, so that doc comments can link to them.
  const own = <S extends eo.Declaration, T>(
    sources: S[],
    plan: (source: S) => T | null | undefined,
  ): T[] =>
    sources.flatMap((source) => {
      const planned = plan(source);
      return planned && source.own ? [planned] : [];
    });
  const types = [...aliases, ...structs, ...functionPointers].filter(
    ({ name }) => !BUILTINS.has(name),
  );
  return {
    enums: own(enums, (source) => planEnum(context, source)),
    aliases: own(types, (source) => planAlias(context, source)),
    structs: own(structs, ({ name }) => context.structs.get(name)),
    callbacks: own(functionPointers, ({ name }) => context.callbacks.get(name)),
    constants: own(constants, (source) => planConstant(context, source)),
    errors: own(errors, (source) => ({
      ...context.declare(source),
      code: source.cName,
      getter: source.getter,
    })),
  };
}
