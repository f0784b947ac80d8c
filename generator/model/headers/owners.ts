/** Decides which class each C function belongs to. */
import type * as M from "../types";
import type { CFunction } from "./c-types";
import type { RuleBook } from "./rule-book";
import type { ClassRule, FunctionRule } from "./rules";
import { ITEM, Untranslatable, type TypeMapper } from "./type-mapper";

/** A function of the binding's own C code starts with this, and then reads as the library's do. */
export const OWN_PREFIX = "node_efl_";

export interface Owner {
  class: string;
  /** What follows the class's prefix. */
  name: string;
  static: boolean;
}

export const cNameOf = (eoName: string): string => eoName.replaceAll(".", "_");

/** The class that each C type stands for. */
export function classesByCType(base: M.Model, book: RuleBook): Map<string, string> {
  const own = [...book.classes].filter(([, { kind }]) => !kind);
  return new Map([
    ...base.classes.map(({ cName, name }) => [cName, name] as const),
    ...own.flatMap(([name, { cTypes = [] }]) =>
      [cNameOf(name), ...cTypes].filter((c) => !book.type(c).is).map((c) => [c, name] as const),
    ),
  ]);
}

export class Owners {
  private readonly prefixes: { prefix: string; name: string }[];
  private readonly parents = new Map<string, string | null | undefined>();
  /** The class of any item. */
  private readonly anyItem: string;

  constructor(
    base: M.Model,
    private readonly book: RuleBook,
    private readonly types: TypeMapper,
  ) {
    const classes = [...book.classes];
    this.prefixes = classes
      .flatMap(([name, { prefix = [] }]) => [prefix].flat().map((one) => ({ prefix: one, name })))
      .sort((a, b) => b.prefix.length - a.prefix.length);
    for (const { name, parent } of base.classes) this.parents.set(name, parent);
    for (const [name, { parent }] of classes) this.parents.set(name, parent);
    this.anyItem = classes.find(([name, { item }]) => item === name)?.[0] ?? ITEM;
  }

  /** The class and its parents, nearest first. */
  lineage(name: string): string[] {
    const parent = this.parents.get(name);
    return parent ? [name, ...this.lineage(parent)] : [name];
  }

  /** What `item` means in a function of the class: its items, or for an item its own class. */
  itemOf(name: string): string {
    const lineage = this.lineage(name);
    if (lineage.includes(this.anyItem)) return name;
    const rules = lineage.map((one): ClassRule | undefined => this.book.classes.get(one));
    return rules.find((rule) => rule?.item)?.item ?? this.anyItem;
  }

  /** Whether a C name starts as the functions of some class do. */
  isOwn(cName: string): boolean {
    return this.prefixes.some(({ prefix }) => cName.startsWith(`${prefix}_`));
  }

  /** Null for a function of another library. */
  find(source: CFunction, rule: FunctionRule): Owner | null {
    const cName = source.name.replace(OWN_PREFIX, "");
    const fitting = this.prefixes.filter(({ prefix }) => cName.startsWith(`${prefix}_`));
    if (fitting.length === 0) return null;
    const receiver = rule.static ? null : this.classOfFirst(source, rule);
    const receives = (name: string): boolean => this.lineage(name).includes(receiver!);
    const chosen =
      fitting.find(({ name }) => (rule.class ? name === rule.class : receives(name))) ?? fitting[0];
    const owner = rule.class ?? chosen.name;
    const name = rule.name ?? cName.slice(chosen.prefix.length + 1);
    return { class: owner, name, static: !receives(owner) };
  }

  private classOfFirst({ params: [first] }: CFunction, rule: FunctionRule): string | null {
    if (!first) return null;
    try {
      const { type, pointers } = this.types.resolve(first.type);
      const name = rule.values?.[first.name]?.type ?? type.name;
      return pointers > 0 ? null : name === ITEM ? this.anyItem : name;
    } catch (error) {
      if (error instanceof Untranslatable) return null;
      throw error;
    }
  }
}
