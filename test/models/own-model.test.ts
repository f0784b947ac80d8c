import { app, ArrayModel, Efl, EflError } from "node-efl";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

class Square extends Efl.LoopModel {
  #title;
  constructor(parent, number) {
    super(parent);
    this.#title = `${number * number}`;
  }
  get properties() {
    return ["title"].values();
  }
  getProperty(name) {
    return name === "title" ? this.#title : new EflError("There is no such property", "ENOENT");
  }
  rename(title) {
    this.#title = title;
    this.emit("properties,changed", { changedProperties: ["title"] });
  }
}

class Squares extends Efl.LoopModel {
  squares = [1, 2, 3].map((number) => new Square(this, number));
  get properties() {
    return [].values();
  }
  get childrenCount() {
    return this.squares.length;
  }
  async childrenSliceGet(start, count) {
    await app.idle();
    return this.squares.slice(start, start + count);
  }
}

test("a model written in TypeScript feeds a view, at its own pace", async () => {
  using model = new Squares(app);
  using shown = showTitles(model);
  await shown.expectTitles(["1", "4", "9"]);
  model.squares[1].rename("four");
  await shown.expectTitles(["1", "four", "9"]);
});

test("EFL's own models can be stacked on one", async () => {
  using model = new Squares(app);
  using stacked = new Efl.Ui.ViewModel(app, { model });
  const [child] = await stacked.childrenIndexGet([2]);
  expect([stacked.childrenCount, child.getProperty("title")]).toEqual([3, "9"]);
});

test("a factory makes instances of a program's own item class", async () => {
  class Marked extends Efl.Ui.ListDefaultItem {
    #mark = "own";
    get mark() {
      return this.#mark;
    }
  }
  using model = new ArrayModel(app, { items: titled("a", "b") });
  using shown = showTitles(model, { Item: Marked });
  await shown.expectTitles(["a", "b"]);
  expect(shown.items().map((item) => item.mark)).toEqual(["own", "own"]);
});

test("EFL's own GenericModel feeds a view too", async () => {
  using model = new Efl.GenericModel(app);
  for (const title of ["a", "b"]) await model.childAdd().setProperty("name", title);
  using shown = showTitles(model, { field: "name" });
  await shown.expectTitles(["a", "b"]);
});

test("the model of a view's item lists the child's properties", async () => {
  using model = new Squares(app);
  using shown = showTitles(model);
  await shown.expectTitles(["1", "4", "9"]);
  const listed = [...shown.items()[0].model.properties];
  expect(listed.filter((name) => !name.includes("."))).toEqual([
    "single_selection",
    "selected",
    "title",
  ]);
});
