// Lists the calls that the sweep makes for one class. The list is the same in every process.
const { REPLACED, SKIPPED } = require("./arguments");
const { constructionTrials } = require("./construction");
const { CALLS } = require("./legacy");
const { argumentList, fittingValues, oddInputs, usesOf } = require("./uses");
const { constant, value } = require("./values");

const NUMERIC = ["integer", "float", "struct"];

function trialsOfUse(surface, type, use, target) {
  const { member, inputs } = use;
  const trial = (what, expect, more, change) => ({
    member,
    symbol: use.call?.symbol,
    label: `${use.name} ${what}`,
    expect,
    reads: use.reads,
    ...more,
    prepare(scene) {
      const on = target(scene);
      if (expect === "deleted") {
        scene.deleteReceiver();
        return () => use.apply(on, []);
      }
      const values = fittingValues(scene, use, change);
      const replacement = !change && REPLACED[member];
      return () => use.apply(on, replacement || argumentList(inputs, values));
    },
  });
  return {
    fit: [trial("with fitting values", use.mayRefuse ? "anything" : "success")],
    repeated: type.isLegacy && use.call ? [trial("repeated", "no leak")] : [],
    bare: [trial("on a bare object", "anything", { bare: true })],
    odd: oddInputs(surface, type, use).map((change) =>
      trial(
        `with ${change.name}: ${change.given.label}`,
        // An extra that replaces the member may take other arguments.
        change.given.isWrong && !use.replaced ? "error" : "anything",
        { isExtreme: NUMERIC.includes(change.kind) && !change.given.isWrong },
        change,
      ),
    ),
    deleted: [trial("on a deleted object", "deleted", { bare: true })],
  };
}

function eventUses({ eoName, events }) {
  return events.map(({ name, payload, notEmittable }) => ({
    member: `${eoName}.${name}`,
    name: `emit("${name}")`,
    inputs: payload ? [{ name: "payload", mapping: payload }] : [],
    mayRefuse: notEmittable !== null,
    apply: (on, args) => on.emit(name, ...args),
  }));
}

const anything = [
  ...[undefined, null, NaN, -1, 2 ** 31, true].map((given) => constant(given)),
  value("{}", () => ({})),
  value("a text", (scene) => scene.text),
  value("the receiver", (scene) => scene.receiver),
  value("[the receiver]", (scene) => [scene.receiver]),
  value("[its container]", (scene) => [scene.stage]),
];

