import { appearance, Efl } from "node-efl";
import { click, drag, screen, waitFor } from "node-efl/testing";

test("the settings form saves what was chosen, and resets it only when asked twice", async () => {
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  const saved = async () => {
    await click(screen.getByText("Save"));
    return JSON.parse(log.mock.lastCall?.[0]);
  };
  jest.requireActual("../../examples/settings");
  const defaults = { theme: "Follow the system", textSize: 1, volume: 60, sounds: true };
  await screen.findByText("100 %");
  expect(await saved()).toEqual(defaults);

  await click(screen.getByText("Dark"));
  expect(appearance.mode).toBe("dark");
  const spin = screen.getByClass(Efl.Ui.SpinButton);
  await click(spin, { position: { x: spin.size.w - 10, y: spin.size.h / 2 } });
  await screen.findByText("125 %");
  expect(appearance.fontSize).toBe(16);

  const volume = await screen.findByClass(Efl.Ui.Slider);
  await drag(volume, { x: volume.size.w / 2, y: 0 });
  await click(screen.getByText("Play a sound for new messages"));
  expect(volume.disabled).toBe(true);
  const chosen = { theme: "Dark", textSize: 1.25, volume: 100, sounds: false };
  expect(await saved()).toEqual(chosen);

  for (const [answer, expected] of [
    ["Keep", chosen],
    ["Reset all", defaults],
  ] as const) {
    await click(screen.getByText("Reset…"));
    await click(await screen.findByText(answer));
    await waitFor(() => screen.queryByClass(Efl.Ui.Popup) === null);
    expect(await saved()).toEqual(expected);
  }
});
