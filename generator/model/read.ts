import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { formatProblem, InputError, type Problem, UserError } from "../problems";
import { readText } from "../text";
import { completeModel, type RawModel, type SourceFile } from "./complete";
import { findEoFiles, nameClash } from "./files";
import { refuseInheritanceCycle } from "./heading";
import type { Model } from "./types";

export interface ModelSource {
  /** The compiled native/reader/reader.cc. */
  reader: string;
  /** The folder of EFL's .eo files. */
  system: string;
  /** The folders of the library to bind. With none, the library is EFL itself. */
  own: readonly string[];
}

interface ReaderOutput {
  problems: { file: string | null; line: number; column: number; message: string }[];
  /** The files that were left out. */
  failed: string[];
  model: RawModel | null;
}

type Sources = ReadonlyMap<string, SourceFile>;

function loadSources({ system, own }: ModelSource): Sources {
  const sources = new Map<string, SourceFile>();
  const ownFiles = findEoFiles(own);
  if (own.length > 0 && ownFiles.size === 0) {
    throw new InputError(own.map((path) => ({ path, message: "holds no .eo or .eot file" })));
  }
  for (const [name, path] of findEoFiles([system])) {
    sources.set(name, { path, text: readText(path), own: own.length === 0 });
  }
  for (const [name, path] of ownFiles) {
    const installed = sources.get(name);
    const text = readText(path);
    // A library that is already installed has its files among the system's too.
    if (installed && installed.text !== text) throw nameClash(path, installed.path);
    sources.set(name, { path, text, own: true });
  }
  return sources;
}

/** Returns the file at which the reader died, if it did. */
function runReader(reader: string, mode: "all" | "each", folder: string): ReaderOutput | string {
  const { status, stdout, stderr, error } = spawnSync(reader, [mode, folder], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return JSON.parse(stdout) as ReaderOutput;
  const file = [...(stderr ?? "").matchAll(/^reading (.+)$/gm)].at(-1)?.[1];
  if (mode === "all" || file) return file ?? "";
  throw new UserError(`The .eo reader failed: ${stderr || error?.message}`);
}

function locate(output: ReaderOutput, sources: Sources, fallback: string): Problem[] {
  const problems = output.problems.map(({ file, line, column, message }) => {
    const name = basename(file ?? /[^/']+\.eot?\b/.exec(message)?.[0] ?? "");
    const path = sources.get(name)?.path ?? fallback;
    // libeolian appends the faulty line and a caret.
    const cause = message.split("\n")[0].replace(/^no class for file .*/, "declares no class");
    return { path, line: Math.max(line, 1), column: Math.max(column, 0), message: cause };
  });
  // "error parsing file" only repeats that something else went wrong.
  const causes = problems.filter(({ message }) => !/^error parsing file/.test(message));
  return (causes.length > 0 ? causes : problems).sort(
    (a, b) => a.path.localeCompare(b.path) || a.line - b.line,
  );
}

/** Whether a file of the library is among those that failed, be the fault in another or not. */
function losesOwnFiles({ failed }: ReaderOutput, sources: Sources): boolean {
  return failed.some((name) => sources.get(name)?.own);
}

function parse(source: ModelSource, sources: Sources, folder: string) {
  const whole = runReader(source.reader, "all", folder);
  if (typeof whole !== "string" && whole.model) return { raw: whole.model, warnings: [] };

  refuseInheritanceCycle(sources.values());
  const each = runReader(source.reader, "each", folder);
  if (typeof each === "string") {
    const message =
      "libeolian, EFL's parser, crashes or hangs on this file or one that it uses. It does so on " +
      "a type or constant that is defined by itself, on a division by zero and on very deep nesting";
    throw new InputError([{ path: sources.get(each)?.path ?? each, message }]);
  }
  const problems = locate(each, sources, source.own[0] ?? source.system);
  if (!each.model || (source.own.length > 0 && losesOwnFiles(each, sources))) {
    throw new InputError(problems);
  }
  // The user cannot mend a system's file, so the rest is bound without it.
  const warnings = [...new Set(problems.map((problem) => `left out: ${formatProblem(problem)}`))];
  return { raw: each.model, warnings };
}

/** Reads .eo files with libeolian. Throws an `InputError` if one of the library's own is faulty. */
export function readModel(source: ModelSource): { model: Model; warnings: string[] } {
  const sources = loadSources(source);
  // libeolian gets clean copies, since it fails on a byte-order mark.
  const folder = mkdtempSync(join(tmpdir(), "efl-bindgen-"));
  try {
    for (const [name, { text }] of sources) writeFileSync(join(folder, name), `${text}\n`);
    const { raw, warnings } = parse(source, sources, folder);
    return { model: completeModel(raw, sources), warnings };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
