import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { asLines } from "../../src/git/process.ts";
import { Repository } from "../../src/git/repository.ts";
import { type ObjectId, objectId } from "../../src/model/ids.ts";

/** A merge that a person made. */
export interface RealMerge {
  id: ObjectId;
  ours: ObjectId;
  theirs: ObjectId;
}

/** A repository of our own in `parent` that borrows the objects of the one at `path`, and the newest merges there. */
export async function borrowMerges(
  path: string,
  parent: string,
  most: number,
): Promise<{ repository: Repository; merges: RealMerge[] }> {
  // npm starts scripts in the project's folder, not where the command was typed.
  const cwd = resolve(process.env.INIT_CWD ?? ".", path);
  const git = (...args: string[]): string =>
    execFileSync("git", ["-C", cwd, ...args], { stdio: "pipe", maxBuffer: Infinity })
      .toString()
      .trim();
  const list = git("rev-list", "--all", "--parents", "--min-parents=2", "--max-parents=2", `--max-count=${most}`);
  const merges = [...list.matchAll(/(\w+) (\w+) (\w+)/g)].map(([, id, ours, theirs]) => ({
    id: objectId(id),
    ours: objectId(ours),
    theirs: objectId(theirs),
  }));
  const repository = await Repository.create({
    parent,
    env: process.env,
    objectFormat: git("rev-parse", "--show-object-format") === "sha256" ? "sha256" : "sha1",
    borrow: [resolve(cwd, git("rev-parse", "--git-path", "objects"))],
  });
  for (const { id } of merges) repository.heads.add(id);
  await repository.indexHistory();
  return { repository, merges };
}

/** Those in which git has a conflict, from one process. Git stops at a merge that it cannot make, and is started anew. */
export async function conflictedAmong(
  repository: Repository,
  merges: readonly RealMerge[],
): Promise<{ conflicted: RealMerge[]; failed: number }> {
  const conflicted: RealMerge[] = [];
  let failed = 0;
  for (let rest = merges; rest.length > 0; ) {
    const { stdout } = await repository.offline.run(["merge-tree", "--stdin", "--name-only", "--no-messages"], {
      input: asLines(rest.map(({ ours, theirs }) => `${ours} ${theirs}`)),
      allow: "any",
    });
    const answers = stdout.toString("latin1").split("\0\0").slice(0, -1);
    conflicted.push(...rest.filter((_, index) => answers[index]?.startsWith("0")));
    if (answers.length < rest.length) failed++;
    rest = rest.slice(answers.length + 1);
  }
  return { conflicted, failed };
}
