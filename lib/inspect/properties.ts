/** Lists an object's properties by the class that declares them. */
import { stateOf, Wrapper, type ClassType } from "../runtime/extend";
import { CHOICES, isLeftOut, READ_ONLY, SECRET } from "./particulars";
import { chainOf, generatedType, holdsPassword, peek, shortName, trustedPrototype } from "./peek";

export interface Property {
  key: string;
  className: string;
  isWritable: boolean;
  /** The values that it takes, by their names. */
  choices?: ReadonlyMap<string, unknown>;
  /** The program wrote its getter, so it is read only when the user asks. */
  isProgramsOwn?: boolean;
}

type Accessors = Map<string, PropertyDescriptor>;

/** By key; of two, that of the earlier prototype. */
function accessorsOf(prototypes: object[]): Accessors {
  const members = prototypes
    .toReversed()
    .flatMap((link) => Object.entries(Object.getOwnPropertyDescriptors(link)));
  return new Map([...new Map(members)].filter(([, { get }]) => get));
}

function enumChoices(owner: ClassType, key: string): Map<string, unknown> | undefined {
  const name = owner.description.enums?.[key];
  if (name === undefined) return undefined;
  const members = [...owner.ancestors].map(({ library }) => library.enumNamed(name)).find(Boolean);
  return members && new Map(Object.entries(members).filter(([, one]) => typeof one === "number"));
}

function listProperties(object: object): Property[] {
  const base = generatedType(stateOf(object)!.type);
  const chain = chainOf(Object.getPrototypeOf(object) as object);
  const effective = accessorsOf(chain);
  const seen = new Set(accessorsOf(chainOf(Wrapper.prototype)).keys());
  const ancestors = [...base.ancestors].map(({ name }) => name);
  const groups: Property[][] = [];
  const addGroup = (name: string, prototypes: object[], more: (key: string) => object): void => {
    const className = shortName(name);
    const keys = [...accessorsOf(prototypes).keys()].filter((key) => !seen.has(key));
    for (const key of keys) seen.add(key);
    const listed = keys.filter(
      (key) => effective.has(key) && !isLeftOut(className, key, ancestors),
    );
    groups.unshift(
      listed.map((key) => {
        const isWritable = effective.get(key)!.set !== undefined && !READ_ONLY.has(key);
        const names = CHOICES[`${className}.${key}`];
        const choices = names && new Map(names.map((choice) => [choice, choice]));
        return { key, className, isWritable, ...more(key), ...(choices && { choices }) };
      }),
    );
  };

  for (const type of base.ancestors) {
    // Where a class declares a property again, it has the last word on the type.
    const choices = (key: string): object => {
      const owner = [...base.ancestors].findLast(({ description }) => description.enums?.[key]);
      return { choices: owner && enumChoices(owner, key) };
    };
    addGroup(type.name, chainOf(type.jsClass.prototype as object), choices);
  }
  const trusted = chain.indexOf(trustedPrototype(object));
  for (let at = chain.indexOf(base.jsClass.prototype as object) - 1; at >= 0; at--) {
    // The members of a class's `interfaces` lie in a prototype of their own, just below it.
    if (!Object.hasOwn(chain[at], "constructor")) continue;
    addGroup(chain[at].constructor.name, chain.slice(at), () => ({ isProgramsOwn: at < trusted }));
  }
  return groups.flat();
}

const listed = new WeakMap<ClassType, Property[]>();

/** The most derived class comes first. What EFL refuses to give is left out. */
export function propertiesOf(object: object): Property[] {
  const { type } = stateOf(object)!;
  if (!listed.has(type)) listed.set(type, listProperties(object));
  return listed
    .get(type)!
    .filter((one) => one.isProgramsOwn || peek(object, one.key) !== undefined);
}

export const isSecret = (object: object, { key }: Property): boolean =>
  SECRET.has(key) && holdsPassword(object);
