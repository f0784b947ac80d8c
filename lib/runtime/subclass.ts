/** Makes an Eo class for a program's subclass, whose overrides C then calls. */
import { addon } from "./addon";
import { finishQuietly } from "./calls";
import { classOfConstructor, ClassType, setClassOfToken } from "./classes";
import type { ClassDescription, OverrideDescription, UpcallShape } from "./description";
import { describe, refusedError } from "./errors";
import type { WrapperClass } from "./extras";
import { stateAt } from "./handles";
import { answer } from "./upcalls";
import { rewind, takeNumber } from "./wire";

interface Override {
  shape: UpcallShape;
  member: OverrideDescription["members"][number];
}

const overrides = new Map<ClassType, Map<number, Override>>();

/** The program's own classes, most derived first, and the generated type below them. */
function chainOf(jsClass: WrapperClass): { chain: WrapperClass[]; base: ClassType } {
  const chain: WrapperClass[] = [];
  for (let link = jsClass; ; link = Object.getPrototypeOf(link) as WrapperClass) {
    const base = classOfConstructor(link);
    if (base && !base.subclass) return { chain, base };
    if (typeof link !== "function") throw new TypeError(`${jsClass.name} extends no EFL class`);
    chain.push(link);
  }
}

/** What the classes of the chain list in one of their static arrays. */
function listed(chain: WrapperClass[], key: "events" | "interfaces"): unknown[] {
  return chain.flatMap((link) => {
    const list: unknown = Object.hasOwn(link, key) ? Reflect.get(link, key) : [];
    if (Array.isArray(list)) return list as unknown[];
    throw new TypeError(`${link.name}.${key} must be an array, not ${describe(list)}`);
  });
}

function interfacesOf(chain: WrapperClass[], base: ClassType): ClassType[] {
  const types = listed(chain, "interfaces").map((entry) => {
    const type = classOfConstructor(entry);
    if (type?.isInterface) return type;
    const message = `${chain[0]!.name}.interfaces must list Eo interfaces, not ${describe(entry)}`;
    throw new TypeError(message);
  });
  return [...new Set(types)].filter((type) => !base.ancestors.has(type));
}

function eventsOf(chain: WrapperClass[]): Set<string> {
  const names = listed(chain, "events");
  if (names.every((name) => typeof name === "string")) return new Set(names);
  throw new TypeError(`${chain[0]!.name}.events must list strings, not ${describe(names)}`);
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

/** Puts the added interfaces' members between the program's classes and the generated one. */
function mixInterfaces(type: ClassType, chain: WrapperClass[]): void {
  const lowest = chain.findLast((link) => Object.hasOwn(link, "interfaces"));
  if (!lowest) return;
  const layer = Object.create(Object.getPrototypeOf(lowest.prototype) as object) as object;
  type.mixInto(layer);
  for (const key of Reflect.ownKeys(layer)) {
    // What a class further down has written must stay in sight.
    if (key in (Object.getPrototypeOf(layer) as object)) Reflect.deleteProperty(layer, key);
  }
  Object.setPrototypeOf(lowest.prototype, layer);
}

export function defineSubclass(jsClass: WrapperClass): ClassType {
  const { chain, base } = chainOf(jsClass);
  const name = jsClass.name || `(subclass of ${base.name})`;
  if (base.isInterface) {
    throw new TypeError(`${name} cannot extend ${base.name}: list it in "static interfaces"`);
  }
  const interfaces = interfacesOf(chain, base);
  const events = eventsOf(chain);
  const ancestors = new Set([base, ...interfaces].flatMap((type) => [...type.ancestors]));
  const found = overridesOf(chain, ancestors);
  for (const type of [base, ...interfaces]) type.start();

  const ids = interfaces.map((type) => type.id);
  const id = addon.defineSubclass(name, base.id, ids, [...found.keys()]);
  finishQuietly();
  if (id < 0)
    throw refusedError(`EFL cannot derive ${name} from ${base.name} with these interfaces`);

  const { unimplemented = [], refusal, ...construction } = base.description.construction ?? {};
  const description: ClassDescription = {
    id: id - base.library.firstClass,
    kind: "regular",
    parent: base.eoName,
    extensions: interfaces.map((type) => type.eoName),
    construction: {
      ...construction,
      unimplemented,
      ...(refusal !== undefined && base.description.kind === "regular" && { refusal }),
    },
  };
  const type = new ClassType(base.library, name, name, {
    describe: () => description,
    declare: () => jsClass,
  });
  type.subclass = { events };
  type.adopt(jsClass);
  overrides.set(type, found);
  setClassOfToken(addon.classToken(id), type);
  mixInterfaces(type, chain);
  return type;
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
  // A setter that returns has succeeded; a future then carries the value that was set.
  return shape.returnsFuture ? args[0] : true;
}

/** The hook for C calling an override. */
export function callOverride(): void {
  rewind();
  const state = stateAt(takeNumber());
  const override = state && overrides.get(state.type)?.get(takeNumber());
  answer(
    override && {
      shape: override.shape,
      subject: state.type,
      member: override.member.name,
      run: (args) => invoke(state.wrapper as unknown as Record<string, unknown>, override, args),
    },
  );
}
