import { Efl, type Eina } from "#generated/efl";
import { checkBoolean, checkInteger, checkText } from "../../../lib/arguments";
import {
  LAST_PRIORITY,
  premultiplied,
  stateOf,
  subscribeInternally,
  type Composition,
} from "../../../lib/runtime/extend";
import { DESCRIBE, type Description } from "../../efl/accessibility/accessible";
import { look } from "../../efl/appearance/look";
import { native } from "../../efl/appearance/native";
import { mix } from "../../efl/appearance/palette";
import { textObjectOf } from "../../efl/text/textbox";
import { Composite } from "../support/composite";
import { onKeys } from "../support/input";
import { caller, read, type Optional } from "../support/properties";
import { drawSurface } from "../support/surfaces";
import { applied, editBetween, History, type Edit } from "./history";
import { offsetOf, positionOf } from "./offsets";

const holderOf = (object: object): object | null => Reflect.get(object, "renderParent");

/** The events of a {@link TextField} and a {@link TextArea}. Each has the text. */
export interface TextInputEvents {
  /** The user has changed the text, or `undo()` or `redo()` has. */
  changed: string;
  /** The user has pressed Enter; in a text area, Ctrl+Enter unless it has `submitOnEnter`. */
  submitted: string;
}

/** @inline */
interface Own {
  text: string;
  placeholder: string;
  invalid: boolean;
  editable: boolean;
}

/** What the constructors of a {@link TextField} and a {@link TextArea} can both set. */
export interface TextInputProperties extends Efl.Ui.Widget.Properties<string>, Optional<Own> {}

export const INPUT_DEFAULTS: Own = { text: "", placeholder: "", invalid: false, editable: true };

export const inputComposition = (defaults: object): Composition<TextInput> => ({
  initial: { ...defaults },
  controlled: { text: ["changed"] },
  urgent: ["submitted"],
  setters: { text: (input, text: string) => input.follow(text) },
});

/** What a {@link TextField} and a {@link TextArea} have in common. Offsets count UTF-16 units. */
export abstract class TextInput<Events = unknown> extends Composite<TextInputEvents & Events> {
  static override events = ["changed", "submitted"];
  static override interfaces = [Efl.Text];

  /** @internal */
  readonly box: Efl.Ui.Textbox;
  /** @internal */
  readonly hint: Efl.Canvas.Textblock;
  readonly #surface: Efl.Canvas.Image;
  readonly #own = { ...INPUT_DEFAULTS };
  #history = new History();
  /** EFL reports the replacing of a selection as two changes, so they are recorded together. */
  #hasUnrecordedTyping = false;
  /** A listener may still rewrite what the user has just typed. */
  #isJustTyped = false;

