import { Efl, type Eina } from "#generated/efl";
import { subscribeInternally } from "../../../lib/runtime/extend";
import { BEFORE_EFL } from "../../efl/support/priorities";
import { windowOf } from "../../efl/window/overrides";

const { Control, Shift, Alt } = Efl.Input.Modifier;
const KEY_NAMES: Record<string, string> = {
  Return: "Enter",
  KP_Enter: "Enter",
  Prior: "PageUp",
  Next: "PageDown",
  space: "Space",
};

export function modifiersOf(event: Efl.Input.State): { ctrl: boolean; shift: boolean } {
  return { ctrl: event.getModifierEnabled(Control), shift: event.getModifierEnabled(Shift) };
}

/** As a shortcut is written: `Ctrl+Shift+Z`. */
function combinationOf(key: Efl.Input.Key): string {
  const { ctrl, shift } = modifiersOf(key);
  const name = KEY_NAMES[key.keyName] ?? key.keyName;
  const held = [ctrl && "Ctrl+", key.getModifierEnabled(Alt) && "Alt+", shift && "Shift+"];
  return held.filter(Boolean).join("") + (name.length === 1 ? name.toUpperCase() : name);
}

/** `handle` gets each key before EFL does, and gives whether it has used it. */
export function onKeys(
  object: Efl.Canvas.Object,
  handle: (combination: string, key: Efl.Input.Key) => boolean,
): void {
  const listener = (key: Efl.Input.Key): void => {
    if (!key.processed && handle(combinationOf(key), key)) key.processed = true;
  };
  subscribeInternally(object, "key,down", listener, BEFORE_EFL);
}

/** `start` gets each press of the left button, and can give a function that follows the drag. */
export function onDrag(
  object: Efl.Canvas.Object,
  start: (pointer: Efl.Input.Pointer) => ((to: Eina.Position2D) => void) | void,
): void {
  let follow: ReturnType<typeof start>;
  subscribeInternally(object, "pointer,down", (pointer: Efl.Input.Pointer) => {
    if (pointer.button === 1) follow = start(pointer);
  });
  subscribeInternally(object, "pointer,move", ({ position }: Efl.Input.Pointer) =>
    follow?.(position),
  );
  subscribeInternally(object, "pointer,up", () => (follow = undefined));
}

/** `scroll` gets the notches, and gives whether it moved. If not, a scroller around it may. */
export function onWheel(widget: Efl.Ui.Widget, scroll: (by: Eina.Position2D) => boolean): void {
  const listener = (wheel: Efl.Input.Pointer): void => {
    if (wheel.processed || widget.disabled) return;
    const isAcross = wheel.wheelHorizontal || modifiersOf(wheel).shift;
    const by = isAcross ? { x: wheel.wheelDelta, y: 0 } : { x: 0, y: wheel.wheelDelta };
    if (scroll(by)) wheel.processed = true;
  };
  subscribeInternally(widget, "pointer,wheel", listener, BEFORE_EFL);
}

/** Shows one of X11's pointer shapes over the widget, where the display has those. */
export function showPointer(widget: Efl.Ui.Widget, name: string | null): void {
  if (process.env.ELM_DISPLAY !== "buffer" && widget.cursor !== name) widget.cursor = name;
}

/** Does what Tab or Shift+Tab does, where EFL would take the key for something else. */
export function moveFocus(from: Efl.Ui.Widget, direction: Efl.Ui.Focus.Direction): void {
  const window = windowOf(from);
  if (window && !window.move(direction)) {
    // It was the last. Forgetting that starts the round again.
    window.popHistoryStack();
    window.setupOnFirstTouch(direction, window.root!);
  }
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
