import { shortPath } from "../paths";
import { isInRange } from "../versions";
import type { CorrectionsFile, LoadedCorrections } from "../corrections/types";

type Section = Exclude<keyof CorrectionsFile, "version" | "$schema">;
type Entry<S extends Section> = NonNullable<CorrectionsFile[S]>[string];

export type Warn = (problem: string) => void;

const SECTIONS: readonly Section[] = ["classes", "members", "events", "types", "folders", "noise"];

/** What only makes sense together with the entry's `reason`, which is then shown to users. */
const EXPLAINED = ["omit", "constructible", "emittable"];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    return [...new Set<unknown>([...(earlier as unknown[]), ...(later as unknown[])])];
  }
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = Object.assign(Object.create(null) as Record<string, unknown>, earlier);
  for (const [key, value] of Object.entries(later)) merged[key] = merge(merged[key], value);
  if (EXPLAINED.some((key) => key in earlier && !(key in later))) merged.reason = earlier.reason;
  return merged;
}

/** All corrections files as one, with a warning for each entry that fits nothing. */
export class Corrections {
  private readonly entries = new Map<string, unknown>();
  private readonly files = new Map<string, string[]>();
  private readonly problems = new Set<string>();

  constructor(loaded: LoadedCorrections[], eflVersion: string) {
    for (const { path, data } of loaded) {
      for (const section of SECTIONS) {
        for (const [name, entry] of Object.entries<Entry<Section>>(data[section] ?? {})) {
          if (!isInRange(eflVersion, entry)) continue;
          const key = `${section} ${name}`;
          this.entries.set(key, merge(this.entries.get(key), entry));
          this.files.set(key, [...(this.files.get(key) ?? []), shortPath(path)]);
        }
      }
    }
  }

  get<S extends Section>(section: S, name: string): Entry<S> | undefined {
    return this.entries.get(`${section} ${name}`) as Entry<S> | undefined;
  }

  names(section: Section): string[] {
    const keys = [...this.entries.keys()].filter((key) => key.startsWith(`${section} `));
    return keys.map((key) => key.slice(section.length + 1));
  }

  warn(section: Section, name: string, problem: string): void {
    const files = this.files.get(`${section} ${name}`) ?? [];
    this.problems.add(`${files.join(", ")}: the correction of ${name} ${problem}`);
  }

  /** Hands over each entry of a section, with a way to warn of it. */
  check<S extends Section>(section: S, visit: (name: string, entry: Entry<S>, warn: Warn) => void) {
    for (const name of this.names(section)) {
      visit(name, this.get(section, name)!, (problem) => this.warn(section, name, problem));
    }
  }

  get warnings(): string[] {
    return [...this.problems].sort();
  }
}
