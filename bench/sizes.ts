/** Measures whether time grows in proportion, at ten times a usual size. */
import { once } from "node:events";
import { app, Efl } from "node-efl";
import { interleave, SHORT, timeRow, type Row } from "./measure";

const LINE = "The quick brown fox jumps over the lazy dog again\n";

/** Prepares a window, and gives the work to time. */
type Scene = (win: Efl.Ui.Win, count: number) => () => void;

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

function editorIn(win: Efl.Ui.Win): Efl.Ui.Textbox {
  const wrap = Efl.TextFormatWrap.Mixed;
  const editor = new Efl.Ui.Textbox(win, { multiline: true, scrollable: true, wrap });
  win.content = editor;
  return editor;
}

function boxIn(win: Efl.Ui.Win): Efl.Ui.Box {
  const scroller = (win.content = new Efl.Ui.Scroller(win));
  const box = new Efl.Ui.Box(scroller);
  scroller.content = box;
  return box;
}

function fill(box: Efl.Ui.Box, count: number): Efl.Ui.Box {
  for (let i = 0; i < count; i++) box.pack(new Efl.Ui.Button(box));
  return box;
}

const settingText: Scene = (win, lines) => {
  const editor = editorIn(win);
  return () => (editor.text = LINE.repeat(lines));
};

const appending: Scene = (win, lines) => {
  const { mainCursor } = editorIn(win);
  return () => {
    for (let i = 0; i < lines; i++) mainCursor.textInsert(LINE);
  };
};

const filling: Scene = (win, count) => {
  const box = boxIn(win);
  return () => fill(box, count);
};

const clearing: Scene = (win, count) => {
  const box = fill(boxIn(win), count);
  return () => box.packClear();
};

const deletingWindow: Scene = (win, count) => {
  fill(boxIn(win), count);
  return () => win.delete();
};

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
  return [
    await growth("set a Textbox's text of 10 MB", settingText, 200_000),
    await growth("append 20,000 lines one by one", appending, 20_000),
    await growth("fill a shown box with 10,000 buttons", filling, 10_000),
    timeRow("clear that box, against deleting its window", 1.25, cleared, deleted),
  ];
}
