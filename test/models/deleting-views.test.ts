import { app, ArrayModel } from "node-efl";
import { afterPendingWork } from "../support/loop";
import { until } from "../support/process";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

test("a view that owns its factory can be deleted from a listener", async () => {
  using model = new ArrayModel(app, { items: titled("a", "b") });
  using shown = showTitles(model);
  await shown.expectTitles(["a", "b"]);
  shown.view.once("scroll,up", () => shown.view.delete()).emit("scroll,up");
  await until(() => shown.view.deleted);
  await afterPendingWork();
  expect(model.deleted).toBe(false);
});
