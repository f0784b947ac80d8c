import { app, Efl } from "node-efl";

/** A window with a vertical box, and a function that packs a new widget into it. */
export function stage(size = { w: 300, h: 240 }) {
  const win = new Efl.Ui.Win(app, { text: "Stage", size });
  const box = new Efl.Ui.Box(win);
  win.content = box;
  const add = (Widget, properties = {}, into = box) => {
    const widget = new Widget(into, properties);
    into.pack(widget);
    return widget;
  };
  return { win, box, add };
}

export function listenTo(object, event) {
  const listener = jest.fn();
  object.on(event, (payload) => listener(payload));
  return listener;
}
