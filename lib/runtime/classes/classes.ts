/** The Eo classes that the runtime knows. Everything about one is worked out at its first use. */
import { compileFunction } from "node:vm";
import { addon } from "../wire/addon";
import type { Codec } from "../codecs/codec";
import type { ClassDescription, EventDescription, PropertyDescription } from "./description";
import { EflError } from "../errors/errors";
import type { LayerHooks, WrapperClass } from "./layers";
import type { Library } from "./library";
import type { Subclass } from "./subclass";

export interface EventType {
  name: string;
  id: number;
  payload: Codec | undefined;
  notEmittable: string | undefined;
  library: Library;
}

export interface ClassSource {
  describe(): ClassDescription;
  /** Makes the class of the members that the type declares itself. */
  declare(base: WrapperClass): WrapperClass;
}

const byEoName = new Map<string, ClassType>();
/** The classes that extend each class; interfaces and the root are under null. */
const derived = new Map<string | null, ClassType[]>();
const byConstructor = new WeakMap<object, ClassType>();

/** An "error" event carries an Error, as Node expects, even where EFL sends nothing with it. */
function unexplained(className: string): Codec {
  const take = () => new EflError(`An ${className} reported an error`, "ERR_EFL_REFUSED", 0);
  return { check: () => null, put() {}, take };
}

/** A debugger shows the name in a class's source, whatever its `name` property says. */
function named(jsClass: WrapperClass, fullName: string): WrapperClass {
  const name = fullName.slice(fullName.lastIndexOf(".") + 1).replace(/^(?=\d)|\W/g, "_");
  if (jsClass.name === name) return jsClass;
  return compileFunction(`return class ${name} extends $Base {}`, ["$Base"])(
    jsClass,
  ) as WrapperClass;
}

export class ClassType {
  /** Set on the type of a program's subclass. */
  subclass: Subclass | null = null;
  private cachedDescription: ClassDescription | undefined;
  private cachedAncestors: ReadonlySet<ClassType> | undefined;
  private cachedClass: WrapperClass | undefined;
  private cachedEvents: ReadonlyMap<string, EventType> | undefined;
  private cachedProperties: ReadonlyMap<string, PropertyDescription> | undefined;
  private cachedDeleters: ReadonlyMap<string, string | null> | undefined;
  private cachedHooks: readonly LayerHooks[] | undefined;
  private cachedWaitingLibraries: ReadonlySet<Library> | undefined;
  /** Its generated class, and then its overrides. */
  private layers: (WrapperClass & LayerHooks)[] = [];
  private started = false;

  constructor(
    readonly library: Library,
    /** Its number in native code. */
    readonly id: number,
    readonly eoName: string,
    /** The TypeScript name, in full. */
    readonly name: string,
    private readonly source: ClassSource,
  ) {}

  get description(): ClassDescription {
    return (this.cachedDescription ??= this.source.describe());
  }

  get isInterface(): boolean {
    return this.description.kind === "interface" || this.description.kind === "mixin";
  }

  get parent(): ClassType | undefined {
    const { parent } = this.description;
    return parent === undefined ? undefined : classNamed(parent);
  }

  /** Every type that it is, each after its own ancestors, so itself last. */
  get ancestors(): ReadonlySet<ClassType> {
    if (this.cachedAncestors) return this.cachedAncestors;
    const { parent, extensions = [] } = this.description;
    const direct = (parent === undefined ? extensions : [parent, ...extensions]).map(classNamed);
    return (this.cachedAncestors = new Set([
      ...direct.flatMap((type) => [...type.ancestors]),
      this,
    ]));
  }

  get events(): ReadonlyMap<string, EventType> {
    return (this.cachedEvents ??= this.inherited("events", (event, name, owner) =>
      owner.eventType(name, event),
    ));
  }

  get properties(): ReadonlyMap<string, PropertyDescription> {
    return (this.cachedProperties ??= this.inherited("properties", (property) => property));
  }

  get deleters(): ReadonlyMap<string, string | null> {
    return (this.cachedDeleters ??= this.inherited("deleters", (method) => method));
  }

  get parts(): ReadonlyMap<string, ClassType> {
    return this.inherited("parts", (name) => classNamed(name));
  }

  /** The overrides of all its ancestors. */
  get hooks(): readonly LayerHooks[] {
    return (this.cachedHooks ??= [...this.ancestors].flatMap((type) =>
      // Only its own static members: an inherited hook would run once for each descendant.
      type
        .ownLayers()
        .slice(1)
        .map((layer) => {
          const own = Object.getOwnPropertyDescriptors(layer);
          return Object.create(null, own) as LayerHooks;
        }),
    ));
  }

