import { promises as fs } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { kindOf } from "./folder";

export interface Place {
  text: string;
  icon: string;
  path: string;
}

/** Each one's key in user-dirs.dirs, and its name where that file lacks the key. */
const FOLDERS = {
  DESKTOP: "Desktop",
  DOCUMENTS: "Documents",
  DOWNLOAD: "Downloads",
  MUSIC: "Music",
  PICTURES: "Pictures",
  VIDEOS: "Videos",
};

/** The user's home, those of the desktop's standard folders that exist, and the root. */
export async function listPlaces(): Promise<Place[]> {
  const home = homedir();
  const file = join(process.env.XDG_CONFIG_HOME || join(home, ".config"), "user-dirs.dirs");
  const settings = await fs.readFile(file, "utf8").catch(() => "");
  const places = [{ text: "Home", icon: "user-home", path: home }];
  for (const [key, usual] of Object.entries(FOLDERS)) {
    const value = new RegExp(`^\\s*XDG_${key}_DIR="(.*)"`, "m").exec(settings)?.[1];
    // A folder that is turned off is set to the home itself.
    const path = resolve(home, value?.replace(/^\$HOME\/?/, "").replace(/\\(.)/g, "$1") ?? usual);
    if (path !== resolve(home) && (await kindOf(path).catch(() => null)) === "folder") {
      places.push({ text: basename(path), icon: "folder", path });
    }
  }
  return [...places, { text: "Computer", icon: "drive-harddisk", path: "/" }];
}
