import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ApiFailure,
  BOT,
  CommitGraph,
  DESCRIPTION_PATH,
  Failure,
  ICONS,
  LABEL_BRANCH_PREFIX,
  LANDING_PREFIX,
  StickyComments,
  UNVERIFIED,
  array,
  asFailure,
  basicCredential,
  branchOfLabel,
  branchRef,
  builtFor,
  canWrite,
  changesBetweenTrees,
  checkedBranch,
  checkedCommitter,
  checkedConfigPath,
  checkedVerify,
  code,
  colours,
  commitOnBranch,
  compareUrl,
  countResolutions,
  counted,
  createPull,
  defaultLabel,
  departuresOf,
  describeFixup,
  describePull,
  editTree,
  expectReplay,
  explain,
  fenced,
  findPull,
  firstFitting,
  fixupsOf,
  hasFailed,
  hasProblem,
  holdPhrase,
  inMarkdown,
  inPlainText,
  isAncestor,
  isBot,
  isChange,
  isFile,
  isObjectId,
  isOutage,
  labelKey,
  listCommits,
  literal,
  memberTitle,
  mention,
  mergerFor,
  mermaidGraph,
  moodOf,
  nearest,
  number,
  object,
  objectIdSchema,
  paragraphs,
  parseJson,
  parseVerdict,
  patchOf,
  pathFromText,
  previewLine,
  printable,
  problemText,
  prose,
  proxySettings,
  pullThread,
  react,
  readBuildStep,
  readYaml,
  readable,
  recallLogins,
  receiptsOn,
  recentComments,
  refusalProblem,
  replay,
  resultWithin,
  sameEntry,
  series,
  shortId,
  shorten,
  stateOf,
  stateOfStray,
  strayTrailer,
  string,
  subjectOf,
  sync,
  systemCode,
  table,
  tally,
  terminalReport,
  tokenUser,
  transportConfig,
  unlessMissing,
  unreact,
  usersGit,
  webBranchNames,
  webLink,
  webPairs,
  withoutResolutions,
  writeBuildCommit
} from "./chunk-engine.js";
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
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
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
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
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
function setFailed(message) {
  process.exitCode = ExitCode.Failure;
  error(message);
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

// src/bot/command.ts
var COMMANDS = {
  add: { argument: "<name>", does: "Adds this pull request to a metabranch." },
  remove: { argument: "<name>", does: "Takes it out." },
  rebuild: { argument: "[<name>]", does: "Builds and verifies again from nothing." },
  approve: { argument: "<sha>", does: "Lets exactly this commit of a fork in." },
  resolve: { argument: "[<name>]", does: "Sets its conflict up in GitHub's web editor." },
  forget: { does: "Drops the remembered answers of this pull request." },
  drop: { argument: "<sha>", does: "Drops a commit that was pushed straight onto a metabranch." },
  route: { argument: "<sha>", does: "Sends such a commit home to this pull request's branch." },
  freeze: { argument: "<name>", does: "Holds a metabranch still." },
  thaw: { argument: "<name>", does: "Lets it move again." },
  land: { argument: "<name>", does: "Opens one pull request that lands all its members together." },
  status: { does: "Shows every metabranch." },
  help: { does: "Shows this list." }
};
function isVerb(word) {
  return Object.hasOwn(COMMANDS, word);
}
function usageOf(verb) {
  const command = COMMANDS[verb];
  return "argument" in command ? `${verb} ${command.argument}` : verb;
}
var VERBS = Object.keys(COMMANDS).filter(isVerb);
function parseCommand(body) {
  const [line = ""] = body.split(/\r|\n/, 1);
  if (!/^\/metabranch(\s|$)/i.test(line)) return void 0;
  const [, typed = "help", argument, ...more] = line.trim().split(/\s+/);
  const verb = typed.toLowerCase();
  if (!isVerb(verb)) {
    const meant = nearest(verb, VERBS);
    const hint = meant && isVerb(meant) ? `Did you mean ${code(`/metabranch ${usageOf(meant)}`)}?` : "`/metabranch help` lists the commands.";
    return { mistake: `There is no command ${code(typed)}. ${hint}` };
  }
  const usage = usageOf(verb);
  const fits = argument === void 0 ? !usage.endsWith("<sha>") : usage !== verb && more.length === 0;
  if (!fits) return { mistake: `Write it as ${code(`/metabranch ${usage}`)}, with nothing else on that line.` };
  return { verb, argument: argument?.replace(/^`(.+)`$/, "$1") };
}

// src/bot/inbox.ts
var AFTER_BUILDS = ["status", "help", "resolve", "land"];
var EXPIRY_MS = 24 * 3600 * 1e3;
var OVERLAP_MS = 5 * 6e4;
var PAGE = 100;
async function readInbox(api, orders) {
  const readAt = api.now();
  const since = Math.max(orders.readUpTo, readAt - EXPIRY_MS);
  const comments = await recentComments(api, since);
  const pending = comments.toSorted((a, b) => a.id - b.id).flatMap((comment) => {
    const isOriginal = comment.onPull && !comment.byBot && comment.updatedAt === comment.createdAt;
    const command = isOriginal && comment.createdAt >= since ? parseCommand(comment.body) : void 0;
    if (!command) return [];
    return [{ comment, command, waitsForBuilds: "mistake" in command || AFTER_BUILDS.includes(command.verb) }];
  });
  return { readAt, comments, pending };
}
function answerTo({ answered }, { comment }) {
  return answered.find((answer2) => answer2.comment === comment.id);
}
function isAnswered(orders, pending) {
  return answerTo(orders, pending) !== void 0;
}
function withAnswers(orders, answers, now) {
  const known = new Set(orders.answered.map(({ comment }) => comment));
  const fresh = answers.filter(({ comment }) => !known.has(comment));
  if (fresh.length === 0) return orders;
  return { ...orders, answered: [...orders.answered.filter(({ at }) => at > now - 2 * EXPIRY_MS), ...fresh] };
}
function withBookmark(orders, { readAt, comments, pending }) {
  if (comments.length <= PAGE) return orders;
  const open = pending.filter((item) => !isAnswered(orders, item));
  const readUpTo = Math.min(readAt - OVERLAP_MS, ...open.map(({ comment }) => comment.createdAt));
  const isWorthIt = comments.filter(({ updatedAt }) => updatedAt >= readUpTo).length < PAGE;
  return isWorthIt && readUpTo > orders.readUpTo ? { ...orders, readUpTo } : orders;
}

// src/bot/trouble.ts
var Outrun = class extends Failure {
  constructor(message) {
    super("unavailable", message, "The next run goes on.");
  }
};
var SHORTAGES = ["ENOSPC", "EDQUOT", "ENOMEM", "EMFILE", "ENFILE", "EAGAIN", "EIO"];
var LONGEST_REASON = 2e3;
function isPassing(error2) {
  if (error2 instanceof ApiFailure || error2 instanceof Outrun) return error2.kind === "unavailable";
  if (!(error2 instanceof Failure)) return SHORTAGES.includes(systemCode(error2) ?? "");
  const { kind, message, cause } = error2;
  if (kind !== "unavailable") return false;
  return isOutage(message) || isPassing(cause);
}
async function withSecondTry(work) {
  try {
    return await work();
  } catch (error2) {
    if (isPassing(error2) || !(error2 instanceof Failure) || error2.kind !== "unavailable") throw error2;
    return work();
  }
}
function didNotWork(outbox, error2) {
  const { kind, message, advice } = asFailure(error2);
  if (kind === "unavailable") outbox.warn({ reason: "command-failed", message, advice });
  const reason = message.replace(/\n +at .*/g, "").slice(0, LONGEST_REASON);
  return { refusal: paragraphs("That did not work:", fenced(`${reason}
${advice}`)) };
}

// src/bot/access.ts
var MOST_LOOKUPS = 100;
var Access = class {
  run;
  known = /* @__PURE__ */ new Map();
  refusals = /* @__PURE__ */ new Map();
  lookups = 0;
  constructor(run2) {
    this.run = run2;
  }
  /** A command whose author could not be looked up in this run is in neither list. */
  async sort(all) {
    const { connection, publisher } = this.run;
    const sorted = { writers: [], strangers: [] };
    await connection.outbox.send("commands", async () => {
      for (const pending of all) {
        const earlier = answerTo(publisher.snapshot.live.orders, pending);
        if (earlier?.isFinal) continue;
        const isWriter = earlier !== void 0 || await this.isWriter(pending.comment);
        if (isWriter !== void 0) (isWriter ? sorted.writers : sorted.strangers).push(pending);
      }
    });
    return sorted;
  }
  /** The reply to a stranger's command that only a writer may give. */
  refusal(login, verb) {
    return this.refusals.get(login) ?? `\`/metabranch ${verb}\` needs write access to this repository.`;
  }
  async isWriter({ author, byInsider }) {
    if (!this.known.has(author) && (byInsider || this.lookups++ < MOST_LOOKUPS)) {
      const may = await canWrite(this.run.api, author).catch((error2) => {
        if (isPassing(error2)) throw error2;
        this.refusals.set(author, didNotWork(this.run.connection.outbox, error2).refusal);
        return false;
      });
      this.known.set(author, may);
    }
    return this.known.get(author);
  }
};

// src/bot/approval.ts
function acceptingForks({ live }) {
  return live.config.recipes.filter(({ forks }) => forks === "approved");
}
function withApproval({ live, pulls }, approval) {
  const others = live.orders.approvals.filter(
    ({ pr, sha }) => pulls?.isOpen(pr) && !(pr === approval.pr && sha === approval.sha)
  );
  return { ...live.orders, approvals: [...others, approval] };
}
async function approve({ connection, snapshot, pull, by, argument = "" }) {
  const sha = argument.toLowerCase();
  if (!pull.isFork) return { refusal: "This pull request is not from a fork, so it needs no approval." };
  if (acceptingForks(snapshot).length === 0)
    return { refusal: "No metabranch takes forks. Set `forks: approved` in its entry first." };
  if (!isObjectId(sha)) {
    return {
      refusal: `Give the whole id of the commit that you reviewed, since a short one can be forged. The head is now ${code(pull.sha)}.`
    };
  }
  if (sha !== pull.sha) {
    const repository = await connection.deep();
    const unavailable = await connection.remote.fetchCommits(repository, [pull.sha, sha], "no-wait");
    if (unavailable.length > 0 || await repository.objects.peel(sha) !== sha || !await isAncestor(repository, sha, pull.sha)) {
      return { refusal: `${code(sha)} is not a commit of this pull request, whose head is now ${code(pull.sha)}.` };
    }
  }
  const orders = withApproval(snapshot, { pr: pull.number, sha, by });
  const approvals = orders.approvals.filter(
    (approval) => approval.pr !== pull.number || approval.sha === sha || approval.sha !== pull.sha
  );
  return { orders: { ...orders, approvals } };
}
async function approvalByLabel(api, snapshot, { pr, sha, label, by }) {
  const isOurLabel = acceptingForks(snapshot).some(({ labels }) => labels.map(labelKey).includes(labelKey(label)));
  const isKnown = snapshot.live.orders.approvals.some((approval) => approval.pr === pr && approval.sha === sha);
  if (!isOurLabel || isKnown || !snapshot.pulls?.get(pr)?.isFork) return void 0;
  if (isBot(by) || !await canWrite(api, by) || by === await tokenUser(api)) return void 0;
  return withApproval(snapshot, { pr, sha, by });
}

// src/bot/noting.ts
var MOST_TRIES = 5;
var Noting = class {
  connection;
  publisher;
  mayPush;
  constructor(connection, publisher) {
    this.connection = connection;
    this.publisher = publisher;
  }
  /** A run that cannot note a command must not begin on it, or every such run would carry it out again. */
  async isPossible() {
    const { connection, publisher } = this;
    if (publisher.writes()) {
      this.mayPush ??= await connection.remote.mayPush(await connection.shallow());
      publisher.readOnly = !this.mayPush;
    }
    return !publisher.readOnly;
  }
  /** Our logins go along, so that they outlive a lost record. */
  publish(change) {
    const logins = this.connection.api?.logins.toStore() ?? change.orders.logins;
    return this.publisher.publish({ ...change, orders: { ...change.orders, logins } }, "Noting an order");
  }
  /** Whether the orders were changed. `amended` is asked again after a lost race. */
  async amend(amended) {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const orders = await amended();
      if (!orders) return false;
      const refusal = await this.publish({ orders });
      if (refusal !== "raced") return this.wentThrough(refusal);
    }
    throw new Outrun("Other runs kept changing the orders.");
  }
  /** A read-only token is no error. */
  wentThrough(refusal) {
    if (!refusal || this.publisher.readOnly) return !refusal;
    throw new Failure(
      "refused",
      `Could not note a command: ${refusal.text}`,
      "Let the token push to refs/metabranch/."
    );
  }
};

