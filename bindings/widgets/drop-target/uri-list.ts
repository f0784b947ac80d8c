import { fileURLToPath } from "node:url";
import { withCode } from "../../../lib/runtime/extend";

export interface UriList {
  paths: string[];
  /** What is no file, such as a browser's link. */
  links: string[];
  problems: Error[];
}

/** Reads `text/uri-list`. */
export function parseUriList(text: string): UriList {
  const list: UriList = { paths: [], links: [], problems: [] };
  for (const uri of text.match(/^[^#\r\n].*/gm) ?? []) {
    if (!uri.startsWith("file:")) {
      list.links.push(uri);
      continue;
    }
    try {
      // Some programs name this machine, and some leave these two characters as they are.
      const local = uri.replace(/^file:\/\/[^/]+/, "file://").replace(/[#?]/g, encodeURIComponent);
      list.paths.push(fileURLToPath(local));
    } catch (cause) {
      const why = cause instanceof URIError ? "its name is not UTF-8" : (cause as Error).message;
      const error = new Error(`The dropped file ${uri} cannot be opened: ${why}`, { cause });
      list.problems.push(withCode(error, "ERR_EFL_FILE_NAME"));
    }
  }
  return list;
}
