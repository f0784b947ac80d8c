import type * as eo from "../model/types";
import { adderKeys, constructionMembers, planConstruction, planKeys } from "./construction";
import { docOf, type Context } from "./context";
import { planEvent } from "./events";
import { ROOT_CLASS, unimplementedIn } from "./hierarchy";
import { addDeleter, callsOf, planMember } from "./members";
import { planRepeated } from "./repeated";
import type { Class, Extra, Member, Part } from "./types";

type Classes = ReadonlyMap<string, Class>;

function planUnimplemented(context: Context, lineage: eo.Class[], parent: Class | null): string[] {
  const { kind } = lineage.at(-1)!;
  if (kind === "interface" || kind === "mixin") return [];
  // An abstract class leaves the rest to its subclasses, so only what its parent lacks is missing.
  return [...unimplementedIn(context, lineage)].filter(
    (symbol) => kind === "regular" || parent?.unimplemented.has(symbol),
  );
}

function deletersOf(members: Member[], extras: Extra[]): Class["deleters"] {
  const deleters: Class["deleters"] = new Map();
  for (const { accessor } of members)
    if (accessor?.deleter) deleters.set(accessor.name, accessor.deleter);
  for (const { name, deletable } of extras) if (deletable) deleters.set(name, null);
  return deleters;
}

function addLinks(context: Context, planned: Class): void {
  for (const member of planned.members) {
    // An interface declares no protected members; the classes that implement it do.
    if (planned.isInterface && callsOf(member).every((call) => call.protected)) continue;
    const name = member.accessor?.name ?? member.methods[0].name;
    const setter = member.accessor?.name ?? member.methods.at(-1)!.name;
    context.links.set(member.eoName, `${planned.reference}.${name}`);
    context.links.set(`${member.eoName}.get`, `${planned.reference}.${name}`);
    context.links.set(`${member.eoName}.set`, `${planned.reference}.${setter}`);
  }
}

/** Plans all but its parts. `classes` has its ancestors. */
function planClass(
  context: Context,
  lineage: eo.Class[],
  classes: Classes,
  constructing: ReadonlySet<string>,
): Class {
  const { corrections } = context;
  const source = lineage.at(-1)!;
  const correction = corrections.get("classes", source.name);
  const parent = source.isRoot ? null : (classes.get(source.parent ?? ROOT_CLASS) ?? null);
  const inherited = lineage.slice(0, -1).map(({ name }) => classes.get(name)!);

  const members = source.members.flatMap((member) => planMember(context, source, member) ?? []);
  const visible = [...inherited.flatMap((type) => type.members), ...members];
  for (const member of members) addDeleter(context, member, visible);

  const inheritedKeys = inherited.flatMap((type) => type.keys);
  const inheritedEvents = inherited.flatMap((type) => type.events);
  const adder = members.find(({ eoName }) => eoName === `${source.name}.${source.adder}`)
    ?.methods[0];
  const keys = planKeys(context, source, members, constructing);
  if (adder) keys.push(...adderKeys(source, adder, [...inheritedKeys, ...keys]));
  const allKeys = [...inheritedKeys, ...keys];
  const unimplemented = new Set(planUnimplemented(context, lineage, parent));
  const unimplementedKeys = allKeys
    .filter(({ symbol }) => symbol !== null && unimplemented.has(symbol))
    .map(({ name }) => name);
  const heir = {
    parent,
    extras: context.overrides.extrasOf(source),
    unimplemented,
    unimplementedKeys,
  };

  const planned: Class = {
    ...context.declare(source),
    ...heir,
    id: -1,
    reference: context.names.reference(source.name),
    kind: source.kind,
    isInterface: source.kind === "interface" || source.kind === "mixin",
    getter: source.getter,
    instances: source.instances ?? [],
    requires: [...source.requires, ...(correction?.requires ?? [])].filter(
      (name) => name !== ROOT_CLASS && context.isBoundClass(name),
    ),
    extensions: source.extensions.flatMap((name) => classes.get(name) ?? []),
    ancestors: [...inherited],
    init: [corrections.get("folders", source.folder), correction].flatMap((one) => one?.init ?? []),
    transient: lineage.some(({ name }) => corrections.get("classes", name)?.transient),
    plentiful: correction?.plentiful ?? false,
    members,
    events: source.events.flatMap(
      (event) => planEvent(context, source, event, inheritedEvents) ?? [],
    ),
    keys,
    parts: [],
    declaredParts: [],
    construction: planConstruction(context, lineage, allKeys, adder),
    repeated: planRepeated(heir, inherited),
    deleters: deletersOf(members, heir.extras),
  };
  planned.ancestors.push(planned);
  addLinks(context, planned);
  return planned;
}

function planParts(context: Context, source: eo.Class, classes: Classes): Part[] {
  const parts = new Map(
    source.parts.map((part) => [part.name, { doc: docOf(part, source), type: part.class }]),
  );
  const corrected = context.corrections.get("classes", source.name)?.parts ?? {};
  for (const [name, type] of Object.entries(corrected)) {
    parts.set(name, { doc: parts.get(name)?.doc ?? docOf({ ...source, doc: "" }), type });
  }
  return [...parts]
    .filter(([, { type }]) => classes.has(type))
    .map(([name, { doc, type }]) => ({ name, doc, class: classes.get(type)! }));
}

function declaredParts(type: Class): Part[] {
  if ([type, ...type.repeated.interfaces].every(({ parts }) => parts.length === 0)) return [];
  const all = type.ancestors.flatMap(({ parts }) => parts);
  return [...new Map(all.map((part) => [part.name, part])).values()];
}

/** Plans the dependency's classes too, since the library's own inherit from them. */
export function planClasses(context: Context, lineages: eo.Class[][]): Classes {
  const classes = new Map<string, Class>();
  const constructing = constructionMembers(context);
  for (const lineage of lineages) {
    classes.set(lineage.at(-1)!.name, planClass(context, lineage, classes, constructing));
  }
  // A part can be of any class, so parts come last.
  for (const lineage of lineages) {
    const source = lineage.at(-1)!;
    const type = classes.get(source.name)!;
    type.parts = planParts(context, source, classes);
    type.declaredParts = declaredParts(type);
  }
  return classes;
}
