export { GengridItemClass, GenlistItemClass, SlideshowItemClass } from "./item-classes";
export type {
  GenlistItemClassOptions,
  ItemClassOptions,
  SlideshowItemClassOptions,
} from "./item-classes";
