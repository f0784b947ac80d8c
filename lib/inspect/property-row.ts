/** One property: its name, its value or an editor for it, and why an edit failed. */
import { Efl } from "#generated/efl";
import { Column, Label, Row, type RowLayout } from "../widgets";
import { editorFor, fixed, line, link, type Editor, type EditorHost } from "./editors";
import { MIXED } from "./particulars";
import { peek } from "./peek";
import { isSecret, type Property } from "./properties";

export interface Navigation {
  /** Whether the tree has it. */
  has(object: unknown): boolean;
  select(object: Efl.Object): void;
  /** The inspector has changed the program. */
  edited(): void;
}

export const MARGIN = 12;
const NAME_WIDTH = 170;
const LEAST_HEIGHT = 28;

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export class PropertyRow {
  readonly widget: Column;
  readonly #line: RowLayout;
  readonly #host: EditorHost;
  #problem: Label | undefined;
  #editor: (Editor & { kind: unknown }) | undefined;
  /** What the program's own getter gave when the user last asked. */
  #asked: { value: unknown } | undefined;

  constructor(
    parent: Efl.Ui.Widget,
    private readonly object: Efl.Object,
    private readonly property: Property,
    private readonly navigation: Navigation,
  ) {
    const { key, choices } = property;
    this.widget = new Column(parent, { padding: { x: MARGIN, y: 2 }, gap: 2 });
    const name = new Row(this.widget, { width: NAME_WIDTH, height: LEAST_HEIGHT });
    name.pack(new Label(name, { text: key }));
    this.#line = new Row(this.widget, { gap: 8, align: "center", children: [name] });
    this.widget.pack(this.#line);
    this.#host = {
      parent: this.#line,
      name: key,
      choices,
      assign: (values) => this.#assign(values),
      reverted: () => this.#settle(null),
      select: (other) => navigation.select(other),
    };
    if (property.isProgramsOwn) this.#offerToRead();
    this.update();
  }

  update(): void {
    const { object, property } = this;
    if (object.deleted || (property.isProgramsOwn && !this.#asked)) return;
    const isMasked = isSecret(object, property);
    const value = isMasked
      ? "********"
      : (this.#asked ?? { value: peek(object, property.key) }).value;
    const kind = isMasked ? fixed : this.#kindFor(value);
    if (kind !== this.#editor?.kind) {
      this.#editor?.widget.delete();
      this.#editor = { ...kind(this.#host, value), kind };
      this.#line.pack(this.#editor.widget);
    }
    this.#editor.show(value);
  }

  #kindFor(value: unknown): typeof fixed {
    const { className, key, isWritable, choices } = this.property;
    if (this.navigation.has(value)) return link;
    if (!isWritable) return fixed;
    return MIXED.has(`${className}.${key}`) ? line : editorFor(value, choices);
  }

  #offerToRead(): void {
    const button = new Efl.Ui.Button(this.#line, { text: "Read" });
    button.i18nName = `Read ${this.property.key}`;
    button.on("clicked", () => this.#settle(this.#ask()));
    this.#line.pack(button);
  }

  /** Gives what went wrong, if anything. */
  #ask(): string | null {
    try {
      this.#asked = { value: Reflect.get(this.object, this.property.key) };
      return null;
    } catch (error) {
      return messageOf(error);
    }
  }

  #assign(values: unknown[]): boolean {
    let problem: string | null = null;
    for (const value of values) {
      try {
        Reflect.set(this.object, this.property.key, value);
        this.#settle(this.property.isProgramsOwn ? this.#ask() : null);
        return true;
      } catch (error) {
        problem ??= messageOf(error);
      }
    }
    this.#settle(problem);
    return false;
  }

  #settle(problem: string | null): void {
    // A listener of the program's may have closed the inspector.
    if (this.widget.deleted) return;
    this.#problem?.delete();
    this.#problem = undefined;
    if (problem !== null) {
      this.#problem = new Label(this.widget, { text: problem, textColor: "danger" });
      this.widget.pack(this.#problem);
    }
    this.navigation.edited();
  }
}
