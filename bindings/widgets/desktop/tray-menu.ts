/** Shows menu items to the desktop's panel. */
import { Variant } from "@jellybrick/dbus-next";
import type { Desktop } from "#generated/widgets";
import type { Bus } from "../../efl/session/bus";
import { fixed, later, type Interface, type Member } from "../../efl/session/service";

type Item = Desktop.MenuItem;
type Fields = Record<string, Variant>;
type Layout = [id: number, fields: Fields, children: Variant<Layout>[]];

export const MENU = { path: "/Menu", interface: "com.canonical.dbusmenu" };

const ROOT = 0;
const LAYOUT = "(ia{sv}av)";

const flat = ([id, fields, children]: Layout): [number, Fields][] => [
  [id, fields],
  ...children.flatMap(({ value }) => flat(value)),
];

function fieldsOf(item: Item): Fields {
  const text = (value: string): Variant => new Variant("s", value);
  if (item.separator) return { type: text("separator") };
  return {
    // One underscore would mark an access key.
    label: text((item.text ?? "").replaceAll("_", "__")),
    enabled: new Variant("b", !item.disabled),
    ...(item.icon && { "icon-name": text(item.icon) }),
    ...(item.checkable && {
      "toggle-type": text("checkmark"),
      "toggle-state": new Variant("i", Number(item.checked)),
    }),
    ...(item.items.length > 0 && { "children-display": text("submenu") }),
  };
}

export class TrayMenu implements Interface {
  readonly properties = {
    Version: fixed("u", 3),
    Status: fixed("s", "normal"),
    TextDirection: fixed("s", "ltr"),
  };
  readonly methods: Record<string, Member> = {
    GetLayout: [
      `u${LAYOUT}`,
      (id: number, depth: number) => [this.#revision, this.#layoutOf(id, this.#find(id), depth)],
    ],
    GetGroupProperties: [
      "a(ia{sv})",
      (ids: number[]) => [
        flat(this.#layoutOf(ROOT, undefined, -1)).filter(([id]) => !ids.length || ids.includes(id)),
      ],
    ],
    Event: later((id: number, name: string) => this.#onEvent(id, name)),
    EventGroup: later(
      (events: [number, string][]) => events.forEach(([id, name]) => this.#onEvent(id, name)),
      fixed("ai", []),
    ),
    AboutToShow: fixed("b", false),
    AboutToShowGroup: fixed("aiai", [], []),
  };
  /** A changed item gets another id, since some panels read an item's fields only once. */
  readonly #ids = new Map<Item, { id: number; look: string }>();
  #lastId = ROOT;
  #revision = 1;

  constructor(private readonly holder: Desktop.RemoteMenu) {}

  announceChange(bus: Bus): void {
    for (const item of this.#ids.keys()) if (item.deleted) this.#ids.delete(item);
    bus.signal(MENU, "LayoutUpdated", "ui", ++this.#revision, ROOT);
  }

  #onEvent(id: number, name: string): void {
    if (name === "clicked") this.#find(id)?.activate();
  }

  #find(wanted: number): Item | undefined {
    return [...this.#ids].find(([item, { id }]) => id === wanted && !item.deleted)?.[0];
  }

  #idOf(item: Item): number {
    const look = JSON.stringify(fieldsOf(item));
    if (this.#ids.get(item)?.look !== look) this.#ids.set(item, { id: ++this.#lastId, look });
    return this.#ids.get(item)!.id;
  }

  #layoutOf(id: number, item: Item | undefined, depth: number): Layout {
    const holder = id === ROOT && !this.holder.deleted ? this.holder : item;
    const children = (depth === 0 ? [] : (holder?.items ?? [])).map(
      (child) => new Variant(LAYOUT, this.#layoutOf(this.#idOf(child), child, depth - 1)),
    );
    return [
      id,
      item ? fieldsOf(item) : { "children-display": new Variant("s", "submenu") },
      children,
    ];
  }
}
