import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { installAdvice, type Requirement, requirements } from "#requirements";
import { rebuildCommand, RUNTIME_ADDON } from "../../lib/load/errors";
import { readStamp } from "../../lib/load/stamp";
import { readNote } from "../build/files";
import { isFromHeaders } from "../build/header-library";
import { openProject } from "../build/manifest";
import { addonPath, outputFolder, type Project } from "../build/project";
import { attempt } from "../build/run";
import { runtimeNeeds } from "../build/runtime-packages";
import { sourcesHash } from "../build/stamp";
import type { Report } from "../emit/report";
import { UserError } from "../problems";
import { chosenBackend } from "./build";
import { type Command, JSON_OPTION, parse, printJson } from "./command";

interface Check {
  name: string;
  status: "ok" | "warning" | "error";
  detail: string;
}

/** Imports a package as a program would, and prints the first complaint. */
const TRY_IMPORT = `
  process.on("warning", ({ code, message }) => code === "EFL_STALE" && console.log(message));
  try { for (const path of process.argv.slice(1)) require(path); } catch (error) { console.log(error.message); }`;

function changedSources(project: Project): string | undefined {
  for (const library of project.libraries) {
    const addon = addonPath(project, library);
    try {
      if (readStamp(addon)?.sources === sourcesHash(library)) continue;
    } catch (error) {
      // A shipped package needs no sources.
      if (error instanceof UserError) continue;
      throw error;
    }
    return `The sources or corrections of ${library.name} have changed. Run: ${rebuildCommand(addon)}`;
  }
}

function checkBuild(project: Project): Check {
  const fromHeaders = project.libraries.filter(isFromHeaders);
  const modules = [project.root, ...fromHeaders.map((spec) => outputFolder(project, spec))];
  const { ok, stdout, stderr } = attempt([process.execPath, "-e", TRY_IMPORT, ...modules]);
  const complaint = ok ? stdout.trim() || changedSources(project) : `The import fails: ${stderr}`;
  if (complaint) return { name: "build", status: "error", detail: complaint };
  const { efl, backend } = readStamp(addonPath(project, project.libraries[0]))!;
  return { name: "build", status: "ok", detail: `current, for EFL ${efl}, with ${backend}` };
}

/** What the last build could not read of the headers. */
function checkHeaders(project: Project): Check[] {
  return project.libraries.filter(isFromHeaders).flatMap((spec): Check[] => {
    const report = readNote<Report>(join(outputFolder(project, spec), "report.json"));
    if (!report) return [];
    const name = `headers of ${spec.name}`;
    const unread = report.warnings.filter((warning) => warning.startsWith("left out:"));
    if (unread.length === 0) return [{ name, status: "ok", detail: "" }];
    return unread.map((detail) => ({ name, status: "warning", detail }));
  });
}

function checkDisplay(): Check {
  const { DISPLAY, WAYLAND_DISPLAY, XDG_RUNTIME_DIR, ELM_DISPLAY } = process.env;
  const result = (status: Check["status"], detail: string) => ({ name: "display", status, detail });
  if (ELM_DISPLAY === "buffer") return result("ok", "ELM_DISPLAY=buffer draws in memory");
  if (WAYLAND_DISPLAY && existsSync(resolve(XDG_RUNTIME_DIR ?? "/", WAYLAND_DISPLAY))) {
    return result("ok", `WAYLAND_DISPLAY=${WAYLAND_DISPLAY}`);
  }
  const local = /^:(\d+)/.exec(DISPLAY ?? "")?.[1];
  if (local && !existsSync(join("/tmp/.X11-unix", `X${local}`))) {
    return result("warning", `DISPLAY=${DISPLAY}, but no X server has its socket there`);
  }
  return DISPLAY
    ? result("ok", `DISPLAY=${DISPLAY}`)
    : result(
        "warning",
        "none: set DISPLAY or WAYLAND_DISPLAY, or ELM_DISPLAY=buffer to draw in memory",
      );
}

function examine(project: Project) {
  const build = checkBuild(project);
  const missing: Requirement[] = [];
  const check =
    (status: Check["status"], detail: string) =>
    (item: Requirement): Check => {
      if (item.present()) return { name: item.name, status: "ok", detail: "" };
      missing.push(item);
      return { name: item.name, status, detail: item.outdated?.() ? "too old" : detail };
    };
  const tools = requirements(["build", chosenBackend()]).map(
    build.status === "ok"
      ? check("warning", "missing, but needed only to build")
      : check("error", "missing"),
  );
  const drawing = requirements(["run"]).map(check("warning", "missing, and a window needs it"));
  const checks = [...tools, ...drawing, checkDisplay(), ...checkHeaders(project), build];
  const addons = [RUNTIME_ADDON, ...project.libraries.map((spec) => addonPath(project, spec))];
  return {
    ok: checks.every(({ status }) => status !== "error"),
    checks,
    runtime: runtimeNeeds(addons.filter((addon) => existsSync(addon))),
    advice: missing.length > 0 ? installAdvice(missing) : null,
  };
}

export const doctorCommand: Command = {
  help: (program) => `Usage: ${program} doctor [PACKAGE] [--json]

Checks the system's packages, the compiler, the display and whether the build is current, and lists
the packages that a finished program needs at run time. Exits with 1 if the build is not current.`,

  run(args) {
    const { values, positionals } = parse(args, JSON_OPTION);
    const result = examine(openProject(positionals[0]));
    if (values.json) {
      printJson(result);
      return result.ok ? 0 : 1;
    }
    for (const { name, status, detail } of result.checks) {
      console.log(`${status.padEnd(8)} ${name}${detail && `: ${detail}`}`);
    }
    const { libraries, packages } = result.runtime;
    const absent = libraries.filter(({ path }) => path === null).map(({ name }) => name);
    const needed = packages.length > 0 ? packages : libraries.map(({ name }) => name);
    if (needed.length > 0) console.log(`\nNeeded at run time: ${needed.join(" ")}`);
    if (absent.length > 0) console.log(`\nNot installed: ${absent.join(" ")}`);
    if (result.advice) console.log(`\n${result.advice}`);
    return result.ok ? 0 : 1;
  },
};
