/** Acts as a user does. Input enters at the canvas, and EFL decides who receives it. */
import { Efl, type Eina } from "#generated/efl";
import { checkNumber, checkOptions, checkText, wrongArgument } from "../arguments";
import { finishQuietly, missingSymbol } from "../runtime/extend";
import { aimAt, COORDINATES, unreachable, type Aim } from "./aim";
import { keyOfCharacter, keyOfCombination, modifierNamed, MODIFIERS } from "./keys";
import type { Key, Modifier } from "./keys";
import { KIT, native } from "./native";
import { answered, drawn, frame, turn } from "./wait";
import { handleOf, checkTarget, type Target } from "./windows";

export interface TouchOptions {
  /** From the target's top left corner. The default is the middle of what can be seen of it. */
  position?: Eina.Position2D;
}

export interface PointerOptions extends TouchOptions {
  /** The keys to hold meanwhile. */
  modifiers?: readonly Modifier[];
}

export interface ClickOptions extends PointerOptions {
  /** The default is the left one. */
  button?: "left" | "middle" | "right";
  /** 2 for a double click, 3 for a triple one. */
  count?: number;
}

const BUTTONS = ["left", "middle", "right"];
const DRAG_STEPS = 8;

/** The step may delete the window, and those after it then do nothing. */
async function feed(window: Efl.Ui.Win, step: (handle: number) => void): Promise<void> {
  if (!native.takesInput) throw missingSymbol(KIT, "_ecore_evas_input_direct_cb");
  step(handleOf(window));
  finishQuietly();
  await turn();
}

async function holding(
  window: Efl.Ui.Win,
  modifiers: readonly Modifier[],
  action: () => Promise<void>,
): Promise<void> {
  // As in X11, a modifier's own event tells of the state before it.
  const set = (modifier: Modifier, held: boolean) =>
    feed(window, (handle) => {
      const { flag, key } = MODIFIERS[modifier];
      native.feedKey(handle, key, key, "", held);
      native.setModifier(handleOf(window), flag, held);
    });
  for (const modifier of modifiers) await set(modifier, true);
  await action();
  for (const modifier of modifiers.toReversed()) await set(modifier, false);
}

const moveTo = (window: Efl.Ui.Win, { x, y }: Eina.Position2D) =>
  feed(window, (handle) => native.movePointer(handle, x, y));

async function withPointerOn(
  caller: string,
  target: Target,
  { position, modifiers = [] }: PointerOptions,
  action: (aim: Aim) => Promise<void>,
): Promise<void> {
  if (!Array.isArray(modifiers)) throw wrongArgument(caller, "modifiers", "an array", modifiers);
  const held = modifiers.map((written: string) => modifierNamed(caller, written));
  const aim = await aimAt(caller, target, position);
  await holding(aim.window, held, async () => {
    await moveTo(aim.window, aim);
    await action(aim);
  });
  await answered();
}

/** Clicks where `target` is. If it is disabled or covered, it does not fire. */
export async function click(target: Target, options: ClickOptions = {}): Promise<void> {
  checkOptions("click", options, ["button", "count", "position", "modifiers"]);
  const button = BUTTONS.indexOf(options.button ?? "left") + 1;
  if (button === 0) throw wrongArgument("click", "button", "left, middle or right", options.button);
  const count = checkNumber("click", "count", options.count ?? 1, [1, 3]);
  await withPointerOn("click", target, options, async ({ window }) => {
    for (let earlier = 0; earlier < count; earlier++) {
      await feed(window, (handle) => native.feedButton(handle, button, true, earlier));
      await feed(window, (handle) => native.feedButton(handle, button, false, earlier));
    }
  });
}

/** Moves the pointer onto `target`. */
export async function hover(target: Target, options: PointerOptions = {}): Promise<void> {
  checkOptions("hover", options, ["position", "modifiers"]);
  await withPointerOn("hover", target, options, async () => {});
}

function checkOffset(caller: string, by: Partial<Eina.Position2D>): Eina.Position2D {
  checkOptions(caller, by, ["x", "y"]);
  return {
    x: checkNumber(caller, "x", by.x ?? 0, COORDINATES),
    y: checkNumber(caller, "y", by.y ?? 0, COORDINATES),
  };
}

