import type { Model } from "./types";

/** Every C symbol that the library's own declarations promise. */
export function declaredSymbols(model: Model): string[] {
  const symbols = model.errors.filter(({ own }) => own).map(({ getter, cName }) => getter ?? cName);
  for (const { own, getter, members, events } of model.classes) {
    if (!own) continue;
    if (getter) symbols.push(getter);
    symbols.push(...events.filter(({ isSignal }) => !isSignal).map(({ symbol }) => symbol));
    for (const { method, get, set } of members) {
      for (const entry of [method, get, set]) if (entry && !entry.field) symbols.push(entry.cName);
    }
  }
  return symbols;
}
