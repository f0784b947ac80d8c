/** Decides how a class is declared in TypeScript. */
import type { Context } from "./context";
import { typedDeletable, typedExtra, typedMembers, type TypedMember } from "./typed-members";
import type { Class, PropertyKey } from "./types";

export interface TypedConstructor {
  /** Why `new` throws, which makes the constructor protected. */
  refusal: string | null;
  parentType: string;
  needsParent: boolean;
  propertiesType: string;
  needsProperties: boolean;
}

export interface ClassTyping {
  isAbstract: boolean;
  /** It takes the events that a program's subclass adds as a type parameter. */
  hasOwnEvents: boolean;
  base: string;
  interfaces: string[];
  /** Null for an interface, whose constructor is protected and takes nothing. */
  construction: TypedConstructor | null;
  members: TypedMember[];
  /** Optional properties. They stand in a merged interface, so that subclasses can override them. */
  deletable: TypedMember[];
  /** What its `Properties` and `Events` interfaces extend, and the keys that the first adds. */
  propertyBases: string[];
  eventBases: string[];
  keys: PropertyKey[];
}

const union = (names: string[]): string => names.map((name) => JSON.stringify(name)).join(" | ");

function typedConstructor({ names }: Context, type: Class): TypedConstructor {
  const { refusal, parentType, required } = type.construction;
  const all = `${type.reference}.Properties<string>`;
  const needsProperties = required.length > 0;
  const propertiesType = needsProperties
    ? `${all} & { [Key in ${union(required)}]: ${names.global("NonNullable")}<${all}[Key]> }`
    : all;
  const needsParent = type.construction.needsParent || needsProperties;
  return { refusal, parentType, needsParent, propertiesType, needsProperties };
}

/** A program of 0.1 may read a colour's channels from `Properties`, so a string is opt-in there. */
const withCssParameter = (key: PropertyKey): PropertyKey =>
  key.symbol === null ? key : { ...key, type: key.type.replace(/ \| string$/, " | Css") };

function membersOf(type: Class, deletable: boolean): TypedMember[] {
  return [type, type.repeated].flatMap((source) => {
    const place = { type, inherited: source !== type };
    return [
      ...source.members.flatMap((one) => (deletable ? typedDeletable : typedMembers)(place, one)),
      ...source.extras
        .filter((extra) => extra.deletable === deletable)
        .flatMap((extra) => typedExtra(place, extra)),
    ];
  });
}

export function planTyping(context: Context, type: Class): ClassTyping {
  const { parent, extensions, unimplementedKeys, repeated } = type;
  const bases = [...(parent ? [parent] : []), ...extensions].map(({ reference }) => reference);
  const ownKeys = type.keys.filter(({ name }) => !unimplementedKeys.includes(name));
  const implemented = (properties: string): string =>
    unimplementedKeys.length > 0
      ? `${context.names.global("Omit")}<${properties}, ${union(unimplementedKeys)}>`
      : properties;
  return {
    isAbstract: type.kind !== "regular",
    hasOwnEvents: !type.isInterface,
    base: parent?.reference ?? "$rt.Wrapper",
    interfaces: repeated.interfaces.map(({ reference }) => reference),
    construction: type.isInterface ? null : typedConstructor(context, type),
    members: membersOf(type, false),
    deletable: membersOf(type, true),
    propertyBases: bases.map((base) => implemented(`${base}.Properties<Css>`)),
    eventBases: parent ? bases.map((base) => `${base}.Events`) : [],
    keys: [...ownKeys, ...repeated.keys].map(withCssParameter),
  };
}
