/** Decides how each .eo type crosses between JavaScript and C. */
import type { TypeRef } from "../model/types";
import { BUILTINS, CONTAINERS, UNSUPPORTED, type Builtin } from "./builtins";
import { attempt, Unbindable, type Context, type TypeDeclaration } from "./context";
import { nativeHandleName } from "./handles";
import { parseType } from "../model/type-syntax";
import type { Mapping } from "./types";

export interface TypeUse {
  byRef?: boolean;
  move?: boolean;
  /** The type is that of a struct's field, whose owner decides who owns what it points to. */
  inStruct?: boolean;
}

const BYTE_TYPES = ["byte", "ubyte", "char", "int8", "uint8"];

export function isBytesSlice(type: TypeRef): boolean {
  return /^(rw_)?slice$/.test(type.name) && BYTE_TYPES.includes(type.args[0]?.name);
}

function grouped(type: string): string {
  return /[|=]|^readonly /.test(type) ? `(${type})` : type;
}

function fromBuiltin(context: Context, builtin: Builtin): Mapping {
  const { alwaysByRef, valueType, output = builtin.input, isPointer = false, ...rest } = builtin;
  const codec = context.codec(builtin.codec);
  return { ...rest, items: [], output, nullable: false, isPointer, codec };
}

export function byAddress(context: Context, mapping: Mapping, template = "Pointer"): Mapping {
  if (mapping.kind === "any" && !mapping.isPointer)
    return { ...mapping, native: "AnyValueRef", isPointer: true };
  const codec = context.composedCodec("pointer", mapping.codec);
  const native = `${template}<${mapping.native}>`;
  return { ...mapping, native, isPointer: true, isAddressed: true, codec };
}

export function arrayOf(context: Context, item: Mapping, native: string): Mapping {
  return {
    kind: "array",
    items: [item],
    input: `readonly ${grouped(item.input)}[]`,
    output: `${grouped(item.output)}[]`,
    nullable: false,
    native,
    isPointer: true,
    codec: context.composedCodec("array", item.codec),
  };
}

/** Eina's containers hold pointers, so other items are pointed to. Gives the C++ template arguments too. */
function itemOf(
  context: Context,
  type: TypeRef,
  container: string,
  use: TypeUse,
): [Mapping, string] {
  const plain = mapType(context, type, { move: type.move, inStruct: use.inStruct });
  if (plain.kind === "callback" || plain.kind === "future") {
    throw new Unbindable(`a ${container} of ${plain.kind}s is not supported`);
  }
  const mapping = plain.isPointer ? plain : byAddress(context, plain);
  const belongsToIt = !plain.isPointer && container !== "iterator" && container !== "accessor";
  const followsIt = belongsToIt || (type.move && use.inStruct);
  const ownership = followsIt ? "Contained" : type.move ? "Moved" : "Borrowed";
  return [mapping, `${mapping.native}, Items::${ownership}`];
}

function container(context: Context, type: TypeRef, use: TypeUse): Mapping {
  const [item, itemArgs] = itemOf(context, type.args[0], type.name, use);
  const mapping = arrayOf(context, item, `${CONTAINERS.get(type.name)}<${itemArgs}>`);
  if (type.name !== "iterator") return mapping;
  return {
    ...mapping,
    kind: "iterator",
    input: `${context.names.global("Iterable")}<${item.input}>`,
    output: `${context.names.global("IterableIterator")}<${item.output}>`,
    codec: context.composedCodec("iterator", item.codec),
  };
}

function hash(context: Context, type: TypeRef, use: TypeUse): Mapping {
  const key = mapType(context, type.args[0]);
  if (!key.canBeKey || key.isAddressed) {
    throw new Unbindable(`a hash with keys of type ${type.args[0].name} is not supported`);
  }
  const [item, itemArgs] = itemOf(context, type.args[1], "hash", use);
  return {
    kind: "map",
    items: [key, item],
    input: `${context.names.global("ReadonlyMap")}<${key.input}, ${item.input}>`,
    output: `${context.names.global("Map")}<${key.output}, ${item.output}>`,
    nullable: false,
    native: `Hash<${key.native}, ${itemArgs}>`,
    isPointer: true,
    codec: context.composedCodec("map", key.codec, item.codec),
  };
}

/** A future carries an Eina_Value, so what its type says is only a promise to TypeScript. */
function future(context: Context, type: TypeRef): Mapping {
  const inner = type.args[0];
  const value = !inner || inner.name === "void" ? null : mapType(context, inner);
  const valueType = value && BUILTINS.get(inner.name)?.valueType;
  const toValue = value ? `$rt.valueAs(${value.codec}${valueType ? `, "${valueType}"` : ""})` : "";
  const [Promise, PromiseLike] = ["Promise", "PromiseLike"].map((name) =>
    context.names.global(name),
  );
  return {
    kind: "future",
    items: value ? [value] : [],
    input: `${PromiseLike}<${value?.input ?? "void"}>`,
    output: `${Promise}<${value?.output ?? "void"}>`,
    nullable: false,
    native: "Future",
    isPointer: true,
    codec: context.codec(`$rt.future(${toValue})`, { uses: value ? [value.codec] : [] }),
  };
}

