import { Efl } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { look } from "../../efl/appearance/look";
import { scaleOf } from "../../efl/appearance/native";
import { Column } from "../layout/row-column";
import { aborted } from "../../../lib/runtime/extend";

/** What every dialog takes. */
export interface DialogOptions {
  /** The heading, as plain text. */
  title?: string;
  /** Closes the dialog, and rejects its promise with an `AbortError`. */
  signal?: AbortSignal;
}

const SPACE = 10;
const BUTTON_WIDTH = 84;
const ENTER = new Set(["Return", "KP_Enter"]);

/** Hints for a widget that takes a whole line, and no more height than it needs. */
export const line = { hintWeight: { x: 1, y: 0 } };
/** Hints for a widget that takes no more room than it needs. */
export const tight = { hintWeight: { x: 0, y: 0 } };

/** Gives a widget a background that differs from the dialog's. The result is packed in its place. */
export function framed(widget: Efl.Ui.Widget, padding: number): Efl.Ui.Widget {
  if (!look().isDesigned) {
    widget.part("background").color = { r: 0, g: 0, b: 0, a: 64 };
    return widget;
  }
  widget.grow = 1;
  const { hintWeight, parent } = widget;
  const field = { background: "view", border: true, radius: 6, padding };
  return new Column(parent as Efl.Ui.Widget, { ...field, hintWeight, children: [widget] });
}

/** The open dialogs of a window. Only the last shows: EFL loses the focus between two popups. */
const stacks = new WeakMap<Efl.Ui.Win, { popup: Efl.Ui.Popup; show(): void }[]>();

/** A popup over a window: a title, what its maker adds, and a row of buttons. */
export class Dialog<Answer> {
  readonly popup: Efl.Ui.Popup;
  readonly body: Efl.Ui.Box;
  /** What Enter does, unless a button has the focus. */
  accept = (): void => {};
  #answer: Answer | null = null;
  #buttons: Efl.Ui.Button[] = [];
  #focused?: Efl.Ui.Widget;

  private constructor(readonly window: Efl.Ui.Win) {
    const stack = stacks.get(window) ?? [];
    stacks.set(window, stack);
    const covered = stack.at(-1)?.popup;
    if (covered && !covered.deleted) covered.visible = false;
    stack.push(this);

    this.popup = new Efl.Ui.Popup(window);
    const space = this.#scaled(SPACE);
    this.body = new Efl.Ui.Box(this.popup, {
      contentPadding: { padHoriz: space, padVert: space },
      hintMargin: { l: space, r: space, t: space, b: space },
    });
    // Elementary's popup is translucent, and text behind it would mix with the dialog's.
    const frame = new Efl.Ui.Table(this.popup);
    const ground = look().isDesigned ? [] : [new Efl.Ui.Bg(frame)];
    for (const layer of [...ground, this.body]) frame.packTable(layer, 0, 0, 1, 1);
    this.popup.content = frame;
    this.popup.on("key,down", (key) => this.#onKey(key));
  }

  /**
   * Shows the dialog that `build` fills, and focuses the widget that it returns. The answer is null
   * after Escape, or when the window is deleted.
   */
  static async run<Answer>(
    window: Efl.Ui.Win,
    { title, signal }: DialogOptions,
    build: (dialog: Dialog<Answer>) => Efl.Ui.Widget,
  ): Promise<Answer | null> {
    if (signal?.aborted) return aborted(signal);
    const dialog = new Dialog<Answer>(window);
    const close = () => dialog.close(null);
    const closed = new Promise((resolve) => dialog.popup.on("invalidate", resolve));
    try {
      signal?.addEventListener("abort", close);
      if (title !== undefined) dialog.#addTitle(title);
      dialog.#focused = build(dialog);
      if (look().isDesigned) dialog.#buttons.at(-1)!.primary = true;
      dialog.show();
      await closed;
    } finally {
      signal?.removeEventListener("abort", close);
      close();
    }
    if (signal?.aborted && dialog.#answer === null) return aborted(signal);
    return dialog.#answer;
  }

  get closed(): boolean {
    return this.popup.deleted;
  }

  show(): void {
    if (this.closed || this.window.deleted) return;
    this.popup.visible = true;
    if (this.#focused?.deleted === false) Efl.Ui.Focus.Util.focus(this.#focused);
  }

  close(answer: Answer | null): void {
    const stack = stacks.get(this.window)!;
    const position = stack.indexOf(this);
    if (position < 0) return;
    stack.splice(position, 1);
    this.#answer = answer;
    // Hiding hands the focus back now; inside a listener, deleting would do that later.
    if (!this.closed) this.popup.visible = false;
    this.popup.delete();
    if (position === stack.length) stack.at(-1)?.show();
  }

  /** Asks for this size, or for as much of it as the window has. */
  resize(width: number, height: number): void {
    const fit = () => {
      const { w, h } = this.window.size;
      const within = (wanted: number, room: number) =>
        Math.max(0, Math.min(this.#scaled(wanted), room));
      this.body.hintSizeMin = { w: within(width, w - 6 * SPACE), h: within(height, h - 6 * SPACE) };
      // A popup grows with its content, but never shrinks by itself.
      this.popup.size = { w: 0, h: 0 };
    };
    fit();
    this.window.on("size,changed", fit);
    this.popup.on("invalidate", () => this.window.off("size,changed", fit));
  }

  addRow(): Efl.Ui.Box {
    const row = new Efl.Ui.Box(this.body, {
      ...line,
      orientation: Efl.Ui.LayoutOrientation.Horizontal,
      contentPadding: { padHoriz: this.#scaled(SPACE / 2) },
      contentAlign: { alignHoriz: 1, alignVert: 0.5 },
    });
    this.body.pack(row);
    return row;
  }

  addButton(row: Efl.Ui.Box, text: string, action: () => void): Efl.Ui.Button {
    const button = new Efl.Ui.Button(row, {
      ...tight,
      text,
      hintSizeMin: { w: this.#scaled(BUTTON_WIDTH), h: 0 },
    });
    button.on("clicked", action);
    row.pack(button);
    this.#buttons.push(button);
    return button;
  }

  addField(text: string, row = this.body): Efl.Ui.Textbox {
    const field = new Efl.Ui.Textbox(row, { ...line, scrollable: true, multiline: false, text });
    row.pack(framed(field, 4));
    return field;
  }

  #scaled(length: number): number {
    return Math.round(length * scaleOf(this.window));
  }

  #addTitle(text: string): void {
    const label = new Desktop.Label(this.body, { text, overflow: Desktop.LabelOverflow.Ellipsis });
    label.markup = `<b>${label.markup}</b>`;
    this.body.pack(label);
    this.popup.i18nName = text;
  }

  #onKey(key: Efl.Input.Key): void {
    const name = key.keySym ?? "";
    if (name === "Escape") {
      key.processed = true;
      this.close(null);
    } else if (ENTER.has(name) && !this.#buttons.some((button) => button.focus)) {
      key.processed = true;
      this.accept();
    }
  }
}
