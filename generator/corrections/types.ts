/** What .eo files leave out or get wrong. Keys and member names are spelled as in the .eo files. */

interface Reasoned {
  reason: string;
  /**
   * The first EFL version that the entry is for, such as `1.27` or `1.26.3`. With an older EFL it
   * is neither applied nor reported.
   * @pattern ^\d+(\.\d+){0,2}$
   */
  since?: string;
  /**
   * The first EFL version that the entry is no longer for. A missing number counts as 0, so
   * `1.27` covers every 1.26.x.
   * @pattern ^\d+(\.\d+){0,2}$
   */
  until?: string;
}

/** Corrects one parameter, property key or value, result, struct field or payload. */
export interface ValueCorrection {
  /**
   * Whether a pointer can be NULL. Uncorrected, what C hands out can, and what JavaScript hands in
   * cannot unless it is `@optional`. `"in"` and `"out"` allow NULL in that direction alone.
   * A string that cannot be null reads as `""` when C gives NULL.
   */
  nullable?: boolean | "in" | "out";
  /** The real type in .eo syntax, such as `Efl.Ui.Widget` or `iterator<string @move>`. */
  type?: string;
  /** The real `@move`. For a property's value, `"in"` is the setter alone and `"out"` the getter. */
  move?: boolean | "in" | "out";
  byRef?: boolean;
  direction?: "in" | "out" | "inout";
  /** It can be left out, and is then NULL or zero. That holds for a struct's field too. */
  optional?: boolean;
  /** The value is a C array, and the named parameter holds its length and leaves the API. */
  length?: string;
  /** The value is a C array that ends with a zeroed item. */
  terminated?: boolean;
  /**
   * A `void_ptr` is a block of this many bytes; shorter input is padded with zeros. With 0, any
   * length goes in as it is, and C gets it through `length` or an override must check it.
   */
  bytes?: number;
  /** C keeps the pointer, which therefore lives until the next such call or the object's end. */
  kept?: boolean;
  /** A strbuf that the callee fills: it becomes a result. False says that it is only read. */
  filled?: boolean;
  /** A function that the call unregisters. */
  removes?: boolean;
  /**
   * For a callback that C never frees, and that would otherwise live as long as the receiver: it is
   * needed only during the `call`, as long as the `result` lives, or until `replaced` by the next
   * such call with the same enum arguments.
   */
  lifetime?: "call" | "result" | "replaced";
  /** Numbers outside these limits throw a `RangeError`. On a struct they hold for each number. */
  min?: number;
  max?: number;
  /** NaN and the infinities throw a `RangeError`. */
  finite?: boolean;
  /** On the `a` of a colour: C takes the other channels as they are, and not multiplied by it. */
  straightAlpha?: boolean;
}

/** Only declares a member. An override both declares and implements one, so prefer that. */
export interface Extra {
  /** TypeScript class-member declarations, such as `quit(code?: number): void`. */
  declarations: string[];
  doc: string;
  /** Makes it a key of the constructor's `properties`, with this TypeScript type. */
  property?: string;
  /** `delete` works on it. Its one declaration then reads `name?: Type`. */
  deletable?: boolean;
}

export interface ClassCorrection extends Reasoned {
  /** Leaves the class out. */
  omit?: boolean;
  /** `new` throws, and gives the reason. Not inherited. */
  constructible?: false;
  /** The parent must be one of these classes; `"null"` allows none. The nearest list is inherited. */
  parent?: string[];
  /** Properties to set before finalize. Inherited, and added to the .eo file's `constructors`. */
  beforeFinalize?: string[];
  /** Properties among `constructors` that work only after finalize. Inherited. */
  afterFinalize?: string[];
  /** Properties without which `new` throws. Inherited. */
  required?: string[];
  /** An instance that EFL hands to a listener is valid only until the listener returns. Inherited. */
  transient?: boolean;
  /**
   * Programs make thousands of it, so `new` saves each a callback by making an instance of a
   * subclass with the same name. C must not compare its `efl_class_get`. It is not inherited.
   */
  plentiful?: boolean;
  /** What starts the C library behind it, beyond its folder's `init`. Inherited. */
  init?: string[];
  /** Classes whose functions a mixin implements although its `requires` does not list them. */
  requires?: string[];
  /** Parts that the .eo file lacks or mistypes: name to class. */
  parts?: Record<string, string>;
  /** Full names of members that C implements although the .eo file does not say so. */
  implemented?: string[];
  /** Full names of members that do nothing on this class although the .eo file says they do. */
  unimplemented?: string[];
  /** By TypeScript name. An extra named like a generated member replaces it. */
  extras?: Record<string, Extra>;
}

