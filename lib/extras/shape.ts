/** What drawing a path needs beyond holding one. */
import type { Efl } from "#generated/efl";
import { receiver, type Base, type Extra, type Layer } from "../runtime/extend";
import { badRange, errorOf, guarded } from "./guards/guarded";
import { wrapMember, type Member } from "./members";
import { checkPath } from "./path";

type Shape = Efl.Canvas.Vg.Shape;

// The rasterizer counts an outline's points in a short, and adds one for each Close.
const MOST_STEPS = 32_000;

/** Takes back a call that makes the path longer than EFL can draw. */
function limitLength(Generated: Base<Shape>): Layer {
  class Limited extends Generated {}
  const endings =
    "MoveTo LineTo QuadraticTo SquadraticTo CubicTo ScubicTo ArcTo Arc Close Circle Rect SvgPath";
  for (const name of endings.split(" ").map((ending) => `append${ending}`)) {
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
}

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

export const shapeExtras: Extra[] = [
  limitLength,
  assignments,
  guarded({
    // The rasterizer would cut dashes until its count overflows.
    strokeDash: (_, dashes: unknown) =>
      Array.isArray(dashes) &&
      dashes.some((dash: Efl.Gfx.Dash | null) => dash && isTooFine(dash)) &&
      badRange("length and gap must not be negative, and must add up to at least 1"),
  }),
];

/** Every other canvas object starts out visible, but this one's finalize skips that of its base. */
export function drawingExtra(Generated: Base<Efl.Canvas.Vg.Object>): Layer {
  return class extends Generated {
    static finalized(drawing: Efl.Canvas.Vg.Object): void {
      drawing.visible = true;
    }
  };
}
