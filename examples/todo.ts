// A to-do list. Usage: node todo.js [file.json]
import { app, appearance, Efl } from "node-efl";
import { Column, Label, Row, TextField } from "node-efl/widgets";
import { load, save, type Task } from "./tasks";

function show(tasks: Task[]): void {
  const win = new Efl.Ui.Win(app, { text: "To do", size: { w: 380, h: 420 } });
  const input = new TextField(win, { placeholder: "What needs doing?", grow: 1, autoFocus: true });
  const add = new Efl.Ui.Button(win, { text: "Add", primary: true });
  const list = new Column(win, { padding: 8, background: "card", border: true, radius: 10 });
  const status = new Label(win, { textColor: "muted", grow: 1 });
  const clear = new Efl.Ui.Button(win, { text: "Clear done" });
  win.content = new Column(win, {
    gap: 12,
    padding: 12,
    children: [
      new Row(win, { gap: 8, children: [input, add] }),
      new Efl.Ui.Scroller(win, { content: list, grow: 1 }),
      new Row(win, { gap: 8, children: [status, clear] }),
    ],
  });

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
    const row = new Efl.Ui.Check(list, { text: task.text, selected: task.done });
    row.on("selected,changed", (selected) => {
      task.done = selected;
      changed();
    });
    list.pack(row);
  }

  function addTask(): void {
    const task = { text: input.text.trim(), done: false };
    input.text = "";
    if (task.text === "") return;
    tasks.push(task);
    addRow(task);
    changed();
  }

  add.on("clicked", addTask);
  input.on("submitted", addTask);
  clear.on("clicked", () => {
    tasks = tasks.filter(({ done }) => !done);
    delete list.children;
    tasks.forEach(addRow);
    changed();
  });

  tasks.forEach(addRow);
  summarize();
}

appearance.mode = "system";
void load().then(show);
