/** The EFL versions that a correction or an override is for. */
export interface VersionRange {
  since?: string;
  until?: string;
}

export const VERSION_SYNTAX = /^\d+(\.\d+){0,2}$/;

function isBefore(version: string, other: string): boolean {
  const [these, those] = [version, other].map((text) => text.split(".").map((n) => parseInt(n)));
  const differences = [0, 1, 2].map((i) => (these[i] ?? 0) - (those[i] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

/** The range includes `since` and excludes `until`. */
export function isInRange(version: string, { since, until }: VersionRange): boolean {
  return !(since && isBefore(version, since)) && (!until || isBefore(version, until));
}
