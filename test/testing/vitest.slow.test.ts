// Runs Vitest in a project that has no configuration for it.
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, temporaryFolder } from "../support/process";
import { linkedProject } from "../support/projects";

const HEAD = `
  import assert from "node:assert/strict";
  import { expect, test, vi } from "vitest";
  import { app, Efl } from "node-efl";
  import { click, matchScreenshot, screen, waitFor } from "node-efl/testing";
  function stage() {
    const win = new Efl.Ui.Win(app, { size: { w: 100, h: 50 } });
    const button = (win.content = new Efl.Ui.Button(win, { text: "Go" }));
    button.on("clicked", () => (button.text = "Gone"));
    return { win, button, other: new Efl.Ui.Button(win, { text: "Stay" }) };
  }`;

// The second would find two buttons if the first one's window were still open.
const CLICKS = `${HEAD}
  test.each([1, 2])("clicks %i", async () => {
    stage();
    await click(screen.getByText("Go"));
    await screen.findByText("Gone");
  });`;

async function vitest(files: Record<string, string>, ...args: string[]) {
  const tsconfig = JSON.stringify({ compilerOptions: { jsx: "react-jsx" } });
  const cwd = linkedProject({ "package.json": "{}", "tsconfig.json": tsconfig, ...files });
  for (const name of ["vitest", "react"]) {
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  }
  const [HOME, TMPDIR] = [temporaryFolder(), temporaryFolder()];
  const unset = Object.keys(process.env).filter((name) => /^(ELM_|XDG_|JEST_|CI$)/.test(name));
  const env = { ...Object.fromEntries(unset.map((name) => [name, undefined])), HOME, TMPDIR };
  const command = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--testTimeout=30000"];
  const { status, stdout, stderr } = await run(process.execPath, [...command, ...args], {
    cwd,
    env: { ...env, NO_COLOR: "1" },
  });
  const leftBehind = readdirSync(TMPDIR).filter((name) => name.startsWith("node-efl"));
  return { status, report: stdout + stderr, cwd, leftBehind };
}

test("Vitest needs no set-up for cleanup, React, fake timers and screenshots", async () => {
  const { status, report, cwd, leftBehind } = await vitest({
    "clicks.test.ts": CLICKS,
    "more.test.tsx": `${HEAD}
      import { act, useEffect, useState } from "react";
      import { element, render } from "node-efl/react";
      const [Win, Button] = [element(Efl.Ui.Win), element(Efl.Ui.Button)];
      const ended = vi.fn();
      let set: (count: number) => void;
      function Counter() {
        const [count, setCount] = useState(0);
        set = setCount;
        useEffect(() => ended, []);
        const button = <Button text={"n" + count} onClicked={() => setCount(count + 1)} />;
        return <Win size={{ w: 100, h: 50 }}>{button}</Win>;
      }
      test("React", async () => {
        render(<Counter />);
        await click(screen.getByText("n0"));
        screen.getByText("n1");
        vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
        await act(async () => set(7));
        vi.unstubAllGlobals();
        screen.getByText("n7");
      });
      test("a container equals itself", () => {
        const box = new Efl.Ui.Box(stage().win);
        expect([box]).toEqual([box]);
      });
      test("has unmounted", () => expect(ended).toHaveBeenCalledOnce());
      test("fake timers", async () => {
        vi.useFakeTimers();
        render(<Counter />);
        await click(screen.getByText("n0"));
        setTimeout(() => set(5), 60_000);
        await expect(waitFor(() => false, { timeout: 20 })).rejects.toThrow("did not hold");
        screen.getByText("n1");
        vi.advanceTimersByTime(60_000);
        await screen.findByText("n5");
        vi.useRealTimers();
      });
      test("screenshots", async () => {
        const { win, button } = stage();
        await matchScreenshot(win, "go.png");
        button.text = "Something else";
        await expect(matchScreenshot(win, "go.png", { timeout: 50 })).rejects.toThrow("go.diff.png");
      });
      test("a program's own SIGTERM handler", async () => {
        const handled = new Promise((resolve) => process.once("SIGTERM", resolve));
        process.kill(process.pid, "SIGTERM");
        await handled;
        assert(require("node:fs").existsSync(process.env.HOME));
      });`,
  });
  expect(report).toMatch(/Tests +8 passed \(8\)/);
  expect(report).not.toMatch(/EFL |stderr|Warning/);
  expect(status).toBe(0);
  expect(existsSync(join(cwd, "go.png"))).toBe(true);
  expect(leftBehind).toEqual([]);
});

