/** What the pages of legacy widgets share. Those widgets mix freely with the others. */
import { Elm } from "node-efl/legacy";
import { elements } from "node-efl/react";
import { tight, useReport } from "../../layout";

export const Legacy = elements(Elm);

export const FRUIT = ["Apple", "Banana", "Cherry", "Date", "Elderberry", "Fig", "Grape"];
export const BUTTON = { ...tight, hintSizeMin: { w: 90, h: 30 } };

const filled = new WeakSet<object>();

/** An item is no element, so a ref adds it. This ref runs once, however often React attaches it. */
export function once<Widget extends object>(fill: (widget: Widget) => void) {
  return (widget: Widget | null): void => {
    if (!widget || filled.has(widget)) return;
    filled.add(widget);
    fill(widget);
  };
}

/** A listener that shows the selected item in the status bar. */
export function useItemReport(): (item: Elm.ObjectItem) => void {
  const report = useReport();
  return (item) => report(`Selected ${item.text}`);
}
