/** Decides what each method and property becomes, and under which names. */
import type { MemberCorrection } from "../corrections/types";
import type * as eo from "../model/types";
import { attempt, docOf, Unbindable, type Context } from "./context";
import { camelCase, lastSegment, pascalCase } from "./names";
import { inputsOf } from "./shapes";
import { planSignature, type CFunction } from "./signatures";
import type { Call, Member, Method } from "./types";
import { defaultsOf } from "./values";

type Half = "method" | "get" | "set";

function cFunctionOf(entry: eo.EntryPoint, half: Half, correction?: MemberCorrection): CFunction {
  const { params, values, result } = entry;
  const plain = {
    params,
    result,
    corrections: correction?.values ?? {},
    boolRole: "value",
  } as const;
  if (half === "method") return plain;
  if (half === "set") {
    return { ...plain, params: [...params, ...values], values: values.map(({ name }) => name) };
  }
  if (!result && values.length === 1) return { ...plain, result: values[0] };
  const outs = values.map((value) => ({ ...value, direction: "out" as const }));
  const boolRole = values.length === 0 ? "value" : correction?.falseIsFine ? "ignored" : "found";
  return { ...plain, params: [...params, ...outs], boolRole };
}

function isReplaced(context: Context, owner: eo.Class, eoName: string): boolean {
  const key = keyName(context, eoName);
  return context.overrides.extrasOf(owner).some(({ name }) => name === key);
}

function planCall(context: Context, owner: eo.Class, member: eo.Member, half: Half): Call | null {
  const entry = member[half];
  if (!entry) return null;
  const eoName = `${owner.name}.${member.name}`;
  const correction = context.corrections.get("members", eoName);
  const signature = attempt(() => {
    if (correction?.omit === true || correction?.omit === half)
      throw new Unbindable(correction.reason);
    if (entry.scope === "private") throw new Unbindable("it is private to its class");
    if (context.library.missingSymbols.has(entry.cName)) {
      throw new Unbindable(`the installed library has no symbol ${entry.cName}`);
    }
    const defaults = defaultsOf(context, owner);
    return planSignature(context, { ...cFunctionOf(entry, half, correction), defaults });
  });
  if (signature instanceof Unbindable) {
    const name = half === "method" ? eoName : `${eoName}.${half}`;
    const instead = correction?.instead === undefined ? {} : { instead: correction.instead };
    if (owner.own)
      context.omissions.push({ name, kind: "entry point", reason: signature.message, ...instead });
    return null;
  }
  // An override would get a C function pointer, which JavaScript cannot call. One of a replaced
  // member has the extra's parameters, and not C's.
  const takesCallback = signature.params.some(({ mapping }) => mapping.kind === "callback");
  const isCallable = !member.static && !takesCallback && !isReplaced(context, owner, eoName);
  return {
    ...signature,
    id: -1,
    symbol: entry.cName,
    static: member.static,
    thunk: member.static ? "Static" : owner.handle ? "HandleMethod" : "Method",
    protected: entry.scope === "protected",
    overridable: isCallable && correction?.overridable !== false,
    needs: (correction?.needs ?? []).map((name) => keyName(context, name)),
  };
}

/** The TypeScript name that a correction means by a member's full name. */
export function keyName(context: Context, eoName: string): string {
  return context.memberNames.get(eoName) ?? camelCase(lastSegment(eoName));
}

/** Every name that the member takes on its class, if it is called `name`. */
export function namesOf(member: eo.Member, name: string): string[] {
  if (member.method) return [name];
  const suffix = pascalCase(name);
  const isKeyed = (member.get ?? member.set)!.params.length > 0;
  if (isKeyed) return [`get${suffix}`, `set${suffix}`];
  return member.set && (!member.get || member.set.result) ? [name, `set${suffix}`] : [name];
}

function takesOneFunction({ params }: Call): boolean {
  return params.length === 1 && params[0].mapping.kind === "callback";
}

export function planMember(context: Context, owner: eo.Class, member: eo.Member): Member | null {
  const eoName = `${owner.name}.${member.name}`;
  const name = keyName(context, eoName);
  const [method, get, set] = (["method", "get", "set"] as const).map((half) =>
    planCall(context, owner, member, half),
  );
  if (!method && !get && !set) return null;
  const planned: Member = {
    eoName,
    accessor: null,
    methods: [],
    keyedDeleter: null,
    replaced: isReplaced(context, owner, eoName) || member.isHidden === true,
  };
  const add = (methodName: string, label: string, call: Call, more?: string): Method => {
    planned.methods.push({ name: methodName, label, doc: docOf(member, owner, more), call });
    return planned.methods.at(-1)!;
  };
  const [getName, setName] = [`get${pascalCase(name)}`, `set${pascalCase(name)}`];

  const falseThrows =
    set?.result?.mapping.kind === "bool" &&
    !context.corrections.get("members", eoName)?.falseIsFine;

  if (method) {
    add(name, name, method);
  } else if ((member.get ?? member.set)!.params.length > 0) {
    if (get) add(getName, getName, get, member.get!.doc);
    if (set) add(setName, setName, set, member.set!.doc);
  } else if (!get && set && !set.static && takesOneFunction(set)) {
    const [param] = set.params;
    param.retained = true;
    planned.accessor = {
      name,
      doc: add(setName, name, set, member.set!.doc).doc,
      get: null,
      set,
      setVia: { method: setName, falseThrows },
      deleter: null,
      remembered: `${name}: ${param.variable}`,
    };
  } else if (!get || (set && inputsOf(set).length === 0)) {
    if (get) add(getName, getName, get, member.get!.doc);
    add(setName, setName, set!, member.set!.doc);
  } else {
    if (set?.result) add(setName, name, set, member.set!.doc);
    const sole = member.get!.values.length === 1 ? member.get!.values[0].doc : "";
    const doc = docOf(
      member,
      owner,
      [member.get!.doc, set && member.set!.doc].filter(Boolean).join("\n\n"),
    );
    planned.accessor = {
      name,
      doc: { ...doc, text: doc.text || sole },
      get,
      set,
      setVia: set?.result ? { method: setName, falseThrows } : null,
      deleter: null,
    };
  }
  return planned;
}

/** `members` are those of the class and its ancestors. */
export function addDeleter(context: Context, member: Member, members: Member[]): void {
  const deleter = context.corrections.get("members", member.eoName)?.deleter;
  if (deleter === undefined) return;
  const warn = (problem: string) => context.corrections.warn("members", member.eoName, problem);
  const target = members.findLast(
    ({ eoName }) => eoName === deleter || lastSegment(eoName) === deleter,
  )?.methods[0];
  if (!target) return warn(`names the deleter ${deleter}, which is not bound`);

  const { accessor } = member;
  if (accessor) {
    if (accessor.get && !accessor.get.static) accessor.deleter = target.name;
    else warn("gives a deleter to a property that is static or has no getter");
    return;
  }
  const name = `delete${pascalCase(keyName(context, member.eoName))}`;
  if (target.name === name) return;
  if (members.some(({ eoName }) => keyName(context, eoName) === name)) {
    return warn(`would give ${name}, which is another member's name`);
  }
  member.keyedDeleter = { name, target };
}

export function callsOf({ accessor, methods }: Member): Call[] {
  const calls = [accessor?.get, accessor?.set, ...methods.map(({ call }) => call)];
  return [...new Set(calls)].filter((call) => call !== null && call !== undefined);
}