// src/report/replies.ts
var ROOM = 6e4;
function replyMarker(comment) {
  return `<!-- metabranch reply to ${comment} -->`;
}
function helpReply(commands) {
  return paragraphs(
    "Write a command as the first line of a new comment. All but `status` and `help` need write access.",
    table(
      ["Command", "What it does"],
      commands.map(({ usage, does }) => [code(`/metabranch ${usage}`), does])
    )
  );
}
function statusReply(standings, pr) {
  if (standings.length === 0) return "There is no metabranch just now.";
  const rows = standings.slice(0, 50).map((standing) => {
    const member = standing.members.find((candidate) => candidate.pr === pr);
    const stands = member && [
      `${ICONS[moodOf(standing, member)]} ${stateOf(standing, member)}`,
      explain(standing, member, inMarkdown)
    ];
    const preview = member && commitOnBranch(standing, member) && previewLine(standing);
    const branch = [
      standing.seen && shortId(standing.seen),
      tally(standing),
      standing.hold && `on hold: ${holdPhrase(standing)}`,
      preview
    ];
    return [
      code(standing.name),
      stands ? stands.filter(Boolean).join(": ") : "not a member",
      branch.filter(Boolean).join(" \xB7 ")
    ];
  });
  const lines = table(["Metabranch", "This pull request", "The branch"], rows).split("\n");
  const shown = firstFitting(lines, ROOM);
  const hidden = standings.length - (shown.length - 2);
  return paragraphs(shown.join("\n"), hidden > 0 && `And ${counted(hidden, "more metabranch", "es")}.`);
}
function landingBody(standing, by) {
  const rows = (inside2) => standing.members.filter(
    (member) => commitOnBranch(standing, member) !== void 0 === inside2 && member.outcome.state !== "landed"
  ).map(
    (member) => `- ${mention(member, inMarkdown)} ${inside2 ? `at ${shortId(commitOnBranch(standing, member) ?? "")}` : explain(standing, member, inMarkdown)}`
  );
  const list = (all) => {
    const shown = firstFitting(all, ROOM / 2);
    return [...shown, ...shown.length < all.length ? [`- and ${all.length - shown.length} more`] : []].join("\n");
  };
  const gone = standing.onBranch.filter(({ key }) => !standing.members.some((member) => member.key === key));
  const strays = standing.strays.filter(({ waitsFor }) => !waitsFor);
  const along = [
    ...new Set(standing.members.flatMap((member) => commitOnBranch(standing, member) && member.along || []))
  ];
  const inside = [
    ...rows(true),
    ...gone.map((member) => `- ${mention(member, inMarkdown)} at ${shortId(member.sha)}, which is no longer a member`),
    ...along.map((pr) => `- #${pr}, whose commits come along with those`)
  ];
  return paragraphs(
    `A snapshot of ${code(standing.name)}, so that its members land together. ${code(by)} asked for it. It does not follow later pushes.`,
    list(inside),
    strays.length > 0 && `It also has ${counted(strays.length, "commit")} pushed straight onto the branch.`,
    rows(false).length > 0 && paragraphs("Not part of it:", list(rows(false))),
    "Merge it with a merge commit, and GitHub marks each member's pull request as merged."
  );
}

