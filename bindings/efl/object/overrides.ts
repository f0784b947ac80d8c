import type { Efl } from "#generated/efl";
import {
  deleteLater,
  invalidArgument,
  isCalledBack,
  locate,
  object,
  parentProblem,
  partOf,
  receiver,
  refusedError,
  stateOf,
  type Base,
  type ClassValue,
  type Layer,
  type Overrides,
  type parts,
  type Subject,
} from "../../../lib/runtime/extend";
import { consequences } from "../packing/deletion";
import { ANOTHER_WINDOW, isInAnotherWindow, isInside } from "../packing/native";
import { isEflsOwn, leaveFormerWidget } from "./ownership";

const anyObject = object("Efl.Object");

function badParent(self: Subject, problem: string): TypeError {
  return invalidArgument(`${locate(self, "parent")}: ${problem}`);
}

function objectOverride(Generated: Base<Efl.Object>): Layer {
  return class extends Generated {
    static inspected = [{ name: "name", rank: -2 }];

    override delete(): void {
      const self = stateOf(this);
      if (!self || self.handle === 0) return super.delete();
      if (isEflsOwn(self)) {
        throw refusedError(
          `${locate(self, "delete")}: EFL made this object for its own use, and ends it`,
        );
      }
      if (isCalledBack()) deleteLater(self, consequences);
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
      const self = receiver(this, member);
      const reason = self.type.events.get(name)?.notEmittable;
      if (reason)
        throw refusedError(`${locate(self, member)}: only EFL may send "${name}". ${reason}`);
      super.eventCallbackForwarderPriorityAdd(name, priority, source);
    }

    /**
     * The object that owns this one, or null if JavaScript does. An object is deleted with its
     * parent.
     *
     * Assigning null throws: use `delete` to end an object.
     * @constructorKey none
     */
    override get parent(): Efl.Object | null {
      return super.parent;
    }

    override set parent(parent: Efl.Object) {
      const self = receiver(this, "parent");
      if (parent === null)
        throw badParent(self, "null would end the object; call delete() for that");
      const next = anyObject.check(parent, self, "parent: parent")!;
      const problem = parentProblem(self.type, next);
      if (problem !== null) throw badParent(self, problem);
      if (isInAnotherWindow(self, next)) throw badParent(self, ANOTHER_WINDOW);
      if (!self.constructed && super.parent !== parent) {
        throw badParent(self, "EFL made this object, and decides its parent");
      }
      if (isInside(next, self)) throw badParent(self, "an object cannot be its own ancestor");
      super.parent = parent;
      leaveFormerWidget(self.wrapper);
    }
  };
}

/** efl_part is in no .eo file, and its result lasts for one call. */
function partOverride(Generated: Base<Efl.Part>): Layer {
  return class extends Generated {
    /**
     * A named part of this object. For a part that only its theme declares, give the class that it
     * must have. An unknown part throws.
     */
    override part<Parts, Name extends keyof Parts>(
      this: { readonly [parts]: Parts },
      name: Name,
    ): Parts[Name];
    override part<Part extends Efl.Object>(name: string, type: ClassValue<Part>): Part;
    override part(name: unknown, type?: unknown): unknown {
      return partOf(this, name, type, ["Efl.Canvas.Layout_Part_Invalid"]);
    }
  };
}

function duplicateOverride(Generated: Base<Efl.Duplicate>) {
  abstract class Retyped extends Generated {
    /** Makes a copy of this object. That of an input event outlives the listener. */
    abstract override duplicate(): this;
  }
  return Retyped;
}

export const overrides: Overrides = {
  "Efl.Duplicate": duplicateOverride,
  "Efl.Object": objectOverride,
  "Efl.Part": partOverride,
};
