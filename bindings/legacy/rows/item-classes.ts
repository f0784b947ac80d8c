/** An item class holds the functions that draw any number of items from their data. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  describe,
  invalidArgument,
  requireObject,
  string,
  suggestion,
  wrongType,
} from "../../../lib/runtime/extend";
import { define, isDrawnBy } from "./rows";

/** What a genlist's and a gengrid's item class take. `part` is a name from the item's style. */
export interface ItemClassOptions<T, Widget> {
  /** A style of the theme, such as `"default"`, `"double_label"` or `"group_index"`. */
  itemStyle?: string;
  /** Gives the plain text of a part such as `"elm.text"`, which is shown on one line. */
  textGet?(data: T, part: string): string | null | undefined;
  /** Gives a part's markup, for the parts to which `textGet` gives nothing. */
  markupGet?(data: T, part: string): string | null | undefined;
  /** Makes the object for a part such as `"elm.swallow.icon"`. It is deleted when out of view. */
  contentGet?(data: T, part: string, widget: Widget): Efl.Canvas.Object | null | undefined;
  /** Like `contentGet`, but may update and give `old`, which another item has left in the part. */
  reusableContentGet?(
    data: T,
    part: string,
    widget: Widget,
    old: Efl.Canvas.Object | null,
  ): Efl.Canvas.Object | null | undefined;
  /** Says whether one of the style's states is on. */
  stateGet?(data: T, part: string): boolean;
  /** Runs when an item has ended. */
  del?(data: T): void;
}

export interface GenlistItemClassOptions<T> extends ItemClassOptions<T, Elm.Genlist> {
  /** The style of an item that is in a decorate mode. */
  decorateItemStyle?: string;
  /** The style around each item while the whole list is in its `decorateMode`. */
  decorateAllItemStyle?: string;
  /** Says whether the item is shown while the list's `filter` is `key`. */
  filterGet?(data: T, key: unknown): boolean;
}

export interface SlideshowItemClassOptions<T> {
  /** Makes the slide shortly before it is shown. It is deleted when it leaves the cache. */
  get(data: T, widget: Elm.Slideshow): Efl.Canvas.Object | null | undefined;
  /** Runs when an item has ended. */
  del?(data: T): void;
}

const SHARED = "itemStyle textGet markupGet contentGet reusableContentGet stateGet del";

/** Gives a copy, so that later changes to the program's object have no effect. */
function checked<Options extends object>(name: string, options: Options, keys: string): Options {
  const subject = { name };
  requireObject(options, subject, "constructor: options");
  const known = keys.split(" ");
  for (const key of Object.keys(options).filter((one) => !known.includes(one))) {
    const hint = suggestion(key, known);
    throw invalidArgument(`new ${name}: there is no option ${describe(key)}${hint}`);
  }
  const entries = known.map((key): [string, unknown] => {
    const value: unknown = Reflect.get(options, key);
    const where = `constructor: ${key}`;
    if (value === undefined && key !== "get") return [key, value];
    if (key.endsWith("Style")) return [key, string.check(value, subject, where)];
    if (typeof value === "function") return [key, value.bind(options)];
    throw wrongType("a function", value, subject, where);
  });
  return Object.fromEntries(entries) as Options;
}

/** Draws the rows of an `Elm.Genlist` whose data is a `T`. */
export class GenlistItemClass<T = unknown> {
  declare private readonly drawsGenlist: T;

  constructor(options: GenlistItemClassOptions<T>) {
    const keys = `${SHARED} decorateItemStyle decorateAllItemStyle filterGet`;
    define(this, "Elm.GenlistItemClass", checked("Elm.GenlistItemClass", options, keys));
  }

  /** Whether this class draws the item, whose `data` is then a `T`. */
  has(item: Elm.ObjectItem | null): item is Elm.GenlistItem & { data: T } {
    return isDrawnBy(item, this);
  }
}

/** Draws the cells of an `Elm.Gengrid` whose data is a `T`. */
export class GengridItemClass<T = unknown> {
  declare private readonly drawsGengrid: T;

  constructor(options: ItemClassOptions<T, Elm.Gengrid>) {
    define(this, "Elm.GengridItemClass", checked("Elm.GengridItemClass", options, SHARED));
  }

  /** Whether this class draws the item, whose `data` is then a `T`. */
  has(item: Elm.ObjectItem | null): item is Elm.GengridItem & { data: T } {
    return isDrawnBy(item, this);
  }
}

/** Makes the slides of an `Elm.Slideshow` whose data is a `T`. */
export class SlideshowItemClass<T = unknown> {
  declare private readonly drawsSlideshow: T;

  constructor(options: SlideshowItemClassOptions<T>) {
    const { get, del } = checked("Elm.SlideshowItemClass", options, "get del");
    const contentGet = (data: T, _part: string, widget: Elm.Slideshow) => get(data, widget);
    define(this, "Elm.SlideshowItemClass", { contentGet, del });
  }

  /** Whether this class makes the item's slide. Its `data` is then a `T`. */
  has(item: Elm.ObjectItem | null): item is Elm.SlideshowItem & { data: T } {
    return isDrawnBy(item, this);
  }
}
