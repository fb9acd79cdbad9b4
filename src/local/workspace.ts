import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { describeClone, promisorConfig, usersGit } from "../git/clone.ts";
import { parseSignature, type Signature } from "../git/commit.ts";
import { isObjectId, type ObjectId } from "../git/ids.ts";
import type { Environment, Git } from "../git/process.ts";
import { Repository, requireSupportedGit } from "../git/repository.ts";

/** A developer's clone. */
export class Workspace {
  /** The top of the work tree. */
  readonly root: string;
  /** This work tree's git folder, and the one that all linked work trees share. */
  readonly gitDir: string;
  readonly commonDir: string;
  /** Git as the user has set it up, run at the top of the work tree. */
  readonly git: Git;
  /** The engine's sealed view of the same objects. It has no refs, index or work tree of the user's. */
  readonly repository: Repository;

  private constructor(parts: Pick<Workspace, "root" | "gitDir" | "commonDir" | "git" | "repository">) {
    this.root = parts.root;
    this.gitDir = parts.gitDir;
    this.commonDir = parts.commonDir;
    this.git = parts.git;
    this.repository = parts.repository;
  }

  static async use<T>(cwd: string, env: Environment, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const here = usersGit(cwd, env);
    const [clone, config] = await Promise.all([describeClone(here), promisorConfig(here), requireSupportedGit(here)]);
    if (!clone) throw new Failure("usage", "This folder is not in a git work tree.", "Run this inside a clone.");
    const parent = await mkdtemp(join(tmpdir(), "metabranch-"));
    let repository: Repository | undefined;
    try {
      // In a partial clone, git fetches what it lacks by itself, as it does for the user.
      const promisor = config && { config, fetchContent: async (): Promise<void> => undefined };
      repository = await Repository.create({
        parent,
        env,
        objectFormat: clone.objectFormat,
        objectsAt: clone.objects,
        promisor,
      });
      if (clone.isShallow) await copyFile(join(clone.commonDir, "shallow"), join(repository.folder, "shallow"));
      return await work(new Workspace({ ...clone, git: usersGit(clone.root, env), repository }));
    } finally {
      await repository?.close();
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  /** The commit that a name or an expression stands for. */
  async commitOf(revision: string): Promise<ObjectId | undefined> {
    const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`];
    const id = await this.git.text(args, { allow: "any" });
    return isObjectId(id) ? id : undefined;
  }

  /** The refs under a prefix, by full name. */
  async refs(...prefixes: string[]): Promise<Map<string, ObjectId>> {
    const lines = await this.git.lines(["for-each-ref", "--format=%(objectname) %(refname)", ...prefixes]);
    return new Map(
      lines.map((line) => line.split(" ")).flatMap(([id, ref]) => (ref && isObjectId(id) ? [[ref, id] as const] : [])),
    );
  }

  async setting(key: string, type?: "bool"): Promise<string | undefined> {
    const { status, stdout } = await this.git.run(["config", ...(type ? [`--type=${type}`] : []), "--get", key], {
      allow: [1],
    });
    return status === 0 ? stdout.toString().replace(/\n$/, "") : undefined;
  }

  /** The user, now. */
  async signature(role: "AUTHOR" | "COMMITTER"): Promise<Signature> {
    const { status, stdout } = await this.git.run(["var", `GIT_${role}_IDENT`], { allow: "any" });
    if (status === 0) return parseSignature(stdout.toString());
    throw new Failure("usage", "Git does not know who you are.", "Set user.name and user.email with `git config`.");
  }

  /** Fetches with the user's own settings and credentials, so that what arrives is whole. */
  async fetch(remote: string, refspecs: readonly string[], options: readonly string[] = []): Promise<void> {
    if (refspecs.length === 0) return;
    const quietly = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
    await this.git.run(["fetch", ...quietly, ...options, "--stdin", "--", remote], {
      input: `${refspecs.join("\n")}\n`,
    });
  }
}
