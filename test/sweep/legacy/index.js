// What the sweep must know of the legacy API. Each other file here adds to these tables for one topic.
const { readdirSync } = require("node:fs");

const tables = {
  /** As in receivers.js. An item or a handle needs no `OBTAIN` if a plain method makes one. */
  ...{ EXAMPLES: {}, NEEDED: {}, OBTAIN: {}, FURNISH: {} },
  /** As in arguments.js. */
  ...{ ARGUMENTS: {}, FIXED: {}, SKIPPED: {} },
  /** By "Class.name", the fitting arguments of an override's method: `(scene, receiver) => [...]`. */
  CALLS: {},
  /** By member, why a fitting call is refused, and why memory grows although nothing is lost. */
  ...{ REFUSED: {}, GROWING: {} },
  /** By class, why its functions are never called. */
  UNREACHED: {},
};

for (const name of readdirSync(__dirname).filter((file) => file !== "index.js")) {
  for (const [table, entries] of Object.entries(require(`./${name}`))) {
    // A key may name several members of one class: "Elm.List.go clear".
    for (const [names, entry] of Object.entries(entries)) {
      const [first, ...others] = names.split(" ");
      const siblings = others.map((other) => first.replace(/[^.]*$/, other));
      for (const key of [first, ...siblings]) tables[table][key] = entry;
    }
  }
}

module.exports = tables;
