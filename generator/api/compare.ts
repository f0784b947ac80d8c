import { ancestorsOf, type Entry, type Form, inherited, type Snapshot, textOf } from "./snapshot";

export interface Change {
  name: string;
  change: "added" | "removed" | "changed";
  before: string | null;
  after: string | null;
  /** Code that uses only stable API may no longer compile. */
  breaking: boolean;
}

/** Whether every use that fits the old form fits the new one. */
function covers(now: Form, old: Form): boolean {
  const fits = ({ type, optional }: Form["params"][number], index: number) => {
    const before = old.params[index];
    return before ? type === before.type && (optional || !before.optional) : optional;
  };
  return (
    (now.kind === old.kind || `protected ${now.kind}` === old.kind) &&
    now.type === old.type &&
    now.params.length >= old.params.length &&
    now.params.every(fits)
  );
}

function describe(entry: Entry | undefined): string | null {
  if (!entry) return null;
  const bases = entry.bases?.length ? `, based on ${entry.bases.join(", ")}` : "";
  return `${entry.stable ? "" : "@beta "}${textOf(entry)}${bases}`;
}

function isBreaking(before: Snapshot, after: Snapshot, name: string, old?: Entry, now?: Entry) {
  if (!old) return Boolean(now?.required && before.entries[now.owner!]?.stable);
  if (!old.stable) return false;
  if (!now?.stable) return true;
  const kept = new Set(ancestorsOf(after, name));
  const lost = ancestorsOf(before, name).filter((base) => !kept.has(base));
  return (
    lost.some((base) => before.entries[base]?.stable ?? true) ||
    !old.forms.every((form) => now.forms.some((candidate) => covers(candidate, form)))
  );
}

/** What differs between two APIs, sorted by name. */
export function compare(before: Snapshot, after: Snapshot): Change[] {
  const names = [
    ...new Set([...Object.keys(before.entries), ...Object.keys(after.entries)]),
  ].sort();
  return names.flatMap((name): Change[] => {
    const declared = [before, after].map(({ entries }) =>
      Object.hasOwn(entries, name) ? entries[name] : undefined,
    );
    const { owner, bases } = (declared[0] ?? declared[1])!;
    // The parts of what comes or goes as a whole need no lines of their own, and the bases of a
    // class's Properties and Events only mirror those of the class.
    if (owner && (bases || !before.entries[owner] || !after.entries[owner])) return [];

    const old = declared[0] ?? inherited(before, name, owner);
    const now = declared[1] ?? inherited(after, name, owner);
    if (describe(old) === describe(now)) return [];
    return [
      {
        name,
        change: !old ? "added" : !now ? "removed" : "changed",
        before: describe(old),
        after: describe(now),
        breaking: isBreaking(before, after, name, old, now),
      },
    ];
  });
}
