// Reads the heading of a class from its text, for the two things that libeolian cannot tell.
import { InputError, position } from "../problems";

export interface Heading {
  name: string;
  line: number;
  /** The parent and the extensions. */
  bases: string[];
  /** libeolian has no call that returns these. */
  composites: string[];
}

/** A doc, a comment or a string. */
export const NOT_CODE = /\[\[[^]*?(?:\]\]|$)|\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\])*"?/g;

export function readHeading(text: string): Heading | null {
  const code = text.replace(NOT_CODE, (skipped) => skipped.replace(/./g, " "));
  const match = /(?<![\w.])(?:class|abstract|mixin|interface)\s([^{};]*)\{/.exec(code);
  if (!match) return null;
  const [name, ...words] = match[1].replace(/@\w+(\([^)]*\))?/g, "").match(/[\w.]+/g) ?? [""];
  const lists = new Map<string, string[]>();
  let list: string[] = [];
  for (const word of words) {
    if (/^(extends|implements|requires|composites)$/.test(word)) lists.set(word, (list = []));
    else list.push(word);
  }
  return {
    name,
    line: position(code, match.index).line,
    bases: [...(lists.get("extends") ?? []), ...(lists.get("implements") ?? [])],
    composites: lists.get("composites") ?? [],
  };
}

/** On such a cycle, libeolian reports the contents of freed memory. */
export function refuseInheritanceCycle(files: Iterable<{ path: string; text: string }>): void {
  const classes = new Map<string, Heading & { path: string }>();
  for (const { path, text } of files) {
    const heading = readHeading(text);
    if (heading) classes.set(heading.name, { ...heading, path });
  }
  const sound = new Set<string>();
  const visit = (name: string, trail: string[]) => {
    const heading = classes.get(name);
    if (!heading || sound.has(name)) return;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(" -> ");
      const { path, line } = heading;
      throw new InputError([{ path, line, message: `${name} inherits from itself: ${cycle}` }]);
    }
    for (const base of heading.bases) visit(base, [...trail, name]);
    sound.add(name);
  };
  for (const name of classes.keys()) visit(name, []);
}
