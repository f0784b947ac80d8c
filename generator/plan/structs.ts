import type * as eo from "../model/types";
import { alphaOf } from "./colors";
import { attempt, Unbindable, type Context } from "./context";
import { mapType, named, resolveType } from "./mappings";
import { camelCase, claim } from "./names";
import type { Field, Mapping, Struct } from "./types";
import { corrected, defaultsOf, holds, mapValue, refuseCallback, withDefault } from "./values";

type Layout = Pick<Field, "layout" | "layoutMapping">;

const layoutOf = (mapping: Mapping): Layout => ({
  layout: `${mapping.native}::C`,
  layoutMapping: mapping,
});

/** The C++ type of a field that JavaScript does not see, which still takes its room. */
function hiddenLayout(context: Context, field: eo.Value): Layout {
  const mapping = attempt(() => mapType(context, field.type, { byRef: field.byRef }));
  if (!(mapping instanceof Unbindable) && mapping.kind !== "callback") return layoutOf(mapping);
  const type = resolveType(context, field.type);
  const is = context.types.get(type.name)?.is;
  const isPointer =
    type.name === "void_ptr" || type.args.length > 0 || is === "callback" || is === "class";
  if (isPointer || type.pointer || field.byRef) return { layout: "void*", layoutMapping: null };
  throw new Unbindable(`the size of its field ${field.name} is unknown`);
}

function planFields(context: Context, struct: eo.Struct): Field[] {
  const corrections = context.corrections.get("types", struct.name)?.values ?? {};
  const lengths = Object.values(corrections).map(({ length }) => length);
  const cName = (name: string): string => (struct.extern ? name : `${name}_`);
  const taken = new Set<string>();
  return struct.fields.map((declared) => {
    const correction = { ...defaultsOf(context, struct), ...corrections[declared.name] };
    const field = corrected(declared, correction);
    const isHidden = correction.type === "void" || lengths.includes(field.name);
    const mapping = isHidden
      ? null
      : attempt(() => refuseCallback(mapValue(context, field, correction, "out", true), "a field"));
    const plain = mapping instanceof Unbindable ? null : mapping;
    const defaulted = plain && correction.optional ? withDefault(context, plain, field) : null;
    const visible = defaulted ?? plain;
    const layout = visible ? layoutOf(visible) : hiddenLayout(context, declared);
    const name = claim(camelCase(field.name), taken);
    if (mapping instanceof Unbindable && struct.own) {
      context.omissions.push({
        name: `${struct.name}.${field.name}`,
        kind: "field",
        reason: mapping.message,
      });
    }
    if (visible)
      context.links.set(
        `${struct.name}.${field.name}`,
        `${context.names.reference(struct.name)}.${name}`,
      );
    return {
      name,
      cName: cName(field.name),
      doc: field.doc,
      mapping: visible,
      optional: defaulted !== null,
      ...layout,
      moved: holds(correction.move, "out", field.move),
      lengthField: struct.fields.some((other) => other.name === correction.length)
        ? cName(correction.length!)
        : null,
    };
  });
}

function borrowingOf(fields: Field[]): Struct["borrows"] {
  const borrowed = fields.flatMap(({ mapping, moved }) => (mapping && !moved ? [mapping] : []));
  if (borrowed.length === 0) return null;
  return borrowed.some(({ isPointer, kind }) => isPointer || kind === "bytes")
    ? "memory"
    : "values";
}

export function planStruct(context: Context, declaration: eo.Struct): Mapping {
  if (context.library.unusableStructs.has(declaration.name)) {
    throw new Unbindable(`the headers do not define ${declaration.cName} as its .eo file does`);
  }
  const fields = planFields(context, declaration);
  const codec = context.newCodecName(declaration.name);
  const struct: Struct = {
    ...context.declare(declaration),
    native: `Struct_${codec.slice(1)}`,
    externType: declaration.extern ? declaration.cName : null,
    freeFunction: declaration.freeFunction,
    borrows: borrowingOf(fields),
    color: alphaOf(
      fields.map(({ name }) => name),
      context.corrections.get("types", declaration.name)?.values ?? {},
    ),
    fields,
  };
  context.structs.set(declaration.name, struct);
  context.codecs.push({ name: codec, struct });
  const type = named(context, declaration.name);
  const input = struct.color ? `${type.input} | string` : type.input;
  return { ...type, input, kind: "struct", native: struct.native, codec };
}
