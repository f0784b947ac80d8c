/** How the legacy containers hold the children of a declared tree. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { treeRole, type Container, type Overrides } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../../efl/support/classes";

type Child = Efl.Canvas.Object;

const detach = (parent: { unpack(child: Child): void }, child: Child): void => parent.unpack(child);

const box: Container<Elm.Box, Child> = {
  holds: "sequence",
  attach(parent, child, { before }) {
    if (before) parent.packBefore(child, before);
    else parent.packEnd(child);
    return true;
  },
  detach,
};

function firstFreeRow({ children }: Elm.Table): number {
  const Table = jsClassNamed<typeof Elm.Table>("Elm.Table");
  const cells = children.map((child) => Table.getPack(child));
  return Math.max(0, ...cells.map(({ row, rowspan }) => row + rowspan));
}

const table: Container<Elm.Table, Child> = {
  holds: "cells",
  attach(parent, child, { cell = { col: 0, row: firstFreeRow(parent) } }) {
    parent.pack(child, cell.col, cell.row, cell.colspan, cell.rowspan);
    return true;
  },
  detach,
};

/** A cell is in the grid's virtual units. A child without one covers the grid. */
const grid: Container<Elm.Grid, Child> = {
  holds: "cells",
  attach(parent, child, { cell }) {
    const { w, h } = parent.gridSize;
    if (cell) parent.pack(child, cell.col, cell.row, cell.colspan ?? 1, cell.rowspan ?? 1);
    else parent.pack(child, 0, 0, w, h);
    return true;
  },
  detach,
};

/** The children take the parts in their order. */
function inParts(...names: string[]): Container<Elm.Object, Child> {
  const partsOf = (parent: Elm.Object) => names.map((name) => parent.part(name));
  return {
    holds: "sequence",
    attach(parent, child, { before }) {
      const parts = partsOf(parent);
      const children = parts.flatMap(({ content }) => content ?? []);
      if (children.length === parts.length) return false;
      children.splice(before ? children.indexOf(before) : children.length, 0, child);
      for (const [i, part] of parts.entries())
        if (part.content !== children[i]) delete part.content;
      for (const [i, content] of children.entries()) parts[i].content = content;
      return true;
    },
    detach(parent, child) {
      for (const part of partsOf(parent)) if (part.content === child) delete part.content;
    },
  };
}

export const overrides: Overrides = {
  "Elm.Box": treeRole({ container: box }),
  "Elm.Flip": treeRole({ container: inParts("front", "back") }),
  "Elm.Frame": treeRole({ controlled: { collapse: ["clicked"] } }),
  "Elm.Grid": treeRole({ container: grid }),
  "Elm.Panel": treeRole({ controlled: { hidden: ["toggled"] } }),
  "Elm.Panes": treeRole({ container: inParts("left", "right") }),
  "Elm.Table": treeRole({ container: table }),
};
