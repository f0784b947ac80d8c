/** `tooltipText` of a widget or an item. C has no getter for it, so the wrapper remembers it. */
import type { Elm } from "#generated/legacy";
import { nullable, receiver, retain, string } from "../../../lib/runtime/extend";
import { toMarkup } from "../support/text";

type Owner = Pick<Elm.Object, "setTooltipMarkup" | "tooltipUnset">;

const TOOLTIP = "tooltip";

export function readTooltip(owner: Owner): string | null {
  return (receiver(owner, "tooltipText").retained?.get(TOOLTIP) as string | undefined) ?? null;
}

export function writeTooltip(owner: Owner, given: string | null): void {
  const self = receiver(owner, "tooltipText");
  const text = nullable(string).check(given, self, "tooltipText: value") as string | null;
  if (text === null) owner.tooltipUnset();
  else owner.setTooltipMarkup(toMarkup(text));
  retain(self, TOOLTIP, text);
}

export function forgetTooltip(owner: Owner): void {
  retain(receiver(owner, "tooltipUnset"), TOOLTIP, null);
}
