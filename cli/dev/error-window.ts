/** The window that shows the last error beside the program's own windows. */
import { pieces } from "../../bindings/efl/support/pieces";
import { app, Efl } from "../../lib";
import { stateOf } from "../../lib/runtime/extend";
import { Column, Label, RichText } from "../../lib/widgets";
import type { Failure } from "./failure";

const LONGEST_TEXT = 600;

const shortened = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;

export class ErrorWindow {
  readonly window = new Efl.Ui.Win(app, {
    text: "Error",
    size: { w: 680, h: 280 },
    // The user is typing in an editor.
    propFocusSkip: true,
  });
  private readonly place = new Label(this.window, { fontSize: 16, fontWeight: "bold" });
  private readonly message = new RichText(this.window, { textColor: "danger" });
  private readonly excerpt = new RichText(this.window);
  private readonly card = new Column(this.window, {
    padding: 12,
    background: "card",
    border: true,
    radius: 8,
    children: [this.excerpt],
  });

  constructor() {
    const { window, place, message, card } = this;
    // The inspector then leaves it out.
    pieces.add(stateOf(window)!);
    const hint = new Label(window, { text: "The next save tries again.", textColor: "muted" });
    const children = [place, message, card, hint];
    window.content = new Column(window, { padding: 16, gap: 10, children });
  }

  show({ place, message, excerpt }: Failure): void {
    this.place.text = place ?? "The program has failed";
    this.message.text = shortened(message);
    this.card.visible = excerpt.length > 0;
    this.excerpt.spans = excerpt.map(({ text, isAtFault }, index) => ({
      text: `${index > 0 ? "\n" : ""}${shortened(text)}`,
      monospace: true,
      color: isAtFault ? "text" : "muted",
    }));
  }
}
