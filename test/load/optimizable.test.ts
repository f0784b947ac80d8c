import { output } from "../support/process";

// Asked for at once, so that no timing is involved.
const PROGRAM = `
  const { app, Efl } = require("node-efl");
  const win = new Efl.Ui.Win(app);
  const { Rectangle } = Efl.Canvas;
  const { Button } = Efl.Ui;
  const makers = [() => new Rectangle(win), () => new Button(win)];
  console.log(makers.map((make) => {
    %PrepareFunctionForOptimization(make);
    for (let i = 0; i < 5; i++) make();
    %OptimizeFunctionOnNextCall(make);
    make();
    return %ActiveTierIsTurbofan(make) && %HasFastProperties(make().constructor);
  }).join());
  win.delete();`;

test("V8 can optimize a function that makes objects", async () => {
  const args = ["--allow-natives-syntax", "-e", PROGRAM];
  expect(await output(process.execPath, args)).toBe("true,true\n");
});