  protected constructor(
    parent: Efl.Ui.Widget,
    properties: Efl.Ui.Widget.Properties<string>,
    multiline: boolean,
  ) {
    super(parent, properties);
    this.focusAllow = false;
    this.#surface = this.addPiece(new Efl.Canvas.Image(this));
    this.hint = this.addPiece(new Efl.Canvas.Textblock(this, { passEvents: true, ellipsis: 1 }));
    const cnpDndMode = Efl.Ui.TextboxCnpContent.Text;
    const box = new Efl.Ui.Textbox(this, { multiline, scrollable: true, cnpDndMode });
    this.box = this.addPiece(box);

    const typed = textObjectOf(box);
    // The focus ring belongs around the whole field, not around the textbox or its scroller.
    for (let inner = holderOf(typed); inner && inner !== this; inner = holderOf(inner)) {
      if (inner instanceof Efl.Ui.Widget) native.markParentsFocus(stateOf(inner)!.handle);
    }
    onKeys(typed, (combination, key) => this.onKey(combination, key));
    subscribeInternally(typed, "key,down", () => this.#recordTyping(), LAST_PRIORITY);
    subscribeInternally(box, "changed,user", () => {
      this.#hasUnrecordedTyping = true;
      queueMicrotask(() => this.#recordTyping());
    });
    // An input method shows what it composes without "changed,user", and the placeholder must go.
    subscribeInternally(box, "preedit,changed", () => (this.hint.visible = typed.isEmpty));
    subscribeInternally(box, "focus,changed", (hasFocus: boolean) => {
      if (this.deleted) return;
      this.groupChange();
      (this as TextInput).emit("focus,changed", hasFocus);
    });
    subscribeInternally(this.#surface, "pointer,up", () => this.grabFocus());
  }

  /** The plain text. Assigning another one forgets what could be undone, and sends no event. */
  get text(): string {
    this.#recordTyping();
    return read(this, "text", this.#own.text);
  }

  set text(value: string) {
    const text = this.normalized(checkText(caller(this, "text"), "value", value));
    if (text === this.text) return;
    this.#history = new History();
    this.#isJustTyped = false;
    this.box.text = text;
    this.box.mainCursor.position = this.box.multiline ? 0 : positionOf(text, text.length);
    this.#show(text);
  }

  /** The faint text that shows while it is empty. */
  get placeholder(): string {
    return read(this, "placeholder", this.#own.placeholder);
  }

  set placeholder(value: string) {
    this.#own.placeholder = checkText(caller(this, "placeholder"), "value", value);
    this.hint.text = value;
  }

  /** Whether it is marked as holding a wrong value. */
  get invalid(): boolean {
    return read(this, "invalid", this.#own.invalid);
  }

  set invalid(value: boolean) {
    this.#own.invalid = checkBoolean(caller(this, "invalid"), "value", value);
    this.groupChange();
  }

  /** Whether the user can change the text. The default is `true`. */
  get editable(): boolean {
    return read(this, "editable", this.#own.editable);
  }

  set editable(value: boolean) {
    this.#own.editable = checkBoolean(caller(this, "editable"), "value", value);
    this.box.editable = value;
    this.groupChange();
  }

  /** Whether it has the keyboard focus. `"focus,changed"` tells of a change. */
  get focused(): boolean {
    return read(this, "focused", this.box).focus;
  }

  /** The offsets of the selection's ends. Without a selection, both are the cursor's. */
  get selection(): { start: number; end: number } {
    const { text, box } = this;
    const { start, end } = box.haveSelection
      ? box.selectionCursors
      : { start: box.mainCursor, end: box.mainCursor };
    const [from, to] = [start.position, end.position].sort((one, other) => one - other);
    return { start: offsetOf(text, from), end: offsetOf(text, to) };
  }

  /** The text between the selection's ends. */
  get selectedText(): string {
    const { start, end } = this.selection;
    return this.text.slice(start, end);
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return read(this, "canUndo", this.#history.canUndo);
  }

  /** Whether there is an undone edit to make again. */
  get canRedo(): boolean {
    return read(this, "canRedo", this.#history.canRedo);
  }

  /**
   * Selects from one offset to another, and scrolls there. With one offset it moves the cursor, and
   * with none it selects all.
   */
  select(start?: number, end = start): void {
    const [who, { text, box }] = [caller(this, "select"), this];
    const [from, to] = Object.entries({ start: start ?? 0, end: end ?? text.length })
      .map(([name, offset]) => checkInteger(who, name, offset, [0, Infinity]))
      .map((offset) => positionOf(text, Math.min(offset, text.length)));
    box.allUnselect();
    box.mainCursor.position = to;
    if (from === to) return;
    using first = box.cursorCreate();
    using last = box.cursorCreate();
    [first.position, last.position] = [Math.min(from, to), Math.max(from, to)];
    box.selectionCursors = { start: first, end: last };
  }

  /** Takes back the last edit, as Ctrl+Z does. */
  undo(): void {
    caller(this, "undo");
    this.#recordTyping();
    this.#replay(this.#history.undo());
  }

  /** Makes the last undone edit again, as Ctrl+Shift+Z and Ctrl+Y do. */
  redo(): void {
    caller(this, "redo");
    this.#recordTyping();
    this.#replay(this.#history.redo());
  }

  /** Moves the selection to the clipboard. */
  cut(): void {
    read(this, "cut", this.box).selectionCut();
  }

  /** Copies the selection to the clipboard. */
  copy(): void {
    read(this, "copy", this.box).selectionCopy();
  }

  /** Puts the clipboard's text in place of the selection, once that text has arrived. */
  paste(): void {
    read(this, "paste", this.box).selectionPaste();
  }

  /** @internal Shows what a program's state says, keeping the cursor and what can be undone. */
  follow(given: string): void {
    const [text, wanted] = [
      this.text,
      this.normalized(checkText(caller(this, "text"), "value", given)),
    ];
    if (text === wanted) return;
    const { end } = this.selection;
    const edit = editBetween(text, wanted);
    if (this.#isJustTyped && this.#history.canUndo) this.#history.amend(text, wanted);
    else if (this.focused || this.#history.canUndo) this.#history.add(edit);
    this.#applyEdit(edit);
    const keepsTail = wanted.endsWith(text.slice(end));
    this.select(keepsTail ? wanted.length - (text.length - end) : end);
  }

  /** @internal */
  normalized(text: string): string {
    return text;
  }

  /** @internal Gives whether it has used the key. */
  onKey(combination: string, _key: Efl.Input.Key): boolean {
    if (!this.#own.editable) return false;
    if (combination === "Ctrl+Z") this.undo();
    else if (combination === "Ctrl+Shift+Z" || combination === "Ctrl+Y") this.redo();
    else return false;
    return true;
  }

  /** @internal */
  [DESCRIBE](): Description {
    const { text: content, selection, editable, placeholder, invalid } = this;
    const { multiline, password } = this.box;
    return {
      role: "textbox",
      focusable: true,
      placeholder,
      invalid,
      text: { content, selection, editable, multiline, password },
      attributes: placeholder ? { "placeholder-text": placeholder } : {},
    };
  }

  /** @internal */
  submit(): void {
    (this as TextInput).emit("submitted", this.text);
  }

  /** @internal */
  restyle(): void {
    const { text, muted } = look().palette;
    this.useFont(this.hint);
    this.hint.textColor = premultiplied(muted);
    this.box.textColor = premultiplied(this.disabled ? muted : text);
    this.groupChange();
  }

  /** @internal */
  lineHeight(): number {
    return Math.max(this.hint.sizeNative.h, this.scaled(look().fontSize * 1.2));
  }

  /** @internal */
  drawField(area: Eina.Rect): void {
    const { view, window, border, accent, danger, text } = look().palette;
    const { invalid, editable } = this.#own;
    const resting = mix(border, text, 0.12);
    const color = invalid ? danger : this.focused ? accent : resting;
    drawSurface(this.#surface, area, {
      fill: this.disabled || !editable ? window : view,
      radius: this.scaled(6),
      border: { color, width: this.scaled(this.focused ? 2 : 1) },
    });
  }

  #show(text: string): void {
    this.#own.text = text;
    this.hint.visible = text === "";
  }

  #applyEdit(edit: Edit): void {
    const { box } = this;
    const { text } = this.#own;
    box.allUnselect();
    using from = box.cursorCreate();
    using to = box.cursorCreate();
    from.position = positionOf(text, edit.start);
    to.position = positionOf(text, edit.start + edit.removed.length);
    if (edit.removed) from.rangeDelete(to);
    if (edit.inserted) from.textInsert(edit.inserted);
    this.#show(applied(text, edit));
  }

  #replay(edit: Edit | undefined): void {
    if (!edit) return;
    this.#isJustTyped = false;
    this.#applyEdit(edit);
    this.select(edit.start + edit.inserted.length);
    (this as TextInput).emit("changed", this.#own.text);
  }

  #recordTyping(): void {
    if (!this.#hasUnrecordedTyping || this.deleted) return;
    this.#hasUnrecordedTyping = false;
    const [before, typed] = [this.#own.text, this.box.text];
    const text = this.normalized(typed);
    const { position } = this.box.mainCursor;
    this.#show(typed);
    if (text !== typed) this.#applyEdit(editBetween(typed, text));
    if (text === before) return;
    this.#history.add(editBetween(before, text, offsetOf(text, position)));
    this.#isJustTyped = true;
    setImmediate(() => (this.#isJustTyped = false));
    (this as TextInput).emit("changed", text);
  }
}
