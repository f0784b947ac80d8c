/** Makes the component that stands for a class. It sorts its props into what a node needs. */
import {
  createElement,
  isValidElement,
  useState,
  type FunctionComponent,
  type ReactElement,
  type ReactNode,
} from "react";
import { wrongArgument } from "../arguments";
import { describe, invalidArgument, suggestion, type WrapperClass } from "../runtime/extend";
import { isEflClass, kindOfClass, refusalOf, type Kind } from "./kinds";
import type { Declaration, Handler, Lifetime } from "./node";
import { useRows } from "./rows";
import type { Constructible, Element, Elements } from "./types";
import { same } from "./values";

type AnyProps = Record<string, unknown> & { children?: ReactNode };

const components = new WeakMap<WrapperClass, FunctionComponent<AnyProps>>();
const classes = new WeakMap<object, WrapperClass>();

const keyOfProp = (prop: string): string => (prop === "fileKey" ? "key" : prop);

function checkProp(kind: Kind, prop: string): void {
  // Only its constructor knows what else a subclass takes.
  if (kind.type.subclass || kind.type.properties.has(keyOfProp(prop))) return;
  const keys = [...kind.type.properties.keys()].map((key) => (key === "key" ? "fileKey" : key));
  const hint = suggestion(prop, [...keys, ...kind.events.keys()]);
  throw invalidArgument(`<${kind.name}>: there is no prop ${describe(prop)}${hint}`);
}

const PLACEMENT = new Set(["cell", "floating"]);

interface Sorted extends Pick<Declaration, "values" | "handlers" | "cell" | "floating"> {
  /** The properties whose values are elements. */
  slots: Map<string, ReactElement>;
}

function sort(kind: Kind | null, props: AnyProps): Sorted {
  const sorted: Sorted & { values: Map<string, unknown>; handlers: Map<string, Handler> } = {
    values: new Map(),
    handlers: new Map(),
    slots: new Map(),
    cell: undefined,
    floating: undefined,
  };
  for (const prop of Object.keys(props)) {
    if (prop === "children" || prop === "ref") continue;
    const value = props[prop];
    const event = kind?.events.get(prop);
    if (PLACEMENT.has(prop) && kind?.isOwn(prop)) Object.assign(sorted, { [prop]: value });
    else if (event === undefined) {
      if (kind) checkProp(kind, prop);
      if (value === undefined) continue;
      if (isValidElement(value)) sorted.slots.set(keyOfProp(prop), value);
      else sorted.values.set(keyOfProp(prop), value);
    } else if (typeof value === "function") sorted.handlers.set(event, value as Handler);
    else if (value !== undefined && value !== null) {
      throw wrongArgument(`<${kind!.name}>`, prop, "a function", value);
    }
  }
  return sorted;
}

/** What an object cannot change once it is made. */
function identityOf(kind: Kind, { values, slots }: Sorted): Record<string, unknown> {
  const identity: Record<string, unknown> = {};
  for (const [key, value] of values) if (kind.isFixed(key)) identity[key] = value;
  for (const [key, child] of slots) if (kind.isFixed(key)) identity[key] = identityOfElement(child);
  return identity;
}

function identityOfElement(given: unknown): unknown {
  const { type, key, props } = given as ReactElement<AnyProps>;
  const jsClass = classes.get(type as object);
  if (!jsClass) return [type, key];
  const kind = kindOfClass(jsClass);
  return [type, key, identityOf(kind, sort(kind, props))];
}

/** The key changes whenever the element needs another object. */
function useLifetime(identity: unknown): [key: number, lifetime: Lifetime] {
  const [made, setMade] = useState({ identity, key: 0 });
  const lifetime: Lifetime = {
    fail: (error) =>
      setMade(() => {
        throw error;
      }),
    renew: () => setMade((last) => ({ ...last, key: last.key + 1 })),
  };
  if (same(made.identity, identity)) return [made.key, lifetime];
  setMade({ identity, key: made.key + 1 });
  return [made.key + 1, lifetime];
}

/** Spreading would give the declarations many shapes, and take most of a render's time. */
function useHost(
  { kind, part }: Pick<Declaration, "kind" | "part">,
  identity: unknown,
  { values, handlers, cell, floating, slots }: Sorted,
  { children, ref }: AnyProps,
): ReactElement {
  const [key, { fail, renew }] = useLifetime(identity);
  const declaration: Declaration = { kind, part, values, handlers, cell, floating, fail, renew };
  const filled = [...slots].map(([name, child]) =>
    createElement("efl-property", { key: name, property: name }, child),
  );
  return createElement("efl-object", { key, ref, declaration }, filled, children);
}

function Part({ name, as, ...props }: AnyProps): ReactNode {
  return useHost({ part: { name, as } }, [name, as], sort(null, props), props);
}

function componentOf(jsClass: WrapperClass): FunctionComponent<AnyProps> {
  function Component(given: AnyProps): ReactNode {
    const kind = kindOfClass(jsClass);
    const makeHost = kind.nearest((entry) => entry.rowHost);
    // The condition is the same in each render of one class.
    const props = makeHost ? useRows(given, makeHost) : given;
    const sorted = sort(kind, props);
    return useHost({ kind }, identityOf(kind, sorted), sorted, props);
  }
  classes.set(Component, jsClass);
  return Object.assign(Component, { displayName: jsClass.name, Part });
}

/**
 * The element of a class: one of EFL's, of `node-efl/widgets` or of your own library, or a
 * subclass. The same class always gives the same element.
 */
export function element<Class extends Constructible>(type: Class): Element<Class>;
export function element(type: unknown): unknown {
  if (!isEflClass(type)) throw wrongArgument("element", "type", "an EFL class", type);
  const refusal = refusalOf(type);
  if (refusal !== undefined)
    throw invalidArgument(`element: ${type.name} cannot be made: ${refusal}`);
  let component = components.get(type);
  if (!component) components.set(type, (component = componentOf(type)));
  return component;
}

/** The elements of the classes in a namespace or module: `const { Win } = elements(Efl.Ui)`. */
export function elements<Namespace extends object>(namespace: Namespace): Elements<Namespace>;
export function elements(namespace: object): object {
  if (Object(namespace) !== namespace) {
    throw wrongArgument("elements", "namespace", "an object", namespace);
  }
  const result = {};
  for (const name of Object.keys(namespace)) {
    // Reading a name builds its class, so that waits until the element is asked for.
    const get = (): unknown => {
      const type: unknown = Reflect.get(namespace, name);
      return isEflClass(type) && refusalOf(type) === undefined ? element(type) : undefined;
    };
    Object.defineProperty(result, name, { get, enumerable: true });
  }
  return result;
}
