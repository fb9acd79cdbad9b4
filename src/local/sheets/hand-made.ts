import { mergedBranch } from "../../engine/hand-merges.ts";
import { misuse } from "../../failure.ts";
import { remoteNames } from "../../git/clone/config.ts";
import { allBranches, nameFrom } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import { isBranchName, type ObjectId, shortId } from "../../model/ids.ts";
import type { Instruction } from "../../recipe/sheet.ts";
import { splitRevision } from "../../recipe/topic-list.ts";
import type { User } from "../user.ts";
import { prefixed } from "./sheets.ts";

/** What a commit of a hand-made integration branch did. */
export type Deed =
  /** `branch` is as the subject names it, or else a branch that is at that very commit. */
  | { kind: "merge"; sha: ObjectId; branch: string | undefined; pull: string | undefined; message: string }
  | { kind: "empty"; message: string }
  | { kind: "change"; what: string };

export async function requireCommit(workspace: Workspace, revision: string): Promise<ObjectId> {
  const commit = await workspace.commitOf(revision);
  if (commit) return commit;
  throw misuse(`There is no branch or commit "${revision}".`, "Check the name, or fetch it first.");
}

/** Reads a branch's first-parent history since its base, oldest first. */
export async function readHandMade(
  workspace: Workspace,
  { name, tip, base }: { name: string; tip: ObjectId; base: ObjectId },
): Promise<Deed[]> {
  const { repository } = workspace;
  const others = (await allBranches(workspace.git)).filter(({ branch }) => branch !== name);
  const deeds: Deed[] = [];
  const walk = async (from: ObjectId, not: ObjectId[]): Promise<void> => {
    for (const commit of (await listCommits(repository, { tips: [from], not, firstParent: true })).reverse()) {
      const [mainline, ...sides] = commit.parents;
      const written = sides.length === 1 ? splitRevision(mergedBranch(commit) ?? "")[0] : "";
      const pull = /^Merge pull request #(\d+) /.exec(subjectOf(commit))?.[1];
      if (sides.length === 0) {
        const isEmpty = mainline && (await workspace.treeOf(mainline)) === commit.tree;
        if (!isEmpty) deeds.push({ kind: "change", what: `${shortId(commit.id)} (${subjectOf(commit)})` });
        else if (commit.message.trim() !== "") deeds.push({ kind: "empty", message: commit.message.trim() });
      }
      for (const sha of sides) {
        if (await isAncestor(repository, sha, base)) continue;
        // After `git pull` on a shared branch, other people's merges are behind the second parent.
        if (written === name && !pull && mainline) await walk(sha, [...not, mainline]);
        else {
          const branch = isBranchName(written) ? written : others.find((other) => other.sha === sha)?.branch;
          deeds.push({ kind: "merge", sha, branch, pull, message: noteOf(commit) });
        }
      }
    }
  };
  await walk(tip, [base]);
  return deeds;
}

/** What a person wrote below the subject, without the shortlog, the conflict list and our own trailers. */
function noteOf({ message }: Commit): string {
  const [, ...body] = message.trim().split("\n");
  const end = body.findIndex((line) => /^(\* .+:( \(\d+ commits\))?|(# )?Conflicts:|Metabranch: \S+)\s*$/.test(line));
  return (end < 0 ? body : body.slice(0, end)).join("\n").trim();
}

/** The first of these refs that has the commit in its history, and the way from its tip to there, such as `~1`. */
export async function findOn(
  { git }: Workspace,
  sha: ObjectId,
  refs: readonly string[],
): Promise<{ ref: string; suffix: string } | undefined> {
  for (const ref of refs) {
    const name = await nameFrom(git, ref, sha);
    if (name !== undefined) return { ref, suffix: splitRevision(name)[1].replace(/^\^0$/, "") };
  }
  return undefined;
}

/** The sheet that makes a hand-made branch again. */
export async function generateSheet(
  user: User & { name: string; prefix: string },
  base: string,
): Promise<Instruction[]> {
  const { workspace, name, prefix } = user;
  const tip = await requireCommit(workspace, `refs/heads/${name}`);
  const bottom = await requireCommit(workspace, prefixed(prefix, base));
  const remotes = await remoteNames(workspace.git);
  const instructions: Instruction[] = [{ kind: "base", revision: base, message: "" }];
  for (const deed of await readHandMade(workspace, { name, tip, base: bottom })) {
    if (deed.kind === "empty") instructions.push({ kind: "commit", message: deed.message });
    else if (deed.kind === "change") {
      const advice = "To keep its change through a rebuild, put it on a branch, or name it in a `fixup` line.";
      user.showProblem("warning", { message: `${deed.what} is not a merge, and is not on the sheet.`, advice });
    } else {
      const { sha, branch, message } = deed;
      const places = ["heads/", ...remotes.map((remote) => `remotes/${remote}/`), "remotes/", "tags/"];
      const found = await findOn(workspace, sha, branch ? places.map((place) => `refs/${place}${branch}`) : []);
      const revision = found ? shortened(found.ref, prefix) + found.suffix : sha;
      instructions.push({ kind: "merge", revision, options: [], message });
      if (found) continue;
      const why = branch ? `${branch} is gone or was rewritten` : `No branch is at ${shortId(sha)}`;
      user.showProblem("warning", { message: `${why}, so the sheet names the commit that was merged.`, advice: "" });
    }
  }
  return instructions;
}

/** The name that leads back to a ref once the prefix is put before it. */
function shortened(ref: string, prefix: string): string {
  const short = ref.replace(/^refs\/(heads|remotes|tags)\//, "");
  return short.startsWith(prefix) ? short.slice(prefix.length) : ref;
}
