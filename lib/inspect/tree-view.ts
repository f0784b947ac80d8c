/** The inspector's left side. It reads only the rows whose parents are expanded. */
import { Efl } from "#generated/efl";
import { Tree, type TreeNode } from "../widgets";
import { titleOf } from "./peek";
import { orderedChildren, type Node, type Snapshot } from "./snapshot";

/** How many levels of a window show when it first appears. */
const OPEN_LEVELS = 3;
const MOST_OPENED_CHILDREN = 30;
const TOP = "";

export class TreeView {
  readonly widget: Tree;
  readonly #ids = new WeakMap<Efl.Object, string>();
  #lastId = 0;
  /** The object of each row. */
  #objects = new Map<string, Efl.Object>();
  /** The rows that the widget has for each expanded id, as JSON. */
  #given = new Map<string, string>();

  constructor(
    parent: Efl.Ui.Widget,
    listener: { selected(object: Efl.Object | undefined): void; expanded(): void },
  ) {
    this.widget = new Tree(parent, { i18nName: "Objects", grow: 1 });
    this.widget.on("selection,changed", (id) => listener.selected(this.#objects.get(id)));
    this.widget.on("expanded", () => listener.expanded());
  }

  update({ roots }: Snapshot): void {
    for (const root of roots) if (!this.#ids.has(root.object)) this.#open(root, OPEN_LEVELS);
    const expanded = new Set(this.widget.expandedIds);
    const before = this.#given;
    [this.#given, this.#objects] = [new Map(), new Map()];
    const give = (id: string, nodes: Node[]): void => {
      const rows = nodes.map((node) => this.#rowOf(node));
      const json = JSON.stringify(rows);
      this.#given.set(id, json);
      if (json !== before.get(id)) {
        if (id === TOP) this.widget.roots = rows;
        else this.widget.setChildren(id, rows);
      }
      rows.forEach((row, at) => expanded.has(row.id) && give(row.id, orderedChildren(nodes[at])));
    };
    give(TOP, roots);
    for (const id of before.keys()) if (!this.#given.has(id)) this.widget.refresh(id);
  }

  /** Selects its row, which the next update brings into view. */
  reveal(node: Node | undefined): void {
    for (let above = node?.parent; above; above = above.parent) {
      this.widget.expand(this.#idOf(above.object));
    }
    this.widget.selectedId = node ? this.#idOf(node.object) : null;
    if (node) this.widget.scrollTo(this.#idOf(node.object));
  }

  #open({ object, children }: Node, levels: number): void {
    const id = this.#idOf(object);
    const holdsDrawn = children.some((child) => child.object instanceof Efl.Canvas.Object);
    if (levels === 0 || !holdsDrawn || children.length > MOST_OPENED_CHILDREN) return;
    this.widget.expand(id);
    for (const child of children) this.#open(child, levels - 1);
  }

  #idOf(object: Efl.Object): string {
    if (!this.#ids.has(object)) this.#ids.set(object, String(++this.#lastId));
    return this.#ids.get(object)!;
  }

  #rowOf({ object, children, isHidden }: Node): TreeNode {
    const id = this.#idOf(object);
    this.#objects.set(id, object);
    const detail = isHidden ? "hidden" : "";
    return { id, text: titleOf(object), detail, expandable: children.length > 0 };
  }
}
