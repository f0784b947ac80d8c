import { app, Efl, EflError } from "node-efl";

const consumer = () => new Efl.GenericModel(app);

test("a future is a promise that settles when EFL says", async () => {
  const order = [];
  await Promise.all([0.03, 0.001].map((time) => app.timeout(time).then(() => order.push(time))));
  expect(order).toEqual([0.001, 0.03]);
  await expect(app.job()).resolves.toBeUndefined();
});

test("a future's value and its error arrive", async () => {
  using model = consumer();
  await expect(model.futureResolved("done")).resolves.toBe("done");
  const failure = model.futureRejected(new EflError("", "ENOENT"));
  await expect(failure).rejects.toBeInstanceOf(EflError);
  await expect(failure).rejects.toMatchObject({ code: "ENOENT", errno: 2 });
});

test("a signal cancels a future, also one that has aborted already", async () => {
  const controller = new AbortController();
  const waiting = app.timeout(100, { signal: controller.signal });
  controller.abort("enough");
  await expect(waiting).rejects.toMatchObject({ name: "AbortError", cause: "enough" });
  await expect(app.job({ signal: controller.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
});

test("the death of its owner rejects a future", async () => {
  const model = consumer();
  const never = model.propertyReadyGet("absent");
  model.delete();
  await expect(never).rejects.toMatchObject({ code: "ECANCELED" });
});
