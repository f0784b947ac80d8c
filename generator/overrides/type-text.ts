/** Copies types and signatures out of an override, noting where each name in them comes from. */
import { ts } from "ts-morph";
import {
  declarationsIn,
  descendantsOf,
  faultAt,
  hasModifier,
  importOf,
  type Sources,
} from "./sources";
import type { TypeText } from "./types";

/** The name at the start of a reference such as `Efl.Ui.Win`, `typeof Efl.App` or `[Symbol.iterator]`. */
function firstName(node: ts.Node): ts.Identifier | undefined {
  let first: ts.Node | undefined;
  if (ts.isTypeReferenceNode(node)) first = node.typeName;
  if (ts.isTypeQueryNode(node)) first = node.exprName;
  if (ts.isComputedPropertyName(node)) first = node.expression;
  while (first && !ts.isIdentifier(first)) first = first.forEachChild((child) => child);
  return first;
}

function referenceTo(sources: Sources, identifier: ts.Identifier): TypeText[number] {
  const { text: name } = identifier;
  const file = identifier.getSourceFile();
  const imported = importOf(file, name);
  if (imported) return { name: imported.name, ...sources.originOf(imported.specifier, identifier) };
  const declaration = declarationsIn(file).get(name);
  if (!declaration) return { name, from: "global" };
  if (!hasModifier(declaration, ts.ModifierFlags.Export)) {
    throw faultAt(identifier, `${name} is part of a member's declaration, so it must be exported`);
  }
  return { name, from: "module", specifier: sources.specifierOf(file) };
}

const onOneLine = (text: string) =>
  text.replaceAll(/[;,]\s*\n\s*}/g, " }").replaceAll(/\s*\n\s*/g, " ");

/** Copies parts of one member of a class. */
export class MemberText {
  private readonly typeParameters: string[];

  constructor(
    private readonly sources: Sources,
    private readonly member: ts.ClassElement,
  ) {
    const declared = descendantsOf(member).filter(ts.isTypeParameterDeclaration);
    this.typeParameters = declared.map(({ name }) => name.text);
  }

  of(node: ts.Node): TypeText {
    const { text } = node.getSourceFile();
    const parts: TypeText = [];
    let copied = node.getStart();
    for (const name of [node, ...descendantsOf(node)].flatMap((one) => firstName(one) ?? [])) {
      if (this.typeParameters.includes(name.text)) continue;
      parts.push(text.slice(copied, name.getStart()), referenceTo(this.sources, name));
      copied = name.end;
    }
    parts.push(text.slice(copied, node.end));
    // How the source is wrapped must not count as a change of the API.
    if (node.getText().includes("//")) return parts;
    return parts.map((part) => (typeof part === "string" ? onOneLine(part) : part));
  }

  /** No type checker runs, so a type that is not written out is a fault. */
  typeOf(node: ts.NamedDeclaration & { type?: ts.TypeNode }): TypeText {
    if (node.type) return this.of(node.type);
    const message = `${node.name!.getText()} needs a type, since a doc comment declares the member`;
    throw faultAt(node, message);
  }

  declaration(): TypeText {
    const { member } = this;
    const modifiers = (["Protected", "Static", "Readonly"] as const)
      .filter((flag) => hasModifier(member, ts.ModifierFlags[flag]))
      .map((flag) => `${flag.toLowerCase()} `);
    const half = ts.isGetAccessor(member) ? "get " : ts.isSetAccessor(member) ? "set " : "";
    const head = [...modifiers, half, ...this.of(member.name!)];
    if (!ts.isFunctionLike(member)) {
      const property = member as ts.PropertyDeclaration;
      return [...head, property.questionToken ? "?: " : ": ", ...this.typeOf(property)];
    }
    const generic = member.typeParameters?.map((parameter) => this.of(parameter));
    return [
      ...head,
      ...(generic ? ["<", ...joined(generic), ">"] : []),
      ...["(", ...joined(this.parameters(member.parameters)), ")"],
      ...(ts.isSetAccessor(member) ? [] : [": ", ...this.typeOf(member)]),
    ];
  }

  private parameters(all: readonly ts.ParameterDeclaration[]): TypeText[] {
    const lastRequired = all.findLastIndex(
      (one) => !(one.questionToken ?? one.initializer ?? one.dotDotDotToken),
    );
    return all.map((parameter, i) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : `argument${i + 1}`;
      const type = this.typeOf(parameter);
      if (parameter.dotDotDotToken) return [`...${name}: `, ...type];
      if (i > lastRequired) return [`${name}?: `, ...type];
      return parameter.initializer
        ? [`${name}: (`, ...type, ") | undefined"]
        : [`${name}: `, ...type];
    });
  }
}

const joined = (items: TypeText[]): TypeText =>
  items.flatMap((item, i) => (i > 0 ? [", ", ...item] : item));
