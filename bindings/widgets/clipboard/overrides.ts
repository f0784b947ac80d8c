import type { Efl } from "#generated/efl";
import type { Desktop } from "#generated/widgets";
import { wrongArgument } from "../../../lib/arguments";
import { bytes, checkSignal, invalidArgument } from "../../../lib/runtime/extend";
import type { Base, FutureOptions, Layer, Overrides } from "../../../lib/runtime/extend";
import { isA } from "../../efl/support/classes";

const CLIPBOARD: Efl.Ui.CnpBuffer.CopyAndPaste = 1;
const PNG = "image/png";
const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const SUBJECT = { name: "Clipboard" };

function checkWidget(member: string, widget: unknown): void {
  if (isA(widget, "Efl.Ui.Widget")) return;
  throw wrongArgument(`Clipboard.${member}`, "widget", "a window, or a widget in one", widget);
}

function clipboardOverride(Generated: Base<Desktop.Clipboard>): Layer {
  return class extends Generated {
    /** Asks for the picture that was copied last, as the bytes of a PNG file; `null` if there is none. */
    static async readImage(
      widget: Efl.Ui.Widget,
      options?: FutureOptions,
    ): Promise<Uint8Array | null> {
      checkWidget("readImage", widget);
      checkSignal(options, SUBJECT, "readImage");
      // EFL tells of a clipboard without a picture in another way for each display.
      const answer = widget.selectionGet(CLIPBOARD, 0, [PNG], options);
      const content = await answer.catch((error: NodeJS.ErrnoException) => {
        if (error.code === "ETIMEDOUT" || widget.deleted || options?.signal?.aborted) throw error;
      });
      return content?.data ?? null;
    }

    /** Puts the bytes of a PNG file on the clipboard, where they stay while the window exists. */
    static writeImage(widget: Efl.Ui.Widget, png: ArrayBufferView): void {
      checkWidget("writeImage", widget);
      const data = bytes.check(png, SUBJECT, "writeImage: png");
      if (!PNG_SIGNATURE.equals(data.subarray(0, PNG_SIGNATURE.length))) {
        throw invalidArgument("Clipboard.writeImage: png must be the bytes of a PNG file");
      }
      widget.selectionSet(CLIPBOARD, { type: PNG, data }, 0);
    }
  };
}

export const overrides: Overrides = {
  "Desktop.Clipboard": clipboardOverride,
};
