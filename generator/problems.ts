/** A failure that the user can mend. The command prints its message and no stack. */
export class UserError extends Error {}

/** A fault at one place of an input file. */
export interface Problem {
  path: string;
  line?: number;
  column?: number;
  message: string;
}

/** Formats like a compiler, so that editors can jump to the place. */
export function formatProblem({ path, line, column, message }: Problem): string {
  return `${[path, line, line && column].filter(Boolean).join(":")}: ${message}`;
}

const MAX_SHOWN = 20;

/** Faulty input files. */
export class InputError extends UserError {
  constructor(readonly problems: Problem[]) {
    const lines = [...new Set(problems.map(formatProblem))];
    const more = lines.length > MAX_SHOWN ? [`... and ${lines.length - MAX_SHOWN} more`] : [];
    super([...lines.slice(0, MAX_SHOWN), ...more].join("\n"));
  }
}

/** The line and column of an offset, both counted from 1. */
export function position(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
