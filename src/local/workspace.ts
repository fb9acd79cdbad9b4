import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { describeClone, promisorConfig, usersGit, usualRemote } from "../git/clone.ts";
import { fetchRefs, listRemoteBranches } from "../git/clone-remote.ts";
import { type CommitContent, parseSignature, type Signature } from "../git/commit.ts";
import { MissingHistory } from "../git/objects.ts";
import type { Environment, Git } from "../git/process.ts";
import { Repository, requireSupportedGit } from "../git/repository.ts";
import { isObjectId, type ObjectId, objectId } from "../model/ids.ts";

const USUAL_TRUNKS = ["main", "master", "trunk", "develop"];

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

  readonly isShallow: boolean;
  /** The remotes that this command has asked for their resolutions. */
  readonly asked = new Set<string>();

  private signing: Promise<[string | undefined, Signature]> | undefined;

  private constructor(parts: Pick<Workspace, "root" | "gitDir" | "commonDir" | "git" | "repository" | "isShallow">) {
    this.root = parts.root;
    this.gitDir = parts.gitDir;
    this.commonDir = parts.commonDir;
    this.git = parts.git;
    this.repository = parts.repository;
    this.isShallow = parts.isShallow;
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
    } catch (error) {
      throw clone.isShallow && error instanceof MissingHistory ? tooShallow(error) : error;
    } finally {
      await repository?.close();
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  /** The commit that a name or an expression stands for. */
  async commitOf(revision: string): Promise<ObjectId | undefined> {
    // All that follows `:/` is text to search for, and what it finds is a commit.
    const peeled = revision.startsWith(":/") ? revision : `${revision}^{commit}`;
    const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", peeled];
    const id = await this.git.text(args, { allow: "any" });
    return isObjectId(id) ? id : undefined;
  }

  /** The ref of the branch that is checked out, unless HEAD is detached. */
  async currentRef(): Promise<string | undefined> {
    return (await this.git.text(["symbolic-ref", "--quiet", "HEAD"], { allow: [1] })) || undefined;
  }

  /** The remote that a branch belongs with: its own, else the clone's usual one. */
  async remoteOf(branch: string): Promise<string> {
    const [own, usual] = await Promise.all([this.setting(`branch.${branch}.remote`), usualRemote(this.git)]);
    return own !== undefined && own !== "." ? own : usual;
  }

  /** The remote's default branch. Only `git clone` notes it, so in other repositories the usual names are tried. */
  async defaultBranch(remote: string): Promise<string | undefined> {
    const prefix = `refs/remotes/${remote}/`;
    const noted = await this.git.text(["symbolic-ref", "--quiet", `${prefix}HEAD`], { allow: "any" });
    if (noted.startsWith(prefix)) return noted.slice(prefix.length);
    const usual = [prefix, "refs/heads/"].flatMap((where) => USUAL_TRUNKS.map((name) => ({ name, ref: where + name })));
    const found = await this.refs(...usual.map(({ ref }) => ref));
    return usual.find(({ ref }) => found.has(ref))?.name;
  }

  /** Writes a commit as the user's git would: with them as the committer, and signed if they sign or it was. */
  async writeUsersCommit(
    commit: Omit<CommitContent, "committer"> & { committer?: Signature | undefined },
    wasSigned: boolean,
  ): Promise<ObjectId> {
    const { tree, parents, message, author, committer } = commit;
    this.signing ??= Promise.all([this.setting("commit.gpgSign", "bool"), this.signature("COMMITTER")]);
    const [signs, user] = await this.signing;
    // A commit that keeps its committer is meant to keep its id. And only the user's own signature can be renewed.
    if (committer || !(signs === "true" || (wasSigned && author.email === user.email))) {
      return this.repository.objects.writeCommit({ tree, parents, message, author, committer: committer ?? user });
    }
    const env = {
      GIT_AUTHOR_NAME: author.name,
      GIT_AUTHOR_EMAIL: author.email,
      GIT_AUTHOR_DATE: `@${author.time} ${author.zone}`,
    };
    const args = ["commit-tree", "-S", ...parents.flatMap((parent) => ["-p", parent]), tree];
    return objectId(await this.git.with({ env }).text(args, { input: `${message.trimEnd()}\n` }));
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

  /** Off in a clone of a single branch, as a shallow one is by default. */
  async followsAllBranches(remote: string): Promise<boolean> {
    const refspecs = await this.git.lines(["config", "--get-all", `remote.${remote}.fetch`], { allow: [1] });
    return refspecs.some((refspec) => /^\+?refs\/(heads\/)?\*:/.test(refspec));
  }

  /** Brings the tracking refs of some branches up to date, whichever the clone follows by itself. */
  async fetchBranches(remote: string, isWanted: (branch: string) => boolean): Promise<void> {
    const tracking = `refs/remotes/${remote}/`;
    const there = (await listRemoteBranches(this.git, remote)).filter(isWanted);
    await fetchRefs(
      this.git,
      remote,
      there.map((branch) => `+refs/heads/${branch}:${tracking}${branch}`),
    );
    for (const ref of (await this.refs(tracking)).keys()) {
      const branch = ref.slice(tracking.length);
      if (branch !== "HEAD" && isWanted(branch) && !there.includes(branch))
        await this.git.run(["update-ref", "-d", ref]);
    }
  }
}

function tooShallow(cause: Failure): Failure {
  return new Failure(
    "refused",
    `This clone is shallow, and lacks history that is needed here. ${cause.message}`,
    "Run `git fetch --unshallow`, and try again.",
    { cause },
  );
}
