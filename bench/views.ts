/** What scrolling costs in a DataTable and a VirtualList, and whether their length costs memory. */
import { frameRow, median, SHORT, type Row } from "./measure";
import { outputOf, script } from "./programs";

const VIEWS = { table: "DataTable", list: "VirtualList", jsx: "VirtualList in JSX" };

function measured(kind: string, rows: number): { frame: number; memory: number } {
  const run = () =>
    outputOf(script("view-window.js", kind, String(rows)))
      .split(" ")
      .map(Number);
  const runs = Array.from({ length: SHORT ? 1 : 3 }, run);
  const [frame, memory] = [0, 1].map((at) => median(runs.map((figures) => figures[at])));
  return { frame, memory };
}

export function measureViews(): Row[] {
  return Object.entries(VIEWS).flatMap(([kind, name]) => {
    const long = measured(kind, 1_000_000);
    const short = SHORT ? long : measured(kind, 1000);
    return [
      frameRow(`${name}: a frame that scrolls a page`, 0.5, long.frame),
      {
        work: `${name}: peak memory, 1,000,000 rows against 1,000`,
        ...{ ours: `${long.memory.toFixed(1)} MB`, baseline: `${short.memory.toFixed(1)} MB` },
        ...{ ratio: long.memory / short.memory, target: 1.1 },
      },
    ];
  });
}
