/** Every decision about a binding. The emitters only print it. */
import type { Handle } from "../model/types";
import type { CName } from "./c-names";
import type { ClassTyping } from "./typings";

export interface Doc {
  /** Eolian doc text; `Plan.links` resolves its references. */
  text: string;
  /** The text is TSDoc already. */
  isTsDoc?: boolean;
  since: string | null;
  beta: boolean;
}

export type MappingKind =
  | "bool"
  | "integer"
  | "float"
  | "bigint"
  | "enum"
  | "error"
  | "string"
  | "bytes"
  | "date"
  | "struct"
  | "object"
  | "class"
  | "array"
  | "iterator"
  | "map"
  | "any"
  | "future"
  | "callback"
  | "opaque"
  | "file"
  | "content"
  | "directInfo"
  | "eventName"
  | "valueType";

/** How one type crosses between JavaScript and C. */
export interface Mapping {
  kind: MappingKind;
  /** The .eo name of the class, struct, enum or function pointer. */
  declaration?: string;
  /** The limits of a number. */
  range?: [min: number, max: number];
  /** The item types of a container, or the type of a future's value. */
  items: Mapping[];
  /** The TypeScript type that goes in, and the one that comes out. */
  input: string;
  output: string;
  nullable: boolean;
  /** Its C++ codec in native/glue, and whether that codec's C type is a pointer. */
  native: string;
  isPointer: boolean;
  /** C passes the address of the value, which is otherwise as `kind` says. */
  isAddressed?: boolean;
  /** The receiver takes the value over, or C keeps the pointer. Without this, it is borrowed. */
  ownership?: "moved" | "kept";
  /** A NULL reads as an empty value, although other values of its kind do not. */
  nullIsEmpty?: boolean;
  /** Whether an Eina_Hash can have it as a key. */
  canBeKey?: boolean;
  /** Set on a 64-bit integer, whose limits `range` cannot hold. */
  isUnsigned?: boolean;
  /** The name of its JavaScript codec, one of `Plan.codecs`. */
  codec: string;
}

export type Direction =
  | "in"
  | "out"
  | "inout"
  /** An rw_slice, whose bytes are copied back. */
  | "inPlace"
  | "inoutPlace";

/** A parameter as JavaScript sees it. */
export interface Parameter {
  name: string;
  /** `name`, unless JavaScript reserves that. */
  variable: string;
  doc: string;
  mapping: Mapping;
  direction: Direction;
  optional: boolean;
  /** One of the several values of a setter, which are given as one object. */
  grouped: boolean;
  /** An object that C keeps without a reference, so that the receiver must hold it. */
  retained: boolean;
  /** A function that the call unregisters. */
  removes: boolean;
  /** When a callback that C never frees is let go of. Null leaves that to the receiver's end. */
  release: { when: "call" | "result" } | { when: "replaced"; keys: string[] } | null;
}

export interface Result {
  mapping: Mapping;
  doc: string;
  /** An `error` throws, `found` turns the other results into null, and `ignored` is dropped. */
  role: "value" | "error" | "found" | "ignored";
}

/** Whether C wants a colour's channels multiplied by its alpha. */
export type Alpha = "premultiplied" | "straight";

export interface Signature {
  params: Parameter[];
  /** Set if the grouped parameters are a colour. */
  color: Alpha | null;
  result: Result | null;
  /** The template arguments of its thunk: the result, and then each C parameter. */
  native: string;
}

/** One C function. */
export interface Call extends Signature {
  /** Its place in the addon's table; -1 if another library binds it. */
  id: number;
  symbol: string;
  static: boolean;
  protected: boolean;
  overridable: boolean;
  /** The C++ template of its thunk, which says what C gets as the receiver. */
  thunk: string;
  /** Properties of the receiver that must be set. */
  needs: string[];
}

export interface Method {
  name: string;
  /** How errors name it. */
  label: string;
  doc: Doc;
  call: Call;
}

