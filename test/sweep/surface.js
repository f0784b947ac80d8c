// What the sweep covers: the generator's plan for the installed EFL.
const { readFileSync } = require("node:fs");
const { builtInLibrary } = require("../../dist/generator/build/bindings");
const { readOverrides } = require("../../dist/generator/build/overrides");
const { eflCorrectionFiles } = require("../../dist/generator/build/project");
const { findEfl } = require("../../dist/generator/build/system");
const { loadCorrections } = require("../../dist/generator/corrections/load");
const { inPackage, PACKAGE_ROOT } = require("../../dist/generator/paths");
const { callsOf } = require("../../dist/generator/plan/members");
const { planLibrary } = require("../../dist/generator/plan/plan");
const { canConstruct } = require("./classes");

const staged = (name) =>
  JSON.parse(readFileSync(inPackage("generated", ".staging", "efl", name), "utf8"));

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
  const { model } = staged("model.json");
  const { gaps } = staged("out.json");
  const plan = planLibrary(model, {
    name: "efl",
    headers: [],
    corrections: eflCorrectionFiles().map(loadCorrections),
    dependency: null,
    eflVersion: findEfl().version,
    overrides: readOverrides({ root: PACKAGE_ROOT }, builtInLibrary("efl")).loaded,
    missingSymbols: new Set(gaps.symbols),
    unusableStructs: new Set(gaps.structs),
  });
  const byName = (list) => new Map(list.map((entry) => [entry.eoName, entry]));
  return {
    classes: byName(plan.classes),
    structs: byName(plan.structs),
    enums: byName(plan.enums),
    callbacks: byName(plan.callbacks),
    implemented: new Set(model.classes.flatMap(({ implemented }) => implemented)),
    firstUses: firstUses(plan.classes, model),
  };
}

module.exports = { readSurface };
