/** One text with the licence of the program, and of all that is shipped with it. */
import { readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { filesIn, readNote } from "../../generator/build/files";
import { packageJsonIn } from "../project/packages";
import { progress } from "../progress";
import type { Settings } from "../project/settings";
import { isFile } from "../project/paths";

function textsIn(folder: string): string[] {
  return filesIn(folder, /^((un)?licen[cs]e|copying|notice)(?!.*\.[cm]?[jt]s$)/i)
    .map((name) => join(folder, name))
    .filter(isFile)
    .map((path) => readFileSync(path, "utf8").trim());
}

/** Where nodejs.org, the distributions and conda keep it. */
function nodeLicense(): string {
  const prefix = resolve(realpathSync(process.execPath), "..", "..");
  const { node } = process.versions;
  const conda = filesIn(join(prefix, "conda-meta"), /^nodejs-\d/).flatMap((name) => {
    const note = readNote<{ extracted_package_dir?: string }>(join(prefix, "conda-meta", name));
    return note?.extracted_package_dir
      ? [`${note.extracted_package_dir}/info/licenses/LICENSE`]
      : [];
  });
  const folders = ["doc/node", "doc/nodejs", "licenses/nodejs", `licenses/nodejs${parseInt(node)}`];
  const shared = folders.flatMap((path) => [`share/${path}/LICENSE`, `share/${path}/copyright`]);
  const texts = ["LICENSE", ...shared, ...conda]
    .map((path) => resolve(prefix, path))
    .filter(isFile)
    .map((path) => readFileSync(path, "utf8").trim());
  const text = texts.find((item) => /Node\.js|Joyent/.test(item));
  if (text) return text;
  const address = `https://github.com/nodejs/node/blob/v${node}/LICENSE`;
  progress.warn(`Node's licence is not in ${prefix}, so the program only refers to ${address}.`);
  return `See ${address}`;
}

function section(heading: string, license: unknown, texts: string[]): string {
  const named = typeof license === "string" ? `\nLicense: ${license}` : "";
  return [`${heading}${named}`, ...texts].join("\n\n");
}

export function licenses(settings: Settings, packages: Set<string>, withNode: boolean): string {
  const { title, version, author, license, root } = settings;
  const heading = `${title} ${version}${author ? `\nBy ${author}` : ""}`;
  const others = [...packages].map((folder) => {
    const data = packageJsonIn(folder)!;
    return section(`${data.name} ${data.version ?? ""}`.trim(), data.license, textsIn(folder));
  });
  const sections = [
    section(heading, license, packages.has(root) ? [] : textsIn(root)),
    ...new Set(others.sort()),
    ...(withNode ? [section(`Node.js ${process.versions.node}`, undefined, [nodeLicense()])] : []),
  ];
  return `${sections.join(`\n\n${"-".repeat(79)}\n\n`)}\n`;
}
