/** Parses the declarations of preprocessed C. The compiler evaluates their expressions later. */
import type { CApi, CSignature, CType, CVariable } from "./c-types";
import { splitStatements, type Statement, type Token } from "./tokens";

const IGNORED = /^(extern|static|volatile|register|(__)?(inline|restrict|extension)(__)?)$/;
const KEYWORD = /^(void|char|short|int|long|float|double|signed|unsigned|_Bool)$/;
const EXTENSION = /^(__attribute__|__asm__)$/;
const isWord = (text = ""): boolean => /^[A-Za-z_]/.test(text);

class Unparsable extends Error {}

/** Reads one top-level declaration into `api`. */
class Parser {
  private at = 0;
  private deprecated = false;

  constructor(
    private readonly api: CApi,
    private readonly statement: Statement,
  ) {}

  parse(): void {
    const { api } = this;
    const { file, tokens, hasBody } = this.statement;
    const comment = tokens[0].before || tokens.at(-1)!.after;
    const isTypedef = this.skip("typedef");
    const base = this.specifiers(comment);
    while (this.next && this.next !== ";") {
      const { name, type } = this.declarator(base);
      if (isTypedef) api.typedefs.push({ name, file, comment, type });
      else if (hasBody) api.macros.push({ name, file, comment, calls: null });
      else if (type.signature && type.pointers === 0) {
        api.functions.push({ name, file, comment, deprecated: this.deprecated, ...type.signature });
      }
      if (!this.skip(",")) return;
    }
  }

  private get next(): string | undefined {
    return this.statement.tokens[this.at]?.text;
  }

  private take(): Token {
    if (!this.next) throw new Unparsable();
    return this.statement.tokens[this.at++];
  }

  private skip(text: string): boolean {
    return this.next === text && Boolean(this.take());
  }

  private expect(text: string): void {
    if (!this.skip(text)) throw new Unparsable();
  }

  /** Takes tokens up to one of `ends` that is outside all brackets. */
  private until(...ends: string[]): string[] {
    const taken: string[] = [];
    for (let depth = 0; depth > 0 || !ends.includes(this.next!);) {
      const { text } = this.take();
      depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      taken.push(text);
    }
    return taken;
  }

  /** Passes over qualifiers and attributes. True if `const` is among them. */
  private qualifiers(): boolean {
    for (let isConst = false; ;) {
      const text = this.next ?? "";
      if (text !== "const" && !IGNORED.test(text) && !EXTENSION.test(text)) return isConst;
      isConst ||= text === "const";
      if (!EXTENSION.test(this.take().text)) continue;
      this.expect("(");
      if (this.until(")").some((word) => word.includes("deprecated"))) this.deprecated = true;
      this.expect(")");
    }
  }

  private specifiers(comment = ""): CType {
    let isConst = this.qualifiers();
    const words: string[] = [];
    if (/^(struct|union|enum)$/.test(this.next ?? "")) words.push(this.tagged(comment));
    else if (!isWord(this.next)) throw new Unparsable();
    else if (!KEYWORD.test(this.next!)) words.push(this.take().text);
    else while (KEYWORD.test(this.next ?? "")) words.push(this.take().text);
    isConst = this.qualifiers() || isConst;
    return { name: words.join(" "), const: isConst, pointers: 0 };
  }

  private tagged(comment: string): string {
    const { api, statement } = this;
    const keyword = this.take().text;
    this.qualifiers();
    const made = `$${api.structs.length}_${api.enums.length}_${this.at}`;
    const name = `${keyword} ${isWord(this.next) ? this.take().text : made}`;
    if (!this.skip("{")) return name;
    const head = { name, comment, file: statement.file };
    if (keyword === "enum") api.enums.push({ ...head, ...this.enumerators() });
    else api.structs.push({ ...head, fields: this.fields() });
    return name;
  }

  /** The comment before the token at `start`, or one that points back from where the parser is. */
  private commentSince(start: number): string {
    const tokens = this.statement.tokens.slice(start, this.at);
    return tokens.findLast(({ after }) => after)?.after ?? tokens[0].before;
  }

  private enumerators() {
    const members = [];
    let hasBits = false;
    while (!this.skip("}")) {
      const start = this.at;
      const { text: name } = this.take();
      if (this.until(",", "}").includes("<<")) hasBits = true;
      this.skip(",");
      members.push({ name, comment: this.commentSince(start), value: NaN });
    }
    return { members, hasBits };
  }

  private fields(): CVariable[] {
    const fields: CVariable[] = [];
    while (!this.skip("}")) {
      if (this.skip(";")) continue;
      const start = this.at;
      const base = this.specifiers();
      const declared = [];
      do {
        declared.push(this.declarator(base));
        this.until(",", ";");
      } while (this.take().text === ",");
      fields.push(...declared.map((field) => ({ ...field, comment: this.commentSince(start) })));
    }
    return fields;
  }

  private stars(): number {
    let count = 0;
    for (this.qualifiers(); this.skip("*"); this.qualifiers()) count++;
    return count;
  }

  private declarator(base: CType): { name: string; type: CType } {
    let type: CType = { ...base, pointers: this.stars() };
    const isGrouped = this.skip("(");
    const pointers = isGrouped ? this.stars() : 0;
    const name = isWord(this.next) ? this.take().text : "";
    if (isGrouped) this.expect(")");
    if (this.skip("(")) {
      type = { name: "", const: false, pointers, signature: this.signature(type) };
    }
    while (this.skip("[")) {
      this.until("]");
      this.expect("]");
      type = { ...type, pointers: type.pointers + 1, isArray: true };
    }
    this.qualifiers();
    return { name, type };
  }

  private signature(result: CType): CSignature {
    const params: CVariable[] = [];
    let variadic = false;
    while (!this.skip(")")) {
      if (this.skip("...")) variadic = true;
      else params.push({ ...this.declarator(this.specifiers()), comment: "" });
      this.skip(",");
    }
    const isVoid = params[0]?.type.name === "void" && params[0].type.pointers === 0;
    return { result, params: isVoid ? [] : params, variadic };
  }
}

/** Enums have no values yet. */
export function parseHeaders(source: string): CApi {
  const { statements, macros } = splitStatements(source);
  const api: CApi = { functions: [], typedefs: [], structs: [], enums: [], macros, unparsed: [] };
  for (const statement of statements) {
    if (statement.tokens[0].text === ";") continue;
    try {
      new Parser(api, statement).parse();
    } catch (error) {
      if (!(error instanceof Unparsable)) throw error;
      const words = statement.tokens.slice(0, 16).map(({ text }) => text);
      api.unparsed.push({ file: statement.file, text: words.join(" ") });
    }
  }
  return api;
}
