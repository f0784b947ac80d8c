/**
 * Writes TypeScript that uses each entry of the snapshot in every way that the release allowed.
 * The compiler then judges types by what they accept, however the declarations spell them.
 */
import { entries, type Form, kindOf, memberOf, membersOf } from "./snapshot";

/** The snapshot's forms do not hold type parameters, so these members are used by hand. */
const GENERIC: Record<string, string> = {
  "Efl.Part.part": `
    const named: Efl.Ui.WidgetPartBg = some<Efl.Ui.Button>().part("background");
    const typed: Efl.Ui.LayoutPart = some<Efl.Part>().part("name", Efl.Ui.LayoutPart);`,
};

const some = (type: string) => `some<${type}>()`;
const expecting = (type: string, value: string) => `take<${type}>(${value});`;

/** With every argument, and with the required ones alone. */
const argumentLists = ({ params }: Form) =>
  [params, params.filter(({ optional }) => !optional)].map((list) =>
    list.map(({ type }) => some(type)).join(", "),
  );

function constructorUses(owner: string, form: Form): string[] {
  const isAbstract = entries[owner].forms[0].text.startsWith("abstract");
  return argumentLists(form).map((list) =>
    form.kind === "call" && !isAbstract
      ? `new ${owner}(${list});`
      : `{ abstract class Heir extends ${owner} { constructor() { super(${list}); } } }`,
  );
}

function memberUses(name: string, form: Form): string[] {
  const { owner, isStatic, key } = memberOf(name);
  if (key === "constructor") return constructorUses(owner, form);
  if (kindOf(owner) === "enum") return [expecting(form.text.split(" = ")[1], name)];

  // Only brackets reach a protected member, so a dot also shows that a public one still is public.
  const hasDot = !form.kind.startsWith("protected") && /^[a-z]\w*$/i.test(key);
  const member = (isStatic ? owner : some(owner)) + (hasDot ? `.${key}` : `["${key}"]`);
  if (form.kind.endsWith("set")) {
    const deletion = form.text.includes(`${key}?:`) ? [`delete ${member};`] : [];
    return [`${member} = ${some(form.params[0].type)};`, ...deletion];
  }
  if (form.kind.endsWith("get")) return [expecting(form.type, member)];
  const results = argumentLists(form).map((list) => `${member}(${list})`);
  if (form.type === "void") return results.map((call) => `${call};`);
  return results.map((call) => expecting(form.type === "this" ? owner : form.type, call));
}

function declarationUses(name: string, { text }: Form): string[] {
  const [, alias] = /^type \w+ = (.*)$/.exec(text) ?? [];
  if (alias) return [expecting(name, some(alias)), expecting(alias, some(name))];
  return [expecting(text.slice(text.indexOf(": ") + 2), name)];
}

function containerUses(name: string): string[] {
  // The snapshot does not tell which keys of its bases a set of properties leaves out.
  const bases = name.endsWith(".Properties") ? [] : entries[name].bases!;
  const inherited = bases
    .filter((base) => base in entries)
    .map((base) => expecting(`keyof ${name}`, some(`keyof ${base}`)));
  if (kindOf(name) !== "interface") return [`${some(name)};`, `${name};`, ...inherited];
  if (name.endsWith(".Events") || name.endsWith(".Parts")) return [`${some(name)};`, ...inherited];
  // A struct or a set of properties that a program writes out must not need a new field.
  const fields = membersOf(name)
    .filter((member) => entries[member].required)
    .map((member) => `${memberOf(member).key}: ${some("never")}`);
  return [entries[name].owner ? `${some(name)};` : expecting(name, `{ ${fields} }`), ...inherited];
}

/** One line of statements, which need `some<T>(): T` and `take<T>(value: T)`. */
export function usesOf(name: string): string {
  const { owner, bases, forms } = entries[name];
  const uses = bases
    ? containerUses(name)
    : forms.flatMap((form) => (owner ? memberUses(name, form) : declarationUses(name, form)));
  return `{ ${(GENERIC[name] ?? [...new Set(uses)].join(" ")).replaceAll("\n", " ")} }`;
}
