import { ts } from "ts-morph";

/** One overload of a function, one half of an accessor, or the declaration of anything else. */
export interface Form {
  /** As a person would read it. */
  text: string;
  /** Such as `get`, `method`, `class` or `protected method`. */
  kind: string;
  params: { type: string; optional: boolean }[];
  type: string;
}

export interface Entry {
  /** The class, interface or enum that it is a part of. */
  owner?: string;
  /** Neither it nor its owner is `@beta`. */
  stable: boolean;
  forms: Form[];
  bases?: string[];
  /** A field of a struct, which whoever makes one must give. */
  required?: true;
}

/** A TypeScript API, by full name. It is stored, so a change of format needs a new version. */
export interface Snapshot {
  version: 1;
  entries: Record<string, Entry>;
}

type Container = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration;

const flat = (node?: ts.Node) =>
  (node?.getText() ?? "")
    .replace(/\/\*\*[^]*?\*\//g, "")
    .replace(/\$\w+\./g, "")
    // Whether `Properties` takes CSS colours is no change of the library.
    .replace(/(?<=\bProperties)<(string|Css|Css = never)>| \| Css\b/g, "")
    .replace(/\s+/g, " ")
    .replace(/;$/, "");
const isBeta = (node: ts.Node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === "beta");
const has = (node: ts.Declaration, flag: ts.ModifierFlags) =>
  (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Sees through `Omit<Base, Keys>`. */
const baseName = ({ expression, typeArguments }: ts.ExpressionWithTypeArguments) =>
  flat(/(^|\.)Omit$/.test(flat(expression)) ? typeArguments?.[0] : expression);

/** Every base of a class or interface, the nearest first. */
export function ancestorsOf({ entries }: Snapshot, name: string): string[] {
  const found = new Set([name]);
  for (const next of found) for (const base of entries[next]?.bases ?? []) found.add(base);
  return [...found].slice(1);
}

/** What a member's owner inherits under the member's name. */
export function inherited(snapshot: Snapshot, name: string, owner?: string): Entry | undefined {
  if (!owner || name.endsWith(".constructor")) return undefined;
  return ancestorsOf(snapshot, owner)
    .map((base) => snapshot.entries[base + name.slice(owner.length)])
    .find((entry) => entry && !entry.bases);
}

export const textOf = ({ forms }: Entry) => [...new Set(forms.map(({ text }) => text))].join("; ");

function formsOf(node: ts.Declaration): Form[] {
  const text = flat(node).replace(/^(export |declare )+/, "");
  const access = has(node, ts.ModifierFlags.Protected) ? "protected " : "";
  const form = (kind: string, type: string, params: Form["params"] = []): Form => ({
    text,
    kind: access + kind,
    params,
    type,
  });
  // A property and a pair of accessors are the same to a program.
  if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) {
    const type = flat(node.type);
    const get = form("get", node.questionToken ? `${type} | undefined` : type);
    const set = form("set", "", [{ type, optional: false }]);
    return has(node, ts.ModifierFlags.Readonly) ? [get] : [get, set];
  }
  if (!ts.isFunctionLike(node)) return [form("declaration", text)];
  const kind = ts.isGetAccessor(node) ? "get" : ts.isSetAccessor(node) ? "set" : "call";
  const params = node.parameters.map((param) => ({
    type: flat(param.type),
    optional: Boolean(param.questionToken ?? param.dotDotDotToken),
  }));
  return [form(kind, flat(node.type), params)];
}

class Collector {
  readonly entries = new Map<string, Entry>();
  private readonly beta = new Set<string>();
  private readonly classes = new Set<string>();

  visit(statements: readonly ts.Statement[], prefix: string): void {
    for (const node of statements) {
      if (ts.isModuleDeclaration(node) && node.body) {
        this.namespace(node, prefix);
      } else if (ts.isVariableStatement(node)) {
        for (const item of node.declarationList.declarations) {
          this.add(prefix + flat(item.name), item, formsOf(item));
        }
      } else if (ts.isTypeAliasDeclaration(node) || ts.isFunctionDeclaration(node)) {
        this.add(prefix + flat(node.name), node, formsOf(node));
      } else if (
        ts.isClassDeclaration(node) ||
        ts.isInterfaceDeclaration(node) ||
        ts.isEnumDeclaration(node)
      ) {
        this.container(prefix + flat(node.name), node);
      }
    }
  }

  /** Settles what depends on all declarations of a name. */
  finish(): Snapshot {
    for (const [name, entry] of this.entries) {
      for (let part: string | undefined = name; part; part = this.entries.get(part)?.owner) {
        if (this.beta.has(part)) entry.stable = false;
      }
    }
    const all = [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1));
    const whole: Snapshot = { version: 1, entries: Object.fromEntries(all) };
    // A class repeats the members of its interfaces, but a change to one is one change.
    const own = all.filter(([name, entry]) => {
      const original = entry.bases ? undefined : inherited(whole, name, entry.owner);
      if (original && !original.stable) entry.stable = false;
      return !original || textOf(original) !== textOf(entry);
    });
    return { version: 1, entries: Object.fromEntries(own) };
  }

  private namespace({ name, body }: ts.ModuleDeclaration, prefix: string): void {
    const inner = `${prefix}${name.text}.`;
    if (ts.isModuleBlock(body!)) this.visit(body.statements, inner);
    else if (ts.isModuleDeclaration(body!)) this.namespace(body, inner);
  }

  private container(name: string, node: Container): void {
    const kind = ts.isEnumDeclaration(node)
      ? "enum"
      : ts.isClassDeclaration(node)
        ? "class"
        : "interface";
    const clauses = ts.isEnumDeclaration(node) ? [] : (node.heritageClauses ?? []);
    const abstract = has(node, ts.ModifierFlags.Abstract) ? "abstract " : "";
    const entry = this.add(name, node, [
      { text: abstract + kind, kind, params: [], type: abstract },
    ]);
    const bases = clauses.flatMap(({ types }) => types.map(baseName));
    entry.bases = [...new Set([...(entry.bases ?? []), ...bases])];
    if (kind === "class") this.classes.add(name);
    const [, outer] = /^(.+)\.(?:Properties|Events|Parts)$/.exec(name) ?? [];
    if (this.classes.has(outer)) entry.owner = outer;
    const isStruct = !entry.owner && !this.classes.has(name);

    for (const member of node.members) {
      if (member.name && ts.isComputedPropertyName(member.name)) continue;
      const own = ts.isConstructorDeclaration(member) ? "constructor" : flat(member.name);
      const scope = has(member, ts.ModifierFlags.Static) ? "static " : "";
      const added = this.add(`${name}.${scope}${own}`, member, formsOf(member));
      added.owner = name;
      if (isStruct && ts.isPropertySignature(member) && !member.questionToken)
        added.required = true;
    }
  }

  private add(name: string, node: ts.Node, forms: Form[]): Entry {
    if (isBeta(node)) this.beta.add(name);
    const entry = this.entries.get(name) ?? { stable: true, forms: [] };
    entry.forms.push(...forms);
    this.entries.set(name, entry);
    return entry;
  }
}

/** The API that a generated index.d.ts declares. */
export function snapshotOf(declarations: string): Snapshot {
  const collector = new Collector();
  collector.visit(
    ts.createSourceFile("index.d.ts", declarations, ts.ScriptTarget.Latest, true).statements,
    "",
  );
  return collector.finish();
}