  /** The libraries of those ancestors whose own overrides have `listenersWait`. */
  get waitingLibraries(): ReadonlySet<Library> {
    return (this.cachedWaitingLibraries ??= new Set(
      [...this.ancestors]
        .filter((type) => type.ownLayers().some((layer) => Object.hasOwn(layer, "listenersWait")))
        .map((type) => type.library),
    ));
  }

  get jsClass(): WrapperClass {
    return this.cachedClass ?? this.buildClass();
  }

  /** Starts the C libraries that it needs. */
  start(): void {
    if (this.started) return;
    for (const type of this.ancestors) {
      for (const symbol of type.description.init ?? []) type.library.initialize(symbol);
      // Eo gives a function to the first class that lists it, which must not be a mixin.
      for (const name of type.description.requires ?? []) addon.classToken(classNamed(name).id);
    }
    this.started = true;
  }

  /** Makes `jsClass` the JavaScript class of this type. */
  setJsClass(jsClass: WrapperClass): void {
    this.cachedClass = jsClass;
    byConstructor.set(jsClass, this);
  }

  /** Gives `prototype` the members of those ancestors that its own base class lacks. */
  mixInto(prototype: object): void {
    const inherited = this.parent?.ancestors;
    const declared = new Set(Reflect.ownKeys(prototype));
    for (const type of this.ancestors) {
      if (type === this || inherited?.has(type)) continue;
      for (const layer of type.ownLayers()) {
        const members = type.membersOf(layer);
        for (const key of Reflect.ownKeys(members)) {
          if (!declared.has(key) && key !== "constructor")
            Object.defineProperty(prototype, key, members[key as string]!);
        }
      }
    }
  }

  private declaredMembers: PropertyDescriptorMap = {};

  private membersOf(layer: WrapperClass): PropertyDescriptorMap {
    const isGenerated = layer === this.layers[0];
    return isGenerated ? this.declaredMembers : Object.getOwnPropertyDescriptors(layer.prototype);
  }

  private ownLayers(): readonly (WrapperClass & LayerHooks)[] {
    if (!this.cachedClass) this.buildClass();
    return this.layers;
  }

  private buildClass(): WrapperClass {
    let jsClass = this.source.declare(this.parent?.jsClass ?? this.library.rootClass);
    this.declaredMembers = Object.getOwnPropertyDescriptors(jsClass.prototype);
    this.mixInto(jsClass.prototype as object);
    this.layers = [jsClass];
    for (const override of this.library.layersOf(this.eoName)) {
      this.layers.push((jsClass = override(jsClass as never)));
    }
    jsClass = named(jsClass, this.name);
    this.setJsClass(jsClass);
    return jsClass;
  }

  private eventType(name: string, { id, payload, notEmittable }: EventDescription): EventType {
    payload ??= name === "error" ? unexplained(this.name) : undefined;
    return { name, id: this.library.firstEvent + id, payload, notEmittable, library: this.library };
  }

  private inherited<K extends "events" | "properties" | "parts" | "deleters", T>(
    table: K,
    convert: (entry: NonNullable<ClassDescription[K]>[string], name: string, owner: ClassType) => T,
  ): Map<string, T> {
    const merged = new Map<string, T>();
    for (const type of this.ancestors) {
      for (const [name, entry] of Object.entries(type.description[table] ?? {})) {
        merged.set(name, convert(entry as never, name, type));
      }
    }
    return merged;
  }
}

export function register(type: ClassType, base: string | null): void {
  byEoName.set(type.eoName, type);
  const siblings = derived.get(base);
  if (siblings) siblings.push(type);
  else derived.set(base, [type]);
}

export function allClasses(): Iterable<ClassType> {
  return byEoName.values();
}

export function classesDerivedFrom(base: string | null): readonly ClassType[] {
  return derived.get(base) ?? [];
}

export function findClass(eoName: string): ClassType | undefined {
  return byEoName.get(eoName);
}

export function classNamed(eoName: string): ClassType {
  const type = byEoName.get(eoName);
  if (type) return type;
  const message = `The class ${eoName} is not bound. After an upgrade, build its binding again.`;
  throw new EflError(message, "ERR_EFL_STALE", 0);
}

/** The type that a class stands for itself; none for a subclass that was never instantiated. */
export function classOfConstructor(jsClass: unknown): ClassType | undefined {
  return typeof jsClass === "function" ? byConstructor.get(jsClass) : undefined;
}
