/** Makes stack traces name the source files. Unlike --enable-source-maps, it costs a start nothing. */
import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import type { Section } from "./manifest";

type Origin = (line: number, column: number) => string | undefined;

function originsIn(script: string): Origin {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs do not need it
  const { gunzipSync } = require("node:zlib") as typeof import("node:zlib");
  const sections = JSON.parse(gunzipSync(readFileSync(`${script}.map.gz`)).toString()) as Section[];
  const parsed = new Map<Section, SourceMap>();
  return (line, column) => {
    const section = sections.findLast((item) => item.line < line);
    if (!section) return undefined;
    if ("file" in section) return `${section.file}:${line - section.line}:${column}`;
    if (!parsed.has(section)) parsed.set(section, new SourceMap(section.map as SourceMapPayload));
    const entry = parsed.get(section)!.findEntry(line - section.line - 1, column - 1);
    if (!("originalSource" in entry) || entry.originalSource === undefined) return undefined;
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  };
}

export function mapStackTraces(script: string): void {
  // Node 20 has no such function to build on.
  const format =
    (Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined) ??
    ((error, frames) => [Error.prototype.toString.call(error), ...frames].join("\n    at "));
  let origin: Origin | undefined;

  Error.prepareStackTrace = (error, frames) => {
    const text = String(format(error, frames));
    try {
      const position = new RegExp(`${script.replace(/[^\w/]/g, "\\$&")}:(\\d+):(\\d+)`, "g");
      return text.replace(
        position,
        (whole, line, column) => (origin ??= originsIn(script))(+line, +column) ?? whole,
      );
    } catch {
      // An upgrade may have removed the map, and the error itself matters more.
      return text;
    }
  };
}
