/** Warns of each correction that names something which the installed .eo files do not have. */
import type { ValueCorrection } from "../corrections/types";
import type * as eo from "../model/types";
import { BUILTINS } from "./builtins";
import type { Context, TypeDeclaration } from "./context";
import type { Warn } from "./corrections";
import { parseType } from "../model/type-syntax";

const NOTHING = "matches nothing in the .eo files";

function checkType(type: string | undefined, warn: Warn): void {
  if (type !== undefined && !parseType(type))
    warn(`gives the type "${type}", which is not .eo syntax`);
}

function checkValues(
  corrections: Record<string, ValueCorrection> = {},
  names: string[],
  warn: Warn,
): void {
  for (const [name, { type, length }] of Object.entries(corrections)) {
    checkType(type, warn);
    for (const one of [name, length ?? name])
      if (!names.includes(one)) warn(`names the value ${one}, which ${NOTHING}`);
  }
}

function checkNames(
  lists: (string[] | undefined)[],
  exists: (name: string) => boolean,
  warn: Warn,
): void {
  for (const name of lists.flatMap((list) => list ?? []))
    if (!exists(name)) warn(`names ${name}, which ${NOTHING}`);
}

function namesInSignature(values: (eo.Value | null)[]): string[] {
  return ["*", ...values.flatMap((value) => value?.name ?? [])];
}

/** The values of a type that a correction can reach. A builtin's codec is written by hand. */
function namesInType(type: TypeDeclaration): string[] {
  if (type.is === "callback") return namesInSignature([...type.params, type.result]);
  const hasFields = type.is === "struct" && !BUILTINS.has(type.name);
  return hasFields ? type.fields.map(({ name }) => name) : [];
}

export function matchCorrections({ corrections, overrides, model, types }: Context): void {
  const members = new Map<string, eo.Member | null>();
  const events = new Set<string>();
  for (const owner of model.classes) {
    for (const { name } of overrides.extrasOf(owner)) {
      members.set(`${owner.name}.${name}`, null);
    }
    for (const member of owner.members) members.set(`${owner.name}.${member.name}`, member);
    for (const event of owner.events) events.add(`${owner.name}.${event.name}`);
  }
  const isClass = (name: string): boolean => name === "null" || types.get(name)?.is === "class";
  const isMember = (name: string): boolean => members.has(name);

  corrections.check("classes", (name, entry, warn) => {
    if (types.get(name)?.is !== "class") return warn(NOTHING);
    checkNames([entry.parent, entry.requires, Object.values(entry.parts ?? {})], isClass, warn);
    checkNames([entry.beforeFinalize, entry.afterFinalize, entry.required], isMember, warn);
    checkNames([entry.implemented, entry.unimplemented], isMember, warn);
  });

  corrections.check("members", (name, { values, after, needs }, warn) => {
    const member = members.get(name);
    if (member === undefined) return warn(NOTHING);
    const entries = [member?.method, member?.get, member?.set].flatMap((entry) => entry ?? []);
    const declared = entries.flatMap((entry) => [...entry.params, ...entry.values, entry.result]);
    checkValues(values, namesInSignature(declared), warn);
    checkNames([after, needs], isMember, warn);
  });

  corrections.check("events", (name, { payload }, warn) => {
    if (!events.has(name)) warn(NOTHING);
    checkType(payload?.type, warn);
  });

  corrections.check("types", (name, { type, values }, warn) => {
    const declaration = types.get(name);
    checkType(type, warn);
    if (declaration) checkValues(values, namesInType(declaration), warn);
    else warn(NOTHING);
  });

  const folders = new Set([...types.values()].map(({ folder }) => folder));
  corrections.check("folders", (name, _, warn) => {
    if (!folders.has(name)) warn(NOTHING);
  });

  corrections.check("noise", (name, _, warn) => {
    if (!/^(\w+|\*): ./.test(name)) warn('must read "c_function: text"');
  });
}
