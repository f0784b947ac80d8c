/** Writes a tree as a Debian package, below /usr. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { findProgram } from "#requirements";
import { remove } from "../../generator/build/files";
import { attempt, run } from "../../generator/build/run";
import { UserError } from "../../generator/problems";
import type { Settings } from "../project/settings";
import type { Tree } from "./tree";

/** The field by which a later run knows that it may replace the file. */
const MARK = "Packed-By";

function architecture(): string {
  if (!findProgram("dpkg-deb")) {
    throw new UserError("A .deb can be made only on a system with dpkg. Use --format dir here.");
  }
  return run("dpkg failed", ["dpkg", "--print-architecture"]).trim();
}

/** In both, 1.0.0-beta.1 and 1.0.0~beta.1 come before 1.0.0. A hyphen would start a revision. */
const debianVersion = (version: string) =>
  version.replace(/^([\d.]+)-/, "$1~").replace(/[-_]/g, ".");

export const debName = ({ name, version }: Settings) =>
  `${name}_${debianVersion(version)}_${architecture()}.deb`;

export function checkDebTarget(path: string): void {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return;
  if (attempt(["dpkg-deb", "--field", path, MARK]).stdout.trim() === "node-efl") return;
  throw new UserError(`${path} was not written by node-efl pack. Remove it, or use --out.`);
}

function wrapped(text: string): string {
  return text.replace(/(.{1,78}|\S+)(?: |$)/gu, "\n $1");
}

function control(settings: Settings, kilobytes: number, needs: Relations): string {
  const { name, version, title, description, author, homepage } = settings;
  const fields = {
    Package: name,
    Version: debianVersion(version),
    Architecture: architecture(),
    // dpkg complains at every later call about a package without this field.
    Maintainer: author ?? "unknown",
    "Installed-Size": String(kilobytes),
    Depends: [...new Set([...needs.depends, ...settings.depends])].join(", "),
    Recommends: needs.recommends.join(", "),
    Section: "misc",
    Priority: "optional",
    Homepage: homepage,
    [MARK]: "node-efl",
    Description: title + wrapped(description ?? ""),
  };
  return Object.entries(fields)
    .flatMap(([key, value]) => (value ? [`${key}: ${value}\n`] : []))
    .join("");
}

interface Relations {
  depends: string[];
  recommends: string[];
}

export function writeDeb(tree: Tree, path: string, settings: Settings, needs: Relations): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const work = fs.mkdtempSync(join(dirname(path), ".packing-"));
  try {
    const root = join(work, "root");
    tree.save(join(root, "usr"));
    let kilobytes = tree.folders().length;
    const sums = [...tree.files.keys()].sort().map((name) => {
      const data = fs.readFileSync(join(root, "usr", name));
      kilobytes += Math.ceil(data.length / 1024);
      return `${createHash("md5").update(data).digest("hex")}  usr/${name}\n`;
    });
    fs.mkdirSync(join(root, "DEBIAN"));
    const files = { control: control(settings, kilobytes, needs), md5sums: sums.join("") };
    for (const [name, text] of Object.entries(files)) {
      fs.writeFileSync(join(root, "DEBIAN", name), text);
      fs.chmodSync(join(root, "DEBIAN", name), 0o644);
    }
    for (const folder of [root, join(root, "DEBIAN")]) fs.chmodSync(folder, 0o755);

    const draft = join(work, "draft.deb");
    // Every system with EFL 1.26 reads zstd, and xz would take a minute for Node.
    run("dpkg-deb failed", [
      "dpkg-deb",
      "--root-owner-group",
      "-Zzstd",
      "-z9",
      "--build",
      root,
      draft,
    ]);
    fs.renameSync(draft, path);
  } finally {
    remove(work);
  }
}
