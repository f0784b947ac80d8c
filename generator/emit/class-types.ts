/** Prints the declaration of a class, with the interface and the namespace that merge with it. */
import { StructureKind, type StatementStructures } from "ts-morph";
import { lastSegment } from "../plan/names";
import type { TypedMember } from "../plan/typed-members";
import type { OwnClass, Plan } from "../plan/types";
import { memberDeclaration } from "./member-types";
import { quote } from "./source";
import { commentOf, type Links } from "./tsdoc";

function block(head: string, lines: string[]): string {
  const body = lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}\n`);
  return `${head} {${body.length > 0 ? "\n" : ""}${body.join("")}}`;
}

function heritage(keyword: string, types: string[]): string {
  return types.length > 0 ? ` ${keyword} ${types.join(", ")}` : "";
}

function constructorOf({ typing }: OwnClass, links: Links): string {
  if (!typing.construction) return "protected constructor();";
  const { refusal, parentType, needsParent, propertiesType, needsProperties } = typing.construction;
  const head = refusal === null ? "" : `${commentOf(refusal, links)}protected `;
  return `${head}constructor(parent${needsParent ? "" : "?"}: ${parentType}, properties${needsProperties ? "" : "?"}: ${propertiesType});`;
}

function propertiesInterface({ typing }: OwnClass, links: Links): string {
  const lines = typing.keys.map(
    (key) => `${commentOf(key.doc, links)}${key.name}?: ${key.type} | undefined;`,
  );
  return `/** What the constructor can set. With \`string\` as \`Css\`, a colour may be a CSS string. */\n${block(`interface Properties<Css = never>${heritage("extends", typing.propertyBases)}`, lines)}`;
}

function eventsInterface({ typing, events }: OwnClass, links: Links): string {
  const lines = events.map(
    ({ name, doc, type }) => `${commentOf(doc, links)}${quote(name)}: ${type};`,
  );
  return `/** The payload of each event, by name. */\n${block(`interface Events${heritage("extends", typing.eventBases)}`, lines)}`;
}

function partsInterface({ declaredParts }: OwnClass, links: Links): string {
  const lines = declaredParts.map(
    (part) => `${commentOf(part.doc, links)}${quote(part.name)}: ${part.class.reference};`,
  );
  return `/** The class of each part, by name. */\n${block("interface Parts", lines)}`;
}

export function classDeclarations(
  type: OwnClass,
  { links }: Plan,
): (StatementStructures | string)[] {
  const name = lastSegment(type.name);
  const { typing, reference } = type;
  const declare = (member: TypedMember): string => memberDeclaration(member, type.name, links);
  const hasParts = type.declaredParts.length > 0;
  const generic = typing.hasOwnEvents ? `${name}<OwnEvents = unknown>` : name;
  const members = [
    constructorOf(type, links),
    `readonly [$rt.events]: $rt.WithEvents<${reference}.Events, ${typing.hasOwnEvents ? "OwnEvents" : "unknown"}>;`,
    ...(hasParts ? [`readonly [$rt.parts]: ${reference}.Parts;`] : []),
    ...typing.members.map(declare),
  ];
  const deletable = typing.deletable.map(declare);
  const head =
    `export ${typing.isAbstract ? "abstract " : ""}class ${generic} extends ${typing.base}` +
    heritage("implements", typing.interfaces);
  return [
    commentOf(type.doc, links) + block(head, members),
    ...(deletable.length > 0 ? [block(`export interface ${generic}`, deletable)] : []),
    {
      kind: StructureKind.Module,
      name,
      isExported: true,
      statements: [
        propertiesInterface(type, links),
        eventsInterface(type, links),
        ...(hasParts ? [partsInterface(type, links)] : []),
      ],
    },
  ];
}
