import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAX_TOTAL_BYTES } from "../../../generator/model/files";
import { MAX_FILE_BYTES } from "../../../generator/text";
import { efl, eoOnly, modelOf, read, withMethod } from "../../support/model";
import { temporaryFolder, writeFiles } from "../../support/process";

const ownDeclarations = (files) =>
  Object.values(modelOf(files)).flatMap((list) => list.filter(({ own }) => own));

function complaint(files): string {
  const folder = temporaryFolder(files);
  try {
    read([folder]);
  } catch (error) {
    return error.message.replaceAll(`${folder}/`, "");
  }
  return "no complaint";
}

describe("the installed EFL", () => {
  const { model, warnings } = read([], efl.eoFolder);
  const named = (name) => model.classes.find((item) => item.name === name)!;

  test("is read whole", () => {
    const members = model.classes.flatMap((item) => item.members);
    const entryPoints = members.flatMap(({ method, get, set }) => [method, get, set]);
    expect(warnings).toEqual([]);
    expect(model.classes.length).toBeGreaterThanOrEqual(386);
    expect(entryPoints.filter(Boolean).length).toBeGreaterThanOrEqual(1902);
    expect(model.classes.flatMap((item) => item.events).length).toBeGreaterThanOrEqual(349);
  });

  test("has its composites, which libeolian does not tell", () => {
    expect(named("Efl.Ui.Scroller").composites).toEqual(["Efl.Ui.Scrollable", "Efl.Ui.Scrollbar"]);
    expect(named("Efl.Ui.Button").composites).toEqual([]);
  });

  test("tells which class gives a function its body", () => {
    expect(named("Efl.Ui.Button").implemented).toContain("efl_text_set");
    expect(named("Efl.Text").implemented).toEqual([]);
  });

  test("an @extern error is a variable, and any other has a getter", () => {
    const error = (name) => model.errors.find((item) => item.name === name);
    expect(error("Efl.Gfx.Image.Load_Error.GENERIC")).toMatchObject({
      cName: "EFL_GFX_IMAGE_LOAD_ERROR_GENERIC",
      getter: null,
    });
    expect(error("Efl.Ui.Theme.Apply_Error.GENERIC")!.getter).toBe(
      "efl_ui_theme_apply_error_generic_get",
    );
  });
});

test("members keep their written order, and expressions are evaluated", () => {
  const [klass, flags, big, text] = ownDeclarations({
    "demo_a.eo": withMethod("z {} @property y { values { v: int; } } x {}"),
    "demo.eot": `enum @beta Demo.Flags { low = 1 << 3, next, minus = -1, high = 4000000000U }
      const @beta Demo.BIG: ullong = 18446744073709551615ULL;
      const @beta Demo.TEXT: string = "é\\x41";`,
  });
  expect(klass.members.map(({ name }) => name)).toEqual(["z", "y", "x"]);
  expect(flags.members.map(({ value }) => value)).toEqual([8, 9, -1, 4000000000]);
  expect(big.value).toEqual({ kind: "bigint", value: "18446744073709551615" });
  expect(text.value).toEqual({ kind: "string", value: "éA" });
});

describe("a file gives the same model when it is saved with", () => {
  const text = withMethod("f {\n      [[Größe.\n\n        More\n        text.]]\n    }");
  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["tabs", text.replaceAll("  ", "\t")],
    ["no final line break", text.trimEnd()],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("%s", (_, variant) => {
    const clean = ownDeclarations({ "demo_a.eo": text });
    expect(clean[0].members[0].doc).toBe("Größe.\n\nMore text.");
    expect(ownDeclarations({ "demo_a.eo": variant })).toEqual(clean);
  });
});

test.each([
  ["bad syntax", withMethod("f { return: int }"), /^demo_a.eo:3:21: ';' expected/],
  [
    "an unknown type",
    withMethod("f { return: Demo.B; }"),
    /^demo_a.eo:3:17: undefined type Demo.B/,
  ],
  ["a missing import", withMethod("f {}", "\nimport gone;\n"), /^demo_a.eo:2:8: unknown import/],
  [
    "a newer #version",
    withMethod("f {}", "#version 99\n"),
    /^demo_a.eo:1:10: file version too new/,
  ],
  ["no class", "", /^demo_a.eo:1: declares no class$/],
  ["Latin-1", Buffer.from(withMethod("f { [[é]] }"), "latin1"), /^demo_a.eo:3:11: .*not UTF-8/],
])("%s is reported with file, line and cause", (_, content, expected) => {
  expect(complaint({ "demo_a.eo": content })).toMatch(expected);
});

test("two files with one name are both named", () => {
  const text = withMethod("f {}");
  expect(complaint({ "a/demo_a.eo": text, "b/demo_a.eo": text })).toMatch(
    /^b\/demo_a.eo:1: has the same name as a\/demo_a.eo/,
  );
  expect(complaint({ "efl_object.eo": text })).toMatch(/same name as .*eo-1\/efl_object.eo/);
});

test("a name that EFL declares already is refused", () => {
  expect(complaint({ "demo.eot": "struct @beta Eina.Rect { a: int; }" })).toMatch(/redefined/);
});

test("an inheritance cycle is spelled out", () => {
  expect(
    complaint({
      "demo_a.eo": "\nclass @beta Demo.A extends Demo.B {}",
      "demo_b.eo": "class @beta Demo.B extends Demo.A {}",
    }),
  ).toBe("demo_a.eo:2: Demo.A inherits from itself: Demo.A -> Demo.B -> Demo.A");
});

test.each([
  ["crashes", "const @beta Demo.A: int = 1 / 0;"],
  ["hangs", "const @beta Demo.A: int = Demo.A;"],
])("a file on which libeolian %s is named", (_, text) => {
  expect(complaint({ "demo.eot": text })).toMatch(/^demo.eot: libeolian, EFL's parser, crashes or/);
});

test("input over the limits is refused before it is read", () => {
  const sparse = (count: number, size: number) => {
    const folder = temporaryFolder();
    for (let index = 0; index < count; index++) {
      writeFileSync(join(folder, `f${index}.eo`), "");
      truncateSync(join(folder, `f${index}.eo`), size);
    }
    return [folder];
  };
  expect(() => read(sparse(1, MAX_FILE_BYTES + 1))).toThrow(/f0.eo: .* limit of 4 MiB a file/);
  expect(() => read(sparse(MAX_TOTAL_BYTES / MAX_FILE_BYTES + 1, MAX_FILE_BYTES))).toThrow(
    /limit of 10000 .eo files and 32 MiB/,
  );
});

test("a faulty file of the system's is left out with a warning, and the rest is read", () => {
  const system = temporaryFolder({ "demo_a.eo": withMethod("f {}"), "demo_b.eo": "class {" });
  cpSync(eoOnly, system, { recursive: true });
  const { model, warnings } = read([], system);
  expect(model.classes.map(({ name }) => name)).toContain("Demo.A");
  expect(warnings).toEqual([expect.stringMatching(/^left out: .*demo_b.eo:1:/)]);

  // The user's own class is never dropped silently, although the fault is not in its file.
  const own = temporaryFolder({ "demo_c.eo": "class @beta Demo.C extends Demo.B {}" });
  expect(() => read([own], system)).toThrow(/demo_b.eo:1:/);
  rmSync(join(system, "demo_b.eo"));
  writeFiles(own, {
    "demo_c.eo": readFileSync(join(system, "demo_a.eo"), "utf8").replace(".A", ".C"),
  });
  expect(read([own], system).warnings).toEqual([]);
});
