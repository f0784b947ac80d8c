import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

function includes(animation: unknown, group: object): boolean {
  if (!isLive<Efl.Canvas.GroupAnimation>(animation, "Efl.Canvas.Group_Animation")) return false;
  return animation === group || [...animation.animations].some((one) => includes(one, group));
}

export const guards: Overrides = {
  "Efl.Canvas.Group_Animation": guarded<object>({
    animationAdd: (group, animation: unknown) =>
      includes(animation, group) && badArgument("a group cannot contain itself"),
  }),
};
