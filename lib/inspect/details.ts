/** The inspector's right side: the chosen object, its least size and its properties. */
import { Efl } from "#generated/efl";
import { Column, Label, Row, TextField, VirtualList } from "../widgets";
import { titleOf } from "./peek";
import { propertiesOf, type Property } from "./properties";
import { MARGIN, PropertyRow, type Navigation } from "./property-row";
import { SizeCard } from "./size-card";
import { areaOf, type Node } from "./snapshot";

function setText(label: Label, text: string): void {
  if (label.text !== text) label.text = text;
}

export class Details {
  readonly widget: Column;
  readonly #title: Label;
  readonly #place: Label;
  readonly #size: SizeCard;
  readonly #filter: TextField;
  readonly #list: VirtualList;
  readonly #rows = new Set<PropertyRow>();
  #object: Efl.Object | undefined;
  /** A string is the heading of a class. */
  #entries: (Property | string)[] = [];

  constructor(
    parent: Efl.Ui.Widget,
    private readonly navigation: Navigation,
  ) {
    const column = (this.widget = new Column(parent));
    this.#title = new Label(column, { fontWeight: "bold", grow: 1 });
    this.#place = new Label(column, { textColor: "muted" });
    this.#size = new SizeCard(column, (object) => navigation.select(object));
    this.#filter = new TextField(column, { placeholder: "Filter properties" });
    this.#filter.on("changed", () => this.#fill());
    this.#list = new VirtualList(column, { i18nName: "Properties", grow: 1 });
    const heading = new Row(column, { gap: 12, children: [this.#title, this.#place] });
    const children = [heading, this.#size.widget, this.#filter];
    column.children = [new Column(column, { padding: MARGIN, gap: 10, children }), this.#list];
  }

  /** `absence` is the title while nothing is chosen. */
  show(node: Node | undefined, absence: string): void {
    const object = node?.object;
    if (object !== this.#object) {
      this.#object = object;
      this.#fill();
    }
    setText(this.#title, object ? titleOf(object) : absence);
    const area = object instanceof Efl.Canvas.Object && areaOf(object);
    setText(this.#place, area ? `${area.w} × ${area.h} at ${area.x}, ${area.y}` : "");
    this.#size.show(node);
    for (const row of this.#rows) {
      if (row.widget.deleted) this.#rows.delete(row);
      else row.update();
    }
  }

  #fill(): void {
    const object = this.#object;
    const wanted = this.#filter.text.trim().toLowerCase();
    const properties = (object?.deleted === false ? propertiesOf(object) : []).filter(
      ({ className, key }) =>
        key.toLowerCase().includes(wanted) || className.toLowerCase() === wanted,
    );
    this.#entries = properties.flatMap((property, at) =>
      property.className === properties[at - 1]?.className
        ? [property]
        : [property.className, property],
    );
    this.#list.row = (index, list) => this.#rowFor(object!, this.#entries[index], list);
    this.#list.count = this.#entries.length;
    this.#list.scrollToIndex(0);
  }

  #rowFor(object: Efl.Object, entry: Property | string, list: Efl.Ui.Widget): Efl.Ui.Widget {
    if (typeof entry !== "string") {
      const row = new PropertyRow(list, object, entry, this.navigation);
      this.#rows.add(row);
      return row.widget;
    }
    const children = [
      new Label(list, { text: entry, fontWeight: "bold" }),
      new Row(list, { height: 1, background: "border" }),
    ];
    return new Column(list, { padding: { x: MARGIN, top: 10, bottom: 4 }, gap: 4, children });
  }
}
