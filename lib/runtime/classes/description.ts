/** What generated code tells the runtime about each class. Classes are named as in the .eo files. */
import type { Codec } from "../codecs/codec";

export interface EventDescription {
  id: number;
  payload?: Codec;
  /** Why `emit` refuses it. */
  notEmittable?: string;
}

/** A key of the constructor's `properties`. Lower ranks are set first. */
export interface PropertyDescription {
  rank: number;
  /** The method to call, when the key is no accessor. */
  method?: string;
  /** The method's parameters, when it has several and the value is an object of them. */
  params?: string[];
}

/** How `new` treats a class; inherited corrections are already folded in. */
export interface Construction {
  /** Why `new` throws. */
  refusal?: string;
  /** `"null"` allows no parent. */
  parents?: string[];
  beforeFinalize?: string[];
  required?: string[];
  /** Keys of `properties` that the class declares but does not implement. */
  unimplemented?: string[];
  adder?: Adder;
}

/** The static method that makes an object: from the parent if it takes one, and these properties. */
export interface Adder {
  method: string;
  takesParent: boolean;
  keys: string[];
}

export interface ClassDescription {
  kind: "regular" | "abstract" | "mixin" | "interface";
  parent?: string;
  extensions?: string[];
  /** The classes that a mixin can only be mixed into. */
  requires?: string[];
  /** C offers no Eo class for it, so none can be derived from it. */
  hasNoEoClass?: boolean;
  /** The C functions that start the library that it lives in. */
  init?: string[];
  transient?: boolean;
  plentiful?: boolean;
  construction?: Construction;
  /** The rest are what the class itself declares, by TypeScript name. */
  events?: Record<string, EventDescription>;
  properties?: Record<string, PropertyDescription>;
  parts?: Record<string, string>;
  /** The method that `delete` calls; null when an override supplies the deleter. */
  deleters?: Record<string, string | null>;
  /** For each accessor whose value is of an enum, the enum's TypeScript name. */
  enums?: Record<string, string>;
}

/** One C parameter, as a JavaScript function that C calls sees it. */
export interface UpcallParameter<C = Codec> {
  name: string;
  codec: C;
  direction: "in" | "out" | "inout" | "inPlace" | "inoutPlace";
  /** One of the several values of a setter, which arrive as one object. */
  grouped?: boolean;
}

export interface UpcallShape<C = Codec> {
  params: UpcallParameter<C>[];
  /** An `error` result comes from a thrown error; a `found` result is false for `null`. */
  result?: { codec: C; role: "value" | "error" | "found" };
  returnsFuture?: boolean;
}

/** An entry point that a subclass can override. Its codecs are given by name. */
export interface OverrideDescription extends UpcallShape<string> {
  id: number;
  /** The JavaScript members that stand for it, in order of preference. */
  members: { name: string; as: "method" | "get" | "set" }[];
}
