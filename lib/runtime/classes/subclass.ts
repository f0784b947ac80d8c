/** Makes an Eo class for a program's subclass, whose overrides C then calls. */
import { addon } from "../wire/addon";
import { finishQuietly } from "../calls/calls";
import { classOfConstructor, ClassType } from "./classes";
import type { ClassDescription, OverrideDescription, UpcallShape } from "./description";
import {
  describe,
  invalidArgument,
  mustBe,
  refusedError,
  reportUncaught,
  typeError,
} from "../errors/errors";
import type { WrapperClass } from "./layers";
import { stateAt } from "../objects/handles";
import type { State } from "../objects/state";
import { setClassOfToken } from "./tokens";
import { answer } from "../calls/upcalls";
import { rewind, takeNumber } from "../wire/wire";

interface Override {
  shape: UpcallShape;
  member: OverrideDescription["members"][number];
}

/** What a program's subclass adds to its `ClassType`. */
export class Subclass {
  /** A subclass's constructor chooses what it passes to `super()`, so this cannot be passed there. */
  private madeByC: State | undefined;

  constructor(
    readonly events: ReadonlySet<string>,
    /** By the id of the C function. */
    readonly overrides: ReadonlyMap<number, Override>,
  ) {}

  /** Runs the program's constructors on an instance that C has made. */
  runConstructors(state: State): void {
    const { type, wrapper } = state;
    try {
      const parent: unknown = Reflect.get(
        type.parent!.jsClass.prototype as object,
        "parent",
        wrapper,
      );
      this.madeByC = state;
      Reflect.construct(type.jsClass, [parent]);
    } catch (error) {
      reportUncaught(error);
    } finally {
      this.madeByC = undefined;
    }
  }

  /** The instance that `super()` is to complete, in place of making one. */
  takeInstanceMadeByC(): State | undefined {
    const state = this.madeByC;
    this.madeByC = undefined;
    return state;
  }
}

/** The program's own classes, most derived first, and the generated type below them. */
function chainOf(jsClass: WrapperClass): { chain: WrapperClass[]; base: ClassType } {
  const chain: WrapperClass[] = [];
  for (let link = jsClass; ; link = Object.getPrototypeOf(link) as WrapperClass) {
    const base = classOfConstructor(link);
    if (base && !base.subclass) return { chain, base };
    if (typeof link !== "function") throw invalidArgument(`${jsClass.name} extends no EFL class`);
    chain.push(link);
  }
}

/** What the classes of the chain list in one of their static arrays. */
function listed(chain: WrapperClass[], key: "events" | "interfaces"): unknown[] {
  return chain.flatMap((link) => {
    const list: unknown = Object.hasOwn(link, key) ? Reflect.get(link, key) : [];
    if (Array.isArray(list)) return list as unknown[];
    throw typeError(mustBe(`${link.name}.${key}`, "an array", list));
  });
}

function interfacesOf(chain: WrapperClass[], base: ClassType): ClassType[] {
  const types = listed(chain, "interfaces").map((entry) => {
    const type = classOfConstructor(entry);
    if (type?.isInterface) return type;
    const message = `${chain[0]!.name}.interfaces must list Eo interfaces, not ${describe(entry)}`;
    throw invalidArgument(message);
  });
  return [...new Set(types)].filter((type) => !base.ancestors.has(type));
}

function eventsOf(chain: WrapperClass[]): Set<string> {
  const names = listed(chain, "events");
  if (names.every((name) => typeof name === "string")) return new Set(names);
  throw invalidArgument(`${chain[0]!.name}.events must list strings, not ${describe(names)}`);
}

function isWritten(chain: WrapperClass[], { name, as }: Override["member"]): boolean {
  return chain.some(({ prototype }) => {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    const body: unknown = descriptor && Reflect.get(descriptor, as === "method" ? "value" : as);
    return typeof body === "function";
  });
}

function overridesOf(chain: WrapperClass[], types: Iterable<ClassType>): Map<number, Override> {
  const found = new Map<number, Override>();
  for (const type of types) {
    for (const description of type.library.overridesOf(type.eoName)) {
      const member = description.members.find((candidate) => isWritten(chain, candidate));
      if (!member) continue;
      const shape = type.library.withCodecs(description);
      found.set(type.library.firstFunction + description.id, { shape, member });
    }
  }
  return found;
}

const mixed = new WeakSet<WrapperClass>();

