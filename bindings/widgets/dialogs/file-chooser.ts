import { promises as fs } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { Efl } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { scaleOf } from "../../efl/appearance/native";
import { framed, line, tight, type Dialog } from "./dialog";
import { fileSizeText, kindOf, listFolder, type Entry } from "./folder";
import { confirm, prompt } from "./messages";
import { listPlaces, type Place } from "./places";

export interface ChooserSettings {
  mode: "file" | "files" | "save" | "folder";
  folder: string;
  name: string;
  /** Lower-case endings such as ".txt". None lets every file through. */
  endings: string[];
  showHidden: boolean;
  ok: string;
  cancel: string;
}

const PLACES_WIDTH = 140;
const NARROWEST_WITH_PLACES = 520;

function checkNameable({ name, isNameable }: Entry): void {
  if (!isNameable) throw new Error(`Its name is not UTF-8, so rename it first: ${name}`);
}

/** The inside of a file dialog. Its field takes a name or a path, and the list fills the field. */
export class FileChooser {
  readonly field: Efl.Ui.Textbox;
  readonly #location: Desktop.Label;
  readonly #list: Desktop.List;
  readonly #problem: Desktop.Label;
  #folder: string;
  #entries: Entry[] = [];
  /** Sizes are read only for the files that come into view, since a folder may hold very many. */
  readonly #sizes = new WeakMap<Entry, string>();
  #places: Place[] = [];
  readonly #placeList: Desktop.List;
  /** Steps run one after another, so that keys typed ahead apply to the folder they were meant for. */
  #steps = Promise.resolve();

