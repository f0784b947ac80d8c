import Ajv, { type ErrorObject, type ValidateFunction } from "ajv";
import * as jsonc from "jsonc-parser";
import { readFileSync } from "node:fs";
import { inPackage } from "../paths";
import { InputError, position } from "../problems";
import { readText } from "../text";
import type { CorrectionsFile, LoadedCorrections } from "./types";

/** Made from types.ts by scripts/schemas.js. */
const SCHEMA_PATH = inPackage("dist", "corrections.schema.json");

const MAX_DEPTH = 32;

interface Fault {
  offset: number;
  message: string;
}

let validator: ValidateFunction | undefined;

/** Deep nesting would overflow the parser's stack. */
function nestingFaults(text: string): Fault[] {
  const scanner = jsonc.createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    if (text[offset] === "[" || text[offset] === "{") depth++;
    if (text[offset] === "]" || text[offset] === "}") depth--;
    if (depth > MAX_DEPTH) return [{ offset, message: "nested too deeply" }];
  }
  return [];
}

function syntaxFault({ error, offset }: jsonc.ParseError): Fault {
  const cause = jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
  return { offset, message: `not valid JSON: ${cause.toLowerCase()}` };
}

/** JSON lets the last of two equal keys win, which would lose a correction silently. */
function repeatedKeys(node: jsonc.Node): Fault[] {
  const seen = new Set<unknown>();
  return (node.children ?? []).flatMap((child) => {
    const key: unknown = child.type === "property" ? child.children?.[0].value : child;
    const repeated = seen.has(key);
    seen.add(key);
    return repeated
      ? [{ offset: child.offset, message: `"${key}" is given twice` }]
      : repeatedKeys(child);
  });
}

function schemaFault(error: ErrorObject, root: jsonc.Node): Fault {
  const steps = error.instancePath
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const child = (node: jsonc.Node, step: string) =>
    jsonc.findNodeAtLocation(node, [node.type === "array" ? Number(step) : step]) ?? node;
  const node = steps.reduce(child, root);
  const named =
    node.parent?.type === "array" ? `an item of "${steps.at(-2)}"` : `"${steps.at(-1)}"`;
  const subject = steps.length > 0 ? named : "the file";
  const at = (place: jsonc.Node, message: string) => ({
    offset: (place.parent?.type === "property" ? place.parent : place).offset,
    message,
  });

  switch (error.keyword) {
    case "additionalProperties": {
      const key = error.params.additionalProperty as string;
      const known = Object.keys(error.parentSchema?.properties as object).join(", ");
      return at(child(node, key), `unknown key "${key}"; ${subject} takes ${known}`);
    }
    case "required":
      return at(node, `${subject} needs "${error.params.missingProperty}"`);
    case "enum": {
      const allowed = (error.params.allowedValues as unknown[]).map((v) => JSON.stringify(v));
      return at(node, `${subject} must be ${allowed.join(" or ")}`);
    }
    default:
      return at(node, `${subject} ${error.message}`);
  }
}

/** Reads and validates one corrections file. Throws an `InputError` with line and cause. */
export function loadCorrections(path: string): LoadedCorrections {
  const text = readText(path);
  const check = (faults: Fault[]) => {
    if (faults.length === 0) return;
    const first = faults.sort((a, b) => a.offset - b.offset).slice(0, 100);
    throw new InputError(
      first.map(({ offset, message }) => ({ path, ...position(text, offset), message })),
    );
  };

  check(nestingFaults(text));
  const errors: jsonc.ParseError[] = [];
  const root = jsonc.parseTree(text, errors, { allowTrailingComma: true })!;
  check(errors.slice(0, 1).map(syntaxFault));
  check(repeatedKeys(root));

  validator ??= new Ajv({ allErrors: true, verbose: true }).compile(
    JSON.parse(readFileSync(SCHEMA_PATH, "utf8")) as object,
  );
  const data = jsonc.getNodeValue(root) as CorrectionsFile;
  validator(data);
  check((validator.errors ?? []).slice(0, 100).map((error) => schemaFault(error, root)));
  return { path, data };
}
