// Lists the calls that the sweep makes for one class. The list is the same in every process.
const { ARGUMENTS, FIXED, REPLACED, SKIPPED } = require("./arguments");
const { constant, fitting, odd, value } = require("./values");

const NUMERIC = ["integer", "float", "struct"];

const inputsOf = (call) => call.params.filter(({ direction }) => direction !== "out");

/** No made-up text may reach a class that would take it for a host. */
const takesAnyText = (type) => !type.eoName.startsWith("Efl.Net.");

function argumentList(inputs, values) {
  const grouped = inputs.filter((input) => input.grouped).map(({ name }) => [name, values[name]]);
  const plain = inputs.filter((input) => !input.grouped).map(({ name }) => values[name]);
  return grouped.length > 0 ? [...plain, Object.fromEntries(grouped)] : plain;
}

/** Each way to use a member: `apply(target, arguments)`. */
function usesOf({ eoName, accessor, methods, keyedDeleter, replaced }) {
  const uses = methods.map(({ name, call }) => ({
    name: `${name}()`,
    call,
    apply: (on, args) => on[name](...args),
  }));
  if (accessor) {
    const { name, get, set, deleter, setVia } = accessor;
    if (setVia) uses.length = 0;
    if (get) uses.push({ name, call: get, reads: true, apply: (on) => on[name] });
    if (set)
      uses.push({
        name: `${name} =`,
        key: name,
        call: set,
        apply: (on, [given]) => (on[name] = given),
      });
    if (deleter) uses.push({ name: `delete ${name}`, call: get, apply: (on) => delete on[name] });
  }
  if (keyedDeleter) {
    const { name, target } = keyedDeleter;
    uses.push({ name: `${name}()`, call: target.call, apply: (on, args) => on[name](...args) });
  }
  return uses.map((use) => ({ ...use, member: eoName, replaced, inputs: inputsOf(use.call) }));
}

function fittingValues(scene, { member, inputs }, change) {
  const given = { ...ARGUMENTS[member]?.(scene, scene.receiver) };
  if (change) given[change.name] = change.given.make(scene);
  return Object.fromEntries(
    inputs.map(({ name, mapping }) => [
      name,
      name in given ? given[name] : fitting(scene, mapping),
    ]),
  );
}

function oddInputs(surface, type, { member, inputs }) {
  return inputs.flatMap((input) =>
    odd(surface, input.mapping, { optional: input.optional, anyText: takesAnyText(type) })
      .filter(({ isWrong }) => isWrong || !FIXED[member]?.includes(input.name))
      .map((given) => ({ name: input.name, kind: input.mapping.kind, given })),
  );
}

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

