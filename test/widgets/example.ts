import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Desktop } from "../support/desktop";
import { ROOT, type Running, start } from "../support/process";
import { eventually, picture, typeLines } from "./program";

/** One of the programs in examples/, running in a real window. */
export class Example {
  private constructor(
    private readonly desktop: Desktop,
    readonly running: Running,
    readonly window: string,
  ) {}

  static async start(desktop: Desktop, name: string, args: string[], title: string) {
    const script = join(ROOT, "dist", "examples", `${name}.js`);
    const running = start(process.execPath, [script, ...args], { env: desktop.env });
    const example = new Example(desktop, running, await desktop.window(title));
    await example.still();
    return example;
  }

  picture = () => picture(this.desktop, this.window);

  /** The share of the window's pixels that have exactly this colour. */
  async share([r, g, b]: number[]): Promise<number> {
    const { data } = await this.picture();
    let count = 0;
    for (let i = 0; i < data.length; i += 3) {
      if (data[i] === r && data[i + 1] === g && data[i + 2] === b) count++;
    }
    return count / (data.length / 3);
  }

  /** Waits until the window is drawn, and no more than a caret changes. */
  async still(): Promise<void> {
    let before = Buffer.alloc(0);
    await eventually(async () => {
      await sleep(100);
      const { data } = await this.picture();
      let changed = 0;
      for (let i = 0; i < data.length; i += 3) if (data[i] !== before[i]) changed++;
      before = data;
      expect(changed).toBeLessThan(200);
      expect(data[0]).toBeGreaterThan(0);
    });
  }

  hasTitle = (title: string) =>
    eventually(async () => {
      expect((await this.desktop.xdotool("getwindowname", this.window)).trim()).toBe(title);
    });

  /** Presses keys, and waits for what they bring up. */
  async press(...keys: string[]): Promise<void> {
    await this.desktop.xdotool("key", ...keys);
    await this.still();
  }

  async type(text: string): Promise<void> {
    await typeLines(this.desktop, text);
    await this.still();
  }

  async click(x: number, y: number, button = 1): Promise<void> {
    await this.desktop.click(this.window, x, y, button);
    await this.still();
  }

  async endsCleanly(): Promise<void> {
    const { status, stderr } = await this.running.outcome;
    expect(stderr.split("\n").filter((line) => /^(ERR<|CRI<|EFL )/.test(line))).toEqual([]);
    expect(status).toBe(0);
  }
}
