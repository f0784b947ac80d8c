/** The windows of the program under test. */
import { Efl } from "#generated/efl";
import { wrongArgument } from "../arguments";
import { windowOf } from "../../bindings/efl/window/overrides";
import {
  array,
  bool,
  classNamed,
  deletedError,
  describe,
  finishQuietly,
  nativeFunction,
  object,
  record,
  stateOf,
  withCode,
} from "../runtime/extend";
import { KIT, native } from "./native";

/** A window, a widget or anything else on a canvas. */
export type Target = Efl.Canvas.Object;

/** 0 once it is deleted, which native code takes as nothing to do. */
export const handleOf = (object: Target): number => stateOf(object)!.handle;

const listWindows = nativeFunction(native.listWindows, {
  result: array(record({ window: object("Efl.Object"), inMemory: bool })),
});

/** Oldest first. */
export function windows(): Efl.Ui.Win[] {
  return listWindows(KIT, "windows").flatMap(({ window, inMemory }) => {
    if (!(window instanceof Efl.Ui.Win) || window.deleted) return [];
    if (inMemory) return [window];
    const advice = "Import node-efl/testing before the module that opens it.";
    throw withCode(new Error(`A window is open on a real display. ${advice}`), "ERR_EFL_DISPLAY");
  });
}

/** Gives the window that shows `target`. */
export function checkTarget(caller: string, target: Target): Efl.Ui.Win {
  if (!(target instanceof Efl.Canvas.Object) || stateOf(target)!.part) {
    throw wrongArgument(caller, "target", "a window or an object in one", target);
  }
  if (target.deleted) throw deletedError(`${caller}: ${describe(target)} cannot be used any more`);
  const window = windowOf(target);
  if (window) return window;
  throw wrongArgument(caller, "target", "in an Efl.Ui.Win", target);
}

/** Lays the window out and draws it now. */
export function render(window: Efl.Ui.Win): void {
  native.render(handleOf(window));
  finishQuietly();
}

export const widgetClass = (): number => classNamed("Efl.Ui.Widget").id;

/** Draws every window. The result changes when a widget or a text appears, goes or moves. */
export function renderAll(): string {
  windows().forEach(render);
  return windows()
    .map((window) => native.fingerprint(handleOf(window), widgetClass()))
    .join();
}
