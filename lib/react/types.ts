/** The types of elements, all derived from the declarations of their classes. */
import type { ReactElement, ReactNode, Ref } from "react";
import type { Cell, ClassValue, events, Listener, parts, Rgba } from "../runtime/extend";

/**
 * A class that `new` accepts. Its instances are not compared in full, which would be slow.
 * @inline
 */
export type Constructible = new (...args: never) => { readonly deleted: boolean };

type Pascal<Name extends string> = Name extends `${infer Head},${infer Rest}`
  ? `${Pascal<Head>}${Pascal<Rest>}`
  : Name extends `${infer Head}_${infer Rest}`
    ? `${Pascal<Head>}${Pascal<Rest>}`
    : Name extends `${infer Head}-${infer Rest}`
      ? `${Pascal<Head>}${Pascal<Rest>}`
      : Capitalize<Name>;

type EventProps<T, Events = T[typeof events & keyof T]> = {
  [Name in keyof Events as `on${Pascal<Name & string>}`]?: Listener<Events[Name], T> | undefined;
};

type OrElement<Value> = Value extends { readonly deleted: boolean } ? Value | ReactElement : Value;

type PropertyProps<Properties> = {
  [Key in keyof Properties as Key extends "key" ? "fileKey" : Exclude<Key, "children">]: OrElement<
    Properties[Key]
  >;
};

interface TreeProps<T> {
  /** Elements go where the class puts children, and text becomes its `text`. A `VirtualList` takes a function that renders a row. */
  children?: ReactNode | (T extends { stickToEnd: boolean } ? (index: number) => ReactNode : never);
  /** Gets the object. */
  ref?: Ref<T> | undefined;
}

/** @inline */
interface PlacementProps {
  /** Its place in the table that it is a child of. */
  cell?: Cell | undefined;
  /** Its parent owns it, but neither packs it nor takes it as content. */
  floating?: boolean | undefined;
}

/** The props of a class's element: `Props<typeof Efl.Ui.Button>`. */
export type Props<Class> = Class extends new (...args: infer Arguments) => infer T
  ? PropertyProps<NonNullable<Arguments[1]>> &
      EventProps<T> &
      TreeProps<T> &
      Omit<PlacementProps, keyof NonNullable<Arguments[1]>>
  : never;

// Assignability ignores `readonly`, but comparing two generic functions does not.
type IsWritable<T, Key extends keyof T> =
  (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, Key>>
    ? 1
    : 2
    ? false
    : true;

type PartKey<T, Key extends keyof T> = Key extends "name" | "parent" | symbol
  ? never
  : T[Key] extends (...args: never) => unknown
    ? never
    : IsWritable<T, Key> extends true
      ? Key
      : never;

/** A mapped type sees only what a getter gives. */
type OrCss<Value> = Value extends Rgba ? Value | string : Value;

type PartProps<T> = PropertyProps<{
  [Key in keyof T as PartKey<T, Key>]?: OrCss<T[Key]> | undefined;
}> &
  TreeProps<T>;

/** Stands for `object.part(name)`, or with `as` for `object.part(name, Class)`. */
export interface PartElement<Parts> {
  <Name extends keyof Parts>(props: { name: Name } & NoInfer<PartProps<Parts[Name]>>): ReactNode;
  <T>(props: { name: string; as: ClassValue<T> } & NoInfer<PartProps<T>>): ReactNode;
}

/** The component that stands for a class in JSX. */
export interface Element<Class> {
  (props: Props<Class>): ReactNode;
  /** A named part of the element that it is a child of. */
  readonly Part: PartElement<
    Class extends ClassValue<{ readonly [parts]: infer Parts }> ? Parts : unknown
  >;
}

/** An element for each class of a namespace that `new` accepts. */
export type Elements<Namespace> = {
  readonly [
    Name in keyof Namespace as Namespace[Name] extends Constructible ? Name : never
  ]: Element<Namespace[Name]>;
};
