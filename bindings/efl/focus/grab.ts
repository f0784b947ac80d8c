import type { Efl } from "#generated/efl";
import { checkBoolean } from "../../../lib/arguments";
import { receiver, subscribeInternally } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, State } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../support/classes";
import { windowOf } from "../window/overrides";

// A new widget is shown, and so can take the focus, a frame or two after it is made.
const MOST_FRAMES = 3;

const automatic = new WeakSet<State>();
/** For each window, what gives up its request that still waits. */
const waiting = new WeakMap<object, () => void>();

export const hasFocusWithin = (widget: Efl.Ui.Widget): boolean =>
  widget.focus || (Reflect.get(widget, "childFocus") as boolean);

function tryFocus(widget: Efl.Ui.Widget): boolean {
  if (!widget.visible || widget.disabled || !widget.focusManager) return false;
  jsClassNamed<typeof Efl.Ui.Focus.Util>("Efl.Ui.Focus.Util").focus(widget);
  return widget.deleted || hasFocusWithin(widget);
}

function requestFocus(widget: Efl.Ui.Widget, triesNow: boolean): void {
  const window = windowOf(widget);
  if (!window) return;
  waiting.get(window)?.();
  if (triesNow && tryFocus(widget)) return;
  let frames = 0;
  const stop = subscribeInternally(window, "render,pre", () => {
    if (widget.deleted || tryFocus(widget) || ++frames === MOST_FRAMES) waiting.get(window)?.();
  });
  waiting.set(window, () => {
    waiting.delete(window);
    stop();
  });
}

function widgetOverride(Generated: Base<Efl.Ui.Widget>): Layer {
  return class extends Generated {
    /**
     * Gives it the keyboard focus, or for a container the first widget inside that takes it. A
     * widget that is new gets the focus when it is first drawn.
     */
    override grabFocus(): void {
      requestFocus(receiver(this, "grabFocus").wrapper as Efl.Ui.Widget, true);
    }

    /** Whether it takes the focus when it is first drawn. It is a key of `properties`. */
    override get autoFocus(): boolean {
      return automatic.has(receiver(this, "autoFocus"));
    }

    override set autoFocus(wanted: boolean) {
      const self = receiver(this, "autoFocus");
      if (!checkBoolean(`${self.type.name}.autoFocus`, "value", wanted)) automatic.delete(self);
      else if (!automatic.has(self)) {
        automatic.add(self);
        requestFocus(self.wrapper as Efl.Ui.Widget, false);
      }
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Widget": widgetOverride,
};
