import type { Declaration } from "../model/types";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var
  void while with yield`.split(/\s+/),
);

/** Also what TypeScript refuses as the name of a type, and what the generated module itself uses. */
const RESERVED_FOR_TYPES = new Set(
  `any bigint boolean never number object string symbol unknown globalThis exports require
  module`.split(/\s+/),
);

/** What every object has already, and what JavaScript gives a meaning of its own. */
export const WRAPPER_NAMES = `constructor delete deleted on once off emit addListener removeListener
  prependListener prependOnceListener removeAllListeners listeners rawListeners listenerCount eventNames
  setMaxListeners getMaxListeners then toString toJSON valueOf hasOwnProperty`.split(/\s+/);

/** What the generated code calls its own variables. */
const LOCALS = new Set(["self", "result", "options", "signal", "values"]);

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function pascalCase(name: string): string {
  const joined = name.split("_").map(capitalize).join("");
  return /^[A-Z]/.test(joined) ? joined : `_${joined}`;
}

export function camelCase(name: string): string {
  const [first = "", ...rest] = name.split("_").filter(Boolean);
  const joined = first + rest.map(capitalize).join("");
  return /^[A-Za-z]/.test(joined) ? joined : `_${joined}`;
}

export function variableName(name: string): string {
  return RESERVED.has(name) || LOCALS.has(name) ? `${name}_` : name;
}

/** `wanted`, with underscores added until it is none of `taken`, which it then joins. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function firstSegment(name: string): string {
  return name.split(".", 1)[0];
}

function segmentName(segment: string): string {
  // A name in capitals, such as DOES_NOT_EXIST, would be unreadable without its underscores.
  const name = /[a-z]/.test(segment) ? segment.replace(/(?<!^)_/g, "") : segment;
  return RESERVED.has(name) || RESERVED_FOR_TYPES.has(name) ? `${name}_` : name;
}

/** The TypeScript names of all declarations, and how the generated declarations refer to them. */
export class Names {
  private readonly byEoName = new Map<string, { name: string; own: boolean }>();
  private readonly ownSegments = new Set<string>();
  private readonly ownInnerSegments = new Set<string>();
  private readonly foreignTops = new Set<string>();

  constructor(declarations: Declaration[]) {
    const taken = new Set<string>();
    // A dependency's names must come out as they did when it was bound alone.
    for (const own of [false, true]) {
      for (const { name: eoName } of declarations.filter((entry) => entry.own === own)) {
        const segments = eoName.split(".").map(segmentName);
        // Each class has a namespace with these three types.
        const isTaken = /^(Events|Properties|Parts)$/.test(segments.at(-1)!) && segments.length > 2;
        const name = claim(segments.join(".") + (isTaken ? "_" : ""), taken);
        this.byEoName.set(eoName, { name, own });
        if (!own && segments.length > 1) this.foreignTops.add(segments[0]);
        if (own) for (const segment of segments) this.ownSegments.add(segment);
        if (own) for (const segment of segments.slice(1)) this.ownInnerSegments.add(segment);
      }
    }
  }

  of(eoName: string): string {
    return this.byEoName.get(eoName)!.name;
  }

  /** A path that means the same in every namespace of the module. */
  reference(eoName: string): string {
    const { name, own } = this.byEoName.get(eoName)!;
    return this.path(name, own);
  }

  /** The same for a TypeScript name, of this module or else of its dependency. */
  path(name: string, own: boolean): string {
    const top = firstSegment(name);
    if (own) return this.ownInnerSegments.has(top) ? `$self.${name}` : name;
    return this.ownSegments.has(top) || !this.foreignTops.has(top) ? `$base.${name}` : name;
  }

  /** How declarations name a global such as `Promise`, which a namespace's member may hide. */
  global(name: string): string {
    return this.ownSegments.has(name) ? `globalThis.${name}` : name;
  }

  /** The dependency's top-level names that no name of this module hides. */
  imports(): string[] {
    return [...this.foreignTops].filter((top) => !this.ownSegments.has(top)).sort();
  }
}
