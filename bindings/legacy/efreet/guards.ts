import type { Base, Layer, Override, Overrides, Wrapper } from "../../../lib/runtime/extend";
import { badArgument, badRange, errorOf, type Problem } from "../../efl/support/guarded";
import { wrapMember } from "../../efl/support/members";

/** PATH_MAX without its NUL. Efreet copies paths and names into buffers on the stack. */
const LONGEST = 4095;

function bytesOf(value: unknown): number {
  if (typeof value === "string") return Buffer.byteLength(value);
  const { protocol, path } = (value ?? {}) as { protocol?: unknown; path?: unknown };
  return typeof protocol === "string" && typeof path === "string" ? bytesOf(protocol + path) : 0;
}

function problemOf(member: string, args: unknown[]): Problem | false {
  if (args.some((value) => bytesOf(value) > LONGEST)) {
    return badRange(`an argument must not be longer than ${LONGEST} bytes`);
  }
  const [list] = args;
  const hangs = member === "stringListParse" && typeof list === "string" && list.includes("\\;");
  return hangs && badArgument("Efreet cannot read an escaped semicolon");
}

function guardedStatics(...members: string[]): Override {
  return (Generated: Base<Wrapper>): Layer => {
    class Guarded extends Generated {}
    for (const member of members) {
      wrapMember(
        Guarded,
        member,
        (inherited) =>
          function (...args: unknown[]) {
            const problem = problemOf(member, args);
            if (problem) throw errorOf(problem, { name: `Efreet.${Generated.name}` }, member);
            return inherited.apply(this, args);
          },
      );
    }
    return Guarded;
  };
}

export const guards: Overrides = {
  "Efreet.Mime": guardedStatics("getType", "getGlobsType"),
  "Efreet.Uri": guardedStatics("encode", "decode"),
  "Efreet.Trash": guardedStatics("deleteUri", "getDir"),
  "Efreet.Util": guardedStatics("pathToFileId"),
  "Efreet.Desktop": guardedStatics("load", "loadUncached", "stringListParse"),
};
