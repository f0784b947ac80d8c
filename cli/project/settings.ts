/** What package.json says about a program. */
import { existsSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import { PACKAGE_ROOT } from "../../generator/paths";
import { InputError } from "../../generator/problems";
import { readText } from "../../generator/text";
import { CATEGORIES, MAIN_CATEGORIES } from "./categories";
import { isFile, isInside } from "./paths";

export interface Settings {
  /** The project's folder. */
  root: string;
  /** The name of the command and of the Debian package. */
  name: string;
  version: string;
  title: string;
  description?: string;
  /** As `Name <address>`, or whichever of the two is known. */
  author?: string;
  license?: string;
  homepage?: string;
  id?: string;
  /** This and the assets are absolute paths. */
  icon?: string;
  assets: string[];
  categories: string[];
  depends: string[];
}

const KEYS = ["id", "title", "icon", "assets", "categories", "depends"];

/** What `app.id` accepts. */
export const APP_ID = /^(?=.{1,200}$)[A-Za-z_][\w-]*(\.[A-Za-z_][\w-]*)*$/;
const VERSION = /^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/;
const ONE_PACKAGE = String.raw`[a-z0-9][a-z0-9+.-]+( \((<<|<=|=|>=|>>) \d[\w.+:~-]*\))?`;
const DEPENDENCY = new RegExp(`^${ONE_PACKAGE}( \\| ${ONE_PACKAGE})*$`);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** One object of package.json, whose readers name the key of a wrong value. */
class Section {
  constructor(
    private readonly path: string,
    readonly values: Record<string, unknown>,
    private readonly prefix = "",
  ) {}

  fail(key: string, complaint: string): never {
    throw new InputError([{ path: this.path, message: `"${this.prefix}${key}" ${complaint}` }]);
  }

  section(key: string): Section {
    const value = this.values[key] ?? {};
    if (!isObject(value)) this.fail(key, "must be an object");
    return new Section(this.path, value, `${this.prefix}${key}.`);
  }

  /** An empty text counts as none, since `npm init` writes some. */
  text(key: string): string | undefined {
    const value = this.values[key] ?? "";
    if (typeof value !== "string") this.fail(key, "must be a string");
    return value.trim() === "" ? undefined : value;
  }

  line(key: string): string | undefined {
    return this.text(key)
      ?.replace(/[\s\p{Cc}]+/gu, " ")
      .trim();
  }

  matching(key: string, pattern: RegExp, example: string): string | undefined {
    const value = this.text(key);
    if (value === undefined || pattern.test(value)) return value;
    this.fail(key, `must look like "${example}", and not ${JSON.stringify(value)}`);
  }

  list(key: string): string[] {
    const value = this.values[key] ?? [];
    if (Array.isArray(value) && value.every((item) => typeof item === "string" && item !== "")) {
      return [...new Set(value as string[])];
    }
    this.fail(key, "must be a list of strings that are not empty");
  }
}

function readPackage(path: string): Section {
  const text = existsSync(path) ? readText(path) : "{}";
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError([{ path, message: (error as Error).message }]);
  }
  if (!isObject(data)) throw new InputError([{ path, message: "expected a JSON object" }]);
  return new Section(path, data);
}

/** The nearest folder with a package.json, unless all that file does is set the "type". */
export function projectRoot(entry: string): string {
  let nearest: string | undefined;
  for (let folder = dirname(entry); folder !== "/"; folder = dirname(folder)) {
    const path = join(folder, "package.json");
    if (!existsSync(path)) continue;
    nearest ??= folder;
    if (Object.keys(readPackage(path).values).join() !== "type") return folder;
  }
  return nearest ?? (isInside(entry, process.cwd()) ? process.cwd() : dirname(entry));
}

function nameAfter(entry: string): string {
  const { name, dir } = parse(entry);
  if (!/^(main|index)$/.test(name)) return name;
  return basename(basename(dir) === "src" ? dirname(dir) : dir);
}

