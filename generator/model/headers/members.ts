/** Joins the functions of one class into its methods and properties. */
import type { MemberCorrection, ValueCorrection } from "../../corrections/types";
import { typeNamed } from "../type-syntax";
import type * as M from "../types";
import type { FunctionRule } from "./rules";
import type { Signature } from "./signatures";
import { plainValue } from "./type-mapper";

export interface ClassFunction extends Signature {
  cName: string;
  /** What follows the class's prefix. */
  name: string;
  static: boolean;
  doc: string;
  since: string | null;
  rule: FunctionRule;
  /** Set when it reads a struct's field, and C has no such function. */
  field?: M.EntryPoint["field"];
}

export interface CorrectedMember {
  member: M.Member;
  correction: MemberCorrection;
}

const isInput = ({ direction }: M.Value): boolean => direction !== "out";

/** The parameters that JavaScript sees. */
function visible({ corrections }: Signature, values: M.Value[]): M.Value[] {
  const lengths = Object.values(corrections).map(({ length }) => length);
  return values.filter(({ name, role }) => !role && !lengths.includes(name));
}

function entryPoint(source: ClassFunction, parts: Partial<M.EntryPoint> = {}): M.EntryPoint {
  const { cName, params, result, field } = source;
  return { cName, doc: "", scope: "public", params, values: [], result, field, ...parts };
}

function corrected(
  name: string,
  halves: Partial<Pick<M.Member, "method" | "get" | "set">>,
  sources: ClassFunction[],
  values: Record<string, ValueCorrection> = sources[0].corrections,
): CorrectedMember {
  const [{ doc, since, static: isStatic }] = sources;
  const rule = Object.assign({}, ...sources.map((source) => source.rule)) as FunctionRule;
  const { falseIsFine, needs, after, instead, hidden: isHidden } = rule;
  const rename = isHidden ? `$${name}` : undefined;
  const none = { method: null, get: null, set: null };
  return {
    member: { name, static: isStatic, doc, since, beta: false, ...none, ...halves, isHidden },
    correction: {
      reason: "",
      overridable: false,
      values,
      falseIsFine,
      needs,
      after,
      instead,
      rename,
    },
  };
}

/** `x_get` and `x_set` read as `getX` and `setX` also where they are no property. */
function method(source: ClassFunction): CorrectedMember {
  const name = source.rule.method ? source.name : source.name.replace(/^(.+)_([gs]et)$/, "$2_$1");
  return corrected(name, { method: entryPoint(source) }, [source]);
}

/** A property's getter takes its keys first. Null for a function that does not. */
function getterOf(source: ClassFunction): M.EntryPoint | null {
  const { params, result } = source;
  const [keys, outs] = [params.filter(isInput), params.filter((param) => !isInput(param))];
  const isInOrder = keys.every((key, i) => key === params[i] && key.direction === "in");
  if (!isInOrder || visible(source, keys).length < keys.length) return null;
  if (outs.length === 0) return result && entryPoint(source, { values: [result], result: null });
  const values = outs.map((value) => ({ ...value, direction: "in" as const }));
  const nothing = plainValue("return", typeNamed("void"));
  return entryPoint(source, { params: keys, values, result: result ?? nothing });
}

function isSameType(a: M.Value, b: M.Value): boolean {
  const kind = ({ type: { name } }: M.Value): string =>
    name.replace(/^(u?(int|short|long)|size|double|float)$/, "number").replace("share", "");
  return kind(a) === kind(b);
}

/** One correction serves both halves, so a setting of one half says which way it holds. */
function joined(get: ValueCorrection = {}, set: ValueCorrection = {}): ValueCorrection {
  const both = (out = false, into = false) => (out === into ? out : out ? "out" : "in");
  return {
    ...get,
    ...set,
    nullable: both(get.nullable !== false, set.nullable !== false),
    move: get.move || set.move ? both(Boolean(get.move), Boolean(set.move)) : undefined,
  };
}

/** Null if the setter does not take just what the getter gives. */
function property(name: string, getter: ClassFunction, setter: ClassFunction) {
  const get = getterOf(getter);
  const hasOwnResult = get?.result && !/^(void|bool)$/.test(get.result.type.name);
  if (!get || hasOwnResult || getter.static !== setter.static) return null;
  const given = [...get.params, ...get.values];
  const { params } = setter;
  if (given.length !== params.length || !params.every(isInput)) return null;
  if (!given.every((value, i) => isSameType(value, params[i]))) return null;

  // Both halves take the setter's names, since a getter's result has none.
  const renamed = given.map((value, i) => ({ ...value, name: params[i].name }));
  const count = get.params.length;
  const values = params.map(({ name: param }, i): [string, ValueCorrection] => {
    const [out, into] = [getter.corrections[given[i].name], setter.corrections[param]];
    // What can be read as null can be set to null. A key cannot be.
    return [param, i < count ? { ...out, ...into } : joined(out, into)];
  });
  const halves = {
    get: { ...get, params: renamed.slice(0, count), values: renamed.slice(count) },
    set: entryPoint(setter, { params: params.slice(0, count), values: params.slice(count) }),
  };
  const sources = setter.doc ? [setter, getter] : [getter, setter];
  return corrected(name, halves, sources, Object.fromEntries(values));
}

function loneGetter(name: string, getter: ClassFunction, hasSetter: boolean): CorrectedMember {
  const get = getterOf(getter);
  // A property with keys takes the name `setX` even when it has no setter.
  const fits = get && !(hasSetter && get.params.length > 0);
  return fits ? corrected(name, { get }, [getter]) : method(getter);
}

/** With one value it is a key of `properties` too. Several read better as plain arguments. */
function loneSetter(name: string, setter: ClassFunction, hasGetter: boolean): CorrectedMember {
  const { params } = setter;
  if (hasGetter || params.length !== 1 || !isInput(params[0])) return method(setter);
  return corrected(name, { set: entryPoint(setter, { params: [], values: params }) }, [setter]);
}

export function membersOf(functions: ClassFunction[]): CorrectedMember[] {
  const halves = new Map(functions.filter(({ rule }) => !rule.method).map((f) => [f.name, f]));
  const members = functions.flatMap((source): CorrectedMember[] => {
    const name = /^(.+)_[gs]et$/.exec(source.name)?.[1];
    // A property cannot have the name of a method, as `track_get` would beside `track`.
    if (!name || source.rule.method || halves.has(name)) return [method(source)];
    const [getter, setter] = [halves.get(`${name}_get`), halves.get(`${name}_set`)];
    const pair = getter && setter && property(name, getter, setter);
    if (pair) return source === getter ? [pair] : [];
    if (source === getter) return [loneGetter(name, source, Boolean(setter))];
    return [loneSetter(name, source, Boolean(getter))];
  });
  for (const { member, correction } of members) {
    const unset = halves.get(`${member.name}_unset`);
    const fits = member.get && member.set && unset?.params.length === member.get.params.length;
    if (fits && !member.static) correction.deleter = unset.name;
  }
  return members;
}
