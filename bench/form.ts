import { Efl } from "node-efl";

export const FORM_ROWS = 50;

/** 200 widgets, as in form.h. */
export function addForm(win: Efl.Ui.Win): void {
  const box = new Efl.Ui.Box(win);
  for (let row = 0; row < FORM_ROWS; row++) {
    box.pack(new Efl.Ui.Button(box, { text: "Apply" }));
    box.pack(new Efl.Ui.Check(box, { text: "Enabled" }));
    box.pack(new Efl.Ui.Textbox(box, { text: "Value" }));
    box.pack(new Efl.Ui.Slider(box));
  }
  box.size = { w: 800, h: 600 };
}
