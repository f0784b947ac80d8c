import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { badArgument, badState, guarded } from "../support/guarded";

function file(Generated: Base<Efl.Io.File>): Layer {
  return class extends Generated {
    override get flags(): number {
      return super.flags;
    }

    // Without a mode, EFL calls open in a way that aborts when it creates a file.
    override set flags(flags: number) {
      super.flags = flags;
      if (this.mode === 0) this.mode = 0o666;
    }
  };
}

export const guards: Overrides = {
  "Efl.Core.Proc_Env": guarded({ delete: () => badState("it ends with the process") }),
  "Efl.Io.File": file,
  "Efl.Io.Manager": guarded({
    // It fails with no errno, so the future stays pending over an operation that has been freed.
    "ls directLs statLs xattrLs": (_, path: unknown) =>
      path === "" && badArgument("path must not be empty"),
  }),
};