// src/bot/receipts.ts
async function giveReceipt(run2, comment, receipt) {
  if (run2.publisher.writes()) await run2.connection.outbox.send("reactions", () => react(run2.api, comment, receipt));
}
async function reply({ connection, api, publisher }, to, text) {
  if (!publisher.writes()) return true;
  const { outbox } = connection;
  const marker = replyMarker(to.id);
  const wanted = { marker, body: paragraphs(marker, text), id: void 0, mayCreate: true };
  const sent = await outbox.send("replies", () => new StickyComments(api).putAlone(pullThread(api, to.number), wanted));
  return sent !== "failed" || outbox.isClosed("replies");
}
async function hasOurReceipt(run2, comment) {
  if (!comment.hasReactions) return false;
  const { api, publisher } = run2;
  try {
    const given = await receiptsOn(api, comment.id);
    if (given.some(({ by }) => api.logins.has(by))) return true;
    const user = given.length > 0 ? await tokenUser(api) : void 0;
    if (user !== void 0) return given.some(({ by }) => by === user);
    const doubtful = given.find(({ by }) => isBot(by));
    if (!doubtful || api.logins.toStore() !== void 0 || !publisher.writes()) return false;
    await learnLogin(run2, comment.id, doubtful);
    return given.some(({ by }) => api.logins.has(by));
  } catch (error2) {
    if (isPassing(error2)) throw error2;
    return false;
  }
}
async function learnLogin({ connection, api, publisher, noting }, comment, like) {
  const { id, isNew } = await react(api, comment, like.receipt);
  if (isNew) await connection.outbox.send("reactions", () => unreact(api, comment, id));
  else await noting.amend(() => publisher.snapshot.live.orders);
}

// src/github/labels.ts
function labelling(number2) {
  return { to: `change the labels of #${number2}`, needs: "pull-requests: write" };
}
async function addLabel(api, number2, label) {
  await api.call(
    labelling(number2),
    (rest, where) => rest.issues.addLabels({ ...where, issue_number: number2, labels: [label] })
  );
}
async function removeLabel(api, number2, name) {
  if (name === "." || name === "..")
    throw new ApiFailure("invalid", `The label "${name}" cannot be removed through the API.`, "Remove it by hand.");
  await unlessMissing(
    api.call(labelling(number2), (rest, where) => rest.issues.removeLabel({ ...where, issue_number: number2, name }))
  );
}

// src/bot/request.ts
function metabranchNames({ catalogue, live }) {
  const names = [...catalogue.names(), ...live.records().map(({ name }) => name)];
  return [...new Set(names)].filter((name) => catalogue.isMetabranch(name)).sort();
}
function chooseName({ snapshot, argument }, candidates = metabranchNames(snapshot)) {
  const names = metabranchNames(snapshot);
  const listing = names.length === 0 ? "There is none yet." : `There ${names.length === 1 ? "is" : "are"} ${series(names.map(code), 20)}.`;
  if (argument === void 0)
    return candidates.length === 1 && candidates[0] ? candidates[0] : { refusal: `Name the metabranch. ${listing}` };
  const typed = argument.replace(/^metabranch:/i, "");
  const spellings = [typed, LABEL_BRANCH_PREFIX + typed].map((spelling) => spelling.toLowerCase());
  const name = names.find((known) => known === typed) ?? spellings.flatMap((spelling) => names.filter((known) => known.toLowerCase() === spelling))[0];
  const meant = nearest(typed, names);
  return name ?? {
    refusal: `There is no metabranch called ${code(typed)}. ${meant ? `Did you mean ${code(meant)}?` : listing}`
  };
}
function namesOfPull({ snapshot, pull }) {
  return snapshot.live.records().flatMap(({ name, members }) => members.some(({ pr }) => pr === pull.number) ? [name] : []);
}

