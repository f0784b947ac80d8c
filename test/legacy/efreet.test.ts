import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { runScript, temporaryFolder, until } from "../support/process";

const FILES = {
  "data/applications/pear.desktop": `[Desktop Entry]
Type=Application
Name=Pear
Exec=touch %f
Icon=pear
Terminal=true
Categories=Fruit;
MimeType=text/x-pear;
`,
  "data/icons/orchard/index.theme": `[Icon Theme]
Name=The Orchard
Directories=apps
[apps]
Size=16
`,
  "data/icons/orchard/apps/pear.png": PNG.sync.write(new PNG({ width: 16, height: 16 })),
  "system/mime/globs": "text/x-pear:*.pear\n",
  "config/menus/applications.menu":
    "<Menu><Name>All</Name><DefaultAppDirs/><Include><All/></Include></Menu>",
  "notes.pear": "",
};

/** Efreet reads its folders once, so each test has a process and a home of its own. */
async function inNewHome(code: string) {
  const home = temporaryFolder(FILES);
  const env = {
    HOME: home,
    XDG_RUNTIME_DIR: temporaryFolder(),
    XDG_DATA_HOME: join(home, "data"),
    XDG_DATA_DIRS: join(home, "system"),
    XDG_CONFIG_HOME: join(home, "config"),
    XDG_CACHE_HOME: join(home, "cache"),
  };
  const script = `const { Efreet } = require("node-efl/legacy"), home = process.env.HOME;
    const refusal = (action) => { try { action() } catch (error) { return error.message } };
    (async () => { ${code} })().then((result) => console.log(JSON.stringify(result)));`;
  const { status, stdout, stderr } = await runScript(script, { env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  // The daemon would have made its socket here.
  expect(existsSync(join(env.XDG_RUNTIME_DIR, ".ecore", "efreetd"))).toBe(false);
  return { home, result: JSON.parse(stdout) as unknown };
}

test("types and icons are found in a home that has no caches", async () => {
  const { home, result } = await inNewHome(`return [
    Efreet.configHome,
    Efreet.Mime.getType(home + "/notes.pear"),
    Efreet.Icon.pathFind("orchard", "pear", 16),
    (Efreet.Icon.themeList, Efreet.Icon.themeList.find(({ id }) => id === "orchard").name),
    Efreet.Icon.find("orchard", "plum", 16),
  ]`);
  const icon = join(home, "data/icons/orchard/apps/pear.png");
  expect(result).toEqual([join(home, "config"), "text/x-pear", icon, "The Orchard", null]);
});

test("a program is found by its type and in the menu, and started on a file", async () => {
  const { home, result } = await inNewHome(`
    const [pear] = Efreet.Util.desktopMimeList("text/x-pear");
    const menu = Efreet.Menu.load(), [entry] = menu.entries;
    menu.delete();
    await pear.exec([home + "/it's; $new"]);
    return [pear.displayName, pear.terminal, pear.categories, entry.desktop === pear];`);
  expect(result).toEqual(["Pear", true, ["Fruit"], true]);
  await until(() => existsSync(join(home, "it's; $new")));
});

test("an ini file is written, and a file goes to the trash", async () => {
  const { home, result } = await inNewHome(`
    const ini = new Efreet.Ini();
    ini.sectionAdd("View");
    ini.sectionSelect("View");
    ini.setBoolean("Wide", true);
    ini.save(home + "/view.ini");
    Efreet.Trash.deleteUri({ protocol: "file", path: home + "/notes.pear" });
    return [ini.getBoolean("Wide"), Efreet.Trash.ls(), Efreet.Trash.isEmpty()];`);
  expect(result).toEqual([true, ["notes.pear"], false]);
  expect(readFileSync(join(home, "view.ini"), "utf8")).toContain("[View]\nWide=true");
});

test("URIs are coded, and what would overrun or stall Efreet is refused", async () => {
  const { result } = await inNewHome(`return [
    Efreet.Uri.encode({ protocol: "file", path: "/a b" }),
    Efreet.Uri.decode("file:///a%20b").path,
    refusal(() => Efreet.Uri.encode({ protocol: "file", path: " ".repeat(5000) })),
    refusal(() => Efreet.Desktop.stringListParse("a\\\\;b")),
  ]`);
  expect(result).toEqual([
    "file:///a%20b",
    "/a b",
    "Efreet.Uri.encode: an argument must not be longer than 4095 bytes",
    expect.stringContaining("escaped semicolon"),
  ]);
});
