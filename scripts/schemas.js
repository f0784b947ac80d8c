// Derives JSON schemas from TypeScript types, so that both agree.
const fs = require("node:fs");
const { dirname, join, relative } = require("node:path");

const SCHEMAS = [
  {
    source: "generator/corrections/types.ts",
    type: "CorrectionsFile",
    title: "efl-bindgen corrections",
    output: "dist/corrections.schema.json",
  },
];

const inRoot = (file) => join(dirname(__dirname), file);
const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function choicesOf(schema) {
  if ("const" in schema) return [schema.const];
  if (schema.enum) return schema.enum;
  if (schema.type === "boolean") return [true, false];
  const parts = schema.anyOf?.map(choicesOf);
  return parts?.every(Boolean) ? parts.flat() : undefined;
}

/** Makes each choice of values one `enum`, so that a wrong value gets one message that lists them. */
function withPlainChoices(key, schema) {
  if (key === "properties" || !(schema?.anyOf || schema?.enum || schema?.const !== undefined)) {
    return schema;
  }
  const choices = choicesOf(schema);
  return choices ? { description: schema.description, enum: choices } : schema;
}

function writeSchemas() {
  for (const { source, type, title, output } of SCHEMAS) {
    // The generator loads a TypeScript compiler, which takes a second.
    if (changedAt(inRoot(output)) > Math.max(...[inRoot(source), __filename].map(changedAt))) {
      continue;
    }
    const { createGenerator } = require("ts-json-schema-generator");
    // It takes the path for a pattern, which must therefore not contain the checkout's own path.
    const path = relative(".", inRoot(source));
    const generator = createGenerator({ path, topRef: false, skipTypeCheck: true });
    const schema = { title, ...generator.createSchema(type) };
    fs.writeFileSync(inRoot(output), `${JSON.stringify(schema, withPlainChoices, 2)}\n`);
  }
}

module.exports = { writeSchemas };
