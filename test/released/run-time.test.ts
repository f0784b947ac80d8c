import "node-efl/testing";
import { join } from "node:path";
import { bindgen, printing, ROOT, runScript } from "../support/process";
import entryPoints from "./0.1.0/entry-points.json";
import { ancestorsOf, entries, type Form, kindOf, memberOf, membersOf } from "./snapshot";
import { testOnSnapshotEfl } from "./snapshot";

const valueAt = (root: any, path: string) =>
  path.split(".").reduce((value, key) => value?.[key], root);

const generated = (name: string) =>
  valueAt(
    require(name.startsWith("Desktop.") ? join(ROOT, "generated/widgets") : "node-efl"),
    name,
  );

function descriptorOf(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (!holder) return undefined;
  return (
    Object.getOwnPropertyDescriptor(holder, key) ?? descriptorOf(Object.getPrototypeOf(holder), key)
  );
}

function serves(descriptor: PropertyDescriptor | undefined, { kind }: Form): boolean {
  if (kind.endsWith("get")) return Boolean(descriptor?.get);
  if (kind.endsWith("set")) return Boolean(descriptor?.set);
  return typeof descriptor?.value === "function";
}

function missingIn(className: string): string[] {
  const Class = generated(className);
  if (typeof Class !== "function") return [className];
  return [className, ...ancestorsOf(className)].flatMap((source) =>
    membersOf(source).flatMap((name) => {
      const { isStatic, key } = memberOf(name);
      if (isStatic && source !== className) return [];
      const descriptor = descriptorOf(isStatic ? Class : Class.prototype, key);
      const missing = entries[name].forms.filter((form) => !serves(descriptor, form));
      return missing.map(({ kind }) => `${className}: ${kind} ${name}`);
    }),
  );
}

const ofKind = (kind: string) => Object.keys(entries).filter((name) => kindOf(name) === kind);

testOnSnapshotEfl("every released class has its own and its inherited members", () => {
  expect(ofKind("class")).toHaveLength(399);
  expect(ofKind("class").flatMap(missingIn)).toEqual([]);
});

testOnSnapshotEfl("every released constant and enum member is there, with its value", () => {
  const constants = ofKind("declaration").flatMap((name) => {
    const { text } = entries[name].forms[0];
    if (text.startsWith("type ")) return [];
    const [, literal] = /(?: =|:) (-?\d+|".*")$/.exec(text) ?? [];
    return [[name, literal ? JSON.parse(literal) : expect.anything()]];
  });
  expect(constants).toHaveLength(988);
  expect(constants.map(([name]) => [name, generated(name)])).toEqual(constants);
});

describe.each(Object.entries(entryPoints))("%s", (entry, { values }) => {
  test("has every hand-written export and member", () => {
    const isGone = (path: string) => {
      const [, holder, key] = /^(.*)\.(.*)$/.exec(`entry.${path.replace("#", ".prototype.")}`)!;
      return !(key in Object(valueAt({ entry: require(entry) }, holder)));
    };
    expect(values.filter(isGone)).toEqual([]);
  });

  test("gives its exports to `import` by name", async () => {
    const names = values.filter((path) => !/[.#]/.test(path));
    expect(await runScript(`import { ${names} } from "${entry}";`)).toEqual(printing(""));
  });
});

test.each(["package.json", "corrections.schema.json"])("node-efl/%s can be required", (file) => {
  expect(Object.keys(require(`node-efl/${file}`))).not.toEqual([]);
});

const BUILD = "--backend=gyp --no-compile --json";
const LIBRARY = "--eo=a --out=a --name=a --source=a --include=a --header=a --pkg-config=a --lib=a";

test.each([
  ["generate", `${LIBRARY} --corrections=a ${BUILD}`],
  ["build", BUILD],
  ["diff", "--save=a --against=a --check --json"],
  ["report", "--json"],
  ["doctor", "--json"],
])("efl-bindgen %s takes %s", async (command, flags) => {
  // The first unknown flag is reported before anything runs, so all those before it are known.
  expect(await bindgen([command, ...flags.split(" "), "--last"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/unknown option '--last'/i),
  });
});

test.each([
  ["--version", require("node-efl/package.json").version],
  ["--help", "Usage: efl-bindgen COMMAND"],
  ["-h", "Usage: efl-bindgen COMMAND"],
  ["help diff", "Usage: efl-bindgen diff"],
  ["diff --help", "Usage: efl-bindgen diff"],
])("efl-bindgen %s answers", async (args, text) => {
  expect(await bindgen(args.split(" "))).toEqual(printing(expect.stringContaining(text)));
});
