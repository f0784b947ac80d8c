/** Reads C headers with the C compiler. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../../problems";
import type { CApi, CEnum } from "./c-types";
import { parseHeaders } from "./parse";

/** The compiler and its flags. */
export type Compiler = readonly [program: string, ...args: string[]];

const includes = (headers: string[]): string =>
  ["#define EFL_BETA_API_SUPPORT", ...headers.map((name) => `#include <${name}>`), ""].join("\n");

function compile([program, ...flags]: Compiler, args: string[], input: string) {
  const command = [...flags, "-w", ...args, "-x", "c", "-"];
  return spawnSync(program, command, { input, encoding: "utf8", maxBuffer: Infinity });
}

/** Lets the compiler work out the values of enums, whose expressions can be any C. */
function evaluate(compiler: Compiler, headers: string[], enums: CEnum[]): string | null {
  const members = enums.flatMap((source) => source.members);
  const values = members.map(({ name }) => `${name},\n`).join("");
  const program = `${includes(headers)}#include <stdio.h>
static const long long values[] = {${values} 0};
int main(void) { for (int i = 0; i < ${members.length}; i++) printf("%lld\\n", values[i]); }`;
  const folder = mkdtempSync(join(tmpdir(), "efl-bindgen-"));
  try {
    const path = join(folder, "enums");
    const compiled = compile(compiler, ["-o", path], program);
    if (compiled.status !== 0) return compiled.stderr;
    const { stdout, error } = spawnSync(path, { encoding: "utf8" });
    if (error) throw new UserError(`Cannot run ${path}: ${error.message}. Set TMPDIR elsewhere.`);
    const lines = stdout.split("\n");
    members.forEach((member, i) => (member.value = Number(lines[i])));
    return null;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export interface HeaderReading {
  api: CApi;
  /** The headers that could be read. */
  headers: string[];
  warnings: string[];
}

/** Gives the compiler's complaint if the headers cannot be read together. */
function readAll(compiler: Compiler, headers: string[]): HeaderReading | string {
  const { status, stdout, stderr } = compile(compiler, ["-E", "-C", "-dD"], includes(headers));
  if (status !== 0) return stderr;
  const api = parseHeaders(stdout);
  return evaluate(compiler, headers, api.enums) ?? { api, headers, warnings: [] };
}

/** A header that is absent or faulty is left out, with a warning. */
export function readHeaders(compiler: Compiler, wanted: string[]): HeaderReading {
  const whole = readAll(compiler, wanted);
  if (typeof whole !== "string") return whole;
  const warnings: string[] = [];
  const headers = wanted.filter((name) => {
    const { status, stderr } = compile(compiler, ["-fsyntax-only"], includes([name]));
    const cause = stderr.split("\n").find((line) => line.includes("error")) ?? stderr;
    if (status !== 0) warnings.push(`left out: what ${name} declares (${cause.trim()})`);
    return status === 0;
  });
  const rest = readAll(compiler, headers);
  if (typeof rest === "string") throw new UserError(`Cannot read the C headers:\n${rest}`);
  return { ...rest, warnings: [...warnings, ...rest.warnings] };
}
