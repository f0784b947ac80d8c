// Makes the receivers and the object arguments of the trials, and takes them away again.
const { mkdtempSync, openSync, writeFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { setImmediate: turn } = require("node:timers/promises");
const efl = require("node-efl");
const { callOnObjects } = require("../../dist/lib/runtime/extend");
const { descends } = require("./classes");
const { canMake, EXAMPLES, FURNISH, NEEDED, OBTAIN } = require("./receivers");

// EFL gets slower with each widget that a window has had.
const STAGES_PER_WINDOW = 100;

// A listener of these keeps the loop from ever resting.
const RESTLESS = /^(idle|animator,tick|poll,)/;

class Scene {
  receiver = null;
  #isBare = false;
  #window = null;
  #otherWindow = null;
  #stage = null;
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
    return this.surface.classes
      .get(eoName)
      .name.split(".")
      .reduce((scope, name) => scope[name], efl);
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
    return Object.assign({}, ...type.ancestors.map(({ eoName }) => NEEDED[eoName]?.(this, type)));
  }

  make(eoName, properties) {
    if (eoName in OBTAIN) return OBTAIN[eoName](this);
    const type = this.surface.classes.get(eoName);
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
    if (!bare) for (const { eoName } of this.type.ancestors) FURNISH[eoName]?.(this, receiver);
    [this.receiver, this.#isBare] = [receiver, bare];
  }

  /** A part ends with its owner. */
  deleteReceiver() {
    (this.owner ?? this.receiver).delete();
  }

  /** Lets EFL lay out and draw what the last calls left. */
  async settle() {
    await turn();
    // Left to itself, EFL draws only 60 times a second.
    for (const window of new Set([this.#window, this.receiver])) {
      if (window instanceof efl.Efl.Ui.Win && !window.deleted)
        callOnObjects("elm_win_render", window);
    }
    await turn();
  }

  clear() {
    const { Efl } = efl;
    while (Efl.Object.eventGlobalFreezeCount > 0) Efl.Object.eventGlobalThaw();
    for (const object of this.#made.splice(0).reverse()) object.delete();
    this.#stage?.delete();
    if (this.#stage && ++this.#stages % STAGES_PER_WINDOW === 0) this.#window?.delete();
    this.receiver = this.owner = this.#stage = null;
  }
}

module.exports = { Scene };
