/** Compares List and Elm.Genlist with a genlist in C, from the start of the process to the first rows. */
import { compile, frameRow, interleave, median, timeRow, type Row } from "./measure";
import { firstFrame, memoryOf, outputOf, script, timesOf } from "./programs";

const ROWS = "100000";

export async function measureList(): Promise<Row[]> {
  const genlist = compile("list");
  const commands = [
    script("list-window.js", ROWS),
    script("list-window.js", "1000000"),
    script("genlist-window.js", ROWS),
    script("empty.js"),
    [genlist, ROWS, "scroll"],
    [genlist, ROWS, "compress"],
  ];
  const [ours, million, legacy, node, ...modes] = await interleave(
    9,
    commands.map((command) => () => firstFrame(command)),
  );
  // C gets whichever of genlist's two modes is the better.
  const [cTimes] = modes.map(timesOf).sort((a, b) => median(a) - median(b));
  const cMemory = Math.min(...modes.map(memoryOf));
  const memory = memoryOf(ours) - memoryOf(node);
  const nodeAndC = timesOf(modes[0]).map((time, round) => time + node[round].time);
  const frame = Number(outputOf(script("list-window.js", ROWS, "scroll")));
  return [
    timeRow("`List`: start to the first of 100,000 rows", 1.5, timesOf(ours), cTimes),
    timeRow("`List`: 1,000,000 rows, against C's 100,000", 1.5, timesOf(million), cTimes),
    {
      work: "`List`: peak memory by then, less an empty Node's",
      ours: `${memory.toFixed(1)} MB`,
      baseline: `${cMemory.toFixed(1)} MB`,
      ratio: memory / cMemory,
      target: 1.25,
    },
    frameRow("`List`: CPU time of a frame that scrolls a page", 1, frame),
    timeRow(
      "`Elm.Genlist`: start to the first of 100,000 items, against empty Node + C",
      1.3,
      timesOf(legacy),
      nodeAndC,
    ),
  ];
}
