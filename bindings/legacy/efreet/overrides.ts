import { once } from "node:events";
import type { Efreet } from "#generated/legacy";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

function desktop(Generated: Base<Efreet.Desktop>): Layer {
  return class extends Generated {
    static inspected = ["displayName", "origPath"];

    /** Starts the program on these files, and lets it outlive this process. */
    override async exec(files: readonly string[] = []): Promise<void> {
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- it would slow every start
      const { spawn } = require("node:child_process") as typeof import("node:child_process");
      const cwd = this.path || undefined;
      // Efreet has quoted the files for the shell.
      const children = this.commands(files).map((command) =>
        spawn(command, { cwd, shell: true, detached: true, stdio: "ignore" }),
      );
      for (const child of children) child.unref();
      await Promise.all(children.map((child) => once(child, "spawn")));
    }
  };
}

export const overrides: Overrides = {
  "Efreet.Desktop": desktop,
  "Efreet.Menu": inspecting("displayName"),
};
