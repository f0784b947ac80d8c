/** Compiles the overrides of a user's library into its generated folder. Types are not checked. */
import { ts } from "ts-morph";
import { InputError, position } from "../problems";
import type { Sources } from "./sources";

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };

/** The file's text, with each import as it reads from the generated folder. */
function relocated(sources: Sources, file: ts.SourceFile): string {
  let { text } = file;
  for (const statement of file.statements.toReversed()) {
    const isImport = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
    const literal = isImport && (statement.moduleSpecifier as ts.StringLiteral | undefined);
    if (!literal) continue;
    const origin = sources.originOf(literal.text, literal);
    if (origin.from !== "own" && origin.from !== "module") continue;
    const specifier = "specifier" in origin ? origin.specifier : "./index.js";
    text = text.slice(0, literal.getStart()) + JSON.stringify(specifier) + text.slice(literal.end);
  }
  return text;
}

function checkSyntax({ text, fileName: path }: ts.SourceFile): void {
  const { diagnostics = [] } = ts.transpileModule(text, {
    compilerOptions,
    reportDiagnostics: true,
  });
  if (diagnostics.length === 0) return;
  throw new InputError(
    diagnostics.map(({ start = 0, messageText }) => ({
      path,
      ...position(text, start),
      message: ts.flattenDiagnosticMessageText(messageText, " "),
    })),
  );
}

/** The JavaScript and the declarations of each file, by name. */
export function compileOverrides(sources: Sources): [name: string, text: string][] {
  return sources.files.flatMap((file): [string, string][] => {
    checkSyntax(file);
    const name = sources.specifierOf(file).slice("./".length);
    const text = relocated(sources, file);
    return [
      [name, ts.transpileModule(text, { compilerOptions }).outputText],
      [name.replace(/js$/, "d.ts"), ts.transpileDeclaration(text, { compilerOptions }).outputText],
    ];
  });
}
