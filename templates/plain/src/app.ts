import { fileURLToPath } from "node:url";
import { app, Efl } from "node-efl";
import { Column, Label, Row, TextField } from "node-efl/widgets";

const icon = fileURLToPath(new URL("../assets/icon.png", import.meta.url));

export function openApp(): Efl.Ui.Win {
  const win = new Efl.Ui.Win(app, { text: "{{title}}", size: { w: 420, h: 320 } });
  const logo = new Efl.Ui.Image(win, { file: icon, hintSizeMin: { w: 72, h: 72 } });
  const greeting = new Label(win, { text: "Hello!", fontSize: 22, fontWeight: "bold" });
  const hint = new Label(win, { text: "Edit src/app.ts and save it.", textColor: "muted" });
  const name = new TextField(win, { placeholder: "Your name", grow: 1, autoFocus: true });
  const button = new Efl.Ui.Button(win, { text: "Greet", primary: true });

  function greet(): void {
    greeting.text = name.text.trim() ? `Hello, ${name.text.trim()}!` : "Hello!";
  }
  name.on("submitted", greet);
  button.on("clicked", greet);

  win.content = new Column(win, {
    padding: 20,
    gap: 16,
    children: [
      new Column(win, {
        grow: 1,
        gap: 8,
        padding: 16,
        align: "center",
        justify: "center",
        background: "card",
        border: true,
        radius: 12,
        children: [logo, greeting, hint],
      }),
      new Row(win, { gap: 8, children: [name, button] }),
    ],
  });
  return win;
}
