// A file browser. It takes the folder to start in, which is also the root of its tree.
import { lstatSync } from "node:fs";
import { lstat, mkdir, readdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { app, Efl } from "node-efl";
import {
  alert,
  Clipboard,
  confirm,
  ContextMenu,
  Label,
  LabelOverflow,
  List,
  MenuItem,
  prompt,
  Toolbar,
  ToolbarItem,
  Tree,
  type Row,
} from "node-efl/widgets";

interface Entry {
  name: string;
  isFolder: boolean;
}

const IMAGE = /\.(bmp|gif|jpe?g|png|svg|tiff?|webp)$/i;
const root = resolve(process.argv[2] ?? ".");
let folder = root;
let entries: Entry[] = [];

async function readFolder(path: string): Promise<Entry[]> {
  const found = (await readdir(path, { withFileTypes: true })).map((entry) => {
    const [name, isFolder] = [entry.name, entry.isDirectory()];
    return { name, isFolder, order: (isFolder ? "0" : "1") + name.toLowerCase() };
  });
  return found.sort((a, b) => (a.order < b.order ? -1 : 1));
}

function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 4);
  const unit = ["B", "kB", "MB", "GB", "TB"][power];
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${unit}`;
}

// The list asks only for rows in view, so only those files are looked at.
function describe(index: number): Row {
  const { name, isFolder } = entries[index];
  if (isFolder) return { text: name, icon: "folder" };
  const row = { text: name, icon: IMAGE.test(name) ? "insert-image" : "file" };
  try {
    return { ...row, detail: formatSize(lstatSync(join(folder, name)).size) };
  } catch {
    return row;
  }
}

const { Horizontal, Vertical } = Efl.Ui.LayoutOrientation;
const win = new Efl.Ui.Win(app, { size: { w: 900, h: 560 } });
const column = new Efl.Ui.Box(win);
const toolbar = new Toolbar(column);
const panes = new Efl.Ui.Panes(column, { orientation: Vertical, splitRatio: 0.24 });
const tree = new Tree(panes, {
  i18nName: "Folders",
  roots: [{ id: root, text: basename(root) || root, icon: "folder", expandable: true }],
});
const main = new Efl.Ui.Box(panes, { orientation: Horizontal });
const list = new List(main, { i18nName: "Files", multiple: true, row: describe });
const side = new Efl.Ui.Box(main, {
  hintWeight: { x: 0, y: 1 },
  hintSizeMin: { w: 240, h: 0 },
  hintMargin: { l: 8, r: 8, t: 8, b: 8 },
});
const preview = new Efl.Ui.Image(side);
const caption = new Label(side, { overflow: LabelOverflow.Wrap, textAlign: 0.5 });
const status = new Label(column, {
  overflow: LabelOverflow.Ellipsis,
  hintMargin: { l: 6, r: 6, t: 2, b: 2 },
});

side.children = [preview, caption];
main.children = [list, side];
panes.part("first").content = tree;
panes.part("second").content = main;
column.children = [toolbar, panes, status];
win.content = column;

const selectedPaths = () => list.selectedIndices.map((index) => join(folder, entries[index].name));

/** Makes a listener of work that can fail. */
function guarded<Args extends unknown[]>(work: (...args: Args) => Promise<unknown>) {
  return (...args: Args): void => {
    work(...args).catch(async (error: Error) => {
      if (!win.deleted) await alert(win, error.message, { title: "That did not work" });
    });
  };
}

function showSubfolders(parent: string, found: Entry[]): void {
  const nodes = found
    .filter((entry) => entry.isFolder)
    .map(({ name }) => ({ id: join(parent, name), text: name, icon: "folder", expandable: true }));
  tree.setChildren(parent, nodes);
}

function showSelection(): void {
  const count = list.selectedIndices.length;
  const name = count === 1 ? entries[list.selectedIndex].name : "";
  caption.text = count > 1 ? `${count.toLocaleString()} items selected` : name;
  preview.unload();
  if (IMAGE.test(name)) {
    try {
      preview.load(join(folder, name));
      const { w, h } = preview.imageSize;
      caption.text = `${name}\n${w} × ${h}`;
    } catch {
      caption.text = `${name}\nNo preview`;
    }
  }
  renameItem.disabled = count !== 1;
  copyItem.disabled = deleteItem.disabled = count === 0;
}

let latestVisit = 0;

async function visit(path: string, nameToSelect?: string): Promise<void> {
  const thisVisit = ++latestVisit;
  const found = await readFolder(path);
  if (thisVisit !== latestVisit || win.deleted) return;
  [folder, entries] = [path, found];
  list.count = entries.length;
  list.selectedIndex = entries.findIndex(({ name }) => name === nameToSelect);
  list.scrollTo(Math.max(list.selectedIndex, 0));
  showSelection();

  showSubfolders(path, found);
  tree.expand(path === root ? root : dirname(path));
  tree.selectedId = path;
  tree.scrollTo(path);
  upItem.disabled = path === root;
  status.text = `${path}: ${entries.length.toLocaleString()} items`;
  win.text = `${join(basename(root), relative(root, path))} - Files`;
}

/** Asks for the name of something new in this folder. */
async function askForPath(title: string, value: string): Promise<string | null> {
  const name = await prompt(win, "Name:", { title, value });
  if (!name || name === value) return null;
  if (name.includes("/")) throw new Error("A name cannot contain a slash.");
  const path = join(folder, name);
  if (await lstat(path).catch(() => null)) throw new Error(`${name} already exists.`);
  return path;
}

async function makeFolder(): Promise<void> {
  const path = await askForPath("New folder", "");
  if (path === null) return;
  await mkdir(path);
  await visit(folder, basename(path));
}

async function renameSelected(): Promise<void> {
  const [former] = selectedPaths();
  const path = await askForPath("Rename", basename(former));
  if (path === null) return;
  await rename(former, path);
  await visit(folder, basename(path));
}

async function deleteSelected(): Promise<void> {
  const paths = selectedPaths();
  const what = paths.length === 1 ? basename(paths[0]) : `${paths.length.toLocaleString()} items`;
  const options = { title: "Delete for good?", ok: "Delete" };
  if (!(await confirm(win, `${what} will not go to the trash.`, options))) return;
  try {
    for (const path of paths) await rm(path, { recursive: true });
  } finally {
    await visit(folder);
  }
}

const upItem = new ToolbarItem(toolbar, {
  text: "Up",
  icon: "go-up",
  shortcut: "Alt+Up",
  action: guarded(() => visit(dirname(folder), basename(folder))),
});
new ToolbarItem(toolbar, {
  text: "Reload",
  icon: "view-refresh",
  shortcut: "F5",
  action: guarded(() => visit(folder)),
});
const newFolder = { text: "New folder…", icon: "folder-new", action: guarded(makeFolder) };
new ToolbarItem(toolbar, newFolder);

const menu = new ContextMenu(list);
const copyItem = new MenuItem(menu, {
  text: "Copy path",
  icon: "edit-copy",
  shortcut: "Ctrl+C",
  action: () => Clipboard.writeText(win, selectedPaths().join("\n")),
});
const renameItem = new MenuItem(menu, {
  text: "Rename…",
  icon: "document-edit",
  shortcut: "F2",
  action: guarded(renameSelected),
});
const deleteItem = new MenuItem(menu, {
  text: "Delete…",
  icon: "edit-delete",
  shortcut: "Delete",
  action: guarded(deleteSelected),
});
new MenuItem(menu, { separator: true });
new MenuItem(menu, newFolder);

const go = guarded((path: string) => visit(path));
tree.on("selection,changed", go);
tree.on(
  "expanded",
  guarded(async (path: string) => showSubfolders(path, await readFolder(path))),
);
list.on("selection,changed", showSelection);
list.on("activated", (index) => {
  if (entries[index].isFolder) go(join(folder, entries[index].name));
});

Efl.Ui.Focus.Util.focus(list);
go(root);
