import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Options, ROOT, start, until, writeFiles } from "../support/process";
import { linkedProject } from "../support/projects";

const sessions: DevSession[] = [];

afterEach(async () => {
  for (const { running } of sessions.splice(0)) {
    running.child.kill();
    await running.outcome;
  }
});

/** `node-efl dev` in a project of its own, until the test ends. */
export class DevSession {
  readonly folder;
  readonly running;
  /** What has been printed to either stream, and not yet waited for. */
  unread = "";
  printed = "";

  constructor(files: Record<string, string>, args: string[], options: Options = {}) {
    this.folder = linkedProject({ "package.json": '{ "type": "module" }', ...files });
    for (const name of ["react", "react-devtools-core"]) {
      symlinkSync(join(ROOT, "node_modules", name), join(this.folder, "node_modules", name));
    }
    const command = [join(ROOT, "scripts", "node-efl.js"), "dev", ...args];
    const settings = { cwd: this.folder, timeout: 170_000, ...options };
    this.running = start(process.execPath, command, settings);
    for (const stream of [this.running.child.stdout!, this.running.child.stderr!]) {
      stream.on("data", (text) => ((this.unread += text), (this.printed += text)));
    }
    sessions.push(this);
  }

  /** Waits until all the texts have been printed since the last wait. */
  async sees(...texts: string[]): Promise<void> {
    await until(() => texts.every((text) => this.unread.includes(text)), 45_000).catch(() => {
      throw new Error(`Expected ${JSON.stringify(texts)} in:\n${this.unread}`);
    });
    this.unread = "";
  }

  write(files: Record<string, string>): void {
    writeFiles(this.folder, files);
  }

  edit(name: string, from: string, to: string): void {
    const file = join(this.folder, name);
    const text = readFileSync(file, "utf8");
    expect(text).toContain(from);
    writeFileSync(file, text.replace(from, to));
  }
}

/** A React program that counts up to 3 once, and prints what its label shows. */
export const COUNTER = {
  "src/main.tsx": `import { render } from "node-efl/react";
import { App } from "./App.js";
console.log("started");
render(<App />);
`,
  "src/App.tsx": `import { Efl } from "node-efl";
import { element } from "node-efl/react";
import { Caption } from "./Caption";
import { useCount } from "./use-count.js";
const Win = element(Efl.Ui.Win);
export function App() {
  return <Win text="Counter" size={{ w: 200, h: 80 }}><Caption count={useCount()} /></Win>;
}
`,
  "src/Caption.tsx": `import { useEffect, useRef } from "react";
import { element } from "node-efl/react";
import { Label } from "node-efl/widgets";
const Text = element(Label);
export function Caption({ count }: { count: number }) {
  const label = useRef<Label>(null);
  useEffect(() => console.log("shows", label.current!.text));
  return <Text ref={label} text={"first " + count} />;
}
`,
  "src/use-count.ts": `import { useEffect, useState } from "react";
export function useCount(): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (!Reflect.has(globalThis, "counted")) setCount(3);
    Reflect.set(globalThis, "counted", true);
  }, []);
  return count;
}
`,
};

export async function startCounter(files = {}, args: string[] = [], options?: Options) {
  const dev = new DevSession({ ...COUNTER, ...files }, ["src/main.tsx", ...args], options);
  await dev.sees("shows first 3");
  return dev;
}
