/** Cuts the output of `cc -E -C -dD` into top-level declarations. */
import type { CMacro } from "./c-types";

export interface Token {
  text: string;
  /** The doc comment before it, and one that follows it and points back. */
  before: string;
  after: string;
}

export interface Statement {
  file: string;
  tokens: Token[];
  /** It ends with a function's body, which is not among the tokens. */
  hasBody: boolean;
}

// Comments come first, since one of their lines may start with "#".
const TOKEN = /\/\*[^]*?\*\/|\/\/.*|^#.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|\.\.\.|<<|\S/gm;
const LINE_MARKER = /^# \d+ "(.*)"/;
const MACRO = /^#define (\w+)(?:\([^)]*\)(.*)| ([a-z]\w*) *$)/;

function macroOf(line: string, file: string, comment: string): CMacro | null {
  const [, name, body, alias] = MACRO.exec(line) ?? [];
  if (!name) return null;
  return { name, file, comment, calls: alias ?? /\b([a-z]\w*_\w+) ?\(/.exec(body)?.[1] ?? null };
}

export function splitStatements(source: string): { statements: Statement[]; macros: CMacro[] } {
  const statements: Statement[] = [];
  const macros: CMacro[] = [];
  let tokens: Token[] = [];
  let last: Token | undefined;
  let [file, comment] = ["", ""];
  let [depth, inBody] = [0, false];

  const finish = (): void => {
    if (tokens.length > 0) statements.push({ file, tokens, hasBody: inBody });
    [tokens, inBody] = [[], false];
  };

  for (const [text] of source.matchAll(TOKEN)) {
    if (/^\/[*/]/.test(text)) {
      if (/^\/(\*[*!]|\/\/)</.test(text) && last) last.after = text;
      else if (/^\/\*[*!]/.test(text)) comment = text;
    } else if (text[0] === "#") {
      file = LINE_MARKER.exec(text)?.[1] ?? file;
      const macro = macroOf(text, file, comment);
      if (macro) macros.push(macro);
      if (text.startsWith("#define")) comment = "";
    } else {
      if (text === "{" && depth++ === 0) inBody = last?.text === ")" && !isTypeHead(tokens);
      last = { text, before: comment, after: "" };
      comment = "";
      if (!inBody) tokens.push(last);
      if (text === "}") depth--;
      if (depth === 0 && (text === ";" || inBody)) finish();
    }
  }
  return { statements, macros };
}

/** An attribute may stand between `struct` and its brace. */
function isTypeHead(tokens: Token[]): boolean {
  return /^(typedef|struct|union|enum)$/.test(tokens[0]?.text) && tokens.at(-2)?.text === ")";
}
