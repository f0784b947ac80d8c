/** Prints the declarations of members, as text for a class's body or its merged interface. */
import { inputsOf, outputsOf, resultType, returnsFuture, valueType } from "../plan/shapes";
import type { Accessor, Call, Class, Doc, Member, Method, Signature } from "../plan/types";
import { commentOf, docText, type Links } from "./tsdoc";

/** `side` is `output` for a function that JavaScript writes and C calls. */
export function parameterList(signature: Signature, side: "input" | "output" = "input"): string {
  const inputs = inputsOf(signature);
  const plain = inputs.filter(({ grouped }) => !grouped);
  const hasValues = plain.length < inputs.length;
  const lastRequired = hasValues ? plain.length : plain.findLastIndex(({ optional }) => !optional);
  const params = plain.map(({ variable, mapping, optional }, i) =>
    i > lastRequired
      ? `${variable}?: ${mapping[side]}`
      : `${variable}: ${mapping[side]}${optional ? " | undefined" : ""}`,
  );
  if (hasValues) params.push(`values: ${valueType(signature)}`);
  if (returnsFuture(signature)) {
    params.push(
      side === "input" ? "options?: $rt.FutureOptions" : "options: { signal: AbortSignal }",
    );
  }
  return params.join(", ");
}

export function signatureTags(signature: Signature, links: Links): string[] {
  const line = (doc: string): string => docText(doc, links).replaceAll(/\s*\n\s*/g, " ");
  const params = inputsOf(signature)
    .filter(({ doc, grouped }) => doc && !grouped)
    .map(({ variable, doc }) => `@param ${variable} - ${line(doc)}`);
  const outputs = outputsOf(signature).filter(({ doc }) => doc);
  const several = outputsOf(signature).length > 1;
  const returns = outputs.map(({ name, doc }) =>
    several ? `\`${name}\`: ${line(doc)}` : line(doc),
  );
  return returns.length > 0 ? [...params, `@returns ${returns.join(" ")}`] : params;
}

export interface Place {
  /** The class whose declaration is being printed. */
  type: Class;
  links: Links;
  /** The member is an ancestor's, from which editors take its doc comment. */
  inherited: boolean;
}

function comment(
  { type, links, inherited }: Place,
  doc: Doc,
  calls: Call[],
  tags: string[] = [],
): string {
  if (calls.every(({ symbol }) => type.unimplemented.has(symbol))) {
    return `/** @deprecated \`${type.name}\` does not implement this. */\n`;
  }
  return inherited && !calls[0].protected ? "" : commentOf(doc, links, tags);
}

function modifiers(call: Call): string {
  return `${call.protected ? "protected " : ""}${call.static ? "static " : ""}`;
}

function isDeclared({ type, inherited }: Place, call: Call | null): call is Call {
  if (!call) return false;
  return call.static ? !inherited : !(call.protected && type.isInterface);
}

function method(place: Place, { name, doc, call }: Method): string[] {
  if (!isDeclared(place, call)) return [];
  const head = comment(place, doc, [call], signatureTags(call, place.links));
  return [`${head}${modifiers(call)}${name}(${parameterList(call)}): ${resultType(call)};`];
}

function rememberedAccessor(place: Place, { name, doc, set }: Accessor): string[] {
  if (!isDeclared(place, set)) return [];
  const { mapping } = set.params[0];
  return [
    `${comment(place, doc, [set])}${modifiers(set)}get ${name}(): ${mapping.input}${mapping.nullable ? "" : " | null"};`,
    `${modifiers(set)}set ${name}(value: ${mapping.input});`,
  ];
}

function accessor(place: Place, planned: Accessor): string[] {
  const { name, doc, get, set, deleter, remembered } = planned;
  if (remembered !== undefined) return rememberedAccessor(place, planned);
  if (deleter || !get) return [];
  const { unimplemented } = place.type;
  // Where only the setter is missing, the property is read-only.
  const canSet =
    isDeclared(place, set) && (unimplemented.has(get.symbol) || !unimplemented.has(set.symbol));
  // TypeScript wants a getter to be at least as visible as its setter.
  const getter = { ...get, protected: get.protected && (set?.protected ?? true) };
  if (!isDeclared(place, getter)) return [];
  const head = comment(place, doc, canSet ? [getter, set] : [getter]);
  return [
    `${head}${modifiers(getter)}get ${name}(): ${resultType(get)};`,
    ...(canSet ? [`${modifiers(set)}set ${name}(value: ${valueType(set)});`] : []),
  ];
}

export function memberDeclarations(place: Place, member: Member): string[] {
  if (member.replaced) return [];
  const { keyedDeleter } = member;
  return [
    ...(member.accessor ? accessor(place, member.accessor) : []),
    ...member.methods.flatMap((entry) => method(place, entry)),
    ...(keyedDeleter ? method(place, { ...keyedDeleter.target, name: keyedDeleter.name }) : []),
  ];
}

/** A property with a deleter is optional, and stands in an interface so that it can be overridden. */
export function deletableDeclarations({ links, inherited }: Place, member: Member): string[] {
  if (member.replaced || !member.accessor?.deleter) return [];
  const { name, doc, get } = member.accessor;
  return [`${inherited ? "" : commentOf(doc, links)}${name}?: ${resultType(get!)};`];
}
