/** The inspector's window, which keeps its two sides and its outline up to date. */
import { performance } from "node:perf_hooks";
import timers from "node:timers";
import { app, Efl } from "#generated/efl";
import { scaleOf } from "../../bindings/efl/appearance/native";
import { pieces } from "../../bindings/efl/support/pieces";
import { onKeys } from "../../bindings/widgets/support/input";
import { stateOf, subscribeInternally } from "../runtime/extend";
import { Column, Label, Row } from "../widgets";
import { Details } from "./details";
import { Outline } from "./marks";
import { titleOf } from "./peek";
import { Picker } from "./picker";
import { nodeFor } from "./reports";
import { Snapshot } from "./snapshot";
import { TreeView } from "./tree-view";

// Taken now, so that the inspector goes on under a test's fake timers.
const { setTimeout, clearTimeout } = timers;
const now = performance.now.bind(performance);

const SIZE = { w: 1020, h: 640 };
/** EFL has no event for most changes, so the inspector looks again after this many milliseconds. */
const INTERVAL = 250;
/** In a large program it waits this many times as long as a look took, up to the longest interval. */
const IDLE_SHARE = 15;
const LONGEST_INTERVAL = 2000;

class Inspector {
  readonly window = new Efl.Ui.Win(app, { text: "Inspector" });
  readonly #pick: Efl.Ui.Button;
  readonly #status: Label;
  readonly #tree: TreeView;
  readonly #details: Details;
  readonly #outline = new Outline();
  #snapshot!: Snapshot;
  #chosen: Efl.Object | undefined;
  #absence = "Nothing is selected";
  #picker: Picker | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor() {
    const { window } = this;
    pieces.add(stateOf(window)!);
    const scale = scaleOf(window);
    window.size = { w: Math.round(SIZE.w * scale), h: Math.round(SIZE.h * scale) };

    this.#pick = new Efl.Ui.Button(window, { text: "Pick" });
    this.#pick.on("clicked", () => this.#setPicking(!this.#picker));
    this.#status = new Label(window, { textColor: "muted", grow: 1 });
    this.#tree = new TreeView(window, {
      selected: (object) => this.#choose(object),
      expanded: () => this.#lookIn(0),
    });
    this.#details = new Details(window, {
      has: (object) => this.#snapshot.nodeOf(object) !== undefined,
      select: (object) => this.select(object),
      edited: () => this.#lookIn(0),
    });

    const orientation = Efl.Ui.LayoutOrientation.Vertical;
    const panes = new Efl.Ui.Panes(window, { orientation, splitRatio: 0.6, grow: 1 });
    // With least widths of their own, the divider stays where it is whatever the two sides show.
    const left = { width: 200, background: "view", children: [this.#tree.widget] };
    panes.part("first").content = new Column(window, left);
    this.#details.widget.width = 440;
    panes.part("second").content = this.#details.widget;
    const bar = new Row(window, { padding: 8, gap: 12, children: [this.#pick, this.#status] });
    const line = new Row(window, { height: 1, background: "border" });
    window.content = new Column(window, { children: [bar, line, panes] });
    this.#tree.widget.autoFocus = true;

    onKeys(window, (combination) => {
      if (combination !== "Escape" || !this.#picker) return false;
      this.#setPicking(false);
      return true;
    });
    subscribeInternally(window, "invalidate", () => this.#end());
    this.#setPicking(false);
    this.#look();
  }

  select(object: Efl.Object): void {
    this.#tree.reveal(new Snapshot().nodeOf(object));
    this.#choose(object);
  }

  #choose(object: Efl.Object | undefined): void {
    this.#chosen = object;
    // Not at once: the widget that the user has clicked may be among those that go.
    this.#lookIn(0);
  }

  #setPicking(isOn: boolean): void {
    this.#picker?.end();
    this.#picker = undefined;
    this.#pick.primary = isOn;
    const hint = isOn ? "Click a widget in the program. Escape cancels." : "";
    this.#status.text = hint;
    this.#outline.show(isOn ? undefined : this.#chosen);
    if (!isOn) return;
    this.#picker = new Picker({
      hovered: (object) => {
        if (!this.#picker) return;
        this.#outline.show(object);
        this.#status.text = object ? titleOf(object) : hint;
      },
      picked: (object) => {
        if (object) this.select(object);
        this.#setPicking(false);
      },
    });
    this.#picker.update((this.#snapshot = new Snapshot()));
  }

  #lookIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (!this.window.deleted) this.#timer = setTimeout(() => this.#look(), milliseconds).unref();
  }

  #look(): void {
    if (this.window.deleted) return;
    const start = now();
    const snapshot = (this.#snapshot = new Snapshot());
    const node = snapshot.nodeOf(this.#chosen);
    if (this.#chosen && !node) {
      this.#absence = "The selected object has been deleted";
      this.#chosen = undefined;
      this.#tree.reveal(undefined);
    }
    this.#tree.update(snapshot);
    this.#details.show(node, snapshot.roots.length > 0 ? this.#absence : "No window is open");
    if (this.#picker) this.#picker.update(snapshot);
    else this.#outline.show(node?.isHidden ? undefined : node?.object);
    this.#lookIn(Math.min(LONGEST_INTERVAL, Math.max(INTERVAL, IDLE_SHARE * (now() - start))));
  }

  #end(): void {
    if (opened === this) opened = undefined;
    clearTimeout(this.#timer);
    const picker = this.#picker;
    this.#picker = undefined;
    picker?.end();
    this.#outline.show(undefined);
  }
}

let opened: Inspector | undefined;

export function open(object: Efl.Object | undefined): Efl.Ui.Win {
  if (object !== undefined) nodeFor("openInspector", "object", object);
  if (opened) {
    Object.assign(opened.window, { visible: true, minimized: false }).activate();
  }
  opened ??= new Inspector();
  if (object) opened.select(object);
  return opened.window;
}