// src/bot/labelling.ts
async function add(request) {
  const { api, pull, publisher } = request;
  if (pull.state !== "open") return { refusal: "Only an open pull request can be a member." };
  const name = chooseName(request);
  const [label] = typeof name === "string" ? labelsOf(request, name) : newBareLabel(request);
  if (label === void 0) {
    return typeof name === "string" ? { refusal: `${code(name)} takes no labels just now. See its entry in the configuration.` } : name;
  }
  if (pull.labels.some((present) => labelKey(present) === labelKey(label))) return {};
  if (publisher.writes()) await addLabel(api, pull.number, label);
  publisher.assume({ ...pull, labels: [...pull.labels, label] });
  return {};
}
async function remove(request) {
  const { api, pull, publisher, snapshot } = request;
  const name = chooseName(request, namesOfPull(request));
  if (typeof name !== "string") return name;
  const wanted = labelsOf(request, name).map(labelKey);
  const labels = pull.labels.filter((label) => wanted.includes(labelKey(label)));
  for (const label of publisher.writes() ? labels : []) await removeLabel(api, pull.number, label);
  publisher.assume({ ...pull, labels: pull.labels.filter((label) => !labels.includes(label)) });
  const entry = snapshot.catalogue.entry(name);
  const member = snapshot.live.record(name)?.members.find(({ pr }) => pr === pull.number);
  const byNumber = entry?.kind === "recipe" && entry.recipe.listed.some((listed) => listed.kind === "pull" && listed.number === pull.number);
  if (byNumber || member?.key.startsWith("branch:")) {
    return {
      refusal: `This is listed under ${code(name)} in the configuration, and stays a member until it is taken out there.`
    };
  }
  return labels.length > 0 || member ? {} : { refusal: `This is not a member of ${code(name)}.` };
}
function labelsOf({ snapshot }, name) {
  const entry = snapshot.catalogue.entry(name);
  const labels = entry?.kind === "recipe" ? entry.recipe.labels : [];
  const recorded = snapshot.live.record(name)?.label;
  return labels.length > 0 || recorded === void 0 ? labels : [recorded];
}
function newBareLabel({ snapshot, argument }) {
  const { recipes, faulty, faults } = snapshot.live.config;
  const hasFile = recipes.length + faulty.length + faults.length > 0;
  if (argument === void 0 || hasFile && !argument.startsWith(LABEL_BRANCH_PREFIX)) return [];
  const label = defaultLabel(argument.replace(/^metabranch[/:]/, ""));
  return label.length <= 50 && branchOfLabel(label) !== void 0 ? [label] : [];
}

// src/build/undescribed.ts
var PATH = pathFromText(DESCRIPTION_PATH);
async function withoutDescription(repository, maker, { build, base }) {
  const { objects } = repository;
  const line = new CommitGraph(await listCommits(repository, { tips: [build], not: [base] })).firstParents(build);
  const position = line.findIndex((commit) => describedBy(commit) === maker.name);
  let tip = line[position]?.parents[0];
  if (!tip) return build;
  const above = line.slice(position + 1);
  await repository.expectTreesOf([tip, ...above.map(({ id }) => id)]);
  const file = await fileOf(repository, tip);
  for (const commit of above) {
    const tree = await editTree(objects, commit.tree, /* @__PURE__ */ new Map([[PATH, file]]));
    const sides = commit.parents.slice(1);
    if (sides.length === 0 && tree === (await objects.commit(tip)).tree) continue;
    tip = await writeBuildCommit(objects, maker, { tree, parents: [tip, ...sides], ...wordsOf(commit) });
  }
  return tip;
}
async function descriptionBrought(repository, { build, base }) {
  const commits = await listCommits(repository, { tips: [build], not: [base] });
  const inHistory = commits.map(describedBy).find((name) => name !== void 0);
  if (inHistory !== void 0) return inHistory;
  await repository.expectTreesOf([build, base]);
  const file = await fileOf(repository, build);
  return sameEntry(file, await fileOf(repository, base)) ? void 0 : describedIn(repository, file);
}
async function describedIn(repository, file) {
  if (!isFile(file)) return void 0;
  await repository.expect([file.id]);
  const yaml = readYaml(await repository.objects.blob(file.id), DESCRIPTION_PATH);
  return Array.isArray(yaml) ? void 0 : object({ name: string() }).safeParse(yaml.data).data?.name;
}
function describedBy(commit) {
  return readBuildStep(commit)?.kind === "description" ? builtFor(commit) : void 0;
}
async function fileOf({ objects }, commit) {
  return (await objects.tree((await objects.commit(commit)).tree)).get(PATH);
}
function wordsOf(commit) {
  const step = builtFor(commit) === void 0 ? void 0 : readBuildStep(commit);
  const rest = commit.message.trim().split("\n").slice(1).join("\n").trim();
  return {
    author: commit.author,
    subject: subjectOf(commit) || "Carry a stray",
    // The last paragraph of one of our commits is its trailers, whose seal would not fit the copy.
    body: step ? rest.split("\n\n").slice(0, -1).join("\n\n") : rest,
    trailers: [strayTrailer(step?.kind === "stray" ? step.stray : commit.id)]
  };
}

