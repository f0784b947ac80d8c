import type { ValueCorrection } from "../corrections/types";
import type * as eo from "../model/types";
import type { Context } from "./context";
import { resolveType } from "./mappings";

/**
 * Warns of each strbuf that its callee may write to. A .eo file cannot say that it does, and
 * uncorrected, the strbuf is a string argument, so what is written to it is lost.
 */
export function unfilledStrbufs(context: Context): string[] {
  const { model, corrections, omittedClasses } = context;
  // A user can do nothing about those of EFL.
  if (context.library.dependency === null) return [];
  const check = (name: string, params: eo.Value[], values: Record<string, ValueCorrection> = {}) =>
    params
      .filter(({ direction, move, type }) => {
        const real = resolveType(context, type);
        return real.name === "strbuf" && direction === "in" && !move && !type.const && !real.const;
      })
      .filter((param) => ({ ...values["*"], ...values[param.name] }).filled === undefined)
      .map(
        (param) =>
          `${name} takes the strbuf ${param.name} as a string, so what is written to it is lost. ` +
          `Correct it with "filled": true to make it a result, or with false if it is only read`,
      );

  const methods = model.classes
    .filter(({ own, name }) => own && !omittedClasses.has(name))
    .flatMap((owner) =>
      owner.members.flatMap((member) => {
        const name = `${owner.name}.${member.name}`;
        const correction = corrections.get("members", name);
        return correction?.omit ? [] : check(name, member.method?.params ?? [], correction?.values);
      }),
    );
  const callbacks = model.functionPointers
    .filter(({ own }) => own)
    .flatMap(({ name, params }) => check(name, params, corrections.get("types", name)?.values));
  return [...methods, ...callbacks];
}
