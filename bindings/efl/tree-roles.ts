/** How EFL's classes take part in a declared tree. */
import type { Efl } from "#generated/efl";
import { composition, type Compositions, type Container } from "../../lib/runtime/extend";
import { cursorAfter } from "./text/cursor-after";

type Entity = Efl.Gfx.Entity;

const content: Container<Efl.Content, Entity> = {
  holds: "one",
  attach: (parent, child) => parent.setContent(child),
  detach(parent, child) {
    if (parent.content === child) parent.contentUnset();
  },
};

const pack: Container<Efl.Pack, Entity> = {
  holds: "sequence",
  attach: (parent, child) => parent.pack(child),
  detach: (parent, child) => void parent.unpack(child),
};

const line: Container<Efl.PackLinear, Entity> = {
  ...pack,
  attach: (parent, child, { before }) =>
    before ? parent.packBefore(child, before) : parent.packEnd(child),
};

const table: Container<Efl.PackTable, Entity> = {
  ...pack,
  holds: "cells",
  attach: (parent, child, { cell }) =>
    cell
      ? parent.packTable(child, cell.col, cell.row, cell.colspan ?? 1, cell.rowspan ?? 1)
      : parent.pack(child),
};

/** EFL moves the cursor when the text is set. */
function setTextAroundCursor(box: Efl.TextInteractive, text: string): void {
  const cursor = box.mainCursor;
  const { position } = cursor;
  const before = box.text;
  box.text = text;
  cursor.position = cursorAfter(before, position, text);
}

function reload(object: Efl.File, keys: readonly string[]): void {
  if (!keys.some((key) => key === "file" || key === "key" || key === "mmap")) return;
  if (object.file || object.mmap) object.load();
  else object.unload();
}

export const compositions: Compositions = {
  "Efl.Content": composition({ container: content }),
  "Efl.Pack": composition({ container: pack }),
  "Efl.Pack_Linear": composition({ container: line }),
  "Efl.Pack_Table": composition({ container: table }),

  "Efl.Canvas.Object": { attachable: true },
  // It reads as not visible until the loop has run.
  "Efl.Ui.Win": { attachable: false, initial: { visible: true } },
  // It finds its own place over the window.
  "Efl.Ui.Popup": { attachable: false },
  "Efl.Gfx.Stack": composition<Efl.Gfx.Stack>({
    reorder: (siblings) => siblings.forEach((sibling) => sibling.raiseToTop()),
  }),

  "Efl.File": composition({ assigned: reload }),
  "Efl.Input.Clickable": { urgent: ["clicked"] },
  "Efl.Input.Interface": { urgent: ["key,down", "key,up"] },

  "Efl.Text_Interactive": composition({
    controlled: { text: ["changed", "changed,user"] },
    setters: { text: setTextAroundCursor },
  }),
  "Efl.Ui.Calendar": { controlled: { date: ["changed"] } },
  "Efl.Ui.Datepicker": { controlled: { date: ["date,changed"] } },
  "Efl.Ui.Radio_Group": { controlled: { selectedValue: ["value,changed"] } },
  "Efl.Ui.Range_Interactive": { controlled: { rangeValue: ["changed"] } },
  "Efl.Ui.Selectable": { controlled: { selected: ["selected,changed"] } },
  "Efl.Ui.Slider_Interval": { controlled: { intervalValue: ["changed"] } },
  "Efl.Ui.Timepicker": { controlled: { time: ["time,changed"] } },
};
