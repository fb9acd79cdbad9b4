import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Failure,
  misuse,
  objectId,
  pathFromBytes,
  present,
  systemCode
} from "./chunk-engine.9.js";

// src/git/tree.ts
import { randomUUID } from "node:crypto";

// src/git/objects.ts
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// src/git/commit.ts
function parseCommit(id, raw) {
  const text = decode(raw);
  const end = text.indexOf("\n\n");
  const headers = (end < 0 ? text : text.slice(0, end)).split("\n");
  const values = (key) => headers.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1));
  return {
    id,
    isSigned: headers.some((line) => line.startsWith("gpgsig")),
    tree: objectId(values("tree")[0]),
    parents: values("parent").map(objectId),
    author: parseSignature(values("author")[0]),
    committer: parseSignature(values("committer")[0]),
    message: end < 0 ? "" : text.slice(end + 2)
  };
}
function formatCommit(commit) {
  const signed2 = ({ name, email, time, zone }) => `${name} <${email}> ${time} ${zone}`;
  return [
    `tree ${commit.tree}`,
    ...commit.parents.map((parent) => `parent ${parent}`),
    `author ${signed2(commit.author)}`,
    `committer ${signed2(commit.committer)}`,
    "",
    `${commit.message.replaceAll("\0", "").trimEnd()}
`
  ].join("\n");
}
function subjectOf(commit) {
  return commit.message.trimStart().split("\n", 1)[0]?.trim() ?? "";
}
function trailers(commit, key) {
  const paragraph = commit.message.trimEnd().split("\n\n").at(-1) ?? "";
  const prefix = `${key.toLowerCase()}:`;
  return paragraph.split("\n").filter((line) => line.toLowerCase().startsWith(prefix)).map((line) => line.slice(prefix.length).trim());
}
function parseIdentity(text) {
  const [, name, email] = /^\s*([^<>\n\0]*[^<>\s\0])\s*<([^<>\s\0]+)>\s*$/.exec(text) ?? [];
  return name && email ? { name, email } : void 0;
}
function parseSignature(line = "") {
  const [, name = "", email = "", time = "0", zone = "+0000"] = /^([^<]*?) ?<([^>]*)>(?: +(\d+) ([+-]\d{4}))?/.exec(line) ?? [];
  return { name, email, time: Number(time), zone };
}
function decode(raw) {
  const headers = raw.toString("latin1", 0, Math.max(raw.indexOf("\n\n"), 0));
  const encoding = /^encoding (\S+)$/m.exec(headers)?.[1];
  if (encoding === void 0) return raw.toString();
  try {
    return new TextDecoder(encoding).decode(raw);
  } catch {
    return raw.toString();
  }
}
function nowInSeconds() {
  return Math.floor(Date.now() / 1e3);
}

// src/git/signing.ts
import { createHash } from "node:crypto";
var MAGIC = Buffer.from("SSHSIG");
var VERSION = Buffer.from([0, 0, 0, 1]);
var SCHEME = ["git", "", "sha512"];
async function signerOf(what, text) {
  const { parsePrivateKey, KeyEncryptedError } = (await import("./chunk-sshpk.js")).default;
  const lines = text.split(/\r\n?|\n|\\n/).flatMap((line) => line.trim() || []);
  const make = "Make one with `ssh-keygen -t ed25519 -N '' -f key`, and pass all of the file `key`.";
  try {
    const key = parsePrivateKey(`${lines.join("\n")}
`);
    const publicKey = key.toPublic().toBuffer("rfc4253");
    const sign = (commit) => {
      const signing = key.createSign(key.type === "ecdsa" ? key.defaultHashAlgorithm() : "sha512");
      signing.update(Buffer.concat([MAGIC, fields(...SCHEME, createHash("sha512").update(commit).digest())]));
      const made = signing.sign();
      const signature = key.type === "ecdsa" ? fields(`ecdsa-sha2-${key.curve}`, fields(...made.parts.map(({ data }) => data))) : made.toBuffer("ssh");
      const whole = Buffer.concat([MAGIC, VERSION, fields(publicKey, ...SCHEME, signature)]);
      const body = whole.toString("base64").replace(/.{70}(?!$)/g, "$&\n");
      return `-----BEGIN SSH SIGNATURE-----
${body}
-----END SSH SIGNATURE-----`;
    };
    const secrets = () => lines.filter((line) => /^[\w+/=]{16,}$/.test(line));
    return { id: key.fingerprint("sha256").toString(), sign, secrets };
  } catch (error) {
    if (error instanceof KeyEncryptedError) throw misuse(`${what} is protected by a passphrase.`, make);
    const isPublic = /^(ssh|ecdsa)-\S+ AAAA/.test(text);
    throw misuse(
      `${what} is ${isPublic ? "a public key, and signing takes the private one" : "not a private SSH key"}.`,
      make
    );
  }
}
function fields(...values) {
  return Buffer.concat(
    values.flatMap((value) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(Buffer.byteLength(value));
      return [length, Buffer.from(value)];
    })
  );
}
function signed(commit, signer, isSha256) {
  const signature = signer.sign(Buffer.from(commit)).replaceAll("\n", "\n ");
  return commit.replace("\n\n", () => `
${isSha256 ? "gpgsig-sha256" : "gpgsig"} ${signature}

`);
}

