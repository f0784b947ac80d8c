// The trials of `new`: under any parent, and with any value for what is set before finalize.
const { canConstruct } = require("./classes");
const { argumentList, fittingValues, oddInputs } = require("./uses");
const { odd, value } = require("./values");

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
  if (!canConstruct(type)) {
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

module.exports = { constructionTrials };
