import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { Desktop } from "../support/desktop";
import { output, type Running, startScript, temporaryFolder } from "../support/process";

const PRELUDE = `
  Object.assign(globalThis, require("node-efl"), require("node-efl/widgets"));
  globalThis.frame = () => new Promise((resolve) => setTimeout(resolve, 60));
  process.on("uncaughtException", (error) => seen.push("uncaught: " + error.message));
  globalThis.fresh = async (title) => {
    globalThis.win?.delete();
    await new Promise(setImmediate);
    globalThis.seen = [];
    globalThis.win = new Efl.Ui.Win(app, { text: title, size: { w: 640, h: 480 } });
    win.content = globalThis.box = new Efl.Ui.Box(win);
  };
  globalThis.add = (Class, properties) => {
    const widget = new Class(box, properties);
    box.pack(widget);
    return widget;
  };
  require("node:readline").createInterface({ input: process.stdin })
    .on("close", () => app.quit())
    .on("line", async (line) => {
      const reply = await (async () => ({ value: await (0, eval)(JSON.parse(line)) }))()
        .catch((error) => ({ error: error.stack }));
      console.log(JSON.stringify(reply));
    });
`;

/** Retries until the expectations in `check` hold, since input takes time to arrive. */
export async function eventually(check: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 10_000; ; await sleep(25)) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** xdotool would type a line feed for a newline, where a user presses Enter. */
export async function typeLines(desktop: Desktop, text: string): Promise<void> {
  await desktop.xdotool("type", text.replaceAll("\n", "\r"));
}

/** The window's pixels, three bytes each. */
export async function picture(desktop: Desktop, window: string): Promise<{ data: Buffer }> {
  const file = join(temporaryFolder(), "window.rgb");
  await output("import", ["-window", window, "-depth", "8", file], { env: desktop.env });
  return { data: readFileSync(file) };
}

/**
 * A program in a real window that evaluates what a test sends it. It has every export as a global,
 * `win`, `box`, `add(Class, properties)`, and an array `seen` for the test to collect things in.
 */
export class Program {
  window = "";
  private windows = 0;
  private readonly running: Running;
  private readonly replies: AsyncIterator<string>;

  constructor(readonly desktop: Desktop) {
    this.running = startScript(PRELUDE, { env: desktop.env, timeout: 300_000 });
    this.replies = createInterface({ input: this.running.child.stdout! })[Symbol.asyncIterator]();
  }

  async evaluate(code: string) {
    this.running.child.stdin!.write(`${JSON.stringify(code)}\n`);
    const { value: line, done } = await this.replies.next();
    if (done) throw new Error(`The program ended: ${JSON.stringify(await this.running.outcome)}`);
    const { value, error } = JSON.parse(line);
    if (error) throw new Error(error);
    return value;
  }

  /** Runs `code` in a new window, and waits until that is drawn and has the keyboard. */
  async show(code: string): Promise<void> {
    const title = `Test ${this.running.child.pid} ${++this.windows}.`;
    // A pointer left over from the last test would light up whatever appears under it.
    await this.desktop.xdotool("mousemove", 0, 0);
    // In one step, so that the widgets are there when the window gets the focus and passes it on.
    await this.evaluate(`fresh("${title}").then(() => void (0, eval)(${JSON.stringify(code)}))`);
    this.window = await this.desktop.window(title);
    await this.settle();
  }

  settle = () => this.evaluate("frame().then(frame)");

  /** Waits until an expression has this value. */
  reaches = (code: string, value: unknown) =>
    eventually(async () => expect(await this.evaluate(code)).toEqual(value));

  async press(...keys: string[]): Promise<void> {
    await this.desktop.xdotool("key", ...keys);
    await this.settle();
  }

  async type(text: string): Promise<void> {
    await typeLines(this.desktop, text);
    await this.settle();
  }

  async move(x: number, y: number): Promise<void> {
    await this.desktop.xdotool("mousemove", "--window", this.window, x, y);
    await this.settle();
  }

  async click(x: number, y: number, { button = 1, times = 1, holding = "" } = {}): Promise<void> {
    const click = ["click", "--repeat", times, "--delay", 10, button];
    const steps = holding ? ["keydown", holding, ...click, "keyup", holding] : click;
    await this.desktop.xdotool("mousemove", "--window", this.window, x, y, ...steps);
    await this.settle();
  }

  picture = () => picture(this.desktop, this.window);

  async stop() {
    this.running.child.stdin!.end();
    return this.running.outcome;
  }
}

/** One desktop and one program for a test file. The program must end well and without EFL errors. */
export function useProgram(): () => Program {
  let program: Program;
  beforeAll(async () => {
    program = new Program(await Desktop.start());
  });
  afterAll(async () => {
    const { status, stderr } = await program.stop().finally(() => program.desktop.stop());
    expect(stderr.split("\n").filter((line) => /^(ERR<|CRI<|EFL )/.test(line))).toEqual([]);
    expect(status).toBe(0);
  });
  return () => program;
}
