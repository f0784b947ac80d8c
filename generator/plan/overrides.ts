/** Decides which overrides apply to the installed EFL, and what they add to the declarations. */
import type * as eo from "../model/types";
import type { Override, TypeText } from "../overrides/types";
import { isInRange } from "../versions";
import type { Context } from "./context";
import { WRAPPER_NAMES } from "./names";
import type { Class, Extra, Plan } from "./types";

/** Gives each imported module a name in a generated file. */
class Imports {
  readonly aliases = new Map<string, string>();

  aliasOf(specifier: string): string {
    if (!this.aliases.has(specifier)) this.aliases.set(specifier, `$_${this.aliases.size}`);
    return this.aliases.get(specifier)!;
  }
}

/** The members that an override can build on. */
function memberNames(type: Class, override: Override): Set<string> {
  const own = override.members.map(({ name }) => name);
  const names = type.ancestors.flatMap((ancestor) => [
    ...ancestor.members.flatMap(({ accessor, methods, keyedDeleter }) =>
      [accessor, keyedDeleter, ...methods].flatMap((member) => member?.name ?? []),
    ),
    ...ancestor.extras
      .map(({ name }) => name)
      .filter((name) => ancestor !== type || !own.includes(name)),
  ]);
  return new Set([...WRAPPER_NAMES, ...names]);
}

export class Overrides {
  readonly warnings: string[] = [];
  private readonly inRange: (Override & { own: boolean })[];
  private readonly extras = new Map<string, Extra[]>();
  private readonly code = new Imports();
  private readonly types = new Imports();

  constructor(private readonly context: Context) {
    const { overrides: loaded, eflVersion } = context.library;
    this.inRange = loaded
      .flatMap(({ own, overrides }) => overrides.map((override) => ({ ...override, own })))
      .filter((override) => isInRange(eflVersion, override));
  }

  /** A class's hand-written members: those of its overrides, and `extras` in its corrections. */
  extrasOf(source: eo.Class): Extra[] {
    if (!this.extras.has(source.name)) this.extras.set(source.name, this.planExtras(source));
    return this.extras.get(source.name)!;
  }

  /** Call it last. It warns of each override whose class or member has gone. */
  finish(classes: Class[]): Pick<Plan, "overrides" | "handwritten" | "imports"> {
    const overrides: Plan["overrides"] = new Map();
    for (const override of this.inRange.filter(({ own }) => own)) {
      const { eoName, specifier, path } = override;
      if (!this.check(override, classes)) continue;
      const mixin = { module: this.code.aliasOf(specifier), path };
      overrides.set(eoName, [...(overrides.get(eoName) ?? []), mixin]);
    }
    const exports = this.context.library.overrides.flatMap((one) => (one.own ? one.exports : []));
    const handwritten = exports.map(({ specifier, namespace, name, kind }) => ({
      name: `${namespace}.${name}`,
      typeModule: this.types.aliasOf(specifier),
      valueModule: kind === "value" ? this.code.aliasOf(specifier) : null,
      isPlainType: kind === "type",
    }));
    return {
      overrides,
      handwritten,
      imports: { code: this.code.aliases, types: this.types.aliases },
    };
  }

  private check(override: Override, classes: Class[]): boolean {
    const { eoName, place, isGuard, targets } = override;
    const warn = (problem: string) =>
      this.warnings.push(`${place}: the ${isGuard ? "guard" : "override"} of ${eoName} ${problem}`);
    const type = classes.find((one) => one.eoName === eoName);
    if (!type) {
      warn("matches no class that this library binds");
      return false;
    }
    const known = memberNames(type, override);
    for (const name of new Set(targets)) {
      if (!known.has(name)) warn(`names ${name}, which matches no member of the class`);
    }
    return true;
  }

  private planExtras(source: eo.Class): Extra[] {
    // Such a member is in no version of the library, and is as stable as its class.
    const docOf = (text: string) => ({ text, since: null, beta: source.beta });
    const corrected = Object.entries(
      this.context.corrections.get("classes", source.name)?.extras ?? {},
    ).map(([name, { doc, declarations, property = null, deletable = false }]) => ({
      name,
      doc: docOf(doc),
      declarations,
      keyType: property,
      deletable,
    }));
    const written = this.inRange
      .filter(({ eoName, own }) => eoName === source.name && own === source.own)
      .flatMap(({ members }) => members)
      .map(({ name, doc, declarations, key, deletable }) => ({
        name,
        doc: { ...docOf(doc), isTsDoc: true },
        declarations: declarations.map((text) => this.spell(text, source.own)),
        keyType: key && this.spell(key, source.own),
        deletable,
      }));
    return [...new Map([...corrected, ...written].map((extra) => [extra.name, extra])).values()];
  }

  private spell(text: TypeText, isOwn: boolean): string {
    const { names } = this.context;
    const within = (module: string, name: string) => (name ? `${module}.${name}` : module);
    const spelled = text.map((part) => {
      if (typeof part === "string") return part;
      switch (part.from) {
        case "global":
          return names.global(part.name);
        case "runtime":
          return within("$rt", part.name);
        case "own":
          return part.name ? names.path(part.name, true) : "$self";
        case "dependency":
          return part.name ? names.path(part.name, false) : "$base";
        case "module":
          // A dependency's files are out of reach, so it exports the types of its members.
          return within(isOwn ? this.types.aliasOf(part.specifier) : "$base", part.name);
      }
    });
    return spelled.join("");
  }
}