// src/git/objects.ts
var FILE_MODE = "100644";
var TREE_MODE = "040000";
var SUBMODULE_MODE = "160000";
var NOBODY = { name: "metabranch", email: "metabranch@invalid", zone: "+0000" };
function isFile(entry) {
  return entry?.mode.startsWith("100") === true;
}
function sameEntry(a, b) {
  return a?.id === b?.id && a?.mode === b?.mode;
}
var ObjectStore = class {
  /** `folder` is scratch space for handing content to git. */
  constructor(git, batches, folder, signer) {
    this.git = git;
    this.batches = batches;
    this.folder = folder;
    this.signer = signer;
    this.reader = { git, args: ["cat-file", "--batch-command"] };
  }
  git;
  batches;
  folder;
  signer;
  reader;
  commits = /* @__PURE__ */ new Map();
  roots = /* @__PURE__ */ new Set();
  async commit(id) {
    return this.commits.get(id) ?? present((await this.commitsOf([id]))[0], id);
  }
  async commitsOf(ids) {
    const unread = ids.filter((id) => !this.commits.has(id));
    await this.readAll(
      unread,
      "commit",
      (id, raw) => this.commits.set(id, { ...parseCommit(id, raw), ...this.roots.has(id) && { parents: [] } })
    );
    return ids.map((id) => present(this.commits.get(id), id));
  }
  blob(id) {
    return this.read(id, "blob");
  }
  size(id) {
    return this.batches.ask(this.reader, async (send, reply) => {
      send(`info ${id}
`);
      const [, , size] = (await reply.line()).split(" ");
      if (size === void 0) throw unreadable(id, "object");
      return Number(size);
    });
  }
  /** The commit that an id, an abbreviation or a tag object leads to. */
  peel(hex) {
    return this.batches.ask(this.reader, async (send, reply) => {
      send(`info ${hex}^{commit}
`);
      const [id, type] = (await reply.line()).split(" ");
      return type === "commit" ? objectId(id) : void 0;
    });
  }
  async tree(id) {
    const raw = await this.read(id, "tree");
    const entries = /* @__PURE__ */ new Map();
    for (let at = 0; at < raw.length; ) {
      const space = raw.indexOf(" ", at);
      const nul = raw.indexOf(0, space);
      const end = nul + 1 + id.length / 2;
      entries.set(pathFromBytes(raw.toString("latin1", space + 1, nul)), {
        mode: raw.toString("latin1", at, space).padStart(6, "0"),
        id: objectId(raw.toString("hex", nul + 1, end))
      });
      at = end;
    }
    return entries;
  }
  writeBlob(content) {
    return this.write("blob", content);
  }
  /** One that is `private` is never published, and so is not worth signing. */
  async writeCommit(content, use) {
    const text = formatCommit(content);
    const raw = Buffer.from(this.signer && !use ? signed(text, this.signer, content.tree.length === 64) : text);
    const id = await this.write("commit", raw);
    this.commits.set(id, parseCommit(id, raw));
    return id;
  }
  /** A commit that exists only to be merged or compared, and is never published. */
  async writeSynthetic(tree, parents) {
    const times = (await this.commitsOf(parents)).map((parent) => parent.committer.time);
    const signature = { ...NOBODY, time: Math.max(1, ...times) };
    return this.writeCommit(
      { tree, parents, author: signature, committer: signature, message: "Synthetic" },
      "private"
    );
  }
  /** Not `git mktree`, which in a partial clone would fetch every blob that the tree names. */
  writeTree(entries) {
    const sortKey = ([name, { mode }]) => mode === TREE_MODE ? `${name}/` : name;
    const sorted = [...entries].sort((a, b) => sortKey(a) < sortKey(b) ? -1 : 1);
    const raw = sorted.flatMap(([name, { mode, id }]) => [
      Buffer.from(`${mode.replace(/^0/, "")} ${name}\0`, "latin1"),
      Buffer.from(id, "hex")
    ]);
    return this.write("tree", Buffer.concat(raw));
  }
  /** Forgets what was read, because the history now ends at other commits. */
  async reset(roots) {
    await this.batches.close();
    this.commits.clear();
    this.roots = roots;
  }
  async read(id, type) {
    return present((await this.readAll([id], type, (_, content) => content))[0], id);
  }
  async readAll(ids, type, use) {
    if (ids.length === 0) return [];
    return this.batches.ask(this.reader, async (send, reply) => {
      send(ids.map((id) => `contents ${id}
`).join(""));
      const read = [];
      let unread;
      for (const id of ids) {
        const [, found, size] = (await reply.line()).split(" ");
        const content = size === void 0 ? void 0 : await reply.bytes(Number(size) + 1);
        if (content && found === type) read.push(use(id, content.subarray(0, -1)));
        else unread = id;
      }
      if (unread) throw unreadable(unread, type);
      return read;
    });
  }
  write(type, content) {
    const file = join(this.folder, `new-${type}`);
    const args = ["hash-object", "-w", "-t", type, "--no-filters", "--stdin-paths"];
    return this.batches.ask({ git: this.git, args }, async (send, reply) => {
      rmSync(file, { force: true });
      writeFileSync(file, content);
      send(`${file}
`);
      return objectId(await reply.line());
    });
  }
};
var MissingHistory = class extends Failure {
};
function unreadable(id, type) {
  return new MissingHistory("unavailable", `The ${type} ${id} could not be had from the repository.`, "Run again.");
}

