import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CorrectionsFile } from "../../../generator/corrections/types";
import { generate } from "../../../generator/generate";
import { modelOf, withMethod } from "../../support/model";
import { ROOT } from "../../support/process";

const model = modelOf({
  "demo_a.eo": withMethod(
    `@property cell { keys { index: int; } values { number: int; } }
     delete_cell { params { index: int; } }
     @property step { set {} values { step: Demo.Step; } }
     @property shared @static { values { number: int; } }
     clear {}`,
    `struct @beta Demo.Point { x: int; }
     enum @beta Demo.Mood { calm }
     function @beta Demo.Step { params { number: int; } };`,
  ),
});

function corrected(sections: Omit<CorrectionsFile, "version">, source = model) {
  const { plan, files } = generate(source, {
    name: "demo",
    headers: [],
    corrections: [{ path: "c.json", data: { version: 1, ...sections } }],
    dependency: "node-efl",
    eflVersion: "1.26.3",
    overrides: [],
    missingSymbols: new Set(),
    unusableStructs: new Set(),
  });
  return { warnings: plan.warnings, declarations: files.get("index.d.ts")! };
}

const reason = "It is so.";
const limit = (name: string) => ({ values: { [name]: { min: 0 } }, reason });

test("a strbuf that may be written to is reported, until a correction says whether it is", () => {
  const strbufs = modelOf({
    "demo_a.eo": withMethod(
      `spell { params { text: strbuf; } }
       read { params { text: const(strbuf); taken: strbuf @move; @out given: strbuf; } }`,
      "function @beta Demo.Speller { params { into: strbuf; } };",
    ),
  });
  expect(corrected({}, strbufs).warnings).toEqual([
    expect.stringMatching(/^Demo\.A\.spell takes the strbuf text as a string.*"filled": true/),
    expect.stringMatching(/^Demo\.Speller takes the strbuf into as a string/),
  ]);
  const sections = {
    members: { "Demo.A.spell": { values: { text: { filled: false } }, reason } },
    types: { "Demo.Speller": { values: { into: { filled: true } }, reason } },
  };
  expect(corrected(sections, strbufs).warnings).toEqual([]);
});

test("corrections that match give no warning", () => {
  const { warnings } = corrected({
    folders: { demo: { finite: true, reason } },
    members: { "Demo.A.cell": limit("*") },
    types: { "Demo.Point": limit("x"), "Demo.Step": limit("*") },
  });
  expect(warnings).toEqual([]);
});

test.each<[string, Omit<CorrectionsFile, "version">]>([
  ["Demo.B matches nothing", { classes: { "Demo.B": { reason } } }],
  ["Demo.A names Demo.B,", { classes: { "Demo.A": { parent: ["Demo.B"], reason } } }],
  ["Demo.A.g matches nothing", { members: { "Demo.A.g": { reason } } }],
  ["Demo.A.cell names the value row,", { members: { "Demo.A.cell": limit("row") } }],
  ["Demo.A.done matches nothing", { events: { "Demo.A.done": { reason } } }],
  ["dmeo matches nothing", { folders: { dmeo: { finite: true, reason } } }],
  ["Demo.Point names the value *,", { types: { "Demo.Point": limit("*") } }],
  ["Demo.Mood names the value calm,", { types: { "Demo.Mood": limit("calm") } }],
  ["Demo.Mood gives the type", { types: { "Demo.Mood": { type: "list<", reason } } }],
])("a correction that has no effect is reported: %s", (warning, sections) => {
  expect(corrected(sections).warnings).toEqual([
    expect.stringContaining(`c.json: the correction of ${warning}`),
  ]);
});

test.each([
  [{ since: "1.26.3" }, true],
  [{ since: "1.9" }, true],
  [{ since: "1.26.4" }, false],
  [{ until: "1.27" }, true],
  [{ until: "1.26.3" }, false],
  [{ since: "1.25", until: "1.26" }, false],
])("with EFL 1.26.3, a correction for %j is applied and checked: %s", (range, applies) => {
  const { declarations, warnings } = corrected({
    members: {
      "Demo.A.clear": { rename: "wipe", reason, ...range },
      "Demo.A.absent": { reason, ...range },
    },
  });
  expect([declarations.includes("wipe("), warnings.length === 1]).toEqual([applies, applies]);
});

describe("a deleter", () => {
  const withDeleter = (name: string, deleter: string) =>
    corrected({ members: { [`Demo.A.${name}`]: { deleter, reason } } });

  test("that has its JavaScript name already is bound once", () => {
    const { warnings, declarations } = withDeleter("cell", "delete_cell");
    expect([warnings, declarations.match(/deleteCell\(/g)?.length]).toEqual([[], 1]);
  });

  test.each([
    ["cell", "absent", "names the deleter absent, which is not bound"],
    ["cell", "clear", "would give deleteCell, which is another member's name"],
    ["step", "clear", "gives a deleter to a property that is static or has no getter"],
    ["shared", "clear", "gives a deleter to a property that is static or has no getter"],
  ])("of %s cannot be %s, and changes nothing", (name, deleter, warning) => {
    expect(withDeleter(name, deleter)).toEqual({
      warnings: [`c.json: the correction of Demo.A.${name} ${warning}`],
      declarations: corrected({}).declarations,
    });
  });
});

test.each(["efl", "widgets"])("every correction that %s was built with matches", (library) => {
  const report = readFileSync(join(ROOT, "generated", library, "report.json"), "utf8");
  expect(JSON.parse(report).warnings).toEqual([]);
});
