import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ICONS,
  NO_TOKEN,
  UNVERIFIED,
  basicCredential,
  checkedCommitter,
  checkedConfigPath,
  checkedVerify,
  colours,
  departuresOf,
  describeFixup,
  describeNewer,
  explain,
  fixupsOf,
  inMarkdown,
  inPlainText,
  isChange,
  memberTitle,
  mermaidGraph,
  moodOf,
  packVerdict,
  parseJson,
  previewLine,
  problemText,
  proxiedFetch,
  resultWithin,
  run,
  stateOf,
  stateOfStray,
  tally,
  terminalReport,
  transportConfig,
  unmetOf,
  unpackVerdict,
  usersGit,
  verdictOf
} from "./chunk-engine.4.js";
import "./chunk-engine.5.js";
import {
  signerOf
} from "./chunk-engine.6.js";
import {
  code,
  counted,
  fenced,
  firstFitting,
  paragraphs,
  printable,
  prose,
  shorten,
  table
} from "./chunk-engine.7.js";
import {
  RESOLVE_PREFIX,
  webLink
} from "./chunk-engine.8.js";
import {
  array,
  asFailure,
  checkedBranch,
  isObjectId,
  literal,
  misuse,
  number,
  object,
  objectIdSchema,
  refused,
  shortId,
  string,
  unknown
} from "./chunk-engine.9.js";
import "./chunk-engine.11.js";
import "./chunk-picomatch.js";
import "./chunk-yaml.js";
import "./chunk-runtime.js";

