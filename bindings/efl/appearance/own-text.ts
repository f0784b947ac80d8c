/** The colour and font that a label or a button has in place of the look's. */
import type { Efl } from "#generated/efl";
import { checkBoolean, checkInteger, wrongArgument } from "../../../lib/arguments";
import { receiver, type State } from "../../../lib/runtime/extend";
import { checkPaint, followLook } from "./look";
import type { Paint } from "./palette";

export type TextWeight = "normal" | "bold";

export interface OwnText {
  textColor: Paint | null;
  fontSize: number | null;
  fontWeight: TextWeight;
  primary: boolean;
}

const PLAIN: OwnText = { textColor: null, fontSize: null, fontWeight: "normal", primary: false };
const owns = new WeakMap<State, OwnText>();

export const ownText = (widget: object, member = "text"): OwnText =>
  owns.get(receiver(widget, member)) ?? PLAIN;

const TEXT_CHECKS = {
  textColor: (caller: string, value: unknown) =>
    value === null ? null : checkPaint(caller, "value", value),
  fontSize: (caller: string, value: unknown) =>
    value === null ? null : checkInteger(caller, "value", value, [1, 500]),
  fontWeight(caller: string, value: unknown): TextWeight {
    if (value === "normal" || value === "bold") return value;
    throw wrongArgument(caller, "value", '"normal" or "bold"', value);
  },
  primary: (caller: string, value: unknown) => checkBoolean(caller, "value", value),
};

/** `show` runs now, and after each change of the look. */
export function setOwnText<Widget extends Efl.Ui.Widget>(
  widget: Widget,
  key: keyof OwnText,
  given: unknown,
  show: (widget: Widget, own: OwnText) => void,
): void {
  const self = receiver(widget, key);
  const before = ownText(widget);
  const value = TEXT_CHECKS[key](`${self.type.name}.${key}`, given);
  if (value === before[key]) return;
  owns.set(self, { ...before, [key]: value });
  const restyle = (): void => show(self.wrapper as Widget, owns.get(self)!);
  followLook(widget, restyle);
  restyle();
}
