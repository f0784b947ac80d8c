/** Reports keys to the screen reader, which needs them to choose what to speak when the cursor moves. */
import { Efl } from "#generated/efl";
import type { Bus } from "../../efl/session/bus";

const CONTROLLER = {
  destination: "org.a11y.atspi.Registry",
  path: "/org/a11y/atspi/registry/deviceeventcontroller",
  interface: "org.a11y.atspi.DeviceEventController",
};
const { Shift, Control, Alt } = Efl.Input.Modifier;
/** With X11's bit for each. */
const MODIFIERS = [
  [Shift, 1],
  [Control, 4],
  [Alt, 8],
] as const;

/** X11's numbers of the keys that edit or move, less 0xff00. */
const KEY_SYMBOLS: Record<string, number> = {
  BackSpace: 0x08,
  Tab: 0x09,
  Return: 0x0d,
  Escape: 0x1b,
  Delete: 0xff,
  Home: 0x50,
  Left: 0x51,
  Up: 0x52,
  Right: 0x53,
  Down: 0x54,
  Prior: 0x55,
  Next: 0x56,
  End: 0x57,
};

function symbolOf(typed: string | null, name: string): number | undefined {
  const point = typed?.codePointAt(0);
  if (point === undefined) return KEY_SYMBOLS[name] && 0xff00 + KEY_SYMBOLS[name];
  return point < 0x100 ? point : 0x1000000 + point;
}

export function reportKey(bus: Bus, key: Efl.Input.Key): void {
  const typed = /^\P{C}$/u.test(key.string ?? "") ? key.string : null;
  const symbol = symbolOf(typed, key.keyName);
  if (symbol === undefined) return;
  const held = MODIFIERS.reduce(
    (all, [each, bit]) => all | (key.getModifierEnabled(each) ? bit : 0),
    0,
  );
  const [kind, time] = [key.pressed ? 0 : 1, key.timestamp | 0];
  const event = [kind, symbol, key.keyCode, held, time, typed ?? key.keyName, typed !== null];
  // The answer, whether the reader has used the key, would come too late.
  bus.call(CONTROLLER, "NotifyListenersSync", "(uinnisb)", event).catch(() => {});
}
