/** Prints the declaration of a class, with the interface and the namespace that merge with it. */
import { StructureKind, type StatementStructures } from "ts-morph";
import { lastSegment } from "../plan/names";
import type { Class, Extra, Plan } from "../plan/types";
import { deletableDeclarations, memberDeclarations, type Place } from "./member-types";
import { quote } from "./source";
import { commentOf } from "./tsdoc";

function block(head: string, lines: string[]): string {
  const body = lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}\n`);
  return `${head} {${body.length > 0 ? "\n" : ""}${body.join("")}}`;
}

function heritage(keyword: string, types: string[]): string {
  return types.length > 0 ? ` ${keyword} ${types.join(", ")}` : "";
}

function union(names: string[]): string {
  return names.map(quote).join(" | ");
}

function extraDeclarations({ links, inherited }: Place, { doc, declarations }: Extra): string[] {
  return declarations
    .filter((declaration) => !(inherited && declaration.startsWith("static ")))
    .map((declaration, i) => `${inherited || i > 0 ? "" : commentOf(doc, links)}${declaration};`);
}

function constructorOf(type: Class, plan: Plan): string {
  const { refusal, parentType, required } = type.construction;
  if (type.isInterface) return "protected constructor();";
  const all = `${type.reference}.Properties`;
  const properties =
    required.length > 0
      ? `properties: ${all} & { [Key in ${union(required)}]: ${plan.global("NonNullable")}<${all}[Key]> }`
      : `properties?: ${all}`;
  const head = refusal === null ? "" : `${commentOf(refusal, plan.links)}protected `;
  return `${head}constructor(parent: ${parentType}, ${properties});`;
}

function propertiesInterface(type: Class, plan: Plan): string {
  const { parent, extensions, unimplementedKeys, keys, repeated } = type;
  const without = (properties: string): string =>
    unimplementedKeys.length > 0
      ? `${plan.global("Omit")}<${properties}, ${union(unimplementedKeys)}>`
      : properties;
  const bases = [...(parent ? [parent] : []), ...extensions].map(({ reference }) =>
    without(`${reference}.Properties`),
  );
  const own = keys.filter(({ name }) => !unimplementedKeys.includes(name));
  const lines = [...own, ...repeated.keys].map(
    (key) => `${commentOf(key.doc, plan.links)}${key.name}?: ${key.type} | undefined;`,
  );
  return `/** What the constructor can set. */\n${block(`interface Properties${heritage("extends", bases)}`, lines)}`;
}

function eventsInterface({ parent, extensions, events }: Class, plan: Plan): string {
  const bases = parent ? [parent, ...extensions].map(({ reference }) => `${reference}.Events`) : [];
  const lines = events.map(
    ({ name, doc, type }) => `${commentOf(doc, plan.links)}${quote(name)}: ${type};`,
  );
  return `/** The payload of each event, by name. */\n${block(`interface Events${heritage("extends", bases)}`, lines)}`;
}

function partsInterface({ declaredParts }: Class, plan: Plan): string {
  const lines = declaredParts.map(
    (part) => `${commentOf(part.doc, plan.links)}${quote(part.name)}: ${part.class.reference};`,
  );
  return `/** The class of each part, by name. */\n${block("interface Parts", lines)}`;
}

export function classDeclarations(type: Class, plan: Plan): (StatementStructures | string)[] {
  const name = lastSegment(type.name);
  const { links } = plan;
  const { isInterface, repeated } = type;
  const sources: [Place, Pick<Class, "members" | "extras">][] = [
    [{ type, links, inherited: false }, type],
    [{ type, links, inherited: true }, repeated],
  ];
  const declare = (deletable: boolean): string[] =>
    sources.flatMap(([place, { members, extras }]) => [
      ...members.flatMap((member) =>
        (deletable ? deletableDeclarations : memberDeclarations)(place, member),
      ),
      ...extras
        .filter((extra) => extra.deletable === deletable)
        .flatMap((extra) => extraDeclarations(place, extra)),
    ]);

  const hasParts = type.declaredParts.length > 0;
  const ownEvents = isInterface ? "" : "<OwnEvents = unknown>";
  const events = `${type.reference}.Events`;
  const members = [
    constructorOf(type, plan),
    `readonly [$rt.events]: $rt.WithEvents<${events}, ${isInterface ? "unknown" : "OwnEvents"}>;`,
    ...(hasParts ? [`readonly [$rt.parts]: ${type.reference}.Parts;`] : []),
    ...declare(false),
  ];
  const deletable = declare(true);
  const head =
    `export ${type.kind === "regular" ? "" : "abstract "}class ${name}${ownEvents}` +
    ` extends ${type.parent?.reference ?? "$rt.Wrapper"}` +
    heritage(
      "implements",
      repeated.interfaces.map(({ reference }) => reference),
    );
  return [
    commentOf(type.doc, links) + block(head, members),
    ...(deletable.length > 0 ? [block(`export interface ${name}${ownEvents}`, deletable)] : []),
    {
      kind: StructureKind.Module,
      name,
      isExported: true,
      statements: [
        propertiesInterface(type, plan),
        eventsInterface(type, plan),
        ...(hasParts ? [partsInterface(type, plan)] : []),
      ],
    },
  ];
}
