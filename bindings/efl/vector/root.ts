/** When a root comes from elsewhere or leaves, EFL takes it for a container, and reads its children. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { isA, isLive, jsClassNamed } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

type Node = Efl.Canvas.Vg.Node;

const CONTAINER = "Efl.Canvas.Vg.Container";

const isLeaf = (node: unknown): node is Node =>
  isLive(node, "Efl.Canvas.Vg.Node") && !isA(node, CONTAINER);

// A node that gets a parent also gets that parent's drawing, so EFL then finds nothing to change.
function drawingOverride(Generated: Base<Efl.Canvas.Vg.Object>): Layer {
  return class extends Generated {
    override get rootNode(): Node | null {
      return super.rootNode;
    }

    override set rootNode(root: Node | null) {
      const former = super.rootNode;
      if (isLeaf(root) && root.parent !== this) root.parent = this;
      if (former === root || !isLeaf(former)) {
        super.rootNode = root;
        return;
      }
      const { parent } = former;
      using outside = new (jsClassNamed<typeof Efl.Canvas.Vg.Container>(CONTAINER))(null);
      former.parent = outside;
      try {
        super.rootNode = root;
      } finally {
        former.parent = parent!;
      }
    }
  };
}

export const overrides: Overrides = { "Efl.Canvas.Vg.Object": drawingOverride };

export const guards: Overrides = {
  "Efl.Canvas.Vg.Object": guarded({
    rootNode: (_, root: unknown) =>
      isA(root, "Efl.Canvas.Vg.Gradient") &&
      badArgument("a gradient draws nothing by itself; make it a shape's fill"),
  }),
};
