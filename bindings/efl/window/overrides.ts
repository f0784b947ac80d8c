import { channel } from "node:diagnostics_channel";
import type { Efl, Eina } from "#generated/efl";
import {
  addon,
  callOnObjects,
  classNamed,
  EflError,
  integer,
  invalidArgument,
  keepAliveWhile,
  LAST_PRIORITY,
  locate,
  nativeMethod,
  nullable,
  object,
  receiver,
  subscribeInternally,
  whenDeleted,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { endOnQuit } from "../loop/overrides";
import { mainLoop } from "../support/classes";
import { pieces } from "../support/pieces";
import { BEFORE_EFL } from "../support/priorities";
import { badRange, badState, guarded } from "../support/guarded";

/** What native.cc, bulk-changes.cc and ../focus/order.cc export, and document. */
const native = addon as typeof addon & {
  findWindow: () => void;
  awaitsFocus(window: number): boolean;
  keepMouse(window: number): void;
  postponeThaws(window: number): void;
};

const SHIFT: Efl.Input.Modifier.Shift = 4;
const PREVIOUS: Efl.Ui.Focus.Direction.Previous = 0;
const NEXT: Efl.Ui.Focus.Direction.Next = 1;

const DISPLAY_HINT =
  "Set DISPLAY for X11 or WAYLAND_DISPLAY for Wayland, or ELM_DISPLAY=buffer to draw in memory.";
const DISPLAY_VARIABLES = ["DISPLAY", "WAYLAND_DISPLAY", "ELM_DISPLAY", "ELM_ENGINE"];

interface WindowState {
  hidden: boolean;
  content: Efl.Gfx.Entity | null;
  exitCode: number | null;
}

const exitCode = nullable(integer(0, 255));
const findWindow = nativeMethod(native.findWindow, { result: object("Efl.Object") });
const windows = new Map<State, WindowState>();
let exitCodeOfLastWindow: number | null = null;
/** `node-efl dev` listens here, so that it need not load EFL before the program does. */
const madeWindows = channel("node-efl:window");

function windowState(window: object, member: string): WindowState {
  const state = receiver(window, member);
  const known = windows.get(state);
  if (known) return known;
  const added = { hidden: false, content: null, exitCode: null };
  windows.set(state, added);
  whenDeleted(state, () => windows.delete(state));
  return added;
}

/** Oldest first. */
export const openWindows = (): Efl.Ui.Win[] =>
  [...windows.keys()].map(({ wrapper }) => wrapper as Efl.Ui.Win);

/** The window on whose canvas the object is, even if the canvas owns it, as it does a theme's parts. */
export function windowOf(object: Efl.Canvas.Object): Efl.Ui.Win | null {
  return findWindow(object, "window") as Efl.Ui.Win | null;
}

function close(window: Efl.Ui.Win): void {
  if (window.autohide) window.visible = false;
  else window.delete();
}

/** EFL would end its own main loop, which does not run. */
function quitIfAsked(window: Efl.Ui.Win): void {
  const counted = [...windows.keys()].filter((state) => !pieces.has(state));
  const isLast = counted.length === 1 && counted[0].wrapper === window;
  const code =
    windowState(window, "exitOnClose").exitCode ?? (isLast ? exitCodeOfLastWindow : null);
  if (code !== null) queueMicrotask(() => mainLoop().quit(code));
}

/** While nothing has the focus, EFL ignores Tab or goes on from any widget at all. */
function tabFromNowhere(window: Efl.Ui.Win, key: Efl.Input.Key): void {
  if (key.keyName !== "Tab" || key.processed) return;
  if (!native.awaitsFocus(receiver(window, "key,down").handle)) return;
  const isBackwards = key.getModifierEnabled(SHIFT);
  key.processed = true;
  // At once, the widget that gets the focus would get this Tab as well.
  queueMicrotask(() => {
    try {
      window.setupOnFirstTouch(isBackwards ? PREVIOUS : NEXT, window.root!);
    } catch (error) {
      // The window has gone, or its last widget is a container with nothing to focus.
      if (!(error instanceof EflError)) throw error;
    }
  });
}

function windowOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static creationHint = DISPLAY_HINT;

    // Without a display EFL would try the console's, and fail with errors that name none of this.
    static beforeCreate(): void {
      if (DISPLAY_VARIABLES.some((name) => process.env[name])) return;
      throw new EflError(
        `There is no display for a window. ${DISPLAY_HINT}`,
        "ERR_EFL_NO_DISPLAY",
        0,
      );
    }

    static finalized(window: Efl.Ui.Win): void {
      const state = windowState(window, "constructor");
      // A new window reads as not visible until the loop has run, so `visible` cannot tell.
      const self = receiver(window, "constructor");
      keepAliveWhile(window, () => !state.hidden && !pieces.has(self));
      endOnQuit(window);
      const { handle } = self;
      native.keepMouse(handle);
      native.postponeThaws(handle);
      subscribeInternally(
        window,
        "visibility,changed",
        (visible: boolean) => (state.hidden = !visible),
      );
      subscribeInternally(window, "delete,request", () => close(window), LAST_PRIORITY);
      const onKey = (key: Efl.Input.Key): void => tabFromNowhere(window, key);
      subscribeInternally(window, "key,down", onKey, BEFORE_EFL);
      subscribeInternally(window, "invalidate", () => quitIfAsked(window));
      madeWindows.publish(window);
    }

    /** When set, closing the last window calls {@link Efl.Loop.quit} with this exit code. */
    static get exitOnAllWindowsClosed(): number | null {
      return exitCodeOfLastWindow;
    }

    static set exitOnAllWindowsClosed(code: number | null) {
      const self = classNamed("Efl.Ui.Win");
      exitCodeOfLastWindow = exitCode.check(code, self, "exitOnAllWindowsClosed: code");
    }

    /** When set, closing this window calls {@link Efl.Loop.quit} with this exit code. */
    override get exitOnClose(): number | null {
      return windowState(this, "exitOnClose").exitCode;
    }

    override set exitOnClose(code: number | null) {
      const self = receiver(this, "exitOnClose");
      windowState(this, "exitOnClose").exitCode = exitCode.check(code, self, "exitOnClose: code");
    }

    override get visible(): boolean {
      return super.visible;
    }

    override set visible(visible: boolean) {
      super.visible = visible;
      if (!this.deleted) windowState(this, "visible").hidden = !visible;
    }

    override get parent(): Efl.Object | null {
      return super.parent;
    }

    override set parent(_: Efl.Object) {
      const self = receiver(this, "parent");
      throw invalidArgument(`${locate(self, "parent")}: a window belongs to its canvas for good`);
    }

    // EFL forgets the content when an earlier one is deleted, so it is remembered here.
    override get content(): Efl.Gfx.Entity | null {
      const { content } = windowState(this, "content");
      return content?.deleted ? null : content;
    }

    override set content(content: Efl.Gfx.Entity | null) {
      super.content = content;
    }

    override setContent(content: Efl.Gfx.Entity | null): boolean {
      const state = windowState(this, "content");
      const before = this.content;
      if (content === before) return true;
      if (!super.setContent(content)) return false;
      state.content = content;
      // EFL leaves the earlier content in the window's layout.
      const layout =
        before && !before.deleted && (Reflect.get(before, "renderParent") as object | null);
      if (layout) callOnObjects("evas_object_box_remove", layout, before);
      return true;
    }

    override contentUnset(): Efl.Gfx.Entity | null {
      const before = this.content;
      this.setContent(null);
      return before;
    }
  };
}

// EFL multiplies width and height in 32 bits, and does not expect the allocation to fail.
const MOST_PIXELS = 2 ** 26;
const LONGEST_SIDE = 2 ** 15 - 1;

const sizeLimit = guarded({
  "size geometry hintSizeMin hintSizeRestrictedMin"(_, size?: Eina.Size2D) {
    const { w = 0, h = 0 } = size ?? {};
    const isTooLarge = w * h > MOST_PIXELS || Math.max(w, h) > LONGEST_SIDE;
    return (
      Math.max(w, h) > 0 && isTooLarge && badRange(`${w} × ${h} pixels are too many for a window`)
    );
  },
});

export const overrides: Overrides = {
  "Efl.Ui.Win": windowOverride,
};

export const guards: Overrides = {
  "Efl.Ui.Win": sizeLimit,
  "Efl.Ui.Win_Inlined": guarded({
    focusGrab: () => badState("EFL never returns from focusing an inlined window"),
  }),
  "Efl.Ui.Win_Socket": guarded({
    socketListen: () => badState("EFL crashes when it draws a window into a socket's buffers"),
  }),
};
