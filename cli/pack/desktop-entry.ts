/** The .desktop file and the icon, by which a desktop's menu and task bar know a program. */
import { readFileSync } from "node:fs";
import { InputError } from "../../generator/problems";
import type { Settings } from "../project/settings";
import type { Tree } from "./tree";

/** The sizes for which the icon theme hicolor has a folder. */
const SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

const DEFAULT_ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128">
  <rect x="8" y="16" width="112" height="96" rx="14" fill="#2f6fde"/>
  <rect x="16" y="42" width="96" height="62" rx="7" fill="#ffffff"/>
  <circle cx="102" cy="29" r="5" fill="#ffffff"/>
  <rect x="28" y="56" width="72" height="9" rx="4.5" fill="#b9cff5"/>
  <rect x="28" y="78" width="44" height="9" rx="4.5" fill="#b9cff5"/>
</svg>
`;

/** The icon's folder in the theme, and its extension. */
function kindOf(path: string, data: Buffer): [folder: string, extension: string] {
  const fail = (kind: string) =>
    new InputError([{ path, message: `"node-efl.icon" names this file, but it is no ${kind}` }]);
  if (/\.svg$/i.test(path)) {
    if (!data.toString("latin1").replaceAll("\0", "").includes("<svg")) throw fail("SVG");
    return ["scalable", "svg"];
  }
  if (data.length < 24 || data.toString("latin1", 0, 4) !== "\x89PNG") throw fail("PNG");
  const side = Math.max(data.readUInt32BE(16), data.readUInt32BE(20));
  const size = SIZES.findLast((item) => item <= side) ?? SIZES[0];
  return [`${size}x${size}`, "png"];
}

export function addDesktopEntry(tree: Tree, settings: Settings, id: string): void {
  const { name, title, description, icon, categories } = settings;
  const data = icon ? readFileSync(icon) : Buffer.from(DEFAULT_ICON);
  const [folder, extension] = kindOf(icon ?? "default.svg", data);
  tree.write(`share/icons/hicolor/${folder}/apps/${id}.${extension}`, data);

  const fields = {
    Type: "Application",
    Name: title,
    Comment: description?.toLowerCase() === title.toLowerCase() ? undefined : description,
    Exec: name,
    Icon: id,
    Terminal: "false",
    Categories: `${categories.join(";")};`,
    StartupWMClass: id,
  };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value ? [`${key}=${value.replaceAll("\\", "\\\\")}\n`] : [],
  );
  tree.write(`share/applications/${id}.desktop`, `[Desktop Entry]\n${lines.join("")}`);
}