/** An override's method with the arguments that `CALLS` gives, and with others in each place. */
function listedTrials(owner) {
  return owner.extras.flatMap(({ name, declarations: [declaration] }) => {
    const member = `${owner.eoName}.${name}`;
    if (!(member in CALLS)) return [];
    const isStatic = declaration.startsWith("static ");
    const isMethod = new RegExp(`^(static )?${name}[(<]`).test(declaration);
    const trial = (label, expect, change) => ({
      ...{ member, label: `${name} ${label}`, expect, withoutReceiver: isStatic },
      prepare(scene) {
        const on = isStatic ? scene.jsClass(owner.eoName) : scene.receiver;
        const args = CALLS[member](scene, on);
        change?.(scene, args);
        return () => (isMethod ? on[name](...args) : ((on[name] = args[0]), on[name]));
      },
    });
    const places = isMethod ? (declaration.match(/[(,] ?\w+\??:/g) ?? []) : [name];
    const odd = places
      .slice(0, 6)
      .flatMap((_, place) =>
        anything.map(({ label, make }) =>
          trial(
            `with ${label} as argument ${place + 1}`,
            "anything",
            (scene, args) => (args[place] = make(scene)),
          ),
        ),
      );
    return [trial("with fitting values", "success"), ...odd, trial("repeated", "no leak")];
  });
}

/** An extra has no mappings, so it gets a little of everything. */
function extraTrials(owner) {
  return owner.extras.flatMap(({ name, declarations, deletable }) => {
    const member = `${owner.eoName}.${name}`;
    if (member in SKIPPED || !new RegExp(`^(get |readonly )?${name}\\b`).test(declarations[0]))
      return [];
    const isMethod = new RegExp(`^${name}[(<]`).test(declarations[0]);
    const isReadOnly = declarations.every((one) => /^(get|readonly) /.test(one));
    const apply = (on, given) =>
      isMethod ? on[name](given, given) : (on[name], isReadOnly || (on[name] = given), on[name]);
    const trial = (label, use) => ({
      member,
      label: `${name} ${label}`,
      expect: "anything",
      prepare: use,
    });
    return [
      ...anything.map((given) =>
        trial(`with ${given.label}`, (scene) =>
          apply.bind(null, scene.receiver, given.make(scene)),
        ),
      ),
      ...(deletable ? [trial("deleted", (scene) => () => delete scene.receiver[name])] : []),
    ];
  });
}

/** Trials of one `group` share their receiver. Without one, each call that EFL sees gets a new one. */
function trialsOf(surface, type, { hasInstances, isPart, thorough }) {
  const usable = (use) => !(use.member in SKIPPED) && !type.unimplemented.has(use.call?.symbol);
  // Only an override calls a hidden member, whose name starts with "$".
  const usesBy = (owner) =>
    owner.members.flatMap(usesOf).filter((use) => usable(use) && !use.name.startsWith("$"));
  const isOwn = ({ eoName }) => !type.isLegacy || surface.classes.get(eoName).isLegacy;
  const instanceUses = type.ancestors.flatMap(usesBy).filter(({ call }) => !call.static);
  const trials = constructionTrials(surface, type, instanceUses);

  for (const use of usesBy(type).filter(({ call }) => call.static)) {
    const { fit, odd, repeated } = trialsOfUse(surface, type, use, (scene) =>
      scene.jsClass(type.eoName),
    );
    trials.push(
      ...[...fit, ...repeated, ...odd].map((trial) => ({ ...trial, withoutReceiver: true })),
    );
  }
  trials.push(...listedTrials(type).filter((trial) => trial.withoutReceiver));
  if (!hasInstances) return trials;

  const onDeleted = [];
  for (const owner of type.ancestors) {
    const shared = { fit: [], odd: [] };
    for (const use of [
      ...usesBy(owner).filter(({ call }) => !call.static),
      ...(isPart ? [] : eventUses(owner)).filter(usable),
    ]) {
      // What is set only before finalize has had its fitting call, in the constructor.
      // A legacy widget may refuse what it merely inherits from Efl's classes.
      const mayRefuse =
        use.mayRefuse ||
        !isOwn(owner) ||
        trials.some(({ symbol }) => symbol && symbol === use.call?.symbol);
      const all = trialsOfUse(surface, type, { ...use, mayRefuse }, (scene) => scene.receiver);
      const isFirst = use.call
        ? surface.firstUses.get(type.eoName).has(use.call.symbol)
        : owner === type;
      // What fails the checks in JavaScript leaves the receiver as it is, so those come first.
      const odd = all.odd.toSorted((a, b) => (b.expect === "error") - (a.expect === "error"));
      if (isFirst || thorough) trials.push(...all.fit, ...odd, ...all.bare, ...all.repeated);
      else {
        shared.fit.push(...all.fit);
        // The same code refuses a wrong value for every class, but each draws an extreme one its own way.
        if (use.key) shared.odd.push(...all.odd.filter(({ isExtreme }) => isExtreme));
      }
      onDeleted.push(...all.deleted);
    }
    shared.odd.push(...extraTrials(owner));
    if (surface.firstHeirs.get(owner.eoName) === type.eoName) {
      trials.push(...listedTrials(owner).filter((trial) => !trial.withoutReceiver));
    }
    for (const kind of ["fit", "odd"]) {
      trials.push(...shared[kind].map((trial) => ({ ...trial, group: `${kind} ${owner.eoName}` })));
    }
  }
  return [...trials, ...onDeleted.map((trial) => ({ ...trial, group: "deleted" }))];
}

module.exports = { trialsOf };
