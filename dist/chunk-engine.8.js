import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  custom
} from "./chunk-zod.js";

// src/failure.ts
var Failure = class extends Error {
  constructor(kind, message, advice, options) {
    super(message, options);
    this.kind = kind;
    this.advice = advice;
  }
  kind;
  advice;
};
function refused(message, advice, options) {
  return new Failure("refused", message, advice, options);
}
function misuse(message, advice, options) {
  return new Failure("usage", message, advice, options);
}
function systemCode(error) {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : void 0;
}
function asFailure(error) {
  if (error instanceof Failure) return error;
  const detail = error instanceof Error ? error.message : String(error);
  const code = systemCode(error);
  if (code !== void 0) {
    const advice = code === "ENOSPC" ? "Free some disk space and run again." : "Check the path and its permissions.";
    return new Failure("unavailable", `The system refused an operation: ${detail}`, advice, { cause: error });
  }
  const trace = error instanceof Error ? error.stack ?? detail : detail;
  return new Failure("unavailable", `Unexpected error: ${trace}`, "This is a bug in metabranch. Please report it.", {
    cause: error
  });
}
function present(value, what) {
  if (value === void 0 || value === null) throw new Error(`${what} is missing`);
  return value;
}

// src/model/ids.ts
import { createHash } from "node:crypto";
function isObjectId(text) {
  return typeof text === "string" && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function objectId(text) {
  if (!isObjectId(text)) throw new Error(`${JSON.stringify(text)} is not an object id`);
  return text;
}
var objectIdSchema = custom(isObjectId);
function shortId(id) {
  return id.slice(0, 7);
}
var gitPathSchema = custom((value) => typeof value === "string");
function pathFromBytes(bytes) {
  return bytes;
}
function pathFromText(text) {
  return pathFromBytes(Buffer.from(text).toString("latin1"));
}
function readable(bytes) {
  return Buffer.from(bytes, "latin1").toString();
}
function isBranchName(name) {
  return !["HEAD", "@"].includes(name) && !/[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|^-|\.$/.test(name) && name.split("/").every((part) => part !== "" && !part.startsWith(".") && !part.endsWith(".lock"));
}
function digest(value) {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 24);
}
function checkedBranch(what, name) {
  const short = name.replace(/^refs\/heads\//, "");
  if (isBranchName(short)) return short;
  const message = `${what} is "${name}", which is not a name that git allows.`;
  throw misuse(message, "Give a branch's name, such as `staging`.");
}

export {
  Failure,
  refused,
  misuse,
  systemCode,
  asFailure,
  present,
  isObjectId,
  objectId,
  objectIdSchema,
  shortId,
  gitPathSchema,
  pathFromBytes,
  pathFromText,
  readable,
  isBranchName,
  digest,
  checkedBranch
};
