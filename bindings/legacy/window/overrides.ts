/**
 * A legacy window stacks its "resize objects". EFL refuses any more of them, and so every inwin, once
 * one of Efl.Ui.Win's own members for the content, the background or the indicator has been used.
 */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  invalidArgument,
  receiver,
  retain,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
  type Properties,
} from "../../../lib/runtime/extend";
import { attaching, type Route } from "../../efl/packing/containment";
import { hideDetached } from "../../efl/packing/content";
import { isA } from "../../efl/support/classes";
import { badArgument, badState, errorOf, guarded } from "../../efl/support/guarded";

// Elm_Win_Type
const [UNKNOWN, INLINED_IMAGE, SOCKET_IMAGE, FAKE] = [-1, 14, 15, 16];

function layersOf(window: object): WeakSet<object> {
  const self = receiver(window, "resizeObjectAdd");
  if (!self.retained?.has(layersOf)) retain(self, layersOf, new WeakSet());
  return self.retained!.get(layersOf) as WeakSet<object>;
}

function typeProblem(parent: unknown, type: unknown): string | false {
  if (type === SOCKET_IMAGE) return "EFL crashes when it draws a window into a socket's buffers";
  if (type === FAKE || type === UNKNOWN) return "no window can be made with this type";
  const lacksWindow = type === INLINED_IMAGE && !isA(parent, "Efl.Ui.Win");
  return lacksWindow && "an inlined window needs another window as its parent";
}

function windowOverride(Generated: Base<Elm.Win>): Layer {
  return class extends Generated {
    static beforeCreate(parent: unknown, { type }: Properties): void {
      const problem = typeProblem(parent, type);
      if (problem) throw invalidArgument(`new Elm.Win: ${problem}`);
    }

    override get text(): string {
      return this.title;
    }

    override set text(text: string) {
      this.title = text;
    }

    override get content(): Efl.Gfx.Entity | null {
      const { retained } = receiver(this, "content");
      const content = retained?.get("content") as Efl.Gfx.Entity | undefined;
      return content && !content.deleted ? content : null;
    }

    override set content(content: Efl.Gfx.Entity | null) {
      this.setContent(content);
    }

    override setContent(content: Efl.Gfx.Entity | null): boolean {
      const before = this.content as Efl.Canvas.Object | null;
      if (content === before) return true;
      if (content !== null) this.resizeObjectAdd(content as Efl.Canvas.Object);
      if (before && !before.deleted) this.resizeObjectDel(before);
      retain(receiver(this, "content"), "content", content);
      return true;
    }

    override contentUnset(): Efl.Gfx.Entity | null {
      const before = this.content;
      this.setContent(null);
      return before;
    }

    override resizeObjectAdd(child: Efl.Canvas.Object): void {
      super.resizeObjectAdd(child);
      layersOf(this).add(child);
    }

    override resizeObjectDel(child: Efl.Canvas.Object): void {
      super.resizeObjectDel(child);
      layersOf(this).delete(child);
      // C leaves it outside the tree of widgets, where it would find no theme and no focus.
      this.widgetSubObjectAdd(child);
      if (child === this.content) retain(receiver(this, "content"), "content", null);
      hideDetached(child);
    }

    // The setter is refused, so it always has the default.
    override get indicatorMode(): Efl.Ui.WinIndicatorMode {
      receiver(this, "indicatorMode");
      return 0;
    }

    override set indicatorMode(_: Efl.Ui.WinIndicatorMode) {
      const advice = "a legacy window has indicatorVisibility and indicatorOpacity";
      throw errorOf(badState(advice), receiver(this, "indicatorMode"), "indicatorMode");
    }
  };
}

function inwinOverride(Generated: Base<Elm.Inwin>): Layer {
  return class extends Generated {
    // Its theme shows nothing until it is activated.
    static created(inwin: Elm.Inwin, { visible }: Properties): void {
      if (visible !== false) inwin.activate();
    }
  };
}

const stacked: Route<Elm.Win, Efl.Canvas.Object> = {
  holds: (window, child) => layersOf(window).has(child),
  release(window, child) {
    const wasContent = window.content === child;
    window.resizeObjectDel(child);
    return wasContent ? () => window.setContent(child) : undefined;
  },
};

const windowGuards = guarded<Elm.Win>({
  "part getPartContent setPartContent partContentUnset": () =>
    badState("a legacy window has no parts. Use content, or resizeObjectAdd with an Elm.Bg"),
  resizeObjectDel: (window, child: unknown) =>
    isA<object>(child, "Efl.Canvas.Object") &&
    !layersOf(window).has(child) &&
    badArgument("resizeObjectAdd has not added this object"),
  "focusGrab focused": ({ type }) =>
    (type as number) === INLINED_IMAGE &&
    badState("EFL never returns from focusing an inlined window"),
});

export const overrides: Overrides = {
  "Elm.Win": windowOverride,
  "Elm.Inwin": [inwinOverride, treeRole({ attachable: false })],
};

export const guards: Overrides = {
  "Elm.Win": [attaching(stacked, "resizeObjectAdd"), windowGuards],
};
