/** EFL leaves a child drawn where it was after taking it out of its container. These extras hide it. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Extra } from "../runtime/extras";

const hiddenByDetaching = new WeakSet<object>();

export function hideDetached(child: Efl.Gfx.Entity | null | undefined): void {
  if (!child || child.deleted || !child.visible) return;
  child.visible = false;
  hiddenByDetaching.add(child);
}

function showAttached(child: Efl.Gfx.Entity | null): void {
  if (child && hiddenByDetaching.delete(child) && !child.deleted) child.visible = true;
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
