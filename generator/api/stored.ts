import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { InputError } from "../problems";
import { accessing } from "../text";
import type { Snapshot } from "./snapshot";

const object = (properties: object, optional: object = {}) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});
const list = (items: object) => ({ type: "array", items });
const [text, flag] = [{ type: "string" }, { type: "boolean" }];

const FORM = object({
  text,
  kind: text,
  type: text,
  params: list(object({ type: text, optional: flag })),
});
const ENTRY = object({ stable: flag, forms: list(FORM) }, { owner: text, bases: list(text) });
const SCHEMA = object({
  version: { const: 1 },
  entries: { type: "object", additionalProperties: ENTRY },
});

/** One entry a line, so that a committed snapshot gives a readable diff. */
export function snapshotText({ version, entries }: Snapshot): string {
  const lines = Object.entries(entries).map(
    ([name, entry]) => `${JSON.stringify(name)}: ${JSON.stringify(entry)}`,
  );
  return `{"version": ${version}, "entries": {\n${lines.join(",\n")}\n}}\n`;
}

export function readSnapshot(path: string): Snapshot {
  const fail = (message: string) => new InputError([{ path, message }]);
  const content = accessing(path, () => readFileSync(path, "utf8")).replace(/^\uFEFF/, "");
  let data: { version?: unknown } | null;
  try {
    data = JSON.parse(content) as typeof data;
  } catch (error) {
    throw fail(`not valid JSON: ${(error as Error).message}`);
  }
  if (typeof data?.version === "number" && data.version > 1) {
    throw fail(`a snapshot of version ${data.version} needs a newer node-efl`);
  }
  if (!new Ajv().validate(SCHEMA, data)) throw fail(`not a snapshot that "diff --save" wrote`);
  return data as Snapshot;
}
