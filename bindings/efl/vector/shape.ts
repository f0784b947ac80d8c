/** What drawing a path needs beyond holding one. */
import type { Efl } from "#generated/efl";
import {
  addon,
  receiver,
  type Base,
  type Layer,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badRange, errorOf, guarded } from "../support/guarded";
import { wrapMember, type Member } from "../support/members";
import { checkPath } from "./overrides";

type Shape = Efl.Canvas.Vg.Shape;

/** What long-strokes.cc exports, and documents. */
const native = addon as typeof addon & { watchStrokes(drawing: number): void };

/** The comment of the containers that long-strokes.cc adds. */
const STROKE_PIECES = "node-efl.stroke-pieces";

// The rasterizer counts an outline's points in a short, and adds one for each Close.
const MOST_STEPS = 32_000;

/** Takes back a call that makes the path longer than EFL can draw. */
const limitingLength =
  (...methods: string[]): Override =>
  (Generated: Base<Shape>) => {
    class Limited extends Generated {}
    for (const name of methods) {
      const limited = (append: Member<Shape>): Member<Shape> =>
        function (...args: unknown[]) {
          receiver(this, name);
          const before = this.length;
          append.apply(this, args);
          const after = this.length;
          if (after.commands + after.points / 2 <= MOST_STEPS) return;
          const { commands, points } = this.path;
          this.path = {
            // The count includes the End.
            commands: commands.slice(0, Math.max(before.commands - 1, 0)),
            points: points.slice(0, before.points),
          };
          throw tooLong(this, name);
        };
      wrapMember(Limited.prototype, name, limited);
    }
    return Limited;
  };

function tooLong(shape: object, member: string): Error {
  const limit = `at most ${MOST_STEPS} commands and x, y pairs together`;
  return errorOf(
    badRange(`a shape can have ${limit}; use several shapes`),
    receiver(shape, member),
    member,
  );
}

function assignments(Generated: Base<Shape>): Layer {
  return class extends Generated {
    override get path(): Efl.Gfx.Path["path"] {
      return super.path;
    }

    override set path(value: Efl.Gfx.Path["path"]) {
      const path = checkPath(value, receiver(this, "path"));
      if (path.commands.length + 1 + path.points.length / 2 > MOST_STEPS)
        throw tooLong(this, "path");
      super.path = path;
      this.commit();
    }

    override get strokeDash(): Shape["strokeDash"] {
      return super.strokeDash;
    }

    // EFL divides by the number of dashes, unless there is no array at all.
    override set strokeDash(dashes: Shape["strokeDash"]) {
      super.strokeDash = dashes?.length === 0 ? (null as never) : dashes;
    }
  };
}

const isTooFine = ({ length, gap }: Efl.Gfx.Dash): boolean =>
  length < 0 || gap < 0 || length + gap < 1;

const dashesHaveLength = guarded({
  // The rasterizer would cut dashes until its count overflows.
  strokeDash: (_, dashes: unknown) =>
    Array.isArray(dashes) &&
    dashes.some((dash: Efl.Gfx.Dash | null) => dash && isTooFine(dash)) &&
    badRange("length and gap must not be negative, and must add up to at least 1"),
});

/** Every other canvas object starts out visible, but this one's finalize skips that of its base. */
function drawingOverride(Generated: Base<Efl.Canvas.Vg.Object>): Layer {
  return class extends Generated {
    static finalized(drawing: Efl.Canvas.Vg.Object): void {
      drawing.visible = true;
      native.watchStrokes(receiver(drawing, "constructor").handle);
    }
  };
}

const isProgramsNode = (node: Efl.Canvas.Vg.Node): boolean => node.comment !== STROKE_PIECES;

function containerOverride(Generated: Base<Efl.Canvas.Vg.Container>): Layer {
  return class extends Generated {
    override childrenDirectGet(): Efl.Canvas.Vg.Node[] {
      return super.childrenDirectGet().filter(isProgramsNode);
    }

    override childrenGet(): IterableIterator<Efl.Canvas.Vg.Node> {
      return [...super.childrenGet()].filter(isProgramsNode).values();
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Vg.Container": containerOverride,
  "Efl.Canvas.Vg.Object": drawingOverride,
  "Efl.Canvas.Vg.Shape": [
    limitingLength(
      "appendMoveTo",
      "appendLineTo",
      "appendQuadraticTo",
      "appendSquadraticTo",
      "appendCubicTo",
      "appendScubicTo",
      "appendArcTo",
      "appendArc",
      "appendClose",
      "appendCircle",
      "appendRect",
      "appendSvgPath",
    ),
    assignments,
    dashesHaveLength,
  ],
};
