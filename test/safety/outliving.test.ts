import { app, ArrayModel, Efl } from "node-efl";
import { drawn, screen, waitFor } from "node-efl/testing";
import { forbidErrors, showTitles, titled } from "../models/support";
import { stage } from "../testing/stage";

forbidErrors();

test("a model goes on changing after its views are gone", async () => {
  using model = new ArrayModel(app, { items: titled("0") });
  for (let round = 1; round < 4; round++) {
    using shown = showTitles(model);
    await shown.expectTitles(model.items.map(({ title }) => title));
    shown.view.delete();
    await drawn();
    model.push({ title: String(round) });
  }
  expect(model.length).toBe(4);
});

test("a view whose model is deleted shows nothing, and takes another", async () => {
  const model = new ArrayModel(app, { items: titled("a", "b") });
  using shown = showTitles(model);
  await shown.expectTitles(["a", "b"]);
  model.delete();
  expect(shown.view.model).toBeNull();
  await shown.expectTitles([]);
  shown.view.model = new ArrayModel(shown.view, { items: titled("c") });
  await shown.expectTitles(["c"]);
});

test("a view whose factory is deleted keeps its model, and shows it through another", async () => {
  using model = new ArrayModel(app, { items: titled("a") });
  using shown = showTitles(model);
  await shown.expectTitles(["a"]);
  shown.view.factory!.delete();
  expect([shown.view.factory, shown.view.model]).toEqual([null, model]);
  const factory = new Efl.Ui.WidgetFactory(shown.view, { itemClass: Efl.Ui.ListDefaultItem });
  factory.part("text").propertyBind("text", "title");
  shown.view.factory = factory;
  await shown.expectTitles(["a"]);
});

test("a model goes on changing after a widget that was bound to it is gone", async () => {
  using model = new Efl.GenericModel(app);
  await model.setProperty("title", "before");
  const button = stage().add(Efl.Ui.Button, { model });
  button.propertyBind("efl.text", "title");
  await waitFor(() => screen.getByText("before"));
  button.delete();
  await drawn();
  await expect(model.setProperty("title", "after")).resolves.toBe("after");
});

test("a popup and its anchor can be deleted in either order", async () => {
  const { win, add } = stage();
  const [first, second] = [add(Efl.Ui.Button), add(Efl.Ui.Button)];
  const popup = new Efl.Ui.Popup(win, { anchor: first });
  first.delete();
  expect(popup.anchor).toBeNull();
  popup.anchor = second;
  popup.delete();
  win.size = { w: 100, h: 100 };
  await drawn();
});

test("a popup cannot be anchored to what moves with it", () => {
  const { win } = stage();
  const [popup, other] = [new Efl.Ui.Popup(win), new Efl.Ui.Popup(win)];
  popup.content = new Efl.Ui.Button(popup);
  other.anchor = popup;
  for (const anchor of [popup, popup.content, other]) {
    expect(() => (popup.anchor = anchor as Efl.Canvas.Object)).toThrow(/moves with it/);
  }
});

test("a mapping follows its pivot, and stays as it was when that is deleted", async () => {
  using win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } });
  const turned = new Efl.Canvas.Rectangle(win, { geometry: { x: 0, y: 0, w: 10, h: 10 } });
  const pivot = new Efl.Canvas.Rectangle(win, { geometry: { x: 20, y: 0, w: 10, h: 10 } });
  const left = () => Math.round(turned.getMappingCoordAbsolute(0).x);
  turned.rotate(180, pivot, 0, 0);
  expect(left()).toBe(40);
  pivot.position = { x: 30, y: 0 };
  await drawn();
  expect(left()).toBe(60);
  pivot.delete();
  await drawn();
  expect(left()).toBe(60);
});

test("the pivot of a running animation leaves its box when it is deleted", async () => {
  using win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } });
  const box = new Efl.Ui.Box(win);
  const [turned, pivot] = [new Efl.Ui.Button(box), new Efl.Ui.Button(box)];
  box.pack(turned);
  box.pack(pivot);
  const rotate = { fromDegree: 0, toDegree: 90, pivot, centerPoint: { x: 0, y: 0 } };
  turned.animationStart(new Efl.Canvas.RotateAnimation(win, { duration: 100, rotate }));
  await waitFor(() => expect(turned.mappingHas()).toBe(true));
  pivot.delete();
  expect(box.contentCount()).toBe(1);
});
