/** Prints the TypeScript of the wrapper classes. They take `unknown` and check it; index.d.ts has the types. */
import { StructureKind, type ClassDeclarationStructure, type StatementStructures } from "ts-morph";
import { GENERATED_CODE_VERSION } from "../../lib/load/stamp";
import { firstSegment, lastSegment } from "../plan/names";
import type {
  Accessor,
  Call,
  Class,
  CodecDefinition,
  MixinReference,
  Plan,
  Struct,
} from "../plan/types";
import { argumentNames, bodyOf, receiverOf } from "./bodies";
import { descriptionOf } from "./descriptions";
import { print, propertyName, quote } from "./source";
import { upcallFields } from "./upcalls";

type Statement = StatementStructures | string;

function structCodec({ fields, color }: Struct): string {
  const visible = fields.flatMap(({ name, mapping }) =>
    mapping ? [{ name, codec: mapping.codec }] : [],
  );
  const each = (print: (name: string, codec: string) => string): string =>
    visible.map(({ name, codec }) => print(name, codec)).join(" ");
  return `{
  check(value: unknown, subject: unknown, where: string, field?: string) {
    const fields = ${color ? `$rt.requireColor(value, ${quote(color)}, ` : "$rt.requireObject(value, "}subject, where, field);
    const path = $rt.fieldPath(where, field);
    return { ${each((name, codec) => `${name}: ${codec}.check(fields.${name}, subject, path, ${quote(name)}),`)} };
  },
  put(checked) { ${each((name, codec) => `${codec}.put(checked.${name});`)} },
  take: (borrowed?: unknown) => ({ ${each((name, codec) => `${name}: ${codec}.take(borrowed),`)} }),
}`;
}

function codecSource(codec: CodecDefinition): string {
  if ("expression" in codec) return codec.expression;
  if ("struct" in codec) return structCodec(codec.struct);
  const { index, name } = codec.callback;
  return `$library.callback(${index}, ${quote(name)}, () => ({ ${upcallFields(codec.callback)} }))`;
}

function parametersOf(call: Call): { name: string; type: string }[] {
  return argumentNames(call).map((name) => ({ name, type: "unknown" }));
}

function setter(type: Class, { name, setVia }: Accessor, set: Call) {
  const head = { name, isStatic: set.static };
  if (!setVia)
    return { ...head, parameters: parametersOf(set), statements: bodyOf(type, set, name) };
  const call = `this.${setVia.method}(value)`;
  const statement = setVia.falseThrows
    ? `$rt.throwIfFalse(${call}, this, ${quote(name)});`
    : `${call};`;
  return { ...head, parameters: [{ name: "value", type: "unknown" }], statements: [statement] };
}

function classStructure(type: Class): ClassDeclarationStructure {
  const accessors = type.members.flatMap(({ accessor }) => accessor ?? []);
  const methods = type.members.flatMap((member) => member.methods);
  const keyedDeleters = type.members.flatMap(({ keyedDeleter }) => keyedDeleter ?? []);
  return {
    kind: StructureKind.Class,
    name: lastSegment(type.name),
    extends: "$Base",
    getAccessors: accessors.flatMap(({ name, get, remembered }) => {
      if (get) return [{ name, isStatic: get.static, statements: bodyOf(type, get, name) }];
      if (remembered === undefined) return [];
      const held = `${receiverOf(name)}.retained?.get(${quote(remembered)})`;
      return [{ name, isStatic: false, statements: [`return ${held} ?? null;`] }];
    }),
    setAccessors: accessors.flatMap((accessor) =>
      accessor.set ? [setter(type, accessor, accessor.set)] : [],
    ),
    methods: [
      ...methods.map(({ name, label, call }) => ({
        name,
        isStatic: call.static,
        parameters: parametersOf(call),
        statements: bodyOf(type, call, label),
      })),
      ...keyedDeleters.map(({ name, target }) => ({
        name,
        isStatic: target.call.static,
        parameters: parametersOf(target.call),
        statements: [`return this.${target.name}(${argumentNames(target.call).join(", ")});`],
      })),
    ],
  };
}

/** A class is made by a function, so that a program pays only for the classes that it uses. */
function classStatements(type: Class): Statement[] {
  const maker = `$declare${type.id}`;
  const base = !type.isInterface && type.parent ? quote(type.parent.eoName) : "null";
  const names = `${type.id}, ${quote(type.eoName)}, ${quote(type.name)}, ${base}`;
  return [
    {
      kind: StructureKind.Function,
      name: maker,
      parameters: [{ name: "$Base", type: "typeof $rt.Wrapper" }],
      statements: [classStructure(type), `return ${lastSegment(type.name)};`],
    },
    `$library.defineClass(${names}, () => (${descriptionOf(type)}), ${maker});`,
    ...type.instances.map((name) => `$rt.standFor(${quote(type.eoName)}, ${quote(name)});`),
  ];
}

function layersOf([eoName, mixins]: [string, MixinReference[]]): string {
  const sources = mixins.map(
    ({ module, path }) => module + path.map((key) => `[${JSON.stringify(key)}]`).join(""),
  );
  return `\n    ${quote(eoName)}: [${sources.join(", ")}],`;
}

function header(plan: Plan): Statement[] {
  return [
    // A copy, because V8 cannot inline through the getters of a module's re-exports.
    `const $rt = { ...require("node-efl/runtime") };`,
    ...(plan.dependency ? [`require(${quote(plan.dependency.module)});`] : []),
    ...[...plan.imports.code].map(
      ([module, alias]) => `const ${alias} = require(${quote(module)});`,
    ),
    `const { STATE: $STATE, checkReceiver: $receiver, begin: $begin, call: $call } = $rt;`,
    `const $library = $rt.attach(require("node:path").join(__dirname, ${quote(`${plan.name}.node`)}), {
  version: ${GENERATED_CODE_VERSION},
  layers: {${[...plan.overrides].map(layersOf).join("")}
  },
  noise: ${JSON.stringify(plan.noise)},
  overrides: () => require("./overrides.js"),
  codecs: () => ({ ${plan.codecs.map(({ name }) => name).join(", ")} }),
});`,
    "const $first = $library.firstFunction;",
  ];
}

function values(plan: Plan): Statement[] {
  const members = ({ members: all }: Plan["enums"][number]): string =>
    all.map(({ name, value }) => `${propertyName(name)}: ${value}`).join(", ");
  return [
    ...plan.enums.map(
      (type) => `$library.defineEnum(${quote(type.name)}, () => ({ ${members(type)} }));`,
    ),
    ...plan.constants.map(
      ({ name, value }) => `$library.defineValue(${quote(name)}, () => ${value});`,
    ),
    ...plan.errors.map(
      ({ name, code, getter }) =>
        `$library.defineError(${quote(name)}, ${quote(code)}, ${JSON.stringify(getter)});`,
    ),
    ...plan.handwritten
      .filter(({ valueModule }) => valueModule)
      .map(
        ({ name, valueModule }) =>
          `$library.defineValue(${quote(name)}, () => ${valueModule}.${name});`,
      ),
  ];
}

export function emitWrappers(plan: Plan): string {
  const { classes, enums, constants, errors, handwritten } = plan;
  const exported = [
    ...classes,
    ...enums,
    ...constants,
    ...errors,
    ...handwritten.filter(({ valueModule }) => valueModule),
  ];
  const tops = [...new Set(exported.map(({ name }) => firstSegment(name)))].sort();
  return print("index.ts", [
    ...header(plan),
    ...plan.codecs.map((codec) => `const ${codec.name} = ${codecSource(codec)};`),
    ...classes.flatMap(classStatements),
    ...values(plan),
    ...tops.map((name) => `exports.${name} = $library.top(${quote(name)});`),
    ...plan.shortcuts.map(({ name, path }) => `exports.${name} = exports.${path};`),
  ]);
}
