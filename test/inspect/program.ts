import { app, appearance, Efl, Eina } from "node-efl";
import { drawn } from "node-efl/testing";
import { Column, Label, Row } from "node-efl/widgets";

/** A small program to inspect. */
export async function program() {
  const win = new Efl.Ui.Win(app, { text: "Notes", size: { w: 400, h: 200 } });
  const label = new Label(win, { text: "Ready", name: "status" });
  const save = new Efl.Ui.Button(win, { text: "Save", hintSizeMin: { w: 250, h: 0 } });
  const quit = new Efl.Ui.Button(win, { text: "Quit", hintSizeMin: { w: 100, h: 60 } });
  const row = new Row(win, { gap: 8, children: [save, quit] });
  const column = (win.content = new Column(win, { padding: 10, children: [label, row] }));
  await drawn();
  return { win, column, row, label, save, quit };
}

/** Gives each test the light look, and fails one in which EFL logs an error. */
export function setUp(): void {
  const logged: string[] = [];
  const record = ({ level, message }: any) => /error|critical/.test(level) && logged.push(message);
  beforeAll(() => {
    appearance.mode = "light";
    Eina.log.on("message", record);
  });
  afterEach(() => expect(logged.splice(0)).toEqual([]));
}
