import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compare } from "../../../generator/api/compare";
import { snapshotOf } from "../../../generator/api/snapshot";
import { readSnapshot, snapshotText } from "../../../generator/api/stored";
import { ROOT, temporaryFolder } from "../../support/process";

function changes(before: string, after: string): string[] {
  const [old, now] = [before, after].map((text) => snapshotOf(`export namespace N {\n${text}\n}`));
  return compare(old, now).map(
    ({ name, change, breaking }) => `${change} ${name}${breaking ? "!" : ""}`,
  );
}

const BETA = "\n/** @beta */\n";
const a = (members: string) => `class A { ${members} }`;

test.each([
  ["only a doc changes", a("\n/** Old. */\nf(): void"), a("\n/** New. */\nf(): void"), []],
  [
    "a class comes",
    "",
    `${a("f(): void")} namespace A { interface Events { e: 1 } }`,
    ["added N.A"],
  ],
  ["a class goes", a("f(): void"), "", ["removed N.A!"]],
  ["a beta class goes", BETA + a("f(): void"), "", ["removed N.A"]],
  ["a beta class loses a member", BETA + a("f(): void"), BETA + a(""), ["removed N.A.f"]],
  ["a beta member changes", a(`${BETA}f(): void`), a(`${BETA}f(x: 1): void`), ["changed N.A.f"]],
  ["a member becomes beta", a("f(): void"), a(`${BETA}f(): void`), ["changed N.A.f!"]],
  ["a parameter is renamed", a("f(x: 1): void"), a("f(y: 1): void"), ["changed N.A.f"]],
  ["an optional parameter comes", a("f(): void"), a("f(x?: 1): void"), ["changed N.A.f"]],
  ["a required parameter comes", a("f(): void"), a("f(x: 1): void"), ["changed N.A.f!"]],
  ["a parameter goes", a("f(x?: 1): void"), a("f(): void"), ["changed N.A.f!"]],
  ["a setter comes", a("get p(): 1"), a("get p(): 1; set p(v: 1)"), ["changed N.A.p"]],
  ["a setter goes", a("get p(): 1; set p(v: 1)"), a("get p(): 1"), ["changed N.A.p!"]],
  ["a member becomes protected", a("f(): void"), a("protected f(): void"), ["changed N.A.f!"]],
  [
    "a struct gains a field",
    "interface S { x: 1 }",
    "interface S { x: 1; y: 1 }",
    ["added N.S.y!"],
  ],
  [
    "an enum's value changes",
    "enum E { A = 0 }",
    "enum E { A = 1, B = 2 }",
    ["changed N.E.A!", "added N.E.B"],
  ],
  [
    "a member moves to the base",
    "class A {} class B extends N.A { f(): void }",
    "class A { f(): void } class B extends N.A {}",
    ["added N.A.f"],
  ],
  [
    "an interface's member changes",
    "class A { f(): 1 } class B implements N.A { f(): 1 }",
    "class A { f(): 2 } class B implements N.A { f(): 2 }",
    ["changed N.A.f!"],
  ],
  [
    "an interface is gained",
    "class A {} class B {}",
    "class A {} class B implements N.A {}",
    ["changed N.B"],
  ],
  [
    "an interface is lost",
    "class A {} class B implements N.A {}",
    "class A {} class B {}",
    ["changed N.B!"],
  ],
  [
    "events come and change",
    `class A {} namespace A { interface Events { "a,b": 1 } }`,
    `class A {} namespace A { interface Events { "a,b": 2; "c": 1 } }`,
    [`changed N.A.Events."a,b"!`, `added N.A.Events."c"`],
  ],
])("when %s", (_, before, after, expected) => {
  expect(changes(before, after)).toEqual(expected);
});

const stored = (text: string) =>
  readSnapshot(join(temporaryFolder({ "api.json": text }), "api.json"));

test("EFL's snapshot survives being stored, and knows what is stable", () => {
  const snapshot = snapshotOf(readFileSync(join(ROOT, "generated", "efl", "index.d.ts"), "utf8"));
  expect(compare(stored(snapshotText(snapshot)), snapshot)).toEqual([]);
  expect(snapshot.entries["Efl.Text.text"].stable).toBe(true);
  expect(snapshot.entries["Efl.Ui.Tags.editable"].stable).toBe(false);
  expect(snapshot.entries["Efl.Ui.Button.text"]).toBeUndefined();
});

test.each([
  ["{", "not valid JSON"],
  [`{ "version": 2 }`, "a snapshot of version 2 needs a newer node-efl"],
  [`{ "version": 1, "entries": { "A": 1 } }`, "not a snapshot"],
])("the snapshot %s is refused", (text, message) => {
  expect(() => stored(text)).toThrow(`api.json: ${message}`);
});
