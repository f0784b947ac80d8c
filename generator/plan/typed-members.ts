/** Decides which members a class declares in TypeScript, with which types and doc comments. */
import { resultType, valueType } from "./shapes";
import { typedMethod, type TypedSignature } from "./typed-signatures";
import type { Accessor, Call, Class, Doc, Extra, Member, Method } from "./types";

/** A doc comment, a note that the class does not implement the member, or nothing. */
export type Comment = Doc | "unimplemented" | null;

interface Named {
  name: string;
  protected: boolean;
  static: boolean;
}

export type TypedMember = { comment: Comment } & (
  | ({ kind: "method"; signature: TypedSignature } & Named)
  | ({ kind: "get" | "set"; type: string } & Named)
  | { kind: "optional"; name: string; type: string }
  | { kind: "written"; source: string }
);

export interface Place {
  /** The class that declares the member. */
  type: Class;
  /** The member is an ancestor's, from which editors take its doc comment. */
  inherited: boolean;
}

function comment({ type, inherited }: Place, doc: Doc, calls: Call[]): Comment {
  if (calls.every(({ symbol }) => type.unimplemented.has(symbol))) return "unimplemented";
  return inherited && !calls[0].protected ? null : doc;
}

function named(name: string, call: Call): Named {
  return { name, protected: call.protected, static: call.static };
}

function isDeclared({ type, inherited }: Place, call: Call | null): call is Call {
  if (!call) return false;
  return call.static ? !inherited : !(call.protected && type.isInterface);
}

function method(place: Place, { name, doc, call }: Method): TypedMember[] {
  if (!isDeclared(place, call)) return [];
  const signature = typedMethod(call);
  return [
    { kind: "method", ...named(name, call), comment: comment(place, doc, [call]), signature },
  ];
}

function rememberedAccessor(place: Place, { name, doc, set }: Accessor): TypedMember[] {
  if (!isDeclared(place, set)) return [];
  const { input, nullable } = set.params[0].mapping;
  const type = nullable ? input : `${input} | null`;
  return [
    { kind: "get", ...named(name, set), comment: comment(place, doc, [set]), type },
    { kind: "set", ...named(name, set), comment: null, type: input },
  ];
}

function accessor(place: Place, planned: Accessor): TypedMember[] {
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
  const reading: TypedMember = {
    kind: "get",
    ...named(name, getter),
    comment: head,
    type: resultType(get),
  };
  if (!canSet) return [reading];
  return [reading, { kind: "set", ...named(name, set), comment: null, type: valueType(set) }];
}

export function typedMembers(place: Place, member: Member): TypedMember[] {
  if (member.replaced) return [];
  const { keyedDeleter } = member;
  return [
    ...(member.accessor ? accessor(place, member.accessor) : []),
    ...member.methods.flatMap((entry) => method(place, entry)),
    ...(keyedDeleter ? method(place, { ...keyedDeleter.target, name: keyedDeleter.name }) : []),
  ];
}

/** A property with a deleter is optional, since `delete` takes no other. */
export function typedDeletable({ inherited }: Place, member: Member): TypedMember[] {
  if (member.replaced || !member.accessor?.deleter) return [];
  const { name, doc, get } = member.accessor;
  return [{ kind: "optional", name, comment: inherited ? null : doc, type: resultType(get!) }];
}

export function typedExtra({ inherited }: Place, { doc, declarations }: Extra): TypedMember[] {
  return declarations
    .filter((declaration) => !(inherited && declaration.startsWith("static ")))
    .map((source, i) => ({ kind: "written", comment: inherited || i > 0 ? null : doc, source }));
}
