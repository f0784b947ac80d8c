import { app, ArrayModel } from "node-efl";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

test("a view that owns its factory can be deleted from a listener", async () => {
  using model = new ArrayModel(app, { items: titled("a", "b") });
  using shown = showTitles(model);
  await shown.expectTitles(["a", "b"]);
  shown.view.once("scroll,up", () => shown.view.delete()).emit("scroll,up");
  await app.timeout(0.05);
  expect([shown.view.deleted, model.deleted]).toEqual([true, false]);
});
