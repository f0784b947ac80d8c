import { join } from "node:path";
import { eflCorrectionFiles } from "../../../generator/build/project";
import { loadCorrections } from "../../../generator/corrections/load";
import { temporaryFolder } from "../../support/process";

const load = (content) => loadCorrections(join(temporaryFolder({ "c.json": content }), "c.json"));
const withMember = (entry: string) =>
  `{\n  "version": 1,\n  "members": {\n    "Demo.A.f": {\n      ${entry}\n    }\n  }\n}\n`;

test("EFL's own corrections are valid", () => {
  const loaded = eflCorrectionFiles().map(loadCorrections);
  expect(loaded.length).toBeGreaterThan(0);
  expect(loaded.map(({ data }) => data.version)).toEqual(loaded.map(() => 1));
});

describe("a file reads the same with", () => {
  const text = withMember(`"omit": "get", "reason": "Größe"`);
  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["tabs", text.replaceAll("  ", "\t")],
    ["brackets in a comment", `// ${"[".repeat(99)}\n${text}`],
    ["a comment and a trailing comma", withMember(`"omit": "get", /* why */ "reason": "Größe",`)],
  ])("%s", (_, variant) => {
    expect(load(variant).data).toEqual(JSON.parse(text));
  });
});

test.each([
  [withMember(`"omit": true "reason": ""`), "c.json:5:20: not valid JSON: comma expected"],
  [withMember(`"omit": true`), `c.json:4:5: "Demo.A.f" needs "reason"`],
  [withMember(`"reason": "", "omitt": 1`), `c.json:5:21: unknown key "omitt"; "Demo.A.f" takes`],
  [withMember(`"reason": "", "omit": "all"`), `c.json:5:21: "omit" must be true or false or "get"`],
  [withMember(`"reason": "", "after": ["a", 2]`), `c.json:5:36: an item of "after" must be string`],
  [withMember(`"reason": "", "reason": ""`), `c.json:5:21: "reason" is given twice`],
  [`{ "version": 2 }`, `c.json:1:3: "version" must be 1`],
  ["[]", "c.json:1:1: the file must be object"],
  ["", "c.json:1:1: not valid JSON: value expected"],
  ["[".repeat(100_000), "c.json:1:33: nested too deeply"],
  ["[/*]*/".repeat(100_000), "c.json:1:193: nested too deeply"],
])("fault %# is reported with file, line and cause", (text, expected) => {
  expect(() => load(text)).toThrow(expected);
});

test("a file that does not exist is named", () => {
  expect(() => loadCorrections("/no/such.json")).toThrow("/no/such.json: no such file or folder");
});
