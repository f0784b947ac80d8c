import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Efl } from "node-efl";
import { click, screen, type, waitFor } from "node-efl/testing";
import { TextField } from "node-efl/widgets";
import { ROOT, temporaryFolder } from "../support/process";

const file = join(temporaryFolder(), "todo.json");
const { argv } = process;
afterEach(() => void (process.argv = argv));

test.each(["todo", "todo-react"])("%s adds, ticks, clears and saves tasks", async (program) => {
  rmSync(`${file}.new`, { recursive: true, force: true });
  writeFileSync(file, JSON.stringify([{ text: "Old", done: false }]));
  process.argv = [process.execPath, program, file];
  require(join(ROOT, "dist/examples", program));
  const listed = () => screen.queryAllByClass(Efl.Ui.Check).map(({ text }) => text);
  const saved = (tasks: unknown) =>
    waitFor(() => expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(tasks));

  await screen.findByText("1 of 1 left");
  const input = screen.getByClass(TextField);
  await type(input, " Buy <milk> & tea \n");
  await type(input, "Call home");
  await click(screen.getByText("Add"));
  await click(screen.getByText("Add"));
  expect([listed(), input.text]).toEqual([["Old", "Buy <milk> & tea", "Call home"], ""]);

  const clear = screen.getByClass(Efl.Ui.Button, { text: "Clear done" });
  expect(clear.disabled).toBe(true);
  await click(screen.getByText("Buy <milk> & tea"));
  await screen.findByText("2 of 3 left");
  await click(clear);
  expect(listed()).toEqual(["Old", "Call home"]);
  await saved(["Old", "Call home"].map((text) => ({ text, done: false })));

  // A folder in the way of the new copy makes saving fail.
  mkdirSync(`${file}.new`);
  await click(screen.getByText("Old"));
  await screen.findByText(/^Not saved: .*EISDIR/);
});
