// What is known about one EFL class belongs in its folder under bindings/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../../generator/build/files";
import { efl } from "../support/model";
import { ROOT } from "../support/process";

const EO_BASE = ["Efl.Object", "Efl.Class"];

const classes = readdirSync(efl.eoFolder, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".eo"))
  .map((name) => readFileSync(join(efl.eoFolder, name), "utf8"))
  .flatMap(
    (text) => /^(?:class|abstract|mixin|interface)\s+(?:@\S+\s+)*([\w.]+)/m.exec(text)?.[1] ?? [],
  )
  .filter((name) => !EO_BASE.includes(name));

/** As .eo files, TypeScript and C spell a class. */
const spellings = new Set(
  classes.flatMap((name) => {
    const c = name.replaceAll(".", "_");
    const macros = ["CLASS", "MIXIN", "INTERFACE"].map((kind) => `${c.toUpperCase()}_${kind}`);
    return [name, name.replaceAll("_", ""), c, ...macros];
  }),
);

/** A comment may give a class as an example, and a header is no class. */
function classesNamedIn(path: string): string[] {
  const code = readFileSync(path, "utf8").replaceAll(
    /\/\*[^]*?\*\/|(^|\s)\/\/.*|^#include.*/gm,
    "",
  );
  return (code.match(/\b[A-Z]\w*(\.[A-Z]\w*)*/g) ?? []).filter((word) => spellings.has(word));
}

test.each(["generator", "native", "lib/runtime"])("%s names no EFL class but Eo's", (folder) => {
  const named = filesUnder(join(ROOT, folder)).flatMap((path) =>
    classesNamedIn(path).map((name) => `${path}: ${name}`),
  );
  expect(named).toEqual([]);
});

test.each([
  ["window/overrides.ts", "Efl.Ui.Win"],
  ["packing/native.cc", "EFL_UI_WIDGET_CLASS"],
])("the same search finds the class in bindings/efl/%s", (file, name) => {
  expect(classesNamedIn(join(ROOT, "bindings", "efl", file))).toContain(name);
});
