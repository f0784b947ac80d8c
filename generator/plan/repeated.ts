/** Decides what a class's declaration repeats of its ancestors'. */
import { callsOf } from "./members";
import type { Class, Member, Repeated } from "./types";

type Heir = Pick<Class, "parent" | "extras" | "unimplemented" | "unimplementedKeys">;

/** The parent's members that the class, unlike its parent, does or does not implement. */
function changedMembers({ parent, unimplemented }: Heir): Member[] {
  if (!parent || unimplemented.size + parent.unimplemented.size === 0) return [];
  const differs = ({ symbol }: { symbol: string }): boolean =>
    unimplemented.has(symbol) !== parent.unimplemented.has(symbol);
  return parent.ancestors
    .flatMap(({ members }) => members)
    .filter((member) => callsOf(member).some(differs));
}

/** `inherited` are the class's ancestors, without itself. */
export function planRepeated(heir: Heir, inherited: Class[]): Repeated {
  const { parent, extras, unimplementedKeys } = heir;
  const interfaces = inherited.filter((other) => !parent?.ancestors.includes(other));
  const isReplaced = (name: string): boolean => extras.some((extra) => extra.name === name);
  const repeatedExtras = interfaces
    .flatMap((other) => other.extras)
    .filter(({ name }) => !isReplaced(name));
  const isDeclared = (name: string): boolean =>
    isReplaced(name) || repeatedExtras.some((extra) => extra.name === name);
  const isRegained = (key: string): boolean =>
    Boolean(parent?.unimplementedKeys.includes(key)) && !unimplementedKeys.includes(key);
  return {
    interfaces,
    members: [...interfaces.flatMap(({ members }) => members), ...changedMembers(heir)].filter(
      ({ accessor, methods }) => !isDeclared(accessor?.name ?? methods[0].name),
    ),
    extras: repeatedExtras,
    keys: inherited.flatMap(({ keys }) => keys).filter(({ name }) => isRegained(name)),
  };
}