/** What Debian allows in a package's name is also safe as a command and as a folder. */
function nameOf(npm: Section, entry: string): string {
  const given = npm.text("name") ?? nameAfter(entry);
  const name = given
    .replace(/^@.*\//, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9+.-]+/g, "-")
    .replace(/^[+.-]+|[.-]+$/g, "");
  if (name.length < 2) npm.fail("name", `needs two or more of a-z and 0-9, which "${given}" lacks`);
  if (name === "node") npm.fail("name", 'cannot be "node", whose command it would replace');
  return name;
}

function authorOf(npm: Section): string | undefined {
  if (!isObject(npm.values.author)) return npm.line("author")?.replace(/\s*\(\w+:\/\/.*\)$/, "");
  const author = npm.section("author");
  const email = author.line("email");
  return [author.line("name"), email && `<${email}>`].filter(Boolean).join(" ") || undefined;
}

function existing(own: Section, key: string, root: string, name: string): string {
  const path = resolve(root, name);
  if (!existsSync(path)) own.fail(key, `names ${name}, but there is no ${path}`);
  return path;
}

function iconOf(own: Section, root: string): string | undefined {
  const name = own.matching("icon", /\.(svg|png)$/i, "assets/icon.svg");
  const path = name && existing(own, "icon", root, name);
  if (path && !isFile(path)) own.fail("icon", `names ${name}, which is no file`);
  return path;
}

function assetsOf(own: Section, root: string): string[] {
  return own.list("assets").map((name) => {
    const path = existing(own, "assets", root, name);
    if (!isInside(path, root)) own.fail("assets", `names ${name}, which is outside the project`);
    return path;
  });
}

function categoriesOf(own: Section): string[] {
  const categories = own.list("categories");
  const wrong = categories.find((name) => !CATEGORIES.includes(name) && !/^X-[\w-]+$/.test(name));
  if (wrong !== undefined) {
    const main = MAIN_CATEGORIES.join(", ");
    own.fail("categories", `has "${wrong}", which desktops do not know. The main ones: ${main}`);
  }
  // The specification allows these two only together with AudioVideo.
  const isMedia = categories.includes("Audio") || categories.includes("Video");
  if (isMedia && !categories.includes("AudioVideo")) categories.unshift("AudioVideo");
  return categories.length > 0 ? categories : ["Utility"];
}

function dependsOf(own: Section): string[] {
  const depends = own.list("depends");
  const wrong = depends.find((text) => !DEPENDENCY.test(text));
  if (wrong === undefined) return depends;
  own.fail("depends", `has "${wrong}", which must look like "ffmpeg" or "git (>= 1:2.30)"`);
}

const idOf = (own: Section) => own.matching("id", APP_ID, "org.example.Shopping");

/** The id alone, for a command that the other settings do not concern. */
export const readAppId = (root: string): string | undefined =>
  idOf(readPackage(join(root, "package.json")).section("node-efl"));

/** The assets alone, whether they exist or not. */
export const readAssets = (root: string): string[] =>
  readPackage(join(root, "package.json"))
    .section("node-efl")
    .list("assets")
    .map((name) => resolve(root, name));

export function readSettings(entry: string): Settings {
  const root = projectRoot(entry);
  const path = join(root, "package.json");
  // One of node-efl's examples is a program of its own.
  const npm = root === PACKAGE_ROOT ? new Section(path, {}) : readPackage(path);
  const own = npm.section("node-efl");
  const unknown = Object.keys(own.values).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) own.fail(unknown, `is no setting. There are: ${KEYS.join(", ")}`);

  const name = nameOf(npm, entry);
  return {
    root,
    name,
    version: npm.matching("version", VERSION, "1.0.0") ?? "0.0.0",
    title: own.line("title") ?? name,
    description: npm.line("description"),
    author: authorOf(npm),
    license: npm.line("license"),
    homepage: npm.matching("homepage", /^\w+:\/\/\S+$/, "https://example.org"),
    id: idOf(own),
    icon: iconOf(own, root),
    assets: assetsOf(own, root),
    categories: categoriesOf(own),
    depends: dependsOf(own),
  };
}
