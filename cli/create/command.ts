import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Command, parse, UsageError } from "../../generator/cli/command";
import { UserError } from "../../generator/problems";
import { quoted } from "../../lib/load/command";
import { namesFrom } from "./naming";

const OPTIONS = { react: { type: "boolean" } } as const;

/** What keeps a file from being made: itself, or something that lies where a folder is needed. */
function obstacleTo(path: string, isFolder = false): string | undefined {
  const above = dirname(path) === path ? undefined : obstacleTo(dirname(path), true);
  if (above || !lstatSync(path, { throwIfNoEntry: false })) return above;
  return isFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path;
}

export const createCommand: Command = {
  help: `Usage: node-efl create DIR [--react]

Writes a small program with a test into DIR, which may exist. It overwrites no file.

  --react  declare the window in JSX`,

  async run(args) {
    const { values, positionals } = parse(args, OPTIONS);
    const [folder] = positionals;
    if (!folder) throw new UsageError("No folder is given");
    const names = namesFrom(basename(resolve(folder)));
    const { scaffold } = await import("./scaffold.js");
    const files = scaffold(values.react ? "react" : "plain", names);

    const paths = [...files.keys()].map((name) => join(folder, name));
    const obstacles = [...new Set(paths.flatMap((path) => obstacleTo(path) ?? []))];
    if (obstacles.length > 0) {
      throw new UserError(
        `Nothing was written, since these exist already: ${obstacles.join(", ")}`,
      );
    }
    for (const [name, content] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content, { flag: "wx" });
    }

    const manager = /^(pnpm|yarn)\//.exec(process.env.npm_config_user_agent ?? "")?.[1] ?? "npm";
    const enter = resolve(folder) === process.cwd() ? [] : [`cd ${quoted(folder)}`];
    const steps = [...enter, `${manager} install`, `${manager} run dev`];
    console.log(`Created ${names.title}. To start it:\n\n  ${steps.join("\n  ")}`);
    return 0;
  },
};
