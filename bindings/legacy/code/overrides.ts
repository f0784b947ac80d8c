import { readFileSync, writeFileSync } from "node:fs";
import type { Efreet, Elm } from "#generated/legacy";
import { inspecting, locate, receiver, refusedError, retain } from "../../../lib/runtime/extend";
import { string } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../../efl/support/classes";
import { wrapMember } from "../../efl/support/members";
import { toMarkup } from "../support/text";
import { asPartOfAnEdit, watchEdits } from "./editing";
import { toBytes, toUnits } from "./offsets";

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function code(Generated: Base<Elm.Code>): Layer {
  return class extends Generated {
    // A handle ends with the object that first gave it out, which must not be a line.
    static finalized = (self: Elm.Code): void => void self.file;

    override parserAdd(parser: (line: Elm.CodeLine) => void): void {
      const fenced = (line: Elm.CodeLine): void => asPartOfAnEdit(this, () => parser(line));
      super.parserAdd(typeof parser === "function" ? fenced : parser);
    }
  };
}

function file(Generated: Base<Elm.CodeFile & { $opened(path: string): void }>): Layer {
  return class extends Generated {
    static inspected = ["path", "lineCount"];

    /** Reads a UTF-8 file in place of the lines, and sets `path`, `mime` and `lineEnding`. */
    override open(path: string): void {
      string.check(path, receiver(this, "open"), "open: path");
      const text = utf8.decode(readFileSync(path));
      this.text = text;
      this.$opened(path);
      this.mime = jsClassNamed<typeof Efreet.Mime>("Efreet.Mime").getType(path);
    }

    /** Writes `text` to the file that was opened, or to another, which then becomes its `path`. */
    override save(path?: string): void {
      const self = receiver(this, "save");
      const target = path === undefined ? this.path : string.check(path, self, "save: path");
      if (target === null) throw refusedError(`${locate(self, "save")}: it has no path yet`);
      writeFileSync(target, this.text);
      this.$opened(target);
    }
  };
}

function line(Generated: Base<Elm.CodeLine>): Layer {
  return class extends Generated {
    static inspected = ["number", "text"];

    override splitAt(position: number): void {
      super.splitAt(toBytes(this, "splitAt: position", this.text, position));
    }

    override tokenAdd(start: number, end: number, lines: number, type: Elm.CodeTokenType): void {
      const { text } = this;
      const first = toBytes(this, "tokenAdd: start", text, start);
      // The end of a token of several lines lies on its last one.
      const last = lines === 1 ? toBytes(this, "tokenAdd: end", text, end) : end;
      super.tokenAdd(first, last, lines, type);
    }

    override get tokens(): Elm.CodeToken[] {
      const { text } = this;
      return super.tokens.map((token) => ({
        ...token,
        start: toUnits(text, token.start),
        end: toUnits(text, token.end),
      }));
    }

    override setStatusText(text: string): void {
      super.setStatusText(toMarkup(text));
    }
  };
}

const NEED_A_LINE = "undo redo selectionSelectAll selectionDelete selectionCut selectionPaste";

function widget(Generated: Base<Elm.CodeWidget & { $settle(): void }>): Layer {
  class CodeWidget extends Generated {
    static finalized(self: Elm.CodeWidget): void {
      // The wrapper of a code frees it when it is collected.
      retain(receiver(self, "code"), "code", self.code.file.code);
      watchEdits(self, self.code);
    }

    /** The text of its code's file. */
    override get text(): string {
      return this.code.file.text;
    }

    override set text(text: string) {
      this.code.file.text = text;
    }

    override get syntaxEnabled(): boolean {
      return super.syntaxEnabled;
    }

    // C adds its parser once more each time.
    override set syntaxEnabled(enabled: boolean) {
      if (enabled !== super.syntaxEnabled) super.syntaxEnabled = enabled;
    }

    override lineTextColumnWidthToPosition(line: Elm.CodeLine, position: number): number {
      const where = "lineTextColumnWidthToPosition: position";
      super.getLineTextColumnWidth(line);
      return super.lineTextColumnWidthToPosition(line, toBytes(this, where, line.text, position));
    }

    override getLineTextPositionForColumn(line: Elm.CodeLine, column: number): number {
      const bytes = super.getLineTextPositionForColumn(line, column);
      return toUnits(line.text, bytes);
    }
  }
  for (const name of NEED_A_LINE.split(" ")) {
    wrapMember<CodeWidget>(
      CodeWidget.prototype,
      name,
      (member) =>
        function () {
          this.$settle();
          return member.call(this);
        },
    );
  }
  return CodeWidget;
}

export const overrides: Overrides = {
  "Elm.Code": code,
  "Elm.Code_File": file,
  "Elm.Code_Line": line,
  "Elm.Code_Widget": [widget, inspecting("editable")],
};
