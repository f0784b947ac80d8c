import type { Efl } from "#generated/efl";
import {
  addon,
  array,
  enumeration,
  finite,
  integer,
  nativeMethod,
  outOfRange,
  receiver,
  record,
  requireObject,
  type Base,
  type Layer,
  type Overrides,
  type Subject,
} from "../../../lib/runtime/extend";
import { isA } from "../support/classes";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  readPath: () => void;
};

// Efl.Gfx.Path_Command_Type
const [END, MOVE_TO, LINE_TO, CUBIC_TO, CLOSE] = [0, 1, 2, 3, 4];
const NUMBERS_TAKEN = [0, 2, 2, 6, 0];

const commandList = array(
  enumeration("Efl.Gfx.PathCommandType other than Last", [END, MOVE_TO, LINE_TO, CUBIC_TO, CLOSE]),
);
const pointList = array(finite);
const readPath = nativeMethod(native.readPath, {
  result: record({ commands: commandList, points: pointList }),
});

const count = integer(0, 2 ** 24);

interface Path {
  commands: number[];
  points: number[];
}

function untilEnd(commands: number[]): number[] {
  const end = commands.indexOf(END);
  return end < 0 ? commands : commands.slice(0, end);
}

export function checkPath(value: unknown, self: Subject): Path {
  const where = "path: value";
  const given = requireObject(value, self, where);
  const commands = untilEnd(commandList.check(given.commands, self, where, "commands") as number[]);
  const points = pointList.check(given.points, self, where, "points") as number[];
  const needed = commands.reduce((sum, command) => sum + NUMBERS_TAKEN[command], 0);
  if (points.length === needed) return { commands, points };
  throw outOfRange(`${needed} for these commands`, points.length, self, where, "points.length");
}

function pathOverride(Generated: Base<Efl.Gfx.Path>): Layer {
  return class extends Generated {
    /**
     * The whole path. Each command takes its coordinates from `points` in turn: x and y for
     * `MoveTo` and `LineTo`, two control points and the end for `CubicTo`, and none for `Close`. No
     * `End` is needed, and none is read back.
     */
    override get path(): { commands: Efl.Gfx.PathCommandType[]; points: number[] } {
      const { commands, points } = readPath(this, "path");
      return { commands: untilEnd(commands), points };
    }

    override set path(value: {
      commands: readonly Efl.Gfx.PathCommandType[];
      points: Iterable<number>;
    }) {
      const self = receiver(this, "path");
      const { commands, points } = checkPath(value, self);
      let used = 0;
      const next = (): number => points[used++];
      this.reset();
      for (const command of commands) {
        if (command === MOVE_TO) this.appendMoveTo(next(), next());
        else if (command === LINE_TO) this.appendLineTo(next(), next());
        else if (command === CLOSE) this.appendClose();
        else this.appendCubicTo(next(), next(), next(), next(), next(), next());
      }
    }

    // EFL frees the points twice when it copies a path that has commands and no points.
    override appendClose(): void {
      if (this.length.points > 0) super.appendClose();
    }

    // Between two empty paths, EFL looks for an end of the commands that it has not written.
    override interpolate(from: Efl.Object, to: Efl.Object, position: number): boolean {
      const isEmpty = (path: unknown): boolean =>
        path !== this && isA<Efl.Gfx.Path>(path, "Efl.Gfx.Path") && path.length.commands === 0;
      if (!isEmpty(from) || !isEmpty(to)) return super.interpolate(from, to, position);
      this.reset();
      return true;
    }

    // It is only a hint, and on an empty path it leaves commands that nothing ends.
    override reserve(commands: number, points: number): void {
      const self = receiver(this, "reserve");
      count.check(commands, self, "reserve: cmdCount");
      count.check(points, self, "reserve: ptsCount");
      if (this.length.commands > 0) super.reserve(commands, points);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Gfx.Path": pathOverride,
};
