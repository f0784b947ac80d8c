import { join } from "node:path";
import { binFolder, INSTALL_TIMEOUT } from "../support/package-managers";
import { run } from "../support/process";
import { linkedProject } from "../support/projects";

jest.setTimeout(INSTALL_TIMEOUT);

const env = { NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

test.each([
  ["Bun", "bun@1", ["bun", "--no-install"]],
  ["Deno", "deno@2", ["deno", "run", "--allow-all"]],
])("%s gets a plain error", async (name, spec, [program, ...args]) => {
  const cwd = linkedProject({ "package.json": "{}", "main.cjs": `require("node-efl");` });
  const executable = join(await binFolder(spec), program);
  expect(await run(executable, [...args, "main.cjs"], { cwd, env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`node-efl needs Node.js, and cannot run on ${name}`),
  });
});
