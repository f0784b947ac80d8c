// The ways to use a member, and the arguments that each one gets.
const { inputsOf } = require("../../dist/generator/plan/shapes");
const { ARGUMENTS, FIXED } = require("./arguments");
const { fitting, odd } = require("./values");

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

module.exports = { argumentList, fittingValues, oddInputs, usesOf };
