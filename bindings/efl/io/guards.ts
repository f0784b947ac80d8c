import { closeSync, openSync } from "node:fs";
import { constants } from "node:os";
import type { Efl } from "#generated/efl";
import { EflError, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { badArgument, badState, guarded } from "../support/guarded";

const FD_SETSIZE = 1024;

/** Ecore puts a file's descriptor into an fd_set, and the C library aborts if it does not fit. */
function requireSelectable(descriptor: number): void {
  if (descriptor < FD_SETSIZE) return;
  const message = `new Efl.Io.File: too many files are open; it needs a descriptor below ${FD_SETSIZE}`;
  throw new EflError(message, "EMFILE", constants.errno.EMFILE);
}

function file(Generated: Base<Efl.Io.File>): Layer {
  return class extends Generated {
    // Asked before EFL opens the file, which may empty it.
    static beforeCreate(): void {
      const descriptor = openSync("/", "r");
      closeSync(descriptor);
      requireSelectable(descriptor);
    }

    // Another thread may have taken that descriptor.
    static finalized(file: Efl.Io.File): void {
      requireSelectable(file.fdFile);
    }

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
