/** Makes a model, and the corrections that go with it, out of C declarations and their rules. */
import { basename } from "node:path";
import type { ClassCorrection, CorrectionsFile } from "../../corrections/types";
import type * as M from "../types";
import type { CApi, CFunction } from "./c-types";
import { readDoxygen } from "./doxygen";
import { otherNames, successorsIn, type LeftOut } from "./left-out";
import { membersOf, type ClassFunction } from "./members";
import { classesByCType, cNameOf, Owners, OWN_PREFIX, type Owner } from "./owners";
import type { RuleBook } from "./rule-book";
import type { ClassRule, FunctionRule } from "./rules";
import { Signatures } from "./signatures";
import { TypeMapper, Untranslatable } from "./type-mapper";
import { usedTypes } from "./used-types";

export interface Translation {
  model: M.Model;
  corrections: CorrectionsFile;
  leftOut: LeftOut[];
  warnings: string[];
}

/** Eolian writes these headers, and what they declare is bound from the .eo files. */
const FROM_EO_FILE = /\.eot?\.h$/;

class Translator {
  private readonly types: TypeMapper;
  private readonly signatures: Signatures;
  private readonly owners: Owners;
  private readonly functions = new Map<string, ClassFunction[]>();
  private readonly leftOut: LeftOut[] = [];
  private readonly seen = new Set<string>();
  private readonly corrections: Required<Pick<CorrectionsFile, "classes" | "members" | "events">> =
    {
      classes: {},
      members: {},
      events: {},
    };

  constructor(
    private readonly api: CApi,
    private readonly base: M.Model,
    private readonly book: RuleBook,
  ) {
    this.types = new TypeMapper(api, base, book, classesByCType(base, book));
    this.signatures = new Signatures(this.types, book);
    this.owners = new Owners(base, book, this.types);
    for (const name of book.classes.keys()) this.functions.set(name, []);
  }

  translate(): Translation {
    const { api, base, book, types } = this;
    const declared = api.functions.filter(({ file }) => !FROM_EO_FILE.test(file));
    // A function may be declared twice, and only once with its comment.
    const commentedLast = declared.toSorted((a, b) => a.comment.length - b.comment.length);
    const chosen = new Map(commentedLast.map((source) => [source.name, source]));
    for (const source of declared) if (chosen.get(source.name) === source) this.add(source);

    const classes = [...book.classes].map(([name, rule]) => this.classOf(name, rule));
    // A function that was left out may have declared types, which nobody could use.
    const callbacks = [...this.signatures.callbacks.values()];
    const wanted = book.exportedTypes.map((cName) => types.parse(cName, "").name);
    const used = usedTypes(
      classes,
      [...types.structs, ...callbacks],
      [...wanted, ...book.classes.keys()],
    );
    const joined = <T extends M.Declaration>(foreign: T[], own: T[] = []): T[] =>
      [
        ...foreign.map((entry) => ({ ...entry, own: false })),
        ...own.filter(({ name }) => used.has(name)),
      ].sort((a, b) => (a.name < b.name ? -1 : 1));
    const model: M.Model = {
      classes: joined(base.classes, classes),
      structs: joined(base.structs, types.structs),
      enums: joined(base.enums, types.enums),
      aliases: joined(base.aliases),
      functionPointers: joined(base.functionPointers, callbacks),
      constants: joined(base.constants),
      errors: joined(base.errors),
    };
    const ofTypes = Object.entries(types.corrections).filter(([name]) => used.has(name));
    const corrections = {
      version: 1,
      ...this.corrections,
      types: Object.fromEntries(ofTypes),
    } as const;
    const isOwn = (name: string): boolean => this.owners.isOwn(name);
    const leftOut = [...this.leftOut, ...otherNames(api, book, isOwn, this.seen)];
    return { model, corrections, leftOut, warnings: this.warnings() };
  }

  private warnings(): string[] {
    const { functions, macros, typedefs, unparsed } = this.api;
    const parameters = new Map<string, string[]>(macros.map(({ name }) => [name, []]));
    for (const { name, params } of functions) {
      parameters.set(name, [...(parameters.get(name) ?? []), ...params.map((one) => one.name)]);
    }
    // The C library's own headers are full of a compiler's extensions, and nothing of them is bound.
    const unread = unparsed
      .filter(({ text }) => text.split(" ").some((word) => this.owners.isOwn(word)))
      .map(
        ({ file, text }) => `left out: ${basename(file)}: cannot read the declaration "${text}"`,
      );
    return [
      ...unread,
      ...this.book.unmatched(parameters, new Set(typedefs.map(({ name }) => name))),
    ];
  }

  private add(source: CFunction): void {
    const { name, deprecated } = source;
    const rule = this.book.function(name);
    const owner = this.adderOwner(name) ?? this.owners.find(source, rule);
    if (!owner) return;
    this.seen.add(name);
    const kind = deprecated ? "deprecated" : "function";
    const see = deprecated ? successorsIn(source.comment) : undefined;
    const leaveOut = (reason: string, { same, instead } = rule): void =>
      void this.leftOut.push({ name, kind, reason, same, instead, see });
    const freed = [...this.book.classes].find(([, { handle }]) => handle?.free === name)?.[0];
    const same = rule.same ?? (freed && `${freed.replaceAll("_", "")}.delete`);
    if (same) leaveOut("", { same });
    if (same && !rule.hidden) return;
    if (rule.omit) return leaveOut(rule.omit);
    if (deprecated) return leaveOut("it is deprecated");
    try {
      this.functions.get(owner.class)!.push(this.functionOf(source, owner, rule));
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      leaveOut(error.message);
    }
  }

