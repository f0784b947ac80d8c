// Programs in which EFL alone would damage the C heap, under checks that make glibc abort there.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { printing, runScript, temporaryFolder } from "../support/process";

const { HEAP_CHECKS } = require("../fuzz/run");

function outcomeOf(program: string) {
  const script = `
    const { waitFor } = require("node-efl/testing");
    const { app, Efl } = require("node-efl");
    const win = new Efl.Ui.Win(app, { size: { w: 200, h: 200 } });
    (async () => { ${program} })().finally(() => win.delete());
  `;
  return runScript(script, { env: HEAP_CHECKS });
}

test("a textbox takes new markup while its text is selected", async () => {
  const outcome = await outcomeOf(`
    const textbox = (win.content = new Efl.Ui.Textbox(win, { multiline: true }));
    for (let words = 1; words <= 200; words++) {
      textbox.markup = "word ".repeat(words);
      textbox.allSelect();
      await new Promise(setImmediate);
      textbox.markup = "short";
    }
    console.log(textbox.text);
  `);
  expect(outcome).toEqual(printing("short\n"));
});

test("a textbox pastes many times without a display server", async () => {
  const outcome = await outcomeOf(`
    const textbox = (win.content = new Efl.Ui.Textbox(win, { text: "x" }));
    textbox.allSelect();
    textbox.selectionCut();
    for (let count = 1; count <= 300; count++) {
      textbox.selectionPaste();
      while (textbox.text.length < count) await new Promise(setImmediate);
    }
    console.log(textbox.text === "x".repeat(300));
  `);
  expect(outcome).toEqual(printing("true\n"));
});

test("a theme's script reads 0 for what its message lacks", async () => {
  const folder = temporaryFolder({
    "greedy.edc": `collections { group { "greedy"; script {
      public message(Msg_Type:type, id, ...) {
        new text[8], sum = 0;
        for (new i = 3; i < 100000; i += 97) sum += getarg(i) + getsarg(i, text, 8);
        send_message(MSG_INT, id, getarg(2) + sum);
      }
    } parts { rect { "plate"; } } } }`,
  });
  const file = join(folder, "greedy.edj");
  execFileSync("edje_cc", [join(folder, "greedy.edc"), file]);
  const outcome = await outcomeOf(`
    const layout = new Efl.Ui.Layout(win, { file: ${JSON.stringify(file)}, key: "greedy" });
    let answer = null;
    layout.messageCallbackAdd((id, message) => (answer = message));
    layout.messageSend(1, 7);
    console.log(await waitFor(() => answer));
  `);
  expect(outcome).toEqual(printing("7\n"));
});
