require("node:v8").setFlagsFromString("--expose-gc");
globalThis.gc ??= require("node:vm").runInNewContext("gc");
