import { join } from "node:path";
import ts from "typescript";
import { MARSHAL_FOLDER } from "../fixtures/marshal";
import { ROOT } from "../support/process";

const usage = join(__dirname, "usage.ts");
const program = ts.createProgram([usage], {
  strict: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: ["node"],
});
const checker = program.getTypeChecker();
const fixture = program.getSourceFile(join(MARSHAL_FOLDER, "generated/marshal/index.d.ts"))!;
const efl = program.getSourceFile(join(ROOT, "generated/efl/index.d.ts"))!;

function nodesOf(node: ts.Node, found: ts.Node[] = []) {
  found.push(node);
  for (const doc of node["jsDoc"] ?? []) nodesOf(doc, found);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}

function docOf(className: string, member?: string) {
  const named = (name: string) => (node) => node.name?.text === name;
  const type = nodesOf(fixture).filter(ts.isClassDeclaration).find(named(className))!;
  const node = member ? type.members.find(named(member))! : type;
  return node["jsDoc"].at(-1).getText(fixture);
}

test("the declarations compile, and give each feature its type", () => {
  const diagnostics = [program.getSourceFile(usage), fixture].flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe("");
});

test.each([
  ["the fixture", fixture, 10],
  ["EFL", efl, 1000],
])("every {@link} in %s resolves", (_, file, atLeast) => {
  const names = nodesOf(file)
    .filter(ts.isJSDocLink)
    .map((link) => link.name!);
  const broken = names.filter((name) => !checker.getSymbolAtLocation(name)?.declarations?.length);
  expect(names.length).toBeGreaterThan(atLeast);
  expect([...new Set(broken.map((name) => name.getText(file)))]).toEqual([]);
});

test("each kind of reference is a link", () => {
  const links = docOf("Methods").match(/(?<=\{@link )[\w.#]+/g);
  expect(links.map((link) => link.replace("#", "."))).toEqual([
    "Marshal.Methods.divide",
    "Marshal.Methods.add",
    "Marshal.Point",
    "Marshal.Point.x",
    "Marshal.Colour.DarkGreen",
    "Efl.Object.name",
    "Efl.Object.name",
    "Marshal.Methods.Events",
  ]);
});

test("parameters and results keep their docs", () => {
  expect(docOf("Methods", "add")).toMatch(/@param firstTerm .*The left one\..*@returns The sum\./s);
});

test("a member that a class does not implement is struck through", () => {
  expect(docOf("Calculator", "missing")).toMatch(/@deprecated .*does not implement/);
});

test("@since is inherited where it is absent", () => {
  expect(docOf("Methods", "add")).toContain("@since 1.2");
  expect(docOf("Methods", "divide").match(/@since .*/g)).toEqual(["@since 1.5"]);
});

test("@beta marks a beta member, and the members of a beta class", () => {
  const isBeta = ([type, member]) => docOf(type, member).includes("@beta");
  const members = [
    ["Methods", "add"],
    ["Methods", "halve"],
    ["Calculator", "slide"],
  ];
  expect(members.map(isBeta)).toEqual([false, true, true]);
});
