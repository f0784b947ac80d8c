/** Finds the .eo type of each C type, and declares the enums and structs that it meets. */
import type { TypeCorrection } from "../../corrections/types";
import { parseType, typeNamed } from "../type-syntax";
import type * as M from "../types";
import type { CApi, CDeclaration, CEnum, CSignature, CStruct, CType } from "./c-types";
import { readDoxygen } from "./doxygen";
import { enumMembers } from "./enums";
import type { RuleBook } from "./rule-book";
import type { ValueRule } from "./rules";

/** Thrown for what has no .eo equivalent. Its message goes into the report. */
export class Untranslatable extends Error {}

export interface Resolved {
  type: M.TypeRef;
  /** The stars that are left once the type has taken its own, as a string takes one. */
  pointers: number;
  const: boolean;
  isStruct?: boolean;
  /** Set on a pointer to a function, with the name of its typedef. */
  callback?: { signature: CSignature; declaration: CDeclaration | null };
}

const SCALARS: Record<string, string> = {
  void: "void",
  char: "char",
  "signed char": "byte",
  "unsigned char": "ubyte",
  short: "short",
  "unsigned short": "ushort",
  int: "int",
  unsigned: "uint",
  long: "long",
  "unsigned long": "ulong",
  "long long": "llong",
  "unsigned long long": "ullong",
  float: "float",
  double: "double",
  size_t: "size",
  time_t: "time",
  Eina_Bool: "bool",
  "struct tm": "date",
};

/** The types of which C passes a pointer. */
const POINTED: Record<string, string> = {
  char: "string",
  void: "void_ptr",
  Eina_Stringshare: "stringshare",
  Eina_File: "Eina.File",
  Eina_List: "list",
  Eina_Iterator: "iterator",
  Eina_Accessor: "accessor",
  Eina_Array: "array",
};

/** In a rule, `item` stands for the item class of the function's class. */
export const ITEM = "item";

export class TypeMapper {
  readonly enums: M.Enum[] = [];
  readonly structs: M.Struct[] = [];
  readonly corrections: Record<string, TypeCorrection> = {};
  private readonly declared = new Map<string, string>();
  private readonly typedefs;
  private readonly tagged;
  private readonly foreign;

  /** `classes` gives the class that each C type stands for. */
  constructor(
    api: CApi,
    base: M.Model,
    private readonly book: RuleBook,
    private readonly classes: ReadonlyMap<string, string>,
  ) {
    this.typedefs = new Map(api.typedefs.map((entry) => [entry.name, entry]));
    this.tagged = new Map([...api.enums, ...api.structs].map((entry) => [entry.name, entry]));
    this.foreign = new Map([...base.enums, ...base.structs].map((entry) => [entry.cName, entry]));
  }

  /** `Elm_Wrap_Type` is `Elm.Wrap_Type`. */
  declaration({ name: cName, comment, file }: CDeclaration): M.Declaration {
    const { text: doc, since } = readDoxygen(comment);
    const name = this.book.type(cName).name ?? cName.replace("_", ".");
    return { name, cName, doc, since, beta: false, file, folder: "", own: true };
  }

  /** Whether a declaration's name lies in one of the namespaces that the classes have. */
  isInNamespace(name: string): boolean {
    const namespace = `${name.split(".")[0]}.`;
    return [...this.book.classes.keys()].some((other) => `${other}.`.startsWith(namespace));
  }

  resolve(given: CType): Resolved {
    let { name, pointers, const: isConst, signature } = given;
    let typedef: CDeclaration | null = null;
    for (;;) {
      const found = (type: string, stars = 0, isStruct = type === "date"): Resolved => {
        if (pointers < stars) throw new Untranslatable(`${name} is passed by value`);
        return { type: typeNamed(type), pointers: pointers - stars, const: isConst, isStruct };
      };
      if (signature)
        return { ...found("void_ptr", 1), callback: { signature, declaration: typedef } };
      const words = name.replace(/(?<=short|long|signed) int$|^signed (?!char)/, "");
      const { is } = this.book.type(name);
      const foreign = this.foreign.get(name);
      if (this.classes.has(name)) return found(this.classes.get(name)!, 1);
      if (is) return found(is, is === ITEM || is.includes(".") ? 1 : 0);
      if (pointers > 0 && Object.hasOwn(POINTED, name)) return found(POINTED[name], 1);
      if (Object.hasOwn(SCALARS, words)) return found(SCALARS[words]);
      if (foreign) return found(foreign.name, 0, "fields" in foreign);
      const next = this.typedefs.get(name);
      if (!next) return found(this.declareTagged(name, typedef), 0, name.startsWith("struct"));
      typedef ??= next;
      ({ name, signature } = next.type);
      pointers += next.type.pointers;
      isConst ||= next.type.const;
    }
  }

