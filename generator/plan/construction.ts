/** Decides what `new` takes for each class, and in which order it sets it. */
import type * as eo from "../model/types";
import type { Context } from "./context";
import { keyName } from "./members";
import { inputsOf, objectType, valueType } from "./shapes";
import type { Construction, Member, Method, Parameter, PropertyKey } from "./types";

/** How many keys must be set one after another before this one. */
function rankOf(context: Context, eoName: string, path: string[] = []): number {
  if (path.includes(eoName)) {
    context.corrections.warn("members", eoName, "must be set after itself");
    return 0;
  }
  const earlier = context.corrections.get("members", eoName)?.after ?? [];
  return Math.max(0, ...earlier.map((name) => rankOf(context, name, [...path, eoName]) + 1));
}

/** The methods that some class wants called during its construction, by full name. */
export function constructionMembers(context: Context): Set<string> {
  return new Set(
    context.model.classes.flatMap(({ name, constructors }) => {
      const { beforeFinalize = [], required = [] } = context.corrections.get("classes", name) ?? {};
      return [...constructors.map(({ member }) => member), ...beforeFinalize, ...required];
    }),
  );
}

function planKey(
  context: Context,
  source: eo.Member,
  { eoName, accessor, methods }: Member,
  constructing: ReadonlySet<string>,
): PropertyKey | null {
  const rank = rankOf(context, eoName);
  const method = methods.at(-1);
  const call = accessor ? accessor.set : method!.call;
  if (!call || call.static || call.protected) return null;
  const key = { name: keyName(context, eoName), rank, params: null, symbol: call.symbol };
  if (accessor) return { ...key, doc: accessor.doc, type: valueType(call), method: null };
  const inputs = inputsOf(call);
  const isSetOnly = source.set?.cName === call.symbol && source.set.params.length === 0;
  if (inputs.length === 0 || !(isSetOnly || (source.method && constructing.has(eoName))))
    return null;
  const viaMethod = { ...key, doc: method!.doc, method: method!.name };
  if (isSetOnly || inputs.length === 1) return { ...viaMethod, type: valueType(call) };
  return { ...viaMethod, type: objectType(inputs), params: inputs.map(({ name }) => name) };
}

/** The keys that a class adds to its ancestors': those of its members, and then of its extras. */
export function planKeys(
  context: Context,
  owner: eo.Class,
  members: Member[],
  constructing: ReadonlySet<string>,
): PropertyKey[] {
  const keys = owner.members.flatMap((source) => {
    const member = members.find(({ eoName }) => eoName === `${owner.name}.${source.name}`);
    return (member && !member.replaced && planKey(context, source, member, constructing)) || [];
  });
  for (const { name, keyType: type, doc } of context.overrides.extrasOf(owner)) {
    if (type === null) continue;
    const replaced = members.find(({ eoName }) => keyName(context, eoName) === name);
    const rank = rankOf(context, replaced?.eoName ?? `${owner.name}.${name}`);
    const direct = { method: null, params: null, symbol: null };
    keys.push({ name, doc, type, rank, ...direct });
  }
  return keys;
}

/** A handle has no Eo parent in C. Any other adder takes the parent first. */
function adderArguments(owner: eo.Class, { call }: Method): Parameter[] {
  return inputsOf(call).slice(owner.handle ? 0 : 1);
}

/** The adder's parameters are keys too, if the class does not have them as properties. */
export function adderKeys(owner: eo.Class, adder: Method, known: PropertyKey[]): PropertyKey[] {
  return adderArguments(owner, adder)
    .filter(({ name }) => !known.some((key) => key.name === name))
    .map(({ name, doc, mapping }) => ({
      name,
      doc: { text: doc, since: null, beta: false },
      type: mapping.input,
      rank: 0,
      method: null,
      params: null,
      symbol: null,
    }));
}

/** `lineage` ends with the class itself, and `allKeys` are all that it takes. */
export function planConstruction(
  context: Context,
  lineage: eo.Class[],
  allKeys: PropertyKey[],
  adder: Method | undefined,
): Construction {
  const source = lineage.at(-1)!;
  const keys = new Set(allKeys.map(({ name }) => name));
  const corrections = lineage.map(({ name }) => context.corrections.get("classes", name));
  const asKeys = (eoNames: string[]): string[] =>
    [...new Set(eoNames.map((name) => keyName(context, name)))].filter((key) => keys.has(key));

  // Each class has the last word over its ancestors.
  const early = new Set<string>();
  lineage.forEach(({ constructors }, i) => {
    const { beforeFinalize = [], afterFinalize = [] } = corrections[i] ?? {};
    for (const key of asKeys([...constructors.map(({ member }) => member), ...beforeFinalize]))
      early.add(key);
    for (const key of asKeys(afterFinalize)) early.delete(key);
  });
  const own = corrections.at(-1);
  const parents = (corrections.findLast((correction) => correction?.parent)?.parent ?? []).filter(
    (name) => name === "null" || context.isBoundClass(name),
  );
  const parentTypes = (parents.length > 0 ? parents : [lineage[0].name, "null"]).map((name) =>
    name === "null" ? name : context.names.reference(name),
  );
  const given = adder ? adderArguments(source, adder) : [];
  const lacksAdder = source.adder !== undefined && !adder;
  const refusal = lacksAdder ? "The installed library cannot make one." : null;
  return {
    refusal: own?.constructible === false ? own.reason : refusal,
    adder: adder
      ? { method: adder.name, takesParent: !source.handle, keys: given.map(({ name }) => name) }
      : null,
    needsParent: !source.handle,
    parents: parents.length > 0 ? parents : null,
    parentType: parentTypes.join(" | "),
    beforeFinalize: [...early],
    required: [
      ...asKeys(corrections.flatMap((correction) => correction?.required ?? [])),
      ...given.filter(({ optional }) => !optional).map(({ name }) => name),
    ],
  };
}
