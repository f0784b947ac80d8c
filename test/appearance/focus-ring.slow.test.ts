// On X, because an Efl.Ui.Win that is drawn in memory shows no ring with any theme.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { colorsIn } from "../support/pixels";
import { eventually, startScript, temporaryFolder } from "../support/process";

jest.setTimeout(120_000);

const [PADDING, ROW_HEIGHT] = [20, 40];
const NAMES = ["button", "primary", "field"];
const middleOf = (row: number) => PADDING + row * (ROW_HEIGHT + PADDING) + ROW_HEIGHT / 2;

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

test.each([
  ["Efl.Ui.Win", "light", "text"],
  ["Elm.Win", "dark", "title"],
])("in an %s with the %s look, a ring follows Tab until a click", async (Win, mode, titleKey) => {
  const program = startScript(
    `import { app, appearance, Efl } from "node-efl";
     import { Elm } from "node-efl/legacy";
     import { Column, TextField } from "node-efl/widgets";
     appearance.mode = "${mode}";
     const win = new ${Win}(app, { ${titleKey}: "Ring ${mode}", size: { w: 240, h: 200 } });
     const children = [
       new Efl.Ui.Button(win, { autoFocus: true }),
       new Efl.Ui.Button(win, { primary: true }),
       new TextField(win),
     ];
     for (const child of children) child.hintSizeMin = { w: 0, h: ${ROW_HEIGHT} };
     win.content = new Column(win, { padding: ${PADDING}, gap: ${PADDING}, children });
     children[0].once("focus,changed", () => console.log("focused"));`,
    { env: desktop.env, timeout: 100_000 },
  );
  try {
    const window = await desktop.window(`Ring ${mode}`);
    await program.printed("focused");
    const png = join(temporaryFolder(), "ring.png");
    const expectRingAround = (names: string[]) =>
      eventually(async () => {
        await desktop.screenshot(window, png);
        const colorAt = colorsIn(readFileSync(png));
        // The window is grey, and the ring, just outside a widget, has the accent's blue.
        const ringed = NAMES.filter((_, row) => {
          const [red, , blue] = Buffer.from(colorAt(PADDING - 2, middleOf(row)), "hex");
          return blue - red > 60;
        });
        expect(ringed).toEqual(names);
      });

    await desktop.xdotool("key", "Tab");
    await expectRingAround(["primary"]);
    await desktop.xdotool("key", "Tab");
    await expectRingAround(["field"]);
    await desktop.click(window, 120, middleOf(0));
    await expectRingAround([]);
  } finally {
    program.child.kill();
    await program.outcome;
  }
});