// src/bot/offshoots.ts
async function resolve(request) {
  const { snapshot, pull, api } = request;
  const { live } = snapshot;
  const conflicting = live.records().filter(({ members }) => members.some(({ pr, outcome: outcome2 }) => pr === pull.number && outcome2.state === "conflict"));
  if (conflicting.length === 0) return { refusal: "This pull request has no conflict to resolve." };
  const name = chooseName(
    request,
    conflicting.slice(0, 1).map((record2) => record2.name)
  );
  if (typeof name !== "string") return name;
  const record = conflicting.find((candidate) => candidate.name === name);
  const { sha, outcome } = record?.members.find(({ pr }) => pr === pull.number) ?? {};
  const build = record?.resolveOn ? live.refs.ids.get(record.resolveOn) : record?.published?.build;
  if (!sha || !build || outcome?.state !== "conflict")
    return { refusal: `This pull request has no conflict in ${code(name)}.` };
  const other = outcome.conflicts.files.find(({ hunkCount }) => hunkCount === 0);
  if (other) {
    return {
      refusal: `GitHub's editor resolves only competing lines, and ${code(other.path)} is a ${other.kind} conflict. Use the commands in the report above.`
    };
  }
  const open = webPairs(live).find(
    ({ pr, began, branches }) => pr === pull.number && sha.startsWith(began.member) && branches.length === 2
  );
  const copy = open ? build : await undescribed(request, name, { build, base: record?.base?.sha });
  const [base, head] = open?.branches.map((branch) => branch.name) ?? Object.values(webBranchNames(pull.number, copy, sha));
  if (!base || !head) throw new Error("a pair has two branches");
  if (!open)
    await pushBranches(request, [
      [base, copy],
      [head, sha]
    ]);
  const body = `Resolve the conflicts here and commit the merge. metabranch then remembers the answer and removes both branches, which closes this pull request. It is not to be merged.`;
  const number2 = await openPull(request, {
    base,
    head,
    title: `Resolve the conflict of #${pull.number} in ${name}`,
    body
  });
  return {
    reply: paragraphs(
      number2 === void 0 ? `[Open this throw-away pull request](${compareUrl(api.webUrl, base, head)}), then choose **Resolve conflicts** on it.` : `[Resolve the conflict in the web editor](${api.webUrl}/pull/${number2}/conflicts), then choose **Commit merge**.`,
      "It works on copies, so your branch is not changed. The answer is remembered for everyone."
    )
  };
}
async function land(request) {
  const { snapshot, connection, api, by } = request;
  const name = chooseName(request);
  if (typeof name !== "string") return name;
  const record = snapshot.live.record(name);
  const base = record?.base?.ref;
  if (!record?.published || record.onBranch.length === 0) return { refusal: `${code(name)} has no members to land.` };
  if (base === void 0 || base !== record.trunk)
    return { refusal: `${code(name)} is built on ${code(base ?? "")}, which is not a branch that work lands in.` };
  const head = LANDING_PREFIX + name;
  const onto = snapshot.live.branch(base);
  if (!onto) return { refusal: `There is no branch ${code(base)} to land in.` };
  const build = await undescribed(request, name, { build: record.published.build, base: onto });
  const described = await descriptionBrought(await connection.deep(), { build, base: onto });
  if (described !== void 0) return { refusal: bringsDescription(name, described, base) };
  const old = snapshot.live.branch(head);
  if (old && old !== build && !record.tips.includes(old)) {
    const repository = await connection.shallow();
    await connection.remote.fetchAlone(repository, [old], "commits");
    if (builtFor(await repository.objects.commit(old)) !== name)
      return { refusal: `Someone has pushed to ${code(head)}. Delete that branch to take a new snapshot.` };
  }
  if (old !== build) await pushBranches(request, [[head, build]]);
  const body = landingBody(record, by);
  const number2 = await openPull(request, { base, head, title: `Land ${name}`, body });
  if (number2 === void 0) {
    return {
      reply: paragraphs(
        `The snapshot is on ${code(head)}, but this token may not open pull requests. [Open it yourself](${compareUrl(api.webUrl, base, head)}), with this text:`,
        fenced(body)
      )
    };
  }
  return { reply: `#${number2} lands ${code(name)} as it is now.` };
}
async function undescribed({ connection }, name, { build, base }) {
  if (!base) return build;
  const repository = await connection.deep();
  await connection.remote.fetchCommits(repository, [build, base]);
  return withoutDescription(repository, { name, committer: connection.options.committer ?? BOT }, { build, base });
}
function bringsDescription(name, described, base) {
  const remedy = described === name ? "It comes from a member or a stray that was made from this metabranch. Rebase that member, or drop that stray, and ask again." : `Take ${code(described)}, or the member or stray that has its file, out of ${code(name)} and ask again. ${code(`/metabranch land ${described}`)} lands its members without the description.`;
  return `${code(name)} holds the description of ${code(described)}, which would become ${code(DESCRIPTION_PATH)} on ${code(base)} and fail every run. ${remedy}`;
}
async function pushBranches({ connection, publisher, snapshot }, branches) {
  await connection.remote.fetchCommits(
    await connection.deep(),
    branches.map(([, to]) => to)
  );
  const updates = branches.map(
    ([name, to]) => ({ ref: branchRef(name), from: snapshot.live.branch(name), to })
  );
  const refusal = await publisher.publish({ updates }, "Pushing throw-away branches");
  if (refusal === void 0) return;
  if (refusal === "raced") throw new Outrun("Another run was making the same branches.");
  const { message, advice } = refusalProblem("the throw-away branches", refusal);
  throw new Failure("refused", message, advice);
}
async function openPull({ api, publisher }, wanted) {
  const [existing] = publisher.snapshot.pulls?.from(wanted.head) ?? [];
  if (existing) await describePull(api, existing.number, wanted.body);
  try {
    const pull = existing ?? await createPull(api, wanted);
    publisher.assume(pull);
    return pull.number;
  } catch (error2) {
    if (hasProblem(error2, "forbidden")) return void 0;
    if (!hasProblem(error2, "invalid")) throw error2;
    await publisher.refresh();
    const [theirs] = publisher.snapshot.pulls?.from(wanted.head) ?? [];
    if (theirs) return theirs.number;
    throw error2;
  }
}

// src/bot/steering.ts
var DROPS_KEPT = 200;
function freeze(request) {
  const { live } = request.snapshot;
  const name = chooseName(request);
  if (typeof name !== "string") return name;
  if (!live.branch(name))
    return { refusal: `${code(name)} has not been built yet, so there is nothing to hold still.` };
  if (live.orders.freezes.some((frozen) => frozen.name === name)) return {};
  return { orders: { ...live.orders, freezes: [...live.orders.freezes, { name, by: request.by }] } };
}
function thaw(request) {
  const { orders } = request.snapshot.live;
  const name = chooseName(
    request,
    orders.freezes.map((frozen) => frozen.name)
  );
  if (typeof name !== "string") return name;
  const freezes = orders.freezes.filter((frozen) => frozen.name !== name);
  return freezes.length < orders.freezes.length ? { orders: { ...orders, freezes } } : { refusal: `${code(name)} is not frozen.` };
}
function rebuild(request) {
  const { snapshot, comment, argument } = request;
  const named = argument === void 0 ? void 0 : chooseName(request);
  if (typeof named === "object") return named;
  const own = namesOfPull(request);
  const all = metabranchNames(snapshot);
  const names = named === void 0 ? own.length > 0 ? own : all : [named];
  const { orders } = snapshot.live;
  const others = orders.rebuilds.filter(({ name }) => all.includes(name) && !names.includes(name));
  return { orders: { ...orders, rebuilds: [...others, ...names.map((name) => ({ name, comment }))] } };
}
function strayNamed({
  snapshot: { live },
  argument = ""
}) {
  const all = live.records().flatMap((record) => record.strays.map((stray) => ({ stray, record })));
  const [found, ...others] = argument.length < 7 ? [] : all.filter(({ stray }) => stray.sha.startsWith(argument.toLowerCase()));
  if (found && others.every(({ stray }) => stray.sha === found.stray.sha)) return found;
  const ids = [...new Set(all.map(({ stray }) => shortId(stray.sha)))];
  const listing = ids.length === 0 ? "There is none." : `There ${ids.length === 1 ? "is" : "are"} ${series(ids, 20)}.`;
  return {
    refusal: `${code(argument)} does not name one commit that was pushed straight onto a metabranch. ${listing}`
  };
}
function drop(request) {
  const found = strayNamed(request);
  if ("refusal" in found) return found;
  const { orders } = request.snapshot.live;
  return { orders: { ...orders, droppedStrays: [...orders.droppedStrays, found.stray.sha].slice(-DROPS_KEPT) } };
}
function forget({ snapshot: { live }, pull }) {
  const used = live.records().flatMap(
    ({ members }) => members.filter(({ pr }) => pr === pull.number).flatMap(({ outcome }) => outcome.state === "resolved" ? outcome.answers : [])
  );
  const isThisPull = ({ branch, pr }) => pr === void 0 ? !pull.isFork && branch === pull.branch : pr === pull.number;
  const own = live.store.resolutions.filter(
    (resolution) => (resolution.kind === "fixup" ? resolution.partners.some(isThisPull) : resolution.members.some((branch) => isThisPull({ branch }))) || used.some((use) => "id" in use && use.id === resolution.id)
  );
  if (own.length === 0) return { refusal: "Nothing is remembered for this pull request." };
  const store = withoutResolutions(
    live.store,
    own.map(({ id }) => id)
  );
  return {
    store,
    reply: `Forgot ${countResolutions(live.store.resolutions.filter((resolution) => !store.resolutions.includes(resolution)))}.`
  };
}