  private adderOwner(cName: string): Owner | undefined {
    const found = [...this.book.classes].find(([, { adder }]) => adder === cName);
    return found && { class: found[0], name: cName, static: true };
  }

  private functionOf(source: CFunction, owner: Owner, rule: FunctionRule): ClassFunction {
    const { text, since, values: docs } = readDoxygen(source.comment);
    const { adder, handle } = this.book.classes.get(owner.class)!;
    const rules = { ...rule.values };
    if (adder === source.name) {
      rules.return = { type: owner.class, move: Boolean(handle), ...rules.return };
      // `new` has checked the parent already.
      if (!handle) rules[source.params[0].name] = { type: "Efl.Object", nullable: true };
    }
    const params = source.params.slice(owner.static ? 0 : 1);
    const words = owner.name.replace(/(_cb|_callback|_function)?_(set|add|append|prepend).*/, "");
    const place = {
      rules,
      docs,
      item: this.owners.itemOf(owner.class),
      callbackName: `${owner.class}_${words.replaceAll(/(?<=^|_)./g, (c) => c.toUpperCase())}_Callback`,
      isGetter: source.name.endsWith("_get"),
    };
    const doc = [text, rule.note, `C: \`${source.name}\``];
    return {
      ...this.signatures.translate({ ...source, params }, place),
      ...owner,
      cName: source.name,
      doc: doc
        .slice(0, source.name.startsWith(OWN_PREFIX) ? 2 : 3)
        .filter(Boolean)
        .join("\n\n"),
      since,
      rule: rule.hidden || adder === source.name ? { ...rule, hidden: true, method: true } : rule,
    };
  }

  /** A field is read as if C had a getter for it. */
  private fieldGetters(name: string, { fields = {}, cTypes }: ClassRule): ClassFunction[] {
    const struct = cTypes?.[0] ?? cNameOf(name);
    return this.types.fieldsOf(struct).flatMap(({ name: field, type, comment }) => {
      if (!Object.hasOwn(fields, field)) return [];
      const source: CFunction = {
        name: `${OWN_PREFIX}field_${struct}_${field}`,
        comment,
        file: "",
        deprecated: false,
        params: [{ name: "self", type, comment: "" }],
        result: { ...type, const: true },
        variadic: false,
      };
      const owner = { class: name, name: `${fields[field].name ?? field}_get`, static: false };
      const rule = { values: { return: { ...fields[field], name: undefined } } };
      return [{ ...this.functionOf(source, owner, rule), field: { struct, name: field } }];
    });
  }

  private signalsOf(owner: string, { signals = {} }: ClassRule): M.Event[] {
    return Object.entries(signals).map(([name, type]) => {
      const nullable = type.endsWith("?");
      const payload = this.types.parse(type.replace("?", ""), this.owners.itemOf(owner));
      // C's own listeners trust a payload, and so do the widgets that forward it.
      const refusal = type === "void" ? {} : { emittable: false as const };
      const reason = "C would trust its payload.";
      this.corrections.events[`${owner}.${name}`] = { reason, payload: { nullable }, ...refusal };
      const head = { name, symbol: name, doc: "", since: null, beta: false };
      return { ...head, scope: "public", payload, isSignal: true };
    });
  }

  private classCorrection({ kind, adder, handle, madeBy, parents, init }: ClassRule) {
    const parent = parents ?? (handle && ["Efl.Object", "null"]);
    const correction: ClassCorrection = { reason: madeBy ?? "", parent, init };
    return adder || kind ? correction : { ...correction, constructible: false as const };
  }

  private classOf(name: string, rule: ClassRule): M.Class {
    const { kind, parent = null, extensions = [], doc, adder, handle, instances } = rule;
    const functions = [...this.functions.get(name)!, ...this.fieldGetters(name, rule)];
    const members = membersOf(functions).map(({ member, correction }) => {
      this.corrections.members[`${name}.${member.name}`] = correction;
      return member;
    });
    const interfaces = this.base.classes.filter((other) => extensions.includes(other.name));
    const implemented = [...members, ...interfaces.flatMap((other) => other.members)].flatMap(
      ({ method, get, set }) => [method, get, set].flatMap((entry) => entry?.cName ?? []),
    );
    this.corrections.classes[name] = this.classCorrection(rule);
    return {
      ...{ name, cName: cNameOf(name), file: "", folder: "", own: true },
      ...{ doc, since: null, beta: false },
      kind: kind === "static" ? "abstract" : (kind ?? "regular"),
      getter: "",
      parent: kind === "mixin" ? null : parent,
      requires: kind === "mixin" && parent ? [parent] : [],
      isRoot: !parent,
      events: this.signalsOf(name, rule),
      ...{ extensions, members, implemented, instances, adder, handle },
      ...{ composites: [], parts: [], constructors: [] },
    };
  }
}

export function translate(api: CApi, base: M.Model, book: RuleBook): Translation {
  return new Translator(api, base, book).translate();
}
