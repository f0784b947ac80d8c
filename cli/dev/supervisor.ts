/** Runs the program, and hands it each save or starts it again. */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { progress } from "../progress";
import { Assets } from "./assets";
import { check } from "./compile";
import { describeFailure, type Failure, formatFailure } from "./failure";
import { ImportGraph } from "./import-graph";
import { type FromProgram, type Settings, SETTINGS_VARIABLE, type ToProgram } from "./messages";
import type { Placement } from "./placements";
import { hasChanged, moduleAddress, names, needsCompiling } from "./sources";
import { Watcher } from "./watcher";

export interface Launch extends Omit<Settings, "assets" | "placements"> {
  /** The project's folder. */
  root: string;
  nodeOptions: string[];
  args: string[];
  /** Further files whose change restarts the program. */
  watched: string[];
}

/** How long a program may take to end by itself, in milliseconds. */
const GRACE = 2000;
const RETRY_DELAY = 500;

/** Throws if one of the files does not compile. Plain JavaScript shows its imports when it runs. */
const importsOf = (files: string[]): Promise<string[][]> =>
  Promise.all(files.map(async (file) => (needsCompiling(file) ? check(file) : [])));

export class Supervisor {
  private readonly watcher = new Watcher((changed, all) =>
    this.inTurn(() => this.saved(changed, all)),
  );
  private readonly assets: Assets;
  private readonly placements = new Map<string, Placement>();
  private graph = new ImportGraph();
  private program: ChildProcess | null = null;
  /** The text of the error that is shown. */
  private failure: string | null = null;
  /** The saved files that the program has not got yet, because one of them does not compile. */
  private readonly heldBack = new Set<string>();
  private retry?: NodeJS.Timeout;
  private lastTask = Promise.resolve();
  private finish: (code: number) => void = () => {};

  constructor(private readonly launch: Launch) {
    this.assets = new Assets(launch.root);
  }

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
    this.graph = new ImportGraph();
    for (const file of [entry, ...this.launch.watched]) this.graph.add(file, null);
    this.watchAssets();
    this.assets.noteStart();
    const [assets, placements] = [this.assets.listed, [...this.placements]];
    const settings = JSON.stringify({
      entry,
      appId,
      devtoolsPort,
      assets,
      placements,
    } satisfies Settings);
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

  private watchAssets(): void {
    for (const file of this.assets.scan()) this.watcher.add(file, { mayBeLarge: true });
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
    // A program may write while it is being stopped.
    if (message.type === "writing") return this.assets.noteWritten(message.path);
    if (program !== this.program) return;
    switch (message.type) {
      case "read":
        this.graph.add(message.file, message.importer);
        return this.watcher.add(message.file);
      case "placed":
        return void this.placements.set(message.key, message.placement);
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

  private isAsset(file: string): boolean {
    return this.assets.has(file) && !this.graph.has(file);
  }

  private async saved(changed: string[], all: string[]): Promise<void> {
    const files = changed.filter((file) => !this.isAsset(file) || this.assets.acceptChange(file));
    const asksForRetry = this.isStuck() && !all.every((file) => this.isAsset(file));
    if (files.length === 0 && !asksForRetry) return;
    this.watchAssets();
    for (const file of files) this.heldBack.add(file);
    const failure = await this.handOver();
    if (!failure) return;
    this.print(failure);
    this.send({ type: "show", failure });
    this.retryLater();
  }

  private isStuck(): boolean {
    return this.failure !== null || !this.program;
  }

  /** A missing import is mended by a file or package that nothing watches yet. */
  private retryLater(): void {
    clearTimeout(this.retry);
    const tryAgain = async (): Promise<void> => {
      if (this.heldBack.size > 0 && (await this.handOver())) this.retryLater();
    };
    this.retry = setTimeout(() => void this.inTurn(tryAgain), RETRY_DELAY).unref();
  }

  /** The files that the program must load again. Throws if one of them does not compile. */
  private async outdatedFiles(): Promise<string[]> {
    const { graph } = this;
    const compile = async (files: string[]): Promise<string[]> => {
      (await importsOf(files)).forEach((imports, index) => graph.replace(files[index], imports));
      return files;
    };
    const held = [...this.heldBack];
    const present = await compile(held.filter(existsSync));
    // A module that has gone matters only to those that still import it.
    const importers = await compile(graph.importersOfMissing());
    const others = held.filter((file) => graph.isRoot(file) || this.isAsset(file));
    return [...new Set([...present, ...importers, ...others])];
  }

  /** Gives the failure instead, since a slip of the keyboard must not cost the program its state. */
  private async handOver(): Promise<Failure | null> {
    const files = await this.outdatedFiles().catch(describeFailure);
    if (!Array.isArray(files)) return files;
    this.heldBack.clear();
    if (!this.program) await this.restart(hasChanged(files));
    else if (files.length > 0 || this.isStuck()) this.send({ type: "update", files });
    return null;
  }
}
