/** The part of `node-efl dev` that lives in the program's process. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { injectIntoGlobalHook, performReactRefresh } from "react-refresh/runtime";
import { connectDevTools } from "./devtools";
import type { ErrorWindow } from "./error-window";
import { describeFailure, type Failure } from "./failure";
import { HotUpdates, NeedsRestart } from "./hot-updates";
import { type FromProgram, type Loading, LOADING_CHANNEL } from "./messages";
import type { Settings, ToProgram } from "./messages";
import { followWrites } from "./own-writes";
import { Placements } from "./placements";
import { hasChanged, isProgramFile, moduleAddress } from "./sources";
import { followWindows, hasOwnWindows } from "./windows";

function tell(message: FromProgram): void {
  // Once the command has gone, "disconnect" ends this process.
  process.send!(message, () => {});
}

/** The module hooks do not see what `require` loads. */
function reportRequiredFiles(): void {
  for (const extension of [".js", ".json"]) {
    const load = require.extensions[extension]!;
    require.extensions[extension] = (module, file): unknown => {
      if (isProgramFile(file)) tell({ type: "read", file, importer: null });
      return load(module, file);
    };
  }
}

class Host {
  private readonly updates: HotUpdates;
  private readonly loadings = new BroadcastChannel(LOADING_CHANNEL);
  private errorWindow: ErrorWindow | null = null;
  private failures = 0;
  private hasStartFailed = false;
  private lastUpdate = Promise.resolve();

  constructor(
    private readonly entry: string,
    private readonly placements: Placements,
    hooks: MessagePort,
  ) {
    this.updates = new HotUpdates(hooks);
    this.loadings.onmessage = (event) => this.noteLoading((event as MessageEvent).data as Loading);
    this.loadings.unref();
  }

  receive(message: ToProgram): void {
    if (message.type === "show") this.show(message.failure);
    else this.lastUpdate = this.lastUpdate.then(() => this.update(message.files));
  }

  fail(error: unknown): void {
    this.failures++;
    // The process may end now, and the command must know which files to watch.
    for (let next; (next = receiveMessageOnPort(this.loadings as unknown as MessagePort));) {
      this.noteLoading(next.message as Loading);
    }
    const failure = describeFailure(error);
    tell({ type: "failed", failure });
    this.show(failure);
    // Node remembers how a module ended, so this runs nothing.
    import(moduleAddress(this.entry)).catch(() => (this.hasStartFailed = true));
  }

  private noteLoading(loading: Loading): void {
    this.updates.noteLoading(loading);
    const { file, importer } = loading;
    tell({ type: "read", file, importer: importer && isProgramFile(importer) ? importer : null });
  }

  private show(failure: Failure): void {
    try {
      if (!this.errorWindow || this.errorWindow.window.deleted) {
        // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it starts EFL
        const { ErrorWindow } = require("./error-window") as typeof import("./error-window");
        this.errorWindow = new ErrorWindow();
        // The program may have no window left, and must wait for the next save.
        process.channel!.ref();
        this.errorWindow.window.on("invalidate", () => process.channel?.unref());
        this.errorWindow.window.on("delete,request", () => {
          if (hasOwnWindows()) tell({ type: "dismissed" });
        });
      }
      this.errorWindow.show(failure);
    } catch {
      // The error may be that no window can open. The terminal has it.
    }
  }

  private async update(files: string[]): Promise<void> {
    const { failures } = this;
    const restart = (reason: string): void => tell({ type: "restart", reason });
    const changed = hasChanged(files);
    if (this.hasStartFailed) return restart(changed);
    try {
      await this.updates.apply(files);
      this.placements.during(performReactRefresh);
    } catch (error) {
      return error instanceof NeedsRestart ? restart(error.message) : this.fail(error);
    }
    // An error in rendering is reported on the next tick.
    await nextTurn();
    if (this.failures > failures) return;
    // React mounts a failed tree again, but not one whose first `render` threw.
    if (this.failures > 0 && !hasOwnWindows()) return restart(changed);
    this.errorWindow?.window.delete();
    tell({ type: "updated", files });
  }
}

export function startHost(settings: Settings, hooks: MessagePort): void {
  const { entry, appId, devtoolsPort, assets } = settings;
  // DevTools must install its hook first. react-refresh wraps the one that it finds.
  if (devtoolsPort !== null) connectDevTools(entry, devtoolsPort);
  injectIntoGlobalHook(globalThis as never);
  const placements = new Placements(settings.placements, (key, placement) =>
    tell({ type: "placed", key, placement }),
  );
  followWindows((window) => placements.follow(window));
  followWrites(assets, (path) => tell({ type: "writing", path }));
  reportRequiredFiles();

  const host = new Host(entry, placements, hooks);
  process.on("uncaughtException", (error) => host.fail(error));
  process.on("message", (message) => host.receive(message as ToProgram));
  process.on("disconnect", () => process.exit(1));
  // The program ends with its last window, as it does on its own.
  process.channel!.unref();
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it starts EFL
  if (appId !== null) (require("../../lib") as typeof import("../../lib")).app.id = appId;
}
