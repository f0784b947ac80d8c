import "node-efl/testing";
import { app, ArrayModel, Efl } from "node-efl";
import { stage } from "../testing/stage";
import { forbidErrors, showTitles } from "./support";

forbidErrors();

test("a view shows the digits of the numbers that are bound to its text", async () => {
  const items = [41, -0.1, 2 ** 40, true].map((title) => ({ title }));
  using model = new ArrayModel(app, { items });
  using shown = showTitles(model);
  await shown.expectTitles(["41", "-0.1", "1099511627776", "true"]);
  model.update(0, { title: 42 });
  await shown.expectTitles(["42"], true);
});

test("a widget shows a number, and nothing for a property that its model lacks", async () => {
  using model = new Efl.GenericModel(app);
  await model.setProperty("count", 1.5);
  const { add } = stage();
  const texts = ["count", "missing"].map((property) => {
    const button = add(Efl.Ui.Button, { model, text: "old" });
    button.propertyBind("text", property);
    return button.text;
  });
  expect(texts).toEqual(["1.5", ""]);
});
