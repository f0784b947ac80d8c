/** What C headers do not say, and a binding must know. Keys are spelled as in C. */
import type { ValueCorrection } from "../../corrections/types";
import type { VersionRange } from "../../versions";
import type { Handle } from "../types";

/** For one parameter, result, payload or field. */
export interface ValueRule extends ValueCorrection {
  /**
   * The real type in .eo syntax, which may name C types: `list<Efreet_Desktop @move>`. `item` is
   * the item class of the function's class.
   */
  type?: string;
  /** Its name in TypeScript, in C's style. */
  name?: string;
  /** JavaScript does not see it, and C gets NULL. A field is left out. */
  unused?: boolean;
  /** What C gets when the argument is left out. */
  default?: number;
  /** For a callback: rules for its own parameters, which hold for this function only. */
  callback?: Record<string, ValueRule>;
}

export interface FunctionRule extends VersionRange {
  /** Why the function is left out. `false` takes it out of a pattern that omits it. */
  omit?: string | false;
  /** What a program uses when the function is not bound. */
  instead?: string;
  /** The member that does this job already, such as `Efl.Gfx.Entity.visible`. */
  same?: string;
  /** The class that gets it, where its prefix misleads. */
  class?: string;
  /** Its name after the class's prefix, in C's style: `grid_size_set`. */
  name?: string;
  /** Its first parameter is an argument, although it has the type of the class's objects. */
  static?: boolean;
  /** It stays a method, although its name ends with `_get` or `_set`. */
  method?: boolean;
  /**
   * Only overrides call it, as a method without a declaration: `content_set` is `$content_set`.
   * `same` may name the member that they make of it.
   */
  hidden?: boolean;
  /** A `false` from this getter or setter is no failure. */
  falseIsFine?: boolean;
  /** Properties of the receiver that must be set first, by .eo name. */
  needs?: string[];
  /** In a constructor's `properties`, it is set after these, by .eo name. */
  after?: string[];
  /** A paragraph for its doc comment. */
  note?: string;
  /** By parameter; `return` is the result, and `*` every parameter. */
  values?: Record<string, ValueRule>;
}

export interface ClassRule extends VersionRange {
  doc: string;
  /** What the names of its functions start with. The longest prefix that fits a function wins. */
  prefix?: string | string[];
  /** A `mixin` is shared by classes, and a `static` class only groups functions. */
  kind?: "mixin" | "static";
  /** The parent class; for a mixin, the class that it can be mixed into. */
  parent?: string;
  /** Its mixins, and the interfaces that its parent lacks. */
  extensions?: string[];
  /** What `efl_class_name_get` says of its objects, if that is not its own name. */
  instances?: string[];
  /** The C types that stand for it, beyond its own name: `Elm_Button` for `Elm.Button`. */
  cTypes?: string[];
  /** Set if its objects are plain C pointers, and no Eo objects. */
  handle?: Handle;
  /** The function that `new` calls. Its parameters after the parent become `properties`. */
  adder?: string;
  /** Without an adder, how a program gets an object of the class. */
  madeBy?: string;
  /** The classes that `new` takes as the parent, if not those that its parent class takes. */
  parents?: string[];
  /** The class of its items. */
  item?: string;
  /** Its smart callbacks, each with the type of its payload. A `?` at the end allows NULL. */
  signals?: Record<string, string>;
  /** The fields of a handle's struct that are read as properties. */
  fields?: Record<string, ValueRule>;
  /** As in a corrections file. */
  init?: string[];
}

export interface TypeRule extends VersionRange {
  /** What the type is, in .eo syntax; for an object, the class that a pointer to it stands for. */
  is?: string;
  /** Its name, where the C name starts with none of the library's namespaces. */
  name?: string;
  /** As in a corrections file. An enum that is written as shifted bits is `flags` by itself. */
  flags?: boolean;
  open?: boolean;
  /** It is bound although no function uses it. */
  exported?: boolean;
  /** The function that frees a struct, with all that it holds. */
  free?: string;
  /** By struct field or callback parameter. */
  values?: Record<string, ValueRule>;
}

/** What one topic of a library that is bound from headers declares. */
export interface HeaderRules {
  /** The headers to read, each with the pkg-config package that has it. */
  headers?: Record<string, string>;
  /** By .eo name: `Elm.Segment_Control`. */
  classes?: Record<string, ClassRule>;
  /** By name, or by a regular expression for the whole name. A plain name has the last word. */
  functions?: Record<string, FunctionRule>;
  types?: Record<string, TypeRule>;
}
