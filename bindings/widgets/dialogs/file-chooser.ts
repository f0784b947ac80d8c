import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Efl } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { type Dialog, line, sunk, tight } from "./dialog";
import { type Entry, kindOf, listFolder } from "./folder";
import { confirm } from "./messages";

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

/** The inside of a file dialog. Its field takes a name or a path, and the list fills the field. */
export class FileChooser {
  readonly field: Efl.Ui.Textbox;
  readonly #location: Desktop.Label;
  readonly #list: Desktop.List;
  readonly #problem: Desktop.Label;
  #folder: string;
  #entries: Entry[] = [];
  /** Steps run one after another, so that keys typed ahead apply to the folder they were meant for. */
  #steps = Promise.resolve();

  constructor(
    private readonly dialog: Dialog<string[]>,
    private readonly settings: ChooserSettings,
  ) {
    const { body } = dialog;
    const overflow = Desktop.LabelOverflow.Ellipsis;
    this.#folder = settings.folder;
    dialog.resize(560, 420);

    const top = dialog.addRow();
    const toolbar = new Desktop.Toolbar(top, { ...tight, hintSizeMin: { w: 64, h: 0 } });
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

    this.#list = new Desktop.List(body, {
      multiple: settings.mode === "files",
      row: (index) => {
        const { name, isFolder } = this.#entries[index];
        return { text: name, icon: isFolder ? "folder" : "file" };
      },
    });
    body.pack(sunk(this.#list, 3));
    this.#list.on("selection,changed", () => this.#showSelection());
    this.#list.on("activated", (index) => {
      const { name, isFolder } = this.#entries[index];
      const path = join(this.#folder, name);
      this.#step(() =>
        isFolder && this.#selected().length < 2 ? this.#enter(path) : this.#accept(),
      );
    });

    this.field = dialog.addField(settings.name);
    this.field.allSelect();
    this.field.on("changed,user", () => (this.#list.selectedIndex = -1));

    const bottom = dialog.addRow();
    this.#problem = new Desktop.Label(bottom, {
      ...line,
      overflow,
      hintFill: { x: true, y: false },
    });
    bottom.pack(this.#problem);
    const accept = () => this.#step(() => this.#accept());
    // Enter on a row has been dealt with as its activation.
    dialog.accept = () => void ((this.#list.focus && this.#list.selectedIndex >= 0) || accept());
    dialog.addButton(bottom, settings.cancel, () => dialog.close(null));
    dialog.addButton(bottom, settings.ok, accept);

    this.#location.text = settings.folder;
    this.#step(() => this.#enter(settings.folder));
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
    const { popup } = this.dialog;
    const gone = new AbortController();
    popup.on("invalidate", () => gone.abort());
    const options = { title: "Replace the file?", ok: "Replace", signal: gone.signal };
    return confirm(popup, `${path} already exists.`, options);
  }
}
