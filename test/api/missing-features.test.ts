import { join } from "node:path";
import { app, Efl } from "node-efl";
import { temporaryFolder } from "../support/process";

const folder = temporaryFolder({
  "a.json": '{"v":"5.1.1","fr":30,"ip":0,"op":30,"w":100,"h":100,"layers":[]}',
  "a.svg": '<svg width="10" height="10"><rect width="5" height="5"/></svg>',
});

function problemWith(Class: any, name: string): string | null {
  using win = new Efl.Ui.Win(app);
  try {
    new Class(win, { file: join(folder, name) });
    return null;
  } catch (error: any) {
    return error.message;
  }
}

test("a Lottie file loads, or the error says that EFL lacks Lottie", () => {
  const problems = [Efl.Ui.VgAnimation, Efl.Canvas.Vg.Object].map((c) => problemWith(c, "a.json"));
  const lacking = expect.stringMatching(/a.json: this EFL was built without Lottie support$/);
  expect([
    [null, null],
    [lacking, lacking],
  ]).toContainEqual(problems);
});

test("a still drawing and a missing file are not blamed on that", () => {
  expect(problemWith(Efl.Ui.VgAnimation, "a.svg")).toMatch(/a.svg: it holds no animation$/);
  expect(problemWith(Efl.Ui.VgAnimation, "none.json")).toMatch(/No such file.*none.json$/);
});
