import type { Efl } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { checkText, wrongArgument } from "../../../lib/arguments";
import { Dialog, type DialogOptions } from "./dialog";
import { checkRequest } from "./request";

export interface AlertOptions extends DialogOptions {
  /** The text of the button that accepts. The default is "OK". */
  ok?: string;
}

export interface ConfirmOptions extends AlertOptions {
  /** The text of the button that declines. The default is "Cancel". */
  cancel?: string;
}

export interface PromptOptions extends ConfirmOptions {
  /** The text that the field starts with, selected. */
  value?: string;
}

const WIDTH = 340;

function windowFor(caller: string, parent: Efl.Ui.Widget, message: string, options: object) {
  checkText(caller, "message", message);
  return checkRequest(caller, parent, options);
}

function addMessage(dialog: Dialog<unknown>, text: string): void {
  dialog.resize(WIDTH, 0);
  dialog.body.pack(new Desktop.Label(dialog.body, { text, overflow: Desktop.LabelOverflow.Wrap }));
}

/** Resolves with the position of the button that was pressed. The last one has the focus. */
function choose(window: Efl.Ui.Win, message: string, buttons: string[], options: DialogOptions) {
  return Dialog.run<number>(window, options, (dialog) => {
    addMessage(dialog, message);
    const row = dialog.addRow();
    dialog.accept = () => dialog.close(buttons.length - 1);
    return buttons.map((text, i) => dialog.addButton(row, text, () => dialog.close(i))).at(-1)!;
  });
}

/** Shows a message over the window of `parent`, and resolves once it is dismissed. */
export async function alert(
  parent: Efl.Ui.Widget,
  message: string,
  options: AlertOptions = {},
): Promise<void> {
  const window = windowFor("alert", parent, message, options);
  await choose(window, message, [options.ok ?? "OK"], options);
}

/** Asks a question. Resolves with `true` for OK, and `false` if it is dismissed in any other way. */
export async function confirm(
  parent: Efl.Ui.Widget,
  message: string,
  options: ConfirmOptions = {},
): Promise<boolean> {
  const window = windowFor("confirm", parent, message, options);
  const { ok = "OK", cancel = "Cancel" } = options;
  return (await choose(window, message, [cancel, ok], options)) === 1;
}

/**
 * Asks a question with a button for each answer; Enter gives the last. Resolves with the answer, or
 * with `null` if the dialog is dismissed.
 */
export async function ask<const Answer extends string>(
  parent: Efl.Ui.Widget,
  message: string,
  answers: readonly Answer[],
  options: DialogOptions = {},
): Promise<Answer | null> {
  const window = windowFor("ask", parent, message, options);
  if (!Array.isArray(answers) || answers.length === 0) {
    throw wrongArgument("ask", "answers", "an array of at least one string", answers);
  }
  const offered: Answer[] = [...answers];
  const index = await choose(window, message, offered, options);
  return index === null ? null : offered[index];
}

/** Asks for a line of text. Resolves with it, or with `null` if the dialog is dismissed. */
export async function prompt(
  parent: Efl.Ui.Widget,
  message: string,
  options: PromptOptions = {},
): Promise<string | null> {
  const window = windowFor("prompt", parent, message, options);
  const { value = "", ok = "OK", cancel = "Cancel" } = options;
  return Dialog.run<string>(window, options, (dialog) => {
    addMessage(dialog, message);
    const field = dialog.addField(value);
    field.allSelect();
    dialog.accept = () => dialog.close(field.text ?? "");
    const row = dialog.addRow();
    dialog.addButton(row, cancel, () => dialog.close(null));
    dialog.addButton(row, ok, dialog.accept);
    return field;
  });
}
