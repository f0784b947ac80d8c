/** What a signature looks like from JavaScript: its arguments, and the form of its results. */
import type { Call, Mapping, Parameter, Result, Signature } from "./types";

export interface Output {
  name: string;
  doc: string;
  mapping: Mapping;
  /** Null for C's return value. */
  param: Parameter | null;
}

/** The parameters that JavaScript gives a value for, in C's order. */
export function inputsOf({ params }: Signature): Parameter[] {
  return params.filter(({ direction }) => direction !== "out");
}

/** One is returned as it is, and several as an object. */
export function outputsOf({ params, result }: Signature): Output[] {
  const outs = params
    .filter(({ direction }) => direction !== "in" && direction !== "inPlace")
    .map((param) => ({ name: param.name, doc: param.doc, mapping: param.mapping, param }));
  if (result?.role !== "value") return outs;
  return [{ name: "result", doc: result.doc, mapping: result.mapping, param: null }, ...outs];
}

/** Such a function takes `{ signal }` as its last argument. */
export function returnsFuture({ result }: Signature): boolean {
  return result?.mapping.kind === "future";
}

/** A result that the types say is there, although C could give NULL. */
export function isPromised({ mapping }: Output): boolean {
  const readsAsEmpty = ["string", "array", "iterator", "map", "future", "any"].includes(
    mapping.kind,
  );
  const isEmptyBuffer = mapping.nullIsEmpty && !mapping.isAddressed && !mapping.ownership;
  return mapping.isPointer && !mapping.nullable && !readsAsEmpty && !isEmptyBuffer;
}

/** Whether the result is an object that the program may delete. */
export function givesObject({ result }: Signature): boolean {
  const { kind, ownership, isAddressed } = result?.mapping ?? {};
  return kind === "object" && ownership === "moved" && !isAddressed;
}

/** Whether the result is a handle that is valid only for as long as the receiver is. */
export function isLentBy(call: Call, { mapping }: Output): boolean {
  return mapping.kind === "opaque" && !call.static;
}

/** A bool that callers never see still has to tell C whether JavaScript had values to give. */
export function upcallRole({ role }: Result): "value" | "error" | "found" {
  return role === "ignored" ? "found" : role;
}

/** How the result tells of failure, so that the runtime can tell a refusal from a complaint. */
export function verdictOf({ result, symbol }: Call): "error" | "flag" | null {
  if (result?.role === "error") return "error";
  const canFail = ["bool", "object", "future"].includes(result?.mapping.kind ?? "");
  return canFail && result?.role === "value" && !symbol.endsWith("_get") ? "flag" : null;
}

/** The type of an object with one field for each parameter. */
export function objectType(params: Parameter[]): string {
  const fields = params.map(({ name, optional, mapping }) =>
    optional ? `${name}?: ${mapping.input} | undefined` : `${name}: ${mapping.input}`,
  );
  return `{ ${fields.join("; ")} }`;
}

/** The type that a setter takes, apart from its keys. */
export function valueType(setter: Signature, side: "input" | "output" = "input"): string {
  const grouped = setter.params.filter((param) => param.grouped);
  if (grouped.length === 0) return inputsOf(setter).at(-1)!.mapping.input;
  return setter.color && side === "input" ? `${objectType(grouped)} | string` : objectType(grouped);
}

/** `side` is `input` for a function that JavaScript writes and C calls. */
export function resultType(signature: Signature, side: "input" | "output" = "output"): string {
  const outputs = outputsOf(signature);
  const typeOf = ({ mapping }: Output): string =>
    side === "input" && mapping.kind === "future"
      ? `${mapping.input} | ${mapping.items[0]?.input ?? "void"}`
      : mapping[side];
  if (outputs.length === 0) return "void";
  const fields = outputs.map((output) => `${output.name}: ${typeOf(output)}`);
  const type = outputs.length === 1 ? typeOf(outputs[0]) : `{ ${fields.join("; ")} }`;
  return signature.result?.role === "found" && !type.endsWith("| null") ? `${type} | null` : type;
}
