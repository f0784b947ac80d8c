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

/** Plans one of node-efl's libraries again, from what the build has left in its staging folder. */
function readPlan(library) {
  const staged = (name) =>
    JSON.parse(readFileSync(inPackage("generated", ".staging", library.name, name), "utf8"));
  const { model } = staged("model.json");
  const { gaps } = staged("out.json");
  const plan = planLibrary(model, {
    name: library.name,
    headers: [],
    corrections: correctionFiles(library).map(loadCorrections),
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
function firstUses(classes, model) {
  const bodies = new Map(
    model.classes.map(({ name, implemented }) => [name, new Set(implemented)]),
  );
  const seen = new Set();
  const firsts = new Map();
  const makeableFirst = classes.toSorted(
    (a, b) => canConstruct(b) - canConstruct(a) || a.ancestors.length - b.ancestors.length,
  );
  for (const type of makeableFirst.filter((one) => !one.isInterface)) {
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

function readSurface() {
  const { model, plan } = readPlan(builtInLibrary("efl"));
  return {
    ...declarationsOf([plan]),
    implemented: new Set(model.classes.flatMap(({ implemented }) => implemented)),
    firstUses: firstUses(plan.classes, model),
  };
}

module.exports = { declarationsOf, readPlan, readSurface };
