/** Parses the TypeScript files of a library's overrides, and follows names between them. */
import { basename, dirname, relative, resolve } from "node:path";
import { ts } from "ts-morph";
import { inPackage, shortPath } from "../paths";
import { InputError, position } from "../problems";
import { readText } from "../text";
import type { Origin } from "./types";

/** The library that is being bound. */
export interface Home {
  name: string;
  /** The folder of its package. */
  root: string;
}

export interface Imported {
  specifier: string;
  /** The name in that module; empty for the module as a whole. */
  name: string;
}

const BINDINGS = inPackage("bindings");
const isWithin = (folder: string, path: string) => path.startsWith(`${folder}/`);
const withoutEnding = (path: string) => path.replace(/\.[jt]s$/, "");

const positionOf = (node: ts.Node) => position(node.getSourceFile().text, node.getStart());

export const placeOf = (node: ts.Node): string =>
  `${shortPath(node.getSourceFile().fileName)}:${positionOf(node).line}`;

export function faultAt(node: ts.Node, message: string): InputError {
  return new InputError([{ path: node.getSourceFile().fileName, ...positionOf(node), message }]);
}

export function hasModifier(node: ts.Node, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;
}

export function descendantsOf(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (next: ts.Node): void => void (found.push(next), next.forEachChild(visit));
  node.forEachChild(visit);
  return found;
}

/** The top-level declarations of a file, by name. */
export function declarationsIn(file: ts.SourceFile): Map<string, ts.NamedDeclaration> {
  const all = file.statements.flatMap((statement): readonly ts.Node[] =>
    ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
  ) as ts.NamedDeclaration[];
  return new Map(all.flatMap((node) => (node.name ? [[node.name.getText(), node] as const] : [])));
}

export function importOf(file: ts.SourceFile, local: string): Imported | undefined {
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const specifier = (moduleSpecifier as ts.StringLiteral).text;
    const names = importClause?.namedBindings;
    if (importClause?.name?.text === local) return { specifier, name: "default" };
    if (names && ts.isNamespaceImport(names)) {
      if (names.name.text === local) return { specifier, name: "" };
      continue;
    }
    const element = names?.elements.find(({ name }) => name.text === local);
    if (element) return { specifier, name: (element.propertyName ?? element.name).text };
  }
  return undefined;
}

export class Sources {
  readonly files: ts.SourceFile[];

  constructor(
    paths: string[],
    private readonly home: Home,
  ) {
    this.files = paths.map((path) =>
      ts.createSourceFile(path, readText(path), ts.ScriptTarget.Latest, true),
    );
  }

  /** node-efl's own are compiled to dist/. A user's are compiled into the generated folder. */
  specifierOf(file: ts.SourceFile): string {
    const path = withoutEnding(file.fileName);
    if (isWithin(BINDINGS, path)) return `#bindings/${relative(BINDINGS, path)}`;
    return `./override-${this.files.indexOf(file)}-${basename(path)}.js`;
  }

  /** The file that a relative import means, if it is one of these. */
  fileAt(specifier: string, importer: ts.SourceFile): ts.SourceFile | undefined {
    if (!specifier.startsWith(".")) return undefined;
    const path = withoutEnding(resolve(dirname(importer.fileName), specifier));
    return this.files.find(({ fileName }) => [`${path}.ts`, `${path}/index.ts`].includes(fileName));
  }

  /** What an import means. Throws for a relative path that the generated folder cannot reach. */
  originOf(specifier: string, at: ts.Node): Origin {
    const { name, root } = this.home;
    const importer = at.getSourceFile();
    const file = this.fileAt(specifier, importer);
    if (file) return { from: "module", specifier: this.specifierOf(file) };
    if ([name, `#generated/${name}`].includes(specifier)) return { from: "own" };
    if (["node-efl", "#generated/efl"].includes(specifier)) return { from: "dependency" };
    if (!specifier.startsWith(".")) return { from: "module", specifier };
    const path = withoutEnding(resolve(dirname(importer.fileName), specifier));
    if (isWithin(inPackage("lib", "runtime"), path)) return { from: "runtime" };
    if (isWithin(BINDINGS, path)) {
      return { from: "module", specifier: `#bindings/${relative(BINDINGS, path)}` };
    }
    if (path.replace(/\/index$/, "") === root) return { from: "own" };
    throw faultAt(at, `${specifier} is not among the overrides; give its folder to --overrides`);
  }

  /** The declaration that a top-level name stands for, in its file or another of these. */
  declarationOf(name: string, file: ts.SourceFile): ts.NamedDeclaration | undefined {
    const imported = importOf(file, name);
    if (!imported) return declarationsIn(file).get(name);
    const other = this.fileAt(imported.specifier, file);
    return other && declarationsIn(other).get(imported.name);
  }
}
