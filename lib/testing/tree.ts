/** What a window shows, as a tree: its widgets, the program's own canvas objects, and drawn text. */
import { inspect } from "node:util";
import { Efl } from "#generated/efl";
import { outlineOf } from "../../bindings/efl/support/outline";
import { isProgramsOwn, pieces } from "../../bindings/efl/support/pieces";
import { stateOf } from "../runtime/extend";
import { KIT } from "./native";
import { render, type Target } from "./windows";

export interface TreeNode {
  object: Target;
  /** Null if it has none. */
  text: string | null;
  shown: boolean;
  /** It is a piece of a widget's theme, listed only for the text that it draws. */
  isDrawnText: boolean;
  children: TreeNode[];
}

export const normalized = (text: string): string => text.replace(/\s+/g, " ").trim();

function textOf(object: Target): string | null {
  const { unimplemented } = stateOf(object)!.type.description.construction ?? {};
  if (!(object instanceof Efl.Text) || unimplemented?.includes("text")) return null;
  return object.text ?? null;
}

function newNode(object: Target, shown: boolean): TreeNode {
  const isDrawnText = !isProgramsOwn(stateOf(object)!) && !(object instanceof Efl.Ui.Widget);
  return { object, text: textOf(object), shown, isDrawnText, children: [] };
}

/** Whether EFL made it only as a frame for other things. The buttons of a spinner are more. */
function isScaffolding({ object, shown }: TreeNode, owner: TreeNode): boolean {
  const state = stateOf(object)!;
  if (isProgramsOwn(state)) return false;
  if (!shown) return true;
  if (!(object instanceof Efl.Ui.Widget)) return false;
  const isLegacy = [...state.type.ancestors].some(({ eoName }) => eoName === "Efl.Ui.Legacy");
  const isEditor = owner.object instanceof Efl.Ui.Textbox || "selectedText" in owner.object;
  return isLegacy || pieces.has(state) || isEditor;
}

/** Drops what says nothing, such as the piece of a button that draws the button's own text. */
function pruned(nodes: TreeNode[], owner: TreeNode): TreeNode[] {
  return nodes.flatMap((node) => {
    if (isScaffolding(node, owner)) return pruned(node.children, owner);
    if (!node.isDrawnText) return withChildrenPruned(node);
    const text = normalized(node.text ?? "");
    const isRepeated =
      text === normalized(owner.text ?? "") && !(owner.object instanceof Efl.Ui.Win);
    return text === "" || isRepeated ? [] : { ...node, text };
  });
}

function withChildrenPruned(node: TreeNode): TreeNode {
  return { ...node, children: inReadingOrder(node, pruned(node.children, node)) };
}

/** The canvas knows only the order of stacking, which changes as widgets raise themselves. */
function inReadingOrder({ object }: TreeNode, children: TreeNode[]): TreeNode[] {
  if (children.length < 2) return children;
  const packed = object instanceof Efl.PackLinear ? [...object] : [];
  const indexes = new Map<unknown, number>(packed.map((child, index) => [child, index]));
  return children
    .map((node) => ({ node, index: indexes.get(node.object) ?? -1, ...node.object.geometry }))
    .sort((a, b) => a.index - b.index || a.y - b.y || a.x - b.x)
    .map(({ node }) => node);
}

export function treeOf(window: Efl.Ui.Win): TreeNode {
  render(window);
  const root = newNode(window, window.visible);
  const path = [{ node: root, scrolledAway: false }];
  for (const { item: object, depth, shown } of outlineOf(KIT, window)) {
    const parent = path[depth];
    // A list hides the items that are out of view, which a user would not call hidden.
    const isHiddenItem =
      !shown && object instanceof Efl.Ui.Item && parent.node.object instanceof Efl.Ui.Collection;
    const counts = isHiddenItem || (parent.scrolledAway ? object.visible : shown);
    const node = newNode(object, parent.node.shown && counts);
    path[depth + 1] = { node, scrolledAway: isHiddenItem || parent.scrolledAway };
    parent.node.children.push(node);
  }
  return withChildrenPruned(root);
}

/** Parents come before their children. */
export function flattened(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [node, ...flattened(node.children)]);
}

/** The nodes from `root` down to that of `object`; none if it is not in the tree. */
export function pathTo(object: Target, root: TreeNode): TreeNode[] {
  if (root.object === object) return [root];
  for (const child of root.children) {
    const path = pathTo(object, child);
    if (path.length > 0) return [root, ...path];
  }
  return [];
}

export function label({ object, text, isDrawnText, shown }: TreeNode): string {
  return `${inspect(isDrawnText ? text : object, { breakLength: Infinity })}${shown ? "" : " (hidden)"}`;
}

export function lines(nodes: TreeNode[], indent = ""): string[] {
  return nodes.flatMap((node) => [indent + label(node), ...lines(node.children, `${indent}  `)]);
}