// src/git/process.ts
import { spawn } from "node:child_process";
var LONGEST_SILENCE_MS = 15 * 6e4;
var STOPPED = -1;
var Git = class _Git {
  constructor(context) {
    this.context = context;
  }
  context;
  with(more) {
    return new _Git({
      cwd: more.cwd ?? this.context.cwd,
      env: { ...this.context.env, ...more.env },
      config: [...this.context.config, ...more.config ?? []]
    });
  }
  /** `stderr` is an open file, instead of a pipe. */
  start(args, stderr) {
    const stdio = stderr === void 0 ? void 0 : ["pipe", "pipe", stderr];
    const child = spawn("git", args, { cwd: this.context.cwd, env: this.environment(), stdio, windowsHide: true });
    child.stdin?.on("error", () => void 0);
    return child;
  }
  /** Runs a command that talks to the user, on their terminal and for as long as they like. Returns its status. */
  interact(args) {
    return new Promise((resolve, reject) => {
      spawn("git", args, { cwd: this.context.cwd, env: this.environment(), stdio: "inherit" }).on("error", (error) => reject(startFailure(error))).on("close", (status) => resolve(status ?? STOPPED));
    });
  }
  async run(args, options = {}) {
    const result = await collect(this.start(args), options);
    const { allow = [] } = options;
    if (result.status === 0 || allow === "any" || allow.includes(result.status)) return result;
    throw gitFailure(args, result.stderr);
  }
  async text(args, options) {
    return (await this.run(args, options)).stdout.toString().replace(/\r?\n$/, "");
  }
  /** For a question that git may have no answer to, whatever the reason. */
  async tryText(args) {
    const { status, stdout } = await this.run(args, { allow: "any" });
    return status === 0 ? stdout.toString().replace(/\r?\n$/, "") : void 0;
  }
  async lines(args, options) {
    const text = await this.text(args, options);
    return text === "" ? [] : text.split("\n");
  }
  /** For ASCII output that may be too long to keep. */
  async eachLine(args, use, input) {
    let rest = "";
    const onStdout = (chunk) => {
      const lines = (rest + chunk.toString("latin1")).split("\n");
      rest = lines.pop() ?? "";
      lines.forEach((line) => void use(line));
    };
    await this.run(args, { input, onStdout });
  }
  /** The NUL-separated fields of the output, one character per byte. */
  async fields(args, options) {
    return splitFields((await this.run(args, options)).stdout);
  }
  environment() {
    const { env, config } = this.context;
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const numbered = config.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${first + index}`, key],
      [`GIT_CONFIG_VALUE_${first + index}`, value]
    ]);
    return { ...env, ...Object.fromEntries(numbered), GIT_CONFIG_COUNT: String(first + config.length) };
  }
};
function splitFields(output) {
  return output.toString("latin1").split("\0").slice(0, -1);
}
function asLines(items) {
  return [...items].map((item) => `${item}
`).join("");
}
function noAnswer(silenceMs) {
  return `
no answer for ${silenceMs / 1e3} seconds`;
}
function isDiskFull(stderr) {
  return /No space left on device|Dis[ck] quota exceeded|Out of diskspace|couldn't write '|failed to write new config/.test(
    stderr
  );
}
var GitRejection = class extends Failure {
};
function isOutage(words) {
  const outage = /unable to access|returned error: (5\d\d|408|429)|RPC failed|hung up unexpectedly|unexpected disconnect|early EOF|expected flush|bytes of (body|length header)|no answer for \d|Connection (reset|refused|timed out)|Internal Server Error|fatal error in commit_refs|\] \(fail(ure|ed)\)|cannot lock ref|unpacker error|Out of memory|Cannot allocate|Too many open/i;
  return isDiskFull(words) || outage.test(words) && !/not our ref|unadvertised object/.test(words);
}
function gitFailure(args, stderr) {
  const advice = isDiskFull(stderr) ? "Free some disk space and run again." : "Run again; if it keeps failing, git's message above says what to mend.";
  const mayPass = isOutage(stderr) || stderr.trim() === "" || stderr.includes("promisor");
  const message = `git ${args[0]} failed: ${withoutNoise(stderr)}`;
  return new (mayPass ? Failure : GitRejection)("unavailable", message, advice);
}
function unlessRejected(trial) {
  return trial.catch((error) => {
    if (error instanceof GitRejection) return void 0;
    throw error;
  });
}
function isLasting(error) {
  return error instanceof GitRejection || !(error instanceof Failure || systemCode(error) !== void 0);
}
function startFailure(error) {
  return systemCode(error) === "ENOENT" ? new Failure("unavailable", "git was not found on the PATH.", "Install git 2.39 or newer.", { cause: error }) : error;
}
function withoutNoise(stderr) {
  return stderr.split(/[\r\n]+/).map((line) => line.trimEnd()).filter((line) => !/^(remote:)?$|^(remote: )?(\w+ (objects|deltas):|Total \d|Delta compression)/.test(line)).slice(-30).join("\n").replace(/(:\/\/)[^/\s]+@/g, "$1");
}
function collect(child, options) {
  return new Promise((resolve, reject) => {
    const stdout = [];
    let stderr = "";
    const watchdog = setTimeout(() => {
      stderr += noAnswer(LONGEST_SILENCE_MS);
      child.kill();
      child.stdout?.destroy();
      child.stderr?.destroy();
    }, LONGEST_SILENCE_MS);
    child.stdout?.on("data", (chunk) => {
      watchdog.refresh();
      if (options.onStdout) options.onStdout(chunk);
      else stdout.push(chunk);
    });
    child.stderr?.setEncoding("utf8").on("data", (text) => {
      watchdog.refresh();
      stderr += text;
    });
    child.on("error", (error) => {
      clearTimeout(watchdog);
      reject(startFailure(error));
    });
    child.on("close", (status) => {
      clearTimeout(watchdog);
      resolve({ status: status ?? STOPPED, stdout: Buffer.concat(stdout), stderr });
    });
    child.stdin?.end(options.input);
  });
}

// src/git/tree.ts
async function changesOf(repository, pairs) {
  const tree = async (commit) => (await repository.objects.commit(commit)).tree;
  const lines = await Promise.all(pairs.map(async ([from, to]) => `${await tree(from)} ${await tree(to)}`));
  return compareTrees(repository, lines);
}
async function changesBetweenTrees(repository, from, to) {
  return (await compareTrees(repository, [`${from} ${to}`])).flat();
}
async function compareTrees(repository, lines) {
  if (lines.length === 0) return [];
  const output = await diffTrees(repository, repository.git, ["-r", "-z", "--raw", "--ignore-submodules=none"], lines);
  const changes = [];
  const item = /[0-9a-f]+ [0-9a-f]+\n|:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/gy;
  for (const [, oldMode, newMode, oldId, newId, path] of output.matchAll(item)) {
    if (path === void 0) changes.push([]);
    else changes.at(-1)?.push({ path: pathFromBytes(path), before: side(oldMode, oldId), after: side(newMode, newId) });
  }
  if (changes.length < lines.length) throw unreadable(lines.find((line) => !output.includes(line)) ?? "", "tree");
  return changes;
}
var END = `-${randomUUID()}
`;
function diffTrees(repository, git, options, pairs) {
  const args = ["diff-tree", "--stdin", "--no-renames", ...options];
  return repository.batches.ask({ git, args }, async (send, reply) => {
    send(asLines(pairs) + END);
    return (await reply.until(END)).toString("latin1");
  });
}
async function changesBetween(repository, from, to) {
  await repository.expectTreesOf([from, to]);
  return (await changesOf(repository, [[from, to]])).flat();
}
async function changesOfCommit(repository, commit) {
  return changesBetween(repository, (await repository.objects.commit(commit)).parents[0] ?? commit, commit);
}
function side(mode, id) {
  return mode === void 0 || Number(mode) === 0 ? void 0 : { mode, id: objectId(id) };
}
function blobsOf(entries) {
  return [...entries].flatMap(
    (entry) => entry && entry.mode !== SUBMODULE_MODE && entry.mode !== TREE_MODE ? [entry.id] : []
  );
}
async function entriesAt(objects, tree, paths) {
  const folders = /* @__PURE__ */ new Map([["", await objects.tree(tree)]]);
  const lookUp = async (path) => {
    const slash = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(slash, 0));
    if (!folders.has(folder)) {
      const entry = await lookUp(folder);
      folders.set(folder, entry?.mode === TREE_MODE ? await objects.tree(entry.id) : /* @__PURE__ */ new Map());
    }
    return folders.get(folder)?.get(pathFromBytes(path.slice(slash + 1)));
  };
  const entries = /* @__PURE__ */ new Map();
  for (const path of paths) entries.set(path, await lookUp(path));
  return entries;
}
async function editTree(objects, tree, edits) {
  return objects.writeTree(await editedEntries(objects, tree, edits));
}
async function withPathsOf(objects, tree, source, paths) {
  return editTree(objects, tree, await entriesAt(objects, source, paths));
}
async function editedEntries(objects, tree, edits) {
  const entries = tree ? await objects.tree(tree) : /* @__PURE__ */ new Map();
  const nested = /* @__PURE__ */ new Map();
  for (const [path, entry] of edits) {
    const slash = path.indexOf("/");
    if (slash >= 0) {
      const folder = pathFromBytes(path.slice(0, slash));
      nested.set(folder, (nested.get(folder) ?? /* @__PURE__ */ new Map()).set(pathFromBytes(path.slice(slash + 1)), entry));
    } else if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  for (const [folder, inner] of nested) {
    const old = entries.get(folder);
    const oldTree = old?.mode === TREE_MODE ? old.id : void 0;
    const content = await editedEntries(objects, oldTree, inner);
    if (content.size > 0) entries.set(folder, { mode: TREE_MODE, id: await objects.writeTree(content) });
    else if (oldTree) entries.delete(folder);
  }
  return entries;
}
function touch(a, b) {
  return a.from <= b.to && b.from <= a.to;
}
async function changedLines(repository, before, after) {
  if (before === after) return [];
  await repository.expect([before, after]);
  const holding = (id) => repository.objects.writeTree(/* @__PURE__ */ new Map([[pathFromBytes("text"), { mode: FILE_MODE, id }]]));
  const pair = `${await holding(before)} ${await holding(after)}`;
  const patch = await diffTrees(repository, repository.offline, ["-U0", "--histogram", "--text"], [pair]);
  const range = (start, length = "1") => {
    const from = Number(length) === 0 ? Number(start) : Number(start) - 1;
    return { from, to: from + Number(length) };
  };
  const headers = patch.matchAll(/\n@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? /g);
  return [...headers].map((header) => ({ ...range(header[1], header[2]), replacement: range(header[3], header[4]) }));
}
async function diffLines(repository, from, to, of) {
  const lines = await repository.git.lines(["diff", from, to, "--"]);
  const firstHunk = lines.findIndex((line) => line.startsWith("@@"));
  return of === "blobs" ? lines.slice(Math.max(firstHunk, 0)) : lines;
}

export {
  LONGEST_SILENCE_MS,
  STOPPED,
  Git,
  splitFields,
  asLines,
  noAnswer,
  isDiskFull,
  GitRejection,
  isOutage,
  gitFailure,
  unlessRejected,
  isLasting,
  startFailure,
  withoutNoise,
  subjectOf,
  trailers,
  parseIdentity,
  parseSignature,
  nowInSeconds,
  signerOf,
  FILE_MODE,
  TREE_MODE,
  SUBMODULE_MODE,
  NOBODY,
  isFile,
  sameEntry,
  ObjectStore,
  MissingHistory,
  changesOf,
  changesBetweenTrees,
  changesBetween,
  changesOfCommit,
  blobsOf,
  entriesAt,
  editTree,
  withPathsOf,
  touch,
  changedLines,
  diffLines
};
