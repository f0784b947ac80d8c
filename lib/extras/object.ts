import type { Efl } from "#generated/efl";
import { receiver } from "../runtime/calls";
import { object } from "../runtime/codecs/objects";
import { parentProblem } from "../runtime/construct";
import { deleteLater } from "../runtime/deletions";
import { locate, refusedError, invalidArgument } from "../runtime/errors";
import type { Base, Layer } from "../runtime/extras";
import { partOf } from "../runtime/parts";
import { stateOf } from "../runtime/state";
import { isCalledBack } from "../runtime/wire";
import { containment } from "./containment";
import { ANOTHER_WINDOW, isEflsOwn, isInAnotherWindow, leaveFormerWidget } from "./ownership";

const anyObject = object("Efl.Object");

function badParent(problem: string): TypeError {
  return invalidArgument(`${locate("parent")}: ${problem}`);
}

export function objectExtra(Generated: Base<Efl.Object>): Layer {
  return class extends Generated {
    static inspected = ["name"];

    override delete(): void {
      const self = stateOf(this);
      if (!self || self.handle === 0) return super.delete();
      if (isEflsOwn(self)) {
        receiver(this, "delete");
        throw refusedError(
          `${locate("delete")}: EFL made this object for its own use, and ends it`,
        );
      }
      if (isCalledBack()) deleteLater(self, containment);
      else super.delete();
    }

    override eventCallbackStop(): void {
      // That would hide the object's end from EFL's own listeners.
      if (!this.invalidating) super.eventCallbackStop();
    }

    override eventCallbackForwarderPriorityAdd(
      name: string,
      priority: number,
      source: Efl.Object,
    ): void {
      const member = "eventCallbackForwarderPriorityAdd";
      const reason = receiver(this, member).type.events.get(name)?.notEmittable;
      if (reason) throw refusedError(`${locate(member)}: only EFL may send "${name}". ${reason}`);
      super.eventCallbackForwarderPriorityAdd(name, priority, source);
    }

    override get parent(): Efl.Object | null {
      return super.parent;
    }

    override set parent(parent: Efl.Object) {
      const self = receiver(this, "parent");
      if (parent === null) throw badParent("null would end the object; call delete() for that");
      const next = anyObject.check(parent, "parent: parent")!;
      const problem = parentProblem(self.type, next);
      if (problem !== null) throw badParent(problem);
      if (isInAnotherWindow(self, next)) throw badParent(ANOTHER_WINDOW);
      if (!self.constructed && super.parent !== parent) {
        throw badParent("EFL made this object, and decides its parent");
      }
      for (let above: Efl.Object | null = parent; above; above = above.parent) {
        if (above !== self.wrapper) continue;
        receiver(this, "parent");
        throw badParent("an object cannot be its own ancestor");
      }
      super.parent = parent;
      leaveFormerWidget(self.wrapper);
    }
  };
}

export function partExtra(Generated: Base<Efl.Part>): Layer {
  return class extends Generated {
    override part(name: unknown, type?: unknown): never {
      return partOf(this, name, type, ["Efl.Canvas.Layout_Part_Invalid"]) as never;
    }
  };
}
