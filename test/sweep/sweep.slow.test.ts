// To look at one class: node test/sweep/run.js --only 'pack_at' 'Efl.Ui.Box$'
const { callsOf } = require("../../dist/generator/plan/members");
const { SKIPPED } = require("./arguments");
const { REFUSALS, UNREACHED } = require("./listed");
const { lineOf, sweep } = require("./run");

let surface: any;
let entries: any[];

beforeAll(async () => ({ surface, entries } = await sweep()), 30 * 60_000);

const ofKind = (kind: string) => entries.filter((entry) => entry.kind === kind);

const lists = (listing: any, { className, member }: any) =>
  listing.members.includes(member) && (listing.classes?.test(className) ?? true);

test("no call crashes, stalls, takes a wrong value or throws an unclear error", () => {
  expect(ofKind("fault").map(lineOf)).toEqual([]);
});

test("a fitting call succeeds, or is listed with its reason", () => {
  const unlisted = ofKind("refusal").filter(
    (entry) => !REFUSALS.some((one: any) => lists(one, entry)),
  );
  expect(unlisted.map(lineOf)).toEqual([]);
});

test("nothing is listed that succeeds", () => {
  const refusals = ofKind("refusal");
  const stale = REFUSALS.flatMap((listing: any) =>
    listing.members.filter(
      (member: string) =>
        !refusals.some((entry) => entry.member === member && lists(listing, entry)),
    ),
  );
  expect(stale).toEqual([]);
});

test("every bound C function is called, or its class is listed as out of reach", () => {
  const called = new Set(entries.map(({ symbol }) => symbol));
  const missed = new Map<string, string[]>();
  for (const { eoName, members } of surface.classes.values()) {
    const symbols = members
      .filter((member: any) => !(member.eoName in SKIPPED))
      .flatMap(callsOf)
      .map(({ symbol }: any) => symbol)
      .filter((symbol: string) => !called.has(symbol) && surface.implemented.has(symbol));
    if (symbols.length > 0) missed.set(eoName, symbols);
  }
  expect([...missed].filter(([name]) => !(name in UNREACHED))).toEqual([]);
  expect(Object.keys(UNREACHED).filter((name) => !missed.has(name))).toEqual([]);
});
