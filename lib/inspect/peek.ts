/** Reads an object without running the accessors of a program's subclass, which may do anything. */
import { inspect } from "node:util";
import { stateOf, withoutLog, type ClassType } from "../runtime/extend";
import * as widgets from "../widgets";

/** The prototypes from this one down. */
export function chainOf(prototype: object | null): object[] {
  return prototype ? [prototype, ...chainOf(Object.getPrototypeOf(prototype) as object)] : [];
}

/** Our widgets in TypeScript are subclasses as a program's are. */
const ourPrototypes = new Set(
  Object.values(widgets).flatMap((one) =>
    chainOf((one as { prototype?: object }).prototype ?? null),
  ),
);

export const generatedType = (type: ClassType): ClassType => (type.subclass ? type.parent! : type);

const trusted = new WeakMap<ClassType, object>();

/** The most derived of its prototypes that the program did not write. */
export function trustedPrototype(object: object): object {
  const { type } = stateOf(object)!;
  if (!trusted.has(type)) {
    const generated = generatedType(type).jsClass.prototype as object;
    const chain = chainOf(type.jsClass.prototype as object);
    trusted.set(
      type,
      chain.find((link) => link === generated || ourPrototypes.has(link))!,
    );
  }
  return trusted.get(type)!;
}

/** Undefined if it has no such property, or if EFL refuses to give it. */
export function peek(object: object, key: string): unknown {
  const { construction } = stateOf(object)!.type.description;
  if (construction?.unimplemented?.includes(key)) return undefined;
  try {
    // Some getters complain of what they find, as i18nName does of a text that is no markup.
    return withoutLog((): unknown => Reflect.get(trustedPrototype(object), key, object));
  } catch {
    return undefined;
  }
}

export const holdsPassword = (object: object): boolean => peek(object, "password") === true;

/** As a program imports it: `node-efl/widgets` exports the namespace Desktop's classes directly. */
export const shortName = (className: string): string => className.replace(/^Desktop\./, "");

export const classNameOf = (object: object): string => shortName(stateOf(object)!.name);

const LONGEST_TEXT = 40;

/** Its class, name and text, as in `Efl.Ui.Button #save 'Save'`. */
export function titleOf(object: object): string {
  const name = peek(object, "name");
  const text = holdsPassword(object) ? null : peek(object, "text");
  const parts = [classNameOf(object)];
  if (typeof name === "string" && name !== "") parts.push(`#${name}`);
  if (typeof text === "string" && text !== "") {
    const start = [...text.slice(0, 2 * LONGEST_TEXT + 1)];
    const cut = start.length > LONGEST_TEXT ? `${start.slice(0, LONGEST_TEXT).join("")}…` : text;
    parts.push(inspect(cut, { breakLength: Infinity }));
  }
  return parts.join(" ");
}
