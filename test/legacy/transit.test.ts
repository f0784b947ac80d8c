import { once } from "node:events";
import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drag, waitFor, wheel } from "node-efl/testing";

function square() {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 200 } });
  const geometry = { x: 10, y: 10, w: 150, h: 150 };
  return { win, shape: new Efl.Canvas.Rectangle(win, { geometry }) };
}

function moving(shape: Efl.Canvas.Object, dx: number): Elm.Transit {
  const transit = new Elm.Transit(null, { duration: 0.05, objectsFinalStateKeep: true });
  transit.objectAdd(shape);
  transit.effectTranslationAdd(0, 0, dx, 0);
  return transit;
}

describe("Elm.Transit", () => {
  test("it moves its objects, reports progress, and then deletes itself", async () => {
    const { shape } = square();
    const transit = moving(shape, 40);
    const seen: number[] = [];
    transit.effectAdd((progress) => seen.push(progress));
    expect(transit.objects).toEqual([shape]);
    transit.go();
    await once(transit, "invalidate");
    expect([shape.position.x, seen[0], seen.at(-1)]).toEqual([50, 0, 1]);
    expect(() => transit.go()).toThrow(expect.objectContaining({ code: "ERR_EFL_DELETED" }));
  });

  test("a chain that nothing refers to runs to its end", async () => {
    const { shape } = square();
    (() => {
      const first = moving(shape, 40);
      first.chainTransitAdd(moving(shape, 5));
      first.goIn(0.1);
    })();
    await waitFor(() => (gc!(), shape.position.x === 55));
  });

  test("it ends with its last object, or when an effect deletes it", async () => {
    const { shape } = square();
    const [orphan, quitter] = [moving(shape, 1), moving(shape, 1)];
    quitter.effectAdd((progress) => progress > 0 && quitter.delete());
    quitter.repeatTimes = -1;
    quitter.go();
    await waitFor(() => quitter.deleted);
    shape.delete();
    expect(orphan.deleted).toBe(true);
  });

  test("a removed effect is not called", async () => {
    const transit = moving(square().shape, 1);
    const effect = jest.fn();
    transit.effectAdd(effect);
    transit.effectDel(effect);
    transit.go();
    await once(transit, "invalidate");
    expect(effect).not.toHaveBeenCalled();
  });
});

describe("Elm.GestureLayer", () => {
  function watched() {
    const { win, shape } = square();
    return { shape, layer: new Elm.GestureLayer(win, { target: shape }) };
  }

  test("a tap tells where it was", async () => {
    const { shape, layer } = watched();
    const tapped = once(layer, "tap,end");
    await click(shape, { position: { x: 20, y: 30 } });
    expect((await tapped)[0]).toMatchObject({ x: 30, y: 40, n: 1 });
  });

  test("a drag tells where it ended, and the wheel with Ctrl zooms", async () => {
    const { shape, layer } = watched();
    // Whether it ends with momentum depends on the milliseconds that the machine takes for it.
    const dragged = Promise.race([once(layer, "momentum,abort"), once(layer, "momentum,end")]);
    const zoomed = once(layer, "zoom,start");
    await drag(shape, { x: 60, y: 0 });
    expect((await dragged)[0]).toMatchObject({ x2: 145, y2: 85, my: 0 });
    await wheel(shape, { x: 0, y: -1 }, { modifiers: ["Ctrl"] });
    expect((await zoomed)[0]).toMatchObject({ x: 85, y: 85, zoom: expect.closeTo(1.05) });
  });

  test("a deleted layer leaves nothing on its target", async () => {
    const { shape, layer } = watched();
    const tapped = jest.fn();
    layer.on("tap,start", tapped);
    layer.disabled = false;
    await click(shape);
    layer.delete();
    await click(shape);
    expect(tapped).toHaveBeenCalledTimes(1);
  });

  test("it forgets a deleted target, also while it is disabled", () => {
    const { shape, layer } = watched();
    expect(layer.target).toBe(shape);
    layer.disabled = true;
    shape.delete();
    layer.disabled = false;
    expect(layer.target).toBeNull();
  });
});
