// A to-do list. Usage: node todo.js [file.json]
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { app, Efl } from "node-efl";

interface Task {
  text: string;
  done: boolean;
}

const dataFolder = process.env.XDG_DATA_HOME ?? join(homedir(), ".local", "share");
const file = process.argv[2] ?? join(dataFolder, "node-efl", "todo.json");

const FIRST_TASKS: Task[] = [
  { text: "Install node-efl", done: true },
  { text: "Tick off a task", done: false },
  { text: "Add one of your own", done: false },
];

function isTask(value: unknown): value is Task {
  if (typeof value !== "object" || value === null) return false;
  const hasText = "text" in value && typeof value.text === "string";
  return hasText && "done" in value && typeof value.done === "boolean";
}

async function load(): Promise<Task[]> {
  try {
    const saved: unknown = JSON.parse(await readFile(file, "utf8"));
    if (Array.isArray(saved) && saved.every(isTask)) return saved;
    throw new Error("it is not a list of tasks");
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return FIRST_TASKS;
    throw new Error(`Cannot read ${file}`, { cause: error });
  }
}

/** Renames a finished copy into place, so that a crash never leaves half a list. */
async function save(tasks: Task[]): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.new`, JSON.stringify(tasks, null, 2));
  await rename(`${file}.new`, file);
}

function show(tasks: Task[]): void {
  const { Horizontal } = Efl.Ui.LayoutOrientation;
  const wide = { x: 1, y: 0 };
  const narrow = { x: 0, y: 0 };

  const win = new Efl.Ui.Win(app, { text: "To do", size: { w: 380, h: 420 } });
  const page = new Efl.Ui.Box(win, {
    contentPadding: { padHoriz: 0, padVert: 10 },
    hintMargin: { l: 12, r: 12, t: 12, b: 12 },
  });
  const newRow = (): Efl.Ui.Box =>
    new Efl.Ui.Box(page, {
      orientation: Horizontal,
      contentPadding: { padHoriz: 8, padVert: 0 },
      hintWeight: wide,
    });

  const header = newRow();
  const field = new Efl.Ui.Box(header, { hintWeight: wide });
  field.part("background").color = { r: 40, g: 40, b: 40, a: 255 };
  const input = new Efl.Ui.Textbox(field, {
    name: "input",
    multiline: false,
    scrollable: true,
    hintFill: { x: true, y: false },
    hintMargin: { l: 6, r: 6, t: 0, b: 0 },
  });
  input.part("efl.text_guide").text = "What needs doing?";
  const add = new Efl.Ui.Button(header, {
    text: "Add",
    hintWeight: narrow,
    hintSizeMin: { w: 70, h: 30 },
  });
  field.pack(input);
  header.children = [field, add];

  const scroller = new Efl.Ui.Scroller(page);
  const list = new Efl.Ui.Box(scroller, {
    contentAlign: { alignHoriz: 0, alignVert: 0 },
    contentPadding: { padHoriz: 0, padVert: 6 },
  });
  scroller.content = list;

  const footer = newRow();
  const status = new Efl.Ui.Textbox(footer, { name: "status", editable: false, hintWeight: wide });
  const clear = new Efl.Ui.Button(footer, {
    text: "Clear done",
    hintWeight: narrow,
    hintSizeMin: { w: 110, h: 30 },
  });
  footer.children = [status, clear];

  page.children = [header, scroller, footer];
  win.content = page;

  let saving = Promise.resolve();

  function summarize(): void {
    const left = tasks.filter(({ done }) => !done).length;
    status.text = `${left} of ${tasks.length} left`;
    clear.disabled = left === tasks.length;
  }

  function changed(): void {
    summarize();
    saving = saving
      .then(() => save(tasks))
      .catch((error: unknown) => {
        if (status.deleted) throw error;
        status.text = `Not saved: ${String(error)}`;
      });
  }

  function addRow(task: Task): void {
    const row = new Efl.Ui.Check(list, { text: task.text, selected: task.done, hintWeight: wide });
    row.on("selected,changed", (selected) => {
      task.done = selected;
      changed();
    });
    list.pack(row);
  }

  function addTask(): void {
    const task = { text: input.text.trim(), done: false };
    if (task.text === "") return;
    input.text = "";
    tasks.push(task);
    addRow(task);
    changed();
  }

  add.on("clicked", addTask);
  input.on("key,down", ({ keyName }) => {
    if (keyName === "Return" || keyName === "KP_Enter") addTask();
  });
  clear.on("clicked", () => {
    tasks = tasks.filter(({ done }) => !done);
    delete list.children;
    tasks.forEach(addRow);
    changed();
  });

  tasks.forEach(addRow);
  summarize();
  Efl.Ui.Focus.Util.focus(input);
}

load().then(show, (error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
