// Writes the steps of one seed's sequence. It looks at the live objects, so each step has to be
// played before the next is written.
const { CHILDREN } = require("../sweep/receivers");
const { Random } = require("./random");
const { ENDING, OPENING } = require("./script");
const { o, roots } = require("./stage");
const { NoValue, Values } = require("./values");

const STEPS = 70;
const MOST_OBJECTS = 40;
const MOST_DEPTH = 1;
const KEYS =
  "Tab Shift+Tab Down Up Left Right Shift+Left Enter Space Escape End Backspace Ctrl+A Ctrl+C Ctrl+V Ctrl+X Ctrl+Z PageDown F10 a 1";
const LOOKS = ['mode = "light"', 'mode = "dark"', "mode = null", "scale = 2", "fontSize = 20"];
const COMMON_EVENTS = ["size,changed", "position,changed", "focus,changed", "invalidate"];

/** A result of such a class is mostly one of a widget's inner objects, which no program drives. */
const VAGUE =
  /^Efl\.(Object|Gfx\.\w+|Canvas\.(Object|Group)|Access\.Object|Ui\.(Widget|Focus\.\w+)|Input\.Device)$/;

const USUAL = ["text", "file", "items", "roots", "columns", "count", "row"];
const ADDS_ITEM = /^(item(Append|Add|Push)|paletteColorAdd)$/;

/** Properties without which an object of the class is not made, or does nothing. */
const NEEDED = {
  "Efl.Filter_Model": () => "filterSet: () => true",
  "Efl.Ui.Radio": (number) => `stateValue: ${number}`,
  "Efl.Ui.Widget_Factory": (_, random) =>
    `itemClass: Efl.Ui.${random.pick(["List", "Grid"])}DefaultItem`,
  "Elm.Code_Diff_Widget": () => "code: new Elm.Code(o[0])",
};

const J = JSON.stringify;

class Writer {
  /** What has to run before the step that is being written. */
  #preparations = [];
  #nesting = 0;
  /** How many new objects wait for the one that is being made. */
  #depth = 0;

  constructor(catalog, cast, seed) {
    this.cast = cast;
    this.random = new Random(seed);
    this.values = new Values(catalog, this.random, this);
    // With few classes in a sequence, their members meet often.
    this.favorites = this.random.list([2, 3], () => this.random.pick(cast.shown));
    /** The uses that steps were written for. */
    this.used = new Set();
    cast.reset();
  }

  *steps() {
    const isLegacy = this.favorites.some(({ parents }) => parents?.[0] === "Elm.Win");
    yield isLegacy || this.random.chance(0.1) ? OPENING.replace("Efl.Ui.Win", "Elm.Win") : OPENING;
    for (const type of this.favorites) yield* this.#written(() => this.#add(1, type));
    yield "await frame();";
    for (let left = STEPS; left > 0 && !o[0].deleted; left--) {
      yield* this.#written(() => this.#anyStep());
    }
    this.made = [...new Set(this.cast.made())];
    yield* ENDING;
  }

  #written(write) {
    try {
      const step = write();
      return [...this.#preparations, step].filter(Boolean);
    } catch (error) {
      if (error instanceof NoValue) return [];
      throw error;
    } finally {
      this.#preparations = [];
    }
  }

