import type { Context } from "./context";
import { resultType } from "./shapes";
import type { Class, Plan } from "./types";

/** The top-level exports that corrections ask for, each another name for a static property. */
export function planShortcuts({ corrections }: Context, classes: Class[]): Plan["shortcuts"] {
  return classes.flatMap((type) =>
    type.members.flatMap(({ eoName, accessor }) => {
      const shortcut = corrections.get("members", eoName)?.shortcut;
      if (!shortcut) return [];
      if (accessor?.get?.static) {
        const path = `${type.name}.${accessor.name}`;
        return [{ ...shortcut, type: resultType(accessor.get), path }];
      }
      corrections.warn("members", eoName, "gives a shortcut to what is no static property");
      return [];
    }),
  );
}
