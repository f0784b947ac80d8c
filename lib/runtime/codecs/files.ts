import { addon } from "../wire/addon";
import { discardMessages } from "../errors/log";
import { finishQuietly, requireCurrent } from "../calls/calls";
import { errorOfNumber, inside, invalidArgument } from "../errors/errors";
import { putBytes, putNumber, putText, rewind, takeBits, takeNumber, takeText } from "../wire/wire";
import { requireObject, type Codec } from "./codec";
import { integer } from "./numbers";
import { Opaque, opaqueInput, Target } from "./opaque";
import { bytes, text } from "./text";

const FILE = "Eina.File";

/** A file that Eina has open. It closes when it is deleted or collected. */
export class File extends Opaque<"Eina.File"> {
  /** @internal */
  constructor(
    target: Target,
    readonly path: string,
    /** In bytes, at the time it was opened. */
    readonly size: number,
  ) {
    if (!(target instanceof Target))
      throw invalidArgument("Use Eina.File.open(path) to get a file");
    super(target);
  }

  static open(path: string): File {
    requireCurrent();
    const checked = text.check(path, { name: FILE }, "open: path");
    rewind();
    putText(checked);
    addon.openFile();
    discardMessages();
    finishQuietly();
    rewind();
    const opened = file.take();
    if (opened) return opened;
    throw errorOfNumber(takeNumber(), `${FILE}.open: ${checked}`);
  }
}

// Native code takes a reference of its own, so a file is never moved.
export const file: Codec<unknown, File | null> = {
  ...opaqueInput(FILE, false),
  take() {
    const address = takeBits();
    if (address === 0n) return null;
    return new File(new Target(FILE, address, addon.closeFile), text.take(), takeNumber());
  },
};

/** Data with a MIME type, as the clipboard and drag and drop carry it. */
export interface Content {
  type: string;
  data: Uint8Array;
}

/** A string as `data` is written as UTF-8. */
export interface ContentInput {
  type: string;
  data: ArrayBufferView | string;
}

export const content: Codec<Content | null, Content | null> = {
  check(value, subject, where, field) {
    const { type, data } = requireObject(value, subject, where, field);
    const path = inside(where, field);
    return {
      type: text.check(type, subject, path, "type"),
      data: bytes.check(typeof data === "string" ? Buffer.from(data) : data, subject, path, "data"),
    };
  },
  put(checked) {
    putText(checked?.type ?? null);
    if (checked) putBytes(checked.data);
  },
  take() {
    const type = takeText();
    return type === null ? null : { type, data: bytes.take() };
  },
};

// In the order of Eina_File_Type.
const FILE_TYPES = [
  "unknown",
  "fifo",
  "character",
  "directory",
  "block",
  "file",
  "link",
  "socket",
  "whiteout",
] as const;

/** One entry of a folder. */
export interface FileDirectInfo {
  path: string;
  name: string;
  type: (typeof FILE_TYPES)[number];
}

const fileTypeIndex = integer(0, FILE_TYPES.length - 1);

export const directInfo: Codec<{ path: string; type: number } | null, FileDirectInfo | null> = {
  check(value, subject, where, field) {
    const { path, type } = requireObject(value, subject, where, field);
    const index = FILE_TYPES.indexOf(type as never);
    return {
      path: text.check(path, subject, inside(where, field), "path"),
      type: fileTypeIndex.check(index < 0 ? type : index, subject, inside(where, field), "type"),
    };
  },
  put(checked) {
    putText(checked?.path ?? null);
    if (checked) putNumber(checked.type);
  },
  take() {
    const path = takeText();
    if (path === null) return null;
    const name = path.slice(path.lastIndexOf("/") + 1);
    return { path, name, type: FILE_TYPES[takeNumber()] ?? "unknown" };
  },
};
