/** Prints the body of a member: check the arguments, put them on the wire, call, take the results. */
import {
  givesObject,
  inputsOf,
  isLentBy,
  isPromised,
  outputsOf,
  returnsFuture,
  verdictOf,
  type Output,
} from "../plan/shapes";
import type { Call, Class, Parameter } from "../plan/types";
import { propertyName, quote } from "./source";

/** The names of a call's JavaScript parameters. */
export function argumentNames(call: Call): string[] {
  const inputs = inputsOf(call);
  return [
    ...inputs.filter(({ grouped }) => !grouped).map(({ variable }) => variable),
    ...(inputs.some(({ grouped }) => grouped) ? ["values"] : []),
    ...(returnsFuture(call) ? ["options"] : []),
  ];
}

export function receiverOf(label: string): string {
  return `$receiver(this?.[$STATE], this, ${quote(label)})`;
}

function checks(call: Call, label: string): string[] {
  const inputs = inputsOf(call);
  const where = quote(`${label}: value`);
  const checkOne = ({ name, variable, mapping, grouped }: Parameter): string =>
    grouped
      ? `const ${variable} = ${mapping.codec}.check(values.${name}, self, ${where}, ${quote(name)});`
      : `${variable} = ${mapping.codec}.check(${variable}, self, ${quote(`${label}: ${name}`)});`;
  const checkValues = call.color
    ? `values = $rt.requireColor(values, ${quote(call.color)}, self, ${where});`
    : `$rt.requireObject(values, self, ${where});`;
  return [
    ...(inputs.some(({ grouped }) => grouped) ? [checkValues] : []),
    ...inputs.map(checkOne),
    ...(returnsFuture(call)
      ? [`const signal = $rt.checkSignal(options, self, ${quote(label)});`]
      : []),
    ...call.needs.map((property) => `$rt.need(self, ${quote(property)}, ${quote(label)});`),
  ];
}

function put(call: Call, { mapping, variable, removes, release }: Parameter): string {
  if (mapping.kind !== "callback") return `${mapping.codec}.put(${variable});`;
  const head = release ? `const ${variable}$id = ` : "";
  return `${head}${mapping.codec}.${removes ? "putRemoved" : "put"}(${variable}${call.static ? "" : ", self"});`;
}

/** Lets go of the callbacks that the call has made needless. */
function releases(call: Call): string[] {
  return call.params.flatMap(({ variable, release }) => {
    if (release?.when === "call") return [`$rt.released(${variable}$id);`];
    if (release?.when !== "replaced") return [];
    const key = `[${[quote(call.symbol), quote(variable), ...release.keys].join(", ")}].join()`;
    return [`$rt.replaceCallback(self, ${key}, ${variable}$id);`];
  });
}

function results(call: Call, label: string): string[] {
  const { result, params } = call;
  const outputs = outputsOf(call);
  const takePlain = returnsFuture(call)
    ? `${result!.mapping.codec}.takeFor(self, ${quote(label)}, signal)`
    : givesObject(call)
      ? `$rt.given(${result!.mapping.codec}.take())`
      : `${result?.mapping.codec}.take()`;
  const takeResult = params
    .filter(({ release }) => release?.when === "result")
    .reduce((taken, { variable }) => `$rt.releaseWith(${taken}, ${variable}$id)`, takePlain);
  const variableOf = (param: Parameter | null): string =>
    param ? `${param.variable}$out` : "result";
  const finished = (output: Output, given = variableOf(output.param)): string => {
    const value = isLentBy(call, output) ? `$rt.lentBy(self, ${given})` : given;
    return isPromised(output) ? `$rt.present(${value}, self, ${quote(label)})` : value;
  };
  const taken = params.filter(({ direction }) => direction !== "in");
  if (result?.role === "value" && taken.length === 0)
    return [`return ${finished(outputs[0], takeResult)};`];

  const takeOut = (param: Parameter): string => {
    const value = `${param.mapping.codec}.take()`;
    if (param.direction === "inPlace") return `$rt.copyBack(${value}, ${param.variable});`;
    const copied =
      param.direction === "inoutPlace" ? `$rt.copyBack(${value}, ${param.variable})` : value;
    return `const ${variableOf(param)} = ${copied};`;
  };
  const fields = outputs.map((output) => `${propertyName(output.name)}: ${finished(output)}`);
  const value = outputs.length === 1 ? finished(outputs[0]) : `{ ${fields.join(", ")} }`;
  return [
    ...(result
      ? [result.role === "ignored" ? `${takeResult};` : `const result = ${takeResult};`]
      : []),
    ...taken.map(takeOut),
    ...(result?.role === "error" ? [`$rt.throwIfError(result, self, ${quote(label)});`] : []),
    ...(outputs.length > 0
      ? [`return ${result?.role === "found" ? `result ? ${value} : null` : value};`]
      : []),
  ];
}

export function bodyOf(owner: Class, call: Call, label: string): string[] {
  const inputs = inputsOf(call);
  const verdict = verdictOf(call);
  const id = `$first + ${call.id}`;
  return [
    call.static
      ? `const self = $rt.enterStatic(${quote(owner.eoName)});`
      : `const self = ${receiverOf(label)};`,
    ...checks(call, label),
    ...(returnsFuture(call) && outputsOf(call).length === 1
      ? ["if (signal?.aborted) return $rt.aborted(signal);"]
      : []),
    ...inputs
      .filter(({ retained }) => retained && !call.static)
      .map(({ variable }) => `$rt.retain(self, ${quote(`${label}: ${variable}`)}, ${variable});`),
    call.static ? `$rt.beginStatic(${id});` : `$begin(self, ${id});`,
    ...inputs.map((param) => put(call, param)),
    `$call(self, ${quote(label)}${verdict ? `, ${quote(verdict)}` : ""});`,
    ...releases(call),
    ...results(call, label),
  ];
}
