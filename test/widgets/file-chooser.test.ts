import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { click, screen, type } from "node-efl/testing";
import { openFile, saveFile } from "node-efl/widgets";
import { temporaryFolder } from "../support/process";

const newWindow = () => new Efl.Ui.Win(app, { size: { w: 800, h: 600 } });
const option = (name: string | RegExp) => screen.findByRole("option", { name });
const button = (name: string) => screen.findByRole("button", { name });

test("files show their sizes, and the user's folders are places", async () => {
  const pictures = join(temporaryFolder({ "Bilder/a.png": "x".repeat(2500) }), "Bilder");
  const settings = `# Folders\r\nXDG_PICTURES_DIR="${pictures}"\r\nXDG_MUSIC_DIR="$HOME/"\r\nXDG_VIDEOS_DIR="/none"`;
  const before = process.env.XDG_CONFIG_HOME;
  process.env.XDG_CONFIG_HOME = temporaryFolder({ "user-dirs.dirs": settings });
  const chosen = openFile(newWindow(), { folder: temporaryFolder() });
  await click(await option("Bilder"));
  process.env.XDG_CONFIG_HOME = before;
  await click(await option("a.png, 2.5 kB"));
  expect(screen.getAllByRole("option")).toHaveLength(4);
  await click(await button("Open"));
  expect(await chosen).toBe(join(pictures, "a.png"));
});

test("a new folder is made and entered, and a name that is taken is refused", async () => {
  const folder = temporaryFolder({ taken: "" });
  const win = newWindow();
  const chosen = saveFile(win, { folder, name: "a.txt" });
  for (const name of ["taken", "New <one>"]) {
    await click(await button("New folder"));
    await screen.findByRole("dialog", { name: "New folder" });
    await type(win, `${name}\n`);
    await screen.findByText(name === "taken" ? "taken already exists" : join(folder, name));
  }
  await click(await button("Save"));
  expect(await chosen).toBe(join(folder, "New <one>", "a.txt"));
  expect(existsSync(join(folder, "New <one>"))).toBe(true);
});

test("a file whose name is not UTF-8 gets a message that says so", async () => {
  const folder = temporaryFolder();
  writeFileSync(Buffer.from(`${folder}/caf\xe9.txt`, "latin1"), "");
  void openFile(newWindow(), { folder });
  await click(await option(/^caf/));
  await click(await button("Open"));
  await screen.findByText(/Its name is not UTF-8, so rename it first: caf/);
});