// src/bot/route.ts
async function route(request) {
  const { connection, snapshot, pull } = request;
  const found = strayNamed(request);
  if ("refusal" in found) return found;
  const { stray, record } = found;
  const id = shortId(stray.sha);
  const tip = snapshot.live.branch(pull.branch);
  if (!record.members.some(({ pr }) => pr === pull.number))
    return { refusal: `This pull request is not a member of ${code(record.name)}.` };
  if (pull.isFork || pull.state !== "open" || !tip || snapshot.catalogue.isMetabranch(pull.branch) || pull.branch === snapshot.live.refs.defaultBranch) {
    return { refusal: "A commit can go only to the branch of an open pull request in this repository." };
  }
  if (stray.kind !== "commit") return { refusal: `${id} is a merge, and would bring other work with it.` };
  const repository = await connection.deep();
  await connection.remote.fetchCommits(repository, [stray.sha, tip]);
  const [commit, onto] = [await repository.objects.commit(stray.sha), await repository.objects.commit(tip)];
  const merger = mergerFor(repository, tip);
  await expectReplay(merger, [commit], tip);
  const patch = await patchOf(merger, commit);
  const changes = await changesBetweenTrees(repository, patch.from, patch.to);
  const file = changes.find(({ path }) => readable(path) === DESCRIPTION_PATH);
  const described = await describedIn(repository, file?.before) ?? await describedIn(repository, file?.after);
  if (file && (record.source.kind === "self" || described !== void 0))
    return { refusal: `${id} changes the metabranch's own file, which must reach no member.` };
  const replayed = await replay(merger, patch, onto.tree);
  if (replayed.kind === "redundant") return { reply: `${code(pull.branch)} needs nothing of ${id}.` };
  if (replayed.kind === "conflict") {
    const files = series(
      replayed.conflicts.map(({ name }) => code(readable(name))),
      3
    );
    return {
      refusal: `${id} does not apply to ${code(pull.branch)}: it conflicts in ${files}. It may belong to another member.`
    };
  }
  const committer = {
    ...connection.options.committer ?? BOT,
    time: Math.max(onto.committer.time, commit.committer.time),
    zone: "+0000"
  };
  const to = await repository.objects.writeCommit({ ...commit, tree: replayed.tree, parents: [tip], committer });
  return { updates: [{ ref: branchRef(pull.branch), from: tip, to }], pushedTo: { ...pull, sha: to } };
}

// src/bot/handlers.ts
var HANDLERS = {
  add,
  remove,
  rebuild,
  approve,
  resolve,
  forget,
  drop,
  route,
  freeze,
  thaw,
  land,
  status: ({ snapshot, pull }) => ({
    reply: statusReply(
      snapshot.live.records().filter(({ status }) => status === "active"),
      pull.number
    )
  }),
  help: () => ({ reply: helpReply(VERBS.map((verb) => ({ usage: usageOf(verb), does: COMMANDS[verb].does }))) })
};
async function decide(run2, { comment, command }) {
  if ("mistake" in command) return { refusal: command.mistake };
  const { connection, api, publisher } = run2;
  const asked = { by: comment.author, comment: comment.id, argument: command.argument };
  try {
    return await withSecondTry(async () => {
      const { snapshot } = publisher;
      const pull = snapshot.pulls?.get(comment.number) ?? await findPull(api, comment.number);
      if (!pull) return { refusal: "Commands work on pull requests only." };
      return HANDLERS[command.verb]({ connection, api, publisher, snapshot, pull, ...asked });
    });
  } catch (error2) {
    if (isPassing(error2)) throw error2;
    return didNotWork(connection.outbox, error2);
  }
}

// src/bot/strangers.ts
var OPEN_TO_ALL = ["status", "help"];
var MOST_REPLIES = 10;
var MOST_REFUSALS_TO_ONE = 2;
var MOST_RECEIPTS = 5;
async function answerStrangers(run2, access2, all) {
  const { connection, publisher, noting } = run2;
  const lot = { answers: [], receipts: [] };
  const open = all.filter((pending) => !isAnswered(publisher.snapshot.live.orders, pending)).sort((a, b) => a.comment.id - b.comment.id);
  if (open.length === 0 || !await noting.isPossible()) return lot;
  const chosen = worthAReply(open);
  lot.answers = open.filter((pending) => !chosen.includes(pending)).map((pending) => noteOf(pending, "confused"));
  for (const pending of chosen) {
    const told = await connection.outbox.send("commands", () => tell(run2, access2, pending));
    if (told === "failed") break;
    const isNews = told !== "earlier" && told !== "hopeless";
    const note = noteOf(pending, isNews ? told : "confused");
    lot.answers.push(note);
    if (isNews && lot.receipts.length < MOST_RECEIPTS) lot.receipts.push(note);
  }
  return lot;
}
async function tell(run2, access2, pending) {
  const { comment, command } = pending;
  if (await hasOurReceipt(run2, comment)) return "earlier";
  const answer2 = "mistake" in command || isOpenToAll(pending) ? await decide(run2, pending) : { refusal: access2.refusal(comment.author, command.verb) };
  if (!await reply(run2, comment, "refusal" in answer2 ? answer2.refusal : answer2.reply ?? "")) return "failed";
  return "refusal" in answer2 ? "confused" : "rocket";
}
function worthAReply(all) {
  const chosen = [];
  for (const pending of all) {
    const { author, number: number2 } = pending.comment;
    const refused = chosen.filter(
      (other) => !isOpenToAll(other) && other.comment.author === author && other.comment.number === number2
    );
    if (isOpenToAll(pending) || refused.length < MOST_REFUSALS_TO_ONE) chosen.push(pending);
  }
  return chosen.slice(0, MOST_REPLIES);
}
function isOpenToAll({ command }) {
  return "verb" in command && OPEN_TO_ALL.includes(command.verb);
}
function noteOf({ comment }, receipt) {
  return { comment: comment.id, at: comment.createdAt, receipt, isFinal: true };
}

