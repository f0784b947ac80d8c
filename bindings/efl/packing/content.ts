/** EFL leaves a child drawn where it was after taking it out of its container. These overrides hide it. */
import type { Efl } from "#generated/efl";
import {
  isCalledBack,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { isA, isEflClass } from "../support/classes";
import { wrapMember } from "../support/members";

const hiddenByDetaching = new WeakSet<object>();

// `visible` cannot tell: it is also false for a new object, which the next frame shows.
const hiddenByProgram = new WeakSet<State>();

/** For a container in which a hidden child takes no room. */
export const whenHiddenOrShown = new WeakMap<State, () => void>();

export const isHiddenByProgram = (state: State): boolean => hiddenByProgram.has(state);

function visibilityOverride(Generated: Base<Efl.Gfx.Entity>): Layer {
  class Tracked extends Generated {}
  // Not written with `super`, so that the getter stays the generated one.
  wrapMember(
    Tracked.prototype,
    "visible",
    (set) =>
      function (visible: boolean) {
        set.call(this, visible);
        const state = stateOf(this)!;
        if (hiddenByProgram.has(state) !== visible) return;
        if (visible) hiddenByProgram.delete(state);
        else hiddenByProgram.add(state);
        whenHiddenOrShown.get(state)?.();
      },
  );
  return Tracked;
}

export function hideDetached(child: Efl.Gfx.Entity | null | undefined): void {
  if (!child || child.deleted || hiddenByProgram.has(stateOf(child)!)) return;
  child.visible = false;
  hiddenByProgram.delete(stateOf(child)!);
  hiddenByDetaching.add(child);
}

export function showAttached(child: Efl.Gfx.Entity | null): void {
  if (!child || !hiddenByDetaching.delete(child) || child.deleted) return;
  if (!hiddenByProgram.has(stateOf(child)!)) child.visible = true;
}

const KEEPING_OLD_CONTENT = ["Efl.Ui.Win", "Efl.Ui.Pan", "Efl.Canvas.Layout_Part"];

function deletesOldContent(holder: Efl.Content): boolean {
  return isEflClass(stateOf(holder)!) && !KEEPING_OLD_CONTENT.some((name) => isA(holder, name));
}

function contentOverride(Generated: Base<Efl.Content>): Layer {
  return class extends Generated {
    override setContent(content: Efl.Gfx.Entity | null): boolean {
      const before = this.content;
      // EFL would free the former content at once, though that may be sending the present event.
      const rescued = before && before !== content && isCalledBack() && deletesOldContent(this);
      if (rescued) super.contentUnset();
      let accepted = false;
      try {
        accepted = super.setContent(content);
      } finally {
        if (rescued && accepted) before.delete();
        else if (rescued && !this.deleted && !before.deleted) super.setContent(before);
      }
      if (accepted && before !== content) hideDetached(before);
      return accepted;
    }

    override contentUnset(): Efl.Gfx.Entity | null {
      const child = super.contentUnset();
      hideDetached(child);
      return child;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Content": contentOverride,
  "Efl.Gfx.Entity": visibilityOverride,
};