export interface Accessor {
  name: string;
  doc: Doc;
  get: Call | null;
  set: Call | null;
  /** The method that the setter goes through, when C's setter has a result. */
  setVia: { method: string; falseThrows: boolean } | null;
  /** The method that `delete` calls. */
  deleter: string | null;
  /** C cannot give a function back, so reading gives what the setter retained under this key. */
  remembered?: string;
}

/** A key of a constructor's `properties`. */
export interface PropertyKey {
  name: string;
  doc: Doc;
  type: string;
  rank: number;
  method: string | null;
  params: string[] | null;
  /** The C function that sets it; null for an extra's. */
  symbol: string | null;
}

/** What one member of a .eo class becomes. */
export interface Member {
  /** In full: `Efl.Text.text`. */
  eoName: string;
  accessor: Accessor | null;
  methods: Method[];
  /** `deleteName(key)`, which hands its arguments to another method. */
  keyedDeleter: { name: string; target: Method } | null;
  /** It has no declaration of its own: an override declares it, or only `new` calls it. */
  replaced: boolean;
}

/** A hand-written member: one that an override declares, or an entry of `extras` in corrections. */
export interface Extra {
  name: string;
  doc: Doc;
  declarations: string[];
  /** Its type as a key of the constructor's `properties`, if it is one. */
  keyType: string | null;
  deletable: boolean;
}

export interface Event {
  id: number;
  name: string;
  symbol: string;
  doc: Doc;
  payload: Mapping | null;
  /** The TypeScript type of what a listener gets. */
  type: string;
  notEmittable: string | null;
  isSignal: boolean;
}

export interface Construction {
  refusal: string | null;
  /** .eo class names, and `"null"`. */
  parents: string[] | null;
  /** The TypeScript type of the parent. */
  parentType: string;
  beforeFinalize: string[];
  required: string[];
  /** The static method that makes the object: from the parent if it takes one, and these keys. */
  adder: { method: string; takesParent: boolean; keys: string[] } | null;
  needsParent: boolean;
}

export interface Declared {
  eoName: string;
  /** The TypeScript name, in full. */
  name: string;
  doc: Doc;
}

export interface Part {
  name: string;
  doc: Doc;
  class: Class;
}

/** What a class's declaration repeats of its ancestors', since it extends only its parent. */
export interface Repeated {
  /** The interfaces and mixins that the class has and its parent has not. */
  interfaces: Class[];
  members: Member[];
  extras: Extra[];
  keys: PropertyKey[];
}

export interface Class extends Declared {
  /** -1 if another library binds it. */
  id: number;
  /** How generated declarations refer to it. */
  reference: string;
  kind: "regular" | "abstract" | "mixin" | "interface";
  /** An interface or a mixin. */
  isInterface: boolean;
  getter: string;
  /** The names of other Eo classes whose objects it stands for. */
  instances: string[];
  parent: Class | null;
  extensions: Class[];
  /** The .eo names of the classes that a mixin can only be mixed into. */
  requires: string[];
  /** Every type that it is, each after its own ancestors, so itself last. */
  ancestors: Class[];
  init: string[];
  transient: boolean;
  plentiful: boolean;
  members: Member[];
  extras: Extra[];
  events: Event[];
  keys: PropertyKey[];
  parts: Part[];
  /** Its own and its ancestors'; none if the parent's declaration has them all. */
  declaredParts: Part[];
  construction: Construction;
  /** The symbols of the functions that it has but does not implement. */
  unimplemented: Set<string>;
  unimplementedKeys: string[];
  repeated: Repeated;
  /** The method that `delete` calls, by property; null where hand-written code does the work. */
  deleters: Map<string, string | null>;
}

/** One of the library's own classes, which its module declares. */
export interface OwnClass extends Class {
  typing: ClassTyping;
}

export interface Field {
  name: string;
  cName: string;
  doc: string;
  /** Null for a field that JavaScript does not see. */
  mapping: Mapping | null;
  /** It can be left out of what JavaScript hands in. */
  optional: boolean;
  /** The C++ type that gives the field its size. */
  layout: string;
  /** The mapping that `layout` comes from, which a hidden field can have too. */
  layoutMapping: Mapping | null;
  /** Whoever owns the struct owns this field too. */
  moved: boolean;
  /** The field that holds this array's length. */
  lengthField: string | null;
}

