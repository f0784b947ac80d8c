/** Prints the declarations of members, as text for a class's body or its merged interface. */
import type { TypedMember } from "../plan/typed-members";
import type { TypedSignature } from "../plan/typed-signatures";
import { commentOf, docText, type Links } from "./tsdoc";

export function parameterList({ parameters }: TypedSignature): string {
  return parameters
    .map(({ name, optional, type }) => `${name}${optional ? "?" : ""}: ${type}`)
    .join(", ");
}

export function signatureTags({ parameters, returns }: TypedSignature, links: Links): string[] {
  const line = (doc: string): string => docText(doc, links).replaceAll(/\s*\n\s*/g, " ");
  const params = parameters
    .filter(({ doc }) => doc)
    .map(({ name, doc }) => `@param ${name} - ${line(doc)}`);
  const results = returns.map(({ field, doc }) =>
    field ? `\`${field}\`: ${line(doc)}` : line(doc),
  );
  return results.length > 0 ? [...params, `@returns ${results.join(" ")}`] : params;
}

function headOf(member: TypedMember, className: string, links: Links): string {
  const { comment } = member;
  if (comment === null) return "";
  if (comment === "unimplemented") {
    return `/** @deprecated \`${className}\` does not implement this. */\n`;
  }
  const tags = member.kind === "method" ? signatureTags(member.signature, links) : [];
  return commentOf(comment, links, tags);
}

function sourceOf(member: TypedMember): string {
  if (member.kind === "written") return member.source;
  if (member.kind === "optional") return `${member.name}?: ${member.type}`;
  const modifiers = `${member.protected ? "protected " : ""}${member.static ? "static " : ""}`;
  switch (member.kind) {
    case "method":
      return `${modifiers}${member.name}(${parameterList(member.signature)}): ${member.signature.result}`;
    case "get":
      return `${modifiers}get ${member.name}(): ${member.type}`;
    case "set":
      return `${modifiers}set ${member.name}(value: ${member.type})`;
  }
}

export function memberDeclaration(member: TypedMember, className: string, links: Links): string {
  return `${headOf(member, className, links)}${sourceOf(member)};`;
}
