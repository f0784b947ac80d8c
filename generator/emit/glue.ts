/** Prints the C++ of a library's addon: its structs, and tables over the templates in native/glue. */
import type { Call, Event, Field, FieldReader, NativeHandle, Plan, Struct } from "../plan/types";
import { BANNER, quote } from "./source";

function takeField({ cName, mapping, moved, lengthField }: Field): string[] {
  if (!mapping) return [];
  const assign = (name: string, value: string): string =>
    `value.${name} = convert<decltype(value.${name})>(${value});`;
  const take = assign(
    cName,
    `${mapping.native}::take(wire, ${moved ? "scope, owned" : "lender, false"})`,
  );
  return lengthField ? [take, assign(lengthField, "wire.length")] : [take];
}

function putField({ cName, mapping, moved, lengthField, layout }: Field): string[] {
  if (!mapping) return [];
  const put = `${mapping.native}::put(wire, convert<${layout}>(value.${cName}), ${moved ? "owned" : "false"});`;
  return lengthField ? [`wire.length = value.${lengthField};`, put] : [put];
}

function struct({ native, externType, freeFunction, borrows, fields }: Struct): string {
  const lines = (indent: string, all: string[]): string =>
    all.map((line) => `${indent}${line}\n`).join("");
  const cType = externType ?? `${native}_Layout`;
  const layout = `struct ${cType} {\n${lines(
    "  ",
    fields.map((field) => `${field.layout} ${field.cName};`),
  )}};\n`;
  // What a struct only points to must last as long as a struct that C keeps.
  const lender = `Scope& lender = ${borrows === "memory" ? "owned ? scope.lasting() : " : ""}scope;`;
  return `${externType ? "" : layout}struct ${native} : Codec<${cType}> {
${lines("  ", freeFunction ? [`static constexpr const char* freeFunction = ${quote(freeFunction)};`] : [])}\
  static C take([[maybe_unused]] Wire& wire, [[maybe_unused]] Scope& scope, [[maybe_unused]] bool owned) {
${lines("    ", [...(borrows ? [lender] : []), "C value{};", ...fields.flatMap(takeField), "return value;"])}\
  }
  static void put([[maybe_unused]] Wire& wire, [[maybe_unused]] const C& value, [[maybe_unused]] bool owned) {
${lines("    ", fields.flatMap(putField))}\
  }
};
`;
}

function signatureOf(call: Call): string {
  return `${call.thunk}<${call.native}>`;
}

function eventEntry({ symbol, payload, isSignal }: Event): string {
  const codec = payload && `Payload<${payload.native}>`;
  return `{${quote(symbol)}, ${codec ? `${codec}::put, ${codec}::take` : "nullptr, nullptr"}, ${isSignal}}`;
}

function handleType({ nativeName, eoName, free, ref, copy, endsWithOwner }: NativeHandle): string {
  const names = [eoName, free, ref, copy].map((name) => (name ? quote(name) : "nullptr"));
  return `HandleType ${nativeName}{${names.join(", ")}, ${endsWithOwner ?? false}};\n`;
}

function fieldReader({ symbol, struct, field }: FieldReader): string {
  return `NODE_EFL_FIELD_READER(${symbol}, ${struct}, ${field})\n`;
}

function table(declaration: string, entries: string[], end: string): string {
  return `${declaration}[] = {\n${[...entries, end].map((entry) => `    ${entry},\n`).join("")}};\n`;
}

export function emitGlue(plan: Plan): string {
  const signatures = new Map(
    [...new Set(plan.calls.map(signatureOf))].map((text, i) => [text, `Signature${i}`]),
  );
  const functionEntry = (call: Call): string => {
    const signature = signatures.get(signatureOf(call));
    const override = call.overridable ? `NODE_EFL_OVERRIDE(${signature}, ${call.id})` : "nullptr";
    return `{${quote(call.symbol)}, ${signature}::call, ${override}}`;
  };
  return `${BANNER}
#include "glue.h"
#include "memory.h"
${plan.nativeHandles.length > 0 ? '#include "handles.h"\n' : ""}
${plan.headers.map((header) => `#include <${header}>\n`).join("")}
${plan.fieldReaders.map(fieldReader).join("")}
namespace node_efl {
namespace {

${plan.nativeHandles.map(handleType).join("")}
${plan.nativeStructs.map(struct).join("\n")}
${plan.nativeCallbacks.map((type) => `using ${type.nativeName} = ${type.template}<${type.index}, ${type.native}>;\n`).join("")}
${[...signatures].map(([text, name]) => `using ${name} = ${text};\n`).join("")}
${table("const FunctionEntry functions", plan.calls.map(functionEntry), "{}")}
${table("const EventEntry events", plan.events.map(eventEntry), "{}")}
${table(
  "const char* const classGetters",
  plan.classes.map(({ getter }) => quote(getter)),
  "nullptr",
)}
}  // namespace

const Library library{kAbiVersion, functions, events, classGetters, &runtime};

}  // namespace node_efl

NODE_EFL_ADDON()
`;
}
