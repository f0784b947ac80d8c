/** Runs a JavaScript function for C: a callback, or a subclass's override. */
import type { Codec } from "../codecs/codec";
import type { Opaque } from "../codecs/opaque";
import type { UpcallParameter, UpcallShape } from "../classes/description";
import { numberOfError, reportUncaught, wrongType, type Subject } from "../errors/errors";
import { abortOnCancel, type CheckedPromise } from "./futures";
import { loans, returnLoans } from "../objects/handles";
import { inOwnContext, turn } from "./turn";
import { fill, position, putNumber, rewind } from "../wire/wire";

export interface Upcall {
  shape: UpcallShape;
  /** What its errors name. */
  subject: Subject;
  member: string;
  run: (args: unknown[]) => unknown;
}

type Answer = [codec: Codec, checked: unknown][];

const isInput = ({ direction }: UpcallParameter): boolean => direction !== "out";
const isOutput = ({ direction }: UpcallParameter): boolean =>
  direction !== "in" && direction !== "inPlace";

function argumentsOf(params: UpcallParameter[], inputs: Map<UpcallParameter, unknown>): unknown[] {
  const given = params.filter(isInput);
  const args = given.filter(({ grouped }) => !grouped).map((param) => inputs.get(param));
  const grouped = given.filter((param) => param.grouped);
  if (grouped.length === 0) return args;
  return [...args, Object.fromEntries(grouped.map((param) => [param.name, inputs.get(param)]))];
}

/** Checks what the function returned, and lays it out as C's result and out parameters. */
function answerOf(
  { shape, subject, member }: Upcall,
  inputs: Map<UpcallParameter, unknown>,
  returned: unknown,
): Answer {
  const where = `${member}: result`;
  const { result, params } = shape;
  const count = params.filter(isOutput).length + (result?.role === "value" ? 1 : 0);
  if (count > 1 && (typeof returned !== "object" || returned === null)) {
    throw wrongType("an object", returned, subject, where);
  }
  const checked = (codec: Codec, name: string): [Codec, unknown] => [
    codec,
    count > 1
      ? codec.check((returned as Record<string, unknown>)[name], subject, where, name)
      : codec.check(returned, subject, where),
  ];
  const answer: Answer = [];
  if (result?.role === "value") answer.push(checked(result.codec, "result"));
  else if (result) answer.push([result.codec, result.role === "found" ? true : 0]);
  for (const param of params) {
    if (param.direction === "inPlace") answer.push([param.codec, inputs.get(param)]);
    else if (isOutput(param)) answer.push(checked(param.codec, param.name));
  }
  return answer;
}

/** The first number of the reply. Without an answer, C gets safe defaults or an error number. */
const NO_ANSWER = 0;
const ANSWER = 1;

function perform(upcall: Upcall, borrowed: Opaque[]): Answer | number {
  const { shape } = upcall;
  const inputs = new Map(
    shape.params.filter(isInput).map((param) => [param, param.codec.take(borrowed)]),
  );
  const args = argumentsOf(shape.params, inputs);
  const controller = shape.returnsFuture ? new AbortController() : undefined;
  if (controller) args.push({ signal: controller.signal });
  try {
    const returned = turn.isRunning ? inOwnContext(upcall.run, upcall, args) : upcall.run(args);
    if (shape.result?.role === "found" && (returned === null || returned === undefined)) return 0;
    const answer = answerOf(upcall, inputs, returned);
    if (controller) abortOnCancel(answer[0][1] as CheckedPromise | null, controller);
    return answer;
  } catch (error) {
    const errno = shape.result?.role === "error" ? numberOfError(error) : 0;
    if (errno === 0) reportUncaught(error);
    return errno;
  }
}

function putOutcome(outcome: Answer | number): void {
  rewind();
  const flag = position();
  putNumber(NO_ANSWER);
  if (typeof outcome === "number") return putNumber(outcome);
  try {
    for (const [codec, value] of outcome) codec.put(value as never);
    fill(flag, ANSWER);
  } catch (error) {
    fill(flag + 1, 0);
    reportUncaught(error);
  }
}

/** Takes the arguments from the wire and leaves the answer there. Without `upcall`, C gets none. */
export function answer(upcall: Upcall | undefined): void {
  const lent = loans.take();
  const borrowed: Opaque[] = [];
  const outcome = upcall ? perform(upcall, borrowed) : 0;
  if (lent) returnLoans(lent);
  putOutcome(outcome);
  for (const struct of borrowed) struct.delete();
}
