/** Reads `export * as Namespace from "./file"`, which adds to a generated namespace. */
import { ts } from "ts-morph";
import { declarationsIn, faultAt, hasModifier, type Sources } from "./sources";
import type { WrittenExport } from "./types";

type Named = Pick<WrittenExport, "name" | "kind">;

function kindOf(declaration: ts.Node): WrittenExport["kind"] {
  const isType = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
  if (!isType) return "value";
  return declaration.typeParameters ? "generic type" : "type";
}

function reexports(sources: Sources, statement: ts.ExportDeclaration): Named[] {
  const { exportClause, moduleSpecifier, isTypeOnly } = statement;
  if (!exportClause || !ts.isNamedExports(exportClause)) {
    throw faultAt(statement, "a file that fills a namespace must name each of its exports");
  }
  const here = statement.getSourceFile();
  const file = moduleSpecifier
    ? sources.fileAt((moduleSpecifier as ts.StringLiteral).text, here)
    : here;
  return exportClause.elements.map((element) => {
    const original = (element.propertyName ?? element.name).text;
    const declaration = file && sources.declarationOf(original, file);
    const kind = declaration ? kindOf(declaration) : "value";
    const isType = isTypeOnly || element.isTypeOnly;
    return { name: element.name.text, kind: isType && kind === "value" ? "type" : kind };
  });
}

function exportsOf(sources: Sources, file: ts.SourceFile): Named[] {
  const declared = [...declarationsIn(file)]
    .filter(([, declaration]) => hasModifier(declaration, ts.ModifierFlags.Export))
    .map(([name, declaration]) => ({ name, kind: kindOf(declaration) }));
  const others = file.statements.filter(ts.isExportDeclaration);
  return [...declared, ...others.flatMap((statement) => reexports(sources, statement))];
}

export function readExports(sources: Sources, file: ts.SourceFile): WrittenExport[] {
  return file.statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const { exportClause, moduleSpecifier } = statement;
    if (!exportClause || !ts.isNamespaceExport(exportClause)) return [];
    const content = sources.fileAt((moduleSpecifier as ts.StringLiteral).text, file);
    if (!content) throw faultAt(statement, "a namespace's file must be among the overrides");
    if (!ts.isIdentifier(exportClause.name)) throw faultAt(statement, "expected a plain name");
    const place = { specifier: sources.specifierOf(file), namespace: exportClause.name.text };
    return exportsOf(sources, content).map((named) => ({ ...place, ...named }));
  });
}
