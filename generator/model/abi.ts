import type { Model, TypeRef, Value } from "./types";

/** By .eo name, all that compiled glue assumes about a declaration. */
export type Abi = Record<string, string>;

/** The C signatures and layouts of the declarations that `wanted` picks. */
export function abiOf(model: Model, wanted: (declaration: { own: boolean }) => boolean): Abi {
  const aliases = new Map(model.aliases.map(({ name, type }) => [name, type]));
  const type = ({ name, args, pointer, move }: TypeRef): string => {
    const aliased = aliases.get(name);
    const items = args.length > 0 ? `<${args.map(type).join()}>` : "";
    return `${aliased ? type(aliased) : name}${items}${pointer ? "*" : ""}${move ? " move" : ""}`;
  };
  const value = (item: Value) =>
    `${item.direction} ${type(item.type)}${item.byRef ? "&" : ""}${item.move ? " move" : ""}`;
  const signature = (values: Value[], result: Value | null) =>
    `(${values.map(value).join()})${result ? value(result) : ""}`;

  const abi: Abi = {};
  for (const { name, members, events } of model.classes.filter(wanted)) {
    for (const member of members) {
      for (const entry of [member.method, member.get, member.set]) {
        if (!entry) continue;
        const direction = entry === member.get ? "out" : "in";
        const values = entry.values.map((item): Value => ({ ...item, direction }));
        const receiver = member.static ? "static " : "";
        abi[entry.cName] = receiver + signature([...entry.params, ...values], entry.result);
      }
    }
    for (const { name: event, payload } of events) {
      if (payload) abi[`the event ${name}.${event}`] = type(payload);
    }
  }
  for (const { name, fields, opaque } of model.structs.filter(wanted)) {
    if (!opaque) abi[`the struct ${name}`] = signature(fields, null);
  }
  for (const { name, params, result } of model.functionPointers.filter(wanted)) {
    abi[`the function type ${name}`] = signature(params, result);
  }
  return abi;
}

/** What is in both and differs. Something that is gone is no danger: its lookup fails cleanly. */
export function incompatible(built: Abi, installed: Abi): string[] {
  return Object.keys(built).filter(
    (name) => Object.hasOwn(installed, name) && installed[name] !== built[name],
  );
}
