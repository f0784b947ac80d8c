import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Desktop } from "../support/desktop";
import { eventually, output, type Running, start, temporaryFolder } from "../support/process";

// X reports the wheel as buttons from 4 on, which are no clicks to EFL.
const FIRST_WHEEL_BUTTON = 4;

/** A program that evaluates each line of its input. */
export class Evaluator {
  readonly running: Running;
  /** Its own folder for temporary files. */
  readonly temporary = temporaryFolder();
  private readonly replies: AsyncIterator<string>;

  constructor(program: string, args: string[], env: Desktop["env"]) {
    this.running = start(program, args, {
      env: { TMPDIR: this.temporary, ...env },
      timeout: 300_000,
    });
    this.replies = createInterface({ input: this.running.child.stdout! })[Symbol.asyncIterator]();
  }

  async evaluate(code: string) {
    this.running.child.stdin!.write(`${JSON.stringify(code)}\n`);
    const { value: line, done } = await this.replies.next();
    if (done)
      throw new Error(
        `The program ended: ${JSON.stringify({ ...(await this.running.outcome), stdout: undefined })}`,
      );
    const { value, error } = JSON.parse(line);
    if (error) throw new Error(error);
    return value;
  }

  /** Waits until an expression has this value. */
  reaches = (code: string, value: unknown) =>
    eventually(async () => expect(await this.evaluate(code)).toEqual(value));

  /** Waits for the end too, or the next program's window could be mistaken for this one. */
  async stop(): Promise<unknown> {
    this.running.child.kill();
    return this.running.outcome;
  }
}

/** Gives real input to a Node program in a real window, and waits for it through remote.js. */
export class Driver extends Evaluator {
  window = "";

  constructor(
    readonly desktop: Desktop,
    args: string[],
  ) {
    super(process.execPath, ["--require", join(__dirname, "remote.js"), ...args], desktop.env);
  }

  /** Waits until the program has handled the input so far. */
  settle = () => this.evaluate("settled()");

  /** Waits until its animations have ended too. */
  still = () => this.evaluate("atRest()");

  private async input(...args: (string | number)[]): Promise<void> {
    await this.desktop.xdotool(...args);
    await this.settle();
  }

  press = (...keys: string[]) => this.input("key", ...keys);

  // xdotool would type a line feed for a newline, where a user presses Enter.
  type = (text: string) => this.input("type", text.replaceAll("\n", "\r"));

  move = (x: number, y: number) => this.input("mousemove", "--window", this.window, x, y);

  async click(x: number, y: number, { button = 1, times = 1, holding = "" } = {}): Promise<void> {
    const click = ["click", "--repeat", times, "--delay", 10, button];
    const steps = holding ? ["keydown", holding, ...click, "keyup", holding] : click;
    if (button < FIRST_WHEEL_BUTTON) await this.evaluate(`expectClicks(${times})`);
    await this.input("mousemove", "--window", this.window, x, y, ...steps);
  }

  /** The window's pixels, three bytes each. */
  async picture(): Promise<{ data: Buffer }> {
    const file = join(temporaryFolder(), "window.rgb");
    const { env } = this.desktop;
    await output("import", ["-window", this.window, "-depth", "8", file], { env });
    return { data: readFileSync(file) };
  }

  /** Waits for the program's end, which must come with status 0 and no EFL error but these. */
  async endsCleanly(...expected: RegExp[]): Promise<void> {
    const { status, stderr } = await this.running.outcome;
    const errors = stderr.split("\n").filter((line) => /^(ERR<|CRI<|EFL )/.test(line));
    expect(errors).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
    expect(status).toBe(0);
  }
}
