/** Translates the parameters and result of a C function or callback. */
import type { ValueCorrection } from "../../corrections/types";
import { typeNamed } from "../type-syntax";
import type * as M from "../types";
import type { CSignature, CVariable } from "./c-types";
import { readDoxygen, type Doxygen } from "./doxygen";
import { mergeValueRules, type RuleBook } from "./rule-book";
import type { ValueRule } from "./rules";
import { correctionOf, ITEM, plainValue, Untranslatable } from "./type-mapper";
import type { Resolved, TypeMapper } from "./type-mapper";

export interface Signature {
  params: M.Value[];
  result: M.Value | null;
  corrections: Record<string, ValueCorrection>;
}

export interface Place {
  rules: Record<string, ValueRule>;
  docs: Doxygen["values"];
  /** The class that `item` stands for. */
  item: string;
  /** The .eo name for a callback type that only this function uses. */
  callbackName: string;
  /** A pointer to a struct is filled in by a getter, and read by any other function. */
  isGetter?: boolean;
  isCallback?: boolean;
}

const isVoidPointer = ({ type }: CVariable): boolean => type.name === "void" && type.pointers === 1;

export class Signatures {
  readonly callbacks = new Map<string, M.FunctionPointer>();
  private readonly callbackNames = new Map<string, string>();

  constructor(
    private readonly types: TypeMapper,
    private readonly book: RuleBook,
  ) {}

  translate({ params, result, variadic }: CSignature, place: Place): Signature {
    if (variadic) throw new Untranslatable("it takes a variable number of arguments");
    const corrections: Signature["corrections"] = {};
    const ruleOf = (name: string): ValueRule =>
      name === "return" ? (place.rules[name] ?? {}) : { ...place.rules["*"], ...place.rules[name] };
    const translated: M.Value[] = [];
    const add = (variable: CVariable, role?: M.Value["role"]): M.Value => {
      const rule = ruleOf(variable.name);
      const name = rule.name ?? (variable.name || `arg${translated.length + 1}`);
      if (role || rule.unused) {
        return { ...plainValue(name, typeNamed("void_ptr")), role: role ?? "unused" };
      }
      corrections[name] = correctionOf(rule);
      return { ...this.value(variable, rule, place), name };
    };
    for (const param of params) translated.push(add(param, this.roleOf(param, translated, place)));
    const isVoid = (result.name === "void" && result.pointers === 0) || ruleOf("return").unused;
    const returned = isVoid ? null : add({ name: "return", type: result, comment: "" });
    return { params: translated, result: returned, corrections };
  }

  /** A callback's data pointer comes after it, and then perhaps the function that frees that. */
  private roleOf(param: CVariable, earlier: M.Value[], place: Place): M.Value["role"] {
    const rule = place.rules[param.name] ?? {};
    if (rule.unused || rule.type || rule.bytes !== undefined) return undefined;
    const isData = isVoidPointer(param);
    if (place.isCallback) {
      return isData && !earlier.some(({ role }) => role === "data") ? "data" : undefined;
    }
    const last = earlier.findLastIndex(({ type }) => this.callbacks.has(type.name));
    const roles = earlier.slice(last).map(({ role }) => role);
    if (last < 0) return undefined;
    if (isData && !roles.includes("data")) return "data";
    return /^(free_data|del_cb)$/.test(param.name) && roles.at(-1) === "data" ? "free" : undefined;
  }

