import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isDataFile
} from "./chunk-engine.5.js";
import {
  FILE_MODE,
  Git,
  GitRejection,
  LONGEST_SILENCE_MS,
  NOBODY,
  ObjectStore,
  STOPPED,
  SUBMODULE_MODE,
  TREE_MODE,
  asLines,
  blobsOf,
  changedLines,
  changesBetween,
  changesBetweenTrees,
  changesOf,
  diffLines,
  editTree,
  entriesAt,
  gitFailure,
  isDiskFull,
  isFile,
  isLasting,
  isOutage,
  noAnswer,
  nowInSeconds,
  parseIdentity,
  sameEntry,
  splitFields,
  startFailure,
  subjectOf,
  touch,
  trailers,
  unlessRejected,
  withPathsOf,
  withoutNoise
} from "./chunk-engine.6.js";
import {
  MARKER,
  bullets,
  code,
  compareUrl,
  counted,
  details,
  fenced,
  firstFitting,
  paragraphs,
  printable,
  prose,
  series,
  shellWord,
  shorten,
  table
} from "./chunk-engine.7.js";
import {
  AUTOMATIC_RULES,
  CONFIG_PATHS,
  DEFAULT_RULES,
  DESCRIBED,
  DESCRIPTION_PATH,
  HEADS,
  LABEL_BRANCH_PREFIX,
  LANDING_PREFIX,
  LIMITS,
  MOST_MEMBERS,
  NO_EVIDENCE,
  REQUIREMENTS,
  RESOLVE_PREFIX,
  admissionSchema,
  asItLooks,
  bareLabelRecipes,
  baseBranch,
  branchKey,
  branchOfLabel,
  branchRef,
  defaultLabel,
  describeProblem,
  describedName,
  describedRef,
  didYouMean,
  globMatcher,
  isPull,
  isSameMember,
  labelKey,
  memberHeadSchema,
  memberName,
  nameOfEntry,
  nearest,
  parseConfig,
  parseDescription,
  pathRuleFinder,
  plainRecipe,
  previewLink,
  pullKey,
  pullOfKey,
  readYaml,
  recipeOfDescription,
  refComponent,
  tooLarge,
  unmetSchema,
  unusable,
  webLink
} from "./chunk-engine.8.js";
import {
  Failure,
  _enum,
  array,
  asFailure,
  boolean,
  digest,
  discriminatedUnion,
  gitPathSchema,
  isObjectId,
  literal,
  misuse,
  number,
  object,
  objectId,
  objectIdSchema,
  pathFromBytes,
  pathFromText,
  present,
  readable,
  record,
  refused,
  shortId,
  string,
  systemCode,
  union,
  unknown
} from "./chunk-engine.9.js";
import {
  AUTOMATIC_LIMITS
} from "./chunk-engine.11.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __commonJS,
  __toESM
} from "./chunk-runtime.js";

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string2 = "" + input, index = string2.indexOf(close, open.length);
      return ~index ? open + replaceClose(string2, close, replace, index) + close : open + string2 + close;
    };
    var replaceClose = (string2, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string2.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string2.indexOf(close, cursor);
      } while (~index);
      return result + string2.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/git/remote.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/git/listing.ts
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
async function listener(git) {
  const folder = join(git.context.cwd, "listing");
  for (const part of ["objects", "refs"]) await mkdir(join(folder, part), { recursive: true });
  await writeFile(join(folder, "HEAD"), "ref: refs/heads/none\n");
  return git.with({ env: { GIT_DIR: folder, GIT_TRACE_PACKET: "1", GIT_TRACE_BARE: "1" } });
}
function askingFor(prefixes) {
  return [...["HEAD", ...prefixes].map((prefix, index) => `${prefix}*:refs/listed/${index}-*`), "^*"];
}
function withoutPackets(stderr) {
  return stderr.replace(/^packet: .*\n?/gm, "");
}
function refsInPackets(stderr) {
  const asked = stderr.search(/^packet: +fetch> command=ls-refs$/m);
  const lines = [...stderr.slice(asked).matchAll(/^packet: +fetch< (.*)$/gm)].map(([, line = ""]) => unescaped(line));
  if (asked < 0 || !lines.includes("0000")) return void 0;
  const ids = /* @__PURE__ */ new Map();
  let defaultBranch;
  for (const line of lines.slice(0, lines.indexOf("0000")).filter((line2) => !line2.startsWith("unborn "))) {
    const [, id, ref, target, peeled] = /^([0-9a-f]{40}|[0-9a-f]{64}) ([^ \\]+)(?: symref-target:([^ \\]+))?(?: peeled:(\w+))?$/.exec(line) ?? [];
    if (ref === void 0) return void 0;
    ids.set(ref, objectId(peeled ?? id));
    if (ref === "HEAD") defaultBranch = target?.replace(/^refs\/heads\//, "");
  }
  return { defaultBranch, ids };
}
function unescaped(line) {
  const byte = (_, octal) => String.fromCharCode(Number.parseInt(octal, 8) & 255);
  return line.includes("\\") ? readable(line.replace(/\\(?:37777777)?([0-7]{3})/g, byte)) : line;
}
function refsInListing(stdout, prefixes) {
  const ids = /* @__PURE__ */ new Map();
  let defaultBranch;
  for (const line of stdout.split("\n")) {
    const [value = "", ref = ""] = line.split("	");
    if (ref !== "HEAD" && !prefixes.some((prefix) => ref.startsWith(prefix))) continue;
    if (!value.startsWith("ref: ")) ids.set(ref.replace(/\^\{\}$/, ""), objectId(value));
    else if (ref === "HEAD") defaultBranch = value.replace("ref: refs/heads/", "");
  }
  return { defaultBranch, ids };
}

// src/git/refusal.ts
var CAUSES = [
  ["workflow-file", /to create or update workflow `.+?` without/],
  ["workflow-timeout", /Unable to determine if workflow/],
  ["too-many-refs", /update more than \d+ (branch|ref)/i],
  ["private-email", /GH007:|email privacy restrictions/],
  ["unsigned", /verified signatures/i],
  ["no-force-push", /Cannot force-push|denying non-fast-forward|\] \(non-fast-forward\)/i],
  ["no-deletion", /Cannot delete this|deletion prohibited|denying ref deletion/i],
  ["name-clash", /exists; cannot create|refname conflict|directory file conflict/]
];
function isDenied(text) {
  return /Permission to \S+ denied|Write access to repository not granted|returned error: 40[13]|Authentication failed|could not read Username/.test(
    text
  );
}
function classifyRefusal(text, isLastTry) {
  const [kind] = causesIn(text);
  if (kind) return kind === "workflow-timeout" && !isLastTry ? void 0 : { kind, text };
  if (/GH006:|GH013:/.test(text)) return { kind: "protected", text };
  if (/cannot lock ref|unpacker error|Internal Server Error|fatal error in commit_refs|\] \(fail(ure|ed)\)/.test(text))
    return void 0;
  const said = isLastTry ? text : serversWords(text).join("\n");
  return /\[remote rejected\]|does not support --atomic/.test(said) ? { kind: "declined", text } : void 0;
}
function causesIn(text) {
  return CAUSES.flatMap(([kind, words]) => words.test(text) ? [kind] : []);
}
function refusedWorkflow({ text }) {
  return /to create or update workflow `(.+?)` without/.exec(text)?.[1];
}
function refLimit({ text }) {
  return Number(/update more than (\d+) (branch|ref)/i.exec(text)?.[1]) || void 0;
}
function serversWords(text) {
  return text.split("\n").filter((line) => !/atomic (push|transaction) fail|^(To |Done|error: failed to push)/.test(line));
}

// src/git/transfer.ts
import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { inspect } from "node:util";
var METERS = {
  "remote:": "Preparing objects",
  counting: "Counting objects",
  compressing: "Compressing objects",
  writing: "Writing objects",
  receiving: "Receiving objects",
  unpacking: "Unpacking objects",
  resolving: "Resolving deltas"
};
async function transfer(git, args, options = {}) {
  const { input = "", silenceMs = LONGEST_SILENCE_MS, onProgress } = options;
  const { simpleGit, GitPluginError } = await import("./chunk-simple-git.js");
  const env = git.environment();
  const pipes = [];
  let ended = { status: STOPPED, stdOut: [], stdErr: [], isTimedOut: false };
  const progress = ({ stage, progress: progress2 }) => {
    if (METERS[stage]) onProgress?.(`${METERS[stage]}: ${progress2}%`);
  };
  await simpleGit({
    baseDir: git.context.cwd,
    // simple-git refuses ssh, credential and other settings unless it is told of them. All are the user's or ours.
    allowEnvironment: Object.keys(env),
    allowConfig: ["*"],
    // The first lets `git -c … metabranch` through. Without the second, the user's hooks could not abbreviate options.
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    timeout: { block: silenceMs },
    // Given this, simple-git would add `--progress` at the end, where it may be taken for a refspec.
    progress: args.includes("--progress") ? progress : void 0,
    // An empty string would leave the pipe open.
    input: () => Buffer.from(input),
    // This is the only place where simple-git gives the exit status.
    errors: (error, { exitCode, stdOut: stdOut2, stdErr: stdErr2 }) => {
      const isTimedOut2 = error instanceof GitPluginError && error.plugin === "timeout";
      ended = { status: exitCode ?? STOPPED, stdOut: stdOut2, stdErr: stdErr2, isTimedOut: isTimedOut2 };
      return void 0;
    }
  }).env({ ...env, [inspect.custom]: () => "(hidden)" }).outputHandler((_, ...streams) => pipes.push(...streams.filter((stream) => stream instanceof Readable))).raw([...args]);
  const { status: status2, stdOut, stdErr, isTimedOut } = ended;
  if (status2 >= 0 && !isTimedOut && pipes[0]) await finished(pipes[0]);
  for (const pipe of pipes) pipe.destroy();
  const stderr = `${Buffer.concat(stdErr)}${isTimedOut ? noAnswer(silenceMs) : ""}`;
  return { status: status2, stdout: Buffer.concat(stdOut), stderr };
}

// src/git/remote.ts
var NAME = "origin";
var RETRY_DELAYS_MS = [500, 2e3];
var NO_SUCH_OBJECT = /not our ref|unadvertised object|couldn't find remote ref/;
function basicCredential(token) {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}
var Remote = class {
  /** `git` runs the commands that need no repository. */
  constructor(git, address, options) {
    this.options = options;
    this.access = [
      ...address.config,
      [`remote.${NAME}.url`, address.url],
      ...address.pushUrl ? [[`remote.${NAME}.pushurl`, address.pushUrl]] : [],
      ["protocol.version", "2"],
      ["http.lowSpeedLimit", "1"],
      ["http.lowSpeedTime", String(Math.ceil(2 * options.patienceMs / 1e3))],
      ...authorization(address)
    ];
    this.config = [
      ...this.access,
      [`remote.${NAME}.promisor`, "true"],
      [`remote.${NAME}.partialCloneFilter`, "blob:none"]
    ];
    this.git = git.with({ config: this.access });
  }
  options;
  config;
  access;
  git;
  prefixes = ["refs/heads/", "refs/metabranch/", "refs/merge-fix/"];
  listener;
  /** From now on, listings have the refs that start in these ways too. Returns whether any is new. */
  alsoList(prefixes) {
    const fresh = prefixes.filter((prefix) => !this.prefixes.some((known) => prefix.startsWith(known)));
    this.prefixes.push(...new Set(fresh));
    return fresh.length > 0;
  }
  async listRefs() {
    this.listener ??= listener(this.git);
    const heard = await this.fetch(await this.listener, [], askingFor(this.prefixes));
    if (heard.status !== 0) throw unreachable("list the branches of", heard);
    const refs = refsInPackets(heard.stderr);
    if (refs) return refs;
    const result = await this.withRetries(() => this.call(this.git, ["ls-remote", "--symref", NAME]));
    if (result.status !== 0) throw unreachable("list the branches of", result);
    return refsInListing(result.stdout.toString(), this.prefixes);
  }
  /**
   * Fetches the history of commits, without trees. Returns those that the server does not have, by default after
   * giving it time to catch up.
   */
  async fetchCommits(repository, ids, patience = "wait") {
    const wanted = [...new Set(ids)];
    const needs = repository.cut?.needs() ?? [];
    const unavailable = await this.fetchHistory(repository, [...wanted, ...needs], patience);
    const fetched = wanted.filter((id) => !unavailable.includes(id));
    const heads = await commitsAmong(repository, fetched);
    if (needs.some((id) => unavailable.includes(id)) || await repository.cut?.admit(heads) === false)
      await repository.uncut();
    for (const head of heads) repository.heads.add(head);
    return unavailable.filter((id) => wanted.includes(id));
  }
  async fetchBelow(repository, roots) {
    if (roots.length === 0) return;
    const git = repository.git.with({ env: { GIT_NO_REPLACE_OBJECTS: "1" } });
    const result = await this.fetch(git, ["--filter=tree:0", "--unshallow"], roots);
    if (result.status !== 0) throw unreachable("fetch from", result);
  }
  /** As `fetchCommits`, for commits that are never merged, such as those of our own state. */
  async fetchHistory(repository, ids, patience = "wait") {
    const unavailable = [];
    for (let wanted = await repository.lacks(ids); wanted.length > 0; ) {
      const refspecs = wanted.map((id) => `${id}:refs/fetched/${id}`);
      const mayLag = patience === "wait" && unavailable.length === 0;
      const result = await this.fetch(repository.git, ["--filter=tree:0"], refspecs, mayLag);
      if (result.status === 0) break;
      const named2 = NO_SUCH_OBJECT.test(result.stderr) ? wanted.filter((id) => result.stderr.includes(id)) : [];
      if (named2.length === 0) throw unreachable("fetch from", result);
      unavailable.push(...named2);
      wanted = wanted.filter((id) => !named2.includes(id));
    }
    return unavailable;
  }
  /** Fetches trees with all their subtrees, and blobs. */
  async fetchContent(repository, ids) {
    const result = await this.fetch(withoutNegotiation(repository), ["--filter=blob:none"], ids);
    if (result.status !== 0) throw unreachable("fetch from", result);
  }
  /** Fetches exactly these objects: a commit without its parents or tree, a tree without its entries. */
  async fetchAlone(repository, ids, kind) {
    const options = ["--filter=tree:0", ...kind === "commits" ? ["--depth=1"] : []];
    const missing = await repository.lacks(ids);
    if (missing.length === 0) return;
    const result = await this.fetch(withoutNegotiation(repository), options, missing, kind !== "guesses");
    if (result.status === 0) repository.assume(missing);
    else if (kind !== "guesses") throw unreachable("fetch from", result);
  }
  /** The server's refusal, if it clearly would take no push with these credentials. Nothing is written. */
  async denial(repository) {
    const git = repository.offline.with({ config: this.access });
    const { status: status2, stderr } = await this.call(git, ["push", "--dry-run", NAME, ":refs/metabranch/nothing"]);
    return status2 !== 0 && isDenied(stderr) ? { kind: "denied", text: withoutNoise(stderr) } : void 0;
  }
  /** All of the updates or none, each leased on its old value. */
  async push(repository, updates) {
    const args = [
      ...["push", "--atomic", "--porcelain", "--progress", "--no-thin"],
      ...updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`),
      NAME,
      ...updates.map(({ ref, to }) => `${to ?? ""}:${ref}`)
    ];
    let git = repository.offline.with({ config: this.access });
    for (let attempt = 0; ; attempt++) {
      const result = await this.call(git, args);
      if (result.status === 0) return { kind: "pushed" };
      const text = withoutNoise(`${result.stderr}
${result.stdout}`);
      if (isDenied(text)) return { kind: "denied", text };
      const { ids } = await this.listRefs();
      if (updates.every(({ ref, to }) => ids.get(ref) === to)) return { kind: "pushed" };
      if (updates.some(({ ref, from }) => ids.get(ref) !== from)) return { kind: "raced" };
      const isLast = attempt > RETRY_DELAYS_MS.length;
      const refusal = classifyRefusal(text, isLast);
      if (refusal) return refusal;
      if (isLast) throw unreachable("push to", { ...result, stderr: text });
      git = repository.git;
      await sleep(RETRY_DELAYS_MS[attempt - 1] ?? 0);
    }
  }
  fetch(git, options, refspecs, mayLag = true) {
    const quietly = ["--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--no-auto-gc"];
    const args = ["fetch", ...quietly, ...options, "--stdin", NAME];
    return this.withRetries(() => this.call(git, args, asLines(refspecs)), mayLag);
  }
  async call(git, args, input) {
    const { patienceMs, onProgress } = this.options;
    const result = await transfer(git, args, { input, silenceMs: patienceMs, onProgress });
    return result.status === 0 ? result : { ...result, stderr: withoutPackets(result.stderr) };
  }
  async withRetries(request, mayLag = true) {
    let result = await request();
    for (const delay of RETRY_DELAYS_MS) {
      if (result.status === 0 || isDenied(result.stderr) || /not (found|appear to be)/.test(result.stderr)) break;
      if (!mayLag && NO_SUCH_OBJECT.test(result.stderr)) break;
      await sleep(delay);
      result = await request();
    }
    return result;
  }
};
function withoutNegotiation({ git }) {
  return git.with({ config: [["fetch.negotiationAlgorithm", "noop"]] });
}
async function commitsAmong({ objects }, ids) {
  return (await Promise.all(ids.map((id) => objects.peel(id)))).filter((id) => id !== void 0);
}
function authorization({ url, token }) {
  if (token === void 0 || !/^https?:\/\//.test(url)) return [];
  const key = `http.${new URL(url).origin}/.extraheader`;
  return [
    [key, ""],
    [key, `Authorization: Basic ${basicCredential(token)}`],
    ["credential.helper", ""]
  ];
}
function unreachable(action, result) {
  const advice = isDiskFull(result.stderr) ? "Free some disk space and run again." : "Check the address, the network and that the token or your credentials give access; then run again.";
  return new Failure("unavailable", `Could not ${action} the remote: ${withoutNoise(result.stderr)}`, advice);
}

// src/model/identity.ts
var BOT = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com"
};

// src/report/problems.ts
var WORKFLOW_TOKEN = "Use a GitHub App token with the `workflows` permission, or a personal access token with the `workflow` scope.";
var ADVICE = {
  denied: "Give the token `contents: write`, in a workflow under `permissions`, or push with credentials that can write.",
  "workflow-file": `No member causes this. ${WORKFLOW_TOKEN}`,
  "workflow-timeout": `GitHub's check of workflow files timed out on every try, and no member causes that. ${WORKFLOW_TOKEN}`,
  "too-many-refs": "Let a push update at least two refs: a branch always goes out together with its record.",
  "private-email": "The account that pushes keeps the committer's address private. Set the input `committer` to its address at `users.noreply.github.com`.",
  unsigned: "A rule wants signed commits. Add an SSH key to an account as a signing key, pass the private key as the input `signing-key`, and set the input `committer` to that account.",
  "no-force-push": "Allow force-pushes to this branch in its rule.",
  "no-deletion": "Allow this branch to be deleted in its rule, or delete it by hand.",
  protected: "Exempt what it names from that rule. Or pass a GitHub App's token as `token`, and put the App on the rule's bypass list, where the workflow's own token cannot be.",
  "name-clash": "Git cannot have both a branch and another below it, such as `qa` and `qa/eu`. Rename or delete the one that is in the way.",
  declined: "The server's message says which rule or hook declined it."
};
function refusalProblem(what, { kind, text }, ownAdvice = {}) {
  const message = `The push of ${what} was refused:
${serversWords(text).join("\n") || text}`;
  const advice = [.../* @__PURE__ */ new Set([kind, ...causesIn(text)])].map((cause) => ownAdvice[cause] ?? ADVICE[cause]).join(" ");
  return { reason: `push-${kind}`, message, advice };
}
function refusedBuildProblem(name, refusal, { signsAs, stray } = {}) {
  const ofStray = stray && `${shortId(stray)}, which was pushed straight onto the branch, changes a workflow. Move it to a pull request, and comment \`/metabranch drop ${shortId(stray)}\`. ${WORKFLOW_TOKEN.replace("Use", "Or use")}`;
  const ofKey = signsAs?.email === BOT.email ? "GitHub accepts a signature only from the committer's own key. Set the input `committer` to the account that has it." : signsAs && `If the server names a merge of ours, add the public key, as a signing key, to the account that has the address ${code(signsAs.email)}. If it names an unsigned commit of the base, exempt this branch from the rule.`;
  return refusalProblem(`"${name}"`, refusal, {
    "no-force-push": `${ADVICE["no-force-push"]} Or set \`history: append\`, which only moves the branch forward.`,
    "name-clash": `${ADVICE["name-clash"]} Or give the metabranch another name; for one that a label makes, use another label.`,
    "workflow-file": ofStray,
    "workflow-timeout": ofStray,
    unsigned: ofKey
  });
}
function refusalFailure(what, refusal) {
  const { message, advice } = refusalProblem(what, refusal);
  return refused(message, advice);
}
var READ_ONLY = {
  reason: "read-only",
  message: "This run's token is read-only, so nothing was pushed or posted.",
  advice: "That is normal for a run that a fork or Dependabot starts, and the next run that can write catches up."
};
var NO_TOKEN = {
  ...READ_ONLY,
  message: "This run gets no secret for the input `token`, so nothing was read, pushed or posted."
};
var NO_SIGNING_KEY = {
  ...READ_ONLY,
  message: "The branch is signed, and this run gets no secret for the input `signing-key`, so nothing was pushed."
};
var OUTDATED_VERDICT = {
  reason: "unjudged",
  message: "The verdict is for other commits than those that would be published, so the branch was left as it is.",
  advice: "The next run verifies them."
};
function outrunProblem(name) {
  return { reason: "outrun", message: `Others kept pushing to "${name}".`, advice: "The next run catches up." };
}
function releasedProblem(name) {
  const message = `"${name}" is no longer defined, so its branch was left as it is.`;
  return { reason: "released", message, advice: "Delete the branch when nobody needs it." };
}
function badRecipeProblem(problems) {
  const shown = problems.slice(0, 20);
  const earlier = shown.slice(0, -1).map((problem) => `${describeProblem(problem)} ${problem.fix}
`);
  const last = shown.at(-1);
  const message = earlier.join("") + (last ? describeProblem(last) : "");
  return { reason: "bad-recipe", message, advice: last?.fix ?? "" };
}
function auditProblem(name, { what }) {
  return {
    reason: "audit",
    message: `The audit has stopped the build of "${name}": ${what}. The branch was left as it is.`,
    advice: "This is a bug in metabranch. Please report it. To go on meanwhile, save what was pushed onto the branch, and delete it."
  };
}
function verdictTooLarge(omitted) {
  return {
    reason: "verdict-too-large",
    message: `The verdict has no room for ${series(omitted.map((name) => `"${name}"`))}, which the next job will leave as it is.`,
    advice: "Spread the metabranches over several pairs of jobs, with the input `only`."
  };
}
function describeRefusal({ message, advice }) {
  const said = shorten(message.slice(message.indexOf("\n") + 1), 2e3);
  return paragraphs("The server said:", fenced(said), `**For a maintainer:** ${advice}`);
}
function ambiguousJob(name) {
  return {
    reason: "job-name",
    message: `This job is called "${name}", so \`green\` cannot tell it from another check of that name, and no such check counts as passed.`,
    advice: "Give the job a name with `metabranch` in it."
  };
}

// src/report/terminal.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/model/outcome.ts
var CONFLICT_KINDS = [
  "content",
  "add/add",
  "modify/delete",
  "rename",
  "binary",
  "mode",
  "submodule",
  "file/directory",
  /** Git merges it without a conflict, and the result would not install. */
  "lockfile"
];
var excerptSchema = object({ ours: string(), theirs: string() });
var conflictedFileSchema = object({
  path: string(),
  kind: _enum(CONFLICT_KINDS),
  /** The start of the first few hunks; `hunkCount` counts them all. */
  hunks: array(excerptSchema),
  hunkCount: number(),
  /** The side on which the file no longer exists, if only one. */
  goneFrom: _enum(["ours", "theirs"]).optional(),
  /** It would merge if both sides had the same line ends. */
  isLineEnds: boolean().optional(),
  /** What is wrong with a `lockfile`. */
  problem: string().optional()
});
var conflictListSchema = object({ files: array(conflictedFileSchema), count: number() });
var rememberedUseSchema = object({ path: string(), id: string(), by: string() });
var resolutionUseSchema = union([
  rememberedUseSchema,
  object({ path: string(), standing: _enum(["ours", "theirs", "union"]) }),
  object({ path: string(), rule: _enum(AUTOMATIC_RULES) })
]);
var suggestionSchema = object({
  /** A digest of `files`, which is all that people are shown. */
  id: string(),
  /** `diff` leads from the other side's lines to the result. A file that only moves has none. */
  files: array(object({ path: string(), rules: array(_enum(AUTOMATIC_RULES)), diff: string() })),
  /** What it takes to make the same merge again. */
  merge: object({
    ours: objectIdSchema,
    theirs: objectIdSchema,
    alsoShared: array(objectIdSchema),
    options: array(string()).readonly()
  })
});
var leftBehindSchema = object({
  reason: _enum(["parent-rewritten", "parent-merged", "landed"]),
  /** The newest of them, and how many there are. */
  commit: objectIdSchema,
  count: number(),
  /** The pull request that they came from. */
  pr: number().optional(),
  /** What stands in their place: that pull request's head, an earlier build that had them, or they themselves. */
  successor: objectIdSchema,
  /** The commit of the base that has the successor's work, unless the build has the successor itself. */
  landedAt: objectIdSchema.optional()
});
var outcomeSchema = discriminatedUnion("state", [
  object({ state: literal("included"), reason: _enum(["merged", "in-base"]) }),
  object({
    state: literal("resolved"),
    reason: _enum(["standing-answer", "remembered", "automatic"]),
    answers: array(resolutionUseSchema)
  }),
  object({
    state: literal("conflict"),
    reason: _enum(["conflicts-with-base", "conflicts-with-members", "conflicts-with-several"]),
    conflicts: conflictListSchema,
    /** The keys of the members on the other side. */
    rivals: array(string()),
    /** Resolutions that were learned for these members and files, and no longer fit. */
    outdated: array(rememberedUseSchema),
    suggestion: suggestionSchema.optional(),
    /** Files in which git has a conflict too, that is resolved. */
    alsoStopsAt: array(string()).optional()
  }),
  object({
    state: literal("broken"),
    reason: _enum(["fails-alone", "fails-together"]),
    rivals: array(string()).max(10),
    log: string().max(4e3),
    /** What failed is its last good commit, since the newest has a conflict, with these members if with any. */
    fallback: object({ sha: objectIdSchema, conflictsWith: array(string()).max(10) }).optional()
  }),
  object({
    state: literal("landed"),
    reason: _enum(["merged-into-base", "changes-in-base"]),
    /** It came with the squash of a whole build, which may have resolved some of it away. */
    withBuild: boolean().optional()
  }),
  object({
    state: literal("missing"),
    reason: _enum(["no-such-branch", "no-such-pull-request", "closed", "pin-not-found", "commit-unavailable"])
  }),
  object({
    state: literal("excluded"),
    reason: _enum([
      "fork",
      "fork-not-approved",
      "fork-changes-github",
      "fork-not-verified",
      "other-base",
      "is-metabranch",
      "contains-build",
      "workflow-file",
      "unrelated-history",
      "needs-github",
      "cannot-check-out",
      "merge-error",
      "push-refused",
      "audit",
      "not-ready",
      "not-green",
      "not-approved"
    ]),
    unmet: unmetSchema.optional(),
    /** What the reason is about: the other base, a path, the metabranch that it has merged, or an error's words. */
    detail: string().optional(),
    /** For `workflow-file`: GitHub did not refuse the file, but never finished checking it. */
    timedOut: boolean().optional(),
    /** For `contains-build`, the commits that are the member's own, oldest first. */
    own: array(objectIdSchema).optional()
  })
]);
function isIn(outcome) {
  return outcome.state === "included" || outcome.state === "resolved";
}
function excludedFor(reason, words) {
  return { state: "excluded", reason, detail: words.slice(0, 1e3).toWellFormed() };
}
function rivalKeys(outcome) {
  return outcome.state === "conflict" || outcome.state === "broken" ? outcome.rivals : [];
}
function unmetOf(outcome) {
  return outcome?.state === "excluded" ? outcome.unmet : void 0;
}
function dropsASide(use) {
  return "standing" in use && use.standing !== "union";
}

// src/model/problem.ts
var problemSchema = object({ reason: string(), message: string(), advice: string() });

// src/model/stack.ts
var shareSchema = object({
  pr: number(),
  commit: objectIdSchema,
  /** The parent is open, and no longer has that commit. */
  isStale: boolean().optional(),
  /** The parent's last head, once it is merged. */
  merged: objectIdSchema.optional()
});

// src/model/stray.ts
var straySchema = object({
  sha: objectIdSchema,
  /**
   * `merge` brings in a branch that is no member. `amendment` is a merge that brings in nothing new, of which only
   * what its author changed by hand is carried.
   */
  kind: _enum(["commit", "merge", "amendment"]),
  /** The parent that was the metabranch. */
  mainline: objectIdSchema.optional(),
  mainlineNumber: number(),
  author: string(),
  subject: string(),
  /** Both its parents are the metabranch, as after `git pull` in a stale clone. The second is the newer. */
  isPull: boolean().optional(),
  /** The keys of the members whose work it changes, and of those among them that it is waiting for. */
  touches: array(string()).optional(),
  waitsFor: array(string()).optional(),
  /** While it waits: the members that are in, and have lines at a place that it changes. */
  meets: array(string()).optional(),
  /** The files in which it applies only with a remembered resolution. */
  resolved: array(string()).optional(),
  /** It was made on this member's branch, and came here with a hand merge without having been pushed there. */
  madeOn: string().optional(),
  /** For a merge: the key of the member that it merges, while that member is excluded. */
  ofExcluded: string().optional(),
  /** For a merge: the branch was seen to have what was merged, and had this pull request then. */
  pushed: object({ pr: number().optional() }).optional()
});
var accountSchema = straySchema.pick({ sha: true, kind: true, mainline: true }).extend({
  why: _enum([
    /** Its change is there, in `commit` if that is known. */
    "in-base",
    "in-member",
    /** `member` has been rewritten since, so what it has now stands for this commit and all below it. */
    "rewritten",
    /** The build has the same tree with it and without. */
    "redundant",
    /** It gave the store a resolution, or it merged a member and there was nothing to learn. */
    "learned",
    "member-merge",
    "conflict-markers",
    "dropped",
    /** By `commit`, and the other way round. */
    "reverted",
    "reverts",
    /** A force-push took it off the branch, and put `commit` in its place if that is set. */
    "replaced",
    /** It was not written on this branch: it came from an earlier build, or from another metabranch's. */
    "copy",
    "other-build"
  ]),
  commit: objectIdSchema.optional(),
  /** A member's key. */
  member: string().optional(),
  /** It holds no work, or another comment speaks for it. */
  isQuiet: boolean().optional()
});
function accountFor({ sha, kind, mainline }, fate) {
  return { sha, kind, mainline, ...fate };
}

// src/model/status.ts
var memberStatusSchema = object({
  key: string(),
  /** Unknown for a `pr:` entry that could not be looked up. */
  branch: string().optional(),
  pr: number().optional(),
  /** The commit that was called in. */
  sha: objectIdSchema.optional(),
  outcome: outcomeSchema,
  isPinned: boolean().optional(),
  /** Its commit came with a push of the metabranch, and stands in while its own branch is still at `over`. */
  unpushed: object({ over: objectIdSchema.optional() }).optional(),
  isFork: boolean().optional(),
  /** A fork's head, when it is newer than the approved commit. */
  unapproved: objectIdSchema.optional(),
  admission: admissionSchema.optional(),
  /** When it last dropped out through no act of its author's, at which commit, and the comment that it had then. */
  dropped: object({ at: number(), sha: objectIdSchema, comment: number() }).optional(),
  /** When it joined and when it last moved, in milliseconds since the epoch. */
  joinedAt: number().optional(),
  movedAt: number().optional(),
  /** The pull request that it is stacked on, and once that is merged, its last commit. */
  stack: object({ pr: number(), merged: objectIdSchema.optional() }).optional(),
  /** What it has from each pull request below it. */
  shares: array(shareSchema).optional(),
  /** The first digits of the commits below its own that it has brought. */
  commits: array(string()).optional(),
  /** The open pull requests that are not in the build themselves, and whose work comes with it. */
  along: array(number()).optional(),
  /** `/metabranch update` would end its conflict with the branch that it targets. */
  canUpdate: boolean().optional()
});
var commitOfMemberSchema = object({
  key: string(),
  branch: string().optional(),
  sha: objectIdSchema,
  pr: number().optional()
});
var mergedMemberSchema = commitOfMemberSchema.extend({
  options: array(string()).readonly().optional(),
  leftBehind: array(leftBehindSchema).optional(),
  /** Only for a last good commit. */
  answers: array(resolutionUseSchema).optional()
});
var fixupStatusSchema = object({
  id: string(),
  /** Where it was found, unless it is a remembered one. */
  ref: string().optional(),
  by: string(),
  state: _enum(["applied", "dropped", "missing"]),
  paths: array(string()),
  /** The keys of its partners. */
  members: array(string()),
  /** Its one partner that has not landed, and whether `/metabranch update` would put the fix-up on that one's branch. */
  lastPartner: object({ key: string(), canUpdate: boolean() }).optional()
});
var VERIFICATION_RESULTS = ["passed", "base-fails", "strays-fail"];
var previewSchema = object({
  from: _enum(["template", "deployment", "input"]),
  state: _enum(["ready", "pending", "failed"]),
  url: string().optional()
});
var statusSchema = object({
  name: string(),
  base: object({ ref: string(), sha: objectIdSchema }).optional(),
  /** The branch that members are to be merged into: the base, or the one at the bottom of it. */
  trunk: string().optional(),
  history: _enum(["rebuild", "append"]),
  /** What the recipe requires of a member, if anything. */
  require: array(_enum(REQUIREMENTS)).readonly().optional(),
  /** In the order in which they were tried. */
  members: array(memberStatusSchema),
  /** The members' commits that the branch holds, in order. It lags behind `members` while there is a `hold`. */
  onBranch: array(mergedMemberSchema),
  /** For a metabranch that is built on others: the base at the bottom, and those of their members that are rivals here. */
  floor: string().optional(),
  below: array(commitOfMemberSchema),
  /** The ref on which to resolve conflicts, when the branch's tip will not do. */
  resolveOn: string().optional(),
  fixups: array(fixupStatusSchema),
  /** Pull requests that have been members. */
  former: array(
    object({
      pr: number(),
      why: _enum(["removed", "closed", "merged", "released"]),
      branch: string().optional(),
      sha: objectIdSchema.optional(),
      /** Where it was merged, if that was not the branch that work lands in, and that branch's own pull request. */
      into: object({ branch: string(), pr: number().optional() }).optional()
    })
  ),
  strays: array(
    straySchema.extend({
      state: _enum(["carried", "blocked", "held"]),
      conflicts: conflictListSchema.optional(),
      owner: string().nullable().optional()
    })
  ),
  /** Where the last run left the branch. */
  seen: objectIdSchema.optional(),
  preview: previewSchema.optional(),
  verified: _enum(VERIFICATION_RESULTS).optional(),
  landed: array(commitOfMemberSchema.omit({ sha: true }).extend({ title: string().optional(), at: number() })),
  /** Why the branch was left as it is. */
  hold: problemSchema.optional()
});
function emptyStatus(name) {
  const lists = { members: [], onBranch: [], below: [], fixups: [], landed: [], former: [], strays: [] };
  return { name, history: "rebuild", ...lists };
}
function mergeOnBranch({ onBranch }, member) {
  return onBranch.find(({ key }) => key === member.key);
}
function commitOnBranch(status2, member) {
  return mergeOnBranch(status2, member)?.sha;
}
function headOf({ sha, admission }) {
  return admission?.newer?.sha ?? sha;
}
function memberForPull(status2, number2) {
  return status2?.members.find(({ pr }) => pr === number2);
}
function isWaiting(status2, member) {
  return isIn(member.outcome) && commitOnBranch(status2, member) !== member.sha;
}
function memberWithKey({ members }, key) {
  const present2 = members.find((member) => member.key === key);
  return present2 ?? { key, pr: pullOfKey(key), branch: key.slice(key.indexOf(":") + 1) };
}
function rivalsOf(status2, member) {
  const keys = rivalKeys(member.outcome);
  const everyone = [...status2.members, ...status2.below];
  return keys.flatMap((key) => everyone.find((other) => other.key === key) ?? []).sort(byNumberThenName);
}
function byNumberThenName(a, b) {
  return (a.pr ?? 0) - (b.pr ?? 0) || (a.key < b.key ? -1 : 1);
}
function isRefused({ hold }) {
  return hold?.reason.startsWith("push-") === true;
}

// src/report/unmet.ts
var UNREAD = {
  "not-ready": "its pull request",
  "not-green": "its checks",
  "not-approved": "its reviews"
};
var RULES = {
  "not-ready": "with an open pull request that is not a draft. This one goes in by itself once it has that",
  "not-green": "whose checks have passed. This one goes in by itself once they have",
  "not-approved": "that are approved. This one goes in by itself once it is"
};
var DEMANDS = {
  ready: "have an open pull request that is not a draft",
  green: "have passed their checks",
  approved: "are approved"
};
function describeRule(metabranch, reason, required = []) {
  const demands = REQUIREMENTS.filter((one) => required.includes(one)).map((one) => DEMANDS[one]);
  return demands.length > 1 ? `${metabranch} takes only members that ${series(demands)}. This one goes in by itself once all of that is true.` : `${metabranch} takes only members ${RULES[reason]}.`;
}
function unmetPhrase(reason, { why, name }, quote) {
  switch (why) {
    case "no-pull":
      return "has no open pull request";
    case "draft":
      return "is a draft";
    case "pending":
      return name === void 0 ? "is waiting for its checks" : `is waiting for the check ${quote(name)} to begin`;
    case "red":
      return `has failed the check ${quote(name ?? "")}`;
    case "no-approval":
      return "is waiting for an approval from someone with write access";
    case "changes-requested":
      return `has a request for changes from ${quote(name ?? "")}`;
    case "unread":
      return `is waiting, because ${UNREAD[reason]} could not be read`;
  }
}
function unmetLink({ why, link }) {
  return link === void 0 ? "" : ` [See the ${why === "red" ? "check" : "review"}](<${link.replace(/[<>\s|\\]/g, encodeURIComponent)}>).`;
}
function describeLastGreen({ lastGreen }, quote) {
  if (!lastGreen) return void 0;
  const { sha, name = "", link } = lastGreen;
  return `Its earlier commit ${shortId(sha)} had passed and was in, but was taken out when the check ${quote(name)} failed on it.${unmetLink({ why: "red", link })}`;
}
function describeNewer({ sha, admission, outcome }, quote) {
  const { newer } = admission ?? {};
  if (!newer || !sha) return void 0;
  const waits = `${shortId(newer.sha)} ${unmetPhrase("not-green", newer, quote)}`;
  if (newer.sha === sha)
    return newer.name && `The commit ${waits}. It was green before, and counts as green unless a check fails.`;
  const kept = admission?.greenFor === void 0 ? "" : ", its last green commit,";
  const role = isIn(outcome) || outcome.state === "landed" ? "stands in for it" : "was tried instead";
  return `The newer commit ${waits}, so ${shortId(sha)}${kept} ${role}.`;
}

// src/report/wording.ts
var inMarkdown = code;
var inPlainText = printable;
var ICONS = { good: "\u2705", waiting: "\u23F8\uFE0F", bad: "\u274C", done: "\u{1F3C1}", out: "\u{1F6AB}" };
function moodOf(status2, member) {
  if (isWaiting(status2, member) || unmetOf(member.outcome)) return "waiting";
  const moods = {
    included: "good",
    resolved: "good",
    conflict: "bad",
    broken: "bad",
    landed: "done",
    missing: "out",
    excluded: "out"
  };
  return moods[member.outcome.state];
}
function stateOf(status2, member) {
  return isWaiting(status2, member) ? "waiting" : member.outcome.state;
}
function stateOfStray({ state, waitsFor }) {
  return state === "carried" && waitsFor ? "waiting" : state;
}
function mention(member, quote) {
  return member.pr === void 0 ? quote(member.branch ?? member.key) : `#${member.pr}`;
}
function baseName(status2) {
  return status2.base?.ref ?? "the base";
}
function configName({ name, source }, quote = inMarkdown) {
  const usual = quote(CONFIG_PATHS[0]);
  if (source?.kind === "file") return quote(source.path);
  return source?.kind === "self" ? `${usual} on ${quote(name)}` : `the configuration file (${usual} by default)`;
}
function floorName(status2) {
  return status2.floor ?? baseName(status2);
}
function conflictPhrase(status2, member, quote) {
  const rivals = rivalsOf(status2, member).map((rival) => mention(rival, quote));
  if (member.outcome.reason === "conflicts-with-base")
    return `conflicts with ${series([quote(floorName(status2)), ...rivals])}`;
  if (member.outcome.reason === "conflicts-with-members") return `conflicts with ${series(rivals)}`;
  return `conflicts with several members together${rivals.length > 0 ? ` (${series(rivals)})` : ""}`;
}
function explain(status2, member, quote) {
  const { outcome } = member;
  const base = quote(baseName(status2));
  if (isWaiting(status2, member)) return "merges, but the branch was left as it is";
  switch (outcome.state) {
    case "included":
      return outcome.reason === "in-base" ? `is already in ${base}, on which ${quote(status2.name)} is built` : "";
    case "resolved":
      return `is resolved ${HOW_RESOLVED[outcome.reason]}in ${series([...new Set(outcome.answers.map(({ path }) => quote(path)))], 3)}`;
    case "conflict": {
      const { files, count } = outcome.conflicts;
      const paths = [...files.slice(0, 3).map(({ path }) => quote(path)), ...count > 3 ? [`${count - 3} more`] : []];
      const kept = commitOnBranch(status2, member);
      return `${conflictPhrase(status2, member, quote)} in ${series(paths)}${kept ? `; still in at ${shortId(kept)}` : ""}`;
    }
    case "broken": {
      const rivals = series(rivalsOf(status2, member).map((rival) => mention(rival, quote)));
      return outcome.reason === "fails-alone" ? `fails verification by itself, on ${base}` : `passes alone, fails together with ${rivals || "another member"}`;
    }
    case "landed":
      if (outcome.withBuild) return `reached ${base} with a whole metabranch, as it was merged and resolved there`;
      return outcome.reason === "merged-into-base" ? `is merged into ${base}` : `has all its changes in ${base}`;
    case "missing":
      return MISSING[outcome.reason];
    case "excluded":
      return exclusion(status2, outcome, quote);
  }
}
var HOW_RESOLVED = { remembered: "as remembered ", automatic: "automatically ", "standing-answer": "" };
var MISSING = {
  "no-such-branch": "is listed, but there is no such branch",
  "no-such-pull-request": "is listed, but there is no such pull request",
  closed: "was closed without being merged",
  "pin-not-found": "is pinned to a commit that is not in its history",
  "commit-unavailable": "has a commit that the server cannot deliver yet"
};
function exclusion(status2, { reason, detail = "", timedOut, unmet = { why: "unread" } }, quote) {
  switch (reason) {
    case "fork":
      return "comes from a fork";
    case "fork-not-approved":
      return "comes from a fork, and has no approved commit";
    case "fork-changes-github":
      return `comes from a fork and changes ${quote(detail)}`;
    case "fork-not-verified":
      return "has code from a fork, which can be tested only in a read-only job";
    case "other-base":
      return `targets ${quote(detail)}, and ${quote(status2.name)} takes pull requests for ${quote(status2.trunk ?? baseName(status2))}`;
    case "is-metabranch":
      return "is itself a metabranch";
    case "contains-build":
      return `has merged ${quote(detail || status2.name)} into itself`;
    case "workflow-file":
      return `changes the workflow ${quote(detail)}, ${timedOut ? "and GitHub's check of workflow files keeps timing out" : "which this token may not push"}`;
    case "cannot-check-out":
      return "cannot be checked out, and so cannot be verified";
    case "merge-error":
      return "makes git's merge fail with an error";
    case "push-refused":
      return "has something that the server refuses to take";
    case "audit":
      return "was stopped by the audit, because its merge is not what it should be";
    case "not-ready":
    case "not-green":
    case "not-approved":
      return unmetPhrase(reason, unmet, quote);
    case "unrelated-history":
      return `shares no history with ${quote(baseName(status2))}`;
    case "needs-github":
      return "can be looked up only on GitHub, with a token";
  }
}
function tally(status2) {
  const inside = status2.members.filter((member) => commitOnBranch(status2, member) !== void 0).length;
  const all = status2.members.length;
  return `${inside === all ? all : `${inside} of ${all}`} member${all === 1 ? "" : "s"}`;
}
function holdPhrase(status2) {
  const [{ hold }, file] = [status2, configName(status2)];
  const phrases = {
    frozen: "it is frozen until someone comments `/metabranch thaw`",
    unjudged: "the newest commits have not been verified yet",
    audit: "its new build has failed metabranch's own audit, which is a bug to report",
    "not-adopted": `it was made by hand, and is left alone until ${file} says \`adopt: true\``,
    "member-conflict": `another member has a conflict, and ${file} says \`on-conflict: fail\``,
    "stray-conflict": "a commit that was pushed straight onto it no longer applies",
    "strays-held": `a commit was pushed straight onto it, and ${file} says \`strays: hold\``,
    "too-many-strays": "so many commits were pushed straight onto it that they look like a mistake"
  };
  if (isRefused({ hold })) return "the server refuses to take its new build";
  return phrases[hold?.reason ?? ""] ?? "the workflow run says why";
}
function previewLine({ preview }) {
  if (preview?.url) return `**Preview:** <${preview.url.replace(/[<>\s|]/g, encodeURIComponent)}>`;
  return preview && `**Preview:** ${preview.state === "failed" ? "the deployment failed" : "deployment pending"}`;
}
var UNVERIFIED = {
  "base-fails": "The base fails verification by itself, so no member is blamed.",
  "strays-fail": "The members pass verification, but not with the commits that were pushed straight onto the branch."
};

// src/report/resolved.ts
var MOST_ROWS = 15;
var SIDES = { ours: "kept the other side", theirs: "kept this pull request's side", union: "kept both sides" };
var RULES2 = {
  data: "merged key by key",
  lockfiles: "made from both sides' entries, to fit the manifests",
  folders: "moved along with its folder",
  additions: "kept what both sides add",
  adjacent: "kept both sides' edits to neighbouring lines"
};
function describeResolutions(uses) {
  const how = (use) => {
    if ("id" in use) return `as ${prose(use.by)} resolved it (resolution ${code(use.id)})`;
    if ("rule" in use) return `${RULES2[use.rule]} (\`${use.rule}\` under \`auto-resolve\`)`;
    return `${SIDES[use.standing]} (\`${use.standing}\` under \`paths\`)`;
  };
  return paragraphs(
    "Its conflicts were resolved:",
    bullets(
      uses.map((use) => `${code(use.path)}: ${how(use)}`),
      MOST_ROWS
    )
  );
}
function describeSuggestion({ id, files }) {
  const shown = files.map(
    ({ path, rules, diff }) => paragraphs(
      `${code(path)}: ${series(rules.map((rule) => `${RULES2[rule]} (\`${rule}\`)`))}`,
      diff !== "" && fenced(diff, "diff")
    )
  );
  return paragraphs(
    "\u{1F4A1} **This resolution would get it in.** Nothing has compiled or tested it, so please read it. The diff shows how it changes the other side's lines.",
    ...shown,
    "If that is right, someone with write access can comment:",
    fenced(`/metabranch accept ${id}`)
  );
}
function offerToUpdate({ base }, { canUpdate: canUpdate2 }) {
  const name = code(base?.ref ?? "");
  return canUpdate2 ? `\u{1F500} GitHub shows a conflict with ${name}, and its resolution is known. To push a merge of ${name} onto this branch, someone with write access can comment \`/metabranch update\`.` : void 0;
}
function describeOutdated(outdated) {
  if (outdated.length === 0) return void 0;
  const authors = series([...new Set(outdated.map(({ by }) => prose(by)))]);
  const paths = outdated.map(({ path }) => code(path));
  return `The resolution by ${authors} for ${series(paths, 3)} no longer fits, because the conflict has changed.`;
}
var WHAT_A_FIXUP_IS = "A fix-up is a repair that someone made for changes that do not work together. It is stored apart from their branches, so merging a pull request does not take it along, and it ends once they are all merged.";
function fixupsOf(status2, member) {
  return status2.fixups.filter(({ members }) => members.includes(member.key));
}
function warnOfLanding(status2, member, fixup) {
  const { id, ref, lastPartner } = fixup;
  if (lastPartner?.key !== member.key) return void 0;
  const base = code(baseName(status2));
  const warning = `\u26A0\uFE0F **Give this pull request the fix-up before you merge it.** The other work that the fix-up was made for has landed in ${base}, so merging this without it may break ${base}.`;
  if (lastPartner.canUpdate)
    return `${warning} To push it onto this branch, together with what is new in ${base}, someone with write access can comment \`/metabranch update\`.`;
  const change = ref === void 0 ? `that ${code(`metabranch resolutions show ${id}`)} shows` : `of ${code(ref)}`;
  const newer = member.admission?.newer?.sha ?? member.unapproved ?? member.sha;
  const opening = newer === commitOnBranch(status2, member) ? "Merge" : "Unless a newer commit has it already, merge";
  return `${warning} ${opening} ${base} into this branch, make the change ${change}, and push.`;
}
function describeFixup(status2, member, fixup, quote) {
  if (fixup.state === "missing") return `The fix-up ${quote(fixup.id)} was not found, so it is not applied.`;
  const others = status2.members.filter(({ key }) => key !== member.key && fixup.members.includes(key));
  const together = others.length > 0 ? ` together with ${series(others.map((other) => mention(other, quote)).sort())}` : "";
  const subject = `The fix-up ${quote(fixup.id)} by ${quote === inMarkdown ? prose(fixup.by) : quote(fixup.by)}`;
  const paths = series(fixup.paths.map(quote), 3);
  if (fixup.state === "applied")
    return `${subject} changes ${paths}${together === "" ? "" : `, so that this works${together}`}.`;
  const drop2 = fixup.ref === void 0 ? `run ${quote(`metabranch resolutions forget ${fixup.id}`)}` : "remove it";
  return `${subject} no longer applies to ${paths}, so this is in${together} without it. If it is still needed, make it again. If not, ${drop2}.`;
}

// src/report/departures.ts
function departuresOf(status2, member, quote) {
  const { options, leftBehind = [] } = mergeOnBranch(status2, member) ?? {};
  const along = commitOnBranch(status2, member) && member.along || [];
  const pulls = along.map((pr) => `#${pr}`);
  const brings = `It brings along commits of ${series(pulls, 50)}, which ${quote(status2.name)} would not have otherwise.`;
  return [
    ...leftBehind.map((entry) => ({ icon: "\u2702\uFE0F", text: describeLeftBehind(status2, entry, quote) })),
    ...options ? [{ icon: "\u2699\uFE0F", text: `It is merged with ${quote(options.join(" "))}, as ${configName(status2, quote)} asks.` }] : [],
    ...along.length > 0 ? [{ icon: "\u{1F4CE}", text: brings }] : []
  ];
}
function describeLeftBehind(status2, { reason, commit, count, pr, landedAt }, quote) {
  const commits = count === 1 ? `the commit ${shortId(commit)}` : `${counted(count, "commit")}, up to ${shortId(commit)}`;
  const why = {
    "parent-rewritten": `which came from below it in the stack. #${pr} does not have ${count === 1 ? "it" : "them"}, and is in as it is now`,
    "parent-merged": `which came from #${pr} before that was merged`,
    landed: `whose work reached ${quote(floorName(status2))} as ${shortId(landedAt ?? "")}, and would conflict with it`
  };
  return `It is merged without ${commits}, ${why[reason]}.`;
}
function describeDepartures(status2, member) {
  const { answers } = mergeOnBranch(status2, member) ?? {};
  const idsOf = (fits) => series(status2.strays.filter((stray) => !stray.waitsFor && fits(stray)).map(({ sha }) => shortId(sha)));
  const changing = idsOf(({ touches }) => touches?.includes(member.key) === true);
  const added = idsOf(({ madeOn }) => madeOn === member.key);
  const waiting = status2.strays.filter(({ meets }) => meets?.includes(member.key));
  return paragraphs(
    ...departuresOf(status2, member, inMarkdown).map(({ icon, text }) => `${icon} ${text}`),
    answers && describeResolutions(answers),
    changing !== "" && `\u{1F4CC} Its work is changed by ${changing}, pushed straight onto ${code(status2.name)}.`,
    added !== "" && `\u{1F4CC} Someone merged it by hand with ${added} on top, so ${code(status2.name)} has that too.`,
    waiting.length > 0 && `\u26A0\uFE0F It is in without the hotfix ${series(waiting.map(({ sha }) => shortId(sha)))}, which changes the same place but is waiting for another member. Check whether this needs the fix too.`
  );
}
function staleParents({ shares = [] }) {
  return [...new Set(shares.flatMap(({ pr, isStale }) => isStale ? [pr] : []))];
}
function howToRestack(status2, member) {
  const [stale, ...more] = (member.shares ?? []).filter(({ isStale }) => isStale);
  if (!stale) return void 0;
  const parents = staleParents(member);
  const isCut = (pr) => mergeOnBranch(status2, member)?.leftBehind?.some((entry) => entry.pr === pr) === true;
  const uncut = commitOnBranch(status2, member) && parents.filter((pr) => !isCut(pr));
  const onto = more.length === 0 && member.stack?.pr === stale.pr ? `refs/pull/${stale.pr}/head` : void 0;
  const commands = [
    `git fetch ${member.isFork ? "upstream" : "origin"} ${onto}`,
    `git rebase --onto FETCH_HEAD ${stale.commit.slice(0, 12)} ${shellWord(member.branch ?? "")}`,
    "git push --force-with-lease"
  ];
  return paragraphs(
    `\u26A0\uFE0F This pull request still has old commits from below it in the stack, which ${series(parents.map((pr) => `#${pr}`))} ${parents.length === 1 ? "does" : "do"} not have${uncut?.length ? `. They are in ${code(status2.name)} with it` : ""}. ${onto ? `**Please rebase it onto #${stale.pr}** to restack it:` : "**Please rebase each pull request onto the one below it,** starting at the bottom of the stack, to restack it."}`,
    onto && fenced(commands.join("\n"), "sh")
  );
}
function describeCarriers(status2, member) {
  const { pr } = member;
  const carriers = status2.members.filter(
    (other) => pr !== void 0 && other.along?.includes(pr) && commitOnBranch(status2, other)
  );
  if (carriers.length === 0) return void 0;
  return `${commitOnBranch(status2, member) ? "Later commits" : "Commits"} of it are in ${code(status2.name)} all the same, because they come along with ${series(carriers.map((other) => mention(other, inMarkdown)))}.`;
}

// src/report/terminal.ts
var colours = import_picocolors.default.createColors;
var MARKS = {
  good: ["\u2713", "green"],
  waiting: ["\u2026", "yellow"],
  bad: ["\u2717", "red"],
  done: ["\xB7", "dim"],
  out: ["-", "yellow"]
};
function terminalReport(report, paint) {
  return report.metabranches.flatMap((metabranch) => [
    headline(metabranch, report.dryRun, paint),
    ...remarks(metabranch.status).map((text) => `  ${text}`),
    ...memberLines(metabranch.status, paint),
    ...metabranch.status.strays.map(
      (stray) => `  ${paint.yellow("!")} stray ${shortId(stray.sha)} ${stateOfStray(stray)}: ${printable(`${stray.subject} (${stray.author})`)}`
    )
  ]);
}
function headline({ outcome, sha, status: status2 }, dryRun, paint) {
  const verb = dryRun && ["created", "updated", "deleted"].includes(outcome) ? `would be ${outcome}` : outcome;
  const where = sha && status2.base ? ` at ${shortId(sha)}: ${tally(status2)} on ${printable(status2.base.ref)}` : "";
  return `${paint.bold(printable(status2.name))} ${verb}${where}`;
}
function remarks({ preview, verified }) {
  return [
    ...preview ? [`Preview: ${preview.url ?? preview.state}`] : [],
    ...verified && verified !== "passed" ? [UNVERIFIED[verified]] : []
  ];
}
function memberTitle({ pr, branch }) {
  return printable([pr === void 0 ? void 0 : `#${pr}`, branch].filter(Boolean).join(" "));
}
function memberLines(status2, paint) {
  const width = Math.min(48, Math.max(0, ...status2.members.map((member) => memberTitle(member).length)));
  return status2.members.flatMap((member) => {
    const [mark, colour] = MARKS[moodOf(status2, member)];
    const state = paint[colour](`${mark} ${stateOf(status2, member).padEnd(8)}`);
    const commit = paint.dim(shortId(member.sha ?? "").padEnd(7));
    return [
      `  ${state}  ${commit}  ${memberTitle(member).padEnd(width)}  ${explain(status2, member, inPlainText)}`.trimEnd(),
      ...[describeNewer(member, inPlainText) ?? []].flat().map((text) => `    + ${text}`),
      ...departuresOf(status2, member, inPlainText).map(({ text }) => `    + ${text}`),
      ...status2.fixups.filter(({ members }) => members[0] === member.key).map((fixup) => `    + ${describeFixup(status2, member, fixup, inPlainText)}`)
    ];
  });
}
function problemText({ message, advice }) {
  return `${shorten(message, 3400)}
${shorten(advice, 600)}`.split("\n").map(printable).join("\n");
}

// src/verify/packed-verdict.ts
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";

// src/model/verdict.ts
var VERDICTS_KEPT = 100;
var membersSchema = array(object({ key: string(), sha: objectIdSchema })).max(MOST_MEMBERS);
var leftOutSchema = array(
  object({ key: string(), sha: objectIdSchema, outcome: outcomeSchema.refine(isForVerdict) })
);
var treeVerdictSchema = object({
  passed: boolean(),
  /** The end of a failed command's output. */
  log: string().max(4e3).optional(),
  /** The tree could not be checked out, so the command never ran. */
  isUnfit: boolean().optional()
});
var verificationSchema = object({
  /** A digest of the command. */
  command: string().max(64),
  /** Absent when the build was not judged. */
  result: _enum(VERIFICATION_RESULTS).optional(),
  /** The tree that `result` is about. */
  tree: objectIdSchema.optional(),
  /** Trees that have been judged, oldest first, so that none is run again. */
  judged: array(object({ tree: objectIdSchema, ...treeVerdictSchema.shape })).max(VERDICTS_KEPT),
  /** From a job that cannot push: for each member that the server last refused, the build that has it again. */
  retries: array(
    object({
      key: string(),
      result: _enum(VERIFICATION_RESULTS),
      tree: objectIdSchema,
      members: membersSchema,
      leftOut: leftOutSchema
    })
  ).optional()
});
function isForVerdict(outcome) {
  return isFinding(outcome) || isRefusal(outcome) || outcome.reason === "fork-not-verified";
}
function isFinding({ state, reason }) {
  return state === "broken" || reason === "cannot-check-out";
}
function isRefusal({ reason }) {
  return reason === "workflow-file" || reason === "push-refused";
}
var verdictSchema = object({
  version: literal(1),
  command: verificationSchema.shape.command,
  metabranches: array(
    verificationSchema.omit({ command: true }).extend({
      name: string(),
      base: objectIdSchema,
      /** The last `/metabranch rebuild` that it takes into account. */
      rebuiltFor: number().optional(),
      members: membersSchema,
      leftOut: leftOutSchema
    })
  )
});

// src/verify/packed-verdict.ts
var PREFIX = "packed-";
var ROOM = 1e5;
var MOST_UNPACKED_BYTES = 64 * 1024 * 1024;
var CUTS = [
  { log: 4e3, trees: 100 },
  { log: 1e3, trees: 20 },
  { log: 200, trees: 5 },
  { log: 0, trees: 0 }
];
function packVerdict(verdict) {
  let kept = verdict.metabranches;
  const omitted = [];
  for (let step = 0; ; step++) {
    const cut = CUTS[step];
    if (cut) kept = kept.map((entry) => shortened(entry, cut));
    else omitted.unshift(...kept.splice(-Math.ceil(kept.length / 10)).map(({ name }) => name));
    const json = JSON.stringify({ ...verdict, metabranches: kept });
    const packed = brotliCompressSync(json, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } });
    if (2 * packed.length <= ROOM) return { text: PREFIX + packed.toString("hex"), omitted };
  }
}
function shortened(entry, cut) {
  const end = (log) => log.slice(Math.max(log.length - cut.log, 0)).toWellFormed();
  const withShortLogs = (leftOut) => leftOut.map(({ outcome, ...member }) => ({
    ...member,
    outcome: outcome.state === "broken" ? { ...outcome, log: end(outcome.log) } : outcome
  }));
  return {
    ...entry,
    judged: entry.judged.slice(Math.max(entry.judged.length - cut.trees, 0)).map((tree) => ({ ...tree, log: tree.log && end(tree.log) })),
    leftOut: withShortLogs(entry.leftOut),
    retries: entry.retries?.map((retry) => ({ ...retry, leftOut: withShortLogs(retry.leftOut) }))
  };
}
function unpackVerdict(text) {
  try {
    const json = text.startsWith(PREFIX) ? brotliDecompressSync(Buffer.from(text.slice(PREFIX.length), "hex"), { maxOutputLength: MOST_UNPACKED_BYTES }) : text;
    return verdictSchema.parse(JSON.parse(json.toString()));
  } catch {
    return void 0;
  }
}

// src/run/building/built.ts
function held(built, hold) {
  const toResolveOn = needsHandMerge(built.members) ? built.build.tip : void 0;
  return { ...built, hold, tip: built.pinned.tip, toResolveOn };
}
function needsHandMerge(members) {
  return members.some(({ outcome }) => outcome.state === "conflict" || outcome.reason === "fails-together");
}

// src/model/resolution.ts
var STORE_VERSION = 1;
var entrySchema = object({ mode: string().regex(/^\d{6}$/), id: objectIdSchema });
var provenance = {
  id: string(),
  /** The name of whoever resolved it, and the commit that it was learned from. */
  by: string(),
  commit: objectIdSchema.optional(),
  /** Seconds since the epoch. */
  taughtAt: number(),
  usedAt: number()
};
var textResolutionSchema = object({
  kind: literal("text"),
  ...provenance,
  /** One from `rr-cache` has no path, sides or members. */
  path: gitPathSchema.optional(),
  sides: object({ ancestor: objectIdSchema.optional(), ours: objectIdSchema, theirs: objectIdSchema }).optional(),
  members: array(string()),
  /** The conflict as git marks it, and a second time if swapping the sides cuts it differently. */
  forms: array(object({ conflictId: string(), preimage: objectIdSchema, hunks: array(string()) })),
  postimage: objectIdSchema,
  /** Set where the two sides disagreed on the mode. */
  mode: string().optional()
});
var exactResolutionSchema = object({
  kind: literal("exact"),
  ...provenance,
  path: gitPathSchema,
  members: array(string()),
  key: string(),
  /** `as-merged` keeps what git left, which is a folder. */
  result: union([entrySchema, _enum(["absent", "as-merged"])])
});
var fixupSchema = object({
  kind: literal("fixup"),
  ...provenance,
  partners: array(memberHeadSchema),
  changes: array(object({ path: gitPathSchema, before: entrySchema.optional(), after: entrySchema.optional() })),
  /** The resolutions that were learned from the same merge. Absent for a fix-up that was a commit of its own. */
  taughtWith: array(string()).optional()
});
var storeSchema = object({
  version: literal(STORE_VERSION),
  /** Oldest first. */
  resolutions: array(discriminatedUnion("kind", [textResolutionSchema, exactResolutionSchema, fixupSchema])),
  /**
   * The commits that have been looked at, so that none is learned twice. `absorbed` ones live on in the store alone;
   * `refused` ones have conflict markers.
   */
  lessons: array(object({ commit: objectIdSchema, state: _enum(["absorbed", "seen", "refused"]) }))
});
var EMPTY_STORE = { version: STORE_VERSION, resolutions: [], lessons: [] };

// src/github/api.ts
import { STATUS_CODES } from "node:http";

// src/github/logins.ts
var WORKFLOW_BOT = "github-actions[bot]";
var MOST_REMEMBERED = 10;
var OwnLogins = class {
  /** The login that this token writes as, once it has written something. */
  current;
  bots = /* @__PURE__ */ new Set();
  has(login) {
    return login === WORKFLOW_BOT || login === this.current || this.bots.has(login);
  }
  /** A person is never added: what they type is theirs, unless the token is theirs too. */
  add(logins) {
    for (const login of logins.filter(isBot)) this.bots.add(login);
  }
  /** Takes the author from GitHub's answer to something that this token created. */
  wroteAs(login) {
    this.current = login || this.current;
    this.add([login]);
  }
  /** What to store, or `undefined` while no bot is known to have written for us. */
  toStore() {
    const others = [...this.bots].filter((login) => login !== this.current);
    const all = [...others, ...this.current !== void 0 && isBot(this.current) ? [this.current] : []];
    return all.length > 0 ? all.slice(-MOST_REMEMBERED) : void 0;
  }
};
function isBot(login) {
  return login.endsWith("[bot]");
}

// src/github/api.ts
var ApiFailure = class extends Failure {
  constructor(problem, message, advice) {
    super(problem === "rate-limited" || problem === "unavailable" ? "unavailable" : "refused", message, advice);
    this.problem = problem;
  }
  problem;
};
function hasProblem(error, ...problems) {
  return error instanceof ApiFailure && problems.includes(error.problem);
}
async function unlessMissing(request) {
  try {
    return await request;
  } catch (error) {
    if (hasProblem(error, "not-found")) return void 0;
    throw error;
  }
}
var PAGE_SIZE = 100;
var MOST_REPEATED = 10 * PAGE_SIZE;
var Api = class {
  constructor(options) {
    this.options = options;
    this.webUrl = `${options.serverUrl.replace(/\/+$/, "")}/${options.owner}/${options.repo}`;
    this.where = { owner: options.owner, repo: options.repo };
  }
  options;
  /** The repository's address on the web. */
  webUrl;
  logins = new OwnLogins();
  clockOffset = 0;
  client;
  where;
  /** The time by GitHub's clock, which is the one that dates comments. */
  now() {
    return Date.now() + this.clockOffset;
  }
  call(purpose, request) {
    return this.use(purpose, async ({ rest }) => (await request(rest, this.where)).data);
  }
  /** A GraphQL query, which gets `$owner` and `$repo` besides its own variables. */
  query(purpose, text, variables) {
    return this.use(purpose, async ({ graphql }) => {
      try {
        return await graphql(text, { ...variables, ...this.where });
      } catch (error) {
        if (!(error instanceof Error) || error instanceof ApiFailure) throw error;
        throw new ApiFailure("invalid", error.message.replace(/\s+/g, " ").slice(0, 300), ADVICE2.invalid);
      }
    });
  }
  /**
   * Reads a list page by page, keeping only what `keep` makes of each item. A failed page fails the whole list.
   * `enough` may end it early.
   */
  list(purpose, pages, keep, enough = () => false) {
    return this.use(purpose, async (client) => {
      const kept = [];
      const seen = /* @__PURE__ */ new Set();
      const idOf = (item) => "id" in item ? item.id : item;
      let count = 0;
      for await (const { data, status: status2 } of pages(client, { ...this.where, per_page: PAGE_SIZE })) {
        if (!Array.isArray(data)) throw notGitHubsAnswer(status2);
        kept.push(...data.filter((item) => !seen.has(idOf(item))).map(keep));
        for (const item of data) seen.add(idOf(item));
        if (data.length === 0 || enough(kept)) break;
        if (++count * PAGE_SIZE > seen.size + MOST_REPEATED)
          throw new ApiFailure("unavailable", "the pages repeat", ADVICE2.unavailable);
      }
      return kept;
    });
  }
  async use({ to, needs }, work) {
    this.client ??= this.connect();
    try {
      return await work(await this.client);
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      const advice = error.advice || `Give the token \`${needs}\`.`;
      throw new ApiFailure(error.problem, `Could not ${to}: ${error.message}.`, advice);
    }
  }
  async connect() {
    const { createClient } = await import("./chunk-github-client.js");
    const client = createClient(this.options, ({ headers }) => {
      this.clockOffset = Date.parse(headers.get("date") ?? "") - Date.now() || this.clockOffset;
    });
    client.hook.wrap("request", async (request, options) => {
      try {
        const response = await request(options);
        const { status: status2, data } = response;
        if (status2 === 204 || status2 < 300 && typeof data === "object" && data !== null) return response;
        throw notGitHubsAnswer(status2);
      } catch (error) {
        throw error instanceof Error && !(error instanceof ApiFailure) ? explained(error) : error;
      }
    });
    return client;
  }
};
function notGitHubsAnswer(status2) {
  return new ApiFailure("unavailable", `the answer is not from GitHub's API (${status2})`, UNREACHABLE);
}
var UNREACHABLE = "Run again. If it keeps failing, check the API's address, the proxy and the certificates.";
var ADVICE2 = {
  locked: "Unlock the conversation, and the next news is posted.",
  "not-found": "Check that it exists and that the token can see this repository.",
  invalid: "GitHub's message says what it objects to.",
  "rate-limited": "The first run after the limit has reset catches up.",
  unavailable: "Run again; the next run catches up."
};
function explained(error) {
  if (!("response" in error && error.response && "status" in error))
    return new ApiFailure("unavailable", whyUnanswered(error), UNREACHABLE);
  const status2 = Number(error.status);
  const isPage = /^\s*<|^$/.test(error.message);
  const said = isPage ? STATUS_CODES[status2] ?? "" : error.message.replace(/ - https:\S+$/, "").slice(0, 300);
  const problem = problemOf(status2, said);
  const grant = status2 === 401 ? "Check that the token is valid." : "";
  const advice = problem === "forbidden" ? grant : status2 === 407 ? UNREACHABLE : ADVICE2[problem];
  return new ApiFailure(problem, `${said || "no answer"} (${status2})`, advice);
}
function whyUnanswered({ name, message, cause }) {
  if (cause instanceof Error) return whyUnanswered(cause);
  return name.endsWith("TimeoutError") ? "no answer in time" : message.slice(0, 300) || "no connection";
}
function problemOf(status2, said) {
  if (status2 === 429 || status2 === 403 && /rate limit/i.test(said)) return "rate-limited";
  if (status2 === 403 && /\blocked\b/i.test(said)) return "locked";
  if (status2 === 407 || status2 === 408) return "unavailable";
  if (status2 === 401 || status2 === 403) return "forbidden";
  if (status2 === 404 || status2 === 410) return "not-found";
  return status2 < 500 ? "invalid" : "unavailable";
}

// src/github/reactions.ts
var RECEIPTS = ["rocket", "confused"];
var REACT = { to: "react to a comment", needs: "pull-requests: write" };
async function react(api, comment, content) {
  let isNew = false;
  const { id, user } = await api.call(REACT, async (rest, where) => {
    const answer2 = await rest.reactions.createForIssueComment({ ...where, comment_id: comment, content });
    isNew = answer2.status === 201;
    return answer2;
  });
  if (user) api.logins.wroteAs(user.login);
  return { id: Number(id), isNew };
}
async function unreact(api, comment, id) {
  await unlessMissing(
    api.call(
      REACT,
      (rest, where) => rest.reactions.deleteForIssueComment({ ...where, comment_id: comment, reaction_id: id })
    )
  );
}
async function receiptsOn(api, comment) {
  const all = await api.list(
    { ...REACT, to: "read a comment's reactions" },
    ({ rest, paginate }, page) => paginate.iterator(rest.reactions.listForIssueComment, { ...page, comment_id: comment }),
    ({ content, user }) => RECEIPTS.flatMap((receipt) => receipt === content && user ? [{ receipt, by: user.login }] : [])
  );
  return all.flat();
}

// src/state/versioned.ts
import { randomUUID } from "node:crypto";
var UPGRADE = "Upgrade metabranch. Nothing was changed.";
function parseJson(content) {
  try {
    return JSON.parse(content?.toString() ?? "");
  } catch {
    return void 0;
  }
}
function parseVersioned(content, supported, schema) {
  const data = parseJson(content);
  const version = object({ version: number() }).safeParse(data).data?.version ?? 0;
  if (version > supported) return { state: "newer", version };
  const parsed = schema.safeParse(data);
  return parsed.success ? { state: "sound", value: parsed.data } : { state: "damaged" };
}
var PREFETCH_TRAILER = "Prefetch";
function writeStateCommit(objects, { tree, parents, subject, prefetch: prefetch2 = [] }) {
  const signature = { ...BOT, time: nowInSeconds(), zone: "+0000" };
  const message = [subject, "", `Write: ${randomUUID()}`, ...prefetch2.map((id) => `${PREFETCH_TRAILER}: ${id}`)].join(
    "\n"
  );
  return objects.writeCommit({ tree, parents, author: signature, committer: signature, message });
}
async function writeStateFile(objects, path, content, commit) {
  const blob = await objects.writeBlob(content);
  const tree = await objects.writeTree(/* @__PURE__ */ new Map([[path, { mode: FILE_MODE, id: blob }]]));
  return writeStateCommit(objects, { ...commit, tree, prefetch: [blob, ...commit.prefetch ?? []] });
}

// src/state/orders.ts
var ORDERS_REF = "refs/metabranch/orders";
var ORDERS_FILE = pathFromText("orders.json");
var ORDERS_VERSION = 1;
var answeredSchema = object({
  comment: number(),
  at: number(),
  receipt: _enum(RECEIPTS),
  /** A stranger's: no later run makes up for a receipt that it did not get. */
  isFinal: boolean().optional()
});
var ordersSchema = object({
  version: literal(ORDERS_VERSION),
  /** Comments older than this, in milliseconds since the epoch, have been read. */
  readUpTo: number(),
  /** The commands that have been answered, by comment. */
  answered: array(answeredSchema),
  /** Commits from forks that a writer has let in, oldest first. */
  approvals: array(object({ pr: number(), sha: objectIdSchema, by: string() })),
  freezes: array(object({ name: string(), by: string() })),
  /** The comment that last asked for each metabranch to be built from nothing. */
  rebuilds: array(object({ name: string(), comment: number() })),
  droppedStrays: array(objectIdSchema),
  /** The dashboard's issue. */
  dashboard: number().optional(),
  /** The bots that have written for us. The records have them too, so that either can be lost. */
  logins: array(string()).optional()
});
var NO_ORDERS = {
  version: ORDERS_VERSION,
  readUpTo: 0,
  answered: [],
  approvals: [],
  freezes: [],
  rebuilds: [],
  droppedStrays: []
};
function parseOrders(content) {
  return parseVersioned(content, ORDERS_VERSION, ordersSchema);
}
function approvedCommit({ approvals }, pr, head) {
  const approved = approvals.filter((approval) => approval.pr === pr).map(({ sha }) => sha);
  return approved.includes(head) ? head : approved.at(-1);
}

// src/git/horizon.ts
import { rm, writeFile as writeFile2 } from "node:fs/promises";
import { join as join2 } from "node:path";

// src/git/ancestry.ts
var MOST_BASES = 4;
var [ONE, OTHER, STALE] = [1, 2, 4];
function ancestorsOf(nodes, known = /* @__PURE__ */ new Set()) {
  const found = new Set(nodes.filter((node) => !known.has(node)));
  for (const { parents } of found) for (const parent of parents) if (!known.has(parent)) found.add(parent);
  return found;
}
function mergeBasesOf(one, other) {
  const top = Math.max(other.position, ...one.map(({ position }) => position));
  const marks = new Uint8Array(top + 1);
  const marked = new Array(top + 1);
  let live = 0;
  const mark = (node, flags) => {
    const old = marks[node.position] ?? 0;
    live += Number(!((old | flags) & STALE)) - Number(old !== 0 && !(old & STALE));
    marks[node.position] = old | flags;
    marked[node.position] = node;
  };
  for (const node of one) mark(node, ONE);
  mark(other, OTHER);
  const bases = [];
  for (let position = top; live > 0; position--) {
    const [node, flags = 0] = [marked[position], marks[position]];
    if (!node) continue;
    if (!(flags & STALE)) live--;
    if (flags === (ONE | OTHER)) bases.push(node);
    for (const parent of node.parents) mark(parent, flags === (ONE | OTHER) ? flags | STALE : flags);
  }
  return bases;
}
function provenMergeBases(one, other) {
  const isWhole = !other.isCut && !one.some((node) => node.isCut);
  if (!isWhole && !(other.isOnFloor && one.some((node) => node.isOnFloor))) return void 0;
  const bases = mergeBasesOf(one, other);
  if (isWhole || bases.length < 2) return bases;
  if (bases.length > MOST_BASES) return void 0;
  const subsets = Array.from(
    { length: 2 ** bases.length - 1 },
    (_, n) => bases.filter((_2, bit) => n + 1 >> bit & 1)
  );
  const isProven = subsets.every(
    (merged) => bases.every((next) => merged.includes(next) || provenMergeBases(merged, next))
  );
  return isProven ? bases : void 0;
}

// src/git/history.ts
function rangeInput({ tips, not = [] }) {
  return asLines([...tips, ...not.map((id) => `^${id}`)]);
}
async function listCommits(repository, range) {
  if (range.tips.length === 0) return [];
  const options = [
    ...range.firstParent ? ["--first-parent"] : [],
    ...range.limit === void 0 ? [] : [`--max-count=${range.limit}`]
  ];
  const ids = await repository.git.lines(["rev-list", ...options, "--stdin"], { input: rangeInput(range) });
  return repository.objects.commitsOf(ids.map(objectId));
}
async function graphOf(repository, range) {
  const ids = await repository.cut?.between(range.tips, range.not ?? []);
  return new CommitGraph(await (ids ? repository.objects.commitsOf(ids) : listCommits(repository, range)));
}
async function isAncestor(repository, ancestor, descendant) {
  if (ancestor === descendant) return true;
  const { status: status2 } = await repository.git.run(["merge-base", "--is-ancestor", ancestor, descendant], { allow: [1] });
  return status2 === 0;
}
async function findInHistory(repository, hex, head) {
  if (head.startsWith(hex)) return head;
  for (const candidate of await repository.offline.lines(["rev-parse", `--disambiguate=${hex}`])) {
    const commit = await repository.objects.peel(candidate);
    if (commit?.startsWith(hex) && await isAncestor(repository, commit, head)) return commit;
  }
  if (!repository.cut) return void 0;
  await repository.uncut();
  return findInHistory(repository, hex, head);
}
async function mergeBases(repository, a, b) {
  return (await repository.git.lines(["merge-base", "--all", a, b], { allow: [1] })).map(objectId);
}
async function newestOf(repository, commits) {
  if (commits.length < 2) return commits;
  return (await repository.git.lines(["merge-base", "--independent", ...commits])).map(objectId);
}
async function countAhead(repository, tip, other) {
  return tip === other ? 0 : Number(await repository.git.text(["rev-list", "--count", tip, `^${other}`, "--"]));
}
async function commonAncestor(repository, commits) {
  const [some, rest] = [commits.slice(0, 300), commits.slice(300)];
  const [one, other, third] = some;
  if (!one || !other) return one;
  const bases = third ? [] : await repository.objects.commitsOf(await repository.cut?.mergeBases(one, other) ?? []);
  const [newest, next] = bases.sort((a, b) => b.committer.time - a.committer.time);
  if (newest && newest.committer.time !== next?.committer.time) return newest.id;
  const found = await repository.git.text(["merge-base", "--octopus", ...some], { allow: [1] });
  return found === "" ? void 0 : commonAncestor(repository, [objectId(found), ...rest]);
}
async function patchIds(repository, commits) {
  if (commits.length === 0) return /* @__PURE__ */ new Map();
  const parents = (await repository.objects.commitsOf(commits)).flatMap((commit) => commit.parents);
  await repository.expectTreesOf([...commits, ...parents]);
  const args = ["diff-tree", "--stdin", "-p", "-U0", "--no-renames", "--full-index"];
  const { stdout } = await repository.git.run(args, { input: asLines(commits) });
  const lines = await repository.git.lines(["patch-id", "--verbatim"], { input: stdout });
  return new Map(lines.map((line) => line.split(" ")).map(([patch = "", commit]) => [objectId(commit), patch]));
}
var CommitGraph = class {
  commits;
  constructor(commits) {
    this.commits = new Map(commits.map((commit) => [commit.id, commit]));
  }
  /** What `tip` reaches, along the parents that `follow` picks. */
  reach(tip, follow = (commit) => commit.parents) {
    const reach = { inside: [], boundary: [] };
    const seen = /* @__PURE__ */ new Set();
    const stack = [tip];
    for (let item = stack.pop(); item !== void 0; item = stack.pop()) {
      if (typeof item !== "string") reach.inside.push(item);
      else if (!seen.has(item)) {
        seen.add(item);
        const commit = this.commits.get(item);
        if (commit) stack.push(commit, ...follow(commit).toReversed());
        else reach.boundary.push(item);
      }
    }
    return reach;
  }
  firstParents(tip) {
    return this.reach(tip, (commit) => commit.parents.slice(0, 1)).inside;
  }
};

// src/git/horizon.ts
var horizonSchema = object({
  /** A commit that everything to be merged descends from. */
  floor: objectIdSchema,
  /** Where the history is cut. Each is an ancestor of the floor, and so is all that is left out. */
  roots: array(objectIdSchema),
  /** No ancestor of the floor has a later commit date. */
  newest: number()
});
var MARGIN = 100;
var LEAST_HIDDEN = 1e3;
var MOST_ROOTS = 2e3;
var CutHistory = class _CutHistory {
  constructor(repository, horizon) {
    this.repository = repository;
    this.horizon = horizon;
  }
  repository;
  horizon;
  nodes = /* @__PURE__ */ new Map();
  admitted = [];
  /** A failed proof is remembered, because fetching the rest of the history may fail and the run go on. */
  isProven = true;
  /** Makes an empty repository tell the server where to stop. */
  static async begin(repository, horizon) {
    await writeFile2(join2(repository.folder, "shallow"), asLines(horizon.roots));
    await repository.objects.reset(new Set(horizon.roots));
    return new _CutHistory(repository, horizon);
  }
  /** What has to be fetched along with the first commits. */
  needs() {
    return this.admitted.length === 0 ? [this.horizon.floor, ...this.horizon.roots] : [];
  }
  /** Takes fetched commits in. Returns whether every question about their history has its true answer here. */
  async admit(heads) {
    const { floor, newest, vouched } = this.horizon;
    const { offline } = this.repository;
    if (this.admitted.length === 0) await this.linkFloor();
    const fresh = heads.filter((head) => !this.nodes.has(head));
    if (fresh.length === 0) return this.isProven && heads.every((head) => this.nodes.get(head)?.isOnFloor);
    const absent = new Set(await this.repository.lacks(vouched));
    const list = (options, tips, not) => offline.lines(["rev-list", ...options, "--stdin"], { input: rangeInput({ tips, not }) });
    const [graph, unvouched] = await Promise.all([
      list(["--parents", "--topo-order", "--reverse"], [...fresh, floor], this.admitted),
      list(["--timestamp"], fresh, [floor, ...this.admitted, ...vouched.filter((id) => !absent.has(id))])
    ]);
    for (const line of graph) {
      const [id, ...parents] = line.split(" ").map(objectId);
      if (id) this.add(id, parents);
    }
    this.admitted.push(...fresh);
    this.isProven &&= unvouched.every((line) => Number.parseInt(line, 10) > newest);
    return this.isProven && heads.every((head) => this.nodes.get(head)?.isOnFloor);
  }
  /** `undefined` when the missing history could make a difference. */
  async mergeBases(a, b) {
    return provenMergeBases([await this.node(a)], await this.node(b))?.map(({ id }) => id);
  }
  /** The commits that `tips` have and `not` have not. */
  async between(tips, not) {
    const hidden = ancestorsOf(await this.nodesOf(not));
    return [...ancestorsOf(await this.nodesOf(tips), hidden)].map(({ id }) => id);
  }
  /** Whether the floor could be raised by a margin or more. Finding out how far takes git several walks. */
  async mayRise(base, heads) {
    const tops = await this.nodesOf(heads);
    const line = [];
    for (let node = await this.node(base); node?.isOnFloor; node = node.parents[0]) line.push(node);
    const above = new Set(line.slice(0, -2 * MARGIN));
    for (const node of this.nodes.values()) if (node.parents.some((parent) => above.has(parent))) above.add(node);
    return tops.every((head) => above.has(head));
  }
  /** Lets git see the true parents again, once they have been fetched. */
  async end() {
    await this.repository.offline.run(["update-ref", "-d", `refs/replace/${this.horizon.floor}`]);
    await rm(join2(this.repository.folder, "shallow"), { force: true });
    await this.repository.objects.reset(/* @__PURE__ */ new Set());
  }
  /** Tells git what the cut has hidden: that the roots are ancestors of the floor. It would take them for merge bases. */
  async linkFloor() {
    const { objects, offline } = this.repository;
    const floor = await objects.commit(this.horizon.floor);
    const parents = [.../* @__PURE__ */ new Set([...floor.parents, ...this.horizon.roots])];
    const linked = await objects.writeCommit({ ...floor, parents }, "private");
    if (linked !== floor.id) await offline.run(["update-ref", `refs/replace/${floor.id}`, linked]);
  }
  async nodesOf(ids) {
    const nodes = [];
    for (const id of ids) nodes.push(await this.node(id));
    return nodes;
  }
  /** Commits that this run has written are added as they come up. */
  async node(id) {
    const known = this.nodes.get(id);
    if (known) return known;
    const { parents } = await this.repository.objects.commit(id);
    for (const parent of parents) await this.node(parent);
    return this.add(id, parents);
  }
  add(id, parentIds) {
    const parents = parentIds.map(
      (parent) => present(this.nodes.get(parent), "a parent that is listed before its child")
    );
    const node = this.nodes.get(id) ?? {
      id,
      parents,
      position: this.nodes.size,
      isOnFloor: id === this.horizon.floor || parents.some((parent) => parent.isOnFloor),
      isCut: parents.length === 0 ? this.horizon.roots.includes(id) : parents.some((parent) => parent.isCut)
    };
    this.nodes.set(id, node);
    return node;
  }
};
async function findHorizon(repository, heads, current) {
  const git = repository.offline;
  const fork = await oldestFork(repository, heads);
  const floor = fork && await git.text(["rev-list", "--first-parent", `--skip=${MARGIN}`, "--max-count=1", fork, "--"]);
  if (!isObjectId(floor) || floor === current?.floor || current?.roots.includes(floor)) return current;
  if (current && (await git.run(["merge-base", "--is-ancestor", current.floor, floor], { allow: [1] })).status !== 0)
    return current;
  let [hidden, newest] = [0, current?.newest ?? 0];
  await git.eachLine(["rev-list", "--timestamp", floor, "--"], (line) => {
    hidden++;
    newest = Math.max(newest, Number.parseInt(line, 10));
  });
  if (!current && hidden < LEAST_HIDDEN) return void 0;
  const roots = new Set((await repository.objects.commit(floor)).parents);
  const onBoundary = (line) => line.startsWith("-") && roots.add(objectId(line.slice(1)));
  await git.eachLine(["rev-list", "--boundary", "--stdin"], onBoundary, rangeInput({ tips: heads, not: [floor] }));
  roots.delete(floor);
  return roots.size > 0 && roots.size <= MOST_ROOTS ? { floor, roots: [...roots].sort(), newest } : current;
}
async function oldestFork(repository, heads) {
  const [first] = heads;
  const list = (options, not) => repository.offline.lines(["rev-list", ...options, "--stdin"], { input: rangeInput({ tips: heads, not: [not] }) });
  if (!first) return void 0;
  const forks = (await list(["--boundary", "--timestamp"], first)).filter((line) => line.includes(" -"));
  const guess = objectId(
    forks.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))[0]?.split(" -")[1] ?? first
  );
  const above = new Set(await list(["--ancestry-path"], guess));
  return commonAncestor(repository, [guess, ...heads.filter((head) => head !== guess && !above.has(head))]);
}

// src/model/build.ts
var landingSchema = object({
  work: objectIdSchema,
  /** The commit of the base that brought it. */
  at: objectIdSchema,
  /** The build that was squashed there, when the work came as part of one. */
  build: objectIdSchema.optional()
});
var screeningSchema = object({
  /** Set when there is nothing to merge, or it must not be merged. */
  outcome: outcomeSchema.optional(),
  landing: landingSchema.optional(),
  /** Set in a finished build: whether a pull request brought the commit, and an open one. Other rules apply to those. */
  role: string().optional()
});
var stepSchema = object({
  /** A digest of everything that the step depended on, but for the remembered resolutions. */
  inputs: string(),
  /** A digest of those, if the merge had a conflict and so asked for them. */
  answers: string().optional(),
  /** A digest of what the blame for its conflict depended on. That outlasts most changes to `inputs`. */
  grounds: string().optional(),
  /** A digest of the few files that its conflict depended on. That outlasts a move of the base too. */
  footing: string().optional(),
  key: string(),
  outcome: outcomeSchema,
  /** The member's commit that was merged, if any. */
  merged: objectIdSchema.optional(),
  leftBehind: array(leftBehindSchema).optional(),
  /** The resolutions that its last good commit needed. Those for its present commit are in the outcome. */
  fallbackAnswers: array(resolutionUseSchema).optional(),
  /** The fix-ups that went in with it. One whose change was there already has `changed` off. */
  fixups: array(object({ id: string(), changed: boolean() })).optional(),
  /** Git cannot merge the base into it, and the known resolutions can. */
  canUpdate: boolean().optional(),
  /** The tips before and after the step. */
  onto: objectIdSchema,
  tip: objectIdSchema
});
var buildSchema = object({
  /** A digest of what every step depended on alike. */
  setting: string(),
  tip: objectIdSchema,
  /** One for each member, in the order of merging. */
  steps: array(stepSchema),
  /** Tries that did not end up in `steps`, kept for reuse. */
  tries: array(stepSchema),
  /** The fix-ups whose partners are all there. `redundant` ones found their change made already. */
  fixups: array(object({ id: string(), state: _enum(["applied", "redundant", "dropped"]) })),
  screenings: record(string(), screeningSchema)
});
function resolutionsUsedBy(build2) {
  const uses = (build2?.steps ?? []).flatMap(({ outcome }) => outcome.state === "resolved" ? outcome.answers : []);
  return [
    ...uses.flatMap((use) => "id" in use ? [use.id] : []),
    ...(build2?.fixups ?? []).flatMap(({ id, state }) => state === "dropped" ? [] : [id])
  ];
}
function promotedBuilds(build2) {
  return [...new Set(Object.values(build2?.screenings ?? {}).flatMap(({ landing }) => landing?.build ?? []))];
}

// src/state/record.ts
var RECORD_VERSION = 1;
var RECORD_FILE = pathFromText("record.json");
var RECORDS = "refs/metabranch/records/";
var TIPS_KEPT = 20;
var postSchema = object({ id: number().optional(), digest: string().optional() });
var recordSchema = statusSchema.extend({
  version: literal(RECORD_VERSION),
  source: union([
    object({ kind: literal("file"), path: string() }),
    object({ kind: _enum(["label", "given", "self"]) })
  ]),
  /** `released`: its entry was removed, and the branch left as it is. */
  status: _enum(["active", "deleted", "released"]),
  /** The label to point the author of a stray to. */
  label: string().optional(),
  /** A digest of what the last run was asked for. While it and `seen` still hold, there is nothing to do. */
  inputs: string().optional(),
  /** The comment that asked for the last build from nothing. */
  rebuiltFor: number().optional(),
  verification: verificationSchema.optional(),
  /** A workflow that is owed for a change, until it has been started. */
  dispatchDue: object({ workflow: string(), tip: objectIdSchema }).optional(),
  conflictLabel: string().optional(),
  /** The labels that are due for a conflict, and those that were, which are `isOff` once they have been taken off. */
  marks: array(object({ pr: number(), label: string(), isOff: boolean().optional() })).optional(),
  setsStatuses: boolean().optional(),
  statusPosts: array(object({ key: string(), sha: objectIdSchema, digest: string() })),
  /** What we last published: the branch's tip, and the fresh build, which differs under `history: append`. */
  published: object({ tip: objectIdSchema, build: objectIdSchema, strays: array(straySchema) }).optional(),
  /** The latest published tips, newest first. The record's commit keeps them reachable. */
  tips: array(objectIdSchema),
  /** Strays that are carried no more, so that a stale clone cannot bring them back. */
  settled: array(objectIdSchema),
  /** What has become of commits that are carried no more, until their authors have been told. */
  accounts: array(accountSchema).optional(),
  /** The same for a copy of a past member's commit, as earlier releases noted it. */
  droppedCopy: objectIdSchema.optional(),
  /** The published build is signed. */
  signed: boolean().optional(),
  /** The published build has passed the audit, which need not look at its merges again. */
  audited: boolean().optional(),
  /** Where the next run may cut the history. It holds for `base` and for the published tip. */
  horizon: horizonSchema.optional().catch(void 0),
  /** For reuse only, so one that this release cannot read is as good as none. */
  build: buildSchema.optional().catch(void 0),
  /** By pull request number. */
  posts: record(string(), postSchema),
  /** By the stray's commit. */
  strayPosts: record(string(), postSchema),
  /** The bots that have written for us. */
  logins: array(string()).optional()
});
function recordRef(name) {
  return RECORDS + refComponent(name);
}
function buildRef(name) {
  return `refs/metabranch/builds/${refComponent(name)}`;
}
function keptRef(name, tip) {
  return `refs/metabranch/kept/${refComponent(name)}/${tip}`;
}
function parseRecord(ref, id, content) {
  const parsed = parseVersioned(content, RECORD_VERSION, recordSchema);
  return parsed.state === "sound" && recordRef(parsed.value.name) !== ref ? { id, state: "damaged" } : { id, ...parsed };
}
function formatRecord(record2) {
  return `${JSON.stringify(recordSchema.parse(record2))}
`;
}
function writeRecord(objects, record2, parents, configBlobs) {
  const commit = { parents, subject: "Record a metabranch", prefetch: configBlobs };
  return writeStateFile(objects, RECORD_FILE, formatRecord(record2), commit);
}
function deepestHorizon(records) {
  const horizons = records.flatMap(
    ({ horizon, base, published, status: status2 }) => horizon && status2 === "active" ? [{ ...horizon, vouched: [base?.sha, published?.tip].filter((id) => id !== void 0) }] : []
  );
  return horizons.sort((a, b) => a.newest - b.newest)[0];
}

// src/state/snapshot/contents.ts
function recordsIn({ storedRecords }) {
  return [...storedRecords.values()].flatMap((stored) => stored.state === "sound" ? [stored.value] : []);
}
function branchesIn(refs) {
  return [...refs.ids.keys()].flatMap((ref) => ref.startsWith(HEADS) ? [ref.slice(HEADS.length)] : []).sort();
}

// src/state/snapshot/definitions.ts
function definitionsIn(contents) {
  const { config, pulls, selection } = contents;
  const isUsable = config.problems.length === 0;
  const inFile = [...config.recipes, ...config.bad];
  const described = [...contents.described.values()].filter((recipe) => recipe !== void 0).filter(({ name }) => !inFile.some((entry) => entry.name === name));
  const defined = [...inFile, ...isUsable ? described : []];
  const recipes = [
    ...isUsable && pulls ? labelRecipes(contents, pulls, defined) : [],
    ...defined,
    ...selection.given ? [givenRecipe(selection.given, defined)] : []
  ];
  const definitions = new Map(recipes.map((recipe) => [recipe.name, definitionOf(recipe, contents)]));
  for (const record2 of isUsable ? recordsIn(contents) : []) {
    if (!definitions.has(record2.name) && record2.status === "active" && isFromThisFile(record2, selection))
      definitions.set(record2.name, { kind: "removed", name: record2.name, record: record2 });
  }
  return definitions;
}
function definitionOf(recipe, contents) {
  const { name } = recipe;
  const problems = "problems" in recipe ? recipe.problems : unfitTarget(recipe, contents);
  return "problems" in recipe || problems.length > 0 ? { kind: "bad", name, problems } : { kind: "recipe", name, recipe };
}
function unfitTarget(recipe, { config: { recipes }, refs }) {
  const { name, source, where } = recipe;
  const isBase = name === baseBranch(recipe) || source.kind !== "file" && recipes.some((other) => baseBranch(other) === name) && !recipes.some((other) => other.name === name);
  const what = name === refs.defaultBranch ? "the default branch" : isBase ? "a base" : void 0;
  const fix = "Give the metabranch a name of its own, such as `staging`.";
  return what ? [{ where: where?.entry, problem: `"${name}" is ${what}, which is never overwritten.`, fix }] : [];
}
function isFromThisFile({ source }, { configPath }) {
  const paths = configPath === void 0 ? CONFIG_PATHS : [configPath];
  return source.kind === "self" || source.kind === "file" && paths.includes(source.path);
}
function givenRecipe(given, defined) {
  const entry = defined.find(({ name }) => name === given.name) ?? plainRecipe(given.name, { kind: "given" });
  if ("problems" in entry) return entry;
  const { base = entry.base, labels = entry.labels, listed = entry.listed } = given;
  return {
    ...entry,
    source: { kind: "given" },
    where: void 0,
    base,
    labels,
    listed,
    except: given.listed ? given.except : entry.except
  };
}
function labelRecipes(contents, pulls, defined) {
  const records = recordsIn(contents).filter(({ status: status2 }) => status2 === "active");
  const elsewhere = records.flatMap(
    ({ name, source, label: label2 }) => source.kind === "given" && label2 ? [{ name, labels: [label2] }] : []
  );
  const called = bareLabelRecipes(
    pulls.open.flatMap((pull) => pull.labels),
    [...defined, ...elsewhere]
  );
  const past = [...records.flatMap(({ name, source }) => source.kind === "label" ? [name] : []), ...contents.orphans];
  const deserted = past.filter((name) => ![...called, ...defined].some((recipe) => recipe.name === name));
  return [...called, ...deserted.map((name) => ({ ...plainRecipe(name, { kind: "label" }), labels: [] }))];
}

// src/state/snapshot/snapshot.ts
function snapshotOf(contents) {
  const { selection, refs, storedRecords, storedResolutions, storedOrders } = contents;
  const records = recordsIn(contents);
  const byName = new Map(records.map((record2) => [record2.name, record2]));
  const definitions = definitionsIn(contents);
  let branches;
  return {
    ...contents,
    store: storedResolutions?.state === "sound" ? storedResolutions.value : EMPTY_STORE,
    orders: storedOrders?.state === "sound" ? storedOrders.value : NO_ORDERS,
    definitions,
    branch: (name) => name === void 0 ? void 0 : refs.ids.get(branchRef(name)),
    branchNames: () => branches ??= branchesIn(refs),
    storedFor: (name) => storedRecords.get(recordRef(name)),
    record: (name) => byName.get(name),
    records: () => records,
    isMetabranch: (name) => (definitions.get(name)?.kind ?? "removed") !== "removed" || byName.get(name)?.status === "active",
    covers: (name) => (selection.given?.name ?? name) === name && (selection.only?.includes(name) ?? true)
  };
}
function selectedIn({ definitions, covers }) {
  return [...definitions.values()].filter(({ name }) => covers(name));
}
function coveredRecords({ records, covers }) {
  return records().filter(({ name }) => covers(name));
}
function withPull(snapshot, pull) {
  return snapshotOf({ ...snapshot, pulls: snapshot.pulls?.with(pull) });
}
function otherRefsIn({ definitions, branch, isMetabranch }) {
  const names = [...definitions.values()].flatMap(
    (definition) => definition.kind === "recipe" ? [baseBranch(definition.recipe), ...definition.recipe.listed.map(({ fixup }) => fixup)] : []
  );
  return names.flatMap((name) => {
    if (name === void 0 || branch(name) || isMetabranch(name)) return [];
    return [name.startsWith("refs/") ? name : `refs/tags/${name}`];
  });
}

// src/run/requiring/green.ts
function othersChecks(all, own) {
  return all.filter((check) => {
    const { state, run: run2 } = check;
    return own && mayBeOurs(check, own) ? state === "failed" || state === "pending" && run2 !== void 0 : !isOurs(check, own);
  });
}
function isOurs({ name, source, run: run2 }, own) {
  if (source === "status") return /^metabranch: /i.test(name);
  return source === "github-actions" && (/metabranch/i.test(name) || own !== void 0 && run2 === own.run);
}
function mayBeOurs(check, own) {
  return check.source === "github-actions" && check.name === own.name && !isOurs(check, own);
}
function whyNotGreen(all, names) {
  const latest = latestAttempts(all);
  const groups = names?.map((name) => ({ name, checks: latest.filter(isCalled(name)) })) ?? [
    { name: void 0, checks: latest }
  ];
  const counted2 = groups.flatMap(({ checks }) => checks);
  const red = counted2.find(({ state }) => state === "failed") ?? counted2.find(({ state }) => state === "cancelled");
  if (red) return { why: "red", name: red.name.slice(0, 200).toWellFormed(), link: webLink(red.link) };
  if (counted2.some(({ state }) => state === "pending")) return { why: "pending" };
  const absent = groups.find(({ checks }) => checks.length === 0);
  return absent && { why: "pending", name: absent.name };
}
function hasFailed(all, names) {
  return failureAmong(all, names) !== void 0;
}
function failureAmong(all, names) {
  const uncancelled = all.map((check) => check.state === "cancelled" ? { ...check, state: "pending" } : check);
  const unmet = whyNotGreen(uncancelled, names);
  return unmet?.why === "red" ? unmet : void 0;
}
function isCalled(pattern) {
  const plain = (text) => text.toLowerCase().replaceAll("/", "\u2215");
  const matches = globMatcher(plain(pattern));
  return ({ name }) => matches(plain(name)) || matches(plain(name).replace(/ \(.*\)$/, ""));
}
function mayBeRed(all, names) {
  const workflow = { path: "", event: "" };
  return whyNotGreen(
    all.map((check) => ({ ...check, workflow })),
    names
  )?.why === "red";
}
function repeatedJobs(all) {
  const isRepeated = (check) => all.some((later) => follows(later, check) && mayRedo(later, check));
  return latestAttempts(all, (later, check) => later.run === check.run).filter(isRepeated);
}
function latestAttempts(all, replaces2 = isNewAttempt) {
  const isReplaced2 = (check) => all.some((later) => follows(later, check) && replaces2(later, check));
  return all.filter((check) => !isReplaced2(check)).sort((a, b) => a.id - b.id);
}
function follows(later, { id, source, name }) {
  return later.id > id && later.source === source && later.name === name;
}
function mayRedo(later, { state }) {
  return (state === "failed" || state === "cancelled") && later.state !== "skipped";
}
function isNewAttempt(later, check) {
  if (later.run === check.run) return true;
  if (!mayRedo(later, check)) return false;
  const [first, second] = [check.workflow, later.workflow];
  if (!first || !second) return check.state === "cancelled";
  return first.path === second.path && (first.event === second.event || check.state === "cancelled");
}

// src/run/requiring/admitting.ts
var UNREAD2 = { why: "unread" };
function withRequirements(member, recipe, snapshot) {
  const { require: require2 = [] } = recipe;
  const isMetabranch = !member.isFork && snapshot.isMetabranch(member.branch ?? "");
  if (require2.length === 0 || member.outcome || isMetabranch) return member;
  const record2 = snapshot.record(recipe.name);
  const before = record2?.members.find(({ key }) => key === member.key);
  const isIn2 = before && record2 && commitOnBranch(record2, before) === before.sha && !unmetOf(before.outcome);
  const found = { member, recipe, snapshot, before, admitted: before?.admission ?? (isIn2 ? {} : void 0) };
  const waiting = (reason, unmet) => {
    const known = unmet.why === "unread" && before?.sha === member.sha && before?.outcome.reason === reason;
    return { ...member, outcome: known ? before.outcome : { state: "excluded", reason, unmet } };
  };
  const notReady = require2.includes("ready") && whyNotReady(found);
  if (notReady) return waiting("not-ready", notReady);
  const approval = require2.includes("approved") ? approvalOf(found) : {};
  const green = require2.includes("green") ? greenCommitOf(found) : {};
  if (approval === UNREAD2 && before?.outcome.reason === "not-green" && "why" in green)
    return waiting("not-green", green);
  if ("why" in approval) return waiting("not-approved", approval);
  if ("why" in green) return waiting("not-green", green);
  const { sha = member.sha, ...ofChecks } = green;
  return { ...member, sha, admission: { ...approval, ...ofChecks } };
}
function openPullOf({ member: { pr }, snapshot: { pulls } }) {
  return pr !== void 0 && pulls?.isOpen(pr) ? pulls.get(pr) : void 0;
}
function whyNotReady(found) {
  const pull = openPullOf(found);
  if (found.snapshot.pulls && !pull) return { why: "no-pull" };
  if (pull?.isDraft === void 0) return found.admitted ? void 0 : UNREAD2;
  return pull.isDraft ? { why: "draft" } : void 0;
}
function approvalOf(found) {
  const { snapshot, admitted } = found;
  const pull = openPullOf(found);
  if (snapshot.pulls && !pull) return { why: "no-pull" };
  const read = pull && snapshot.evidence?.reviews.get(pull.number);
  if (read && read.unmet?.why !== "unread") return read.unmet ?? { approvedAt: read.at };
  return admitted ? { approvedAt: admitted.approvedAt } : UNREAD2;
}
function greenCommitOf({ member, recipe, snapshot, before, admitted }) {
  const { at, sha: head } = member;
  const read = snapshot.evidence?.checks.get(commitToCheck(member)) ?? "unread";
  const unmet = read === "unread" ? UNREAD2 : whyNotGreen(read, recipe.checks);
  const greenFor = checksKey(recipe);
  if (!unmet) return { greenFor };
  const last = admitted && (admitted.greenFor !== void 0 || unmet === UNREAD2) ? before?.sha : void 0;
  if (!admitted || !last || !head) {
    const lastGreen = before && before.sha === head ? unmetOf(before.outcome)?.lastGreen : void 0;
    return lastGreen ? { ...unmet, lastGreen } : unmet;
  }
  const isSame = at === void 0 ? last === head : last.startsWith(at);
  const ofLast = snapshot.evidence?.checks.get(last);
  const failure = Array.isArray(ofLast) ? failureAmong(ofLast, recipe.checks) : void 0;
  if (failure) return isSame ? unmet : { ...unmet, lastGreen: { sha: last, name: failure.name, link: failure.link } };
  if (isSame && unmet === UNREAD2 && admitted.greenFor === greenFor && !admitted.newer) return { greenFor };
  if (isSame ? unmet.why === "red" : at !== void 0) return unmet;
  const newer = unmet === UNREAD2 && admitted.newer?.sha === head ? admitted.newer : { ...unmet, sha: isSame ? last : head };
  return { sha: last, greenFor: admitted.greenFor, newer };
}
function isSeenRed(commit, { recipe, snapshot }) {
  const read = recipe.require?.includes("green") && snapshot.evidence?.checks.get(commit);
  return Array.isArray(read) && hasFailed(read, recipe.checks);
}
function withUnreadKept(member, onBranch) {
  const sha = commitOnBranch({ onBranch }, member);
  if (unmetOf(member.outcome)?.why !== "unread" || !sha?.startsWith(member.at ?? "")) return member;
  const head = member.at === void 0 ? member.sha : void 0;
  const newer = head && head !== sha ? { ...UNREAD2, sha: head } : void 0;
  return { ...member, sha, outcome: void 0, admission: { newer } };
}
function commitToCheck({ at, sha, admission }) {
  return at ?? admission?.newer?.sha ?? sha ?? "";
}
function checksKey({ checks = [] }) {
  return digest(checks).slice(0, 8);
}

// src/run/planning/base.ts
function resolveBase(recipe, snapshot) {
  const { defaultBranch, ids } = snapshot.refs;
  const unfit = (problem, fix) => ({ where: recipe.where?.base, problem, fix });
  const ref = baseBranch(recipe) ?? defaultBranch;
  if (ref === void 0) return unfit("The repository has no default branch.", "Push one, or name a base.");
  const sha = commitToMerge(snapshot, ref);
  const below = metabranchesBelow(snapshot, ref);
  if (below.some(({ name }) => name === recipe.name)) {
    return unfit(`The base "${ref}" is itself built on "${recipe.name}", which makes a cycle.`, "Choose another base.");
  }
  if (ref !== defaultBranch && snapshot.isMetabranch(ref) && !(sha && snapshot.record(ref))) {
    return unfit(`The base "${ref}" is a metabranch that has not been built.`, `See to "${ref}" first.`);
  }
  if (sha) return { ref, sha, trunk: below[0]?.trunk ?? ref, below };
  const tag = ids.get(`refs/tags/${ref.replace(/^refs\/tags\//, "")}`);
  if (tag) return { ref, sha: tag, trunk: defaultBranch ?? ref, below: [] };
  const names = [...ids.keys()].flatMap((known) => /^refs\/(?:heads|tags)\/(.*)/.exec(known)?.[1] ?? []);
  return unfit(
    `The base "${ref}" is not a branch, a tag or a metabranch.`,
    `${didYouMean(ref, names)}Correct it, or push it first.`
  );
}
function commitToMerge(snapshot, branch) {
  const tip = snapshot.branch(branch);
  return tip && (asMetabranch(snapshot, branch)?.published?.build ?? tip);
}
function asMetabranch(snapshot, name) {
  const record2 = name === void 0 ? void 0 : snapshot.record(name);
  const tip = snapshot.branch(name);
  return tip && (record2?.status === "active" || record2?.published?.tip === tip) ? record2 : void 0;
}
function metabranchesBelow(snapshot, ref) {
  const below = [];
  let record2 = asMetabranch(snapshot, ref);
  while (record2 && !below.includes(record2)) {
    below.unshift(record2);
    record2 = asMetabranch(snapshot, record2.base?.ref);
  }
  return below;
}

// src/run/planning/stack.ts
function stackingOf(pull, { name, trunk }, snapshot) {
  const { pulls } = snapshot;
  const chain = chainBelow(pull, trunk, snapshot);
  const recorded = snapshot.records().flatMap(({ members }) => members);
  const own = recorded.filter(({ pr }) => [pull, ...chain].some(({ number: number2 }) => number2 === pr));
  const formerly = (number2) => recorded.flatMap(({ pr, sha, shares = [] }) => [
    ...pr === number2 && sha ? [sha] : [],
    ...shares.flatMap((share) => share.pr === number2 ? [share.commit] : [])
  ]);
  const parents = chain.map(({ number: number2, sha }, index) => {
    const { baseSha } = chain[index - 1] ?? pull;
    return { pr: number2, head: sha, isMerged: false, formerly: [...formerly(number2), ...baseSha ? [baseSha] : []] };
  });
  const merged = /* @__PURE__ */ new Map();
  for (const link of own.flatMap(({ stack: stack2, shares = [] }) => [...stack2 ? [stack2] : [], ...shares])) {
    const former = pulls?.get(link.pr);
    const head = link.merged ?? (former?.state === "merged" ? former.sha : void 0);
    if (head) merged.set(link.pr, head);
  }
  for (const [pr, head] of merged) {
    const into = parents[chain.findIndex(({ branch }) => branch === pulls?.get(pr)?.base)];
    if (into) into.formerly = [...into.formerly, head, ...formerly(pr)];
    else parents.push({ pr, head, isMerged: true, formerly: formerly(pr) });
  }
  const last = memberForPull(snapshot.record(name), pull.number)?.stack;
  const stack = chain[0] ? { pr: chain[0].number } : last && merged.has(last.pr) ? { pr: last.pr, merged: merged.get(last.pr) } : void 0;
  return { stack, parents: parents.length > 0 ? parents : void 0 };
}
function chainBelow(pull, trunk, snapshot) {
  const chain = [];
  for (let link = pull; link && link.base !== trunk; ) {
    const candidates = (snapshot.pulls?.from(link.base) ?? []).filter(
      (other) => other !== pull && !chain.includes(other)
    );
    link = candidates.find((other) => leadsTo(trunk, other, snapshot)) ?? candidates[0];
    if (link) chain.push(link);
  }
  return chain.filter(({ branch }) => !snapshot.isMetabranch(branch));
}
function leadsTo(trunk, pull, snapshot) {
  const { pulls } = snapshot;
  const isLongLived = (branch) => snapshot.isMetabranch(branch) || branch === snapshot.refs.defaultBranch || snapshot.config.recipes.some((recipe) => baseBranch(recipe) === branch);
  const bases = /* @__PURE__ */ new Set([pull.base]);
  for (const base of bases) {
    if (base === trunk) return true;
    for (const link of isLongLived(base) ? [] : pulls?.from(base) ?? []) bases.add(link.base);
  }
  return false;
}

// src/run/planning/membership.ts
function membershipOf(recipe, base, snapshot) {
  const named2 = /* @__PURE__ */ new Set();
  const isFirstMention = ({ key, pr }) => {
    const names = pr === void 0 ? [key] : [key, pullKey(pr)];
    if (names.some((name) => named2.has(name))) return false;
    for (const name of names) named2.add(name);
    return true;
  };
  const wanted = new Set(recipe.labels.map(labelKey));
  const listed = recipe.listed.flatMap((entry) => membersOfEntry(entry, recipe, base, snapshot)).filter(isFirstMention);
  const labelled = (snapshot.pulls?.open ?? []).filter((pull) => pull.labels.some((label2) => wanted.has(labelKey(label2)))).map((pull) => {
    const member = memberOfPull(pull, recipe, base, snapshot);
    const otherBase = { state: "excluded", reason: "other-base", detail: pull.base };
    return member.outcome || leadsTo(base.trunk, pull, snapshot) ? member : { ...member, outcome: otherBase };
  }).filter(isFirstMention);
  return { listed, labelled };
}
function membersOfEntry(entry, recipe, base, snapshot) {
  const { pulls } = snapshot;
  const settingsFor = (branch) => ({
    at: entry.at,
    note: entry.note,
    options: entry.options,
    fixup: fixupOf(branch, entry.fixup, snapshot)
  });
  if (entry.kind === "pull") {
    const pull = pulls?.get(entry.number);
    if (pull)
      return [{ ...memberOfPull(pull, recipe, base, snapshot), ...settingsFor(pull.isFork ? void 0 : pull.branch) }];
    const key = pullKey(entry.number);
    if (pulls) return [{ key, pr: entry.number, outcome: { state: "missing", reason: "no-such-pull-request" } }];
    return [{ key, pr: entry.number, outcome: { state: "excluded", reason: "needs-github" } }];
  }
  const exceptions = (recipe.except ?? []).map(globMatcher);
  const mayMatch = (name) => !exceptions.some((matches) => matches(name)) && !snapshot.isMetabranch(name) && !name.startsWith(RESOLVE_PREFIX) && !name.startsWith(LANDING_PREFIX) && name !== base.ref && name !== base.trunk;
  const branches = entry.kind === "branch" ? [entry.name] : snapshot.branchNames().filter(globMatcher(entry.pattern)).filter(mayMatch);
  return branches.map((branch) => {
    const key = branchKey(branch);
    const candidates = pulls?.from(branch) ?? [];
    const pull = candidates.find((candidate) => leadsTo(base.trunk, candidate, snapshot)) ?? candidates[0];
    const pr = pulls ? pull?.number : snapshot.record(recipe.name)?.members.find((member) => member.key === key)?.pr;
    const sha = commitToMerge(snapshot, branch);
    if (branch === recipe.name) return { key, branch, pr, outcome: { state: "excluded", reason: "is-metabranch" } };
    return {
      key,
      branch,
      pr,
      sha,
      isOpen: pr !== void 0,
      ...pull && stackingOf(pull, { name: recipe.name, trunk: base.trunk }, snapshot),
      ...settingsFor(branch),
      outcome: sha ? void 0 : { state: "missing", reason: "no-such-branch" }
    };
  });
}
function memberOfPull(pull, recipe, base, snapshot) {
  const { branch, sha } = pull;
  const named2 = { key: pullKey(pull.number), branch, pr: pull.number, isOpen: pull.state === "open" };
  const leftOut = (outcome) => ({ ...named2, sha, outcome });
  const stacking = stackingOf(pull, { name: recipe.name, trunk: base.trunk }, snapshot);
  if (pull.state === "merged" && pull.base === base.ref)
    return leftOut({ state: "landed", reason: "merged-into-base" });
  if (pull.state === "closed") return leftOut({ state: "missing", reason: "closed" });
  if (pull.isFork) {
    if (recipe.forks === "deny") return leftOut({ state: "excluded", reason: "fork" });
    const approved = approvedCommit(snapshot.orders, pull.number, sha);
    if (!approved) return leftOut({ state: "excluded", reason: "fork-not-approved" });
    return { ...named2, sha: approved, isFork: true, unapproved: approved === sha ? void 0 : sha, ...stacking };
  }
  if (snapshot.isMetabranch(branch)) return { ...named2, outcome: { state: "excluded", reason: "is-metabranch" } };
  return { ...named2, sha, fixup: fixupOf(branch, void 0, snapshot), ...stacking };
}
function fixupOf(branch, named2, snapshot) {
  if (named2 === void 0 && branch === void 0) return void 0;
  const ref = named2 ?? `refs/merge-fix/${branch}`;
  const [sha = isObjectId(ref) ? ref : void 0] = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`].flatMap(
    (full) => snapshot.refs.ids.get(full) ?? []
  );
  return sha || named2 ? { ref, sha } : void 0;
}

// src/run/planning/pinning.ts
function pin(recipe, snapshot, options) {
  const base = resolveBase(recipe, snapshot);
  if ("problem" in base) return base;
  const record2 = snapshot.record(recipe.name);
  const { listed, labelled } = membershipOf(recipe, base, snapshot);
  if (listed.length + labelled.length > LIMITS.members) {
    const problem = `"${recipe.name}" has ${listed.length + labelled.length} members, and the limit is ${LIMITS.members}.`;
    return { where: recipe.where?.entry, problem, fix: "Narrow its globs and labels, or split it in two." };
  }
  const rebuildAsked = snapshot.orders.rebuilds.find(({ name }) => name === recipe.name)?.comment;
  const withKnownPin = (member) => {
    if (member.at === void 0 || member.outcome) return member;
    const known = record2?.members.find(({ key, outcome }) => key === member.key && outcome.state !== "missing")?.sha;
    return known?.startsWith(member.at) ? { ...member, sha: known } : member;
  };
  return {
    recipe,
    base,
    membership: {
      listed: listed.map(
        (member) => withRequirements(withKnownUnpushed(withKnownPin(member), record2), recipe, snapshot)
      ),
      labelled: labelled.map((member) => withRequirements(member, recipe, snapshot))
    },
    committer: options.committer ?? BOT,
    tip: snapshot.branch(recipe.name),
    stored: snapshot.storedFor(recipe.name),
    record: record2,
    snapshot,
    frozenBy: snapshot.orders.freezes.find(({ name }) => name === recipe.name)?.by,
    rebuildAsked,
    isForced: rebuildAsked !== void 0 && rebuildAsked !== record2?.rebuiltFor,
    signedBy: options.signer?.id,
    verifiedBy: options.verdict?.command ?? (options.verify && digest(options.verify.command))
  };
}
function pinNamed(snapshot, name, options) {
  const definition = snapshot.definitions.get(name);
  if (definition?.kind !== "recipe") return definition?.kind === "bad" ? definition.problems : void 0;
  const pinned = pin(definition.recipe, snapshot, options);
  return "problem" in pinned ? [pinned] : pinned;
}
function pinAll(snapshot, options) {
  return selectedIn(snapshot).flatMap(({ name }) => {
    const pinned = pinNamed(snapshot, name, options);
    return pinned && !Array.isArray(pinned) && pinned.stored?.state !== "newer" ? [pinned] : [];
  });
}
function membersOf({ membership }) {
  return [...membership.listed, ...membership.labelled];
}
function kindredRecords(pinned) {
  const keys = new Set(membersOf(pinned).map(({ key }) => key));
  return pinned.snapshot.records().filter(({ name, members }) => name !== pinned.recipe.name && members.some(({ key }) => keys.has(key)));
}
function membersBelow({ base }) {
  return [...new Map(base.below.flatMap(({ onBranch }) => onBranch).map((member) => [member.key, member])).values()];
}
function withKnownUnpushed(member, record2) {
  const { sha, unpushed } = record2?.members.find(({ key }) => key === member.key) ?? {};
  const canStandIn = !member.outcome || member.outcome.reason === "no-such-branch";
  return unpushed && canStandIn && unpushed.over === member.sha ? { ...member, sha, unpushed, outcome: void 0 } : member;
}

// src/run/verifying/by-verdict.ts
async function byVerdict({ server }, pinned, { verdict, planAndBuild }, { leftOut: refused2, earlier }) {
  const found = verdict.metabranches.find(({ name }) => name === pinned.recipe.name);
  const judged = found?.retries?.find(({ key }) => !refused2.has(key)) ?? found;
  const ours = await signedByUs((await server.deep()).objects, pinned, [
    ...judged?.members ?? [],
    ...judged?.leftOut ?? []
  ]);
  const nameOf = ({ key, sha }) => ours.has(key) ? key : `${key} ${sha}`;
  const named2 = new Set(membersOf(pinned).map(nameOf));
  const stillMembers = (judged?.leftOut ?? []).filter((member) => named2.has(nameOf(member)));
  const leftOut = new Map([...stillMembers.map(({ key, outcome }) => [key, outcome]), ...refused2]);
  const built = await planAndBuild(leftOut, earlier);
  const { tree } = await (await server.deep()).objects.commit(built.carried.tip);
  const verifiedCommits = new Set(judged?.members.map(nameOf));
  const isVerified = judged?.result !== void 0 && judged.tree === tree && (found?.base === pinned.base.sha || pinned.signedBy !== void 0 && pinned.base.below.length > 0) && (!pinned.isForced || found?.rebuiltFor === pinned.rebuildAsked) && built.onBranch.every((member) => verifiedCommits.has(nameOf(member)));
  const verification = {
    command: verdict.command,
    judged: found?.judged ?? [],
    ...isVerified ? { result: judged.result, tree } : {}
  };
  return { ...isVerified || built.hold || !built.tip ? built : held(built, OUTDATED_VERDICT), verification };
}
async function signedByUs(objects, pinned, judged) {
  const keys = /* @__PURE__ */ new Set();
  for (const { key, branch = "", sha, outcome } of pinned.signedBy ? membersOf(pinned) : []) {
    const theirs = judged.find((member) => member.key === key)?.sha;
    if (!sha || outcome || !theirs || theirs === sha) continue;
    const unsigned = await objects.writeCommit(await objects.commit(sha), "private");
    if (unsigned === theirs || pinned.snapshot.isMetabranch(branch)) keys.add(key);
  }
  return keys;
}
function verdictOf(verify2, records) {
  const metabranches = records.flatMap((record2) => {
    const { name, base, verification, rebuiltFor } = record2;
    if (!base || !verification) return [];
    const { result, tree, judged, retries } = verification;
    return [{ name, base: base.sha, rebuiltFor, ...verifiedMembers(record2), result, tree, judged, retries }];
  });
  return { version: 1, command: digest(verify2.command), metabranches };
}
function verifiedMembers({ members, onBranch }) {
  return {
    members: onBranch.map(({ key, sha }) => ({ key, sha })),
    leftOut: members.flatMap(({ key, sha, outcome }) => sha && isForVerdict(outcome) ? [{ key, sha, outcome }] : [])
  };
}

// src/state/logins.ts
function recallLogins({ logins }, snapshot, comments = []) {
  const records = snapshot.records();
  const isVouched = ({ id, number: number2 }) => records.some(({ posts }) => posts[number2]?.id === id);
  logins.add([snapshot.orders, ...records].flatMap((stored) => stored.logins ?? []));
  logins.add(comments.filter(isVouched).map(({ author }) => author));
}
function withLoginsOf(api, orders) {
  return { ...orders, logins: api?.logins.toStore() ?? orders.logins };
}

// src/github/people.ts
var users = /* @__PURE__ */ new WeakMap();
async function tokenUser(api) {
  if (!users.has(api)) users.set(api, await askForUser(api));
  return users.get(api);
}
async function askForUser(api) {
  try {
    const purpose = { to: "find out whose token this is", needs: "metadata: read" };
    return (await api.call(purpose, (rest) => rest.users.getAuthenticated())).login;
  } catch (error) {
    if (hasProblem(error, "forbidden", "not-found")) return void 0;
    throw error;
  }
}
async function canWrite(api, username) {
  const purpose = { to: `look up the access of ${username}`, needs: "metadata: read" };
  const access = await unlessMissing(
    api.call(purpose, (rest, where) => rest.repos.getCollaboratorPermissionLevel({ ...where, username }))
  );
  return access?.permission === "admin" || access?.permission === "write";
}

// src/github/comments.ts
function pullThread(api, number2) {
  const read = { to: `read the comments on #${number2}`, needs: "pull-requests: read" };
  const write = { to: `comment on #${number2}`, needs: "pull-requests: write" };
  return {
    list: () => api.list(
      read,
      ({ rest, paginate }, page) => paginate.iterator(rest.issues.listComments, { ...page, issue_number: number2 }),
      toComment
    ),
    create: (body) => api.call(write, (rest, where) => rest.issues.createComment({ ...where, issue_number: number2, body })).then((raw) => asOurs(api, toComment(raw))),
    edit: (id, body) => unlessMissing(
      api.call(write, (rest, where) => rest.issues.updateComment({ ...where, comment_id: id, body })).then(toComment)
    ),
    remove: (id) => unlessMissing(api.call(write, (rest, where) => rest.issues.deleteComment({ ...where, comment_id: id })))
  };
}
function commitThread(api, sha) {
  const purpose = { to: `comment on commit ${sha}`, needs: "contents: write" };
  return {
    list: () => api.list(
      purpose,
      ({ rest, paginate }, page) => paginate.iterator(rest.repos.listCommentsForCommit, { ...page, commit_sha: sha }),
      toComment
    ),
    create: (body) => api.call(purpose, (rest, where) => rest.repos.createCommitComment({ ...where, commit_sha: sha, body })).then((raw) => asOurs(api, toComment(raw))),
    edit: (id, body) => unlessMissing(
      api.call(purpose, (rest, where) => rest.repos.updateCommitComment({ ...where, comment_id: id, body })).then(toComment)
    ),
    remove: (id) => unlessMissing(api.call(purpose, (rest, where) => rest.repos.deleteCommitComment({ ...where, comment_id: id })))
  };
}
var MOST_RECENT_COMMENTS = 2e3;
function recentComments(api, since = Number.POSITIVE_INFINITY) {
  return api.list(
    { to: "read the latest comments", needs: "pull-requests: read" },
    ({ rest, paginate }, page) => paginate.iterator(rest.issues.listCommentsForRepo, { ...page, sort: "updated", direction: "desc" }),
    (raw) => ({
      ...toComment(raw),
      number: Number(raw.issue_url.split("/").at(-1)),
      onPull: /\/pull\/\d+#/.test(raw.html_url),
      hasReactions: raw.reactions?.total_count !== 0,
      byInsider: ["OWNER", "MEMBER", "COLLABORATOR"].includes(raw.author_association ?? "")
    }),
    (comments) => comments.length >= MOST_RECENT_COMMENTS || (comments.at(-1)?.updatedAt ?? 0) < since
  );
}
function asOurs(api, created) {
  api.logins.wroteAs(created.author);
  return created;
}
function toComment(raw) {
  return {
    id: Number(raw.id),
    body: raw.body ?? "",
    author: raw.user?.login ?? "",
    byBot: raw.user?.type === "Bot",
    createdAt: Date.parse(raw.created_at),
    updatedAt: Date.parse(raw.updated_at)
  };
}

// src/git/merge.ts
import { rm as rm2, writeFile as writeFile4 } from "node:fs/promises";
import { join as join4 } from "node:path";

// src/git/attributes.ts
import { mkdir as mkdir2, writeFile as writeFile3 } from "node:fs/promises";
import { dirname, join as join3 } from "node:path";
async function attributesFiles(repository, commit) {
  await repository.expectTreesOf([commit]);
  const { stdout } = await repository.git.run(["ls-tree", "-r", "-z", commit]);
  const entry = /(?:^|\0)100\d+ blob (\w+)\t((?:[^\0]*\/)?\.gitattributes)(?=\0)/g;
  return [...stdout.toString("latin1").matchAll(entry)].map(([, id, path = ""]) => ({ path: readable(path), id: objectId(id) })).filter(({ path }) => !path.split(/[/\\]/).includes(".."));
}
async function attributesWorkTree(repository, files) {
  await repository.expect(files.map((file) => file.id));
  const workTree = await repository.scratch("attributes");
  for (const { path, id } of files) {
    try {
      await mkdir2(dirname(join3(workTree, path)), { recursive: true });
      await writeFile3(join3(workTree, path), await repository.objects.blob(id));
    } catch (error) {
      if (!["ENOENT", "EINVAL", "ENAMETOOLONG"].includes(systemCode(error) ?? "")) throw error;
    }
  }
  return workTree;
}

// src/git/merge-tree.ts
var MergeTree = class {
  constructor(repository, workTree, config) {
    this.repository = repository;
    const place = { cwd: workTree, env: { GIT_WORK_TREE: workTree }, config };
    this.git = repository.git.with(place);
    this.batch = {
      git: repository.offline.with(place),
      args: ["merge-tree", "--write-tree", "--messages", "--stdin"],
      logFolder: repository.folder
    };
  }
  repository;
  git;
  batch;
  padding;
  /** Git's words instead, if it would not merge the two. */
  async merge(ours, theirs) {
    return await this.inBatch(ours, theirs) ?? this.alone(ours, theirs);
  }
  async inBatch(ours, theirs) {
    const { batches } = this.repository;
    this.padding ??= writePadding(this.repository, ours.length);
    const padding = await this.padding;
    const merged = await batches.ask(this.batch, async (send, reply2) => {
      send(`${ours} ${theirs}
${padding}
`);
      if (!reply2.isFirst) await readAnswer(reply2);
      const answer2 = await readAnswer(reply2);
      return reply2.hasComplained() ? void 0 : answer2;
    }).catch((error) => {
      if (!(error instanceof Failure)) throw error;
    });
    if (!merged) await batches.close(this.batch);
    return merged ?? void 0;
  }
  async alone(ours, theirs) {
    const { status: status2, stdout, stderr } = await runFetching(this.git, ["merge-tree", "--write-tree", "-z", ours, theirs]);
    const [tree, ...rest] = splitFields(stdout);
    const isMerged = isObjectId(tree) && (status2 === 0 || status2 === 1) && !/^error: Could not read /m.test(stderr);
    return isMerged ? { tree, unmerged: parseUnmerged(rest) } : { stderr };
  }
};
async function writePadding({ objects }, idLength) {
  const names = Array.from({ length: 16 }, (_, index) => pathFromBytes(`${index}`.padEnd(1e3, "-")));
  const having = (digit) => objects.writeTree(
    new Map(names.map((name) => [name, { mode: SUBMODULE_MODE, id: objectId(digit.repeat(idLength)) }]))
  );
  const before = await objects.writeSynthetic(await having("1"), []);
  const modified = await objects.writeSynthetic(await having("2"), [before]);
  return `${modified} ${await objects.writeSynthetic(await objects.writeTree(/* @__PURE__ */ new Map()), [before])}`;
}
async function readAnswer(reply2) {
  const fields = [];
  const next = async () => {
    fields.push((await reply2.until("\0")).toString("latin1"));
    return fields.at(-1) ?? "";
  };
  while (await next() !== "") ;
  for (let count = await next(); /^\d+$/.test(count); count = await next())
    for (let left = Number(count) + 2; left > 0; left--) await next();
  const [isClean, tree, ...rest] = fields;
  return { tree: objectId(tree), unmerged: isClean === "1" ? [] : parseUnmerged(rest) };
}
var MOST_FETCH_FAILURES = 5;
async function runFetching(git, args) {
  for (let failures = 0; ; failures++) {
    const result = await git.run(args, { allow: "any" });
    const isDone = result.status === 0 || result.status === 1;
    const isFetchFailure = /not our ref|promisor|unable to (access|read)|RPC failed/.test(result.stderr);
    if (isDone || failures === MOST_FETCH_FAILURES || !isFetchFailure) return result;
  }
}
function parseUnmerged(fields) {
  const byPath = /* @__PURE__ */ new Map();
  const at = (path) => {
    const entry = byPath.get(path) ?? { path, causes: [], related: [] };
    byPath.set(path, entry);
    return entry;
  };
  const end = fields.includes("") ? fields.indexOf("") : fields.length;
  for (const field of fields.slice(0, end)) {
    const [, mode = "", id, stage, path = ""] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(field) ?? [];
    const side = stage === "1" ? "ancestor" : stage === "2" ? "ours" : "theirs";
    at(pathFromBytes(path))[side] = { mode, id: objectId(id) };
  }
  for (let index = end + 1; /^\d+$/.test(fields[index] ?? ""); index += Number(fields[index]) + 3) {
    const paths = fields.slice(index + 1, index + 1 + Number(fields[index])).map(pathFromBytes);
    const cause = /^CONFLICT ?\((.*)\)/.exec(fields[index + 1 + paths.length] ?? "")?.[1];
    if (cause === void 0) continue;
    const staged = paths.filter((path) => byPath.has(path));
    const stageless = /directory rename|dir rename/.test(cause) ? paths.slice(0, 1) : [];
    for (const path of staged.length > 0 ? staged : stageless) {
      at(path).causes.push(cause);
      at(path).related.push(...paths.filter((other) => other !== path));
    }
  }
  return [...byPath.values()];
}

// src/git/merge.ts
var CONFLICT_STYLES = ["merge", "diff3", "zdiff3"];
var Merger = class {
  /** `attributesOf` is the commit whose `.gitattributes` apply. They are read when the first merge needs them. */
  constructor(repository, attributesOf) {
    this.repository = repository;
    this.attributesOf = attributesOf;
  }
  repository;
  attributesOf;
  attributes;
  merges = /* @__PURE__ */ new Map();
  byStyle = /* @__PURE__ */ new Map();
  /**
   * `undefined` when the two sides share no history. Git is asked once for each merge, so checking a build costs no
   * second one.
   */
  async merge(request) {
    const key = keyOf(request);
    if (!this.merges.has(key)) this.merges.set(key, await this.askGit(request));
    return this.merges.get(key);
  }
  async askGit(request) {
    const { ours, theirs, alsoShared = [], options = [], style = "merge" } = request;
    const side = alsoShared.length > 0 ? await this.synthetic(await this.treeOf(ours), [ours, ...alsoShared]) : ours;
    const { cut } = this.repository;
    const bases = await cut?.mergeBases(side, theirs);
    if (cut && !bases) await this.repository.uncut();
    if (options.length > 0) return this.repository.exclusively(() => this.mergeWithOptions(side, theirs, options));
    const [base, another] = bases ?? [];
    if (!base || another) return this.mergeTree(side, theirs, style);
    const change = { from: await this.treeOf(base), to: await this.treeOf(theirs) };
    return this.apply(change, await this.treeOf(ours), style);
  }
  async mergeTree(ours, theirs, style) {
    const mergeTree = this.byStyle.get(style) ?? this.newWorkTree().then((folder) => new MergeTree(this.repository, folder, [["merge.conflictStyle", style]]));
    this.byStyle.set(style, mergeTree);
    const merged = await (await mergeTree).merge(ours, theirs);
    if ("stderr" in merged) return this.unrelatedOrFail(ours, theirs, ["merge-tree"], merged.stderr);
    return { ...merged, labels: { ours, theirs }, sides: { ours, theirs } };
  }
  /** Applies the change between two trees to a third, as a cherry-pick does. */
  async apply(change, onto, style = "merge") {
    const ancestor = await this.synthetic(change.from, []);
    const ours = await this.synthetic(onto, [ancestor]);
    const merge = await this.mergeTree(ours, await this.synthetic(change.to, [ancestor]), style);
    if (!merge) throw new Error("two children of one commit are unrelated");
    return merge;
  }
  /** A commit that exists only to be merged or compared, and is never published. */
  synthetic(tree, parents) {
    return this.repository.objects.writeSynthetic(tree, parents);
  }
  attributesFiles() {
    this.attributes ??= this.attributesOf ? attributesFiles(this.repository, this.attributesOf) : Promise.resolve([]);
    return this.attributes;
  }
  async treeOf(commit) {
    return (await this.repository.objects.commit(commit)).tree;
  }
  /**
   * `merge-tree -X` needs git 2.43. Every version takes this route instead, so that all give the same ids:
   * `git merge` in a sparse work tree that selects no file, and so needs no blob but those it merges.
   */
  async mergeWithOptions(ours, theirs, options) {
    const { folder } = this.repository;
    const cwd = await this.newWorkTree();
    const git = this.repository.git.with({
      cwd,
      env: { GIT_WORK_TREE: cwd },
      config: [
        ["core.sparseCheckout", "true"],
        ["core.sparseCheckoutCone", "false"],
        ["sparse.expectFilesOutsideOfPatterns", "true"],
        ["user.name", NOBODY.name],
        ["user.email", NOBODY.email]
      ]
    });
    await writeFile4(join4(folder, "info", "sparse-checkout"), "!*\n");
    await git.run(["update-ref", "--no-deref", "HEAD", ours]);
    await git.run(["read-tree", "--reset", "-u", ours]);
    try {
      const args = ["merge", "--quiet", "--no-commit", "--no-ff", "--no-stat", ...options, theirs];
      const { status: status2, stderr } = await runFetching(git, args);
      const both2 = { labels: { ours: "HEAD", theirs }, sides: { ours, theirs } };
      if (status2 === 0)
        return { tree: objectId(await git.text(["write-tree", "--missing-ok"])), unmerged: [], ...both2 };
      const unmerged = parseUnmerged(await git.fields(["ls-files", "--unmerged", "-z"]));
      if (status2 !== 1) return await this.unrelatedOrFail(ours, theirs, args, stderr);
      if (unmerged.length === 0) return await this.mergeTree(ours, theirs, "merge");
      return { tree: objectId(await git.text(["rev-parse", "AUTO_MERGE"])), unmerged, ...both2 };
    } finally {
      await git.run(["merge", "--quit"]);
      await rm2(join4(folder, "index"), { force: true });
    }
  }
  async unrelatedOrFail(a, b, args, stderr) {
    if ((await mergeBases(this.repository, a, b)).length > 0) throw gitFailure(args, stderr);
    return void 0;
  }
  async newWorkTree() {
    return attributesWorkTree(this.repository, await this.attributesFiles());
  }
};
function keyOf({ ours, theirs, alsoShared = [], options = [], style = "merge" }) {
  return JSON.stringify([ours, theirs, alsoShared, options, style]);
}
async function textsOf({ objects }, { ancestor, ours, theirs }) {
  const before = ancestor ? await objects.blob(ancestor.id) : Buffer.alloc(0);
  return { ancestor: before, ours: await objects.blob(ours.id), theirs: await objects.blob(theirs.id) };
}
async function mergeTexts(repository, texts, favour) {
  const cwd = await repository.scratch("texts");
  const sides = ["ours", "ancestor", "theirs"];
  await Promise.all(sides.map((side) => writeFile4(join4(cwd, side), texts[side])));
  const args = ["merge-file", "--stdout", "--quiet", ...favour ? [`--${favour}`] : [], ...sides];
  const { status: status2, stdout } = await repository.offline.with({ cwd }).run(args, { allow: "any" });
  await rm2(cwd, { recursive: true });
  return status2 === 0 ? stdout : void 0;
}

// src/engine/merger.ts
var mergers = /* @__PURE__ */ new WeakMap();
function mergerFor(repository, base) {
  const byBase = mergers.get(repository) ?? /* @__PURE__ */ new Map();
  const merger = byBase.get(base) ?? new Merger(repository, base);
  mergers.set(repository, byBase.set(base, merger));
  return merger;
}

// src/resolutions/markers.ts
function linesOf(text) {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function fillHunks(text, fill) {
  return text.merged.map((stretch, index) => stretch + (text.hunks[index] ? fill(text.hunks[index], index) : "")).join("");
}
function parseMarked(content, labels) {
  const label2 = (name) => ` ${name}(?::[^\\n]*)?\\r?\\n`;
  return parse(content, "<+", label2(labels.ours), label2(labels.theirs));
}
function parseBare(content) {
  return parse(content, "<{3,}", "\\n", "\\n");
}
function parse(content, opener, afterOpener, afterCloser) {
  const merged = [];
  const hunks = [];
  const opening = new RegExp(`(?<=^|\\n)(${opener})${afterOpener}`, "g");
  let markerSize = 0;
  let done = 0;
  for (let open = opening.exec(content); open; open = opening.exec(content)) {
    markerSize = open[1]?.length ?? 0;
    const closing = new RegExp(`(?<=\\n)>{${markerSize}}${afterCloser}`, "g");
    closing.lastIndex = opening.lastIndex;
    const close = closing.exec(content);
    if (!close) return void 0;
    const sides = content.slice(opening.lastIndex, close.index).split(new RegExp(`(?<=^|\\n)={${markerSize}}\\r?\\n`));
    const [first, theirs] = sides;
    if (first === void 0 || theirs === void 0 || sides.length > 2) return void 0;
    const [ours = ""] = first.split(new RegExp(`(?<=^|\\n)\\|{${markerSize}} `));
    merged.push(content.slice(done, open.index));
    hunks.push({ ours, theirs });
    done = opening.lastIndex = closing.lastIndex;
  }
  return hunks.length === 0 ? void 0 : { merged: [...merged, content.slice(done)], hunks, markerSize };
}
function addsMarkers(text, sources, markerSize) {
  const size = `{${Math.min(markerSize ?? 7, 7)},}`;
  const separator = markerSize === void 0 ? [] : [`={${markerSize}}\\r?(?:\\n|$)`];
  return [`[<>|]${size}(?<=<<<|>>>|\\|\\|\\|)(?: |\\r?\\n|$)`, ...separator].some((pattern) => {
    const count = (content) => content.match(new RegExp(`(?<=^|\\n)${pattern}`, "g"))?.length ?? 0;
    return count(text) > sources.reduce((sum, source) => sum + count(source), 0);
  });
}

// src/resolutions/conflict.ts
var LARGEST_TEXT = 16 * 1024 * 1024;
async function conflictsOf(objects, merge) {
  if (merge.unmerged.length === 0) return [];
  const movedAside = new RegExp(`~(${merge.labels.ours}|${merge.labels.theirs})(_\\d+)?$`);
  const nameOf = (path) => pathFromBytes(path.replace(movedAside, ""));
  const paths = merge.unmerged.flatMap(({ path }) => [path, nameOf(path)]);
  const entries = await entriesAt(objects, merge.tree, paths);
  const marked = async ({ id }) => await objects.size(id) <= LARGEST_TEXT ? parseMarked(await readText(objects, id), merge.labels) : void 0;
  const conflicts = [];
  for (const unmerged of merge.unmerged) {
    const asMerged = entries.get(unmerged.path);
    const renamesClash = unmerged.causes.some((cause) => /rename\/rename|collision/.test(cause));
    const markedSides = /* @__PURE__ */ new Map();
    for (const side of renamesClash ? [unmerged.ours, unmerged.theirs].filter(isFile) : []) {
      const inner = await marked(side);
      if (inner) markedSides.set(side.id, inner);
    }
    const isText = isFile(unmerged.ours) && isFile(unmerged.theirs) && isFile(asMerged) && markedSides.size === 0;
    const text = isText ? await marked(asMerged) : void 0;
    const name = nameOf(unmerged.path);
    const kind = kindOf(unmerged, name, asMerged);
    conflicts.push({ ...unmerged, name, asMerged, occupant: entries.get(name), text, markedSides, kind });
  }
  return conflicts;
}
function kindOf({ path, ancestor, ours, theirs, causes }, name, asMerged) {
  if (causes.includes("distinct modes")) return "mode";
  if (path !== name) return "file/directory";
  if ([ours, theirs].some((side) => side?.mode === SUBMODULE_MODE)) return "submodule";
  if (causes.some((cause) => cause.includes("rename"))) return "rename";
  if (!ours || !theirs) return ancestor && (ours || theirs) ? "modify/delete" : "rename";
  if (ours.id === theirs.id) return "mode";
  if (asMerged?.id === ours.id) return "binary";
  return ancestor ? "content" : "add/add";
}
function placesOf({ name, text }) {
  return (text?.hunks ?? [void 0]).map((hunk) => ({ name, key: digest([name, hunk]) }));
}
async function readText(objects, id) {
  return (await objects.blob(id)).toString("latin1");
}
function writeText(objects, text) {
  return objects.writeBlob(Buffer.from(text, "latin1"));
}

// src/resolutions/alignment.ts
import { randomUUID as randomUUID2 } from "node:crypto";
async function align(repository, text, resolved) {
  const resolutions = betweenStretches(text, resolved) ?? await byDiff(repository, text, resolved);
  const bare = resolutions && applyToHunks(text, resolutions);
  return resolutions && bare?.hunks.length === 0 ? { resolutions, bare: bare.merged.join("") } : void 0;
}
function applyToHunks(text, resolutions) {
  const merged = [];
  const hunks = [];
  let done = "";
  let stretch = text.merged[0] ?? "";
  for (const [index, hunk] of text.hunks.entries()) {
    const resolution = resolutions[index];
    const next = text.merged[index + 1] ?? "";
    if (resolution && `
${stretch}`.endsWith(`
${resolution.lead}`) && next.startsWith(resolution.trail)) {
      done += stretch.slice(0, stretch.length - resolution.lead.length) + resolution.text;
      stretch = next.slice(resolution.trail.length);
    } else {
      merged.push(done + stretch);
      hunks.push(hunk);
      [done, stretch] = ["", next];
    }
  }
  return { merged: [...merged, done + stretch], hunks, markerSize: text.markerSize };
}
function betweenStretches({ merged }, resolved) {
  const [first = "", last = ""] = [merged[0], merged.at(-1)];
  const end = resolved.length - last.length;
  if (!resolved.startsWith(first) || !resolved.endsWith(last) || end < first.length) return void 0;
  let rest = resolved.slice(first.length, end);
  if (last !== "" && rest !== "" && !rest.endsWith("\n")) return void 0;
  const texts = [];
  for (const stretch of merged.slice(1, -1)) {
    const at = `
${rest}`.indexOf(`
${stretch}`);
    if (at < 0 || at !== `
${rest}`.lastIndexOf(`
${stretch}`)) return void 0;
    texts.push(rest.slice(0, at));
    rest = rest.slice(at + stretch.length);
  }
  return [...texts, rest].map((text) => ({ lead: "", trail: "", text }));
}
async function byDiff(repository, text, resolved) {
  const placeholder = `${randomUUID2()}
`;
  const skeleton = fillHunks(text, () => placeholder);
  const write = (content) => writeText(repository.objects, content);
  const [before, after] = [linesOf(skeleton), linesOf(resolved)];
  const resolutions = [];
  const edits = await changedLines(repository, await write(skeleton), await write(resolved));
  for (const { from, to, replacement } of edits) {
    const [lead, trail, ...more] = before.slice(from, to).join("").split(placeholder);
    if (more.length > 0) return void 0;
    if (lead !== void 0 && trail !== void 0)
      resolutions.push({ lead, trail, text: after.slice(replacement.from, replacement.to).join("") });
  }
  return resolutions;
}

// src/resolutions/rerere.ts
import { createHash } from "node:crypto";
function sortedSides({ ours, theirs }) {
  return ours <= theirs ? [ours, theirs] : [theirs, ours];
}
function conflictIdOf(text, anyObject) {
  const hash = createHash(anyObject.length === 64 ? "sha256" : "sha1");
  for (const side of text.hunks.flatMap(sortedSides)) hash.update(`${side}\0`, "latin1");
  return hash.digest("hex");
}
function preimageOf(text) {
  const marker = (character) => `${character.repeat(text.markerSize)}
`;
  return fillHunks(text, (hunk) => marker("<") + sortedSides(hunk).join(marker("=")) + marker(">"));
}
function hunkKey(hunk) {
  return digest(sortedSides(hunk)).slice(0, 16);
}
async function inEveryStyle(merger, path, sides) {
  const texts = [];
  for (const style of CONFLICT_STYLES) {
    const text = await markAlone(merger, path, sides, style);
    if (text) texts.push(text);
  }
  return texts;
}
async function markAlone(merger, path, sides, style) {
  const { objects } = merger.repository;
  const alone = (id) => editTree(objects, void 0, /* @__PURE__ */ new Map([[path, id && { mode: FILE_MODE, id }]]));
  const patch = { from: await alone(sides.ancestor), to: await alone(sides.theirs) };
  const merge = await merger.apply(patch, await alone(sides.ours), style);
  return (await conflictsOf(objects, merge))[0]?.text;
}

// src/resolutions/store.ts
var DAY = 24 * 3600;
var UNUSED_DAYS = 90;
var USE_NOTED_DAYS = 7;
var HAND_MERGES_KEPT = 1e3;
function named(content, { by, commit, taughtAt, usedAt }) {
  return { ...content, by, commit, taughtAt, usedAt, id: digest(content).slice(0, 10) };
}
function contentOf(resolutions) {
  return digest(resolutions.map(({ id, by }) => [id, by]));
}
function rememberedIn(store) {
  return store.resolutions.filter((resolution) => resolution.kind !== "fixup");
}
function fixupsIn(store) {
  return store.resolutions.filter((resolution) => resolution.kind === "fixup");
}
function withLearned(store, learned) {
  const kept = store.resolutions.filter((old) => !learned.resolutions.some((fresh) => replaces(fresh, old))).flatMap((old) => old.kind === "fixup" ? remainderOf(old, learned.resolutions) : [old]);
  const added = learned.resolutions.map((fresh) => ({
    ...fresh,
    by: store.resolutions.find(({ id }) => id === fresh.id)?.by ?? fresh.by
  }));
  const commits = new Set(learned.lessons.map(({ commit }) => commit));
  const lessons = [...store.lessons.filter(({ commit }) => !commits.has(commit)), ...learned.lessons];
  return { ...store, resolutions: [...kept, ...added], lessons: lessons.slice(-HAND_MERGES_KEPT) };
}
function replaces(fresh, old) {
  if (fresh.id === old.id) return true;
  if (fresh.kind === "exact" && old.kind === "exact") return fresh.key === old.key;
  if (fresh.kind !== "text" || old.kind !== "text") return false;
  if (fresh.path !== void 0 && old.path !== void 0 && fresh.path !== old.path) return false;
  const isSameMeeting = old.members.length > 0 && old.members.every((member) => fresh.members.includes(member));
  return fresh.forms.some(
    (a) => old.forms.some((b) => a.preimage === b.preimage || isSameMeeting && a.conflictId === b.conflictId)
  );
}
function remainderOf(old, learned) {
  const partners = membersOfResolution(old);
  const redone = learned.flatMap((fresh) => {
    const members = membersOfResolution(fresh);
    if (old.taughtWith === void 0 || members.length === 0 || !members.every((member) => partners.includes(member)))
      return [];
    if (fresh.kind !== "fixup") return fresh.path ?? [];
    const isForSame = fresh.partners.every((partner) => old.partners.some((other) => isSameMember(partner, other)));
    return fresh.taughtWith !== void 0 && members.length === partners.length && isForSame ? fresh.changes.map(({ path }) => path) : [];
  });
  const changes = old.changes.filter(({ path }) => !redone.includes(path));
  if (changes.length === old.changes.length) return [old];
  return changes.length === 0 ? [] : [{ ...old, changes, id: named({ kind: old.kind, changes, partners }, old).id }];
}
function withoutResolutions(store, ids) {
  const gone = new Set(ids);
  const isOrphan = (resolution) => resolution.kind === "fixup" && resolution.taughtWith?.[0] !== void 0 && resolution.taughtWith.every((id) => gone.has(id));
  const resolutions = store.resolutions.filter((resolution) => !gone.has(resolution.id) && !isOrphan(resolution));
  return { ...store, resolutions };
}
function membersOfResolution(resolution) {
  return resolution.kind === "fixup" ? resolution.partners.map(({ branch }) => branch) : resolution.members;
}
function withUse(store, used, now) {
  const isDue = ({ id, usedAt }) => used.has(id) && now - usedAt > USE_NOTED_DAYS * DAY;
  if (!store.resolutions.some(isDue)) return store;
  return { ...store, resolutions: store.resolutions.map((old) => used.has(old.id) ? { ...old, usedAt: now } : old) };
}
function pruned(store, inUse, now) {
  const resolutions = store.resolutions.filter(({ id, usedAt }) => inUse.has(id) || now - usedAt <= UNUSED_DAYS * DAY);
  return resolutions.length === store.resolutions.length ? store : { ...store, resolutions };
}

// src/resolutions/from-merge.ts
function exactKey({ name, path, ancestor, ours, theirs, related, occupant, markedSides }) {
  const side = (entry) => {
    const marked = entry && markedSides.get(entry.id);
    return entry ? `${entry.mode} ${marked ? preimageOf(marked) : entry.id}` : "";
  };
  const others = [...new Set(related)].filter((other) => other !== name && !other.startsWith(`${name}~`)).sort();
  return digest([name, side(ancestor), [side(ours), side(theirs)].sort(), others, path === name ? "" : side(occupant)]);
}
async function learnResolutions(merger, merge, resolvedTree, about) {
  const { objects } = merger.repository;
  const names = merge.conflicts.map(({ name }) => name);
  const resolved = await entriesAt(objects, resolvedTree, names);
  const resolutions = [];
  const edits = new Map(merge.conflicts.map(({ path }) => [path, void 0]));
  for (const conflict of merge.conflicts) {
    const { resolution, bare } = await learnResolution(merger, conflict, resolved.get(conflict.name), about);
    resolutions.push(resolution);
    edits.set(conflict.name, bare);
  }
  return { resolutions, bareTree: await editTree(objects, merge.tree, edits) };
}
async function learnResolution(merger, conflict, resolved, about) {
  const { objects } = merger.repository;
  const { name: path, text, ancestor, ours, theirs } = conflict;
  const { members, provenance: provenance2 } = about;
  if (!text || !ours || !theirs || !isFile(resolved)) {
    const isFolder = resolved?.mode === TREE_MODE;
    const keepsFolder = isFolder && conflict.occupant?.mode === TREE_MODE;
    const result = keepsFolder ? "as-merged" : resolved && !isFolder ? resolved : "absent";
    const content2 = { kind: "exact", path, key: exactKey(conflict), result };
    const resolution2 = { ...named(content2, provenance2), members };
    return { resolution: resolution2, bare: keepsFolder ? conflict.occupant : isFolder ? void 0 : resolved };
  }
  const sides = { ancestor: isFile(ancestor) ? ancestor.id : void 0, ours: ours.id, theirs: theirs.id };
  const swapped = await markAlone(merger, path, { ...sides, ours: theirs.id, theirs: ours.id });
  const resolvedText = await readText(objects, resolved.id);
  const alignment = await align(merger.repository, text, resolvedText);
  const forms = [await formOf(objects, text, resolved.id, alignment !== void 0)];
  if (swapped && preimageOf(swapped) !== preimageOf(text)) {
    const agrees = alignment !== void 0 && (await align(merger.repository, swapped, resolvedText))?.bare === alignment.bare;
    forms.push(await formOf(objects, swapped, resolved.id, agrees));
  }
  const mode = ours.mode === theirs.mode ? void 0 : resolved.mode;
  const content = { kind: "text", path, forms, postimage: resolved.id, mode };
  const resolution = { ...named(content, provenance2), sides, members };
  const id = alignment ? await writeText(objects, alignment.bare) : resolved.id;
  return { resolution, bare: { mode: mode ?? ours.mode, id } };
}
async function formOf(objects, text, postimage, byHunk) {
  return {
    conflictId: conflictIdOf(text, postimage),
    preimage: await writeText(objects, preimageOf(text)),
    hunks: byHunk ? text.hunks.map(hunkKey) : []
  };
}

// src/resolutions/automatic/lockfiles/formats.ts
var LOCKFILE = /(^|\/)((npm-)?shrinkwrap\.(json|yaml)|go(\.work)?\.sum|gems\.locked|Package\.resolved|[^/]+[.-]lock\.(json|ya?ml|toml|hcl)|pylock(\.[^/]+)?\.toml|[^/]+\.lock(file)?)$/;
function isLockfile(path) {
  return LOCKFILE.test(path);
}

// src/resolutions/automatic/reading.ts
import { isUtf8 } from "node:buffer";
async function textOf(repository, path, entry) {
  if (!isFile(entry)) return void 0;
  await repository.expect([entry.id]);
  const limit = isLockfile(path) ? AUTOMATIC_LIMITS.lockfileBytes : AUTOMATIC_LIMITS.bytes;
  if (await repository.objects.size(entry.id) > limit) return void 0;
  return decoded(await repository.objects.blob(entry.id));
}
function decoded(bytes) {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : void 0;
}
function surroundingsOf(repository, merged, sides) {
  const { objects } = repository;
  const treeOf = async (commit) => (await objects.commit(commit)).tree;
  const entryAt = async (tree, path) => path === "" ? { mode: TREE_MODE, id: tree } : [...(await entriesAt(objects, tree, [pathFromText(path)])).values()][0];
  const readerOf = (tree) => async (path) => textOf(repository, path, await entryAt(await tree(), path));
  const foldersIn = async (path) => {
    const names = /* @__PURE__ */ new Set();
    for (const tree of [merged, await treeOf(sides.ours), await treeOf(sides.theirs)]) {
      const folder = await entryAt(tree, path);
      if (folder?.mode !== TREE_MODE) continue;
      for (const [name, { mode }] of await objects.tree(folder.id)) if (mode === TREE_MODE) names.add(readable(name));
    }
    return [...names];
  };
  return {
    merged: readerOf(async () => merged),
    ours: readerOf(() => treeOf(sides.ours)),
    theirs: readerOf(() => treeOf(sides.theirs)),
    foldersIn
  };
}

// src/resolutions/automatic/resolver.ts
function automaticResolver(repository, rules) {
  return {
    serves: ["member"],
    async resolve(conflict, scene) {
      const { asMerged } = conflict;
      const path = readable(conflict.name);
      if (rules.length === 0 || !asMerged) return void 0;
      if (isInMovedFolder(conflict))
        return rules.includes("folders") ? { edits: [], uses: [{ path, rule: "folders" }] } : void 0;
      const partly = isLockfile(path) ? void 0 : scene.partly;
      const file = await contestedFile(repository, conflict, partly);
      const merged = file && await mergeFile(repository, file, rules, scene);
      if (!merged) return void 0;
      return {
        edits: [[conflict.path, { mode: asMerged.mode, id: await repository.objects.writeBlob(merged.text) }]],
        uses: [...partly?.used ?? [], ...merged.rules.map((rule) => ({ path, rule }))]
      };
    }
  };
}
function isInMovedFolder({ causes, path, name, text }) {
  return path === name && !text && causes.length > 0 && causes.every((cause) => cause === "directory rename suggested");
}
async function contestedFile(repository, { name, kind, text, ancestor, ours, theirs }, partly) {
  const modesAgree = ancestor !== void 0 || ours?.mode === theirs?.mode;
  if (kind !== "content" && kind !== "add/add" || !text || !modesAgree) return void 0;
  const path = readable(name);
  const [before, mine, other] = await Promise.all(
    [ancestor, ours, theirs].map((side2) => textOf(repository, path, side2))
  );
  if (mine === void 0 || other === void 0 || ancestor && before === void 0) return void 0;
  const { rest, used = [] } = partly ?? {};
  if (!rest || used.length === 0) return { path, ancestor: before, ours: mine, theirs: other };
  const side = (which) => decoded(
    Buffer.from(
      fillHunks(rest, (hunk) => hunk[which]),
      "latin1"
    )
  );
  const [oursNow, theirsNow] = [side("ours"), side("theirs")];
  return oursNow === void 0 || theirsNow === void 0 ? void 0 : { path, ancestor: before, ours: oursNow, theirs: theirsNow };
}
async function mergeFile(repository, file, rules, scene) {
  if (isLockfile(file.path)) {
    if (!rules.includes("lockfiles")) return void 0;
    const { mergeLockfile } = await import("./chunk-resolutions-automatic-lockfiles-merge.js");
    const text2 = await mergeLockfile(file, surroundingsOf(repository, await scene.tree(), scene.sides));
    return text2 === void 0 ? void 0 : { text: text2, rules: ["lockfiles"] };
  }
  const byKey = rules.includes("data") && isDataFile(file.path);
  const text = byKey ? (await import("./chunk-resolutions-automatic-data-merge.js")).mergeData(file) : void 0;
  if (text !== void 0) return { text, rules: ["data"] };
  const lineRules = rules.filter((rule) => rule === "additions" || rule === "adjacent");
  if (lineRules.length === 0) return void 0;
  const merged = await (await import("./chunk-resolutions-automatic-lines-merge.js")).mergeLines(repository, file, lineRules);
  return typeof merged === "string" || await breaksData(file.path, merged.text, [file.ours, file.theirs]) ? void 0 : merged;
}
async function breaksData(path, merged, sides) {
  if (!isDataFile(path)) return false;
  const { isSoundData } = await import("./chunk-resolutions-automatic-data-merge.js");
  return !isSoundData(path, merged) && sides.some((side) => isSoundData(path, side));
}

// src/resolutions/path-rules.ts
function pathRuleResolver(repository, rules) {
  const sideFor = pathRuleFinder(rules);
  return {
    serves: ["member"],
    async resolve(conflict) {
      const path = readable(conflict.name);
      const side = sideFor(path);
      const taken = side && await take(repository, conflict, side);
      return side && taken && { edits: [[conflict.path, taken.entry]], uses: [{ path, standing: side }] };
    }
  };
}
async function take(repository, conflict, side) {
  const { kind, asMerged, ancestor, ours, theirs } = conflict;
  if (kind === "rename" || kind === "file/directory" || !asMerged) return void 0;
  if (!ours || !theirs || kind !== "content" && kind !== "add/add") {
    const spansPaths = conflict.related.length > 0 && kind === "mode";
    return side === "union" || spansPaths ? void 0 : { entry: conflict[side] };
  }
  const texts = await textsOf(repository, { ancestor, ours, theirs });
  const merged = await mergeTexts(repository, texts, side);
  const sides = [texts.ours, texts.theirs].map(String);
  if (merged && side === "union" && await breaksData(readable(conflict.name), String(merged), sides))
    return void 0;
  return merged && { entry: { mode: asMerged.mode, id: await repository.objects.writeBlob(merged) } };
}

// src/resolutions/remembered.ts
var CONTEXT_LINES = 3;
var RememberedResolver = class {
  constructor(merger, resolutions) {
    this.merger = merger;
    this.resolutions = resolutions.toReversed();
  }
  merger;
  /** Nobody can merge a fix-up by hand, so nothing that is remembered was meant for its conflicts. */
  serves = ["member", "stray"];
  /** Newest first, since resolving again overrules. */
  resolutions;
  fetched;
  async resolve(conflict) {
    const useOf = ({ id, by }) => ({ path: readable(conflict.name), id, by });
    const resolved = (used2, entry) => ({
      edits: [
        [conflict.path, void 0],
        [conflict.name, entry]
      ],
      uses: used2.map(useOf)
    });
    const partly = (used2, rest2) => ({
      rest: rest2,
      used: used2.map(useOf),
      outdated: (member, present2) => {
        const old = this.outdated(conflict, used2, member, present2);
        return old && useOf(old);
      }
    });
    const key = exactKey(conflict);
    const exact = this.resolutions.find((resolution) => resolution.kind === "exact" && resolution.key === key);
    if (exact?.kind === "exact") {
      const { result } = exact;
      return resolved([exact], result === "absent" ? void 0 : result === "as-merged" ? conflict.occupant : result);
    }
    const { text, asMerged } = conflict;
    if (!text || !asMerged) return partly([], text);
    const { used, rest } = await this.resolveText(conflict, text, asMerged.id);
    if (rest.hunks.length > 0) return partly(used, rest);
    const mode = conflict.ours?.mode !== conflict.theirs?.mode && used.find((resolution) => resolution.mode)?.mode || asMerged.mode;
    return resolved(used, { mode, id: await writeText(this.merger.repository.objects, rest.merged.join("")) });
  }
  /** A resolution that was learned for these members in this file, and that the conflict has moved away from. */
  outdated(conflict, used, member, present2) {
    const isTheirs = ({ path, members }) => path === conflict.name && members.includes(member) && members.every((other) => other === member || present2.has(other));
    const keys = new Set(conflict.text?.hunks.map(hunkKey));
    const servedWhole = (resolution) => resolution.kind === "text" && used.includes(resolution) && resolution.forms.some(({ hunks }) => hunks.every((key) => keys.has(key)));
    const newest = this.resolutions.find(isTheirs);
    return newest && !servedWhole(newest) ? newest : void 0;
  }
  async resolveText(conflict, text, anyObject) {
    const keys = new Set(text.hunks.map(hunkKey));
    const id = conflictIdOf(text, anyObject);
    const all = this.resolutions.filter((resolution) => resolution.kind === "text");
    const candidates = all.filter(({ forms }) => forms.some((form) => form.conflictId === id || form.hunks.some((key) => keys.has(key)))).sort((a, b) => Number(b.path === conflict.name) - Number(a.path === conflict.name));
    const used = [];
    const resolutions = text.hunks.map(() => void 0);
    for (const resolution of candidates) {
      const whole = used.length === 0 ? await this.replay(resolution, text) : void 0;
      if (whole) return { used: [resolution], rest: whole };
      const found = await this.resolutionsOfHunks(resolution, text, resolution.path === conflict.name);
      if (found.some((hunk, index) => hunk && !resolutions[index])) used.push(resolution);
      for (const [index, hunk] of found.entries()) resolutions[index] ??= hunk;
    }
    const rest = applyToHunks(text, resolutions);
    const imported = all.filter((resolution) => resolution.sides === void 0);
    return rest.hunks.length > 0 && await this.inOtherStyles(conflict, imported) || { used, rest };
  }
  /** `git rerere` under a diff3 style names the same conflict differently. */
  async inOtherStyles(conflict, resolutions) {
    const { name, ancestor, ours, theirs } = conflict;
    if (resolutions.length === 0 || !ours || !theirs) return void 0;
    const sides = { ancestor: isFile(ancestor) ? ancestor.id : void 0, ours: ours.id, theirs: theirs.id };
    for (const text of await inEveryStyle(this.merger, name, sides)) {
      for (const resolution of resolutions) {
        const rest = await this.replay(resolution, text);
        if (rest) return { used: [resolution], rest };
      }
    }
    return void 0;
  }
  /** As rerere replays: the step from preimage to postimage, merged into the file as it is now. */
  async replay(resolution, text) {
    const { repository } = this.merger;
    const id = conflictIdOf(text, resolution.postimage);
    for (const form of resolution.forms.filter(({ conflictId }) => conflictId === id)) {
      await this.fetchImages();
      const ancestor = await repository.objects.blob(form.preimage);
      const theirs = Buffer.from(await this.barePostimage(resolution), "latin1");
      const ours = Buffer.from(preimageOf(text), "latin1");
      const merged = (ours.equals(ancestor) ? theirs : await mergeTexts(repository, { ancestor, ours, theirs }))?.toString("latin1");
      const sources = [...text.merged, ...text.hunks.flatMap((hunk) => [hunk.ours, hunk.theirs])];
      if (merged !== void 0 && !addsMarkers(merged, sources, text.markerSize))
        return { ...text, merged: [merged], hunks: [] };
    }
    return void 0;
  }
  /** Edits beyond the hunks are a fix-up, which comes and goes with its own partners and is reported as one. */
  async barePostimage({ forms: [form], postimage }) {
    const { repository } = this.merger;
    const resolved = await readText(repository.objects, postimage);
    const old = form?.hunks.length ? parseBare(await readText(repository.objects, form.preimage)) : void 0;
    const isAsLearned = old !== void 0 && old.hunks.map(hunkKey).join() === form?.hunks.join();
    return (isAsLearned ? await align(repository, old, resolved) : void 0)?.bare ?? resolved;
  }
  /** For each hunk of `text`, what the resolution made of the same two sides in the same surroundings. */
  async resolutionsOfHunks(resolution, text, isSameFile) {
    const { repository } = this.merger;
    const known = [];
    for (const form of resolution.forms.filter(({ hunks }) => hunks.length > 0)) {
      await this.fetchImages();
      const old = parseBare(await readText(repository.objects, form.preimage));
      const alignment = old && await align(repository, old, await readText(repository.objects, resolution.postimage));
      if (!old || !alignment || old.hunks.map(hunkKey).join() !== form.hunks.join()) continue;
      for (const [index, hunk] of alignment.resolutions.entries())
        known.push({ key: form.hunks[index] ?? "", context: contextOf(old, index), resolution: hunk });
    }
    return text.hunks.map((hunk, index) => {
      const context = contextOf(text, index);
      const scored = known.filter(({ key }) => key === hunkKey(hunk)).map((candidate) => ({ ...candidate, score: likeness(candidate.context, context) })).filter(({ score }) => isSameFile ? score >= 0.5 : score === 1).sort((a, b) => b.score - a.score);
      const [best, second] = scored;
      return second && second.score === best?.score && second.resolution.text !== best.resolution.text ? void 0 : best?.resolution;
    });
  }
  /** All at once on first need, so that requests do not grow with the number of conflicts. */
  fetchImages() {
    const images = this.resolutions.flatMap(
      (resolution) => resolution.kind === "text" ? [resolution.postimage, ...resolution.forms.map((form) => form.preimage)] : []
    );
    this.fetched ??= this.merger.repository.expect(images);
    return this.fetched;
  }
};
function contextOf({ merged }, index) {
  const lines = (stretch = "") => linesOf(stretch).filter((line) => line.trim() !== "");
  return [lines(merged[index]).slice(-CONTEXT_LINES), lines(merged[index + 1]).slice(0, CONTEXT_LINES)];
}
function likeness(a, b) {
  const shared = a.flatMap((lines, side) => lines.filter((line) => b[side]?.includes(line))).length;
  const all = Math.max(a.flat().length, b.flat().length);
  return all === 0 ? 1 : shared / all;
}

// src/resolutions/resolvers.ts
function resolversOf(merger, { paths = [], remembered = [], autoResolve = [] }) {
  const { repository } = merger;
  return [
    pathRuleResolver(repository, paths),
    new RememberedResolver(merger, remembered),
    automaticResolver(repository, autoResolve)
  ];
}
function resolveWith(merger, plan2, occasion) {
  const { objects } = merger.repository;
  const resolvers = resolversOf(merger, plan2).filter(({ serves }) => serves.includes(occasion));
  return async (merge) => {
    const conflicts = await conflictsOf(objects, merge);
    const resolved = [];
    const open = [];
    const tree = async () => {
      const edits = new Map(resolved.flatMap((result) => result.edits));
      return edits.size === 0 ? merge.tree : editTree(objects, merge.tree, edits);
    };
    for (const conflict of conflicts.toSorted((a, b) => Number(isLockfile(a.name)) - Number(isLockfile(b.name)))) {
      const result = await firstToResolve(resolvers, conflict, { sides: merge.sides, tree, partly: void 0 });
      if ("edits" in result) resolved.push(result);
      else open.push({ ...result, conflict });
    }
    open.sort((a, b) => conflicts.indexOf(a.conflict) - conflicts.indexOf(b.conflict));
    return {
      tree: await tree(),
      conflicts,
      open: open.map(({ conflict, rest }) => ({ ...conflict, text: rest })),
      uses: resolved.flatMap(({ uses }) => uses),
      outdated: (member, present2) => open.flatMap((result) => result.outdated?.(member, present2) ?? [])
    };
  };
}
async function firstToResolve(resolvers, conflict, scene) {
  let partly;
  for (const resolver of resolvers) {
    const result = await resolver.resolve(conflict, { ...scene, partly });
    if (result && "edits" in result) return result;
    partly ??= result;
  }
  return partly ?? { rest: conflict.text };
}

// src/resolutions/automatic/suggestion.ts
var MOST = { characters: 8e3, files: 15 };
async function suggest(merger, plan2, request) {
  const merge = plan2.autoResolve.length < AUTOMATIC_RULES.length ? await merger.merge(request) : void 0;
  const resolved = merge && await resolveWith(merger, { ...plan2, autoResolve: AUTOMATIC_RULES }, "member")(merge);
  if (!resolved || resolved.open.length > 0) return void 0;
  const rulesFor = ({ name }) => resolved.uses.flatMap((use) => "rule" in use && use.path === readable(name) ? [use.rule] : []);
  const conflicts = resolved.conflicts.filter(
    (conflict) => rulesFor(conflict).some((rule) => !plan2.autoResolve.includes(rule))
  );
  if (conflicts.length === 0 || conflicts.length > MOST.files) return void 0;
  const files = [];
  for (const conflict of conflicts)
    files.push({
      path: readable(conflict.name),
      rules: rulesFor(conflict),
      diff: await diffOf(merger, conflict, resolved.tree)
    });
  if (files.reduce((size, { diff }) => size + diff.length, 0) > MOST.characters) return void 0;
  return { suggestion: { id: digest(files).slice(0, 12), files, merge: request }, tree: resolved.tree, conflicts };
}
async function diffOf({ repository }, { name, text }, tree) {
  const result = (await entriesAt(repository.objects, tree, [name])).get(name);
  if (!text || !result) return "";
  const otherSide = await writeText(
    repository.objects,
    fillHunks(text, ({ ours }) => ours)
  );
  const lines = await diffLines(repository, otherSide, result.id, "blobs");
  return lines.map((line) => line.startsWith("@@") ? "\u2026" : line.replace(/\r$/, "")).slice(1).join("\n");
}
async function resolutionsOf(merger, { tree, conflicts }, about) {
  const { objects } = merger.repository;
  const { resolutions, bareTree } = await learnResolutions(merger, { tree, conflicts }, tree, about);
  const names = conflicts.map(({ name }) => name);
  const [wanted, bare] = [await entriesAt(objects, tree, names), await entriesAt(objects, bareTree, names)];
  return conflicts.map((conflict, index) => {
    const result = wanted.get(conflict.name);
    if (!result || sameEntry(result, bare.get(conflict.name))) return present(resolutions[index], conflict.name);
    const content = { kind: "exact", path: conflict.name, key: exactKey(conflict), result };
    return { ...named(content, about.provenance), members: about.members };
  });
}

// src/bot/names.ts
function metabranchNames(snapshot) {
  const names = [...snapshot.definitions.keys(), ...snapshot.records().map(({ name }) => name)];
  return [...new Set(names)].filter((name) => snapshot.isMetabranch(name)).sort();
}
function chooseName({ snapshot, argument }, candidates = metabranchNames(snapshot)) {
  const names = metabranchNames(snapshot);
  const listing = names.length === 0 ? "There is none yet." : thereAre(names.map(code));
  if (argument === void 0)
    return candidates.length === 1 && candidates[0] ? candidates[0] : { refusal: `Name the metabranch. ${listing}` };
  const typed = argument.replace(/^metabranch:/i, "");
  const spellings = [typed, LABEL_BRANCH_PREFIX + typed].map((spelling) => spelling.toLowerCase());
  const name = names.find((known) => known === typed) ?? spellings.flatMap((spelling) => names.filter((known) => known.toLowerCase() === spelling))[0];
  if (name !== void 0) return name;
  const meant = nearest(typed, names);
  const hint = meant ? `Did you mean ${code(meant)}?` : listing;
  return { refusal: `There is no metabranch called ${code(typed)}. ${hint}` };
}
function thereAre(items) {
  return `There ${items.length === 1 ? "is" : "are"} ${series(items, 20)}.`;
}
function namesOfPull({ snapshot, pull }) {
  return snapshot.records().flatMap((record2) => memberForPull(record2, pull.number) ? [record2.name] : []);
}
function labelsOf({ snapshot }, name) {
  const entry = snapshot.definitions.get(name);
  const labels = entry?.kind === "recipe" ? entry.recipe.labels : [];
  const recorded = snapshot.record(name)?.label;
  return labels.length > 0 || recorded === void 0 ? labels : [recorded];
}
function mergingOf({ definitions }, name) {
  const entry = name === void 0 ? void 0 : definitions.get(name);
  const { paths = [], autoResolve = DEFAULT_RULES } = entry?.kind === "recipe" ? entry.recipe : {};
  return { paths, autoResolve };
}

// src/bot/commands/accept.ts
var accept = {
  argument: "<id>",
  does: "Accepts the resolution that metabranch's comment suggests.",
  async respond({ snapshot, pull, by, argument = "" }, { server }) {
    const offers = snapshot.records().flatMap((record3) => {
      const member2 = memberForPull(record3, pull.number);
      const suggestion2 = member2?.outcome.state === "conflict" && member2.outcome.suggestion;
      return member2 && suggestion2 ? [{ record: record3, member: member2, suggestion: suggestion2 }] : [];
    });
    const offer = offers.find(({ suggestion: suggestion2 }) => suggestion2.id === argument.toLowerCase());
    if (!offer?.record.base) {
      const what = offers.length > 0 ? "Its conflict has changed; please read the comment above again." : "It has none just now.";
      return { refusal: `${code(argument)} is not a suggestion for this pull request. ${what}` };
    }
    const { record: record2, member, suggestion } = offer;
    const [base, { ours, theirs }] = [offer.record.base.sha, suggestion.merge];
    const repository = await server.deep();
    const isGone = (await repository.fetchCommits([base, ours, theirs], "no-wait")).length > 0;
    if (!isGone) await repository.expectTreesOf([ours, theirs]);
    const merger = mergerFor(repository, base);
    const plan2 = { ...mergingOf(snapshot, record2.name), remembered: rememberedIn(snapshot.store) };
    const again = isGone ? void 0 : await suggest(merger, plan2, suggestion.merge);
    if (again?.suggestion.id !== suggestion.id)
      return {
        refusal: "That suggestion does not fit any more, so nothing was stored. The comment above has the present one, if there is one."
      };
    const members = [member, ...rivalsOf(record2, member)].flatMap(({ branch }) => branch ?? []);
    const provenance2 = { by, taughtAt: nowInSeconds(), usedAt: nowInSeconds() };
    const resolutions = await resolutionsOf(merger, again, { members, provenance: provenance2 });
    return { change: { store: withLearned(snapshot.store, { resolutions, lessons: [] }) } };
  }
};

// src/bot/commands/add.ts
var add = {
  argument: "<name>",
  does: "Adds this pull request to a metabranch.",
  respond(request) {
    const { pull } = request;
    if (pull.state !== "open") return { refusal: "Only an open pull request can be a member." };
    const name = chooseName(request);
    const [label2] = typeof name === "string" ? labelsOf(request, name) : newBareLabel(request);
    if (label2 === void 0) {
      return typeof name === "string" ? {
        refusal: `${code(name)} takes no labels just now. See its entry in ${configName(request.snapshot.record(name) ?? { name })}.`
      } : name;
    }
    if (pull.labels.some((present2) => labelKey(present2) === labelKey(label2))) return {};
    return { labels: [...pull.labels, asItLooks(label2)] };
  }
};
function newBareLabel({ snapshot, argument }) {
  const { recipes, bad, problems } = snapshot.config;
  const hasFile = recipes.length + bad.length + problems.length > 0;
  if (argument === void 0 || hasFile && !argument.startsWith(LABEL_BRANCH_PREFIX)) return [];
  const label2 = defaultLabel(argument.replace(/^metabranch[/:]/, ""));
  return label2.length <= 50 && branchOfLabel(label2) !== void 0 ? [label2] : [];
}

// src/bot/approvals.ts
function acceptingForks(snapshot) {
  return snapshot.config.recipes.filter(({ forks }) => forks === "approved");
}
function withApproval({ orders, pulls }, approval) {
  const others = orders.approvals.filter(
    ({ pr, sha }) => pulls?.isOpen(pr) && !(pr === approval.pr && sha === approval.sha)
  );
  return { ...orders, approvals: [...others, approval] };
}
async function approvalByLabel(api, snapshot, { pr, sha, label: label2, by }) {
  const isOurLabel = acceptingForks(snapshot).some(({ labels }) => labels.map(labelKey).includes(labelKey(label2)));
  const isKnown = snapshot.orders.approvals.some((approval) => approval.pr === pr && approval.sha === sha);
  if (!isOurLabel || isKnown || !snapshot.pulls?.get(pr)?.isFork) return void 0;
  if (isBot(by) || !await canWrite(api, by) || by === await tokenUser(api)) return void 0;
  return withApproval(snapshot, { pr, sha, by });
}

// src/bot/commands/approve.ts
var approve = {
  argument: "<sha>",
  does: "Lets one commit of this pull request from a fork in. Give its full id.",
  async respond({ snapshot, pull, by, argument = "" }, { server }) {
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
      const repository = await server.deep();
      const unavailable = await repository.fetchCommits([pull.sha, sha], "no-wait");
      const isCommit = unavailable.length === 0 && await repository.objects.peel(sha) === sha;
      if (!isCommit || !await isAncestor(repository, sha, pull.sha))
        return { refusal: `${code(sha)} is not a commit of this pull request, whose head is now ${code(pull.sha)}.` };
    }
    const orders = withApproval(snapshot, { pr: pull.number, sha, by });
    const approvals = orders.approvals.filter(
      (approval) => approval.pr !== pull.number || approval.sha === sha || approval.sha !== pull.sha
    );
    return { change: { orders: { ...orders, approvals } } };
  }
};

// src/engine/commits.ts
var NAME2 = "Metabranch";
var BRANCH = "Metabranch-Branch";
var PULL = "Metabranch-Pull";
var STRAY = "Metabranch-Stray";
var DESCRIPTION = "Metabranch-Description";
var SEAL = "Metabranch-Seal";
async function writeBuildCommit(objects, maker, commit) {
  const { tree, parents } = commit;
  const time = Math.max(...(await objects.commitsOf(parents)).map((parent) => parent.committer.time));
  const committer = { ...maker.committer, time, zone: "+0000" };
  const trailerBlock = [[NAME2, maker.name], ...commit.trailers ?? [], [SEAL, sealOf(commit)]].map(([key, value = ""]) => `${key}: ${encodeTrailer(value)}`).join("\n");
  const prose2 = [commit.subject, commit.body].filter((part) => part !== void 0 && part !== "").join("\n\n");
  const message = `${defuse(prose2)}

${trailerBlock}`;
  return objects.writeCommit({ tree, parents, author: commit.author ?? committer, committer, message });
}
function memberMessage(name, member) {
  const pull = pullOfKey(member.key);
  return {
    subject: `Merge branch '${member.branch}' into ${name}`,
    body: member.note,
    trailers: [[BRANCH, member.branch], ...pull === void 0 ? [] : [[PULL, String(pull)]]]
  };
}
async function writeDescription(objects, maker, build2, blob) {
  const file = /* @__PURE__ */ new Map([[pathFromText(DESCRIPTION_PATH), { mode: FILE_MODE, id: blob }]]);
  const tree = await editTree(objects, (await objects.commit(build2)).tree, file);
  return writeBuildCommit(objects, maker, {
    tree,
    parents: [build2],
    subject: `Describe the metabranch ${maker.name}`,
    trailers: [[DESCRIPTION, DESCRIPTION_PATH]]
  });
}
function strayTrailer(stray) {
  return [STRAY, stray];
}
function builtFor(commit) {
  const [name] = trailers(commit, NAME2);
  return name !== void 0 && trailers(commit, SEAL)[0] === sealOf(commit) ? decodeTrailer(name) : void 0;
}
function readBuildStep(commit) {
  const [[branch], [pull], [stray]] = [trailers(commit, BRANCH), trailers(commit, PULL), trailers(commit, STRAY)];
  const sha = commit.parents[1];
  if (isObjectId(stray)) return { kind: "stray", stray };
  if (trailers(commit, DESCRIPTION).length > 0) return { kind: "description" };
  if (sha === void 0) return void 0;
  if (branch === void 0) return { kind: "append", build: sha };
  const name = decodeTrailer(branch);
  return { kind: "member", key: pull === void 0 ? branchKey(name) : pullKey(Number(pull)), branch: name, sha };
}
function sealedStep(commit) {
  return builtFor(commit) === void 0 ? void 0 : readBuildStep(commit);
}
function authorship(commit) {
  return `${commit.author.email} ${commit.author.time} ${subjectOf(commit)}`;
}
function sealOf({ tree, parents }) {
  return digest([tree, parents]).slice(0, 12);
}
function defuse(text) {
  return text.replace(
    /@(?=\w)|#(?=\d)|\bGH-(?=\d)|\/(?:pull|issues)\/(?=\d)|\[(?=skip |no ci|ci skip|actions skip)|^skip(?=-checks)/gim,
    "$&\u2060"
  );
}
function encodeTrailer(value) {
  const percent = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return value.replace(/[%#@]|(?<=\bGH)-(?=\d)/gi, percent).replace(/\s/g, encodeURIComponent);
}
function decodeTrailer(value) {
  return value.replace(/(%[0-9A-F]{2})+/g, (run2) => Buffer.from(run2.replaceAll("%", ""), "hex").toString());
}

// src/resolutions/learning.ts
var PARTNERS_TRAILER = "Metabranch-Fixup";
function namedPartners(commit) {
  return trailers(commit, PARTNERS_TRAILER).flatMap((value) => value.split(/[\s,]+/).filter((name) => name !== ""));
}
function partnerNamed(name) {
  return { branch: name, pr: /^#\d+$/.test(name) ? Number(name.slice(1)) : void 0 };
}
async function learnFrom(merger, handMerge, surroundings) {
  const { repository } = merger;
  const { commit, mainline, finishedIn = commit.id } = handMerge;
  const { own } = surroundings;
  const merge = own && await merger.merge({ ours: mainline, theirs: own.member.sha });
  if (own && !merge) return { state: "learned", handMerge, resolutions: [] };
  const conflicts = merge ? await conflictsOf(repository.objects, merge) : [];
  const automatic = merge?.tree ?? await merger.treeOf(mainline);
  const resolvedTree = await merger.treeOf(finishedIn);
  if (conflicts.length === 0 && automatic === resolvedTree) return { state: "learned", handMerge, resolutions: [] };
  const edited = await changesBetween(repository, await merger.synthetic(automatic, []), finishedIn);
  const names = conflicts.map(({ name }) => name);
  const resolved = await entriesAt(repository.objects, resolvedTree, names);
  const sides = conflicts.flatMap(({ ancestor, ours, theirs }) => [ancestor, ours, theirs]);
  await repository.expect(
    blobsOf([...resolved.values(), ...sides, ...edited.flatMap(({ before, after }) => [before, after])])
  );
  const paths = await markedPaths(repository.objects, conflicts, resolved, edited);
  if (paths.length > 0) return { state: "refused", handMerge, paths };
  const provenance2 = {
    // Whoever amends one of our merges leaves us as its author.
    by: (trailers(commit, "Metabranch").length > 0 ? commit.committer : commit.author).name,
    commit: commit.id,
    taughtAt: nowInSeconds(),
    usedAt: nowInSeconds()
  };
  const involved = own ? [own, ...conflicts.length > 0 ? await surroundings.rivalsIn(conflicts) : []] : [];
  const about = { members: involved.map(({ member }) => member.branch), provenance: provenance2 };
  const ofConflicts = await learnResolutions(merger, { tree: automatic, conflicts }, resolvedTree, about);
  const resolutions = [...ofConflicts.resolutions];
  const changes = await changesBetween(repository, await merger.synthetic(ofConflicts.bareTree, []), finishedIn);
  if (changes.length > 0) {
    const partners = await partnersOf(repository, { commit, changes, involved }, surroundings);
    const taughtWith = own && resolutions.map(({ id }) => id);
    const content = { kind: "fixup", changes, partners: partners.map(({ branch }) => branch) };
    resolutions.push({ ...named(content, provenance2), partners, taughtWith });
  }
  return { state: "learned", handMerge, resolutions };
}
async function markedPaths(objects, conflicts, resolved, edited) {
  const conflicted = new Set(conflicts.flatMap(({ path, name }) => [path, name]));
  const files = [
    ...conflicts.map(({ name, ours, theirs, text, markedSides }) => ({
      path: name,
      result: resolved.get(name),
      sources: [ours, theirs].filter((side) => side && !markedSides.has(side.id)),
      size: text?.markerSize
    })),
    ...edited.filter(({ path }) => !conflicted.has(path)).map(({ path, before, after }) => ({ path, result: after, sources: [before], size: void 0 }))
  ];
  const read = (entry) => readText(objects, entry.id);
  const marked = /* @__PURE__ */ new Set();
  for (const { path, result, sources, size } of files) {
    if (isFile(result) && addsMarkers(await read(result), await Promise.all(sources.filter(isFile).map(read)), size))
      marked.add(readable(path));
  }
  return [...marked];
}
async function partnersOf(repository, { commit, changes, involved }, { earlier, known }) {
  const forksLast = known.toSorted((a, b) => Number(a.isFork === true) - Number(b.isFork === true));
  const candidates = [...[...involved, ...earlier].map(({ member }) => member), ...forksLast];
  const byName = (name) => {
    const { branch, pr, sha } = candidates.find((it) => it.branch === name || `#${it.pr}` === name) ?? partnerNamed(name);
    return { branch, pr, sha };
  };
  const names = namedPartners(commit);
  const merges = names.length > 0 ? involved.slice(0, 1) : [...involved];
  for (const merge of names.length > 0 ? [] : earlier)
    if (await dependsOn(repository, changes, merge)) merges.push(merge);
  const partners = [...merges.map(({ member }) => member), ...names.map(byName)];
  return partners.filter((partner, index) => partners.findIndex((other) => isSameMember(other, partner)) === index);
}
async function dependsOn(repository, changes, merge) {
  const { objects } = repository;
  const own = await changesBetween(repository, merge.onto, merge.tip);
  for (const { path, before, after } of changes) {
    const theirs = own.find((change) => change.path === path);
    if (!theirs) continue;
    if (isLockfile(path)) return true;
    if (!isFile(theirs.before) || !isFile(theirs.after) || !isFile(before) || !isFile(after)) return true;
    await repository.expect([theirs.before.id, theirs.after.id]);
    const ancestor = await objects.blob(before.id);
    const takenBack = {
      ancestor: await objects.blob(theirs.after.id),
      ours: ancestor,
      theirs: await objects.blob(theirs.before.id)
    };
    const without = await mergeTexts(repository, takenBack, "theirs");
    if (!without || !await mergeTexts(repository, { ancestor, ours: without, theirs: await objects.blob(after.id) }))
      return true;
  }
  return false;
}

// src/concurrency.ts
import { availableParallelism } from "node:os";
async function both(a, b) {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}
async function allOf(work) {
  await Promise.allSettled(work);
  return Promise.all(work);
}
async function mapConcurrently(items, map) {
  const results = [];
  const queue = [...items.entries()];
  const work = async () => {
    for (let next = queue.shift(); next; next = queue.shift()) results[next[0]] = await map(next[1]);
  };
  const workers = Array.from({ length: Math.min(availableParallelism(), 4) + 1 }, work);
  await allOf(workers);
  return results;
}

// src/engine/blame.ts
var NEARBY_LINES = 4;
var Blame = class {
  constructor(members) {
    this.members = members;
  }
  members;
  alone = /* @__PURE__ */ new Map();
  lines = /* @__PURE__ */ new Map();
  /** Looks into cases side by side. A cause that is `known` for the same grounds stands, and costs no blob and no merge. */
  async ofAll(cases, known) {
    const everyone = cases.flatMap(({ member, earlier }) => [member, ...earlier]);
    await this.members.survey.changesOfHeads([...new Set(everyone.map(({ sha }) => sha))]);
    const narrowed = await mapConcurrently(cases, async (found) => {
      const narrow = await this.narrow(found);
      return { ...narrow, grounds: groundsOf(narrow) };
    });
    const fresh = narrowed.filter(({ grounds }) => !known.has(grounds));
    if (fresh.length > 0) await this.expectConflictedFiles(fresh);
    const suspected = await mapConcurrently(fresh, async (found) => [found, await this.suspects(found)]);
    const merging = new Set(suspected.flatMap(([{ member }, suspects2]) => [member, ...suspects2]));
    if (merging.size > 0) await this.members.expect([...merging], this.members.scope.base);
    const suspects = new Map(suspected);
    return mapConcurrently(narrowed, async (found) => ({
      ...known.get(found.grounds) ?? await this.causeOf(found, suspects.get(found) ?? []),
      grounds: found.grounds
    }));
  }
  async of(member, conflicts, earlier) {
    const found = await this.narrow({ member, conflicts, earlier });
    return this.causeOf(found, await this.suspects(found));
  }
  async expectConflictedFiles(cases) {
    const { survey, scope, merger } = this.members;
    const everyone = cases.flatMap(({ member, involved }) => [member, ...involved.map(({ other }) => other)]);
    const changes = await survey.changesOfHeads([...new Set(everyone.map(({ sha }) => sha))]);
    const conflicts = cases.flatMap((found) => found.conflicts);
    const paths = new Set(conflicts.flatMap(({ name, related }) => [name, ...related]));
    const contested = [...changes.values()].flat().filter(({ path }) => paths.has(path));
    const inBase = await entriesAt(merger.repository.objects, await merger.treeOf(scope.base), paths);
    const versions = contested.flatMap(({ before, after }) => [before, after]);
    await merger.repository.expect(blobsOf([...versions, ...inBase.values()]));
  }
  async causeOf({ member, conflicts }, suspects) {
    const names = new Set(conflicts.map((conflict) => conflict.name));
    const relevant = (places) => places.filter(({ name }) => names.has(name)).map(({ key }) => key);
    let withBase = relevant((await this.onBaseAlone(member)).places);
    const parent = suspects.findLast((suspect) => isRewrittenParent(suspect, member));
    if (parent) {
      const trial = await this.members.merge((await this.onBaseAlone(parent)).commit, member, [parent]);
      const places = relevant(trial.open.flatMap(placesOf));
      withBase = withBase.filter((place) => places.includes(place));
      if (places.length > withBase.length) return { reason: "conflicts-with-members", rivals: [parent.key] };
    }
    const ofBase = new Set(withBase);
    const rivals = /* @__PURE__ */ new Map();
    const { survey } = this.members;
    const length = ({ sha }) => survey.reach(sha).inside.length;
    for (const suspect of suspects.filter((other) => other !== parent).sort((a, b) => length(a) - length(b))) {
      const trial = await this.members.merge((await this.onBaseAlone(suspect)).commit, member);
      const inherited = [...rivals].flatMap(([{ sha }, places2]) => survey.contains(suspect.sha, sha) ? places2 : []);
      const places = relevant(trial.open.flatMap(placesOf)).filter(
        (place) => !ofBase.has(place) && !inherited.includes(place)
      );
      if (places.length > 0) rivals.set(suspect, places);
    }
    const placesByKey = new Map([...rivals].map(([{ key }, places]) => [key, places]));
    for (const [rival, places] of rivals) {
      if (places.every((place) => placesByKey.get(rival.stackedOn ?? "")?.includes(place))) rivals.delete(rival);
    }
    const keys = (members) => [...members].map(({ key }) => key).sort();
    if (withBase.length > 0) return { reason: "conflicts-with-base", rivals: keys(rivals.keys()) };
    if (rivals.size > 0) return { reason: "conflicts-with-members", rivals: keys(rivals.keys()) };
    return { reason: "conflicts-with-several", rivals: keys(suspects) };
  }
  /** Reads trees alone. */
  async narrow({ member, conflicts, earlier }) {
    const changes = await this.members.survey.changesOfHeads([member, ...earlier].map(({ sha }) => sha));
    const own = changes.get(member.sha) ?? [];
    const byPath = new Map(conflicts.flatMap((c) => [c.name, ...c.related].map((path) => [path, c])));
    const ownPaths = new Set(own.map(({ path }) => path));
    const renamed = conflicts.some(({ name, text }) => !text || !ownPaths.has(name)) || own.some(({ after }) => !after);
    const mayBeSamePlace = ({ path, after }) => ownPaths.has(path) || !after && conflicts.some(({ kind }) => kind === "rename") || isUnder(path, byPath);
    const involved = earlier.flatMap((other) => {
      if (isRewrittenParent(other, member)) return [{ other }];
      const paths = [];
      for (const change of changes.get(other.sha) ?? []) {
        const conflict = byPath.get(change.path);
        if (conflict ? !conflict.text : renamed && mayBeSamePlace(change)) return [{ other }];
        if (conflict) paths.push(change.path);
      }
      return paths.length > 0 ? [{ other, paths }] : [];
    });
    return { member, conflicts, involved };
  }
  /** The members that changed the place. Trying only these keeps blame linear when everyone edits one file. */
  async suspects({ member, involved }) {
    const suspects = [];
    for (const { other, paths } of involved) {
      let suspect = paths === void 0;
      for (const path of paths ?? []) suspect ||= await this.changeNearbyLines(member, other, path);
      if (suspect) suspects.push(other);
    }
    return suspects;
  }
  async changeNearbyLines(a, b, path) {
    const [ofA, ofB] = [await this.linesChanged(a, path), await this.linesChanged(b, path)];
    if (!ofA || !ofB) return true;
    return ofA.some((x) => ofB.some((y) => x.from <= y.to + NEARBY_LINES && y.from <= x.to + NEARBY_LINES));
  }
  /** In the line numbers of the base, which all members share. `undefined` where the file is not text on both. */
  linesChanged(member, path) {
    return cached(this.lines, `${member.sha}${path}`, async () => {
      const { merger, scope, survey } = this.members;
      const { repository } = merger;
      const { objects } = repository;
      const { before, after } = (await survey.changesOfHead(member.sha)).find((change) => change.path === path) ?? {};
      const inBase = (await entriesAt(objects, await merger.treeOf(scope.base), [path])).get(path);
      if (!isFile(before) || !isFile(after) || !isFile(inBase)) return void 0;
      const [own, ofBase] = [
        await changedLines(repository, before.id, after.id),
        await changedLines(repository, before.id, inBase.id)
      ];
      return own.map(({ from, to }) => ({ from: lineAfter(ofBase, from, "from"), to: lineAfter(ofBase, to, "to") }));
    });
  }
  onBaseAlone(member) {
    return cached(this.alone, `${member.key} ${member.sha}`, async () => {
      const { merger, scope, survey } = this.members;
      if (survey.reach(member.sha).boundary.includes(scope.base)) return { commit: member.sha, places: [] };
      const { tree, open } = await this.members.merge(scope.base, member);
      return { commit: await merger.synthetic(tree, [scope.base, member.sha]), places: open.flatMap(placesOf) };
    });
  }
};
function lineAfter(changes, line, edge) {
  const last = changes.findLast(({ from }) => from <= line);
  if (!last) return line;
  return line <= last.to ? last.replacement[edge] : line - last.to + last.replacement.to;
}
function isRewrittenParent({ sha }, { inherited = [] }) {
  return inherited.some(({ reason, successor }) => reason === "parent-rewritten" && successor === sha);
}
function groundsOf({ member, conflicts, involved }) {
  const members = [member, ...involved.map(({ other }) => other)];
  return digest([
    conflicts.map(({ name, related, kind, text }) => [name, related, kind, Boolean(text)]),
    members.map(({ key, sha, inherited, stackedOn, options }) => [key, sha, inherited, stackedOn, options])
  ]);
}
function isUnder(path, folders) {
  const slash = path.lastIndexOf("/");
  return slash > 0 && (folders.has(path.slice(0, slash)) || isUnder(path.slice(0, slash), folders));
}
function cached(cache, key, compute) {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

// src/model/plan.ts
function commitsOfMember({ sha, fallback }) {
  return fallback ? [sha, fallback] : [sha];
}
function commitsOfPlan({ members, fixups = [] }) {
  const partners = fixups.flatMap((fixup) => fixup.partners.flatMap(({ sha }) => sha ?? []));
  const parents = members.flatMap(({ inherited = [] }) => inherited.map(({ successor }) => successor));
  return [.../* @__PURE__ */ new Set([...members.flatMap(commitsOfMember), ...partners, ...parents])];
}
function proposedIn({ members }) {
  return new Set(
    members.flatMap((member) => [
      ...member.isOpen ?? isPull(member) ? commitsOfMember(member) : [],
      ...(member.inherited ?? []).flatMap(
        ({ reason, successor, isProposedAgain }) => (
          // A rewritten parent is open, whether or not it is a member.
          isProposedAgain || reason === "parent-rewritten" ? [successor] : []
        )
      )
    ])
  );
}

// src/resolutions/automatic/clean-lockfiles.ts
async function withSoundLockfiles(repository, merge, { paths, sides, byHand }) {
  const { objects } = repository;
  const isSettled = (path) => merge.uses.some((use) => use.path === readable(path) && ("rule" in use || dropsASide(use)));
  const clean = paths.filter((path) => isLockfile(path) && !isSettled(path));
  if (clean.length === 0 || merge.open.length > 0) return merge;
  const trees = (await objects.commitsOf([sides.ours, sides.theirs])).map(({ tree }) => tree);
  let result = merge;
  for (const path of clean) {
    const entries = await Promise.all(
      [merge.tree, ...trees].map(async (tree) => (await entriesAt(objects, tree, [path])).get(path))
    );
    const [asMerged, ours, theirs] = entries;
    if (!asMerged || !ours || !theirs || [ours.id, theirs.id, ...byHand].includes(asMerged.id)) continue;
    const name = readable(path);
    const [merged, mine, other] = await Promise.all(entries.map((entry) => textOf(repository, name, entry)));
    if (merged === void 0 || mine === void 0 || other === void 0) continue;
    const { checkLockfile } = await import("./chunk-resolutions-automatic-lockfiles-merge.js");
    const file = { path: name, merged, ours: mine, theirs: other };
    const check = await checkLockfile(file, surroundingsOf(repository, merge.tree, sides));
    if (check.state === "mended") {
      const mended = { mode: asMerged.mode, id: await objects.writeBlob(check.text) };
      const tree = await editTree(objects, result.tree, /* @__PURE__ */ new Map([[path, mended]]));
      result = { ...result, tree, uses: [...result.uses, { path: name, rule: "lockfiles" }] };
    } else if (check.state === "unsound") {
      const plain = { causes: [], related: [], text: void 0, markedSides: /* @__PURE__ */ new Map(), occupant: asMerged };
      const conflict = {
        ...plain,
        path,
        name: path,
        kind: "lockfile",
        ours,
        theirs,
        asMerged,
        problem: check.problem
      };
      result = { ...result, conflicts: [...result.conflicts, conflict], open: [...result.open, conflict] };
    }
  }
  return result;
}

// src/engine/landing/base-changes.ts
var MOST_TRIALS_PER_COMMIT = 16;
var BaseChanges = class {
  constructor(window, changes) {
    this.window = window;
    this.changes = changes;
    this.positions = new Map(window.map((commit, position) => [commit.id, position]));
    for (const [position, commit] of window.entries()) {
      for (const change of changes.get(commit.id) ?? []) append(this.byPath, change.path, { position, change });
      const quoted = [subjectOf(commit), ...commit.message.match(/(?<=^\* ).+/gm) ?? []];
      for (const line of quoted) append(this.bySubject, line.replace(/ \(#\d+\)$/, ""), position);
    }
  }
  window;
  changes;
  positions;
  byPath = /* @__PURE__ */ new Map();
  bySubject = /* @__PURE__ */ new Map();
  /** The first position that none of these commits has reached. */
  after(commits) {
    return Math.max(-1, ...commits.map((id) => this.positions.get(id) ?? -1)) + 1;
  }
  /** Commits after which the paths are just as the member has them, or that end a run touching only its paths. */
  bringing(paths, touched, start) {
    const histories = paths.map(
      ({ path }) => (this.byPath.get(path) ?? []).filter(({ position }) => position >= start)
    );
    if (histories.some((history) => history.length === 0)) return [];
    const positions = [...new Set(histories.flat().map(({ position }) => position))].sort((a, b) => a - b);
    const exact = positions.filter(
      (position) => paths.every(({ after }, index) => {
        const latest = histories[index]?.findLast((entry) => entry.position <= position);
        return latest !== void 0 && sameEntry(latest.change.after, after);
      })
    );
    const runs = positions.filter((position) => {
      const wanted = new Set(paths.map(({ path }) => path));
      for (let at = position; at >= start && wanted.size > 0; at--) {
        const changed = this.commitsAt([at]).flatMap(({ id }) => this.changes.get(id) ?? []);
        if (changed.some(({ path }) => !touched.has(path))) break;
        for (const { path } of changed) wanted.delete(path);
      }
      return wanted.size === 0;
    });
    const half = MOST_TRIALS_PER_COMMIT / 2 - 2;
    return this.commitsAt([...exact.slice(0, 1), ...runs.slice(0, half), ...runs.slice(-half)]);
  }
  /** Commits whose message names this one, as GitHub's squashes and rebases do. They survive a rename in the base. */
  quoting(commit, start) {
    const positions = this.bySubject.get(subjectOf(commit)) ?? [];
    return this.commitsAt(positions.filter((position) => position >= start).slice(0, 3));
  }
  /** Commits from `start` on that change any of the paths, oldest first. */
  touching(paths, start) {
    const positions = [...paths].flatMap((path) => this.byPath.get(path) ?? []).map(({ position }) => position);
    return this.commitsAt([...new Set(positions)].filter((position) => position >= start).sort((a, b) => a - b));
  }
  versionsAround(commit, paths) {
    const position = this.positions.get(commit.id) ?? 0;
    return paths.flatMap(({ path }) => {
      const change = this.byPath.get(path)?.findLast((entry) => entry.position <= position)?.change;
      return [change?.before, change?.after];
    });
  }
  commitsAt(positions) {
    return positions.flatMap((position) => this.window[position] ?? []);
  }
};
function append(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

// src/engine/strays/finding.ts
function strayOf(commit, kind, mainline = commit.parents[0]) {
  const mainlineNumber = mainline ? commit.parents.indexOf(mainline) + 1 : 1;
  const subject = subjectOf(commit).slice(0, 200);
  return { sha: commit.id, kind, mainline, mainlineNumber, author: commit.author.name, subject };
}
async function findStrays(repository, inspection) {
  const { name, tip, bases, members = [], published = [], madeHere = [] } = inspection;
  const aboveBase = await listCommits(repository, { tips: [tip], not: bases });
  const ownBuilds = aboveBase.filter((commit) => builtFor(commit) !== void 0 && builtFor(commit) === (name ?? builtFor(commit))).map(({ id }) => id);
  const not = [...bases, ...members, ...published, ...ownBuilds];
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not }));
  const lineage = /* @__PURE__ */ new Set([...ownBuilds, ...aboveBase.map(({ id }) => id).filter((id) => madeHere.includes(id))]);
  for (const commit of new CommitGraph(aboveBase).reach(tip).inside) {
    if (commit.parents.some((parent) => lineage.has(parent))) lineage.add(commit.id);
  }
  const mainlinesOf = (commit) => {
    const { parents } = commit;
    if (isPullOf(name, commit)) return parents;
    const own = parents.filter((parent) => lineage.has(parent));
    return own.length > 0 ? own : parents.slice(0, 1);
  };
  const { inside } = graph.reach(tip, mainlinesOf);
  const otherBuilds = inside.filter(builtFor).map((commit) => strayOf(commit, "merge"));
  const strays = [];
  for (const commit of inside) {
    if (builtFor(commit) !== void 0) continue;
    const mainlines = mainlinesOf(commit);
    const sides = commit.parents.filter((parent) => !mainlines.includes(parent));
    const foreign = await listCommits(repository, { tips: sides, not: [...bases, ...members], limit: 1 });
    const kind = commit.parents.length < 2 ? "commit" : foreign.length > 0 || commit.parents.length > 2 ? "merge" : "amendment";
    strays.push({ ...strayOf(commit, kind, mainlines[0]), isPull: mainlines.length > 1 || void 0 });
  }
  return { strays, otherBuilds };
}
function isPullOf(name, commit) {
  const [, from, into = from] = /^Merge branch '(.+)' of \S+(?: into (\S+))?$/.exec(subjectOf(commit)) ?? [];
  return name !== void 0 && from === name && into === name;
}

// src/engine/recovery.ts
async function recoverBuild(repository, { name, tip, base }) {
  const commits = await listCommits(repository, { tips: [tip], not: [base] });
  const builds = commits.filter((commit) => builtFor(commit) === name);
  const parents = new Set(builds.flatMap((commit) => commit.parents));
  const tops = builds.filter((commit) => !parents.has(commit.id));
  const { inside } = new CommitGraph(commits).reach(tip, (commit) => tops.includes(commit) ? [] : commit.parents);
  const newest = inside.findLast((commit) => tops.includes(commit));
  if (!newest) return void 0;
  const top = readBuildStep(newest);
  const build2 = top?.kind === "append" ? top.build : newest.id;
  const line = new CommitGraph(commits).firstParents(build2);
  const start = line.findIndex((commit) => builtFor(commit) === name);
  const recovered = { tip: newest.id, build: build2, members: [], strays: [] };
  for (const commit of start < 0 ? [] : line.slice(start)) {
    const step = builtFor(commit) === name ? readBuildStep(commit) : void 0;
    if (step?.kind === "member") recovered.members.push(step);
    else if (step?.kind !== "description")
      recovered.strays.push(strayOf(commit, commit.parents.length > 1 ? "merge" : "commit"));
  }
  return recovered;
}
async function withOriginals(repository, copies) {
  const { objects } = repository;
  const commits = await objects.commitsOf(copies.map(({ sha }) => sha));
  const ids = commits.map(sealedStep).map((step) => step?.kind === "stray" ? step.stray : void 0);
  const gone = await repository.fetchCommits(
    ids.flatMap((id) => id ?? []),
    "no-wait"
  );
  const strays = [];
  for (const [index, copy] of copies.entries()) {
    const [id, sides = []] = [ids[index], commits[index]?.parents.slice(1)];
    const original = id && !gone.includes(id) ? await objects.commit(id) : void 0;
    const [mainline, other] = original?.parents.filter((parent) => !sides.includes(parent)) ?? [];
    strays.push(original && mainline && !other ? strayOf(original, copy.kind, mainline) : copy);
  }
  return strays;
}
async function readPastBuilds(repository, tips, base) {
  const builds = (await repository.objects.commitsOf(await repository.has(tips))).map((commit) => {
    const step = sealedStep(commit);
    return step?.kind === "append" ? step.build : commit.id;
  });
  const graph = new CommitGraph(await listCommits(repository, { tips: builds, not: [base], firstParent: true }));
  return [...new Set(builds)].flatMap((id) => {
    const line = graph.firstParents(id);
    const [tip, onto] = [line.at(-1), line[0]?.parents[0]];
    const members = [];
    const strays = /* @__PURE__ */ new Map();
    for (const commit of line) {
      const step = sealedStep(commit);
      if (step?.kind === "member") members.push(step);
      else if (step?.kind !== "description") strays.set(step?.kind === "stray" ? step.stray : commit.id, commit);
    }
    return tip && onto ? [{ tip, base: onto, members, strays, length: line.length }] : [];
  });
}

// src/engine/landing/proof.ts
async function hasWork(merger, at, work) {
  return await gives(merger, at.id, work, at.tree) || isSquashOf(merger, at, work);
}
function isSquashOf(merger, at, work) {
  return gives(merger, at.parents[0], work, at.tree);
}
async function addsCleanly(merger, base, work) {
  const merge = await merger.merge({ ours: base, theirs: work });
  return merge?.unmerged.length === 0 && merge.tree !== await merger.treeOf(base);
}
async function gives(merger, ours, theirs, tree) {
  const merge = ours && await merger.merge({ ours, theirs });
  return merge?.tree === tree && merge.unmerged.length === 0;
}

// src/engine/landing/promotion.ts
var MOST_TRIALS = 8;
async function findPromotions(merger, clues) {
  const { survey } = clues;
  const promotions = /* @__PURE__ */ new Map();
  const byTree = new Map(clues.window.map((commit) => [commit.tree, commit]));
  const isSearched = (sha) => survey.graph.commits.has(sha) && survey.reach(sha).inside.every(({ id, parents }) => parents.length !== 1 || clues.changes.has(id));
  const builds = (await readPastBuilds(merger.repository, clues.pastBuilds, survey.base)).filter(({ base }) => base !== survey.base).map((build2) => {
    const surveyed = build2.members.map(({ sha }) => sha).filter(isSearched);
    return { build: build2, surveyed, likely: touchingAll(surveyed, build2, clues) };
  });
  const needTrees = builds.filter(({ build: build2, likely }) => likely.length > 0 && !byTree.has(build2.tip.tree));
  await survey.compare(needTrees.map(({ build: build2 }) => [build2.base, build2.tip.id]));
  let trials = 0;
  for (const { build: build2, surveyed, likely } of builds) {
    if (surveyed.every((sha) => promotions.has(sha))) continue;
    let at = byTree.get(build2.tip.tree);
    if (at && !await hasWork(merger, at, build2.tip.id)) at = void 0;
    for (const commit of at ? [] : likely) {
      if (trials >= MOST_TRIALS || !await hasFilesOf(merger, commit, build2, clues)) continue;
      trials++;
      if (await hasWork(merger, commit, build2.tip.id)) at ??= commit;
    }
    if (at && build2.length === 1 && surveyed[0] && await isSquashOf(merger, at, surveyed[0])) continue;
    const commits = at ? surveyed.flatMap((sha) => survey.reach(sha).inside) : [];
    for (const { id } of commits)
      if (at && !promotions.has(id)) promotions.set(id, { at, build: build2.tip.id, builtOn: build2.base });
  }
  return promotions;
}
function touchingAll(members, build2, { survey, base, changes }) {
  const start = base.after([build2.base]);
  const [first = [], ...others] = members.map((sha) => {
    const paths = survey.reach(sha).inside.flatMap(({ id }) => changes.get(id) ?? []);
    return base.touching(new Set(paths.map(({ path }) => path)), start);
  });
  return first.filter((commit) => others.every((commits) => commits.includes(commit)));
}
async function hasFilesOf(merger, commit, build2, clues) {
  const [built = []] = await clues.survey.compare([[build2.base, build2.tip.id]]);
  const paths = built.map(({ path }) => path);
  const entries = await entriesAt(merger.repository.objects, commit.tree, paths);
  const squashed = new Map((clues.changes.get(commit.id) ?? []).map((change) => [change.path, change]));
  return built.every(
    ({ path, before, after }) => sameEntry(entries.get(path), after) || squashed.has(path) && !sameEntry(squashed.get(path)?.before, before)
  );
}

// src/engine/landing/places.ts
function placesOfWork(work, drift) {
  return work.map((hunk) => {
    const shift = growthOf(drift.filter(({ to }) => to < hunk.from));
    const near = drift.filter((other) => touch(other, hunk));
    return {
      from: Math.min(hunk.from, ...near.map(({ from }) => from)) + shift,
      to: Math.max(hunk.to, ...near.map(({ to }) => to)) + shift + growthOf(near)
    };
  });
}
function growthOf(hunks) {
  return hunks.reduce((sum, { from, to, replacement }) => sum + replacement.to - replacement.from - (to - from), 0);
}
function hasWords(line) {
  return /[\w\x80-\xff]/.test(line);
}

// src/engine/landing/undoing.ts
var WORD = /[\w\x80-\xff]+(?:\.\d+)*/g;
function saysItReverts(commit, other) {
  const title = subjectOf(other).replace(/ \(#\d+\)$/, "");
  return commit.message.includes(`reverts commit ${other.id}`) || subjectOf(commit).startsWith(`Revert "${title}"`);
}
async function undoes(repository, change, { whole, steps }) {
  if (!isFile(whole.before) || !isFile(whole.after) || !isFile(change.before) || !isFile(change.after)) return false;
  await repository.expect(blobsOf([change, whole, ...steps].flatMap(({ before, after }) => [before, after])));
  const ofWork = await hunksOf(repository, whole);
  const drift = await changedLines(repository, whole.before.id, change.before.id);
  const places = placesOfWork(
    ofWork.map(({ range }) => range),
    drift
  );
  const all = await hunksOf(repository, change);
  const there = all.filter(({ range }) => places.some((place) => touch(place, range)));
  const newLines = (hunks) => new Set(hunks.flatMap(({ is }) => is.map((line) => line.trim())));
  const [written, moved] = [newLines(ofWork), newLines(all)];
  const isLost = (line) => hasWords(line) && written.has(line) && !moved.has(line);
  if (there.some(({ was, is }) => is.length === 0 && was.some((line) => isLost(line.trim())))) return true;
  const edits = ofWork.flatMap(editsOf);
  const kept = new Set(edits.flatMap(({ added }) => added));
  const lasts = ({ added }) => added.length > 0 && added.every((word) => kept.has(word));
  for (const step of steps) edits.push(...(await hunksOf(repository, step)).flatMap(editsOf).filter(lasts));
  const backwards = new Set(edits.map(({ removed, added }) => JSON.stringify([added, removed])));
  return there.flatMap(editsOf).some(({ removed, added }) => backwards.has(JSON.stringify([removed, added])));
}
async function hunksOf(repository, { before, after }) {
  if (!isFile(before) || !isFile(after)) return [];
  const ranges = await changedLines(repository, before.id, after.id);
  const older = (await readText(repository.objects, before.id)).split("\n");
  const newer = (await readText(repository.objects, after.id)).split("\n");
  return ranges.map(({ replacement, ...range }) => ({
    range,
    was: older.slice(range.from, range.to),
    is: newer.slice(replacement.from, replacement.to)
  }));
}
function editsOf({ was, is }) {
  const pairs = was.length === is.length ? was.map((line, index) => [line, is[index]]) : [];
  return [[was.join("\n"), is.join("\n")], ...pairs].flatMap(
    ([older = "", newer = ""]) => editBetween(older, newer, WORD) ?? editBetween(older, newer, /\S/g) ?? []
  );
}
function editBetween(was, is, word) {
  const balance = /* @__PURE__ */ new Map();
  for (const found of was.match(word) ?? []) balance.set(found, (balance.get(found) ?? 0) - 1);
  for (const found of is.match(word) ?? []) balance.set(found, (balance.get(found) ?? 0) + 1);
  const having = (sign) => [...balance].flatMap(([found, count]) => Math.sign(count) === sign ? found : []).sort();
  const edit = { removed: having(-1), added: having(1) };
  return edit.removed.length + edit.added.length > 0 ? edit : void 0;
}

// src/engine/landing/taken-back.ts
var MOST_COMMITS = 50;
async function wasTakenBack(merger, clues, landed, until = clues.survey.base) {
  const { survey, base } = clues;
  const now = await mergeAgain(merger, survey, until, landed);
  if (typeof now === "string") return now === "taken back";
  const since = base.touching(now.overlaid, base.after([landed.at.id]));
  const between = since.filter(({ id }) => base.after([id]) <= base.after([until]));
  for (const [index, commit] of between.toReversed().entries()) {
    if (index > MOST_COMMITS) return true;
    const then = index === 0 ? now : await mergeAgain(merger, survey, commit.id, landed);
    if (typeof then === "string") return then === "taken back";
    if (saysItReverts(commit, landed.at)) return true;
    if (await undoesSome(merger.repository, clues, commit, { work: landed.work, conflicts: then.conflicts }))
      return true;
  }
  return false;
}
async function undoesSome(repository, { survey, changes }, commit, { work, conflicts }) {
  const changesTo = (path, { id }) => changes.get(id)?.filter((it) => it.path === path) ?? [];
  for (const { path, ancestor, theirs } of conflicts) {
    const [change] = changesTo(path, commit);
    const steps = survey.reach(work).inside.flatMap((own) => changesTo(path, own));
    const ofFile = { whole: { before: ancestor, after: theirs }, steps: steps.slice(-MOST_COMMITS) };
    if (change && await undoes(repository, change, ofFile)) return true;
  }
  return false;
}
async function mergeAgain(merger, survey, commit, { work, at, only }) {
  const { repository } = merger;
  const merge = await merger.merge({ ours: commit, theirs: work });
  if (!merge) return "taken back";
  const isOwn = (path) => only?.has(path) ?? true;
  const conflicts = merge.unmerged.filter(({ path, related }) => [path, ...related].some(isOwn));
  const overlaid = conflicts.flatMap(({ path, related }) => [path, ...related]);
  const [brought = []] = await survey.compare([[commit, await merger.synthetic(merge.tree, [])]]);
  if (brought.some(({ path }) => isOwn(path) && !overlaid.includes(path))) return "taken back";
  const asLanded = await entriesAt(repository.objects, at.tree, overlaid);
  for (const conflict of conflicts)
    if (await isPartlyUndone(repository, conflict, asLanded.get(conflict.path))) return "taken back";
  return conflicts.length === 0 ? "there" : { overlaid, conflicts };
}
async function isPartlyUndone(repository, { ancestor, ours, theirs }, asLanded) {
  if (sameEntry(ours, asLanded)) return false;
  if (!theirs) return ours !== void 0 && asLanded === void 0;
  if (!isFile(ancestor) || !isFile(ours) || !isFile(theirs)) return false;
  const { objects } = repository;
  const texts = await textsOf(repository, { ancestor, ours, theirs });
  const besideConflicts = await mergeTexts(repository, texts, "ours");
  if (!besideConflicts) return false;
  if (!besideConflicts.equals(texts.ours)) return true;
  const linesOf2 = async ({ id }) => (await readText(objects, id)).split("\n");
  const [before, work, lines] = [await linesOf2(ancestor), await linesOf2(theirs), await linesOf2(ours)];
  const then = /* @__PURE__ */ new Set([...work, ...isFile(asLanded) ? await linesOf2(asLanded) : []]);
  const sinceFork = await changedLines(repository, ancestor.id, ours.id);
  const ofWork = await changedLines(repository, ancestor.id, theirs.id);
  const places = placesOfWork(ofWork, sinceFork);
  const [now, there] = [new Set(lines), new Set(places.flatMap(({ from, to }) => lines.slice(from, to)))];
  if (before.some((line) => hasWords(line) && !then.has(line) && there.has(line))) return true;
  return ofWork.some(({ from, to, replacement }) => {
    const growth = growthOf(sinceFork.filter((other) => other.from <= from && from <= other.to));
    const inserted = from === to ? work.slice(replacement.from, replacement.to) : [];
    return growth <= 0 && inserted.some((line) => hasWords(line) && !now.has(line));
  });
}

// src/engine/landing/landing.ts
var MOST_BASE_COMMITS = 2e3;
var ALWAYS_SEARCHED = 50;
var CLOCK_ERROR_SECONDS = 24 * 3600;
var MOST_MERGES = 3;
async function landingWindow(repository, survey, heads) {
  const forks = (await Promise.all(heads.map((head) => survey.forkOf(head)))).filter((fork) => fork !== void 0);
  const [oldest] = forks.sort((a, b) => a.committer.time - b.committer.time);
  if (!oldest || forks.every((fork) => fork.id === survey.base)) return [];
  const written = heads.flatMap((head) => survey.reach(head).inside).reduce((first, commit) => Math.min(first, commit.author.time), Number.POSITIVE_INFINITY);
  const tied = new Set(forks.filter((fork) => fork.committer.time === oldest.committer.time).map(({ id }) => id));
  const not = [await commonAncestor(repository, [...tied])].filter((id) => id !== void 0);
  const range = { tips: [survey.base], not, firstParent: true, limit: MOST_BASE_COMMITS };
  const commits = await listCommits(repository, range);
  const last = commits.findLastIndex((commit) => commit.committer.time >= written - CLOCK_ERROR_SECONDS);
  return commits.slice(0, Math.max(last + 1, ALWAYS_SEARCHED)).reverse();
}
async function findLandings(merger, survey, { heads, proposed, window, pastBuilds }) {
  const landings = /* @__PURE__ */ new Map();
  if (window.length === 0) return landings;
  const inside = heads.flatMap((head) => survey.reach(head).inside);
  const own = new Set(inside.filter((commit) => commit.parents.length === 1));
  const changes = await survey.changesOfCommits([...own, ...window]);
  const base = new BaseChanges(window, changes);
  const clues = { survey, base, changes, window, pastBuilds };
  const promotions = await findPromotions(merger, clues);
  const hasOwnWork = ({ id }) => survey.reach(id).inside.some((commit) => own.has(commit));
  const merges = heads.flatMap(
    (head) => survey.graph.firstParents(head).filter((commit) => !own.has(commit) && hasOwnWork(commit)).slice(-MOST_MERGES)
  );
  const atMerges = await survey.changesOfHeads(merges.map(({ id }) => id));
  const suspects = new Map(heads.map((head) => [head, suspectsOf(head, { ...clues, atMerges, promotions })]));
  const blobs = [...suspects.values()].flat().flatMap(({ at, paths }) => [
    ...paths.flatMap(({ before, after }) => [before, after]),
    ...base.versionsAround(at, paths)
  ]);
  await merger.repository.expect(blobsOf(blobs));
  const landingOf = async (head, list) => {
    for (const suspect of list.toReversed()) {
      const { work, at, build: build2 } = suspect;
      if (!(build2 || await hasWork(merger, at, work)) || await followsSquash(merger, suspect, list)) continue;
      if (build2 && await wasLeftBehind(merger, base, suspect, list)) continue;
      if (build2 && proposed.has(work) && await addsCleanly(merger, survey.base, work)) continue;
      const isDone = work === head && !proposed.has(head);
      if (isDone || await isStillThere(merger, clues, suspect, list)) return { work, at: at.id, build: build2 };
    }
    return void 0;
  };
  for (const [head, list] of suspects) {
    const landing = await unlessRejected(landingOf(head, list));
    if (landing) landings.set(head, landing);
  }
  return landings;
}
async function isStillThere(merger, clues, suspect, all) {
  const { work, at, paths, build: build2 } = suspect;
  if (!await wasTakenBack(merger, clues, { work, at })) return true;
  if (!build2 || await hasWork(merger, at, work) || await lostWorkBelow(merger, clues, suspect, all)) return false;
  return !await wasTakenBack(merger, clues, { work: build2, at, only: new Set(paths.map(({ path }) => path)) });
}
async function lostWorkBelow(merger, clues, { work, builtOn }, all) {
  const { survey, base } = clues;
  const end = base.after(builtOn ? [builtOn] : []);
  const before = all.filter((other) => base.after([other.at.id]) <= end && survey.contains(work, other.work));
  for (const other of before.toReversed()) {
    if (other.build || !await hasWork(merger, other.at, other.work)) continue;
    return await wasTakenBack(merger, clues, other) && !await wasTakenBack(merger, clues, other, builtOn);
  }
  return false;
}
async function followsSquash(merger, suspect, all) {
  const { work, at } = suspect;
  const earlier = all.slice(0, all.indexOf(suspect)).filter((other) => other.at === at && other.work !== work);
  if (earlier.length === 0 || await isSquashOf(merger, at, work)) return false;
  for (const other of earlier) if (await isSquashOf(merger, at, other.work)) return true;
  return false;
}
async function wasLeftBehind(merger, base, { work, at, paths }, all) {
  if (paths.every(({ path }) => base.touching([path], 0).includes(at))) return false;
  const isEarlier = (other) => base.after([other.at.id]) < base.after([at.id]);
  for (const other of all)
    if (other.work === work && !other.build && isEarlier(other) && await hasWork(merger, other.at, work)) return true;
  return false;
}
function suspectsOf(head, { survey, changes, atMerges, base, promotions }) {
  const { inside, boundary } = survey.reach(head);
  const mainline = new Set(survey.graph.firstParents(head));
  const start = base.after(boundary);
  const touched = /* @__PURE__ */ new Map();
  let whole;
  const suspects = [];
  const sinceSuspect = /* @__PURE__ */ new Set();
  for (const commit of inside) {
    const own = commit.parents.length === 1 ? changes.get(commit.id) ?? [] : [];
    const paths = afterAlso(touched, own);
    for (const { path } of suspects.length > 0 ? own : []) sinceSuspect.add(path);
    if (!mainline.has(commit)) continue;
    const later = paths.filter(({ path }) => sinceSuspect.has(path));
    const again = later.length > 0 && later.length < paths.length ? base.bringing(later, touched, start) : [];
    const likely = paths.length > 0 ? [...base.bringing(paths, touched, start), ...base.quoting(commit, start)] : [];
    const found = [.../* @__PURE__ */ new Set([...likely, ...again])].map((at) => ({ work: commit.id, at, paths }));
    if (atMerges.has(commit.id)) whole = /* @__PURE__ */ new Map();
    const all = whole ? afterAlso(whole, atMerges.get(commit.id) ?? own) : [];
    for (const at of new Set(whole && all.length > 0 ? base.bringing(all, whole, start) : []))
      if (!found.some((other) => other.at === at)) found.push({ work: commit.id, at, paths: all });
    if (found.length > 0) sinceSuspect.clear();
    suspects.push(...found.slice(0, MOST_TRIALS_PER_COMMIT));
    const promotion = paths.length > 0 && promotions.get(commit.id);
    if (promotion) suspects.push({ work: commit.id, paths, ...promotion });
  }
  return suspects;
}
function afterAlso(sum, later) {
  for (const change of later) sum.set(change.path, { ...sum.get(change.path) ?? change, after: change.after });
  return [...sum.values()].filter(({ before, after }) => !sameEntry(before, after));
}

// src/engine/merging.ts
async function mergeMember(tools, request) {
  const { onto, member } = request;
  const without = async (leftBehind) => {
    const alsoShared = leftBehind.map(({ commit: commit2 }) => commit2);
    const merge = await tools.merger.merge({ ours: onto, theirs: member.sha, alsoShared, options: member.options });
    return { ...await tools.resolve(present(merge, "the history shared with a screened member")), leftBehind };
  };
  let inherited = supersededCommits(tools, request);
  let merged = await without(inherited.filter(({ reason }) => reason === "parent-rewritten"));
  const isReconciled = ({ successor: successor2 }) => tools.survey.contains(member.sha, successor2);
  if (merged.conflicts.length > 0 && merged.leftBehind.some(isReconciled)) {
    inherited = inherited.filter((entry) => !isReconciled(entry));
    merged = await without(merged.leftBehind.filter((entry) => !isReconciled(entry)));
  }
  if (inherited.length > merged.leftBehind.length) {
    const other2 = await without(inherited);
    const differs = merged.open.length + other2.open.length === 0 ? other2.tree !== merged.tree : spares(other2, merged);
    if (differs && !isWorse(other2, merged)) merged = other2;
  }
  const landing = tools.screenings.get(member.sha)?.landing;
  if (!landing || merged.conflicts.length === 0) return merged;
  const { work: commit, at: landedAt, build: successor = commit } = landing;
  const count = countCommits(tools.survey, commit);
  const other = await without([...merged.leftBehind, { reason: "landed", commit, count, successor, landedAt }]);
  return spares(other, merged) && !isWorse(other, merged) ? other : merged;
}
function supersededCommits({ survey, screenings }, { member, earlier }) {
  const { inherited = [] } = member;
  return inherited.flatMap(({ reason, pr, commit, successor }) => {
    const { outcome, landing } = screenings.get(successor) ?? {};
    const hasLanded = outcome?.state === "landed";
    const isThere = hasLanded || earlier.some(({ sha }) => sha === successor);
    if (!isThere || !survey.contains(member.sha, commit)) return [];
    const lower = inherited.flatMap(
      (other) => other.commit !== commit && survey.contains(commit, other.commit) ? [other.commit] : []
    );
    const count = countCommits(survey, commit, [...lower, ...reason === "parent-rewritten" ? [successor] : []]);
    const evidence = hasLanded && landing ? { successor: landing.build ?? successor, landedAt: landing.at } : { successor };
    return [{ reason, pr, commit, count, ...evidence }];
  });
}
function countCommits(survey, tip, not = []) {
  const others = new Set(not.flatMap((id) => survey.reach(id).inside));
  return survey.reach(tip).inside.filter((commit) => !others.has(commit)).length;
}
function spares(other, merged) {
  const remaining = new Set(other.conflicts.flatMap(placesOf).map(({ key }) => key));
  return merged.conflicts.flatMap(placesOf).some(({ key }) => !remaining.has(key));
}
function isWorse(other, merged) {
  return other.open.some(({ name }) => !merged.open.some((conflict) => conflict.name === name));
}

// src/engine/screening.ts
async function unlandedBuilds(repository, survey, trunk) {
  const builds = [...survey.graph.commits.values()].filter((commit) => builtFor(commit) !== void 0);
  const unlanded = trunk ? await listCommits(repository, { tips: builds.map(({ id }) => id), not: [trunk, survey.base] }) : builds;
  const names = unlanded.map((commit) => [commit.id, builtFor(commit)]);
  return new Map(names.flatMap(([id, name]) => name === void 0 ? [] : [[id, name]]));
}
function screenByAncestry(survey, unlanded, name, head, member) {
  const { inside, boundary } = survey.reach(head);
  if (inside.length === 0) return { state: "landed", reason: "merged-into-base" };
  if (boundary.length === 0) return { state: "excluded", reason: "unrelated-history" };
  const builds = inside.flatMap(({ id }) => unlanded.get(id) ?? []);
  const detail = name !== void 0 && builds.includes(name) ? name : member && isPull(member) ? builds.at(-1) : void 0;
  if (detail === void 0) return void 0;
  return { state: "excluded", reason: "contains-build", detail, own: ownCommits(survey, head, member?.branch) };
}
function ownCommits(survey, head, branch) {
  const underBuild = new Set(
    survey.reach(head).inside.flatMap((commit) => builtFor(commit) ? commit.parents.slice(0, 1) : [])
  );
  const { inside } = survey.graph.reach(head, (commit) => {
    const step = sealedStep(commit);
    if (step?.kind === "append") return [step.build];
    return step && !(step.kind === "member" && step.branch === branch) ? commit.parents.slice(0, 1) : commit.parents;
  });
  const isOwn = (commit) => commit.parents.length === 1 && !builtFor(commit) && !underBuild.has(commit.id);
  return inside.filter(isOwn).map(({ id }) => id);
}
function screenByContent(head, landing) {
  if (landing?.work !== head) return { landing };
  return { landing, outcome: { state: "landed", reason: "changes-in-base", withBuild: landing.build && true } };
}

// src/engine/survey.ts
function commitsOfParting(parting) {
  return parting ? [parting.root, ...parting.bases] : [];
}
var Survey = class _Survey {
  constructor(repository, base, graph) {
    this.repository = repository;
    this.base = base;
    this.graph = graph;
  }
  repository;
  base;
  graph;
  reaches = /* @__PURE__ */ new Map();
  changes = /* @__PURE__ */ new Map();
  partings = /* @__PURE__ */ new Map();
  /** `undefined` for a head that turned out to have one merge base. */
  crissCrosses = /* @__PURE__ */ new Map();
  static async of(repository, base, heads) {
    const survey = new _Survey(repository, base, await graphOf(repository, { tips: heads, not: [base] }));
    await repository.objects.commitsOf([...new Set(heads.flatMap((head) => survey.reach(head).boundary))]);
    return survey;
  }
  reach(head) {
    const reach = this.reaches.get(head) ?? this.graph.reach(head);
    this.reaches.set(head, reach);
    return reach;
  }
  /** Whether `commit` is among those that `head` adds to the base. */
  contains(head, commit) {
    return this.reach(head).inside.some(({ id }) => id === commit);
  }
  /** The newest commit of the base that `head` contains. It guides what to look at; git finds the true merge base. */
  async forkOf(head) {
    const boundary = await this.repository.objects.commitsOf(this.reach(head).boundary);
    return boundary.reduce((a, b) => a && a.committer.time > b.committer.time ? a : b, void 0);
  }
  /** The commits whose trees merging these heads will read. */
  commitsBehind(heads) {
    const reaches = heads.map((head) => this.reach(head));
    return reaches.flatMap(({ inside, boundary }) => [...inside.map(({ id }) => id), ...boundary]);
  }
  /** Compares the pairs that have not been compared yet, in one git process. */
  async compare(pairs) {
    const isFresh = (pair) => !this.changes.has(pair.join());
    const fresh = [...new Map(pairs.map((pair) => [pair.join(), pair])).values()].filter(isFresh);
    await this.repository.expectTreesOf(fresh.flat());
    const compared = await changesOf(this.repository, fresh);
    for (const [index, pair] of fresh.entries()) this.changes.set(pair.join(), compared[index] ?? []);
    return pairs.map((pair) => this.changes.get(pair.join()) ?? []);
  }
  /** Each commit's changes against its first parent. */
  async changesOfCommits(commits) {
    const changes = await this.compare(commits.map(({ id, parents }) => [parents[0] ?? id, id]));
    return new Map(commits.map(({ id }, index) => [id, changes[index] ?? []]));
  }
  /** Each head's changes since its fork, without those that it merely took from another line of the base. */
  async changesOfHeads(heads) {
    const forks = await Promise.all(heads.map((head) => this.forkOf(head)));
    const pairs = heads.map((head, index) => [forks[index]?.id ?? head, head]);
    const partings = await mapConcurrently(heads, (head) => this.partingOf(head));
    await this.repository.expectTreesOf([...pairs.flat(), ...partings.flatMap(commitsOfParting)]);
    const changes = await this.compare(pairs);
    await this.findCrissCrosses(heads);
    const own = (head, all = []) => {
      const crossed = this.crissCrosses.get(head);
      if (!crossed) return all;
      const paths = new Set(crossed.common.map(({ path }) => path));
      return [...all.filter(({ path }) => paths.has(path)), ...crossed.undone];
    };
    return new Map(heads.map((head, index) => [head, own(head, changes[index])]));
  }
  async changesOfHead(head) {
    return (await this.changesOfHeads([head])).get(head) ?? [];
  }
  /**
   * The blobs that merging `heads` onto `tip` will read. Git needs a file's content only where ancestor and both sides
   * all differ, so a path with fewer than three versions anywhere needs none.
   */
  async contestedBlobs(heads, others, tip) {
    const { objects } = this.repository;
    await this.repository.expectTreesOf([tip, ...this.commitsBehind(heads)]);
    const byHead = await this.changesOfHeads(heads);
    const versions = new Map(
      heads.flatMap((head) => byHead.get(head) ?? []).map(({ path }) => [path, /* @__PURE__ */ new Map()])
    );
    const note = (path, entry) => versions.get(path)?.set(entry?.id, entry);
    const shared = await this.changesOfCommits(this.sharedCommits(heads, others));
    const crossed = heads.flatMap((head) => this.crissCrosses.get(head)?.common ?? []);
    for (const { path } of crossed) if (!versions.has(path)) versions.set(path, /* @__PURE__ */ new Map());
    for (const { path, before, after } of [...byHead.values(), ...shared.values(), crossed].flat()) {
      note(path, before);
      note(path, after);
    }
    const inBase = await entriesAt(objects, (await objects.commit(this.base)).tree, versions.keys());
    const inTip = await entriesAt(objects, (await objects.commit(tip)).tree, versions.keys());
    for (const [path, entry] of [...inBase, ...inTip]) note(path, entry);
    const isContested = (path) => (versions.get(path)?.size ?? 0) >= 3;
    const renamedInBase = [];
    for (const head of heads) {
      const fork = await this.forkOf(head);
      const gone = byHead.get(head)?.some(({ path, before }) => before && !inBase.get(path));
      if (fork && gone) renamedInBase.push([fork.id, this.base]);
    }
    const renaming = [...byHead.values(), ...await this.compare(renamedInBase)].filter(
      (changes) => changes.some(({ path, after }) => !after && isContested(path))
    );
    return blobsOf([
      ...[...versions].flatMap(([path, entries]) => isContested(path) ? [...entries.values()] : []),
      ...renaming.flat().map(({ before, after }) => before ? void 0 : after)
    ]);
  }
  /** Whether finding the head's merge bases takes a search of the history. */
  mayCross(head) {
    return this.reach(head).boundary.length > 1;
  }
  async partingOf(head) {
    const { repository, base } = this;
    const find = async () => {
      const bases = await repository.cut?.mergeBases(base, head) ?? await mergeBases(repository, base, head);
      const root = bases.length > 1 ? await commonAncestor(repository, bases) : void 0;
      return root && { bases, root };
    };
    if (this.mayCross(head) && !this.partings.has(head)) this.partings.set(head, find());
    return this.partings.get(head);
  }
  /** A head with several merge bases is merged against a merge of those. Finds the changes that both merges read. */
  async findCrissCrosses(heads) {
    const candidates = heads.filter((head) => !this.crissCrosses.has(head) && this.mayCross(head));
    const found = await mapConcurrently(candidates, async (head) => {
      const { bases = [], root } = await this.partingOf(head) ?? {};
      const groups = root ? [bases.map((id) => [root, id]), bases.map((id) => [id, head])] : [];
      return { head, groups };
    });
    await this.compare(found.flatMap(({ groups }) => groups.flat()));
    for (const { head, groups } of found) {
      const [toBases, toHead] = groups;
      const crossed = toBases && toHead && crissCrossOf(await this.compare(toBases), await this.compare(toHead));
      this.crissCrosses.set(head, crossed);
    }
  }
  /** The commits of `heads` that another head contains too, as in a stack. Any of them can be a merge base. */
  sharedCommits(heads, others) {
    const seen = /* @__PURE__ */ new Set();
    const shared = /* @__PURE__ */ new Set();
    for (const commit of [.../* @__PURE__ */ new Set([...heads, ...others])].flatMap((head) => this.reach(head).inside)) {
      (seen.has(commit) ? shared : seen).add(commit);
    }
    return [...new Set(heads.flatMap((head) => this.reach(head).inside))].filter((commit) => shared.has(commit));
  }
};
function crissCrossOf(toBases, toHead) {
  const pathsOf = (changes) => new Set(changes.map(({ path }) => path));
  const [changed, differing] = [toBases.map(pathsOf), toHead.map(pathsOf)];
  const common = [
    ...toBases.flat().filter(({ path }) => changed.every((paths) => paths.has(path))),
    ...toHead.flat().filter(({ path }) => differing.every((paths) => paths.has(path)))
  ];
  const inCommon = pathsOf(common);
  const isUndone = (path) => !inCommon.has(path) && changed.every((paths, base) => !paths.has(path) || differing[base]?.has(path));
  const undone = toHead.flatMap(
    (changes, base) => changes.filter(({ path }) => changed[base]?.has(path) && isUndone(path))
  );
  return { common, undone: [...new Map(undone.map((change) => [change.path, change])).values()] };
}

// src/engine/member-merger.ts
var MemberMerger = class _MemberMerger {
  constructor(scope, merger, survey, screenings) {
    this.scope = scope;
    this.merger = merger;
    this.survey = survey;
    this.screenings = screenings;
    this.resolve = resolveWith(merger, scope, "member");
  }
  scope;
  merger;
  survey;
  screenings;
  resolve;
  static async prepare(repository, scope, preparation = {}) {
    const { pending = scope.members, tip = scope.base, screenings = /* @__PURE__ */ new Map() } = preparation;
    const indexing = repository.indexHistory();
    const everyone = commitsOfPlan(scope);
    const survey = await Survey.of(repository, scope.base, everyone);
    const builds = await unlandedBuilds(repository, survey, scope.trunk);
    const members = new Map(scope.members.map((member) => [member.sha, member]));
    for (const head of everyone) {
      const outcome = screenByAncestry(survey, builds, scope.name, head, members.get(head));
      if (outcome) screenings.set(head, { outcome });
    }
    const unscreened = everyone.filter((head) => !screenings.has(head));
    const window = preparation.mergesLanded ? [] : await landingWindow(repository, survey, unscreened);
    const prepared = new _MemberMerger(scope, mergerFor(repository, scope.base), survey, screenings);
    const heads = [...unscreened, ...prepared.mergeable(pending.flatMap(commitsOfMember))];
    const isQuick = (head) => repository.cut !== void 0 || !survey.mayCross(head);
    const partings = await Promise.all(heads.filter(isQuick).map((head) => survey.partingOf(head)));
    await repository.expectTreesOf([
      scope.base,
      tip,
      ...survey.commitsBehind(heads),
      ...partings.flatMap(commitsOfParting),
      ...window.flatMap((commit) => [commit.id, ...commit.parents.slice(0, 1)])
    ]);
    const merging = pending.filter((member) => !preparation.putOff?.includes(member));
    const quick = merging.filter((member) => commitsOfMember(member).every(isQuick));
    await both(
      prepared.expect(quick, tip),
      indexing.then(() => prepared.expect(quick.length < merging.length ? merging : [], tip))
    );
    const search = { heads: unscreened, proposed: proposedIn(scope), window, pastBuilds: scope.pastBuilds ?? [] };
    const landings = await findLandings(prepared.merger, survey, search);
    for (const head of unscreened) screenings.set(head, screenByContent(head, landings.get(head)));
    return prepared;
  }
  /** Gets, in one request, what merging these members onto `tip` will read. */
  async expect(members, tip) {
    const { survey, merger, scope } = this;
    const heads = this.mergeable(members.flatMap(commitsOfMember));
    if (heads.length === 0) return;
    const contested = survey.contestedBlobs(heads, this.mergeable(commitsOfPlan(scope)), tip);
    const [blobs, attributes] = await both(contested, merger.attributesFiles());
    await merger.repository.expect([...blobs, ...attributes.map(({ id }) => id)]);
  }
  mergeable(commits) {
    return commits.filter((commit) => this.isMergeable(commit));
  }
  isMergeable(commit) {
    return this.screenings.get(commit)?.outcome === void 0;
  }
  /** Merges a member's commit onto a tip that holds `earlier`, and resolves what conflicts can be resolved. */
  async merge(onto, member, earlier = []) {
    return this.checked(await mergeMember(this, { onto, member, earlier }), onto, member);
  }
  /** The merge with its lockfiles mended, or in conflict, where they would not install. `also` are changes besides the member's. */
  async checked(merged, onto, member, also = []) {
    const { autoResolve = [], remembered = [], fixups = [] } = this.scope;
    const takesSides = member.options?.some((option) => option === "-Xours" || option === "-Xtheirs");
    if (!autoResolve.includes("lockfiles") || takesSides) return merged;
    const changes = [...await this.survey.changesOfHead(member.sha), ...also];
    const paths = [...new Set(changes.map(({ path }) => path).filter(isLockfile))];
    if (paths.length === 0) return merged;
    const byHand = [
      ...remembered.flatMap(
        (one) => one.kind === "text" ? one.postimage : typeof one.result === "string" ? [] : one.result.id
      ),
      ...blobsOf(fixups.flatMap(({ changes: changes2 }) => changes2.map(({ after }) => after)))
    ];
    return withSoundLockfiles(this.merger.repository, merged, {
      paths,
      sides: { ours: onto, theirs: member.sha },
      byHand
    });
  }
};

// src/engine/hand-merges.ts
function isHandMerge(commit) {
  const { length } = commit.parents;
  return builtFor(commit) === void 0 && (length === 2 || length === 1 && namedPartners(commit).length > 0);
}
async function learnFromHandMerges(repository, handMerges, { bases, known }) {
  const learned = /* @__PURE__ */ new Map();
  for (const last of handMerges.toReversed()) {
    if (learned.has(last)) continue;
    const below = await lineUpTo(repository, last.mainline, bases);
    const base = below[0] ? below[0].parents[0] ?? below[0].id : last.mainline;
    const line = [...below.map((commit) => ({ commit, mainline: commit.parents[0] })), last];
    const merges = line.flatMap(({ commit, mainline }) => branchMergedBy(commit, mainline, known) ?? []);
    await repository.expectTreesOf([base, ...line.flatMap(({ commit }) => [commit.id, ...commit.parents])]);
    const scope = { base, members: merges.map(asMember) };
    const members = await MemberMerger.prepare(repository, scope, { tip: last.commit.id });
    const blame = new Blame(members);
    const position = new Map(line.map(({ commit }, index) => [commit.id, index]));
    for (const handMerge of handMerges) {
      const at = position.get(handMerge.commit.id);
      if (at === void 0 || learned.has(handMerge) || line[at]?.mainline !== handMerge.mainline) continue;
      const own = merges.find(({ tip }) => tip === handMerge.commit.id);
      const earlier = merges.filter(
        ({ tip, member }) => (position.get(tip) ?? at) < at && members.isMergeable(member.sha)
      );
      const rivalsIn = async (conflicts) => {
        if (!own || !members.isMergeable(own.member.sha)) return [];
        const { rivals } = await blame.of(asMember(own), conflicts, earlier.map(asMember));
        return earlier.filter(({ tip }) => rivals.includes(tip));
      };
      learned.set(handMerge, await learnFrom(members.merger, handMerge, { own, earlier, known, rivalsIn }));
    }
  }
  return handMerges.flatMap((handMerge) => learned.get(handMerge) ?? []);
}
async function lineUpTo(repository, tip, bases) {
  const line = (await listCommits(repository, { tips: [tip], not: bases, firstParent: true })).reverse();
  const start = line.findLastIndex((commit) => sealedStep(commit)?.kind === "append");
  const build2 = line[start]?.parents[1];
  return build2 ? [...await lineUpTo(repository, build2, bases), ...line.slice(start)] : line;
}
function asMember({ member: { branch, sha }, tip }) {
  return { key: tip, branch, sha };
}
function branchMergedBy(commit, mainline, known) {
  const sha = commit.parents.find((parent) => parent !== mainline);
  if (!mainline || !sha || commit.parents.length !== 2) return void 0;
  const step = sealedStep(commit);
  if (step && step.kind !== "member") return void 0;
  const written = step?.branch ?? mergedBranch(commit);
  const number2 = step && pullOfKey(step.key);
  const candidates = known.filter(({ pr }) => number2 === void 0 || pr === number2);
  const match = candidates.find((head) => head.sha === sha && head.branch === written) ?? candidates.find((head) => head.sha === sha) ?? candidates.find(({ branch, isFork }) => !isFork && (branch === written || written?.endsWith(`/${branch}`)));
  const member = { branch: match?.branch ?? written ?? sha, pr: number2 ?? match?.pr, sha };
  return { member, onto: mainline, tip: commit.id };
}
function mergedBranch(commit) {
  const [, local, remote, pulled] = /^Merge (?:(?:branch|tag) '(.+?)'(?= |$)|remote(?:-tracking)? branch '(?:refs\/remotes\/)?[^/]+\/(.+?)'(?= |$)|pull request #\d+ from [^/\s]+\/(\S+))/.exec(
    subjectOf(commit)
  ) ?? [];
  return local ?? remote ?? pulled;
}
function handMergesAmong(commits) {
  return commits.flatMap(
    (commit) => isHandMerge(commit) && commit.parents[0] ? [{ commit, mainline: commit.parents[0] }] : []
  );
}

// src/report/replies.ts
var ROOM2 = 6e4;
var STRAY_STATES = {
  carried: "carried along",
  blocked: "no longer applies",
  held: "on the branch, which is on hold"
};
function replyMarker(comment) {
  return `<!-- metabranch reply to ${comment} -->`;
}
function helpReply(commands) {
  return paragraphs(
    "A metabranch is a throw-away branch, such as `staging`, that is rebuilt by merging its members: pull requests or branches. `<name>` is that branch's name.",
    "Write a command as the first line of a new comment. All but `status` and `help` need write access.",
    table(
      ["Command", "What it does"],
      commands.map(({ usage, does }) => [code(`/metabranch ${usage}`), does])
    )
  );
}
function statusReply(statuses, pr) {
  if (statuses.length === 0) return "There is no metabranch just now.";
  const rows = statuses.slice(0, 50).map((status2) => {
    const member = status2.members.find((candidate) => candidate.pr === pr);
    const preview = member && commitOnBranch(status2, member) && previewLine(status2);
    const branch = [
      status2.seen && shortId(status2.seen),
      tally(status2),
      status2.hold && `on hold: ${holdPhrase(status2)}`,
      preview
    ];
    return [code(status2.name), member ? standing(status2, member) : "not a member", branch.filter(Boolean).join(" \xB7 ")];
  });
  const lines = table(["Metabranch", "This pull request", "The branch"], rows).split("\n");
  const hotfixes = firstFitting(statuses.flatMap(hotfixesOf), ROOM2 / 4);
  const shown = firstFitting(lines, ROOM2 - paragraphs(...hotfixes).length);
  const hidden = statuses.length - (shown.length - 2);
  return paragraphs(shown.join("\n"), hidden > 0 && `And ${counted(hidden, "more metabranch", "es")}.`, ...hotfixes);
}
function hotfixesOf(status2) {
  const rows = status2.strays.map((stray) => {
    const awaited = (stray.waitsFor ?? []).map((key) => mention(memberWithKey(status2, key), inMarkdown));
    const state = awaited.length > 0 ? `waiting for ${series(awaited, 3)}` : STRAY_STATES[stray.state];
    return `${strayWithSubject(stray)}: ${state}`;
  });
  return rows.length === 0 ? [] : [paragraphs(`Hotfixes, pushed straight onto ${code(status2.name)}:`, bullets(rows, 20))];
}
function strayWithSubject({ sha, subject }) {
  return `${shortId(sha)} (${code(shorten(subject, 72))})`;
}
function standing(status2, member) {
  const [state, why] = [stateOf(status2, member), explain(status2, member, inMarkdown)];
  const words = state === "conflict" || state === "resolved" ? [why] : [state, why];
  return `${ICONS[moodOf(status2, member)]} ${words.filter(Boolean).join(": ")}`;
}
function landingBody(status2, by) {
  const merged = [];
  const leftOut = [];
  for (const member of status2.members.filter(({ outcome }) => outcome.state !== "landed")) {
    const commit = commitOnBranch(status2, member);
    if (commit) merged.push(`- ${mention(member, inMarkdown)} at ${shortId(commit)}`);
    else leftOut.push(`- ${mention(member, inMarkdown)} ${explain(status2, member, inMarkdown)}`);
  }
  const list = (all) => {
    const shown = firstFitting(all, ROOM2 / 2);
    return [...shown, ...shown.length < all.length ? [`- and ${all.length - shown.length} more`] : []].join("\n");
  };
  const gone = status2.onBranch.filter(({ key }) => !status2.members.some((member) => member.key === key));
  const strays = status2.strays.filter(({ waitsFor }) => !waitsFor);
  const along = new Set(status2.members.flatMap((member) => commitOnBranch(status2, member) && member.along || []));
  const inside = [
    ...merged,
    ...gone.map((member) => `- ${mention(member, inMarkdown)} at ${shortId(member.sha)}, which is no longer a member`),
    ...[...along].map((pr) => `- #${pr}, whose commits come along with those`)
  ];
  return paragraphs(
    `A snapshot of ${code(status2.name)}, so that its members land together. ${code(by)} asked for it. It does not follow later pushes.`,
    list(inside),
    strays.length > 0 && `It also has ${counted(strays.length, "commit")} pushed straight onto the branch.`,
    leftOut.length > 0 && paragraphs("Not part of it:", list(leftOut)),
    "Merge this pull request with a merge commit, and GitHub marks each member's pull request as merged."
  );
}
function pushedOnto(branch, commit, what) {
  return paragraphs(
    `Pushed ${shortId(commit)}, ${what}, onto ${code(branch)}. Run \`git pull\` before you go on.`,
    "If the Action uses the workflow's own token, as it does by default, this push starts no checks. Push another commit to start them."
  );
}
function routeReply(branch, commit, stray) {
  return pushedOnto(branch, commit, `a copy of ${strayWithSubject(stray)}`);
}
function updateReply({ branch, base }, { commit, isMerge }, { outcome, leftBehind = [], fixups = [] }, known) {
  const applied = known.filter(({ id }) => fixups.some((fixup) => fixup.id === id && fixup.changed));
  return paragraphs(
    pushedOnto(branch, commit, isMerge ? `a merge of ${code(base)}` : `a repair for ${code(base)} as it is now`),
    outcome.state === "resolved" && describeResolutions(outcome.answers),
    ...applied.map(
      ({ id, changes }) => `\u{1FA79} The fix-up ${code(id)} changes ${series(
        changes.map(({ path }) => code(readable(path))),
        5
      )}.`
    ),
    applied.length > 0 && WHAT_A_FIXUP_IS,
    ...leftBehind.map(
      (entry) => `\u2702\uFE0F The work up to ${shortId(entry.commit)} has reached ${code(base)}, and is taken as it is there.`
    )
  );
}

// src/bot/stray-names.ts
async function strayNamed({ snapshot, argument = "" }, bot) {
  const records = snapshot.records().filter(({ strays }) => strays.length > 0);
  const all = records.flatMap((record2) => record2.strays.map((stray) => ({ stray, record: record2 })));
  const digits = argument.toLowerCase();
  const isId = /^[0-9a-f]{7,}$/.test(digits);
  const named2 = all.filter(({ stray }) => isId && stray.sha.startsWith(digits));
  for (const record2 of isId && named2.length === 0 ? records : []) {
    const copies = await copiesIn(await bot.server.deep(), record2);
    const meant = [...copies].flatMap(([copy, original]) => copy.startsWith(digits) ? original : []);
    named2.push(...all.filter((one) => one.record === record2 && meant.includes(one.stray.sha)));
  }
  for (const record2 of isId && named2.length === 0 ? snapshot.records() : []) {
    const unseen = await unseenStrays(bot, record2, snapshot.branch(record2.name));
    named2.push(...unseen.filter(({ sha }) => sha.startsWith(digits)).map((stray) => ({ stray, record: record2 })));
  }
  const [found, ...others] = named2;
  if (found && others.every(({ stray }) => stray.sha === found.stray.sha)) return found;
  const known = [...new Set(all.map(({ stray }) => strayWithSubject(stray)))];
  const listing = known.length === 0 ? "There is none." : thereAre(known);
  return {
    refusal: `${code(argument)} does not name one commit that was pushed straight onto a metabranch. ${listing}`
  };
}
async function unseenStrays({ server }, { name, base, seen, published }, tip) {
  if (!tip || tip === seen || !base || !published) return [];
  const repository = await server.deep();
  if ((await repository.fetchCommits([tip, base.sha, published.tip], "no-wait")).length > 0) return [];
  const { strays } = await findStrays(repository, { name, tip, bases: [base.sha], published: [published.tip] });
  const commits = await repository.objects.commitsOf(strays.map(({ sha }) => sha));
  const plain = new Set(commits.filter((commit) => !isHandMerge(commit)).map(({ id }) => id));
  return strays.filter(({ sha }) => plain.has(sha)).map((stray) => ({ ...stray, state: "carried" }));
}
async function copiesIn(repository, { tips, strays, settled }) {
  const gone = await repository.fetchCommits(tips, "no-wait");
  const originals = /* @__PURE__ */ new Set([...strays.map(({ sha }) => sha), ...settled]);
  const copies = /* @__PURE__ */ new Map();
  const pending = new Set(tips.filter((tip) => !gone.includes(tip)));
  for (const id of pending) {
    const commit = await repository.objects.commit(id);
    const [step, [parent]] = [sealedStep(commit), commit.parents];
    if (step?.kind === "stray") copies.set(id, step.stray);
    if (step?.kind === "append") pending.add(step.build);
    else if (parent && (copies.has(id) || originals.has(id))) pending.add(parent);
  }
  return copies;
}

// src/bot/commands/drop.ts
var DROPS_KEPT = 200;
var drop = {
  argument: "<sha>",
  does: "Removes a commit that was pushed straight onto a metabranch.",
  async respond(request, bot) {
    const found = await strayNamed(request, bot);
    if ("refusal" in found) return found;
    const { orders } = request.snapshot;
    const droppedStrays = [...orders.droppedStrays, found.stray.sha].slice(-DROPS_KEPT);
    return { change: { orders: { ...orders, droppedStrays } } };
  }
};

// src/state/resolutions.ts
var STORE_REF = "refs/metabranch/resolutions";
var STORE_FILE = pathFromText("resolutions.json");
function parseStore(content) {
  return parseVersioned(content, STORE_VERSION, storeSchema);
}
async function writeStoreTree(objects, store) {
  const blobs = new Map(
    store.resolutions.flatMap(blobsOfResolution).map((id) => [pathFromText(id), { mode: FILE_MODE, id }])
  );
  const entries = /* @__PURE__ */ new Map([
    [STORE_FILE, { mode: FILE_MODE, id: await objects.writeBlob(`${JSON.stringify(store)}
`) }]
  ]);
  if (blobs.size > 0) entries.set(pathFromText("blobs"), { mode: TREE_MODE, id: await objects.writeTree(blobs) });
  return objects.writeTree(entries);
}
function blobsOfResolution(resolution) {
  switch (resolution.kind) {
    case "text": {
      const sides = Object.values(resolution.sides ?? {}).filter((id) => id !== void 0);
      return [...resolution.forms.map(({ preimage }) => preimage), resolution.postimage, ...sides];
    }
    case "exact":
      return typeof resolution.result === "string" ? [] : blobsOf([resolution.result]);
    case "fixup":
      return blobsOf(resolution.changes.flatMap(({ before, after }) => [before, after]));
  }
}
async function writeStore(objects, store, parent) {
  const tree = await writeStoreTree(objects, store);
  const prefetch2 = blobsOf([(await objects.tree(tree)).get(STORE_FILE)]);
  const parents = parent ? [parent] : [];
  return writeStateCommit(objects, { tree, parents, subject: "Update the resolutions", prefetch: prefetch2 });
}

// src/report/resolutions.ts
var DAMAGED_STORE = {
  reason: "damaged-resolutions",
  message: `${STORE_REF} cannot be read, so no remembered resolution is used.`,
  advice: "Its history has the earlier states. Push a sound one back to the ref, or resolve the conflicts again."
};
function resolutionResult(resolution, shared) {
  const { id, kind, by, commit, taughtAt, usedAt } = resolution;
  const files = resolution.kind === "fixup" ? resolution.changes : [resolution];
  const paths = files.flatMap(({ path }) => path ?? []);
  const date = (seconds) => new Date(seconds * 1e3).toISOString();
  return {
    id,
    kind,
    paths: paths.map(readable),
    members: membersOfResolution(resolution),
    taughtBy: by,
    commit: commit ?? null,
    taughtAt: date(taughtAt),
    usedAt: date(usedAt),
    shared
  };
}
function resolutionLine(entry, paint) {
  const what = entry.paths.length === 0 ? "(from rr-cache)" : series(entry.paths, 3);
  const whom = entry.members.length === 0 ? "" : `  for ${series(entry.members, 4)}`;
  const origin = `${entry.taughtBy}, ${entry.taughtAt.slice(0, 10)}${entry.shared ? "" : ", not shared yet"}`;
  return `${paint.yellow(entry.id)}  ${entry.kind === "fixup" ? "fix-up" : "resolution"}  ${printable(what + whom)}  ${paint.dim(`(${printable(origin)})`)}`;
}
function countResolutions(resolutions) {
  const fixups = resolutions.filter(({ kind }) => kind === "fixup").length;
  const others = resolutions.length - fixups;
  return series([
    ...others > 0 || fixups === 0 ? [counted(others, "resolution")] : [],
    ...fixups > 0 ? [counted(fixups, "fix-up")] : []
  ]);
}

// src/bot/commands/forget.ts
var forget = {
  does: "Forgets this pull request's remembered resolutions and fix-ups.",
  respond({ snapshot, pull }) {
    const members = snapshot.records().flatMap((record2) => record2.members.filter(({ pr }) => pr === pull.number));
    const used = members.flatMap(({ outcome }) => outcome.state === "resolved" ? outcome.answers : []);
    const isThisPull = ({ branch, pr }) => pr === void 0 ? !pull.isFork && branch === pull.branch : pr === pull.number;
    const own = snapshot.store.resolutions.filter(
      (resolution) => (resolution.kind === "fixup" ? resolution.partners.some(isThisPull) : resolution.members.some((branch) => isThisPull({ branch }))) || used.some((use) => "id" in use && use.id === resolution.id)
    );
    if (own.length === 0) return { refusal: "Nothing is remembered for this pull request." };
    const ids = own.map(({ id }) => id);
    const store = withoutResolutions(snapshot.store, ids);
    const forgotten = snapshot.store.resolutions.filter((resolution) => !store.resolutions.includes(resolution));
    return { change: { store }, reply: `Forgot ${countResolutions(forgotten)}.` };
  }
};

// src/bot/commands/freeze.ts
var freeze = {
  argument: "<name>",
  does: "Keeps a metabranch at its present commit until `thaw`.",
  respond(request) {
    const { snapshot } = request;
    const name = chooseName(request);
    if (typeof name !== "string") return name;
    if (!snapshot.branch(name))
      return { refusal: `${code(name)} has not been built yet, so there is nothing to hold still.` };
    if (snapshot.orders.freezes.some((frozen) => frozen.name === name)) return {};
    const freezes = [...snapshot.orders.freezes, { name, by: request.by }];
    return { change: { orders: { ...snapshot.orders, freezes } } };
  }
};

// src/bot/commands/help.ts
var help = {
  does: "Shows this list.",
  waitsForBuilds: true,
  isOpenToAll: true,
  respond({ usages }) {
    return { reply: helpReply(usages) };
  }
};

// src/engine/undescribed.ts
var PATH = pathFromText(DESCRIPTION_PATH);
async function withoutDescription(repository, maker, built) {
  const { build: build2, base } = built;
  const { objects } = repository;
  const line = new CommitGraph(await listCommits(repository, { tips: [build2], not: [base] })).firstParents(build2);
  const position = line.findIndex((commit) => describedBy(commit) === maker.name);
  let tip = line[position]?.parents[0];
  if (!tip) return build2;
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
async function descriptionBrought(repository, { build: build2, base }) {
  const commits = await listCommits(repository, { tips: [build2], not: [base] });
  const inHistory = commits.map(describedBy).find((name) => name !== void 0);
  if (inHistory !== void 0) return inHistory;
  await repository.expectTreesOf([build2, base]);
  const file = await fileOf(repository, build2);
  return sameEntry(file, await fileOf(repository, base)) ? void 0 : describedIn(repository, file);
}
async function describedIn(repository, file) {
  if (!isFile(file)) return void 0;
  await repository.expect([file.id]);
  const yaml = readYaml(await repository.objects.blob(file.id), DESCRIPTION_PATH);
  return Array.isArray(yaml) ? void 0 : describedName(yaml);
}
function describedBy(commit) {
  return readBuildStep(commit)?.kind === "description" ? builtFor(commit) : void 0;
}
async function fileOf({ objects }, commit) {
  return (await objects.tree((await objects.commit(commit)).tree)).get(PATH);
}
function wordsOf(commit) {
  const step = sealedStep(commit);
  const rest = commit.message.trim().split("\n").slice(1).join("\n").trim();
  return {
    author: commit.author,
    subject: subjectOf(commit) || "Carry a stray",
    // The last paragraph of one of our commits is its trailers, whose seal would not fit the copy.
    body: step ? rest.split("\n\n").slice(0, -1).join("\n\n") : rest,
    trailers: [strayTrailer(step?.kind === "stray" ? step.stray : commit.id)]
  };
}

// src/github/pulls.ts
var READ = { to: "read the pull requests", needs: "pull-requests: read" };
function openPulls(api) {
  return api.list(
    READ,
    ({ rest, paginate }, page) => paginate.iterator(rest.pulls.list, { ...page, state: "open", sort: "created", direction: "asc" }),
    toPull
  );
}
function pullsChangedSince(api, since, isUseless = () => false) {
  return api.list(
    READ,
    ({ rest, paginate }, page) => paginate.iterator(rest.pulls.list, { ...page, state: "all", sort: "updated", direction: "desc" }),
    toPull,
    (pulls) => isUseless() || (pulls.at(-1)?.updatedAt ?? 0) < since
  );
}
async function findPull(api, number2) {
  const raw = await unlessMissing(api.call(READ, (rest, where) => rest.pulls.get({ ...where, pull_number: number2 })));
  return raw && toPull(raw);
}
var OPEN = { to: "open a pull request", needs: "pull-requests: write" };
async function createPull(api, pull) {
  return toPull(
    await api.call(
      OPEN,
      (rest, where) => rest.pulls.create({ ...where, ...pull, title: pull.title.slice(0, 250).toWellFormed() })
    )
  );
}
async function describePull(api, number2, body) {
  await api.call(OPEN, (rest, where) => rest.pulls.update({ ...where, pull_number: number2, body }));
}
function labelling(number2) {
  return { to: `change the labels of #${number2}`, needs: "pull-requests: write" };
}
async function addLabel(api, number2, label2) {
  try {
    await api.call(
      labelling(number2),
      (rest, where) => rest.issues.addLabels({ ...where, issue_number: number2, labels: [label2] })
    );
  } catch (error) {
    if (!hasProblem(error, "forbidden") || !/create labels/i.test(error.message)) throw error;
    const advice = `Create it once at ${api.webUrl}/labels, or give the workflow \`issues: write\`; then ask again.`;
    throw new ApiFailure("invalid", `There is no label "${label2}" yet, and this token may not create one.`, advice);
  }
}
async function removeLabel(api, number2, name) {
  if (name === "." || name === "..")
    throw new ApiFailure("invalid", `The label "${name}" cannot be removed through the API.`, "Remove it by hand.");
  await unlessMissing(
    api.call(labelling(number2), (rest, where) => rest.issues.removeLabel({ ...where, issue_number: number2, name }))
  );
}
function toPull(raw) {
  return {
    number: raw.number,
    state: raw.state === "open" ? "open" : raw.merged_at ? "merged" : "closed",
    title: raw.title,
    labels: raw.labels.map((label2) => label2.name),
    branch: raw.head.ref,
    sha: objectId(raw.head.sha),
    base: raw.base.ref,
    baseSha: isObjectId(raw.base.sha) ? raw.base.sha : void 0,
    // Not `head.repo.fork`, which is true for every branch of a repository that is itself a fork.
    isFork: raw.head.repo?.id !== raw.base.repo.id,
    isDraft: raw.draft === true,
    author: raw.user && !isBot(raw.user.login) ? raw.user.login : void 0,
    updatedAt: Date.parse(raw.updated_at)
  };
}

// src/state/transact.ts
var MOST_TRIES = 6;
async function transact(remote, seen, decide) {
  let snapshot = seen;
  for (let attempt = 1; attempt <= MOST_TRIES; attempt++) {
    for (let decision = await decide(snapshot, attempt); ; ) {
      const { change, value } = decision;
      snapshot = decision.snapshot ?? snapshot;
      if (decision.isOutdated) break;
      if (change === void 0) return { kind: "unchanged", snapshot, value };
      const written = await remote.write(snapshot, change).catch((error) => decision.ifFailed?.(error) ?? Promise.reject(error));
      if (!("kind" in written)) {
        decision = written;
        continue;
      }
      if (written.kind === "pushed") return { ...written, value };
      if (written.kind === "raced") {
        snapshot = await remote.read(snapshot);
        break;
      }
      if (!decision.ifRefused) return { kind: "refused", refusal: written, snapshot };
      decision = await decision.ifRefused(written);
    }
  }
  return { kind: "outrun", snapshot };
}

// src/bot/trouble.ts
var Outrun = class extends Failure {
  constructor(message) {
    super("unavailable", message, "The next run goes on.");
  }
};
var SHORTAGES = ["ENOSPC", "EDQUOT", "ENOMEM", "EMFILE", "ENFILE", "EAGAIN", "EIO"];
var LONGEST_REASON = 2e3;
function isPassing(error) {
  if (error instanceof ApiFailure || error instanceof Outrun) return error.kind === "unavailable";
  if (!(error instanceof Failure)) return SHORTAGES.includes(systemCode(error) ?? "");
  const { kind, message, cause } = error;
  if (kind !== "unavailable") return false;
  return isOutage(message) || isPassing(cause);
}
async function withSecondTry(work) {
  try {
    return await work();
  } catch (error) {
    if (isPassing(error) || !(error instanceof Failure) || error.kind !== "unavailable") throw error;
    return work();
  }
}
function didNotWork(outbox, error) {
  const { kind, message, advice } = asFailure(error);
  if (kind === "unavailable") outbox.warn({ reason: "command-failed", message, advice });
  const reason = message.replace(/\n +at .*/g, "").slice(0, LONGEST_REASON);
  return { refusal: paragraphs("That did not work:", fenced(`${reason}
${advice}`)) };
}

// src/bot/throw-away.ts
async function undescribed({ server, committer }, name, { build: build2, base }) {
  if (!base) return build2;
  const repository = await server.deep();
  await repository.fetchCommits([build2, base]);
  return withoutDescription(repository, { name, committer }, { build: build2, base });
}
async function pushBranches({ server }, snapshot, branches) {
  await (await server.deep()).fetchCommits(branches.map(([, to]) => to));
  const updates = branches.map(([name, to]) => ({ ref: branchRef(name), from: snapshot.branch(name), to }));
  const done = await transact(server, snapshot, (_, attempt) => {
    if (attempt > 1) throw new Outrun("Another run was making the same branches.");
    return { change: { step: "Pushing throw-away branches", updates } };
  });
  if (done.kind === "refused") throw refusalFailure("the throw-away branches", done.refusal);
  return done.snapshot;
}
async function openPull({ server, api }, snapshot, wanted) {
  const [existing] = snapshot.pulls?.from(wanted.head) ?? [];
  if (existing) await describePull(api, existing.number, wanted.body);
  try {
    const pull = existing ?? await createPull(api, wanted);
    return { number: pull.number, snapshot: withPull(snapshot, pull) };
  } catch (error) {
    if (hasProblem(error, "forbidden")) return { snapshot };
    if (!hasProblem(error, "invalid")) throw error;
    const fresh = await server.read(snapshot);
    const [theirs] = fresh.pulls?.from(wanted.head) ?? [];
    if (theirs) return { number: theirs.number, snapshot: fresh };
    throw error;
  }
}

// src/bot/commands/land.ts
var land = {
  argument: "<name>",
  does: "Opens one pull request that merges all of a metabranch's members into the base.",
  waitsForBuilds: true,
  async respond(request, bot) {
    const { snapshot, by } = request;
    const { server, api } = bot;
    const name = chooseName(request);
    if (typeof name !== "string") return name;
    const record2 = snapshot.record(name);
    const base = record2?.base?.ref;
    if (record2?.hold && !record2.published)
      return { refusal: `${code(name)} has not been built, because ${holdPhrase(record2)}.` };
    if (!record2?.published || record2.onBranch.length === 0) return { refusal: `${code(name)} has no members to land.` };
    if (base === void 0 || base !== record2.trunk)
      return { refusal: `${code(name)} is built on ${code(base ?? "")}, which is not a branch that work lands in.` };
    const head = LANDING_PREFIX + name;
    const onto = snapshot.branch(base);
    if (!onto) return { refusal: `There is no branch ${code(base)} to land in.` };
    const build2 = await undescribed(bot, name, { build: record2.published.build, base: onto });
    const described = await descriptionBrought(await server.deep(), { build: build2, base: onto });
    if (described !== void 0) return { refusal: bringsDescription(name, described, base) };
    const old = snapshot.branch(head);
    if (old && old !== build2 && !record2.tips.includes(old)) {
      const repository = await server.shallow();
      await server.remote.fetchAlone(repository, [old], "commits");
      if (builtFor(await repository.objects.commit(old)) !== name)
        return { refusal: `Someone has pushed to ${code(head)}. Delete that branch to take a new snapshot.` };
    }
    const pushed = old === build2 ? snapshot : await pushBranches(bot, snapshot, [[head, build2]]);
    const body = landingBody(record2, by);
    const { number: number2, snapshot: opened } = await openPull(bot, pushed, { base, head, title: `Land ${name}`, body });
    if (number2 !== void 0) return { snapshot: opened, reply: `#${number2} lands ${code(name)} as it is now.` };
    const byHand = `The snapshot is on ${code(head)}, but this token may not open pull requests. [Open it yourself](${compareUrl(api.webUrl, base, head)}), with this text:`;
    return { snapshot: opened, reply: paragraphs(byHand, fenced(body)) };
  }
};
function bringsDescription(name, described, base) {
  const remedy = described === name ? `It came with work that was branched off ${code(name)}. If that is a member, rebase it onto ${code(base)}. If it is a commit that was pushed straight onto ${code(name)}, take it off with \`/metabranch drop <commit>\`. Then ask again.` : `Take ${code(described)} out of ${code(name)}, or else the member or the directly pushed commit that has that file, and ask again. ${code(`/metabranch land ${described}`)} lands its members without the file.`;
  return `${code(name)} has the ${code(DESCRIPTION_PATH)} in which ${code(described)} lists its own members. On ${code(base)} that file would be taken for the repository's configuration, and fail every run. ${remedy}`;
}

// src/bot/commands/rebuild.ts
var rebuild = {
  argument: "[<name>]",
  does: "Builds a metabranch again, and reuses no earlier merge or test result.",
  respond(request) {
    const { snapshot, comment, argument } = request;
    const named2 = argument === void 0 ? void 0 : chooseName(request);
    if (typeof named2 === "object") return named2;
    const own = namesOfPull(request);
    const all = metabranchNames(snapshot);
    const names = named2 === void 0 ? own.length > 0 ? own : all : [named2];
    const { orders } = snapshot;
    const others = orders.rebuilds.filter(({ name }) => all.includes(name) && !names.includes(name));
    const rebuilds = [...others, ...names.map((name) => ({ name, comment }))];
    return { change: { orders: { ...orders, rebuilds } } };
  }
};

// src/bot/commands/remove.ts
var remove = {
  argument: "<name>",
  does: "Takes this pull request out of a metabranch.",
  respond(request) {
    const { pull, snapshot } = request;
    const name = chooseName(request, namesOfPull(request));
    if (typeof name !== "string") return name;
    const wanted = labelsOf(request, name).map(labelKey);
    const labels = pull.labels.filter((label2) => !wanted.includes(labelKey(label2)));
    const entry = snapshot.definitions.get(name);
    const member = memberForPull(snapshot.record(name), pull.number);
    const byNumber = entry?.kind === "recipe" && entry.recipe.listed.some((listed2) => listed2.kind === "pull" && listed2.number === pull.number);
    const listed = entry?.kind === "recipe" ? entry.recipe.listed : [];
    const glob = listed.find((other) => other.kind === "glob" && globMatcher(other.pattern)(pull.branch));
    const isNamed = byNumber || listed.some((other) => other.kind === "branch" && other.name === pull.branch);
    const isExcepted = entry?.kind === "recipe" && entry.recipe.except?.some((pattern) => globMatcher(pattern)(pull.branch));
    const file = configName({ name, source: entry?.kind === "recipe" ? entry.recipe.source : void 0 });
    if (glob && !isNamed && !isExcepted && !pull.isFork) {
      const line = code(JSON.stringify(`!${pull.branch}`));
      const refusal = `Its branch matches ${code(nameOfEntry(glob))}. To leave it out, add ${line} to \`branches\` under ${code(name)} in ${file}.`;
      return { labels, refusal };
    }
    if (byNumber || member?.key.startsWith("branch:")) {
      return {
        labels,
        refusal: `This is listed under ${code(name)} in ${file}, and stays a member until it is taken out there.`
      };
    }
    return labels.length < pull.labels.length || member ? { labels } : { refusal: `This is not a member of ${code(name)}.` };
  }
};

// src/state/web-branches.ts
var WEB_PREFIX = `${RESOLVE_PREFIX}web/`;
function webBranchNames(pr, build2, member) {
  const stem = `${WEB_PREFIX}${pr}-${build2.slice(0, 10)}-${member.slice(0, 10)}`;
  return { build: `${stem}/build`, member: `${stem}/member` };
}
function webPairs(snapshot) {
  const pairs = /* @__PURE__ */ new Map();
  for (const name of snapshot.branchNames().filter((branch) => branch.startsWith(WEB_PREFIX))) {
    const [stem, pr, build2 = "", member = ""] = /^(\d+)-([0-9a-f]{10})-([0-9a-f]{10})(?=\/)/.exec(name.slice(WEB_PREFIX.length)) ?? [];
    const tip = snapshot.branch(name);
    if (stem === void 0 || !tip) continue;
    const branches = [...pairs.get(stem)?.branches ?? [], { name, tip }];
    pairs.set(stem, { pr: Number(pr), began: { build: build2, member }, branches });
  }
  return [...pairs.values()];
}
function movedTips({ began, branches }) {
  return branches.map(({ tip }) => tip).filter((tip) => !tip.startsWith(began.build) && !tip.startsWith(began.member));
}
function removalOf({ branches }) {
  return branches.map(({ name, tip }) => ({ ref: branchRef(name), from: tip, to: void 0 }));
}
function staleWebBranches(snapshot) {
  const members = snapshot.records().flatMap((record2) => record2.members);
  const conflicting = members.filter(({ outcome }) => outcome.state === "conflict");
  const isWanted = ({ pr, began }) => conflicting.some((member) => member.pr === pr && member.sha?.startsWith(began.member));
  return webPairs(snapshot).filter((pair) => movedTips(pair).length === 0 && !isWanted(pair)).flatMap(removalOf);
}

// src/bot/commands/resolve.ts
var resolve = {
  argument: "[<name>]",
  does: "Opens this pull request's conflict in GitHub's web editor.",
  waitsForBuilds: true,
  async respond(request, bot) {
    const { snapshot, pull } = request;
    const { api } = bot;
    const conflicting = snapshot.records().filter(({ members }) => members.some(({ pr, outcome: outcome2 }) => pr === pull.number && outcome2.state === "conflict"));
    const [first] = conflicting;
    if (!first) return { refusal: "This pull request has no conflict to resolve." };
    const name = chooseName(request, [first.name]);
    if (typeof name !== "string") return name;
    const record2 = conflicting.find((candidate) => candidate.name === name);
    const { sha, outcome } = memberForPull(record2, pull.number) ?? {};
    const build2 = record2?.resolveOn ? snapshot.refs.ids.get(record2.resolveOn) : record2?.published?.build;
    if (!sha || !build2 || outcome?.state !== "conflict")
      return { refusal: `This pull request has no conflict in ${code(name)}.` };
    const other = outcome.conflicts.files.find(({ hunkCount }) => hunkCount === 0);
    if (other) {
      return {
        refusal: `GitHub's editor resolves only competing lines, and ${code(other.path)} is a ${other.kind} conflict. Use the commands in the report above.`
      };
    }
    const open = webPairs(snapshot).find(
      ({ pr, began, branches }) => pr === pull.number && sha.startsWith(began.member) && branches.length === 2
    );
    const copy = open ? build2 : await undescribed(bot, name, { build: build2, base: record2?.base?.sha });
    const [base, head] = open?.branches.map((branch) => branch.name) ?? Object.values(webBranchNames(pull.number, copy, sha));
    if (!base || !head) throw new Error("a pair has two branches");
    const pushed = open ? snapshot : await pushBranches(bot, snapshot, [
      [base, copy],
      [head, sha]
    ]);
    const body = `Resolve the conflicts here and commit the merge. metabranch then remembers the resolution and removes both branches, which closes this pull request. It is not to be merged.`;
    const title = `Resolve the conflict of #${pull.number} in ${name}`;
    const { number: number2, snapshot: opened } = await openPull(bot, pushed, { base, head, title, body });
    return {
      snapshot: opened,
      reply: paragraphs(
        number2 === void 0 ? `[Open this throw-away pull request](${compareUrl(api.webUrl, base, head)}), then choose **Resolve conflicts** on it.` : `[Resolve the conflict in the web editor](${api.webUrl}/pull/${number2}/conflicts), then choose **Commit merge**.`,
        "It works on copies, so your branch is not changed. The resolution is remembered for everyone."
      )
    };
  }
};

// src/engine/replay.ts
async function patchOf(merger, commit, parent = commit.parents[0]) {
  const { repository } = merger;
  await repository.expectTreesOf(parent ? [parent, commit.id] : [commit.id]);
  return {
    from: parent ? await merger.treeOf(parent) : await repository.objects.writeTree(/* @__PURE__ */ new Map()),
    to: commit.tree
  };
}
async function replay(merger, patch, onto, resolve3) {
  if (patch.from === patch.to) return { kind: "redundant" };
  if (patch.from === onto) return { kind: "applied", tree: patch.to };
  const merge = await merger.apply(patch, onto);
  if (merge.unmerged.length === 0)
    return merge.tree === onto ? { kind: "redundant" } : { kind: "applied", tree: merge.tree };
  if (!resolve3) return { kind: "conflict", conflicts: await conflictsOf(merger.repository.objects, merge) };
  const { tree, conflicts, open, uses } = await resolve3(merge);
  return open.length > 0 ? { kind: "conflict", conflicts } : { kind: "applied", tree, resolved: [...new Set(uses.map(({ path }) => path))] };
}
async function expectReplay(merger, commits, tip) {
  const { repository } = merger;
  await repository.expectTreesOf([tip, ...commits.flatMap(({ id, parents }) => [id, ...parents])]);
  const changes = [];
  for (const { id, parents } of commits) changes.push(...await changesBetween(repository, parents[0] ?? id, id));
  const paths = changes.map(({ path }) => path);
  const current = await entriesAt(repository.objects, await merger.treeOf(tip), paths);
  const contested = changes.filter(({ path, before }) => current.get(path)?.id !== before?.id);
  await repository.expect(blobsOf(contested.flatMap(({ path, before, after }) => [before, after, current.get(path)])));
}
async function amendmentOf(merger, commit) {
  const { objects } = merger.repository;
  const [ours, theirs] = commit.parents;
  await merger.repository.expectTreesOf([commit.id, ...commit.parents]);
  const merge = ours && theirs && await merger.merge({ ours, theirs });
  if (!merge) return patchOf(merger, commit);
  const about = { members: [], provenance: { by: commit.author.name, taughtAt: 0, usedAt: 0 } };
  const conflicts = await conflictsOf(objects, merge);
  const { bareTree } = await learnResolutions(merger, { tree: merge.tree, conflicts }, commit.tree, about);
  return { from: bareTree, to: commit.tree };
}

// src/bot/commands/route.ts
var route = {
  argument: "<sha>",
  does: "Moves a commit that was pushed straight onto a metabranch to this pull request's branch.",
  async respond(request, bot) {
    const { snapshot, pull } = request;
    const found = await strayNamed(request, bot);
    if ("refusal" in found) return found;
    const { stray, record: record2 } = found;
    const id = shortId(stray.sha);
    const tip = snapshot.branch(pull.branch);
    if (!memberForPull(record2, pull.number))
      return { refusal: `This pull request is not a member of ${code(record2.name)}.` };
    const isShared = snapshot.isMetabranch(pull.branch) || pull.branch === snapshot.refs.defaultBranch;
    if (pull.isFork || pull.state !== "open" || !tip || isShared)
      return { refusal: "A commit can go only to the branch of an open pull request in this repository." };
    if (stray.kind !== "commit") return { refusal: `${id} is a merge, and would bring other work with it.` };
    const repository = await bot.server.deep();
    await repository.fetchCommits([stray.sha, tip]);
    const [commit, onto] = [await repository.objects.commit(stray.sha), await repository.objects.commit(tip)];
    const merger = mergerFor(repository, tip);
    await expectReplay(merger, [commit], tip);
    const patch = await patchOf(merger, commit);
    const changes = await changesBetweenTrees(repository, patch.from, patch.to);
    const file = changes.find(({ path }) => readable(path) === DESCRIPTION_PATH);
    const described = await describedIn(repository, file?.before) ?? await describedIn(repository, file?.after);
    if (file && (record2.source.kind === "self" || described !== void 0))
      return { refusal: `${id} changes the metabranch's own file, which must reach no member.` };
    const replayed = await replay(merger, patch, onto.tree);
    if (replayed.kind === "redundant") return { reply: `${code(pull.branch)} needs nothing of ${id}.` };
    if (replayed.kind === "conflict") {
      const files = replayed.conflicts.map(({ name }) => code(readable(name)));
      return {
        refusal: `${id} does not apply to ${code(pull.branch)}: it conflicts in ${series(files, 3)}. It may belong to another member.`
      };
    }
    const time = Math.max(onto.committer.time, commit.committer.time);
    const committer = { ...bot.committer, time, zone: "+0000" };
    const to = await repository.objects.writeCommit({ ...commit, tree: replayed.tree, parents: [tip], committer });
    const change = { updates: [{ ref: branchRef(pull.branch), from: tip, to }], pull: { ...pull, sha: to } };
    return { change, reply: routeReply(pull.branch, to, stray), isReplyAfterPush: true };
  }
};

// src/bot/commands/status.ts
var status = {
  does: "Shows every metabranch with its hotfixes, and whether this pull request is in it.",
  waitsForBuilds: true,
  isOpenToAll: true,
  respond({ snapshot, pull }) {
    const active = snapshot.records().filter((record2) => record2.status === "active");
    const { problems, bad } = snapshot.config;
    const [mistake] = [...problems, ...bad.flatMap((entry) => entry.problems)];
    const warning = mistake && `\u26A0\uFE0F The configuration has a mistake, so this may be out of date: ${code(describeProblem(mistake))}`;
    return { reply: paragraphs(warning, statusReply(active, pull.number)) };
  }
};

// src/bot/commands/thaw.ts
var thaw = {
  argument: "<name>",
  does: "Lets a frozen metabranch be rebuilt again.",
  respond(request) {
    const { orders } = request.snapshot;
    const frozenNames = orders.freezes.map(({ name: name2 }) => name2);
    const name = chooseName(request, frozenNames);
    if (typeof name !== "string") return name;
    const freezes = orders.freezes.filter((frozen) => frozen.name !== name);
    return freezes.length < orders.freezes.length ? { change: { orders: { ...orders, freezes } } } : { refusal: `${code(name)} is not frozen.` };
  }
};

// src/engine/audit/merges.ts
async function auditMerges(merger, claims) {
  const { base, members, fixups, landed } = claims;
  const line = await lineOf(merger, claims);
  if (!line) return [{ what: `the build does not stand on ${shortId(base)}` }];
  const findings = [];
  const present2 = /* @__PURE__ */ new Set();
  for (const [index, claim] of members.entries()) {
    const [commit, { key }] = [line[index], claim];
    if (commit?.parents.length !== 2 || commit.parents[1] !== claim.sha)
      return [{ what: `the build does not merge ${shortId(claim.sha)} where it is said to` }];
    present2.add(key);
    const due = fixups.filter((fixup) => fixup.members.every((member) => present2.has(member)));
    if (claim.passed === commit.id) continue;
    const what = await findingInMerge(merger, { base, commit, claim, fixed: due.flatMap(({ paths }) => paths) });
    if (what) findings.push({ key, what });
  }
  for (const commit of line.slice(members.length)) {
    const kind = sealedStep(commit)?.kind;
    if (kind === "member")
      findings.push({ what: `the build has a member that nobody is told of, in ${shortId(commit.id)}` });
    if (kind !== "description") continue;
    const changed = await pathsBetween(merger, await merger.treeOf(commit.parents[0] ?? base), commit.tree);
    if (changed.some((path) => path !== DESCRIPTION_PATH))
      findings.push({ what: "the description's commit changes other files" });
  }
  for (const { key, sha } of landed) {
    const merge = await merger.merge({ ours: base, theirs: sha });
    if (merge?.unmerged.length === 0 && merge.tree !== await merger.treeOf(base))
      findings.push({ key, what: "it is said to have landed, but merging it changes the base" });
  }
  return findings;
}
async function lineOf({ repository }, { base, tip }) {
  const line = [];
  for (let id = tip; id !== base; id = line.at(-1)?.parents[0]) {
    if (id === void 0) return void 0;
    line.push(await repository.objects.commit(id));
  }
  return line.reverse();
}
async function findingInMerge(merger, { base, commit, claim, fixed }) {
  const { sha: theirs, options, leftBehind, resolved } = claim;
  const [ours = base] = commit.parents;
  if (resolved === "by-hand") return void 0;
  for (const entry of leftBehind) {
    if (!await isReplaced(merger, entry, { base, ours }))
      return `${shortId(entry.commit)} is left behind, and nothing stands in its place`;
  }
  const without = (entries) => merger.merge({ ours, theirs, options, alsoShared: entries.map((entry) => entry.commit) });
  const inherited = leftBehind.filter(({ reason }) => reason !== "landed");
  if (inherited.length < leftBehind.length && (await without(inherited))?.unmerged.length === 0)
    return "commits that have landed are left behind, although git merges them without a conflict";
  const merge = await without(leftBehind);
  if (!merge) return "it shares no history with the build";
  const isResolved = (path) => resolved.includes(path) || resolved.includes(path.replace(/~[^/~]*$/, ""));
  const conflicted = merge.unmerged.map(({ path }) => readable(path));
  const open = conflicted.find((path) => !isResolved(path));
  if (open !== void 0) return `git's merge conflicts in ${open}, and no resolution is named`;
  const isNamed = (path) => fixed.includes(path) || isLockfile(path) && resolved.includes(path) || conflicted.length > 0 && (isResolved(path) || resolved.some((name) => path.startsWith(`${name}/`)));
  const departure = (await pathsBetween(merger, merge.tree, commit.tree)).find((path) => !isNamed(path));
  return departure && `${departure} is not as git merges it, and no reason is named`;
}
async function isReplaced(merger, { successor, landedAt }, { base, ours }) {
  const { repository } = merger;
  if (!landedAt) return isAncestor(repository, successor, ours);
  if (!await isAncestor(repository, landedAt, base)) return false;
  const { id, tree, parents } = await repository.objects.commit(landedAt);
  for (const onto of [id, ...parents.slice(0, 1)]) {
    if ((await merger.merge({ ours: onto, theirs: successor }))?.tree === tree) return true;
  }
  return false;
}
async function pathsBetween({ repository }, from, to) {
  return from === to ? [] : (await changesBetweenTrees(repository, from, to)).map(({ path }) => readable(path));
}
function claimsOf(plan2, build2, byHand) {
  const members = build2.steps.flatMap(({ key, merged, outcome, leftBehind = [] }) => {
    const { options = [] } = plan2.members.find((member) => member.key === key) ?? {};
    const uses = outcome.state === "resolved" ? outcome.answers : [];
    const resolved = byHand.includes(key) ? "by-hand" : uses.map(({ path }) => path);
    return merged ? [{ key, sha: merged, options, leftBehind, resolved }] : [];
  });
  const fixups = plan2.fixups.filter(({ id }) => build2.fixups.some((fixup) => fixup.id === id && fixup.state === "applied")).map(({ changes }) => ({ members: [], paths: changes.map(({ path }) => readable(path)) }));
  return { base: plan2.base, tip: build2.tip, members, fixups, landed: [] };
}

// src/engine/footing.ts
async function footingOf(setting, members, { onto, member, earlier, fixups }) {
  const { survey, merger, scope, screenings } = members;
  const { sha, fallback, inherited = [], options = [], isFork } = member;
  const departs = inherited.length + options.length + fixups.length > 0 || screenings.get(sha)?.landing;
  if (departs || fallback || isFork || scope.below || survey.mayCross(sha)) return void 0;
  const { inside, boundary } = survey.reach(sha);
  const paths = new Set([...(await survey.changesOfCommits(inside)).values()].flat().map(({ path }) => path));
  if ([...paths].some(isLockfile)) return void 0;
  const modified = (await survey.changesOfHead(sha)).filter(({ before }) => before);
  const sides = [];
  for (const commit of [onto, scope.base]) {
    const entries = await entriesAt(merger.repository.objects, await merger.treeOf(commit), withFolders(paths));
    if (!modified.every(({ path }) => isFile(entries.get(path)))) return void 0;
    sides.push([...entries].map(([path, entry]) => [path, entry?.mode === TREE_MODE || entry]));
  }
  const merged = new Set(earlier.flatMap((other) => survey.reach(other.sha).inside));
  const mergeBases2 = [...boundary, ...inside.filter((commit) => merged.has(commit)).map(({ id: id2 }) => id2)];
  const named2 = new Set(scope.remembered?.flatMap((resolution) => resolution.members));
  const partners = earlier.map(({ branch }) => branch).filter((branch) => named2.has(branch));
  const who = [member.key, member.branch, member.pr, sha, partners.sort()];
  const id = digest([setting, await merger.attributesFiles(), who, mergeBases2, sides]);
  return { id, paths: new Set([...paths].map(readable)) };
}
function standsOn({ paths }, outcome) {
  if (outcome.state !== "conflict") return false;
  const { files, count } = outcome.conflicts;
  return files.length === count && files.every(({ kind, path }) => kind === "content" && paths.has(path));
}
function withFolders(paths) {
  const all = new Set(paths);
  for (const path of all) if (path.includes("/")) all.add(pathFromBytes(path.slice(0, path.lastIndexOf("/"))));
  return all;
}

// src/engine/kept-conflicts.ts
var KeptConflicts = class {
  /** `setting` stands for what every merge depends on alike, but for the base. */
  constructor(setting, earlier) {
    this.setting = setting;
    this.earlier = earlier;
    this.steps = [...earlier?.steps ?? [], ...earlier?.tries ?? []].filter((step) => step.footing && step.grounds);
  }
  setting;
  earlier;
  steps;
  /** By key, the members whose blobs have not been fetched. */
  unfetched = /* @__PURE__ */ new Map();
  /** Those of the members whose blobs can wait. `step` fetches them when they turn out to be needed. */
  putOff(pending) {
    const members = pending[0] && this.wasOut(pending[0]) ? pending : pending.filter((member) => this.mayKeep(member));
    for (const member of members) this.unfetched.set(member.key, member);
    return members;
  }
  /** The earlier result if it stands, and else the maker's. */
  async step(maker, request) {
    const { members } = maker;
    const kept = await this.find(members, request);
    if (!kept && this.unfetched.has(request.member.key)) await unlessRejected(this.fetchUnkept(members, request));
    this.unfetched.delete(request.member.key);
    if (kept) return kept;
    const result = await maker.step(request);
    if (result === "stop" || result.outcome.state !== "conflict") return result;
    const footing = await unlessRejected(footingOf(this.setting, members, request));
    return footing && standsOn(footing, result.outcome) ? { ...result, footing: footing.id } : result;
  }
  wasOut({ key }) {
    return this.earlier?.steps.some((step) => step.key === key && step.outcome.state === "conflict") === true;
  }
  mayKeep({ key, sha }) {
    return this.earlier?.screenings[sha] !== void 0 && this.steps.some((step) => step.key === key);
  }
  /** The earlier result on the same footing, unless someone that it blames has gone. */
  async find(members, request) {
    const { member, onto, earlier } = request;
    const now = this.mayKeep(member) ? await unlessRejected(footingOf(this.setting, members, request)) : void 0;
    const { outcome, canUpdate: canUpdate2, grounds, footing } = this.steps.find((step) => step.footing === now?.id) ?? {};
    if (outcome?.state !== "conflict") return void 0;
    if (!outcome.rivals.every((rival) => earlier.some(({ key }) => key === rival))) return void 0;
    const { suggestion: old } = outcome;
    const suggestion = old && { ...old, merge: { ...old.merge, ours: onto } };
    return { outcome: { ...outcome, suggestion }, canUpdate: canUpdate2, grounds, footing, tip: onto };
  }
  /** Gets, at once, what it takes to merge and blame all those whose conflicts do not stand on this tip. */
  async fetchUnkept(members, request) {
    const unkept = [];
    for (const member of this.unfetched.values()) {
      const isNext = member.key === request.member.key;
      if (isNext || !await this.find(members, { ...request, member, fixups: [] })) unkept.push(member);
    }
    for (const { key } of unkept) this.unfetched.delete(key);
    const suspects = unkept.some((member) => this.wasOut(member)) ? request.earlier.map(({ sha }) => sha) : [];
    await both(members.expect(unkept, request.onto), members.survey.changesOfHeads(suspects));
  }
};

// src/engine/conflict-list.ts
var KEPT = { files: 100, filesWithHunks: 5, hunks: 3, lines: 12, columns: 160 };
function listConflicts(conflicts) {
  const unique = [...new Map(conflicts.map((conflict) => [conflict.name, conflict])).values()];
  const shown = new Set(unique.filter((conflict) => conflict.text).slice(0, KEPT.filesWithHunks));
  const files = unique.slice(0, KEPT.files).map((conflict) => {
    const hunks = conflict.text?.hunks ?? [];
    return {
      path: readable(conflict.name),
      kind: conflict.kind,
      hunks: hunks.slice(0, shown.has(conflict) ? KEPT.hunks : 0).map(({ ours, theirs }) => ({ ours: excerpt(ours), theirs: excerpt(theirs) })),
      hunkCount: hunks.length,
      problem: conflict.problem?.slice(0, 500).toWellFormed(),
      ...conflict.kind === "modify/delete" ? { goneFrom: conflict.ours ? "theirs" : "ours" } : {}
    };
  });
  return { files, count: unique.length };
}
async function withLineEnds(repository, conflicts) {
  const list = listConflicts(conflicts);
  const hasCarriageReturn = ({ text }) => text?.hunks.some(({ ours, theirs }) => `${ours}${theirs}`.includes("\r\n")) === true;
  const marked = /* @__PURE__ */ new Set();
  for (const { name, ancestor, ours, theirs } of conflicts.slice(0, KEPT.files).filter(hasCarriageReturn)) {
    if (!ours || !theirs) continue;
    const texts = await textsOf(repository, { ancestor: isFile(ancestor) ? ancestor : void 0, ours, theirs });
    const alike = (side) => Buffer.from(texts[side].toString("latin1").replaceAll("\r\n", "\n"), "latin1");
    if (await mergeTexts(repository, { ancestor: alike("ancestor"), ours: alike("ours"), theirs: alike("theirs") }))
      marked.add(readable(name));
  }
  return { ...list, files: list.files.map((file) => marked.has(file.path) ? { ...file, isLineEnds: true } : file) };
}
function excerpt(side) {
  const lines = linesOf(side);
  const shown = lines.slice(0, KEPT.lines).map((line) => {
    const characters = [...readable(line.slice(0, KEPT.columns * 5)).replace(/\r?\n$/, "")];
    return `${characters.slice(0, KEPT.columns).join("")}${characters.length > KEPT.columns ? "\u2026" : ""}
`;
  });
  return shown.join("") + (lines.length > KEPT.lines ? `\u2026 ${lines.length - KEPT.lines} more
` : "");
}

// src/engine/fixups.ts
async function applyFixup(merger, { changes }, tree, resolve3) {
  const { objects } = merger.repository;
  const paths = changes.map(({ path }) => path);
  const current = await entriesAt(objects, tree, paths);
  const contested = changes.filter(
    ({ path, before, after }) => ![before, after].some((side2) => sameEntry(side2, current.get(path)))
  );
  const versions = contested.flatMap(({ path, before, after }) => [before, after, current.get(path)]);
  await merger.repository.expect(blobsOf(versions));
  const side = (which) => editTree(objects, void 0, new Map(changes.map((change) => [change.path, change[which]])));
  const patch = { from: await side("before"), to: await side("after") };
  const replayed = await replay(merger, patch, await editTree(objects, void 0, current), resolve3);
  if (replayed.kind !== "applied") return replayed;
  return { kind: "applied", tree: await withPathsOf(objects, tree, replayed.tree, paths) };
}

// src/engine/offers.ts
async function suggestionFor(members, plan2, { onto, member, merge }) {
  if (!plan2.makesOffers || member.pr === void 0) return void 0;
  const { merger } = members;
  const alsoShared = merge.leftBehind.map(({ commit }) => commit);
  const found = await suggest(merger, plan2, {
    ours: onto,
    theirs: member.sha,
    alsoShared,
    options: member.options ?? []
  });
  const taken = found && await members.checked({ ...merge, tree: found.tree, open: [] }, onto, member);
  return taken?.open.length === 0 ? found?.suggestion : void 0;
}
async function canUpdate(members, plan2, member, merge) {
  const mayConflict = merge.conflicts.length + merge.leftBehind.length > 0;
  if (!plan2.makesOffers || !mayConflict || member.pr === void 0 || member.isFork || plan2.below) return void 0;
  if (members.survey.reach(member.sha).boundary.includes(plan2.base)) return void 0;
  const plain = await members.merger.merge({ ours: plan2.base, theirs: member.sha });
  if (!plain || plain.unmerged.length === 0) return void 0;
  const alone = await members.merge(plan2.base, { sha: member.sha, inherited: member.inherited });
  return alone.open.length === 0 && !alone.uses.some(dropsASide) || void 0;
}

// src/engine/step.ts
var StepMaker = class {
  constructor(plan2, members, hooks) {
    this.plan = plan2;
    this.members = members;
    this.hooks = hooks;
  }
  plan;
  members;
  hooks;
  unblamed = /* @__PURE__ */ new Map();
  /** A conflict's outcome names the other side only after `assignBlame`. */
  async step(request) {
    const merge = await this.merge(request);
    const result = await this.resultOf(request, merge);
    if (result === "stop" || result.outcome.state === "landed") return result;
    return { ...result, canUpdate: await unlessRejected(canUpdate(this.members, this.plan, request.member, merge)) };
  }
  /** Lockfiles are judged with the fix-ups that change them. Where that does not install, those fix-ups no longer fit. */
  async merge(request) {
    const { onto, member, earlier, fixups } = request;
    const { members, plan: plan2 } = this;
    const ofLockfiles = fixups.filter(({ changes: changes2 }) => changes2.some(({ path }) => isLockfile(path)));
    if (ofLockfiles.length === 0) return members.merge(onto, member, earlier);
    const merge = await mergeMember(members, request);
    if (merge.open.length > 0) return merge;
    let { tree } = merge;
    for (const fixup of ofLockfiles) {
      const replayed = await applyFixup(members.merger, fixup, tree, resolveWith(members.merger, plan2, "fixup"));
      if (replayed.kind === "applied") tree = replayed.tree;
    }
    const changes = ofLockfiles.flatMap((fixup) => fixup.changes);
    const fixed = await members.checked(
      { ...merge, tree, uses: tree === merge.tree ? merge.uses : [] },
      onto,
      member,
      changes
    );
    if (fixed.open.length === 0 && fixed.tree === tree) return merge;
    return { ...await members.checked(merge, onto, member), unfit: ofLockfiles };
  }
  async resultOf(request, merge) {
    const { onto, member, earlier } = request;
    const forbidden = await this.forbiddenChange(request, merge);
    if (forbidden)
      return { outcome: { state: "excluded", reason: "fork-changes-github", detail: forbidden }, tip: onto };
    if (merge.open.length === 0) {
      if (!this.hooks.mergesLanded && await this.addsNothingToBase(onto, member, merge))
        return { outcome: { state: "landed", reason: "changes-in-base" }, tip: onto };
      return { outcome: outcomeOf(merge), ...await this.commit(request, merge) };
    }
    const tree = await this.hooks.onConflict?.(onto, member, merge);
    if (tree === "stop") return "stop";
    if (tree) return { outcome: outcomeOf(merge), ...await this.commit(request, { ...merge, tree }) };
    const outdated = merge.outdated(member.branch, new Set(earlier.map(({ branch }) => branch)));
    const conflicts = await withLineEnds(this.members.merger.repository, merge.open);
    const suggestion = await unlessRejected(suggestionFor(this.members, this.plan, { onto, member, merge }));
    const others = merge.conflicts.filter(({ name }) => !merge.open.some((open) => open.name === name)).map(({ name }) => readable(name));
    const outcome = {
      state: "conflict",
      reason: "conflicts-with-several",
      rivals: [],
      conflicts,
      outdated,
      suggestion,
      alsoStopsAt: others.length > 0 ? others.slice(0, 10) : void 0
    };
    const clashes = merge.open.map(({ name, related, kind, text }) => ({ name, related, kind, text: Boolean(text) }));
    this.unblamed.set(outcome, { member, conflicts: clashes, earlier });
    if (!member.fallback) return { outcome, tip: onto };
    const lastGood = { ...member, sha: member.fallback };
    const instead = await this.merge({ ...request, member: lastGood });
    const fits = instead.open.length === 0 && !await this.forbiddenChange(request, instead);
    if (!fits) return { outcome, tip: onto };
    const fallbackAnswers = instead.uses.length > 0 ? instead.uses : void 0;
    return { outcome, fallbackAnswers, ...await this.commit({ ...request, member: lastGood }, instead) };
  }
  /** Merges a member only if remembered resolutions get it in. */
  async stepIfRemembered(request) {
    const merge = await this.merge(request);
    const outcome = outcomeOf(merge);
    if (await this.forbiddenChange(request, merge)) return void 0;
    if (merge.open.length > 0 || outcome.reason !== "remembered") return void 0;
    const offer = await unlessRejected(canUpdate(this.members, this.plan, request.member, merge));
    return { outcome, canUpdate: offer, ...await this.commit(request, merge) };
  }
  /**
   * No later step depends on blame, so it waits until all the conflicts are known and can be looked into together.
   * Returns the grounds of each cause.
   */
  async assignBlame(known) {
    const assigned = /* @__PURE__ */ new Map();
    if (this.unblamed.size === 0) return assigned;
    const { plan: plan2 } = this;
    const { below } = plan2;
    const whole = below && { ...plan2, base: below.base, members: [...below.members, ...plan2.members] };
    const members = whole ? await MemberMerger.prepare(this.members.merger.repository, whole, { pending: [], tip: plan2.base }) : this.members;
    const cases = [...this.unblamed.values()].map((found) => ({
      ...found,
      earlier: [...(below?.members ?? []).filter(({ key }) => key !== found.member.key), ...found.earlier]
    }));
    const causes = await unlessRejected(new Blame(members).ofAll(cases, known)) ?? [];
    const outcomes = [...this.unblamed.keys()];
    for (const [index, { grounds, ...cause }] of causes.entries())
      assigned.set(Object.assign(present(outcomes[index], "the outcome of a case"), cause), grounds);
    this.unblamed.clear();
    return assigned;
  }
  /** Workflows on the branch run with secrets. The merge's result is what counts, however the fork's history got there. */
  async forbiddenChange({ onto, member }, { tree, open }) {
    if (!member.isFork) return void 0;
    const [changes = []] = await this.members.survey.compare([[onto, await this.members.merger.synthetic(tree, [])]]);
    const change = [...changes, ...open].find(({ path }) => /^\.github(\/|~|$)/i.test(path));
    return change && readable(change.path);
  }
  /** Catches work that reached the base piecemeal, which the search for a landing commit cannot see. */
  async addsNothingToBase(onto, member, merge) {
    const { merger, survey } = this.members;
    const { plan: plan2 } = this;
    if (merge.tree !== await merger.treeOf(onto)) return false;
    if ((await survey.changesOfHead(member.sha)).length === 0) return false;
    const alone = await this.members.merge(plan2.base, { sha: member.sha });
    return alone.open.length + alone.uses.length === 0 && alone.tree === await merger.treeOf(plan2.base);
  }
  async commit({ onto, member, fixups }, merge) {
    const { merger } = this.members;
    const { plan: plan2 } = this;
    const fitted = [];
    const resolve3 = resolveWith(merger, plan2, "fixup");
    let { tree } = merge;
    for (const fixup of fixups.filter((due) => !merge.unfit?.includes(due))) {
      const replayed = await applyFixup(merger, fixup, tree, resolve3);
      if (replayed.kind === "applied") tree = replayed.tree;
      if (replayed.kind !== "conflict") fitted.push({ id: fixup.id, changed: replayed.kind === "applied" });
    }
    const commit = { tree, parents: [onto, member.sha], ...memberMessage(plan2.name, member) };
    const tip = await this.hooks.writeMerge?.(member, tree, commit.parents) ?? await writeBuildCommit(merger.repository.objects, plan2, commit);
    const leftBehind = merge.leftBehind.length > 0 ? merge.leftBehind : void 0;
    return { tip, merged: member.sha, leftBehind, fixups: fitted.length > 0 ? fitted : void 0 };
  }
};
function outcomeOf({ uses }) {
  if (uses.length === 0) return { state: "included", reason: "merged" };
  const isAutomatic = uses.some((use) => "rule" in use);
  const reason = uses.some((use) => "id" in use) ? "remembered" : isAutomatic ? "automatic" : "standing-answer";
  return { state: "resolved", reason, answers: uses };
}

// src/engine/build.ts
var ENGINE_VERSION = 4;
async function buildPlan(repository, plan2, options = {}) {
  const builder = new Builder(repository, plan2, options);
  await builder.start();
  for (const member of plan2.members) if (await builder.add(member) === "stop") return builder.finish();
  for (let progressed = plan2.remembered.length > 0; progressed; ) {
    progressed = false;
    for (const member of plan2.members) progressed = await builder.retry(member) || progressed;
  }
  return builder.finish();
}
var Builder = class {
  constructor(repository, plan2, options) {
    this.repository = repository;
    this.plan = plan2;
    this.options = options;
    const committer = { ...plan2.committer, key: repository.objects.signer?.id };
    const rules = [plan2.paths, plan2.autoResolve, plan2.makesOffers];
    this.setting = digest([ENGINE_VERSION, plan2.name, plan2.base, ...rules, committer]);
    this.remembered = contentOf(plan2.remembered);
    const merging = digest([ENGINE_VERSION, ...rules, this.remembered]);
    this.kept = new KeptConflicts(merging, options.onConflict ? void 0 : options.earlier);
    this.ofPulls = new Set(plan2.members.filter(isPull).flatMap(commitsOfMember));
    this.proposed = proposedIn(plan2);
    this.tip = plan2.base;
  }
  repository;
  plan;
  options;
  setting;
  remembered;
  ofPulls;
  proposed;
  reusable = /* @__PURE__ */ new Map();
  causes = /* @__PURE__ */ new Map();
  screenings = /* @__PURE__ */ new Map();
  steps = /* @__PURE__ */ new Map();
  tries = [];
  merged = /* @__PURE__ */ new Map();
  fitted = /* @__PURE__ */ new Map();
  kept;
  tip;
  retriesExpected;
  maker;
  async start() {
    const earlier = this.options.earlier?.setting === this.setting ? this.options.earlier : void 0;
    const steps = [...earlier?.steps ?? [], ...earlier?.tries ?? []];
    const gone = new Set(await this.repository.lacks(steps.map((step) => step.tip)));
    for (const step of steps) {
      const { grounds, outcome, answers = this.remembered } = step;
      if (answers !== this.remembered || outcome.reason === "merge-error") continue;
      if (!gone.has(step.tip)) this.reusable.set(step.inputs, step);
      if (grounds && outcome.state === "conflict")
        this.causes.set(grounds, { reason: outcome.reason, rivals: outcome.rivals });
    }
    const heads = new Set(commitsOfPlan(this.plan));
    for (const [head, screening] of Object.entries(earlier?.screenings ?? {})) {
      if (isObjectId(head) && heads.has(head) && screening.role === this.roleOf(head))
        this.screenings.set(head, screening);
    }
    const partners = this.plan.fixups.flatMap((fixup) => fixup.partners);
    if (partners.some(({ sha }) => sha && !this.screenings.has(sha))) await this.prepared();
  }
  async add(member) {
    const { request, inputs } = this.requestFor(member, "first");
    const screened = () => {
      const outcome = this.screenings.get(member.sha)?.outcome;
      const isNeeded = outcome?.reason === "changes-in-base" && this.merged.has(member.stackedOn ?? "");
      return outcome && !isNeeded ? { outcome, tip: this.tip } : void 0;
    };
    let result = screened() ?? this.reusable.get(inputs);
    if (!result) {
      const maker = await this.prepared();
      this.options.onMerge?.(member, this.steps.size);
      const fallback = member.fallback && !this.screenings.get(member.fallback)?.outcome ? member.fallback : void 0;
      const asked = { ...request, member: { ...member, fallback } };
      result = screened() ?? await this.kept.step(maker, asked).catch(this.ownError);
    }
    if (result === "stop") return result;
    this.take(member, this.stepOf(member, inputs, result));
    return void 0;
  }
  /** Tries a conflicting member again on the present tip. Returns whether that got it in. */
  async retry(member) {
    const first = this.steps.get(member.key);
    if (first?.outcome.state !== "conflict" || first.merged || first.onto === this.tip) return false;
    const isSuperseded = ({ inherited = [] }) => inherited.some(({ successor }) => successor === member.sha);
    if ([...this.merged.values()].some(isSuperseded)) return false;
    const { request, inputs } = this.requestFor(member, "again");
    const result = this.reusable.get(inputs) ?? await unlessRejected((await this.preparedForRetries()).stepIfRemembered(request));
    const failure = {
      outcome: { ...first.outcome, conflicts: { files: [], count: 0 }, suggestion: void 0 },
      tip: this.tip
    };
    const step = this.stepOf(member, inputs, result ?? failure);
    if (!this.tries.some((earlier) => earlier.inputs === inputs)) this.tries.push(step.merged ? first : step);
    this.reusable.set(inputs, step);
    if (step.merged) this.take(member, step);
    return step.merged !== void 0;
  }
  async finish() {
    const grounds = await this.maker?.assignBlame(this.causes);
    for (const step of [...this.steps.values(), ...this.tries]) step.grounds ??= grounds?.get(step.outcome);
    const fixups = this.plan.fixups.flatMap(({ id, partners }) => {
      const changed = this.fitted.get(id);
      if (changed !== void 0) return [{ id, state: changed ? "applied" : "redundant" }];
      return this.areThere(partners) ? [{ id, state: "dropped" }] : [];
    });
    const { setting, tries, plan: plan2 } = this;
    const tip = plan2.description ? await writeDescription(this.repository.objects, plan2, this.tip, plan2.description) : this.tip;
    const screenings = Object.fromEntries(
      [...this.screenings].map(([head, screening]) => [head, { ...screening, role: this.roleOf(head) }])
    );
    return { setting, tip, steps: [...this.steps.values()], tries, fixups, screenings };
  }
  /** An error in one member's merge is that member's trouble, unless it is an outage. */
  ownError = (error) => {
    if (!isLasting(error)) throw error;
    const words = error instanceof Error ? error.message : String(error);
    return { outcome: excludedFor("merge-error", words), tip: this.tip };
  };
  roleOf(head) {
    return `${this.ofPulls.has(head) ? "pull" : "branch"} ${this.proposed.has(head) ? "open" : "closed"}`;
  }
  requestFor(member, attempt) {
    const fixups = this.plan.fixups.filter(
      ({ id, partners }) => !this.fitted.has(id) && this.areThere(partners, member.key)
    );
    const { key, branch, pr, sha, fallback, inherited, stackedOn, note, options, isFork } = member;
    const pinned = [key, branch, pr, sha, fallback, inherited, [isFork, this.roleOf(sha)], stackedOn, note, options];
    return {
      request: { onto: this.tip, member, earlier: [...this.merged.values()], fixups },
      inputs: digest([attempt, this.tip, ...pinned, fixups.map(({ id }) => id)])
    };
  }
  /** When every partner has landed, the fix-up is the base's business. */
  areThere(partners, joining) {
    const isMerged = (key) => key !== void 0 && (key === joining || this.merged.has(key));
    const hasLanded = (sha) => sha !== void 0 && this.screenings.get(sha)?.outcome?.state === "landed";
    return partners.some(({ key }) => isMerged(key)) && partners.every(({ key, sha }) => isMerged(key) || hasLanded(sha));
  }
  stepOf({ key }, inputs, result) {
    const hadConflict = result.outcome.state === "conflict" || result.outcome.state === "resolved";
    return { ...result, inputs, answers: hadConflict ? this.remembered : void 0, key, onto: this.tip };
  }
  take(member, step) {
    this.steps.delete(member.key);
    this.steps.set(member.key, step);
    if (step.merged) this.merged.set(member.key, { ...member, sha: step.merged });
    for (const { id, changed } of step.fixups ?? []) this.fitted.set(id, changed);
    this.tip = step.tip;
  }
  /** A first try that was reused has fetched nothing. */
  async preparedForRetries() {
    const maker = await this.prepared();
    const conflicting = this.plan.members.filter(({ key }) => this.steps.get(key)?.outcome.state === "conflict");
    this.retriesExpected ??= maker.members.expect(conflicting, this.tip);
    await this.retriesExpected;
    return maker;
  }
  async prepared() {
    if (this.maker) return this.maker;
    const { plan: plan2, tip, screenings, kept, options } = this;
    const { mergesLanded } = options;
    const pending = plan2.members.filter(({ key }) => !this.steps.has(key));
    const preparation = { pending, putOff: kept.putOff(pending), tip, screenings, mergesLanded };
    this.maker = new StepMaker(plan2, await MemberMerger.prepare(this.repository, plan2, preparation), options);
    return this.maker;
  }
};

// src/engine/planning/fixups.ts
async function fixupsFor(repository, members, sources) {
  const wanted = [...fixupsIn(sources.store)];
  for (const { fixup, branch = "", pr, outcome } of members) {
    if (!fixup || outcome) continue;
    const [target] = await repository.has(fixup.sha ? [fixup.sha] : []);
    const sha = target && await repository.objects.peel(target);
    const commit = sha && await repository.objects.commit(sha);
    const parent = commit?.parents[0];
    wanted.push({
      id: `${fixup.ref} ${sha ?? ""}`,
      ref: fixup.ref,
      by: commit?.author.name ?? "",
      isMissing: !commit || !parent,
      changes: commit && parent ? await changesBetween(repository, parent, commit.id) : [],
      partners: [{ branch, pr }, ...commit ? namedPartners(commit).map(partnerNamed) : []]
    });
  }
  const fixups = [];
  const mayBe = ({ branch, pr }) => members.filter((member) => !member.outcome && (member.branch === branch || pr !== void 0 && member.pr === pr));
  for (const fixup of wanted.filter(({ partners }) => partners.some((partner) => mayBe(partner).length > 0))) {
    const partners = [];
    for (const partner of fixup.partners) {
      const member = await memberFor(repository, sources, partner, mayBe(partner));
      partners.push({ key: member?.key, sha: member ? member.sha : await lastCommitOf(sources, partner) });
    }
    if (partners.some(({ key }) => key !== void 0)) fixups.push({ ...fixup, partners });
  }
  const commits = fixups.flatMap(({ partners }) => partners.flatMap(({ sha }) => sha ?? []));
  const gone = new Set(await repository.fetchCommits(commits, "no-wait"));
  return [
    ...fixups.filter(({ partners }) => partners.every(({ sha }) => sha && !gone.has(sha))),
    ...sources.givenFixups ?? []
  ];
}
async function memberFor(repository, sources, partner, namesakes) {
  const { pr, sha } = partner;
  const byNumber = pr === void 0 ? void 0 : namesakes.find((member) => member.pr === pr);
  if (byNumber || namesakes.length === 0) return byNumber;
  const pull = partner.pr === void 0 ? void 0 : await sources.findPull?.(partner.pr);
  const [commit] = await repository.has(sha ? [sha] : []);
  for (const member of namesakes) {
    const hasCommit = async () => commit !== void 0 && member.sha !== void 0 && isAncestor(repository, commit, member.sha);
    if (pr === void 0) {
      if (!member.isFork || await hasCommit()) return member;
    } else if (!member.isFork && !pull?.isFork && pull?.state !== "merged") {
      if (member.pr === void 0 || await hasCommit()) return member;
    }
  }
  return void 0;
}
async function lastCommitOf(sources, partner) {
  const pull = partner.pr === void 0 ? void 0 : await sources.findPull?.(partner.pr);
  return pull?.state === "merged" ? pull.sha : partner.sha ?? pull?.sha ?? sources.findBranch?.(partner.branch);
}

// src/engine/planning/stacks.ts
async function inheritanceOf(repository, base, members) {
  const ofParents = members.flatMap(({ parents }) => parents.flatMap(({ head, formerly }) => [head, ...formerly]));
  if (ofParents.length === 0) return /* @__PURE__ */ new Map();
  const survey = await Survey.of(repository, base, [.../* @__PURE__ */ new Set([...members.map(({ sha }) => sha), ...ofParents])]);
  const history = (head) => survey.reach(head).inside;
  const found = members.map((member) => {
    const shares = member.parents.map((parent, index) => {
      const shared = sharedWith(parent, history(member.sha), history);
      const kept = new Set(parent.isMerged ? [] : history(parent.head));
      const above = [member.sha, ...member.parents.slice(0, index).map(({ head }) => head)];
      const isAllOfIt = !parent.isMerged && shared.some(({ id }) => above.includes(id));
      return { parent, shared, superseded: shared.filter((commit) => !kept.has(commit) && !isAllOfIt) };
    });
    return { member, shares, superseded: new Set(shares.flatMap(({ superseded }) => superseded)) };
  });
  const proposed = new Set(
    found.flatMap(({ member, superseded }) => history(member.sha).filter((commit) => !superseded.has(commit)))
  );
  const inheritances = /* @__PURE__ */ new Map();
  for (const { member, shares } of found.filter(({ shares: shares2 }) => shares2.length > 0)) {
    const inheritance = { shares: [], inherited: [] };
    for (const { parent, shared, superseded } of shares) {
      const { pr, head: successor, isMerged } = parent;
      const isProposedAgain = superseded.some((commit) => proposed.has(commit));
      for (const commit of newestOf2(shared)) {
        const isSuperseded = superseded.includes(commit);
        const since = isMerged ? { merged: successor } : isSuperseded && { isStale: true };
        inheritance.shares.push({ pr, commit: commit.id, ...since });
        if (!isSuperseded || !isMerged && isProposedAgain) continue;
        const reason = isMerged ? "parent-merged" : "parent-rewritten";
        inheritance.inherited.push({ reason, pr, commit: commit.id, successor, isProposedAgain });
      }
    }
    inheritances.set(member.key, inheritance);
  }
  return inheritances;
}
function sharedWith(parent, own, history) {
  const known = new Set([parent.head, ...parent.formerly].flatMap(history));
  const unshared = new Set(own.filter((commit) => !known.has(commit)).map(({ id }) => id));
  const mine = new Set(own);
  const hasGrown = history(parent.head).some(({ id }) => id !== parent.head && parent.formerly.includes(id));
  const rewrites = hasGrown ? [] : history(parent.head).filter((commit) => !mine.has(commit));
  const byAuthorship = new Map(rewrites.map((commit) => [authorship(commit), commit]));
  for (const commit of own) {
    const isRewritten = (byAuthorship.get(authorship(commit))?.committer.time ?? -1) >= commit.committer.time;
    if (isRewritten && !commit.parents.some((id) => unshared.has(id))) unshared.delete(commit.id);
  }
  return own.filter(({ id }) => !unshared.has(id));
}
function newestOf2(commits) {
  const below = new Set(commits.flatMap(({ parents }) => parents));
  return commits.filter(({ id }) => !below.has(id));
}
function withParentsFirst(members) {
  const ordered = [];
  const waiting = [];
  const unplaced = new Set(members);
  const waits = (member) => (member.inherited ?? []).some(
    ({ reason, successor }) => reason === "parent-rewritten" && [...unplaced].some(({ sha }) => sha === successor)
  );
  const takeReady = () => {
    const index = waiting.findIndex((member) => !waits(member));
    return index < 0 ? void 0 : waiting.splice(index, 1)[0];
  };
  for (const member of members) {
    waiting.push(member);
    for (let ready = takeReady(); ready; ready = takeReady()) {
      ordered.push(ready);
      unplaced.delete(ready);
    }
  }
  return [...ordered, ...waiting];
}

// src/engine/planning/planner.ts
async function planOf(repository, request) {
  const { name, base, below, trunk, pastBuilds = [], tip, leftOut, lastGood } = request;
  const { paths, autoResolve, makesOffers, committer, description } = request;
  const settings = { paths, autoResolve, makesOffers, committer, description };
  const inheritance = await inheritanceIn(repository, base, request.members, [...pastBuilds, ...tip ? [tip] : []]);
  const members = request.members.map((member) => ({
    ...member,
    outcome: member.outcome ?? leftOut?.get(member.key),
    shares: inheritance.get(member.key)?.shares
  }));
  const given = members.flatMap((member) => {
    const { key, branch = key, pr, sha, note, options, outcome, stack, isFork, isOpen } = member;
    if (!sha || outcome) return [];
    const fallback = lastGood?.get(key) === sha ? void 0 : lastGood?.get(key);
    const inherited = inheritance.get(key)?.inherited;
    const stackedOn = stack && members.find((other) => other.pr === stack.pr)?.key;
    return [{ key, branch, pr, sha, fallback, note, options, isFork, isOpen, inherited, stackedOn }];
  });
  const ordered = withParentsFirst(given);
  const fixups = await fixupsFor(repository, members, request);
  const remembered = rememberedIn(request.store);
  return {
    plan: { name, base, below, trunk, members: ordered, pastBuilds, ...settings, remembered, fixups },
    members,
    inGivenOrder: ordered.some((member, index) => member !== given[index]) ? given : void 0
  };
}
async function inheritanceIn(repository, base, all, pastBuilds) {
  const members = all.flatMap(
    ({ key, sha, outcome, parents: parents2 = [] }) => sha && !outcome ? [{ key, sha, parents: parents2 }] : []
  );
  const parents = members.flatMap((member) => member.parents);
  if (parents.length === 0) return /* @__PURE__ */ new Map();
  await repository.fetchCommits(await repository.lacks(parents.flatMap(({ formerly }) => formerly)), "no-wait");
  const here = new Set(await repository.has(parents.flatMap(({ head, formerly }) => [head, ...formerly])));
  const merged = (await readPastBuilds(repository, pastBuilds, base)).flatMap((build2) => build2.members);
  const withKnownHeads = (parent) => ({
    ...parent,
    formerly: [
      ...parent.formerly.filter((id) => here.has(id)),
      ...merged.filter(({ key }) => key === pullKey(parent.pr)).map(({ sha }) => sha)
    ]
  });
  const stacked = members.map((member) => ({
    ...member,
    parents: member.parents.filter(({ head }) => here.has(head)).map(withKnownHeads)
  }));
  return inheritanceOf(repository, base, stacked);
}

// src/bot/commands/update.ts
var update = {
  does: "Merges the base into this pull request's own branch, with the known resolutions.",
  async respond(request, bot) {
    const { snapshot, pull, by } = request;
    const [head, base] = [snapshot.branch(pull.branch), snapshot.branch(pull.base)];
    const isShared = snapshot.isMetabranch(pull.branch) || pull.branch === snapshot.refs.defaultBranch;
    if (pull.isFork || pull.state !== "open" || !head || !base || isShared)
      return { refusal: "Only the branch of an open pull request in this repository can be updated." };
    if (snapshot.isMetabranch(pull.base))
      return {
        refusal: `This pull request targets ${code(pull.base)}, which would bring other members' work into it.`
      };
    const [stale] = snapshot.records().flatMap((record2) => [memberForPull(record2, pull.number) ?? []].flat().flatMap(staleParents));
    if (stale !== void 0)
      return {
        refusal: `This still has commits that #${stale} has dropped, and a merge would keep them. Restack it, as the comment above says.`
      };
    const repository = await bot.server.deep();
    await repository.fetchCommits([head, base]);
    const hasBase = await isAncestor(repository, base, head);
    const nothingToDo = { reply: `${code(pull.branch)} has all of ${code(pull.base)} already.` };
    const plan2 = await planAlone(request, bot, { head, base });
    if (hasBase && plan2.fixups.length === 0) return nothingToDo;
    const build2 = await buildPlan(repository, plan2);
    const step = present(build2.steps[0], "the step of the one member");
    if (hasBase && !step.fixups?.some(({ changed }) => changed)) return nothingToDo;
    const refusal = objectionTo(step, build2, pull);
    if (refusal) return { refusal };
    const [finding] = await auditMerges(mergerFor(repository, base), claimsOf(plan2, build2, []));
    if (finding)
      throw refused(
        `The audit has stopped this merge: ${finding.what}.`,
        "This is a bug in metabranch. Please report it."
      );
    const { tree, committer } = await repository.objects.commit(build2.tip);
    const subject = hasBase ? `Make ${pull.branch} work with ${pull.base}` : `Merge branch '${pull.base}' into ${pull.branch}`;
    const message = defuse(`${subject}

${by} asked for this with /metabranch update.`);
    const to = await repository.objects.writeCommit({
      tree,
      parents: hasBase ? [head] : [head, base],
      author: committer,
      committer,
      message
    });
    const change = { updates: [{ ref: branchRef(pull.branch), from: head, to }], pull: { ...pull, sha: to } };
    return {
      change,
      reply: updateReply(pull, { commit: to, isMerge: !hasBase }, step, plan2.fixups),
      isReplyAfterPush: true
    };
  }
};
async function planAlone({ snapshot, pull }, { server, committer }, { head, base }) {
  const records = snapshot.records().filter((record3) => memberForPull(record3, pull.number));
  const record2 = records.find((other) => memberForPull(other, pull.number)?.canUpdate) ?? records[0];
  const { shares = [] } = memberForPull(record2, pull.number) ?? {};
  const parents = shares.flatMap(
    ({ pr, commit, merged }) => merged ? [{ pr, head: merged, isMerged: true, formerly: [commit] }] : []
  );
  const repository = await server.deep();
  const stored = record2 && snapshot.storedFor(record2.name)?.id;
  await repository.fetchCommits([...stored ? [stored] : [], ...parents.map((parent) => parent.head)], "no-wait");
  const { paths, autoResolve } = mergingOf(snapshot, record2?.name);
  const { plan: plan2 } = await planOf(repository, {
    name: record2?.name ?? pull.branch,
    base,
    // A member's `options` and `fixup` are left out: they are about its place among the others.
    members: [{ key: pullKey(pull.number), branch: pull.branch, pr: pull.number, sha: head, isOpen: true, parents }],
    pastBuilds: [...promotedBuilds(record2?.build), ...record2?.tips ?? []],
    // `ours` and `theirs` throw one side's lines away, which is fit for a throw-away branch alone.
    paths: paths.filter(([, side]) => side === "union"),
    autoResolve,
    committer,
    store: snapshot.store,
    findPull: (number2) => server.findPull(snapshot, number2),
    findBranch: snapshot.branch
  });
  return plan2;
}
function objectionTo({ outcome, merged }, { fixups }, pull) {
  const base = code(pull.base);
  if (outcome.state === "conflict") {
    const files = series(
      outcome.conflicts.files.map(({ path }) => code(path)),
      5
    );
    return `No resolution is known for the conflict with ${base} in ${files}, so nothing was pushed.`;
  }
  if (outcome.state === "landed")
    return `${base} has all the changes of this pull request already, so it can be closed.`;
  if (!merged)
    return `This pull request cannot be merged with ${base} (${code(outcome.reason)}), so nothing was pushed.`;
  const dropped = fixups.find(({ state }) => state === "dropped");
  return dropped && `The fix-up ${code(dropped.id)} is needed and no longer applies, so nothing was pushed. Make it again, or forget it.`;
}

// src/bot/verbs.ts
var COMMANDS = {
  add,
  remove,
  rebuild,
  approve,
  accept,
  resolve,
  update,
  forget,
  drop,
  route,
  freeze,
  thaw,
  land,
  status,
  help
};
function isVerb(word) {
  return Object.hasOwn(COMMANDS, word);
}
function usageOf(verb) {
  const { argument } = COMMANDS[verb];
  return argument === void 0 ? verb : `${verb} ${argument}`;
}
var VERBS = Object.keys(COMMANDS).filter(isVerb);

// src/bot/parsing.ts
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
  const fits = argument === void 0 ? !/<(?!name>)\w+>$/.test(usage) : usage !== verb && more.length === 0;
  if (!fits) return { mistake: `Write it as ${code(`/metabranch ${usage}`)}, with nothing else on that line.` };
  return { verb, argument: argument?.replace(/^`(.+)`$/, "$1") };
}

// src/bot/inbox.ts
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
    const waitsForBuilds = "mistake" in command || COMMANDS[command.verb].waitsForBuilds === true;
    return [{ comment, command, waitsForBuilds }];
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

// src/bot/access.ts
var MOST_LOOKUPS = 100;
var Access = class {
  constructor(bot) {
    this.bot = bot;
  }
  bot;
  known = /* @__PURE__ */ new Map();
  refusals = /* @__PURE__ */ new Map();
  lookups = 0;
  /** A command whose author could not be looked up in this run is in neither list. */
  async sort(orders, all) {
    const sorted = { writers: [], strangers: [] };
    await this.bot.outbox.send("commands", async () => {
      for (const pending of all) {
        const earlier = answerTo(orders, pending);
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
      const may = await canWrite(this.bot.api, author).catch((error) => {
        if (isPassing(error)) throw error;
        this.refusals.set(author, didNotWork(this.bot.outbox, error).refusal);
        return false;
      });
      this.known.set(author, may);
    }
    return this.known.get(author);
  }
};

// src/bot/noting.ts
function withOrders({ api }, orders, change) {
  return { ...change, step: "Recording a command", orders: withLoginsOf(api, orders) };
}
async function amendOrders(bot, seen, amend) {
  const done = await transact(bot.server, seen, async (snapshot) => {
    const orders = await amend(snapshot);
    return { change: orders && withOrders(bot, orders) };
  });
  if (done.kind === "outrun") throw new Outrun("Other runs kept changing the orders.");
  requireNoted(bot, done);
  return done;
}
function requireNoted({ server }, done) {
  if (done.kind !== "refused" || server.denial) return;
  throw refusalFailure("the note of a command", done.refusal);
}

// src/github/sticky.ts
function isMarked({ body }, marker) {
  return body.replaceAll("\r\n", "\n").startsWith(marker);
}
var StickyComments = class {
  constructor(api) {
    this.api = api;
  }
  api;
  /**
   * Ours, oldest first: they start with the marker, and one of our bots or this token's user wrote them. Any person or
   * bot can type the marker. `knownId` is one that a record vouches for, whichever token wrote it.
   */
  async ours(comments, marker, knownId) {
    const marked = comments.filter((comment) => isMarked(comment, marker));
    const isVouched = ({ id, author }) => id === knownId || this.api.logins.has(author);
    const user = marked.every((comment) => comment.byBot || isVouched(comment)) ? void 0 : await tokenUser(this.api);
    return marked.filter((comment) => isVouched(comment) || comment.author === user).sort((a, b) => a.id - b.id);
  }
  /** Whether a bot wrote it that is not known to be ours. It may be this token all the same. */
  mayBeOurs(comment, marker) {
    return comment.byBot && !this.api.logins.has(comment.author) && isMarked(comment, marker);
  }
  /** As `put`, with a second look that keeps only the oldest, should a racing run have created one too. */
  async putAlone(thread, wanted) {
    const first = await this.put(thread, wanted);
    return first?.created ? this.put(thread, { ...wanted, id: void 0 }) : first;
  }
  /**
   * Puts a new comment in the place of `old`, since only a new one notifies anybody. The old one goes last, so the thread
   * is never without one, and a run that finds both knows that people have been notified.
   */
  async replace(thread, old, wanted, notice) {
    const [newer] = (await this.ours(await thread.list(), wanted.marker)).filter(({ id }) => id > old);
    const comment = newer ?? await thread.create(notice).catch((error) => hasProblem(error, "locked") ? void 0 : Promise.reject(error));
    if (!comment) return this.put(thread, { ...wanted, id: old });
    await thread.remove(old);
    return newer ? this.put(thread, { ...wanted, id: void 0 }) : { comment, created: true };
  }
  /** Makes our comment say `body`. Returns it, or `undefined` when there is none and none was to be created. */
  async put(thread, wanted) {
    const { marker, body, id, mayCreate } = wanted;
    const edited = id === void 0 ? void 0 : await thread.edit(id, body);
    if (edited) {
      this.api.logins.add([edited.author]);
      return { comment: edited, created: false };
    }
    for (let tries = 2; ; tries--) {
      const listed = await thread.list();
      const found = await this.keepOldest(thread, listed, wanted);
      if (found) return { comment: found, created: false };
      const isInDoubt = this.api.logins.current === void 0 && listed.some((comment) => this.mayBeOurs(comment, marker));
      if (!mayCreate && !isInDoubt) return void 0;
      const created = await thread.create(body).catch((error) => {
        if (tries === 0 || !hasProblem(error, "unavailable")) throw error;
      });
      if (!created) continue;
      const older = listed.filter((comment) => comment.author === created.author && isMarked(comment, marker));
      const kept = older.length > 0 ? await this.keepOldest(thread, [...older, created], wanted) : void 0;
      if (kept || mayCreate) return { comment: kept ?? created, created: true };
      await thread.remove(created.id);
      return void 0;
    }
  }
  async keepOldest(thread, comments, { marker, body }) {
    const [oldest, ...duplicates] = await this.ours(comments, marker);
    for (const duplicate of duplicates) await thread.remove(duplicate.id);
    return oldest && (oldest.body === body ? oldest : thread.edit(oldest.id, body));
  }
};

// src/bot/receipts.ts
async function giveReceipt(bot, comment, receipt) {
  if (bot.server.writes) await bot.outbox.send("reactions", () => react(bot.api, comment, receipt));
}
async function reply({ server, api, outbox }, to, text) {
  if (!server.writes) return true;
  const marker = replyMarker(to.id);
  const wanted = { marker, body: paragraphs(marker, text), id: void 0, mayCreate: true };
  const sent = await outbox.send("replies", () => new StickyComments(api).putAlone(pullThread(api, to.number), wanted));
  return sent !== "failed" || outbox.isClosed("replies");
}
async function hasOurReceipt(bot, snapshot, comment) {
  if (!comment.hasReactions) return false;
  const { api, server } = bot;
  try {
    const given = await receiptsOn(api, comment.id);
    if (given.some(({ by }) => api.logins.has(by))) return true;
    const user = given.length > 0 ? await tokenUser(api) : void 0;
    if (user !== void 0) return given.some(({ by }) => by === user);
    const doubtful = given.find(({ by }) => isBot(by));
    if (!doubtful || api.logins.toStore() !== void 0 || !server.writes) return false;
    await learnLogin(bot, snapshot, comment.id, doubtful);
    return given.some(({ by }) => api.logins.has(by));
  } catch (error) {
    if (isPassing(error)) throw error;
    return false;
  }
}
async function learnLogin(bot, snapshot, comment, like) {
  const { api, outbox } = bot;
  const { id, isNew } = await react(api, comment, like.receipt);
  if (isNew) await outbox.send("reactions", () => unreact(api, comment, id));
  else await amendOrders(bot, snapshot, ({ orders }) => orders);
}

// src/bot/responding.ts
var USAGES = VERBS.map((verb) => ({ usage: usageOf(verb), does: COMMANDS[verb].does }));
async function respondTo(bot, snapshot, { comment, command }) {
  if ("mistake" in command) return { refusal: command.mistake };
  const asked = { snapshot, by: comment.author, comment: comment.id, argument: command.argument, usages: USAGES };
  try {
    return await withSecondTry(async () => {
      const pull = await bot.server.findPull(snapshot, comment.number);
      if (!pull) return { refusal: "Commands work on pull requests only." };
      const response = await COMMANDS[command.verb].respond({ ...asked, pull }, bot);
      const { labels } = response;
      return labels ? { ...response, snapshot: await relabel(bot, snapshot, pull, labels) } : response;
    });
  } catch (error) {
    if (isPassing(error)) throw error;
    return didNotWork(bot.outbox, error);
  }
}
async function relabel({ server, api }, snapshot, pull, labels) {
  if (server.writes) {
    for (const label2 of labels) if (!pull.labels.includes(label2)) await addLabel(api, pull.number, label2);
    for (const label2 of pull.labels) if (!labels.includes(label2)) await removeLabel(api, pull.number, label2);
  }
  return withPull(snapshot, { ...pull, labels: [...labels] });
}

// src/bot/strangers.ts
var MOST_REPLIES = 10;
var MOST_REFUSALS_TO_ONE = 2;
var MOST_RECEIPTS = 5;
async function answerStrangers(bot, snapshot, access, all) {
  const open = all.filter((pending) => !isAnswered(snapshot.orders, pending)).sort((a, b) => a.comment.id - b.comment.id);
  if (open.length === 0 || !await bot.server.acceptsChanges()) return [];
  const chosen = worthAReply(open);
  const answers = open.filter((pending) => !chosen.includes(pending)).map((pending) => noteOf(pending, "confused"));
  let receipts = 0;
  for (const pending of chosen) {
    const told = await bot.outbox.send("commands", () => tell(bot, snapshot, access, pending));
    if (told === "failed") break;
    const isNews = told !== "earlier" && told !== "hopeless";
    answers.push(noteOf(pending, isNews ? told : "confused"));
    if (isNews && receipts++ < MOST_RECEIPTS) await giveReceipt(bot, pending.comment.id, told);
  }
  return answers;
}
async function tell(bot, snapshot, access, pending) {
  const { comment, command } = pending;
  if (await hasOurReceipt(bot, snapshot, comment)) return "earlier";
  const answer2 = "mistake" in command || isOpenToAll(pending) ? await respondTo(bot, snapshot, pending) : { refusal: access.refusal(comment.author, command.verb) };
  if (!await reply(bot, comment, answer2.refusal ?? answer2.reply ?? "")) return "failed";
  return answer2.refusal === void 0 ? "rocket" : "confused";
}
function worthAReply(all) {
  const chosen = [];
  for (const pending of all) {
    const { author, number: number2 } = pending.comment;
    const refused2 = chosen.filter(
      (other) => !isOpenToAll(other) && other.comment.author === author && other.comment.number === number2
    );
    if (isOpenToAll(pending) || refused2.length < MOST_REFUSALS_TO_ONE) chosen.push(pending);
  }
  return chosen.slice(0, MOST_REPLIES);
}
function isOpenToAll({ command }) {
  return "verb" in command && COMMANDS[command.verb].isOpenToAll === true;
}
function noteOf({ comment }, receipt) {
  return { comment: comment.id, at: comment.createdAt, receipt, isFinal: true };
}

// src/bot/writers.ts
async function answerWriters(bot, seen, all) {
  let snapshot = seen;
  for (const pending of all) {
    const earlier = answerTo(snapshot.orders, pending);
    if (earlier && pending.comment.hasReactions) continue;
    const done = earlier ? { snapshot, value: { receipt: earlier.receipt } } : await bot.outbox.send("commands", () => answer(bot, snapshot, pending));
    if (done === "failed") break;
    if (done !== "hopeless") snapshot = done.snapshot;
    if (bot.server.denial) break;
    if (done === "hopeless" || !done.value) continue;
    if (done.value.reply) await reply(bot, pending.comment, done.value.reply);
    await giveReceipt(bot, pending.comment.id, done.value.receipt);
  }
  return snapshot;
}
async function answer(bot, seen, pending) {
  const { server, outbox } = bot;
  if (await hasOurReceipt(bot, seen, pending.comment) || !await server.acceptsChanges()) return { snapshot: seen };
  const done = await transact(server, seen, async (snapshot) => {
    if (isAnswered(snapshot.orders, pending)) return {};
    const response = await respondTo(bot, snapshot, pending);
    const decision = await replyAndNote(bot, response.snapshot ?? snapshot, pending, response);
    if (!decision.change?.updates && !decision.change?.store) return decision;
    const ifFailed = (error) => {
      if (isPassing(error)) throw error;
      return replyAndNote(bot, snapshot, pending, didNotWork(outbox, error));
    };
    const ifRefused = (refusal) => server.denial ? {} : ifFailed(refusalFailure("this command's change", refusal));
    return { ...decision, ifRefused, ifFailed };
  });
  if (done.kind === "outrun") throw new Outrun("Other runs kept answering commands.");
  requireNoted(bot, done);
  return done;
}
async function replyAndNote(bot, snapshot, pending, response) {
  const { comment, waitsForBuilds } = pending;
  if (isAnswered(snapshot.orders, pending)) return { snapshot };
  const text = response.refusal ?? (response.isReplyAfterPush ? void 0 : response.reply);
  const isTold = text === void 0 || await reply(bot, comment, text);
  if (!isTold && waitsForBuilds) return { snapshot };
  const receipt = response.refusal === void 0 ? "rocket" : "confused";
  const note = { comment: comment.id, at: comment.createdAt, receipt };
  const value = { receipt, reply: response.isReplyAfterPush ? response.reply : void 0 };
  const orders = withAnswers(response.change?.orders ?? snapshot.orders, [note], bot.api.now());
  return { snapshot, change: withOrders(bot, orders, response.change), value };
}

// src/bot/bot.ts
async function carryOutCommands(bot, seen) {
  if (!bot || seen.storedOrders?.state === "newer") return { snapshot: seen };
  const { server, api, outbox } = bot;
  let snapshot = await approveByLabel(bot, seen);
  try {
    const inbox = await outbox.send("recent comments", () => readInbox(api, snapshot.orders));
    if (typeof inbox === "string") return { snapshot };
    if (server.writes && inbox.pending.some((item) => !isAnswered(snapshot.orders, item)))
      snapshot = await server.read(snapshot);
    recallLogins(api, snapshot, inbox.comments);
    const access = new Access(bot);
    const early = inbox.pending.filter(({ waitsForBuilds }) => !waitsForBuilds);
    const { writers, strangers } = await access.sort(snapshot.orders, early);
    snapshot = await answerWriters(bot, snapshot, writers);
    return { snapshot, comments: inbox.comments, rest: { bot, inbox, access, strangers } };
  } catch (error) {
    outbox.warnOf(error);
    return { snapshot };
  }
}
async function finishCommands({ rest }, seen) {
  if (!rest?.bot.server.writes) return seen;
  const { bot, inbox, access } = rest;
  const { api, outbox } = bot;
  try {
    const late = inbox.pending.filter(({ waitsForBuilds }) => waitsForBuilds);
    const { writers, strangers } = await access.sort(seen.orders, late);
    const snapshot = await answerWriters(bot, seen, writers);
    const answers = await answerStrangers(bot, snapshot, access, [...rest.strangers, ...strangers]);
    const done = await outbox.send(
      "commands",
      () => amendOrders(bot, snapshot, ({ orders }) => {
        const noted = withBookmark(withAnswers(orders, answers, api.now()), inbox);
        return noted === orders ? void 0 : noted;
      })
    );
    return typeof done === "string" ? snapshot : done.snapshot;
  } catch (error) {
    outbox.warnOf(error);
    return seen;
  }
}
async function approveByLabel(bot, seen) {
  const { api, outbox, labelling: labelling2 } = bot;
  if (!labelling2) return seen;
  const done = await outbox.send(
    "approvals",
    () => amendOrders(bot, seen, (snapshot) => approvalByLabel(api, snapshot, labelling2))
  );
  return typeof done === "string" ? seen : done.snapshot;
}

// src/engine/audit/commits.ts
async function auditCommits(merger, replacement) {
  const { earlier, strays, accounts } = replacement;
  const findings = [];
  const named2 = new Set([...strays, ...accounts].map(({ sha }) => sha));
  const [lost] = [...earlier, ...await pushedCommits(merger, replacement)].filter((id) => !named2.has(id));
  if (lost) findings.push({ what: `${shortId(lost)} would leave the branch, and nobody would be told` });
  const line = await lineOf(merger, { base: replacement.base, tip: replacement.after }) ?? [];
  const trees = [await merger.treeOf(replacement.base), ...line.map(({ tree }) => tree)].slice(replacement.merges);
  const onTop = /* @__PURE__ */ new Map();
  for (const commit of line.slice(replacement.merges)) {
    const step = sealedStep(commit);
    const id = step?.kind === "stray" && !named2.has(commit.id) ? step.stray : commit.id;
    if (step?.kind !== "description") onTop.set(id, commit);
  }
  for (const id of onTop.keys()) {
    if (!strays.some(({ sha }) => sha === id))
      findings.push({ what: `the build has ${shortId(id)}, and nobody is told` });
  }
  for (const stray of strays.filter(({ waitsFor }) => !waitsFor)) {
    if (!await isCarried(merger, stray, onTop.get(stray.sha), trees))
      findings.push({ what: `${shortId(stray.sha)} is said to be carried, and the build lacks its change` });
  }
  for (const account of accounts) {
    if (!await isTrue(merger, account, replacement, trees))
      findings.push({ what: `${shortId(account.sha)} is said to be ${account.why}, and is not` });
  }
  return findings;
}
async function pushedCommits({ repository }, replacement) {
  const { name, base, before, after, safe, strays, accounts, handMerges } = replacement;
  if (!before || before === after) return [];
  const commits = await listCommits(repository, { tips: [before], not: [base, ...safe] });
  const graph = new CommitGraph(commits);
  const below = (tips) => tips.flatMap((tip) => graph.reach(tip).inside);
  const covered = /* @__PURE__ */ new Set();
  for (const commit of commits)
    if (builtFor(commit) === name && !covered.has(commit)) for (const own of below([commit.id])) covered.add(own);
  for (const entry of [...strays, ...accounts]) {
    if (entry.kind !== "merge" && !handMerges.includes(entry.sha)) continue;
    const mainline = new Set(below(entry.mainline ? [entry.mainline] : []));
    for (const commit of below([entry.sha])) if (!mainline.has(commit)) covered.add(commit);
  }
  return commits.filter((commit) => !covered.has(commit)).map(({ id }) => id);
}
async function isCarried(merger, stray, copy, trees) {
  if (!copy) return isInOneOf(merger, stray, trees);
  const [onto] = copy.parents;
  if (copy.id === stray.sha || stray.kind !== "commit" || !onto) return true;
  const picked = await pick(merger, await merger.repository.objects.commit(stray.sha), await merger.treeOf(onto));
  return picked === copy.tree || picked === void 0 && stray.resolved !== void 0;
}
async function isInOneOf(merger, { sha, kind }, trees) {
  if (kind !== "commit") return true;
  const commit = await merger.repository.objects.commit(sha);
  for (const tree of trees) if (await pick(merger, commit, tree) === tree) return true;
  return false;
}
async function pick(merger, { parents, tree }, onto) {
  const [parent] = parents;
  const from = parent ? await merger.treeOf(parent) : await merger.repository.objects.writeTree(/* @__PURE__ */ new Map());
  const merge = await merger.apply({ from, to: tree }, onto);
  return merge.unmerged.length === 0 ? merge.tree : void 0;
}
async function isTrue(merger, account, replacement, trees) {
  const { base, after, dropped, learned, handMerges } = replacement;
  const { repository } = merger;
  const { sha, why, commit } = account;
  switch (why) {
    case "in-base":
    case "in-member":
      return commit !== void 0 && isAncestor(repository, commit, why === "in-base" ? base : after);
    case "dropped":
      return dropped.includes(sha);
    case "learned":
      return learned.includes(sha);
    case "member-merge":
    case "conflict-markers":
      return handMerges.includes(sha);
    case "redundant":
      return isInOneOf(merger, account, trees);
    default:
      return true;
  }
}

// src/engine/strays/copies.ts
async function copiesAmong(repository, strays, builds) {
  const plain = strays.filter(({ kind }) => kind === "commit");
  if (plain.length === 0) return [];
  const earlier = (await listCommits(repository, builds)).filter((commit) => commit.parents.length === 1);
  const pairs = [];
  for (const stray of plain) {
    const commit = await repository.objects.commit(stray.sha);
    if (commit.message.includes("(cherry picked from commit ")) continue;
    for (const original of earlier)
      if (authorship(original) === authorship(commit)) pairs.push({ stray, commit, original });
  }
  const paired = new Set(pairs.flatMap(({ commit, original }) => [commit.id, original.id]));
  const changes = await patchIds(repository, [...paired]);
  const copies = /* @__PURE__ */ new Set();
  for (const { stray, commit, original } of pairs) {
    const isSame = changes.get(commit.id) === changes.get(original.id);
    if (isSame || await unlessRejected(isRebaseOf(repository, commit, original))) copies.add(stray);
  }
  return [...copies];
}
async function isRebaseOf(repository, commit, original) {
  const merger = mergerFor(repository, commit.id);
  const { from } = await patchOf(merger, commit);
  const replayed = await replay(merger, await patchOf(merger, original), from);
  return replayed.kind === "applied" && replayed.tree === commit.tree;
}

// src/engine/strays/member-merge.ts
async function memberMergeOf(repository, stray, { base, members }) {
  const commit = await repository.objects.commit(stray.sha);
  const side = commit.parents.find((parent) => parent !== stray.mainline);
  if (stray.kind !== "merge" || !side || commit.parents.length !== 2) return void 0;
  const name = mergedBranch(commit);
  const survey = await Survey.of(repository, base, [side, ...members.map(({ sha }) => sha)]);
  const history = (head) => survey.reach(head).inside;
  const merged = new Set(history(side));
  const sharing = (member2) => history(member2.sha).filter((own2) => merged.has(own2)).length;
  const merges = stray.pushed?.pr;
  const isNamed = ({ branch, isFork, pr }) => !isFork && (merges === void 0 ? branch === name : merges === pr);
  const mayBe = ({ branch }) => name === void 0 ? merges === void 0 : name === branch;
  const member = members.find(isNamed) ?? members.filter((other) => sharing(other) > 0 && mayBe(other)).sort((a, b) => sharing(b) - sharing(a))[0];
  if (!member) return void 0;
  const own = history(member.sha);
  const lacking = await listCommits(repository, { tips: [side], not: [base, ...members.map(({ sha }) => sha)] });
  const rewrites = new Map(
    own.filter((other) => !merged.has(other)).map((other) => [authorship(other), other.committer.time])
  );
  const hasRewrite = (other) => (rewrites.get(authorship(other)) ?? -1) >= other.committer.time;
  if (lacking.every(hasRewrite)) return { member, side, isRewritten: true };
  const wasPushed = isNamed(member) && (stray.pushed !== void 0 || isOfRemoteBranch(commit)) && sharing(member) < own.length;
  const pathsOf = async (head) => (await survey.changesOfHead(head)).map(({ path }) => path);
  const isSameWork = async () => {
    const paths = new Set(await pathsOf(member.sha));
    if (merges !== void 0 || sharing(member) > 0) return true;
    return (await pathsOf(side)).some((path) => paths.has(path));
  };
  return { member, side, isRewritten: wasPushed && await isSameWork() };
}
function isOfRemoteBranch(commit) {
  return /^Merge (remote-tracking branch '(refs\/remotes\/)?origin\/|pull request #)/.test(subjectOf(commit));
}

// src/git/blame.ts
async function lineOrigins(repository, { base, at, path }, ranges) {
  const spans = ranges.filter(({ from, to }) => to > from).slice(0, 200).map(({ from, to }) => `-L${from + 1},${to}`);
  if (spans.length === 0) return [];
  const args = ["blame", "--incremental", ...spans, `${base}..${at}`, "--", readable(path)];
  const lines = await repository.git.lines(args, { allow: "any" });
  return lines.map((line) => /^(\w+) \d+ \d+ \d+$/.exec(line)?.[1]).filter(isObjectId);
}

// src/recipe/topics.ts
var BRACKETS = { open: "[", close: "]" };
function parseTag(message, { open, close } = BRACKETS) {
  const [head, word] = /^(\S+)(?:[ \t]+|[ \t]*\r?\n[ \t]*)(?=\S)/.exec(message) ?? [];
  if (!head || !word?.startsWith(open) || !word.endsWith(close)) return void 0;
  const [topic, ...fields] = word.slice(open.length, word.length - close.length).split(":");
  if (!topic) return void 0;
  const dependencies = fields.map((field) => ({ topic: field.replace(/^\+/, ""), keepsTag: field.startsWith("+") })).filter((dependency) => dependency.topic !== "");
  return { topic, dependencies, rest: message.slice(head.length) };
}
function formatTag({ topic, dependencies }, { open, close } = BRACKETS) {
  const fields = dependencies.map((dependency) => `${dependency.keepsTag ? "+" : ""}${dependency.topic}`);
  return `${open}${[topic, ...new Set(fields)].join(":")}${close}`;
}
function withDependencies(topic, tags) {
  const found = /* @__PURE__ */ new Map([[topic, false]]);
  for (const name of found.keys()) {
    for (const dependency of tags.flatMap((tag) => tag.topic === name ? tag.dependencies : [])) {
      if (dependency.topic !== topic) found.set(dependency.topic, found.get(dependency.topic) || dependency.keepsTag);
    }
  }
  return found;
}

// src/engine/owner.ts
var FIXUP = /^((fixup|squash|amend)! )+/;
function theOnly(members) {
  return new Set(members).size === 1 ? members[0] : void 0;
}
var Owners = class _Owners {
  constructor(repository, survey, members) {
    this.repository = repository;
    this.survey = survey;
    this.members = members;
  }
  repository;
  survey;
  members;
  /** In a stack, a commit is the lowest member's that has it. Members at the very same commit share it. */
  byCommit = /* @__PURE__ */ new Map();
  byPath = /* @__PURE__ */ new Map();
  static async of(repository, base, members) {
    const heads = members.map(({ sha }) => sha);
    const survey = await Survey.of(repository, base, heads);
    const owners = new _Owners(repository, survey, members);
    const inside = ({ sha }) => survey.reach(sha).inside;
    for (const member of members.toSorted((a, b) => inside(a).length - inside(b).length)) {
      for (const { id } of inside(member)) {
        const [first] = owners.byCommit.get(id) ?? [];
        if (!first || first.sha === member.sha) owners.byCommit.set(id, [...owners.byCommit.get(id) ?? [], member]);
      }
    }
    const plain = [...survey.graph.commits.values()].filter(({ parents }) => parents.length === 1);
    for (const [id, changes] of await survey.changesOfCommits(plain))
      owners.notePaths(changes, owners.byCommit.get(id) ?? []);
    return owners;
  }
  async ownerOf(commit) {
    const tagged = this.byTag(commit);
    if (tagged) return { branch: tagged.branch, by: "tag" };
    const [parent] = commit.parents;
    if (!parent) return void 0;
    const changes = await changesBetween(this.repository, parent, commit.id);
    const ofFiles = new Set(changes.flatMap(({ path }) => [...this.byPath.get(path) ?? []]));
    const namesake = this.byMessage(commit);
    if (namesake) {
      const isMeant = FIXUP.test(subjectOf(commit)) || ofFiles.size === 0 || ofFiles.has(namesake);
      return isMeant ? { branch: namesake.branch, by: "message" } : void 0;
    }
    const byLines = this.topOf(await this.ofLines(parent, changes));
    if (byLines && changes.every(({ path }) => this.mayChange(byLines, path)))
      return { branch: byLines.branch, by: "lines" };
    const byFiles = this.topOf(ofFiles);
    return byFiles && { branch: byFiles.branch, by: "files" };
  }
  byTag({ message }) {
    const topic = parseTag(message)?.topic;
    if (topic === void 0) return void 0;
    const exact = this.members.filter(({ branch }) => branch === topic);
    return theOnly(exact.length > 0 ? exact : this.members.filter(({ branch }) => branch.endsWith(`/${topic}`)));
  }
  byMessage(commit) {
    const subject = subjectOf(commit).replace(FIXUP, "");
    const namesakes = [...this.survey.graph.commits.values()].filter((other) => subjectOf(other) === subject);
    return theOnly(namesakes.flatMap(({ id }) => this.byCommit.get(id) ?? []));
  }
  /** Whether the file is nobody's, or changed by this member or by one that it is stacked on. */
  mayChange(member, path) {
    return [...this.byPath.get(path) ?? [member]].some((other) => this.contains(member, other));
  }
  async ofLines(parent, changes) {
    const ofLines = /* @__PURE__ */ new Set();
    for (const { path, before, after } of changes) {
      const edited = isFile(before) && isFile(after) && this.byPath.has(path) ? await changedLines(this.repository, before.id, after.id) : [];
      const origins = await lineOrigins(this.repository, { base: this.survey.base, at: parent, path }, edited);
      for (const member of origins.flatMap((id) => this.byCommit.get(id) ?? [])) ofLines.add(member);
    }
    return ofLines;
  }
  /** Takes note of where a commit has gone, for the commits that follow it. */
  async assign(commit, branch) {
    const members = this.members.filter((member) => member.branch === branch);
    this.byCommit.set(commit.id, members);
    this.notePaths(await changesBetween(this.repository, commit.parents[0] ?? commit.id, commit.id), members);
  }
  notePaths(changes, members) {
    for (const { path } of changes) this.byPath.set(path, /* @__PURE__ */ new Set([...this.byPath.get(path) ?? [], ...members]));
  }
  /** The one that is stacked on all the others. */
  topOf(members) {
    return [...members].find((member) => [...members].every((other) => this.contains(member, other)));
  }
  contains(member, other) {
    return member === other || member.sha !== other.sha && this.survey.contains(member.sha, other.sha);
  }
};

// src/run/planning/ownership.ts
async function ownershipOf(repository, { recipe, base, tip, record: record2 }) {
  const isReplaced2 = recipe.source.kind === "self" && tip !== void 0 && record2?.published !== void 0 && !await isAncestor(repository, record2.published.tip, tip);
  if (record2?.published && !isReplaced2) return { kind: "ours", published: record2.published, onBranch: record2.onBranch };
  const recovered = tip && await recoverBuild(repository, { name: recipe.name, tip, base: base.sha });
  if (recovered) {
    const onBranch = recovered.members.map(({ key, branch, sha }) => ({ key, branch, sha, pr: pullOfKey(key) }));
    const strays = isReplaced2 ? recovered.strays : await withOriginals(repository, recovered.strays);
    return { kind: "ours", published: { ...recovered, strays }, onBranch, isReplaced: isReplaced2 };
  }
  const kind = tip === void 0 || tip === base.sha ? "ours" : recipe.adopt ? "adopted" : "foreign";
  return { kind, published: void 0, onBranch: [] };
}
async function isHandMade(repository, pinned, { published }) {
  const { tip, base, recipe, record: record2 } = pinned;
  if (tip === void 0 || tip === base.sha) return false;
  if (tip !== record2?.seen && membersOf(pinned).some(({ unpushed }) => unpushed)) return true;
  return tip !== published?.tip && builtFor(await repository.objects.commit(tip)) !== recipe.name;
}
function madeOnBranch({ record: record2, snapshot }) {
  return [
    // Below one that was made on a member lie that member's commits, and not the branch's.
    ...record2?.strays.flatMap(({ sha, madeOn }) => madeOn ? [] : sha) ?? [],
    ...record2?.settled ?? [],
    ...snapshot.store.lessons.map(({ commit }) => commit)
  ];
}
var MOST_SUGGESTIONS = 10;
async function ownersOf(repository, { record: record2, base }, { onBranch }, strays) {
  const owners = new Map(
    (record2?.strays ?? []).flatMap(({ sha, owner }) => owner === void 0 ? [] : [[sha, owner]])
  );
  for (const { sha, madeOn } of strays) if (madeOn !== void 0) owners.set(sha, madeOn);
  const fresh = strays.filter(({ sha, kind }) => kind === "commit" && !owners.has(sha)).slice(0, MOST_SUGGESTIONS);
  if (fresh.length === 0) return owners;
  const candidates = onBranch.map(({ key, branch = key, sha }) => ({
    key,
    branch: onBranch.some((other) => other.key !== key && other.branch === branch) ? key : branch,
    sha
  }));
  const search = await Owners.of(repository, base.sha, candidates);
  for (const { sha } of fresh) {
    const owner = await search.ownerOf(await repository.objects.commit(sha));
    owners.set(sha, candidates.find(({ branch }) => owner && branch === owner.branch)?.key ?? null);
  }
  return owners;
}

// src/run/building/stray-search.ts
function knownStrays({ record: record2 }, { published, isReplaced: isReplaced2 }) {
  const noted = isReplaced2 || record2?.hold?.reason === "too-many-strays" ? [] : record2?.strays ?? [];
  const bySha = /* @__PURE__ */ new Map();
  for (const stray of [...published?.strays ?? [], ...noted]) if (!bySha.has(stray.sha)) bySha.set(stray.sha, stray);
  return [...bySha.values()];
}
function spentHandMerges({ lessons }) {
  return lessons.flatMap(({ commit, state }) => state === "seen" ? [] : [commit]);
}
function isTried({ outcome }) {
  const isOwnTrouble = isFinding(outcome) || isRefusal(outcome) || outcome.reason === "merge-error";
  return isOwnTrouble || !(outcome.state === "excluded" || outcome.state === "missing");
}
var StraySearch = class {
  constructor(repository, merged) {
    this.repository = repository;
    this.merged = merged;
  }
  repository;
  merged;
  strays = [];
  accounts = [];
  async all() {
    const { repository, strays, accounts } = this;
    const { pinned, ownership } = this.merged;
    const { tip, record: record2 } = pinned;
    const { published } = ownership;
    if (!published || ownership.kind !== "ours") return { strays, accounts };
    const known = await this.withCopiesForGone(knownStrays(pinned, ownership), published.build);
    const fresh = tip && tip !== published.tip ? await this.newStrays(tip, known, published.tip) : [];
    const freshCommits = await repository.objects.commitsOf(fresh.map(({ sha }) => sha));
    const rewrites = new Map(freshCommits.map((commit) => [authorship(commit), commit.id]));
    const stuck = new Set(record2?.strays.filter(({ state }) => state !== "carried").map(({ sha }) => sha));
    for (const stray of known) {
      const commit = rewrites.get(authorship(await repository.objects.commit(stray.sha)));
      const wasOn = published.strays.includes(stray) ? published.tip : stray.sha;
      if ((commit || stuck.has(stray.sha)) && !(tip && await isAncestor(repository, wasOn, tip)))
        this.account(stray, { why: "replaced", commit });
      else await this.take(stray, void 0);
    }
    const pushed = [...known, ...fresh];
    for (const stray of ownership.isReplaced ? record2?.strays ?? [] : []) {
      const remade = pushed.find(({ author, subject }) => author === stray.author && subject === stray.subject);
      if (!pushed.some(({ sha }) => sha === stray.sha)) this.account(stray, { why: "replaced", commit: remade?.sha });
    }
    for (const stray of fresh) await this.take(stray, await this.inspection(published.tip));
    return { strays, accounts };
  }
  account(stray, fate) {
    if (!this.accounts.some(({ sha }) => sha === stray.sha)) this.accounts.push(accountFor(stray, fate));
  }
  /** `inspection` is given for a commit that is seen for the first time. */
  async take(found, inspection) {
    const { pinned, members } = this.merged;
    const { store, orders } = pinned.snapshot;
    const learning = store.lessons.find(({ commit }) => commit === found.sha)?.state;
    if (this.strays.some(({ sha }) => sha === found.sha)) return;
    if (orders.droppedStrays.includes(found.sha)) return this.account(found, { why: "dropped" });
    if (learning === "absorbed" && inspection) {
      const hasResolution = store.resolutions.some(({ commit }) => commit === found.sha);
      return this.account(found, { why: hasResolution ? "learned" : "member-merge" });
    }
    let stray = inspection ? await this.withPushedNoted(found) : found;
    const here = await this.repository.has(members.flatMap(({ sha }) => sha ?? []));
    const candidates = members.filter((member) => isTried(member) && here.some((sha) => sha === member.sha)).flatMap(
      ({ key, branch = key, sha, pr, isFork = false }) => sha ? [{ key, branch, sha, pr, isFork }] : []
    );
    const merge = stray.kind === "merge" && await memberMergeOf(this.repository, stray, { base: pinned.base.sha, members: candidates });
    if (merge && (merge.isRewritten || inspection)) {
      stray = { ...stray, kind: "amendment" };
      const member = merge.member.key;
      if (merge.isRewritten)
        this.account({ sha: merge.side, kind: "merge" }, { why: "rewritten", member, commit: stray.sha });
      else if (inspection) await this.takeUnpushed({ ...inspection, tip: merge.side }, member);
    }
    if (learning === "refused" && inspection) this.account(stray, { why: "conflict-markers", isQuiet: true });
    else this.strays.push({ ...stray, ofExcluded: await this.excludedMergedBy(stray) });
  }
  /** Such a merge is carried like that of any other branch, but its author needs no advice on making it a member. */
  async excludedMergedBy(stray) {
    const excluded = this.merged.members.filter(({ outcome }) => outcome.state === "excluded");
    if (stray.kind !== "merge" || excluded.length === 0) return void 0;
    const commit = await this.repository.objects.commit(stray.sha);
    const sides = commit.parents.filter((parent) => parent !== stray.mainline);
    const name = mergedBranch(commit);
    const isMerged = ({ sha, branch, isFork }) => sha === sides[0] || name !== void 0 && branch === name && !isFork;
    return sides.length === 1 ? excluded.find(isMerged)?.key : void 0;
  }
  async takeUnpushed(inspection, member) {
    const { strays, otherBuilds } = await findStrays(this.repository, inspection);
    for (const build2 of otherBuilds) this.account(build2, { why: "other-build", isQuiet: true });
    const settled = this.merged.pinned.record?.settled ?? [];
    for (const stray of strays)
      if (!settled.includes(stray.sha)) await this.take({ ...stray, madeOn: member }, inspection);
  }
  /** Once the merged branch is rewritten, nothing shows any more that it once had these commits. */
  async withPushedNoted(stray) {
    const { repository } = this;
    const { snapshot } = this.merged.pinned;
    const { pulls } = snapshot;
    const commit = await repository.objects.commit(stray.sha);
    const side = commit.parents.find((parent) => parent !== stray.mainline);
    const name = mergedBranch(commit) ?? pulls?.open.find(({ sha, isFork }) => sha === side && !isFork)?.branch;
    const head = stray.kind === "merge" ? snapshot.branch(name) : void 0;
    if (name === void 0 || !side || !head) return stray;
    const isHere = (await repository.fetchCommits([head], "no-wait")).length === 0;
    return isHere && await isAncestor(repository, side, head) ? { ...stray, pushed: { pr: pulls?.from(name)[0]?.number } } : stray;
  }
  async newStrays(tip, known, published) {
    const { record: record2, base, snapshot } = this.merged.pinned;
    const inspection = await this.inspection(published);
    const { strays, otherBuilds } = await findStrays(this.repository, { ...inspection, tip });
    const settled = this.merged.ownership.isReplaced ? [] : record2?.settled ?? [];
    const seen = /* @__PURE__ */ new Set([...known.map(({ sha }) => sha), ...settled]);
    const learnedFrom2 = new Set(spentHandMerges(snapshot.store));
    const unknown2 = strays.filter(({ sha }) => !seen.has(sha));
    const unlearned = unknown2.filter(({ sha }) => !learnedFrom2.has(sha));
    const copies = await copiesAmong(this.repository, unlearned, { tips: inspection.published ?? [], not: [base.sha] });
    for (const copy of copies) this.account(copy, { why: "copy", isQuiet: copy !== copies.at(-1) });
    for (const build2 of otherBuilds) this.account(build2, { why: "other-build", isQuiet: build2 !== otherBuilds.at(-1) });
    return unknown2.filter((stray) => !copies.includes(stray));
  }
  async inspection(published) {
    const { pinned, members, ownership } = this.merged;
    const { recipe, base, record: record2 } = pinned;
    const earlier = ownership.isReplaced ? [] : record2?.tips ?? [];
    const current = new Set(members.map(({ key }) => key));
    const tried = [...members, ...record2?.members ?? []].filter(
      (member) => current.has(member.key) && isTried(member)
    );
    return {
      name: recipe.name,
      bases: [base.sha],
      members: await this.repository.has(tried.flatMap(({ sha }) => sha ?? [])),
      published: await this.repository.has([published, ...earlier]),
      madeHere: madeOnBranch(pinned)
    };
  }
  /** A server may have pruned a stray whose ref under `kept/` was deleted. Its copy on the branch serves as well. */
  async withCopiesForGone(strays, build2) {
    const gone = new Set(await this.repository.lacks(strays.map(({ sha }) => sha)));
    if (gone.size === 0) return [...strays];
    const [last] = await readPastBuilds(this.repository, [build2], this.merged.pinned.base.sha);
    return strays.flatMap((stray) => {
      if (!gone.has(stray.sha)) return [stray];
      const copy = last?.strays.get(stray.sha);
      this.account(stray, { why: "replaced", commit: copy?.id, isQuiet: true });
      const kind = stray.kind === "merge" ? "merge" : "commit";
      return copy ? [{ ...stray, sha: copy.id, mainline: copy.parents[0], mainlineNumber: 1, kind }] : [];
    });
  }
};

// src/report/conflict.ts
var KINDS = {
  content: "both change the same lines",
  "add/add": "both add this file",
  "modify/delete": "one deletes it, the other changes it",
  rename: "a rename clashes with the other side",
  binary: "both change this file, and it cannot be merged line by line",
  mode: "the two give it different modes or types",
  submodule: "both move this submodule",
  "file/directory": "a file on one side, a folder on the other",
  lockfile: "git merges it, but the result would not install"
};
var OPEN_UP_TO_LINES = 16;
function describeConflicts({ files, count }, sides, room) {
  const rows = firstFitting(
    files.slice(0, 15).map((file) => `- ${code(file.path)}: ${describeKind(file, sides)}`),
    room / 2
  );
  if (count > rows.length) rows.push(`- and ${counted(count - rows.length, "more file")}`);
  const withHunks = files.filter((file) => file.hunks.length > 0 && !file.isLineEnds);
  const blocks = firstFitting(
    withHunks.map((file) => paragraphs(count > 1 && code(file.path), hunkBlock(file, sides))),
    room / 2 - 200
  ).join("\n\n");
  const isShort = blocks.split("\n").length <= OPEN_UP_TO_LINES;
  return paragraphs(rows.join("\n"), blocks !== "" && details("The conflicting lines", blocks, isShort));
}
function describeKind({ kind, goneFrom, hunkCount, isLineEnds, problem }, sides) {
  if (isLineEnds) return "only the line ends clash, CRLF on one side and LF on the other";
  if (problem) return `${KINDS[kind]}: ${prose(problem)}`;
  if (goneFrom === "theirs") return `deleted here, changed in ${code(sides.ours)}`;
  if (goneFrom === "ours") return `changed here, deleted in ${code(sides.ours)}`;
  return KINDS[kind] + (hunkCount > 1 ? `, in ${hunkCount} places` : "");
}
function hunkBlock({ hunks, hunkCount }, sides) {
  const marked = hunks.map(
    ({ ours, theirs }) => `<<<<<<< ${printable(sides.ours)}
${ours}=======
${theirs}>>>>>>> ${printable(sides.theirs)}
`
  );
  if (hunkCount > hunks.length) marked.push(`\u2026 and ${counted(hunkCount - hunks.length, "more place")}
`);
  return fenced(marked.join("\n"));
}

// src/report/how-to-get-in.ts
function missingAdvice(status2, { reason }) {
  const file = configName(status2);
  const advice = {
    "no-such-branch": `Push the branch again, or take it out of \`branches\` in ${file}.`,
    closed: `Reopen it, or take it out of \`branches\` in ${file}.`,
    "pin-not-found": `Change or remove its \`at\` in ${file}.`,
    "commit-unavailable": "The next run tries again."
  };
  return advice[reason];
}
function howToApprove(sha) {
  return `After reviewing it, a maintainer can comment:

${fenced(`/metabranch approve ${sha}`)}`;
}
function exclusionAdvice(status2, member, outcome) {
  const afterError = (advice) => paragraphs(fenced(outcome.detail ?? ""), advice);
  const withSecrets = `Once in ${code(status2.name)}, its code could run with this repository's secrets`;
  switch (outcome.reason) {
    case "fork":
      return `${withSecrets}, so forks stay out. With \`forks: approved\` in ${configName(status2)}, a maintainer can let single commits in.`;
    case "fork-not-approved":
      return `${withSecrets}. ${howToApprove(member.sha ?? "")}`;
    case "fork-changes-github":
      return "A fork's changes under `.github/` never get in, because workflows on the branch run with this repository's secrets. Move them to a pull request of their own.";
    case "fork-not-verified":
      return "**For a maintainer:** to take forks, split the workflow in two. One job has no write permission and runs `verify`, and passes its output `verdict` to the job that publishes.";
    case "other-base":
      return `Merging it would bring all of ${code(outcome.detail ?? "")} along. Change its base, or use a metabranch that is built on that branch.`;
    case "is-metabranch":
      return "Its branch is itself built from other branches. Remove the label here, and put it on their pull requests.";
    case "workflow-file":
      return `GitHub ${outcome.timedOut ? "makes that check only for a token that may not change workflows" : "refuses new workflow content from the workflow's own token"}. **For a maintainer:** give the Action a \`token\` from a GitHub App with the \`workflows\` permission, or a personal access token with the \`workflow\` scope.`;
    case "contains-build":
      return cleanUpAdvice(status2, member, outcome.own ?? []);
    case "cannot-check-out":
      return afterError("Rename or remove what git names, and it is tried again with your next push.");
    case "merge-error":
      return afterError("It is tried again with every run.");
    case "push-refused":
      return afterError(
        `${causesIn(outcome.detail ?? "").includes("unsigned") ? "Sign this branch's commits, say with `git rebase --force-rebase --gpg-sign`" : "Take what the server names out of this branch's history"}, or have the rule changed. It is tried again with every run.`
      );
    case "audit":
      return afterError(
        "This is a bug in metabranch, and nothing that you did. Please report it. A rebase onto the base may get this in meanwhile."
      );
    case "unrelated-history":
      return `Git cannot merge it. Start a branch from ${code(status2.trunk ?? baseName(status2))}, and cherry-pick the commits onto that.`;
    case "not-ready":
    case "not-green":
    case "not-approved":
    case "needs-github":
      return void 0;
  }
}
function cleanUpAdvice(status2, { branch = "" }, own) {
  const commands = [
    "git fetch origin",
    `git switch ${shellWord(branch)}`,
    `git branch ${shellWord(`${branch}-backup`)}`,
    `git reset --keep ${shellWord(`origin/${status2.trunk ?? baseName(status2)}`)}`,
    ...own.length > 0 ? [`git cherry-pick ${own.map((id) => id.slice(0, 12)).join(" ")}`] : [],
    "git push --force-with-lease"
  ];
  return paragraphs(
    "It now carries other people's unmerged work, and merging it would land that too. **To get rid of their work,** start again with only your own commits:",
    fenced(commands.join("\n"), "sh")
  );
}

// src/report/how-to-resolve.ts
var PUSH_MERGE = `git push origin "HEAD:refs/heads/${RESOLVE_PREFIX}$(git rev-parse --short HEAD)"`;
function mergeCommands(status2, member, options = "") {
  const { name, resolveOn } = status2;
  const lastGood = status2.hold ? void 0 : commitOnBranch(status2, member);
  const byCommit = member.isPinned || member.isFork || member.unpushed || member.admission?.newer || member.branch === void 0;
  const commands = [
    byCommit ? `git fetch origin ${member.sha}` : "git fetch origin",
    ...resolveOn || byCommit ? [`git fetch origin ${shellWord(resolveOn ?? `refs/heads/${name}`)}`, switchTo("FETCH_HEAD", lastGood)] : [switchTo(shellWord(`origin/${name}`), lastGood)],
    `git merge ${options}${byCommit ? member.sha : shellWord(`origin/${member.branch}`)}`
  ];
  return fenced(commands.join("\n"), "sh");
}
function howToFixUp(status2, member) {
  return paragraphs(
    "**To get in,** change either of the two. Or make a fix-up: a repair that is on neither branch, and is applied only while both are in.",
    mergeCommands(status2, member, "--no-ff --no-commit "),
    "Make the fix and `git add` it, then:",
    commitAndPush(withPartners(status2, member)),
    afterThePush(status2, "fix-up")
  );
}
function withPartners(status2, member) {
  return `--no-edit --trailer ${shellWord(`${PARTNERS_TRAILER}: ${rivalsOf(status2, member).map(memberName).join(", ")}`)}`;
}
function commitAndPush(options) {
  return fenced(`git commit ${options} &&
${PUSH_MERGE} &&
git checkout -`, "sh");
}
function afterThePush({ name }, what) {
  return `That pushes a temporary branch. The next run deletes it, and remembers your ${what} for every build of ${code(name)}.`;
}
function howToResolve(status2, member, outcome, place) {
  const opening = place === "first" ? "**To get in,**" : "**Or,** to get in without that suggestion,";
  const { name, trunk } = status2;
  const canUpdate2 = outcome.reason === "conflicts-with-base" && !member.isPinned && (status2.floor ?? status2.base?.ref) === trunk;
  const whom = member.stack && member.stack.merged === void 0 ? `this stack, starting at #${member.stack.pr},` : "this branch";
  const { files } = outcome.conflicts;
  const isLockfileAlone = files.every(({ kind }) => kind === "lockfile");
  return paragraphs(
    files.some(({ isLineEnds }) => isLineEnds) && `The simplest cure is to convert the file to the line ends that the other side has. If \`.gitattributes\` marks the file as \`text\`, and ${configName(status2)} lists this branch, giving it \`options: [-Xrenormalize]\` there works too.`,
    canUpdate2 && `${opening} update ${whom} from ${code(trunk ?? "")}, as you will have to before it merges.`,
    `${canUpdate2 ? "Or resolve" : `${opening} resolve`} it once, and it stays resolved for everyone. Nobody's branch is changed.`,
    status2.history === "append" && `These commands start from a copy of ${code(name)} that has no former members in its history.`,
    mergeCommands(status2, member, isLockfileAlone ? "--no-ff --no-commit " : ""),
    `${isLockfileAlone ? "Change a version if need be, run your package manager's install, and `git add` the files" : "Fix the files and `git add` them"}, then:`,
    commitAndPush(isLockfileAlone && rivalsOf(status2, member).length > 0 ? withPartners(status2, member) : "--no-edit"),
    afterThePush(status2, "resolution"),
    outcome.alsoStopsAt && `Git stops at ${series(outcome.alsoStopsAt.map(code))} too, although metabranch can resolve that. If you have its command line, \`metabranch resolve\` leaves you only the rest.`,
    outcome.conflicts.files.every(({ hunkCount }) => hunkCount > 0) && "Or, if you have write access, comment `/metabranch resolve` to do it in the browser."
  );
}
function switchTo(build2, merged) {
  const before = `"$(git log --first-parent --format=%P ${build2} | sed -n 's/ ${merged}$//p')"`;
  return `git switch --detach ${merged ? before : build2}`;
}
var NOT_LEARNED_MARKER = `${MARKER}
<!-- lesson -->`;
function markersLeftComment(sha, paths) {
  return paragraphs(
    NOT_LEARNED_MARKER,
    `### ${ICONS.bad} Not learned: this merge still has conflict markers`,
    `They are in ${series(paths.map(code))}. The commit is kept under \`refs/metabranch/kept/\`, and is on no metabranch. To finish it:`,
    fenced([`git fetch origin ${sha}`, "git switch --detach FETCH_HEAD"].join("\n"), "sh"),
    "Fix the files, then:",
    commitAndPush("--all --amend --no-edit")
  );
}
function unusedCommitComment(count, ref) {
  return paragraphs(
    NOT_LEARNED_MARKER,
    "### \u2796 This commit is on no metabranch",
    `It came with a branch under ${code(RESOLVE_PREFIX)}, from which only resolutions are taken, and no member's branch has it.${count > 1 ? ` The same goes for ${counted(count - 1, "commit")} before it.` : ""} To keep the work, push it to a pull request. This gets it back:`,
    fenced(`git fetch origin ${shellWord(ref)}`, "sh")
  );
}
function refusedResolutionComment(problem) {
  return paragraphs(
    NOT_LEARNED_MARKER,
    "### \u26A0\uFE0F This resolution could not be stored when it was pushed",
    describeRefusal(problem),
    "It stays on its branch, and every run tries again. That branch goes away once it is stored."
  );
}

// src/report/section.ts
function sectionFor(status2, pr, room) {
  const { name } = status2;
  const member = status2.members.find((candidate) => candidate.pr === pr);
  if (member) {
    const text = paragraphs(
      memberText(status2, member, room),
      newerText(member),
      offerToUpdate(status2, member),
      describeCarriers(status2, member),
      refusalText(status2)
    );
    return { name, text, isFarewell: false };
  }
  const former = status2.former.find((candidate) => candidate.pr === pr);
  const isStuck = status2.onBranch.some((other) => other.pr === pr);
  return former && { name, text: paragraphs(farewell(status2, former), isStuck && refusalText(status2)), isFarewell: true };
}
function heading(icon, text) {
  return `### ${icon} ${text}`;
}
function memberText(status2, member, room) {
  const { outcome } = member;
  const name = code(status2.name);
  const commit = member.sha ? shortId(member.sha) : "";
  const held2 = commitOnBranch(status2, member);
  const reason = `This pull request ${explain(status2, member, inMarkdown)}.`;
  if (isWaiting(status2, member)) {
    return paragraphs(
      heading(ICONS.waiting, `Waiting for ${name}`),
      isRefused(status2) ? `${commit} merges, but the server refuses the push to ${name}, as explained below. It goes in with the first push that is accepted.` : `${commit} merges, but ${name} is on hold: ${holdPhrase(status2)}. It goes in by itself when the hold ends.`,
      held2 && `Until then ${name} has ${shortId(held2)}.`
    );
  }
  const inside = heading(ICONS.good, `In ${name} at ${commit}`);
  const outside = heading(ICONS.out, `Not in ${name}`);
  switch (outcome.state) {
    case "included":
      return paragraphs(inside, outcome.reason === "in-base" && reason, extras(status2, member));
    case "resolved":
      return paragraphs(inside, extras(status2, member), describeResolutions(outcome.answers));
    case "conflict":
      return conflictText(status2, member, outcome, room);
    case "broken":
      return brokenText(status2, member, outcome);
    case "landed":
      return paragraphs(
        heading(ICONS.done, `Landed, so ${name} has its changes too`),
        `${reason} ${name} is built on that, and does not need to merge it.`
      );
    case "missing":
      return paragraphs(outside, reason, missingAdvice(status2, outcome), stillThere(status2, member));
    case "excluded":
      if (outcome.unmet) {
        return paragraphs(
          heading(ICONS.waiting, `Waiting to join ${name}`),
          reason + unmetLink(outcome.unmet),
          describeLastGreen(outcome.unmet, inMarkdown),
          describeRule(name, outcome.reason, status2.require),
          stillThere(status2, member)
        );
      }
      return paragraphs(outside, reason, exclusionAdvice(status2, member, outcome), stillThere(status2, member));
  }
}
function refusalText(status2) {
  const { name, hold } = status2;
  if (!hold || !isRefused(status2)) return void 0;
  return `\u26A0\uFE0F **${code(name)} cannot be updated.** ${describeRefusal(hold)}`;
}
function newerText(member) {
  const [text, newer] = [describeNewer(member, inMarkdown), member.admission?.newer];
  return text && newer && `${ICONS.waiting} ${text}${unmetLink(newer)}`;
}
function stillThere(status2, member) {
  const held2 = commitOnBranch(status2, member);
  return held2 && `${code(status2.name)} is on hold, and has ${shortId(held2)} until the hold ends.`;
}
function extras(status2, member) {
  const { unapproved } = member;
  return paragraphs(
    member.unpushed && `That commit was pushed only as part of ${code(status2.name)}, and is not on this branch yet.`,
    previewLine(status2),
    describeDepartures(status2, member),
    fixupsText(status2, member),
    howToRestack(status2, member),
    unapproved && `${ICONS.waiting} The newer commit ${shortId(unapproved)} stays out until it is approved. ${howToApprove(unapproved)}`
  );
}
function brokenText(status2, member, outcome) {
  const { fallback, log, reason } = outcome;
  const commit = shortId(member.sha ?? "");
  const rivals = (fallback?.conflictsWith ?? []).map((key) => mention(memberWithKey(status2, key), inMarkdown));
  const advice = fallback ? `**To get in,** push a commit that does not have the conflict of ${commit}. To see that conflict and how to resolve it, have someone with write access comment \`/metabranch rebuild\`.` : reason === "fails-alone" ? "It is tried again with your next push, or when someone with write access comments `/metabranch rebuild`." : howToFixUp(status2, member);
  return paragraphs(
    heading(ICONS.bad, `Not in ${code(status2.name)}: ${explain(status2, member, inMarkdown)}`),
    fallback && `${commit} ${rivals.length > 0 ? `conflicts with ${series(rivals)}` : "has a conflict"}, so the last commit that fitted was tried in its place.`,
    `${fallback ? shortId(fallback.sha) : commit} merges, but the verify command then fails.`,
    log !== "" && details("The end of its log", fenced(log), log.split("\n").length <= 12),
    advice,
    howToRestack(status2, member),
    stillThere(status2, member)
  );
}
function fixupsText(status2, member) {
  const sentence = (fixup) => `${fixup.state === "applied" ? "\u{1FA79}" : "\u26A0\uFE0F"} ${describeFixup(status2, member, fixup, inMarkdown)}`;
  const fixups = fixupsOf(status2, member).slice(0, 10);
  const texts = fixups.flatMap((fixup) => [sentence(fixup), warnOfLanding(status2, member, fixup)]);
  return paragraphs(...texts, fixups.length > 0 && WHAT_A_FIXUP_IS);
}
function conflictText(status2, member, outcome, room) {
  const name = code(status2.name);
  const held2 = commitOnBranch(status2, member);
  const commit = member.sha ? shortId(member.sha) : "";
  const clash = conflictPhrase(status2, member, inMarkdown);
  const rivals = rivalsOf(status2, member);
  const others = [
    ...outcome.reason === "conflicts-with-base" ? [floorName(status2)] : [],
    ...rivals.map((rival) => mention(rival, inPlainText))
  ];
  const sides = { ours: series(others, 3) || status2.name, theirs: member.branch ?? "this pull request" };
  const offer = outcome.suggestion && describeSuggestion(outcome.suggestion);
  const suggestion = offer !== void 0 && offer.length < room / 2 ? offer : void 0;
  const stands = held2 === void 0 ? "Not in" : held2 === member.sha ? "About to drop out of" : "Latest commit not in";
  return paragraphs(
    heading(ICONS.bad, `${stands} ${name}: ${clash}`),
    held2 && (status2.hold ? stillThere(status2, member) : `${name} keeps ${shortId(held2)}, the last commit that fitted.`),
    held2 && paragraphs(describeDepartures(status2, member), fixupsText(status2, member)),
    status2.hold?.reason === "member-conflict" && `Until this is resolved, ${name} is not updated for anyone (\`on-conflict: fail\`).`,
    outcome.reason === "conflicts-with-several" && `No single member conflicts with it, but their changes together do.${rivals.length > 0 ? " The members named above changed the same place as it." : ""}`,
    describeOutdated(outcome.outdated),
    `Merging ${commit} stops here:`,
    describeConflicts(outcome.conflicts, sides, room - (isRefused(status2) ? 6e3 : 3e3) - (suggestion?.length ?? 0)),
    suggestion,
    // With the parent's old commits in it, git would show other conflicts than these, or none.
    howToRestack(status2, member) ?? howToResolve(status2, member, outcome, suggestion ? "after-suggestion" : "first")
  );
}
function farewell(status2, { pr, why, branch, sha, into }) {
  const name = code(status2.name);
  if (why === "released") {
    return paragraphs(
      heading("\u2796", `${name} is no longer rebuilt`),
      "Its definition was removed. If the branch is still there, it stays as it is."
    );
  }
  if (into?.branch === status2.name) {
    return paragraphs(
      heading("\u2796", `Merged into ${name} itself, so no longer a member`),
      `That did not put its work on ${code(status2.trunk ?? baseName(status2))}. It counts as pushed straight onto ${name}, and the comment on the commit that merged it says what becomes of it.`
    );
  }
  if (into) {
    const below = into.pr === void 0 ? code(into.branch) : `#${into.pr}`;
    return paragraphs(
      heading("\u2796", `Merged into ${below}, so no longer a member of ${name}`),
      `That did not put its work on ${code(status2.trunk ?? baseName(status2))}. It is part of ${below} now, and is in ${name} only while ${below} is.`
    );
  }
  if (why === "merged") return heading(ICONS.done, `Merged, so no longer a member of ${name}`);
  const because = why === "closed" ? "This pull request was closed." : `Its label was removed, or ${configName(status2)} no longer lists it.`;
  const isIn2 = (member) => commitOnBranch(status2, member) !== void 0;
  const isItsBranch = (member) => member.branch === branch && member.key.startsWith("branch:");
  const hasItsCommit = ({ commits = [] }) => commits.some((digits) => sha?.startsWith(digits));
  const carrier = status2.members.find(
    (member) => isIn2(member) && (member.stack?.pr === pr || member.along?.includes(pr) || hasItsCommit(member) || isItsBranch(member))
  );
  if (carrier) {
    const how = isItsBranch(carrier) ? "its branch is a member in its own right" : `${mention(carrier, inMarkdown)} ${carrier.stack?.pr === pr ? "is stacked on it" : "has them too"}`;
    const stillIn = `${because} Its commits are still in, because ${how}.`;
    return paragraphs(heading("\u2796", `No longer a member of ${name}`), stillIn);
  }
  const isKept2 = status2.onBranch.some((member) => member.pr === pr);
  if (!isKept2) return paragraphs(heading("\u2796", `No longer in ${name}`), because);
  const kept = `${because} ${name} is on hold, and keeps it until the hold ends.`;
  return paragraphs(heading(ICONS.waiting, `Leaving ${name}`), kept);
}

// src/report/comment.ts
var COMMENT_ROOM = 64e3;
var SECTION_ROOM = 3e4;
var FOOTER = "<sub>Kept up to date by metabranch, which merges pull requests into throw-away branches so that they can be tried together. For its commands, comment `/metabranch help`.</sub>";
function stampKey(name) {
  return digest(name).slice(0, 10);
}
function stampOf(status2, pr) {
  const section2 = sectionFor(status2, pr, SECTION_ROOM);
  return section2 && { digest: digest(section2.text).slice(0, 12), isFarewell: section2.isFarewell };
}
function pullComment(statuses, pr) {
  const stamps = /* @__PURE__ */ new Map();
  const concerned = statuses.toSorted((a, b) => a.name < b.name ? -1 : 1).filter((status2) => {
    const stamp = stampOf(status2, pr);
    if (stamp) stamps.set(stampKey(status2.name), stamp);
    return stamp !== void 0;
  });
  const line = [...stamps].map(([key, stamp]) => `${key}${stamp.isFarewell ? "~" : "="}${stamp.digest}`).join(" ");
  const head = `${MARKER}
<!-- ${line} -->`;
  const room = Math.min(SECTION_ROOM, (COMMENT_ROOM - head.length - FOOTER.length) / concerned.length - 2);
  const sections = concerned.flatMap((status2) => sectionFor(status2, pr, room) ?? []);
  const fitted = ({ name, text }) => [text, text.split("\n", 1)[0] ?? "", `See the run's summary for ${code(shorten(name, 40))}.`].find(
    (form) => form.length <= room
  );
  return { body: paragraphs(head, ...sections.map(fitted), FOOTER), stamps };
}
function readStamps(body) {
  const line = body.split(/\r?\n/, 2)[1] ?? "";
  const found = line.startsWith("<!-- ") ? [...line.matchAll(/(\w{10})([=~])(\w{12})/g)] : [];
  return new Map(found.map(([, key = "", sign, stamp = ""]) => [key, { digest: stamp, isFarewell: sign === "~" }]));
}
function dropoutNotice(statuses, { pr, comment, author }) {
  const left = statuses.flatMap((status2) => {
    const member = memberForPull(status2, pr);
    const dropped = member?.dropped;
    if (!dropped || dropped.comment !== comment || commitOnBranch(status2, member)) return [];
    return [{ name: code(shorten(status2.name, 40)), isPushedSince: dropped.sha !== headOf(member) }];
  });
  if (left.length === 0) return void 0;
  const whom = author !== void 0 && /^[\w-]+$/.test(author) ? `@${author} ` : "";
  const names = series(
    left.map(({ name }) => name),
    3
  );
  return left.some(({ isPushedSince }) => isPushedSince) ? `\u{1F514} ${whom}This dropped out of ${names} before its latest push, and is still out.` : `\u{1F514} ${whom}This has dropped out of ${names}, and not because of a push to it.`;
}

// src/report/stray-comment.ts
function strayMarker(name) {
  return `${MARKER}
<!-- stray on ${stampKey(name)} -->`;
}
function strayComment(status2, stray, label2) {
  const name = code(status2.name);
  const asMember2 = label2 === void 0 ? `list its branch in ${configName(status2)}` : `give it the label ${code(label2)}`;
  const lack = whyItLacks(status2.members.find(({ key }) => key === stray.madeOn));
  const home = stray.madeOn !== void 0 ? `It came with a hand merge of ${mentionKey(status2, stray.madeOn)}, ${lack}.` : stray.ofExcluded !== void 0 ? `This merges ${mentionKey(status2, stray.ofExcluded)}, which is a member, but one that ${name} leaves out just now. Its comment, or the run's summary, says why. So its work is there only through this merge, which does not follow later pushes.` : stray.kind === "merge" ? `This merges a branch that is not a member. To keep it in ${name} and up to date, open a pull request if it has none, and ${asMember2}.` : `${name} is a throw-away branch that is rebuilt from other branches, its members, so work should not stay here. To keep this change, put it in a pull request and ${asMember2}.`;
  const owner = status2.members.find(({ key, isFork }) => key === stray.owner && !isFork)?.pr;
  const mainline = stray.kind === "commit" ? "" : `-m ${stray.mainlineNumber} `;
  const revert = [
    "git fetch origin",
    `git switch --detach ${shellWord(`origin/${status2.name}`)}`,
    `git revert --no-edit ${mainline}${stray.sha}`,
    `git push origin ${shellWord(`HEAD:refs/heads/${status2.name}`)}`
  ];
  const drop2 = `To drop it${stray.state === "carried" ? " instead" : ""}, comment ${code(`/metabranch drop ${shortId(stray.sha)}`)} on any pull request`;
  return paragraphs(
    strayMarker(status2.name),
    ...statusOf(status2, stray),
    home,
    owner !== void 0 && stray.kind === "commit" && `It seems to belong to #${owner}. To send it there, comment ${code(`/metabranch route ${shortId(stray.sha)}`)} on that pull request.`,
    ...stray.waitsFor ? [`${drop2}.`] : [`${drop2}, or revert it:`, fenced(revert.join("\n"), "sh")],
    stray.state === "blocked" && howToKeep(status2)
  );
}
function whyItLacks({ isPinned, unapproved, admission } = {}) {
  if (isPinned) return "which is pinned to a commit without it. To keep it, move the pin";
  if (!unapproved && !admission?.newer) return "whose branch does not have it. To keep it, push it there";
  const passed = unapproved ? "approved" : "green";
  return `which is in at its last ${passed} commit. It comes with that member once it is on its branch, and ${passed}`;
}
function howToKeep(status2) {
  const base = baseName(status2);
  const start = [
    "git fetch origin",
    `git switch --detach ${shellWord(`origin/${status2.name}`)}`,
    `git merge ${shellWord(base.startsWith("refs/") ? base : `origin/${base}`)}`
  ];
  const finish = `git commit --no-edit &&
git push origin ${shellWord(`HEAD:refs/heads/${status2.name}`)}`;
  return paragraphs(
    `To keep it on ${code(status2.name)}, resolve the conflict there. If that is with a member, merge the member's branch in place of ${code(base)}:`,
    fenced(start.join("\n"), "sh"),
    "Fix the files and `git add` them, then:",
    fenced(finish, "sh")
  );
}
function statusOf(status2, { state, conflicts, waitsFor, meets, resolved }) {
  const name = code(status2.name);
  const meanwhile = `Meanwhile ${name} is not updated for anyone.`;
  if (state === "blocked") {
    return [
      `### ${ICONS.bad} This commit no longer applies, so ${name} is on hold`,
      conflicts && describeConflicts(conflicts, { ours: status2.name, theirs: "this commit" }, SECTION_ROOM),
      `${meanwhile} To end that, either drop this commit, or resolve the conflict and keep it. Both ways are below.`
    ];
  }
  if (state === "held")
    return [
      `### ${ICONS.waiting} Pushed straight onto ${name}, which is on hold`,
      `The branch is left as it is, with this commit on it: ${holdPhrase(status2)}.`,
      // Any other hold would outlast this commit.
      status2.hold?.reason === "strays-held" || status2.hold?.reason === "too-many-strays" ? `${meanwhile} To end that, keep the change elsewhere if you need it, and drop this commit.` : meanwhile
    ];
  if (waitsFor) {
    const members = series(waitsFor.map((key) => mentionKey(status2, key)));
    const isThere = status2.onBranch.some(({ key }) => waitsFor.includes(key)) && !status2.hold;
    return [
      `### ${ICONS.waiting} Waiting for ${isThere ? "work of " : ""}${members} to return to ${name}`,
      `This commit changes work of ${members}, or the lines next to it, and ${status2.hold ? `the next build of ${name}` : name} is without that work. So all of this commit stays off, and is applied again as soon as that work is back. If a part of it cannot wait, push that part by itself.`,
      meets && `\u26A0\uFE0F Meanwhile ${name} has lines of ${series(meets.map((key) => mentionKey(status2, key)))} at a place that this commit changes. If those need the fix too, push it again.`
    ];
  }
  return [
    `### \u{1F4CC} Pushed straight onto ${name}, and carried along`,
    "It is re-applied on top of every rebuild, until its change reaches the base or a member.",
    resolved && `Where it meets a member, in ${series(resolved.map(code), 3)}, a remembered resolution is used.`
  ];
}
function accountComment(status2, account) {
  const name = code(status2.name);
  const headings = {
    learned: `${ICONS.good} Learned, and remembered for every later build`,
    "member-merge": `\u2796 Not carried on ${name}`,
    copy: `\u2796 Not carried on ${name}`,
    "other-build": `\u2796 Not carried on ${name}`
  };
  const heading2 = (account && headings[account.why]) ?? `${ICONS.done} No longer carried on ${name}`;
  return paragraphs(
    strayMarker(status2.name),
    `### ${heading2}`,
    account && reasonOf(status2, account),
    status2.hold && `That goes for the next build. Until its hold ends, ${name} stays as it is.`
  );
}
function isAccountComment(body) {
  return /^### \S+ (No longer carried on|Not carried on|Learned,) /m.test(body);
}
function reasonOf(status2, { why, sha, commit = sha, member = "" }) {
  const name = code(status2.name);
  const other = commit === sha ? "" : `, as ${shortId(commit)}`;
  const kept = `It is kept under \`refs/metabranch/kept/\`, and ${code(`git fetch origin ${sha}`)} gets it back.`;
  switch (why) {
    case "in-base":
      return `Its change has reached ${code(baseName(status2))}${other}.`;
    case "in-member":
      return `Its change is in ${mentionKey(status2, member)}${other}, and comes and goes with that.`;
    case "rewritten":
      return `It came with the hand merge ${shortId(commit)}, and was replaced when ${mentionKey(status2, member)} was rewritten. ${name} follows that member. ${kept}`;
    case "redundant":
      return `It no longer changes anything: ${name} is the same with it and without.`;
    case "learned":
      return `What this commit resolves or repairs is now applied whenever ${name} is rebuilt, so the commit itself is not needed there. It never reaches ${code(status2.trunk ?? baseName(status2))} by itself, and ends once the work that it was made for is merged, so put any change that has to last into a pull request. In a clone, \`metabranch resolutions\` lists what is remembered.`;
    case "member-merge":
      return `It merges a member, which ${name} does by itself in every build, so this merge is not needed. That member's comment says whether it is in.`;
    case "conflict-markers":
      return `It still has conflict markers. ${kept}`;
    case "dropped":
      return `It was dropped with \`/metabranch drop\`. ${kept}`;
    case "reverted":
      return `It was reverted by ${shortId(commit)}.`;
    case "reverts":
      return `${shortId(commit)} was reverted by it, and neither is needed any more.`;
    case "replaced":
      return commit === sha ? `It was dropped by a force-push, or with the branch. ${kept}` : `It was replaced by ${shortId(commit)}.`;
    case "copy":
      return paragraphs(
        `This is a copy of a commit from an earlier build, such as \`git pull --rebase\` makes in a stale clone, and carrying it would bring a past member back. ${kept}`,
        "If you meant it, add its pull request again, or pick it with `git cherry-pick -x`."
      );
    case "other-build":
      return `This is a build of another metabranch. To have its members in ${name}, add them to it. ${kept}`;
  }
}
function mentionKey(status2, key) {
  return mention(memberWithKey(status2, key), inMarkdown);
}

// src/engine/strays/patch.ts
async function patchOfStray(merger, stray, build2) {
  const commit = await merger.repository.objects.commit(stray.sha);
  const [side, ...more] = sidesOf(stray, commit);
  if (stray.kind === "amendment") return stray.isPull ? amendmentOfPull(merger, commit) : amendmentOf(merger, commit);
  const shared = side && more.length === 0 ? await mergeBases(merger.repository, side, build2) : [];
  if (side && shared.includes(side)) return amendmentOf(merger, commit);
  const whole = await patchOf(merger, commit, stray.mainline);
  const [fork] = shared;
  if (!fork || !stray.mainline || await isAncestor(merger.repository, fork, stray.mainline)) return whole;
  await merger.repository.expectTreesOf([fork]);
  const caughtUp = await merger.merge({ ours: stray.mainline, theirs: fork });
  return caughtUp?.unmerged.length === 0 ? { from: caughtUp.tree, to: whole.to } : whole;
}
async function amendmentOfPull(merger, commit) {
  const { repository } = merger;
  const { objects } = repository;
  const patch = await amendmentOf(merger, commit);
  const [older, newer] = commit.parents;
  const { unmerged = [] } = (older && newer && await merger.merge({ ours: older, theirs: newer })) ?? {};
  if (unmerged.length === 0) return patch;
  const paths = unmerged.map(({ path }) => path);
  const resolved = await entriesAt(objects, patch.from, paths);
  const read = async (entry) => isFile(entry) ? objects.blob(entry.id) : Buffer.alloc(0);
  const edits = /* @__PURE__ */ new Map();
  for (const { path, ancestor, ours, theirs } of unmerged) {
    const texts = { ancestor: await read(ancestor), ours: await read(ours), theirs: await read(theirs) };
    const known = new Set([texts.ours, texts.theirs].flatMap((text) => linesOf(text.toString("latin1"))));
    if (linesOf((await read(resolved.get(path))).toString("latin1")).every((line) => known.has(line))) continue;
    const asNewer = isFile(ours) && isFile(theirs) && await mergeTexts(repository, texts, "theirs");
    edits.set(path, asNewer && theirs ? { mode: theirs.mode, id: await objects.writeBlob(asNewer) } : theirs);
  }
  return { from: await editTree(objects, patch.from, edits), to: patch.to };
}
function sidesOf(stray, commit) {
  return stray.kind === "merge" ? commit.parents.filter((parent) => parent !== stray.mainline) : [];
}

// src/engine/strays/arrival.ts
var MOST_COMMITS_SEARCHED = 2e3;
var Arrivals = class {
  constructor(merger, plan2, build2) {
    this.merger = merger;
    this.plan = plan2;
    this.build = build2;
  }
  merger;
  plan;
  build;
  aboveBase;
  /** Of the strays that the build has as they are, because somebody merged or pushed them elsewhere too. */
  async ofVeryCommits(strays) {
    const range = { tips: strays.map(({ sha }) => sha), not: [this.build.tip] };
    const outside = new Set((await listCommits(this.merger.repository, range)).map(({ id }) => id));
    const fates = /* @__PURE__ */ new Map();
    for (const stray of strays) if (!outside.has(stray.sha)) fates.set(stray, await this.fateAt(stray.sha));
    return fates;
  }
  /** For a merge of a branch that the build has by now. */
  async ofMergedBranch(stray) {
    const { repository } = this.merger;
    const [side] = sidesOf(stray, await repository.objects.commit(stray.sha));
    return side && await isAncestor(repository, side, this.build.tip) ? this.fateAt(side) : void 0;
  }
  /** How many of the first strays, taken together, some commit of the build has brought in since. */
  async ofChanges(strays) {
    const { merger } = this;
    const { repository } = merger;
    const [first] = strays;
    if (!first?.mainline || first.kind === "amendment") return void 0;
    const since = await this.since(first);
    await repository.expectTreesOf(since.flatMap(({ id, parents }) => [id, ...parents]));
    const pairs = since.map(({ id, parents }) => [parents[0] ?? id, id]);
    const touched = (await changesOf(repository, pairs)).map((changes) => new Set(changes.map(({ path }) => path)));
    const from = await merger.treeOf(first.mainline);
    let to = from;
    for (const [index, stray] of strays.entries()) {
      const added = await replay(merger, await patchOfStray(merger, stray, this.build.tip), to);
      if (added.kind === "conflict") break;
      if (added.kind === "applied") to = added.tree;
      const [changes = []] = await changesOf(repository, [[first.mainline, await merger.synthetic(to, [])]]);
      for (const [position, commit] of since.entries()) {
        if (changes.length === 0 || !changes.every(({ path }) => touched[position]?.has(path))) continue;
        if ((await replay(merger, { from, to }, commit.tree)).kind !== "redundant") continue;
        const before = await merger.treeOf(commit.parents[0] ?? commit.id);
        if ((await replay(merger, { from, to }, before)).kind !== "redundant")
          return { count: index + 1, fate: await this.fateAt(commit.id) };
      }
    }
    return void 0;
  }
  /** A later version of the same commit, as `git cherry-pick` and `git commit --amend` make one. */
  async ofRewrite(stray) {
    const commit = await this.merger.repository.objects.commit(stray.sha);
    const isRewrite = (other) => authorship(other) === authorship(commit) && other.committer.time >= commit.committer.time;
    const rewrite = stray.kind === "commit" ? (await this.since(stray)).find(isRewrite) : void 0;
    return rewrite && this.fateAt(rewrite.id);
  }
  /** A build that carried it was squashed into the base, with the members that it changes. */
  async ofPromotion(stray) {
    const { repository } = this.merger;
    const { base, pastBuilds = [] } = this.plan;
    const builds = (await readPastBuilds(repository, pastBuilds, base)).filter(({ strays }) => strays.has(stray.sha));
    const trees = /* @__PURE__ */ new Set();
    for (const build2 of builds) if (await this.canShowPromotion(build2, stray)) trees.add(build2.tip.tree);
    const later = { tips: [base], not: [stray.sha], firstParent: true, limit: MOST_COMMITS_SEARCHED };
    const squash = (await listCommits(repository, later)).findLast(({ tree }) => trees.has(tree));
    return squash && { why: "in-base", commit: squash.id };
  }
  /** Where strays undo all of a member's work, the base can come to the same tree with neither the member nor them. */
  async canShowPromotion({ tip, base, members }, { touches = [] }) {
    const { merger } = this;
    if (tip.tree === await merger.treeOf(base)) return false;
    for (const { sha } of members.filter(({ key }) => touches.includes(key))) {
      const [fork = base] = await mergeBases(merger.repository, sha, base);
      const undoing = { from: await merger.treeOf(sha), to: await merger.treeOf(fork) };
      if ((await replay(merger, undoing, tip.tree)).kind === "redundant") return false;
    }
    return true;
  }
  async since({ sha }) {
    const range = { tips: [this.build.tip], not: [sha], limit: MOST_COMMITS_SEARCHED };
    return (await listCommits(this.merger.repository, range)).filter((commit) => commit.parents.length === 1);
  }
  async fateAt(commit) {
    const range = { tips: [this.build.tip], not: [this.plan.base] };
    this.aboveBase ??= new CommitGraph(await listCommits(this.merger.repository, range));
    const graph = this.aboveBase;
    const step = this.build.steps.find(
      ({ merged }) => merged && graph.reach(merged).inside.some(({ id }) => id === commit)
    );
    return step ? { why: "in-member", member: step.key, commit } : { why: "in-base", commit };
  }
};

// src/engine/strays/touches.ts
import { posix } from "node:path";
async function membersTouched(merger, tip, changes, surroundings) {
  if (!tip) return [];
  const { repository } = merger;
  const works = await worksIn(repository, tip, surroundings);
  const pairs = works.map(({ pair }) => pair);
  await repository.expectTreesOf([tip, ...pairs.flat()]);
  const changesOfWorks = await changesOf(repository, pairs);
  const byPath = new Map(changes.map((change) => [change.path, change]));
  const isChanged = async (all) => {
    for (const work of all) {
      const change = byPath.get(work.path);
      if (change && await meet(repository, work, change)) return true;
    }
    return false;
  };
  const keys = /* @__PURE__ */ new Set();
  for (const [index, { key, pair }] of works.entries()) {
    const own = changesOfWorks[index] ?? [];
    const isInItsFolder = changes.some(({ path, before }) => !before && movesFolderOf(path, own));
    if (isInItsFolder || await isChanged([...own, ...await afterRenames(merger, pair, own, tip)])) keys.add(key);
  }
  for (const fixup of surroundings.fixups) {
    const partners = fixup.partners.flatMap(
      ({ key, sha }) => key ?? surroundings.known.find((member) => member.sha === sha)?.key ?? []
    );
    if (partners.some((key) => keys.has(key)) && await isChanged(fixup.changes))
      for (const key of partners) keys.add(key);
  }
  return [...keys];
}
function movesFolderOf(path, work) {
  const gone = new Set(work.flatMap((change) => change.after ? [] : posix.basename(change.path)));
  const folder = posix.dirname(path);
  const isMovedThere = (change) => !change.before && posix.dirname(change.path) === folder && gone.has(posix.basename(change.path));
  return work.some(isMovedThere);
}
async function afterRenames(merger, [without, withIt], own, tip) {
  const { repository } = merger;
  const tree = await merger.treeOf(tip);
  const paths = own.flatMap(({ path, after }) => after ? [path] : []);
  if ([...(await entriesAt(repository.objects, tree, paths)).values()].every((entry) => entry)) return [];
  const undone = await merger.apply({ from: await merger.treeOf(withIt), to: await merger.treeOf(without) }, tree);
  return changesBetweenTrees(repository, undone.tree, tree);
}
function groundOf({ sha, kind, mainline }) {
  return kind === "amendment" ? sha : mainline;
}
async function worksIn(repository, tip, { base, known }) {
  const tips = [tip, ...known.map((member) => member.sha)];
  const graph = new CommitGraph(await listCommits(repository, { tips, not: [base] }));
  const { inside } = graph.reach(tip, (commit) => {
    const step = sealedStep(commit);
    if (step?.kind === "append") return [step.build];
    const side = step?.kind === "member" && graph.commits.get(step.sha);
    return step?.kind === "member" && !(side && builtFor(side)) ? commit.parents.slice(0, 1) : commit.parents;
  });
  const merged = inside.flatMap((commit) => {
    const [step, onto] = [sealedStep(commit), commit.parents[0]];
    return step?.kind === "member" && onto ? [{ key: step.key, pair: [onto, commit.id] }] : [];
  });
  const below = new Set(inside);
  const byHand = known.flatMap(({ key, sha: head }) => {
    const newest = graph.reach(head).inside.findLast((commit) => below.has(commit));
    const fork = newest && graph.reach(newest.id).boundary.at(-1);
    return newest && fork ? [{ key, pair: [fork, newest.id] }] : [];
  });
  return [...merged, ...byHand];
}
async function meet(repository, work, { before, after }) {
  if (!isFile(work.before) || !isFile(work.after) || !isFile(before) || !isFile(after)) return true;
  if (before.mode !== after.mode && work.before.mode !== work.after.mode) return true;
  await repository.expect([work.before.id, work.after.id, before.id, after.id]);
  const texts = await textsOf(repository, { ancestor: work.after, ours: before, theirs: work.before });
  const without = await mergeTexts(repository, texts, "theirs");
  if (!without) return true;
  const ofMember = await changedLines(repository, before.id, await repository.objects.writeBlob(without));
  const ofStray = await changedLines(repository, before.id, after.id);
  return ofMember.some((a) => ofStray.some((b) => touch(a, b)));
}

// src/engine/strays/awaited.ts
var Awaited = class {
  constructor(merger, build2, members) {
    this.merger = merger;
    this.build = build2;
    this.members = members;
  }
  merger;
  build;
  members;
  inBuild;
  /** Those whose work it changes, and that are out. */
  async away({ touches = [] }) {
    const away = [];
    for (const key of touches) {
      if (!await this.members.isAway(key)) continue;
      this.inBuild ??= await worksIn(this.merger.repository, this.build, { ...this.members, known: [] });
      if (!this.inBuild.some((work) => work.key === key)) away.push(key);
    }
    return away;
  }
  /**
   * Those that are in, but without the work that it changes: at an older commit, or back after a wait with other work,
   * as when a branch's name is used again.
   */
  async lacking(stray, { patch, changes, conflicts, tree }) {
    const { merger, members } = this;
    if (conflicts.some(({ name }) => !changes.some(({ path }) => path === name))) return [];
    const isBack = (key) => conflicts.length > 0 && members.isIn(key) && stray.waitsFor?.includes(key) === true;
    const keys = (stray.touches ?? []).filter((key) => members.isBehind(key) || isBack(key));
    const ground = keys.length > 0 ? groundOf(stray) : void 0;
    const lacking = [];
    for (const { key, pair } of ground ? await worksIn(merger.repository, ground, members) : []) {
      if (!keys.includes(key)) continue;
      const putBack = await merger.apply(
        { from: await merger.treeOf(pair[0]), to: await merger.treeOf(pair[1]) },
        tree
      );
      if (putBack.unmerged.some(({ path }) => changes.some((change) => change.path === path))) continue;
      if ((await replay(merger, patch, putBack.tree)).kind === "applied") lacking.push(key);
    }
    return lacking;
  }
};

// src/engine/strays/carry.ts
async function carryStrays(merger, plan2, build2, all, members) {
  await expectReplay(merger, await merger.repository.objects.commitsOf(all.map(({ sha }) => sha)), build2.tip);
  const carrier = new Carrier(merger, plan2, build2, members);
  const fates = await reverts(merger, all);
  for (const [stray, fate] of await carrier.arrivals.ofVeryCommits(all.filter((other) => !fates.has(other))))
    fates.set(stray, fate);
  const pending = all.filter((stray) => !fates.has(stray));
  const strays = [];
  let blocked;
  for (let next = pending.shift(); next; next = pending.shift()) {
    const placed = await carrier.place(next, pending);
    if ("fate" in placed) {
      for (const ended of [next, ...pending.splice(0, placed.alsoEnds ?? 0)]) fates.set(ended, placed.fate);
    } else {
      blocked = placed.conflicts && { sha: next.sha, conflicts: placed.conflicts };
      strays.push(placed.stray, ...blocked ? pending.splice(0) : []);
    }
  }
  return { tip: carrier.tip, strays, accounts: [...fates].map(([stray, fate]) => accountFor(stray, fate)), blocked };
}
var Carrier = class {
  constructor(merger, plan2, build2, members) {
    this.merger = merger;
    this.plan = plan2;
    this.build = build2;
    this.members = members;
    this.resolve = resolveWith(merger, plan2, "stray");
    this.arrivals = new Arrivals(merger, plan2, build2);
    this.awaited = new Awaited(merger, build2.tip, members);
    this.tip = build2.tip;
  }
  merger;
  plan;
  build;
  members;
  arrivals;
  /** The build with the strays so far on top. */
  tip;
  resolve;
  awaited;
  /** The members for which a stray that changes each path is waiting. What was made on top of it waits with it. */
  waitsAt = /* @__PURE__ */ new Map();
  async place(found, later) {
    const { merger, build: build2, arrivals } = this;
    const patch = await patchOfStray(merger, found, build2.tip);
    if (patch.from === patch.to)
      return {
        fate: await arrivals.ofMergedBranch(found) ?? { why: "redundant", isQuiet: found.kind === "amendment" }
      };
    const changes = await changesBetweenTrees(merger.repository, patch.from, patch.to);
    const tree = await merger.treeOf(this.tip);
    const replayed = await replay(merger, patch, tree, this.resolve);
    const stray = {
      ...found,
      touches: found.touches ?? await membersTouched(merger, groundOf(found), changes, this.members),
      waitsFor: void 0,
      meets: void 0,
      resolved: replayed.kind === "applied" ? replayed.resolved : void 0
    };
    const conflicts = replayed.kind === "conflict" ? replayed.conflicts : [];
    const attempt = { patch, changes, tree, conflicts, isRedundant: replayed.kind === "redundant" };
    const away = await this.awaited.away(stray);
    const below = changes.flatMap(({ path }) => this.waitsAt.get(path) ?? []);
    if (replayed.kind === "applied" ? away.some((key) => below.includes(key)) : away.length > 0)
      return this.wait(stray, attempt, away);
    const isUnmoved = stray.mainline === this.tip && stray.mainlineNumber === 1 && stray.kind !== "amendment";
    const arrived = isUnmoved ? void 0 : await arrivals.ofChanges([stray, ...replayed.kind === "conflict" ? later : []]);
    const touchesMerged = build2.steps.some(({ key, merged }) => merged && stray.touches.includes(key));
    if (arrived && (replayed.kind !== "applied" || arrived.fate.why === "in-base" && !touchesMerged))
      return { fate: arrived.fate, alsoEnds: arrived.count - 1 };
    if (replayed.kind === "applied") {
      const touches = isUnmoved ? stray.touches : await this.touchedNow(stray, away, replayed.tree);
      this.tip = isUnmoved ? stray.sha : await this.copy(stray, replayed.tree);
      return { stray: { ...stray, touches } };
    }
    if (below.length > 0) return this.wait(stray, attempt, below);
    const isConflict = replayed.kind === "conflict";
    const fate = isConflict && (await arrivals.ofRewrite(stray) ?? await arrivals.ofPromotion(stray));
    if (fate) return { fate };
    const lacking = await this.awaited.lacking({ ...stray, waitsFor: found.waitsFor }, attempt);
    if (lacking.length > 0) return this.wait(stray, attempt, lacking);
    if (isConflict) return { stray, conflicts: listConflicts(replayed.conflicts) };
    const isNeeded = this.tip !== build2.tip && (await replay(merger, patch, await merger.treeOf(build2.tip))).kind === "applied";
    return isNeeded ? { stray } : { fate: { why: "redundant" } };
  }
  async copy(stray, tree) {
    const { objects } = this.merger.repository;
    const commit = await objects.commit(stray.sha);
    return writeBuildCommit(objects, this.plan, {
      tree,
      parents: [this.tip, ...sidesOf(stray, commit)],
      author: commit.author,
      subject: subjectOf(commit) || "Carry a stray",
      body: `Pushed straight onto ${this.plan.name}, and carried over from there.`,
      trailers: [strayTrailer(stray.sha)]
    });
  }
  async wait(stray, { changes, isRedundant }, keys) {
    const fate = await this.arrivals.ofPromotion(stray);
    if (fate) return { fate };
    const waitsFor = [...new Set(keys)];
    for (const { path } of changes) this.waitsAt.set(path, [...this.waitsAt.get(path) ?? [], ...waitsFor]);
    const there = isRedundant ? [] : await membersTouched(this.merger, this.tip, changes, this.members);
    const meets = there.filter((key) => this.members.isIn(key) && !waitsFor.includes(key));
    return { stray: { ...stray, waitsFor, meets: meets.length > 0 ? meets : void 0 } };
  }
  /** Where it applies, it may change members that came later. One of them may have taken over from those that are away. */
  async touchedNow(stray, away, tree) {
    const { merger, tip } = this;
    const { touches = [] } = stray;
    const changes = await changesBetweenTrees(merger.repository, await merger.treeOf(tip), tree);
    const now = await membersTouched(merger, tip, changes, this.members);
    const others = now.filter((key) => !touches.includes(key));
    return others.length > 0 ? [...touches.filter((key) => !away.includes(key)), ...others] : touches;
  }
};
async function reverts(merger, strays) {
  const { repository } = merger;
  const change = async (from, to) => {
    const commit = await merger.synthetic(await merger.treeOf(to), [from]);
    return (await patchIds(repository, [commit])).get(commit) ?? "";
  };
  const fates = /* @__PURE__ */ new Map();
  for (const [index, stray] of strays.entries()) {
    const { message } = await repository.objects.commit(stray.sha);
    const isRevert = /^Revert |^This reverts commit /m.test(message);
    const undone = isRevert && stray.mainline ? await change(stray.sha, stray.mainline) : "";
    const before = undone === "" ? [] : strays.slice(0, index).reverse();
    const named2 = before.filter(({ sha }) => message.includes(sha));
    for (const earlier of [...named2, ...before.filter(({ kind }) => kind !== "amendment")]) {
      if (fates.has(earlier) || !earlier.mainline || await change(earlier.mainline, earlier.sha) !== undone) continue;
      fates.set(earlier, { why: "reverted", commit: stray.sha }).set(stray, { why: "reverts", commit: earlier.sha });
      break;
    }
  }
  return fates;
}

// src/run/building/strays.ts
var MOST_STRAYS = 100;
async function withStrays(repository, merged, findPull2) {
  const { pinned, plan: plan2, build: build2, members } = merged;
  const { strays, accounts } = await new StraySearch(repository, merged).all();
  if (strays.length === 0 || isTooMany(strays)) return { tip: build2.tip, strays, accounts };
  const named2 = [...members, ...pinned.record?.members ?? []];
  const here = new Set(await repository.has(named2.flatMap(({ sha }) => sha ?? [])));
  const carried = await carryStrays(mergerFor(repository, plan2.base), plan2, build2, strays, {
    base: plan2.below?.base ?? plan2.base,
    known: named2.flatMap(({ key, sha }) => sha && here.has(sha) ? [{ key, sha }] : []),
    fixups: plan2.fixups,
    isIn: (key) => merged.onBranch.some((member) => member.key === key),
    isAway: (key) => isAway(merged, key, findPull2),
    isBehind: (key) => members.some((member) => member.key === key && isBehind(merged, member))
  });
  const { resolutions } = pinned.snapshot.store;
  const withLearning = (account) => account.why === "redundant" && resolutions.some(({ commit }) => commit === account.sha) ? { ...account, why: "learned", isQuiet: void 0 } : account;
  return { ...carried, accounts: [...accounts, ...carried.accounts.map(withLearning)] };
}
function isTooMany(strays) {
  return strays.filter(({ waitsFor }) => !waitsFor).length > MOST_STRAYS;
}
function isBehind(merged, member) {
  const commit = commitOnBranch(merged, member);
  return commit !== void 0 && (member.isPinned === true || commit !== (member.unapproved ?? headOf(member)));
}
async function isAway({ pinned, members, onBranch }, key, findPull2) {
  const there = members.filter(
    (member) => member.outcome.state === "landed" || onBranch.some((it) => it.key === member.key)
  );
  const isThat = ({ key: own, pr, branch, isFork }) => [own, pr && pullKey(pr), branch && !isFork && branchKey(branch)].includes(key);
  if ([...there, ...membersBelow(pinned)].some(isThat)) return false;
  const number2 = pullOfKey(key);
  const pull = number2 === void 0 ? void 0 : await findPull2(number2);
  return !(pull?.state === "merged" && pull.base === pinned.base.trunk);
}

// src/run/building/along.ts
var MOST_COMMITS2 = 250;
var DIGITS = 10;
async function withAlong(repository, base, built, pulls) {
  const { onBranch } = built;
  const tips = pulls ? onBranch.map(({ sha }) => sha) : [];
  const graph = await graphOf(repository, { tips, not: [base] });
  const members = built.members.map((member) => {
    const { sha, leftBehind = [] } = onBranch.find(({ key }) => key === member.key) ?? {};
    const absent = new Set(leftBehind.flatMap(({ commit }) => graph.reach(commit).inside));
    const below = sha ? graph.reach(sha).inside.filter((commit) => commit.id !== sha && !absent.has(commit)) : [];
    const commits = below.slice(-MOST_COMMITS2).map(({ id }) => id.slice(0, DIGITS));
    return { ...member, commits: commits.length > 0 ? commits : void 0 };
  });
  const along = alongWith({ members, onBranch }, pulls);
  return members.map((member, index) => ({ ...member, along: along[index] }));
}
function isAlongOutdated(status2, pulls) {
  return pulls !== void 0 && alongWith(status2, pulls).some((numbers, index) => `${numbers}` !== `${status2.members[index]?.along}`);
}
function alongWith(status2, pulls) {
  const { members, onBranch } = status2;
  const landed = new Set(members.flatMap(({ pr, outcome }) => outcome.state === "landed" ? [pr] : []));
  const merged = new Map(onBranch.map(({ pr, sha }) => [pr, sha]));
  const others = (pulls?.open ?? []).filter(({ number: number2, sha }) => !landed.has(number2) && merged.get(number2) !== sha);
  const heads = new Set(others.map(({ sha }) => sha.slice(0, DIGITS)));
  return members.map((member) => {
    const { shares = [], commits = [], branch, isFork } = member;
    const merge = mergeOnBranch(status2, member);
    const brought = commits.filter((id) => heads.has(id));
    const shared = shares.filter(({ pr }) => !merged.has(pr) && !merge?.leftBehind?.some((entry) => entry.pr === pr));
    if (!merge || shared.length + brought.length === 0) return void 0;
    const isItself = (pull) => pull.number === member.pr || pull.branch === branch && !pull.isFork && !isFork;
    const comesAlong = ({ sha, number: number2 }) => brought.includes(sha.slice(0, DIGITS)) || shared.some(({ pr }) => pr === number2);
    const numbers = others.filter((pull) => !isItself(pull) && comesAlong(pull)).map(({ number: number2 }) => number2);
    return numbers.length > 0 ? numbers : void 0;
  });
}

// src/run/planning/inputs.ts
var WORTH_ANOTHER_TRY = ["workflow-file", "push-refused", "merge-error", "fork-not-verified", "commit-unavailable"];
function askedOf(member) {
  const { key, branch, pr, sha, at, note, options, fixup, stack, isOpen, unapproved, unpushed } = member;
  const parents = member.parents?.flatMap(({ pr: pr2, head, isMerged }) => isMerged ? [] : [[pr2, head]]) ?? [];
  const outcome = member.outcome?.reason === "pin-not-found" ? void 0 : member.outcome;
  return [
    key,
    branch,
    pr,
    sha,
    at,
    note,
    options,
    fixup,
    stack,
    isOpen,
    unapproved,
    unpushed,
    parents,
    outcome,
    member.admission?.newer
  ];
}
function inputsOf(pinned) {
  const { recipe, base, membership, committer, snapshot } = pinned;
  const members = [membership.listed.map(askedOf), membership.labelled.map(askedOf)];
  return digest([
    ENGINE_VERSION,
    { ...recipe, where: void 0 },
    base.ref,
    base.sha,
    base.trunk,
    members,
    { ...committer, key: pinned.signedBy },
    contentOf(snapshot.store.resolutions),
    [pinned.frozenBy, pinned.rebuildAsked, pinned.verifiedBy, snapshot.orders.droppedStrays]
  ]);
}
function isIdle(pinned) {
  const { record: record2 } = pinned;
  return record2?.status === "active" && record2.inputs === inputsOf(pinned) && record2.seen === pinned.tip && !record2.members.some(({ outcome }) => WORTH_ANOTHER_TRY.includes(outcome.reason)) && (record2.hold !== void 0 || !isAlongOutdated(record2, pinned.snapshot.pulls)) && // What `on-conflict: previous` keeps is no input, and can turn red.
  (record2.hold !== void 0 || !record2.onBranch.some(({ sha }) => isSeenRed(sha, pinned))) && record2.hold?.reason !== "unjudged" && !isRefused(record2);
}
function isSameRequest(a, b) {
  return inputsOf(a) === inputsOf(b) && a.tip === b.tip && a.stored?.id === b.stored?.id;
}

// src/run/publishing/dropouts.ts
var QUIET_MS = 24 * 3600 * 1e3;
function withDropouts({ pinned, members, onBranch, hold, builtAt }) {
  const { record: record2 } = pinned;
  return members.map((member) => {
    const before = record2?.members.find(({ key }) => key === member.key);
    const [sha, dropped] = [headOf(member), before?.dropped];
    const comment = member.pr === void 0 ? void 0 : record2?.posts[member.pr]?.id;
    const held2 = record2 && commitOnBranch(record2, member);
    const leaves = !hold && held2 && !commitOnBranch({ onBranch }, member);
    const isLatePush = member.admission && member.sha !== before?.sha || record2?.hold && held2 !== before?.sha;
    const isUnmoved = before !== void 0 && sha === headOf(before) && !isLatePush;
    const isLastGreen = member.admission?.newer ? member.sha === held2 : member.outcome.reason === "not-green" && held2 !== void 0 && isSeenRed(held2, pinned);
    const wasTold = dropped !== void 0 && dropped.sha === sha && builtAt - dropped.at < QUIET_MS;
    const isNews = leaves && (isUnmoved || isLastGreen) && !wasTold && !isAuthorsDoing(member.outcome);
    return { ...member, dropped: isNews && sha && comment !== void 0 ? { at: builtAt, sha, comment } : dropped };
  });
}
function isAuthorsDoing({ state, reason }) {
  return state === "landed" || state === "missing" || reason === "not-ready" || reason === "other-base";
}

// src/run/publishing/recording.ts
var SETTLED_KEPT = 500;
function recordOf(built) {
  const { pinned, ownership, members, carried, hold, tip } = built;
  const { recipe, base, record: old } = pinned;
  const isOurs2 = hold === void 0 && ownership.kind !== "foreign";
  const status2 = hold === void 0 && !(isOurs2 && tip) ? "deleted" : "active";
  const published = isOurs2 ? tip && { tip, build: carried.tip, strays: carried.strays } : ownership.published;
  const past = [...old?.members ?? [], ...ownership.onBranch];
  const rivals = new Set(members.flatMap(({ outcome }) => rivalKeys(outcome)));
  const settled = carried.accounts.filter((account) => isOurs2 || isBareMerge(account)).map(({ sha }) => sha);
  return withPosts(old, {
    version: RECORD_VERSION,
    name: recipe.name,
    source: recipe.source,
    status: status2,
    // One that a label made has none while only strays keep it, yet that label is still the way in.
    label: recipe.labels[0] ?? (recipe.source.kind === "label" ? old?.label : void 0),
    base: { ref: base.ref, sha: base.sha },
    trunk: base.trunk,
    history: recipe.history,
    require: recipe.require?.length ? recipe.require : void 0,
    floor: base.below[0]?.base?.ref,
    below: membersBelow(pinned).filter(({ key }) => rivals.has(key)),
    resolveOn: built.toResolveOn && buildRef(recipe.name),
    fixups: built.fixups,
    accounts: accountsToTell(built),
    droppedCopy: old?.droppedCopy,
    audited: isOurs2 || void 0,
    signed: isOurs2 ? pinned.signedBy !== void 0 || void 0 : old?.signed,
    members: withDropouts(built),
    onBranch: isOurs2 ? built.onBranch : ownership.onBranch,
    former: formerOf(pinned, past).filter(({ pr }) => !members.some((member) => member.pr === pr)),
    strays: strayStatuses(built),
    hold,
    inputs: inputsOf(pinned),
    seen: tip,
    published,
    tips: [.../* @__PURE__ */ new Set([published?.tip, ownership.published?.tip, ...old?.tips ?? []])].filter((id) => id !== void 0).slice(0, TIPS_KEPT),
    settled: [.../* @__PURE__ */ new Set([...settled, ...old?.settled ?? []])].slice(0, SETTLED_KEPT),
    build: status2 === "active" ? built.build : void 0,
    preview: previewFor(pinned, published?.tip),
    landed: built.landed,
    horizon: built.horizon,
    verified: built.verification?.result,
    verification: built.verification,
    // A held build is not verified, so the request stands.
    rebuiltFor: hold ? old?.rebuiltFor : pinned.rebuildAsked,
    dispatchDue: dispatchDueFor(built),
    conflictLabel: recipe.conflictLabel,
    marks: withMarks(old?.marks, marksDue({ members, conflictLabel: recipe.conflictLabel })),
    setsStatuses: recipe.status,
    statusPosts: old?.statusPosts ?? [],
    posts: {},
    strayPosts: {},
    logins: old?.logins
  });
}
function isBareMerge({ kind, why, isQuiet }) {
  return kind === "amendment" && why === "redundant" && isQuiet === true;
}
function marksDue({
  members,
  conflictLabel: label2
}) {
  return members.flatMap(
    ({ pr, outcome }) => label2 && pr !== void 0 && outcome.state === "conflict" ? [{ pr, label: label2 }] : []
  );
}
function withMarks(old, due) {
  const all = new Map([...old ?? [], ...due].map((mark) => [digest([mark.pr, mark.label]), mark]));
  return all.size > 0 ? [...all.values()] : void 0;
}
function accountsToTell({ pinned: { record: record2 }, carried, hold }) {
  const hasComment = ({ sha }) => record2?.strayPosts[sha] !== void 0;
  const fresh = carried.accounts.filter((account) => hasComment(account) || !(hold || account.isQuiet));
  const isOutdated = ({ sha }) => [...fresh, ...carried.strays].some((other) => other.sha === sha);
  const accounts = [...(record2?.accounts ?? []).filter((account) => !isOutdated(account)), ...fresh];
  return accounts.length > 0 ? accounts.slice(-SETTLED_KEPT) : void 0;
}
function previewFor({ recipe, record: old }, tip) {
  const kept = old?.published?.tip === tip ? old?.preview : void 0;
  if (tip === void 0) return void 0;
  if (kept?.from === "input") return kept;
  if (recipe.preview === "deployment")
    return kept?.from === "deployment" ? kept : { from: "deployment", state: "pending" };
  const url = recipe.preview && previewLink(recipe.preview, recipe.name, tip);
  return url ? { from: "template", state: "ready", url } : void 0;
}
function dispatchDueFor({ pinned, tip, hold }) {
  const { recipe, record: record2 } = pinned;
  if (recipe.dispatch === void 0 || tip === void 0) return void 0;
  if (tip === pinned.tip && tip === record2?.seen) return record2.dispatchDue;
  return hold ? void 0 : { workflow: recipe.dispatch, tip };
}
function isSameResult(a, b) {
  const essence = ({ inputs, seen, status: status2, hold, members }) => {
    const outcomes = members.map(({ key, outcome, along }) => `${key} ${outcome.reason} ${along}`).sort();
    return JSON.stringify([inputs, seen, status2, hold?.reason, outcomes]);
  };
  return essence(a) === essence(b) && b.verification?.retries === void 0;
}
function releasedRecord(old) {
  const released = old.members.flatMap(({ pr }) => pr === void 0 ? [] : [{ pr, why: "released" }]);
  const former = [...old.former, ...released];
  return withPosts(old, {
    ...old,
    status: "released",
    members: [],
    fixups: [],
    former,
    hold: void 0,
    inputs: void 0,
    build: void 0
  });
}
function strayStatuses({ carried, hold, owners }) {
  const isHeld = hold?.reason === "strays-held" || hold?.reason === "too-many-strays";
  const shown = isTooMany(carried.strays) ? carried.strays.slice(-1) : carried.strays;
  return shown.map((stray) => ({ ...stray, owner: owners.get(stray.sha) })).map(
    (stray) => stray.sha === carried.blocked?.sha ? { ...stray, state: "blocked", conflicts: carried.blocked.conflicts } : { ...stray, state: isHeld ? "held" : "carried" }
  );
}
function formerOf({ record: old, base, snapshot: { pulls } }, past) {
  const former = /* @__PURE__ */ new Map();
  for (const entry of old?.former ?? []) {
    if (!pulls || pulls.isOpen(entry.pr) || old?.posts[entry.pr]?.digest === void 0) former.set(entry.pr, entry);
  }
  for (const { pr, branch, sha } of past) {
    if (pr === void 0) continue;
    const { state = "open", base: target = base.trunk, isFork } = pulls?.get(pr) ?? {};
    const below = old?.members.find((member) => member.pr === pr)?.stack?.pr;
    const owner = below !== void 0 && pulls?.get(below)?.branch === target ? below : pulls?.from(target)[0]?.number;
    const into = state === "merged" && target !== base.trunk ? { branch: target, pr: owner } : void 0;
    const own = isFork ? void 0 : branch;
    const why = state === "open" ? "removed" : state;
    if (state !== "open" || !former.has(pr)) former.set(pr, { pr, branch: own, sha, why, into });
  }
  return [...former.values()].sort((a, b) => a.pr - b.pr);
}
function pullsOf({ members, former }) {
  return [...members, ...former].flatMap(({ pr }) => pr ?? []);
}
function withPosts(old, record2) {
  const posts = pullsOf(record2).flatMap((pr) => {
    const post = old?.posts[pr];
    return post ? [[pr, post.digest === stampOf(record2, pr)?.digest ? post : { id: post.id }]] : [];
  });
  const strayPosts = Object.entries(old?.strayPosts ?? {}).map(([sha, post]) => {
    const stray = record2.strays.find((candidate) => candidate.sha === sha);
    return [sha, stray && post.digest === digest(strayComment(record2, stray, record2.label)) ? post : { id: post.id }];
  });
  return { ...record2, posts: Object.fromEntries(posts), strayPosts: Object.fromEntries(strayPosts) };
}

// src/run/auditing.ts
async function audit(repository, built, leftOut) {
  const record2 = recordOf(built);
  const [finding] = await findingsIn(repository, built, record2);
  if (!finding) return { built, record: record2 };
  const { key, what } = finding;
  if (key !== void 0 && !leftOut.has(key)) return { culprit: { key, outcome: excludedFor("audit", what) } };
  const stopped = held(built, auditProblem(record2.name, finding));
  return { built: stopped, record: recordOf(stopped) };
}
async function findingsIn(repository, built, record2) {
  const { pinned, plan: plan2, carried, ownership, hold, tip } = built;
  const old = pinned.record;
  const claims = claimsIn({ ...record2, onBranch: built.onBranch }, built, old);
  const merger = mergerFor(repository, plan2.base);
  const findings = await auditMerges(merger, { ...claims, tip: carried.tip });
  if (hold || ownership.kind !== "ours") return findings;
  const { objects } = repository;
  if (tip && (await objects.commit(tip)).tree !== (await objects.commit(carried.tip)).tree)
    findings.push({ what: "the new tip does not have the tree of the build" });
  const { store, orders } = pinned.snapshot;
  const current = new Set(record2.members.map(({ key }) => key));
  const heads = [...record2.members, ...(old?.members ?? []).filter(({ key }) => current.has(key))].flatMap(
    ({ sha }) => sha ?? []
  );
  const dealtWith = [
    ...ownership.published ? [ownership.published.tip] : [],
    ...old?.tips ?? [],
    ...old?.settled ?? []
  ];
  const isUntouched = pinned.tip === ownership.published?.tip;
  const ofCommits = await auditCommits(merger, {
    name: record2.name,
    base: plan2.base,
    before: isUntouched ? void 0 : pinned.tip,
    after: carried.tip,
    merges: claims.members.length,
    safe: isUntouched ? [] : await repository.has([...heads, ...dealtWith]),
    earlier: knownStrays(pinned, ownership).map(({ sha }) => sha),
    strays: record2.published?.strays ?? [],
    accounts: carried.accounts,
    dropped: orders.droppedStrays,
    learned: store.resolutions.flatMap(({ commit }) => commit ?? []),
    handMerges: spentHandMerges(store)
  });
  return [...findings, ...ofCommits];
}
function claimsIn(status2, { plan: plan2, build: build2 }, old) {
  const audited = old?.audited && old.base?.sha === plan2.base ? old : void 0;
  const earlier = new Map(membersIn(audited).map((claim) => [claim.key, digest(claim)]));
  const passed = (claim) => earlier.get(claim.key) === digest(claim) && digest(audited?.fixups) === digest(status2.fixups) ? audited?.build?.steps.find(({ key }) => key === claim.key)?.tip : void 0;
  const fixups = status2.fixups.flatMap(({ id, state, members: members2 }) => {
    const fixup = plan2.fixups.find((candidate) => candidate.id === id || candidate.id.startsWith(`${id} `));
    const merged = members2.filter((key) => build2.steps.some((step) => step.key === key && step.merged));
    return fixup && state === "applied" && merged.length > 0 ? [{ members: merged, paths: fixup.changes.map(({ path }) => readable(path)) }] : [];
  });
  const byContent = new Set(
    status2.members.flatMap(({ key, outcome }) => outcome.reason === "changes-in-base" ? [key] : [])
  );
  const landed = plan2.members.filter((member) => byContent.has(member.key) && (member.isOpen ?? isPull(member)));
  const members = membersIn(status2).map((claim) => ({ ...claim, passed: passed(claim) }));
  return { base: plan2.base, members, fixups, landed };
}
function membersIn(status2) {
  return (status2?.onBranch ?? []).flatMap(({ key, sha, options = [], leftBehind = [], answers = [] }) => {
    const { outcome } = status2?.members.find((member) => member.key === key) ?? {};
    const resolved = (outcome?.state === "resolved" ? outcome.answers : answers).map(({ path }) => path);
    return outcome?.reason === "in-base" ? [] : [{ key, sha, options, leftBehind, resolved }];
  });
}

// src/report/graph.ts
var MOST_PLAIN_MEMBERS = 12;
var MOST_CONFLICTS = 40;
var MOST_RIVALS = 4;
function label(text) {
  return `"${printable(shorten(text, 48)).replace(/[^\p{L}\p{N} ./-]/gu, (c) => `#${c.codePointAt(0)};`)}"`;
}
function mermaidGraph(status2, show = "all") {
  const everyone = [...status2.members, ...status2.below];
  const id = (member) => `m${everyone.indexOf(member)}`;
  const node = (member) => `${id(member)}[${label([member.pr && `#${member.pr}`, member.branch].filter(Boolean).join(" "))}]`;
  const inside = status2.members.filter((member) => commitOnBranch(status2, member));
  const conflicting = status2.members.filter(({ outcome }) => outcome.state === "conflict" || outcome.state === "broken").slice(0, MOST_CONFLICTS);
  const rivals = (member) => rivalsOf(status2, member).slice(0, MOST_RIVALS);
  const involved = /* @__PURE__ */ new Set([...conflicting, ...conflicting.flatMap(rivals)]);
  const isCondensed = show === "conflicts" || inside.length > MOST_PLAIN_MEMBERS;
  const drawn = isCondensed ? inside.filter((member) => involved.has(member)) : inside;
  const others = inside.length - drawn.length;
  const clash = ({ outcome }) => outcome.state === "broken" ? "fails with" : "conflicts";
  const lines = [
    `base([${label(baseName(status2))}]) ==> tip([${label(status2.name)}])`,
    ...drawn.map((member) => `${node(member)}:::good --> tip`),
    ...others > 0 ? [`rest[${label(`${others} without conflicts`)}]:::good --> tip`] : [],
    ...conflicting.flatMap((member) => [
      `${node(member)}:::bad`,
      ...member.outcome.reason === "conflicts-with-base" ? [`${id(member)} -. conflicts .- base`] : [],
      ...rivals(member).map((rival) => `${id(member)} -. ${clash(member)} .- ${node(rival)}`)
    ]),
    "classDef good fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
    "classDef bad fill:#ffebe9,stroke:#cf222e,color:#1f2328"
  ];
  return fenced(["flowchart LR", ...lines.map((line) => `  ${line}`)].join("\n"), "mermaid");
}

// src/report/dashboard.ts
var DASHBOARD_MARKER = "<!-- metabranch dashboard -->";
var DASHBOARD_TITLE = "What's cooking in the metabranches";
var DAY_MS = 24 * 3600 * 1e3;
var RECENT_DAYS = 7;
var STALLED_DAYS = 21;
var LATELY_DAYS = 14;
var ROOM3 = 64e3;
function dashboardBody(statuses, context) {
  const sorted = statuses.toSorted((a, b) => a.name < b.name ? -1 : 1);
  const sections = (mostRows) => sorted.map((status2) => section(status2, context, mostRows));
  const render = (shown) => paragraphs(
    DASHBOARD_MARKER,
    ...shown,
    shown.length < sorted.length && `And ${counted(sorted.length - shown.length, "more metabranch", "es")}.`,
    sorted.length === 0 && "There is no metabranch just now.",
    "<sub>Kept by metabranch, which overwrites any edit. For its commands, comment `/metabranch help` on a pull request.</sub>"
  );
  for (const mostRows of [200, 50, 10, 3]) {
    const body = render(sections(mostRows));
    if (body.length <= ROOM3) return body;
  }
  return render(firstFitting(sections(0), ROOM3 - 500));
}
var GROUP_ICONS = {
  "Left out": ICONS.bad,
  Waiting: ICONS.waiting,
  New: "\u{1F195}",
  Updated: "\u{1F504}",
  "Stalled for three weeks": "\u{1F4A4}",
  "No recent change": ICONS.good
};
function groupOf(status2, member, now) {
  const mood = moodOf(status2, member);
  const daysSince = (time = now) => (now - time) / DAY_MS;
  if (mood !== "good") return mood === "done" ? void 0 : mood === "waiting" ? "Waiting" : "Left out";
  if (daysSince(member.movedAt) >= STALLED_DAYS) return "Stalled for three weeks";
  const hasMoved = (member.movedAt ?? 0) > (member.joinedAt ?? 0);
  if (hasMoved) return daysSince(member.movedAt) < RECENT_DAYS ? "Updated" : "No recent change";
  return daysSince(member.joinedAt) < RECENT_DAYS ? "New" : "No recent change";
}
function section(status2, { webUrl, now, titles }, mostRows) {
  const day = (time) => new Date(time).toISOString().slice(0, 10);
  const title = ({ pr, branch, key }, known = titles.get(pr ?? 0)) => pr === void 0 ? code(branch ?? key) : `[#${pr}](${webUrl}/pull/${pr}) ${known === void 0 ? code(branch ?? "") : prose(known)}`;
  const row = (member, group) => {
    const why = group.startsWith("Stalled") ? `last pushed ${day(member.movedAt ?? now)}` : explain(status2, member, inMarkdown);
    return [title(member), why].filter((part) => part !== "").join(" \xB7 ");
  };
  const list = (rows) => bullets(rows, mostRows);
  const byNumber = status2.members.toSorted(byNumberThenName);
  const groups = Object.entries(GROUP_ICONS).map(([heading2, icon]) => {
    const rows = byNumber.flatMap((member) => {
      const group = groupOf(status2, member, now);
      return group === heading2 ? [row(member, group)] : [];
    });
    if (rows.length === 0 || mostRows === 0) return false;
    return heading2 === "No recent change" && rows.length > 10 ? details(`${icon} ${counted(rows.length, "more member")}`, list(rows)) : paragraphs(`**${icon} ${heading2}**`, list(rows));
  });
  const landed = status2.landed.filter(({ at }) => now - at < LATELY_DAYS * DAY_MS).map((member) => `${title(member, member.title)} \xB7 ${day(member.at)}`);
  const { seen: tip, base, strays } = status2;
  const built = tip && base && `[${code(shortId(tip))}](${webUrl}/commit/${tip}): ${tally(status2)} on ${code(base.ref)}`;
  const firstStrays = strays.slice(0, 10).map(({ sha }) => shortId(sha));
  return paragraphs(
    `## ${code(status2.name)}`,
    [built, previewLine(status2)].filter(Boolean).join(" \xB7 "),
    status2.hold && `> [!WARNING]
> On hold: ${holdPhrase(status2)}.`,
    strays.length > 0 && `\u{1F4CC} ${counted(strays.length, "commit")} pushed straight onto the branch: ${firstStrays.join(", ")}`,
    ...groups,
    landed.length > 0 && mostRows > 0 && paragraphs(`**${ICONS.done} Lately landed**`, list(landed)),
    mostRows >= 10 && byNumber.some((member) => moodOf(status2, member) === "bad") && mermaidGraph({ ...status2, members: byNumber }, "conflicts")
  );
}

// src/run/building/dates.ts
var MOST_LANDED = 50;
async function withDates(objects, { record: record2 }, members, now) {
  const before = new Map(record2?.members.map((member) => [member.key, member]));
  const dated = [];
  for (const member of members) {
    const old = before.get(member.key);
    const isHere = !old && (member.outcome.state === "included" || member.outcome.state === "resolved");
    const written = isHere && member.sha ? Math.min(now, (await objects.commit(member.sha)).committer.time * 1e3) : now;
    const movedAt = old && old.sha === member.sha ? old.movedAt : written;
    dated.push({ ...member, joinedAt: old?.joinedAt ?? now, movedAt });
  }
  return dated;
}
function latelyLanded({ record: record2, snapshot, base }, members, now) {
  const current = new Map(members.map((member) => [member.key, member]));
  const fresh = (record2?.members ?? []).flatMap(({ key, branch, pr, outcome }) => {
    const pull = pr === void 0 ? void 0 : snapshot.pulls?.get(pr);
    const hasLanded = outcome.state !== "landed" && (pull?.state === "merged" && pull.base === base.trunk || current.get(key)?.outcome.state === "landed");
    return hasLanded ? [{ key, branch, pr, title: pull?.title.slice(0, 200), at: now }] : [];
  });
  const kept = (record2?.landed ?? []).filter(
    ({ key, at }) => now - at < LATELY_DAYS * 24 * 3600 * 1e3 && !fresh.some((member) => member.key === key)
  );
  return [...fresh, ...kept].slice(0, MOST_LANDED);
}

// src/run/building/holds.ts
function holdOf({ pinned, ownership, members }, carried) {
  const { recipe, frozenBy } = pinned;
  const name = `"${recipe.name}"`;
  const dropAdvice = "drop it with `/metabranch drop <sha>` or with `git revert` on the branch";
  if (ownership.kind === "foreign") {
    return {
      reason: "not-adopted",
      message: `The branch ${name} exists, and was not built by metabranch. It was left as it is.`,
      advice: "To hand it over, set `adopt: true` in its entry in .metabranch.yaml; its present tip is kept under refs/metabranch/kept/. Or delete the branch, or choose another name."
    };
  }
  if (frozenBy !== void 0) {
    return {
      reason: "frozen",
      message: `${name} was frozen by ${frozenBy}, and is left as it is.`,
      advice: `Comment \`/metabranch thaw ${recipe.name}\` to let it move.`
    };
  }
  if (isTooMany(carried.strays)) {
    return {
      reason: "too-many-strays",
      message: `${counted(carried.strays.length, "commit")} were pushed straight onto ${name}, which is too many to carry. It was left as it is.`,
      advice: "Delete the branch, and the next run builds it afresh; its present tip is kept under refs/metabranch/kept/."
    };
  }
  if (carried.blocked) {
    const paths = carried.blocked.conflicts.files.map(({ path }) => path);
    return {
      reason: "stray-conflict",
      message: `Commit ${shortId(carried.blocked.sha)} was pushed straight onto ${name}, and now conflicts in ${series(paths, 3)}. The branch was left as it is.`,
      advice: `Move its change to a pull request, then ${dropAdvice}.`
    };
  }
  if (recipe.strays === "hold" && carried.strays.length > 0) {
    return {
      reason: "strays-held",
      message: `${series(carried.strays.map(({ sha }) => shortId(sha)))} was pushed straight onto ${name}, whose entry says \`strays: hold\`. The branch was left as it is.`,
      advice: `Put the change into the base or a member, or ${dropAdvice}.`
    };
  }
  const conflicting = members.filter(({ outcome }) => outcome.state === "conflict");
  if (recipe.onConflict === "fail" && conflicting.length > 0) {
    return {
      reason: "member-conflict",
      message: `${series(conflicting.map(memberName))} cannot be merged into ${name}, whose entry says \`on-conflict: fail\`. The branch was left as it is.`,
      advice: "Resolve the conflict, or take the member out."
    };
  }
  return void 0;
}

// src/run/building/statuses.ts
var PATHS_KEPT = 20;
function fixupStatuses(planned, build2) {
  return build2.fixups.flatMap(({ id, state }) => {
    const fixup = planned.plan.fixups.find((candidate) => candidate.id === id);
    if (!fixup || state === "redundant" && !fixup.isMissing) return [];
    const { by = "", ref, changes, partners } = fixup;
    const paths = changes.slice(0, PATHS_KEPT).map(({ path }) => readable(path));
    const members = partners.flatMap(({ key }) => key ?? []);
    const lastPartner = state === "applied" ? lastPartnerOf(fixup, planned, build2) : void 0;
    return [{ id: ref ?? id, ref, by, state: state === "redundant" ? "missing" : state, paths, members, lastPartner }];
  });
}
function lastPartnerOf({ partners, ref }, { members, pinned, plan: plan2 }, { steps }) {
  const [step, other] = steps.filter(({ key: key2, merged: merged2 }) => merged2 && partners.some((partner) => partner.key === key2));
  if (!step || other || plan2.below || partners.every(({ key: key2 }) => key2 === step.key)) return void 0;
  const { key, outcome, merged } = step;
  const { pr, isFork, options = [], shares = [] } = members.find((member) => member.key === key) ?? {};
  const pull = pr === void 0 ? void 0 : pinned.snapshot.pulls?.get(pr);
  const isAtHead = pull?.state === "open" && pull.base === pinned.base.ref && pull.sha === merged;
  const uses = outcome.state === "resolved" ? outcome.answers : [];
  const isOneSided = options.length > 0 || uses.some(dropsASide);
  const merges = (step.canUpdate === true || !isOneSided) && !shares.some(({ isStale }) => isStale);
  return { key, canUpdate: ref === void 0 && !isFork && isAtHead && merges };
}
function statusesOf({ members: named2, pinned }, build2) {
  const steps = new Map(build2.steps.map((step) => [step.key, step]));
  const byKey = new Map(named2.map((member) => [member.key, member]));
  const inBase = new Set(membersBelow(pinned).map(({ sha }) => sha));
  const strays = /* @__PURE__ */ new Set([...pinned.record?.strays.map(({ sha }) => sha) ?? [], ...pinned.record?.settled ?? []]);
  const merged = build2.steps.map(({ key }) => present(byKey.get(key), key));
  const ordered = named2.map((member) => steps.has(member.key) ? present(merged.shift(), member.key) : member);
  const members = [];
  const onBranch = [];
  for (const planned of ordered) {
    const { key, branch, pr, sha, at, options, stack, isFork, unapproved, unpushed, admission } = planned;
    const step = steps.get(key);
    let outcome = present(planned.outcome ?? step?.outcome, key);
    if (outcome.state === "landed" && sha && inBase.has(sha)) outcome = { state: "included", reason: "in-base" };
    if (outcome.state === "excluded" && outcome.own)
      outcome = { ...outcome, own: outcome.own.filter((id) => !strays.has(id)) };
    const shares = membersOf(pinned).find((member) => member.key === key)?.outcome ? pinned.record?.members.find((member) => member.key === key)?.shares : planned.shares;
    const isPinned = at === void 0 ? void 0 : true;
    const pull = pr === void 0 ? void 0 : pinned.snapshot.pulls?.get(pr);
    const canUpdate2 = step?.canUpdate && pull?.base === pinned.base.ref && pull.sha === sha || void 0;
    members.push({
      key,
      branch,
      pr,
      sha,
      outcome,
      stack,
      shares,
      isFork,
      unapproved,
      unpushed,
      isPinned,
      admission,
      canUpdate: canUpdate2
    });
    const inside = outcome.reason === "in-base" ? sha : step?.merged;
    const departures = step?.merged && {
      options: options?.length ? options : void 0,
      leftBehind: step.leftBehind,
      answers: step.fallbackAnswers
    };
    if (inside) onBranch.push({ key, branch, sha: inside, pr, ...departures });
  }
  return { members, onBranch };
}

// src/run/building/build.ts
async function build({ server, options }, planned, earlier) {
  const { pinned, ownership, plan: plan2 } = planned;
  const { recipe, record: record2 } = pinned;
  const repository = await server.deep();
  const reusable = earlier ?? (pinned.isForced ? void 0 : record2?.build);
  const building = mergeMembers(repository, planned, reusable, options.progress);
  const [build2, horizon] = await both(building, nextHorizon(repository, pinned, options.dryRun));
  const now = server.api?.now() ?? Date.now();
  const statuses = statusesOf(planned, build2);
  const undated = await withAlong(repository, plan2.base, statuses, pinned.snapshot.pulls);
  const members = await withDates(repository.objects, pinned, undated, now);
  const merged = { pinned, ownership, plan: plan2, build: build2, members, onBranch: statuses.onBranch };
  const carried = await withStrays(repository, merged, (number2) => server.findPull(pinned.snapshot, number2));
  const isDeserted = recipe.source.kind === "label" && members.length === 0 && carried.strays.length === 0 && !pinned.frozenBy;
  const hold = isDeserted ? void 0 : holdOf(merged, carried);
  const isForeign = ownership.kind === "foreign";
  const built = {
    ...merged,
    builtAt: now,
    horizon,
    fixups: fixupStatuses(planned, build2),
    landed: latelyLanded(pinned, members, now),
    carried,
    owners: await ownersOf(repository, pinned, ownership, carried.strays),
    hold: void 0,
    tip: isForeign ? pinned.tip : isDeserted ? void 0 : await tipFor(repository, merged, carried.tip),
    keep: !isForeign && await isHandMade(repository, pinned, ownership) ? pinned.tip : void 0,
    toResolveOn: recipe.history === "append" && needsHandMerge(members) ? build2.tip : void 0
  };
  return hold ? held(built, hold) : built;
}
async function mergeMembers(repository, { pinned: { recipe, record: record2 }, plan: plan2, inGivenOrder }, earlier, progress) {
  progress.step(`${recipe.name}: merging`);
  const build2 = await buildPlan(repository, plan2, {
    earlier,
    onMerge: (member, position) => progress.detail(`${position + 1}/${plan2.members.length} ${member.branch}`)
  });
  const errors = build2.steps.flatMap(({ outcome }) => outcome.reason === "merge-error" ? [outcome.detail] : []);
  if (errors.length > 1 && !build2.steps.some(({ merged }) => merged))
    throw new Failure(
      "unavailable",
      `No member could be merged: ${errors[0]}`,
      "Run again. If it lasts, please report it."
    );
  const [last] = inGivenOrder && record2?.build && record2.build.tip !== build2.tip ? await repository.has([record2.build.tip]) : [];
  const treeOf = async (commit) => (await repository.objects.commit(commit)).tree;
  if (!inGivenOrder || !last || await treeOf(last) !== await treeOf(build2.tip)) return build2;
  const other = await buildPlan(repository, { ...plan2, members: inGivenOrder }, { earlier });
  const countIn = ({ steps }) => steps.filter(({ merged }) => merged).length;
  return other.tip === last && countIn(other) >= countIn(build2) ? other : build2;
}
async function nextHorizon(repository, { record: record2, base }, isDryRun) {
  const { floor, roots, newest } = repository.cut?.horizon ?? {};
  const current = floor && roots && newest !== void 0 ? { floor, roots, newest } : void 0;
  if (isDryRun || current && record2?.base?.sha === base.sha) return current;
  const heads = [...repository.heads];
  if (await repository.cut?.mayRise(base.sha, heads) === false) return current;
  await repository.indexHistory();
  return findHorizon(repository, heads, current);
}
async function tipFor(repository, merged, build2) {
  const { recipe, tip } = merged.pinned;
  const { published } = merged.ownership;
  if (recipe.history === "rebuild" || tip === void 0 || tip === build2) return build2;
  if (tip === published?.tip && build2 === published.build) return tip;
  const { tree } = await repository.objects.commit(build2);
  const subject = `Rebuild ${recipe.name}`;
  return writeBuildCommit(repository.objects, merged.plan, { tree, parents: [tip, build2], subject });
}

// src/run/learning/hand-merges.ts
var MOST_ADOPTED_COMMITS = 500;
async function mergesOf(repository, tip, base) {
  const range = { tips: [tip], not: [base], firstParent: true, limit: MOST_ADOPTED_COMMITS };
  return handMergesAmong((await listCommits(repository, range)).reverse());
}
async function handMergesIn(repository, strays) {
  const handMerges = [];
  for (const { sha, isPull: isPull2, mainline } of strays) {
    const commit = await repository.objects.commit(sha);
    if (!isPull2 && mainline && isHandMerge(commit)) handMerges.push({ commit, mainline });
  }
  return handMerges;
}
function withFollowUps(handMerges, strays) {
  const plain = strays.filter(
    ({ sha, kind }) => kind === "commit" && !handMerges.some(({ commit }) => commit.id === sha)
  );
  const lastAfter = (id) => {
    const next = plain.find(({ mainline }) => mainline === id);
    return next ? lastAfter(next.sha) : id;
  };
  return handMerges.map((handMerge) => ({ ...handMerge, finishedIn: lastAfter(handMerge.commit.id) }));
}
async function isOfMember(repository, { commit, mainline }, members, formerly) {
  const side = commit.parents.find((parent) => parent !== mainline);
  if (!side || [...members, ...formerly].includes(side)) return true;
  for (const member of members) {
    if (await isAncestor(repository, side, member) && !await isAncestor(repository, commit.id, member)) return true;
  }
  return false;
}

// src/run/learning/learner.ts
var Learner = class {
  constructor(repository, snapshot, known) {
    this.repository = repository;
    this.snapshot = snapshot;
    this.known = known;
    this.found = nothingLearned(snapshot);
  }
  repository;
  snapshot;
  known;
  found;
  async learn(handMerges, { bases, isAbsorbed, isCarried: isCarried2 = true, isQuiet }) {
    const { repository, known, found } = this;
    const seen = new Set(found.store.lessons.map(({ commit }) => commit));
    const fresh = handMerges.filter(({ commit, finishedIn }) => !seen.has(finishedIn ?? commit.id));
    for (const learned of await learnFromHandMerges(repository, fresh, { bases, known })) {
      const commit = learned.handMerge.finishedIn ?? learned.handMerge.commit.id;
      if (learned.state === "refused") {
        found.store = withLearned(found.store, { resolutions: [], lessons: [{ commit, state: "refused" }] });
        if (!isQuiet) found.refused.push(learned);
        continue;
      }
      const state = await isAbsorbed(learned.handMerge) ? "absorbed" : "seen";
      const resolutions = learned.resolutions.filter(
        ({ kind }) => state === "absorbed" || !isCarried2 || kind !== "fixup"
      );
      found.store = withLearned(found.store, { resolutions, lessons: [{ commit, state }] });
    }
  }
  /** Keeps the tip of a throw-away branch reachable. */
  keep(tip) {
    const { keeps } = this.found;
    const ref = keptRef(RESOLVE_PREFIX, tip);
    if (!isKept(this.snapshot, tip) && !keeps.some((update3) => update3.ref === ref))
      keeps.push({ ref, from: void 0, to: tip });
  }
};
function nothingLearned(snapshot) {
  return { store: snapshot.store, keeps: [], removals: staleWebBranches(snapshot), refused: [], unused: [] };
}
function isKept({ refs }, tip) {
  return refs.ids.has(keptRef(RESOLVE_PREFIX, tip));
}

// src/run/learning/unused-commits.ts
async function unusedCommits({ repository, snapshot, known }, { tip, not }, handMerges) {
  const commits = await listCommits(repository, { tips: [tip], not });
  const graph = new CommitGraph(commits);
  const heads = [
    ...known.flatMap(({ sha }) => sha ?? []),
    ...snapshot.branchNames().flatMap((name) => name.startsWith(RESOLVE_PREFIX) ? [] : snapshot.branch(name) ?? [])
  ];
  const used = [...commits.filter(builtFor).map(({ id }) => id), ...heads.filter((id) => graph.commits.has(id))];
  const learned = new Set(
    handMerges.flatMap(
      ({ commit, finishedIn = commit.id }) => graph.reach(finishedIn, (later2) => later2.id === commit.id ? [] : later2.parents).inside
    )
  );
  const rest = async (also) => (await listCommits(repository, { tips: [tip], not: [...not, ...used, ...also] })).filter((commit) => commit.parents.length === 1 && !learned.has(commit)).map(({ id }) => id);
  if ((await rest([])).length === 0) return [];
  const members = snapshot.records().flatMap((record2) => record2.members.flatMap(({ sha }) => sha ?? []));
  const later = [...members, ...commits.flatMap((commit) => snapshot.branch(mergedBranch(commit)) ?? [])];
  const gone = await repository.fetchCommits(later, "no-wait");
  return rest(later.filter((id) => !gone.includes(id)));
}

// src/run/learning/sources.ts
async function learnFromPushes({ server, options }, snapshot) {
  const all = pinAll(snapshot, options);
  const moved = all.filter(
    ({ tip, record: record2, recipe }) => tip && (tip !== record2?.seen || recipe.adopt && !record2?.published)
  );
  const throwAway = snapshot.branchNames().flatMap((name) => {
    const tip = name.startsWith(RESOLVE_PREFIX) && !name.startsWith(WEB_PREFIX) ? snapshot.branch(name) : void 0;
    return tip && !isKept(snapshot, tip) ? [{ name, tip }] : [];
  });
  const edited = webPairs(snapshot).filter((pair) => movedTips(pair).some((tip) => !isKept(snapshot, tip)));
  if (moved.length + throwAway.length + edited.length === 0) return nothingLearned(snapshot);
  const repository = await server.deep();
  const defaultTip = snapshot.branch(snapshot.refs.defaultBranch);
  const bases = [.../* @__PURE__ */ new Set([...all.map(({ base }) => base.sha), ...defaultTip ? [defaultTip] : []])];
  const ours = throwAway.length > 0 ? snapshot.records().filter(({ published: published2 }) => published2) : [];
  const ourTips = ours.flatMap(({ name }) => snapshot.branch(name) ?? []);
  options.progress.step("Looking for resolutions to learn");
  const unavailable = await repository.fetchCommits([
    ...bases,
    ...ourTips,
    ...throwAway.map(({ tip }) => tip),
    ...edited.flatMap(movedTips),
    ...moved.flatMap((pinned) => [...pinned.tip ? [pinned.tip] : [], ...headsOf(pinned), ...headsOfLeavers(pinned)])
  ]);
  const isHere = (id) => !unavailable.includes(id);
  const learner = new Learner(repository, snapshot, knownHeads(snapshot, all));
  for (const pinned of moved) await fromMetabranch(learner, pinned, isHere);
  const published = await repository.has([
    ...ourTips,
    ...ours.flatMap(({ tips, strays, settled }) => [...tips, ...settled, ...strays.map(({ sha }) => sha)])
  ]);
  for (const branch of throwAway) if (isHere(branch.tip)) await fromThrowAway(learner, { ...branch, bases, published });
  for (const pair of edited) await fromWebEditor(learner, pair, { tips: movedTips(pair).filter(isHere), bases });
  return learner.found;
}
async function fromMetabranch(learner, pinned, isHere) {
  const { repository } = learner;
  const { tip, base, recipe, record: record2 } = pinned;
  if (!tip || !isHere(tip)) return;
  const bases = [base.sha];
  const { kind } = await ownershipOf(repository, pinned);
  if (kind === "adopted")
    await learner.learn(await mergesOf(repository, tip, base.sha), { bases, isAbsorbed: () => true, isQuiet: true });
  if (kind !== "ours") return;
  const members = [...headsOf(pinned), ...headsOfLeavers(pinned)].filter(isHere);
  const formerly = (record2?.members ?? []).flatMap(
    ({ key, sha }) => sha && membersOf(pinned).some((member) => member.key === key && !member.outcome) ? [sha] : []
  );
  const { strays } = await findStrays(repository, { name: recipe.name, tip, bases, madeHere: madeOnBranch(pinned) });
  const ofBase = new Set(strays.flatMap(({ sha, kind: kind2 }) => kind2 === "amendment" ? [sha] : []));
  const isAbsorbed = async (handMerge) => !ofBase.has(handMerge.commit.id) && isOfMember(repository, handMerge, members, formerly);
  await learner.learn(await handMergesIn(repository, strays), { bases, isAbsorbed });
}
async function fromThrowAway(learner, { name, tip, bases, published }) {
  const { repository, found } = learner;
  const { strays } = await findStrays(repository, { name: void 0, tip, bases, published });
  const handMerges = withFollowUps(await handMergesIn(repository, strays), strays);
  const [newest, ...more] = await unusedCommits(learner, { tip, not: [...bases, ...published] }, handMerges);
  await learner.learn(handMerges, { bases, isAbsorbed: () => newest === void 0, isCarried: false });
  if (newest) found.unused.push({ commit: newest, count: more.length + 1, ref: keptRef(RESOLVE_PREFIX, tip) });
  learner.keep(tip);
  found.removals.push({ ref: branchRef(name), from: tip, to: void 0 });
}
async function fromWebEditor(learner, pair, { tips, bases }) {
  const handMerges = (await listCommits(learner.repository, { tips, not: bases })).flatMap((commit) => {
    const [member, build2] = commit.parents;
    return build2?.startsWith(pair.began.build) && member?.startsWith(pair.began.member) ? [{ commit, mainline: build2 }] : [];
  });
  await learner.learn(handMerges, { bases, isAbsorbed: () => true });
  for (const tip of tips) learner.keep(tip);
  learner.found.removals.push(...removalOf(pair));
}
function headsOf(pinned) {
  return membersOf(pinned).flatMap(({ sha, outcome }) => sha && !outcome ? [sha] : []);
}
function headsOfLeavers(pinned) {
  const { record: record2, snapshot } = pinned;
  return (record2?.onBranch ?? []).filter(({ key }) => !membersOf(pinned).some((member) => member.key === key)).flatMap(({ pr, branch }) => (pr === void 0 ? snapshot.branch(branch) : snapshot.pulls?.get(pr)?.sha) ?? []);
}
function knownHeads(snapshot, all) {
  const { pulls } = snapshot;
  const members = [...all.flatMap(membersOf), ...snapshot.records().flatMap((record2) => record2.members)];
  const others = (pulls?.open ?? []).filter(({ isFork }) => !isFork).map(({ branch, number: number2, sha }) => ({ branch, pr: number2, sha }));
  return [...members, ...others].flatMap(({ branch, pr, sha }) => {
    const isFork = pr !== void 0 && pulls?.get(pr)?.isFork;
    return branch === void 0 ? [] : [{ branch, pr, sha, isFork }];
  });
}

// src/run/learning/learn.ts
var learnedFrom = /* @__PURE__ */ new WeakSet();
async function learn(context, seen) {
  const { server } = context;
  if (server.isReadOnly || context.unlearned || learnedFrom.has(seen.refs)) return seen;
  let pushed = [];
  const done = await transact(server, seen, async (snapshot) => {
    requireReadableStore(context.outbox, snapshot);
    const found = await learnFromPushes(context, snapshot);
    const { keeps, removals } = found;
    pushed = keeps.flatMap(({ to }) => to ?? []);
    const inUse = new Set(snapshot.records().flatMap(({ build: build2 }) => resolutionsUsedBy(build2)));
    const store = pruned(found.store, inUse, nowInSeconds());
    const isNews = store !== snapshot.store || keeps.length > 0;
    if (isNews) await tellAuthors(context, found);
    const change = isNews ? { step: "Sharing resolutions", store, updates: keeps } : void 0;
    if (removals.length === 0) return { change };
    return {
      change: { step: "Removing throw-away branches", ...change, updates: [...keeps, ...removals] },
      ifRefused: (refusal) => ({ change, value: refusal })
    };
  });
  if (done.value && !server.denial)
    context.outbox.warn(refusalProblem(`the deletion of branches under ${RESOLVE_PREFIX}`, done.value));
  if (done.kind === "refused" && !server.isReadOnly) {
    context.unlearned = refusalProblem("the resolutions", done.refusal);
    for (const sha of pushed) await commentOn(context, sha, refusedResolutionComment(context.unlearned));
  }
  if (done.kind === "outrun") throw new Failure("unavailable", "Others kept changing the resolutions.", "Run again.");
  learnedFrom.add(done.snapshot.refs);
  return done.snapshot;
}
function requireReadableStore(outbox, { storedResolutions: stored }) {
  if (stored?.state === "newer") {
    const message = `The resolutions come from a newer release: they are in version ${stored.version}, and this one reads version ${STORE_VERSION}.`;
    throw refused(message, UPGRADE);
  }
  if (stored?.state === "damaged") outbox.warn(DAMAGED_STORE);
}
async function commentOn({ server, outbox }, sha, body) {
  const { api } = server;
  if (!api || !server.writes) return;
  const wanted = { marker: NOT_LEARNED_MARKER, body, id: void 0, mayCreate: true };
  await outbox.send("commit comments", () => new StickyComments(api).putAlone(commitThread(api, sha), wanted));
}
async function tellAuthors(context, { refused: refused2, unused }) {
  const { outbox } = context;
  for (const { commit, count, ref } of unused) {
    outbox.warn({
      reason: "not-learned",
      message: `${shortId(commit)} came with a branch under ${RESOLVE_PREFIX}, but resolves nothing and is on no member's branch.`,
      advice: `It is kept as ${ref}. Push it to a pull request.`
    });
    await commentOn(context, commit, unusedCommitComment(count, ref));
  }
  for (const { handMerge, paths } of refused2) {
    const sha = handMerge.finishedIn ?? handMerge.commit.id;
    outbox.warn({
      reason: "conflict-markers",
      message: `The merge ${shortId(sha)} still has conflict markers in ${series(paths, 3)}, so nothing was learned from it.`,
      advice: "It is kept under refs/metabranch/kept/. Finish the resolution and push it again."
    });
    await commentOn(context, sha, markersLeftComment(sha, paths));
  }
}

// src/github/checks.ts
var CONCLUSIONS = {
  success: "passed",
  skipped: "skipped",
  neutral: "passed",
  cancelled: "cancelled",
  // Someone has to let it start, or start it again.
  action_required: "pending",
  stale: "pending"
};
var PAGE_SIZE2 = 100;
async function checksOf(api, ref) {
  const runs = await allOf2(async (page) => {
    const found = await api.call(
      { to: "read the members' checks", needs: "checks: read" },
      (rest, where) => rest.checks.listForRef({ ...where, ref, per_page: PAGE_SIZE2, page })
    );
    return { items: found.check_runs, total: found.total_count };
  });
  const statuses = await allOf2(async (page) => {
    const found = await api.call(
      { to: "read the members' statuses", needs: "statuses: read" },
      (rest, where) => rest.repos.getCombinedStatusForRef({ ...where, ref, per_page: PAGE_SIZE2, page })
    );
    return { items: found.statuses, total: found.total_count };
  });
  return [
    ...runs.map(
      ({ id, name, app, status: status2, conclusion, html_url, details_url, head_sha }) => ({
        name,
        source: app?.slug ?? "",
        id: Number(id),
        state: status2 === "completed" ? stateOfCheckRun(conclusion ?? "") : "pending",
        link: html_url ?? details_url ?? void 0,
        run: runOf(`${details_url} ${html_url}`),
        commit: head_sha
      })
    ),
    ...statuses.map(
      ({ id, context, state, target_url }) => ({
        name: context,
        source: "status",
        id: Number(id),
        state: stateOfStatus(state),
        link: target_url ?? void 0,
        run: void 0
      })
    )
  ];
}
async function withWorkflows(api, sha, checks) {
  const runs = await allOf2(async (page) => {
    const found = await api.call(
      { to: "read the members' workflow runs", needs: "actions: read" },
      (rest, where) => rest.actions.listWorkflowRunsForRepo({ ...where, head_sha: sha, per_page: PAGE_SIZE2, page })
    );
    return { items: found.workflow_runs, total: found.total_count };
  });
  const workflows = new Map(runs.map(({ id, path, event }) => [Number(id), { path, event }]));
  return checks.map((check) => ({ ...check, workflow: workflows.get(check.run ?? 0) }));
}
function stateOfCheckRun(conclusion) {
  return CONCLUSIONS[conclusion] ?? "failed";
}
function stateOfStatus(state) {
  return state === "success" ? "passed" : state === "pending" || state === "expected" ? "pending" : "failed";
}
function runOf(address) {
  return Number(/\/actions\/runs\/(\d+)/.exec(address)?.[1]) || void 0;
}
async function allOf2(read) {
  const all = [];
  for (let page = 1; ; page++) {
    const { items, total } = await read(page);
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}

// src/github/rollups.ts
var PER_QUERY = 50;
var ROLLUP = `fragment rollup on Commit {
  statusCheckRollup {
    state
    contexts(last: 100) {
      totalCount
      nodes {
        ... on CheckRun { databaseId name conclusion detailsUrl }
        ... on StatusContext { context state }
      }
    }
  }
}`;
var checkRunSchema = object({
  databaseId: number(),
  name: string(),
  conclusion: string().nullable(),
  detailsUrl: string().nullable()
}).transform(
  ({ databaseId, name, conclusion, detailsUrl }) => ({
    name,
    // A token may not be allowed to see a check's App, and asking for it would then fail the whole query.
    source: "github-actions",
    id: databaseId,
    state: conclusion === null ? "pending" : stateOfCheckRun(conclusion.toLowerCase()),
    link: void 0,
    run: runOf(detailsUrl ?? "")
  })
);
var statusSchema2 = object({ context: string(), state: string() }).transform(
  ({ context, state }) => ({
    name: context,
    source: "status",
    id: 0,
    state: stateOfStatus(state.toLowerCase()),
    link: void 0,
    run: void 0
  })
);
var commitSchema = object({
  statusCheckRollup: object({
    state: string(),
    contexts: object({ totalCount: number(), nodes: array(union([checkRunSchema, statusSchema2])) })
  })
});
var repositorySchema = object({ repository: record(string(), unknown()) });
async function rollupsOf(api, commits) {
  const rollups = /* @__PURE__ */ new Map();
  for (let start = 0; start < commits.length; start += PER_QUERY) {
    const some = commits.slice(start, start + PER_QUERY);
    const named2 = some.map((commit, index) => [`c${index}`, commit]);
    const answer2 = await api.query(
      { to: "look over the members' checks", needs: "checks: read" },
      queryFor(named2.map(([alias]) => alias)),
      Object.fromEntries(named2)
    );
    const found = repositorySchema.safeParse(answer2).data?.repository;
    for (const [alias, commit] of named2) {
      const rollup = commitSchema.safeParse(found?.[alias]).data?.statusCheckRollup;
      if (!rollup) continue;
      const { totalCount, nodes } = rollup.contexts;
      const hasFailed3 = rollup.state === "FAILURE" || rollup.state === "ERROR";
      rollups.set(commit, { checks: nodes, mayHideFailure: hasFailed3 && totalCount > nodes.length });
    }
  }
  return rollups;
}
function queryFor(aliases) {
  return `query ($owner: String!, $repo: String!, ${aliases.map((alias) => `$${alias}: GitObjectID!`).join(", ")}) {
  repository(owner: $owner, name: $repo) {
    ${aliases.map((alias) => `${alias}: object(oid: $${alias}) { ...rollup }`).join("\n    ")}
  }
}
${ROLLUP}`;
}

// src/github/reviews.ts
var REVIEWS = `fragment reviews on PullRequest {
  reviews(last: 100, states: [APPROVED, CHANGES_REQUESTED, DISMISSED]) {
    totalCount
    nodes { state url authorCanPushToRepository author { __typename login } }
  }
}`;
var pullSchema = object({
  reviews: object({
    totalCount: number(),
    nodes: array(
      object({
        state: string(),
        url: string(),
        authorCanPushToRepository: boolean(),
        author: object({ __typename: string(), login: string() }).nullable()
      })
    )
  })
});
async function standingReviews(api, number2) {
  const all = await api.list(
    { to: "read the members' reviews", needs: "pull-requests: read" },
    ({ rest, paginate }, page) => paginate.iterator(rest.pulls.listReviews, { ...page, pull_number: number2 }),
    ({ user, state, html_url }) => ({ by: user?.login, state, link: html_url })
  );
  return standingOf(all);
}
async function writersReviews(api, numbers) {
  const found = /* @__PURE__ */ new Map();
  for (let start = 0; start < numbers.length; start += PER_QUERY) {
    const some = numbers.slice(start, start + PER_QUERY);
    const purpose = { to: "look over the members' reviews", needs: "pull-requests: read" };
    const answer2 = repositorySchema.safeParse(await api.query(purpose, queryFor2(some), {})).data?.repository;
    for (const number2 of some) {
      const reviews = pullSchema.safeParse(answer2?.[`p${number2}`]).data?.reviews;
      if (!reviews || reviews.totalCount > reviews.nodes.length) continue;
      const ofWriters = reviews.nodes.filter((it) => it.authorCanPushToRepository && it.author?.__typename === "User");
      found.set(
        number2,
        standingOf(ofWriters.map(({ author, state, url }) => ({ by: author?.login, state, link: url })))
      );
    }
  }
  return found;
}
function standingOf(all) {
  const standing2 = /* @__PURE__ */ new Map();
  for (const { by, state, link } of all) {
    if (by && state === "DISMISSED") standing2.delete(by);
    if (by && (state === "APPROVED" || state === "CHANGES_REQUESTED"))
      standing2.set(by, { by, isApproval: state === "APPROVED", link });
  }
  return [...standing2.values()];
}
function queryFor2(numbers) {
  return `query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    ${numbers.map((number2) => `p${number2}: pullRequest(number: ${number2}) { ...reviews }`).join("\n    ")}
  }
}
${REVIEWS}`;
}

// src/run/requiring/looking-over.ts
var lookOverChecks = oncePerRun(rollupsOf);
var lookOverReviews = oncePerRun(writersReviews);
function oncePerRun(query) {
  const answers = /* @__PURE__ */ new WeakMap();
  return async (context, api, { now, later }) => {
    const known = answers.get(context) ?? /* @__PURE__ */ new Map();
    answers.set(context, known);
    if (now.every((key) => known.has(key))) return known;
    const wanted = [.../* @__PURE__ */ new Set([...now, ...later])].filter((key) => !known.has(key));
    for (const key of wanted) known.set(key, void 0);
    try {
      for (const [key, value] of await query(api, wanted)) known.set(key, value);
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      context.options.progress.detail(error.message);
    }
    return known;
  };
}

// src/run/requiring/checking.ts
async function commitsToRead(context, api, pinned) {
  const { hint, ownJob } = context.options;
  const { recipe, record: record2, snapshot, isForced } = pinned;
  const members = membersOf(pinned);
  const waiting = members.filter(({ outcome, admission }) => outcome?.reason === "not-green" || admission?.newer).map(commitToCheck);
  const admitted = members.filter(({ admission }) => admission);
  const kept = recipe.onConflict === "previous" ? record2?.onBranch ?? [] : [];
  const inside = [
    ...admitted.flatMap(({ at, sha }) => sha ? { name: at ?? sha, sha } : []),
    ...kept.filter(({ key, sha }) => admitted.some((member) => member.key === key && member.sha !== sha)).map(({ sha }) => ({ name: sha, sha }))
  ].filter(({ name }) => !waiting.includes(name) && !snapshot.evidence?.checks.has(name));
  const isAsked = (sha) => isForced || sha === hint?.sha;
  const rollups = await lookOverChecks(context, api, {
    now: inside.flatMap(({ sha }) => isAsked(sha) ? [] : sha),
    later: coveredRecords(snapshot).filter(({ name }) => name !== recipe.name).flatMap((other) => other.members).flatMap(({ sha, admission }) => sha && admission?.greenFor !== void 0 ? sha : [])
  });
  const latest = record2?.members.filter(({ admission }) => admission).sort((a, b) => (b.movedAt ?? 0) - (a.movedAt ?? 0))[0];
  const isInDoubt = (sha) => {
    const rollup = rollups.get(sha);
    if (!rollup) return sha === latest?.sha;
    return rollup.mayHideFailure || mayBeRed(othersChecks(rollup.checks, ownJob), recipe.checks);
  };
  const doubtful = inside.filter(({ sha }) => isAsked(sha) || isInDoubt(sha)).map(({ name }) => name);
  return [.../* @__PURE__ */ new Set([...waiting, ...doubtful])].filter((commit) => !snapshot.evidence?.checks.has(commit));
}
async function readChecks({ options: { ownJob }, outbox }, api, commit) {
  const all = await checksOf(api, commit);
  if (ownJob && all.some((check) => mayBeOurs(check, ownJob))) outbox.warn(ambiguousJob(ownJob.name));
  const checks = othersChecks(all, ownJob);
  const repeated = repeatedJobs(checks);
  const sha = repeated[0]?.commit;
  try {
    return sha ? await withWorkflows(api, sha, checks) : checks;
  } catch (error) {
    if (!hasProblem(error, "forbidden")) throw error;
    if (repeated.some(({ state }) => state === "failed")) {
      const message = `${error.message} So a job that has failed still counts, although one of its name has run since.`;
      outbox.warn({ reason: "not-read", message, advice: error.advice });
    }
    return checks;
  }
}

// src/run/requiring/evidence.ts
async function withEvidence(context, seen, name) {
  const { api } = context.server;
  const definition = seen.definitions.get(name);
  if (!api || definition?.kind !== "recipe" || !definition.recipe.require?.length) return seen;
  const pinned = pinnedIn(context, seen, name, "approved");
  const doubtful = pinned ? await withoutStillApproved(context, api, pinned, pullsToRead(context, pinned)) : [];
  return withChecks(context, api, await withReviewsOf(context, api, seen, doubtful), name);
}
function withoutEvidence(snapshot) {
  return snapshot.evidence ? snapshotOf({ ...snapshot, evidence: void 0 }) : snapshot;
}
function pinnedIn(context, snapshot, name, requirement) {
  const pinned = pinNamed(snapshot, name, context.options);
  return pinned && !Array.isArray(pinned) && pinned.recipe.require?.includes(requirement) ? pinned : void 0;
}
function withReviews(context, api, snapshot, name) {
  const pinned = pinnedIn(context, snapshot, name, "approved");
  return withReviewsOf(context, api, snapshot, pinned ? pullsToRead(context, pinned) : []);
}
function pullsToRead(context, pinned) {
  const { pulls, evidence } = pinned.snapshot;
  return membersOf(pinned).flatMap(({ pr, outcome, admission }) => {
    const pull = pr === void 0 ? void 0 : pulls?.get(pr);
    if (pull?.state !== "open" || evidence?.reviews.has(pull.number)) return [];
    const isKnown = standingApproval(context, pinned, pull) === pull.updatedAt;
    const isAsked = admission !== void 0 || outcome?.reason === "not-green" || outcome?.reason === "not-approved";
    return isAsked && !isKnown ? [pull] : [];
  });
}
async function withoutStillApproved(context, api, pinned, wanted) {
  const { snapshot, recipe } = pinned;
  const now = wanted.filter((pull) => standingApproval(context, pinned, pull) !== void 0).map(({ number: number2 }) => number2);
  const later = coveredRecords(snapshot).filter(({ name }) => name !== recipe.name).flatMap(({ members }) => members).flatMap(({ pr, admission: { approvedAt } = {} }) => {
    const pull = pr === void 0 ? void 0 : snapshot.pulls?.get(pr);
    return pull && approvedAt !== void 0 && approvedAt !== pull.updatedAt ? pull.number : [];
  });
  const seen = await lookOverReviews(context, api, { now, later });
  return wanted.filter(({ number: number2 }) => !now.includes(number2) || whyNotApproved(seen.get(number2) ?? []));
}
async function withReviewsOf(context, api, snapshot, wanted) {
  if (wanted.length === 0) return snapshot;
  const evidence = snapshot.evidence ?? NO_EVIDENCE;
  const writers = /* @__PURE__ */ new Map();
  const read = await readEach(context, wanted, async ({ number: number2 }) => {
    const reviews2 = await standingReviews(api, number2);
    for (const { by } of reviews2) if (!writers.has(by)) writers.set(by, canWrite(api, by));
    const mayWrite = await Promise.all(reviews2.map(({ by }) => writers.get(by)));
    return whyNotApproved(reviews2.filter((_, index) => mayWrite[index]));
  });
  const reviews = read.map(
    ([{ number: number2, updatedAt }, unmet]) => [number2, { at: updatedAt, unmet: unmet === "unread" ? { why: unmet } : unmet }]
  );
  return snapshotOf({ ...snapshot, evidence: { ...evidence, reviews: new Map([...evidence.reviews, ...reviews]) } });
}
function standingApproval({ options }, pinned, { number: number2 }) {
  if (pinned.isForced || options.hint?.pr === number2) return void 0;
  return memberForPull(pinned.record, number2)?.admission?.approvedAt;
}
function whyNotApproved(ofWriters) {
  const objection = ofWriters.find(({ isApproval }) => !isApproval);
  if (objection) return { why: "changes-requested", name: objection.by, link: webLink(objection.link) };
  return ofWriters.length > 0 ? void 0 : { why: "no-approval" };
}
async function withChecks(context, api, snapshot, name) {
  const pinned = pinnedIn(context, snapshot, name, "green");
  if (!pinned) return snapshot;
  const evidence = snapshot.evidence ?? NO_EVIDENCE;
  const commits = await commitsToRead(context, api, pinned);
  const read = await readEach(context, commits, (commit) => readChecks(context, api, commit));
  return snapshotOf({ ...snapshot, evidence: { ...evidence, checks: new Map([...evidence.checks, ...read]) } });
}
async function readEach({ outbox }, keys, read) {
  let hasFailed3 = false;
  return mapConcurrently(keys, async (key) => {
    try {
      return [key, hasFailed3 ? "unread" : await read(key)];
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      hasFailed3 ||= !hasProblem(error, "not-found", "invalid");
      outbox.warn({
        reason: "not-read",
        message: `${error.message} Nobody is let in or left out for that.`,
        advice: error.advice
      });
      return [key, "unread"];
    }
  });
}

// src/run/notifying/notes.ts
async function amendRecords(context, seen, note) {
  const done = await transact(context.server, seen, (snapshot) => {
    const amended = snapshot.records().flatMap((old) => {
      const record2 = note(old);
      return record2 === old || formatRecord(record2) === formatRecord(old) ? [] : [record2];
    });
    return { change: amended.length > 0 ? { amended } : void 0 };
  });
  return afterNote(context, "the note of what was posted and started", done);
}
async function noteDashboard(context, seen, dashboard) {
  const { server } = context;
  const done = await transact(server, seen, ({ orders }) => ({
    change: dashboard === void 0 || dashboard === orders.dashboard ? void 0 : { step: "Noting the dashboard", orders: withLoginsOf(server.api, { ...orders, dashboard }) }
  }));
  return afterNote(context, "the note of the dashboard's number", done);
}
async function notePulls(context, first, seen) {
  const { server, outbox } = context;
  const index = server.writes ? first.pulls?.toIndex() : void 0;
  if (!index) return seen;
  const done = await outbox.send(
    "index",
    () => transact(server, seen, (_, attempt) => ({
      change: attempt === 1 ? { step: "Noting the open pull requests", index } : void 0
    }))
  );
  return typeof done === "string" ? seen : afterNote(context, "the list of open pull requests", done);
}
function afterNote({ server, outbox }, what, done) {
  if (done.kind === "refused" && !server.denial) outbox.warn(refusalProblem(what, done.refusal));
  return done.snapshot;
}
async function noteApprovals(context, seen, published) {
  const { server, outbox } = context;
  const { api } = server;
  const names = published.filter((name) => seen.record(name)?.members.some(({ admission }) => admission?.approvedAt));
  if (!api || !server.writes || names.length === 0) return seen;
  try {
    let snapshot = withoutEvidence(await server.read(seen));
    for (const name of names) snapshot = await withReviews(context, api, snapshot, name);
    const withNewDate = (member) => {
      const read = member.pr === void 0 ? void 0 : snapshot.evidence?.reviews.get(member.pr);
      return read && !read.unmet && member.admission?.approvedAt ? { ...member, admission: { ...member.admission, approvedAt: read.at } } : member;
    };
    return await amendRecords(context, snapshot, (record2) => ({ ...record2, members: record2.members.map(withNewDate) }));
  } catch (error) {
    outbox.warnOf(error);
    return seen;
  }
}

// src/run/notifying/conflict-labels.ts
async function labelConflicts({ api, outbox }, snapshot) {
  const keyOf3 = ({ pr, label: label2 }) => `${pr} ${labelKey(label2)}`;
  const due = new Set(snapshot.records().flatMap(marksDue).map(keyOf3));
  const marks = new Map(
    coveredRecords(snapshot).flatMap((record2) => record2.marks ?? []).sort((a, b) => Number(b.isOff ?? false) - Number(a.isOff ?? false)).map((mark) => [keyOf3(mark), mark])
  );
  const settled = /* @__PURE__ */ new Set();
  for (const [key, { pr, label: label2, isOff }] of marks) {
    const pull = snapshot.pulls?.get(pr);
    const present2 = pull ? pull.labels.find((other) => labelKey(other) === labelKey(label2)) : label2;
    const change = due.has(key) ? present2 === void 0 && (() => addLabel(api, pr, asItLooks(label2))) : (
      // Another run may have put it on since this one read the pull request.
      (!isOff || present2 !== void 0) && (() => removeLabel(api, pr, present2 ?? asItLooks(label2)))
    );
    if (!change || await outbox.send("labels", change) !== "failed") settled.add(key);
  }
  return (record2) => {
    const own = new Set(marksDue(record2).map(keyOf3));
    const kept = record2.marks?.flatMap((mark) => {
      if (own.has(keyOf3(mark)) || !settled.has(keyOf3(mark))) return [mark];
      return snapshot.pulls?.isOpen(mark.pr) ? [{ ...mark, isOff: true }] : [];
    });
    return record2.marks ? { ...record2, marks: kept?.length ? kept : void 0 } : record2;
  };
}

// src/github/issues.ts
var WRITE = { to: "keep the dashboard issue", needs: "issues: write" };
var MOST_SEARCHED = 1e3;
function toIssue(raw) {
  return toComment({ ...raw, id: raw.number, body: raw.body ?? "" });
}
async function findIssue(api, number2) {
  return unlessMissing(
    api.call(WRITE, (rest, where) => rest.issues.get({ ...where, issue_number: number2 })).then(toIssue)
  );
}
async function recentIssues(api) {
  const all = await api.list(
    WRITE,
    ({ rest, paginate }, page) => paginate.iterator(rest.issues.listForRepo, { ...page, state: "open", sort: "updated", direction: "desc" }),
    (raw) => raw.pull_request ? [] : [toIssue(raw)],
    (pages) => pages.length >= MOST_SEARCHED
  );
  return all.flat();
}
function createIssue(api, title, body) {
  return api.call(WRITE, (rest, where) => rest.issues.create({ ...where, title, body })).then((raw) => asOurs(api, toIssue(raw)));
}
async function updateIssue(api, number2, change) {
  await api.call(WRITE, (rest, where) => rest.issues.update({ ...where, issue_number: number2, ...change }));
}

// src/run/notifying/dashboard.ts
var Dashboard = class {
  constructor(context) {
    this.context = context;
  }
  context;
  /** Its number, once it is known. */
  number;
  body;
  /** Returns whether anything was written. */
  async update(snapshot) {
    const { api, outbox, pulls } = this.context;
    if (!snapshot.config.dashboard) return false;
    const statuses = snapshot.records().filter(({ status: status2 }) => status2 === "active");
    const body = dashboardBody(statuses, { webUrl: api.webUrl, now: api.now(), titles: pulls.titles() });
    if (body === this.body) return false;
    const wrote = await outbox.send("dashboard", () => this.write(api, body, this.number ?? snapshot.orders.dashboard));
    this.body = body;
    return wrote === true;
  }
  async write(api, body, known) {
    const noted = known === void 0 ? void 0 : await findIssue(api, known);
    if (noted) api.logins.add([noted.author]);
    let issue = noted ?? await this.oldest(api);
    const isNew = issue === void 0;
    if (!issue) {
      const created = await createIssue(api, DASHBOARD_TITLE, body);
      issue = await this.oldest(api) ?? created;
    }
    this.number = issue.id;
    if (issue.body.replaceAll("\r\n", "\n").trim() === body) return isNew;
    await updateIssue(api, issue.id, { body });
    return true;
  }
  /** Racing runs may each open one. The others are closed. */
  async oldest(api) {
    const [oldest, ...duplicates] = await this.context.sticky.ours(await recentIssues(api), DASHBOARD_MARKER);
    for (const { id } of duplicates)
      await updateIssue(api, id, { body: `Duplicate of #${oldest?.id}.`, state: "closed" });
    return oldest;
  }
};

// src/github/deployments.ts
var MOST_DEPLOYMENTS = 5;
async function deploymentsOf(api, sha) {
  const purpose = { to: "read the deployments", needs: "deployments: read" };
  const deployments = await api.call(
    purpose,
    (rest, where) => rest.repos.listDeployments({ ...where, sha, per_page: MOST_DEPLOYMENTS })
  );
  const found = [];
  for (const { id } of deployments) {
    const statuses = await api.call(
      purpose,
      (rest, where) => rest.repos.listDeploymentStatuses({ ...where, deployment_id: Number(id) })
    );
    const latest = statuses.toSorted((a, b) => Number(b.id) - Number(a.id))[0];
    if (latest?.state === "inactive") continue;
    const hasFailed3 = latest?.state === "failure" || latest?.state === "error";
    const state = latest?.state === "success" ? "ready" : hasFailed3 ? "failed" : "pending";
    found.push({ state, url: latest?.environment_url || state === "ready" && latest?.target_url || void 0 });
  }
  return found;
}
async function dispatchWorkflow(api, workflow, branch) {
  const purpose = { to: `start the workflow ${workflow}`, needs: "actions: write" };
  await api.call(
    purpose,
    (rest, where) => rest.actions.createWorkflowDispatch({ ...where, workflow_id: workflow, ref: branch })
  );
}

// src/run/reports.ts
function reportOf(record2, before, after) {
  const change = before === after ? "unchanged" : before === void 0 ? "created" : after === void 0 ? "deleted" : "updated";
  return { outcome: record2.hold ? outcomeOfHold(record2.hold) : change, sha: after, status: record2 };
}
function outcomeOfHold(hold) {
  if (hold.reason === "frozen" || hold.reason === "unjudged") return "unchanged";
  return hold.reason === "member-conflict" || isRefused({ hold }) ? "failed" : "held";
}
function reportAsItIs(snapshot, name, outcome, hold) {
  return { outcome, sha: snapshot.branch(name), status: { ...snapshot.record(name) ?? emptyStatus(name), hold } };
}
async function updateOf(seen, name, updating) {
  try {
    const { kind, snapshot, value } = await updating;
    if (kind === "outrun") return { snapshot, report: reportAsItIs(snapshot, name, "unchanged", outrunProblem(name)) };
    return { snapshot, report: value, isPublished: kind === "pushed" };
  } catch (error) {
    const { kind, message, advice } = asFailure(error);
    const problem = { reason: kind === "usage" ? "bad-recipe" : kind, message, advice };
    return { snapshot: seen, report: reportAsItIs(seen, name, "failed", problem) };
  }
}

// src/run/notifying/previews.ts
function linkTarget(snapshot, link) {
  const selected = selectedIn(snapshot).map(({ name }) => name);
  const names = link.branch !== void 0 && selected.includes(link.branch) ? [link.branch] : selected;
  if (names.length <= 1) return snapshot.records().find(({ name, published }) => name === names[0] && published);
  const problem = `The input \`preview-url\` is for one metabranch, and this run has ${names.length}.`;
  throw misuse(problem, "Name it with the input `only`.");
}
function reportForLink({ outbox }, snapshot, link) {
  const target = linkTarget(snapshot, link);
  if (target) return { snapshot, reports: [reportOf(target, target.seen, target.seen)], published: [] };
  outbox.warn({
    reason: "nothing-published",
    message: "There is no published metabranch for the input `preview-url`, and a run with it builds none.",
    advice: "Build in an earlier step, without that input."
  });
  return { snapshot, reports: [], published: [] };
}
async function updatePreviews(context, snapshot) {
  const { server, outbox, options } = context;
  const { api } = server;
  const found = /* @__PURE__ */ new Map();
  for (const { name, published, preview } of snapshot.records()) {
    if (!api || !published || preview?.from !== "deployment" || preview.state === "ready" || !snapshot.covers(name))
      continue;
    const deployments = await outbox.send("deployments", () => deploymentsOf(api, published.tip));
    if (!Array.isArray(deployments)) continue;
    const [url] = deployments.filter(({ state: state2 }) => state2 === "ready").flatMap((ready) => webLink(ready.url) ?? []);
    const hasFailed3 = deployments.length > 0 && deployments.every(({ state: state2 }) => state2 === "failed");
    const state = url ? "ready" : hasFailed3 ? "failed" : "pending";
    found.set(name, { tip: published.tip, preview: { from: "deployment", state, url } });
  }
  const link = options.previewLink;
  const target = link && linkTarget(snapshot, link);
  if (link && target?.published) {
    const tip = link.branch === target.name && link.sha ? link.sha : target.published.tip;
    found.set(target.name, { tip, preview: { from: "input", state: "ready", url: link.url } });
  }
  return amendRecords(context, snapshot, (record2) => {
    const news = found.get(record2.name);
    return news && news.tip === record2.published?.tip ? withPosts(record2, { ...record2, preview: news.preview }) : record2;
  });
}

// src/run/notifying/pull-comments.ts
var RACE_WINDOW_MS = 10 * 6e4;
var MOST_THREADS_TRIED = 3;
var INTRODUCTION = `${MARKER}
metabranch is looking for its earlier comments, and removes this one at once.`;
var PullComments = class {
  constructor(context, unrecorded = []) {
    this.context = context;
    this.unrecorded = unrecorded;
  }
  context;
  unrecorded;
  known = /* @__PURE__ */ new Map();
  failed = /* @__PURE__ */ new Set();
  /**
   * With the record, an App may have lost its login, and with that its comments. They must be found even where only a
   * farewell is due. So if an unknown bot has written what could be ours, a comment is made to see whose it is.
   */
  async learnLogin(comments) {
    const { api, outbox, sticky } = this.context;
    const doubtful = comments.filter(
      (comment) => sticky.mayBeOurs(comment, MARKER) && readStamps(comment.body).size > 0
    );
    for (const number2 of [...new Set(doubtful.map((comment) => comment.number))].slice(0, MOST_THREADS_TRIED)) {
      if (api.logins.current !== void 0) return;
      await outbox.send("comments", async () => {
        const thread = pullThread(api, number2);
        if (await tokenUser(api) === void 0) await thread.remove((await thread.create(INTRODUCTION)).id);
      });
    }
  }
  /** Learns what recently written comments say. It shows up whatever a run that raced or was killed left behind. */
  async observe(comments, snapshot) {
    recallLogins(this.context.api, snapshot, comments);
    const byPull = /* @__PURE__ */ new Map();
    for (const comment of comments) byPull.set(comment.number, [...byPull.get(comment.number) ?? [], comment]);
    for (const [pr, all] of byPull) {
      const noted = this.known.get(pr)?.id ?? notedId(snapshot, pr);
      const ours = await this.context.sticky.ours(all, MARKER, noted);
      const [oldest] = ours;
      if (!oldest) continue;
      const ids = /* @__PURE__ */ new Set([...ours.map(({ id }) => id), noted ?? oldest.id]);
      const written = this.known.get(pr)?.written;
      this.known.set(pr, { id: oldest.id, stamps: readStamps(oldest.body), hasDuplicates: ids.size > 1, written });
    }
  }
  /** The pull requests whose comment does not say what the records say. Those left out come first. */
  due(snapshot) {
    const records = this.statusesIn(snapshot);
    const isDue = (record2, pr) => {
      const known = this.known.get(pr);
      if (!this.context.covers(record2.name) && !known?.written) return false;
      const wanted = stampOf(record2, pr);
      if (!known) return wanted?.digest !== snapshot.record(record2.name)?.posts[pr]?.digest;
      const said = known.stamps.get(stampKey(record2.name));
      if (!wanted) return said !== void 0 && !said.isFarewell;
      return known.hasDuplicates === true || wanted.digest !== said?.digest;
    };
    const due = records.flatMap(
      (record2) => [.../* @__PURE__ */ new Set([...pullsOf(record2), ...this.known.keys()])].filter((pr) => isDue(record2, pr))
    );
    const members = records.flatMap((record2) => record2.members);
    const leftOut = new Set(members.filter(({ outcome }) => outcome.state === "conflict").map(({ pr }) => pr));
    return [...new Set(due)].filter((pr) => !this.failed.has(pr)).sort((a, b) => Number(leftOut.has(b)) - Number(leftOut.has(a)));
  }
  async write(numbers, snapshot) {
    const { api, outbox, sticky, progress } = this.context;
    let firstCreated;
    for (const pr of numbers) {
      progress.detail(`#${pr}`);
      const known = this.known.get(pr);
      const statuses = this.statusesIn(snapshot).map((record2) => withFarewell(record2, pr, known));
      const { body, stamps } = pullComment(statuses, pr);
      const current = known?.id ?? notedId(snapshot, pr);
      const id = known?.hasDuplicates ? void 0 : current;
      const put = await outbox.send("comments", async () => {
        const pull = [...stamps.values()].some(({ isFarewell }) => !isFarewell) ? await this.ifOpen(pr) : void 0;
        const [thread, wanted] = [pullThread(api, pr), { marker: MARKER, body, id, mayCreate: pull !== void 0 }];
        const notice = pull && dropoutNotice(statuses, { pr, comment: current, author: pull.author });
        return notice && current !== void 0 ? sticky.replace(thread, current, wanted, paragraphs(body, notice)) : sticky.put(thread, wanted);
      });
      if (put === "failed") this.failed.add(pr);
      else this.known.set(pr, { id: put === "hopeless" ? id : put?.comment.id, stamps, written: true });
      if (typeof put === "object" && put.created) firstCreated ??= put.comment.createdAt;
    }
    const since = firstCreated && firstCreated - RACE_WINDOW_MS;
    const recent = since === void 0 ? [] : await outbox.send("comments", () => recentComments(api, since));
    if (Array.isArray(recent)) await this.observe(recent, snapshot);
  }
  /** The record, with the comments that are known to be current noted in it. */
  noted(record2) {
    if (!this.context.covers(record2.name)) return record2;
    const posts = { ...record2.posts };
    for (const pr of pullsOf(record2)) {
      const known = this.known.get(pr);
      const digest2 = known?.stamps.get(stampKey(record2.name))?.digest;
      if (known && !known.hasDuplicates && digest2 === stampOf(record2, pr)?.digest) posts[pr] = { id: known.id, digest: digest2 };
    }
    return { ...record2, posts };
  }
  /** The records may be newer than this run's list, and name a member that was opened or reopened since. */
  async ifOpen(pr) {
    const { api, pulls } = this.context;
    const pull = pulls.isOpen(pr) ? pulls.get(pr) : await findPull(api, pr);
    return pull?.state === "open" ? pull : void 0;
  }
  statusesIn({ records, storedFor }) {
    const newer = this.unrecorded.filter(({ status: status2, instead }) => storedFor(status2.name)?.id === instead);
    const all = [...records(), ...newer.map(({ status: status2 }) => status2)];
    return [...new Map(all.map((status2) => [status2.name, status2])).values()];
  }
};
function notedId(snapshot, pr) {
  const ids = snapshot.records().flatMap((record2) => record2.posts[pr]?.id ?? []);
  return ids.length === 0 ? void 0 : Math.max(...ids);
}
function withFarewell(record2, pr, known) {
  const isForgotten = known?.stamps.get(stampKey(record2.name))?.isFarewell === false && !pullsOf(record2).includes(pr);
  return isForgotten ? { ...emptyStatus(record2.name), former: [{ pr, why: "removed" }] } : record2;
}

// src/run/notifying/stray-comments.ts
async function tellStrayAuthors({ api, outbox, sticky }, record2) {
  const { strays, strayPosts, droppedCopy } = record2;
  const accounts = [
    ...record2.accounts ?? [],
    ...droppedCopy ? [{ sha: droppedCopy, kind: "commit", why: "copy" }] : []
  ];
  const notes = /* @__PURE__ */ new Map();
  const marker = strayMarker(record2.name);
  const current = [...strays, ...accounts].map(({ sha }) => sha);
  for (const sha of /* @__PURE__ */ new Set([...current, ...Object.keys(strayPosts).filter(isObjectId)])) {
    const [stray, account] = [strays.find((entry) => entry.sha === sha), accounts.find((entry) => entry.sha === sha)];
    if (!stray && !account && record2.hold) continue;
    const body = stray ? strayComment(record2, stray, record2.label) : accountComment(record2, account);
    const post = strayPosts[sha];
    if (post?.digest === digest(body)) continue;
    const wanted = { marker, body, id: post?.id, mayCreate: (stray ?? account) !== void 0 };
    const thread = commitThread(api, sha);
    const put = await outbox.send("commit comments", async () => {
      const [told] = stray || account ? [] : await sticky.ours(await thread.list(), marker, post?.id);
      return told && isAccountComment(told.body) ? void 0 : sticky.putAlone(thread, wanted);
    });
    if (put !== "failed")
      notes.set(sha, stray && { id: put === "hopeless" ? void 0 : put?.comment.id, digest: digest(body) });
  }
  return [(latest) => withStrayNotes(latest, notes)];
}
function withStrayNotes(record2, notes) {
  const posts = [...new Map([...Object.entries(record2.strayPosts), ...notes])];
  const isTold = (sha) => notes.has(sha) && notes.get(sha) === void 0;
  const accounts = record2.accounts?.filter(({ sha }) => !isTold(sha));
  return {
    ...record2,
    accounts: accounts?.length ? accounts : void 0,
    droppedCopy: record2.droppedCopy && isTold(record2.droppedCopy) ? void 0 : record2.droppedCopy,
    strayPosts: Object.fromEntries(posts.flatMap(([sha, post]) => post ? [[sha, post]] : []))
  };
}

// src/github/statuses.ts
async function setStatus(api, sha, status2) {
  const shortened2 = (text, most) => {
    const plain = text.replace(/[\u{10000}-\u{10ffff}]/gu, "?");
    return plain.length > most ? `${plain.slice(0, most - 1)}\u2026` : plain;
  };
  const [context, description] = [shortened2(status2.context, 255), shortened2(status2.description, 140)];
  await api.call(
    { to: "set a commit status", needs: "statuses: write" },
    (rest, where) => rest.repos.createCommitStatus({ ...where, sha, state: status2.state, context, description, target_url: status2.url })
  );
}

// src/report/commit-status.ts
var STATES = {
  good: "success",
  done: "success",
  waiting: "pending",
  bad: "failure",
  out: "error"
};
function contextOf2(name) {
  return `metabranch: ${printable(name)}`;
}
function commitStatusOf(status2, member) {
  const mood = moodOf(status2, member);
  const why = explain(status2, member, inPlainText);
  return {
    context: contextOf2(status2.name),
    state: STATES[mood],
    description: mood === "good" ? `In ${printable(status2.name)}` : why.charAt(0).toUpperCase() + why.slice(1),
    url: mood === "good" ? status2.preview?.url : void 0
  };
}
function leftStatus(name) {
  return { context: contextOf2(name), state: "success", description: `Not a member of ${printable(name)}` };
}

// src/run/notifying/workflows-and-statuses.ts
async function dispatchChange({ api, outbox }, { name, dispatchDue: due }) {
  if (!due) return [];
  const sent = await outbox.send("dispatches", () => dispatchWorkflow(api, due.workflow, name));
  return sent === "failed" ? [] : [(record2) => record2.dispatchDue?.tip === due.tip ? { ...record2, dispatchDue: void 0 } : record2];
}
async function setStatuses({ api, outbox }, record2) {
  const members = record2.setsStatuses ? record2.members : [];
  const wanted = new Map(
    members.flatMap((member) => member.sha ? [[member.sha, commitStatusOf(record2, member)]] : [])
  );
  const stillMembers = new Set(members.map(({ key }) => key));
  const posts = new Map(record2.statusPosts.map((post) => [post.sha, post]));
  const send = async (sha, status2) => await outbox.send("statuses", () => setStatus(api, sha, status2)) !== "failed";
  for (const [sha, post] of posts) {
    if (!wanted.has(sha) && (stillMembers.has(post.key) || await send(sha, leftStatus(record2.name))))
      posts.delete(sha);
  }
  for (const { key, sha } of members) {
    const status2 = sha && wanted.get(sha);
    if (status2 && posts.get(sha)?.digest !== digest(status2) && await send(sha, status2))
      posts.set(sha, { key, sha, digest: digest(status2) });
  }
  return [(current) => ({ ...current, statusPosts: [...posts.values()] })];
}

// src/run/notifying/notify.ts
var MOST_ROUNDS = 4;
async function notify(context, updated, outset) {
  const { server, outbox, options } = context;
  const { api } = server;
  let { snapshot } = updated;
  if (!server.writes) return snapshot;
  if (staleWebBranches(snapshot).length > 0) snapshot = await learn(context, snapshot);
  const { pulls, covers } = snapshot;
  if (!snapshot.config.dashboard && coveredRecords(snapshot).length === 0 && unrecordedIn(updated).length === 0)
    return snapshot;
  const comments = snapshot === outset.snapshot ? outset.comments : void 0;
  try {
    snapshot = await updatePreviews(context, snapshot);
    if (!api || !pulls) return snapshot;
    const posting = { api, outbox, pulls, covers, sticky: new StickyComments(api), progress: options.progress };
    return await postAndNote(context, posting, { ...updated, snapshot }, { ...outset, comments });
  } catch (error) {
    outbox.warnOf(error);
    return snapshot;
  }
}
async function postAndNote(run2, context, updated, outset) {
  const { server } = run2;
  let { snapshot } = updated;
  const notes = /* @__PURE__ */ new Map();
  const note = (name, more) => notes.set(name, [...notes.get(name) ?? [], ...more]);
  for (const record2 of coveredRecords(snapshot)) {
    const wasOwed = outset.snapshot.record(record2.name)?.dispatchDue?.tip === record2.dispatchDue?.tip;
    if (server.denial) continue;
    if (wasOwed || updated.published.includes(record2.name)) note(record2.name, await dispatchChange(context, record2));
  }
  const comments = new PullComments(context, unrecordedIn(updated));
  const afterLoss = coveredRecords(snapshot).some(
    ({ name }) => outset.snapshot.branch(name) && !outset.snapshot.record(name)
  );
  const recent = !afterLoss && outset.comments || await context.outbox.send("recent comments", () => recentComments(context.api, afterLoss ? 0 : void 0));
  if (typeof recent === "object") {
    if (afterLoss) await comments.learnLogin(recent);
    await comments.observe(recent, snapshot);
  }
  const dashboard = new Dashboard(context);
  if (comments.due(snapshot).length > 0) snapshot = await server.readRefs(snapshot);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = comments.due(snapshot);
    if (due.length > 0) context.progress.step("Updating comments");
    await comments.write(due, snapshot);
    if (!await dashboard.update(snapshot) && due.length === 0) break;
    snapshot = await server.readRefs(snapshot);
  }
  for (const record2 of coveredRecords(snapshot))
    note(record2.name, [...await tellStrayAuthors(context, record2), ...await setStatuses(context, record2)]);
  const withoutOldMarks = await labelConflicts(context, snapshot);
  const logins = context.api.logins.toStore();
  const amended = await amendRecords(run2, snapshot, (record2) => {
    const noted = (notes.get(record2.name) ?? []).reduce(
      (sofar, add2) => add2(sofar),
      comments.noted(withoutOldMarks(record2))
    );
    return withLogins(record2, noted, logins);
  });
  return noteDashboard(run2, amended, dashboard.number);
}
function withLogins(old, noted, logins) {
  const isKnown = (logins ?? []).every((login) => old.logins?.includes(login));
  return isKnown || formatRecord(noted) === formatRecord(old) ? noted : { ...noted, logins };
}
function unrecordedIn({ reports, snapshot }) {
  return reports.flatMap(
    ({ status: status2, isUnrecorded }) => isUnrecorded ? [{ status: status2, instead: snapshot.storedFor(status2.name)?.id }] : []
  );
}

// src/github/outbox.ts
var MOST_WRITES = 450;
var MOST_OUTAGES = 2;
var Outbox = class {
  warnings = [];
  closed = /* @__PURE__ */ new Set();
  writes = 0;
  outages = 0;
  /**
   * Gives `"failed"` when the work should be tried again by a later run, and `"hopeless"` when it should not.
   * A missing permission closes its `channel`, so that it is reported once.
   */
  async send(channel, work) {
    if (this.closed.has(channel) || this.outages >= MOST_OUTAGES) return "failed";
    if (this.writes++ >= MOST_WRITES) {
      this.warn({
        reason: "rate-limited",
        message: "There is more to post than GitHub allows in an hour.",
        advice: "Later runs post the rest."
      });
      return "failed";
    }
    try {
      return await work();
    } catch (error) {
      this.warnOf(error);
      if (hasProblem(error, "forbidden")) this.closed.add(channel);
      else if (hasProblem(error, "rate-limited")) this.outages = MOST_OUTAGES;
      else if (hasProblem(error, "locked", "not-found", "invalid")) return "hopeless";
      else if (error instanceof Failure && error.kind === "unavailable") this.outages++;
      return "failed";
    }
  }
  /** Whether the token lacks the permission for this channel. */
  isClosed(channel) {
    return this.closed.has(channel);
  }
  warnOf(error) {
    const { message, advice } = asFailure(error);
    this.warn({ reason: "not-posted", message, advice });
  }
  warn(problem) {
    if (!this.warnings.some(({ message }) => message === problem.message)) this.warnings.push(problem);
  }
};

// src/state/server.ts
import { mkdtemp as mkdtemp2, rm as rm3 } from "node:fs/promises";
import { join as join7 } from "node:path";

// src/git/repository.ts
import { mkdir as mkdir3, mkdtemp, writeFile as writeFile5 } from "node:fs/promises";
import { join as join6 } from "node:path";

// src/git/batch.ts
import { randomUUID as randomUUID3 } from "node:crypto";
import { closeSync, openSync, statSync } from "node:fs";
import { join as join5 } from "node:path";
var Batches = class {
  running = /* @__PURE__ */ new Map();
  /** Runs `exchange` once every earlier one with this command has finished. Starts the command if need be. */
  ask(command, exchange) {
    const known = this.running.get(keyOf2(command));
    const batch = known && !known.hasEnded ? known : new Batch(command);
    this.running.set(keyOf2(command), batch);
    return batch.ask(exchange);
  }
  /** Ends one command, or all. Asking starts them afresh. */
  async close(only) {
    const closing = [...this.running].filter(([key]) => !only || key === keyOf2(only));
    for (const [key] of closing) this.running.delete(key);
    await Promise.all(closing.map(([, batch]) => batch.close()));
  }
};
function keyOf2({ git, args }) {
  return [git.context.cwd, ...args].join(" ");
}
var Batch = class {
  hasEnded = false;
  child;
  output;
  ended;
  log;
  stderr = "";
  unread = Buffer.alloc(0);
  queue;
  constructor({ git, args, logFolder }) {
    this.log = logFolder && join5(logFolder, `complaints-${randomUUID3()}`);
    const file = this.log === void 0 ? void 0 : openSync(this.log, "w");
    this.child = git.with({ env: { GIT_FLUSH: "1" } }).start(args, file);
    if (file !== void 0) closeSync(file);
    this.output = present(this.child.stdout ?? void 0, "git's output")[Symbol.asyncIterator]();
    this.child.stderr?.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    this.ended = new Promise((resolve3) => {
      this.child.on("error", (error) => resolve3(startFailure(error)));
      this.child.on("close", () => resolve3(gitFailure(args, this.stderr)));
    }).finally(() => {
      this.hasEnded = true;
    });
  }
  ask(exchange) {
    const { log } = this;
    const reply2 = {
      line: async () => (await this.until("\n")).toString(),
      bytes: (count) => this.bytes(count),
      until: (end) => this.until(end),
      isFirst: this.queue === void 0,
      hasComplained: () => log !== void 0 && statSync(log).size > 0
    };
    const send = (request) => this.child.stdin?.write(request);
    const answer2 = Promise.resolve(this.queue).then(() => exchange(send, reply2));
    this.queue = answer2.catch(() => void 0);
    return answer2;
  }
  async close() {
    await this.queue;
    this.child.stdin?.end();
    this.child.stdout?.destroy();
    await this.ended;
  }
  async until(end) {
    const passed = [];
    while (!this.unread.includes(end)) {
      const cut = Math.max(0, this.unread.length - end.length);
      passed.push(this.unread.subarray(0, cut));
      this.unread = Buffer.concat([this.unread.subarray(cut), await this.chunk()]);
    }
    const at = this.unread.indexOf(end);
    const last = this.unread.subarray(0, at);
    this.unread = this.unread.subarray(at + end.length);
    return passed.length === 0 ? last : Buffer.concat([...passed, last]);
  }
  async bytes(count) {
    const chunks = [this.unread];
    for (let size = this.unread.length; size < count; ) {
      const chunk = await this.chunk();
      chunks.push(chunk);
      size += chunk.length;
    }
    const all = chunks.length === 1 ? this.unread : Buffer.concat(chunks);
    this.unread = all.subarray(count);
    return all.subarray(0, count);
  }
  async chunk() {
    const watchdog = setTimeout(() => {
      this.stderr += noAnswer(LONGEST_SILENCE_MS);
      this.child.kill();
      this.child.stderr?.destroy();
    }, LONGEST_SILENCE_MS);
    const next = await this.output.next().finally(() => clearTimeout(watchdog));
    if (next.done) throw await this.ended;
    return next.value;
  }
};

// src/git/repository.ts
var TRANSPORT_VARIABLE = /^GIT_(SSH|SSL_|PROXY_|HTTP_|ASKPASS|EXEC_PATH|ALLOW_PROTOCOL|TERMINAL_PROMPT|TRACE2)/;
var SEALED_CONFIG = [
  ["core.attributesFile", "/dev/null"],
  ["core.ignoreCase", "false"],
  ["core.longPaths", "true"],
  ["core.fsync", "none"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
function sealedGit(cwd, env) {
  const kept = Object.entries(env).filter(([name]) => !/^GIT_/i.test(name) || TRANSPORT_VARIABLE.test(name));
  return new Git({
    cwd,
    env: {
      ...Object.fromEntries(kept),
      GIT_CONFIG_GLOBAL: "/dev/null",
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_ATTR_NOSYSTEM: "1",
      LC_ALL: "C",
      // Git would otherwise write a long listing to us line by line.
      GIT_FLUSH: "0"
    },
    config: SEALED_CONFIG
  });
}
async function requireSupportedGit(git) {
  const version = await git.text(["version"]);
  const [major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version) ?? []).slice(1).map(Number);
  if (major < 2 || major === 2 && minor < 39) {
    throw new Failure("unavailable", `${version} cannot merge without a work tree.`, "Install git 2.39 or newer.");
  }
}
var Repository = class _Repository {
  constructor(folder, options) {
    this.folder = folder;
    this.objectFolder = options.objectsAt ?? join6(folder, "objects");
    this.promisor = options.promisor;
    this.offline = sealedGit(folder, options.env).with({
      env: { GIT_DIR: folder, GIT_OBJECT_DIRECTORY: options.objectsAt },
      // Compressing took a third of a merge's time, for objects that are soon thrown away.
      config: options.objectsAt === void 0 ? [["core.looseCompression", "0"]] : []
    });
    this.git = (options.wrap?.(this.offline) ?? this.offline).with({ config: options.promisor?.config });
    this.objects = new ObjectStore(this.git, this.batches, folder, options.signer);
  }
  folder;
  objectFolder;
  git;
  /** The same git, unable to fetch: a missing object is simply missing. */
  offline;
  objects;
  batches = new Batches();
  promisor;
  /** The commits whose history has been asked for. */
  heads = /* @__PURE__ */ new Set();
  /** Set while the history ends at a horizon. */
  cut;
  uncutting;
  indexing = Promise.resolve();
  exclusive = Promise.resolve();
  indexedHeads = 0;
  known = /* @__PURE__ */ new Set();
  underWay = /* @__PURE__ */ new Map();
  static async create(options) {
    const repository = new _Repository(await mkdtemp(join6(options.parent, "git-")), options);
    await repository.offline.with({ env: { GIT_OBJECT_DIRECTORY: void 0 } }).run(["init", "--quiet", "--bare", "--template=", `--object-format=${options.objectFormat}`]);
    await mkdir3(join6(repository.folder, "info"));
    await writeFile5(join6(repository.folder, "objects", "info", "alternates"), asLines(options.borrow ?? []));
    return repository;
  }
  /** Those of the ids that are not here. */
  async lacks(ids) {
    const asked = [...new Set(ids)].filter((id) => !this.known.has(id));
    for (const { id } of await this.typesOf(asked)) this.known.add(id);
    return asked.filter((id) => !this.known.has(id));
  }
  /** Those of the ids that are here, in their order. */
  async has(ids) {
    const absent = new Set(await this.lacks(ids));
    return ids.filter((id) => !absent.has(id));
  }
  /** Fetches the history of commits where that is possible, and returns those that cannot be had. */
  fetchCommits(ids, patience = "wait") {
    return this.promisor?.fetchCommits?.(this, ids, patience) ?? this.lacks(ids);
  }
  /** Those of the ids that are here, each with its type. */
  async typesOf(ids) {
    if (ids.length === 0) return [];
    const args = ["cat-file", "--batch-check=%(objectname) %(objecttype)"];
    const lines = await this.batches.ask({ git: this.offline, args }, async (send, reply2) => {
      send(asLines(ids));
      const answers = [];
      while (answers.length < ids.length) answers.push(await reply2.line());
      return answers;
    });
    return lines.map((line) => line.split(" ")).flatMap(([id, type]) => isObjectId(id) && type !== "missing" ? { id, type } : []);
  }
  /** Gets trees or blobs in one request. Only speed depends on this: git would fetch them one by one. */
  async expect(ids) {
    if (!this.promisor) return;
    const missing = await this.lacks(ids);
    const unasked = missing.filter((id) => !this.known.has(id) && !this.underWay.has(id));
    if (unasked.length > 0) {
      const request = this.promisor.fetchContent(this, unasked).then(() => this.assume(unasked)).finally(() => unasked.map((id) => this.underWay.delete(id)));
      for (const id of unasked) this.underWay.set(id, request);
    }
    await allOf([...new Set(missing.map((id) => this.underWay.get(id)))]);
  }
  /** Notes objects that have just been fetched. */
  assume(ids) {
    for (const id of ids) this.known.add(id);
  }
  async expectTreesOf(commits) {
    const read = await this.objects.commitsOf([...new Set(commits)]);
    await this.expect(read.map((commit) => commit.tree));
  }
  /** Gives up the cut, and fetches the rest of the history. */
  async uncut() {
    const { cut } = this;
    if (!cut) return;
    this.uncutting ??= (async () => {
      await this.promisor?.fetchBelow?.(this, await this.has(cut.horizon.roots));
      await cut.end();
      this.cut = void 0;
    })();
    await this.uncutting;
  }
  /**
   * Writes a commit-graph of what has been fetched. Without one, a single commit with a wrong date makes git read the
   * whole history in search of each merge base. Git writes none for a cut history, which is short anyway.
   */
  indexHistory() {
    if (this.cut || this.heads.size === this.indexedHeads) return this.indexing;
    this.indexedHeads = this.heads.size;
    const args = ["commit-graph", "write", "--split", "--no-progress", "--stdin-commits"];
    this.indexing = this.indexing.then(() => this.offline.run(args, { input: asLines(this.heads), allow: "any" })).catch(() => void 0);
    return this.indexing;
  }
  /** For work that needs the repository's one index and HEAD to itself. */
  exclusively(work) {
    const result = this.exclusive.then(work);
    this.exclusive = result.catch(() => void 0);
    return result;
  }
  /** A new, empty folder that goes away with the repository. */
  scratch(purpose) {
    return mkdtemp(join6(this.folder, `${purpose}-`));
  }
  async close() {
    await Promise.all([this.indexing, this.batches.close()]);
  }
};

// src/state/pull-index.ts
var INDEX_REF = "refs/metabranch/pulls";
var INDEX_FILE = pathFromText("pulls.json");
var MOST_WITHOUT_INDEX = 300;
var INDEX_LIFETIME_MS = 3600 * 1e3;
var pullSchema2 = object({
  number: number(),
  state: _enum(["open", "closed", "merged"]),
  title: string(),
  labels: array(string()),
  branch: string(),
  sha: objectIdSchema,
  base: string(),
  baseSha: objectIdSchema.optional(),
  isFork: boolean(),
  isDraft: boolean().optional(),
  author: string().optional(),
  updatedAt: number()
});
var indexSchema = object({ version: literal(1), readAt: number(), open: array(pullSchema2).readonly() });
function parseIndex(content) {
  const parsed = parseVersioned(content, 1, indexSchema);
  return parsed.state === "sound" ? parsed.value : void 0;
}

// src/state/change.ts
async function updatesOf(remote, repository, snapshot, { updates = [], record: record2, amended = [], store, orders, index }) {
  const { objects } = repository;
  const all = [...updates];
  const move = (ref, to) => all.push({ ref, from: snapshot.refs.ids.get(ref), to });
  const file = (path, value) => writeStateFile(objects, path, `${JSON.stringify(value)}
`, { parents: [], subject: `Update ${path}` });
  if (record2) {
    const kept = [...record2.tips, ...promotedBuilds(record2.build), ...record2.strays.map(({ sha }) => sha)];
    const tips = await repository.has([...new Set(kept)]);
    move(recordRef(record2.name), await writeRecord(objects, record2, tips, snapshot.configBlobs));
  }
  const oldOf = ({ name }) => present(snapshot.storedFor(name), name).id;
  await remote.fetchAlone(repository, amended.map(oldOf), "commits");
  for (const noted of amended)
    move(recordRef(noted.name), await writeRecord(objects, noted, [oldOf(noted)], snapshot.configBlobs));
  if (store) {
    const old = snapshot.refs.ids.get(STORE_REF);
    if (old) await remote.fetchHistory(repository, [old]);
    const parent = old && await objects.peel(old);
    await repository.expectTreesOf(parent ? [parent] : []);
    move(STORE_REF, await writeStore(objects, store, parent));
  }
  if (orders) move(ORDERS_REF, await file(ORDERS_FILE, orders));
  if (index) move(INDEX_REF, await file(INDEX_FILE, index));
  return all;
}
function snapshotAfter(snapshot, change, updates) {
  const { record: record2, amended = [], store, orders, pull } = change;
  const ids = new Map(snapshot.refs.ids);
  for (const { ref, to } of updates) {
    if (to) ids.set(ref, to);
    else ids.delete(ref);
  }
  const storedRecords = new Map(snapshot.storedRecords);
  for (const value of [...record2 ? [record2] : [], ...amended]) {
    const ref = recordRef(value.name);
    storedRecords.set(ref, { id: present(ids.get(ref), ref), state: "sound", value });
  }
  return snapshotOf({
    ...snapshot,
    refs: { ...snapshot.refs, ids },
    storedRecords,
    storedResolutions: store ? { state: "sound", value: store } : snapshot.storedResolutions,
    storedOrders: orders ? { state: "sound", value: orders } : snapshot.storedOrders,
    pulls: pull ? snapshot.pulls?.with(pull) : snapshot.pulls,
    evidence: pull ? withNewCommit(snapshot.evidence, pull.sha) : snapshot.evidence
  });
}
function withNewCommit(evidence = NO_EVIDENCE, commit) {
  return { ...evidence, checks: new Map([...evidence.checks, [commit, []]]) };
}
function inParts(updates, mostRefs) {
  if (updates.length <= mostRefs) return [updates];
  const rank = ({ ref }) => ref === STORE_REF ? 0 : ref.startsWith(HEADS) ? 2 : ref.startsWith(RECORDS) || ref === ORDERS_REF ? 3 : 1;
  const rest = updates.toSorted((a, b) => rank(a) - rank(b));
  const parts = [];
  while (rest.length > 0) parts.unshift(rest.splice(-mostRefs));
  return parts;
}

// src/state/snapshot/files.ts
async function fetchFiles(remote, repository, requests) {
  if (requests.length === 0) return [];
  const { objects } = repository;
  const commits = requests.map(({ commit }) => commit);
  await remote.fetchAlone(repository, commits, "commits");
  const walks = [];
  const hints = [];
  for (const { ref, commit, path } of requests) {
    const id = await objects.peel(commit);
    const found = id && await objects.commit(id);
    walks.push({ entry: found && { mode: TREE_MODE, id: found.tree }, rest: path.split("/") });
    if (found && ref.startsWith("refs/metabranch/"))
      hints.push(...trailers(found, PREFETCH_TRAILER).filter(isObjectId));
  }
  for (let open = walks; open.length > 0; open = open.filter(({ entry, rest }) => entry && rest.length > 0)) {
    const folders = open.flatMap(({ entry }) => entry?.mode === TREE_MODE ? [entry.id] : []);
    await both(
      remote.fetchAlone(repository, folders, "content"),
      remote.fetchAlone(repository, hints.splice(0), "guesses")
    );
    for (const walk of open) {
      const name = pathFromBytes(walk.rest.shift() ?? "");
      walk.entry = walk.entry?.mode === TREE_MODE ? (await objects.tree(walk.entry.id)).get(name) : void 0;
    }
  }
  const entries = walks.map(({ entry }) => entry);
  await remote.fetchAlone(repository, blobsOf(entries), "content");
  return entries;
}

// src/state/snapshot/pulls.ts
var OVERLAP_MS2 = 3e4;
var Pulls = class _Pulls {
  constructor(byNumber, reading) {
    this.byNumber = byNumber;
    this.reading = reading;
    this.open = [...byNumber.values()].flatMap((pull) => pull?.state === "open" ? [pull] : []).sort((a, b) => a.number - b.number);
    for (const pull of this.open) {
      if (!pull.isFork) this.byBranch.set(pull.branch, [...this.from(pull.branch), pull]);
    }
  }
  byNumber;
  reading;
  byBranch = /* @__PURE__ */ new Map();
  /** By number. */
  open;
  /** Asks only for what has changed since an earlier reading, or since a recent index. */
  static async read(api, earlier, index) {
    const began = Date.now();
    const since = earlier?.reading.at ?? index?.readAt;
    const hasExpired = () => index !== void 0 && api.now() - index.readAt > INDEX_LIFETIME_MS;
    const pulls = since === void 0 ? await openPulls(api) : await pullsChangedSince(api, since - OVERLAP_MS2, hasExpired);
    if (hasExpired()) return _Pulls.read(api, void 0, void 0);
    const known = earlier?.byNumber ?? (index?.open ?? []).map((pull) => [pull.number, pull]);
    const reading = { at: api.now() - (Date.now() - began), isWhole: since === void 0 };
    return new _Pulls(new Map([...known, ...pulls.map((pull) => [pull.number, pull])]), reading);
  }
  /** An index, if this reading is worth one. */
  toIndex() {
    const { open, reading } = this;
    return reading.isWhole && open.length > MOST_WITHOUT_INDEX ? { version: 1, readAt: reading.at, open } : void 0;
  }
  /**
   * Looks up the listed pull requests and past members that the list did not have. Most are closed, but when another
   * closes between two pages the list skips one, and that must not remove a member.
   */
  async including(api, records, listed) {
    const members = records.flatMap((record2) => record2.members).flatMap(({ pr, stack, shares = [], outcome }) => [
      ...pr === void 0 ? [] : [pr],
      ...[...stack ? [stack] : [], ...shares].flatMap(
        (link) => link.merged || outcome.state === "excluded" ? [] : [link.pr]
      )
    ]);
    const byNumber = new Map(this.byNumber);
    for (const number2 of /* @__PURE__ */ new Set([...listed, ...members])) {
      if (!byNumber.has(number2)) byNumber.set(number2, await findPull(api, number2));
    }
    return byNumber.size === this.byNumber.size ? this : new _Pulls(byNumber, this.reading);
  }
  with(pull) {
    return new _Pulls(new Map([...this.byNumber, [pull.number, pull]]), this.reading);
  }
  titles() {
    return new Map(this.open.map(({ number: number2, title }) => [number2, title]));
  }
  get(number2) {
    return this.byNumber.get(number2);
  }
  isOpen(number2) {
    return this.get(number2)?.state === "open";
  }
  /** The open pull requests from a branch of this repository. A fork's branch may have any name, and is not one. */
  from(branch) {
    return this.byBranch.get(branch) ?? [];
  }
};

// src/state/snapshot/reading.ts
async function readContents(origin, refs, earlier) {
  const { api, selection } = origin;
  const reading = readFiles(origin, refs, earlier);
  const listing = async (known) => Pulls.read(known, earlier?.pulls, refs.ids.has(INDEX_REF) && !earlier ? (await reading).index : void 0);
  const [contents, open] = await both(reading, api && listing(api));
  const listed = [
    ...contents.config.recipes.flatMap((recipe) => recipe.listed),
    ...[...contents.described.values()].flatMap((recipe) => recipe && "listed" in recipe ? recipe.listed : []),
    ...selection.given?.listed ?? []
  ];
  const numbers = listed.flatMap((entry) => entry.kind === "pull" ? [entry.number] : []);
  return { ...contents, pulls: api && await open?.including(api, recordsIn(contents), numbers) };
}
async function readFiles(origin, refs, earlier) {
  const { remote, repository, selection } = origin;
  const { objects } = repository;
  const { configPath } = selection;
  const defaultRef = HEADS + refs.defaultBranch;
  const configPaths = configPath === void 0 ? CONFIG_PATHS : [configPath];
  const recordRefs = [...refs.ids].filter(([ref]) => ref.startsWith(RECORDS));
  const isUnchanged = (ref) => earlier !== void 0 && earlier.refs.ids.get(ref) === refs.ids.get(ref);
  const keptConfig = earlier?.refs.defaultBranch === refs.defaultBranch && isUnchanged(defaultRef) ? earlier?.config : void 0;
  const marked = markedBranches(refs).filter((name) => name !== refs.defaultBranch);
  const unknown2 = marked.filter((name) => !(isUnchanged(HEADS + name) && earlier?.described.has(name)));
  const files = [
    ...recordRefs.map(([ref]) => ({ ref, path: RECORD_FILE })),
    { ref: STORE_REF, path: STORE_FILE },
    { ref: ORDERS_REF, path: ORDERS_FILE },
    ...earlier || !origin.api ? [] : [{ ref: INDEX_REF, path: INDEX_FILE }]
  ].filter(({ ref }) => !isUnchanged(ref));
  const wanted = [
    ...files,
    ...unknown2.map((name) => ({ ref: HEADS + name, path: pathFromText(DESCRIPTION_PATH) })),
    ...(keptConfig ? [] : configPaths).map((path) => ({ ref: defaultRef, path: pathFromText(path) }))
  ];
  const requests = wanted.flatMap(
    ({ ref, path }) => [refs.ids.get(ref)].flatMap((commit) => commit ? [{ ref, commit, path }] : [])
  );
  const entries = await fetchFiles(remote, repository, requests);
  const found = requests.flatMap(
    ({ ref, path }, index) => [entries[index]].flatMap((entry) => entry ? [{ ref, path: readable(path), entry }] : [])
  );
  const state = async (ref, known, parse2) => {
    if (isUnchanged(ref) || !refs.ids.has(ref)) return refs.ids.has(ref) ? known : void 0;
    const entry = found.find((file) => file.ref === ref)?.entry;
    return parse2(isFile(entry) ? await objects.blob(entry.id) : void 0);
  };
  const stored = /* @__PURE__ */ new Map();
  for (const [ref, id] of recordRefs) {
    const record2 = await state(ref, earlier?.storedRecords.get(ref), (content) => parseRecord(ref, id, content));
    stored.set(ref, present(record2, ref));
  }
  const described = new Map(marked.map((name) => [name, earlier?.described.get(name)]));
  for (const name of unknown2)
    described.set(name, await readDescribed(objects, name, found.find(({ ref }) => ref === HEADS + name)?.entry));
  const configFiles = found.filter(({ ref }) => ref === defaultRef);
  return {
    selection,
    pulls: earlier?.pulls,
    evidence: earlier?.evidence,
    refs,
    described,
    index: earlier ? void 0 : await state(INDEX_REF, void 0, parseIndex),
    configBlobs: keptConfig && earlier ? earlier.configBlobs : blobsOf(configFiles.map(({ entry }) => entry)),
    config: keptConfig ?? await readConfig(objects, configFiles, configPath),
    storedRecords: stored,
    storedResolutions: await state(STORE_REF, earlier?.storedResolutions, parseStore),
    storedOrders: await state(ORDERS_REF, earlier?.storedOrders, parseOrders),
    orphans: await findOrphans(origin, refs, stored)
  };
}
function markedBranches(refs) {
  const { ids } = refs;
  if (![...ids.keys()].some((ref) => ref.startsWith(DESCRIBED))) return [];
  const marked = branchesIn(refs).filter((name) => ids.has(describedRef(name)));
  return marked.slice(0, LIMITS.metabranches);
}
async function readDescribed(objects, name, entry) {
  if (!isFile(entry)) return void 0;
  const isTooLarge = await objects.size(entry.id) > LIMITS.fileBytes;
  const description = isTooLarge ? [tooLarge(name)] : parseDescription(await objects.blob(entry.id), name);
  return Array.isArray(description) ? { name, labels: [], problems: description } : description && recipeOfDescription(description, entry.id);
}
async function readConfig(objects, found, asked) {
  const [file, second] = found;
  const unusableFor = (problem, fix) => unusable([{ where: void 0, problem, fix }]);
  if (!file && asked !== void 0) {
    return unusableFor(
      `There is no ${asked} on the default branch.`,
      "Correct the path, or merge the file: it is read from no other branch."
    );
  }
  if (!file) return { recipes: [], bad: [], problems: [] };
  const { path, entry } = file;
  if (second) return unusableFor(`Both ${path} and ${second.path} exist.`, "Keep one of them.");
  if (!isFile(entry))
    return unusableFor(`${path} is a link or a folder.`, "Put the file itself there, or point `config` at it.");
  if (await objects.size(entry.id) > LIMITS.fileBytes) return unusable([tooLarge(path)]);
  return parseConfig(await objects.blob(entry.id), path);
}
async function findOrphans({ remote, repository }, refs, stored) {
  const candidates = [...refs.ids].filter(([ref]) => ref.startsWith(HEADS + LABEL_BRANCH_PREFIX)).map(([ref, id]) => ({ name: ref.slice(HEADS.length), id })).filter(({ name }) => stored.get(recordRef(name))?.state !== "sound");
  const tips = candidates.map(({ id }) => id);
  await remote.fetchAlone(repository, tips, "commits");
  const commits = await repository.objects.commitsOf(tips);
  return candidates.filter(({ name }, index) => builtFor(present(commits[index], name)) === name).map(({ name }) => name);
}

// src/state/server.ts
var PATIENCE_SECONDS = { git: 120, api: 30 };
var Server = class _Server {
  constructor(options, folder) {
    this.options = options;
    this.folder = folder;
    const { github, progress, env } = options;
    const asked = Math.min(Number(env.METABRANCH_TIMEOUT), 24 * 3600);
    const patience = (usual) => Math.ceil(1e3 * (asked > 0 ? asked : usual));
    const git = sealedGit(folder, env).with({ env: { GIT_CEILING_DIRECTORIES: options.tempFolder } });
    this.remote = new Remote(git, options.remote, {
      patienceMs: patience(PATIENCE_SECONDS.git),
      onProgress: progress.detail
    });
    this.api = typeof github === "string" ? void 0 : new Api({ ...github, patienceMs: patience(PATIENCE_SECONDS.api), onWait: progress.step });
  }
  options;
  folder;
  remote;
  api;
  /** Where the history may be cut. The first snapshot tells, before any is fetched. */
  horizon;
  /** Set once the server has said that it takes no push from this token. */
  denial;
  hasAsked = false;
  /** How many refs the server takes in one push. */
  mostRefs = Number.POSITIVE_INFINITY;
  repositories = /* @__PURE__ */ new Map();
  objectFormat = "sha1";
  static async use(options, work) {
    await requireSupportedGit(sealedGit(options.tempFolder, options.env));
    const server = new _Server(options, await mkdtemp2(join7(options.tempFolder, "metabranch-")));
    try {
      return await work(server);
    } finally {
      await server.close();
    }
  }
  /** The token has turned out unable to push, and in this run that is no mistake. */
  get isReadOnly() {
    return this.denial !== void 0 && this.options.whenReadOnly === "carry-on";
  }
  /** Whether anything is pushed or posted. */
  get writes() {
    return !this.options.dryRun && !this.isReadOnly;
  }
  /** Asks the server, for work that must not begin unless it can be noted. A dry run can note anything. */
  async acceptsChanges() {
    if (this.writes && !this.hasAsked) this.denial ??= await this.remote.denial(await this.shallow());
    this.hasAsked = true;
    return !this.denial;
  }
  async readFirst() {
    const snapshot = await this.read();
    this.horizon = deepestHorizon(coveredRecords(snapshot));
    return snapshot;
  }
  async read(earlier) {
    const { dryRun, unshared } = this.options;
    const refs = await this.listRefs();
    const snapshot = snapshotOf(await readContents(await this.origin(), refs, earlier));
    if (this.remote.alsoList(otherRefsIn(snapshot))) return this.read(snapshot);
    if (this.api) recallLogins(this.api, snapshot);
    return dryRun && unshared ? snapshotAfter(snapshot, { store: withLearned(snapshot.store, unshared) }, []) : snapshot;
  }
  /** Reads again without the pull requests, which costs no call to the API. */
  async readRefs(earlier) {
    const refs = await this.listRefs();
    return snapshotOf(await readFiles(await this.origin(), refs, earlier));
  }
  /** A snapshot has only those closed pull requests that a recipe or a record names. */
  async findPull({ pulls }, number2) {
    return pulls?.get(number2) ?? (this.api && findPull(this.api, number2));
  }
  /** For `transact` alone. */
  async write(snapshot, change) {
    if (this.denial) return this.denial;
    const repository = await (change.amended ? this.shallow() : this.deep());
    const updates = await updatesOf(this.remote, repository, snapshot, change);
    if (this.writes) {
      if (change.step !== void 0) this.options.progress.step(change.step);
      const outcome = await this.push(repository, updates, change);
      if (outcome.kind === "denied") this.denial = outcome;
      if (outcome.kind !== "pushed") return outcome;
    }
    return { kind: "pushed", snapshot: snapshotAfter(snapshot, change, updates) };
  }
  /** In one push, unless the server limits how many refs that may have. */
  async push(repository, updates, change, mostRefs = this.mostRefs) {
    const parts = inParts(updates, mostRefs);
    for (const [index, part] of parts.entries()) {
      const outcome = await this.remote.push(repository, part);
      if (outcome.kind === "pushed") continue;
      if (outcome.kind === "raced" || outcome.kind === "denied") return outcome;
      this.mostRefs = Math.max(refLimit(outcome) ?? this.mostRefs, 2);
      const fewer = this.mostRefs >= part.length && change.amended ? 1 : this.mostRefs;
      return fewer < part.length ? this.push(repository, parts.slice(index).flat(), change, fewer) : outcome;
    }
    return { kind: "pushed" };
  }
  /** Holds single commits with no history: the file and the records. It is all that an idle run needs. */
  shallow() {
    return this.repository("shallow");
  }
  /** Holds histories, for merging. A commit without its parents in here would hide merge bases. */
  deep() {
    return this.repository("deep", this.horizon);
  }
  async listRefs() {
    const refs = await this.remote.listRefs();
    const [id = ""] = refs.ids.values();
    this.objectFormat = id.length === 64 ? "sha256" : "sha1";
    return refs;
  }
  async origin() {
    const { configPath, given, only } = this.options;
    const selection = { configPath, given, only };
    return { remote: this.remote, api: this.api, repository: await this.shallow(), selection };
  }
  repository(purpose, horizon) {
    const repository = this.repositories.get(purpose) ?? this.createRepository(horizon);
    this.repositories.set(purpose, repository);
    return repository;
  }
  async createRepository(horizon) {
    const { folder, options, objectFormat, remote } = this;
    const { env, borrow, signer } = options;
    const created = await Repository.create({ parent: folder, env, borrow, objectFormat, signer, promisor: remote });
    created.cut = horizon && await CutHistory.begin(created, horizon);
    return created;
  }
  async close() {
    await Promise.allSettled([...this.repositories.values()].map(async (repository) => (await repository).close()));
    await rm3(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => void 0);
  }
};

// src/run/options.ts
function withContext(options, work) {
  return Server.use(options, (server) => work({ options, server, outbox: new Outbox(), verdicts: /* @__PURE__ */ new Map() }));
}

// src/run/planning/unpushed.ts
async function withUnpushed(repository, pinned) {
  const { recipe, tip, base, record: record2, membership } = pinned;
  if (recipe.source.kind !== "self" || !tip || tip === record2?.seen) return pinned;
  const pushed = await recoverBuild(repository, { name: recipe.name, tip, base: base.sha });
  const listed = [];
  for (const member of membership.listed) {
    const sha = pushed?.members.find(({ key }) => key === member.key)?.sha;
    const over = member.unpushed ? member.unpushed.over : member.sha;
    const isNews = sha && sha !== record2?.onBranch.find(({ key }) => key === member.key)?.sha;
    const mayStandIn = member.key.startsWith("branch:") && member.at === void 0 && (!member.outcome || member.outcome.reason === "no-such-branch");
    const isAhead = isNews && mayStandIn && (!over || await isNewer(repository, sha, over));
    listed.push(isAhead ? { ...member, sha, unpushed: { over }, outcome: void 0 } : member);
  }
  return { ...pinned, membership: { ...membership, listed } };
}
async function isNewer(repository, commit, other) {
  if (await isAncestor(repository, commit, other)) return false;
  const [mine, theirs] = await repository.objects.commitsOf([commit, other]);
  return await isAncestor(repository, other, commit) || (mine?.committer.time ?? 0) > (theirs?.committer.time ?? 0);
}

// src/run/planning/fetching.ts
async function fetchPinned({ server, options }, pinned) {
  const { base, membership, tip, recipe } = pinned;
  const repository = await server.deep();
  options.progress.step(`${recipe.name}: fetching commits`);
  const unavailable = new Set(await repository.fetchCommits(commitsNeededBy(pinned)));
  const lost = [base.sha, tip].find((id) => id && unavailable.has(id));
  if (lost) throw new Failure("unavailable", `The server lists ${lost} but cannot deliver it.`, "Run again.");
  if (await repository.objects.peel(base.sha) !== base.sha) {
    throw misuse(`The base "${base.ref}" is not a commit.`, "Name a branch, or a tag of a commit.");
  }
  const resolve3 = async (member) => {
    const { sha, at } = member;
    if (member.outcome || !sha) return member;
    if (unavailable.has(sha)) return { ...member, outcome: { state: "missing", reason: "commit-unavailable" } };
    if (at === void 0) return member;
    const pinned2 = await findInHistory(repository, at, sha);
    return pinned2 ? { ...member, sha: pinned2 } : { ...member, outcome: { state: "missing", reason: "pin-not-found" } };
  };
  const listed = [];
  for (const member of membership.listed) listed.push(await resolve3(member));
  const labelled = await Promise.all(membership.labelled.map(resolve3));
  return withUnpushed(repository, { ...pinned, membership: { listed, labelled } });
}
function commitsNeededBy(pinned) {
  const { base, tip, stored, record: record2, recipe, snapshot } = pinned;
  const members = membersOf(pinned).filter((member) => !member.outcome);
  return [
    base.sha,
    base.below[0]?.base?.sha,
    snapshot.branch(base.trunk),
    tip,
    snapshot.refs.ids.get(buildRef(recipe.name)),
    ...members.flatMap(({ sha, fixup, parents = [] }) => [sha, fixup?.sha, ...parents.map(({ head }) => head)]),
    // The record's commit brings the earlier tips.
    ...stored?.state === "sound" ? [stored.id, record2?.published?.tip] : [],
    ...kindredRecords(pinned).map(({ name }) => snapshot.storedFor(name)?.id),
    ...[...record2?.published?.strays ?? [], ...record2?.strays ?? []].map(({ sha }) => sha)
  ].filter((id) => id !== void 0);
}

// src/run/planning/next-step.ts
function nextStep(snapshot, name, options) {
  const failed = (problem2) => ({
    kind: "report",
    report: reportAsItIs(snapshot, name, "failed", problem2)
  });
  const definition = snapshot.definitions.get(name);
  if (definition?.kind === "removed") return { kind: "release", record: definition.record };
  const pinned = pinNamed(snapshot, name, options);
  if (!pinned) return { kind: "report", report: void 0 };
  if (Array.isArray(pinned)) return failed(badRecipeProblem(pinned));
  const problem = problemWith(pinned, options);
  if (problem) return failed(problem);
  const { record: record2, tip } = pinned;
  if (record2?.signed && !options.signer && options.whenReadOnly === "carry-on" && !options.dryRun)
    return { kind: "report", report: reportAsItIs(snapshot, name, "unchanged", NO_SIGNING_KEY) };
  return record2 && isIdle(pinned) ? { kind: "report", report: reportOf(record2, tip, tip) } : { kind: "rebuild", pinned };
}
function problemWith(pinned, options) {
  const { name } = pinned.recipe;
  const newer = (message) => ({ reason: "newer-record", message, advice: UPGRADE });
  if (pinned.stored?.state === "newer") {
    const versions = `it is in version ${pinned.stored.version}, and this one reads version ${RECORD_VERSION}`;
    return newer(`The record of "${name}" comes from a newer release: ${versions}.`);
  }
  if (pinned.snapshot.storedOrders?.state === "newer")
    return newer("The approvals and freezes come from a newer release.");
  if (options.keepsVerified && !options.dryRun && !options.verify && pinned.record?.verification) {
    return {
      reason: "unverified",
      message: `Builds of "${name}" are verified before they are published.`,
      advice: "Add --verify <command>, or --no-verify to publish without."
    };
  }
  if (options.dryRun || !needsGitHub(pinned, options)) return void 0;
  return {
    reason: "needs-github",
    message: `"${name}" takes members from pull requests, which cannot be read here, so a push could drop some.`,
    advice: "Use a remote on GitHub, and set GITHUB_TOKEN or run `gh auth login`. For listed branches only, set `label: []`."
  };
}
function needsGitHub({ recipe, record: record2, snapshot }, options) {
  if (snapshot.pulls) return false;
  const hasOwnLabel = recipe.labels.some((label2) => label2 !== defaultLabel(recipe.name));
  const hadPulls = recipe.labels.length > 0 && record2?.members.some(isPull) === true;
  const mayBeLabelled = recipe.labels.length > 0 && options.github === "no-token";
  return Boolean(recipe.require?.length) || hasOwnLabel || hadPulls || mayBeLabelled || recipe.listed.some(({ kind }) => kind === "pull");
}

// src/run/planning/plan.ts
async function plan({ server }, pinned, leftOut) {
  const { recipe, base, committer, record: record2, snapshot, tip } = pinned;
  const repository = await server.deep();
  const ownership = await ownershipOf(repository, pinned);
  const { onBranch } = ownership;
  const membership = record2 ? pinned.membership : keptBy(pinned.membership, onBranch);
  const lastGood = recipe.onConflict === "previous" ? onBranch.filter(({ sha }) => !isSeenRed(sha, pinned)) : [];
  const floor = base.below[0]?.base;
  const planned = await planOf(repository, {
    name: recipe.name,
    base: base.sha,
    below: floor && {
      base: floor.sha,
      members: membersBelow(pinned).map(({ key, branch = key, sha }) => ({ key, branch, sha }))
    },
    trunk: base.ref === base.trunk ? void 0 : snapshot.branch(base.trunk),
    members: inMergeOrder(membership, onBranch, record2?.members ?? []),
    leftOut,
    lastGood: new Map(lastGood.map(({ key, sha }) => [key, sha])),
    tip,
    pastBuilds: [...record2 ? [record2] : [], ...kindredRecords(pinned)].flatMap(({ tips, build: build2 }) => [
      ...promotedBuilds(build2),
      ...tips
    ]),
    paths: recipe.paths,
    autoResolve: recipe.autoResolve ?? DEFAULT_RULES,
    makesOffers: snapshot.pulls !== void 0,
    committer,
    description: recipe.description,
    store: snapshot.store,
    findPull: (number2) => server.findPull(snapshot, number2),
    findBranch: snapshot.branch
  });
  return { ...planned, pinned, ownership };
}
function keptBy({ listed, labelled }, onBranch) {
  const kept = (member) => withUnreadKept(member, onBranch);
  return { listed: listed.map(kept), labelled: labelled.map(kept) };
}
function inMergeOrder({ listed, labelled }, onBranch, lastTried) {
  const byKey = new Map(labelled.map((member) => [member.key, member]));
  const tried = new Map(lastTried.map(({ key, sha }) => [key, sha]));
  const wereIn = onBranch.flatMap(({ key, sha }) => {
    const member = byKey.get(key);
    byKey.delete(key);
    return member ? [{ member, rank: member.sha === sha ? 0 : member.sha === tried.get(key) ? 1 : 2 }] : [];
  });
  return [...listed, ...wereIn.sort((a, b) => a.rank - b.rank).map(({ member }) => member), ...byKey.values()];
}

// src/run/planning/prefetching.ts
function prefetch(context, snapshot) {
  return fetchTogether(context, snapshot).catch(() => void 0);
}
async function fetchTogether({ server, options }, snapshot) {
  const busy = pinAll(snapshot, options).filter((pinned) => !isIdle(pinned) && pinned.base.below.length === 0);
  if (busy.length < 2) return;
  const repository = await server.deep();
  options.progress.step("Fetching for all metabranches");
  const unavailable = new Set(await repository.fetchCommits(busy.flatMap(commitsNeededBy), "no-wait"));
  const anew = busy.filter(({ base, record: record2 }) => record2?.base?.sha !== base.sha && repository.heads.has(base.sha));
  for (const base of new Set(anew.map((pinned) => pinned.base.sha))) {
    const [first, ...others] = anew.filter((pinned) => pinned.base.sha === base);
    if (!first || others.length === 0) continue;
    const bySha = /* @__PURE__ */ new Map();
    for (const { key, branch = key, sha, outcome } of [first, ...others].flatMap(membersOf)) {
      if (sha && !outcome && !unavailable.has(sha)) bySha.set(sha, { key, branch, sha });
    }
    await MemberMerger.prepare(repository, { name: first.recipe.name, base, members: [...bySha.values()] });
  }
}

// src/run/round.ts
var INSISTING_ATTEMPT = 4;
function firstRound(asked, attempt) {
  return { asked, snapshot: asked.snapshot, mayYield: attempt < INSISTING_ATTEMPT, leftOut: /* @__PURE__ */ new Map() };
}
function roundWithout(round, { key, outcome }, { build: build2 }) {
  return { ...round, leftOut: new Map([...round.leftOut, [key, outcome]]), earlier: build2 };
}

// src/run/publishing/refusals.ts
var WORKFLOWS = ".github/workflows/";
async function refusalCulprit(repository, base, build2, refusal) {
  const merges = build2.steps.flatMap(({ key: key2, tip, merged }) => merged ? [{ key: key2, tip, merged }] : []);
  if (refusal.kind === "workflow-file" || refusal.kind === "workflow-timeout")
    return workflowCulprit({ repository, base, merges }, refusedWorkflow(refusal));
  const mayBeMembers = refusal.kind === "unsigned" ? repository.objects.signer : /protected|declined/.test(refusal.kind);
  if (!mayBeMembers) return void 0;
  const said = serversWords(refusal.text).filter((line) => line.startsWith("remote:")).join("\n");
  const key = await namedMember({ repository, base, merges }, said);
  return key === void 0 ? void 0 : { key, outcome: excludedFor("push-refused", said) };
}
async function namedMember({ repository, base, merges }, said) {
  const heads = merges.map(({ merged }) => merged);
  const survey = await Survey.of(repository, base, heads);
  const ids = said.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  const isNamed = (id) => ids.some((hex) => id.startsWith(hex));
  const byCommit = merges.some(({ tip }) => isNamed(tip)) ? void 0 : merges.find(({ merged }) => survey.reach(merged).inside.some(({ id }) => isNamed(id)));
  if (byCommit) return byCommit.key;
  const changes = await survey.changesOfCommits(
    [...survey.graph.commits.values()].filter(({ parents }) => parents.length === 1)
  );
  const words = ` ${said.replace(/['"`,]|[.:](?=\s|$)|:\d+/g, " ").replace(/\s+/g, " ")} `;
  const isNamedFile = ({ path, after }) => after !== void 0 && (/[./]/.test(path) && words.includes(` ${readable(path)} `) || isNamed(after.id));
  return merges.find(({ merged }) => survey.reach(merged).inside.some(({ id }) => changes.get(id)?.some(isNamedFile)))?.key;
}
async function workflowCulprit({ repository, base, merges }, file) {
  await repository.expectTreesOf([base, ...merges.flatMap(({ tip, merged }) => [tip, merged])]);
  const steps = await changesOf(
    repository,
    merges.map(({ tip }, index) => [merges[index - 1]?.tip ?? base, tip])
  );
  const isMeant = ({ path }) => file === void 0 ? path.startsWith(WORKFLOWS) : readable(path) === file;
  let last;
  for (const [index, { key, merged }] of merges.entries()) {
    const { tree } = await repository.objects.commit(merged);
    for (const { path, after } of steps[index]?.filter(isMeant) ?? []) {
      const timedOut = file === void 0 || void 0;
      last = { key, outcome: { state: "excluded", reason: "workflow-file", detail: readable(path), timedOut } };
      if (after?.id !== (await entriesAt(repository.objects, tree, [path])).get(path)?.id) return last;
    }
  }
  return last;
}
async function workflowStray(repository, strays) {
  for (const { sha, mainline = sha } of strays.filter(({ waitsFor }) => !waitsFor))
    if ((await changesBetween(repository, mainline, sha)).some(({ path }) => path.startsWith(WORKFLOWS))) return sha;
  return void 0;
}

// src/run/publishing/publish.ts
async function publish(context, { built, record: record2 }, round, again) {
  const { server, options } = context;
  const { pinned, tip } = built;
  if (context.unlearned && pinned.tip && pinned.tip !== pinned.record?.seen) {
    const status2 = recordOf(held(built, context.unlearned));
    return { snapshot: round.snapshot, value: { outcome: "failed", sha: pinned.tip, status: status2, isUnrecorded: true } };
  }
  if (pinned.record && tip === pinned.tip && isSameResult(pinned.record, record2))
    return { snapshot: round.snapshot, value: reportOf(pinned.record, tip, tip) };
  const snapshot = server.writes && round.mayYield && !round.refused ? await server.read(round.snapshot) : round.snapshot;
  if (snapshot !== round.snapshot && !stillAsks(snapshot, round.asked, options)) return { snapshot, isOutdated: true };
  const ifRefused = async (refusal) => {
    const refused2 = round.refused ?? built;
    const culprit = await refusalCulprit(await server.deep(), pinned.base.sha, built.build, refusal);
    if (culprit) return again(roundWithout({ ...round, snapshot, refused: refused2 }, culprit, built));
    const now = refusal.kind === "workflow-file" && round.mayYield ? await server.read(snapshot) : snapshot;
    if (now !== snapshot && !stillAsks(now, round.asked, options)) return { snapshot: now, isOutdated: true };
    return holdRefused(context, now, refused2, refusal);
  };
  const change = {
    step: `${record2.name}: pushing`,
    record: record2,
    updates: branchUpdates(snapshot, built),
    store: storeAfterUse(snapshot, record2)
  };
  return { snapshot, change, value: reportOf(record2, pinned.tip, tip), ifRefused };
}
async function holdRefused({ server, options }, snapshot, built, refusal) {
  const { recipe, committer } = built.pinned;
  const stray = refusal.kind.startsWith("workflow") ? await workflowStray(await server.deep(), built.carried.strays) : void 0;
  const [outcome, hold] = refusedAs(server, recipe.name, refusal, { signsAs: options.signer && committer, stray });
  const stopped = { ...held(built, hold), toResolveOn: snapshot.refs.ids.get(buildRef(recipe.name)) };
  const [old, record2] = [built.pinned.record, recordOf(stopped)];
  const value = { outcome, sha: stopped.tip, status: record2, isOldNews: old?.hold?.reason === hold.reason };
  if (server.isReadOnly || old && isSameResult(old, record2)) return { snapshot, value };
  const change = { record: record2, updates: branchUpdates(snapshot, stopped) };
  return { snapshot, change, value, ifRefused: () => ({ value: { ...value, isUnrecorded: true } }) };
}
async function release(server, snapshot, old) {
  const { name } = old;
  const [record2, stored] = [releasedRecord(old), snapshot.storedFor(name)];
  const marker = snapshot.refs.ids.get(describedRef(name));
  const updates = marker ? [{ ref: describedRef(name), from: marker, to: void 0 }] : [];
  if (stored) await server.remote.fetchHistory(await server.deep(), [stored.id]);
  return {
    snapshot,
    change: { step: `${name}: releasing`, record: record2, updates },
    value: { outcome: "unchanged", sha: snapshot.branch(name), status: { ...record2, hold: releasedProblem(name) } },
    ifRefused: (refusal) => ({ value: reportAsItIs(snapshot, name, ...refusedAs(server, name, refusal)) })
  };
}
function stillAsks(snapshot, asked, options) {
  const now = pinNamed(snapshot, asked.recipe.name, options);
  return now !== void 0 && !Array.isArray(now) && isSameRequest(asked, now);
}
function branchUpdates({ refs: { ids } }, { pinned, tip, keep, toResolveOn }) {
  const { name } = pinned.recipe;
  return [
    { ref: branchRef(name), from: pinned.tip, to: tip },
    { ref: buildRef(name), from: ids.get(buildRef(name)), to: toResolveOn },
    ...keep && !ids.has(keptRef(name, keep)) ? [{ ref: keptRef(name, keep), from: void 0, to: keep }] : []
  ].filter(({ from, to }) => from ?? to);
}
function storeAfterUse(snapshot, record2) {
  const used = [record2, snapshot.record(record2.name)].flatMap((each) => resolutionsUsedBy(each?.build));
  const store = withUse(snapshot.store, new Set(used), nowInSeconds());
  return store === snapshot.store ? void 0 : store;
}
function refusedAs(server, name, refusal, suspects) {
  return server.isReadOnly ? ["unchanged", READ_ONLY] : ["failed", refusedBuildProblem(name, refusal, suspects)];
}

// src/run/result.ts
function resultOfRun({ options, outbox, server, unlearned }, snapshot, reports) {
  const withPreview = (report) => {
    const record2 = snapshot.record(report.status.name);
    return record2 && record2.seen === report.sha ? { ...report, status: { ...report.status, preview: record2.preview } } : report;
  };
  const { denial, isReadOnly } = server;
  const refusal = denial && !isReadOnly ? refusalProblem("this run's changes", denial) : unlearned;
  const isUntold = refusal && !reports.some(({ status: status2 }) => status2.hold?.reason === refusal.reason);
  const verdict = options.verify && packVerdict(verdictOf(options.verify, coveredRecords(snapshot)));
  if (verdict?.omitted.length) outbox.warn(verdictTooLarge(verdict.omitted));
  return {
    dryRun: options.dryRun,
    metabranches: reports.map(withPreview),
    problems: [...problemsOfSelection(snapshot), ...isUntold ? [refusal] : []],
    warnings: [...(snapshot.config.warnings ?? []).map((warning) => badRecipeProblem([warning])), ...outbox.warnings],
    titles: snapshot.pulls?.titles() ?? /* @__PURE__ */ new Map(),
    verdict: verdict?.text
  };
}
function problemsOfSelection({ config, selection, definitions, storedFor }) {
  if (config.problems.length > 0 && !selection.given) return [badRecipeProblem(config.problems)];
  const known = [...definitions.keys()];
  const listing = known.length > 0 ? `The metabranches are: ${known.join(", ")}.` : "The file is read from the default branch only.";
  return (selection.only ?? []).filter((name) => !definitions.has(name) && !storedFor(name) && !name.startsWith(LABEL_BRANCH_PREFIX)).map((name) => ({
    reason: "bad-recipe",
    message: `There is no metabranch called "${name}".`,
    advice: didYouMean(name, known) + listing
  }));
}

// src/verify/bisect.ts
async function findCulprit(repository, plan2, build2, verdictOn, suspects) {
  const steps = build2.steps.filter((step) => step.merged);
  const countUpTo = (key2) => steps.findIndex((step) => step.key === key2) + 1;
  const likely = suspects.map(({ key: key2 }) => countUpTo(key2)).sort((a, b) => a - b);
  const tipAfter = (count2) => steps[count2 - 1]?.tip ?? plan2.base;
  const { isUnfit } = await verdictOn(build2.tip);
  const count = await firstFailing(steps.length, likely, async (n) => {
    const verdict = await verdictOn(tipAfter(n));
    return isUnfit ? !verdict.isUnfit : verdict.passed;
  });
  const { key } = present(steps[count - 1], "the failing step");
  const failure = await verdictOn(tipAfter(count));
  if (failure.isUnfit) return { key, outcome: excludedFor("cannot-check-out", failure.log ?? "") };
  const withFirst = async (n) => {
    const members = [...steps.slice(0, n).map((step) => step.key), key].flatMap(
      (wanted) => plan2.members.filter((member) => member.key === wanted)
    );
    const trial = await buildPlan(repository, { ...plan2, members }, { earlier: build2 });
    return trial.steps.some((step) => step.key === key && step.merged) ? verdictOn(trial.tip) : { passed: true };
  };
  const alone = count === 1 ? await verdictOn(tipAfter(1)) : await withFirst(0);
  if (!alone.passed)
    return { key, outcome: { state: "broken", reason: "fails-alone", rivals: [], log: alone.log ?? "" } };
  const lastRival = suspects.flatMap((suspect) => suspect.key === key ? rivalKeys(suspect.outcome) : [])[0];
  const rivalCount = await firstFailing(count - 1, [countUpTo(lastRival)], async (n) => (await withFirst(n)).passed);
  const rivals = [present(steps[rivalCount - 1], "the rival").key];
  return { key, outcome: { state: "broken", reason: "fails-together", rivals, log: failure.log ?? "" } };
}
async function firstFailing(most, likely, passes) {
  const guesses = likely.flatMap((n) => [n - 1, n]);
  let [good, bad] = [0, most];
  while (bad - good > 1) {
    const n = guesses.find((guess) => guess > good && guess < bad) ?? good + bad >> 1;
    if (await passes(n)) good = n;
    else bad = n;
  }
  return bad;
}

// src/git/checkout.ts
import { rm as rm4, writeFile as writeFile6 } from "node:fs/promises";
import { join as join8 } from "node:path";
async function withCheckout(repository, commit, work) {
  await repository.expectTreesOf([commit]);
  const listing = await repository.git.lines(["ls-tree", "-r", "--format=%(objecttype) %(objectname)", commit]);
  await repository.expect(listing.filter((line) => line.startsWith("blob ")).map((line) => objectId(line.slice(5))));
  const folder = await repository.scratch("checkout");
  try {
    const git = repository.offline.with({ cwd: folder, env: { GIT_DIR: void 0, GIT_OBJECT_DIRECTORY: void 0 } });
    await git.run(["init", "--quiet", "--template=", `--object-format=${commit.length === 64 ? "sha256" : "sha1"}`]);
    await writeFile6(join8(folder, ".git", "objects", "info", "alternates"), `${repository.objectFolder}
`);
    await writeFile6(join8(folder, ".git", "shallow"), `${commit}
`);
    try {
      await git.run(["checkout", "--quiet", "--detach", commit]);
    } catch (error) {
      if (error instanceof GitRejection) return { refused: error.message };
      throw error;
    }
    return await work(folder);
  } finally {
    await rm4(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => void 0);
  }
}

// src/verify/command.ts
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join as join9 } from "node:path";
import { stripVTControlCharacters } from "node:util";
var LOG = { characters: 3e3, lines: 40 };
var WITHHELD = /^(INPUT_|ACTIONS_|GIT_|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$|GH_(ENTERPRISE_)?TOKEN$|GITHUB_ENTERPRISE_TOKEN$)/i;
var WATCHED = `( (trap '' HUP INT TERM; read -r _ <&3; kill -KILL 0) >/dev/null 2>&1 & ); exec "$@" 3<&-`;
function runCommand({ command, timeoutMs }, cwd, outer, secrets) {
  const isSafe = ([name, value = ""]) => !WITHHELD.test(name) && !secrets.some((secret) => value.includes(secret));
  const env = Object.fromEntries(Object.entries(outer).filter(isSafe));
  const hasBash = (outer.PATH ?? "").split(delimiter).some((folder) => existsSync(join9(folder, "bash")));
  const isWindows = delimiter === ";";
  const options = { cwd, env, detached: !isWindows, windowsHide: true };
  const child = isWindows ? (
    // cmd.exe would run the first line alone, and pass a build that the others fail.
    spawn(command.trim().replace(/\s*\n\s*/g, " && "), { ...options, shell: true })
  ) : spawn("sh", ["-c", WATCHED, "sh", hasBash ? "bash" : "sh", "-e", "-c", command], {
    ...options,
    stdio: ["pipe", "pipe", "pipe", "pipe"]
  });
  child.stdin.end();
  return new Promise((resolve3, reject) => {
    let output = "";
    let timedOut = false;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output = (output + text).slice(-4 * LOG.characters);
      });
    }
    const stop = () => {
      const killer = isWindows ? ["taskkill", "/T", "/F", "/PID", `${child.pid}`] : ["sh", "-c", `kill -KILL -${child.pid}`];
      spawn(killer[0] ?? "", killer.slice(1), { stdio: "ignore" }).on("error", () => child.kill("SIGKILL"));
    };
    const timer = setTimeout(() => {
      timedOut = true;
      stop();
    }, timeoutMs);
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("exit", () => {
      clearTimeout(timer);
      stop();
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 1e3).unref();
    });
    child.on("close", (status2) => {
      if (status2 === 0 && !timedOut) return resolve3({ passed: true });
      const ending = timedOut ? `Stopped at the time limit of ${timeoutMs / 1e3} s.` : `Exit status ${status2 ?? "unknown"}.`;
      const clean = secrets.reduce(
        (text, secret) => text.replaceAll(secret, "***"),
        stripVTControlCharacters(output).replaceAll(cwd, ".")
      );
      const tail = clean.trimEnd().split(/\r*\n|\r/).slice(-LOG.lines).join("\n").slice(-LOG.characters);
      resolve3({ passed: false, log: `${tail.toWellFormed()}
${ending}`.trimStart() });
    });
  });
}

// src/verify/verifier.ts
var Verifier = class {
  constructor(repository, setting, byTree) {
    this.repository = repository;
    this.setting = setting;
    this.byTree = byTree;
  }
  repository;
  setting;
  byTree;
  /** Takes up what an earlier run has stored. */
  recall(stored) {
    for (const { tree, ...verdict } of stored) if (!this.byTree.has(tree)) this.byTree.set(tree, verdict);
  }
  async verdictOn(commit) {
    const { tree } = await this.repository.objects.commit(commit);
    const verdict = this.byTree.get(tree) ?? await this.run(commit);
    this.byTree.delete(tree);
    this.byTree.set(tree, verdict);
    return verdict;
  }
  toStore() {
    const all = [...this.byTree].slice(-VERDICTS_KEPT);
    const withLog = new Set(all.filter(([, { passed }]) => !passed).slice(-10));
    return all.map((entry) => ({
      tree: entry[0],
      passed: entry[1].passed,
      isUnfit: entry[1].isUnfit,
      log: withLog.has(entry) ? entry[1].log : void 0
    }));
  }
  async run(commit) {
    const { command, env, secrets, progress } = this.setting;
    progress.step(`Verifying ${shortId(commit)}`);
    const ran = await withCheckout(this.repository, commit, (folder) => runCommand(command, folder, env, secrets));
    const verdict = "refused" in ran ? { passed: false, isUnfit: true, log: ran.refused.slice(0, 3e3) } : ran;
    progress.output(verdict.log ?? "Passed.");
    return verdict;
  }
};

// src/run/verifying/forks.ts
var import_yaml = __toESM(require_dist(), 1);
var permissionsSchema = union([string(), record(string(), string())]).optional();
var workflowSchema = object({
  permissions: permissionsSchema,
  jobs: record(string(), object({ permissions: permissionsSchema }))
});
async function isReadOnlyJob({ server, options, outbox }) {
  if (!options.dryRun || !await server.remote.denial(await server.deep())) return false;
  const doubt = options.job && await doubtAbout(server, options.job);
  if (doubt === void 0) return true;
  outbox.warn({
    reason: "not-read-only",
    message: `This job runs no fork's code, because ${doubt}.`,
    advice: "Give the verifying job `permissions: { contents: read, pull-requests: read }` and nothing more."
  });
  return false;
}
async function doubtAbout(server, { id, path, commit }) {
  const repository = await server.shallow();
  const [file] = await fetchFiles(server.remote, repository, [{ ref: "", commit, path: pathFromText(path) }]);
  const text = isFile(file) ? (await repository.objects.blob(file.id)).toString() : "";
  const workflow = workflowSchema.safeParse((0, import_yaml.parseDocument)(text).toJS()).data;
  if (!workflow) return `its permissions cannot be read from ${path}`;
  const own = workflow.jobs[id];
  if (!own) return void 0;
  const asked = own.permissions ?? workflow.permissions ?? {};
  const writes = typeof asked === "string" ? [asked].filter((all) => all !== "read-all") : Object.entries(asked).flatMap(([name, access]) => access === "write" ? [`${name}: write`] : []);
  return writes.length > 0 ? `it has ${writes.join(", ")}` : void 0;
}
async function unverifiable(context, pinned) {
  const { snapshot } = pinned;
  const holdsFork = (name, above = []) => {
    const record2 = name === void 0 || above.includes(name) ? void 0 : snapshot.record(name);
    if (!record2) return false;
    const through = (other) => holdsFork(other, [...above, record2.name]);
    const isIn2 = (member) => commitOnBranch(record2, member) !== void 0;
    return through(record2.base?.ref) || record2.members.filter(isIn2).some(({ isFork, branch }) => isFork || through(branch));
  };
  const forks = membersOf(pinned).filter(({ isFork, branch, outcome }) => !outcome && (isFork || holdsFork(branch)));
  const below = pinned.base.below.find(({ name }) => holdsFork(name));
  if (forks.length === 0 && !below) return [];
  if (await isReadOnlyJob(context)) return [];
  if (!below) return forks.map(({ key }) => [key, { state: "excluded", reason: "fork-not-verified" }]);
  const message = `"${pinned.recipe.name}" is built on "${below.name}", which holds a fork's code, and this job can write.`;
  throw refused(message, "Verify in a read-only job, and pass its `verdict` to the one that publishes.");
}

// src/run/verifying/by-command.ts
async function byCommand(context, pinned, { command: verify2, planAndBuild }, { leftOut: refused2, earlier }) {
  const { server, options } = context;
  const record2 = pinned.isForced ? void 0 : pinned.record;
  const unmoved = (record2?.members ?? []).filter(
    ({ key, sha }) => membersOf(pinned).some((member) => member.key === key && member.sha === sha)
  );
  const suspects = unmoved.filter(({ outcome }) => isFinding(outcome));
  const lastRefused = options.dryRun ? unmoved.filter(({ outcome }) => isRefusal(outcome)) : [];
  const leftOut = new Map([
    ...refused2,
    ...await unverifiable(context, pinned),
    ...lastRefused.map(({ key, outcome }) => [key, outcome])
  ]);
  const command = digest(verify2.command);
  const repository = await server.deep();
  const { env, remote, signer, progress } = options;
  const secrets = [
    ...remote.token ? [remote.token, basicCredential(remote.token)] : [],
    ...signer?.secrets() ?? []
  ];
  const verifier = new Verifier(repository, { command: verify2, env, secrets, progress }, context.verdicts);
  verifier.recall(record2?.verification?.command === command ? record2.verification.judged : []);
  const search = { repository, verifier, planAndBuild, suspects };
  const { built, result, tree } = await withoutCulprits(search, leftOut, earlier);
  const retries = [];
  for (const { key } of result ? lastRefused : []) {
    const others = new Map([...leftOut].filter(([other]) => other !== key));
    const retry = await withoutCulprits(search, others, built.build);
    if (retry.result && retry.tree)
      retries.push({ key, result: retry.result, tree: retry.tree, ...verifiedMembers(retry.built) });
  }
  const judged = verifier.toStore();
  return {
    ...built,
    verification: { command, result, tree, judged, retries: retries.length > 0 ? retries : void 0 }
  };
}
async function withoutCulprits({ repository, verifier, planAndBuild, suspects }, known, earlier) {
  const leftOut = new Map(known);
  const verdictOn = (commit) => verifier.verdictOn(commit);
  for (let built = await planAndBuild(leftOut, earlier); ; built = await planAndBuild(leftOut, built.build)) {
    const { plan: plan2, build: build2, carried } = built;
    if (built.hold || !built.tip) {
      const still = new Map([...leftOut, ...suspects.map(({ key: key2, outcome: outcome2 }) => [key2, outcome2])]);
      const again = suspects.length > 0 ? await planAndBuild(still, build2) : built;
      return { built: again.hold ? again : built };
    }
    const { tree } = await repository.objects.commit(carried.tip);
    const { passed, isUnfit } = await verdictOn(carried.tip);
    if (passed) return { built, tree, result: "passed" };
    const ofBase = await verdictOn(plan2.base);
    const isMembersUnfit = isUnfit && !ofBase.isUnfit && (await verdictOn(build2.tip)).isUnfit;
    if (!ofBase.passed && !isMembersUnfit) return { built, tree, result: "base-fails" };
    if ((await verdictOn(build2.tip)).passed) return { built, tree, result: "strays-fail" };
    const { key, outcome } = await culpritOf(repository, built, verdictOn, suspects);
    const gist = (found) => digest([found.reason, rivalKeys(found), found.state === "broken" && found.fallback]);
    const same = suspects.find((suspect) => suspect.key === key && gist(suspect.outcome) === gist(outcome));
    leftOut.set(key, same?.outcome ?? outcome);
  }
}
async function culpritOf(repository, { plan: plan2, build: build2 }, verdictOn, suspects) {
  const fallenBack = build2.steps.filter(({ merged, outcome: outcome2 }) => merged && outcome2.state === "conflict");
  const stepOf = (key2) => fallenBack.find((step2) => step2.key === key2);
  const members = plan2.members.map((member) => {
    const sha = stepOf(member.key)?.merged;
    return sha ? { ...member, sha, fallback: void 0 } : member;
  });
  const culprit = await findCulprit(repository, { ...plan2, members }, build2, verdictOn, suspects);
  const [{ key, outcome }, step] = [culprit, stepOf(culprit.key)];
  if (outcome.state !== "broken" || !step?.merged) return culprit;
  const fallback = { sha: step.merged, conflictsWith: rivalKeys(step.outcome).slice(0, 10) };
  return { key, outcome: { ...outcome, fallback } };
}

// src/run/verifying/verify.ts
function verify(context, pinned, planAndBuild, round) {
  const { verify: command, verdict } = context.options;
  if (verdict) return byVerdict(context, pinned, { verdict, planAndBuild }, round);
  return command ? byCommand(context, pinned, { command, planAndBuild }, round) : planAndBuild(round.leftOut, round.earlier);
}

// src/run/run.ts
function run(options) {
  return withContext(options, async (context) => {
    options.progress.step("Reading the repository");
    const first = await context.server.readFirst();
    const link = options.previewLink;
    const commands = await carryOutCommands(link ? void 0 : botOf(context), first);
    const updated = link ? reportForLink(context, first, link) : await updateAll(context, commands.snapshot);
    const notified = await notify(context, updated, { snapshot: first, comments: commands.comments });
    const last = await finishCommands(commands, await noteApprovals(context, notified, updated.published));
    return resultOfRun(context, await notePulls(context, first, last), updated.reports);
  });
}
async function updateAll(context, first) {
  await prefetch(context, first);
  let snapshot = first;
  const done = /* @__PURE__ */ new Map();
  const next = () => selectedIn(snapshot).find(({ name }) => !done.has(name))?.name;
  for (let name = next(); name !== void 0; name = next()) {
    const result = await update2(context, snapshot, name);
    done.set(name, result);
    snapshot = result.snapshot;
  }
  return {
    snapshot,
    reports: [...done.values()].flatMap(({ report }) => report ?? []),
    published: [...done.keys()].filter((name) => done.get(name)?.isPublished)
  };
}
function update2(context, seen, name) {
  const updating = transact(context.server, seen, async (read, attempt) => {
    const snapshot = await withEvidence(
      context,
      await learn(context, attempt > 1 ? withoutEvidence(read) : read),
      name
    );
    const next = nextStep(snapshot, name, context.options);
    if (next.kind === "report") return { snapshot, value: next.report };
    if (next.kind === "release") return release(context.server, snapshot, next.record);
    return runRound(context, await fetchPinned(context, next.pinned), firstRound(next.pinned, attempt));
  });
  return updateOf(seen, name, updating);
}
async function runRound(context, pinned, round) {
  const planAndBuild = async (leftOut, earlier) => build(context, await plan(context, pinned, leftOut), earlier);
  const verified = await verify(context, pinned, planAndBuild, round);
  const audited = await audit(await context.server.deep(), verified, round.leftOut);
  if ("culprit" in audited) return runRound(context, pinned, roundWithout(round, audited.culprit, verified));
  return publish(context, audited, round, (next) => runRound(context, pinned, next));
}
function botOf({ options: { commands, committer = BOT }, server, outbox }) {
  return commands && server.api && { ...commands, server, api: server.api, outbox, committer };
}

// src/git/clone/refs.ts
function branchOfRef(ref) {
  return ref.replace(/^refs\/heads\//, "");
}
async function commitOf(git, revision) {
  return objectOf(git, revision.startsWith(":/") ? revision : `${revision}^{commit}`);
}
async function objectOf(git, revision) {
  const id = await git.tryText(["rev-parse", "--verify", "--quiet", "--end-of-options", revision]);
  return isObjectId(id) ? id : void 0;
}
async function plainNameOf(git, revision) {
  const options = ["--symbolic-full-name", "--verify", "--quiet", "--end-of-options"];
  const ref = await git.tryText(["rev-parse", ...options, revision]);
  return /^refs\/(?:heads|tags|remotes\/[^/]+)\/(.+)/.exec(ref ?? "")?.[1];
}
async function endsOfRange(git, range) {
  const args = ["rev-parse", "--revs-only", "--end-of-options", ...range, "--"];
  const { status: status2, stdout, stderr } = await git.run(args, { allow: "any" });
  const lines = status2 === 0 ? stdout.toString().split("\n") : [];
  const not = lines.flatMap((line) => line.startsWith("^") ? line.slice(1) : []);
  return { tips: lines.filter(isObjectId), not: not.filter(isObjectId), words: withoutNoise(stderr) };
}
function nameFrom(git, ref, commit) {
  return git.tryText(["name-rev", "--name-only", "--no-undefined", `--refs=${ref}`, commit]);
}
async function currentRef(git) {
  return (await listRefs(git)).head ?? git.tryText(["symbolic-ref", "--quiet", "HEAD"]);
}
var listings = /* @__PURE__ */ new WeakMap();
async function listRefs(git) {
  const answer2 = await git.run(["for-each-ref", "--format=%(objectname) %(refname) %(HEAD)"]);
  const listing = listings.get(answer2) ?? { refs: /* @__PURE__ */ new Map() };
  for (const line of listings.has(answer2) ? [] : answer2.stdout.toString().split("\n")) {
    const [id, ref, mark] = line.split(" ");
    if (ref && isObjectId(id)) listing.refs.set(ref, id);
    if (mark === "*") listing.head = ref;
  }
  listings.set(answer2, listing);
  return listing;
}
async function allBranches(git) {
  return [...(await listRefs(git)).refs].flatMap(([ref, sha]) => {
    const branch = /^refs\/(?:heads|remotes(?:\/[^/]+)?)\/(.+)/.exec(ref)?.[1] ?? "HEAD";
    return branch === "HEAD" ? [] : { branch, sha };
  });
}
async function setRef(git, ref, to) {
  await git.run(["update-ref", ...to ? [ref, to] : ["-d", ref]]);
}
async function moveRefs(git, moves, title) {
  if (moves.length === 0) return;
  const commands = moves.map(
    ({ ref, from, to }) => !to ? `delete ${ref}\0${from ?? ""}\0` : from ? `update ${ref}\0${to}\0${from}\0` : `create ${ref}\0${to}\0`
  );
  await git.run(["update-ref", "-m", `metabranch ${title}`, "--stdin", "-z"], { input: commands.join("") });
}
async function pointHead(git, { branch, commit }, title, from) {
  const moving = from && branch && `checkout: moving from ${branchOfRef(from)} to ${branchOfRef(branch)}`;
  const reason = ["-m", moving || `metabranch ${title}`];
  await git.run(
    branch ? ["symbolic-ref", ...reason, "HEAD", branch] : ["update-ref", ...reason, "--no-deref", "HEAD", commit]
  );
}

// src/git/clone/config.ts
async function allSettings(git, bare = "true") {
  const entries = (await git.text(["config", "--list", "-z"])).matchAll(/([^\n\0]+)(?:\n([^\0]*))?\0/g);
  return [...entries].map(([, key = "", value = bare]) => [key, value]);
}
async function readSetting(git, key) {
  const spelled = key.replace(/^[^.]+|[^.]+$/g, (part) => part.toLowerCase());
  return new Map(await allSettings(git, "")).get(spelled);
}
async function writeSetting(git, [key, value]) {
  await git.run(["config", "--", key, value]);
}
async function transportConfig(git) {
  const keys = /^(credential|http|url|protocol|ssh|safe)\.|^core\.(sshcommand|askpass|gitproxy)$/;
  return (await allSettings(git)).filter(([key]) => keys.test(key));
}
async function promisorConfig(git) {
  const remotes = (await allSettings(git)).filter(
    ([key]) => /^remote\..*\.(url|promisor|partialclonefilter)$/.test(key)
  );
  return remotes.some(([key]) => key.endsWith(".promisor")) ? [...remotes, ...await transportConfig(git)] : void 0;
}
async function remoteNames(git) {
  const names = (await allSettings(git)).flatMap(([key]) => /^remote\.(.+)\.[^.]+$/.exec(key)?.[1] ?? []);
  return [...new Set(names)].sort();
}
function upstreamSettings(branch, remote) {
  return [
    [`branch.${branch}.remote`, remote],
    [`branch.${branch}.merge`, `refs/heads/${branch}`]
  ];
}
async function ownRemote(git, branch) {
  const remote = await readSetting(git, `branch.${branch}.remote`);
  return remote === "." ? void 0 : remote;
}
async function usualRemote(git) {
  const remotes = await remoteNames(git);
  if (remotes.includes("origin")) return "origin";
  if (remotes.length < 2) return remotes[0] ?? "origin";
  const ref = await currentRef(git);
  return ref && await ownRemote(git, branchOfRef(ref)) || "origin";
}
async function knownDefaultBranch(git, remote) {
  const prefix = `refs/remotes/${remote ?? await usualRemote(git)}/`;
  const noted = await git.tryText(["symbolic-ref", "--quiet", `${prefix}HEAD`]);
  return noted?.startsWith(prefix) ? noted.slice(prefix.length) : void 0;
}
async function followsAllBranches(git, remote) {
  const refspecs = (await allSettings(git)).filter(([key]) => key === `remote.${remote}.fetch`);
  return refspecs.some(([, refspec]) => /^\+?refs\/(heads\/)?\*:/.test(refspec));
}

// src/run/settings.ts
function checkedCommitter(what, text) {
  const identity = text === void 0 ? void 0 : parseIdentity(text);
  if (text === void 0 || identity) return identity;
  throw misuse(`${what} is "${text}", which is not a name and an address.`, "Write it as `Name <email>`.");
}
function checkedConfigPath(what, path) {
  const parts = path?.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
  if (parts === void 0 || parts.length > 0 && !parts.includes("..")) return parts?.join("/");
  throw misuse(
    `${what} is "${path}", which is not a file in the repository.`,
    "Give its path from the repository's root."
  );
}
var VERIFY_MINUTES = 10;
function checkedVerify(whatLimit, command, limit = String(VERIFY_MINUTES)) {
  const minutes = Number(limit);
  if (minutes > 0 && minutes <= 24 * 60)
    return command === void 0 ? void 0 : { command, timeoutMs: Math.round(minutes * 6e4) };
  throw misuse(`${whatLimit} is "${limit}".`, "Give a number of minutes, such as 10 or 0.5.");
}

// src/model/report.ts
function hasFailed2(report) {
  return report.problems.length > 0 || report.metabranches.some(({ outcome }) => outcome === "held" || outcome === "failed");
}
function isChange(outcome) {
  return outcome === "created" || outcome === "updated" || outcome === "deleted";
}

// src/report/result.ts
function resultOf(report, mostFiles = Number.POSITIVE_INFINITY) {
  return {
    version: 1,
    dryRun: report.dryRun,
    metabranches: report.metabranches.map((metabranch) => metabranchResult(metabranch, mostFiles)),
    errors: report.problems
  };
}
function resultWithin(report, room) {
  for (const mostFiles of [Number.POSITIVE_INFINITY, 10, 0]) {
    const json = JSON.stringify(resultOf(report, mostFiles));
    if (json.length <= room) return json;
  }
  const whole = resultOf(report, 0);
  const keeping = (isKept2, mostCharacters) => {
    const brief = (text) => text && shorten(text, mostCharacters);
    const metabranches = whole.metabranches.map((metabranch) => {
      const members = metabranch.members.filter(isKept2);
      return {
        ...metabranch,
        message: brief(metabranch.message),
        advice: brief(metabranch.advice),
        members,
        membersOmitted: metabranch.members.length - members.length || void 0,
        strays: metabranch.strays.map((stray) => ({ ...stray, subject: brief(stray.subject) }))
      };
    });
    return JSON.stringify({ ...whole, metabranches });
  };
  const withoutIncluded = keeping(({ state }) => state !== "included", 1e3);
  return withoutIncluded.length <= room ? withoutIncluded : keeping(() => false, 200);
}
function metabranchResult({ outcome, sha, status: status2 }, mostFiles) {
  return {
    name: status2.name,
    sha: sha ?? null,
    base: status2.base ?? null,
    outcome,
    ...status2.hold,
    preview: status2.preview && { state: status2.preview.state, url: status2.preview.url ?? null },
    verified: status2.verified,
    members: status2.members.map((member) => memberResult(status2, member, mostFiles)),
    strays: status2.strays.map(({ sha: sha2, author, subject, state, waitsFor }) => ({
      sha: sha2,
      author,
      subject,
      state,
      waitsFor: waitsFor?.map((key) => memberName(memberWithKey(status2, key)))
    }))
  };
}
function memberResult(status2, member, mostFiles) {
  const { outcome } = member;
  const conflicts = outcome.state === "conflict" ? outcome.conflicts : void 0;
  const fixups = fixupsOf(status2, member);
  const merge = mergeOnBranch(status2, member);
  const uses = outcome.state === "resolved" ? outcome.answers : merge?.answers;
  const suggestion = outcome.state === "conflict" ? outcome.suggestion : void 0;
  const stale = staleParents(member);
  return {
    branch: member.branch ?? null,
    pr: member.pr ?? null,
    sha: member.sha ?? null,
    state: outcome.state,
    reason: isWaiting(status2, member) ? "waiting" : outcome.reason,
    onBranch: merge?.sha,
    conflicts: (conflicts?.files ?? []).slice(0, mostFiles).map(({ path, kind }) => ({ path, kind })),
    conflictCount: conflicts?.count,
    conflictsWith: [
      ...outcome.reason === "conflicts-with-base" ? [floorName(status2)] : [],
      ...rivalsOf(status2, member).map(memberName)
    ],
    resolved: uses?.slice(0, mostFiles).map(
      (use) => "id" in use ? { path: use.path, from: "memory", id: use.id, taughtBy: use.by } : "rule" in use ? { path: use.path, from: "automatic", rule: use.rule } : { path: use.path, from: "paths", answer: use.standing }
    ),
    outdated: outcome.state === "conflict" ? outcome.outdated.slice(0, mostFiles).map(({ path, id, by }) => ({ path, id, taughtBy: by })) : void 0,
    fixups: fixups.length > 0 ? fixups.map(({ id, by, state, paths }) => ({ id, taughtBy: by, state, paths: paths.slice(0, mostFiles) })) : void 0,
    suggestion: suggestion && {
      id: suggestion.id,
      files: suggestion.files.slice(0, mostFiles).map(({ path, rules }) => ({ path, rules }))
    },
    canUpdate: member.canUpdate || fixups.some(({ lastPartner: last }) => last?.key === member.key && last.canUpdate) || void 0,
    waitsFor: unmetOf(outcome) ?? member.admission?.newer,
    options: merge?.options,
    leftBehind: merge?.leftBehind?.map(({ commit, count, reason, pr }) => ({ commit, count, reason, pr: pr ?? null })),
    restackOn: stale.length > 0 ? stale : void 0,
    bringsAlong: merge && member.along
  };
}

// src/git/clone/location.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/git/clone/remembering.ts
var QUESTION = /^(config --(list|type)|symbolic-ref --quiet|for-each-ref|rev-\w+|merge-base|diff-tree|log|var)\b/;
var HARMLESS = /^(status|diff|diff-files|blame|ls-files|ls-tree|add|update-index|(read|write|merge|commit)-tree|worktree list)( |$)/;
var RememberingGit = class _RememberingGit extends Git {
  constructor(context, answers = /* @__PURE__ */ new Map()) {
    super(context);
    this.answers = answers;
  }
  answers;
  /** For a change that was not made through this git, such as another program's. */
  forget = () => this.answers.clear();
  with(more) {
    return new _RememberingGit(super.with(more).context, this.answers);
  }
  interact(args) {
    return super.interact(args).finally(this.forget);
  }
  run(args, options = {}) {
    const command = args.join(" ");
    if (!QUESTION.test(command) || options.onStdout)
      return super.run(args, options).finally(HARMLESS.test(command) ? void 0 : this.forget);
    const key = JSON.stringify([this.context, args, options]);
    const answer2 = this.answers.get(key) ?? super.run(args, options);
    this.answers.set(key, answer2);
    answer2.catch(this.forget);
    return answer2;
  }
};

// src/git/clone/location.ts
function usersGit(cwd, env) {
  return new RememberingGit({ cwd, env, config: [] });
}
function gitIn(git, cwd) {
  const env = { GIT_DIR: void 0, GIT_WORK_TREE: void 0, GIT_INDEX_FILE: void 0, GIT_PREFIX: void 0 };
  return git.with({ cwd, env });
}
function workTreeRoot(git) {
  return git.tryText(["rev-parse", "--show-toplevel"]);
}
async function describeClone(git) {
  const paths = ["--path-format=absolute", "--show-toplevel", "--git-dir", "--git-common-dir", "--git-path", "objects"];
  const output = await git.tryText(["rev-parse", "--show-object-format", "--is-shallow-repository", ...paths]);
  const [format, shallow, root, gitDir, commonDir, objects] = output?.split("\n") ?? [];
  if (!root || !gitDir || !commonDir || !objects) return void 0;
  const objectFormat = format === "sha256" ? "sha256" : "sha1";
  return { root, gitDir, commonDir, objects, objectFormat, isShallow: shallow === "true" };
}
async function borrowableObjects(git) {
  const args = ["rev-parse", "--is-shallow-repository", "--path-format=absolute", "--git-path", "objects"];
  const [shallow, folder] = (await git.tryText(args))?.split("\n") ?? [];
  return shallow === "false" && folder ? [folder] : [];
}
async function locateRemote(git, remote) {
  const [named2, pushUrl] = await Promise.all(
    ["url", "pushurl"].map((key) => readSetting(git, `remote.${remote}.${key}`))
  );
  const url = named2 ?? remote;
  const folder = resolve2(named2 && await workTreeRoot(git) || git.context.cwd, url);
  if (existsSync2(folder)) return { url: folder, pushUrl, folder };
  if (named2 === void 0 && !url.includes(":"))
    throw misuse(
      `There is no remote or repository called "${remote}" here.`,
      "Run this inside a clone, or pass --remote with a name, a URL or a path."
    );
  return { url, pushUrl, folder: void 0 };
}

// src/github/proxy.ts
function proxiedFetch(variables) {
  return async (url, init) => {
    const { fetch, Pool, ProxyAgent } = (await import("./chunk-undici.js")).default;
    const { getProxyUrl } = await import("./chunk-actions-http-client.js");
    const uri = withProxiesSpelledOut(variables, () => getProxyUrl(url));
    if (!uri) return fetch(url, init);
    const { username, password } = new URL(uri);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString("base64");
    let reason;
    const stop = (error) => {
      reason ??= error;
      dispatcher.destroy(error, () => void 0);
    };
    const dispatcher = new ProxyAgent({
      uri,
      token: username ? `Basic ${login}` : void 0,
      pipelining: 0,
      // When a proxy hangs up, undici would connect again at once, and for ever.
      factory: (origin, options) => new Pool(origin, options).on("connectionError", (_, __, error) => stop(error))
    });
    init.signal.addEventListener("abort", () => stop(init.signal.reason));
    return fetch(url, { ...init, dispatcher }).catch((error) => Promise.reject(reason ?? error));
  };
}
function withProxiesSpelledOut(variables, read) {
  const given = Object.entries(variables).filter(([name, value]) => value && /^(https?|no)_proxy$/i.test(name));
  for (const [name, value = ""] of given) {
    if (/^no/i.test(name)) variables[name] = value.replace(/\s+/g, ",").replace(/(^|,)\*?\./g, "$1");
    else if (!value.includes("://")) variables[name] = `http://${value}`;
  }
  try {
    return read();
  } finally {
    Object.assign(variables, Object.fromEntries(given));
  }
}

export {
  transfer,
  basicCredential,
  BOT,
  NO_TOKEN,
  badRecipeProblem,
  unmetOf,
  describeNewer,
  inMarkdown,
  inPlainText,
  ICONS,
  moodOf,
  stateOf,
  stateOfStray,
  explain,
  tally,
  previewLine,
  UNVERIFIED,
  fixupsOf,
  describeFixup,
  departuresOf,
  colours,
  terminalReport,
  memberTitle,
  problemText,
  rangeInput,
  listCommits,
  isAncestor,
  findInHistory,
  mergeBases,
  newestOf,
  countAhead,
  patchIds,
  CommitGraph,
  parseUnmerged,
  Merger,
  mergerFor,
  linesOf,
  parseBare,
  addsMarkers,
  conflictsOf,
  readText,
  writeText,
  align,
  conflictIdOf,
  preimageOf,
  inEveryStyle,
  named,
  rememberedIn,
  fixupsIn,
  withLearned,
  withoutResolutions,
  membersOfResolution,
  learnResolutions,
  formOf,
  builtFor,
  readBuildStep,
  authorship,
  commitsOfPlan,
  MemberMerger,
  learnFromHandMerges,
  mergedBranch,
  handMergesAmong,
  EMPTY_STORE,
  parseJson,
  parseVersioned,
  writeStateCommit,
  STORE_REF,
  STORE_FILE,
  parseStore,
  writeStore,
  DAMAGED_STORE,
  resolutionResult,
  resolutionLine,
  countResolutions,
  transact,
  patchOf,
  replay,
  amendmentOf,
  auditMerges,
  claimsOf,
  buildPlan,
  planOf,
  lineOrigins,
  BRACKETS,
  parseTag,
  formatTag,
  withDependencies,
  Owners,
  pinNamed,
  mermaidGraph,
  requireSupportedGit,
  Repository,
  withContext,
  fetchPinned,
  plan,
  packVerdict,
  unpackVerdict,
  verdictOf,
  problemsOfSelection,
  run,
  checkedCommitter,
  checkedConfigPath,
  VERIFY_MINUTES,
  checkedVerify,
  hasFailed2 as hasFailed,
  isChange,
  resultOf,
  resultWithin,
  branchOfRef,
  commitOf,
  objectOf,
  plainNameOf,
  endsOfRange,
  nameFrom,
  currentRef,
  listRefs,
  allBranches,
  setRef,
  moveRefs,
  pointHead,
  readSetting,
  writeSetting,
  transportConfig,
  promisorConfig,
  remoteNames,
  upstreamSettings,
  ownRemote,
  usualRemote,
  knownDefaultBranch,
  followsAllBranches,
  RememberingGit,
  usersGit,
  gitIn,
  workTreeRoot,
  describeClone,
  borrowableObjects,
  locateRemote,
  proxiedFetch
};
