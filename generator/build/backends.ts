import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { UserError } from "../problems";
import type { Context } from "./context";
import { hashOf, holds, readIfPresent, remove, writeIfChanged } from "./files";
import { inStaging } from "./project";
import { type Command, stream } from "./run";
import { compiler, nodeFolder } from "./system";
import type { Target, Targets } from "./targets";

interface Backend {
  title: string;
  /** The file that describes the build. */
  recipe: string;
  /** The build folder, relative to the package. */
  folder: string;
  /** A file that configuring leaves in the build folder. */
  configured: string;
  /** What to remove from the build folder so that everything is compiled anew. */
  objects: string;
  configure(): Command;
  build(jobs: string): Command;
}

const node = (script: string, ...args: string[]): Command => [
  process.execPath,
  require.resolve(script),
  ...args,
];
const gyp = (...args: string[]) => node("node-gyp/bin/node-gyp.js", "--loglevel=warn", ...args);
const cmake = (...args: string[]) =>
  node("cmake-js/bin/cmake-js", ...args, "--out=build/cmake", "--log-level=error");

export const BACKENDS = {
  gyp: {
    title: "node-gyp",
    recipe: "binding.gyp",
    folder: "build",
    configured: "Makefile",
    objects: "Release",
    // Without installed headers, node-gyp downloads them.
    configure: () => gyp("configure", ...(nodeFolder() ? [`--nodedir=${nodeFolder()}`] : [])),
    build: (jobs) => gyp("build", `--jobs=${jobs}`),
  },
  cmake: {
    title: "cmake-js",
    recipe: "CMakeLists.txt",
    folder: "build/cmake",
    configured: "CMakeCache.txt",
    objects: ".",
    configure() {
      if (nodeFolder()) return cmake("configure");
      throw new UserError(
        "Node's headers are not installed. Set npm_config_nodedir to a folder with include/node.",
      );
    },
    build: (jobs) => cmake("build", `--parallel=${jobs}`),
  },
} satisfies Record<string, Backend>;

export type BackendName = keyof typeof BACKENDS;

const COMPILING = /(?:^ +(?:CC|CXX)\(target\)|Building (?:C|CXX) object) (.+)\.o$/;
const LINKING = /^ +SOLINK_MODULE\(target\)|Linking CXX/;
const CHATTER =
  /^(make(\[\d+\])?: |ninja: |gyp |ERR(OR|!) OMG|: && |FAILED: |-- |\[[ \d/%]+\] | +(COPY|TOUCH|ACTION) |Not searching)|-DNODE_EFL_BUILD=/;

export const compiledAddon = ({ project }: Context, backend: BackendName, { name }: Target) =>
  join(project.root, BACKENDS[backend].folder, "Release", `${name}.node`);

/** Names the user's files in the compiler's messages, and not the links that stand for them. */
function withRealPaths(line: string, { project }: Context, { links }: Targets): string {
  return line
    .replaceAll(`${inStaging(project)}/`, "../generated/.staging/")
    .replace(
      /\.\.\/generated\/\.staging\/(links\/[\w.-]+)?/g,
      (_, link?: string) => links.get(link ?? "") ?? `${inStaging(project)}/${link ?? ""}`,
    );
}

/** Compiles what has changed. Resolves to the compiler's messages if that fails, or else to null. */
export async function compile(context: Context, name: BackendName, targets: Targets) {
  const { project, reporter } = context;
  const backend: Backend = BACKENDS[name];
  const compilers = { CC: compiler("CC").join(" "), CXX: compiler("CXX").join(" ") };
  const options = { cwd: project.root, env: { ...process.env, ...compilers } };
  const all: string[] = [];
  const messages: string[] = [];
  let announced = false;
  const onLine = (line: string) => {
    all.push(line);
    const file = COMPILING.exec(line)?.[1];
    if (!file && !LINKING.test(line)) {
      if (line && !CHATTER.test(line)) messages.push(withRealPaths(line, context, targets));
      return;
    }
    if (!announced) reporter.step(`Compiling with ${backend.title}`);
    announced = true;
    if (file) reporter.detail(basename(file).replace(/^[0-9a-f]{6}-/, ""));
  };
  const failure = () => (messages.length > 0 ? messages : all).join("\n");

  const folder = join(project.root, backend.folder);
  const recipe = readIfPresent(join(project.root, backend.recipe));
  if (!recipe?.includes("generated/.staging/targets.")) {
    throw new UserError(
      `${join(project.root, backend.recipe)} is yours, and does not build the binding. ` +
        "Choose another folder or the other backend.",
    );
  }
  const key = hashOf(project.root, compilers, nodeFolder(), recipe, targets.write());
  // A compiler that was killed can leave half an object file, which would look current.
  const running = join(folder, "running");
  if (existsSync(running)) remove(join(folder, backend.objects));
  const configured = join(folder, backend.configured);
  const keyPath = join(folder, "targets.key");
  if (!existsSync(configured) || !holds(keyPath, key)) {
    // CMake refuses a cache that was made in another place or for another compiler.
    for (const path of [configured, keyPath]) remove(path);
    if (!(await stream(backend.configure(), options, onLine))) return all.join("\n");
    writeIfChanged(keyPath, key);
  }

  const jobs = /^\d+$/.exec(process.env.JOBS ?? "")?.[0] ?? String(availableParallelism());
  writeIfChanged(running, "");
  const succeeded = await stream(backend.build(jobs), options, onLine);
  remove(running);
  if (!succeeded) return failure();
  if (messages.length > 0) reporter.warn(messages.join("\n"));
  return null;
}
