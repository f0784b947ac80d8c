import type { Project } from "./project";
import type { Efl } from "./system";

export interface Reporter {
  /** A piece of work that is about to start. A build that has nothing to do reports none. */
  step(text: string): void;
  detail(text: string): void;
  warn(text: string): void;
}

/** What every stage of a build works with. */
export interface Context {
  project: Project;
  efl: Efl;
  reporter: Reporter;
}
