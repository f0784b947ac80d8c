/** Finds the types that a library's classes need, directly or through other types. */
import type * as M from "../types";

type Compound =
  Pick<M.Struct, "name" | "fields"> | Pick<M.FunctionPointer, "name" | "params" | "result">;

export function usedTypes(classes: M.Class[], compounds: Compound[], roots: string[]): Set<string> {
  const byName = new Map(compounds.map((compound) => [compound.name, compound]));
  const used = new Set<string>();
  const visitName = (name: string): void => {
    if (used.has(name)) return;
    used.add(name);
    const compound = byName.get(name);
    if (compound)
      visitValues("fields" in compound ? compound.fields : [...compound.params, compound.result]);
  };
  const visitType = ({ name, args }: M.TypeRef): void => {
    visitName(name);
    args.forEach(visitType);
  };
  const visitValues = (values: (M.Value | null)[]): void =>
    values.forEach((value) => value && visitType(value.type));

  roots.forEach(visitName);
  for (const { members, events } of classes) {
    for (const { payload } of events) if (payload) visitType(payload);
    for (const entry of members.flatMap(({ method, get, set }) => [method, get, set])) {
      if (entry) visitValues([...entry.params, ...entry.values, entry.result]);
    }
  }
  return used;
}
