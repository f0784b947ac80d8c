import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { deliver, hover, targetAt, TEXT, URIS } from "../../bindings/widgets/drop-target/drags";
import { checkArray } from "../../bindings/widgets/support/properties";
import { checkOptions, checkText } from "../arguments";
import { aimAt } from "./aim";
import { answered, turn } from "./wait";
import type { Target } from "./windows";

/** What is dragged in from another program. */
export type Dropped = { files: readonly string[] } | { text: string };

/** Drops files or text where `target` is. Gives whether a `DropTarget` has taken them. */
export async function drop(target: Target, dropped: Dropped): Promise<boolean> {
  checkOptions("drop", dropped, ["files", "text"]);
  const uriOf = (path: unknown): string =>
    pathToFileURL(resolve(checkText("drop", "a file", path))).href;
  const [type, text] =
    "files" in dropped
      ? [URIS, checkArray("drop", "files", dropped.files).map(uriOf).join("\r\n")]
      : [TEXT, checkText("drop", "text", dropped.text)];
  const aim = await aimAt("drop", target);
  const found = targetAt(aim.window, aim, [type])?.target;
  for (const under of [found, undefined]) {
    hover(under);
    await turn();
  }
  if (found) deliver(found, type, text);
  await answered();
  return found !== undefined;
}
