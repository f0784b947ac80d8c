/** An error, with the place in the program's source that it comes from. */
import { existsSync, readFileSync } from "node:fs";
import { findSourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { inspect, types } from "node:util";
import { isProgramFile, shortName } from "./sources";

interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Failure {
  message: string;
  /** The file that would not compile, if that is the error. */
  uncompiled?: string;
  /** As in "src/main.ts:3:14". Null if no frame lies in the program. */
  place: string | null;
  /** The numbered lines around that place. */
  excerpt: { text: string; isAtFault: boolean }[];
  /** The stack's frames in the program's files. */
  frames: string[];
}

const CONTEXT_LINES = 2;
const FRAME = /^\s+at (?:.*? \(|async )?((?:file:\/\/)?\/.*):(\d+):(\d+)\)?$/;
/** Node starts the stack of an error in linking or parsing with the line, and a mark under it. */
const MARKED_LINE = /^((?:file:\/\/)?\/.*):(\d+)\n.*\n(\s*)\^/;

const pathOf = (address: string): string =>
  address.startsWith("file:") ? fileURLToPath(address) : address;

function placeOfFrame(frame: string): Place | null {
  const [, address, line, column] = FRAME.exec(frame) ?? [];
  if (!address || !isProgramFile(pathOf(address))) return null;
  return { file: pathOf(address), line: Number(line), column: Number(column) };
}

/** Node gives a path where it has applied the source map to that line, and else a URL. */
function placeOfMark(stack: string): Place | null {
  const [, address, line, indent] = MARKED_LINE.exec(stack) ?? [];
  if (!address || !isProgramFile(pathOf(address))) return null;
  const map = address.startsWith("file:") ? findSourceMap(address) : undefined;
  const origin = map?.findOrigin(Number(line), indent.length + 1);
  const file = pathOf(address);
  return origin && "lineNumber" in origin
    ? { file, line: origin.lineNumber, column: origin.columnNumber }
    : { file, line: Number(line), column: indent.length + 1 };
}

/** The compiler has put an address in the place of what the import said. */
const withShortNames = (message: string): string =>
  message.replace(/(?<=The requested module ')file:\/\/\/\S*(?=' )/, (address) =>
    shortName(pathOf(address)),
  );

function excerptAt({ file, line }: Place): Failure["excerpt"] {
  if (!existsSync(file)) return [];
  const width = String(line + CONTEXT_LINES).length;
  return new TextDecoder()
    .decode(readFileSync(file))
    .split(/\r?\n/)
    .map((text, index) => ({ text, number: index + 1 }))
    .filter(({ number }) => Math.abs(number - line) <= CONTEXT_LINES)
    .map(({ text, number }) => ({
      text: `${number === line ? ">" : " "} ${String(number).padStart(width)} | ${text}`,
      isAtFault: number === line,
    }));
}

export function describeFailure(error: unknown): Failure {
  const isError = types.isNativeError(error) || error instanceof Error;
  const stack = (isError && error.stack) || "";
  const frames = stack.split("\n").filter(placeOfFrame);
  const place = frames.length > 0 ? placeOfFrame(frames[0]) : placeOfMark(stack);
  const cause = isError && error.cause !== undefined ? `\nCause: ${String(error.cause)}` : "";
  return {
    message: isError ? `${withShortNames(String(error))}${cause}` : `Thrown: ${inspect(error)}`,
    uncompiled: isError ? (error as { uncompiled?: string }).uncompiled : undefined,
    place: place && `${shortName(place.file)}:${place.line}:${place.column}`,
    excerpt: place ? excerptAt(place) : [],
    // With no frame in the program, the others are the only lead.
    frames: place ? frames : stack.split("\n").filter((line) => /^\s+at /.test(line)),
  };
}

/** Starts as a compiler's message does, so that a terminal or editor can jump to the place. */
export function formatFailure({ message, place, excerpt, frames }: Failure): string {
  const heading = place ? `${place}: ${message}` : message;
  const stack = place && frames.length === 1 ? [] : frames;
  return [heading, ...excerpt.map(({ text }) => text), ...stack].join("\n");
}
