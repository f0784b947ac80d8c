import { app, Efl } from "node-efl";
import { cleanup, click, drawn, screen, waitFor } from "node-efl/testing";
import { listenTo, stage } from "./stage";

test("drawn resolves after layout and rendering", async () => {
  const { win, add } = stage({ w: 200, h: 100 });
  const button = add(Efl.Ui.Button);
  const rendered = listenTo(win, "render,post");
  await drawn();
  expect(button.size).toEqual({ w: 200, h: 100 });
  expect(rendered).toHaveBeenCalled();
});

test("waitFor waits out false, null and errors, and gives the value", async () => {
  const outcomes = [() => false, () => null, () => JSON.parse("{"), async () => false, () => 0];
  expect(await waitFor(() => outcomes.shift()())).toBe(0);
});

test("when the time is up, waitFor rejects with the last error, or names the condition", async () => {
  const options = { timeout: 30 };
  await expect(waitFor(() => expect(1).toBe(2), options)).rejects.toThrow("Expected");
  await expect(waitFor(() => app.deleted, options)).rejects.toThrow(
    /deleted did not hold within 30/,
  );
  await expect(waitFor(() => new Promise(() => {}), options)).rejects.toThrow("did not hold");
  await expect(waitFor(true as any)).rejects.toThrow("condition must be a function");
});

test("the kit works under fake timers", async () => {
  jest.useFakeTimers();
  try {
    const button = stage().add(Efl.Ui.Button, { text: "Start" });
    button.on("clicked", () => setTimeout(() => (button.text = "Done"), 60_000));
    await click(button);
    await expect(screen.findByText("Done", { timeout: 30 })).rejects.toThrow("found nothing");
    jest.advanceTimersByTime(60_000);
    expect(await screen.findByText("Done")).toBe(button);
  } finally {
    jest.useRealTimers();
  }
});

test("cleanup ends windows, timers, models and futures, and leaves the exit code alone", async () => {
  const [shown, hidden] = [stage().win, stage().win];
  shown.exitOnClose = 3;
  hidden.visible = false;
  const made = [new Efl.LoopTimer(app, { timerInterval: 60 }), new Efl.GenericModel(app)];
  const pending = app.timeout(60);
  await cleanup();
  expect([shown, hidden, ...made].map(({ deleted }) => deleted)).toEqual([true, true, true, true]);
  await expect(pending).rejects.toMatchObject({ code: "ECANCELED" });
  expect(process.exitCode).toBeUndefined();
});

test("a window is closed by the event that a window manager would cause", () => {
  stage().win.emit("delete,request");
  expect(screen.queryByClass(Efl.Ui.Win, { hidden: true })).toBeNull();
});

describe("between two tests", () => {
  test.each([1, 2])("no window is left over (%i)", () => {
    expect(screen.tree()).toBe("");
    stage();
    expect(screen.getAllByClass(Efl.Ui.Win)).toHaveLength(1);
  });
});
