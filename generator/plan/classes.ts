import type * as eo from "../model/types";
import { constructionMembers, planConstruction, planKey, rankOf } from "./construction";
import { docOf, type Context } from "./context";
import { planEvent } from "./events";
import { ROOT_CLASS, unimplementedIn } from "./hierarchy";
import { addDeleter, callsOf, keyName, planMember } from "./members";
import type { Class, Doc, Member, PropertyKey } from "./types";

interface OwnMembers {
  members: Member[];
  keys: PropertyKey[];
  /** The C function behind each key. */
  setters: Map<string, string>;
}

function planMembers(context: Context, source: eo.Class, constructing: Set<string>): OwnMembers {
  const extras = context.corrections.get("classes", source.name)?.extras ?? {};
  const own: OwnMembers = { members: [], keys: [], setters: new Map() };
  for (const declared of source.members) {
    const member = planMember(context, source, declared);
    if (!member) continue;
    member.replaced = Object.hasOwn(extras, keyName(context, member.eoName));
    own.members.push(member);
    const key = member.replaced ? null : planKey(context, declared, member, constructing);
    if (key) own.keys.push(key);
    if (key) own.setters.set(key.name, (declared.set ?? declared.method)!.cName);
  }
  return own;
}

function addLinks(context: Context, planned: Class): void {
  const isInterface = planned.kind === "interface" || planned.kind === "mixin";
  for (const member of planned.members) {
    const calls = callsOf(member);
    // An interface declares no protected members; the classes that implement it do.
    if (isInterface && calls.every((call) => call.protected)) continue;
    const name = member.accessor?.name ?? member.methods[0].name;
    const setter = member.accessor?.name ?? member.methods.at(-1)!.name;
    context.links.set(member.eoName, `${planned.reference}.${name}`);
    context.links.set(`${member.eoName}.get`, `${planned.reference}.${name}`);
    context.links.set(`${member.eoName}.set`, `${planned.reference}.${setter}`);
  }
}

function planParts(
  context: Context,
  source: eo.Class,
  classes: Map<string, Class>,
): Class["parts"] {
  const parts = new Map(
    source.parts.map((part) => [part.name, { doc: docOf(part, source), type: part.class }]),
  );
  for (const [name, type] of Object.entries(
    context.corrections.get("classes", source.name)?.parts ?? {},
  )) {
    parts.set(name, { doc: parts.get(name)?.doc ?? docOf({ ...source, doc: "" }), type });
  }
  return [...parts]
    .filter(([, { type }]) => classes.has(type))
    .map(([name, { doc, type }]) => ({ name, doc, class: classes.get(type)! }));
}

/** Plans the dependency's classes too, since the library's own inherit from them. */
export function planClasses(context: Context, lineages: eo.Class[][]): Map<string, Class> {
  const classes = new Map<string, Class>();
  const setters = new Map<Class, Map<string, string>>();
  const constructing = constructionMembers(context);

  for (const lineage of lineages) {
    const source = lineage.at(-1)!;
    const correction = context.corrections.get("classes", source.name);
    const own = planMembers(context, source, constructing);
    const extras = Object.entries(correction?.extras ?? {});
    const extraDoc = (text: string): Doc => ({ text, since: null, beta: source.beta });
    for (const [name, { property, doc }] of extras) {
      if (property === undefined) continue;
      const eoName = own.members.find((member) => keyName(context, member.eoName) === name)?.eoName;
      const rank = rankOf(context, eoName ?? `${source.name}.${name}`);
      own.keys.push({ name, doc: extraDoc(doc), type: property, rank, method: null, params: null });
    }
    const inherited = lineage.slice(0, -1).map(({ name }) => classes.get(name)!);
    const keys = new Set(
      [...inherited.flatMap((type) => type.keys), ...own.keys].map(({ name }) => name),
    );
    const isInterface = source.kind === "interface" || source.kind === "mixin";
    const parent = classes.get(source.parent ?? ROOT_CLASS) ?? null;
    // An abstract class leaves the rest to its subclasses, so only what its parent lacks is missing.
    const missing = isInterface ? [] : [...unimplementedIn(context, lineage)];
    const unimplemented = new Set(
      source.kind === "regular"
        ? missing
        : missing.filter((symbol) => parent?.unimplemented.has(symbol)),
    );
    const planned: Class = {
      ...context.declare(source),
      id: -1,
      reference: context.names.reference(source.name),
      kind: source.kind,
      getter: source.getter,
      requires: [...source.requires, ...(correction?.requires ?? [])].filter(
        (name) =>
          name !== ROOT_CLASS && context.types.has(name) && !context.omittedClasses.has(name),
      ),
      parent,
      extensions: source.extensions.flatMap((name) => classes.get(name) ?? []),
      ancestors: inherited,
      init: [context.corrections.get("folders", source.folder), correction].flatMap(
        (one) => one?.init ?? [],
      ),
      transient: lineage.some(({ name }) => context.corrections.get("classes", name)?.transient),
      members: own.members,
      extras: extras.map(([name, { doc, declarations, deletable = false }]) => {
        return { name, doc: extraDoc(doc), declarations, deletable };
      }),
      events: source.events.flatMap((event) => planEvent(context, source, event) ?? []),
      keys: own.keys,
      parts: [],
      construction: planConstruction(context, lineage, keys),
      unimplemented,
      unimplementedKeys: [],
    };
    planned.ancestors.push(planned);
    setters.set(planned, own.setters);
    planned.unimplementedKeys = planned.ancestors
      .flatMap((type) => [...setters.get(type)!])
      .filter(([, symbol]) => unimplemented.has(symbol))
      .map(([key]) => key);
    const visible = planned.ancestors.flatMap(({ members }) => members);
    for (const member of own.members) addDeleter(context, member, visible);
    addLinks(context, planned);
    classes.set(source.name, planned);
  }

  for (const lineage of lineages) {
    classes.get(lineage.at(-1)!.name)!.parts = planParts(context, lineage.at(-1)!, classes);
  }
  return classes;
}
