import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ZodBigInt,
  ZodBoolean,
  ZodDate,
  ZodNumber,
  ZodString,
  _coercedBigint,
  _coercedBoolean,
  _coercedDate,
  _coercedNumber,
  _coercedString
} from "./chunk-zod.js";
import {
  __export
} from "./chunk-runtime.js";

// src/recipe/recipe.ts
var LABEL_PREFIX = "metabranch:";
function defaultLabel(name) {
  return `${LABEL_PREFIX}${name}`;
}
function plainRecipe(name, source) {
  return {
    name,
    source,
    base: void 0,
    listed: [],
    labels: [defaultLabel(name)],
    onConflict: "skip",
    paths: [],
    history: "rebuild",
    strays: "carry",
    adopt: false,
    forks: "deny",
    status: false
  };
}
function parseMember(text) {
  const number2 = /^#([1-9]\d{0,8})$/.exec(text)?.[1];
  return number2 === void 0 ? branchOrGlob(text) : { kind: "pull", number: Number(number2) };
}
function branchOrGlob(text) {
  const name = text.replace(/^refs\/heads\//, "");
  return /[*?[]/.test(name) ? { kind: "glob", pattern: name } : { kind: "branch", name };
}
function describeProblem({ where, problem }) {
  return where === void 0 ? problem : `${where}: ${problem}`;
}

// src/recipe/text.ts
function decodeText(bytes, path) {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n?/g, "\n");
  const bad = text.search(/[\ufffd\0]/);
  if (bad < 0) return text.replace(/^\ufeff+/, "");
  return {
    where: `${path}:${text.slice(0, bad).split("\n").length}`,
    problem: "This line has bytes that are not UTF-8 or UTF-16 text.",
    fix: "Save the file as UTF-8."
  };
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second !== 0) return "utf-16be";
  return "utf-8";
}

// node_modules/zod/v4/classic/coerce.js
var coerce_exports = {};
__export(coerce_exports, {
  bigint: () => bigint,
  boolean: () => boolean,
  date: () => date,
  number: () => number,
  string: () => string
});
function string(params) {
  return _coercedString(ZodString, params);
}
function number(params) {
  return _coercedNumber(ZodNumber, params);
}
function boolean(params) {
  return _coercedBoolean(ZodBoolean, params);
}
function bigint(params) {
  return _coercedBigint(ZodBigInt, params);
}
function date(params) {
  return _coercedDate(ZodDate, params);
}

export {
  coerce_exports,
  LABEL_PREFIX,
  defaultLabel,
  plainRecipe,
  parseMember,
  branchOrGlob,
  describeProblem,
  decodeText
};
