/** Says of each C function which member does its job, or else what a program uses in its place. */
import type { LeftOut } from "../model/headers/left-out";
import { OWN_PREFIX } from "../model/headers/owners";
import type * as eo from "../model/types";
import type { Context } from "./context";
import { callsOf } from "./members";
import { camelCase } from "./names";
import type { Class, Member, Omission, Tally } from "./types";

export interface CName extends Partial<Pick<LeftOut, "reason" | "instead" | "see">> {
  kind: LeftOut["kind"];
  /** The member that does its job, such as `Efl.Gfx.Entity.visible`. */
  typescript?: string;
}

/** A hidden member serves `new`, or else the override that is named like it. */
function frontOf(type: Class, source: eo.Member): string {
  const plain = source.name.replace(/_([gs]et|unset)$/, "");
  const prefixed = source.name.replace(/^(.+)_([gs]et)$/, "$2_$1");
  const names = [source.name, prefixed, plain].map(camelCase);
  const extras = type.ancestors.flatMap((ancestor) => ancestor.extras.map(({ name }) => name));
  return [type.name, ...names.filter((name) => extras.includes(name)).slice(0, 1)].join(".");
}

function nameOf({ accessor, methods }: Member, symbol: string): string {
  const isAccessor = [accessor?.get?.symbol, accessor?.set?.symbol].includes(symbol);
  return isAccessor ? accessor!.name : methods.find(({ call }) => call.symbol === symbol)!.name;
}

function ofClass(source: eo.Class, type: Class | undefined, omissions: Map<string, Omission>) {
  const omitted = (...names: string[]): CName => {
    const { reason, instead } = names.map((name) => omissions.get(name)).find(Boolean)!;
    return { kind: "function", reason, instead };
  };
  const entries = source.members.flatMap((member) =>
    (["method", "get", "set"] as const).flatMap((half): [string, CName][] => {
      const [entry, eoName] = [member[half], `${source.name}.${member.name}`];
      if (!entry || entry.field) return [];
      const planned = type?.members.find((one) => one.eoName === eoName);
      if (!type || !planned || !callsOf(planned).some(({ symbol }) => symbol === entry.cName)) {
        return [[entry.cName, omitted(`${eoName}.${half}`, eoName, source.name)]];
      }
      const typescript = member.isHidden
        ? frontOf(type, member)
        : `${type.name}.${nameOf(planned, entry.cName)}`;
      return [[entry.cName, { kind: "function", typescript }]];
    }),
  );
  const getter = type ? { typescript: type.name } : omitted(source.name);
  if (source.getter) entries.push([source.getter, { ...getter, kind: "other" }]);
  return entries.filter(([name]) => !name.startsWith(OWN_PREFIX));
}

export function planCNames(
  { library, omissions }: Context,
  sources: eo.Class[],
  classes: ReadonlyMap<string, Class>,
): Map<string, CName> {
  const byName = new Map(omissions.map((omission) => [omission.name, omission]));
  return new Map([
    ...sources.flatMap((source) => ofClass(source, classes.get(source.name), byName)),
    ...(library.leftOut ?? []).map(({ name, kind, same, ...rest }): [string, CName] => [
      name,
      same ? { kind, typescript: same } : { kind, ...rest },
    ]),
  ]);
}

/** What a program uses in place of a C function that is not bound. */
export function alternativeTo(
  { instead, see = [] }: CName,
  find: (name: string) => CName | undefined,
): string | undefined {
  return instead ?? see.map((name) => find(name)?.typescript).find(Boolean);
}

/** The functions of the headers that the model never had. */
export function omissionsOfHeaders({ library }: Context, cNames: Map<string, CName>): Omission[] {
  return (library.leftOut ?? [])
    .filter(({ kind, same }) => (kind === "function" || kind === "deprecated") && !same)
    .map(({ name, reason }) => {
      const instead = alternativeTo(cNames.get(name)!, (other) => cNames.get(other));
      return { name, kind: "entry point", reason, ...(instead && { instead }) };
    });
}

/** How many of the current functions have a member, by the first word of their names. */
export function tallyByPrefix(cNames: Map<string, CName>): Record<string, Tally> {
  const tallies: Record<string, Tally> = {};
  for (const [name, { kind, typescript }] of cNames) {
    if (kind !== "function") continue;
    const tally = (tallies[`${name.split("_")[0]}_*`] ??= { bound: 0, total: 0 });
    tally.total++;
    if (typescript) tally.bound++;
  }
  return tallies;
}
