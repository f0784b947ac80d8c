import type * as eo from "../model/types";
import type { Context } from "./context";

export const ROOT_CLASS = "Efl.Object";

function reasonToOmit(
  context: Context,
  source: eo.Class,
  ancestors: eo.Class[],
): string | undefined {
  const correction = context.corrections.get("classes", source.name);
  if (correction?.omit) return correction.reason;
  if (context.library.missingSymbols.has(source.getter)) {
    return `the installed library has no symbol ${source.getter}`;
  }
  const omitted = ancestors.find(({ name }) => context.omittedClasses.has(name));
  return omitted && `it derives from ${omitted.name}, which is left out`;
}

/**
 * The ancestors of each class that can be bound, each after its own and the class itself last. A
 * class's list comes after those of its ancestors, and the dependency's before the library's own.
 */
export function lineagesOf(context: Context): eo.Class[][] {
  const byName = new Map(context.model.classes.map((source) => [source.name, source]));
  const lineages = new Map<string, eo.Class[]>();

  function visit(name: string): eo.Class[] {
    const known = lineages.get(name);
    if (known) return known;
    const source = byName.get(name)!;
    // Whatever implements an interface is an object, so an interface inherits from the root too.
    const base = source.parent ?? (name === ROOT_CLASS || source.isRoot ? null : ROOT_CLASS);
    const direct = [base, ...source.extensions].filter((one) => one !== null && byName.has(one));
    const ancestors = [...new Set(direct.flatMap((one) => visit(one!)))];
    const reason = reasonToOmit(context, source, ancestors);
    if (reason !== undefined) context.omittedClasses.set(name, reason);
    lineages.set(name, [...ancestors, source]);
    return lineages.get(name)!;
  }

  for (const own of [false, true]) {
    for (const source of context.model.classes) if (source.own === own) visit(source.name);
  }
  return [...lineages].filter(([name]) => !context.omittedClasses.has(name)).map(([, all]) => all);
}

/** The symbols of the functions that objects of the class have but cannot perform. */
export function unimplementedIn(context: Context, lineage: eo.Class[]): Set<string> {
  const symbolsOf = (owner: eo.Class, fits: (member: eo.Member) => boolean): string[] =>
    owner.members
      .filter((member) => !member.static && fits(member))
      .flatMap(({ method, get, set }) => [method, get, set].flatMap((entry) => entry?.cName ?? []));
  const namedBy = (eoNames: string[] = []): string[] =>
    eoNames.length === 0
      ? []
      : lineage.flatMap((owner) =>
          symbolsOf(owner, ({ name }) => eoNames.includes(`${owner.name}.${name}`)),
        );
  const forwarded = (name: string): string[] => {
    const composite = lineage.find((owner) => owner.name === name);
    return composite
      ? [...symbolsOf(composite, () => true), ...composite.extensions.flatMap(forwarded)]
      : [];
  };

  const missing = new Set(lineage.flatMap((owner) => symbolsOf(owner, () => true)));
  for (const owner of lineage) {
    const correction = context.corrections.get("classes", owner.name);
    const given = [
      ...owner.implemented,
      ...owner.composites.flatMap(forwarded),
      ...namedBy(correction?.implemented),
    ];
    for (const symbol of given) missing.delete(symbol);
    for (const symbol of namedBy(correction?.unimplemented)) missing.add(symbol);
  }
  return missing;
}
