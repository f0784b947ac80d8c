import type { Overrides } from "../../../lib/runtime/extend";
import { badArgument, guarded } from "../support/guarded";

export const guards: Overrides = {
  "Efl.Ui.Format": guarded({
    formattedValueGet: (_, value: unknown) =>
      (value ?? null) === null && badArgument("there is no value to format"),
  }),
};
