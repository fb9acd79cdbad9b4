import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/resolutions/automatic/file.ts
var AUTOMATIC_LIMITS = { bytes: 1024 * 1024, lockfileBytes: 4 * 1024 * 1024, depth: 64 };

export {
  AUTOMATIC_LIMITS
};
