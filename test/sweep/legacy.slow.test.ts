// To look at one class: node test/sweep/run.js --legacy --only 'item_append' 'Elm.List$'
const { callsOf } = require("../../dist/generator/plan/members");
const { CALLS, GROWING, REFUSED, SKIPPED, UNREACHED } = require("./legacy");
const { lineOf, sweep } = require("./run");

let surface: any;
let entries: any[];

beforeAll(async () => ({ surface, entries } = await sweep({ legacy: true })), 30 * 60_000);

const ofKind = (kind: string) => entries.filter((entry) => entry.kind === kind);
const unlisted = (kind: string, listed: object) =>
  ofKind(kind).filter(({ member }) => !(member in listed));

test("no call crashes, stalls, takes a wrong value or throws an unclear error", () => {
  expect(ofKind("fault").map(lineOf)).toEqual([]);
});

test("no call leaks memory or a callback", () => {
  expect(unlisted("leak", GROWING).map(lineOf)).toEqual([]);
});

test("a fitting call succeeds, or is listed with its reason", () => {
  expect(unlisted("refusal", REFUSED).map(lineOf)).toEqual([]);
});

test("nothing is listed that succeeds", () => {
  const refused = new Set(ofKind("refusal").map(({ member }) => member));
  expect(Object.keys(REFUSED).filter((member) => !refused.has(member))).toEqual([]);
});

test("every member is called, or its class is listed as out of reach", () => {
  const called = new Set(entries.map(({ symbol }) => symbol));
  const missed = surface.swept.flatMap(({ eoName, members, extras }: any) => {
    const generated = members
      .filter((member: any) => !member.replaced && !(member.eoName in SKIPPED))
      .flatMap(callsOf)
      .map(({ symbol }: any) => symbol)
      .filter((symbol: string) => !called.has(symbol));
    const written = extras
      .filter(({ name, declarations }: any) =>
        new RegExp(`${name}[(<](?!\\))`).test(declarations[0]),
      )
      .map(({ name }: any) => `${eoName}.${name}`)
      .filter((member: string) => !(member in CALLS || member in SKIPPED));
    return eoName in UNREACHED ? [] : [...generated, ...written];
  });
  expect(missed).toEqual([]);
});
