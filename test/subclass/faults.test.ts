import { constants } from "node:os";
import { MARSHAL_FOLDER } from "../fixtures/marshal";
import { runScript } from "../support/process";

/** Runs the body of an async function in a process of its own, where errors can go uncaught. */
async function run(body: string) {
  const { status, stdout, stderr } = await runScript(`
    const { app } = require("node-efl");
    const { Marshal } = require(${JSON.stringify(MARSHAL_FOLDER)});
    const { once } = require("node:events");
    const errors = [];
    process.on("uncaughtException", (error) => errors.push(String(error)));
    (async () => { ${body} })().then((result) =>
      setImmediate(() => console.log(JSON.stringify({ result, errors }))),
      (error) => console.error(error));`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

test("an override that throws is reported, and C gets zeros", async () => {
  const outcome = await run(`
    class Broken extends Marshal.Calculator {
      hook() { throw new Error("no hook"); }
      divide() { throw new Error("no quotient"); }
      fail() { throw new Error("no code"); }
    }
    const broken = new Broken(null);
    return [broken.callHook(1), broken.callDivide(7, 2), broken.callFail(0)];`);
  expect(outcome).toEqual({
    result: [0, "0 0 0", constants.errno.ECANCELED],
    errors: ["Error: no hook", "Error: no quotient", "Error: no code"],
  });
});

test("a wrong result of any type is reported by name, and C gets a safe value", async () => {
  const { result, errors } = await run(`
    const seen = {};
    for (const [name, Kind] of Object.entries(Marshal.Kind)) {
      class Wrong extends Kind {
        echo() { return Symbol(); }
      }
      const wrong = new Wrong(null);
      wrong.callEchoOfZero();
      seen[name] = wrong.seen;
    }
    return seen;`);
  expect(result).toMatchObject({ Int: "0", String: "null", Point: "[0;0;]", ListOfInt: "[]" });
  expect(errors).toHaveLength(Object.keys(result).length);
  for (const error of errors) expect(error).toMatch(/^TypeError: Wrong\.echo: result must be/);
});

test("a callback that throws or returns a wrong type is reported, and C goes on", async () => {
  const outcome = await run(`
    const subject = new Marshal.Callbacks(null);
    return [
      subject.both(() => { throw new Error("first"); }, 5, (number) => number + 1),
      subject.spell(1, () => 1),
    ];`);
  expect(outcome.result).toEqual([1, "(failed)"]);
  expect(outcome.errors).toEqual(["Error: first", expect.stringMatching(/Speller.*a string/)]);
});

test("a future whose override fails in any way is reported, and rejected for C", async () => {
  const { result, errors } = await run(`
    const outcomes = [];
    const bodies = [() => { throw new Error("now"); }, async () => { throw new Error("later"); }, async () => "text"];
    for (const body of bodies) {
      class Broken extends Marshal.Futures {
        pending() { return body(); }
      }
      const broken = new Broken(app);
      broken.callPending();
      await once(broken, "ended");
      outcomes.push(broken.outcome);
    }
    return outcomes;`);
  expect(result).toEqual(Array(3).fill(`error ${constants.errno.ECANCELED}`));
  expect(errors).toEqual(["Error: now", "Error: later", expect.stringMatching(/Broken\.pending/)]);
});

test("an override can delete its own object", async () => {
  const outcome = await run(`
    class Leaving extends Marshal.Calculator {
      hook() { this.delete(); return 3; }
    }
    const leaving = new Leaving(null);
    return [leaving.callHook(1), leaving.deleted];`);
  expect(outcome).toEqual({ result: [3, true], errors: [] });
});

test("endless recursion through C ends in a RangeError", async () => {
  const { errors } = await run(`
    class Endless extends Marshal.Calculator {
      hook(number) { return this.callHook(number); }
    }
    new Endless(null).callHook(1);`);
  expect(errors[0]).toMatch(/^RangeError/);
});
