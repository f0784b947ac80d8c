/**
 * An image that has skipped its file's header has the size -1 by -1, with which EFL then turns, saves
 * and draws it. So the header is always read, and the setting only keeps a bad file from throwing.
 */
import type { Efl } from "#generated/efl";
import {
  bool,
  EflError,
  receiver,
  retain,
  type Base,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";

const SKIPS = Symbol("skips the header");

const skips = (image: object, member: string): boolean =>
  receiver(image, member).retained?.get(SKIPS) === true;

/** `property` is the class's name for the setting. */
export function readingHeader(property: string): Override {
  return (Generated: Base<Efl.File>) => {
    class Reading extends Generated {
      override load(...file: Parameters<Efl.File["load"]>): void {
        const isQuiet = skips(this, "load");
        try {
          super.load(...file);
        } catch (error) {
          if (!(isQuiet && error instanceof EflError)) throw error;
        }
      }
    }
    Object.defineProperty(Reading.prototype, property, {
      configurable: true,
      get(this: object): boolean {
        return skips(this, property);
      },
      set(this: object, value: unknown) {
        const self = receiver(this, property);
        retain(self, SKIPS, Boolean(bool.check(value, self, `${property}: skip`)));
      },
    });
    return Reading;
  };
}

export const guards: Overrides = { "Efl.Canvas.Image": readingHeader("loadSkipHeader") };
