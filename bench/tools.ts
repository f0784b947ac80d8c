/** Measures the build and the type check. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  eflFlags,
  interleave,
  milliseconds,
  NODE_HEADERS,
  ROOT,
  timeRow,
  type Row,
} from "./measure";

const SOURCES = [
  "package.json",
  "tsconfig.json",
  "binding.gyp",
  "CMakeLists.txt",
  "bindings",
  "generator",
  "lib",
  "native",
  "scripts",
  "dist",
];

function timed(program: string, args: string[], cwd: string, env = process.env): number {
  return milliseconds(() => execFileSync(program, args, { cwd, env, stdio: "pipe" }));
}

/** Installs the tarball in a new project each time, with a cache of builds that the first one fills. */
function installer(scratch: string): () => number {
  const pack = ["pack", "--silent", "--ignore-scripts", "--pack-destination", scratch];
  const spec = `file:../${String(execFileSync("npm", pack, { cwd: ROOT })).trim()}`;
  const manifest = { dependencies: { "node-efl": spec }, allowScripts: { [spec]: true } };
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
  return () => {
    const project = mkdtempSync(join(scratch, "project-"));
    writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
    const time = timed("npm", ["install", "--prefer-offline", "--no-audit"], project, env);
    execFileSync(process.execPath, ["-e", 'require("node-efl")'], { cwd: project });
    return time;
  };
}

async function build(scratch: string): Promise<Row[]> {
  const copy = join(scratch, "node-efl");
  for (const name of SOURCES) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  writeFileSync(join(scratch, "empty.cc"), "#include <napi.h>\n#include <Efl_Ui.h>\n");
  const headers = [join(ROOT, "node_modules/node-addon-api"), NODE_HEADERS];
  const flags = [
    "-std=c++17",
    "-O2",
    ...headers.map((folder) => `-I${folder}`),
    ...eflFlags("--cflags"),
  ];
  const env = { ...process.env, CCACHE_DISABLE: "1" };

  const empty = (): number => timed("c++", [...flags, "-c", "empty.cc"], scratch, env);
  const clean = (): number => {
    for (const name of ["build", "generated"])
      rmSync(join(copy, name), { recursive: true, force: true });
    return timed(process.execPath, ["scripts/efl-bindgen.js", "build"], copy, env);
  };
  const install = installer(scratch);
  install();
  const [ours, baseline, second] = await interleave(3, [clean, empty, install]);
  return [
    timeRow("clean generate and compile, against one empty file", 30, ours, baseline),
    timeRow("`npm install` in a second project, against a clean build", 0.2, second, ours),
  ];
}

async function typeChecks(scratch: string): Promise<Row[]> {
  writeFileSync(join(scratch, "empty.ts"), "export {};\n");
  const options =
    "--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node --jsx react-jsx";
  const check = (file: string) => (): number =>
    timed(
      process.execPath,
      [require.resolve("typescript/bin/tsc"), ...options.split(" "), file],
      ROOT,
    );
  const [todo, dataTool, baseline] = await interleave(5, [
    check("examples/todo.ts"),
    check("examples/data-tool/main.tsx"),
    check(join(scratch, "empty.ts")),
  ]);
  return [
    timeRow("`tsc` on the to-do example, against an empty program", 2, todo, baseline),
    timeRow("`tsc` on the data tool, against an empty program", 2.5, dataTool, baseline),
  ];
}

export async function measureTools(): Promise<Row[]> {
  const scratch = mkdtempSync(join(tmpdir(), "node-efl-bench-"));
  try {
    return [...(await typeChecks(scratch)), ...(await build(scratch))];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
