import type { Efl } from "#generated/efl";
import { flattened, type Accessible } from "../../efl/accessibility/accessible";
import { accessibleTreeOf } from "./tree";

export const PATH_PREFIX = "/org/a11y/atspi/accessible/";
export const ROOT_KEY = "root";

/** All windows at one moment. */
export class Snapshot {
  readonly windows: Accessible[];
  readonly nodes = new Map<string, Accessible>();
  readonly #parents = new Map<Accessible, Accessible>();

  constructor(windows: Efl.Ui.Win[]) {
    this.windows = windows.map((window) => ({
      ...accessibleTreeOf(window),
      focused: window.focus,
    }));
    for (const node of flattened(this.windows)) {
      this.nodes.set(node.key, node);
      for (const child of node.children) this.#parents.set(child, node);
    }
    // EFL remembers the focus within a window that is not the active one.
    for (const window of this.windows.filter(({ focused }) => !focused)) {
      for (const node of flattened(window.children)) node.focused = false;
    }
  }

  /** Undefined for a window. */
  parentOf(node: Accessible): Accessible | undefined {
    return this.#parents.get(node);
  }

  indexOf(node: Accessible): number {
    return (this.parentOf(node)?.children ?? this.windows).indexOf(node);
  }

  windowOf(node: Accessible): Efl.Ui.Win {
    const parent = this.parentOf(node);
    return parent ? this.windowOf(parent) : (node.object as Efl.Ui.Win);
  }
}