export interface Shortcut {
  /** @pattern ^[a-z]\w*$ */
  name: string;
  doc: string;
}

export interface MemberCorrection extends Reasoned {
  /** The TypeScript name. */
  rename?: string;
  /** Makes the value of a static property a top-level export of the module too. */
  shortcut?: Shortcut;
  /** Leaves out the member, or one half of a property. */
  omit?: boolean | "get" | "set";
  /** What a program uses in place of an omitted member. */
  instead?: string;
  /** The method that `delete` calls. On a keyed property it gives `deleteName(key)`. */
  deleter?: string;
  /** The setter's `false`, or the getter's, is no failure. */
  falseIsFine?: boolean;
  /** In a constructor's `properties`, this one is set after the named ones. */
  after?: string[];
  /** Properties of the receiver that must not be null, false or 0, or else the call throws. */
  needs?: string[];
  /** C never calls an override of it, as for a plain C function (`@c_name`). */
  overridable?: false;
  /** By parameter, key or value name; `return` is the result, and `*` every parameter. */
  values?: Record<string, ValueCorrection>;
}

export interface EventCorrection extends Reasoned {
  /** A payload is not null unless `nullable` says so. `type: "void"` removes it. */
  payload?: ValueCorrection;
  /** An integer, bool or enum payload is the info pointer itself, not its address. */
  inPointer?: boolean;
  /** `emit` throws, and gives the reason. */
  emittable?: false;
}

export interface TypeCorrection extends Reasoned {
  /** An enum whose members combine with `|`. */
  flags?: boolean;
  /** An enum that also takes integers that it does not name. */
  open?: boolean;
  /** The type is really this one, in .eo syntax. */
  type?: string;
  /** By struct field or callback parameter; `return` is a callback's result. */
  values?: Record<string, ValueCorrection>;
}

/** What holds for the C library behind one folder of .eo files. */
export interface FolderCorrection extends Reasoned {
  /**
   * Before its first class is used: C functions, called in order,
   * that take no arguments or `(argc, argv)` and return 0 on failure.
   * `name=0` sets an int variable instead.
   */
  init?: string[];
  /** The default of `finite` for its parameters, property values and struct fields. */
  finite?: boolean;
}

/** A corrections file. Entries for one key in several files are merged. */
export interface CorrectionsFile {
  version: 1;
  /** By `Efl.Ui.Win`. */
  classes?: Record<string, ClassCorrection>;
  /** By declaring class: `Efl.Content.content`. */
  members?: Record<string, MemberCorrection>;
  /** By declaring class: `Efl.Ui.Win.delete,request`. */
  events?: Record<string, EventCorrection>;
  /** Structs, enums, aliases and function pointers. */
  types?: Record<string, TypeCorrection>;
  /** By the folder's base name: `elementary-1`. */
  folders?: Record<string, FolderCorrection>;
  /**
   * Errors that the library logs although nothing is wrong. They count as debug messages, unless
   * the function that a program called logs them. By `c_function: part of the text`, where `*`
   * stands for any text. As the function, `*` is every one, the called one too.
   */
  noise?: Record<string, Reasoned>;
  $schema?: string;
}

/** A file that passed validation. */
export interface LoadedCorrections {
  path: string;
  data: CorrectionsFile;
}
