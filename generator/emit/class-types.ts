/** Prints the declaration of a class, with the interface and the namespace that merge with it. */
import { StructureKind, type StatementStructures } from "ts-morph";
import { callsOf } from "../plan/members";
import { lastSegment } from "../plan/names";
import type { Class, Extra, Member, Plan } from "../plan/types";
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

/** The interfaces that the class has and its parent has not. */
function gained(type: Class): Class[] {
  return type.ancestors.filter(
    (other) => other !== type && !type.parent?.ancestors.includes(other),
  );
}

/** Inherited members that this class, unlike its parent, does or does not implement. */
function changed(type: Class): Member[] {
  const { parent } = type;
  if (!parent || type.unimplemented.size + parent.unimplemented.size === 0) return [];
  const differs = ({ symbol }: { symbol: string }): boolean =>
    type.unimplemented.has(symbol) !== parent.unimplemented.has(symbol);
  return parent.ancestors
    .flatMap(({ members }) => members)
    .filter((member) => callsOf(member).some(differs));
}

function extraDeclarations({ links, inherited }: Place, { doc, declarations }: Extra): string[] {
  return declarations
    .filter((declaration) => !(inherited && declaration.startsWith("static ")))
    .map((declaration, i) => `${inherited || i > 0 ? "" : commentOf(doc, links)}${declaration};`);
}

function constructorOf(type: Class, plan: Plan, root: string): string {
  const { refusal, parents, required } = type.construction;
  if (type.kind === "interface" || type.kind === "mixin") return "protected constructor();";
  const parentTypes = parents?.map((name) => (name === "null" ? name : plan.links.get(name)!)) ?? [
    root,
    "null",
  ];
  const all = `${type.reference}.Properties`;
  const properties =
    required.length > 0
      ? `properties: ${all} & { [Key in ${union(required)}]: ${plan.global("NonNullable")}<${all}[Key]> }`
      : `properties?: ${all}`;
  const head = refusal === null ? "" : `${commentOf(refusal, plan.links)}protected `;
  return `${head}constructor(parent: ${parentTypes.join(" | ")}, ${properties});`;
}

function propertiesInterface(type: Class, plan: Plan): string {
  const { parent, extensions, unimplementedKeys, keys } = type;
  const without = (properties: string): string =>
    unimplementedKeys.length > 0
      ? `${plan.global("Omit")}<${properties}, ${union(unimplementedKeys)}>`
      : properties;
  const regained = (parent?.unimplementedKeys ?? []).filter(
    (name) => !unimplementedKeys.includes(name),
  );
  const own = [
    ...keys.filter(({ name }) => !unimplementedKeys.includes(name)),
    ...type.ancestors.flatMap((other) => other.keys).filter(({ name }) => regained.includes(name)),
  ];
  const bases = [...(parent ? [parent] : []), ...extensions].map(({ reference }) =>
    without(`${reference}.Properties`),
  );
  const lines = own.map(
    (key) => `${commentOf(key.doc, plan.links)}${key.name}?: ${key.type} | undefined;`,
  );
  return `/** What the constructor can set. */\n${block(`interface Properties${heritage("extends", bases)}`, lines)}`;
}

function eventsInterface({ parent, extensions, events }: Class, plan: Plan): string {
  const bases = parent ? [parent, ...extensions].map(({ reference }) => `${reference}.Events`) : [];
  const lines = events.map(
    ({ name, doc, payload }) =>
      `${commentOf(doc, plan.links)}${quote(name)}: ${payload?.output ?? (name === "error" ? plan.global("Error") : "undefined")};`,
  );
  return `/** The payload of each event, by name. */\n${block(`interface Events${heritage("extends", bases)}`, lines)}`;
}

function partsInterface(type: Class, plan: Plan): string {
  const parts = new Map(
    type.ancestors.flatMap((other) => other.parts).map((part) => [part.name, part]),
  );
  const lines = [...parts.values()].map(
    (part) => `${commentOf(part.doc, plan.links)}${quote(part.name)}: ${part.class.reference};`,
  );
  return `/** The class of each part, by name. */\n${block("interface Parts", lines)}`;
}

export function classDeclarations(type: Class, plan: Plan): (StatementStructures | string)[] {
  const name = lastSegment(type.name);
  const { links } = plan;
  const isInterface = type.kind === "interface" || type.kind === "mixin";
  const [own, inherited] = [false, true].map((isInherited) => ({
    type,
    links,
    inherited: isInherited,
  }));
  const interfaces = gained(type);
  const ownExtras = new Set(type.extras.map((extra) => extra.name));
  const sources: [Place, Member[], Extra[]][] = [
    [own, type.members, type.extras],
    [
      inherited,
      [...interfaces.flatMap(({ members }) => members), ...changed(type)].filter(
        ({ accessor, methods }) => !ownExtras.has(accessor?.name ?? methods[0].name),
      ),
      interfaces.flatMap(({ extras }) => extras).filter((extra) => !ownExtras.has(extra.name)),
    ],
  ];
  const declare = (deletable: boolean): string[] =>
    sources.flatMap(([place, members, extras]) => [
      ...members.flatMap((member) =>
        (deletable ? deletableDeclarations : memberDeclarations)(place, member),
      ),
      ...extras
        .filter((extra) => extra.deletable === deletable)
        .flatMap((extra) => extraDeclarations(place, extra)),
    ]);

  const hasParts = [type, ...interfaces].some(({ parts }) => parts.length > 0);
  const ownEvents = isInterface ? "" : "<OwnEvents = unknown>";
  const events = `${type.reference}.Events`;
  const members = [
    constructorOf(type, plan, type.ancestors[0].reference),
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
      interfaces.map(({ reference }) => reference),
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
