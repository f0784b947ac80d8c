import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { InputError, position } from "./problems";

/** Over 100 times the size of EFL's largest .eo file. */
export const MAX_FILE_BYTES = 4 * 2 ** 20;

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "not a folder",
  EACCES: "permission denied",
};

/** Turns a failure of the file system into a problem with the user's input. */
export function accessing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message, path: culprit } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError([{ path: culprit ?? path, message: CAUSES[code] ?? message }]);
  }
}

/** The size of an input file. Refuses anything but a regular file within the limit. */
export function inputSize(path: string): number {
  const stats = accessing(path, () => statSync(path));
  if (!stats.isFile()) throw new InputError([{ path, message: "not a regular file" }]);
  if (stats.size > MAX_FILE_BYTES) {
    const message = `${stats.size} bytes is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB a file`;
    throw new InputError([{ path, message }]);
  }
  return stats.size;
}

function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** Reads an input file as any editor saves it: without its byte-order mark, and with LF. */
export function readText(path: string): string {
  inputSize(path);
  const bytes = accessing(path, () => readFileSync(path));
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  const fault = text.search(isUtf8(bytes) ? /\0/ : /[\0\uFFFD]/);
  if (fault >= 0) {
    const message = "this is not UTF-8 text; save the file as UTF-8";
    throw new InputError([{ path, ...position(text, fault), message }]);
  }
  return text;
}
