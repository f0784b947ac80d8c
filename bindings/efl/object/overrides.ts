import type { Efl } from "#generated/efl";
import {
  DEEPEST,
  deleteLater,
  invalidArgument,
  isCalledBack,
  locate,
  object,
  parentProblem,
  partOf,
  receiver,
  refusedError,
  retain,
  stateOf,
  TOO_DEEP,
  type Base,
  type ClassValue,
  type Layer,
  type Overrides,
  type parts,
  type State,
  type Subject,
} from "../../../lib/runtime/extend";
import { consequences } from "../packing/deletion";
import { ANOTHER_WINDOW, depthUnder, isInAnotherWindow, isInside } from "../packing/native";
import { isEflsOwn, leaveFormerWidget } from "./ownership";

const anyObject = object("Efl.Object");

function badParent(self: Subject, problem: string): TypeError {
  return invalidArgument(`${locate(self, "parent")}: ${problem}`);
}

const targetsOf = (state: State, event: string): Set<State> =>
  (state.whole.retained?.get(`forwards ${event}`) as Set<State> | undefined) ?? new Set();

/** Whether the event gets from `from` to `goal`, because they are the same or by forwarders. */
function forwards(goal: State, from: State | undefined, event: string): boolean {
  if (!from) return false;
  if (from.whole === goal.whole) return true;
  return [...targetsOf(from, event)].some((next) => forwards(goal, next, event));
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
      if (forwards(self, stateOf(source), name)) {
        throw invalidArgument(`${locate(self, member)}: the event would go round for ever`);
      }
      super.eventCallbackForwarderPriorityAdd(name, priority, source);
      retain(self, `forwards ${name}`, targetsOf(self, name).add(stateOf(source)!.whole));
    }

    override eventCallbackForwarderDel(name: string, source: Efl.Object): void {
      super.eventCallbackForwarderDel(name, source);
      targetsOf(stateOf(this)!, name).delete(stateOf(source)!.whole);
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
      if (!self.constructed) {
        if (super.parent === parent) return;
        throw badParent(self, "EFL made this object, and decides its parent");
      }
      if (isInside(next, self)) throw badParent(self, "an object cannot be its own ancestor");
      if (Number(depthUnder(self, next)) > DEEPEST) throw badParent(self, TOO_DEEP);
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
