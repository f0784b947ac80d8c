import { app, Efl, Eina } from "node-efl";
import { eventually } from "../support/process";

export const titled = (...titles: string[]) => titles.map((title) => ({ title }));

/** Fails each test during which EFL logs an error. */
export function forbidErrors() {
  const logged: string[] = [];
  const record = ({ level, message }) => /error|critical/.test(level) && logged.push(message);
  beforeAll(() => void Eina.log.on("message", record));
  afterEach(() => expect(logged.splice(0)).toEqual([]));
}

/** A window with a view that shows the title of each of the model's children. */
export function showTitles(
  model,
  { field = "title", View = Efl.Ui.ListView, Item = Efl.Ui.ListDefaultItem } = {},
) {
  const win = new Efl.Ui.Win(app, { size: { w: 200, h: 600 } });
  const view = (win.content = new View(win));
  const factory = new Efl.Ui.WidgetFactory(view, { itemClass: Item });
  factory.part("text").propertyBind("text", field);
  view.factory = factory;
  const realized = new Set<any>();
  view.on("item,realized", (item) => realized.add(item));
  view.on("item,unrealized", (item) => realized.delete(item));
  view.model = model;

  const items = () =>
    [...realized]
      .filter((item) => item.visible)
      .sort(({ position: a }, { position: b }) => a.y - b.y || a.x - b.x);
  const titles = () => items().map((item) => item.text);
  return {
    view,
    items,
    /** Waits for the view to show these, from the top; with `more`, among others. */
    async expectTitles(expected: string[], more = false) {
      const shown = () => titles().filter((title) => !more || expected.includes(title));
      await eventually(() => expect(shown()).toEqual(expected));
    },
    [Symbol.dispose]: () => win.delete(),
  };
}
