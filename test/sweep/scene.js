// Makes the receivers and the object arguments of the trials, and takes them away again.
const { mkdtempSync, openSync, writeFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { setImmediate: turn } = require("node:timers/promises");
const efl = require("node-efl");
const { callOnObjects } = require("../../dist/lib/runtime/extend");
const { inputsOf } = require("../../dist/generator/plan/shapes");
const { descends } = require("./classes");
const { canMake, EXAMPLES, FURNISH, NEEDED, OBTAIN } = require("./receivers");
const { argumentList, fittingValues } = require("./uses");

// EFL gets slower with each widget that a window has had.
const STAGES_PER_WINDOW = 100;

// A listener of these keeps the loop from ever resting.
const RESTLESS = /^(idle|animator,tick|poll,)/;

class Scene {
  receiver = null;
  /** While it is set, it gets a weak reference to each callback that is passed. */
  callbacks = null;
  #isBare = false;
  #window = null;
  #otherWindow = null;
  #stage = null;
  #home = null;
  #speck = null;
  #stages = 0;
  #made = [];

  constructor(surface, type, job) {
    Object.assign(this, { surface, type, job, efl, files: job.files });
    const transport = /Udp/.test(type.eoName) ? "udp" : /Unix/.test(type.eoName) ? "unix" : "tcp";
    /** The address of a server that the sweep runs. */
    this.server = job[transport];
    /** The fitting string, which for a network class leads nowhere but to that server. */
    this.text = type.eoName.startsWith("Efl.Net.") ? this.server : "sweep";
  }

  get eventName() {
    return (
      this.type.ancestors.flatMap(({ events }) => events).find((event) => !event.notEmittable)
        ?.name ?? "clicked"
    );
  }

  jsClass(eoName) {
    const { name, isLegacy } = this.surface.classes.get(eoName);
    const module = isLegacy ? require("node-efl/legacy") : efl;
    return name.split(".").reduce((scope, segment) => scope[segment], module);
  }

  folder() {
    return resolve(mkdtempSync("folder-"));
  }

  file() {
    const path = `${this.folder()}/file`;
    writeFileSync(path, "sweep\n");
    return path;
  }

  descriptor() {
    return openSync(this.file(), "r+");
  }

  get window() {
    if (this.#window?.deleted !== false) {
      this.#window = new efl.Efl.Ui.Win(efl.app, {
        size: { w: 64, h: 64 },
        visible: true,
      });
    }
    return this.#window;
  }

  /** The widget under which everything of one trial is made. */
  get stage() {
    const own = this.owner ?? this.receiver;
    // What is passed to a window must be made in that window.
    if (own instanceof efl.Efl.Ui.Win && !own.deleted) return own;
    if (this.#stage?.deleted !== false) {
      this.#stage = new efl.Efl.Ui.Box(this.window, {
        geometry: { x: 0, y: 0, w: 64, h: 64 },
      });
    }
    return this.#stage;
  }

  stranger() {
    if (this.#otherWindow?.deleted !== false) this.#otherWindow = new efl.Efl.Ui.Win(efl.app);
    return this.adopt(new efl.Efl.Ui.Box(this.#otherWindow));
  }

  watched(callback) {
    this.callbacks?.push(new WeakRef(callback));
    return callback;
  }

  adopt(object) {
    this.#made.push(object);
    return object;
  }

  parentFor(type) {
    const [first] = type.construction.parents ?? ["Efl.Loop"];
    if (first === "Efl.Loop") return efl.app;
    if (first === "Efl.Canvas.Vg.Container") return this.vectorRoot();
    if (first === "Efl.Input.Device" || first === "Efl.Ui.Win") return this.window;
    return descends(this.surface.classes.get("Efl.Ui.Box"), first)
      ? this.stage
      : this.instanceOf(first);
  }

  vectorRoot() {
    const canvas = this.make("Efl.Canvas.Vg.Object", { size: { w: 32, h: 32 } });
    return (canvas.rootNode = new efl.Efl.Canvas.Vg.Container(canvas));
  }

  neededProperties(type) {
    // A legacy class is made by its own function, whatever the `new` of its ancestors needs.
    const owners = type.ancestors.filter(({ eoName }) => !type.isLegacy || this.#isLegacy(eoName));
    return Object.assign({}, ...owners.map(({ eoName }) => NEEDED[eoName]?.(this, type)));
  }

  #isLegacy(eoName) {
    return this.surface.classes.get(eoName).isLegacy;
  }

  /** An item belongs to the receiver, or to the receiver's widget, unless it is to be foreign. */
  madeBy({ owner, name, call, member }, isForeign) {
    const Owner = this.jsClass(owner.eoName);
    const own = [this.receiver, this.#home].find((one) => one instanceof Owner && !one.deleted);
    const home = call.static ? Owner : (!isForeign && own) || this.make(owner.eoName);
    if (!call.static && !isForeign) this.#home = home;
    const inputs = inputsOf(call);
    const needed = inputs.slice(0, inputs.findLastIndex(({ optional }) => !optional) + 1);
    const made = home[name](
      ...argumentList(needed, fittingValues(this, { member, inputs: needed })),
    );
    if (!made) throw Object.assign(new Error(`${member} made nothing`), { code: "SWEEP" });
    return call.static ? this.adopt(made) : made;
  }

  make(eoName, properties) {
    if (eoName in OBTAIN) return OBTAIN[eoName](this);
    const type = this.surface.classes.get(eoName);
    if (type.maker) return this.madeBy(type.maker, false);
    const parent = this.parentFor(type);
    return this.adopt(
      new (this.jsClass(eoName))(parent, { ...this.neededProperties(type), ...properties }),
    );
  }

  /** An object of some class that is, or implements, the named one. */
  instanceOf(eoName) {
    const type =
      this.surface.classes.get(EXAMPLES[eoName]) ??
      [this.surface.classes.get(eoName), ...this.surface.classes.values()].find(
        (one) => canMake(one) && descends(one, eoName),
      );
    if (!type) throw Object.assign(new Error(`no ${eoName} can be had`), { code: "SWEEP" });
    return this.make(type.eoName);
  }

  /** Makes sure that there is a receiver such as the trial wants. */
  provide({ bare = false, withoutReceiver, expect }) {
    if (withoutReceiver) return;
    const isUsable = this.receiver && (expect === "deleted" || !this.receiver.deleted);
    if (isUsable && bare === this.#isBare) return;
    this.receiver = null;
    const receiver = this.make(this.type.eoName);
    // Listeners make the binding read every payload that EFL really sends.
    for (const { name } of this.type.ancestors.flatMap(({ events }) => events)) {
      if (expect === "success" && !RESTLESS.test(name) && !this.owner) receiver.on(name, () => {});
    }
    const furnishers = this.type.ancestors.filter(
      ({ eoName }) =>
        !this.type.isLegacy || this.#isLegacy(eoName) || eoName === "Efl.Canvas.Object",
    );
    if (this.type.isLegacy) this.receiver = receiver;
    if (!bare) for (const { eoName } of furnishers) FURNISH[eoName]?.(this, receiver);
    [this.receiver, this.#isBare] = [receiver, bare];
  }

  /** A part ends with its owner. */
  deleteReceiver() {
    (this.owner ?? this.receiver).delete();
  }

  /** Lets EFL lay out and draw what the last calls left. */
  async settle({ redraws = false } = {}) {
    if (redraws && this.#window?.deleted === false) this.#nudge();
    await turn();
    // Left to itself, EFL draws only 60 times a second.
    for (const window of new Set([this.#window, this.receiver])) {
      if (window instanceof efl.Efl.Ui.Win && !window.deleted)
        callOnObjects("elm_win_render", window);
    }
    await turn();
  }

  /** Evas skips a frame in which nothing has changed. */
  #nudge() {
    if (this.#speck?.deleted !== false) {
      this.#speck = new efl.Efl.Canvas.Rectangle(this.window, {
        size: { w: 1, h: 1 },
        visible: true,
      });
    }
    this.#speck.position = { x: 1 - this.#speck.position.x, y: 0 };
  }

  clear() {
    const { Efl } = efl;
    while (Efl.Object.eventGlobalFreezeCount > 0) Efl.Object.eventGlobalThaw();
    // A manager cannot end before the collection that uses it.
    const isManager = (object) => object instanceof Efl.Ui.PositionManager.Entity;
    const made = this.#made.splice(0).reverse();
    for (const object of made.filter((one) => !isManager(one))) object.delete();
    this.#stage?.delete();
    for (const object of made.filter(isManager)) object.delete();
    if (this.#stage && ++this.#stages % STAGES_PER_WINDOW === 0) this.#window?.delete();
    this.receiver = this.owner = this.#stage = this.#home = null;
  }
}

module.exports = { Scene };
