// The program of empty.ts as an ES module.
import { readSync, writeSync } from "node:fs";

writeSync(1, "frame");
readSync(0, Buffer.alloc(1));
