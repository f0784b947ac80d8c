import { readdirSync } from "node:fs";
import { printing, runScript, ROOT, temporaryFolder } from "../support/process";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20">
  <rect width="30" height="20" fill="#ff0000"/></svg>`;

// Evas hands these files to a helper program, through the shell.
test.each(["a;touch ran;.svg", "a\ntouch ran\n.svg", "a>ran.svg", "x<y\tz?/a.svg"])(
  "the picture %j is drawn, and its name is no command",
  async (name) => {
    const cwd = temporaryFolder({ [name]: SVG });
    const TMPDIR = temporaryFolder();
    const script = `const { app, Efl } = require(${JSON.stringify(ROOT)});
      const { screenshot } = require(${JSON.stringify(require.resolve("node-efl/testing"))});
      const { PNG } = require(${JSON.stringify(require.resolve("pngjs"))});
      const win = new Efl.Ui.Win(app, { size: { w: 30, h: 20 } });
      win.content = new Efl.Ui.Image(win, { file: ${JSON.stringify(name)} });
      screenshot(win).then((png) => {
        const { data, width } = PNG.sync.read(png);
        const middle = 4 * (10 * width + 15);
        console.log(win.content.imageSize, [...data.subarray(middle, middle + 3)]);
        win.delete();
      });`;
    expect(await runScript(script, { cwd, env: { TMPDIR } })).toEqual(
      printing("{ w: 30, h: 20 } [ 255, 0, 0 ]\n"),
    );
    expect([readdirSync(cwd), readdirSync(TMPDIR)]).toEqual([[name.split("/")[0]], []]);
  },
);