  /** The type that a rule gives, with its C names and `item` replaced. */
  parse(text: string, item: string): M.TypeRef {
    const translate = (type: M.TypeRef): M.TypeRef => {
      const isC = this.typedefs.has(type.name) && /^[A-Z]/.test(type.name);
      const { name } = isC
        ? this.resolve({ name: type.name, const: false, pointers: 1 }).type
        : type;
      return { ...type, name: name === ITEM ? item : name, args: type.args.map(translate) };
    };
    const type = parseType(text);
    if (!type)
      throw new Untranslatable(`its rule gives the type "${text}", which is not .eo syntax`);
    return translate(type);
  }

  fieldsOf(cName: string): CStruct["fields"] {
    const struct = this.tagged.get(this.typedefs.get(cName)?.type.name ?? "");
    return struct && "fields" in struct ? struct.fields : [];
  }

  private declareTagged(tag: string, typedef: CDeclaration | null): string {
    const known = this.declared.get(tag);
    if (known) return known;
    const source = this.tagged.get(tag);
    if (!source || !typedef || tag.startsWith("union")) {
      throw new Untranslatable(`${typedef?.name ?? tag} is a C structure that has no binding`);
    }
    const declaration = this.declaration({
      ...typedef,
      comment: typedef.comment || source.comment,
    });
    if (!this.isInNamespace(declaration.name)) {
      throw new Untranslatable(`${typedef.name} is a type of another library`);
    }
    this.declared.set(tag, declaration.name);
    if ("members" in source) this.declareEnum(declaration, source);
    else this.declareStruct(declaration, source);
    return declaration.name;
  }

  private declareEnum(declaration: M.Declaration, source: CEnum): void {
    const { flags = source.hasBits, open } = this.book.type(declaration.cName);
    this.enums.push({ ...declaration, members: enumMembers(source) });
    if (flags || open) this.corrections[declaration.name] = { reason: "", flags, open };
  }

  /** The header gives the layout, so a field that cannot be translated is simply left out. */
  private declareStruct(declaration: M.Declaration, source: CStruct): void {
    const { free = null, values = {} } = this.book.type(declaration.cName);
    const fields = source.fields.flatMap(({ name, type, comment }): M.Value[] => {
      const translated = this.fieldType(type, values[name] ?? {});
      return translated
        ? [{ ...plainValue(name, translated), doc: readDoxygen(comment).text }]
        : [];
    });
    this.structs.push({ ...declaration, extern: true, opaque: false, freeFunction: free, fields });
    const corrected = fields.flatMap(({ name }) =>
      values[name] ? [[name, correctionOf(values[name])] as const] : [],
    );
    this.corrections[declaration.name] = { reason: "", values: Object.fromEntries(corrected) };
  }

  private fieldType(type: CType, rule: ValueRule): M.TypeRef | null {
    if (rule.unused || type.isArray) return null;
    if (rule.type) return this.parse(rule.type, ITEM);
    try {
      const resolved = this.resolve(type);
      const isVague = /^(void_ptr|list|iterator|accessor|array|item)$/.test(resolved.type.name);
      return resolved.pointers > 0 || isVague ? null : resolved.type;
    } catch (error) {
      if (error instanceof Untranslatable) return null;
      throw error;
    }
  }
}

export function plainValue(name: string, type: M.TypeRef): M.Value {
  const plain = { move: false, byRef: false, optional: false, default: null };
  return { name, doc: "", type, direction: "in", ...plain };
}

/** What the planner has to know of a rule. The rest is in the model already. */
export function correctionOf(rule: ValueRule) {
  const { type, name, unused, default: _, callback, direction, byRef, ...correction } = rule;
  return correction;
}
