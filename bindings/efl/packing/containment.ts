/**
 * A child is in one container at a time, and never inside itself. EFL checks neither: it leaves a
 * moved child in the list of its former container, and follows a cycle until the stack is used up.
 * Every member that attaches a child is therefore named in an `attaching` override.
 */
import type { Efl } from "#generated/efl";
import {
  receiver,
  stateOf,
  uninterrupted,
  type Override,
  type State,
} from "../../../lib/runtime/extend";
import { isEflsOwn } from "../object/ownership";
import { isOf } from "../support/classes";
import { badArgument, errorOf, type Problem } from "../support/guarded";
import { wrapping, type Member } from "../support/members";
import { misfitOf } from "./native";
import { showAttached } from "./content";

/** One way in which a container holds a child. `args` are those of the call that attached it. */
export interface Route<Container, Child = Efl.Gfx.Entity> {
  /** Finds the child among the arguments. The default is the first. */
  childIn?(args: never): unknown;
  /** Finds the object that has the child on the container's behalf, and can outlive that. */
  holderOf?(child: Child): object | null;
  /** Whether the container still has the child. EFL may have taken it out by itself. */
  holds(container: Container, child: Child, args: never): boolean;
  /** Takes the child out without deleting it. It can give a function that puts it back in its place. */
  release(container: Container, child: Child, args: never): void | (() => void);
  /** The call only changes a child that the container has already, so that child stays in. */
  keepsOwn?: boolean;
}

interface Place {
  container: State;
  holder: State;
  route: Route<never, never>;
  attach: Member;
  args: unknown[];
}

const places = new WeakMap<State, Place>();

function placeOf(child: State): Place | undefined {
  const place = places.get(child);
  if (!place || place.holder.deleted) return undefined;
  const { route, holder, args } = place;
  const isHeld = route.holds(holder.wrapper as never, child.wrapper as never, args as never);
  return isHeld ? place : undefined;
}

/** Spares a later move the search through a container that the child has left. */
export function forgetPlace(child: object): void {
  places.delete(stateOf(child)!);
}

/** Takes a child out of the container that has it, if any. Gives a function that undoes that. */
export function takeOut(child: State): (() => void) | undefined {
  const place = placeOf(child);
  places.delete(child);
  if (!place) return undefined;
  const { route, container, holder, attach, args } = place;
  const putBack = route.release(holder.wrapper as never, child.wrapper as never, args as never);
  return () => {
    if (container.deleted || child.deleted) return;
    if (putBack) putBack();
    else attach.apply(container.wrapper, args);
  };
}

/** What speaks against putting `given` into the container. */
export function childProblem(container: object, given: unknown): Problem | false {
  const child = stateOf(given);
  if (!child?.handle) return false;
  const isOwn = (): boolean => isEflsOwn(child) && isOf(child, "Efl.Canvas.Object");
  const misfit = misfitOf(child, stateOf(container)!);
  return misfit || (isOwn() && badArgument("EFL made this object for its own use"));
}

function moving(route: Route<never, never>, name: string, member: Member): Member {
  return function attach(...args: unknown[]) {
    const container = receiver(this, name);
    const child = stateOf(route.childIn ? route.childIn(args as never) : args[0]);
    // The member itself reports an argument of the wrong type.
    if (!child?.handle) return member.apply(this, args);
    const problem = childProblem(container.wrapper, child.wrapper);
    if (problem) throw errorOf(problem, container, name);
    const place = route.keepsOwn ? placeOf(child) : undefined;
    const stays =
      place?.container === container &&
      place.route.holderOf === route.holderOf &&
      route.holds(place.holder.wrapper as never, child.wrapper as never, args as never);
    if (stays) return member.apply(this, args);
    return uninterrupted(() => {
      const putBack = takeOut(child);
      let result: unknown = false;
      try {
        return (result = member.apply(this, args));
      } finally {
        if (result === false) putBack?.();
        else {
          const holder = stateOf(route.holderOf?.(child.wrapper as never)) ?? container;
          places.set(child, { container, holder, route, attach, args });
          showAttached(child.wrapper as Efl.Gfx.Entity);
        }
      }
    });
  };
}

/**
 * For methods and setters that attach a child. Each then refuses a cycle, takes the child out of its
 * former container, and puts it back there if it throws or gives `false`.
 */
export function attaching<Container, Child>(
  route: Route<Container, Child>,
  ...members: string[]
): Override {
  return wrapping(members, (member, name) => moving(route, name, member));
}
