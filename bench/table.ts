import { SHORT, type Row } from "./measure";

function cells({ work, ours, baseline, ratio, target, koffi }: Row): string[] {
  return [
    work,
    ours,
    baseline,
    baseline && ratio.toFixed(2),
    String(target),
    koffi?.toFixed(2) ?? "",
  ];
}

/** Prints a table for docs/performance.md, and under it the rows that are over their target. */
export function printTable(rows: Row[]): void {
  const head = ["work", "node-efl", "baseline", "ratio", "at most", "koffi / node-efl"];
  const columns = rows.some(({ koffi }) => koffi) ? head.length : head.length - 1;
  const lines = [head, ...rows.map(cells)].map((line) => line.slice(0, columns));
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(
    `\n${lines.map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n")}`,
  );
  const over = rows.filter(({ ratio, target }) => ratio > target).map(({ work }) => work);
  if (!SHORT && over.length > 0) console.log(`\nOver the target: ${over.join("; ")}`);
}
