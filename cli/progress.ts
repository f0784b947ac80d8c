import { progressOf } from "../generator/cli/command";

export const progress = progressOf("node-efl");
