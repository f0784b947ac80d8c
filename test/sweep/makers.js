// Finds the methods that make the objects which `new` does not, such as the items of a list.
const { inputsOf } = require("../../dist/generator/plan/shapes");
const { canConstruct } = require("./classes");

const MAKES = /append|add|push|new|create|insert|open|load/i;

const needs = (call, eoName) =>
  inputsOf(call).some(({ mapping }) => mapping.declaration === eoName && !mapping.nullable);

/** By class: the class that has the method, the method's name, and its call. */
function makersOf(classes) {
  const candidates = classes
    .flatMap((owner) =>
      owner.members
        .filter(({ replaced }) => !replaced)
        .flatMap(({ eoName, methods }) =>
          methods.map((one) => ({ ...one, member: eoName, owner })),
        ),
    )
    .filter(({ call, owner }) => call.static || canConstruct(owner))
    .filter(({ call, name }) => MAKES.test(name) && call.result?.mapping.kind === "object")
    .filter(({ call }) => !needs(call, call.result.mapping.declaration))
    .sort((a, b) => /append/i.test(a.name) - /append/i.test(b.name));
  const own = new Set(classes.filter((type) => !canConstruct(type)).map(({ eoName }) => eoName));
  return new Map(
    candidates
      .map((maker) => [maker.call.result.mapping.declaration, maker])
      .filter(([eoName]) => own.has(eoName)),
  );
}

module.exports = { makersOf };
