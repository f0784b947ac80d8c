/** EFL's parser of SVG paths never ends on text that it cannot read, so the text is read here first. */
import { badArgument, type Problem } from "../support/guarded";

// As EFL counts them: it has a command E of its own, and wants four numbers after T.
const NUMBERS_TAKEN: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  e: 6,
  s: 4,
  q: 4,
  t: 4,
  a: 7,
  z: 0,
};
const LARGEST = 1e7;

export function svgPathProblem(data: string): Problem | false {
  const token = /\s*,?\s*(?:([a-z])|([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))/iy;
  let wanted: number | undefined;
  let given = 0;
  const isComplete = (): boolean => !wanted || (given > 0 && given % wanted === 0);
  const end = data.trimEnd().length;
  for (let at = 0; at < end; at = token.lastIndex) {
    const [, command, number] = token.exec(data) ?? [];
    const fits = command
      ? isComplete() && Object.hasOwn(NUMBERS_TAKEN, command.toLowerCase())
      : Boolean(wanted) && Math.abs(Number(number)) <= LARGEST;
    if (!fits) return badArgument(`EFL cannot read the path at character ${at}`);
    if (command) [wanted, given] = [NUMBERS_TAKEN[command.toLowerCase()], 0];
    else given++;
  }
  return !isComplete() && badArgument("the path's last command lacks a number");
}
