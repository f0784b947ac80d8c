// An entry point imports this first, so that an unbuilt package says what to run.
import { existsSync } from "node:fs";
import { EFL_ADDON, notBuilt } from "./errors";

if (!existsSync(EFL_ADDON)) throw notBuilt(EFL_ADDON);
