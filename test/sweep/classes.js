// Questions about a class of the generator's plan.

const descends = (type, eoName) => type.ancestors.some((ancestor) => ancestor.eoName === eoName);

const canConstruct = (type) => type.kind === "regular" && type.construction.refusal === null;

module.exports = { canConstruct, descends };
