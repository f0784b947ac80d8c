import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { printing, run } from "../support/process";
import { linkedProject } from "../support/projects";

const BUNDLED = /Error: node-efl was copied into a bundle.* Mark it as external[^]*ERR_EFL_BUNDLED/;

async function runBundled(entry: string, options: BuildOptions) {
  const cwd = linkedProject({
    "main.js": `import * as all from "${entry}"; console.log(Object.keys(all).length > 0);`,
  });
  const outfile = join(cwd, "out", options.format === "esm" ? "main.mjs" : "main.cjs");
  const entryPoints = [join(cwd, "main.js")];
  await build({ entryPoints, outfile, bundle: true, platform: "node", ...options });
  return run(process.execPath, [outfile], { cwd });
}

describe.each(["cjs", "esm"] as const)("a bundle in %s", (format) => {
  test.each(["node-efl", "node-efl/widgets", "node-efl/legacy"])(
    "that swallowed %s says to mark it external",
    async (entry) => expect((await runBundled(entry, { format })).stderr).toMatch(BUNDLED),
  );

  test("works if it follows that advice", async () => {
    const outcome = await runBundled("node-efl/widgets", { format, external: ["node-efl"] });
    expect(outcome).toEqual(printing("true\n"));
  });
});

test.each(["/gone/node-efl/dist/lib/load", "node_modules/node-efl/dist/lib/load"])(
  "so does a bundle that keeps a file's former folder, %s",
  async (folder) => {
    const define = { __dirname: `"${folder}"`, __filename: `"${folder}/host.js"` };
    expect((await runBundled("node-efl", { define })).stderr).toMatch(BUNDLED);
  },
);
