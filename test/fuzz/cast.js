// The objects of one sequence, and what the catalog says of each.
const { stateOf } = require("../../dist/lib/runtime/extend");
const { o } = require("./stage");

/** The window and its box, which only steps of their own delete. */
const FIXTURES = 2;

class Cast {
  #count = FIXTURES;
  #inherited = new Map();

  /** A sequence shows only classes whose names match `only`. */
  constructor(catalog, only = "") {
    this.classes = catalog.classes;
    this.makeable = Object.values(this.classes).filter(({ canMake }) => canMake);
    this.shown = this.makeable.filter(
      ({ ancestors, name }) =>
        ancestors.includes("Efl.Canvas.Object") && new RegExp(only).test(name),
    );
  }

  reset() {
    this.#count = FIXTURES;
  }

  nextNumber() {
    return this.#count++;
  }

  classOf(number) {
    const composite = this.classes[o[number].constructor.name];
    if (composite) return composite;
    let { type } = stateOf(o[number]);
    while (!(type.eoName in this.classes)) type = type.parent;
    return this.classes[type.eoName];
  }

  is(number, eoName) {
    return this.classOf(number).ancestors.includes(eoName);
  }

  /** The numbers of the objects that are alive, each once. */
  alive({ withFixtures = false } = {}) {
    return [...o.keys()].filter(
      (number) =>
        (withFixtures || number >= FIXTURES) &&
        stateOf(o[number])?.deleted === false &&
        o.indexOf(o[number]) === number &&
        this.classOf(number).isAllowed,
    );
  }

  /** The names of the classes that the sequence has had an object of. */
  made() {
    return [...o.keys()]
      .filter((number) => stateOf(o[number]))
      .map((number) => this.classOf(number).name);
  }

  /** A class's uses, events or parts: `all`, and those that not every widget has. */
  inherited(type, kind) {
    const key = `${type.eoName} ${kind}`;
    if (!this.#inherited.has(key)) {
      const common = this.classes["Efl.Ui.Layout_Base"].ancestors;
      const from = (names) =>
        names
          .flatMap((name) => this.classes[name]?.[kind] ?? [])
          .filter(({ symbol }) => !type.unimplemented.includes(symbol));
      const all = from(type.ancestors);
      const own = from(type.ancestors.filter((name) => !common.includes(name)));
      this.#inherited.set(key, { all, own: own.length > 0 ? own : all });
    }
    return this.#inherited.get(key);
  }
}

module.exports = { Cast };
