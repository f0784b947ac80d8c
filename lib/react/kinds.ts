/** What the renderer works out once for each class. */
import { compositions as efl } from "../../bindings/efl/tree-roles";
import { descriptorOf } from "../../bindings/efl/support/members";
import {
  classOfConstructor,
  defineSubclass,
  Wrapper,
  type ClassType,
  type Composition,
  type Container,
  type Layer,
  type WrapperClass,
} from "../runtime/extend";
import { compositions as desktop } from "../../bindings/widgets/widget-roles";

const compositions = new Map(Object.entries({ ...efl, ...desktop }) as [string, Composition][]);
const kinds = new WeakMap<ClassType, Kind>();

/** `delete,request` is `onDeleteRequest`. The type `Pascal` says the same. */
function propOfEvent(name: string): string {
  const words = name.split(/[,_-]/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return `on${words.join("")}`;
}

export class Kind {
  readonly name: string;
  /** The event's name, by prop. */
  readonly events: ReadonlyMap<string, string>;
  /** The entries of all its ancestors, the most derived last. */
  readonly entries: readonly Composition[];
  readonly container: Container | undefined;
  readonly attachable: boolean;
  readonly controlled: ReadonlyMap<string, readonly string[]>;
  readonly urgent: ReadonlySet<string>;
  private readonly early: ReadonlySet<string>;
  private readonly accessors = new Map<string, PropertyDescriptor>();

  constructor(readonly type: ClassType) {
    this.name = type.name;
    const events = ["error", ...type.events.keys(), ...(type.subclass?.events ?? [])];
    this.events = new Map(events.map((name) => [propOfEvent(name), name]));
    this.entries = [
      ...[...type.ancestors].flatMap(({ eoName }) => compositions.get(eoName) ?? []),
      ...[...type.hooks, type.jsClass as Layer].flatMap(
        ({ composition }) => (composition as Composition | undefined) ?? [],
      ),
    ];
    this.container = this.nearest((entry) => entry.container);
    this.attachable = this.nearest((entry) => entry.attachable) ?? false;
    this.controlled = new Map(
      this.entries.flatMap((entry) => Object.entries(entry.controlled ?? {})),
    );
    this.urgent = new Set([
      ...this.entries.flatMap((entry) => entry.urgent ?? []),
      ...[...this.controlled.values()].flat(),
    ]);
    const { beforeFinalize = [], required = [], adder } = type.description.construction ?? {};
    const onlyForAdder = adder?.keys.filter((key) => !this.accessor(key).set) ?? [];
    this.early = new Set([...beforeFinalize, ...required, ...onlyForAdder]);
  }

  nearest<T>(pick: (entry: Composition) => T | undefined): T | undefined {
    for (let i = this.entries.length - 1; i >= 0; i--) {
      const picked = pick(this.entries[i]);
      if (picked !== undefined) return picked;
    }
  }

  /** Whether the key is a program's own, which the constructor of its subclass takes. */
  isOwn(key: string): boolean {
    return !this.type.properties.has(key);
  }

  goesToConstructor(key: string): boolean {
    return this.early.has(key) || this.isOwn(key);
  }

  /** Whether another value needs another object. */
  isFixed(key: string): boolean {
    return this.early.has(key) || (this.isOwn(key) && !this.accessor(key).set);
  }

  isReadable(key: string): boolean {
    return this.accessor(key).get !== undefined;
  }

  /** Lower ranks are set first. */
  rank(key: string): number {
    const isLate = this.entries.some(({ late }) => late?.includes(key));
    return this.type.properties.get(key)?.rank ?? (isLate ? 1 : 0);
  }

  private accessor(key: string): PropertyDescriptor {
    let found = this.accessors.get(key);
    if (!found) {
      found = descriptorOf(this.type.jsClass.prototype as object, key) ?? {};
      this.accessors.set(key, found);
    }
    return found;
  }
}

export function kindOf(type: ClassType): Kind {
  let kind = kinds.get(type);
  if (!kind) kinds.set(type, (kind = new Kind(type)));
  return kind;
}

export function kindOfClass(jsClass: WrapperClass): Kind {
  return kindOf(classOfConstructor(jsClass) ?? defineSubclass(jsClass));
}

export function isEflClass(value: unknown): value is WrapperClass {
  return typeof value === "function" && Object.prototype.isPrototypeOf.call(Wrapper, value);
}

/** Why `new` refuses the class, if it does. */
export function refusalOf(jsClass: WrapperClass): string | undefined {
  const type = classOfConstructor(jsClass);
  if (!type) return undefined;
  const { kind, construction } = type.description;
  if (kind === "regular") return construction?.refusal;
  return `it is ${type.isInterface ? "an interface" : "abstract"}`;
}
