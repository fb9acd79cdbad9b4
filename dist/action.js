import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Failure,
  ICONS,
  array,
  asFailure,
  baseName,
  basicCredential,
  checkedBranch,
  checkedCommitter,
  checkedConfigPath,
  code,
  colours,
  commitOnBranch,
  counted,
  describeFixup,
  explain,
  fenced,
  fixupsOf,
  hasFailed,
  inMarkdown,
  inPlainText,
  isChange,
  memberTitle,
  moodOf,
  paragraphs,
  parseJson,
  printable,
  problemText,
  prose,
  proxySettings,
  resultOf,
  rivalsOf,
  shortId,
  shorten,
  stateOf,
  string,
  sync,
  table,
  tally,
  terminalReport,
  transportConfig,
  usersGit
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
  addDetails(label2, content) {
    const element = this.wrap("details", this.wrap("summary", label2) + content);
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
    committer: checkedCommitter("The input `committer`", input("committer"))
  };
}
function readGiven() {
  const [branch, label2, base] = [input("branch"), input("label"), input("base")];
  if (branch !== void 0) {
    return {
      name: checkedBranch("The input `branch`", branch),
      base: base && checkedBranch("The input `base`", base),
      labels: label2?.split("\n").map((line) => line.trim()).filter((line) => line !== "")
    };
  }
  if (label2 === void 0 && base === void 0) return void 0;
  const stray = label2 === void 0 ? "base" : "label";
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

// src/report/graph.ts
var MOST_PLAIN_MEMBERS = 12;
var MOST_CONFLICTS = 40;
var MOST_RIVALS = 4;
function label(text) {
  return `"${printable(shorten(text, 48)).replace(/[^\p{L}\p{N} ./-]/gu, (c) => `#${c.codePointAt(0)};`)}"`;
}
function mermaidGraph(standing) {
  const everyone = [...standing.members, ...standing.below];
  const id = (member) => `m${everyone.indexOf(member)}`;
  const node = (member) => `${id(member)}[${label([member.pr && `#${member.pr}`, member.branch].filter(Boolean).join(" "))}]`;
  const inside = standing.members.filter((member) => commitOnBranch(standing, member));
  const conflicting = standing.members.filter(({ outcome }) => outcome.state === "conflict").slice(0, MOST_CONFLICTS);
  const rivals = (member) => rivalsOf(standing, member).slice(0, MOST_RIVALS);
  const involved = /* @__PURE__ */ new Set([...conflicting, ...conflicting.flatMap(rivals)]);
  const drawn = inside.length > MOST_PLAIN_MEMBERS ? inside.filter((member) => involved.has(member)) : inside;
  const lines = [
    `base([${label(baseName(standing))}]) ==> tip([${label(standing.name)}])`,
    ...drawn.map((member) => `${node(member)}:::good --> tip`),
    ...inside.length > drawn.length ? [`rest[${label(`${inside.length - drawn.length} without conflicts`)}]:::good --> tip`] : [],
    ...conflicting.flatMap((member) => [
      `${node(member)}:::bad`,
      ...member.outcome.reason === "conflicts-with-base" ? [`${id(member)} -. conflicts .- base`] : [],
      ...rivals(member).map((rival) => `${id(member)} -. conflicts .- ${node(rival)}`)
    ]),
    "classDef good fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
    "classDef bad fill:#ffebe9,stroke:#cf222e,color:#1f2328"
  ];
  return fenced(["flowchart LR", ...lines.map((line) => `  ${line}`)].join("\n"), "mermaid");
}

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
  const isFirst = !report2.dryRun && report2.metabranches.some(({ outcome }) => outcome === "created");
  const render = (mostRows, withGraph) => `${paragraphs(
    report2.dryRun && "> [!NOTE]\n> This was a dry run. Nothing was pushed or posted.",
    ...report2.problems.map(problemBlock),
    ...report2.metabranches.map((metabranch) => section(metabranch, report2, context, { mostRows, withGraph })),
    report2.metabranches.length + report2.problems.length === 0 && "No metabranch to build. Give a pull request a label such as `metabranch:qa`, or add `.metabranch.yaml` to the default branch.",
    ...report2.warnings.slice(0, 20).map(problemBlock),
    isFirst && FIRST_RUN_TIP
  )}
`;
  for (const mostRows of [1e3, 100, 10]) {
    const summary2 = render(mostRows, mostRows > 10);
    if (Buffer.byteLength(summary2) <= SUMMARY_BYTES) return summary2;
  }
  return render(0, false);
}
var FIRST_RUN_TIP = "> [!TIP]\n> A push made with the workflow's own token starts no other workflow. To test or deploy this branch, dispatch a workflow from a later step, or give the Action another `token`.";
function problemBlock({ message, advice }) {
  return fenced(`${message}
${advice}`.slice(0, 3e3));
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
      ...fixupsOf(standing, member).map((fixup) => describeFixup(standing, member, fixup, inMarkdown))
    ].filter((part) => part !== "").join("<br>")
  ];
  const shown = attentionFirst(standing).slice(0, mostRows);
  const hidden = standing.members.length - shown.length;
  const strayRows = standing.strays.slice(0, mostRows).map((stray) => [stray.state, commit(stray.sha), prose(stray.subject), prose(stray.author)]);
  return paragraphs(
    `## ${OUTCOME_ICONS[outcome]} ${code(standing.name)} ${outcome}`,
    sha && standing.base && `At ${commit(sha)}: ${tally(standing)} on ${code(standing.base.ref)}.`,
    standing.hold && problemBlock(standing.hold),
    shown.length > 0 && table(["State", "Pull request", "Branch", "Commit", "Why"], shown.map(row)),
    hidden > 0 && `And ${counted(hidden, "more member")}; the \`result\` output has them all.`,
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
function setOutputs(report2) {
  const { metabranches } = report2;
  let result = JSON.stringify(resultOf(report2));
  for (const mostFiles of [10, 0])
    if (result.length > RESULT_CHARACTERS) result = JSON.stringify(resultOf(report2, mostFiles));
  setOutput("result", result);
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
    for (const member of standing.members) {
      for (const fixup of standing.fixups.filter(
        ({ state, members }) => state !== "applied" && members[0] === member.key
      )) {
        warning(`${printable(name)}: ${memberTitle(member)}: ${describeFixup(standing, member, fixup, inPlainText)}`);
      }
      if (!["conflict", "missing", "excluded"].includes(member.outcome.state)) continue;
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
async function readRunner(token) {
  const [owner = "", repo = ""] = variable("GITHUB_REPOSITORY").split("/");
  const tempFolder = process.env.RUNNER_TEMP || tmpdir();
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  return {
    // A self-hosted runner may need its own proxy and certificate settings.
    remote: { url: `${repositoryUrl()}.git`, token, config: await transportConfig(usersGit(tempFolder, env)) },
    github: { apiUrl: variable("GITHUB_API_URL"), owner, repo, token, proxy: proxySettings(env) },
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
    const progress = { step: log, detail: () => void 0 };
    return await sync({ ...readInputs(), ...await readRunner(token), whenReadOnly: "carry-on", progress });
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
setOutputs(report);
writeSummary(report, { webUrl: report.metabranches.length > 0 ? repositoryUrl() : "" });
