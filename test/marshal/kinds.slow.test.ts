import fc from "fast-check";
import { Efl, Eina } from "node-efl";
import { eoName, isPlain, kinds } from "../fixtures/marshal/kinds";
import { anyValue, limitsOf, printed, settled, TEXT, things, typical } from "./samples";
import { leaks, letGo, Marshal } from "./support";

const classOf = (name: string) => Marshal.Kind[eoName(name).replaceAll("_", "")];

// Wrappers have no own properties that could tell them apart.
expect.addEqualityTesters([
  (a, b) => (a instanceof Efl.Object ? a === b : undefined),
  (a, b) => (a instanceof Eina.File ? b instanceof Eina.File && a.path === b.path : undefined),
]);

// An opaque struct is no value that could be sent twice or compared: see opaque.test.ts.
const values = Object.entries<any>(kinds).filter(([, { form }]) => form !== "token");

/** Each way to C and back. `pass` sees the value if it comes through JavaScript on the way. */
type Route = (subject, value, pass: (value) => unknown) => unknown;

const calls: Record<string, Route> = {
  "parameter and result": (subject, value) => subject.echo(value),
  "@out": (subject, value) => subject.echoOut(value),
  "@inout": (subject, value) => subject.echoInout(value),
  property: (subject, value) => Object.assign(subject, { value }).value,
  "struct field"(subject, value) {
    const { before, after, value: copy } = subject.echoField({ before: 1, value, after: 2 });
    return before === 2 && after === 1 ? copy : "the fields around it were damaged";
  },
  "callback's argument and @out": (subject, value, pass) => subject.visit(value, pass),
};

const plainCalls: Record<string, Route> = {
  "callback's result": (subject, value, pass) => subject.map(value, pass),
  "payload from C"(subject, value, pass) {
    let heard;
    subject.once("sent", (payload) => (heard = pass(payload)));
    subject.send(value);
    return heard;
  },
  "payload to C"(subject, value) {
    subject.emit("sent", value);
    return subject.value;
  },
};

const overridden: Record<string, Route> = {
  "override's parameter and result": (subject, value) => subject.callEcho(value),
  "override's @out": (subject, value) => subject.callEchoOut(value),
  "override's @inout": (subject, value) => subject.callEchoInout(value),
  "overridden property": (subject, value) => subject.callValue(value),
};

describe.each(values)("%s", (name, type) => {
  const Kind = classOf(name);
  let passed: unknown[] = [];
  const pass = (value) => (passed[0] = settled(type, value));

  class Overriding extends Kind {
    #value;
    echo(value) {
      return pass(value);
    }
    echoOut(value) {
      return pass(value);
    }
    echoInout(value) {
      return pass(value);
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = pass(value);
    }
  }

  const routes = Object.entries({ ...calls, ...(isPlain(type) && plainCalls), ...overridden })
    // A struct cannot own the items of a container that it does not own.
    .filter(([route]) => route !== "struct field" || type.moved || !type.item?.moved);

  function subjectFor(route: string) {
    const subject = route in overridden ? new Overriding(null) : new Kind(null);
    if (route === "payload to C") subject.listen();
    return subject;
  }

  test("arrives intact on every route", () => {
    for (const [route, send] of routes) {
      using subject = subjectFor(route);
      const comesThrough = /callback|overrid|from C/.test(route);
      const property = fc.property(anyValue(type), (value) => {
        passed = [];
        const back = settled(type, send(subject, value, pass));
        expect({ route, back, passed, seen: subject.seen }).toEqual({
          route,
          back: value,
          passed: comesThrough ? [value] : [],
          seen: printed(type, value),
        });
      });
      fc.assert(property, { seed: 3, numRuns: 15, examples: [[typical(type)]] });
    }
  });

  // A number lives in no memory of its own.
  if (/^(integer|enum|bool|float|double)$/.test(type.form)) return;

  test("is freed exactly once on every route", async () => {
    const value = typical(type);
    let shares = 0;
    const counts = () => ({
      live: Marshal.Probe.live,
      references: things.map((thing) => Marshal.Probe.references(thing)),
      shares: Marshal.Probe.share(TEXT) - ++shares,
    });
    for (const [route, send] of routes) {
      using subject = subjectFor(route);
      // The subject keeps the last value, so the counts are taken after a first call.
      send(subject, value, pass);
      await letGo();
      const before = counts();
      const leaked = await leaks(() => send(subject, value, pass));
      expect({ route, leaked, ...counts() }).toEqual({ route, leaked: false, ...before });
    }
  });

  test("a wrong value throws a TypeError that names it, before C is called", () => {
    using subject = new Kind(null);
    const box = { before: 1, value: typical(type), after: Symbol() };
    const live = Marshal.Probe.live;
    expect(() => subject.echo(Symbol())).toThrow(TypeError);
    expect(() => subject.echo(Symbol())).toThrow(new RegExp(`${Kind.name}\\.echo\\b.*value`));
    expect(() => subject.echoField(box)).toThrow(/after/);
    expect([subject.seen, Marshal.Probe.live]).toEqual(["", live]);
  });
});

describe.each(values.filter(([, { form }]) => form === "integer"))("%s", (name, type) =>
  test("refuses what does not fit", () => {
    using subject = new (classOf(name))(null);
    const [min, max] = limitsOf(type);
    const outside = [min - 1n, max + 1n].map((limit) => (type.big ? limit : Number(limit)));
    for (const value of [...outside, 0.5, NaN, Infinity, 2 ** 53]) {
      expect(() => subject.echo(value)).toThrow(RangeError);
    }
    for (const value of ["1", null, undefined, true]) {
      expect(() => subject.echo(value)).toThrow(TypeError);
    }
  }),
);

test("the leak check notices one byte lost in each call", async () => {
  expect(await leaks(() => Marshal.Probe.leak())).toBe(true);
});

test("the leak check notices what Eina allocates too", async () => {
  let serial = 0;
  expect(await leaks(() => Marshal.Probe.share(`never freed ${serial++}`))).toBe(true);
});
