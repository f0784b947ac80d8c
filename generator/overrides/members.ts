/** Reads the class that a mixin returns: which members it declares, and which it expects. */
import { ts } from "ts-morph";
import { descendantsOf, hasModifier, type Sources } from "./sources";
import { MemberText } from "./type-text";
import type { Override, TypeText, WrittenMember } from "./types";

const KEY_TAG = /\s*@constructorKey (none|getter)\b/;

export const keyOf = ({ name }: ts.NamedDeclaration): string =>
  name && ts.isStringLiteral(name) ? name.text : (name?.getText() ?? "");

const isStatic = (member: ts.ClassElement) => hasModifier(member, ts.ModifierFlags.Static);

function docCommentOf(member: ts.ClassElement): string | undefined {
  const comment = member.getChildren().findLast(ts.isJSDoc)?.getText();
  return comment
    ?.slice(3, -2)
    .replaceAll(/^[ \t]*\* ?/gm, "")
    .trim();
}

/** The keys of `static deleters = { ... }`, which the runtime calls for `delete`. */
function deletableIn({ members }: ts.ClassLikeDeclaration): string[] {
  const hook = members.filter(ts.isPropertyDeclaration).find((one) => keyOf(one) === "deleters");
  const table = hook?.initializer;
  return table && ts.isObjectLiteralExpression(table) ? table.properties.map(keyOf) : [];
}

/** `forms` are a member's overloads and their body, or its getter and setter. */
function writtenMember(
  sources: Sources,
  forms: ts.ClassElement[],
  comment: string,
  deletable: boolean,
): WrittenMember {
  const name = keyOf(forms[0]);
  const text = (form: ts.ClassElement) => new MemberText(sources, form);
  const [getter, setter] = [forms.find(ts.isGetAccessor), forms.find(ts.isSetAccessor)];
  const overloads = forms.filter((form) => ts.isMethodDeclaration(form) && !form.body);
  const tag = KEY_TAG.exec(comment)?.[1];
  let key: TypeText | null = null;
  if (setter && !isStatic(setter) && tag !== "none") {
    key = text(setter).typeOf(getter && tag === "getter" ? getter : setter.parameters[0]);
  }
  // `delete` takes only an optional property.
  const declarations =
    deletable && getter
      ? [[`${name}?: `, ...text(getter).typeOf(getter)]]
      : (overloads.length > 0 ? overloads : forms).map((form) => text(form).declaration());
  return { name, doc: comment.replace(KEY_TAG, ""), declarations, key, deletable };
}

export function readClass(
  sources: Sources,
  node: ts.ClassLikeDeclaration,
): Pick<Override, "members" | "targets"> {
  const visible = node.members.filter(
    (member) =>
      member.name &&
      !ts.isPrivateIdentifier(member.name) &&
      !hasModifier(member, ts.ModifierFlags.Private),
  );
  const targets = descendantsOf(node)
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword)
    .map(({ name }) => name.text);
  const members: WrittenMember[] = [];
  for (const name of new Set(visible.map(keyOf))) {
    const forms = visible.filter((member) => keyOf(member) === name);
    const comment = forms.map(docCommentOf).find((text) => text !== undefined);
    if (comment !== undefined) {
      members.push(writtenMember(sources, forms, comment, deletableIn(node).includes(name)));
    }
    // A static member that does not say `override` is one of the runtime's hooks.
    const isHook = isStatic(forms[0]) && !hasModifier(forms[0], ts.ModifierFlags.Override);
    const onlyRetypes = hasModifier(forms[0], ts.ModifierFlags.Abstract);
    if (onlyRetypes || (comment === undefined && !isHook)) targets.push(name);
  }
  return { members, targets };
}
