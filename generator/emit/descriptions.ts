/** Prints the `ClassDescription` that lib/runtime reads for each class. */
import type { Class, Event, Member, PropertyKey } from "../plan/types";
import { propertyName, quote } from "./source";

type Fields = [name: string, source: string | null | false][];

function literal(fields: Fields, separator = " "): string | null {
  const present = fields
    .filter(([, source]) => source)
    .map(([name, source]) => `${propertyName(name)}: ${source}`);
  if (present.length === 0) return null;
  return `{${separator}${present.join(`,${separator}`)}${separator === " " ? " " : ",\n"}}`;
}

function list(names: string[] | null): string | null {
  return names?.length ? `[${names.map(quote).join(", ")}]` : null;
}

function event({ id, payload, notEmittable }: Event): string | null {
  return literal([
    ["id", String(id)],
    ["payload", payload?.codec ?? null],
    ["notEmittable", notEmittable && quote(notEmittable)],
  ]);
}

function key({ rank, method, params }: PropertyKey): string | null {
  return literal([
    ["rank", String(rank)],
    ["method", method && quote(method)],
    ["params", list(params)],
  ]);
}

/** The accessor's name and that of its enum, if its value is one. */
function enumOf({ accessor }: Member): Fields {
  if (!accessor?.get) return [];
  const { params, result } = accessor.get;
  const values = result?.role === "value" ? [result, ...params] : params;
  if (values.length !== 1 || values[0].mapping.kind !== "enum") return [];
  return [[accessor.name, quote(values[0].mapping.output)]];
}

export function descriptionOf(type: Class): string {
  const { refusal, parents, beforeFinalize, required, adder } = type.construction;
  const construction = literal([
    ["refusal", refusal && quote(refusal)],
    ["parents", list(parents)],
    ["beforeFinalize", list(beforeFinalize)],
    ["required", list(required)],
    ["adder", adder && JSON.stringify(adder)],
    ["unimplemented", list(type.unimplementedKeys)],
  ]);
  const deleters: Fields = [...type.deleters].map(([name, method]) => [
    name,
    JSON.stringify(method),
  ]);
  const fields: Fields = [
    ["kind", quote(type.kind)],
    ["parent", type.parent && quote(type.parent.eoName)],
    ["extensions", list(type.extensions.map(({ eoName }) => eoName))],
    ["requires", list(type.requires)],
    ["hasNoEoClass", type.getter === "" && "true"],
    ["init", list(type.init)],
    ["transient", type.transient && "true"],
    ["plentiful", type.plentiful && "true"],
    ["construction", !type.isInterface && construction],
    ["events", literal(type.events.map((entry) => [entry.name, event(entry)]))],
    ["properties", literal(type.keys.map((entry) => [entry.name, key(entry)]))],
    ["parts", literal(type.parts.map((part) => [part.name, quote(part.class.eoName)]))],
    ["deleters", literal(deleters)],
    ["enums", literal(type.members.flatMap(enumOf))],
  ];
  return literal(fields, "\n  ")!;
}
