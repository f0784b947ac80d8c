/** Names the members of a C enum. */
import type { Enum } from "../types";
import type { CEnum } from "./c-types";
import { readDoxygen } from "./doxygen";

/** `X_LAST` only counts the others, and C reads past its tables when it is given. */
function withoutSentinel({ members }: CEnum): CEnum["members"] {
  const { name, value } = members.at(-1)!;
  const isCount = members.length > 1 && value === members.at(-2)!.value + 1;
  return isCount && /_(LAST|COUNT|MAX)$/.test(name) ? members.slice(0, -1) : members;
}

/** `ELM_WRAP_WORD` is `word`: the words that all members start with are dropped. */
export function enumMembers(source: CEnum): Enum["members"] {
  const words = source.members.map(({ name }) => name.toLowerCase().split("_"));
  const isShared = (word: string, i: number): boolean =>
    words.every((other) => other[i] === word && other.length > i + 1);
  const shared = words[0].findIndex((word, i) => !isShared(word, i));
  return withoutSentinel(source).map(({ comment, value }, i) => ({
    name: words[i].slice(shared).join("_"),
    doc: readDoxygen(comment).text,
    value,
  }));
}
