// What first-frame.ts does, without EFL.
import { readSync, writeSync } from "node:fs";

writeSync(1, "frame");
readSync(0, Buffer.alloc(1));
