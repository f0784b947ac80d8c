/** C keeps a cursor on the item's view, and complains when it is asked about one that is not there. */
import type { Elm } from "#generated/legacy";
import {
  receiver,
  retain,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

const CURSOR = Symbol("item's cursor");

function cursorOverride(Generated: Base<Elm.ObjectItem>): Layer {
  return class extends Generated {
    static deleters = { cursor: (item: Elm.ObjectItem): void => item.cursorUnset() };

    override get cursor(): string | null {
      return (receiver(this, "cursor").retained?.get(CURSOR) as string | undefined) ?? null;
    }

    override set cursor(cursor: string | null) {
      if (cursor === null) {
        this.cursorUnset();
        return;
      }
      super.cursor = cursor;
      retain(receiver(this, "cursor"), CURSOR, cursor);
    }

    override cursorUnset(): void {
      if (this.cursor !== null) super.cursorUnset();
      receiver(this, "cursorUnset").retained?.delete(CURSOR);
    }

    override get cursorStyle(): string | null {
      return this.cursor === null ? null : super.cursorStyle;
    }

    override set cursorStyle(style: string | null) {
      super.cursorStyle = style;
    }

    override get cursorEngineOnly(): boolean {
      return this.cursor !== null && super.cursorEngineOnly;
    }

    override set cursorEngineOnly(engineOnly: boolean) {
      super.cursorEngineOnly = engineOnly;
    }
  };
}

export const overrides: Overrides = { "Elm.Object_Item": cursorOverride };
