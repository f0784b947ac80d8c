/** An item's data is kept on its wrapper, which EFL holds until the item ends. */
import { receiver, stateOf, type State } from "../../../lib/runtime/extend";

export interface Holder {
  data: unknown;
}

export const holderOf = (item: State) => item.attachment as Holder | undefined;

export function setHolder<T extends Holder>(item: State, holder: T): T {
  item.attachment = holder;
  return holder;
}

/** The data can still be read while a listener is told of the item's end. */
export function readData(item: object): unknown {
  const state = stateOf(item);
  if (state?.deleted && state.slot !== 0) return holderOf(state)?.data;
  return holderOf(receiver(item, "data"))?.data;
}

export function writeData(item: object, data: unknown): void {
  const self = receiver(item, "data");
  (holderOf(self) ?? setHolder<Holder>(self, { data })).data = data;
}
