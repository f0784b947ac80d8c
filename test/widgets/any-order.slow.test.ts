import fc from "fast-check";
import { runScript } from "../support/process";

const STEPS = [
  "list.count = n * 37",
  "list.selectedIndices = [n, 3, n]",
  "list.scrollTo(n * 1000)",
  "list.row = (i) => (i === n && again(), { text: 'x'.repeat(n * 300), icon: '/' + i, detail: '' })",
  "list.parent = other",
  "tree.roots = nodes('')",
  "tree.expandedIds = ['0', '00', '1', '0']",
  "tree.childrenOf = (id) => (again(), nodes(id))",
  "tree.setChildren('0', nodes(n % 2 ? '' : '0'))",
  "tree.scrollTo('01')",
  "combo.items = nodes('').slice(n % 4).map(({ id }) => id)",
  "combo.selectedIndex = n",
  "picker.value = { r: n, g: 0, b: 255, a: n }",
  "label.markup = '<a href=>'.repeat(n) + '</><item size=9x9></item>&'",
  "tip.text = 'x'.repeat(n)",
  "tip.parent = combo",
  "bar.items = [{ text: 'A', items: items() }, { separator: true }, ...items()]",
  "bar.items[0].activate()",
  "bar.items[0].items[0].parent = menu",
  "bar.items.at(-1).index = n % 3",
  "toolbar.items = items()",
  "menu.items = [{ items: [{ separator: true }] }, ...items()].slice(n % 3)",
  "menu.open({ x: n * 1e8, y: -n })",
  "menu.open()",
  "menu.close()",
  "menu.parent = other",
  "box.scale = 1 + (n % 2)",
  "box.disabled = n === 0",
  "win.size = { w: n * 60, h: n * 70 }",
  "void confirm(win, 'Sure?').catch(() => {})",
  "void Clipboard.readText(list).catch(() => {})",
  "Clipboard.writeText(win, 'x'.repeat(n % 2))",
  "widgets[n % widgets.length].delete()",
  "n === 0 && win.delete()",
  "await click(widgets[n % 6], { button: n % 4 ? 'left' : 'right', count: 1 + (n % 2) })",
  "await press(win, ['F10', 'Down', 'Enter', 'Right', 'Escape', 'F5', 'End', 'Tab'][n % 8])",
];

// Each step also runs from inside listeners and callbacks, through `again`.
const script = (runs: [number, number][][]) => `
  const { click, drawn, press } = require("node-efl/testing");
  Object.assign(globalThis, require("node-efl"), require("node-efl/widgets"));
  const steps = [${STEPS.map((step) => `async (n) => { ${step} }`).join(",\n")}];
  let queue = [];
  const next = async () => {
    const [step, n] = queue.shift() ?? [];
    if (step !== undefined) await steps[step](n).catch(() => {});
  };
  const again = () => void (queue[0]?.[0] < steps.length - 2 && next());
  const nodes = (id) => [0, 1, 2].map((i) => ({ id: id + i, text: "x", expandable: true }));
  const items = () => [{ text: "B", shortcut: "F5", action: again }, { icon: "nothing" }];

  (async () => {
    for (queue of ${JSON.stringify(runs)}) {
      other = new Efl.Ui.Win(app);
      win = new Efl.Ui.Win(app, { size: { w: 300, h: 500 } });
      win.content = box = new Efl.Ui.Box(win);
      box.children = widgets = [
        (bar = new MenuBar(box, { items: [{ text: "A", items: items() }] })),
        (toolbar = new Toolbar(box, { items: items() })),
        (combo = new ComboBox(box, { items: ["a", "b"] })),
        (list = new List(box, { count: 99, multiple: true })),
        (tree = new Tree(box, { roots: nodes(""), childrenOf: nodes })),
        (label = new Label(box, { text: "x" })),
      ];
      picker = new ColorPicker(box);
      widgets.push(picker, (tip = new Tooltip(label)), (menu = new ContextMenu(list, { items: items() })));
      for (const name of ["opening", "closed"]) bar.on(name, again), menu.on(name, again);
      for (const name of ["selection,changed", "activated"]) list.on(name, again), tree.on(name, again);
      combo.on("changed", again);
      tree.on("expanded", again);
      list.on("focus,out", again);
      while (queue.length) {
        await next();
        if (queue.length % 2) await new Promise(setImmediate);
      }
      await drawn().catch(() => {});
      win.delete();
      other.delete();
    }
    console.log("survived");
  })();
`;

test("no order of calls, input and deletions crashes the widgets", async () => {
  const step = fc.tuple(fc.nat(STEPS.length - 1), fc.nat(9));
  const run = fc.array(step, { minLength: 40, maxLength: 40 });
  const seed = Number(process.env.SEED ?? 1);
  const { status, stdout, stderr } = await runScript(script(fc.sample(run, { seed, numRuns: 12 })));
  expect({ status, stdout, stderr: status === 0 ? "" : stderr }).toEqual({
    status: 0,
    stdout: "survived\n",
    stderr: "",
  });
});
