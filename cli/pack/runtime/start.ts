/** The first file of a packed program. It runs a script, which holds the bundled code. */
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileWithCache } from "./code-cache";
import { MAIN_SCRIPT, type Manifest, type Place, type ScriptBody } from "./manifest";
import { mapStackTraces } from "./stack-traces";

/** `node-efl pack` fills this in. */
declare const MANIFEST: Manifest;

const inApp = (path: string) => join(__dirname, "app", path);

function placeAt(filename: string, main: boolean): Place {
  const resolveFrom = (name: string) => createRequire(filename).resolve(name);
  return {
    filename,
    dirname: dirname(filename),
    main,
    get url() {
      return pathToFileURL(filename).href;
    },
    resolve(specifier) {
      if (/^(\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, this.url).href;
      return pathToFileURL(resolveFrom(specifier)).href;
    },
    get requireResolve() {
      return createRequire(filename).resolve;
    },
  };
}

/** Also takes the URLs of `import()`, which the bundler has turned into `require`. */
function requireFrom(filename: string, main: NodeJS.Module | undefined): NodeJS.Require {
  const real = createRequire(filename);
  const load = (name: string | URL): unknown =>
    real(String(name).startsWith("file:") ? fileURLToPath(name) : String(name));
  return Object.assign(load, real, { main });
}

/** Runs a script as the body of `host`. Each Worker's source file is a stub that calls this. */
export function run(name: string, host: NodeJS.Module, main = require.main): void {
  const facts = MANIFEST.scripts[name];
  const { source } = facts;
  const file = join(__dirname, `${name}.js`);
  mapStackTraces(file);
  const places: Record<string, Place> = {};
  for (const [key, path] of Object.entries(MANIFEST.places)) {
    places[key] = placeAt(inApp(path), path === source);
  }
  const load = requireFrom(inApp(source), main);
  const body = compileWithCache(file, MANIFEST.id, facts).runInThisContext() as ScriptBody;
  body({ manifest: MANIFEST, places, require: load }).call(host.exports, load, host, host.exports);
}

function start(): void {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 17)) {
    console.error(`${MANIFEST.title} needs Node 20.17 or later, but ${process.version} runs it.`);
    process.exit(1);
  }
  // The launcher put the program's own libraries first. Programs that this one starts must not get them.
  const before = process.env.NODE_EFL_LIBRARY_PATH_BEFORE;
  delete process.env.NODE_EFL_LIBRARY_PATH_BEFORE;
  if (before) process.env.LD_LIBRARY_PATH = before;
  else if (before === "") delete process.env.LD_LIBRARY_PATH;

  const host = new Module(".");
  host.filename = process.argv[1] = inApp(MANIFEST.scripts[MAIN_SCRIPT].source);
  run(MAIN_SCRIPT, host, host);
}

if (require.main === module) start();
