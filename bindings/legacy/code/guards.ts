import type { Elm } from "#generated/legacy";
import type { Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../../efl/support/classes";
import { badArgument, badRange, badState, guarded } from "../../efl/support/guarded";
import type { Problem } from "../../efl/support/guarded";
import { duringAnEdit } from "./editing";

function rowOutside(row: unknown, last: number): Problem | false {
  if (typeof row !== "number" || (row >= 1 && row <= last)) return false;
  return badRange(last === 0 ? "the file has no lines" : `the row must be from 1 to ${last}`);
}

function hasBreak(text: unknown): Problem | false {
  return typeof text === "string" && text.includes("\n") && badArgument("a line has no line break");
}

/** Each row has a cell for each column that fits, whether in view or not. */
function tooWide(_: unknown, size: { w?: unknown } | null): Problem | false {
  return typeof size?.w === "number" && size.w > 32767 && badRange("w must be at most 32767");
}

const noSuchRow = ({ code }: Elm.CodeWidget, row: unknown): Problem | false =>
  rowOutside(row, code.file.lineCount);

export const guards: Overrides = {
  "Elm.Code_File": guarded<Elm.CodeFile>({
    delete: () => badState("it ends with its Elm.Code"),
    "text mime": ({ code }) => duringAnEdit(code),
    lineAppend: ({ code }, text: unknown) => duringAnEdit(code) || hasBreak(text),
    lineInsert: ({ code, lineCount }, row: unknown, text: unknown) =>
      duringAnEdit(code) || rowOutside(row, lineCount + 1) || hasBreak(text),
    lineRemove: ({ code, lineCount }, row: unknown) =>
      duringAnEdit(code) || rowOutside(row, lineCount),
  }),
  "Elm.Code_Line": guarded<Elm.CodeLine>({
    delete: () => badState("remove it with its file's lineRemove"),
    text: ({ file }, text: unknown) => duringAnEdit(file.code) || hasBreak(text),
    "splitAt mergeUp mergeDown textLeadingWhitespaceStrip textTrailingWhitespaceStrip": ({
      file,
    }) => duringAnEdit(file.code),
  }),
  "Elm.Code_Diff_Widget": guarded({ "size geometry": tooWide }),
  "Elm.Code_Widget": guarded<Elm.CodeWidget>({
    "size geometry": tooWide,
    "undo redo selectionDelete selectionCut selectionPaste textAtCursorInsert syntaxEnabled": ({
      code,
    }) => duringAnEdit(code),
    "selectionSelectNone selectionSelectAll": ({ code }) => duringAnEdit(code),
    "selectionStart selectionEnd selectionSelectLine selectionSelectWord": (self, row: unknown) =>
      duringAnEdit(self.code) || noSuchRow(self, row),
    cursorPosition: ({ code }, place: { row?: unknown } | null) =>
      duringAnEdit(code) || rowOutside(place?.row, Math.max(1, code.file.lineCount)),
    getTextBetweenPositions: (self, first: unknown, _: unknown, last: unknown) =>
      noSuchRow(self, first) || noSuchRow(self, last),
    "lineRefresh lineStatusToggle": (self, line: unknown) =>
      isLive<Elm.CodeLine>(line, "Elm.Code_Line") &&
      line.file.code !== self.code &&
      badArgument("line belongs to another code"),
  }),
};
