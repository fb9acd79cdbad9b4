import { Failure } from "../failure.ts";
import { type GitPath, isObjectId, type ObjectId, objectId, pathFromBytes } from "../model/ids.ts";
import type { TreeEntry } from "../model/tree.ts";
import type { BatchCommand, Reply } from "./batch.ts";
import { SUBMODULE_MODE } from "./objects.ts";
import { type ConfigEntry, type Git, type GitResult, splitFields } from "./process.ts";
import type { Repository } from "./repository.ts";

/** A path that git could not merge, with its three sides. */
export interface Unmerged {
  path: GitPath;
  ancestor?: TreeEntry;
  ours?: TreeEntry;
  theirs?: TreeEntry;
  /** Git's stable names for what went wrong, such as `rename/delete`. */
  causes: string[];
  /** Other paths of the same conflict, such as the old name of a renamed file. */
  related: GitPath[];
}

export interface MergedTree {
  /** Holds conflict markers where `unmerged` says so. */
  tree: ObjectId;
  unmerged: Unmerged[];
}

/**
 * `git merge-tree` in one work tree. One process makes merge after merge, which spares git most of its work: starting,
 * and reading the same commits and deltas again. That process cannot fetch, since it would ask the server for blobs that
 * were written after its start. So at any sign of trouble, the merge is made by a process of its own, which can.
 */
export class MergeTree {
  private readonly git: Git;
  private readonly batch: BatchCommand;
  private padding: Promise<string> | undefined;

  constructor(
    private readonly repository: Repository,
    workTree: string,
    config: readonly ConfigEntry[],
  ) {
    const place = { cwd: workTree, env: { GIT_WORK_TREE: workTree }, config };
    this.git = repository.git.with(place);
    this.batch = {
      git: repository.offline.with(place),
      args: ["merge-tree", "--write-tree", "--messages", "--stdin"],
      logFolder: repository.folder,
    };
  }

  /** Git's words instead, if it would not merge the two. */
  async merge(ours: ObjectId, theirs: ObjectId): Promise<MergedTree | { stderr: string }> {
    return (await this.inBatch(ours, theirs)) ?? this.alone(ours, theirs);
  }

  private async inBatch(ours: ObjectId, theirs: ObjectId): Promise<MergedTree | undefined> {
    const { batches } = this.repository;
    this.padding ??= writePadding(this.repository, ours.length);
    const padding = await this.padding;
    const merged = await batches
      .ask(this.batch, async (send, reply) => {
        send(`${ours} ${theirs}\n${padding}\n`);
        if (!reply.isFirst) await readAnswer(reply);
        const answer = await readAnswer(reply);
        // Before 2.45, git only complains of a tree that it cannot read, and goes on as if that were empty.
        return reply.hasComplained() ? undefined : answer;
      })
      .catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
      });
    if (!merged) await batches.close(this.batch);
    return merged ?? undefined;
  }

  private async alone(ours: ObjectId, theirs: ObjectId): Promise<MergedTree | { stderr: string }> {
    const { status, stdout, stderr } = await runFetching(this.git, ["merge-tree", "--write-tree", "-z", ours, theirs]);
    const [tree, ...rest] = splitFields(stdout);
    // Status 1 is a conflict only if a tree comes with it.
    const isMerged = isObjectId(tree) && (status === 0 || status === 1) && !/^error: Could not read /m.test(stderr);
    return isMerged ? { tree, unmerged: parseUnmerged(rest) } : { stderr };
  }
}

/**
 * Before 2.49, git holds its answers back until its output buffer is full. So each request is followed by this one: two
 * commits that conflict in long names, whose answer of 80 kB is larger than any such buffer.
 */
async function writePadding({ objects }: Repository, idLength: number): Promise<string> {
  const names = Array.from({ length: 16 }, (_, index) => pathFromBytes(`${index}`.padEnd(1000, "-")));
  // Submodules, because they need no blobs.
  const having = (digit: string): Promise<ObjectId> =>
    objects.writeTree(
      new Map(names.map((name) => [name, { mode: SUBMODULE_MODE, id: objectId(digit.repeat(idLength)) }])),
    );
  const before = await objects.writeSynthetic(await having("1"), []);
  const modified = await objects.writeSynthetic(await having("2"), [before]);
  return `${modified} ${await objects.writeSynthetic(await objects.writeTree(new Map()), [before])}`;
}

/** Whether it is clean, the tree, and then what `parseUnmerged` reads. One more field ends it. */
async function readAnswer(reply: Reply): Promise<MergedTree> {
  const fields: string[] = [];
  const next = async (): Promise<string> => {
    fields.push((await reply.until("\0")).toString("latin1"));
    return fields.at(-1) ?? "";
  };
  while ((await next()) !== "");
  for (let count = await next(); /^\d+$/.test(count); count = await next())
    for (let left = Number(count) + 2; left > 0; left--) await next();
  const [isClean, tree, ...rest] = fields;
  return { tree: objectId(tree), unmerged: isClean === "1" ? [] : parseUnmerged(rest) };
}

const MOST_FETCH_FAILURES = 5;

/**
 * Runs a merge again when a fetch that git made by itself has failed. Having merged several merge bases into one, git
 * asks the server for the blobs that it has just written, and is refused; the next time it finds them on disk.
 */
export async function runFetching(git: Git, args: readonly string[]): Promise<GitResult> {
  for (let failures = 0; ; failures++) {
    const result = await git.run(args, { allow: "any" });
    const isDone = result.status === 0 || result.status === 1;
    const isFetchFailure = /not our ref|promisor|unable to (access|read)|RPC failed/.test(result.stderr);
    if (isDone || failures === MOST_FETCH_FAILURES || !isFetchFailure) return result;
  }
}

/** Reads index stages, then after an empty field git's messages: a count, that many paths, a type and a text. */
export function parseUnmerged(fields: readonly string[]): Unmerged[] {
  const byPath = new Map<GitPath, Unmerged>();
  const at = (path: GitPath): Unmerged => {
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
    if (cause === undefined) continue;
    const staged = paths.filter((path) => byPath.has(path));
    // These make the merge fail without leaving a stage. Others without one, git has settled after all.
    const stageless = /directory rename|dir rename/.test(cause) ? paths.slice(0, 1) : [];
    for (const path of staged.length > 0 ? staged : stageless) {
      at(path).causes.push(cause);
      at(path).related.push(...paths.filter((other) => other !== path));
    }
  }
  return [...byPath.values()];
}
