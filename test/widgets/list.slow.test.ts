import { eventually } from "../support/process";
import { useProgram } from "./program";

const program = useProgram();

// Rows are 26 pixels high in the default theme.
const rowY = (index: number) => 26 * index + 13;

const showList = (properties: string) =>
  program().show(`
    asked = [];
    list = add(List, { row: (i) => (asked.push(i), { text: "Row " + i }), ${properties} });
    list.on("selection,changed", () => seen.push(list.selectedIndices.join()));
    list.on("activated", (index) => seen.push("activated " + index));
  `);

test("a million rows are asked for only as they come into view", async () => {
  const p = program();
  await showList("count: 1e6");
  const first = await p.evaluate("asked.splice(0)");
  expect(first).toEqual([...Array(first.length).keys()]);
  expect(first.length).toBeGreaterThanOrEqual(480 / 26);
  expect(first.length).toBeLessThan(24);

  await p.evaluate("list.scrollTo(999_999)");
  await p.reaches("asked.at(-1)", 999_999);
  expect(await p.evaluate("asked.length")).toBeLessThan(24);
  await p.click(100, 475);
  await p.reaches("list.selectedIndex", 999_999);
});

test("the wheel asks only for the rows that it uncovers", async () => {
  const p = program();
  await showList("count: 1000");
  const shown = await p.evaluate("asked.splice(0).length");
  await p.click(100, 100, { button: 5, times: 3 });
  await p.reaches("asked[0]", shown);
  expect(await p.evaluate("new Set(asked).size === asked.length")).toBe(true);
});

test("refresh draws what the rows now say, as plain text", async () => {
  const p = program();
  await p.show(`look = { text: "x" }; list = add(List, { count: 3, row: () => look })`);
  const pictures = [(await p.picture()).data];
  const looks = [
    { text: "<b></b>x" },
    { text: "x", icon: "folder" },
    { text: "x", detail: "y" },
    { text: "x", detail: "<b></b>y" },
  ];
  for (const look of looks) {
    await p.evaluate(`look = ${JSON.stringify(look)}; list.refresh(); settled()`);
    await eventually(async () => {
      const { data } = await p.picture();
      expect(pictures.some((other) => other.equals(data))).toBe(false);
      pictures.push(data);
    });
  }
  await p.evaluate(`look = { text: "x" }; list.refresh()`);
  await eventually(async () => expect((await p.picture()).data.equals(pictures[0])).toBe(true));
});

test("clicks select one row, toggle with Ctrl and extend with Shift", async () => {
  const p = program();
  await showList("count: 10, multiple: true");
  await p.click(100, rowY(1));
  await p.click(100, rowY(3), { holding: "shift" });
  await p.click(100, rowY(2), { holding: "ctrl" });
  await p.click(100, rowY(3), { button: 3 });
  await p.click(100, rowY(5), { button: 3 });
  await p.click(100, rowY(14));
  await p.click(100, rowY(7), { times: 2 });
  await p.reaches("seen", ["1", "1,2,3", "1,3", "5", "", "7", "activated 7"]);
});

test("without `multiple`, Ctrl and Shift select one row", async () => {
  const p = program();
  await showList("count: 10");
  await p.click(100, rowY(1));
  await p.click(100, rowY(3), { holding: "shift" });
  await p.click(100, rowY(5), { holding: "ctrl" });
  await p.press("ctrl+a");
  await p.reaches("seen", ["1", "3", "5"]);
});

test("keys move the selection and keep it in view", async () => {
  const p = program();
  await showList("count: 100_000, multiple: true");
  await p.press("Down", "Down", "End", "shift+Up", "Return");
  await p.reaches("seen", ["0", "1", "99999", "99998,99999", "activated 99998"]);
  await p.reaches("asked.at(-1)", 99_999);
  await p.press("ctrl+a");
  await p.reaches("list.selectedIndices.length", 100_000);
});

test("the selection holds only rows that exist, and assigning it sends no event", async () => {
  const p = program();
  await showList("selectedIndices: [7, 2, 2, 50], count: 10");
  expect(await p.evaluate("[list.selectedIndices, list.selectedIndex]")).toEqual([[2, 7], 2]);
  expect(await p.evaluate("list.count = 5; list.selectedIndices")).toEqual([2]);
  expect(await p.evaluate("list.selectedIndex = 5; list.selectedIndices")).toEqual([]);
  expect(await p.evaluate("seen")).toEqual([]);
  await expect(p.evaluate("list.count = 1e8")).rejects.toThrow(/RangeError.*count/);
});

test("a row function that throws or returns nonsense is reported, and the list goes on", async () => {
  const p = program();
  await p.show(`list = add(List, { count: 3, row(i) {
    if (i === 0) throw new Error("no row");
    return i === 1 ? { text: 1 } : { text: "fine" };
  } })`);
  await p.reaches("seen", ["uncaught: no row", expect.stringMatching(/text must be a string/)]);
  await p.click(100, rowY(2));
  await p.reaches("list.selectedIndex", 2);
});

test("a row function that shortens the list is not asked for what is gone", async () => {
  const p = program();
  await p.show(`list = add(List, { count: 1000, row(i) {
    if (list.count > 4 && i === 2) list.count = 4;
    return seen.push(i), { text: "" };
  } })`);
  await p.reaches("Math.max(...seen)", 3);
});

test.each([
  "list.delete()",
  "win.delete()",
  "delete box.children",
  "list.count = 0",
  "list.row = null",
  "list.row = () => ({ text: 'new' }); gc()",
  "list.scrollTo(500)",
])("%s is safe in a row function and in listeners", async (action) => {
  const p = program();
  const once = `if (!seen.length) { seen.push("done"); ${action} }`;
  await showList("count: 1000");
  await p.evaluate(`list.row = (i) => { if (i === 3) { ${once} } return { text: "x" } }; 0`);
  await p.reaches("settled().then(() => seen)", ["done"]);

  for (const input of [() => p.click(100, rowY(1), { times: 2 }), () => p.press("End", "Up")]) {
    await p.show(`list = add(List, { count: 1000 }).on("selection,changed", () => { ${once} })`);
    await input();
    await p.reaches("seen", ["done"]);
  }
});
