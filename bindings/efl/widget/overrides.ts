import type { Efl } from "#generated/efl";
import {
  EflError,
  inspecting,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** EFL logs an error when it is asked about a widget that has the default cursor. */
function orNull(read: () => string | null): string | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof EflError && error.code === "ERR_EFL_REFUSED") return null;
    throw error;
  }
}

function mouseCursorOverride(Generated: Base<Efl.Ui.Widget>): Layer {
  return class extends Generated {
    override get cursor(): string | null {
      return orNull(() => super.cursor);
    }

    override set cursor(name: string | null) {
      super.cursor = name;
    }

    override get cursorStyle(): string | null {
      return orNull(() => super.cursorStyle);
    }

    override set cursorStyle(style: string) {
      super.cursorStyle = style;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Widget": [mouseCursorOverride, inspecting("disabled")],
};
