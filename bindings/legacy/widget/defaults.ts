/** C makes a legacy object hidden, with no weight and no fill. These give it the defaults of `Efl.Ui`. */
import type { Efl } from "#generated/efl";
import type { Evas } from "#generated/legacy";
import {
  bool,
  receiver,
  retain,
  stateOf,
  type Base,
  type Layer,
  type Override,
  type Overrides,
  type Properties,
  type State,
} from "../../../lib/runtime/extend";
import { isLive, isOf } from "../../efl/support/classes";
import { structOf } from "../../efl/support/lists";
import { wrapping } from "../../efl/support/members";

type Axes<T> = { x: T; y: T };

/** A legacy object fills its room along an axis whose alignment is this. */
const FILL = -1;
const CENTRE: Axes<number> = { x: 0.5, y: 0.5 };

/** What defaults.h declares. */
type LegacyObject = Evas.Object & {
  $expand_and_fill(): void;
  $fill_from_align(): void;
  $child_align_from_fill(child: Efl.Canvas.Object): void;
};

/** For the methods by which a legacy box or table takes a child, so that it honours its `hintFill`. */
export function honouringFill(...names: string[]): Override {
  return wrapping<LegacyObject>(
    names,
    (take) =>
      function (child: unknown, ...place: unknown[]) {
        const result = take.call(this, child, ...place);
        if (this.deleted || !isLive<Efl.Canvas.Object>(child, "Efl.Canvas.Object")) return result;
        if (!isOf(stateOf(child)!, "Evas.Object")) this.$child_align_from_fill(child);
        return result;
      },
  );
}

const checkFill = structOf(bool, "x", "y");
const staysHidden = new WeakSet<State>();

/** For a class whose objects a program opens later, such as a menu. */
export function startingHidden(): Override {
  return (Generated: Base<Efl.Object>) =>
    class extends Generated {
      static finalized = (object: Efl.Object): void => void staysHidden.add(stateOf(object)!);
    };
}

function defaultsOverride(Generated: Base<Evas.Object & Efl.Canvas.Object>): Layer {
  const hints = Generated.prototype as object;
  const read = (object: object) => Reflect.get(hints, "hintAlign", object) as Axes<number>;
  const write = (object: object, align: Partial<Axes<number>>) =>
    Reflect.set(hints, "hintAlign", align, object);

  /** C has one number for both, so the alignment is remembered while the object fills. */
  function place(object: object, align: Axes<number>, fill: Axes<boolean>): void {
    write(object, { x: fill.x ? FILL : align.x, y: fill.y ? FILL : align.y });
    const self = stateOf(object)!;
    if (!self.retained?.has("hintAlign")) (object as LegacyObject).$fill_from_align();
    retain(self, "hintAlign", align);
  }

  return class extends Generated {
    static finalized(object: LegacyObject): void {
      object.$expand_and_fill();
    }

    static created(object: Efl.Canvas.Object, { visible }: Properties): void {
      if (visible === undefined && !staysHidden.has(stateOf(object)!)) object.visible = true;
    }

    override get hintFill(): Axes<boolean> {
      const { x, y } = read(this);
      return { x: x === FILL, y: y === FILL };
    }

    override set hintFill(given: Axes<boolean>) {
      const fill = checkFill(given, receiver(this, "hintFill"), "hintFill: value") as Axes<boolean>;
      place(this, this.hintAlign, fill);
    }

    override get hintAlign(): Axes<number> {
      const { retained } = receiver(this, "hintAlign");
      const remembered = (retained?.get("hintAlign") as Axes<number> | undefined) ?? CENTRE;
      const { x, y } = read(this);
      return { x: x === FILL ? remembered.x : x, y: y === FILL ? remembered.y : y };
    }

    override set hintAlign(given: { x?: number | undefined; y?: number | undefined }) {
      const [before, fill] = [this.hintAlign, this.hintFill];
      write(this, given);
      const asked = read(this);
      for (const axis of ["x", "y"] as const) {
        if (asked[axis] < 0) [asked[axis], fill[axis]] = [before[axis], true];
      }
      place(this, asked, fill);
    }
  };
}

export const overrides: Overrides = {
  "Evas.Object": defaultsOverride,
};
