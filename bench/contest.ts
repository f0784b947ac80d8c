/** Runs a loop of the binding beside the same one in C (work.c), in this one process. */
import { setImmediate as nextTurn } from "node:timers/promises";
import koffi from "koffi";
import { app, Efl } from "node-efl";
import {
  compile,
  interleave,
  medianRatio,
  milliseconds,
  SHORT,
  timeRow,
  type Row,
} from "./measure";

type Loop = (count: number) => void;

export interface Contest {
  work: string;
  target: number;
  /** How many operations make one round. */
  count: number;
  c: Loop;
  ours: Loop;
  koffi?: Loop;
}

export const ROUNDS = 41;

export const library = koffi.load(compile("work", "-shared", "-fPIC"));
const find = library.func("void *find(const char *name)");

let named = 0;

/** The C pointer of a wrapper's object. */
export function pointerOf(object: Efl.Object): unknown {
  object.name = `object${named++}`;
  return find(object.name);
}

const prepareWork = library.func("void prepare_work(void *work, void *object, int count)");
const starter = new Efl.Io.Buffer(app);
library.func("void start_work_on_event(void *starter)")(pointerOf(starter));

/** A function of work.c, on this object. */
export function inC(name: string, object: unknown): Loop {
  const work = library.symbol(name, "void *");
  return (count) => {
    prepareWork(work, object, count);
    starter.emit("reallocated");
  };
}

export function newWindow(): Efl.Ui.Win {
  return new Efl.Ui.Win(app, { size: { w: 800, h: 600 } });
}

async function run({ work, target, count, c, ours, koffi: other }: Contest): Promise<Row> {
  const loops = [ours, c, ...(other ? [other] : [])];
  const timers = loops.map((loop) => async () => {
    // A turn of the loop lets EFL free what the last round deleted.
    await nextTurn();
    return milliseconds(() => loop(count)) / count;
  });
  // Until V8 has optimized the loops.
  await interleave(ROUNDS, timers);
  const [ourTimes, cTimes, koffiTimes] = await interleave(ROUNDS, timers);
  const row = timeRow(work, target, ourTimes, cTimes);
  return other ? { ...row, koffi: medianRatio(koffiTimes, ourTimes) } : row;
}

/** Gives each group of contests a window for the binding, and the pointer of another for C. */
export async function runInWindows(
  groups: ((win: Efl.Ui.Win, cWin: unknown) => Contest | Contest[])[],
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const prepare of groups) {
    using win = newWindow();
    using other = newWindow();
    const cWin = pointerOf(other);
    await app.timeout(SHORT ? 0 : 0.1);
    for (const contest of [prepare(win, cWin)].flat()) rows.push(await run(contest));
  }
  return rows;
}
