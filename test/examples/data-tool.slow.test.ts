import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSheet } from "../../examples/data-tool/sheet";
import { Desktop } from "../support/desktop";
import { temporaryFolder, until } from "../support/process";
import { RealWindow, RUNS } from "./real-window";

let desktop: Desktop;
let tool: RealWindow | undefined;
beforeAll(async () => void (desktop = await Desktop.start("2000x1400")));
afterEach(() => tool?.stop());
afterAll(() => desktop.stop());

const cityOf = (id: number) => (id % 50_000 === 7 ? '"Rare, <very>"' : `City ${id % 97}`);
const ROWS = Array.from({ length: 200_000 }, (_, id) => `${id},${cityOf(id)},${(id * 7) % 1000}`);

test.each(RUNS)(
  "by %s, in %s at scale %d: it sorts, filters, edits and exports",
  async (by, mode, scale) => {
    const folder = temporaryFolder({ "a.csv": `Id,City,Amount\n${ROWS.join("\n")}\n` });
    const script = ["data-tool/main.js", join(folder, "a.csv")];
    const opened = (tool = await RealWindow.open(
      desktop,
      script,
      "a.csv - Data tool",
      mode,
      scale,
    ));
    const act = (mouse: () => Promise<void>, ...keys: string[]) =>
      by === "mouse" ? mouse() : opened.press(...keys);
    await opened.reaches('find("count").text', "200,000 of 200,000 rows");
    expect(await opened.isDark()).toBe(mode === "dark");

    await act(
      () => opened.clickOn("Id").then(() => opened.clickOn("Id")),
      "Tab",
      "Tab",
      "alt+Down",
    );
    await opened.reaches('find("table").row(0)', { 0: "199999", 1: "City 82", 2: "993" });
    await act(() => opened.clickOn("filter"), "shift+Tab", "shift+Tab");
    await opened.type("rare");
    await opened.reaches('find("count").text', "4 of 200,000 rows");

    await act(() => opened.clickOn("100007", { times: 2 }), "Tab", "Tab", "Down", "Down", "Return");
    await opened.reaches('find("field Id")?.focused', true);
    await act(() => opened.clickOn("field Amount"), "Tab", "Tab");
    await opened.press("End");
    await opened.type("x\n");
    await opened.reaches('[all("This must be a number.").length > 0, find("apply").disabled]', [
      true,
      true,
    ]);
    await opened.press("BackSpace");
    await opened.type(".5");
    await act(() => opened.clickOn("apply"), "Return");
    await opened.reaches('find("table").focus', true);

    await act(() => opened.clickOn("export"), "shift+Tab", "Return");
    await opened.reaches('all("export.csv").length > 0', true);
    await act(() => opened.clickOn("Save"), "Return");
    await opened.reaches('find("note").text', "Exported to export.csv");
    await until(() => existsSync(join(folder, "export.csv")));
    const expected = [
      "Id,City,Amount",
      ROWS[150_007],
      `${ROWS[100_007]}.5`,
      ROWS[50_007],
      ROWS[7],
      "",
    ];
    expect(readFileSync(join(folder, "export.csv"), "utf8").split("\n")).toEqual(expected);
  },
);

const read = (content: string | Uint8Array) =>
  readSheet(join(temporaryFolder({ "a.csv": content }), "a.csv"));

test.each([
  ["a byte-order mark and CRLF", "\ufeffName,Sum\r\nÅsa,1\r\nBo,2\r\n"],
  ["semicolons", "Name;Sum\nÅsa;1\nBo;2"],
  ["tabs and blank lines", "Name\tSum\n\nÅsa\t1\n  \nBo\t2\n\n"],
])("a file with %s reads as a clean one", async (_, content) => {
  const rows = [
    ["Åsa", "1"],
    ["Bo", "2"],
  ];
  expect(await read(content)).toMatchObject({
    titles: ["Name", "Sum"],
    rows,
    numeric: [false, true],
  });
});

test.each([
  ["", /empty/],
  ['a,b\n1,"2\n', /unterminated, in row 2/],
  ["a,b\n1,2\n1,2,3\n", /Row 3 has more cells/],
  [Uint8Array.of(0xc5, 0x73, 0x61), /not valid for encoding utf-8/],
])("the file %p is refused with its cause", (content, cause) =>
  expect(read(content)).rejects.toThrow(cause),
);