// src/bot/writers.ts
async function answerWriters(run2, all) {
  const { connection, publisher } = run2;
  for (const pending of all) {
    const earlier = answerTo(publisher.snapshot.live.orders, pending);
    if (earlier && pending.comment.hasReactions) continue;
    const receipt = earlier?.receipt ?? await connection.outbox.send("commands", () => answer(run2, pending));
    if (receipt === "failed" || publisher.readOnly) return;
    if (receipt && receipt !== "hopeless") await giveReceipt(run2, pending.comment.id, receipt);
  }
}
async function answer(run2, pending) {
  const { api, publisher, noting } = run2;
  const { comment } = pending;
  if (await hasOurReceipt(run2, comment) || !await noting.isPossible()) return void 0;
  let failure;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (isAnswered(publisher.snapshot.live.orders, pending)) return void 0;
    const answer2 = failure ?? await decide(run2, pending);
    if (isAnswered(publisher.snapshot.live.orders, pending)) return void 0;
    const receipt = "refusal" in answer2 ? "confused" : "rocket";
    const { reply: text, pushedTo, ...change } = "refusal" in answer2 ? asReply(answer2) : answer2;
    const isTold = text === void 0 || await reply(run2, comment, text);
    if (!isTold && pending.waitsForBuilds) return void 0;
    const note = { comment: comment.id, at: comment.createdAt, receipt };
    const orders = withAnswers(change.orders ?? publisher.snapshot.live.orders, [note], api.now());
    const pushesMore = change.updates !== void 0 || change.store !== void 0;
    try {
      const refusal = await noting.publish({ ...change, orders });
      if (refusal === "raced") continue;
      if (refusal && pushesMore && !publisher.readOnly) {
        const { message, advice } = refusalProblem("this command's change", refusal);
        throw new Failure("refused", message, advice);
      }
      if (!refusal && pushedTo) publisher.assume(pushedTo);
      return noting.wentThrough(refusal) ? receipt : void 0;
    } catch (error2) {
      if (!pushesMore || isPassing(error2)) throw error2;
      failure = didNotWork(run2.connection.outbox, error2);
    }
  }
  throw new Outrun("Other runs kept answering commands.");
}
function asReply({ refusal }) {
  return { reply: refusal };
}

// src/bot/bot.ts
var Bot = class {
  labelling;
  rest;
  constructor(labelling2) {
    this.labelling = labelling2;
  }
  async beforeBuilds(connection, publisher) {
    const { api, outbox } = connection;
    if (!api || publisher.snapshot.live.storedOrders?.state === "newer") return void 0;
    const run2 = { connection, api, publisher, noting: new Noting(connection, publisher) };
    const { labelling: labelling2 } = this;
    if (labelling2)
      await outbox.send("approvals", () => run2.noting.amend(() => approvalByLabel(api, publisher.snapshot, labelling2)));
    const inbox = await outbox.send("recent comments", () => readInbox(api, publisher.snapshot.live.orders));
    if (typeof inbox === "string") return void 0;
    if (publisher.writes() && inbox.pending.some((item) => !isAnswered(publisher.snapshot.live.orders, item)))
      await publisher.refresh();
    recallLogins(api, publisher.snapshot.live, inbox.comments);
    const access2 = new Access(run2);
    const { writers, strangers } = await access2.sort(inbox.pending.filter(({ waitsForBuilds }) => !waitsForBuilds));
    this.rest = { run: run2, inbox, access: access2, strangers };
    await answerWriters(run2, writers);
    return inbox.comments;
  }
  async afterBuilds() {
    if (!this.rest) return;
    const { run: run2, inbox, access: access2 } = this.rest;
    const { connection, api, publisher, noting } = run2;
    const { writers, strangers } = await access2.sort(inbox.pending.filter(({ waitsForBuilds }) => waitsForBuilds));
    await answerWriters(run2, writers);
    const { answers, receipts } = await answerStrangers(run2, access2, [...this.rest.strangers, ...strangers]);
    const isNoted = await connection.outbox.send(
      "commands",
      () => noting.amend(() => {
        const { orders } = publisher.snapshot.live;
        const noted = withBookmark(withAnswers(orders, answers, api.now()), inbox);
        return noted === orders ? void 0 : noted;
      })
    );
    for (const { comment, receipt } of isNoted === true ? receipts : []) await giveReceipt(run2, comment, receipt);
  }
};

// src/action/event.ts
import { existsSync as existsSync2, readFileSync } from "node:fs";
var labeledSchema = object({
  action: literal("labeled"),
  label: object({ name: string() }),
  sender: object({ login: string() }),
  pull_request: object({ number: number(), head: object({ sha: objectIdSchema }) })
});
function readLabelling() {
  const path = process.env.GITHUB_EVENT_PATH;
  const event = path && existsSync2(path) ? labeledSchema.safeParse(parseJson(readFileSync(path))).data : void 0;
  return event && {
    pr: event.pull_request.number,
    sha: event.pull_request.head.sha,
    label: event.label.name,
    by: event.sender.login
  };
}

