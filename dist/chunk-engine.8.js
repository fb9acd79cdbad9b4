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
  _coercedString,
  _enum,
  array,
  boolean,
  digest,
  int,
  isBranchName,
  literal,
  number,
  object,
  objectIdSchema,
  preprocess,
  record,
  shortId,
  strictObject,
  string,
  union,
  unknown
} from "./chunk-engine.9.js";
import {
  require_picomatch
} from "./chunk-picomatch.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __commonJS,
  __export,
  __toESM
} from "./chunk-runtime.js";

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});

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
function parseMember(text2) {
  const number3 = /^#([1-9]\d{0,8})$/.exec(text2)?.[1];
  return number3 === void 0 ? branchOrGlob(text2) : { kind: "pull", number: Number(number3) };
}
function branchOrGlob(text2) {
  const name = text2.replace(/^refs\/heads\//, "");
  return /[*?[]/.test(name) ? { kind: "glob", pattern: name } : { kind: "branch", name };
}
function describeProblem({ where, problem }) {
  return where === void 0 ? problem : `${where}: ${problem}`;
}

// src/recipe/text.ts
function decodeText(bytes, path) {
  const encoding = encodingOf(bytes);
  const text2 = new TextDecoder(encoding).decode(bytes).replace(/\r+\n?/g, "\n");
  const bad = text2.search(/[\ufffd\0]/);
  if (bad < 0) return text2.replace(/^\ufeff+/, "");
  return {
    where: `${path}:${text2.slice(0, bad).split("\n").length}`,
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
  boolean: () => boolean2,
  date: () => date,
  number: () => number2,
  string: () => string2
});
function string2(params) {
  return _coercedString(ZodString, params);
}
function number2(params) {
  return _coercedNumber(ZodNumber, params);
}
function boolean2(params) {
  return _coercedBoolean(ZodBoolean, params);
}
function bigint(params) {
  return _coercedBigint(ZodBigInt, params);
}
function date(params) {
  return _coercedDate(ZodDate, params);
}

// src/model/recipe.ts
var AUTOMATIC_RULES = ["data", "lockfiles", "folders", "additions", "adjacent"];
var DEFAULT_RULES = ["data", "lockfiles", "folders"];

// src/model/requirements.ts
var REQUIREMENTS = ["ready", "green", "approved"];
var unmetSchema = object({
  why: _enum(["no-pull", "draft", "pending", "red", "no-approval", "changes-requested", "unread"]),
  /** The check that has failed or has not begun, or the person who asks for changes. */
  name: string().optional(),
  link: string().optional(),
  /** The earlier commit that stood in for this one, and the check that then failed on it. */
  lastGreen: object({ sha: objectIdSchema, name: string().optional(), link: string().optional() }).optional()
});
var admissionSchema = object({
  /** A digest of the names under `checks`, for which its commit was seen to be green. */
  greenFor: string().optional(),
  /** When its pull request had last changed, at the time that it was seen to be approved. */
  approvedAt: number().optional(),
  /** Its head, while that is not green and it stays at the last commit that was. */
  newer: unmetSchema.extend({ sha: objectIdSchema }).optional()
});
var NO_EVIDENCE = { checks: /* @__PURE__ */ new Map(), reviews: /* @__PURE__ */ new Map() };

// src/recipe/document.ts
var import_yaml2 = __toESM(require_dist(), 1);

// src/recipe/bounds.ts
var import_yaml = __toESM(require_dist(), 1);

// src/model/member.ts
var memberHeadSchema = object({
  branch: string(),
  pr: number().optional(),
  sha: objectIdSchema.optional()
});
function branchKey(branch) {
  return `branch:${branch}`;
}
function pullKey(number3) {
  return `pull:${number3}`;
}
function pullOfKey(key) {
  return key.startsWith("pull:") ? Number(key.slice("pull:".length)) : void 0;
}
function isPull({ key }) {
  return pullOfKey(key) !== void 0;
}
function isSameMember(a, b) {
  return a.pr !== void 0 && b.pr !== void 0 ? a.pr === b.pr : a.branch === b.branch;
}
function memberName(member) {
  return member.pr === void 0 ? member.branch ?? member.key : `#${member.pr}`;
}
var MOST_MEMBERS = 1e3;

// src/recipe/preview.ts
var PLACEHOLDERS = ["{name}", "{slug}", "{sha}", "{short-sha}"];
function webLink(text2) {
  if (text2 === void 0 || text2.length > 2e3 || !/^https?:\/\/\S+$/i.test(text2) || !URL.canParse(text2))
    return void 0;
  const { href, username, password } = new URL(text2);
  return username + password === "" ? href.replace(/(?<=^\w+:\/\/[^/]+)\/$/, text2.endsWith("/") ? "/" : "") : void 0;
}
function slugOf(name) {
  return name.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
}
function previewLink(template, name, sha) {
  const values = {
    "{name}": name.split("/").map(encodeURIComponent).join("/"),
    "{slug}": slugOf(name),
    "{sha}": sha,
    "{short-sha}": shortId(sha)
  };
  let filled = template;
  for (const [placeholder, value] of Object.entries(values)) filled = filled.replaceAll(placeholder, () => value);
  return /[{}]/.test(filled) ? void 0 : webLink(filled);
}

// src/recipe/schema.ts
var LIMITS = {
  fileBytes: 256 * 1024,
  /** Keys and values, with aliases expanded. */
  values: 2e4,
  /** In one key or value. */
  characters: 4e3,
  aliases: 1e3,
  nesting: 16,
  metabranches: 200,
  members: MOST_MEMBERS,
  /** Runs of `*` in one pattern. Each multiplies the time that a match can take. */
  wildcards: 6,
  /** Reported at once, for the file or for one entry. */
  problems: 20
};
var MERGE_OPTION = /^-X(ours|theirs|patience|renormalize|no-renames|find-renames(=\d{1,3}%?)?|ignore-(space-change|all-space|space-at-eol|cr-at-eol)|diff-algorithm=(histogram|minimal|myers|patience))$/;
var TRUTH = new Map([
  ...["true", "yes", "on"].map((word) => [word, true]),
  ...["false", "no", "off"].map((word) => [word, false])
]);
var flag = preprocess(
  (value) => typeof value === "string" ? TRUTH.get(value.trim().toLowerCase()) ?? value : value,
  boolean()
);
var asNumber = (value) => typeof value === "string" && /^#?\d+$/.test(value) ? Number(value.replace("#", "")) : value;
var text = string().trim().min(1, "must not be empty");
function choice(...words) {
  return preprocess((value) => typeof value === "string" ? value.trim().toLowerCase() : value, _enum(words));
}
function oneOrMany(item) {
  const many = array(item).max(LIMITS.members, `has more than ${LIMITS.members} entries`);
  return union([many, item.transform((one) => [one])]);
}
var NOT_A_NAME = "is not a name that git allows (no spaces, none of ~ ^ : \\, no .., and no . or / at the end)";
var refName = text.refine(isBranchName, NOT_A_NAME);
var pattern = text.refine(
  (glob) => glob.split(/\*+/).length <= LIMITS.wildcards + 1,
  `has more than ${LIMITS.wildcards} wildcards`
);
var branchOrGlob2 = pattern.refine((name) => isBranchName(name.replace(/[*?]|\[.{1,80}?\]/g, "x")), NOT_A_NAME);
var mergeOption = preprocess(
  (value) => typeof value === "string" ? value.trim().replace(/^(-X\s*|--strategy-option[= ])/, "-X") : value,
  string().regex(
    MERGE_OPTION,
    "is not an allowed merge option (-Xours, -Xtheirs, -Xpatience, -Xrenormalize, -Xdiff-algorithm=\u2026, -Xno-renames, -Xfind-renames[=n], -Xignore-space-change, -Xignore-all-space, -Xignore-space-at-eol, -Xignore-cr-at-eol)"
  )
);
var memberSchema = strictObject({
  branch: branchOrGlob2.optional().describe("The branch to merge, or a pattern such as `hotfix/*`."),
  pr: preprocess(asNumber, int().positive().max(1e9)).optional().describe("The number of the pull request to merge. Give either this or `branch`."),
  at: text.regex(/^[0-9a-fA-F]{7,64}$/, "is not a commit id of at least 7 hex digits").optional().describe("Merge this commit of the member, instead of its latest."),
  note: text.max(LIMITS.characters).optional().describe("Text to add to the merge commit's message."),
  options: oneOrMany(mergeOption).optional().describe("Options for git's merge of this member, such as `-Xtheirs`."),
  fixup: refName.optional().describe(
    "A ref or full commit id whose change is added to this member's merge. Default: `refs/merge-fix/<branch>`, if it exists."
  )
}).refine((member) => member.branch === void 0 !== (member.pr === void 0), "needs either `branch` or `pr`").refine((member) => !(member.at && /[*?[]/.test(member.branch ?? "")), "pins a glob, which has no single history");
var label = text.refine((name) => [...name].length <= 50, "is longer than the 50 characters that GitHub allows in a label").meta({ maxLength: 50 });
var entrySchema = strictObject({
  base: refName.optional().describe("The branch, tag or other metabranch to start from. Default: the default branch."),
  label: oneOrMany(label).optional().describe(
    "The label that makes a pull request a member, a list of such labels, or `[]` for none. Default: `metabranch:<name>`."
  ),
  branches: oneOrMany(union([branchOrGlob2, memberSchema])).optional().describe(
    'Branches and pull requests to merge before the labelled ones, in this order. `"!pattern"` makes an exception to the patterns.'
  ),
  require: oneOrMany(choice(...REQUIREMENTS)).optional().describe(
    "What a member must be to get in: any of `ready` (not a draft), `green` (checks passed) and `approved`. Default: nothing."
  ),
  checks: oneOrMany(pattern).optional().describe("The names of the checks that must pass under `require: green`. Default: all except metabranch's own."),
  "conflict-label": label.optional().describe("A label to put on a pull request for as long as a conflict keeps it out."),
  "on-conflict": choice("skip", "previous", "fail").optional().describe(
    "When a member conflicts, `skip` leaves it out, `previous` keeps its last good commit in, and `fail` leaves the branch as it is and fails the run."
  ),
  paths: record(pattern, choice("union", "ours", "theirs")).optional().describe(
    "For each file pattern, what to keep in a conflict: `union` (both sides), `theirs` (the member being merged) or `ours` (the other side)."
  ),
  "auto-resolve": oneOrMany(choice(...AUTOMATIC_RULES)).optional().describe(
    "The automatic rules to use: any of `data`, `lockfiles`, `folders`, `additions` and `adjacent`, or `[]` for none. Default: the first three."
  ),
  history: choice("rebuild", "append").optional().describe("`rebuild` force-pushes each build. `append` adds it as a new commit on top of the old tip."),
  strays: choice("carry", "hold").optional().describe(
    "When someone pushes a commit straight onto the branch, `carry` applies it again on every build, and `hold` stops updating the branch."
  ),
  adopt: flag.optional().describe("Allow replacing a branch of this name that was made by hand. Its old tip is saved."),
  forks: choice("deny", "approved").optional().describe(
    "`deny` keeps pull requests from forks out. `approved` lets in a commit that someone with write access has approved."
  ),
  preview: text.refine(
    (value) => value === "deployment" || previewLink(value, "name", "0".repeat(40)) !== void 0,
    `is neither \`deployment\` nor an http(s) link, which may use ${PLACEHOLDERS.join(", ")}`
  ).optional().describe(
    "The link to show in members' comments, which may use `{name}`, `{slug}`, `{sha}` and `{short-sha}`. Or `deployment`, to take it from a GitHub deployment."
  ),
  dispatch: text.transform((file) => file.replace(/^\.github\/workflows\//, "")).refine((file) => /^[^/]+\.ya?ml$/.test(file), "is not a workflow's file name, such as deploy.yml").optional().describe("The file name of a workflow to start on the branch after each change, such as `deploy.yml`."),
  status: flag.optional().describe("Set a commit status on each member's commit, which says whether it is in.")
});
var topLevel = {
  version: preprocess(asNumber, literal(1)).optional().describe("The version of this format, which is 1."),
  dashboard: flag.optional().describe("Keep one issue up to date that shows every metabranch.")
};
var fileSchema = strictObject({ ...topLevel, metabranches: unknown().optional() });
var descriptionSchema = strictObject({
  version: topLevel.version,
  name: refName,
  base: refName,
  branches: oneOrMany(union([branchOrGlob2, memberSchema.safeExtend({ remote: refName.optional() })])).optional()
});

// src/recipe/bounds.ts
var TOO_MANY = {
  problem: `The file has more than ${LIMITS.values.toLocaleString("en-US")} keys and values, counting what aliases repeat.`,
  fix: "Use globs or labels instead of long lists."
};
var TOO_DEEP = { problem: `This is nested more than ${LIMITS.nesting} deep.`, fix: "No setting needs that." };
var TOKENS_PER_VALUE = 3;
function takesRoom(token) {
  return token !== import_yaml.CST.DOCUMENT && token !== import_yaml.CST.SCALAR && token !== import_yaml.CST.FLOW_END;
}
function excessInText(text2) {
  let [offset, tokens, brackets, onThisLine] = [0, 0, 0, 0];
  for (const token of new import_yaml.Lexer().lex(text2)) {
    if (!takesRoom(token)) continue;
    const type = import_yaml.CST.tokenType(token);
    if (type === "flow-map-start" || type === "flow-seq-start") brackets++;
    else if (type === "flow-map-end" || type === "flow-seq-end") brackets = Math.max(brackets - 1, 0);
    else if (type === "seq-item-ind" || type === "explicit-key-ind") onThisLine++;
    else if (type === "map-value-ind" && brackets === 0) onThisLine++;
    else if (type === "newline") onThisLine = 0;
    if (brackets + onThisLine > LIMITS.nesting) return { offset, ...TOO_DEEP };
    if (type !== "space" && type !== "newline" && type !== "comment") tokens++;
    if (tokens > TOKENS_PER_VALUE * LIMITS.values) return { offset, ...TOO_MANY };
    offset += token.length;
  }
  return void 0;
}
function excessInDocument(document) {
  const anchors = /* @__PURE__ */ new Map();
  let [values, aliases] = [0, 0];
  let found;
  const refuse = (node, words) => {
    found ??= { offset: node.range?.[0] ?? 0, ...words };
  };
  const measure = (node, level) => {
    if ((0, import_yaml.isPair)(node)) return Math.max(measure(node.key, level), measure(node.value, level));
    if (found || !(0, import_yaml.isNode)(node)) return 0;
    const before = values;
    let depth = 0;
    if (node.anchor) anchors.set(node.anchor, void 0);
    if ((0, import_yaml.isAlias)(node)) {
      const extent = anchors.get(node.source);
      if (!extent) refuse(node, unknownAlias(node.source, anchors.has(node.source)));
      if (++aliases > LIMITS.aliases)
        refuse(node, { problem: `There are more than ${LIMITS.aliases} aliases.`, fix: "Write some of them out." });
      values += extent?.values ?? 0;
      depth = extent?.depth ?? 0;
    } else if ((0, import_yaml.isScalar)(node)) {
      const { length } = node.source ?? "";
      if (length > LIMITS.characters)
        refuse(node, { problem: `This is longer than ${LIMITS.characters} characters.`, fix: "Shorten it." });
      values += 1 + Math.floor(length / 100);
    } else if ((0, import_yaml.isCollection)(node)) {
      values++;
      if (level < LIMITS.nesting) for (const item of node.items) depth = Math.max(depth, measure(item, level + 1));
      depth++;
    }
    if (level + depth > LIMITS.nesting) refuse(node, TOO_DEEP);
    if (values > LIMITS.values) refuse(node, TOO_MANY);
    if (node.anchor) anchors.set(node.anchor, { values: values - before, depth });
    return depth;
  };
  measure(document.contents, 0);
  return found;
}
function unknownAlias(name, isInsideItself) {
  return isInsideItself ? { problem: `The alias *${name} is inside its own anchor.`, fix: "Move it out." } : {
    problem: `YAML reads *${name.slice(0, 100)} as an alias, and there is no such anchor above it.`,
    fix: "Put quotes around a glob that starts with *."
  };
}

// src/recipe/document.ts
function tooLarge(path) {
  return {
    where: `${path}:1`,
    problem: `The file is larger than ${LIMITS.fileBytes / 1024} KiB.`,
    fix: "Use globs or labels instead of long lists."
  };
}
function readYaml(bytes, path) {
  if (bytes.length > LIMITS.fileBytes) return [tooLarge(path)];
  const text2 = decodeText(bytes, path);
  if (typeof text2 !== "string") return [text2];
  const placed = ({ offset, problem, fix }) => ({
    where: `${path}:${text2.slice(0, offset).split("\n").length}`,
    problem,
    fix
  });
  const early = pastingProblem(text2) ?? excessInText(text2) ?? numberInBrackets(text2);
  if (early) return [placed(early)];
  const lineCounter = new import_yaml2.LineCounter();
  const document = (0, import_yaml2.parseDocument)(text2, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: "error",
    // The parser takes `1.1` and `1.10` for the same key, and compares every key with every other.
    uniqueKeys: false,
    resolveKnownTags: false
  });
  const unreadable = syntaxProblem(document) ?? excessInDocument(document);
  const problems = unreadable ? [unreadable] : [...keepAsTyped(document, text2), ...duplicateKeys(document)];
  if (problems.length > 0) return problems.slice(0, LIMITS.problems).map(placed);
  try {
    const written = document.toJS({ maxAliasCount: -1 });
    return {
      data: withoutEmptyValues(written, 0),
      isEmpty: (keys) => keys.reduce((value, key) => Reflect.get(Object(value), key), written) === null,
      where: (keys) => `${path}:${lineCounter.linePos(offsetOf(document, keys)).line || 1}`
    };
  } catch (cause) {
    const problem = `This is not valid YAML: ${cause instanceof Error ? cause.message : cause}.`;
    return [placed({ offset: Math.max(text2.indexOf("<<"), 0), problem, fix: "Give `<<` the alias of a map." })];
  }
}
var SYNTAX_FIXES = {
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Remove the `---` and merge the two parts."
};
function syntaxProblem({ errors: [error] }) {
  if (!error) return void 0;
  const said = error.code === "MULTIPLE_DOCS" ? "A second document starts here" : error.message.slice(0, 200);
  return {
    offset: error.pos[0],
    problem: `This is not valid YAML: ${said}.`,
    fix: SYNTAX_FIXES[error.code] ?? "Check the indentation, and put quotes around a value with `:`, `#` or `*`."
  };
}
function numberInBrackets(text2) {
  let [offset, brackets] = [0, 0];
  for (const token of new import_yaml2.Lexer().lex(text2)) {
    if (token === "[" || token === "]") brackets += token === "[" ? 1 : -1;
    const number3 = brackets > 0 && /^#\d+(?= *([,\]]|$))/.exec(token)?.[0];
    if (number3) return readAsComment(number3, offset);
    if (takesRoom(token)) offset += token.length;
  }
  return void 0;
}
function readAsComment(number3, offset) {
  return { offset, problem: `YAML reads ${number3} as a comment, not as a value.`, fix: `Write "${number3}" in quotes.` };
}
function pastingProblem(text2) {
  const odd = text2.search(/^ *(- +)?[\u00a0\u2000-\u200b\u3000]|^ *([\w./-]+:|-)[\u00a0\u2000-\u200b\u3000]/m);
  if (odd >= 0) {
    return { offset: odd, problem: "This line has a non-breaking or other special space.", fix: "Retype its spaces." };
  }
  const fence = text2.search(/^```/m);
  if (fence < 0) return void 0;
  return { offset: fence, problem: "This line is a Markdown code fence, not YAML.", fix: "Remove it." };
}
function keepAsTyped(document, text2) {
  const problems = [];
  (0, import_yaml2.visit)(document, {
    Scalar(role, node) {
      const [start = 0, end = 0] = node.range ?? [];
      const swallowed = node.source === "" && node.value === null && /^ *(#\S+)/.exec(text2.slice(end, end + 300));
      if (swallowed && !node.type?.startsWith("QUOTE") && /^#\d+\b/.test(swallowed[1] ?? "")) {
        problems.push(readAsComment(swallowed[1] ?? "", start));
      } else if (node.tag?.startsWith("!")) {
        const problem = `YAML reads ${node.tag.slice(0, 100)} as a tag, not as a value.`;
        const fix = "Put quotes around a pattern that starts with !.";
        problems.push({ offset: start, problem, fix });
      } else if (/^[“‘„].*[”’“]$/.test(node.source ?? "") && node.type === "PLAIN") {
        const problem = `${node.source?.slice(0, 100)} has typographic quotes, which YAML takes as part of the value.`;
        problems.push({ offset: start, problem, fix: 'Use straight quotes (").' });
      }
      const isEmpty = node.value === null && role !== "key";
      if (!isEmpty && typeof node.value !== "string" && typeof node.value !== "symbol") node.value = node.source;
    }
  });
  return problems;
}
function duplicateKeys(document) {
  const problems = [];
  (0, import_yaml2.visit)(document, {
    Map(_, { items }) {
      const seen = /* @__PURE__ */ new Set();
      for (const key of items.map((item) => item.key).filter(import_yaml2.isScalar)) {
        if (seen.has(key.value)) {
          const problem = `The key "${key.source?.slice(0, 100)}" is there twice.`;
          problems.push({ offset: key.range?.[0] ?? 0, problem, fix: "Keep one of the two." });
        }
        seen.add(key.value);
      }
    }
  });
  return problems;
}
function withoutEmptyValues(value, depth) {
  if (Array.isArray(value)) return value.map((item) => withoutEmptyValues(item, depth + 1));
  if (value === null || typeof value !== "object") return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null || depth === 1);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item, depth + 1)]));
}
function offsetOf(document, keys) {
  let node = document.contents;
  let offset = 0;
  for (const key of keys) {
    const pair = (0, import_yaml2.isMap)(node) ? node.items.find((item) => (0, import_yaml2.isScalar)(item.key) && item.key.value === key) : void 0;
    const marker = (0, import_yaml2.isSeq)(node) ? node.items[Number(key)] : pair?.key;
    if (!(0, import_yaml2.isNode)(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

// src/recipe/labels.ts
var LABEL_BRANCH_PREFIX = "metabranch/";
function labelKey(label2) {
  return asItLooks(label2).toLowerCase().replace(/^metabranch:\s+/, LABEL_PREFIX);
}
function asItLooks(label2) {
  return label2.normalize().replace(/[\u200b\u2060\ufeff]/g, "").replace(new RegExp("\\p{Zs}", "gu"), " ").trim();
}
function branchOfLabel(label2) {
  const key = labelKey(label2);
  if (!key.startsWith(LABEL_PREFIX) || key === LABEL_PREFIX) return void 0;
  const typed = key.slice(LABEL_PREFIX.length);
  const name = isBranchName(LABEL_BRANCH_PREFIX + typed) ? typed : typed.replace(/[^\p{L}\p{N}\p{So}_]+/gu, "-");
  return LABEL_BRANCH_PREFIX + name;
}
function bareLabelRecipes(labelsInUse, defined) {
  const claimed = new Set(defined.flatMap((recipe) => recipe.labels.map(labelKey)));
  const labelsByBranch = /* @__PURE__ */ new Map();
  for (const label2 of [...new Set([...labelsInUse].map(labelKey))].sort()) {
    const name = claimed.has(label2) ? void 0 : branchOfLabel(label2);
    if (name === void 0 || defined.some((recipe) => recipe.name === name)) continue;
    labelsByBranch.set(name, [...labelsByBranch.get(name) ?? [], label2]);
  }
  return [...labelsByBranch].map(([name, labels]) => ({ ...plainRecipe(name, { kind: "label" }), labels }));
}

// src/recipe/order.ts
function baseBranch(recipe) {
  return recipe.base?.replace(/^refs\/heads\//, "");
}
function inBuildOrder(all) {
  const byName = new Map(all.map((recipe) => [recipe.name, recipe]));
  const done = /* @__PURE__ */ new Set();
  const cycles = /* @__PURE__ */ new Map();
  const visit2 = (recipe, trail) => {
    if (done.has(recipe)) return;
    if (trail.includes(recipe)) {
      const cycle = trail.slice(trail.indexOf(recipe));
      for (const [index, link] of cycle.entries())
        cycles.set(link, [...cycle.slice(index), ...cycle.slice(0, index + 1)]);
      return;
    }
    const listed = recipe.listed.flatMap(
      (entry) => entry.kind === "branch" && entry.name !== recipe.name ? [entry.name] : []
    );
    for (const name of [baseBranch(recipe), ...listed]) {
      const needed = name === void 0 ? void 0 : byName.get(name);
      if (needed) visit2(needed, [...trail, recipe]);
    }
    done.add(recipe);
  };
  for (const recipe of all) visit2(recipe, []);
  const bad = [...cycles].map(([{ name, labels, where }, cycle]) => {
    const problem = `"${name}" is built from itself, in the cycle ${cycle.map((link) => link.name).join(" \u2192 ")}.`;
    const fix = "Give one of them a base that is not in the cycle.";
    return { name, labels, problems: [{ where: where?.base, problem, fix }] };
  });
  return { recipes: [...done].filter((recipe) => !cycles.has(recipe)), bad };
}

// src/recipe/patterns.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var import_picomatch = __toESM(require_picomatch(), 1);
function globMatcher(pattern2) {
  const literal2 = pattern2.replace(/[(){}|+"$^]/g, "\\$&");
  const matches = (0, import_picomatch.default)(literal2, {
    dot: true,
    nonegate: true,
    noextglob: true,
    posix: true,
    windows: false,
    // Its short cut for patterns without a slash escapes only the first of two like characters.
    fastpaths: false,
    // A path may hold a line break.
    flags: "s"
  });
  return (name) => name === pattern2 || matches(name);
}
function pathRuleFinder(pathRules) {
  const rules = pathRules.map(([pattern2, side]) => {
    const anchored = pattern2.replace(/\/$/, "").includes("/") ? pattern2.replace(/^\.?\//, "") : `**/${pattern2}`;
    return { matches: globMatcher(anchored.replace(/\/$/, "/**")), side };
  });
  return (path) => rules.findLast((rule) => rule.matches(path))?.side;
}
function nearest(typed, known) {
  const lower = typed.toLowerCase();
  const isNear = (name) => (0, import_fastest_levenshtein.distance)(lower, name) <= Math.min(Math.max(2, lower.length / 2), lower.length - 1, name.length - 1);
  const near = known.filter(isNear);
  return near.length === 0 ? void 0 : (0, import_fastest_levenshtein.closest)(lower, near);
}
function didYouMean(typed, known) {
  const suggestion = nearest(typed, known);
  return suggestion === void 0 ? "" : `Did you mean "${suggestion}"? `;
}

// src/recipe/schema-problems.ts
var KINDS = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "keys with values",
  record: "keys with values"
};
var VERIFY_INPUTS = ["verify", "verify-timeout"];
function problemsOf(issues, file, at, topKeys = Object.keys(fileSchema.shape)) {
  const problems = issues.slice(0, LIMITS.problems).flatMap((issue) => {
    const path = [...at, ...issue.path];
    const name = path.findLast((part) => typeof part === "string");
    const key = name === void 0 ? "The file" : `\`${name.slice(0, 100)}\``;
    const value = typeof issue.input === "string" ? `"${issue.input.slice(0, 100)}"` : "This entry";
    const found = (problem, fix) => [{ where: file.where(path), problem, fix }];
    switch (issue.code) {
      case "invalid_union":
        return problemsOf(closestForm(issue.errors), file, path, topKeys);
      case "invalid_key":
        return problemsOf(issue.issues, file, path.slice(0, -1), topKeys).map((found2) => ({
          ...found2,
          where: file.where(path)
        }));
      case "unrecognized_keys":
        return issue.keys.slice(0, LIMITS.problems).map((unknown2) => unknownKey(unknown2, file, path, topKeys));
      case "invalid_value": {
        const allowed = issue.values.map(String);
        const typed = typeof issue.input === "object" ? "" : String(issue.input).slice(0, 100);
        const fix = `${typeof issue.input === "string" ? didYouMean(typed, allowed) : ""}Use ${allowed.join(", ")}.`;
        return found(`${key} cannot be ${typeof issue.input === "object" ? "a list or map" : `"${typed}"`}.`, fix);
      }
      case "invalid_type":
        if (issue.input === null) return found(`${key} has an empty entry.`, "Fill it in or remove it.");
        return found(`${key} has the wrong kind of value.`, `Give it ${KINDS[issue.expected] ?? issue.expected}.`);
      default:
        return found(
          `${value} in ${key} ${/^[A-Z]/.test(issue.message) ? "is out of range" : issue.message}.`,
          "Correct it."
        );
    }
  });
  return problems.slice(0, LIMITS.problems);
}
function closestForm(forms) {
  const isOtherForm = (issue) => issue.path.length === 0 && (issue.code === "invalid_type" || issue.code === "invalid_union" && issue.errors.every((form) => form.some(isOtherForm)));
  return forms.find((form) => !form.some(isOtherForm)) ?? forms.at(-1) ?? [];
}
function unknownKey(key, file, path, top) {
  const [entry, member] = [entrySchema, memberSchema].map((schema) => Object.keys(schema.shape));
  const known = (path.length === 0 ? top : path.includes("branches", 2) || path[0] === "branches" ? member : entry) ?? [];
  const misplaced = known !== entry && entry?.includes(key) ? "It belongs under a metabranch's name. " : "";
  const input = VERIFY_INPUTS.includes(key) ? "It is an input of the Action, and goes under `with` in the workflow. " : "";
  return {
    where: file.where([...path, key]),
    problem: `"${key.slice(0, 100)}" is not a known key.`,
    fix: `${misplaced || input || didYouMean(key, known)}The keys here are ${known.join(", ")}.`
  };
}

// src/recipe/config.ts
var CONFIG_PATHS = [".metabranch.yaml", ".metabranch.yml"];
function unusable(problems) {
  return { recipes: [], bad: [], problems };
}
function parseConfig(bytes, path) {
  const file = readYaml(bytes, path);
  if (Array.isArray(file)) return unusable(file);
  const data = file.data ?? {};
  const early = wrongKindOfFile(data, file);
  if (early) return unusable([early]);
  const top = fileSchema.safeParse(data, { reportInput: true });
  if (!top.success) return unusable(problemsOf(top.error.issues, file, []));
  const { metabranches = {} } = top.data;
  const where = file.where(["metabranches"]);
  if (!isKeyed(metabranches)) {
    const fix = "Write each name as a key with its settings indented below it, such as `staging:`.";
    return unusable([{ where, problem: "`metabranches` is not a map of names.", fix }]);
  }
  const entries = Object.entries(metabranches);
  if (entries.length > LIMITS.metabranches) {
    const problem = `There are more than ${LIMITS.metabranches} metabranches.`;
    return unusable([{ where, problem, fix: "Split them over several files and workflows." }]);
  }
  const calling = new Set(entries.flatMap(([, entry]) => labelsWritten(entry)).map(labelKey));
  const read = entries.map(([name, entry]) => readEntry(name, entry ?? {}, { file, path, calling }));
  const ordered = inBuildOrder(read.filter((entry) => "source" in entry));
  return {
    ...ordered,
    bad: [...read.filter((entry) => "problems" in entry), ...ordered.bad],
    problems: [],
    dashboard: top.data.dashboard,
    warnings: [
      ...entries.flatMap(([name]) => emptyLabel(name, file)),
      ...ordered.recipes.flatMap((recipe) => idleExceptions(recipe, file))
    ]
  };
}
function isKeyed(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function wrongKindOfFile(data, file) {
  if (!isKeyed(data)) return void 0;
  if (typeof data.version === "string" && Number(data.version) > 1) {
    const problem = `The file is in version ${data.version} of the format, and this release reads version 1.`;
    return { where: file.where(["version"]), problem, fix: "Upgrade metabranch." };
  }
  if (!("name" in data && ("base" in data || "branches" in data))) return void 0;
  return {
    where: file.where(["name"]),
    problem: "This file describes a single metabranch, and belongs on that branch alone. It most likely got here when that metabranch was merged instead of its members.",
    fix: "Delete the file or restore its earlier version. To define metabranches here, put them under `metabranches:`."
  };
}
function labelsWritten(data) {
  return isKeyed(data) ? [data.label].flat().filter((label2) => typeof label2 === "string") : [];
}
function readEntry(name, data, around) {
  const { file, path } = around;
  const at = ["metabranches", name];
  const entry = entrySchema.safeParse(data, { reportInput: true });
  const problems = entry.success ? contradictions(name, entry.data, around) : problemsOf(entry.error.issues, file, at);
  if (!isBranchName(name) || name.startsWith("refs/")) {
    const problem = `"${name.slice(0, 100)}" cannot be a branch's name.`;
    problems.unshift({ where: file.where(at), problem, fix: "Rename it." });
  }
  if (!entry.success || problems.length > 0) {
    return { name, labels: [defaultLabel(name), ...labelsWritten(data)], problems };
  }
  const settings = entry.data;
  const defaults = plainRecipe(name, { kind: "file", path });
  return {
    ...defaults,
    base: settings.base,
    ...membersIn(settings.branches ?? []),
    require: settings.require && REQUIREMENTS.filter((requirement) => settings.require?.includes(requirement)),
    checks: settings.checks,
    conflictLabel: settings["conflict-label"],
    labels: settings.label ?? defaults.labels,
    onConflict: settings["on-conflict"] ?? defaults.onConflict,
    paths: Object.entries(settings.paths ?? {}),
    autoResolve: settings["auto-resolve"] && AUTOMATIC_RULES.filter((rule) => settings["auto-resolve"]?.includes(rule)),
    history: settings.history ?? defaults.history,
    strays: settings.strays ?? defaults.strays,
    adopt: settings.adopt ?? defaults.adopt,
    forks: settings.forks ?? defaults.forks,
    preview: settings.preview,
    dispatch: settings.dispatch,
    status: settings.status ?? defaults.status,
    where: { entry: file.where(at), base: file.where([...at, "base"]) }
  };
}
function membersIn(written) {
  const isExcept = (member) => typeof member === "string" && /^!./.test(member);
  const except = written.filter(isExcept).map((pattern2) => pattern2.replace(/^!(refs\/heads\/)?/, ""));
  return {
    listed: written.filter((member) => !isExcept(member)).map(toEntry),
    except: except.length > 0 ? except : void 0
  };
}
function contradictions(name, settings, { file, calling }) {
  const { require: require2, checks, "conflict-label": mark } = settings;
  const at = (key) => file.where(["metabranches", name, key]);
  const problems = [];
  if (checks && !require2?.includes("green"))
    problems.push({
      where: at("checks"),
      problem: "`checks` has no effect without `green`.",
      fix: "Add `require: green`."
    });
  if (checks?.length === 0)
    problems.push({
      where: at("checks"),
      problem: "`checks` names none.",
      fix: "Name some, or remove it to have all count."
    });
  if (mark !== void 0 && (labelKey(mark).startsWith(LABEL_PREFIX) || calling.has(labelKey(mark)))) {
    const problem = `"${mark}" makes a pull request a member, and so cannot mark a conflict.`;
    problems.push({ where: at("conflict-label"), problem, fix: "Choose another label, such as `needs-resolution`." });
  }
  return problems;
}
function emptyLabel(name, file) {
  const path = ["metabranches", name, "label"];
  const problem = `\`label\` is empty, so it is "${defaultLabel(name)}".`;
  const fix = "Name a label, in quotes if it starts with #. For none, write `label: []`.";
  return file.isEmpty(path) ? [{ where: file.where(path), problem, fix }] : [];
}
function idleExceptions({ name, listed, except = [] }, file) {
  const hasPattern = listed.some(({ kind }) => kind === "glob");
  return except.filter((pattern2) => !hasPattern || /^#\d+$/.test(pattern2)).slice(0, 1).map((pattern2) => ({
    where: file.where(["metabranches", name, "branches"]),
    problem: `"!${pattern2}" leaves nothing out, since \`!\` only narrows a pattern of branches, such as \`bump/*\`.`,
    fix: "Name a branch that such a pattern matches. To take out any other member, remove its label or its line."
  }));
}
function toEntry(member) {
  if (typeof member === "string") return parseMember(member);
  const { branch = "", pr, at, ...settings } = member;
  const target = pr === void 0 ? branchOrGlob(branch) : { kind: "pull", number: pr };
  return { ...target, ...settings, at: at?.toLowerCase() };
}

// src/recipe/refs.ts
function refComponent(name) {
  const encoded = name.replace(/\/$/, "").replaceAll("%", "%25").replaceAll("/", "%2F");
  return Buffer.byteLength(encoded) <= 200 ? encoded : `%%${digest(name)}`;
}
var DESCRIBED = "refs/metabranch/described/";
function describedRef(name) {
  return DESCRIBED + refComponent(name);
}
var RESOLVE_PREFIX = "metabranch-resolve/";
var LANDING_PREFIX = "metabranch-land/";
var HEADS = "refs/heads/";
function branchRef(name) {
  return HEADS + name;
}

// src/recipe/description.ts
var import_yaml3 = __toESM(require_dist(), 1);
var DESCRIPTION_PATH = ".metabranch.yaml";
function describedName(file) {
  return object({ name: string() }).safeParse(file.data).data?.name;
}
function parseDescription(bytes, branch) {
  const file = readYaml(bytes, `${branch}:${DESCRIPTION_PATH}`);
  if (Array.isArray(file)) return file;
  if (describedName(file) !== branch) return void 0;
  const parsed = descriptionSchema.safeParse(file.data, { reportInput: true });
  if (!parsed.success) return problemsOf(parsed.error.issues, file, [], Object.keys(descriptionSchema.shape));
  const { name, base, branches = [] } = parsed.data;
  return { name, base, listed: branches.map(toEntry) };
}
function formatDescription({ name, base, listed }) {
  const heading = "# Written by metabranch, for this branch alone. Change it with `metabranch add` and `metabranch remove`.\n";
  return heading + (0, import_yaml3.stringify)({ version: 1, name, base, branches: listed.map(entryOf) });
}
function entryOf(member) {
  const { remote, at, note, options, fixup } = member;
  const settings = Object.entries({ remote, at, note, options, fixup }).filter(([, value]) => value !== void 0);
  if (member.kind === "pull") return { pr: member.number, ...Object.fromEntries(settings) };
  const branch = nameOfEntry(member);
  return settings.length === 0 && !/^[#!]/.test(branch) ? branch : { branch, ...Object.fromEntries(settings) };
}
function nameOfEntry(member) {
  return member.kind === "pull" ? `#${member.number}` : member.kind === "glob" ? member.pattern : member.name;
}
function recipeOfDescription({ name, base, listed }, blob) {
  return { ...plainRecipe(name, { kind: "self" }), base, listed, labels: [], description: blob };
}

export {
  coerce_exports,
  LABEL_PREFIX,
  defaultLabel,
  plainRecipe,
  parseMember,
  describeProblem,
  memberHeadSchema,
  branchKey,
  pullKey,
  pullOfKey,
  isPull,
  isSameMember,
  memberName,
  MOST_MEMBERS,
  AUTOMATIC_RULES,
  DEFAULT_RULES,
  REQUIREMENTS,
  unmetSchema,
  admissionSchema,
  NO_EVIDENCE,
  webLink,
  previewLink,
  LIMITS,
  mergeOption,
  memberSchema,
  decodeText,
  tooLarge,
  readYaml,
  LABEL_BRANCH_PREFIX,
  labelKey,
  asItLooks,
  branchOfLabel,
  bareLabelRecipes,
  baseBranch,
  globMatcher,
  pathRuleFinder,
  nearest,
  didYouMean,
  CONFIG_PATHS,
  unusable,
  parseConfig,
  membersIn,
  refComponent,
  DESCRIBED,
  describedRef,
  RESOLVE_PREFIX,
  LANDING_PREFIX,
  HEADS,
  branchRef,
  DESCRIPTION_PATH,
  describedName,
  parseDescription,
  formatDescription,
  entryOf,
  nameOfEntry,
  recipeOfDescription
};
