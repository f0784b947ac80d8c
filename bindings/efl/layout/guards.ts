import type { Efl } from "#generated/efl";
import {
  addon,
  int32,
  object,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badRange, guarded } from "../support/guarded";

/** What panel-scrolling.cc exports, and documents. */
const native = addon as typeof addon & { keepScrollState(panel: number): void };

const entity = object("Efl.Gfx.Entity");

/** Where `existing` is once the child has left the box, or -1. */
function indexBeside(
  box: Efl.Ui.LayoutPartBox,
  child: unknown,
  existing: unknown,
  member: string,
): number {
  const self = receiver(box, member);
  entity.check(child, self, `${member}: subobj`);
  entity.check(existing, self, `${member}: existing`);
  return [...box.contentIterate()]
    .filter((other) => other !== child)
    .findIndex((other) => other === existing);
}

/** EFL's own methods search the widget for the box, although that is in the widget's layout. */
function boxPart(Generated: Base<Efl.Ui.LayoutPartBox>): Layer {
  return class extends Generated {
    override packContentGet(index: number): Efl.Gfx.Entity | null {
      const self = receiver(this, "packContentGet");
      const checked = int32.check(index, self, "packContentGet: index");
      return [...this.contentIterate()].at(checked) ?? null;
    }

    override packIndexGet(child: Efl.Gfx.Entity): number {
      const self = receiver(this, "packIndexGet");
      entity.check(child, self, "packIndexGet: subobj");
      return [...this.contentIterate()].indexOf(child);
    }

    // EFL goes on telling the child's record of `existing`'s end after it has freed that record.
    override packBefore(child: Efl.Gfx.Entity, existing: Efl.Gfx.Entity): boolean {
      const index = indexBeside(this, child, existing, "packBefore");
      return index >= 0 && super.packAt(child, index);
    }

    override packAfter(child: Efl.Gfx.Entity, existing: Efl.Gfx.Entity): boolean {
      const index = indexBeside(this, child, existing, "packAfter");
      return index >= 0 && super.packAt(child, index + 1);
    }

    override packUnpackAt(index: number): Efl.Gfx.Entity | null {
      const child = this.packContentGet(index);
      return child && this.unpack(child) ? child : null;
    }
  };
}

function panel(Generated: Base<Efl.Ui.Panel>): Layer {
  return class extends Generated {
    override get scrollable(): boolean {
      return super.scrollable;
    }

    override set scrollable(scrollable: boolean) {
      const stops = scrollable === false && super.scrollable;
      if (stops) native.keepScrollState(receiver(this, "scrollable").handle);
      super.scrollable = scrollable;
    }
  };
}

export const guards: Overrides = {
  "Efl.Config": guarded({
    setConfig: (_, _name: string, value: unknown) =>
      typeof value === "number" && !Number.isFinite(value) && badRange("value must be finite"),
  }),
  "Efl.Ui.Layout_Part_Box": boxPart,
  "Efl.Ui.Panel": panel,
};