// src/action/inputs.ts
function input(name) {
  return getInput(name) || void 0;
}
function readToken() {
  const token = input("token");
  if (token) return token;
  throw new Failure(
    "usage",
    "The input `token` is empty.",
    "Leave it out to use the workflow's token, or check that its secret is available to this run."
  );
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
function readVerification() {
  const verify = checkedVerify("The input `verify-timeout`", input("verify"), input("verify-timeout"));
  const verdict = process.env.INPUT_VERDICT?.trim() ?? NO_VERDICT;
  if (verdict === NO_VERDICT) return { verify };
  if (!verify) return { verdict: parseVerdict(verdict) };
  throw new Failure(
    "usage",
    "The inputs `verify` and `verdict` are both set.",
    "Give `verify` to the read-only job, and `verdict` to the one that publishes."
  );
}
function readPreviewLink() {
  const text = input("preview-url");
  if (text === void 0) return void 0;
  const url = webLink(text);
  if (!url)
    throw new Failure(
      "usage",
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
  throw new Failure(
    "usage",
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
  throw new Failure(
    "usage",
    "The input `only` starts like JSON, but is not an array of names.",
    'Write it as `["staging", "qa"]` or as `staging, qa`.'
  );
}
function readFlag(name) {
  const text = input(name)?.toLowerCase() ?? "false";
  if (text === "true" || text === "false") return text === "true";
  throw new Failure("usage", `The input \`${name}\` is "${text}".`, "Use `true` or `false`.");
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
function jobSummary(report2, context) {
  const isFirst = !report2.dryRun && report2.metabranches.some(({ outcome, standing }) => outcome === "created" && !standing.preview);
  const blocks = (mostRows) => [
    report2.dryRun && "> [!NOTE]\n> This was a dry run. Nothing was pushed or posted.",
    ...report2.problems.map(problemBlock),
    ...report2.metabranches.map(
      (metabranch) => section(metabranch, report2, context, { mostRows, withGraph: mostRows > 10 })
    ),
    report2.metabranches.length + report2.problems.length === 0 && "No metabranch to build. Give a pull request a label such as `metabranch:qa`, or add `.metabranch.yaml` to the default branch.",
    ...report2.warnings.slice(0, 20).map(problemBlock),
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
var FIRST_RUN_TIP = "> [!TIP]\n> A push made with the workflow's own token starts no other workflow. To test or deploy this branch, name a workflow under `dispatch:` in its entry.";
function problemBlock({ message, advice }) {
  return fenced(`${shorten(message, 2500)}
${shorten(advice, 500)}`);
}
function section({ outcome, sha, standing }, report2, { webUrl }, { mostRows, withGraph }) {
  const commit = (id) => report2.dryRun ? code(shortId(id)) : `[${code(shortId(id))}](${webUrl}/commit/${id})`;
  const row = (member) => [
    `${ICONS[moodOf(standing, member)]}&nbsp;${stateOf(standing, member)}`,
    member.pr === void 0 ? "" : `[#${member.pr}](${webUrl}/pull/${member.pr}) ${prose(report2.titles.get(member.pr) ?? "")}`,
    member.branch === void 0 ? "" : code(member.branch),
    member.sha ? commit(member.sha) : "",
    [
      explain(standing, member, inMarkdown),
      ...departuresOf(standing, member, inMarkdown).map(({ text }) => text),
      ...fixupsOf(standing, member).map((fixup) => describeFixup(standing, member, fixup, inMarkdown))
    ].filter((part) => part !== "").join("<br>")
  ];
  const shown = attentionFirst(standing).slice(0, mostRows);
  const hidden = standing.members.length - shown.length;
  const strayRows = standing.strays.slice(0, mostRows).map((stray) => [stateOfStray(stray), commit(stray.sha), prose(stray.subject), prose(stray.author)]);
  return paragraphs(
    `## ${OUTCOME_ICONS[outcome]} ${code(standing.name)} ${outcome}`,
    sha && standing.base && `At ${commit(sha)}: ${tally(standing)} on ${code(standing.base.ref)}.`,
    previewLine(standing),
    standing.verified && standing.verified !== "passed" && `> [!WARNING]
> ${UNVERIFIED[standing.verified]}`,
    standing.hold && problemBlock(standing.hold),
    shown.length > 0 && table(["State", "Pull request", "Branch", "Commit", "Why"], shown.map(row)),
    hidden > 0 && `And ${counted(hidden, "more member")}; the log has them all.`,
    strayRows.length > 0 && table(["Stray", "Commit", "Subject", "Author"], strayRows),
    withGraph && standing.members.length > 0 && mermaidGraph(standing)
  );
}
function attentionFirst(standing) {
  const rank = (member) => ["bad", "out", "waiting", "good", "done"].indexOf(moodOf(standing, member));
  return standing.members.toSorted((a, b) => rank(a) - rank(b));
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
function setOutputs(report2) {
  if (report2.verdict) setOutput("verdict", report2.verdict);
  const { metabranches } = report2;
  setOutput("result", resultWithin(report2, RESULT_CHARACTERS));
  setOutput(
    "names",
    metabranches.map(({ standing }) => standing.name)
  );
  setOutput(
    "changed",
    metabranches.filter(({ outcome }) => isChange(outcome)).map(({ standing }) => standing.name)
  );
  const [only, second] = metabranches;
  if (only && !second) {
    setOutput("branch", only.standing.name);
    setOutput("sha", only.sha ?? "");
  }
}
function writeSummary(report2, context) {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync2(file, jobSummary(report2, context));
}
function annotate(report2) {
  for (const line of terminalReport(report2, colours(false))) log(line);
  for (const problem of report2.problems) error(problemText(problem), placeOf(problem));
  const notices = /* @__PURE__ */ new Set();
  for (const { outcome, standing } of report2.metabranches) {
    const { hold, name } = standing;
    if (hold && (outcome === "held" || outcome === "failed")) error(problemText(hold), placeOf(hold));
    else if (hold) notices.add(problemText(hold));
    if (hold?.reason === "read-only") continue;
    if (standing.verified && standing.verified !== "passed")
      warning(`${printable(name)}: ${UNVERIFIED[standing.verified]}`);
    for (const { sha } of standing.strays.filter(({ waitsFor }) => waitsFor))
      warning(
        `${printable(name)}: ${shortId(sha)} was pushed straight onto it, and stays off while a member that it changes is out`
      );
    for (const member of standing.members) {
      for (const fixup of standing.fixups.filter(
        ({ state, members }) => state !== "applied" && members[0] === member.key
      )) {
        warning(`${printable(name)}: ${memberTitle(member)}: ${describeFixup(standing, member, fixup, inPlainText)}`);
      }
      if (!["conflict", "broken", "missing", "excluded"].includes(member.outcome.state)) continue;
      warning(`${printable(name)}: ${memberTitle(member)} ${explain(standing, member, inPlainText)}`);
    }
  }
  for (const problem of report2.warnings) warning(problemText(problem));
  for (const text of notices) notice(text);
}
function placeOf({ reason, message }) {
  const [, file, line] = reason === "bad-recipe" && /^([^\n"]+?):(\d+): /.exec(message) || [];
  return file ? { file, startLine: Number(line) } : {};
}

// src/action/runner.ts
import { tmpdir } from "node:os";
function variable(name) {
  const value = process.env[name];
  if (value) return value;
  throw new Failure(
    "usage",
    `${name} is not set, so this is not a workflow run.`,
    "Outside GitHub Actions, use `metabranch build`."
  );
}
function repositoryUrl() {
  return `${variable("GITHUB_SERVER_URL").replace(/\/+$/, "")}/${variable("GITHUB_REPOSITORY")}`;
}
function readJob() {
  const { GITHUB_JOB: id, GITHUB_WORKFLOW_REF: ref = "", GITHUB_WORKFLOW_SHA: commit } = process.env;
  const [, repository, path] = /^(.+?)\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(ref) ?? [];
  return id && path && isObjectId(commit) && repository === variable("GITHUB_REPOSITORY") ? { id, path, commit } : void 0;
}
async function readRunner(token) {
  const [owner = "", repo = ""] = variable("GITHUB_REPOSITORY").split("/");
  const tempFolder = process.env.RUNNER_TEMP || tmpdir();
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  const config = (await transportConfig(usersGit(tempFolder, env))).filter(
    ([key, value]) => !(key.endsWith(".extraheader") && /^authorization:/i.test(value))
  );
  return {
    remote: { url: `${repositoryUrl()}.git`, token, config },
    github: {
      serverUrl: variable("GITHUB_SERVER_URL"),
      apiUrl: variable("GITHUB_API_URL"),
      owner,
      repo,
      token,
      proxy: proxySettings(env)
    },
    job: readJob(),
    env,
    tempFolder,
    borrow: []
  };
}

// src/action/main.ts
async function run() {
  try {
    const token = readToken();
    setSecret(token);
    setSecret(basicCredential(token));
    const progress = { step: log, detail: () => void 0, output: logOutput };
    return await sync(
      { ...readInputs(), ...await readRunner(token), whenReadOnly: "carry-on", progress },
      new Bot(readLabelling())
    );
  } catch (error2) {
    const { kind, message, advice } = asFailure(error2);
    return {
      dryRun: false,
      metabranches: [],
      problems: [{ reason: kind, message, advice }],
      warnings: [],
      titles: /* @__PURE__ */ new Map()
    };
  }
}
var report = await run();
process.exitCode = hasFailed(report) ? 1 : 0;
annotate(report);
try {
  setOutputs(report);
  writeSummary(report, { webUrl: report.metabranches.length > 0 ? repositoryUrl() : "" });
} catch (cause) {
  setFailed(problemText(asFailure(cause)));
}
