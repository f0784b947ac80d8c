import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printing, ROOT, runScript } from "../support/process";

test.each([
  ["de_DE.UTF-8", "3 Dateien entfernen"],
  ["fr_FR.UTF-8", "Remove 3 files"],
])("the manual's translated program speaks to a user of %s", async (LC_ALL, text) => {
  const page = readFileSync(join(ROOT, "docs", "translating.md"), "utf8");
  const code = `${/```ts\n([^]*?)```/.exec(page)![1]} console.log(button.text); win.delete();`;
  expect(await runScript(code, { env: { LC_ALL } })).toEqual(printing(`${text}\n`));
});
