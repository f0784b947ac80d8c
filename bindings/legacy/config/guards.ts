import type { Elm } from "#generated/legacy";
import type { Base, Layer, Overrides, Properties } from "../../../lib/runtime/extend";
import { badArgument, errorOf, guarded, type Problem } from "../../efl/support/guarded";
import { guardedStatics } from "../support/static-guards";

/** The name of a profile or a palette becomes part of a path, in a buffer of a fixed size. */
function badName(name: unknown): Problem | false {
  if (typeof name !== "string") return false;
  const fits = Buffer.byteLength(name) <= 200 && !/\/|^\.{0,2}$/.test(name);
  return !fits && badArgument("the name must be a file name of 1 to 200 bytes");
}

const NAMED = { namespace: "Elm", guard: badName };

function loading(Generated: Base<Elm.Palette>): Layer {
  return class extends Generated {
    static beforeCreate(_: unknown, { from }: Properties): void {
      const problem = badName(from);
      if (problem) throw errorOf(problem, { name: "Elm.Palette" }, "from");
    }
  };
}

export const guards: Overrides = {
  "Elm.Config": [
    guardedStatics(NAMED, "profile", "profileSave", "profileExists", "getProfileDir"),
    guardedStatics(NAMED, "palette", "paletteDelete", "paletteSystemHas"),
  ],
  "Elm.Palette": [loading, guarded({ save: (_, name: unknown) => badName(name) })],
};
