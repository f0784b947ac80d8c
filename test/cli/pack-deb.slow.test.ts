import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { DebianRoot, testWithRoot } from "../support/debian-root";
import { Desktop } from "../support/desktop";
import { colorsIn } from "../support/pixels";
import { eventually, output, run, temporaryFolder } from "../support/process";
import { pack, project } from "./pack-support";

const field = async (deb: string, name: string) =>
  (await output("dpkg-deb", ["--field", deb, name])).trim();

const GREEN = Object.assign(new PNG({ width: 50, height: 50 }), {
  data: Buffer.alloc(50 * 50 * 4, "00c000ff", "hex"),
});

const MAIN = `import { fileURLToPath } from "node:url";
  import { app, appearance, Efl } from "node-efl";
  import { Label } from "node-efl/widgets";

  appearance.mode = "light";
  const win = new Efl.Ui.Win(app, { text: "Packed", size: { w: 200, h: 100 } });
  const at = (x: number, y: number, w: number) => ({ geometry: { x, y, w, h: 50 }, visible: true });
  for (const [name, x] of [["green.png", 0], ["blue.svg", 50]] as const) {
    const image = new Efl.Canvas.Image(win, at(x, 0, 50));
    image.file = fileURLToPath(new URL(\`../assets/\${name}\`, import.meta.url));
    image.load();
  }
  new Label(win, { text: "HHHH", fontSize: 30, textColor: "#ff0000", ...at(0, 50, 200) });
  console.log(process.execPath);`;

testWithRoot("a .deb installs in a minimal Debian, and draws its pictures and text", async () => {
  const own = { id: "org.example.Packed", icon: "assets/green.png", assets: ["assets"] };
  const cwd = project(
    { name: "packed", version: "1.0.0", type: "module", "node-efl": own },
    {
      "src/main.ts": MAIN,
      "assets/green.png": PNG.sync.write(GREEN),
      "assets/blue.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50">
        <rect width="50" height="50" fill="#0000ff"/></svg>`,
    },
  );
  const [root, packed] = await Promise.all([
    DebianRoot.make(),
    pack(cwd, ["src/main.ts", "--format", "deb"]),
  ]);
  expect(packed).toMatchObject({ status: 0 });
  await root.install(packed.stdout.trim());

  const absent = "command -v cc c++ make pkg-config npm node; ls /usr/include/e*";
  expect((await root.run(["sh", "-c", absent])).stdout).toBe("");
  const files = await root.run(["dpkg", "--listfiles", "packed"]);
  expect(files.stdout).toContain("/usr/share/icons/hicolor/48x48/apps/org.example.Packed.png\n");
  const copyright = `dpkg-deb --fsys-tarfile "$0" | tar -xO ./usr/share/doc/packed/copyright`;
  expect(await output("sh", ["-c", copyright, packed.stdout.trim()])).toMatch(
    /^Node\.js \d[^]*Permission is hereby granted/m,
  );

  const desktop = await Desktop.start();
  const program = root.start(["packed"], desktop.env);
  try {
    await program.printed("/usr/lib/packed/bin/node\n");
    const window = await desktop.window("Packed");
    const png = join(temporaryFolder(), "window.png");
    await eventually(async () => {
      await desktop.screenshot(window, png);
      const color = colorsIn(readFileSync(png));
      expect([color(25, 25), color(75, 25)]).toEqual(["00c000", "0000ff"]);
      const row = Array.from({ length: 200 }, (_, x) => color(x, 68)).join(" ");
      // Each H has two stems.
      expect(row.match(/(ff0000 )+/g)).toHaveLength(8);
    });
    const { env } = desktop;
    expect(await output("wmctrl", ["-lx"], { env })).toContain(".org.example.Packed ");
    await desktop.close(window);
    expect(await program.outcome).toMatchObject({ status: 0, stderr: "" });
  } finally {
    await desktop.stop();
    await program.outcome;
  }
  const cache = await root.run(["ls", ".cache/org.example.Packed"]);
  expect(cache.stdout).toBe("main.code-cache\n");
});

test("a .deb says what it needs, and replaces only one that packing wrote", async () => {
  const settings = {
    name: "demo",
    version: "2.0.0-beta.1",
    author: { name: "Example\nProject", email: "team@example.org" },
    description: "word ".repeat(30),
    "node-efl": { depends: ["git (>= 1:2.30)"] },
  };
  const cwd = project(settings, { "main.js": 'require("node-efl");', "other.deb": "mine" });
  const args = ["main.js", "--format", "deb", "--no-node"];
  const deb = (await pack(cwd, args)).stdout.trim();
  expect(deb).toMatch(/\/release\/demo_2\.0\.0~beta\.1_\w+\.deb$/);
  expect(await field(deb, "Maintainer")).toBe("Example Project <team@example.org>");
  expect((await field(deb, "Description")).match(/word/g)).toHaveLength(30);

  const efl = (await output("pkg-config", ["--modversion", "eina"])).trim();
  const depends = await field(deb, "Depends");
  expect(depends.split(", ")).toEqual(
    expect.arrayContaining(["libevas1-engines-x", "nodejs (>= 20.17)", "git (>= 1:2.30)"]),
  );
  expect(depends).not.toMatch(/-dev|loaders|gstreamer/);
  const [, least, limit] = /libevas1 \(>= (\S+)\), libevas1 \(<< (\S+)\)/.exec(depends)!;
  const next = efl.replace(/(\d+)\.\d+$/, (_, minor) => `${Number(minor) + 1}.0-1`);
  const isBelowLimit = async (version: string) =>
    (await run("dpkg", ["--compare-versions", version, "lt", limit])).status === 0;
  expect([least, await isBelowLimit(`${efl}9-1`), await isBelowLimit(next)]).toEqual([
    efl,
    true,
    false,
  ]);

  expect(await pack(cwd, args)).toMatchObject({ status: 0, stdout: `${deb}\n` });
  const refused = await pack(cwd, [...args, "--out", "other.deb"]);
  expect(refused.stderr).toContain("other.deb was not written by node-efl pack");
  expect(readFileSync(join(cwd, "other.deb"), "utf8")).toBe("mine");
}, 240_000);
