import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { bindgen, type Outcome, printing, runScript, writeFiles } from "../support/process";
import { RELEASE, releasedProject } from "./release";
import { testOnSnapshotEfl } from "./snapshot";

jest.setTimeout(300_000);

const cwd = releasedProject("library");
const read = (path: string) => readFileSync(join(cwd, path), "utf8");

async function json(...args: string[]) {
  const outcome = await bindgen([...args, "--json"], { cwd });
  expect(outcome).toMatchObject({ status: 0 });
  return JSON.parse(outcome.stdout);
}

/** Each row is a key of the file, an expression in which `till` is a new till, and its outcome. */
function expectOfTill(rows: [key: string, code: string, outcome: unknown][]) {
  test.each(rows)("%s takes effect", async (_key, code, outcome) => {
    const script = `
      const { Shop } = require("./shop");
      const till = new Shop.Till(null, { first: 1, second: 1, late: 1, early: 1 });
      const heard = (name, read = (payload) => payload) => {
        let result;
        till.on(name, (payload) => (result = read(payload))).ring();
        return result;
      };
      const attempt = () => { try { return ${code}; } catch (error) { return String(error); } };
      console.log(JSON.stringify(attempt()));`;
    const result = await runScript(script, { cwd });
    expect(result).toEqual(printing(expect.any(String)));
    expect(JSON.parse(result.stdout)).toEqual(outcome);
  });
}

const like = (pattern: RegExp) => expect.stringMatching(pattern);

let built: Outcome;
beforeAll(async () => void (built = await bindgen(["build", "shop"], { cwd })));

describe("efl-bindgen.json of version 1", () => {
  test("builds its package without a warning, and is left as it is", () => {
    expect(built).toMatchObject({ status: 0, stderr: expect.not.stringContaining("warning") });
    const released = readFileSync(join(RELEASE, "library/shop/efl-bindgen.json"), "utf8");
    expect(read("shop/efl-bindgen.json")).toBe(released);
  });

  expectOfTill([
    ["includes, with headers,", "till.weigh({ grams: 250 })", 250],
    ["pkgConfig", `till.baseName("/shop/till")`, "till"],
    ["libraries", "till.root(8)", 2],
  ]);
});

describe("a corrections file of version 1", () => {
  expectOfTill([
    ["a class's omit", `"Attic" in Shop`, false],
    ["constructible", "new Shop.Receipt(null)", like(/Only a till prints one/)],
    ["transient", `heard("printed").text`, like(/^\w*Error/)],
    ["implemented", `heard("printed", (receipt) => receipt.text)`, "thank you"],
    ["parent", "new Shop.Till(till, { early: 1 })", like(/^TypeError.*Efl.Loop/)],
    ["required", "new Shop.Till(null, {})", like(/^TypeError.*early/)],
    ["a folder's init, and then a class's,", "till.diary()", like(/^folder class /)],
    ["beforeFinalize", "till.diary()", like(/ early\(unfinished\) /)],
    ["afterFinalize", "till.diary()", like(/ late /)],
    ["after", "till.diary()", like(/ second .*first /)],
    ["plentiful", "till.isPlain()", false],
    ["rename", `[till.newName(), "oldName" in till]`, [7, false]],
    ["omit", `["dangerous", "secret", "setSecret"].filter((key) => key in till)`, ["setSecret"]],
    ["deleter", `(till.label = "a", delete till.label, till.label)`, null],
    ["kept", `(till.label = "kept", till.adopt("other"), till.label)`, "kept"],
    ["nullable", "(till.label = null)", like(/^TypeError.*label/)],
    ["falseIsFine", "(till.mode = 1)", 1],
    ["needs", "till.print()", like(/Error.*label/)],
    [
      "overridable",
      "(new (class extends Shop.Till { fixed() { process.exit(9); } })(null, { early: 1 }).ring(), 0)",
      0,
    ],
    ["min", "till.percent(-1)", like(/^RangeError/)],
    ["max", "till.percent(101)", like(/^RangeError/)],
    ["a folder's finite", "till.root(Infinity)", like(/^RangeError/)],
    ["a value's finite", "String(till.endless(Infinity))", "Infinity"],
    ["a value's type", "till.itself() === till", true],
    ["move", `till.adopt("mine")`, "mine"],
    ["byRef", "till.twice(4)", 8],
    ["direction", "till.answer()", 42],
    ["optional", "[till.greet(), till.charge({ cents: 5 })]", [true, 5]],
    ["length", "till.sum([1, 2, 3])", 6],
    ["terminated", "till.count([4, 5])", 2],
    ["bytes", "till.lastByte(Uint8Array.of(1, 2, 3, 4).subarray(0, 1))", 0],
    ["filled", "till.spell()", "spelled"],
    ["removes", "(till.stepAdd(isNaN), till.stepDel(isNaN))", true],
    ["inPointer", `heard("rung")`, 5],
    ["emittable", `till.emit("rung", 1)`, like(/Only the till rings/)],
    ["payload", `heard("emptied")`, null],
    ["flags", "till.access(Shop.Access.Read | Shop.Access.Write)", 3],
    ["open", "till.status(404)", 404],
    ["a type's type", "till.code()", "A7"],
    ["noise", `(till.grumble(), "quiet")`, "quiet"],
  ]);

  test("gives its reasons and its unimplemented members to the report", async () => {
    const { libraries } = await json("report", "shop");
    expect(libraries[0].unimplemented["Shop.Till"]).toContain("shop_till_broken_set");
    expect(libraries[0].omissions).toContainEqual(
      expect.objectContaining({
        name: "Shop.Till.dangerous",
        reason: "It jams the drawer.",
        instead: "Use ring.",
      }),
    );
  });
});

describe("a snapshot of version 1", () => {
  const differences = async (...args: string[]) => (await json("diff", ...args)).changes;

  // This also covers the corrections that show in types alone, such as `parts` and `extras`.
  test("of a library loses nothing against today's binding of it", async () => {
    const changes = await differences("shop", "--against", "api.json");
    expect(changes.filter(({ change }) => change !== "added")).toEqual([]);
  });

  testOnSnapshotEfl("of EFL is read to its last entry", async () => {
    const text = gunzipSync(readFileSync(join(RELEASE, "api.json.gz"))).toString();
    writeFiles(cwd, { "efl.json": text });
    // The library has none of EFL's entries, so each one that is read shows as removed.
    const changes = await differences("shop", "--against", "efl.json");
    const removed = changes.filter(({ change }) => change === "removed").map(({ name }) => name);
    const { entries } = JSON.parse(text);
    expect(removed).toEqual(
      expect.arrayContaining(Object.keys(entries).filter((name) => !entries[name].owner)),
    );
  });
});
