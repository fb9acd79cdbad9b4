import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Failure, misuse, refused } from "../../failure.ts";
import { type ObjectId, objectId } from "../../model/ids.ts";
import { type CommitContent, parseSignature, type Signature } from "../commit.ts";
import { MissingHistory } from "../objects.ts";
import type { Environment, Git } from "../process.ts";
import { Repository, requireSupportedGit } from "../repository.ts";
import { knownDefaultBranch, ownRemote, promisorConfig, readSetting, remoteNames, usualRemote } from "./config.ts";
import { type Clone, describeClone, usersGit } from "./location.ts";
import { commitOf, refsUnder } from "./refs.ts";

const USUAL_TRUNKS = ["main", "master", "trunk", "develop"];

/** A developer's clone. */
export class Workspace {
  readonly root: string;
  /** This work tree's git folder, and the one that all linked work trees share. */
  readonly gitDir: string;
  readonly commonDir: string;
  /** The remotes that this command has asked for their resolutions. */
  readonly asked = new Set<string>();

  private signing: Promise<[boolean, Signature]> | undefined;
  private knownRemotes: Promise<string[]> | undefined;

  private constructor(
    /** Where the command was typed, and the top of that work tree. */
    readonly cwd: string,
    clone: Clone,
    /** Git as the user has set it up, run at the top of the work tree. */
    readonly git: Git,
    /** The engine's sealed view of the same objects. It has no refs, index or work tree of the user's. */
    readonly repository: Repository,
  ) {
    this.root = clone.root;
    this.gitDir = clone.gitDir;
    this.commonDir = clone.commonDir;
  }

  static async use<T>(cwd: string, env: Environment, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const here = usersGit(cwd, env);
    const [clone, config] = await Promise.all([describeClone(here), promisorConfig(here), requireSupportedGit(here)]);
    if (!clone) throw misuse("This folder is not in a git work tree.", "Run this inside a clone.");
    const parent = await mkdtemp(join(tmpdir(), "metabranch-"));
    let repository: Repository | undefined;
    try {
      // In a partial clone, git fetches what it lacks by itself, as it does for the user.
      const promisor = config && { config, fetchContent: async (): Promise<void> => undefined };
      const { objectFormat, objects: objectsAt } = clone;
      repository = await Repository.create({ parent, env, objectFormat, objectsAt, promisor });
      if (clone.isShallow) await copyFile(join(clone.commonDir, "shallow"), join(repository.folder, "shallow"));
      return await work(new Workspace(cwd, clone, usersGit(clone.root, env), repository));
    } catch (error) {
      throw clone.isShallow && error instanceof MissingHistory ? tooShallow(error) : error;
    } finally {
      await repository?.close();
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  commitOf(revision: string): Promise<ObjectId | undefined> {
    return commitOf(this.git, revision);
  }

  refs(...prefixes: string[]): Promise<Map<string, ObjectId>> {
    return refsUnder(this.git, prefixes);
  }

  setting(key: string): Promise<string | undefined> {
    return readSetting(this.git, key);
  }

  async isOn(key: string): Promise<boolean> {
    return (await readSetting(this.git, key, "bool")) === "true";
  }

  remotes(): Promise<string[]> {
    this.knownRemotes ??= remoteNames(this.git);
    return this.knownRemotes;
  }

  urlOf(remote: string): Promise<string | undefined> {
    return this.setting(`remote.${remote}.url`);
  }

  /** The remote that a branch belongs with: its own, else the clone's usual one. */
  async remoteOf(branch: string): Promise<string> {
    return (await ownRemote(this.git, branch)) ?? usualRemote(this.git, await this.remotes());
  }

  /** The remote's default branch. Only `git clone` notes it, so in other repositories the usual names are tried. */
  async defaultBranch(remote: string): Promise<string | undefined> {
    const noted = await knownDefaultBranch(this.git, remote);
    if (noted !== undefined) return noted;
    const usual = [`refs/remotes/${remote}/`, "refs/heads/"].flatMap((where) =>
      USUAL_TRUNKS.map((name) => ({ name, ref: where + name })),
    );
    const found = await this.refs(...usual.map(({ ref }) => ref));
    return usual.find(({ ref }) => found.has(ref))?.name;
  }

  /** Writes a commit as the user's git would: with them as the committer, and signed if they sign or it was. */
  async writeUsersCommit(
    commit: Omit<CommitContent, "committer"> & { committer?: Signature | undefined },
    wasSigned: boolean,
  ): Promise<ObjectId> {
    const { tree, parents, message, author, committer } = commit;
    this.signing ??= Promise.all([this.isOn("commit.gpgSign"), this.signature("COMMITTER")]);
    const [signs, user] = await this.signing;
    // A commit that keeps its committer is meant to keep its id. And only the user's own signature can be renewed.
    if (committer || !(signs || (wasSigned && author.email === user.email))) {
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

  /** The user, now. */
  async signature(role: "AUTHOR" | "COMMITTER"): Promise<Signature> {
    const identity = await this.git.tryText(["var", `GIT_${role}_IDENT`]);
    if (identity !== undefined) return parseSignature(identity);
    throw misuse("Git does not know who you are.", "Set user.name and user.email with `git config`.");
  }
}

function tooShallow(cause: Failure): Failure {
  return refused(
    `This clone is shallow, and lacks history that is needed here. ${cause.message}`,
    "Run `git fetch --unshallow`, and try again.",
    { cause },
  );
}
