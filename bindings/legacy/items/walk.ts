/** An item and all that follow it. */
export function itemsFrom<Item extends { next: Item | null }>(first: Item | null): Item[] {
  const items: Item[] = [];
  for (let item = first; item; item = item.next) items.push(item);
  return items;
}
