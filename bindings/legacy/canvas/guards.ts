import type { Evas } from "#generated/legacy";
import type { Overrides } from "../../../lib/runtime/extend";
import { badRange, guarded } from "../../efl/support/guarded";

export const guards: Overrides = {
  "Evas.Map": guarded({
    "getPointCoord setPointCoord getPointImageUv setPointImageUv getPointColor setPointColor": (
      { count }: Evas.Map,
      index: number,
    ) => (index < 0 || index >= count) && badRange(`idx must be from 0 to ${count - 1}`),
  }),
};
