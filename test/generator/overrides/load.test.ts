import { join } from "node:path";
import { generate } from "../../../generator/generate";
import { loadOverrides } from "../../../generator/overrides/load";
import { Sources } from "../../../generator/overrides/sources";
import { modelOf, withMethod } from "../../support/model";
import { temporaryFolder } from "../../support/process";

const model = modelOf({
  "demo_a.eo": withMethod("add { params { amount: int; } } clear_all {}"),
});

function overridden(text: string) {
  const root = temporaryFolder({ "overrides.ts": text });
  const sources = new Sources([join(root, "overrides.ts")], { name: "demo", root });
  const { plan, files } = generate(model, {
    name: "demo",
    headers: [],
    corrections: [],
    dependency: "node-efl",
    eflVersion: "1.26.3",
    overrides: [loadOverrides(sources, true)],
    missingSymbols: new Set(),
    unusableStructs: new Set(),
  });
  return {
    warnings: plan.warnings,
    declarations: files.get("index.d.ts")!,
    isApplied: files.get("index.js")!.includes("override-0-overrides.js"),
  };
}

const mixin = (members: string) => `(Generated) => class extends Generated {\n${members} }`;
const table = (name: string, entry: string, eoName = "Demo.A") =>
  `export const ${name} = {\n  "${eoName}": ${entry},\n};`;

test("a member with a doc comment is declared as it is written", () => {
  const members = `
    /** Adds several amounts. */
    addAll(amounts: readonly number[], times: number = 1): void {}
    /** Takes text too. */
    add(amount: number | string): void { super.add(Number(amount)); }
    clearAll(): void { super.clearAll(); }`;
  const { warnings, declarations, isApplied } = overridden(table("overrides", mixin(members)));
  expect([warnings, isApplied]).toEqual([[], true]);
  expect(declarations).toMatch(
    /Adds several amounts\.[^/]*\*\/\s*addAll\(amounts: readonly number\[\], times\?: number\): void/,
  );
  expect(declarations.match(/\badd\(amount.*\)/g)).toEqual(["add(amount: number | string)"]);
});

describe.each([
  ["overrides", "override"],
  ["guards", "guard"],
])("an entry of %s", (name, word) => {
  test("whose class has gone is reported with its line, and left out", () => {
    const { warnings, isApplied } = overridden(table(name, mixin(""), "Demo.B"));
    expect(warnings).toEqual([
      expect.stringContaining(`overrides.ts:2: the ${word} of Demo.B matches no class`),
    ]);
    expect(isApplied).toBe(false);
  });

  test.each([
    mixin("subtract() {}"),
    mixin("/** Takes one. */ less(): void { super.subtract(1); }"),
    mixin("/** Takes some. */ subtract(amount: number): void { super.subtract(amount); }"),
    `guarded({ "add subtract": () => false })`,
  ])("whose member has gone is reported: %s", (entry) => {
    expect(overridden(table(name, entry)).warnings).toEqual([
      expect.stringContaining(`overrides.ts:2: the ${word} of Demo.A names subtract,`),
    ]);
  });

  test.each([
    [`since: "1.26.3"`, true],
    [`since: "1.27"`, false],
    [`until: "1.27"`, true],
    [`until: "1.26.3"`, false],
  ])("with %s is applied, declared and checked on EFL 1.26.3: %s", (range, applies) => {
    const override = mixin("/** Takes one. */ less(): void { super.subtract(1); }");
    const { warnings, declarations, isApplied } = overridden(
      table(name, `{ ${range}, override: ${override} }`),
    );
    expect([isApplied, declarations.includes("less("), warnings.length === 1]).toEqual(
      Array(3).fill(applies),
    );
  });
});

test.each([
  [`{ since: 1.27, override: ${mixin("")} }`, '"since" must be a version in quotes'],
  [`{ from: "1.27", override: ${mixin("")} }`, 'unknown key "from"'],
  [`{ since: "1.27" }`, 'the entry needs "override"'],
  ["absent", "absent is not declared"],
  ["5", "expected a function that returns a class"],
  [mixin("/** Takes one. */ less() {}"), "less needs a type"],
])("the entry %s is refused with its place and cause", (entry, cause) => {
  expect(() => overridden(table("overrides", entry))).toThrow(
    new RegExp(`overrides\\.ts:[23]:\\d+: ${cause}`),
  );
});