/** An extra has no mappings, so it gets a little of everything. */
function extraTrials(owner) {
  const anything = [
    ...[undefined, null, NaN, -1, 2 ** 31, true].map((given) => constant(given)),
    value("{}", () => ({})),
    value("a text", (scene) => scene.text),
    value("the receiver", (scene) => scene.receiver),
    value("[the receiver]", (scene) => [scene.receiver]),
    value("[its container]", (scene) => [scene.stage]),
  ];
  return owner.extras.flatMap(({ name, declarations, deletable }) => {
    const member = `${owner.eoName}.${name}`;
    if (member in SKIPPED || !new RegExp(`^(get |readonly )?${name}\\b`).test(declarations[0]))
      return [];
    const isMethod = new RegExp(`^${name}[(<]`).test(declarations[0]);
    const apply = (on, given) =>
      isMethod ? on[name](given, given) : (on[name], (on[name] = given), on[name]);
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

function constructionTrials(surface, type, uses) {
  const trial = (label, expect, parent, properties) => ({
    member: type.eoName,
    label: `new ${label}`,
    expect,
    bare: true,
    withoutReceiver: true,
    prepare(scene) {
      const args = [parent(scene), properties(scene)];
      return () => scene.adopt(new (scene.jsClass(type.eoName))(...args));
    },
  });
  const home = (scene) => scene.parentFor(type);
  const needed = (scene) => scene.neededProperties(type);
  if (type.kind !== "regular" || type.construction.refusal !== null) {
    return [
      trial(
        "although it cannot be constructed",
        "error",
        (scene) => scene.efl.app,
        () => ({}),
      ),
    ];
  }
  const parents = odd(surface, { kind: "object", declaration: "Efl.Object", nullable: true }, {})
    .filter(({ label }) => label !== "the receiver")
    .concat(value("app", (scene) => scene.efl.app));
  const early = type.ancestors
    .flatMap(({ keys }) => keys)
    .filter(({ name }) => type.construction.beforeFinalize.includes(name))
    .flatMap((key) => {
      const use = uses.find(({ name }) => name === `${key.name} =` || name === `${key.method}()`);
      if (!use) return [];
      const properties = (change) => (scene) => {
        const base = needed(scene);
        if (!change && key.name in base) return base;
        const values = fittingValues(scene, use, change);
        return { ...base, [key.name]: key.params ? values : argumentList(use.inputs, values)[0] };
      };
      return [
        {
          ...trial(`with ${key.name}`, "success", home, properties()),
          member: use.member,
          symbol: use.call.symbol,
        },
        ...oddInputs(surface, type, use).map((change) =>
          trial(
            `with ${key.name} ${change.name}: ${change.given.label}`,
            "anything",
            home,
            properties(change),
          ),
        ),
      ];
    });
  return [
    trial("with a fitting parent", "success", home, needed),
    trial("without properties", "anything", home, () => undefined),
    ...parents.map(({ label, make, isWrong }) =>
      trial(`under ${label}`, isWrong ? "error" : "anything", make, needed),
    ),
    ...early,
  ];
}

/** Trials of one `group` share their receiver. Without one, each call that EFL sees gets a new one. */
function trialsOf(surface, type, { hasInstances, isPart, thorough }) {
  const usable = (use) => !(use.member in SKIPPED) && !type.unimplemented.has(use.call?.symbol);
  const usesBy = (owner) => owner.members.flatMap(usesOf).filter(usable);
  const instanceUses = type.ancestors.flatMap(usesBy).filter(({ call }) => !call.static);
  const trials = constructionTrials(surface, type, instanceUses);

  for (const use of usesBy(type).filter(({ call }) => call.static)) {
    const { fit, odd } = trialsOfUse(surface, type, use, (scene) => scene.jsClass(type.eoName));
    trials.push(...[...fit, ...odd].map((trial) => ({ ...trial, withoutReceiver: true })));
  }
  if (!hasInstances) return trials;

  const onDeleted = [];
  for (const owner of type.ancestors) {
    const shared = { fit: [], odd: [] };
    for (const use of [
      ...usesBy(owner).filter(({ call }) => !call.static),
      ...(isPart ? [] : eventUses(owner)).filter(usable),
    ]) {
      // What is set only before finalize has had its fitting call, in the constructor.
      const mayRefuse =
        use.mayRefuse || trials.some(({ symbol }) => symbol && symbol === use.call?.symbol);
      const all = trialsOfUse(surface, type, { ...use, mayRefuse }, (scene) => scene.receiver);
      const isFirst = use.call
        ? surface.firstUses.get(type.eoName).has(use.call.symbol)
        : owner === type;
      // What fails the checks in JavaScript leaves the receiver as it is, so those come first.
      const odd = all.odd.toSorted((a, b) => (b.expect === "error") - (a.expect === "error"));
      if (isFirst || thorough) trials.push(...all.fit, ...odd, ...all.bare);
      else {
        shared.fit.push(...all.fit);
        // The same code refuses a wrong value for every class, but each draws an extreme one its own way.
        if (use.key) shared.odd.push(...all.odd.filter(({ isExtreme }) => isExtreme));
      }
      onDeleted.push(...all.deleted);
    }
    shared.odd.push(...extraTrials(owner));
    for (const kind of ["fit", "odd"]) {
      trials.push(...shared[kind].map((trial) => ({ ...trial, group: `${kind} ${owner.eoName}` })));
    }
  }
  return [...trials, ...onDeleted.map((trial) => ({ ...trial, group: "deleted" }))];
}

module.exports = { trialsOf, usesOf };
