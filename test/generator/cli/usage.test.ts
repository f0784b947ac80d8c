import { bindgen, run, temporaryFolder } from "../../support/process";

test.each(["generate", "build", "diff", "report", "lookup", "doctor"])(
  "%s has help",
  async (command) => {
    expect((await bindgen(["--help"])).stdout).toContain(`\n  ${command} `);
    expect(await bindgen([command, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: efl-bindgen ${command}`),
    });
  },
);

test.each([
  [[], "No command is given"],
  [["constructor"], "Unknown command 'constructor'"],
  [["lookup"], "No name of a C function is given"],
  [["build", "--fast"], "Unknown option '--fast'"],
  [["build", "--backend", "meson"], "The backend is gyp or cmake, not 'meson'"],
  [["build", "a", "b"], "Unexpected argument 'b'"],
  [["generate", "--eo", "."], "--eo and --out are required"],
])("%j is wrong usage", async (args, message) => {
  expect(await bindgen(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test.each([
  [null, "has no efl-bindgen.json"],
  [`{ "version": 2 }`, `efl-bindgen.json: "version" must be 1`],
  [`{ "version": 1, "name": "a", "eo": "." }`, `"eo" must be a list of strings`],
  [`{ "version": 1, "name": "a b", "eo": ["."] }`, `"a b" cannot name a library`],
  [`{ "version": 1, "name": "a", "eo": ["gone"] }`, "gone: no such file or folder"],
])("the manifest %s is refused", async (text, message) => {
  const folder = temporaryFolder(text === null ? {} : { "efl-bindgen.json": text });
  expect(await bindgen(["build", folder])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test.each(["generate", "build", "diff", "report", "lookup", "doctor"])(
  "called as node-efl, %s says that name",
  async (command) => {
    const { stdout } = await run(process.execPath, ["scripts/node-efl.js", command, "--help"]);
    expect(stdout).toMatch(new RegExp(`^Usage: node-efl ${command} `));
    expect(stdout).not.toMatch(/efl-bindgen(?!\.json)/);
  },
);
