/** Warns of each correction that names something which the installed .eo files do not have. */
import type { ValueCorrection } from "../corrections/types";
import type * as eo from "../model/types";
import type { Context } from "./context";
import { parseType } from "./type-syntax";

type Warn = (problem: string) => void;

const NOTHING = "matches nothing in the .eo files";

function checkType(type: string | undefined, warn: Warn): void {
  if (type !== undefined && !parseType(type))
    warn(`gives the type "${type}", which is not .eo syntax`);
}

function checkValues(
  corrections: Record<string, ValueCorrection> = {},
  values: (eo.Value | null)[],
  warn: Warn,
): void {
  const names = new Set(["*", ...values.map((value) => value?.name)]);
  for (const [name, { type, length }] of Object.entries(corrections)) {
    checkType(type, warn);
    for (const one of [name, length ?? name])
      if (!names.has(one)) warn(`names the value ${one}, which ${NOTHING}`);
  }
}

export function matchCorrections({ corrections, model, types }: Context): void {
  const members = new Map<string, eo.Member | null>();
  const events = new Set<string>();
  for (const owner of model.classes) {
    for (const name of Object.keys(corrections.get("classes", owner.name)?.extras ?? {})) {
      members.set(`${owner.name}.${name}`, null);
    }
    for (const member of owner.members) members.set(`${owner.name}.${member.name}`, member);
    for (const event of owner.events) events.add(`${owner.name}.${event.name}`);
  }
  const isClass = (name: string): boolean => name === "null" || types.get(name)?.is === "class";
  const isMember = (name: string): boolean => members.has(name);
  const checkNames = (
    lists: (string[] | undefined)[],
    exists: (name: string) => boolean,
    warn: Warn,
  ): void => {
    for (const name of lists.flatMap((list) => list ?? []))
      if (!exists(name)) warn(`names ${name}, which ${NOTHING}`);
  };

  for (const name of corrections.names("classes")) {
    const warn: Warn = (problem) => corrections.warn("classes", name, problem);
    const entry = corrections.get("classes", name)!;
    if (!isClass(name)) {
      warn(NOTHING);
      continue;
    }
    checkNames([entry.parent, entry.requires, Object.values(entry.parts ?? {})], isClass, warn);
    const { beforeFinalize, afterFinalize, required, implemented, unimplemented } = entry;
    checkNames(
      [beforeFinalize, afterFinalize, required, implemented, unimplemented],
      isMember,
      warn,
    );
  }

  for (const name of corrections.names("members")) {
    const warn: Warn = (problem) => corrections.warn("members", name, problem);
    const { values, after, needs } = corrections.get("members", name)!;
    const member = members.get(name);
    if (member === undefined) {
      warn(NOTHING);
      continue;
    }
    const entries = [member?.method, member?.get, member?.set].flatMap((entry) => entry ?? []);
    checkValues(
      values,
      entries.flatMap((entry) => [...entry.params, ...entry.values, entry.result]),
      warn,
    );
    checkNames([after, needs], isMember, warn);
  }

  for (const name of corrections.names("events")) {
    const warn: Warn = (problem) => corrections.warn("events", name, problem);
    if (!events.has(name)) warn(NOTHING);
    checkType(corrections.get("events", name)!.payload?.type, warn);
  }

  for (const name of corrections.names("noise")) {
    if (!/^\w+: ./.test(name)) corrections.warn("noise", name, 'must read "c_function: text"');
  }

  for (const name of corrections.names("types")) {
    const warn: Warn = (problem) => corrections.warn("types", name, problem);
    const { type, values } = corrections.get("types", name)!;
    const declaration = types.get(name);
    if (!declaration) warn(NOTHING);
    checkType(type, warn);
    if (declaration?.is === "struct") checkValues(values, declaration.fields, warn);
    if (declaration?.is === "callback")
      checkValues(values, [...declaration.params, declaration.result], warn);
  }
}
