// What the fuzzer can make and call: the plans of all of node-efl's libraries, reduced to plain data.
const fs = require("node:fs");
const { dirname } = require("node:path");
const { builtInLibraries } = require("../../dist/generator/build/bindings");
const { inPackage } = require("../../dist/generator/paths");
const { inputsOf } = require("../../dist/generator/plan/shapes");
const { canConstruct, descends } = require("../sweep/classes");
const { declarationsOf, readPlan } = require("../sweep/surface");
const { compositeEntries } = require("./composites");
const { handWrittenUses } = require("./hand-written");

/** Classes on a canvas that start programs. Neither is a widget, and the sweep covers both. */
const NOT_SHOWN = /^Efl\.Canvas\.(Wl|Video)/;

/** Classes that reach beyond the window, or stand for the whole process. */
const OUTSIDE =
  /^(Efl\.(Net|Io|Core|Exe|Thread|App|Task|Loop$|Loop_(Fd|Handler)|Config_)|Eio|Eldbus)/;

const shapeOf = ({ kind, declaration, range, nullable, items }) => ({
  ...{ kind, declaration, range, nullable },
  items: items?.map(shapeOf),
});

function usesOf({ accessor, methods, keyedDeleter }) {
  const use = (form, name, call) => ({
    ...{ form, name, symbol: call.symbol },
    inputs: inputsOf(call).map(({ name, grouped, mapping }) => ({
      ...{ name, grouped },
      shape: shapeOf(mapping),
    })),
    result: call.result && shapeOf(call.result.mapping),
  });
  const { name, get, set, deleter } = accessor ?? {};
  return (
    [
      ...methods.map((method) => ["call", method.name, method.call]),
      ["get", name, get],
      ["set", name, set],
      ["delete", name, deleter && get],
      ["call", keyedDeleter?.name, keyedDeleter?.target.call],
    ]
      .filter(([, , call]) => call && !call.static && !call.protected)
      // Only overrides call these, and no declaration has them.
      .filter(([, name]) => !name.startsWith("$"))
      .map((entry) => use(...entry))
  );
}

function entryOf(type) {
  const isOutside = type.ancestors.some(({ eoName }) => OUTSIDE.test(eoName));
  const isAllowed = !isOutside && !NOT_SHOWN.test(type.eoName);
  return {
    eoName: type.eoName,
    name: type.name,
    ancestors: type.ancestors.map(({ eoName }) => eoName),
    isAllowed,
    // A sequence has one window, which its first step makes.
    canMake: isAllowed && canConstruct(type) && !descends(type, "Efl.Ui.Win"),
    isWidget: descends(type, "Efl.Ui.Widget"),
    parents: type.construction.parents,
    required: type.construction.required,
    unimplemented: [...type.unimplemented],
    // A window passes these on to the settings of the whole process.
    uses:
      type.eoName === "Efl.Config"
        ? []
        : [...type.members.flatMap(usesOf), ...handWrittenUses(type)],
    events: type.events.map(({ name }) => name),
    parts: type.parts.map(({ name }) => name),
  };
}

function readCatalog() {
  const libraries = builtInLibraries();
  const { classes, structs, enums, callbacks } = declarationsOf(
    libraries.map((library) => readPlan(library).plan),
  );
  const table = (declarations, reduce) =>
    Object.fromEntries([...declarations].map(([eoName, entry]) => [eoName, reduce(entry)]));
  const planned = table(classes, entryOf);
  return {
    libraries: libraries.map(({ name }) => name),
    classes: { ...planned, ...compositeEntries(planned) },
    structs: table(structs, ({ fields }) =>
      fields.flatMap(({ name, mapping }) => (mapping ? { name, shape: shapeOf(mapping) } : [])),
    ),
    enums: table(enums, ({ members }) => members.map(({ value }) => value)),
    callbacks: table(callbacks, ({ result, params }) => {
      const answer = params.find(({ direction }) => direction === "out") ?? result;
      return answer && shapeOf(answer.mapping);
    }),
  };
}

/** Planning takes seconds, so the file is kept for as long as the build and this code stay the same. */
function catalogFile() {
  const notes = builtInLibraries().map(({ name }) =>
    inPackage("generated", ".staging", name, "out.json"),
  );
  const file = inPackage("build", "fuzz-catalog.json");
  const changed = (path) => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (
    [...notes, __filename, require.resolve("./composites"), require.resolve("./hand-written")].some(
      (path) => changed(path) >= changed(file),
    )
  ) {
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify(readCatalog()));
  }
  return file;
}

module.exports = { catalogFile };
