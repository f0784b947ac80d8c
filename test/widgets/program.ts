import { Desktop } from "../support/desktop";
import { Driver } from "./driver";

const PRELUDE = `
  Object.assign(globalThis, require("node-efl"), require("node-efl/widgets"));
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
  process.stdin.on("end", () => app.quit()).ref();
`;

/**
 * A program in a real window that evaluates what a test sends it. It has every export as a global,
 * `win`, `box`, `add(Class, properties)`, and an array `seen` for the test to collect things in.
 */
export class Program extends Driver {
  private windows = 0;

  constructor(desktop: Desktop) {
    super(desktop, ["--expose-gc", "-e", PRELUDE]);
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
    await program.stop().finally(() => program.desktop.stop());
    await program.endsCleanly();
  });
  return () => program;
}
