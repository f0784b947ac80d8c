import type { Efl, Eina } from "#generated/efl";
import {
  inspecting,
  int32,
  receiver,
  retain,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { checkItems, structOf } from "../support/lists";

const checkPoint = structOf(int32, "x", "y");

const pointsOf = (polygon: Efl.Object): Eina.Position2D[] =>
  (receiver(polygon, "points").retained?.get("points") as Eina.Position2D[] | undefined) ?? [];

/** EFL has no getter for the points, so they are remembered here. */
function polygonOverride(Generated: Base<Efl.Canvas.Polygon>): Layer {
  return class extends Generated {
    static deleters = { points: (object: Efl.Canvas.Polygon): void => object.pointsClear() };

    /** The corners, as they were given. Assigning replaces them, and `delete` removes them all. */
    override get points(): readonly Eina.Position2D[] {
      return pointsOf(this).map((point) => ({ ...point }));
    }

    override set points(given: readonly Eina.Position2D[]) {
      const checked = checkItems(this, "points", given, checkPoint);
      this.pointsClear();
      for (const point of checked) this.pointAdd(point);
    }

    override pointAdd(pos: Eina.Position2D): void {
      const points = pointsOf(this);
      const point = checkPoint(pos, receiver(this, "pointAdd"), "pointAdd: pos") as Eina.Position2D;
      super.pointAdd(point);
      points.push(point);
      retain(receiver(this, "pointAdd"), "points", points);
    }

    override pointsClear(): void {
      super.pointsClear();
      pointsOf(this).length = 0;
    }
  };
}

function objectOverride(Generated: Base<Efl.Canvas.Object>): Layer {
  return class extends Generated {
    static listenersWait = true;
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Object": objectOverride,
  "Efl.Canvas.Polygon": polygonOverride,
  "Efl.Gfx.Entity": inspecting({ name: "geometry", rank: 1 }),
};