test("each kind of failure is reported in a few lines, and the file goes on", async () => {
  const [go, stay] = ["Go", "Stay"].map((text) => `Efl.Ui.Button { text: '${text}'`);
  const failures = {
    "expect(button).toBe(other)": stay,
    "expect(button).toEqual(other)": stay,
    "expect({ all: [win, button] }).toStrictEqual({ all: [win, other] })": stay,
    "expect(new Map([[1, button]])).toEqual(new Map([[1, other]]))": stay,
    "expect(button).toBeNull()": go,
    "expect(button).toMatchObject({ text: 'Went' })": go,
    "expect([button]).toContain(other)": stay,
    "const spy = vi.fn(); spy(button); expect(spy).toHaveBeenCalledWith(other)": go,
    "assert.deepEqual([button], [other])": stay,
    "button.delete(); expect(button).toBe(other)": "Efl.Ui.Button <deleted>",
    "button.delete(); button.text": "EflError: Efl.Ui.Button.text: the object has been deleted",
    "expect(win.part('background')).toBe(button)": "<part 'background'>",
    "expect(new Column(win)).toBe(new Elm.List(win).itemAppend('Row'))": "Elm.ListItem",
    "throw Object.assign(new Error('with a widget'), { button, cause: other })": "with a widget",
    "screen.getByText('Went')": go,
  };
  const tests = Object.keys(failures).map(
    (code, index) => `test("case ${index}", () => { const { win, button, other } = stage();
      ${code}; });`,
  );
  const { status, report, cwd } = await vitest(
    {
      "a.test.ts": `${HEAD}
        import { Elm } from "node-efl/legacy";
        import { Column } from "node-efl/widgets";
        ${tests.join("\n")}
        test("a listener throws", async () => {
          const { button } = stage();
          button.on("clicked", () => { throw new Error("from the listener"); });
          await click(button);
        });
        test("goes on", () => void stage());`,
    },
    "--reporter=default",
    "--reporter=json",
    "--outputFile=report.json",
  );
  expect(status).toBe(1);
  const sections = report.split(/^ FAIL .* > case \d+$/m).slice(1);
  expect(sections).toEqual(Object.values(failures).map((text) => expect.stringContaining(text)));
  for (const section of sections) expect(section.split("⎯")[0].length).toBeLessThan(2000);
  expect(report).toMatch(/Uncaught Exception ⎯+\nError: from the listener/);
  expect(JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"))).toMatchObject({
    numFailedTests: tests.length,
    numPassedTests: 2,
  });
});

test.each(["--no-isolate", "--pool=vmForks"])("with %s, each file needs one line", async (mode) => {
  const file = `import { afterEach } from "vitest"; import { cleanup } from "node-efl/testing";
    afterEach(cleanup); ${CLICKS}`;
  const files = { "a.test.ts": file, "b.test.ts": file };
  const { report, ...outcome } = await vitest(files, mode, "--maxWorkers=1");
  expect(report).toMatch(/Tests +4 passed \(4\)/);
  expect(outcome).toMatchObject({ status: 0, leftBehind: [] });
});

test("a pool of threads is told which pool to use", async () => {
  const { status, report } = await vitest({ "a.test.ts": CLICKS }, "--pool=threads");
  expect(report).toMatch(/EFL belongs to the main thread.*pool: "forks"/);
  expect(status).toBe(1);
});
