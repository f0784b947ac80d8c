import { app, Efl } from "node-efl";
import { afterPendingWork } from "../support/loop";

export const REFUSED = expect.objectContaining({ code: "ERR_EFL_REFUSED" });

export const newWindow = () => new Efl.Ui.Win(app, { size: { w: 320, h: 320 } });

/** A widget that fills a window of its own. */
export function shown<T extends Efl.Ui.Widget>(
  Widget: new (parent: Efl.Ui.Win, properties?: object) => T,
  properties: object = {},
): T {
  const win = newWindow();
  return (win.content = new Widget(win, properties));
}

export async function isCollected(references: WeakRef<object>[]): Promise<boolean[]> {
  for (let round = 0; round < 3; round++) {
    await afterPendingWork();
    gc!();
  }
  return references.map((reference) => reference.deref() === undefined);
}
