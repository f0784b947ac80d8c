/** EFL applies a viewbox to a root of its own, and not to the one that a program gives it. */
import type { Efl, Eina } from "#generated/efl";
import { stateOf, subscribeInternally } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, State } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { after } from "../support/members";

type Drawing = Efl.Canvas.Vg.Object;
type Node = Efl.Canvas.Vg.Node;

// Efl.Canvas.Vg.Fill_Mode
const [STRETCH, MEET] = [1, 2];
const IDENTITY = { xx: 1, xy: 0, xz: 0, yx: 0, yy: 1, yz: 0, zx: 0, zy: 0, zz: 1 };

/** For each root that is scaled, the transformation that the program has given it. */
const ownTransformations = new WeakMap<State, Eina.Matrix3 | null>();
const watched = new WeakSet<State>();
let isFitting = false;

function fitted(drawing: Drawing, own: Eina.Matrix3): Eina.Matrix3 {
  const { viewbox, size, fillMode, viewboxAlign } = drawing;
  const stretched = [size.w / viewbox.w, size.h / viewbox.h];
  const even = fillMode === MEET ? Math.min(...stretched) : Math.max(...stretched);
  const [across, down] = fillMode === STRETCH ? stretched : [even, even];
  const x = (size.w - viewbox.w * across) * viewboxAlign.alignX - viewbox.x * across;
  const y = (size.h - viewbox.h * down) * viewboxAlign.alignY - viewbox.y * down;
  const [xx, xy, xz] = [own.xx * across, own.xy * across, own.xz * across + x];
  const [yx, yy, yz] = [own.yx * down, own.yy * down, own.yz * down + y];
  return { ...own, xx, xy, xz, yx, yy, yz };
}

function fit(drawing: Drawing): void {
  const { rootNode: root, viewbox } = drawing;
  const state = stateOf(root);
  if (!root || root.deleted || !state?.constructed) return;
  const hasViewbox = viewbox.w > 0 && viewbox.h > 0;
  if (!hasViewbox && !ownTransformations.has(state)) return;
  const own = root.transformation;
  ownTransformations.delete(state);
  isFitting = true;
  try {
    root.transformation = hasViewbox ? fitted(drawing, own ?? IDENTITY) : own;
  } finally {
    isFitting = false;
  }
  if (!hasViewbox) return;
  ownTransformations.set(state, own);
  if (watched.has(stateOf(drawing)!)) return;
  watched.add(stateOf(drawing)!);
  subscribeInternally(drawing, "size,changed", () => fit(drawing));
}

function nodeOverride(Generated: Base<Node>): Layer {
  return class extends Generated {
    override get transformation(): Eina.Matrix3 | null {
      const actual = super.transformation;
      const own = ownTransformations.get(stateOf(this)!);
      return own === undefined ? actual : own && { ...own };
    }

    override set transformation(matrix: Eina.Matrix3 | null) {
      super.transformation = matrix;
      if (isFitting || !ownTransformations.delete(stateOf(this)!)) return;
      const { parent } = this;
      if (isLive<Drawing>(parent, "Efl.Canvas.Vg.Object")) fit(parent);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Vg.Node": nodeOverride,
  "Efl.Canvas.Vg.Object": after(["rootNode", "viewbox", "viewboxAlign", "fillMode"], fit),
};
