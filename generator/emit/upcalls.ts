/** Prints what the runtime needs to know of each JavaScript function that C can call. */
import { callsOf } from "../plan/members";
import { returnsFuture, upcallRole } from "../plan/shapes";
import type { Call, Member, Plan, Signature } from "../plan/types";
import { BANNER, quote } from "./source";

/** The fields of an `UpcallShape`. `codec` prints a reference to a codec. */
export function upcallFields(signature: Signature, codec: (name: string) => string): string {
  const params = signature.params.map(
    ({ name, mapping, direction, grouped }) =>
      `{ name: ${quote(name)}, codec: ${codec(mapping.codec)}, direction: "${direction}"${grouped ? ", grouped: true" : ""} }`,
  );
  const { result } = signature;
  return [
    `params: [${params.join(", ")}]`,
    ...(result
      ? [`result: { codec: ${codec(result.mapping.codec)}, role: "${upcallRole(result)}" }`]
      : []),
    ...(returnsFuture(signature) ? ["returnsFuture: true"] : []),
  ].join(", ");
}

function overrideEntry({ accessor, methods }: Member, call: Call): string {
  const members = [
    ...methods.filter((method) => method.call === call).map(({ name }) => ({ name, as: "method" })),
    ...(accessor?.get === call ? [{ name: accessor.name, as: "get" }] : []),
    ...(accessor?.set === call ? [{ name: accessor.name, as: "set" }] : []),
  ];
  return `    { id: ${call.id}, members: ${JSON.stringify(members)}, ${upcallFields(call, quote)} },\n`;
}

export function emitOverrides(plan: Plan): string {
  const entries = plan.classes.map(({ eoName, members }) => {
    const overrides = members.flatMap((member) =>
      callsOf(member)
        .filter(({ overridable }) => overridable)
        .map((call) => overrideEntry(member, call)),
    );
    return overrides.length > 0 ? `  ${quote(eoName)}: [\n${overrides.join("")}  ],\n` : "";
  });
  return `${BANNER}\nmodule.exports = {\n${entries.join("")}};\n`;
}
