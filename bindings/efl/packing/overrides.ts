import type { Efl } from "#generated/efl";
import {
  array,
  invalidArgument,
  isCalledBack,
  locate,
  object,
  receiver,
  refusedError,
  uninterrupted,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { isA, isEflClass } from "../support/classes";
import { forgetPlace } from "./containment";
import { hideDetached } from "./content";

const entities = array(object("Efl.Gfx.Entity"));

function detached(child: Efl.Gfx.Entity): void {
  forgetPlace(child);
  hideDetached(child);
}

function packOverride(Generated: Base<Efl.Pack>): Layer {
  return class extends Generated {
    static deleters = { children: (pack: Efl.Pack): void => void pack.packClear() };

    /**
     * The packed children, in order. Assigning packs exactly those and deletes the others; `delete`
     * deletes them all.
     */
    override get children(): readonly Efl.Gfx.Entity[] {
      return [...this.contentIterate()];
    }

    override set children(given: readonly Efl.Gfx.Entity[]) {
      const self = receiver(this, "children");
      const states = entities.check(given, self, "children: value") as State[];
      const wanted = new Set(states.map(({ wrapper }) => wrapper as Efl.Gfx.Entity));
      if (wanted.size < states.length) {
        throw invalidArgument(`${locate(self, "children: value")} must not hold one child twice`);
      }
      uninterrupted(() => {
        const before = this.children;
        for (const child of before) if (wanted.has(child)) this.unpack(child);
        for (const child of before) if (!wanted.has(child)) child.delete();
        // A pager's `pack` puts a page first.
        const line = isA<Efl.PackLinear>(this, "Efl.Ui.Spotlight.Container") ? this : null;
        for (const child of wanted) {
          if (!(line ? line.packEnd(child) : this.pack(child)))
            throw refusedError(`${self.type.name}.children: EFL did not pack a child`);
        }
      });
    }

    /** Walks the children as they are when the loop starts. */
    override [Symbol.iterator](): IterableIterator<Efl.Gfx.Entity> {
      return this.contentIterate();
    }

    // EFL's own loops lose their place when one child takes another with it.
    override packClear(): boolean {
      if (!isEflClass(receiver(this, "packClear")) && !isCalledBack()) return super.packClear();
      uninterrupted(() => this.children.forEach((child) => child.delete()));
      return true;
    }

    override unpack(child: Efl.Gfx.Entity): boolean {
      const unpacked = super.unpack(child);
      if (unpacked) detached(child);
      return unpacked;
    }

    override unpackAll(): boolean {
      return uninterrupted(() => {
        const before = this.children;
        const unpacked = super.unpackAll();
        if (unpacked) before.forEach(detached);
        return unpacked;
      });
    }
  };
}

export const overrides: Overrides = {
  "Efl.Pack": packOverride,
};
