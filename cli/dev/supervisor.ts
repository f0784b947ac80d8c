/** Runs the program, and hands it each save or starts it again. */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { progress } from "../progress";
import { check } from "./compile";
import { describeFailure, type Failure, formatFailure } from "./failure";
import { type FromProgram, type Settings, SETTINGS_VARIABLE, type ToProgram } from "./messages";
import { hasChanged, moduleAddress, names, needsCompiling } from "./sources";
import { Watcher } from "./watcher";

export interface Launch extends Settings {
  nodeOptions: string[];
  args: string[];
  /** Further files whose change restarts the program. */
  watched: string[];
}

/** How long a program may take to end by itself, in milliseconds. */
const GRACE = 2000;
const RETRY_DELAY = 500;

function compileFailure(files: string[]): Promise<Failure | null> {
  const checks = files.filter(needsCompiling).filter(existsSync).map(check);
  return Promise.all(checks).then(() => null, describeFailure);
}

export class Supervisor {
  private readonly watcher = new Watcher((changed) => this.inTurn(() => this.saved(changed)));
  private program: ChildProcess | null = null;
  /** The text of the error that is shown. */
  private failure: string | null = null;
  /** The saved files that the program has not got yet, because one of them does not compile. */
  private readonly heldBack = new Set<string>();
  private retry?: NodeJS.Timeout;
  private lastTask = Promise.resolve();
  private finish: (code: number) => void = () => {};

  constructor(private readonly launch: Launch) {}

  /** Resolves to the exit code, once the program has ended well or the user interrupts it. */
  async run(): Promise<number> {
    const finished = new Promise<number>((resolve) => (this.finish = resolve));
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => this.finish(0));
    for (const file of [this.launch.entry, ...this.launch.watched]) this.watcher.add(file);
    this.start();
    const code = await finished;
    this.watcher.close();
    this.heldBack.clear();
    await this.inTurn(() => this.stop());
    return code;
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return (this.lastTask = this.lastTask.then(task));
  }

  private start(): void {
    const { entry, appId, devtoolsPort, args, nodeOptions } = this.launch;
    const settings = JSON.stringify({ entry, appId, devtoolsPort } satisfies Settings);
    const preload = moduleAddress(require.resolve("./preload"));
    const program = fork(entry, args, {
      execArgv: ["--enable-source-maps", "--import", preload, ...nodeOptions],
      env: { ...process.env, NODE_ENV: "development", [SETTINGS_VARIABLE]: settings },
    });
    this.program = program;
    this.failure = null;
    program.on("message", (message) => this.receive(program, message as FromProgram));
    program.on("close", (code, signal) => program === this.program && this.ended(code, signal));
  }

  private async stop(): Promise<void> {
    const { program } = this;
    this.program = null;
    if (!program || program.exitCode !== null || program.signalCode !== null) return;
    const timer = setTimeout(() => program.kill("SIGKILL"), GRACE);
    program.kill();
    await once(program, "exit");
    clearTimeout(timer);
  }

  private async restart(reason: string): Promise<void> {
    progress.step(`Restarting, since ${reason}`);
    await this.stop();
    this.start();
  }

  private ended(code: number | null, signal: string | null): void {
    this.program = null;
    if (code === 0 && this.failure === null) return this.finish(0);
    if (signal === "SIGINT") return;
    const how = signal ? ` with ${signal}` : code ? ` with the code ${code}` : "";
    progress.step(`The program has ended${how}. The next save starts it again.`);
  }

  private send(message: ToProgram): void {
    // If the program has just ended, "close" tells of it.
    this.program?.send(message, () => {});
  }

  private receive(program: ChildProcess, message: FromProgram): void {
    if (program !== this.program) return;
    switch (message.type) {
      case "read":
        return this.watcher.add(message.file);
      case "failed":
        if (message.failure.uncompiled) {
          this.heldBack.add(message.failure.uncompiled);
          this.retryLater();
        }
        return this.print(message.failure);
      case "updated":
        this.failure = null;
        return progress.step(`Updated ${names(message.files)}`);
      case "dismissed":
        this.failure = null;
        return;
      case "restart":
        return void this.inTurn(async () => {
          if (program === this.program) await this.restart(message.reason);
        });
    }
  }

  private print(failure: Failure): void {
    const text = formatFailure(failure);
    // A timer's listener may throw the same error many times a second.
    if (text !== this.failure) console.error(`\n${text}\n`);
    this.failure = text;
  }

  private async saved(changed: string[]): Promise<void> {
    const isStuck = this.failure !== null || !this.program;
    if (changed.length === 0 && !isStuck) return;
    for (const file of changed) this.heldBack.add(file);
    // A slip of the keyboard must not cost the running program its state.
    const failure = await compileFailure([...this.heldBack]);
    if (!failure) return this.handOver();
    this.print(failure);
    this.send({ type: "show", failure });
    this.retryLater();
  }

  /** A missing import is mended by a file or package that nothing watches yet. */
  private retryLater(): void {
    clearTimeout(this.retry);
    const tryAgain = async (): Promise<void> => {
      if (this.heldBack.size === 0) return;
      if (await compileFailure([...this.heldBack])) this.retryLater();
      else await this.handOver();
    };
    this.retry = setTimeout(() => void this.inTurn(tryAgain), RETRY_DELAY).unref();
  }

  private async handOver(): Promise<void> {
    const files = [...this.heldBack];
    this.heldBack.clear();
    if (this.program) this.send({ type: "update", files });
    else await this.restart(hasChanged(files));
  }
}
