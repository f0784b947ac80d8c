import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../support/process";
import { linkedProject } from "../support/projects";
import entryPoints from "./0.1.0/entry-points.json";
import { entries, testOnSnapshotEfl } from "./snapshot";
import { usesOf } from "./uses";

jest.setTimeout(300_000);

/** What the snapshot names, and generated code takes from the runtime. */
const RUNTIME_TYPES =
  "AnyValue, AnyValueInput, ClassValue, FutureOptions, LayoutMessage, LayoutMessageInput, Opaque, ValueTypeName";

const names = Object.keys(entries);
const roots = new Set(names.map((name) => name.split(".")[0]).filter((root) => root !== "Desktop"));

const HEAD = [
  `import { EflError, ${[...roots]} } from "node-efl";`,
  `import { Desktop } from ${JSON.stringify(join(ROOT, "generated", "widgets", "index.js"))};`,
  `import type { ${RUNTIME_TYPES} } from "node-efl/runtime";`,
  "declare function some<T>(): T;",
  "declare function take<T>(value: T): void;",
];

const project = linkedProject({
  "uses.ts": [...HEAD, ...names.map(usesOf)].join("\n"),
  "entries.ts": Object.keys(entryPoints)
    .map((entry, index) => `import * as entry${index} from "${entry}";`)
    .join("\n"),
});
const [uses, imports] = ["uses.ts", "entries.ts"].map((name) => join(project, name));
const program = ts.createProgram([uses, imports], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: ["node"],
  typeRoots: [join(ROOT, "node_modules", "@types")],
});
const checker = program.getTypeChecker();

testOnSnapshotEfl("every use that the released declarations allowed still compiles", () => {
  const file = program.getSourceFile(uses)!;
  const faults = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(({ start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start!);
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    return `${names[line - HEAD.length] ?? HEAD[line]}: ${message}`;
  });
  expect(names).toHaveLength(5691);
  expect(faults).toEqual([]);
});

/** Takes one step of a path, such as `.log` or `#push`. */
function follow(from: ts.Symbol | undefined, step: string): ts.Symbol | undefined {
  if (!from) return undefined;
  const symbol = from.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(from) : from;
  const name = step.slice(1);
  if (step[0] === "#") return checker.getDeclaredTypeOfSymbol(symbol).getProperty(name);
  const exported = symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
  return (
    exported.find((other) => other.name === name) ??
    checker.getTypeOfSymbol(symbol).getProperty(name)
  );
}

test.each(Object.keys(entryPoints))("%s declares every hand-written export and member", (entry) => {
  const { statements } = program.getSourceFile(imports)!;
  const statement = statements[Object.keys(entryPoints).indexOf(entry)] as ts.ImportDeclaration;
  const module = checker.getSymbolAtLocation(statement.moduleSpecifier);
  const { values, types } = entryPoints[entry as keyof typeof entryPoints];
  const isGone = (path: string) => !`.${path}`.split(/(?=[.#])/).reduce(follow, module);
  expect([...values, ...types].filter(isGone)).toEqual([]);
});
