/**
 * What the .eo files say, and nothing more. Names are spelled as in the .eo files. The optional
 * fields are for what C headers declare and .eo files cannot.
 */

export interface Documented {
  /** Raw Eolian doc text; paragraphs are separated by a blank line. Empty when there is none. */
  doc: string;
  /** The `@since` written on this very declaration. */
  since: string | null;
  beta: boolean;
}

export interface Declaration extends Documented {
  /** The full name, such as `Efl.Ui.Spin_Button`. */
  name: string;
  cName: string;
  /** The file's base name. */
  file: string;
  /** The base name of the file's folder, such as `elementary-1`. */
  folder: string;
  /** False for what was read only because the library being bound depends on it. */
  own: boolean;
}

export interface TypeRef {
  /** A builtin's keyword (`int`, `list`, `void`, `__undefined_type`), or a declaration's full name. */
  name: string;
  /** The item type of a container, slice or future; key and value for a hash. */
  args: TypeRef[];
  const: boolean;
  /** `ptr(T)`. */
  pointer: boolean;
  /** `@move` on an item type. */
  move: boolean;
}

/** An evaluated expression. Enum members and characters are numbers; 64-bit integers are decimal text. */
export type Literal =
  | { kind: "null" }
  | { kind: "bool"; value: boolean }
  | { kind: "number"; value: number }
  | { kind: "bigint"; value: string }
  | { kind: "string"; value: string };

/** A parameter, property key or value, result or struct field. A result is named `return`. */
export interface Value {
  name: string;
  doc: string;
  type: TypeRef;
  /** Keys, values, fields and results are `in`. */
  direction: "in" | "out" | "inout";
  move: boolean;
  byRef: boolean;
  optional: boolean;
  default: Literal | null;
  /** JavaScript does not see it: a callback's data, the function that frees that, or just NULL. */
  role?: "data" | "free" | "unused";
}

/** One C function: a method, a getter or a setter. */
export interface EntryPoint {
  cName: string;
  /** What the `get` or `set` block adds to the property's doc. */
  doc: string;
  scope: "public" | "protected" | "private";
  /** A method's parameters, or a property's keys. */
  params: Value[];
  /** A property's values. A getter with one value and no `return` returns that value in C. */
  values: Value[];
  /** The declared `return`. */
  result: Value | null;
  /** The struct field that it reads. The glue defines such a function itself. */
  field?: { struct: string; name: string };
}

export interface Member extends Documented {
  name: string;
  static: boolean;
  method: EntryPoint | null;
  get: EntryPoint | null;
  set: EntryPoint | null;
  /** Only `new` or an override calls it, so it gets no declaration. */
  isHidden?: boolean;
}

export interface Event extends Documented {
  /** Such as `delete,request`. */
  name: string;
  /** The symbol of the `Efl_Event_Description`, such as `_EFL_UI_WIN_EVENT_DELETE_REQUEST`. */
  symbol: string;
  scope: "public" | "protected" | "private";
  payload: TypeRef | null;
  /** A smart callback, known by its name alone. It hides an inherited event of that name. */
  isSignal?: boolean;
}

export interface Part extends Documented {
  name: string;
  class: string;
}

export interface Class extends Declaration {
  kind: "regular" | "abstract" | "mixin" | "interface";
  /** The C function that returns the class; empty if C does not offer the class itself. */
  getter: string;
  parent: string | null;
  /** Composites included. */
  extensions: string[];
  requires: string[];
  /** The extensions that the class forwards to an inner object. */
  composites: string[];
  members: Member[];
  events: Event[];
  parts: Part[];
  /** Full member names, such as `Efl.Ui.Win.win_name`. */
  constructors: { member: string; optional: boolean }[];
  /** The `cName` of each entry point, own or inherited, to which this very class gives a body. */
  implemented: string[];
  /** It does not derive from Eo's base class. */
  isRoot?: boolean;
  /** The names of the Eo classes whose objects it stands for, beside its own. */
  instances?: string[];
  /** The static method that makes its objects. */
  adder?: string;
  /** Set if its objects are plain C pointers. */
  handle?: Handle;
}

/** How the pointers of one type that is no Eo class live and end. Names are those of C functions. */
export interface Handle {
  /** What `delete()` calls on one that the program owns. */
  free?: string;
  /** What takes a reference to one that C only lends, or else makes a copy of it. */
  ref?: string;
  copy?: string;
  /** The object that gave it out frees it at its own end, so it is no garbage before then. */
  endsWithOwner?: boolean;
}

export interface Struct extends Declaration {
  /** Defined by a C header, so that its layout can differ from `fields`. */
  extern: boolean;
  opaque: boolean;
  freeFunction: string | null;
  fields: Value[];
}

export interface Enum extends Declaration {
  members: { name: string; doc: string; value: number }[];
}

export interface Alias extends Declaration {
  extern: boolean;
  type: TypeRef;
}

export interface FunctionPointer extends Declaration {
  params: Value[];
  result: Value | null;
  /** Its data pointer is among `params`, and among those of the function that takes it. */
  isBare?: boolean;
}

export interface Constant extends Declaration {
  type: TypeRef;
  value: Literal | null;
}

/** `cName` is the upper-case name that C code uses. */
export interface ErrorDeclaration extends Declaration {
  message: string;
  /**
   * The C function that returns the error's number. Null for an `@extern` error, whose `cName` is
   * an `Eina_Error` variable that is set when its library starts.
   */
  getter: string | null;
}

/** Every list is sorted by name; members, events, parameters and fields keep their written order. */
export interface Model {
  classes: Class[];
  structs: Struct[];
  enums: Enum[];
  aliases: Alias[];
  functionPointers: FunctionPointer[];
  constants: Constant[];
  errors: ErrorDeclaration[];
}
