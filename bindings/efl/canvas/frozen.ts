/** An object whose events are frozen would end without telling those that point at it. */
import type { Efl } from "#generated/efl";
import {
  receiver,
  retain,
  subscribeInternally,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";
import { wrapping } from "../support/members";

function thaw(object: Efl.Object): void {
  for (let count = object.eventFreezeCount; count > 0; count--) object.eventThaw();
}

/** For the member that freezes a canvas object's events. The object is then thawed as it ends. */
export function thawingAtEnd(name: string): Override {
  return wrapping<Efl.Object>(
    [name],
    (freeze) =>
      function (...args: unknown[]) {
        const self = receiver(this, name);
        if (!self.part && !self.retained?.has(thaw)) {
          retain(self, thaw, true);
          subscribeInternally(self.wrapper, "invalidate", () => thaw(this));
        }
        return freeze.apply(this, args);
      },
  );
}

export const guards: Overrides = {
  "Efl.Canvas.Object": thawingAtEnd("eventFreeze"),
};
