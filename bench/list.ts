/** Compares List with a genlist in C, from the start of the process to the first rows. */
import { compile, duration, interleave, median, timeRow, type Row } from "./measure";
import { firstFrame, memoryOf, outputOf, script, timesOf } from "./programs";

const ROWS = "100000";
const FRAME_AT_60_HZ = 1000 / 60;

function scrolling(): Row {
  const frame = Number(outputOf(script("list-window.js", ROWS, "scroll")));
  return {
    work: "CPU time of a frame that scrolls a whole page, against 60 Hz",
    ours: duration(frame),
    baseline: duration(FRAME_AT_60_HZ),
    ratio: frame / FRAME_AT_60_HZ,
    target: 1,
  };
}

export async function measureList(): Promise<Row[]> {
  const genlist = compile("list");
  const commands = [
    script("list-window.js", ROWS),
    script("list-window.js", "1000000"),
    script("empty.js"),
    [genlist, ROWS, "scroll"],
    [genlist, ROWS, "compress"],
  ];
  const [ours, million, node, ...modes] = await interleave(
    9,
    commands.map((command) => () => firstFrame(command)),
  );
  // C gets whichever of genlist's two modes is the better.
  const [cTimes] = modes.map(timesOf).sort((a, b) => median(a) - median(b));
  const cMemory = Math.min(...modes.map(memoryOf));
  const memory = memoryOf(ours) - memoryOf(node);
  return [
    timeRow("start to the first of 100,000 rows", 1.5, timesOf(ours), cTimes),
    timeRow("1,000,000 rows, against C's 100,000", 1.5, timesOf(million), cTimes),
    {
      work: "peak memory by then, less an empty Node's",
      ours: `${memory.toFixed(1)} MB`,
      baseline: `${cMemory.toFixed(1)} MB`,
      ratio: memory / cMemory,
      target: 1.25,
    },
    scrolling(),
  ];
}
