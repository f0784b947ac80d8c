import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findProgram, pkgConfigProgram } from "#requirements";
import { UserError } from "../problems";
import { filesIn } from "./files";
import { attempt, type Command, run, words } from "./run";

/** The installed EFL. */
export interface Efl {
  version: string;
  eoFolder: string;
  /** The folder of its shared libraries. */
  libraries: string;
  /** The pkg-config names of the libraries behind the .eo files. */
  packages: string[];
}

// pkg-config takes a fifth of a second over EFL's flags, and every addon asks for the same ones.
const answers = new Map<string, string>();

export function pkgConfig(option: string, packages: readonly string[]): string[] {
  const command: Command = [pkgConfigProgram(), "--print-errors", option, ...packages];
  const question = command.join("\0");
  if (!answers.has(question)) {
    answers.set(question, run(`pkg-config cannot find ${packages.join(", ")}`, command));
  }
  return words(answers.get(question));
}

function findEoFolder(): string {
  const variable = (name: string) => pkgConfig(`--variable=${name}`, ["eolian"]).join(" ");
  const folder =
    process.env.NODE_EFL_EO_DIR ||
    variable("eoincludedir") ||
    join(variable("prefix"), "share", "eolian", "include");
  if (existsSync(folder)) return resolve(folder);
  throw new UserError(`EFL's .eo files are not in ${folder}. Set NODE_EFL_EO_DIR to their folder.`);
}

export function findEfl(): Efl {
  const eoFolder = findEoFolder();
  // A folder such as `edje-1` is named after its library, so a new one needs no change here.
  const packages = filesIn(eoFolder, /^\w[\w-]*-\d+$/)
    .map((folder) => folder.replace(/-\d+$/, ""))
    .filter((name) => attempt([pkgConfigProgram(), "--exists", name]).ok);
  return {
    version: pkgConfig("--modversion", ["eina"])[0],
    eoFolder,
    libraries: pkgConfig("--variable=libdir", ["eina"]).join(" "),
    packages: [...new Set(["elementary", ...packages])],
  };
}

/** The compiler that CC or CXX names, or else the system's, through ccache if that is installed. */
export function compiler(variable: "CC" | "CXX"): Command {
  const [program, ...args] = words(process.env[variable]);
  if (program) return [program, ...args];
  const system = variable === "CC" ? "cc" : "c++";
  return findProgram("ccache") ? ["ccache", system] : [system];
}

/** The folder that holds `include/node`, if Node's headers are installed. */
export function nodeFolder(): string | undefined {
  return [process.env.npm_config_nodedir, dirname(dirname(process.execPath))].find(
    (folder) => folder && existsSync(join(folder, "include", "node", "node_api.h")),
  );
}
