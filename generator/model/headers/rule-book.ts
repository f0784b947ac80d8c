/** All of a library's header rules as one, with a warning for each that fits nothing. */
import { isInRange, type VersionRange } from "../../versions";
import type { ClassRule, FunctionRule, HeaderRules, TypeRule, ValueRule } from "./rules";

export interface LoadedRules {
  path: string;
  rules: HeaderRules;
}

interface Entry<Rule> {
  key: string;
  path: string;
  rule: Rule;
}

export const isPattern = (key: string): boolean => !/^\w+$/.test(key);

export function mergeValueRules(
  ...all: (Record<string, ValueRule> | undefined)[]
): Record<string, ValueRule> {
  const merged: Record<string, ValueRule> = {};
  for (const [name, rule] of all.flatMap((rules) => Object.entries(rules ?? {}))) {
    merged[name] = { ...merged[name], ...rule };
  }
  return merged;
}

export class RuleBook {
  readonly classes: ReadonlyMap<string, ClassRule>;
  readonly functions: readonly Entry<FunctionRule>[];
  private readonly types: ReadonlyMap<string, Entry<TypeRule>>;
  private readonly byName: ReadonlyMap<string, Entry<FunctionRule>[]>;
  private readonly patterns: (Entry<FunctionRule> & { pattern: RegExp })[];

  constructor(loaded: LoadedRules[], eflVersion: string) {
    const entries = <Rule extends VersionRange>(
      section: (rules: HeaderRules) => Record<string, Rule> | undefined,
    ): Entry<Rule>[] =>
      loaded
        .flatMap(({ path, rules }) =>
          Object.entries(section(rules) ?? {}).map(([key, rule]) => ({ key, path, rule })),
        )
        .filter(({ rule }) => isInRange(eflVersion, rule));

    this.classes = new Map(entries((rules) => rules.classes).map(({ key, rule }) => [key, rule]));
    this.types = new Map(entries((rules) => rules.types).map((entry) => [entry.key, entry]));
    this.functions = entries((rules) => rules.functions);
    this.patterns = this.functions
      .filter(({ key }) => isPattern(key))
      .map((entry) => ({ ...entry, pattern: new RegExp(`^(?:${entry.key})$`) }));
    const byName = new Map<string, Entry<FunctionRule>[]>();
    for (const entry of this.functions) {
      byName.set(entry.key, [...(byName.get(entry.key) ?? []), entry]);
    }
    this.byName = byName;
  }

  get exportedTypes(): string[] {
    return [...this.types.values()].filter(({ rule }) => rule.exported).map(({ key }) => key);
  }

  type(name: string): TypeRule {
    return this.types.get(name)?.rule ?? {};
  }

  function(name: string): FunctionRule {
    const matching = this.patterns.filter(({ pattern }) => pattern.test(name));
    const rules = [...matching, ...(this.byName.get(name) ?? [])].map(({ rule }) => rule);
    const values = mergeValueRules(...rules.map((rule) => rule.values));
    return Object.assign({}, ...rules, { values }) as FunctionRule;
  }

  /**
   * `functions` gives the parameters of each function and macro. A rule that only says what to use
   * instead may be for a function that these headers do not declare.
   */
  unmatched(functions: ReadonlyMap<string, string[]>, types: ReadonlySet<string>): string[] {
    const problems = [...this.types.values()]
      .filter(({ key }) => !types.has(key))
      .map(({ key, path }) => `${path}: the rule for ${key} matches nothing in the headers`);
    for (const { key, path, rule } of this.functions) {
      if (rule.omit || rule.same) continue;
      const pattern = new RegExp(`^(?:${key})$`);
      const names = isPattern(key) ? [...functions.keys()].filter((n) => pattern.test(n)) : [key];
      const found = names.filter((name) => functions.has(name));
      const params = ["return", "*", ...found.flatMap((name) => functions.get(name)!)];
      const strays = Object.keys(rule.values ?? {}).filter((name) => !params.includes(name));
      const head = `${path}: the rule for ${key}`;
      if (found.length === 0) problems.push(`${head} matches nothing in the headers`);
      else problems.push(...strays.map((name) => `${head} names the unknown parameter ${name}`));
    }
    return problems;
  }
}
