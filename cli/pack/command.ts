import { type Command, parse, UsageError } from "../../generator/cli/command";

const OPTIONS = {
  format: { type: "string", default: "dir" },
  out: { type: "string" },
  "no-node": { type: "boolean" },
} as const;

export const packCommand: Command = {
  help: `Usage: node-efl pack ENTRY [options]

Packs the program that starts in ENTRY with its assets, its addons, Node, a launcher, a .desktop file
and an icon. The settings come from package.json. Prints the path of the result.

  --format dir|deb  write a folder (the default) or a Debian package
  --out PATH        the folder or the .deb; the default lies in the project's folder release
  --no-node         leave Node out, and use the one that is installed where the program runs`,

  async run(args) {
    const { values, positionals } = parse(args, OPTIONS);
    const { format, out } = values;
    const [entry] = positionals;
    if (!entry) throw new UsageError("Name the program's first file, such as src/main.ts");
    if (format !== "dir" && format !== "deb") {
      throw new UsageError(`The format is dir or deb, not '${format}'`);
    }
    if (out === "") throw new UsageError("The path after --out is empty");
    const { pack } = await import("./pack.js");
    console.log(await pack({ entry, format, out, withNode: !values["no-node"] }));
    return 0;
  },
};
