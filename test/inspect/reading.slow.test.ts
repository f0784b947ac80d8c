// Choosing an object reads every property that the inspector lists for it.
import { app, Efl, Eina } from "node-efl";
import { openInspector } from "node-efl/inspect";
import { Edje, Elm, Evas } from "node-efl/legacy";
import { drawn, type, within } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { stateOf } from "../../dist/lib/runtime/extend";
import { until } from "../support/process";

const NAMESPACES = { "Efl.Ui": Efl.Ui, "Efl.Canvas": Efl.Canvas, Elm, Evas, Edje, widgets };
// These come without anybody's doing.
const UNPROMPTED = /idle|tick|poll|render|frame|recalc|changed$|^time|load|^(del|destruct|noref)$/;

function made(Class: any, win: Efl.Ui.Win): Efl.Canvas.Object | undefined {
  if (!(Class?.prototype instanceof Efl.Canvas.Object)) return undefined;
  // The outline is made of children of the window.
  if (Class === Efl.Ui.Win || Class.prototype instanceof Efl.Ui.Win) return undefined;
  try {
    return new Class(win, { size: { w: 100, h: 50 } });
  } catch {
    // It is abstract, or needs another parent.
    return undefined;
  }
}

test("no class logs, sends an event or grows when it is inspected", async () => {
  const win = new Efl.Ui.Win(app, { size: { w: 200, h: 100 } });
  const inside = within(openInspector());
  const title = inside.getByClass(widgets.Label, { text: "Nothing is selected" });
  // All are read before they are filtered, and drawing their rows would only take time.
  await type(inside.getByClass(widgets.TextField), "?");
  const disturbed: string[] = [];
  let watched: string | undefined;
  const note = (what: string) => watched && disturbed.push(`${watched}: ${what}`);
  Eina.log.on("message", ({ level, message }) => /error|critical/.test(level) && note(message));

  let count = 0;
  for (const [prefix, namespace] of Object.entries(NAMESPACES)) {
    for (const [name, Class] of Object.entries(namespace)) {
      const object = made(Class, win);
      if (!object) continue;
      object.name = `n${++count}`;
      // What a new widget does in its first frame must not count.
      await drawn();
      for (const event of stateOf(object)!.type.events.keys()) {
        if (!UNPROMPTED.test(event)) object.on(event as never, () => note(event));
      }
      const children = () => [...object.childrenIteratorNew()].length;
      const before = children();
      watched = `${prefix}.${name}`;
      openInspector(object);
      await until(() => title.text.includes(`#n${count}`));
      if (children() !== before) note("has other children");
      watched = undefined;
      object.delete();
    }
  }
  expect(disturbed).toEqual([]);
  expect(count).toBeGreaterThan(120);
}, 240_000);
