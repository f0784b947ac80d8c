/** Prints what the runtime needs to know of each JavaScript function that C can call. */
import { callsOf } from "../plan/members";
import { returnsFuture, upcallRole } from "../plan/shapes";
import type { Call, Member, Plan, Signature } from "../plan/types";
import { BANNER, quote } from "./source";

/** The fields of an `UpcallShape`, as code that refers to its codecs. */
export function upcallFields(signature: Signature): string {
  const params = signature.params.map(
    ({ name, mapping, direction, grouped }) =>
      `{ name: ${quote(name)}, codec: ${mapping.codec}, direction: "${direction}"${grouped ? ", grouped: true" : ""} }`,
  );
  const { result } = signature;
  return [
    `params: [${params.join(", ")}]`,
    ...(result
      ? [`result: { codec: ${result.mapping.codec}, role: "${upcallRole(result)}" }`]
      : []),
    ...(returnsFuture(signature) ? ["returnsFuture: true"] : []),
  ].join(", ");
}

/** An `OverrideDescription`, which has the names of its codecs. */
function overrideEntry({ accessor, methods }: Member, call: Call): object {
  const members = [
    ...methods.filter((method) => method.call === call).map(({ name }) => ({ name, as: "method" })),
    ...(accessor?.get === call ? [{ name: accessor.name, as: "get" }] : []),
    ...(accessor?.set === call ? [{ name: accessor.name, as: "set" }] : []),
  ];
  const params = call.params.map(({ name, mapping, direction, grouped }) => ({
    name,
    codec: mapping.codec,
    direction,
    ...(grouped && { grouped }),
  }));
  const { id, result } = call;
  return {
    id,
    members,
    params,
    ...(result && { result: { codec: result.mapping.codec, role: upcallRole(result) } }),
    ...(returnsFuture(call) && { returnsFuture: true }),
  };
}

/** A program needs few of the classes, and V8 passes over a string much faster than over code. */
export function emitOverrides(plan: Plan): string {
  const entries = plan.classes.map(({ eoName, members }) => {
    const overrides = members.flatMap((member) =>
      callsOf(member)
        .filter(({ overridable }) => overridable)
        .map((call) => overrideEntry(member, call)),
    );
    if (overrides.length === 0) return "";
    return `  get ${quote(eoName)}() { return JSON.parse(${quote(JSON.stringify(overrides))}); },\n`;
  });
  return `${BANNER}\nmodule.exports = {\n${entries.join("")}};\n`;
}
