export type Group = "build" | "gyp" | "cmake" | "run" | "test" | "lint";

export interface Requirement {
  name: string;
  present(): boolean;
  /** A message if it is installed, but in too old a version. */
  outdated?(): string | undefined;
}

export function findProgram(name: string): string | undefined;
export function installAdvice(missing: Requirement[]): string;
export function missingRequirements(groups: Group[]): Requirement[];
export function pkgConfigProgram(): string;
export function requirements(groups: Group[]): Requirement[];
