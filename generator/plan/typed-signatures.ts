/** Decides the TypeScript parameters and result of a method or a callback. */
import { inputsOf, outputsOf, resultType, returnsFuture, valueType } from "./shapes";
import type { Signature } from "./types";

export interface TypedParameter {
  name: string;
  type: string;
  optional: boolean;
  doc: string;
}

export interface TypedSignature {
  parameters: TypedParameter[];
  result: string;
  /** What the docs say of the result. `field` is set when the result is an object of several. */
  returns: { field: string | null; doc: string }[];
}

/** `side` is `output` for a function that JavaScript writes and C calls. */
function parametersOf(signature: Signature, side: "input" | "output"): TypedParameter[] {
  const inputs = inputsOf(signature);
  const plain = inputs.filter(({ grouped }) => !grouped);
  const hasValues = plain.length < inputs.length;
  const lastRequired = hasValues ? plain.length : plain.findLastIndex(({ optional }) => !optional);
  const parameters = plain.map(({ variable, mapping, optional, doc }, i) => ({
    name: variable,
    type: optional && i <= lastRequired ? `${mapping[side]} | undefined` : mapping[side],
    optional: i > lastRequired,
    doc,
  }));
  if (hasValues) {
    parameters.push({ name: "values", type: valueType(signature, side), optional: false, doc: "" });
  }
  if (returnsFuture(signature)) {
    const type = side === "input" ? "$rt.FutureOptions" : "{ signal: AbortSignal }";
    parameters.push({ name: "options", type, optional: side === "input", doc: "" });
  }
  return parameters;
}

function returnsOf(signature: Signature): TypedSignature["returns"] {
  const outputs = outputsOf(signature);
  return outputs
    .filter(({ doc }) => doc)
    .map(({ name, doc }) => ({ field: outputs.length > 1 ? name : null, doc }));
}

export function typedMethod(signature: Signature): TypedSignature {
  const parameters = parametersOf(signature, "input");
  return { parameters, result: resultType(signature), returns: returnsOf(signature) };
}

export function typedCallback(signature: Signature): TypedSignature {
  const parameters = parametersOf(signature, "output");
  return { parameters, result: resultType(signature, "input"), returns: returnsOf(signature) };
}
