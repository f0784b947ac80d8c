import { app, ArrayModel, Efl } from "node-efl";
import { afterPendingWork } from "../support/loop";
import { eventually } from "../support/process";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

const TITLES = ["a", "b", "c"];
const chosen = ({ items }) => items().flatMap((item) => (item.selected ? [item.text] : []));

test("a SelectModel outlives the views that have shown it", async () => {
  using model = new ArrayModel(app, { items: titled(...TITLES) });
  using selection = new Efl.Ui.SelectModel(app, { model });
  for (let round = 0; round < 4; round++) {
    using shown = showTitles(selection);
    await shown.expectTitles(TITLES);
    if (round % 2 === 0) shown.view.model = null;
    await afterPendingWork();
  }
  expect(selection.childrenCount).toBe(3);
});

test("views that share a SelectModel share the selection, and each can change it", async () => {
  using model = new ArrayModel(app, { items: titled(...TITLES) });
  using selection = new Efl.Ui.SelectModel(app, { model });
  using first = showTitles(selection);
  using second = showTitles(selection);
  for (const shown of [first, second]) await shown.expectTitles(TITLES);

  first.view.selectMode = Efl.Ui.SelectMode.Multi;
  expect(second.view.selectMode).toBe(Efl.Ui.SelectMode.Multi);
  first.view.ndxRangeSelect(1, 2);
  await eventually(() => expect([first, second].map(chosen).join(" ")).toBe("b,c b,c"));

  second.view.model = null;
  first.view.ndxRangeUnselect(1, 1);
  await eventually(() => expect(chosen(first)).toEqual(["c"]));
  expect(() => second.view.allSelect()).toThrow("the view has no model");
});

test("a view in single mode shows only the row that was selected last", async () => {
  using model = new ArrayModel(app, { items: titled(...TITLES) });
  using shown = showTitles(model);
  await shown.expectTitles(TITLES);
  for (const index of [0, 2, 1]) {
    shown.items()[index].selected = true;
    await eventually(() => expect(chosen(shown)).toEqual([TITLES[index]]));
    await eventually(() => expect([...shown.view.selectedNdxIteratorNew()]).toEqual([index]));
  }
});

test("the indices of a selection include the first child and those past the 2,048th", async () => {
  const all = Array.from({ length: 4200 }, (_, index) => index);
  const picked = [0, 9, 2047, 2048, 2049, 4199];
  using model = new ArrayModel(app, { items: all.map((index) => ({ title: `${index}` })) });
  using selection = new Efl.Ui.SelectModel(app, { model, selectMode: Efl.Ui.SelectMode.Multi });
  for (const index of picked) selection.ndxRangeSelect(index, index);
  await eventually(() => expect([...selection.selectedNdxIteratorNew()]).toEqual(picked));
  expect([...selection.booleanIteratorGet("selected", true)]).toEqual(picked.map(BigInt));
  expect([...selection.unselectedNdxIteratorNew()]).toEqual(all.filter((n) => !picked.includes(n)));
});

test("a view lets go of a SelectModel whose source is deleted", async () => {
  const model = new ArrayModel(app, { items: titled(...TITLES) });
  using selection = new Efl.Ui.SelectModel(app, { model });
  using shown = showTitles(selection);
  await shown.expectTitles(TITLES);
  model.delete();
  expect(shown.view.model).toBeNull();
  await shown.expectTitles([]);
});
