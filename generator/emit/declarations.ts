/** Prints index.d.ts. */
import { StructureKind, VariableDeclarationKind, type StatementStructures } from "ts-morph";
import { lastSegment } from "../plan/names";
import { typedCallback } from "../plan/typed-signatures";
import type { Declared, Plan } from "../plan/types";
import { classDeclarations } from "./class-types";
import { parameterList, signatureTags } from "./member-types";
import { print, quote } from "./source";
import { docsOf } from "./tsdoc";

type Statement = StatementStructures | string;

interface Namespace {
  statements: Statement[];
  children: Map<string, Namespace>;
}

function statementsOf({ statements, children }: Namespace): Statement[] {
  const namespaces = [...children].map(([name, child]): Statement => ({
    kind: StructureKind.Module,
    name,
    isExported: true,
    statements: statementsOf(child),
  }));
  return [...statements, ...namespaces];
}

/** Each declaration's full name, with its statements. */
function* declarationsOf(plan: Plan): Generator<[string, Statement[]]> {
  const { links } = plan;
  const head = ({ name, doc }: Declared, tags?: string[]) => ({
    name: lastSegment(name),
    isExported: true,
    docs: docsOf(doc, links, tags),
  });
  const constant = (declared: Declared, type: string): Statement => {
    const { name, ...rest } = head(declared);
    const declarationKind = VariableDeclarationKind.Const;
    return {
      kind: StructureKind.VariableStatement,
      ...rest,
      declarationKind,
      declarations: [{ name, type }],
    };
  };

  for (const type of plan.classes) yield [type.name, classDeclarations(type, plan)];
  for (const struct of plan.structs) {
    const properties = struct.fields.flatMap(({ name, doc, mapping, optional }) => {
      if (!mapping) return [];
      const type = optional ? `${mapping.output} | undefined` : mapping.output;
      return [{ name, type, hasQuestionToken: optional, docs: docsOf(doc, links) }];
    });
    yield [struct.name, [{ kind: StructureKind.Interface, ...head(struct), properties }]];
  }
  for (const type of plan.enums) {
    const members = type.members.map(({ name, doc, value }) => ({
      name,
      value,
      docs: docsOf(doc, links),
    }));
    yield [type.name, [{ kind: StructureKind.Enum, ...head(type), members }]];
  }
  for (const alias of plan.aliases) {
    yield [alias.name, [{ kind: StructureKind.TypeAlias, ...head(alias), type: alias.type }]];
  }
  for (const callback of plan.callbacks) {
    const signature = typedCallback(callback);
    const type = `(${parameterList(signature)}) => ${signature.result}`;
    const tags = signatureTags(signature, links);
    yield [callback.name, [{ kind: StructureKind.TypeAlias, ...head(callback, tags), type }]];
  }
  for (const entry of plan.constants) yield [entry.name, [constant(entry, entry.type)]];
  for (const error of plan.errors) yield [error.name, [constant(error, quote(error.code))]];
  for (const { name, typeModule, isPlainType } of plan.handwritten) {
    const keyword = isPlainType ? "type" : "import";
    yield [name, [`export ${keyword} ${lastSegment(name)} = ${typeModule}.${name};`]];
  }
  for (const { name, doc, type } of plan.shortcuts) {
    yield [
      name,
      [constant({ name, eoName: name, doc: { text: doc, since: null, beta: false } }, type)],
    ];
  }
}

export function emitDeclarations(plan: Plan): string {
  const root: Namespace = { statements: [], children: new Map() };
  for (const [name, statements] of declarationsOf(plan)) {
    let namespace = root;
    for (const segment of name.split(".").slice(0, -1)) {
      if (!namespace.children.has(segment))
        namespace.children.set(segment, { statements: [], children: new Map() });
      namespace = namespace.children.get(segment)!;
    }
    namespace.statements.push(...statements);
  }
  const { dependency } = plan;
  return print("index.d.ts", [
    `import * as $rt from "node-efl/runtime";`,
    `import * as $self from "./index.js";`,
    ...(dependency
      ? [
          `import * as $base from ${quote(dependency.module)};`,
          `import { ${dependency.imports.join(", ")} } from ${quote(dependency.module)};`,
        ]
      : []),
    ...[...plan.imports.types].map(
      ([module, alias]) => `import * as ${alias} from ${quote(module)};`,
    ),
    ...statementsOf(root),
  ]);
}
