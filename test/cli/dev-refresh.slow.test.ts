import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { COUNTER, DevSession, startCounter } from "./dev-session";

jest.setTimeout(180_000);

const CAPTION = "src/Caption.tsx";
const starts = (dev: DevSession) => dev.printed.match(/^started$/gm)?.length;

test("saving a component or a hook keeps the state, however the file is written", async () => {
  const dev = await startCounter();
  dev.edit(CAPTION, "first", "second");
  await dev.sees("shows second 3", "Updated src/Caption.tsx");

  const asOnWindows = `\ufeff${COUNTER[CAPTION].replace("first", "thïrd").replaceAll("\n", "\r\n")}`;
  dev.write({ "src/.draft": asOnWindows });
  renameSync(join(dev.folder, "src/.draft"), join(dev.folder, CAPTION));
  await dev.sees("shows thïrd 3");

  dev.edit("src/use-count.ts", "return count", "return count * 10");
  await dev.sees("shows thïrd 30");
  dev.edit(CAPTION, "thïrd", "fourth");
  await dev.sees("shows fourth 30");
  expect(starts(dev)).toBe(1);
});

test("files can be renamed and removed, and the state outlasts it", async () => {
  const dev = await startCounter();
  const at = (name: string) => join(dev.folder, "src", name);
  renameSync(at("Caption.tsx"), at("Title.tsx"));
  await dev.sees('src/App.tsx:3:25: SyntaxError: Could not find "./Caption"');
  dev.edit("src/App.tsx", "./Caption", "./Title");
  await dev.sees("shows first 3", "Updated");
  dev.edit("src/Title.tsx", "first", "second");
  await dev.sees("shows second 3", "Updated");
  dev.printed = "";

  renameSync(at("Title.tsx"), at("Heading.tsx"));
  dev.edit("src/App.tsx", "./Title", "./Heading");
  await dev.sees("shows second 3", "Updated");
  renameSync(at("use-count.ts"), at("use-count.tsx"));
  await dev.sees("Updated src/App.tsx");
  dev.edit("src/use-count.tsx", "return count", "return count * 10");
  await dev.sees("shows second 30", "Updated");

  dev.write({ "src/outer.ts": 'import "./inner";', "src/inner.ts": 'console.log("inner");' });
  dev.edit("src/App.tsx", "const Win", 'import "./outer";\nconst Win');
  await dev.sees("inner\n", "Updated");
  dev.edit("src/App.tsx", 'import "./outer";', "");
  await dev.sees("Updated");
  rmSync(at("inner.ts"));
  dev.edit("src/Heading.tsx", "second", "third");
  await dev.sees("shows third 30", "Updated src/Heading.tsx\n");
  expect(dev.printed).not.toMatch(/Error|Restarting/);
});

test("a missing export is shown at its import, at the start and in an update", async () => {
  const [right, wrong] = ["{ Caption }", "{ Caption, Slider }"];
  const app = `${"// A remark.\n".repeat(4)}${COUNTER["src/App.tsx"]}void (() => Slider);`;
  const dev = new DevSession({ ...COUNTER, "src/App.tsx": app.replace(right, wrong) }, [
    "src/main.tsx",
  ]);
  const message = `src/App.tsx:7:19: SyntaxError: The requested module 'src/Caption.tsx' does not`;
  await dev.sees(message, "> 7 | import { Caption, Slider }");
  dev.edit("src/App.tsx", wrong, right);
  await dev.sees("shows first 3");
  dev.edit("src/App.tsx", right, wrong);
  await dev.sees(message, "> 7 | import { Caption, Slider }");
  dev.edit(CAPTION, "const Text", "export const Slider = () => null;\nconst Text");
  await dev.sees("shows first 3", "Updated");
});

