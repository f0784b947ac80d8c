import { join } from "node:path";
import { ROOT, run, temporaryFolder } from "./process";

test("a test file that leaves something open fails, and jest still ends", async () => {
  const window = `const { app, Efl } = require(${JSON.stringify(ROOT)}); new Efl.Ui.Win(app)`;
  const rootDir = temporaryFolder({
    "closed.test.js": `test("a", () => { ${window}.delete(); });`,
    "window.test.js": `test("a", () => { ${window}; });`,
    "server.test.js": `test("a", () => void require("node:net").createServer().listen(0, "127.0.0.1"));`,
  });
  const config = JSON.stringify({
    rootDir,
    transform: {},
    testEnvironment: join(__dirname, "environment.js"),
    globalSetup: join(__dirname, "global-setup.js"),
    globalTeardown: join(__dirname, "global-teardown.js"),
  });
  const args = [require.resolve("jest/bin/jest"), "--runInBand", "--config", config];
  const { status, stderr } = await run(process.execPath, args);
  expect(stderr).toMatch(/PASS \S*closed/);
  expect(stderr).toMatch(/leaves open: an EFL window/);
  expect(stderr).toMatch(/leaves open: TCPServerWrap/);
  expect(stderr).toContain("keeps jest from ending");
  expect(status).toBe(1);
});
