import { cpSync } from "node:fs";
import { join } from "node:path";
import { linkedProject } from "../support/projects";

export const RELEASE = join(__dirname, "0.1.0");

/** A user's project that holds a copy of one of the release's folders, and uses today's package. */
export function releasedProject(folder: string): string {
  const project = linkedProject();
  cpSync(join(RELEASE, folder), project, { recursive: true });
  return project;
}