test("any other change restarts the program, and says why", async () => {
  const dev = await startCounter({
    "src/main.tsx": `import "./helper.cjs";\nimport settings from "./settings.json";
      console.log("with", settings.word);\n${COUNTER["src/main.tsx"]}`,
    "src/settings.json": '{ "word": "one" }',
    "src/helper.cjs": 'require("./deep.cjs");',
    "src/deep.cjs": "",
  });
  dev.edit("src/main.tsx", "with", "having");
  await dev.sees("Restarting, since src/main.tsx has changed", "having one", "shows first 3");
  dev.edit("src/settings.json", "one", "two");
  await dev.sees("having two", "shows first 3");
  dev.write({ "src/deep.cjs": 'console.log("deep");' });
  await dev.sees("deep\n", "shows first 3");
  dev.edit(CAPTION, "const Text", "export const LIMIT = 1;\nconst Text");
  await dev.sees("src/Caption.tsx exports LIMIT, which is no component", "shows first 3");
  expect(starts(dev)).toBe(5);
});

test("an error in a saved file is shown with its line, and the state outlasts it", async () => {
  const dev = await startCounter();
  dev.edit(CAPTION, "<Text ref", "<Text é <ref");
  await dev.sees("src/Caption.tsx:8:18: SyntaxError", ">  8 |   return <Text é <ref");
  dev.edit(CAPTION, "é <ref", "ref");
  await dev.sees("shows first 3", "Updated");

  dev.edit(CAPTION, "const Text = element(Label);", "const Text = element(null!);");
  await dev.sees("src/Caption.tsx:4:14: TypeError: element: type must be an EFL class");
  dev.edit(CAPTION, "null!", "Label");
  await dev.sees("shows first 3", "Updated");

  dev.edit(
    CAPTION,
    "const Text",
    'import { word } from "./new/word";\nconsole.log(word);\nconst Text',
  );
  await dev.sees('src/Caption.tsx:4:22: SyntaxError: Could not find "./new/word"');
  dev.write({ "src/new/word.ts": "export const word = missing;" });
  await dev.sees("src/new/word.ts:1:21: ReferenceError");
  dev.edit("src/new/word.ts", "missing", '"found"');
  await dev.sees("found\n", "shows first 3", "Updated");
  expect(starts(dev)).toBe(1);
});

test.each([
  ["a throw", "return <Text", 'throw new Error("boom"); <Text', "8:9: Error: boom"],
  ["an unknown prop", "text=", "txet=", "8:10: TypeError: <Desktop.Label>: there is no prop"],
  ["a wrong value", "text=", "grow={-1} text=", "8:10: RangeError"],
])("%s in rendering is shown with its line, and the next save recovers", async (_, ...rest) => {
  const [right, wrong, message] = rest;
  const dev = await startCounter();
  dev.edit(CAPTION, right, wrong);
  await dev.sees(`src/Caption.tsx:${message}`);
  dev.edit(CAPTION, wrong, right);
  await dev.sees("shows first", "Updated");
  expect(starts(dev)).toBe(1);
});

test.each([
  ["does not compile", "return <Text", "return <<Text", "render(<App />)"],
  ["fails its first render", "text=", "txet=", "render(<App />)"],
  ["fails a late first render", "text=", "txet=", "setTimeout(() => render(<App />))"],
])("a program that %s starts on the next save", async (_, right, wrong, start) => {
  const files = {
    ...COUNTER,
    "src/main.tsx": COUNTER["src/main.tsx"].replace("render(<App />)", start),
    [CAPTION]: COUNTER[CAPTION].replace(right, wrong),
  };
  const dev = new DevSession(files, ["src/main.tsx"]);
  await dev.sees("src/Caption.tsx:8:");
  dev.edit(CAPTION, wrong, right);
  await dev.sees("shows first 3");
});

test("a program that lacks a package starts once that is installed", async () => {
  const dev = new DevSession({ "main.ts": 'import "greeter";' }, ["main.ts"]);
  await dev.sees('main.ts:1:8: SyntaxError: Could not find "greeter"');
  dev.write({ "node_modules/greeter/index.js": 'console.log("greetings");' });
  await dev.sees("greetings");
});
