/** For lists that EFL has only an add and a clear method for. An override makes each a property. */
import {
  array,
  inside,
  receiver,
  requireObject,
  text,
  type Codec,
} from "../../../lib/runtime/extend";

/** Checks every item before the list is cleared, so that a wrong one costs none of the old ones. */
export function checkItems<Item>(
  object: object,
  name: string,
  given: Iterable<Item>,
  check: Codec["check"],
): Item[] {
  return array({ ...text, check } as Codec).check(
    given,
    receiver(object, name),
    `${name}: value`,
  ) as Item[];
}

export function structOf(codec: Pick<Codec, "check">, ...names: string[]): Codec["check"] {
  return (value, self, where, field) => {
    const fields = requireObject(value, self, where, field);
    const checkOne = (name: string): unknown =>
      codec.check(fields[name], self, inside(where, field), name);
    return Object.fromEntries(names.map((name) => [name, checkOne(name)]));
  };
}
