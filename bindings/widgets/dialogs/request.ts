import { Efl } from "#generated/efl";
import { checkObject, checkText, wrongArgument } from "../../../lib/arguments";
import { deletedError } from "../../../lib/runtime/extend";
import { windowOf } from "../../efl/window/overrides";

const TEXT_OPTIONS = ["title", "ok", "cancel", "value", "folder", "name"];

/** Checks what the dialogs have in common before anything shows, and gives the window to cover. */
export function checkRequest(caller: string, parent: Efl.Ui.Widget, options: object): Efl.Ui.Win {
  const isWidget = parent instanceof Efl.Ui.Widget;
  if (isWidget && parent.deleted) throw deletedError(`${caller}: parent has been deleted`);
  const window = isWidget && windowOf(parent);
  if (!window) throw wrongArgument(caller, "parent", "a window, or a widget in one", parent);
  const given = checkObject(caller, "options", options);
  for (const key of TEXT_OPTIONS) if (given[key] !== undefined) checkText(caller, key, given[key]);
  if (given.signal !== undefined && !(given.signal instanceof AbortSignal)) {
    throw wrongArgument(caller, "signal", "an AbortSignal", given.signal);
  }
  return window;
}
