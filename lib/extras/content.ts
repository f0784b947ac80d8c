/** EFL leaves a child drawn where it was after taking it out of its container. These extras hide it. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Extra } from "../runtime/extras";
import { stateOf, type State } from "../runtime/state";

const hiddenByDetaching = new WeakSet<object>();

// `visible` cannot tell: it is also false for a new object, which the next frame shows.
const hiddenByProgram = new WeakSet<State>();

export function visibilityExtra(Generated: Base<Efl.Gfx.Entity>): Layer {
  const generated = Object.getOwnPropertyDescriptor(Generated.prototype, "visible")!;
  class Tracked extends Generated {}
  // Not written with `super`, so that the getter stays the generated one.
  Object.defineProperty(Tracked.prototype, "visible", {
    ...generated,
    set(this: Efl.Gfx.Entity, visible: boolean) {
      generated.set!.call(this, visible);
      if (visible) hiddenByProgram.delete(stateOf(this)!);
      else hiddenByProgram.add(stateOf(this)!);
    },
  });
  return Tracked;
}

export function hideDetached(child: Efl.Gfx.Entity | null | undefined): void {
  if (!child || child.deleted || hiddenByProgram.has(stateOf(child)!)) return;
  child.visible = false;
  hiddenByProgram.delete(stateOf(child)!);
  hiddenByDetaching.add(child);
}

function showAttached(child: Efl.Gfx.Entity | null): void {
  if (!child || !hiddenByDetaching.delete(child) || child.deleted) return;
  if (!hiddenByProgram.has(stateOf(child)!)) child.visible = true;
}

export function contentExtra(Generated: Base<Efl.Content>): Layer {
  return class extends Generated {
    override setContent(content: Efl.Gfx.Entity | null): boolean {
      const before = this.content;
      const accepted = super.setContent(content);
      if (accepted && before !== content) hideDetached(before);
      if (accepted) showAttached(content);
      return accepted;
    }

    override contentUnset(): Efl.Gfx.Entity | null {
      const child = super.contentUnset();
      hideDetached(child);
      return child;
    }
  };
}

type Attach = (this: unknown, child: Efl.Gfx.Entity, ...place: unknown[]) => unknown;

/** Makes each of the methods, whose first argument is a child, show that child again. */
export function attaching(...methods: string[]): Extra {
  return (Generated: Base<Efl.Object>) => {
    class Attaching extends Generated {}
    for (const name of methods) {
      const attach = Reflect.get(Generated.prototype as object, name) as Attach;
      const value: Attach = function (child, ...place) {
        const result = attach.call(this, child, ...place);
        if (result !== false) showAttached(child);
        return result;
      };
      Object.defineProperty(Attaching.prototype, name, {
        value,
        writable: true,
        configurable: true,
      });
    }
    return Attaching;
  };
}