  private value({ name, type: cType }: CVariable, rule: ValueRule, place: Place): M.Value {
    const resolved = rule.type ? this.corrected(cType, rule, place) : this.types.resolve(cType);
    const isArray = (rule.length !== undefined || rule.terminated) && rule.bytes === undefined;
    const pointers = resolved.pointers - (isArray && resolved.pointers > 0 ? 1 : 0);
    const type = resolved.callback
      ? typeNamed(this.declareCallback(resolved.callback, rule, place))
      : resolved.type.name === ITEM
        ? typeNamed(place.item)
        : resolved.type;
    const label = name === "return" ? "its result" : `its parameter ${name}`;
    if (/^(list|iterator|accessor|array)$/.test(type.name) && type.args.length === 0) {
      throw new Untranslatable(`the header does not say what ${label} holds`);
    }
    if (type.name === "void_ptr" && rule.bytes === undefined) {
      throw new Untranslatable(`${label} is a void pointer, which does not say what it points to`);
    }

    const isRead = resolved.isStruct && (resolved.const || !place.isGetter || name === "return");
    const isOut = pointers === 1 && !isRead && name !== "return";
    const direction = rule.direction ?? (isOut ? "out" : "in");
    const byRef = rule.byRef ?? (direction === "in" && pointers === 1 && Boolean(isRead));
    const isConstOut = isOut && resolved.const && cType.pointers === 1;
    if (pointers !== (direction === "in" ? 0 : 1) + (byRef ? 1 : 0) || isConstOut) {
      throw new Untranslatable(`${label} is a C array, and the header does not say how long`);
    }
    const isMadeForCaller = name === "return" && type.name === "string" && !resolved.const;
    return {
      ...plainValue(name, type),
      doc: place.docs.get(name) ?? "",
      direction,
      byRef,
      move: isMadeForCaller,
      optional: rule.nullable === true && direction === "in" && !place.isCallback,
      default: rule.default === undefined ? null : { kind: "number", value: rule.default },
    };
  }

  /** A rule replaces what is pointed to. Behind a `void *` it may be anything. */
  private corrected(cType: CVariable["type"], rule: ValueRule, { item }: Place): Resolved {
    const type = this.types.parse(rule.type!, item);
    if (cType.name !== "void") return { ...this.types.resolve(cType), type, callback: undefined };
    return { type, pointers: cType.pointers - 1 + (rule.byRef ? 1 : 0), const: false };
  }

  /** One C type gives several callback types where its meaning depends on the function. */
  private declareCallback(
    { signature, declaration }: NonNullable<Resolved["callback"]>,
    rule: ValueRule,
    place: Place,
  ): string {
    if (place.isCallback) throw new Untranslatable("a callback of it takes another callback");
    const rules = mergeValueRules(this.book.type(declaration?.name ?? "").values, rule.callback);
    const { text: doc, values: docs } = readDoxygen(declaration?.comment ?? "");
    const translated = this.translate(signature, { ...place, rules, docs, isCallback: true });
    const { params, result, corrections } = translated;
    if (!params.some(({ role }) => role === "data") && rule.lifetime !== "call") {
      throw new Untranslatable("its callback has no data pointer to tell functions apart by");
    }
    const key = JSON.stringify([declaration?.name, translated]);
    if (this.callbackNames.has(key)) return this.callbackNames.get(key)!;

    const shared = declaration && !rule.callback ? this.types.declaration(declaration) : null;
    const usesItem = params.some(({ type }) => type.name === place.item);
    const ofItem = `${place.item}_${rule.lifetime === "call" ? "Comparison" : "Callback"}`;
    const isFree = (name?: string): name is string =>
      name !== undefined && this.types.isInNamespace(name) && !this.callbacks.has(name);
    const wanted = [rule.callback && usesItem ? ofItem : shared?.name, place.callbackName];
    const name = wanted.find(isFree) ?? `${place.callbackName}_${this.callbacks.size}`;
    const head = { name, cName: "", file: "", folder: "", own: true, since: null, beta: false };
    this.callbacks.set(name, { ...head, doc: shared ? doc : "", params, result, isBare: true });
    this.callbackNames.set(key, name);
    // C gives a callback what its documentation says, so only a rule makes an argument nullable.
    const values = Object.entries(corrections).map(
      ([param, correction]) => [param, { nullable: param === "return", ...correction }] as const,
    );
    this.types.corrections[name] = { reason: "", values: Object.fromEntries(values) };
    return name;
  }
}
