import { inspect } from "node:util";
import { Efl } from "#generated/efl";
import { flattened as everyNode } from "../../bindings/efl/accessibility/accessible";
import { checkOptions, wrongArgument } from "../arguments";
import {
  classOfConstructor,
  invalidArgument,
  withCode,
  Wrapper,
  type ClassValue,
} from "../runtime/extend";
import { accessibleAmong, ROLE_OPTIONS, roleLine, roleLines, roleMatcher, targetOf } from "./roles";
import type { Role, RoleOptions } from "./roles";
import { matcher, type TextMatch } from "./text-match";
import { flattened, label, lines, pathTo, treeOf, type TreeNode } from "./tree";
import { drawn, repeat, timeoutOf, type WaitOptions } from "./wait";
import { checkTarget, windows, type Target } from "./windows";

/** Narrows a search further. */
export interface QueryOptions {
  text?: TextMatch;
  name?: TextMatch;
  /** Whether to search among hidden objects too. */
  hidden?: boolean;
}

/** What one variant of a query gives, where `T` is the type of a match. */
interface Results<T> {
  get: T;
  getAll: T[];
  query: T | null;
  queryAll: T[];
  find: Promise<T>;
  findAll: Promise<T[]>;
}

/** @inline */
type Variant = keyof Results<unknown>;
type OptionsOf<V, Own = QueryOptions> = V extends "find" | "findAll" ? Own & WaitOptions : Own;

/**
 * Testing Library's six variants of four queries. `get` throws if nothing matches, `query` gives
 * `null`, and `find` waits; each throws if several match, unless it is the variant with `All`.
 */
export type Queries = {
  [V in Variant as `${V}By${"Text" | "Name"}`]: (
    match: TextMatch,
    options?: OptionsOf<V>,
  ) => Results<Target>[V];
} & {
  [V in Variant as `${V}ByClass`]: <T>(
    type: ClassValue<T>,
    options?: OptionsOf<V>,
  ) => Results<T & Target>[V];
} & {
  [V in Variant as `${V}ByRole`]: (
    role: Role,
    options?: OptionsOf<V, RoleOptions>,
  ) => Results<Target>[V];
} & {
  /** The tree that is searched, an object to a line. */
  tree(): string;
};

interface Search {
  /** The call as the test wrote it. */
  call: string;
  hidden: boolean;
  matchesIn(roots: TreeNode[]): Match[];
  /** What was searched, for an error. */
  linesOf(roots: TreeNode[]): string[];
}

interface Match {
  object: Target;
  /** The object only stands for something that is drawn. */
  isPart?: boolean;
  shown: boolean;
  label(): string;
}

type Condition = (node: TreeNode) => boolean;

const VARIANTS: Variant[] = ["get", "getAll", "query", "queryAll", "find", "findAll"];
const LONGEST_TREE = 200;

/** A search for a menu item or a timer would find none, and so prove nothing. */
function canBeOnCanvas(type: ClassValue<object>): boolean {
  const base = Efl.Canvas.Object.prototype;
  if (type.prototype === base || classOfConstructor(type)?.isInterface) return true;
  const { isPrototypeOf } = Object.prototype;
  return isPrototypeOf.call(base, type.prototype) || isPrototypeOf.call(type.prototype, base);
}

function classMatcher(caller: string, type: unknown): Condition {
  if (typeof type !== "function" || !(type.prototype instanceof Wrapper)) {
    throw wrongArgument(caller, "type", "an EFL class or interface", type);
  }
  if (!canBeOnCanvas(type)) {
    const message = `${caller}: a ${type.name} is not on a canvas. Search for a text that it shows.`;
    throw invalidArgument(message);
  }
  return ({ object, isDrawnText }) => !isDrawnText && object instanceof type;
}

function roleSearch(caller: string, role: unknown, options: RoleOptions): Omit<Search, "call"> {
  const accepts = roleMatcher(caller, role, options);
  const among = (scope: TreeNode[]) =>
    accessibleAmong(
      windows(),
      flattened(scope).map(({ object }) => object),
    );
  return {
    hidden: false,
    matchesIn: (scope) =>
      everyNode(among(scope))
        .filter(accepts)
        .map((node) => ({
          object: targetOf(node),
          isPart: node.isPart,
          shown: true,
          label: () => roleLine(node),
        })),
    linesOf: (roots) => roleLines(among(roots)),
  };
}