/** Puts the members of the interfaces that a class lists between it and the class that it extends. */
function mixInterfaces(link: WrapperClass, base: ClassType): void {
  if (mixed.has(link) || !Object.hasOwn(link, "interfaces")) return;
  mixed.add(link);
  const below = Object.getPrototypeOf(link.prototype) as object;
  const layer = Object.create(below) as object;
  derive(base, link, interfacesOf([link], base), base.id).mixInto(layer);
  for (const key of Reflect.ownKeys(layer)) {
    // The interface's member must not hide one that a base class defines.
    if (key in below) Reflect.deleteProperty(layer, key);
  }
  Object.setPrototypeOf(link.prototype, layer);
}

function nameOf(jsClass: WrapperClass, base: ClassType): string {
  return jsClass.name || `(subclass of ${base.name})`;
}

function derive(
  base: ClassType,
  jsClass: WrapperClass,
  interfaces: ClassType[],
  id: number,
): ClassType {
  const { refusal, ...construction } = base.description.construction ?? {};
  const description: ClassDescription = {
    kind: "regular",
    parent: base.eoName,
    extensions: interfaces.map((type) => type.eoName),
    construction: {
      ...construction,
      ...(refusal !== undefined && base.description.kind === "regular" && { refusal }),
    },
  };
  const name = nameOf(jsClass, base);
  return new ClassType(base.library, id, name, name, {
    describe: () => description,
    declare: () => jsClass,
  });
}

export function defineSubclass(jsClass: WrapperClass): ClassType {
  const { chain, base } = chainOf(jsClass);
  const name = nameOf(jsClass, base);
  if (base.isInterface) {
    throw invalidArgument(`${name} cannot extend ${base.name}: list it in "static interfaces"`);
  }
  const interfaces = interfacesOf(chain, base);
  const events = eventsOf(chain);
  const ancestors = new Set([base, ...interfaces].flatMap((type) => [...type.ancestors]));
  // Without an Eo class to derive from, the subclass exists in JavaScript alone.
  const { hasNoEoClass } = base.description;
  if (hasNoEoClass && interfaces.length > 0) {
    throw invalidArgument(`${name} cannot add interfaces, since C alone makes an ${base.name}`);
  }
  const found = overridesOf(chain, hasNoEoClass ? [] : ancestors);
  for (const type of [base, ...interfaces]) type.start();

  const ids = interfaces.map((type) => type.id);
  const id = hasNoEoClass ? base.id : addon.defineSubclass(name, base.id, ids, [...found.keys()]);
  finishQuietly();
  if (id < 0)
    throw refusedError(`EFL cannot derive ${name} from ${base.name} with these interfaces`);

  const type = derive(base, jsClass, interfaces, id);
  type.subclass = new Subclass(events, found);
  type.setJsClass(jsClass);
  if (!hasNoEoClass) setClassOfToken(addon.classToken(id), type);
  for (const link of chain.toReversed()) mixInterfaces(link, base);
  return type;
}

/** Throws for a property that only the program's own setter can store, which cannot run yet. */
export function requireSettableEarly(type: ClassType, key: string): void {
  const name = type.properties.get(key)?.method ?? key;
  const { chain } = chainOf(type.jsClass);
  if (!chain.some(({ prototype }) => Object.hasOwn(prototype as object, name))) return;
  throw invalidArgument(`new ${type.name}: "${key}" can be set only after super() has returned`);
}

function invoke(
  target: Record<string, unknown>,
  { shape, member }: Override,
  args: unknown[],
): unknown {
  if (member.as === "get") return target[member.name];
  if (member.as === "method")
    return (target[member.name] as (...all: unknown[]) => unknown)(...args);
  target[member.name] = args[0];
  // A setter that does not throw has succeeded. If C expects a future, it gets the new value.
  return shape.returnsFuture ? args[0] : true;
}

/** In place of a function's id: C has made and finalized an instance of a subclass. */
const FINALIZED = -1;

/** Native code calls this when C calls a subclass's override. */
export function callOverride(): void {
  rewind();
  const state = stateAt(takeNumber());
  const id = takeNumber();
  const subclass = state?.type.subclass;
  if (id === FINALIZED) {
    if (subclass && !state.constructed) subclass.runConstructors(state);
    return;
  }
  const override = subclass?.overrides.get(id);
  answer(
    state &&
      override && {
        shape: override.shape,
        subject: state.type,
        member: override.member.name,
        run: (args) => invoke(state.wrapper as unknown as Record<string, unknown>, override, args),
      },
  );
}
