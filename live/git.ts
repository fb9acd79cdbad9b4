import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { type Settings, TOKEN_VARIABLE } from "./settings.ts";

export interface Pushed {
  isAccepted: boolean;
  /** The server's messages, and git's line for each refused ref. */
  words: string;
}

export const ADDRESS = "live@metabranch.invalid";

/** Proxies and certificates are kept. Git's other settings could send a push elsewhere, or run a hook. */
export function inheritedVariables(): NodeJS.ProcessEnv {
  const isKept = (name: string): boolean => name !== TOKEN_VARIABLE && !/^(GIT_(?!SSL_)|GITHUB_|INPUT_)/.test(name);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isKept(name))),
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    LC_ALL: "C",
  };
}

/** A bare repository in a temporary folder, with the scratch repository as its one remote. */
export class Git {
  readonly #url: string;
  readonly #env: NodeJS.ProcessEnv;

  constructor(
    private readonly folder: string,
    { server, repository, token, signingKey = "" }: Settings,
  ) {
    this.#url = `${server}/${repository}.git`;
    const config = Object.entries({
      [`http.${server}/.extraheader`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
      "user.name": "metabranch live",
      "user.email": ADDRESS,
      "user.signingKey": signingKey,
      "gpg.format": "ssh",
    });
    this.#env = { ...inheritedVariables(), GIT_DIR: join(folder, "git"), GIT_CONFIG_COUNT: String(config.length) };
    for (const [n, [key, value]] of config.entries()) {
      Object.assign(this.#env, { [`GIT_CONFIG_KEY_${n}`]: key, [`GIT_CONFIG_VALUE_${n}`]: value });
    }
    this.#text(["init", "--quiet", "--bare", "--template="]);
  }

  /** No two commits are alike, so nothing that an earlier run left on the server can be taken for this one's. */
  commit(
    parent: string | undefined,
    files: Record<string, string> = {},
    { author = ADDRESS, committer = ADDRESS, isSigned = false } = {},
  ): string {
    rmSync(join(this.folder, "git/index"), { force: true });
    if (parent) this.#text(["read-tree", parent]);
    for (const [path, input] of Object.entries(files)) {
      const blob = this.#text(["hash-object", "-w", "--stdin"], { input });
      this.#text(["update-index", "--add", "--cacheinfo", `100644,${blob},${path}`]);
    }
    const options = [...(parent ? ["-p", parent] : []), ...(isSigned ? ["-S"] : [])];
    return this.#text(["commit-tree", ...options, "-m", `Trial ${randomUUID()}`, this.#text(["write-tree"])], {
      env: { GIT_AUTHOR_EMAIL: author, GIT_COMMITTER_EMAIL: committer },
    });
  }

  /** Commits by branch or full ref, in one atomic push. An empty id deletes. Throws unless the server itself decided. */
  tryPush(updates: Record<string, string>, { force = true } = {}): Pushed {
    const specs = Object.entries(updates).map(([name, id]) => `${force ? "+" : ""}${id}:${fullRef(name)}`);
    const { status, stderr } = this.#run(["push", "--atomic", this.#url, ...specs]);
    if (status !== 0 && !stderr.includes("[remote rejected]")) throw new Error(`git push failed: ${stderr}`);
    return { isAccepted: status === 0, words: stderr.replace(/^(To |error: failed to push).*\n/gm, "") };
  }

  push(updates: Record<string, string>, options?: { force: boolean }): void {
    const { isAccepted, words } = this.tryPush(updates, options);
    if (!isAccepted) throw new Error(`A push was refused: ${words}`);
  }

  /** The server's refs, with their commits. */
  refs(): Map<string, string> {
    const lines = this.#text(["ls-remote", "--refs", this.#url]).matchAll(/^(\w+)\t(.+)$/gm);
    return new Map([...lines].map(([, id = "", ref = ""]) => [ref, id]));
  }

  /** The tip of a branch, if it exists. */
  fetch(branch: string, { onlyTip = false } = {}): string | undefined {
    const id = this.refs().get(fullRef(branch));
    if (id) this.#text(["fetch", "--quiet", "--no-tags", ...(onlyTip ? ["--depth=1"] : []), this.#url, id]);
    return id;
  }

  read(commit: string, path: string): string | undefined {
    const { status, stdout } = this.#run(["cat-file", "blob", `${commit}:${path}`]);
    return status === 0 ? stdout : undefined;
  }

  #text(args: string[], options?: RunOptions): string {
    const { status, stdout, stderr } = this.#run(args, options);
    if (status !== 0) throw new Error(`git ${args[0]} failed: ${stderr}`);
    return stdout.trim();
  }

  #run(args: string[], { input, env }: RunOptions = {}): { status: number | null; stdout: string; stderr: string } {
    const options = { cwd: this.folder, env: { ...this.#env, ...env }, input, timeout: 120_000, maxBuffer: Infinity };
    const result = spawnSync("git", args, { ...options, encoding: "utf8" });
    if (result.error) throw new Error(`git ${args[0]} failed: ${result.error.message}`);
    return result;
  }
}

interface RunOptions {
  input?: string;
  env?: Record<string, string>;
}

function fullRef(name: string): string {
  return name.startsWith("refs/") ? name : `refs/heads/${name}`;
}
