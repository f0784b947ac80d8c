/**
 * Widgets lose track of their items' icons: a list deletes the item when its icon leaves, and the
 * others cannot give one back. Each icon is therefore kept in a box, which stays.
 */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { receiver, retain, stateOf, type Base, type Override } from "../../../lib/runtime/extend";
import { isLive, jsClassNamed } from "../../efl/support/classes";
import { wrapping } from "../../efl/support/members";

type Content = Efl.Canvas.Object | null;

const keyOf = (place: number): string => `box of icon ${place}`;

const newBox = (widget: Efl.Ui.Widget) => new (jsClassNamed<typeof Elm.Box>("Elm.Box"))(widget);

function boxOf(item: object, place: number): Elm.Box | undefined {
  return receiver(item, "content").retained?.get(keyOf(place)) as Elm.Box | undefined;
}

function boxed(widget: Efl.Ui.Widget, icon: unknown): Elm.Box | undefined {
  if (!isLive<Efl.Canvas.Object>(icon, "Efl.Canvas.Object")) return undefined;
  const box = newBox(widget);
  box.packEnd(icon);
  return box;
}

/** For methods that take `count` icons, from the argument at `first`. */
export function boxingIcons(first: number, count: number, ...names: string[]): Override {
  return wrapping(
    names,
    (add, name) =>
      function (...args: unknown[]) {
        const widget = receiver(this, name).wrapper as Efl.Ui.Widget;
        const boxes = args.slice(first, first + count).map((icon) => boxed(widget, icon));
        try {
          const item = add.apply(
            this,
            args.map((given, i) => boxes[i - first] ?? given),
          );
          boxes.forEach((box, i) => box && retain(stateOf(item)!, keyOf(i), box));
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

/** What items.h declares. */
type Item = Elm.ObjectItem & { $list_part_fill(part: string, box: Elm.Box): void };

/** For an item class with icons in these parts. The first is its `content`. */
export function boxedIcons(parts: string[]): Override {
  const [main] = parts;
  return (Generated: Base<Item>) =>
    class extends Generated {
      override getPartContent(part: string): Content {
        if (!parts.includes(part)) return super.getPartContent(part);
        return (boxOf(this, parts.indexOf(part))?.children?.[0] as Content | undefined) ?? null;
      }

      override setPartContent(part: string, content: Content): void {
        const place = parts.indexOf(part);
        if (place < 0) return super.setPartContent(part, content);
        const before = this.getPartContent(part);
        if (before === content) return;
        if (content !== null && !boxOf(this, place)) {
          const box = newBox(this.widget);
          if (main === "start") this.$list_part_fill(part, box);
          else super.setPartContent(part, box);
          retain(stateOf(this)!, keyOf(place), box);
        }
        if (content !== null) boxOf(this, place)!.packEnd(content);
        before?.delete();
      }

      override partContentUnset(part: string): Content {
        if (!parts.includes(part)) return super.partContentUnset(part);
        const content = this.getPartContent(part);
        if (content) boxOf(this, parts.indexOf(part))!.unpack(content);
        return content;
      }

      $content_get(): Content {
        return this.getPartContent(main);
      }

      $content_set(content: Content): void {
        this.setPartContent(main, content);
      }

      $content_unset(): Content {
        return this.partContentUnset(main);
      }
    };
}
