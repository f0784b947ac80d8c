/** Keys, presses, drags and the wheel, for the widgets that are written in TypeScript. */
import { Efl, type Eina } from "#generated/efl";
import { stateOf, subscribeInternally } from "../../../lib/runtime/extend";
import { native } from "../../efl/input/overrides";
import { BEFORE_EFL } from "../../efl/support/priorities";
import { windowOf } from "../../efl/window/overrides";

export const LEFT_BUTTON = 1;
export const RIGHT_BUTTON = 3;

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
    if (pointer.button === LEFT_BUTTON) follow = start(pointer);
  });
  subscribeInternally(object, "pointer,move", ({ position }: Efl.Input.Pointer) =>
    follow?.(position),
  );
  subscribeInternally(object, "pointer,up", () => (follow = undefined));
}

/** Where dragging scrolls, as with a finger, `press` runs on release, and only if nothing scrolled. */
export function onPress(
  object: Efl.Canvas.Object,
  press: (pointer: Efl.Input.Pointer) => void,
): void {
  const waits = (): boolean => native.swipeThreshold() >= 0;
  subscribeInternally(object, "pointer,down", (at: Efl.Input.Pointer) => waits() || press(at));
  subscribeInternally(object, "pointer,up", (at: Efl.Input.Pointer) => {
    if (waits() && !at.processed) press(at);
  });
}

/** `scroll` gets the pixels by which a finger drags the content, and gives whether it moved. */
export function onSwipe(object: Efl.Canvas.Object, scroll: (by: Eina.Position2D) => boolean): void {
  const window = stateOf(windowOf(object))!;
  let isSwiping = false;
  const hold = (holds: boolean): void => {
    if (holds !== isSwiping) native.holdInput(window.handle, (isSwiping = holds));
  };
  onDrag(object, ({ position, processed }) => {
    const threshold = native.swipeThreshold();
    let from = position;
    if (threshold < 0 || processed) return undefined;
    return (to) => {
      const by = { x: from.x - to.x, y: from.y - to.y };
      if (!isSwiping && Math.hypot(by.x, by.y) < threshold) return;
      from = to;
      if (scroll(by)) hold(true);
    };
  });
  for (const end of ["pointer,up", "invalidate"])
    subscribeInternally(object, end, () => hold(false));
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
    // It was the last widget. Clearing the focus history lets Tab start again at the first.
    window.popHistoryStack();
    window.setupOnFirstTouch(direction, window.root!);
  }
}