export interface Struct extends Declared {
  /** The name of its C++ codec. */
  native: string;
  /** The C type, when a header defines it. */
  externType: string | null;
  freeFunction: string | null;
  /** It has fields that it does not own: plain values only, or some that point to memory. */
  borrows: "values" | "memory" | null;
  /** Set if its fields are a colour. */
  color: Alpha | null;
  fields: Field[];
}

export interface Callback extends Declared, Signature {
  index: number;
  /** The name of its C++ type. */
  nativeName: string;
  /** The C++ template of that type, which says where C passes the data pointer. */
  template: string;
}

/** A type of plain C pointers, each of which the glue puts into an Eo object. */
export interface NativeHandle extends Handle {
  eoName: string;
  /** The name of its description in C++. */
  nativeName: string;
}

/** A C function that the glue defines, which reads a field through a pointer to a struct. */
export interface FieldReader {
  symbol: string;
  struct: string;
  field: string;
}

/** A constant of the generated module, which holds a JavaScript codec. */
export type CodecDefinition = { name: string } &
  /** `uses` are the other codecs that the expression names. */
  ({ expression: string; uses: string[] } | { struct: Struct } | { callback: Callback });

export interface Enum extends Declared {
  members: { name: string; doc: string; value: number }[];
}

export interface Alias extends Declared {
  type: string;
}

export interface Constant extends Declared {
  type: string;
  /** JavaScript source. */
  value: string;
}

export interface DeclaredError extends Declared {
  code: string;
  getter: string | null;
}

export interface Omission {
  /** The full .eo name, with `.get` or `.set` for half of a property. */
  name: string;
  kind: "class" | "entry point" | "event" | "payload" | "field" | "type";
  reason: string;
  instead?: string;
}

/** A module's alias, and the keys that lead from its exports to an override's mixin. */
export interface MixinReference {
  module: string;
  path: (string | number)[];
}

export interface Tally {
  bound: number;
  total: number;
}

export interface Plan {
  name: string;
  /** The headers that the addon needs for its structs. */
  headers: string[];
  /** The mixins of each class, in the order in which they are applied. */
  overrides: Map<string, MixinReference[]>;
  /** The hand-written modules that index.js and index.d.ts import: specifier to alias. */
  imports: Record<"code" | "types", ReadonlyMap<string, string>>;
  /** The module that this one builds on, and the top-level names that it takes from there. */
  dependency: { module: string; imports: string[] } | null;
  /** Hand-written exports, by full name. The module with that alias has each under the same name. */
  handwritten: {
    name: string;
    typeModule: string;
    valueModule: string | null;
    isPlainType: boolean;
  }[];
  /** Further top-level exports, each another name for a static property. */
  shortcuts: { name: string; doc: string; type: string; path: string }[];
  /** The library's own, from here on. */
  classes: OwnClass[];
  structs: Struct[];
  callbacks: Callback[];
  enums: Enum[];
  aliases: Alias[];
  constants: Constant[];
  errors: DeclaredError[];
  /** By `id`. */
  calls: Call[];
  events: Event[];
  /** Each after those that it uses. */
  codecs: CodecDefinition[];
  /** The structs and function pointers that the addon needs, its dependency's included. */
  nativeStructs: Struct[];
  nativeCallbacks: Callback[];
  nativeHandles: NativeHandle[];
  fieldReaders: FieldReader[];
  /** The TSDoc target of each .eo name that a doc comment can refer to. */
  links: ReadonlyMap<string, string>;
  counts: { classes: Tally; entryPoints: Tally; events: Tally };
  /** For a library that is bound from headers: its current C functions, by prefix. */
  functions?: Record<string, Tally>;
  /** What `lookup` answers. */
  cNames: ReadonlyMap<string, CName>;
  omissions: Omission[];
  /** Members that got another name than the rule gives, so that two do not clash. */
  renames: { name: string; to: string }[];
  /** The log messages that are harmless, as the corrections spell them. */
  noise: string[];
  /** Corrections and overrides that match nothing. */
  warnings: string[];
}
