// usage: view-window table|list|jsx ROWS
// Scrolls a whole page in each frame, and reports a frame's CPU time in ms and the peak memory in MB.
import { writeSync } from "node:fs";
import { createElement as h } from "react";
import { app, appearance, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import * as widgets from "node-efl/widgets";

const [WARM_UP, PAGES] = [100, 300];
const [kind, count] = [process.argv[2], Number(process.argv[3])];
const textOf = (index: number): string =>
  `Message ${index}. ${"Some more words. ".repeat(index % 9)}`;
const spansOf = (index: number) => [
  { text: `Author ${index % 7}\n`, bold: true },
  { text: textOf(index) },
];

/** Each gives a function that scrolls to a row. */
const VIEWS: Record<string, (win: Efl.Ui.Win) => (index: number) => void> = {
  table(win) {
    win.size = { w: 800, h: 600 };
    const table = new widgets.DataTable(win, {
      count,
      columns: ["done", "id", "name", "city", "amount"].map((id) => ({ id, title: id })),
      row: (index) => ({
        ...{ done: { checked: index % 3 === 0 }, id: index, name: `Customer ${index}` },
        ...{ city: `City ${index % 97}`, amount: { text: index / 4, color: "success" } },
      }),
    });
    win.content = table;
    return (index) => table.scrollTo(index);
  },
  list(win) {
    const list = new widgets.VirtualList<widgets.Column>(win, {
      count,
      row(index, parent, reused) {
        const row =
          reused ?? new widgets.Column(parent, { padding: 8, background: "card", radius: 8 });
        if (!reused) row.pack(new widgets.RichText(row));
        (row.packContentGet(0) as widgets.RichText).spans = spansOf(index);
        return row;
      },
    });
    win.content = list;
    return (index) => list.scrollToIndex(index);
  },
  jsx(win) {
    const { Column, RichText, VirtualList } = elements(widgets);
    const children = (index: number) =>
      h(
        Column,
        { padding: 8, background: "card", radius: 8 },
        h(RichText, { spans: spansOf(index) }),
      );
    render(h(VirtualList, { count, children }), win);
    return (index) => (win.content as widgets.VirtualList).scrollToIndex(index);
  },
};

appearance.mode = "light";
const win = new Efl.Ui.Win(app, { size: { w: 400, h: 600 } });
const scrollTo = VIEWS[kind](win);
let page = 0;
let before: NodeJS.CpuUsage | undefined;

win.on("render,post", () => {
  if (page === WARM_UP) before = process.cpuUsage();
  if (page < WARM_UP + PAGES) return scrollTo((++page * 41) % count);
  const { user, system } = process.cpuUsage(before);
  writeSync(1, `${(user + system) / 1000 / PAGES} ${process.resourceUsage().maxRSS / 1024}`);
  process.exit();
});
