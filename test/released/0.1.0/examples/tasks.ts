// Where both to-do programs keep their tasks: the file given as an argument, or one of the user's.
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

export interface Task {
  text: string;
  done: boolean;
}

const dataFolder = process.env.XDG_DATA_HOME ?? join(homedir(), ".local", "share");
const file = process.argv[2] ?? join(dataFolder, "node-efl", "todo.json");

const FIRST_TASKS: Task[] = [
  { text: "Install node-efl", done: true },
  { text: "Tick off a task", done: false },
  { text: "Add one of your own", done: false },
];

function isTask(value: unknown): value is Task {
  if (typeof value !== "object" || value === null) return false;
  const hasText = "text" in value && typeof value.text === "string";
  return hasText && "done" in value && typeof value.done === "boolean";
}

export async function load(): Promise<Task[]> {
  try {
    const saved: unknown = JSON.parse(await readFile(file, "utf8"));
    if (Array.isArray(saved) && saved.every(isTask)) return saved;
    throw new Error("it is not a list of tasks");
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return FIRST_TASKS;
    throw new Error(`Cannot read ${file}`, { cause: error });
  }
}

/** Renames a finished copy into place, so that a crash never leaves half a list. */
async function write(tasks: Task[]): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.new`, JSON.stringify(tasks, null, 2));
  await rename(`${file}.new`, file);
}

let writing = Promise.resolve();

/** Waits for earlier calls, so that the last list is the one that stays. */
export function save(tasks: Task[]): Promise<void> {
  const next = () => write(tasks);
  return (writing = writing.then(next, next));
}
