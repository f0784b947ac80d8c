// Derives the JSON schema of corrections files from their TypeScript types, so that both agree.
const ts = require("typescript");

const KEYWORDS = new Map([
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.BooleanKeyword, "boolean"],
]);

function described(node, schema) {
  const description = ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment);
  return description ? { description: description.replaceAll("\n", " "), ...schema } : schema;
}

function union(schemas) {
  const values = schemas.map((s) => (s.type === "boolean" ? [true, false] : s.enum));
  return values.every(Boolean) ? { enum: values.flat() } : { anyOf: schemas };
}

module.exports = function correctionsSchema(text) {
  const source = ts.createSourceFile("types.ts", text, ts.ScriptTarget.Latest, true);
  const declared = new Map(source.statements.map((node) => [node.name?.text, node]));
  const definitions = {};

  function members(node) {
    const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
    return [...bases.flatMap((base) => members(declared.get(base.getText()))), ...node.members];
  }

  function object(node) {
    const all = members(node);
    return {
      type: "object",
      properties: Object.fromEntries(all.map((m) => [m.name.text, described(m, convert(m.type))])),
      required: all.filter((m) => !m.questionToken).map((m) => m.name.text),
      additionalProperties: false,
    };
  }

  function reference(node) {
    const name = node.typeName.getText();
    if (name === "Record") {
      return { type: "object", additionalProperties: convert(node.typeArguments[1]) };
    }
    if (!declared.has(name)) throw new Error(`The corrections schema cannot express ${name}`);
    definitions[name] ??= described(declared.get(name), object(declared.get(name)));
    return { $ref: `#/definitions/${name}` };
  }

  function convert(node) {
    if (KEYWORDS.has(node.kind)) return { type: KEYWORDS.get(node.kind) };
    if (ts.isLiteralTypeNode(node)) return { enum: [JSON.parse(node.getText())] };
    if (ts.isUnionTypeNode(node)) return union(node.types.map(convert));
    if (ts.isArrayTypeNode(node)) return { type: "array", items: convert(node.elementType) };
    if (ts.isTypeReferenceNode(node)) return reference(node);
    throw new Error(`The corrections schema cannot express ${node.getText()}`);
  }

  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "efl-bindgen corrections",
    ...object(declared.get("CorrectionsFile")),
    definitions,
  };
};
