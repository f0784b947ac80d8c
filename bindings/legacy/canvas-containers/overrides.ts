import type { Efl } from "#generated/efl";
import type { Evas } from "#generated/legacy";
import { treeRole, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { attaching, type Route } from "../../efl/packing/containment";
import { isLive } from "../../efl/support/classes";
import { badArgument, badRange, guarded } from "../../efl/support/guarded";
import { honouringFill } from "../widget/defaults";

type Child = Efl.Canvas.Object;

const inBox: Route<Evas.Box, Child> = {
  holds: (box, child) => box.groupMemberIs(child),
  release(box, child) {
    const index = box.children.indexOf(child);
    box.remove(child);
    return () => box.insertAt(child, index);
  },
};

const inCells: Route<Evas.Table | Evas.Grid, Child> = {
  holds: (container, child) => container.groupMemberIs(child),
  release: (container, child) => void container.unpack(child),
  keepsOwn: true,
};

/** C would drop the child without a word. */
const placeGuards = guarded({
  "insertBefore insertAfter": (box: Evas.Box, child: unknown, reference: unknown) =>
    isLive<Child>(reference, "Efl.Canvas.Object") &&
    (reference === child || !box.children.includes(reference)) &&
    badArgument("reference must be another child of the box"),
  insertAt(box: Evas.Box, child: unknown, pos: number) {
    const { length } = box.children.filter((other) => other !== child);
    return pos > length && badRange(`pos must be from 0 to ${length}`);
  },
});

const sequence = treeRole<Evas.Box>({
  container: {
    holds: "sequence",
    attach(box, child: Child, { before }) {
      if (before) box.insertBefore(child, before);
      else box.append(child);
      return true;
    },
    detach: (box, child: Child) => void box.remove(child),
  },
});

const cells = treeRole<Evas.Table>({
  container: {
    holds: "cells",
    attach(table, child: Child, { cell = { col: 0, row: table.colRowSize.rows } }) {
      return table.pack(child, cell.col, cell.row, cell.colspan, cell.rowspan);
    },
    detach: (table, child: Child) => void table.unpack(child),
  },
});

/** It sends "child,added" before it has finished with its record of the child. */
function waitingListeners(Generated: Base<Evas.Box>): Layer {
  return class extends Generated {
    static listenersWait = true;
  };
}

export const overrides: Overrides = {
  "Evas.Box": [
    honouringFill("append", "prepend", "insertBefore", "insertAfter", "insertAt"),
    attaching(inBox, "append", "prepend", "insertBefore", "insertAfter", "insertAt"),
    sequence,
    waitingListeners,
  ],
  "Evas.Table": [honouringFill("pack"), attaching(inCells, "pack"), cells],
  "Evas.Grid": attaching(inCells, "pack"),
};

export const guards: Overrides = {
  "Evas.Box": placeGuards,
};
