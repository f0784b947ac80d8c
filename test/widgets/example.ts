import { join } from "node:path";
import type { Desktop } from "../support/desktop";
import { eventually, ROOT } from "../support/process";
import { Driver } from "./driver";

/** One of the programs in examples/, running in a real window. */
export class Example extends Driver {
  static async start(desktop: Desktop, name: string, args: string[], title: string) {
    const example = new Example(desktop, [join(ROOT, "dist", "examples", `${name}.js`), ...args]);
    example.window = await desktop.window(title);
    await example.settle();
    return example;
  }

  // An example reads files before it shows them, and its tests do not look inside it.
  override settle = () => this.evaluate("settled().then(atRest)");

  /** The share of the window's pixels that have exactly this colour. */
  async share([r, g, b]: number[]): Promise<number> {
    const { data } = await this.picture();
    let count = 0;
    for (let i = 0; i < data.length; i += 3) {
      if (data[i] === r && data[i + 1] === g && data[i + 2] === b) count++;
    }
    return count / (data.length / 3);
  }

  hasTitle = (title: string) =>
    eventually(async () => {
      expect((await this.desktop.xdotool("getwindowname", this.window)).trim()).toBe(title);
    });
}