  constructor(
    private readonly dialog: Dialog<string[]>,
    private readonly settings: ChooserSettings,
  ) {
    const overflow = Desktop.LabelOverflow.Ellipsis;
    this.#folder = settings.folder;
    dialog.resize(680, 420);

    const top = dialog.addRow();
    const toolbar = new Desktop.Toolbar(top, {
      ...tight,
      hintSizeMin: { w: Math.round(68 * scaleOf(top)), h: 0 },
    });
    const goTo = (folder: () => string) => () => this.#step(() => this.#enter(folder()));
    const up = goTo(() => dirname(this.#folder));
    new Desktop.ToolbarItem(toolbar, {
      icon: "go-up",
      tooltip: "Up",
      shortcut: "Alt+Up",
      action: up,
    });
    new Desktop.ToolbarItem(toolbar, { icon: "go-home", tooltip: "Home", action: goTo(homedir) });
    this.#location = new Desktop.Label(top, { overflow, hintFill: { x: true, y: false } });
    top.children = [toolbar, this.#location];
    if (settings.mode === "save" || settings.mode === "folder") {
      dialog.addButton(top, "New folder", () => this.#step(() => this.#makeFolder()));
    }

    const middle = dialog.addRow();
    middle.hintWeight = { x: 1, y: 1 };
    this.#placeList = this.#addPlaces(middle);
    this.#list = new Desktop.List(middle, {
      i18nName: "Files",
      multiple: settings.mode === "files",
      row: (index) => this.#rowOf(this.#entries[index]),
    });
    middle.pack(framed(this.#list, 3));
    this.#list.on("selection,changed", () => this.#showSelection());
    this.#list.on("activated", (index) => {
      const entry = this.#entries[index];
      const path = join(this.#folder, entry.name);
      this.#step(() => {
        checkNameable(entry);
        return entry.isFolder && this.#selected().length < 2 ? this.#enter(path) : this.#accept();
      });
    });

    this.field = dialog.addField(settings.name);
    this.field.i18nName = "Name";
    this.field.allSelect();
    this.field.on("changed,user", () => (this.#list.selectedIndex = -1));

    const bottom = dialog.addRow();
    this.#problem = new Desktop.Label(bottom, {
      role: Efl.Access.Role.Alert,
      textColor: "danger",
      ...line,
      overflow,
      hintFill: { x: true, y: false },
    });
    bottom.pack(this.#problem);
    const accept = () => this.#step(() => this.#accept());
    // Enter on a row has been dealt with as its activation.
    dialog.accept = () => {
      if (!this.#placeList.focus && !(this.#list.focus && this.#list.selectedIndex >= 0)) accept();
    };
    dialog.addButton(bottom, settings.cancel, () => dialog.close(null));
    dialog.addButton(bottom, settings.ok, accept);

    this.#location.text = settings.folder;
    this.#step(() => this.#enter(settings.folder));
  }

  #addPlaces(row: Efl.Ui.Box): Desktop.List {
    const scale = scaleOf(row);
    const list = new Desktop.List(row, {
      i18nName: "Places",
      hintWeight: { x: 0, y: 1 },
      hintSizeMin: { w: Math.round(PLACES_WIDTH * scale), h: 0 },
      row: (index) => ({ text: this.#places[index].text, icon: this.#places[index].icon }),
    });
    if (this.dialog.window.size.w >= NARROWEST_WITH_PLACES * scale) row.pack(framed(list, 3));
    else list.visible = false;
    list.on("selection,changed", () => {
      const place = this.#places.at(list.selectedIndex)!;
      if (list.selectedIndex >= 0) this.#step(() => this.#enter(place.path));
    });
    this.#step(async () => {
      this.#places = await listPlaces();
      if (!list.deleted) list.count = this.#places.length;
    });
    return list;
  }

  #rowOf(entry: Entry): ReturnType<Desktop.RowSource> {
    const { name: text, isFolder } = entry;
    if (!isFolder && !this.#sizes.has(entry)) {
      this.#sizes.set(entry, "");
      void fileSizeText(join(this.#folder, text)).then((size) => {
        this.#sizes.set(entry, size);
        if (!this.dialog.closed) this.#list.refresh();
      });
    }
    return { text, icon: isFolder ? "folder" : "file", detail: this.#sizes.get(entry) };
  }

  async #makeFolder(): Promise<void> {
    const options = { title: "New folder", ok: "Create", signal: this.#whenClosed() };
    const name = (await prompt(this.dialog.popup, "Its name:", options))?.trim();
    if (!name) return;
    if (name.includes("/")) throw new Error("A folder's name cannot contain /");
    const path = join(this.#folder, name);
    if ((await kindOf(path)) === "file") throw new Error(`${name} already exists`);
    await fs.mkdir(path, { recursive: true });
    await this.#enter(path);
  }

  #whenClosed(): AbortSignal {
    const gone = new AbortController();
    this.dialog.popup.on("invalidate", () => gone.abort());
    return gone.signal;
  }

  #step(work: () => Promise<void>): void {
    this.#steps = this.#steps.then(async () => {
      try {
        if (!this.dialog.closed) await work();
      } catch (error) {
        if (!this.dialog.closed) this.#problem.text = (error as Error).message;
      }
    });
  }

  #offers({ name, isFolder }: Entry): boolean {
    const { mode, endings, showHidden } = this.settings;
    if (name.startsWith(".") && !showHidden) return false;
    if (isFolder || mode === "folder") return isFolder;
    return endings.length === 0 || endings.some((ending) => name.toLowerCase().endsWith(ending));
  }

  async #enter(folder: string): Promise<void> {
    const entries = await listFolder(folder);
    if (this.dialog.closed) return;
    if (this.settings.mode !== "save" && this.#list.selectedIndex >= 0) this.field.text = "";
    this.#folder = this.#location.text = folder;
    this.#entries = entries.filter((entry) => this.#offers(entry));
    this.#problem.text = "";
    this.#placeList.selectedIndex = this.#places.findIndex(({ path }) => path === folder);
    this.#list.selectedIndex = -1;
    this.#list.count = this.#entries.length;
    this.#list.scrollTo(0);
  }

  #selected(): Entry[] {
    return this.#list.selectedIndices.map((index) => this.#entries[index]);
  }

  #showSelection(): void {
    const selected = this.#selected();
    // A folder on the way to the right place must not replace the name to save under.
    if (this.settings.mode === "save" && selected[0]?.isFolder !== false) return;
    this.field.text = selected.length === 1 ? selected[0].name : "";
  }

  async #accept(): Promise<void> {
    const selected = this.#selected();
    selected.forEach(checkNameable);
    if (selected.length > 1) {
      const files = selected.filter((entry) => !entry.isFolder);
      if (files.length === 0) throw new Error("Select files, or one folder");
      return this.dialog.close(files.map(({ name }) => join(this.#folder, name)));
    }
    const typed = (this.field.text ?? "").replace(/^~(?=\/|$)/, homedir);
    const path = resolve(this.#folder, selected[0]?.name ?? typed);
    const kind = await kindOf(path);
    if (this.dialog.closed) return;

    const { mode } = this.settings;
    if (kind === "folder" && mode !== "folder") {
      if (selected.length === 0) this.field.text = "";
      return this.#enter(path);
    }
    if (mode === "save") {
      if (await this.#maySave(path, kind === "file")) this.dialog.close([path]);
      return;
    }
    const wanted = mode === "folder" ? "folder" : "file";
    if (kind !== wanted) throw new Error(`No such ${wanted}: ${typed}`);
    this.dialog.close([path]);
  }

  async #maySave(path: string, exists: boolean): Promise<boolean> {
    if (!exists) {
      if ((await kindOf(dirname(path))) === "folder") return true;
      throw new Error(`No such folder: ${dirname(path)}`);
    }
    const options = { title: "Replace the file?", ok: "Replace", signal: this.#whenClosed() };
    return confirm(this.dialog.popup, `${path} already exists.`, options);
  }
}
