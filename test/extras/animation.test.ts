import { Efl } from "node-efl";
import { useWindow } from "../api/window";

const win = useWindow();
const rectangle = () => new Efl.Canvas.Rectangle(win());
const fadeOut = (properties: Efl.Canvas.AlphaAnimation.Properties = {}) =>
  new Efl.Canvas.AlphaAnimation(win(), {
    alpha: { fromAlpha: 1, toAlpha: 0 },
    duration: 0.03,
    ...properties,
  });

test.each<[string, Efl.Canvas.AlphaAnimation.Properties, number, number[]]>([
  ["once", {}, 1, [1]],
  ["backwards", {}, -1, [0]],
  ["after a delay", { startDelay: 0.02 }, 1, [1]],
  ["in no time", { duration: 0 }, 1, [1]],
  ["twice", { playCount: 2 }, 1, [1]],
  ["there and back", { playCount: 2, repeatMode: Efl.Canvas.AnimationRepeatMode.Reverse }, 1, [0]],
])(
  "an animation that plays %s resolves with true at its end",
  async (_, properties, speed, end) => {
    const object = rectangle();
    const progress: number[] = [];
    object.on("animation_progress,updated", (value) => progress.push(value));
    expect(await object.animate(fadeOut(properties), { speed })).toBe(true);
    expect([progress.slice(-1), object.animation]).toEqual([end, null]);
  },
);

test("one animation can follow another", async () => {
  const [object, animation] = [rectangle(), fadeOut()];
  expect([await object.animate(animation), await object.animate(animation)]).toEqual([true, true]);
  expect(object.eventNames()).toEqual([]);
});

test("stopping, replacing and deleting resolve with false", async () => {
  const [object, endless] = [rectangle(), fadeOut({ playCount: 0 })];
  const stopped = object.animate(endless);
  object.animationStop();
  const replaced = object.animate(endless);
  const deleted = object.animate(endless);
  expect([await stopped, await replaced]).toEqual([false, false]);
  object.delete();
  expect(await deleted).toBe(false);
});

test("a signal stops the animation and rejects", async () => {
  const [object, controller] = [rectangle(), new AbortController()];
  const playing = object.animate(fadeOut({ duration: 60 }), controller);
  controller.abort();
  await expect(playing).rejects.toMatchObject({ name: "AbortError" });
  await expect(object.animate(fadeOut(), controller)).rejects.toMatchObject({ name: "AbortError" });
  expect(object.animation).toBeNull();
});

test("a bad speed or start throws, and the object can still be animated", async () => {
  const object = rectangle();
  expect(() => object.animationStart(fadeOut(), 0)).toThrow("speed must be other than 0");
  expect(() => object.animate(fadeOut(), { startingProgress: 2 })).toThrow(RangeError);
  expect(await object.animate(fadeOut())).toBe(true);
});
