import { output, printing, runScript } from "../support/process";
import { bindFunctionsLocally, bindLazily, relinkedEfl } from "./relink";

// The ellipsis never ends unless Evas's calls of its own functions reach the guards.
const PROGRAM = `
  const { app, Efl } = require("node-efl");
  const win = new Efl.Ui.Win(app);
  class Tidy extends Efl.Ui.Box {
    packClear() { console.log("cleared"); return super.packClear(); }
  }
  const box = (win.content = new Tidy(win));
  box.pack(new Efl.Ui.Button(box, { text: "a & b" }));
  console.log(box.packContentGet(0).text);
  box.packClear();

  const block = new Efl.Canvas.Textblock(win, { multiline: true, text: "مرحبا مرحبا" });
  block.styleApply("font=Sans font_size=12 wrap=word ellipsis=0");
  for (let w = 0; w < 40; w++) (block.size = { w, h: 100 }), block.sizeFormatted;

  console.log(fs.readFileSync("/proc/self/maps", "utf8").includes(process.env.LD_LIBRARY_PATH));
  win.delete();
`;

(process.arch === "x64" ? describe : describe.skip).each([
  { flags: "-Bsymbolic-functions, as on Ubuntu", change: bindFunctionsLocally },
  { flags: "lazy binding, as when it is built from source", change: bindLazily },
])("on an EFL that is linked with $flags", ({ change }) => {
  let env: Record<string, string>;
  beforeAll(() => void (env = { LD_LIBRARY_PATH: relinkedEfl(change) }), 120_000);

  test("widgets, subclasses and guards work", async () => {
    const outcome = await runScript(PROGRAM, { env, timeout: 10_000 });
    expect(outcome).toEqual(printing("a & b\ncleared\ntrue\n"));
  });

  test("random sequences hold", async () => {
    const args = ["test/fuzz/run.js", "--from", "1", "--count", "50"];
    const summary = await output(process.execPath, args, { env, timeout: 110_000 });
    expect(summary).toMatch(/^50 seeds .* 0 failures$/m);
  }, 120_000);
});
