// What the sweep covers: the generator's plan for the installed EFL.
const { readFileSync } = require("node:fs");
const { builtInLibrary } = require("../../dist/generator/build/bindings");
const { correctionFiles } = require("../../dist/generator/build/inputs");
const { readOverrides } = require("../../dist/generator/build/overrides");
const { isEfl } = require("../../dist/generator/build/project");
const { findEfl } = require("../../dist/generator/build/system");
const { loadCorrections } = require("../../dist/generator/corrections/load");
const { inPackage, PACKAGE_ROOT } = require("../../dist/generator/paths");
const { callsOf } = require("../../dist/generator/plan/members");
const { planLibrary } = require("../../dist/generator/plan/plan");
const { canConstruct } = require("./classes");
const { makersOf } = require("./makers");
const { canMake } = require("./receivers");

/** Plans one of node-efl's libraries again, from what the build has left in its staging folder. */
function readPlan(library) {
  const staged = (name) =>
    JSON.parse(readFileSync(inPackage("generated", ".staging", library.name, name), "utf8"));
  const { model, corrections } = staged("model.json");
  const { gaps } = staged("out.json");
  const plan = planLibrary(model, {
    name: library.name,
    headers: [],
    corrections: [
      { path: "", data: corrections },
      ...correctionFiles(library).map(loadCorrections),
    ],
    dependency: isEfl(library) ? null : "node-efl",
    eflVersion: findEfl().version,
    overrides: readOverrides({ root: PACKAGE_ROOT }, library).loaded,
    missingSymbols: new Set(gaps.symbols),
    unusableStructs: new Set(gaps.structs),
  });
  return { model, plan };
}

/** The declarations of the plans, by their .eo names. */
function declarationsOf(plans) {
  const byName = (kind) =>
    new Map(plans.flatMap((plan) => plan[kind]).map((entry) => [entry.eoName, entry]));
  return {
    classes: byName("classes"),
    structs: byName("structs"),
    enums: byName("enums"),
    callbacks: byName("callbacks"),
  };
}

/**
 * For each class, the C functions whose body no earlier class has. Those get a new object for every
 * call; the calls that a class merely inherits share one.
 */
function firstUses(earlier, classes, model) {
  const bodies = new Map(
    model.classes.map(({ name, implemented }) => [name, new Set(implemented)]),
  );
  const seen = new Set();
  const firsts = new Map();
  const isAvailable = (type) => (type.isLegacy ? canMake(type) : canConstruct(type));
  const makeableFirst = classes.toSorted(
    (a, b) => isAvailable(b) - isAvailable(a) || a.ancestors.length - b.ancestors.length,
  );
  for (const type of [...earlier, ...makeableFirst].filter((one) => !one.isInterface)) {
    const symbols = type.ancestors
      .flatMap(({ members }) => members.flatMap(callsOf))
      .map((call) => call.symbol);
    const fresh = symbols.filter((symbol) => {
      const author = type.ancestors.findLast(({ eoName }) => bodies.get(eoName).has(symbol));
      const body = `${(author ?? type).eoName} ${symbol}`;
      return !seen.has(body) && seen.add(body);
    });
    firsts.set(type.eoName, new Set(fresh));
  }
  return firsts;
}

/** `swept` are the library's own classes. */
function readSurface(library = "efl") {
  const read = [...new Set(["efl", library])].map((name) => readPlan(builtInLibrary(name)));
  const { model, plan } = read.at(-1);
  const base = read.slice(0, -1).flatMap((one) => one.plan.classes);
  if (library === "legacy") {
    const makers = makersOf(plan.classes);
    for (const type of plan.classes) {
      Object.assign(type, { isLegacy: true, maker: makers.get(type.eoName) });
    }
  }
  return {
    ...declarationsOf(read.map((one) => one.plan)),
    swept: plan.classes,
    // For each class, the one whose objects stand for it.
    firstHeirs: new Map(
      plan.classes
        .filter(canMake)
        .sort((a, b) => b.ancestors.length - a.ancestors.length)
        .flatMap((type) => type.ancestors.map(({ eoName }) => [eoName, type.eoName])),
    ),
    implemented: new Set(model.classes.flatMap(({ implemented }) => implemented)),
    firstUses: firstUses(base, plan.classes, model),
  };
}

module.exports = { declarationsOf, readPlan, readSurface };
