import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Worker } from "node:worker_threads";
import { inPackage } from "../paths";
import { InputError, type Problem, UserError } from "../problems";
import type { Context, Reporter } from "./context";
import { json, readNote, remove, writeIfChanged } from "./files";
import { inputsHash } from "./inputs";
import { type Claims, findGaps, type Gaps, notDefinedBy, type Suspects } from "./probe";
import { inStaging, type LibrarySpec } from "./project";

/** What worker.ts is given. */
export interface Job extends Omit<Context, "reporter"> {
  spec: LibrarySpec;
  suspects: Suspects;
}

/** What worker.ts gives back. */
export interface Generation {
  claims: Claims;
  gaps: Gaps;
  files: string[];
  warnings: string[];
}

export type WorkerMessage =
  { step: string } | { done: Generation } | { problems: Problem[] } | { failure: string };

function generateInWorker(job: Job, reporter: Reporter): Promise<Generation> {
  const script = inPackage("dist", "generator", "build", "worker.js");
  return new Promise((resolve, reject) => {
    new Worker(script, { workerData: job })
      .on("error", reject)
      .on("message", (message: WorkerMessage) => {
        if ("step" in message) reporter.step(message.step);
        else if ("done" in message) resolve(message.done);
        else if ("problems" in message) reject(new InputError(message.problems));
        else reject(new UserError(message.failure));
      });
  });
}

/** A library whose generated files lie in the staging folder. */
export class StagedLibrary {
  readonly folder: string;
  private readonly hash: string;
  private readonly suspects: Suspects;
  private last: (Generation & { hash: string }) | null;

  constructor(
    private readonly context: Context,
    readonly spec: LibrarySpec,
  ) {
    this.folder = inStaging(context.project, spec.name, "out");
    this.hash = inputsHash(context, spec);
    this.last = readNote(`${this.folder}.json`);
    // What was missing in the last build probably still is.
    const gaps = this.last?.gaps ?? { symbols: [], structs: [] };
    this.suspects = { symbols: gaps.symbols, structs: gaps.structs.length > 0 };
  }

  get warnings(): string[] {
    return this.last?.warnings ?? [];
  }

  /** Writes the generated files, unless they are current. Resolves to whether it did. */
  async generate(): Promise<boolean> {
    if (this.isCurrent()) return false;
    const { reporter, ...facts } = this.context;
    remove(`${this.folder}.json`);
    const job = { ...facts, spec: this.spec, suspects: this.suspects };
    this.last = { hash: this.hash, ...(await generateInWorker(job, reporter)) };
    writeIfChanged(`${this.folder}.json`, json(this.last));
    return true;
  }

  /** After a failed compile: generates again if a struct that the headers lack was the cause. */
  async reviseForStructs(): Promise<boolean> {
    this.suspects.structs = true;
    return this.generate();
  }

  /** After linking: generates again if the library's own C files define other symbols than assumed. */
  async reviseForSymbols(addon: string): Promise<boolean> {
    if (this.spec.sources.length === 0) return false;
    this.suspects.symbols = notDefinedBy(addon, this.context, this.spec, this.last!.claims.symbols);
    return this.generate();
  }

  private isCurrent(): boolean {
    const { context, spec, last } = this;
    return (
      last?.hash === this.hash &&
      last.files.every((name) => existsSync(join(this.folder, name))) &&
      // A shared library or a header can change while the .eo files stay the same.
      isDeepStrictEqual(last.gaps, findGaps(context, spec, last.claims, this.suspects))
    );
  }
}
