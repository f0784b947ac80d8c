/** Puts the objects of a node's children where its class says. */
import { describe, refusedError, type Wrapper } from "../runtime/extend";
import { misuse, objectsIn, type ObjectNode } from "./node";
import { quietly } from "./properties";
import { same } from "./values";

function wantsAttaching({ kind, declaration }: ObjectNode): boolean {
  return kind.attachable && !declaration.floating;
}

export function detach(parent: ObjectNode, child: ObjectNode): void {
  if (!child.attached) return;
  child.attached = null;
  const [holder, object] = [parent.live, child.live];
  if (holder && object) quietly(child, () => parent.kind.container!.detach(holder, object));
}

function checkRoom(parent: ObjectNode, children: ObjectNode[]): void {
  const holds = parent.kind.container?.holds;
  const names = (): string => children.map(({ kind }) => kind.name).join(", ");
  if (children.length > 0 && !holds) {
    const parts = [...parent.kind.type.parts.keys()].map(describe).join(", ");
    const advice = `Put it in a Part${parts && ` (${parts})`}, or make it floating`;
    throw misuse(parent, `it has no place for a child such as ${names()}. ${advice}`);
  }
  if (children.length > 1 && holds === "one") {
    throw misuse(parent, `it holds one child, not ${children.length} (${names()}). Use a Box`);
  }
  const stray = holds !== "cells" && children.find(({ declaration }) => declaration.cell);
  if (stray) throw misuse(stray, `it has a cell, but its parent is an ${parent.kind.name}`);
}

function attach(parent: ObjectNode, child: ObjectNode, before: Wrapper | null): void {
  const { cell } = child.declaration;
  quietly(child, () => {
    if (parent.kind.container!.attach(parent.object!, child.object!, { before, cell })) return;
    throw refusedError(`<${parent.kind.name}>: EFL did not accept the child ${child.kind.name}`);
  });
  child.attached = { cell };
}

/** A part cannot hide, so its children do. */
function isHidden(parent: ObjectNode, child: ObjectNode): boolean {
  return child.hidden || (parent.hidden && parent.declaration.part !== undefined);
}

function conceal(child: ObjectNode, hidden: boolean): void {
  if (hidden === child.concealed) return;
  child.concealed = hidden;
  if (child.declaration.part || !child.kind.type.properties.has("visible")) return;
  const visible = !hidden && (child.declaration.values.get("visible") ?? true);
  quietly(child, () => Reflect.set(child.object!, "visible", visible));
}

/** Orders the children that no container holds, such as menu items and shapes. */
function reorder(children: ObjectNode[]): void {
  const ways = children.map(({ kind }) => kind.nearest((entry) => entry.reorder));
  for (const way of new Set(ways)) {
    const siblings = children.filter((_, i) => ways[i] === way);
    if (way && siblings.length > 1 && siblings.some(({ moved }) => moved)) {
      way(siblings.map(({ object }) => object!));
    }
  }
}

export function arrange(parent: ObjectNode): void {
  const children = objectsIn(parent).filter(({ live }) => live);
  // A hidden child would still take up room.
  const held = children.filter((child) => wantsAttaching(child) && !isHidden(parent, child));
  checkRoom(parent, held);

  const staying = new Set(
    held.filter(
      ({ attached, moved, declaration }) =>
        attached && !moved && same(attached.cell, declaration.cell),
    ),
  );
  // A child without a cell takes the next free one, so it depends on all that come before it.
  const flows = parent.kind.container?.holds === "cells";
  if (flows && held.some(({ declaration }) => !declaration.cell)) staying.clear();
  // In their present order, because EFL looks for each from the front of its list.
  for (const child of parent.held) if (!staying.has(child)) detach(parent, child);
  parent.held = held;
  for (const child of children) conceal(child, isHidden(parent, child));

  const anchors = [...staying];
  let passed = 0;
  for (const child of held) {
    if (staying.has(child)) passed++;
    else attach(parent, child, anchors[passed]?.object ?? null);
  }
  reorder(children.filter((child) => !wantsAttaching(child)));
  for (const child of children) child.moved = false;
}
