import { app, ArrayModel, Efl } from "node-efl";
import { afterPendingWork } from "../support/loop";
import { eventually } from "../support/process";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

const numbered = (prefix: string) =>
  new ArrayModel(app, { items: titled(...Array.from({ length: 300 }, (_, n) => prefix + n)) });

test("a view shows its first rows again after it has given its last ones back", async () => {
  using model = numbered("a");
  using shown = showTitles(model);
  await shown.expectTitles(["a0", "a1"], true);
  for (const y of [4000, 2000, 0, 4000, 0]) {
    const [before] = shown.items().map((item) => item.text);
    shown.view.contentPos = { x: 0, y };
    await eventually(() => expect(shown.items()[0].text).not.toBe(before));
    await afterPendingWork();
  }
  await shown.expectTitles(["a0", "a1"], true);
});

test("items that are made for a model that is replaced meanwhile do not stay", async () => {
  using old = numbered("a");
  using next = numbered("b");
  using shown = showTitles(old);
  const made: Efl.Object[] = [];
  shown.view.factory!.on("item,created", (item) => {
    if (shown.view.model !== old) return;
    if (made.push(item) === 1) shown.view.model = next;
  });
  await shown.expectTitles(["b0", "b1"], true);
  expect(made).toHaveLength(1);
  await eventually(() => expect(made[0].deleted).toBe(true));
});
