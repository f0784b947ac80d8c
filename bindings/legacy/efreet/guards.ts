import type { Overrides } from "../../../lib/runtime/extend";
import { badArgument, badRange } from "../../efl/support/guarded";
import { guardedStatics } from "../support/static-guards";

/** PATH_MAX without its NUL. Efreet copies paths and names into buffers on the stack. */
const LONGEST = 4095;

function bytesOf(value: unknown): number {
  if (typeof value === "string") return Buffer.byteLength(value);
  const { protocol, path } = (value ?? {}) as { protocol?: unknown; path?: unknown };
  return typeof protocol === "string" && typeof path === "string" ? bytesOf(protocol + path) : 0;
}

const SHORT = {
  namespace: "Efreet",
  guard: (value: unknown) =>
    bytesOf(value) > LONGEST && badRange(`an argument must not be longer than ${LONGEST} bytes`),
};

/** Efreet's loop does not get past one. */
const UNESCAPED = {
  namespace: "Efreet",
  guard: (list: unknown) =>
    typeof list === "string" &&
    list.includes("\\;") &&
    badArgument("Efreet cannot read an escaped semicolon"),
};

export const guards: Overrides = {
  "Efreet.Mime": guardedStatics(SHORT, "getType", "getGlobsType"),
  "Efreet.Uri": guardedStatics(SHORT, "encode", "decode"),
  "Efreet.Trash": guardedStatics(SHORT, "deleteUri", "getDir"),
  "Efreet.Util": guardedStatics(SHORT, "pathToFileId"),
  "Efreet.Desktop": [
    guardedStatics(SHORT, "load", "loadUncached", "stringListParse"),
    guardedStatics(UNESCAPED, "stringListParse"),
  ],
};
