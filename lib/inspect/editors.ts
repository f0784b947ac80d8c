/** The widget in which a value is shown or edited, by the value's type. */
import { Efl } from "#generated/efl";
import { ComboBox, Label, RichText, Row, TextArea, TextField } from "../widgets";
import { titleOf } from "./peek";
import { isColor, isPlain, isRecord, readingsOf, summaryOf, textOf } from "./values";

export interface Editor {
  widget: Efl.Ui.Widget;
  /** Leaves alone what the user is typing. */
  show(value: unknown): void;
}

export interface EditorHost {
  parent: Efl.Ui.Widget;
  /** What a screen reader calls it. */
  name: string;
  choices: ReadonlyMap<string, unknown> | undefined;
  /** Assigns the first of the values that the property takes. False if it takes none. */
  assign(values: unknown[]): boolean;
  /** The user has given up an edit. */
  reverted(): void;
  select(object: Efl.Object): void;
}

type MakeEditor = (host: EditorHost, value: unknown) => Editor;

const LONGEST_EDITED = 20_000;

function typedInto(field: TextField | TextArea, host: EditorHost): Editor {
  let [present, isEdited]: [unknown, boolean] = [null, false];
  const show = (value: unknown): void => {
    present = value;
    if (isEdited) return;
    const [text, placeholder] = [textOf(value), value === null ? "null" : ""];
    if (field.text !== text) field.text = text;
    if (field.placeholder !== placeholder) field.placeholder = placeholder;
  };
  const commit = (): void => {
    if (!isEdited) return;
    isEdited = field.invalid = !host.assign(readingsOf(field.text, present));
  };
  const events = field as TextField;
  events.on("changed", () => (isEdited = true));
  events.on("submitted", commit);
  events.on("focus,changed", () => field.deleted || field.focused || commit());
  events.on("key,down", ({ keyName }) => {
    if (keyName !== "Escape" || !isEdited) return;
    isEdited = field.invalid = false;
    host.reverted();
  });
  return { widget: field, show };
}

export const line: MakeEditor = (host) =>
  typedInto(new TextField(host.parent, { i18nName: host.name, grow: 1 }), host);

const lines: MakeEditor = (host) => {
  const properties = { i18nName: host.name, grow: 1, rows: 3, submitOnEnter: true };
  return typedInto(new TextArea(host.parent, properties), host);
};

const check: MakeEditor = (host) => {
  const box = new Efl.Ui.Check(host.parent, { i18nName: host.name });
  let present = false;
  box.on("selected,changed", () => box.selected === present || host.assign([box.selected]));
  return { widget: box, show: (value) => (box.selected = present = value as boolean) };
};

const choice: MakeEditor = (host) => {
  const [items, values] = [[...host.choices!.keys()], [...host.choices!.values()]];
  const box = new ComboBox(host.parent, { i18nName: host.name, items, grow: 1 });
  box.on("changed", () => host.assign([values[box.selectedIndex]]));
  return {
    widget: box,
    show(value) {
      if (values[box.selectedIndex] !== value) box.selectedIndex = values.indexOf(value);
    },
  };
};

const color: MakeEditor = (host) => {
  const swatch = new Row(host.parent, { width: 22, height: 22, radius: 4, border: true });
  const text = line(host, null);
  const children = [swatch, text.widget];
  return {
    widget: new Row(host.parent, { gap: 6, align: "center", grow: 1, children }),
    show(value) {
      text.show(value);
      if (textOf(swatch.background) !== textOf(value) && isColor(value)) swatch.background = value;
    },
  };
};

/** A size, a position or the like, with an editor for each of its fields. */
const fields: MakeEditor = (host, first) => {
  let present = first as Record<string, unknown>;
  const row = new Row(host.parent, { gap: 6, align: "center", grow: 1 });
  const editors = Object.entries(present).map(([key, value]) => {
    const editor = (typeof value === "boolean" ? check : line)(
      {
        ...host,
        parent: row,
        name: `${host.name}.${key}`,
        assign: ([one]) => host.assign([{ ...present, [key]: one }]),
      },
      value,
    );
    row.pack(new Label(row, { text: key, textColor: "muted" }));
    // Fields would otherwise insist on more room than four of them have.
    const cell = new Row(row, { width: 36, grow: 1, children: [editor.widget] });
    row.pack(cell);
    return { key, editor };
  });
  return {
    widget: row,
    show(value) {
      present = value as Record<string, unknown>;
      for (const { key, editor } of editors) editor.show(present[key]);
    },
  };
};

export const link: MakeEditor = (host) => {
  const text = new RichText(host.parent, { grow: 1 });
  let present: Efl.Object;
  text.on("link,clicked", () => host.select(present));
  return {
    widget: text,
    show(value) {
      const title = titleOf((present = value as Efl.Object));
      if (text.text !== title) text.spans = [{ text: title, link: "select" }];
    },
  };
};

export const fixed: MakeEditor = (host) => {
  const label = new Label(host.parent, { textColor: "muted", grow: 1 });
  return {
    widget: label,
    show(value) {
      const named = [...(host.choices ?? [])].find(([, one]) => one === value);
      const text = named?.[0] ?? summaryOf(value);
      if (label.text !== text) label.text = text;
    },
  };
};

/** For a property that can be assigned. */
export function editorFor(value: unknown, choices: EditorHost["choices"]): MakeEditor {
  if ([...(choices?.values() ?? [])].includes(value)) return choice;
  if (typeof value === "boolean") return check;
  if (isColor(value)) return color;
  if (!isPlain(value) || textOf(value).length > LONGEST_EDITED) return fixed;
  if (typeof value === "string" && /[\n\r\u2028\u2029]/.test(value)) return lines;
  if (!isRecord(value) || Object.keys(value).length > 4) return line;
  const isSmall = (one: unknown): boolean => typeof one === "number" || typeof one === "boolean";
  return Object.values(value).every(isSmall) ? fields : line;
}
