/** Native code shows an Eo class as a number, its token. Not every such class has a .eo file. */
import { addon } from "../wire/addon";
import { classesDerivedFrom, classNamed, ClassType, findClass } from "./classes";
import type { ClassDescription } from "./description";

const byToken: (ClassType | undefined)[] = [];

const standIns = new Map<string, string>();

/** From now on, the objects of the Eo class named `instances` get wrappers of the class `eoName`. */
export function standFor(eoName: string, instances: string): void {
  standIns.set(instances, eoName);
  byToken.forEach((type, token) => {
    if (type && !type.subclass) byToken[token] = undefined;
  });
}

export function setClassOfToken(token: number, type: ClassType): void {
  byToken[token] = type;
}

/** The type of an Eo class, by the number that native code gave it. */
export function classOfToken(token: number): ClassType {
  return (byToken[token] ??= lookUp(token));
}

function lookUp(token: number): ClassType {
  const name = addon.className(token);
  return findClass(standIns.get(name) ?? name) ?? describeUnlisted(token);
}

/** A class with no .eo file is taken for its nearest known base, plus the interfaces that it adds. */
function describeUnlisted(token: number): ClassType {
  const matches = (type: ClassType): boolean => addon.classIsA(token, type.id);
  let base = classNamed("Efl.Object");
  // Eo has a helper class that every class matches, even the root. That one is skipped.
  const rootToken = addon.classToken(base.id);
  const isBase = (type: ClassType): boolean => matches(type) && !addon.classIsA(rootToken, type.id);
  for (let next: ClassType | undefined = base; next;) {
    base = next;
    next = classesDerivedFrom(base.eoName).find(isBase);
  }
  const { ancestors } = base;
  // Testing a mixin initializes it, which must not happen before the classes that it requires.
  const fits = ({ description }: ClassType): boolean =>
    (description.requires ?? []).every((name) => ancestors.has(classNamed(name)));
  const added = classesDerivedFrom(null).filter(
    (type) => !ancestors.has(type) && fits(type) && matches(type),
  );
  if (added.length === 0) return base;
  const description: ClassDescription = {
    kind: "abstract",
    parent: base.eoName,
    extensions: added.map((type) => type.eoName),
  };
  return new ClassType(base.library, base.id, addon.className(token), addon.className(token), {
    describe: () => description,
    declare: (Base) => class extends Base {},
  });
}
