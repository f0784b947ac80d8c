import { openProject } from "../build/manifest";
import { isNodeEfl, nodeEflProject, readBuilt, type Project } from "../build/project";
import { alternativeTo, type CName } from "../plan/c-names";
import { type Command, JSON_OPTION, parse, printJson, UsageError } from "./command";

interface Result {
  name: string;
  status: "bound" | "omitted" | "unknown";
  typescript?: string;
  reason?: string;
  instead?: string;
}

const NO_ALTERNATIVE = "Nothing in node-efl does this; call it from a C library of your own.";

function namesOf(project: Project): [string, CName][] {
  const own = project.libraries.flatMap((spec) => {
    const file = JSON.parse(readBuilt(project, spec, "functions.json")) as { names: object };
    return Object.entries(file.names) as [string, CName][];
  });
  return isNodeEfl(project) ? own : [...namesOf(nodeEflProject()), ...own];
}

class Index {
  private readonly names = new Map<string, CName>();
  private readonly areas: [RegExp, CName][] = [];

  constructor(entries: [string, CName][]) {
    for (const [name, entry] of entries) {
      if (entry.kind === "area") this.areas.unshift([new RegExp(`^(?:${name})$`), entry]);
      // A rule of the headers may cover a name that the .eo files have bound.
      else if (entry.kind !== "other" || !this.names.has(name)) this.names.set(name, entry);
    }
  }

  /** A macro counts as the function that it calls. */
  private find(name: string, seen: string[] = []): CName | undefined {
    const entry = this.names.get(name) ?? this.areas.find(([pattern]) => pattern.test(name))?.[1];
    const called = entry?.kind === "other" ? entry.see?.[0] : undefined;
    return (called && !seen.includes(called) && this.find(called, [...seen, name])) || entry;
  }

  lookUp(name: string): Result {
    const entry = this.find(name);
    if (!entry) return { name, status: "unknown" };
    if (entry.typescript) return { name, status: "bound", typescript: entry.typescript };
    const instead = alternativeTo(entry, (other) => this.find(other)) ?? NO_ALTERNATIVE;
    return { name, status: "omitted", reason: entry.reason, instead };
  }
}

function describe({ name, status, typescript, reason, instead }: Result): string {
  if (status === "bound") return `${name}: ${typescript}`;
  if (status === "unknown") return `${name}: unknown; no header or .eo file declares it`;
  return `${name}: left out (${reason!.replace(/\.$/, "")}). Instead: ${instead}`;
}

export const lookupCommand: Command = {
  help: (program) => `Usage: ${program} lookup NAME... [--json]

Tells what each C function or macro is in TypeScript, or what to use in its place. In the folder of
a package that "generate" wrote, it knows that library's functions too.`,

  run(args) {
    const { values, positionals } = parse(args, JSON_OPTION, Infinity);
    if (positionals.length === 0) throw new UsageError("No name of a C function is given");
    const index = new Index(namesOf(openProject()));
    // Documentation writes a function as `name()`.
    const results = positionals.map((name) => index.lookUp(name.trim().replace(/\s*\(\);?$/, "")));
    if (values.json) printJson({ results });
    else for (const result of results) console.log(describe(result));
    return 0;
  },
};
