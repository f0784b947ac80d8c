import type { Library } from "../library";
import type * as eo from "../model/types";
import { Corrections } from "./corrections";
import { claim, Names } from "./names";
import { Overrides } from "./overrides";
import type { Callback, CodecDefinition, Declared, Doc, Mapping, Omission, Struct } from "./types";

/** Thrown by the planner for what cannot be bound. Its message goes into the report. */
export class Unbindable extends Error {}

export type TypeDeclaration =
  | ({ is: "class" } & eo.Class)
  | ({ is: "struct" } & eo.Struct)
  | ({ is: "enum" } & eo.Enum)
  | ({ is: "alias" } & eo.Alias)
  | ({ is: "callback" } & eo.FunctionPointer);

/** These map the types inside, and are called by that mapping too. An import would be a cycle. */
export interface CompoundPlanners {
  struct(context: Context, declaration: eo.Struct): Mapping;
  callback(context: Context, declaration: eo.FunctionPointer): Mapping;
}

/** What the parts of the planner share. */
export class Context {
  readonly corrections: Corrections;
  readonly overrides: Overrides;
  readonly names: Names;
  readonly types = new Map<string, TypeDeclaration>();
  /** Why each class that is left out is. */
  readonly omittedClasses = new Map<string, string>();
  readonly omissions: Omission[] = [];
  readonly links = new Map<string, string>();
  readonly codecs: CodecDefinition[] = [];
  readonly structs = new Map<string, Struct>();
  readonly callbacks = new Map<string, Callback>();
  /** The mapping of each struct and function pointer, or why it has none. */
  readonly declared = new Map<string, Mapping | Unbindable>();
  readonly limitedStructs = new Map<string, string>();
  /** The TypeScript name of each member, and of each event, by its full .eo name. */
  readonly memberNames = new Map<string, string>();
  readonly eventNames = new Map<string, string>();
  private readonly codecNames = new Map<string, string>();
  private readonly takenNames = new Set([
    "$rt",
    "$library",
    "$first",
    "$self",
    "$base",
    "$Base",
    "$receiver",
    "$begin",
    "$call",
  ]);

  constructor(
    readonly model: eo.Model,
    readonly library: Library,
    readonly planners: CompoundPlanners,
  ) {
    this.corrections = new Corrections(library.corrections, library.eflVersion);
    this.overrides = new Overrides(this);
    const { classes, structs, enums, aliases, functionPointers, constants, errors } = model;
    this.names = new Names(
      [classes, structs, enums, aliases, functionPointers, constants, errors].flat(),
    );
    for (const entry of classes) this.types.set(entry.name, { is: "class", ...entry });
    for (const entry of structs) this.types.set(entry.name, { is: "struct", ...entry });
    for (const entry of enums) this.types.set(entry.name, { is: "enum", ...entry });
    for (const entry of aliases) this.types.set(entry.name, { is: "alias", ...entry });
    for (const entry of functionPointers) this.types.set(entry.name, { is: "callback", ...entry });
  }

  /** A name for a constant of the generated module. `$` keeps it apart from every .eo name. */
  newCodecName(hint: string): string {
    const words = hint.replaceAll(/\$rt\.|\$library\./g, "").match(/[A-Za-z0-9]+/g) ?? [];
    return claim(`$${words.join("_").slice(0, 80)}`, this.takenNames);
  }

  /** The name of the constant that holds the codec which `expression` makes. `uses` are the codecs in it. */
  codec(expression: string, { hint = expression, uses = [] as string[] } = {}): string {
    let name = this.codecNames.get(expression);
    if (name === undefined) {
      this.codecNames.set(expression, (name = this.newCodecName(hint)));
      this.codecs.push({ name, expression, uses });
    }
    return name;
  }

  /** The codec that a function of the runtime makes out of other codecs. */
  composedCodec(maker: string, ...uses: string[]): string {
    return this.codec(`$rt.${maker}(${uses.join(", ")})`, { uses });
  }

  isBoundClass(eoName: string): boolean {
    return this.types.get(eoName)?.is === "class" && !this.omittedClasses.has(eoName);
  }

  declare(declaration: eo.Declaration): Declared {
    this.links.set(declaration.name, this.names.reference(declaration.name));
    return {
      eoName: declaration.name,
      name: this.names.of(declaration.name),
      doc: docOf(declaration),
    };
  }
}

/** A member has been there for as long as its owner unless it says otherwise, and is as stable. */
export function docOf(documented: eo.Documented, owner?: eo.Documented, more = ""): Doc {
  return {
    text: [documented.doc, more].filter(Boolean).join("\n\n"),
    since: documented.since ?? owner?.since ?? null,
    beta: documented.beta || (owner?.beta ?? false),
  };
}

/** Runs `plan`, and gives the reason in place of a result if it finds something unbindable. */
export function attempt<T>(plan: () => T): T | Unbindable {
  try {
    return plan();
  } catch (error) {
    if (error instanceof Unbindable) return error;
    throw error;
  }
}
