// Each marked line must fail to compile, and every other line must compile.
import { on, once } from "node:events";
import { app, Efl, EflError } from "node-efl";

const win = new Efl.Ui.Win(app, { text: "Types", size: { w: 1, h: 1 } });
const box = new Efl.Ui.Box(win);
const button = new Efl.Ui.Button(box);

button.on("clicked", ({ button: which }, event) => (event.target.text = which.toFixed()));
// @ts-expect-error a misspelt event
button.on("clikced", () => {});
// @ts-expect-error another class's event
button.on("delete,request", () => {});
// @ts-expect-error a listener for the wrong payload
button.on("clicked", (payload: string) => payload);
button.emit("clicked", { button: 1, repeated: 0 });
// @ts-expect-error the wrong payload
button.emit("clicked", "left");
// @ts-expect-error no payload
button.emit("clicked");
win.emit("delete,request");

// @ts-expect-error a read-only property
button.finalized = false;
// @ts-expect-error a property with no deleter
delete button.text;
delete win.content;
delete box.children;
// @ts-expect-error the wrong type of value
button.text = 5;
// @ts-expect-error a protected member
button.themeApply();
// @ts-expect-error not an entity
box.pack(app);
// @ts-expect-error null would end the object
button.parent = null;

// @ts-expect-error a misspelt property
new Efl.Ui.Button(box, { txet: "" });
// @ts-expect-error the wrong parent
new Efl.Ui.Button(app);
// @ts-expect-error a required property is missing
new Efl.LoopTimer(app);
// @ts-expect-error an interface
new Efl.Text();

button.part("background").color = { r: 0, g: 0, b: 0, a: 0 };
button.part("efl.text", Efl.Text).text.trim();
// @ts-expect-error a misspelt part
button.part("backgrund");

for (const child of box) {
  if (child instanceof Efl.Text) child.text.trim();
  if (child instanceof Efl.Ui.Check) child.on("selected,changed", (selected) => !selected);
  // @ts-expect-error narrowing keeps the events typed
  if (child instanceof Efl.Ui.Check) child.on("selected,chagned", () => {});
}

export async function waits(signal: AbortSignal): Promise<void> {
  await once(button, "clicked");
  for await (const args of on(button, "clicked", { signal })) console.log(args);
  await app
    .timeout(1, { signal })
    .catch((error: unknown) => error instanceof EflError && error.code);
  using buffer = new Efl.Io.Buffer(null);
  console.log(buffer.deleted);
}

export class Editor extends Efl.Ui.Box<{ saved: string }> {
  static override events = ["saved"];

  save(): void {
    this.emit("saved", "notes.txt");
    // @ts-expect-error the wrong payload for an own event
    this.emit("saved", 5);
    this.on("content,added", (child) => child.visible);
  }
}
win.content = new Editor(win).on("saved", (file) => file.trim());
