import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Failure, misuse, refused } from "../../failure.ts";
import { isBranchName, isObjectId, type ObjectId, objectId, pathFromText } from "../../model/ids.ts";
import { type CommitContent, parseSignature, type Signature } from "../commit.ts";
import { isFile, MissingHistory, type ObjectStore } from "../objects.ts";
import type { Git } from "../process.ts";
import { Repository, requireSupportedGit } from "../repository.ts";
import { entriesAt } from "../tree.ts";
import { knownDefaultBranch, ownRemote, promisorConfig, readSetting, usualRemote } from "./config.ts";
import { type Clone, describeClone } from "./location.ts";
import { commitOf, listRefs } from "./refs.ts";
import { RememberingGit } from "./remembering.ts";

/** Where git looks for a name, in its order. */
const PLACES_OF_REFS = ["", "refs/", "refs/tags/", "refs/heads/", "refs/remotes/"];
const USUAL_TRUNKS = ["main", "master", "trunk", "develop"];

/** A developer's clone. */
export class Workspace {
  readonly root: string;
  /** This work tree's git folder, and the one that all linked work trees share. */
  readonly gitDir: string;
  readonly commonDir: string;
  readonly objects: ObjectStore;
  /** The remotes that this command has asked for their resolutions. */
  readonly asked = new Set<string>();

  private constructor(
    /** Where the command was typed, and the top of that work tree. */
    readonly cwd: string,
    clone: Clone,
    /** Git as the user has set it up, run at the top of the work tree. */
    readonly git: RememberingGit,
    /** The engine's sealed view of the same objects. It has no refs, index or work tree of the user's. */
    readonly repository: Repository,
  ) {
    this.root = clone.root;
    this.gitDir = clone.gitDir;
    this.commonDir = clone.commonDir;
    this.objects = repository.objects;
  }

  static async use<T>(here: RememberingGit, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const { cwd, env } = here.context;
    const [clone] = await Promise.all([describeClone(here), requireSupportedGit(here)]);
    const git = here.with({ cwd: clone?.root });
    const config = await promisorConfig(git);
    if (!clone) throw misuse("This folder is not in a git work tree.", "Run this inside a clone.");
    const parent = await mkdtemp(join(tmpdir(), "metabranch-"));
    let repository: Repository | undefined;
    try {
      // In a partial clone, git fetches what it lacks by itself, as it does for the user.
      const promisor = config && { config, fetchContent: async (): Promise<void> => undefined };
      const { objectFormat, objects: objectsAt } = clone;
      const wrap = ({ context }: Git): Git => new RememberingGit(context);
      repository = await Repository.create({ parent, env, objectFormat, objectsAt, promisor, wrap });
      if (clone.isShallow) await copyFile(join(clone.commonDir, "shallow"), join(repository.folder, "shallow"));
      return await work(new Workspace(cwd, clone, git, repository));
    } catch (error) {
      throw clone.isShallow && error instanceof MissingHistory ? tooShallow(error) : error;
    } finally {
      await repository?.close();
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  async commitOf(revision: string): Promise<ObjectId | undefined> {
    const { refs, head = "" } = await listRefs(this.git);
    // To git, an id or a name such as MERGE_HEAD goes before any ref.
    const isName = isBranchName(revision) && !isObjectId(revision) && /[^A-Z_]/.test(revision);
    const names = revision === "HEAD" ? [head] : isName ? PLACES_OF_REFS.map((place) => place + revision) : [];
    const [id] = names.flatMap((name) => refs.get(name) ?? []);
    if (id) return this.objects.peel(id);
    return isName && revision.startsWith("refs/") ? undefined : commitOf(this.git, revision);
  }

  async treeOf(commit: ObjectId): Promise<ObjectId> {
    return (await this.objects.commit(commit)).tree;
  }

  async fileIn(commit: ObjectId, path: string): Promise<Buffer | undefined> {
    const [entry] = (await entriesAt(this.objects, await this.treeOf(commit), [pathFromText(path)])).values();
    return isFile(entry) ? this.objects.blob(entry.id) : undefined;
  }

  /** The refs that have these names or lie under them, by full name. */
  async refs(...names: string[]): Promise<Map<string, ObjectId>> {
    const folders = names.map((name) => name.replace(/\/?$/, "/"));
    const { refs } = await listRefs(this.git);
    return new Map([...refs].filter(([ref]) => folders.some((folder) => `${ref}/`.startsWith(folder))));
  }

  setting(key: string): Promise<string | undefined> {
    return readSetting(this.git, key);
  }

  async isOn(key: string): Promise<boolean> {
    const isSet = (await this.setting(key)) !== undefined;
    return isSet && (await this.git.text(["config", "--type=bool", "--get", key])) === "true";
  }

  urlOf(remote: string): Promise<string | undefined> {
    return this.setting(`remote.${remote}.url`);
  }

  /** The remote that a branch belongs with: its own, else the clone's usual one. */
  async remoteOf(branch: string): Promise<string> {
    return (await ownRemote(this.git, branch)) ?? usualRemote(this.git);
  }

  /** The remote's default branch. Only `git clone` notes it, so in other repositories the usual names are tried. */
  async defaultBranch(remote: string): Promise<string | undefined> {
    const noted = await knownDefaultBranch(this.git, remote);
    if (noted !== undefined) return noted;
    const usual = [`refs/remotes/${remote}/`, "refs/heads/"].flatMap((where) =>
      USUAL_TRUNKS.map((name) => ({ name, ref: where + name })),
    );
    const { refs } = await listRefs(this.git);
    return usual.find(({ ref }) => refs.has(ref))?.name;
  }

  /** Writes a commit as the user's git would: with them as the committer, and signed if they sign or it was. */
  async writeUsersCommit(
    commit: Omit<CommitContent, "committer"> & { committer?: Signature | undefined },
    wasSigned: boolean,
  ): Promise<ObjectId> {
    const { tree, parents, message, author, committer } = commit;
    const [signs, user] = [await this.isOn("commit.gpgSign"), await this.signature("COMMITTER")];
    // A commit that keeps its committer is meant to keep its id. And only the user's own signature can be renewed.
    if (committer || !(signs || (wasSigned && author.email === user.email)))
      return this.objects.writeCommit({ tree, parents, message, author, committer: committer ?? user });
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
