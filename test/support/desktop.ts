import { output, run, type Running, start, until } from "./process";

const LIFETIME = 600_000;

/** A real X display with a window manager, without which an EFL window stays black. */
export class Desktop {
  /** Pass this as `env` to a program that is to open its windows here. */
  readonly env: Record<string, string | undefined>;

  private constructor(
    display: string,
    private readonly servers: Running[],
  ) {
    this.env = { DISPLAY: display, ELM_DISPLAY: "x11" };
  }

  static async start(size = "1024x768"): Promise<Desktop> {
    const args = ["-displayfd", "1", "-screen", "0", `${size}x24`, "-nolisten", "tcp", "-noreset"];
    const xvfb = start("Xvfb", args, { timeout: LIFETIME });
    let number = "";
    xvfb.child.stdout!.on("data", (text) => (number += text));
    await xvfb.printed("\n");

    const desktop = new Desktop(`:${number.trim()}`, [xvfb]);
    const { env } = desktop;
    const ready = ["--sm-disable", "--startup", "echo ready"];
    const openbox = start("openbox", ready, { env, timeout: LIFETIME });
    desktop.servers.unshift(openbox);
    await openbox.printed("ready").catch(async (error) => {
      await desktop.stop();
      throw error;
    });
    return desktop;
  }

  xdotool(...args: (string | number)[]): Promise<string> {
    return output("xdotool", args.map(String), { env: this.env });
  }

  /** Waits for a visible window whose title matches this pattern, focuses it, and returns its id. */
  async window(title: string, timeout?: number): Promise<string> {
    const search = () =>
      run("xdotool", ["search", "--onlyvisible", "--name", title], { env: this.env });
    const id = await until(async () => (await search()).stdout.split("\n")[0], timeout);
    await this.xdotool("windowactivate", "--sync", id);
    return id;
  }

  /** Clicks at a point that is relative to the window. */
  async click(window: string, x: number, y: number, button = 1): Promise<void> {
    await this.xdotool("mousemove", "--window", window, x, y, "click", button);
  }

  /** Asks a window to close, as its close button does. */
  async close(window: string): Promise<void> {
    await output("wmctrl", ["-i", "-c", window], { env: this.env });
  }

  async screenshot(window: string, png: string): Promise<void> {
    await output("import", ["-window", window, png], { env: this.env });
  }

  async stop(): Promise<void> {
    for (const { child, outcome } of this.servers) {
      child.kill();
      await outcome;
    }
  }
}
