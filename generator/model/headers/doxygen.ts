/** Turns a Doxygen comment into Eolian's doc text, which the rest of the generator reads. */

export interface Doxygen {
  text: string;
  since: string | null;
  /** By parameter; `return` is the result. */
  values: ReadonlyMap<string, string>;
}

/** Examples are C, and the other blocks are for one output format only. */
const DROPPED_BLOCK = /[@\\](code|verbatim|htmlonly|dot)\b[^]*?[@\\]end\1\b/g;
const SECTION =
  /^[@\\](brief|param|returns?|retval|note|warning|remarks?|details|since|see|sa|ingroup|addtogroup|defgroup|image|typedef|enum|struct|def|fn|todo|if|endif|internal|deprecated|section|subsection|par|[{}])(?:\[[^\]]*\])?(?!\w)\s*/;
const PROSE = /^(brief|note|warning|remarks?|details|par)$/;
const C_WORDS: Record<string, string> = { EINA_TRUE: "true", EINA_FALSE: "false", NULL: "null" };

function inline(text: string): string {
  return text
    .replaceAll(/[@\\](?:ref|link) +([\w.]+(?<!\.))(?: +"([^"]*)")?/g, (_, name, label) =>
      String(label ?? `@c ${name}`),
    )
    .replaceAll(/<\/?(?:b|i|em|tt|c|ul|ol|p)>|[@\\](?:endlink|n\b|[be] |em )/g, "")
    .replaceAll(/[@\\]li\b|<li>/g, "-")
    .replaceAll(/<\/li>|[@\\](?=[<>&%#"])/g, "")
    .replaceAll(/(?:[@\\][acp] +)?#?\b(EINA_TRUE|EINA_FALSE|NULL)\b/g, (_, word: string) =>
      ["`", C_WORDS[word], "`"].join(""),
    )
    .replaceAll(/(?:[@\\][acp] +#?|(?<![\w&])#(?=[A-Z]\w*_))([^\s`]*[^\s`.,;:)])/g, "`$1`")
    .replaceAll(/[@$]/g, "\\$&")
    .trim();
}

function linesOf(comment: string): string[] {
  // Inside a comment, GCC's preprocessor makes two line ends of each CR LF.
  const isDoubled = !/[^\n]\n[^\n]/.test(comment);
  return (isDoubled ? comment.replaceAll("\n\n", "\n") : comment)
    .replace(/^\/(\*[*!]+|\/\/)<?|\*+\/$/g, "")
    .replaceAll(DROPPED_BLOCK, "")
    .split("\n")
    .map((line) => line.replace(/^\s*\**/, "").trim());
}

export function readDoxygen(comment: string): Doxygen {
  const sections = [{ command: "brief", lines: [] as string[] }];
  // A group's comment describes the group, and not the declaration that happens to follow it.
  for (const line of /[@\\](defgroup|addtogroup)\b/.test(comment) ? [] : linesOf(comment)) {
    const [head, command] = SECTION.exec(line) ?? [];
    if (head) sections.push({ command, lines: [line.slice(head.length)] });
    else if (line === "") sections.push({ command: "details", lines: [] });
    else sections.at(-1)!.lines.push(line);
  }
  const paragraphs: string[] = [];
  const values = new Map<string, string>();
  let since = null;
  for (const { command, lines } of sections) {
    const body = lines.join("\n");
    const [, name, rest] = /^(\w*)\s*([^]*)/.exec(body)!;
    if (PROSE.test(command)) paragraphs.push(inline(body));
    else if (command === "param") values.set(name, inline(rest));
    else if (command.startsWith("return")) values.set("return", inline(body));
    else if (command === "since") since = /\d+(\.\d+)+/.exec(body)?.[0] ?? null;
  }
  return { text: paragraphs.filter(Boolean).join("\n\n"), since, values };
}
