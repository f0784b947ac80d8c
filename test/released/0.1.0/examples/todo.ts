// A to-do list. Usage: node todo.js [file.json]
import { app, Efl } from "node-efl";
import { load, save, type Task } from "./tasks";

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

  function summarize(): void {
    const left = tasks.filter(({ done }) => !done).length;
    status.text = `${left} of ${tasks.length} left`;
    clear.disabled = left === tasks.length;
  }

  function changed(): void {
    summarize();
    save(tasks).catch((error: unknown) => {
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
