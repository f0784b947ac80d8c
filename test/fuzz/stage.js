// Where a sequence runs. Each step is a line of JavaScript, which can use what `scope` holds.
/* global gc */
const { setImmediate: turn, setTimeout: sleep } = require("node:timers/promises");
const efl = require("node-efl");
const { element, render } = require("node-efl/react");
const { createElement } = require("react");
const { finishQuietly } = require("../../dist/lib/runtime/extend");
const { accessibleTreeOf } = require("../../dist/bindings/widgets/accessibility/tree");
const { keyOfCombination, MODIFIERS } = require("../../dist/lib/testing/keys");
const { native } = require("../../dist/lib/testing/native");
const { handleOf, renderAll } = require("../../dist/lib/testing/windows");

const AsyncFunction = (async () => {}).constructor;
const MOST_CALLS = 4;
const UNCAUGHT = 3;

/** The objects of the sequence, by number. The first is its window. */
const o = [];
const roots = [];

// The testing kit's own gestures wait until all is at rest, and nothing could happen within one.
function feed(name, ...values) {
  native[name](handleOf(o[0]), ...values);
  finishQuietly();
}

function point(target, right, down) {
  const { x, y, w, h } = target.geometry;
  feed("movePointer", x + w * right, y + h * down);
}

function click(button, count) {
  for (let earlier = 0; earlier < count; earlier++) {
    for (const isDown of [true, false]) feed("feedButton", button, isDown, earlier);
  }
}

function press(combination) {
  const { name, symbol, text, modifiers } = keyOfCombination(combination);
  for (const held of modifiers) feed("setModifier", MODIFIERS[held].flag, true);
  for (const isDown of [true, false]) feed("feedKey", name, symbol, text, isDown);
  for (const held of modifiers) feed("setModifier", MODIFIERS[held].flag, false);
}

/** Listeners that cause each other's events would never end, and that is no fault of EFL's. */
function limited(step) {
  let calls = 0;
  return () => {
    try {
      if (calls++ < MOST_CALLS) step();
    } catch {
      // A refusal is as good an outcome as any.
    }
  };
}

async function frame() {
  await turn();
  await turn();
  renderAll();
}

async function end() {
  for (const root of roots.splice(0)) root?.unmount();
  for (const object of o.splice(0)) limited(() => object.delete())();
  Object.assign(efl.appearance, { mode: null, scale: null, fontSize: null });
  await frame();
}

function scopeOf(libraries, files) {
  const others = libraries.filter((name) => name !== "efl");
  const namespaces = others.map((name) => require(`#exports/${name}`));
  const h = (jsClass, ...rest) => createElement(element(jsClass), ...rest);
  return {
    ...Object.assign({}, ...namespaces, efl),
    ...{
      W: require("node-efl/widgets"),
      o,
      roots,
      files,
      limited,
      h,
      render,
      gc,
      accessibleTreeOf,
    },
    ...{ feed, point, click, press, frame, renderAll, sleep, end },
  };
}

/**
 * A step's listeners throw nothing, though what it answers to a callback may be refused. Any other
 * uncaught error comes from the binding's own listeners, and would end a program.
 */
function endUnlessProvoked(error) {
  if (/callCallback|callOverride/.test(error.stack)) return;
  console.error(error);
  process.exit(UNCAUGHT);
}

/** Gives a function that runs one step, and resolves with whether it threw nothing. */
function player(libraries, files) {
  Error.stackTraceLimit = Infinity;
  process.on("uncaughtException", endUnlessProvoked).on("unhandledRejection", () => {});
  const scope = scopeOf(libraries, files);
  const [names, values] = [Object.keys(scope), Object.values(scope)];
  return (step) =>
    new AsyncFunction(...names, `"use strict"; ${step}`)(...values).then(
      () => true,
      () => false,
    );
}

module.exports = { o, player, roots };
