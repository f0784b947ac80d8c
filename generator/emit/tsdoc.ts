/** Turns Eolian's doc text into TSDoc. Whatever is not Eolian markup stays plain text. */
import type { Doc } from "../plan/types";

export type Links = ReadonlyMap<string, string>;

// An escape, an event, a reference, marked code, a code span, or what TSDoc would misread.
const MARKUP =
  /\\([@$])|@\[([^\]\s]+)\]|(?<!\w)@([A-Za-z_]\w*(?:\.\w+)*)|\$\[([^\]]*)\]|\$(\w+)|`[^`\n]*`|[@{}<>`]/g;

function eventLink(reference: string, links: Links): string {
  const dot = reference.lastIndexOf(".");
  const owner = links.get(reference.slice(0, dot));
  const event = reference.slice(dot + 1);
  return owner ? `{@link ${owner}.Events | "${event}"}` : `\`${reference}\``;
}

export function docText(text: string, links: Links): string {
  const convert = (match: string, ...groups: (string | undefined)[]): string => {
    const [escaped, event, reference, marked, word] = groups;
    if (escaped) return escaped === "@" ? "\\@" : escaped;
    if (event) return eventLink(event, links);
    if (reference)
      return links.has(reference) ? `{@link ${links.get(reference)}}` : `\`${reference}\``;
    if (marked !== undefined || word) return `\`${word === "NULL" ? "null" : (marked ?? word)}\``;
    return match.length > 1 ? match : `\\${match}`;
  };
  return text.replace(MARKUP, convert).replaceAll("*/", "*\\/");
}

/** The `docs` of a ts-morph structure. `tags` are TSDoc already. */
export function docsOf(doc: Doc | string, links: Links, tags: string[] = []): string[] {
  const {
    text,
    since = null,
    beta = false,
    isTsDoc = false,
  } = typeof doc === "string" ? { text: doc } : doc;
  const allTags = [...tags, ...(since ? [`@since ${since}`] : []), ...(beta ? ["@beta"] : [])];
  const comment = [isTsDoc ? text : docText(text, links), allTags.join("\n")]
    .filter(Boolean)
    .join("\n\n");
  // A line that starts with a slash would close the comment, together with the margin's star.
  return comment ? [comment.replaceAll(/^(\**)\//gm, " $1\\/")] : [];
}

/** The same as a comment, for a declaration that is given as text. */
export function commentOf(doc: Doc | string, links: Links, tags: string[] = []): string {
  const lines = docsOf(doc, links, tags).flatMap((comment) => comment.split("\n"));
  return lines.length > 0 ? `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n` : "";
}
