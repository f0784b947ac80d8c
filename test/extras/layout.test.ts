import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Efl, Eina } from "node-efl";
import { drawn, waitFor } from "node-efl/testing";
import { useWindow } from "../api/window";
import { temporaryFolder } from "../support/process";

const win = useWindow();
const file = join(temporaryFolder(), "echo.edj");
beforeAll(() => void execFileSync("edje_cc", [join(__dirname, "echo.edc"), file]));

const echo = () => new Efl.Ui.Layout(win(), { file, key: "echo" });
type Message = Parameters<Efl.Layout.Signal["messageSend"]>[1];

/** Gives the `Msg_Type` that the script saw, and what it sent back. */
async function roundTrip(layout: Efl.Layout.Signal, message: Message) {
  const heard = new Map<number, unknown>();
  layout.messageCallbackAdd((id, answer) => heard.set(id, answer));
  layout.messageSend(7, message);
  await waitFor(() => heard.has(7));
  return [heard.get(100), heard.get(7)];
}

test.each<[Message, number]>([
  [null, 0],
  ["größe", 2],
  [-(2 ** 31), 3],
  [0.25, 4],
  [["one", ""], 5],
  [[1, -2], 6],
  [[1, 2.5], 7],
  [{ text: "level", value: 3 }, 8],
  [{ text: "level", value: 0.5 }, 9],
  [{ text: "pair", value: [3, 4] }, 10],
  [{ text: "pair", value: [0.5, 4] }, 11],
])("the message %j reaches the theme as type %i, and comes back", async (message, type) => {
  expect(await roundTrip(echo(), message)).toEqual([type, message]);
});

test("whole numbers can be sent as floats", async () => {
  expect(await roundTrip(echo(), Eina.Value.double(2))).toEqual([4, 2]);
  expect(await roundTrip(echo(), Float64Array.of(1, 2))).toEqual([7, [1, 2]]);
});

test("a bare Edje object and an image that shows a group have messages too", async () => {
  const properties = { file, key: "echo" };
  expect(await roundTrip(new Efl.Canvas.Layout(win(), properties), 1)).toEqual([3, 1]);
  expect(await roundTrip(new Efl.Ui.Image(win(), properties), 1)).toEqual([3, 1]);
  expect(new Efl.Ui.Image(win()).messageCallbackAdd(() => {})).toBe(false);
});

test("a message callback outlives garbage collection, and the same function removes it", async () => {
  const layout = echo();
  const [removed, ids] = [jest.fn(), new Set<number>()];
  layout.messageCallbackAdd(removed);
  layout.messageCallbackAdd((id) => ids.add(id));
  expect([layout.messageCallbackDel(removed), layout.messageCallbackDel(removed)]).toEqual([
    true,
    false,
  ]);
  await drawn();
  gc?.();
  layout.messageSend(1, null);
  await waitFor(() => ids.has(1));
  expect(removed).not.toHaveBeenCalled();
});

test("a message callback may delete its layout", async () => {
  const layout = echo();
  const heard = jest.fn(() => layout.delete());
  layout.messageCallbackAdd(heard);
  layout.messageSend(1, "bye");
  await waitFor(() => layout.deleted);
  await drawn();
  expect(heard).toHaveBeenCalledTimes(1);
});

test("a message that Edje has no type for throws", () => {
  // @ts-expect-error: strings and numbers do not mix
  expect(() => echo().messageSend(1, ["a", 1])).toThrow("message[1] must be a string");
  // @ts-expect-error: Edje has no booleans
  expect(() => echo().messageSend(1, true)).toThrow("messageSend: message must be a string, a");
  expect(() => echo().messageSend(1.5, 1)).toThrow(RangeError);
});

test("a signal callback gets the widget, and the same function removes it", async () => {
  const layout = echo();
  const heard: unknown[] = [];
  const hear = (from: unknown, ...signal: string[]) => heard.push([from === layout, ...signal]);
  layout.signalCallbackAdd("po*", "*", hear);
  await drawn();
  gc?.();
  layout.signalEmit("ping", "test");
  layout.signalEmit("ping", "test");
  await waitFor(() => heard.length === 2);

  expect(layout.signalCallbackDel("po*", "*", () => {})).toBe(false);
  expect(layout.signalCallbackDel("po*", "*", hear)).toBe(true);
  const later = jest.fn();
  layout.signalCallbackAdd("pong", "theme", later);
  layout.signalEmit("ping", "test");
  await waitFor(() => later.mock.calls.length > 0);
  expect(heard).toEqual([
    [true, "pong", "theme"],
    [true, "pong", "theme"],
  ]);
});
