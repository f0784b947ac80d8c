/** Version 1 of the snapshot format, read without the generator's help so that it cannot drift. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { RELEASE } from "./release";

export interface Form {
  text: string;
  kind: string;
  params: { type: string; optional: boolean }[];
  type: string;
}

export interface Entry {
  owner?: string;
  forms: Form[];
  bases?: string[];
  required?: true;
}

const SNAPSHOT_EFL = "1.26.3";
const installed = execFileSync("pkg-config", ["--modversion", "efl"], { encoding: "utf8" }).trim();

/** The generated API follows the installed EFL, so the promise holds only on the same one. */
export function testOnSnapshotEfl(name: string, body: () => unknown): void {
  if (installed === SNAPSHOT_EFL) test(name, body);
  else test.skip(`${name} (the snapshot is of EFL ${SNAPSHOT_EFL}, not ${installed})`, body);
}

export const entries: Record<string, Entry> = JSON.parse(
  gunzipSync(readFileSync(join(RELEASE, "api.json.gz"))).toString(),
).entries;

export const kindOf = (name: string) => entries[name].forms[0].kind;

/** Splits the name of a member, such as `Efl.Object.static eventGlobalThaw`. */
export function memberOf(name: string) {
  const owner = entries[name].owner!;
  const rest = name.slice(owner.length + 1);
  return { owner, isStatic: rest.startsWith("static "), key: rest.replace(/^static |"/g, "") };
}

const byOwner = new Map<string | undefined, string[]>();
for (const [name, { owner, bases }] of Object.entries(entries)) {
  if (!bases) byOwner.set(owner, [...(byOwner.get(owner) ?? []), name]);
}

/** The full names of the members that a class, an interface or an enum declares itself. */
export const membersOf = (owner: string) => byOwner.get(owner) ?? [];

export function ancestorsOf(name: string): string[] {
  const found = new Set([name]);
  for (const next of found) for (const base of entries[next]?.bases ?? []) found.add(base);
  return [...found].slice(1);
}
