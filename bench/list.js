// Compares List with a genlist in C: the time from starting the process to the first frame that
// shows rows, and the peak memory by then. It fails if List misses either target.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { mkdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");
const ROWS = 100_000;
const RUNS = 9;
const TARGETS = { time: 1.5, memory: 1.25 };

const REPORT = `{ fs.writeSync(1, "frame"); fs.readSync(0, Buffer.alloc(1)); process.exit(); }`;
const listOf = (count) => `
  const { app, Efl } = require("node-efl");
  const { List } = require("node-efl/widgets");
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 600 } });
  let asked = 0;
  win.content = new List(win, { count: ${count}, row: (i) => (asked++, { text: "Row " + i }) });
  win.on("render,post", () => { if (asked) ${REPORT} });
`;

// Every frame shows a new page, which is the worst that scrolling can ask for.
const SCROLL = `
  const { app, Efl } = require("node-efl");
  const { List } = require("node-efl/widgets");
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 600 } });
  let [page, drawn, before] = [0, -1, null];
  const row = (i) => ((drawn = page), { text: "Row " + i, icon: "file", detail: i + " kB" });
  const list = (win.content = new List(win, { count: ${ROWS}, row }));
  win.on("render,post", () => {
    if (drawn !== page) return;
    before ??= process.cpuUsage();
    if (page < 200) return list.scrollTo(++page * 400);
    const { user, system } = process.cpuUsage(before);
    console.log(((user + system) / 1000 / page).toFixed(1));
    process.exit();
  });
`;

const env = { ...process.env, ELM_DISPLAY: "buffer", ECORE_NO_SYSTEM_MODULES: "1" };

function compile() {
  const program = join(ROOT, "build", "bench", "list");
  mkdirSync(join(program, ".."), { recursive: true });
  const flags = execFileSync("pkg-config", ["--cflags", "--libs", "elementary", "efreet"]);
  const source = join(__dirname, "list.c");
  execFileSync("cc", ["-O2", source, "-o", program, ...String(flags).trim().split(/\s+/)]);
  return program;
}

async function measure([program, ...args]) {
  const started = performance.now();
  const child = spawn(program, args, { cwd: ROOT, env, stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(child, "exit");
  const [report] = await Promise.race([once(child.stdout, "data"), ended]);
  const time = performance.now() - started;
  if (!String(report).startsWith("frame")) throw new Error(`${program} drew no frame`);
  const [, peak] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"));
  const [busy] = readFileSync(`/proc/${child.pid}/schedstat`, "utf8").split(" ");
  child.stdin.end("\n");
  await ended;
  return { time, cpu: busy / 1e6, memory: peak / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function main() {
  const genlist = compile();
  const node = (code) => [process.execPath, "-e", code];
  const programs = {
    "C, genlist": [genlist, ROWS, "scroll"],
    "C, genlist, compressed": [genlist, ROWS, "compress"],
    "Node alone": node(REPORT),
    List: node(listOf(ROWS)),
    "List, a million rows": node(listOf(1_000_000)),
  };
  // The programs take turns, so that a busy machine slows all alike.
  const runs = Object.fromEntries(Object.keys(programs).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const name in programs) runs[name].push(await measure(programs[name]));
  }
  const of = (name, what) => median(runs[name].map((run) => run[what]));
  const row = (name) => ({
    ms: Math.round(of(name, "time")),
    "CPU ms": Math.round(of(name, "cpu")),
    MB: Math.round(of(name, "memory")),
  });
  console.table(Object.fromEntries(Object.keys(programs).map((name) => [name, row(name)])));

  const best = (what) => Math.min(of("C, genlist", what), of("C, genlist, compressed", what));
  const ratios = {
    time: of("List", "time") / best("time"),
    memory: (of("List", "memory") - of("Node alone", "memory")) / best("memory"),
  };
  for (const [what, ratio] of Object.entries(ratios)) {
    console.log(`${what}: ${ratio.toFixed(2)} times C's (target: at most ${TARGETS[what]})`);
    if (!(ratio <= TARGETS[what])) process.exitCode = 1;
  }
  const frame = execFileSync(process.execPath, ["-e", SCROLL], { cwd: ROOT, env });
  console.log(`scrolling: ${String(frame).trim()} ms of CPU for each frame`);
}

main();
