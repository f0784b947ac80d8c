import type { TypeRef } from "./types";

export function typeNamed(name: string): TypeRef {
  return { name, args: [], const: false, pointer: false, move: false };
}

/** Parses a type as a correction writes it, such as `list<const(string) @move>`. Null if it is none. */
export function parseType(text: string): TypeRef | null {
  const tokens: string[] = text.match(/@move|[\w.]+|\S/g) ?? [];
  const skip = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());

  function parse(depth: number): TypeRef | null {
    const name = tokens.shift();
    if (!name || !/^\w/.test(name) || depth > 16) return null;
    if ((name === "const" || name === "ptr") && skip("(")) {
      const inner = parse(depth + 1);
      return inner && skip(")") ? { ...inner, [name === "ptr" ? "pointer" : "const"]: true } : null;
    }
    const args: TypeRef[] = [];
    if (skip("<")) {
      do {
        const arg = parse(depth + 1);
        if (!arg) return null;
        args.push({ ...arg, move: skip("@move") });
      } while (skip(","));
      if (!skip(">")) return null;
    }
    return { ...typeNamed(name), args };
  }

  const type = parse(0);
  return tokens.length === 0 ? type : null;
}
