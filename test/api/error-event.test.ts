import { app, Efl, EflError } from "node-efl";

test('an "error" event that EFL sends with no payload carries an Error', () => {
  using descriptor = new Efl.LoopFd(app);
  const heard = jest.fn();
  descriptor.on("error", (error) => heard(error));
  descriptor.emit("error", new Error());
  expect(heard.mock.calls).toEqual([[expect.any(EflError)]]);
});