export function named(
  context: Context,
  eoName: string,
): Omit<Mapping, "kind" | "native" | "codec"> {
  const type = context.names.reference(eoName);
  return {
    declaration: eoName,
    items: [],
    input: type,
    output: type,
    nullable: false,
    isPointer: false,
  };
}

function enumeration(
  context: Context,
  { name, members }: TypeDeclaration & { is: "enum" },
): Mapping {
  const correction = context.corrections.get("types", name);
  const values = [...new Set(members.map(({ value }) => value))];
  const label = JSON.stringify(context.names.of(name));
  const expression = correction?.flags
    ? `$rt.flags(${label}, ${correction.open ? -1 : values.reduce((mask, bit) => mask | bit, 0)})`
    : correction?.open
      ? "$rt.int32"
      : `$rt.enumeration(${label}, [${values.join(", ")}])`;
  const native = values.some((value) => value >= 2 ** 31) ? "Number<unsigned>" : "Number<int>";
  const codec = context.codec(expression, { hint: expression === "$rt.int32" ? expression : name });
  return { ...named(context, name), kind: "enum", native, codec, canBeKey: true };
}

function opaque(
  context: Context,
  struct: TypeDeclaration & { is: "struct" },
  use: TypeUse,
): Mapping {
  const args = [context.names.of(struct.name), struct.freeFunction ?? "free", use.move ?? false];
  const expression = `$library.opaque(${args.map((arg) => JSON.stringify(arg)).join(", ")})`;
  const codec = context.codec(expression, { hint: `${use.move ? "moved " : ""}${struct.name}` });
  return {
    ...named(context, struct.name),
    kind: "opaque",
    native: "Address",
    isPointer: true,
    codec,
  };
}

/** Plans a struct or function pointer once. One that contains itself is not supported. */
function once(context: Context, eoName: string, plan: () => Mapping): Mapping {
  if (!context.declared.has(eoName)) {
    context.declared.set(eoName, new Unbindable(`${eoName} refers to itself`));
    context.declared.set(eoName, attempt(plan));
  }
  const mapping = context.declared.get(eoName)!;
  if (mapping instanceof Unbindable) throw mapping;
  return mapping;
}

function declared(
  context: Context,
  declaration: Exclude<TypeDeclaration, { is: "alias" }>,
): Mapping {
  const { name } = declaration;
  switch (declaration.is) {
    case "class": {
      if (context.omittedClasses.has(name)) throw new Unbindable(`the class ${name} is left out`);
      const codec = context.codec(`$rt.object(${JSON.stringify(name)})`, { hint: name });
      return {
        ...named(context, name),
        kind: "object",
        native: declaration.handle ? `Handle<${nativeHandleName(name)}>` : "Object",
        isPointer: true,
        canBeKey: true,
        codec,
      };
    }
    case "enum":
      return enumeration(context, declaration);
    case "struct":
      return once(context, name, () => context.planners.struct(context, declaration));
    case "callback":
      return once(context, name, () => context.planners.callback(context, declaration));
  }
}

/** Follows aliases, and corrections that say what a type really is. */
export function resolveType(context: Context, given: TypeRef): TypeRef {
  let type = given;
  for (let steps = 0; !BUILTINS.has(type.name) && steps < 64; steps++) {
    const declaration = context.types.get(type.name);
    const corrected = context.corrections.get("types", type.name)?.type;
    const next =
      (corrected && parseType(corrected)) || (declaration?.is === "alias" && declaration.type);
    if (!next) return type;
    type = { ...next, pointer: next.pointer || type.pointer, move: type.move };
  }
  return type;
}

function mapUnreferenced(context: Context, type: TypeRef, use: TypeUse): Mapping {
  const builtin = BUILTINS.get(isBytesSlice(type) ? "Eina.Slice" : type.name);
  if (builtin) return fromBuiltin(context, builtin);
  if (type.name === "future") return future(context, type);
  if (type.name === "hash" && type.args.length === 2) return hash(context, type, use);
  if (CONTAINERS.has(type.name) && type.args.length === 1) return container(context, type, use);
  if (/^(rw_)?slice$/.test(type.name) && type.args.length === 1) {
    const item = mapType(context, type.args[0]);
    return { ...arrayOf(context, item, `Slice<${item.native}>`), isPointer: false };
  }
  const declaration = context.types.get(type.name);
  if (declaration && declaration.is !== "alias") return declared(context, declaration);
  throw new Unbindable(`the type ${type.name} is unknown`);
}

export function mapType(context: Context, given: TypeRef, use: TypeUse = {}): Mapping {
  const type = resolveType(context, given);
  const unsupported = UNSUPPORTED.get(type.name);
  if (unsupported) throw new Unbindable(unsupported);
  const declaration = context.types.get(type.name);
  if (declaration?.is === "struct" && declaration.opaque && !BUILTINS.has(type.name)) {
    return opaque(context, declaration, use);
  }
  const mapping = mapUnreferenced(context, type, use);
  const isReferenced = (type.pointer || use.byRef) && !BUILTINS.get(type.name)?.alwaysByRef;
  return isReferenced ? byAddress(context, mapping) : mapping;
}
