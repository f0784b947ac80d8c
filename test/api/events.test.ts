import { on, once } from "node:events";
import { app, Efl, EflError } from "node-efl";
import { useWindow } from "./window";

const win = useWindow();
const rectangle = () => new Efl.Canvas.Rectangle(win());
const moveTo = (object: Efl.Gfx.Entity, x: number) => (object.position = { x, y: 0 });

test("a listener gets the payload and the target", () => {
  const [shape, listener] = [rectangle(), jest.fn()];
  shape.on("position,changed", listener);
  moveTo(shape, 5);
  expect(listener.mock.calls[0][0]).toEqual({ x: 5, y: 0 });
  expect(listener.mock.calls[0][1].target).toBe(shape);
  expect(listener.mock.contexts[0]).toBe(shape);
});

test("an object as payload is its one wrapper", () => {
  const [box, child, listener] = [new Efl.Ui.Box(win()), new Efl.Ui.Button(win()), jest.fn()];
  box.on("content,added", listener).pack(child);
  expect(listener.mock.calls[0][0]).toBe(child);
});

test("listeners run by priority, and in the order added within one", () => {
  const [shape, order] = [rectangle(), []];
  shape.on("position,changed", () => order.push("late"), { priority: 10 });
  shape.on("position,changed", () => order.push("first"));
  shape.on("position,changed", () => order.push("second"));
  shape.prependListener("position,changed", () => order.push("prepended"));
  shape.on("position,changed", () => order.push("early"), { priority: -10 });
  moveTo(shape, 1);
  expect(order).toEqual(["early", "prepended", "first", "second", "late"]);
});

test("stop() keeps the event from later listeners of any priority", () => {
  const [shape, later] = [rectangle(), jest.fn()];
  shape.on("position,changed", (_, event) => event.stop());
  shape.on("position,changed", later).on("position,changed", later, { priority: 1 });
  moveTo(shape, 1);
  expect(later).not.toHaveBeenCalled();
});

test("once, off, a signal and removeAllListeners each end a listener", () => {
  const [shape, controller] = [rectangle(), new AbortController()];
  const listeners = [jest.fn(), jest.fn(), jest.fn(), jest.fn()];
  shape.once("position,changed", listeners[0]).on("position,changed", listeners[1]);
  shape.on("position,changed", listeners[2], { signal: controller.signal });
  shape.on("position,changed", listeners[3]);
  moveTo(shape, 1);
  shape.off("position,changed", listeners[1]);
  controller.abort();
  expect(shape.listeners("position,changed")).toEqual([listeners[3]]);
  moveTo(shape, 2);
  shape.removeAllListeners();
  moveTo(shape, 3);
  expect(listeners.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1, 2]);
  expect(shape.eventNames()).toEqual([]);
});

test("an unknown event throws, and names the nearest one", () => {
  expect(() => new Efl.Ui.Button(win()).on("clikced", () => {})).toThrow(/Did you mean "clicked"/);
});

test("emit checks the payload and sends the event through EFL", () => {
  const [button, listener] = [new Efl.Ui.Button(win()), jest.fn()];
  expect(button.emit("clicked", { button: 1, repeated: 0 })).toBe(false);
  expect(button.on("clicked", listener).emit("clicked", { button: 3, repeated: 2 })).toBe(true);
  expect(listener.mock.calls[0][0]).toEqual({ button: 3, repeated: 2 });
  expect(() => button.emit("clicked", 3)).toThrow("emit: payload must be an object");
});

test('an "error" event that EFL sends with no payload carries an Error', () => {
  using descriptor = new Efl.LoopFd(app);
  const heard = jest.fn();
  descriptor.on("error", (error) => heard(error));
  descriptor.emit("error", new Error());
  expect(heard.mock.calls).toEqual([[expect.any(EflError)]]);
});

test("once and on of node:events work", async () => {
  const timer = new Efl.LoopTimer(app, { timerInterval: 0.001 });
  expect((await once(timer, "timer,tick"))[1].target).toBe(timer);
  let ticks = 0;
  for await (const [, event] of on(timer, "timer,tick")) if (event && ++ticks === 3) break;
  expect(timer.listenerCount("timer,tick")).toBe(0);
  timer.delete();
});

test("a timer that loses its only listener in a tick leaves the other timers running", async () => {
  const timers = [50, 50, 0.001].map((timerInterval) => new Efl.LoopTimer(app, { timerInterval }));
  for (let ticks = 0; ticks < 20; ticks++) await once(timers[2], "timer,tick");
  await expect(app.timeout(0.001)).resolves.toBeUndefined();
  for (const timer of timers) timer.delete();
});

test("closing deletes a window, unless a listener stops it or it hides instead", () => {
  win().once("delete,request", (_, event) => event.stop());
  win().emit("delete,request");
  expect(win().deleted).toBe(false);
  win().autohide = true;
  win().emit("delete,request");
  expect([win().deleted, win().visible]).toEqual([false, false]);
  win().autohide = false;
  win().removeAllListeners().emit("delete,request");
  expect(win().deleted).toBe(true);
});
