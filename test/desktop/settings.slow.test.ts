import { Desktop } from "../support/desktop";
import { output, printing, runScript, start } from "../support/process";
import { Program } from "../widgets/program";

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

async function setDpi(dpi: number) {
  const { child, outcome } = start("xrdb", ["-nocpp", "-load"], desktop);
  child.stdin!.end(`Xft.antialias: 1\nXft.dpi: ${dpi}\n`);
  expect(await outcome).toMatchObject({ status: 0 });
}

test.each([
  ["Xft.dpi", {}, "", "1.5"],
  ["ELM_SCALE before that", { ELM_SCALE: "1" }, "", "1"],
  ["the program's before both", { ELM_SCALE: "1" }, "appearance.scale = 3", "3"],
  ["nothing of X11's in memory", { ELM_DISPLAY: "buffer" }, "", "1"],
])("the scale follows %s", async (_, env, code, scale) => {
  await setDpi(144);
  const script = `const { appearance } = require("node-efl"); ${code}; console.log(appearance.currentScale)`;
  expect(await runScript(script, { env: { ...desktop.env, ...env } })).toEqual(
    printing(`${scale}\n`),
  );
});

test("two quick clicks are a double click only at one place", async () => {
  const program = new Program(desktop);
  try {
    await program.show(`add(Efl.Ui.Button).on("pointer,down", (at) => seen.push(at.doubleClick))`);
    // Of clicks that are a millisecond apart, as no hand makes them, one is sometimes lost.
    const clickAt = (x: number) =>
      `mousemove --window ${program.window} ${x} 50 click --delay 1 1 sleep 0.04`.split(" ");
    await desktop.xdotool(...[50, 300, 302].flatMap(clickAt));
    await program.reaches("seen", [false, false, true]);
  } finally {
    await program.stop();
  }
});

test("widgets follow a change of Xft.dpi, and app.id names each window", async () => {
  await setDpi(96);
  const program = new Program(desktop);
  try {
    await program.show(`
      app.id = "org.example.Named";
      appearance.on("changed", () => seen.push(appearance.currentScale));
      add(Column, { children: [(globalThis.field = new TextField(win))] });`);
    const { h } = await program.evaluate("field.size");
    await setDpi(192);
    await program.reaches("[seen, field.size.h]", [[2], 2 * h]);
    await program.evaluate("((appearance.scale = 1), (appearance.scale = null))");
    await program.reaches("[seen, field.size.h]", [[2, 1, 2], 2 * h]);

    const classOf = () => output("xprop", ["-id", program.window, "WM_CLASS"], desktop);
    expect(await classOf()).toContain('"org.example.Named", "org.example.Named"');
    await program.show("");
    expect(await classOf()).toContain('"org.example.Named", "org.example.Named"');
  } finally {
    await program.stop();
  }
  await program.endsCleanly();
});
