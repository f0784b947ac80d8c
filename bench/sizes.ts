/** Measures large pieces of work: against plain C, and whether time grows in proportion. */
import { once } from "node:events";
import { app, Efl } from "node-efl";
import { interleave, SHORT, timeRow, type Row } from "./measure";
import { againstPlainC } from "./programs";
import { appending, clearing, deletingWindow, filling, settingText, type Scene } from "./scenes";

/** Times the work and the frame that shows it. */
async function timeOf(scene: Scene, count: number): Promise<number> {
  const win = new Efl.Ui.Win(app, { size: { w: 720, h: 520 } });
  const work = scene(win, SHORT ? count / 100 : count);
  await once(win, "render,post");
  await app.idle();
  const started = performance.now();
  work();
  if (!win.deleted) await once(win, "render,post");
  await app.idle();
  const time = performance.now() - started;
  win.delete();
  return time;
}

/** The baseline is ten times the time of a tenth of the work. */
async function growth(work: string, scene: Scene, count: number): Promise<Row> {
  const tenths = async (): Promise<number> => 10 * (await timeOf(scene, count / 10));
  const [whole, inTenths] = await interleave(3, [() => timeOf(scene, count), tenths]);
  return timeRow(`${work}, against ten times a tenth`, 2, whole, inTenths);
}

export async function measureSizes(): Promise<Row[]> {
  const [cleared, deleted] = await interleave(
    3,
    [clearing, deletingWindow].map((scene) => () => timeOf(scene, 10_000)),
  );
  const [lines, buttons] = SHORT ? [60, 15] : [6000, 1500];
  return [
    timeRow(
      "set 6,000 lines of text, against plain C",
      0.1,
      ...(await againstPlainC(3, "text", lines)),
    ),
    timeRow(
      "clear 1,500 buttons, against plain C",
      0.1,
      ...(await againstPlainC(3, "clear", buttons)),
    ),
    await growth("set a Textbox's text of 10 MB", settingText, 200_000),
    await growth("append 20,000 lines one by one", appending, 20_000),
    await growth("fill a shown box with 10,000 buttons", filling, 10_000),
    timeRow("clear that box, against deleting its window", 1.25, cleared, deleted),
  ];
}
