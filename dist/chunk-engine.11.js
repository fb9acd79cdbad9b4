import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/resolutions/automatic/versions.ts
function mapVersions({ ancestor, ours, theirs }, convert) {
  return {
    ancestor: ancestor === void 0 ? void 0 : convert(ancestor),
    ours: convert(ours),
    theirs: convert(theirs)
  };
}
function allOf({ ancestor, ours, theirs }) {
  return ancestor === void 0 ? [ours, theirs] : [ours, theirs, ancestor];
}
function prevailing({ ancestor, ours, theirs }) {
  if (ours === theirs || theirs === ancestor) return "ours";
  return ours === ancestor ? "theirs" : void 0;
}
function changedOrOurs(versions) {
  return versions[prevailing(versions) ?? "ours"];
}

// src/resolutions/automatic/file.ts
function withoutMark(text) {
  return text.replace(/^\uFEFF/, "");
}
function markOf(text) {
  return text.slice(0, text.length - withoutMark(text).length);
}
function mergedMark(file) {
  return changedOrOurs(mapVersions(file, markOf));
}
var AUTOMATIC_LIMITS = { bytes: 1024 * 1024, lockfileBytes: 4 * 1024 * 1024, values: 5e4, depth: 64 };

export {
  mapVersions,
  allOf,
  prevailing,
  changedOrOurs,
  withoutMark,
  markOf,
  mergedMark,
  AUTOMATIC_LIMITS
};
