import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { devNull } from "node:os";
import { dirname, join, resolve } from "node:path";
import { ObjectStore } from "./objects.ts";
import { UPDATE_HOOK } from "./push-rules.ts";

const CONFIG = `[core]
  repositoryFormatVersion = 0
  bare = true
  fsync = none
  # Keeps the refs of a lending repository out of what pushers are told.
  alternateRefsCommand = true
[gc]
  auto = 0
[receive]
  autoGc = false
  hideRefs = refs/pull
[transfer]
  hideRefs = refs/forks
[uploadpack]
  allowAnySHA1InWant = true
[uploadpackfilter]
  allow = false
[uploadpackfilter "blob:none"]
  allow = true
[uploadpackfilter "tree"]
  allow = true
  maxDepth = 0
`;

export interface GitOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
}

/**
 * Branches of forks are written `owner:branch`, as on GitHub. They are kept in hidden refs of the
 * one repository, since forks there share their objects too.
 */
export function branchRef(branch: string): string {
  return branch.includes(":") ? `refs/forks/${branch.replace(":", "/")}` : `refs/heads/${branch}`;
}

/** The bare repository behind the stand-in. Laid out by hand, which costs no git process. */
export class Repository {
  readonly env: Record<string, string>;
  readonly objects = new ObjectStore(this);
  #tips = new Map<string, string>();

  constructor(
    readonly path: string,
    defaultBranch: string,
  ) {
    this.env = {
      PATH: process.env.PATH ?? "",
      HOME: path,
      LC_ALL: "C",
      GIT_CONFIG_GLOBAL: devNull,
      GIT_CONFIG_NOSYSTEM: "1",
    };
    for (const folder of ["objects/info", "objects/pack", "refs/heads", "hooks"]) {
      mkdirSync(join(path, folder), { recursive: true });
    }
    writeFileSync(join(path, "HEAD"), `ref: refs/heads/${defaultBranch}\n`);
    writeFileSync(join(path, "config"), CONFIG);
    writeFileSync(join(path, "hooks/update"), UPDATE_HOOK, { mode: 0o755 });
  }

  /** Serves another repository's objects, branches and tags without copying or changing it. */
  borrow(source: string): void {
    const there = (...args: string[]) =>
      execFileSync("git", args, { cwd: source, env: this.env, maxBuffer: Infinity }).toString();
    const objects = resolve(source, there("rev-parse", "--git-path", "objects").trim());
    writeFileSync(join(this.path, "objects/info/alternates"), `${objects}\n`);
    writeFileSync(
      join(this.path, "packed-refs"),
      there("for-each-ref", "--format=%(objectname) %(refname)", "refs/heads", "refs/tags"),
    );
  }

  /** The refs that long-closed pull requests leave behind, numbered from 100,001. The API does not know them. */
  addOldPullRefs(count: number, sha: string): void {
    const lines = Array.from({ length: count }, (_, n) => `${sha} refs/pull/${100_001 + n}/head\n`);
    appendFileSync(join(this.path, "packed-refs"), lines.join(""));
  }

  /** Runs git in the repository and returns its output untrimmed. Throws if it fails. */
  git(args: readonly string[], options: GitOptions = {}): string {
    return this.gitBytes(args, options).toString();
  }

  gitBytes(args: readonly string[], options: GitOptions = {}): Buffer {
    return execFileSync("git", args, {
      cwd: this.path,
      env: { ...this.env, GIT_DIR: this.path, ...options.env },
      input: options.input,
      stdio: "pipe",
      maxBuffer: Infinity,
    });
  }

  refs(...prefixes: string[]): Map<string, string> {
    const isWanted = ([ref]: [string, string]) =>
      prefixes.length === 0 || prefixes.some((prefix) => `${ref}/`.startsWith(prefix.replace(/\/?$/, "/")));
    const loose = prefixes.some((prefix) => prefix.includes("*")) ? undefined : this.looseRefs();
    if (loose) return new Map([...loose].filter(isWanted));

    const listing = this.git(["for-each-ref", "--format=%(refname) %(objectname)", ...prefixes]);
    const refs = new Map<string, string>();
    for (const line of listing.split("\n")) {
      const [ref, sha] = line.split(" ");
      if (ref && sha) refs.set(ref, sha);
    }
    return refs;
  }

  /** Every ref in git's order, read without git. `undefined` once some are packed. */
  looseRefs(): Map<string, string> | undefined {
    if (existsSync(join(this.path, "packed-refs"))) return undefined;
    const below = (folder: string): [string, string][] =>
      readdirSync(join(this.path, folder), { withFileTypes: true }).flatMap((entry) => {
        const name = `${folder}/${entry.name}`;
        if (entry.isDirectory()) return below(name);
        return name.endsWith(".lock") ? [] : [[name, readFileSync(join(this.path, name), "latin1").trim()]];
      });
    try {
      return new Map(below("refs").sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b))));
    } catch {
      // A push has deleted a ref meanwhile, which git copes with.
      return undefined;
    }
  }

  /** Where a branch stood at the last `reload`. API requests read this and start no process. */
  tip(branch: string): string | undefined {
    return this.#tips.get(branchRef(branch));
  }

  reload(): void {
    this.#tips = this.refs("refs/heads", "refs/forks");
  }

  /** Writes a loose ref directly, so that thousands of pull requests open in a moment. */
  writeRef(ref: string, sha: string): void {
    const file = join(this.path, ref);
    mkdirSync(dirname(file), { recursive: true });
    // Git leaves the folder of deleted refs behind.
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory() && this.refs(ref).size === 0)
      rmSync(file, { recursive: true });
    writeFileSync(`${file}.lock`, `${sha}\n`);
    renameSync(`${file}.lock`, file);
  }
}