function newSearch(caller: string, by: string, match: unknown, options: QueryOptions): Search {
  const known = by === "Role" ? ROLE_OPTIONS : ["text", "name", "hidden"];
  checkOptions(caller, options, [...known, ...(caller.startsWith("find") ? ["timeout"] : [])]);
  const search =
    by === "Role" ? roleSearch(caller, match, options) : treeSearch(caller, by, match, options);
  const shown = [by === "Class" ? (match as { name: string }).name : inspect(match)];
  if (Object.keys(options).length > 0) shown.push(inspect(options, { breakLength: Infinity }));
  return { ...search, call: `${caller}(${shown.join(", ")})` };
}

function treeSearch(
  caller: string,
  by: string,
  match: unknown,
  options: QueryOptions,
): Omit<Search, "call"> {
  const byProperty = (property: string, wanted: unknown): Condition => {
    const matches = matcher(caller, property, wanted);
    if (property === "text") return ({ text }) => matches(text);
    return ({ object, isDrawnText }) => !isDrawnText && matches(object.name);
  };
  const conditions = [
    by === "Class" ? classMatcher(caller, match) : byProperty(by.toLowerCase(), match),
  ];
  if (options.text !== undefined) conditions.push(byProperty("text", options.text));
  if (options.name !== undefined) conditions.push(byProperty("name", options.name));
  return {
    hidden: options.hidden ?? false,
    matchesIn: (scope) =>
      flattened(scope)
        .filter((node) => conditions.every((condition) => condition(node)))
        .map((node) => ({ ...node, label: () => label(node) })),
    linesOf: lines,
  };
}

function failure(
  { call, linesOf }: Search,
  problem: string,
  roots: TreeNode[],
  code: string,
): Error {
  const tree = linesOf(roots);
  const omitted = tree.splice(LONGEST_TREE).length;
  if (omitted > 0) tree.push(`... and ${omitted} more`);
  if (tree.length === 0) tree.push("No window is open.");
  return withCode(new Error(`${call} ${problem}\n\n${tree.join("\n")}\n`), code);
}

function queries(roots: () => TreeNode[], includesRoots: boolean): Queries {
  function look(search: Search) {
    const searched = roots();
    const isRoot = ({ object, isPart }: Match): boolean =>
      !isPart && searched.some((root) => root.object === object);
    const all = search.matchesIn(searched).filter((match) => includesRoots || !isRoot(match));
    const found = all.filter(({ shown }) => shown || search.hidden);
    return { searched, found, hiddenOnly: all.length > found.length };
  }

  function run(variant: Variant, search: Search): Target | Target[] | null {
    const { searched, found, hiddenOnly } = look(search);
    if (found.length === 0 && !variant.startsWith("query")) {
      const problem = hiddenOnly
        ? "found only what is hidden. { hidden: true } includes that."
        : "found nothing.";
      throw failure(search, problem, searched, "ERR_EFL_NOT_FOUND");
    }
    if (variant.endsWith("All")) return found.map(({ object }) => object);
    if (found.length <= 1) return found[0]?.object ?? null;
    const matches = found.slice(0, 10).map((match) => `\n  ${match.label()}`);
    const problem = `found ${found.length} matches, where one was expected:${matches.join("")}`;
    throw failure(search, problem, searched, "ERR_EFL_AMBIGUOUS");
  }

  const all: Record<string, unknown> = { tree: () => lines(roots()).join("\n") };
  for (const variant of VARIANTS) {
    for (const by of ["Text", "Name", "Class", "Role"]) {
      const name = `${variant}By${by}`;
      const now = (match: unknown, options: QueryOptions = {}) =>
        run(variant, newSearch(name, by, match, options));
      const soon = async (match: unknown, options: QueryOptions & WaitOptions = {}) => {
        const search = newSearch(name, by, match, options);
        const most = variant === "find" ? 1 : Infinity;
        const isThere = (count: number) => count >= 1 && count <= most;
        await drawn();
        await repeat(() => isThere(look(search).found.length), timeoutOf(name, options));
        return run(variant, search);
      };
      all[name] = variant.startsWith("find") ? soon : now;
    }
  }
  return all as unknown as Queries;
}

/** Searches every open window. */
export const screen: Queries = queries(() => windows().map(treeOf), true);

/** Searches what is inside one window or widget. */
export function within(container: Target): Queries {
  checkTarget("within", container);
  return queries(
    () => pathTo(container, treeOf(checkTarget("within", container))).slice(-1),
    false,
  );
}
