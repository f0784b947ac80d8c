// What `lookup` and `report` say of the installed headers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Elm } from "node-efl/legacy";
import { inherited, snapshotOf } from "../../generator/api/snapshot";
import { bindgen, ROOT, runScript } from "../support/process";

const built = (library, name) => readFileSync(join(ROOT, "generated", library, name), "utf8");
const names: [string, any][] = Object.entries(JSON.parse(built("legacy", "functions.json")).names);
const current = names.filter(([, { kind }]) => kind === "function");

async function lookUp(...asked: string[]) {
  const { version, results } = JSON.parse((await bindgen(["lookup", "--json", ...asked])).stdout);
  expect(version).toBe(1);
  return results;
}

test("at least 1,850 of Elementary's functions are bound", () => {
  const bound = current.filter(([name, { typescript }]) => name.startsWith("elm_") && typescript);
  expect(bound.length).toBeGreaterThanOrEqual(1850);
});

test.each([
  "evas_object_textgrid_",
  "evas_object_text_",
  "evas_object_line_",
  "evas_object_image_",
  "evas_(object_)?textblock_",
  "evas_(object_)?map_",
  "edje_object_",
  "emotion_",
  "efreet_",
  "ethumb_",
])("nine in ten of %s* are bound", (prefix) => {
  const area = current.filter(([name]) => new RegExp(`^${prefix}`).test(name));
  const bound = area.filter(([, { typescript }]) => typescript);
  expect(bound.length / area.length).toBeGreaterThanOrEqual(0.9);
});

test("each other function has a reason and an alternative", () => {
  const unexplained = current.filter(([, one]) => !one.typescript && !(one.reason && one.instead));
  expect(unexplained).toEqual([]);
});

test("the build has no warning, and renames nothing to avoid a clash", () => {
  expect(JSON.parse(built("legacy", "report.json"))).toMatchObject({ warnings: [], renames: [] });
});

test("every member that lookup names is declared", () => {
  const snapshot = snapshotOf(
    ["efl", "legacy"].map((name) => built(name, "index.d.ts")).join("\n"),
  );
  const ofEveryObject = /\.(delete|deleted|on|off|emit)$/;
  const isDeclared = (member: string) => {
    const owner = member.replace(/\.[^.]*$/, "");
    if (ofEveryObject.test(member)) return owner in snapshot.entries;
    const asStatic = member.replace(/\.([^.]*)$/, ".static $1");
    return (
      member in snapshot.entries ||
      asStatic in snapshot.entries ||
      (owner === "Elm" && typeof Elm[member.slice(owner.length + 1)] === "function") ||
      inherited(snapshot, member, owner)
    );
  };
  const missing = names.filter(([, { typescript }]) => typescript && !isDeclared(typescript));
  expect(missing.map(([name, { typescript }]) => `${name}: ${typescript}`)).toEqual([]);
});

test.each([
  ["elm_entry_single_line_set", "Elm.Entry.singleLine"],
  ["elm_segment_control_add", "Elm.SegmentControl"],
  ["elm_object_text_set", "Elm.Object.text"],
  ["elm_object_translatable_text_set", "Elm.Object.setDomainTranslatablePartText"],
  ["evas_object_show", "Efl.Gfx.Entity.visible"],
  ["efl_gfx_entity_visible_set", "Efl.Gfx.Entity.visible"],
  ["elm_config_scale_get", "Elm.Config.scale"],
  ["efreet_mime_type_get", "Efreet.Mime.getType"],
])("lookup gives for %s %s", async (name, typescript) => {
  expect(await lookUp(name)).toEqual([{ name, status: "bound", typescript }]);
});

test("lookup says what to use instead, and does not know a made-up name", async () => {
  const asked = ["evas_object_data_get", "elm_run()", "ecore_timer_add", "elm_list_bounce_set"];
  for (const result of await lookUp(...asked)) {
    expect(result).toMatchObject({ status: "omitted", instead: expect.stringMatching(/\w/) });
  }
  for (const result of await lookUp("elm_entry_made_up", "evas_object_made_up", "constructor")) {
    expect(result).toEqual({ name: result.name, status: "unknown" });
  }
});

test("a program that does not import node-efl/legacy reads none of it", async () => {
  const loaded = (...modules: string[]) =>
    runScript(`${modules.map((name) => `require("${name}");`).join("")}
      const maps = require("node:fs").readFileSync("/proc/self/maps", "utf8");
      const bundle = require("node:fs").readFileSync("generated/efl/bundle.js", "utf8");
      console.log(maps.includes("legacy.node"), bundle.includes("// bindings/legacy/"),
        Object.keys(require.cache).some((path) => /(generated|bindings).legacy./.test(path)))`);
  const others = ["node-efl", "node-efl/testing", "node-efl/react"];
  expect((await loaded(...others)).stdout).toBe("false false false\n");
  expect((await loaded("node-efl/legacy")).stdout).toBe("true false true\n");
});