// node_modules/@actions/core/lib/command.js
import * as os from "os";

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input2) {
  if (input2 === null || input2 === void 0) {
    return "";
  } else if (typeof input2 === "string" || input2 instanceof String) {
    return input2;
  }
  return JSON.stringify(input2);
}
function toCommandProperties(annotationProperties) {
  if (!Object.keys(annotationProperties).length) {
    return {};
  }
  return {
    title: annotationProperties.title,
    file: annotationProperties.file,
    line: annotationProperties.startLine,
    endLine: annotationProperties.endLine,
    col: annotationProperties.startColumn,
    endColumn: annotationProperties.endColumn
  };
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
  const cmd = new Command(command, properties, message);
  process.stdout.write(cmd.toString() + os.EOL);
}
var CMD_STRING = "::";
var Command = class {
  constructor(command, properties, message) {
    if (!command) {
      command = "missing.command";
    }
    this.command = command;
    this.properties = properties;
    this.message = message;
  }
  toString() {
    let cmdStr = CMD_STRING + this.command;
    if (this.properties && Object.keys(this.properties).length > 0) {
      cmdStr += " ";
      let first = true;
      for (const key in this.properties) {
        if (this.properties.hasOwnProperty(key)) {
          const val = this.properties[key];
          if (val) {
            if (first) {
              first = false;
            } else {
              cmdStr += ",";
            }
            cmdStr += `${key}=${escapeProperty(val)}`;
          }
        }
      }
    }
    cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
    return cmdStr;
  }
};
function escapeData(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
  return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
import * as crypto from "crypto";
import * as fs from "fs";
import * as os2 from "os";
function issueFileCommand(command, message) {
  const filePath = process.env[`GITHUB_${command}`];
  if (!filePath) {
    throw new Error(`Unable to find environment variable for file command ${command}`);
  }
  if (!fs.existsSync(filePath)) {
    throw new Error(`Missing file at path: ${filePath}`);
  }
  fs.appendFileSync(filePath, `${toCommandValue(message)}${os2.EOL}`, {
    encoding: "utf8"
  });
}
function prepareKeyValueMessage(key, value) {
  const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
  const convertedValue = toCommandValue(value);
  if (key.includes(delimiter)) {
    throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
  }
  if (convertedValue.includes(delimiter)) {
    throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
  }
  return `${key}<<${delimiter}${os2.EOL}${convertedValue}${os2.EOL}${delimiter}`;
}

// node_modules/@actions/core/lib/core.js
import * as os3 from "os";

// node_modules/@actions/core/lib/summary.js
import { EOL as EOL3 } from "os";
import { constants, promises } from "fs";
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve) {
      resolve(value);
    });
  }
  return new (P || (P = Promise))(function(resolve, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { access, appendFile, writeFile } = promises;
var SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
  constructor() {
    this._buffer = "";
  }
  /**
   * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
   * Also checks r/w permissions.
   *
   * @returns step summary file path
   */
  filePath() {
    return __awaiter(this, void 0, void 0, function* () {
      if (this._filePath) {
        return this._filePath;
      }
      const pathFromEnv = process.env[SUMMARY_ENV_VAR];
      if (!pathFromEnv) {
        throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
      }
      try {
        yield access(pathFromEnv, constants.R_OK | constants.W_OK);
      } catch (_a) {
        throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
      }
      this._filePath = pathFromEnv;
      return this._filePath;
    });
  }
  /**
   * Wraps content in an HTML tag, adding any HTML attributes
   *
   * @param {string} tag HTML tag to wrap
   * @param {string | null} content content within the tag
   * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
   *
   * @returns {string} content wrapped in HTML element
   */
  wrap(tag, content, attrs = {}) {
    const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
    if (!content) {
      return `<${tag}${htmlAttrs}>`;
    }
    return `<${tag}${htmlAttrs}>${content}</${tag}>`;
  }
  /**
   * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
   *
   * @param {SummaryWriteOptions} [options] (optional) options for write operation
   *
   * @returns {Promise<Summary>} summary instance
   */
  write(options) {
    return __awaiter(this, void 0, void 0, function* () {
      const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
      const filePath = yield this.filePath();
      const writeFunc = overwrite ? writeFile : appendFile;
      yield writeFunc(filePath, this._buffer, { encoding: "utf8" });
      return this.emptyBuffer();
    });
  }
  /**
   * Clears the summary buffer and wipes the summary file
   *
   * @returns {Summary} summary instance
   */
  clear() {
    return __awaiter(this, void 0, void 0, function* () {
      return this.emptyBuffer().write({ overwrite: true });
    });
  }
  /**
   * Returns the current summary buffer as a string
   *
   * @returns {string} string of summary buffer
   */
  stringify() {
    return this._buffer;
  }
  /**
   * If the summary buffer is empty
   *
   * @returns {boolen} true if the buffer is empty
   */
  isEmptyBuffer() {
    return this._buffer.length === 0;
  }
  /**
   * Resets the summary buffer without writing to summary file
   *
   * @returns {Summary} summary instance
   */
  emptyBuffer() {
    this._buffer = "";
    return this;
  }
  /**
   * Adds raw text to the summary buffer
   *
   * @param {string} text content to add
   * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
   *
   * @returns {Summary} summary instance
   */
  addRaw(text, addEOL = false) {
    this._buffer += text;
    return addEOL ? this.addEOL() : this;
  }
  /**
   * Adds the operating system-specific end-of-line marker to the buffer
   *
   * @returns {Summary} summary instance
   */
  addEOL() {
    return this.addRaw(EOL3);
  }
  /**
   * Adds an HTML codeblock to the summary buffer
   *
   * @param {string} code content to render within fenced code block
   * @param {string} lang (optional) language to syntax highlight code
   *
   * @returns {Summary} summary instance
   */
  addCodeBlock(code2, lang) {
    const attrs = Object.assign({}, lang && { lang });
    const element = this.wrap("pre", this.wrap("code", code2), attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML list to the summary buffer
   *
   * @param {string[]} items list of items to render
   * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
   *
   * @returns {Summary} summary instance
   */
  addList(items, ordered = false) {
    const tag = ordered ? "ol" : "ul";
    const listItems = items.map((item) => this.wrap("li", item)).join("");
    const element = this.wrap(tag, listItems);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML table to the summary buffer
   *
   * @param {SummaryTableCell[]} rows table rows
   *
   * @returns {Summary} summary instance
   */
  addTable(rows) {
    const tableBody = rows.map((row) => {
      const cells = row.map((cell) => {
        if (typeof cell === "string") {
          return this.wrap("td", cell);
        }
        const { header, data, colspan, rowspan } = cell;
        const tag = header ? "th" : "td";
        const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
        return this.wrap(tag, data, attrs);
      }).join("");
      return this.wrap("tr", cells);
    }).join("");
    const element = this.wrap("table", tableBody);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds a collapsable HTML details element to the summary buffer
   *
   * @param {string} label text for the closed state
   * @param {string} content collapsable content
   *
   * @returns {Summary} summary instance
   */
  addDetails(label, content) {
    const element = this.wrap("details", this.wrap("summary", label) + content);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML image tag to the summary buffer
   *
   * @param {string} src path to the image you to embed
   * @param {string} alt text description of the image
   * @param {SummaryImageOptions} options (optional) addition image attributes
   *
   * @returns {Summary} summary instance
   */
  addImage(src, alt, options) {
    const { width, height } = options || {};
    const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
    const element = this.wrap("img", null, Object.assign({ src, alt }, attrs));
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML section heading element
   *
   * @param {string} text heading text
   * @param {number | string} [level=1] (optional) the heading level, default: 1
   *
   * @returns {Summary} summary instance
   */
  addHeading(text, level) {
    const tag = `h${level}`;
    const allowedTag = ["h1", "h2", "h3", "h4", "h5", "h6"].includes(tag) ? tag : "h1";
    const element = this.wrap(allowedTag, text);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML thematic break (<hr>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addSeparator() {
    const element = this.wrap("hr", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML line break (<br>) to the summary buffer
   *
   * @returns {Summary} summary instance
   */
  addBreak() {
    const element = this.wrap("br", null);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML blockquote to the summary buffer
   *
   * @param {string} text quote text
   * @param {string} cite (optional) citation url
   *
   * @returns {Summary} summary instance
   */
  addQuote(text, cite) {
    const attrs = Object.assign({}, cite && { cite });
    const element = this.wrap("blockquote", text, attrs);
    return this.addRaw(element).addEOL();
  }
  /**
   * Adds an HTML anchor tag to the summary buffer
   *
   * @param {string} text link text/content
   * @param {string} href hyperlink
   *
   * @returns {Summary} summary instance
   */
  addLink(text, href) {
    const element = this.wrap("a", text, { href });
    return this.addRaw(element).addEOL();
  }
};
var _summary = new Summary();

// node_modules/@actions/core/lib/core.js
var ExitCode;
(function(ExitCode2) {
  ExitCode2[ExitCode2["Success"] = 0] = "Success";
  ExitCode2[ExitCode2["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
  issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
  const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
  if (options && options.required && !val) {
    throw new Error(`Input required and not supplied: ${name}`);
  }
  if (options && options.trimWhitespace === false) {
    return val;
  }
  return val.trim();
}
function setOutput(name, value) {
  const filePath = process.env["GITHUB_OUTPUT"] || "";
  if (filePath) {
    return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
  }
  process.stdout.write(os3.EOL);
  issueCommand("set-output", { name }, toCommandValue(value));
}
function error(message, properties = {}) {
  issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
  issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
  issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
  process.stdout.write(message + os3.EOL);
}

// src/run/concern.ts
function failsRun({ outcome, status, isOldNews }, trigger) {
  if (outcome !== "held" && outcome !== "failed") return false;
  const { name, base, members, onBranch, hold } = status;
  const { branch, pr } = trigger;
  if (trigger.isForAll || branch === name || hold?.reason === "push-denied") return true;
  if (outcome === "held") return false;
  if (hold?.reason === "bad-recipe") return trigger.isDefaultBranch === true;
  const isOwn = (member) => pr === void 0 ? branch !== void 0 && member.branch === branch && !member.isFork : member.pr === pr;
  const own = members.filter(isOwn);
  if (hold?.reason === "member-conflict") return own.some((member) => member.outcome.state === "conflict");
  return base === void 0 || own.length > 0 || onBranch.some(isOwn) || branch === base.ref && !isOldNews;
}
function problemFailsRun({ reason }, { isForAll, branch, isDefaultBranch }) {
  if (isForAll || reason === "push-denied") return true;
  if (reason === "bad-recipe") return isDefaultBranch === true;
  return !reason.startsWith("push-") || branch?.startsWith(RESOLVE_PREFIX) === true;
}
function hasFailedFor({ problems, metabranches }, trigger) {
  return problems.some((problem) => problemFailsRun(problem, trigger)) || metabranches.some((it) => failsRun(it, trigger));
}

// src/action/event.ts
var labeledSchema = object({
  action: literal("labeled"),
  label: object({ name: string() }),
  sender: object({ login: string() }),
  pull_request: object({ number: number(), head: object({ sha: objectIdSchema }) })
});
function readLabelling(payload) {
  const event = labeledSchema.safeParse(payload).data;
  return event && {
    pr: event.pull_request.number,
    sha: event.pull_request.head.sha,
    label: event.label.name,
    by: event.sender.login
  };
}
var repositorySchema = object({ full_name: string() }).nullish();
var triggerSchema = object({
  ref: string().optional().catch(void 0),
  repository: object({ default_branch: string() }).optional().catch(void 0),
  pull_request: object({ number: number().optional(), head: object({ repo: repositorySchema }).optional() }).optional().catch(void 0)
});
var FOR_ALL = ["schedule", "workflow_dispatch", "repository_dispatch", void 0];
var DEPENDABOT = "dependabot[bot]";
function readTrigger({ eventName, payload, actor, repo }) {
  const { ref, repository, pull_request: pull } = triggerSchema.parse(payload);
  const branch = eventName === "push" ? /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1] : void 0;
  const isFromHere = pull?.head?.repo?.full_name.toLowerCase() === `${repo.owner}/${repo.repo}`.toLowerCase();
  const isOfFork = /^pull_request(?!_target)/.test(eventName) && !isFromHere;
  const isForAll = FOR_ALL.includes(eventName);
  return {
    isForAll,
    branch,
    isDefaultBranch: branch !== void 0 && branch === (repository?.default_branch ?? branch),
    pr: pull?.number,
    isUnprivileged: isOfFork || actor === DEPENDABOT && !isForAll
  };
}
var ofCommit = object({ head_sha: string() }).optional().catch(void 0);
var hintSchema = object({
  check_run: ofCommit,
  check_suite: ofCommit,
  workflow_run: ofCommit,
  sha: string().optional().catch(void 0),
  review: unknown().optional(),
  pull_request: object({ number: number() }).optional().catch(void 0)
});
function readHint(payload) {
  const event = hintSchema.parse(payload);
  const sha = (event.check_run ?? event.check_suite ?? event.workflow_run)?.head_sha ?? event.sha;
  return { sha, pr: event.review ? event.pull_request?.number : void 0 };
}

// src/action/inputs.ts
function input(name) {
  return getInput(name) || void 0;
}
function readToken({ isUnprivileged }) {
  const token = input("token");
  if (token || isUnprivileged) return token;
  throw misuse(
    "The input `token` is empty.",
    "Leave it out to use the workflow's token, or check that its secret is available to this run."
  );
}
async function readSigner() {
  const key = input("signing-key");
  return key === void 0 ? void 0 : signerOf("The input `signing-key`", key);
}
function readInputs() {
  return {
    configPath: checkedConfigPath("The input `config`", input("config")),
    given: readGiven(),
    only: readOnly(),
    dryRun: readFlag("dry-run"),
    committer: checkedCommitter("The input `committer`", input("committer")),
    ...readVerification(),
    previewLink: readPreviewLink()
  };
}
var NO_VERDICT = "none";
function readVerify() {
  return checkedVerify("The input `verify-timeout`", input("verify"), input("verify-timeout"));
}
function readVerification() {
  const verify = readVerify();
  const verdict = process.env.INPUT_VERDICT?.trim() ?? NO_VERDICT;
  if (verdict === NO_VERDICT) return { verify };
  if (!verify) return { verdict: parseVerdict(verdict) };
  throw misuse(
    "The inputs `verify` and `verdict` are both set.",
    "Give `verify` to the read-only job, and `verdict` to the one that publishes."
  );
}
function parseVerdict(text) {
  const verdict = unpackVerdict(text);
  if (verdict) return verdict;
  const problem = text === "" ? "is empty, so the job that verifies did not finish" : "is not a verdict that this release can read";
  throw refused(
    `The input \`verdict\` ${problem}. Nothing was published.`,
    "Pass the `verdict` output of a step with `verify`, from the same release."
  );
}
function readPreviewLink() {
  const text = input("preview-url");
  if (text === void 0) return void 0;
  const url = webLink(text);
  if (!url)
    throw misuse(
      "The input `preview-url` is not an http or https link.",
      "Pass the address of the preview, without a password in it."
    );
  const { GITHUB_REF: ref, GITHUB_SHA: sha } = process.env;
  return { url, branch: /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1], sha: isObjectId(sha) ? sha : void 0 };
}
function readGiven() {
  const [branch, label, base] = [input("branch"), input("label"), input("base")];
  if (branch !== void 0) {
    return {
      name: checkedBranch("The input `branch`", branch),
      base: base && checkedBranch("The input `base`", base),
      labels: label?.split("\n").map((line) => line.trim()).filter((line) => line !== "")
    };
  }
  if (label === void 0 && base === void 0) return void 0;
  const stray = label === void 0 ? "base" : "label";
  throw misuse(
    `The input \`${stray}\` is set without \`branch\`.`,
    `Add \`branch\`, or move \`${stray}\` to .metabranch.yaml.`
  );
}
function readOnly() {
  const text = input("only");
  if (text === void 0) return void 0;
  if (!text.startsWith("[")) return text.split(/[\s,]+/).filter((name) => name !== "");
  const names = array(string()).safeParse(parseJson(text)).data;
  if (names) return names;
  throw misuse(
    "The input `only` starts like JSON, but is not an array of names.",
    'Write it as `["staging", "qa"]` or as `staging, qa`.'
  );
}
function readFlag(name) {
  const text = input(name)?.toLowerCase() ?? "false";
  if (text === "true" || text === "false") return text === "true";
  throw misuse(`The input \`${name}\` is "${text}".`, "Use `true` or `false`.");
}

// src/action/outputs.ts
import { appendFileSync as appendFileSync2 } from "node:fs";

// src/report/summary.ts
var SUMMARY_BYTES = 1e6;
var OUTCOME_ICONS = {
  created: ICONS.good,
  updated: ICONS.good,
  unchanged: ICONS.good,
  deleted: "\u2796",
  held: ICONS.waiting,
  failed: ICONS.bad
};
function jobSummary(report, context) {
  const isFirst = !report.dryRun && report.metabranches.some(({ outcome, status }) => outcome === "created" && !status.preview);
  const blocks = (mostRows) => [
    report.dryRun && "> [!NOTE]\n> This was a dry run. Nothing was pushed or posted.",
    ...report.problems.map(problemBlock),
    ...report.metabranches.map((metabranch) => section(metabranch, report, context, mostRows)),
    report.skipped !== void 0 && problemBlock(report.skipped),
    report.metabranches.length + report.problems.length === 0 && !report.skipped && "No metabranch to build. Give a pull request a label such as `metabranch:qa`, or add `.metabranch.yaml` to the default branch.",
    ...report.warnings.slice(0, 20).map(problemBlock),
    isFirst && FIRST_RUN_TIP
  ].filter((block) => block !== false);
  for (const mostRows of [1e3, 100, 10, 0]) {
    const summary2 = `${paragraphs(...blocks(mostRows))}
`;
    if (Buffer.byteLength(summary2) <= SUMMARY_BYTES) return summary2;
  }
  const shown = firstFitting(blocks(0), SUMMARY_BYTES, (block) => Buffer.byteLength(block));
  return `${paragraphs(...shown, "The rest does not fit here; the log has it.")}
`;
}
var FIRST_RUN_TIP = "> [!TIP]\n> A push made with the workflow's own token starts no other workflow. To test or deploy this branch, name a workflow under `dispatch:` in its entry in `.metabranch.yaml`.";
function problemBlock({ message, advice }) {
  const lines = `${shorten(message, 2500)}
${shorten(advice, 500)}`.split("\n");
  return fenced(lines.map((line) => line.replace(/(?=.{121})(.{1,120}) /gy, "$1\n")).join("\n"));
}
function section({ outcome, sha, status }, report, { webUrl }, mostRows) {
  const commit = (id) => report.dryRun ? code(shortId(id)) : `[${code(shortId(id))}](${webUrl}/commit/${id})`;
  const row = (member) => [
    `${ICONS[moodOf(status, member)]}&nbsp;${stateOf(status, member)}`,
    member.pr === void 0 ? "" : `[#${member.pr}](${webUrl}/pull/${member.pr}) ${prose(report.titles.get(member.pr) ?? "")}`,
    member.branch === void 0 ? "" : code(member.branch),
    member.sha ? commit(member.sha) : "",
    [
      explain(status, member, inMarkdown),
      describeNewer(member, inMarkdown) ?? "",
      ...departuresOf(status, member, inMarkdown).map(({ text }) => text),
      ...fixupsOf(status, member).map((fixup) => describeFixup(status, member, fixup, inMarkdown))
    ].filter((part) => part !== "").join("<br>")
  ];
  const shown = attentionFirst(status).slice(0, mostRows);
  const hidden = status.members.length - shown.length;
  const strayRows = status.strays.slice(0, mostRows).map((stray) => [stateOfStray(stray), commit(stray.sha), prose(stray.subject), prose(stray.author)]);
  return paragraphs(
    `## ${OUTCOME_ICONS[outcome]} ${code(status.name)} ${outcome}`,
    sha && status.base && `At ${commit(sha)}: ${tally(status)} on ${code(status.base.ref)}.`,
    previewLine(status),
    status.verified && status.verified !== "passed" && `> [!WARNING]
> ${UNVERIFIED[status.verified]}`,
    status.hold && problemBlock(status.hold),
    shown.length > 0 && table(["State", "Pull request", "Branch", "Commit", "Why"], shown.map(row)),
    hidden > 0 && `And ${counted(hidden, "more member")}; the log has them all.`,
    strayRows.length > 0 && "Commits that were pushed straight onto the branch:",
    strayRows.length > 0 && table(["State", "Commit", "Subject", "Author"], strayRows),
    mostRows > 10 && status.members.length > 0 && mermaidGraph(status)
  );
}
function attentionFirst(status) {
  const rank = (member) => ["bad", "out", "waiting", "good", "done"].indexOf(moodOf(status, member));
  return status.members.toSorted((a, b) => rank(a) - rank(b));
}

// src/action/outputs.ts
var RESULT_CHARACTERS = 48e4;
function log(line) {
  info(
    printable(line).replace(/^(\s*):(?=:)/, "$1:\u2060").replaceAll("##[", "##\u2060[")
  );
}
function logOutput(text) {
  for (const line of text.split("\n")) log(`  | ${line}`);
}
function setOutputs(report) {
  if (report.verdict) setOutput("verdict", report.verdict);
  const { metabranches } = report;
  setOutput("result", resultWithin(report, RESULT_CHARACTERS));
  const namesOf = (some) => some.map(({ status }) => status.name);
  setOutput("names", namesOf(metabranches));
  setOutput("changed", namesOf(metabranches.filter(({ outcome }) => isChange(outcome))));
  const [only, second] = metabranches;
  if (only && !second) {
    setOutput("branch", only.status.name);
    setOutput("sha", only.sha ?? "");
  }
}
function writeSummary(report, context) {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync2(file, jobSummary(report, context));
}
function annotate(report, trigger) {
  for (const line of terminalReport(report, colours(false))) log(line);
  for (const problem of report.problems)
    (problemFailsRun(problem, trigger) ? error : warning)(problemText(problem), placeOf(problem));
  const notices = new Set(report.skipped ? [problemText(report.skipped)] : []);
  for (const metabranch of report.metabranches) {
    const { outcome, status } = metabranch;
    const { hold, name } = status;
    if (hold && (outcome === "held" || outcome === "failed"))
      (failsRun(metabranch, trigger) ? error : warning)(problemText(hold), placeOf(hold));
    else if (hold) notices.add(problemText(hold));
    if (hold?.reason === "read-only") continue;
    const warn = (text) => warning(`${printable(name)}: ${text}`);
    if (status.verified && status.verified !== "passed") warn(UNVERIFIED[status.verified]);
    for (const { sha } of status.strays.filter(({ waitsFor }) => waitsFor))
      warn(`${shortId(sha)} was pushed straight onto it, and stays off while a member that it changes is out`);
    for (const member of status.members) {
      const unapplied = status.fixups.filter(({ state, members }) => state !== "applied" && members[0] === member.key);
      for (const fixup of unapplied)
        warn(`${memberTitle(member)}: ${describeFixup(status, member, fixup, inPlainText)}`);
      if (["conflict", "broken", "missing", "excluded"].includes(member.outcome.state) && !unmetOf(member.outcome))
        warn(`${memberTitle(member)} ${explain(status, member, inPlainText)}`);
    }
  }
  for (const problem of report.warnings) warning(problemText(problem));
  for (const text of notices) notice(text);
}
function placeOf({ reason, message }) {
  const [, file, line] = reason === "bad-recipe" && /^([^\n"]+?):(\d+): /.exec(message) || [];
  return file ? { file, startLine: Number(line) } : {};
}

// src/action/runner.ts
import { tmpdir } from "node:os";
async function readWorkflow() {
  const missing = ["GITHUB_REPOSITORY", "GITHUB_SERVER_URL", "GITHUB_API_URL"].find((name) => !process.env[name]);
  if (missing) {
    throw misuse(
      `${missing} is not set, so this is not a workflow run.`,
      "Outside GitHub Actions, use `metabranch build`."
    );
  }
  const loaded = await import("./chunk-actions-github.js").catch((cause) => {
    const advice = "Check that `https_proxy` and `http_proxy` name an http or https proxy.";
    throw misuse(`Could not read the runner's event and settings: ${cause.message}`, advice, { cause });
  });
  return Reflect.construct(loaded.context.constructor, []);
}
function repositoryUrl({ serverUrl, repo }) {
  return `${serverUrl.replace(/\/+$/, "")}/${repo.owner}/${repo.repo}`;
}
function readJob({ job: id, repo }) {
  const { GITHUB_WORKFLOW_REF: ref = "", GITHUB_WORKFLOW_SHA: commit } = process.env;
  const [, repository, path] = /^(.+?)\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(ref) ?? [];
  return id && path && isObjectId(commit) && repository === `${repo.owner}/${repo.repo}` ? { id, path, commit } : void 0;
}
async function readRunner(workflow, token) {
  const { serverUrl, apiUrl, repo } = workflow;
  const tempFolder = process.env.RUNNER_TEMP || tmpdir();
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  const config = (await transportConfig(usersGit(tempFolder, env))).filter(
    ([key, value]) => !(key.endsWith(".extraheader") && /^authorization:/i.test(value))
  );
  return {
    remote: { url: `${repositoryUrl(workflow)}.git`, token, config },
    github: { serverUrl, apiUrl, ...repo, token, fetch: proxiedFetch(process.env) },
    job: readJob(workflow),
    ownJob: workflow.job ? { name: workflow.job, run: workflow.runId } : void 0,
    env,
    tempFolder,
    borrow: []
  };
}

// src/action/action.ts
var NOTHING_DONE = { dryRun: false, metabranches: [], problems: [], warnings: [], titles: /* @__PURE__ */ new Map() };
async function runFromInputs() {
  try {
    const workflow = await readWorkflow();
    const [webUrl, trigger] = [repositoryUrl(workflow), readTrigger(workflow)];
    const token = readToken(trigger);
    if (token === void 0) {
      const verify = readVerify();
      const verdict = verify && packVerdict(verdictOf(verify, [])).text;
      return { report: { ...NOTHING_DONE, verdict, skipped: NO_TOKEN }, webUrl, trigger };
    }
    setSecret(token);
    setSecret(basicCredential(token));
    const report = await run({
      ...readInputs(),
      ...await readRunner(workflow, token),
      signer: await readSigner(),
      whenReadOnly: trigger.isUnprivileged ? "carry-on" : "fail",
      progress: { step: log, detail: () => void 0, output: logOutput },
      hint: readHint(workflow.payload),
      commands: { labelling: readLabelling(workflow.payload) }
    });
    return { report, webUrl, trigger };
  } catch (cause) {
    const { kind, message, advice } = asFailure(cause);
    const report = { ...NOTHING_DONE, problems: [{ reason: kind, message, advice }] };
    return { report, webUrl: "", trigger: { isForAll: true, isUnprivileged: false } };
  }
}
async function runAction() {
  const { report, webUrl, trigger } = await runFromInputs();
  annotate(report, trigger);
  try {
    setOutputs(report);
    writeSummary(report, { webUrl });
  } catch (cause) {
    error(problemText(asFailure(cause)));
    return 1;
  }
  return hasFailedFor(report, trigger) ? 1 : 0;
}

// src/action/main.ts
process.exitCode = await runAction();
