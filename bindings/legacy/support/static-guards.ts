import type { Base, Layer, Override, Wrapper } from "../../../lib/runtime/extend";
import { errorOf, type Problem } from "../../efl/support/guarded";
import { wrapMember } from "../../efl/support/members";

/** As `guarded` does, but for static methods and setters. Errors name the class in `namespace`. */
export function guardedStatics(
  { namespace, guard }: { namespace: string; guard: (...args: unknown[]) => Problem | false },
  ...members: string[]
): Override {
  return (Generated: Base<Wrapper>): Layer => {
    class Guarded extends Generated {}
    const subject = { name: `${namespace}.${Generated.name}` };
    for (const member of members) {
      wrapMember(
        Guarded,
        member,
        (inherited) =>
          function (...args: unknown[]) {
            const problem = guard(...args);
            if (problem) throw errorOf(problem, subject, member);
            return inherited.apply(this, args);
          },
      );
    }
    return Guarded;
  };
}
