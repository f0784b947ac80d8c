/** Node learns what `import` may take from a module by scanning it, so this one is short. */
export function exportList(module: string, names: string[]): string {
  const lines = names.map((name) => `exports.${name} = library.${name};\n`);
  return `const library = require(${JSON.stringify(module)});\n\n${lines.join("")}`;
}

export function exportedNames(code: string): string[] {
  return [...new Set([...code.matchAll(/^exports\.([\w$]+) =/gm)].map((match) => match[1]))];
}