async function dragPointer(
  caller: string,
  target: Target,
  by: Partial<Eina.Position2D>,
  options: PointerOptions,
  afterMove?: () => Promise<void>,
): Promise<void> {
  const offset = checkOffset(caller, by);
  const steps = offset.x === 0 && offset.y === 0 ? 0 : DRAG_STEPS;
  await withPointerOn(caller, target, options, async ({ window, x, y }) => {
    await feed(window, (handle) => native.feedButton(handle, 1, true, 0));
    for (let step = 1; step <= steps; step++) {
      const share = step / DRAG_STEPS;
      await moveTo(window, { x: x + offset.x * share, y: y + offset.y * share });
      await afterMove?.();
    }
    await feed(window, (handle) => native.feedButton(handle, 1, false, 0));
  });
}

/** Presses the left button on `target`, moves by so many pixels, and lets go. */
export async function drag(
  target: Target,
  by: Partial<Eina.Position2D>,
  options: PointerOptions = {},
): Promise<void> {
  checkOptions("drag", options, ["position", "modifiers"]);
  await dragPointer("drag", target, by, options);
}

async function touch(
  caller: string,
  target: Target,
  by: Partial<Eina.Position2D>,
  options: TouchOptions,
): Promise<void> {
  checkOptions(caller, options, ["position"]);
  const window = checkTarget(caller, target);
  native.useFinger(handleOf(window), true);
  // A scroller follows a finger once a frame, and would miss a swipe that took no time.
  await dragPointer(caller, target, by, options, frame).finally(() =>
    feed(window, (handle) => native.useFinger(handle, false)),
  );
}

/** Touches `target` with a finger, and lifts it. */
export const tap = (target: Target, options: TouchOptions = {}): Promise<void> =>
  touch("tap", target, {}, options);

/** Drags a finger from `target` by so many pixels, which scrolls what can scroll. */
export const swipe = (
  target: Target,
  by: Partial<Eina.Position2D>,
  options: TouchOptions = {},
): Promise<void> => touch("swipe", target, by, options);

/** Turns the wheel over `target` by so many notches: down and to the right, if positive. */
export async function wheel(
  target: Target,
  by: Partial<Eina.Position2D>,
  options: PointerOptions = {},
): Promise<void> {
  checkOptions("wheel", options, ["position", "modifiers"]);
  const { x, y } = checkOffset("wheel", by);
  await withPointerOn("wheel", target, options, async ({ window }) => {
    for (const [direction, notches] of [y, x].entries()) {
      for (let turned = 0; turned < Math.abs(notches); turned++) {
        await feed(window, (handle) => native.feedWheel(handle, direction, Math.sign(notches)));
      }
    }
  });
}

/** Gives `target` the keyboard, if a user could. A window leaves it where it is. */
async function takesKeys(caller: string, target: Target): Promise<boolean> {
  const { window, x, y } = await aimAt(caller, target);
  if (target === window) return true;
  if (!(target instanceof Efl.Ui.Widget)) {
    throw wrongArgument(caller, "target", "a widget or a window", target);
  }
  if (target.disabled || !native.reaches(handleOf(window), handleOf(target), x, y)) return false;
  const hasFocus = () => target.focus || (Reflect.get(target, "childFocus") as boolean);
  if (hasFocus()) return true;
  Efl.Ui.Focus.Util.focus(target);
  await drawn();
  if (!hasFocus()) throw unreachable(caller, target, "does not take the keyboard focus");
  return true;
}

async function strike(caller: string, target: Target, keys: Key[]): Promise<void> {
  const window = checkTarget(caller, target);
  if (!(await takesKeys(caller, target))) return;
  for (const { name, symbol, text, modifiers } of keys) {
    await holding(window, modifiers, async () => {
      await feed(window, (handle) => native.feedKey(handle, name, symbol, text, true));
      await feed(window, (handle) => native.feedKey(handle, name, symbol, text, false));
    });
  }
  await answered();
}

/**
 * Focuses `target` and types `text` at its cursor, key by key; `"\n"` is Enter. If the target is
 * disabled or covered, nothing is typed. In a window, the keys go to whatever has the focus.
 */
export async function type(target: Target, text: string): Promise<void> {
  checkText("type", "text", text);
  const keys = [...text.replace(/\r\n?/g, "\n")].map((character) => keyOfCharacter(character));
  await strike("type", target, keys);
}

/** Like {@link type}, for one key or combination: `"Enter"`, `"Ctrl+Shift+Z"`. */
export async function press(target: Target, keys: string): Promise<void> {
  if (typeof keys !== "string") throw wrongArgument("press", "keys", "a string", keys);
  await strike("press", target, [keyOfCombination(keys)]);
}
