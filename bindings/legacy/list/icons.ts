/**
 * A list deletes an item whose icon leaves it, and deletes an icon that is unset. Each icon is
 * therefore kept in a box, which stays. A ctxpopup shows its items in a list.
 */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  receiver,
  retain,
  stateOf,
  type Base,
  type Layer,
  type Override,
} from "../../../lib/runtime/extend";
import { isA, isLive, jsClassNamed } from "../../efl/support/classes";
import { wrapMember } from "../../efl/support/members";

type Content = Efl.Canvas.Object | null;

const PARTS = ["start", "end"];
const keyOf = (part: string): string => `box of ${part}`;

const newBox = (widget: Efl.Ui.Widget) => new (jsClassNamed<typeof Elm.Box>("Elm.Box"))(widget);

function boxOf(item: object, part: string): Elm.Box | undefined {
  return receiver(item, "content").retained?.get(keyOf(part)) as Elm.Box | undefined;
}

function boxed(widget: Efl.Ui.Widget, icon: unknown): Elm.Box | undefined {
  if (!isLive<Efl.Canvas.Object>(icon, "Efl.Canvas.Object")) return undefined;
  const box = newBox(widget);
  box.packEnd(icon);
  return box;
}

/** For methods that take `count` icons, from the argument at `first`. */
export function boxingIcons(first: number, count: number, ...names: string[]): Override {
  return (Generated: Base<Efl.Ui.Widget>) => {
    class Boxing extends Generated {}
    for (const name of names) {
      wrapMember(
        Boxing.prototype,
        name,
        (add) =>
          function (...args: unknown[]) {
            const widget = receiver(this, name).wrapper as Efl.Ui.Widget;
            const boxes = args.slice(first, first + count).map((icon) => boxed(widget, icon));
            try {
              const item = add.apply(
                this,
                args.map((given, i) => boxes[i - first] ?? given),
              );
              boxes.forEach((box, i) => box && retain(stateOf(item)!, keyOf(PARTS[i]), box));
              return item;
            } catch (error) {
              for (const box of boxes) {
                box?.unpackAll();
                box?.delete();
              }
              throw error;
            }
          },
      );
    }
    return Boxing;
  };
}

/** What items.h declares. */
type ListItem = Elm.ListItem & { $box_set(part: string, box: Elm.Box): void };

function boxFor(item: Elm.ObjectItem, part: string): Elm.Box | undefined {
  const existing = boxOf(item, part);
  if (existing || !isA<ListItem>(item, "Elm.List_Item") || !PARTS.includes(part)) return existing;
  const box = newBox(item.widget);
  item.$box_set(part, box);
  retain(stateOf(item)!, keyOf(part), box);
  return box;
}

export function boxedIconsOverride(Generated: Base<Elm.ObjectItem>): Layer {
  class Boxed extends Generated {
    override getPartContent(part: string): Content {
      super.getPartContent(part);
      return (boxOf(this, part)?.children?.[0] as Content | undefined) ?? null;
    }

    override setPartContent(part: string, content: Content): void {
      const before = this.getPartContent(part);
      if (before === content) return;
      if (content !== null) boxFor(this, part)?.packEnd(content);
      before?.delete();
    }

    override partContentUnset(part: string): Content {
      const content = this.getPartContent(part);
      if (content) boxOf(this, part)!.unpack(content);
      return content;
    }
  }
  Object.assign(Boxed.prototype, {
    $content_get(this: Boxed) {
      return this.getPartContent("start");
    },
    $content_set(this: Boxed, content: Content) {
      this.setPartContent("start", content);
    },
    $content_unset(this: Boxed) {
      return this.partContentUnset("start");
    },
  });
  return Boxed;
}
