/** Reads the tables `overrides` and `guards` from their syntax alone. No type checker runs. */
import { ts } from "ts-morph";
import { VERSION_SYNTAX, type VersionRange } from "../versions";
import { readExports } from "./exports";
import { keyOf, readClass } from "./members";
import {
  declarationsIn,
  descendantsOf,
  faultAt,
  hasModifier,
  placeOf,
  type Sources,
} from "./sources";
import type { LoadedOverrides, Override } from "./types";

type Mixin = Omit<Override, "eoName" | "place" | "isGuard" | "specifier">;

/** Sees through `as`, `satisfies`, and names, to the expression or function that is meant. */
function resolved(sources: Sources, node: ts.Node, seen: ts.Node[] = []): ts.Node {
  if (seen.includes(node)) throw faultAt(node, `${node.getText()} is defined by itself`);
  const follow = (next: ts.Node) => resolved(sources, next, [...seen, node]);
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return follow(node.expression);
  if (ts.isVariableDeclaration(node) && node.initializer) return follow(node.initializer);
  if (ts.isPropertyAssignment(node)) return follow(node.initializer);
  if (ts.isShorthandPropertyAssignment(node)) return follow(node.name);
  if (!ts.isIdentifier(node)) return node;
  const declaration = sources.declarationOf(node.text, node.getSourceFile());
  if (!declaration) throw faultAt(node, `${node.text} is not declared in the overrides' files`);
  return follow(declaration);
}

function entriesOf(table: ts.Node): Map<string, ts.Node> {
  if (!ts.isObjectLiteralExpression(table)) throw faultAt(table, "expected an object literal");
  const entries = new Map<string, ts.Node>();
  for (const entry of table.properties) {
    if (!entry.name || ts.isComputedPropertyName(entry.name)) {
      throw faultAt(entry, "each key must be written out, so that the build can check it");
    }
    if (entries.has(keyOf(entry))) throw faultAt(entry, `"${keyOf(entry)}" is given twice`);
    entries.set(keyOf(entry), entry);
  }
  return entries;
}

/** The members that a call names: the keys of `guarded({ ... })`, or else each string or `name`. */
function namedBy(call: ts.CallExpression): string[] {
  if (call.expression.getText() === "guarded") {
    return [...entriesOf(call.arguments[0] ?? call).keys()].flatMap((key) => key.split(" "));
  }
  return call.arguments.flatMap((argument) => {
    const entry = ts.isObjectLiteralExpression(argument) && entriesOf(argument).get("name");
    const name = entry && ts.isPropertyAssignment(entry) ? entry.initializer : argument;
    return ts.isStringLiteral(name) ? [name.text] : [];
  });
}

function versionsIn(sources: Sources, entries: Map<string, ts.Node>): VersionRange {
  const range: VersionRange = {};
  for (const [key, entry] of entries) {
    if (key === "override") continue;
    if (key !== "since" && key !== "until") {
      throw faultAt(entry, `unknown key "${key}"; an entry takes override, since, until`);
    }
    const version = resolved(sources, entry);
    if (!ts.isStringLiteral(version) || !VERSION_SYNTAX.test(version.text)) {
      throw faultAt(entry, `"${key}" must be a version in quotes, such as "1.27"`);
    }
    range[key] = version.text;
  }
  return range;
}

function mixinsIn(sources: Sources, given: ts.Node, path: Mixin["path"]): Mixin[] {
  const node = resolved(sources, given);
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.flatMap((element, i) => mixinsIn(sources, element, [...path, i]));
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = entriesOf(node);
    const range = versionsIn(sources, entries);
    if (!entries.has("override")) throw faultAt(node, 'the entry needs "override"');
    const inner = mixinsIn(sources, entries.get("override")!, [...path, "override"]);
    return inner.map((mixin) => ({ ...range, ...mixin }));
  }
  if (ts.isCallExpression(node)) return [{ path, members: [], targets: namedBy(node) }];
  const made = ts.isFunctionLike(node) && descendantsOf(node).find(ts.isClassLike);
  if (!made) throw faultAt(node, "expected a function that returns a class");
  return [{ path, ...readClass(sources, made) }];
}

function readTable(sources: Sources, file: ts.SourceFile, table: string): Override[] {
  const declaration = declarationsIn(file).get(table);
  if (!declaration || !hasModifier(declaration, ts.ModifierFlags.Export)) return [];
  const common = { isGuard: table === "guards", specifier: sources.specifierOf(file) };
  return [...entriesOf(resolved(sources, declaration))].flatMap(([eoName, entry]) =>
    mixinsIn(sources, entry, [table, eoName]).map((mixin) => ({
      ...common,
      eoName,
      place: placeOf(entry),
      ...mixin,
    })),
  );
}

/** Throws an `InputError` with line and cause for what it cannot read. */
export function loadOverrides(sources: Sources, own: boolean): LoadedOverrides {
  // A guard is a class's last layer, so that it runs before the others.
  const overrides = ["overrides", "guards"].flatMap((table) =>
    sources.files.flatMap((file) => readTable(sources, file, table)),
  );
  return { own, overrides, exports: sources.files.flatMap((file) => readExports(sources, file)) };
}
