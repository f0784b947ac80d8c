import type { Desktop } from "../support/desktop";
import { join } from "node:path";
import { ROOT } from "../support/process";
import { Driver } from "../widgets/driver";

/** Each way of using an example is tried in each look, and at each scale. */
export const RUNS = [
  ["mouse", "light", 1],
  ["keyboard", "dark", 1],
  ["mouse", "dark", 2],
  ["keyboard", "light", 2],
] as const;

// The testing kit draws in memory, so these find things in a real window.
const FINDERS = `
  const { app, appearance, Efl } = require("node-efl");
  const under = (object) => [object, ...[...object.childrenIteratorNew()].flatMap(under)];
  const textOf = (object) => { try { return object.text; } catch { return undefined; } };
  globalThis.appearance = appearance;
  globalThis.all = (name) => under(app).filter((each) => each instanceof Efl.Canvas.Object && each.visible && (each.name === name || textOf(each) === name));
  globalThis.find = (name) => all(name).at(-1);`;

export class RealWindow extends Driver {
  static async open(
    desktop: Desktop,
    script: string[],
    title: string,
    mode: string,
    scale: number,
  ) {
    const [name, ...args] = script;
    const example = new RealWindow(desktop, [join(ROOT, "dist/examples", name), ...args]);
    example.window = await desktop.window(title);
    await example.evaluate(
      `{ ${FINDERS} Object.assign(appearance, ${JSON.stringify({ mode, scale })}); null }`,
    );
    await desktop.xdotool("windowmove", example.window, 0, 0);
    await desktop.xdotool("windowsize", "--sync", example.window, 980 * scale, 640 * scale);
    await example.still();
    return example;
  }

  /** Clicks an object that has this name or text, at a share of its width and height. */
  async clickOn(name: string, { at = [0.5, 0.5], times = 1 } = {}): Promise<void> {
    await this.reaches(`all(${JSON.stringify(name)}).length > 0`, true);
    await this.still();
    const { x, y, w, h } = await this.evaluate(`find(${JSON.stringify(name)}).geometry`);
    await this.click(Math.round(x + w * at[0]), Math.round(y + h * at[1]), { times });
  }

  /** Whether most of the window is dark. */
  async isDark(): Promise<boolean> {
    const { data } = await this.picture();
    return data.reduce((sum, value) => sum + value, 0) / data.length < 100;
  }
}