  #anyStep() {
    const { random } = this;
    const roll = random.next();
    if (roll < 0.05 || this.cast.alive().length === 0) return this.#addAnywhere();
    if (roll < 0.14) return "await frame();";
    if (roll < 0.15) return "await sleep(20);";
    if (roll < 0.155) return random.chance(0.3) ? "gc();" : 'gc({ type: "minor" });';
    if (roll < 0.165) return `o[0].size = ${J(this.#windowSize())};`;
    if (roll < 0.168) return `appearance.${random.pick(LOOKS)};`;
    if (roll < 0.175) return "accessibleTreeOf(o[0]);";
    if (roll < 0.25) return this.#input();
    if (roll < 0.32) return this.#listen();
    if (roll < 0.34) return this.#render();
    return this.#change();
  }

  #windowSize() {
    return { w: this.random.pick([1, 50, 200, 300]), h: this.random.pick([1, 50, 240, 300]) };
  }

  #anyOf(fits = () => true, options = undefined) {
    const number = this.random.pick(this.cast.alive(options).filter(fits));
    if (number === undefined) throw new NoValue();
    return number;
  }

  /** A step that a listener can take too. */
  #change() {
    const { random, cast } = this;
    const number = this.#anyOf(undefined, { withFixtures: random.chance(0.15) });
    const type = cast.classOf(number);
    const roll = random.next();
    if (roll < 0.05 && (number > 1 || random.chance(0.2))) return `o[${number}].delete();`;
    if (roll < 0.07 && type.isWidget) return `Efl.Ui.Focus.Util.focus(o[${number}]);`;
    const part = roll < 0.1 && random.pick(cast.inherited(type, "parts").all);
    if (part) return `o[${cast.nextNumber()}] = o[${number}].part(${J(part)});`;
    if (o[number].splice && roll < 0.8) return `o[${number}].${this.#modelChange()};`;
    const use = this.#useOf(type);
    const member = `o[${number}].${use.name}`;
    if (use.form === "delete") return `delete ${member};`;
    if (use.form === "set") return `${member} = ${this.values.arguments(use)};`;
    const call = use.form === "get" ? member : `${member}(${this.values.arguments(use)})`;
    const isKept = use.result?.kind === "object" && !VAGUE.test(use.result.declaration);
    return isKept ? `o[${cast.nextNumber()}] = ${call};` : `${call};`;
  }

  #useOf(type, fits = ({ form }) => form !== "get" || this.random.chance(0.3)) {
    const uses = this.cast.inherited(type, "uses")[this.random.chance(0.7) ? "own" : "all"];
    for (let tries = 0; tries < 20; tries++) {
      const use = this.random.pick(uses);
      if (fits(use)) return (this.used.add(use), use);
    }
    throw new NoValue();
  }

  #items() {
    const length = this.random.pick([0, 1, 3, 30]);
    return `Array.from({ length: ${length} }, (_, i) => ({ name: ${this.values.of({ kind: "any" }, "")}, a: i }))`;
  }

  #modelChange() {
    const { random } = this;
    const splice = `splice(${random.pick([0, 1, 5])}, ${random.pick([0, 1, 40])})`;
    return random.pick([splice, 'push({ name: "p" })', `items = ${this.#items()}`]);
  }

  #input() {
    const { random } = this;
    const target = this.#anyOf((number) => this.cast.is(number, "Efl.Canvas.Object"));
    const place = () => random.pick([0.05, 0.5, 0.5, 0.95]);
    const point = () => `point(o[${target}], ${place()}, ${place()});`;
    const press = () => `press(${J(random.pick(KEYS.split(" ")))});`;
    return random.pick([
      `${point()} click(1, ${random.pick([1, 1, 2, 3])});`,
      `${point()} click(${random.pick([1, 2, 3])}, 1);`,
      `${point()} feed("feedButton", 1, true, 0); ${point()} ${point()}`,
      `${point()} feed("feedButton", 1, false, 0);`,
      `${point()} feed("feedWheel", 0, ${random.pick([-1, 1])});`,
      `Efl.Ui.Focus.Util.focus(o[${target}]); ${press()} ${press()}`,
      `${press()} ${press()}`,
    ]);
  }

  #eventOf(type) {
    const { random } = this;
    if (type.isWidget && random.chance(0.3)) return random.pick(COMMON_EVENTS);
    return random.pick(this.cast.inherited(type, "events")[random.chance(0.8) ? "own" : "all"]);
  }

  #listen() {
    const number = this.#anyOf();
    return `o[${number}].on(${J(this.#eventOf(this.cast.classOf(number)))}, ${this.listener()});`;
  }

  listener() {
    if (this.#nesting > 1) return "() => {}";
    this.#nesting++;
    try {
      return `limited(() => { ${this.random.list([1, 1, 2], () => this.#change()).join(" ")} })`;
    } finally {
      this.#nesting--;
    }
  }

  #render() {
    const { random } = this;
    const root = random.pick([0, 1]);
    if (roots[root] && random.chance(0.15))
      return `roots[${root}].unmount(); delete roots[${root}];`;
    const children = random.list([0, 1, 2, 3], (key) => this.#element(key + random.pick([0, 4])));
    const tree = `h(Efl.Ui.Box, null, [${children.join(", ")}])`;
    return roots[root]
      ? `roots[${root}].render(${tree});`
      : `roots[${root}] = render(${tree}, o[1]);`;
  }

  #element(key, type = this.favorites[key % this.favorites.length]) {
    const { random, cast } = this;
    const settable = ({ form, name }) => form === "set" && !/^(key|children|parent)$/.test(name);
    const props = random.list([0, 1, 2], () => {
      const use = this.#useOf(type, settable);
      return `${use.name}: ${this.values.arguments(use)}`;
    });
    const ref = `ref: (made) => void (made && (o[${cast.nextNumber()}] = made))`;
    const isPack = type.ancestors.includes("Efl.Pack") && key < 8;
    const children = random.list(isPack ? [0, 1, 3] : [0], (index) =>
      this.#element(8 + index + random.pick([0, 4]), this.#childClassOf(type)),
    );
    return `h(${type.name}, { ${[`key: ${key}`, ref, ...props].join(", ")} }, [${children.join(", ")}])`;
  }

  classToMake() {
    const { random, cast } = this;
    return random.pick(random.chance(0.6) ? this.favorites : cast.shown);
  }

  #childClassOf({ ancestors }, otherwise = this.cast.classes["Efl.Ui.Button"]) {
    const { random, cast } = this;
    const container = ancestors.find((name) => name in CHILDREN);
    if (!container || random.chance(0.05)) return otherwise;
    if (container !== "Efl.Ui.Collection") return cast.classes[CHILDREN[container]];
    const item = ancestors.includes("Efl.Ui.Grid") ? "Grid_Default_Item" : "List_Default_Item";
    return cast.classes[`Efl.Ui.${random.chance(0.2) ? "Group_Item" : item}`];
  }

  /** An object of the class: mostly one that the sequence has, or else a new one. */
  objectOf(eoName) {
    const { random, cast } = this;
    const alive = cast.alive({ withFixtures: random.chance(0.1) });
    const fitting = alive.filter((number) => cast.is(number, eoName));
    const isCrowded = alive.length > MOST_OBJECTS;
    if (fitting.length > 0 && (isCrowded || random.chance(0.75)))
      return `o[${random.pick(fitting)}]`;
    const number = cast.nextNumber();
    if (eoName === "Efl.Model" && random.chance(0.7)) {
      this.#preparations.push(`o[${number}] = new ArrayModel(app, { items: ${this.#items()} });`);
      return `o[${number}]`;
    }
    const fits = ({ ancestors }) => ancestors.includes(eoName);
    const likely = [...this.favorites, cast.classes["Efl.Ui.Button"]].filter(fits);
    const type = random.pick(likely) ?? random.pick(cast.makeable.filter(fits));
    if (!type || this.#depth > MOST_DEPTH) throw new NoValue();
    this.#depth++;
    try {
      this.#make(number, type, 1);
    } finally {
      this.#depth--;
    }
    return `o[${number}]`;
  }

  /** Prepares a new object, with what it would have in a program. */
  #make(number, type, home) {
    const { random, cast, values } = this;
    const has = (eoName) => type.ancestors.includes(eoName);
    const fitsUnder = (other) => !type.parents || type.parents.some((name) => cast.is(other, name));
    const isAtHome = o[home]?.deleted !== false || fitsUnder(home);
    const parent = isAtHome ? home : this.#anyOf(fitsUnder, { withFixtures: true });
    const { all } = cast.inherited(type, "uses");
    const setter = (key) => all.find(({ form, name }) => form === "set" && name === key);
    const given = (keys) =>
      keys.filter(setter).map((key) => `${key}: ${values.arguments(setter(key))}`);
    const needed = [
      ...given(type.required),
      ...Object.entries(NEEDED).flatMap(([eoName, source]) =>
        has(eoName) ? source(number, random) : [],
      ),
    ];
    if (/^Efl\.Ui\.Collection(_View)?$/.test(type.eoName))
      needed.push(...given(["positionManager"]));
    const usual = given(USUAL.filter((key) => key !== "file" || !has("Efl.Ui.Layout_Base")));
    const made = `o[${number}]`;
    const prepare = (step) => this.#preparations.push(step);
    const making = (properties) =>
      `${made} = new ${type.name}(o[${parent}], { ${properties.join(", ")} });`;
    // A class that refuses a text or a file must not drop out of the sequence.
    prepare(
      usual.length > 0
        ? `try { ${making([...needed, ...usual])} } catch { ${making(needed)} }`
        : making(needed),
    );
    this.#fill(made, type);
    if (has("Efl.Ui.Widget_Factory")) prepare(`${made}.part("text").propertyBind("text", "name");`);
    if (!has("Efl.Ui.Collection_View")) return;
    const factory = cast.nextNumber();
    this.#make(factory, cast.classes["Efl.Ui.Widget_Factory"], random.pick([1, number]));
    prepare(`${made}.factory = o[${factory}];`);
    prepare(`${made}.model = ${this.objectOf("Efl.Model")};`);
  }

  /** Gives a legacy widget some items. */
  #fill(made, type) {
    const { all } = this.cast.inherited(type, "uses");
    const add = all.find(({ form, name }) => form === "call" && ADDS_ITEM.test(name));
    if (!add) return;
    this.random.list([0, 2, 5], () => {
      try {
        const call = `${made}.${add.name}(${this.values.arguments(add)})`;
        this.#preparations.push(`o[${this.cast.nextNumber()}] = ${call};`);
      } catch (error) {
        if (!(error instanceof NoValue)) throw error;
      }
    });
  }

  #addAnywhere() {
    const holds = (number) => o[number].pack ?? o[number].packEnd ?? o[number].setContent;
    const container = this.#anyOf((number) => number > 0 && holds(number), { withFixtures: true });
    const type = this.#childClassOf(this.cast.classOf(container), this.classToMake());
    return this.#add(container, type);
  }

  #add(container, type, depth = 0) {
    const number = this.cast.nextNumber();
    const [holder, child] = [`o[${container}]`, `o[${number}]`];
    this.#make(number, type, container);
    this.#preparations.push(
      `(${holder}.pack ?? ${holder}.packEnd ?? ${holder}.setContent).call(${holder}, ${child});`,
    );
    const isPack = type.ancestors.includes("Efl.Pack") && depth < 2;
    const counts = isPack
      ? [0, 1, 2, 4]
      : type.ancestors.includes("Efl.Content") && !depth
        ? [0, 1]
        : [0];
    this.random.list(counts, () => this.#add(number, this.#childClassOf(type), depth + 1));
  }
}

module.exports = { Writer };
