/** SVG draws an arc without a radius as a line. So does EFL 1.26, but EFL 1.28 never returns from it. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const ARC_COMMAND = /(a)((?:[-+\s,.\d]|(?<=[\d.])e(?=[-+]?\d))*)/gi;
const NUMBERS_OF_AN_ARC = 7;

const isFlat = (radius: unknown): boolean => typeof radius === "number" && Math.abs(radius) < 1e-6;

function withLines(command: string, letter: string, rest: string): string {
  const numbers = rest.match(NUMBER) ?? [];
  const arcs: string[][] = [];
  while (numbers.length >= NUMBERS_OF_AN_ARC) arcs.push(numbers.splice(0, NUMBERS_OF_AN_ARC));
  const isLine = ([rx, ry]: string[]): boolean => isFlat(Number(rx)) || isFlat(Number(ry));
  if (numbers.length > 0 || !arcs.some(isLine)) return command;
  const line = letter === "a" ? "l" : "L";
  return arcs
    .flatMap((arc) => (isLine(arc) ? [line, ...arc.slice(-2)] : [letter, ...arc]))
    .join(" ");
}

function flatArcsOverride(Generated: Base<Efl.Gfx.Path>): Layer {
  return class extends Generated {
    override appendArcTo(...args: Parameters<Efl.Gfx.Path["appendArcTo"]>): void {
      const [x, y, rx, ry] = args;
      if (isFlat(rx) || isFlat(ry)) super.appendLineTo(x, y);
      else super.appendArcTo(...args);
    }

    override appendSvgPath(data: string): void {
      super.appendSvgPath(typeof data === "string" ? data.replace(ARC_COMMAND, withLines) : data);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Gfx.Path": flatArcsOverride,
};
