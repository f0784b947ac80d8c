import { resolve } from "node:path";
import type { Efl } from "#generated/efl";
import { wrongArgument } from "../../../lib/arguments";
import { Dialog } from "./dialog";
import { FileChooser, type ChooserSettings } from "./file-chooser";
import type { ConfirmOptions } from "./messages";
import { checkRequest } from "./request";

export interface FolderDialogOptions extends ConfirmOptions {
  /** Where the dialog starts. The default is the working directory. */
  folder?: string;
  /** Lists names that start with a dot. */
  showHidden?: boolean;
}

export interface OpenDialogOptions extends FolderDialogOptions {
  /** Lists only files with these extensions, such as `["png", "jpg"]`, in any case. */
  extensions?: readonly string[];
}

export interface SaveDialogOptions extends OpenDialogOptions {
  /** The suggested file name. */
  name?: string;
}

const WORDS = {
  file: { caller: "openFile", title: "Open a file", ok: "Open" },
  files: { caller: "openFiles", title: "Open files", ok: "Open" },
  save: { caller: "saveFile", title: "Save as", ok: "Save" },
  folder: { caller: "openFolder", title: "Choose a folder", ok: "Choose" },
};

async function choose(
  mode: ChooserSettings["mode"],
  parent: Efl.Ui.Widget,
  options: SaveDialogOptions,
): Promise<string[] | null> {
  const words = WORDS[mode];
  const window = checkRequest(words.caller, parent, options);
  const { title = words.title, ok = words.ok, cancel = "Cancel", signal } = options;
  const { folder = ".", name = "", extensions = [], showHidden = false } = options;
  if (!Array.isArray(extensions) || extensions.some((item) => typeof item !== "string")) {
    throw wrongArgument(words.caller, "extensions", "an array of strings", extensions);
  }
  const endings = extensions.map((item: string) => item.toLowerCase().replace(/^\.?/, "."));
  const settings = { mode, folder: resolve(folder), name, endings, showHidden, ok, cancel };
  return Dialog.run<string[]>(
    window,
    { title, signal },
    (dialog) => new FileChooser(dialog, settings).field,
  );
}

/** Lets the user pick a file that exists. Resolves with its absolute path, or `null`. */
export async function openFile(
  parent: Efl.Ui.Widget,
  options: OpenDialogOptions = {},
): Promise<string | null> {
  return (await choose("file", parent, options))?.[0] ?? null;
}

/** Lets the user pick one or more files that exist. Resolves with their absolute paths, or `null`. */
export function openFiles(
  parent: Efl.Ui.Widget,
  options: OpenDialogOptions = {},
): Promise<string[] | null> {
  return choose("files", parent, options);
}

/**
 * Lets the user name a file, and asks before accepting one that exists. Resolves with its absolute
 * path, or `null`. It writes nothing.
 */
export async function saveFile(
  parent: Efl.Ui.Widget,
  options: SaveDialogOptions = {},
): Promise<string | null> {
  return (await choose("save", parent, options))?.[0] ?? null;
}

/** Lets the user pick a folder that exists. Resolves with its absolute path, or `null`. */
export async function openFolder(
  parent: Efl.Ui.Widget,
  options: FolderDialogOptions = {},
): Promise<string | null> {
  return (await choose("folder", parent, options))?.[0] ?? null;
}
