/** Finds what a program's source names only in strings, where the bundler does not look. */
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile, sourceAt } from "../project/paths";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const PLACE = String.raw`\$packed\.places\.\w+`;
const all = (code: string, pattern: string) =>
  [...code.matchAll(new RegExp(pattern, "g"))].map((match) => match[1]);

function textOf(literal: string): string {
  try {
    return (JSON.parse(literal) as string).replaceAll("\0", "");
  } catch {
    // JavaScript has escapes that JSON lacks, but no path needs them.
    return "";
  }
}

/** `code` is the file as esbuild prints it, with its places filled in. */
export function referencesIn(code: string, file: string) {
  const beside = (...parts: string[]) => resolve(dirname(file), `./${parts.join("/")}`);
  const urls = all(code, String.raw`new URL\(\s*(${STRING}),\s*${PLACE}\.url`)
    .map((literal) => new URL(textOf(literal), pathToFileURL(file)))
    .flatMap((url) => (url.protocol === "file:" && !url.host ? [fileURLToPath(url)] : []));
  // Such as the arguments after the first in `join(__dirname, "..", "assets")`.
  const after = (operand: string) =>
    all(code, String.raw`${operand}\s*[,+]\s*(${STRING}(?:,\s*${STRING})*)`).map((list) =>
      beside(...all(list, `(${STRING})`).map(textOf)),
    );
  const templates = all(code, "\\$\\{[\\w.$]*dirname\\}(/[^`$]*)").map((text) => beside(text));

  const calls = code.includes("createRequire")
    ? String.raw`(?:\b\w*[rR]equire\w*(?:\.resolve)?|${PLACE}\.(?:url|filename)\)|${PLACE}\.\w*[rR]esolve)`
    : String.raw`${PLACE}\.\w*[rR]esolve`;
  const asked = all(code, String.raw`${calls}\((${STRING})`).map(textOf);
  const resolved = asked.filter((name) => name.startsWith(".")).map((name) => beside(name));

  const certain = [...urls, ...resolved, ...after("dirname"), ...templates];
  const paths = [...new Set([...certain, ...after(String.raw`[\w)]`)])];
  const startsItself = new RegExp(
    String.raw`\b(Worker|fork)\(\s*((new URL|[\w.]*fileURLToPath)\()?(${PLACE}\.(url|filename)|\w*filename)\s*[,)]`,
  ).test(code);
  return {
    /** The source for each path by which a script is started. */
    scripts: new Map(
      [...paths, ...(startsItself ? [file] : [])].flatMap((path) => {
        const source = sourceAt(path);
        return source ? [[path, source] as const] : [];
      }),
    ),
    /** Files whose whole path is written out, as in `new URL("logo.png", import.meta.url)`. */
    named: certain.filter((path) => isFile(path) && !sourceAt(path)),
    /** Files and folders that a string seems to name. */
    suspected: paths.filter((path) => existsSync(path) && !sourceAt(path)),
    /** What is asked of `require.resolve`, `import.meta.resolve` or a `createRequire`. */
    packages: asked.filter((name) => /^[@\w]/.test(name) && !isBuiltin(name)),
  };
}

export type References = ReturnType<typeof referencesIn>;
