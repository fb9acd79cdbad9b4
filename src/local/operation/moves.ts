import { refused } from "../../failure.ts";
import { branchOfRef } from "../../git/clone/refs.ts";
import { checkedOutElsewhere } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { subjectOf } from "../../git/commit.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import { shortId } from "../../model/ids.ts";
import type { Change } from "./journal.ts";
import type { Script } from "./script.ts";

// The checks that come before any ref moves.

/** Refuses to move a ref that someone else has moved, or a branch from under another work tree. */
export async function requireMovable(
  workspace: Workspace,
  moves: readonly Omit<Change["moves"][0], "to">[],
  head?: string,
): Promise<void> {
  const refs = moves.map(({ ref }) => ref);
  const [now, elsewhere] = await Promise.all([workspace.refs(...refs), checkedOutElsewhere(workspace)]);
  const taken = [...refs, ...(head ? [head] : [])].find((ref) => elsewhere.has(ref));
  if (taken)
    throw refused(
      `${branchOfRef(taken)} is checked out in ${elsewhere.get(taken)}, and is not moved behind its back.`,
      "Switch to another branch there, and try again.",
    );
  const fresh = moves.flatMap(({ ref, from }) => (from || now.has(ref) ? [] : [ref]));
  await requireFreeNames(workspace, fresh);
  const moved = moves.find(({ ref, from }) => now.get(ref) !== from);
  if (moved)
    throw refused(
      `${branchOfRef(moved.ref)} has moved in the meantime, and its new state would be lost.`,
      "Nothing was moved. If an operation is stopped, run `metabranch abort` and start it again.",
    );
}

/** Git cannot have both `a` and `a/b`, and would say so only after the files have moved. */
export async function requireFreeNames(workspace: Workspace, fresh: readonly string[]): Promise<void> {
  if (fresh.length === 0) return;
  const all = [...(await workspace.refs("refs/heads/")).keys(), ...fresh];
  for (const ref of fresh) {
    const other = all.find((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`));
    if (other)
      throw refused(
        `Git cannot have a branch ${branchOfRef(ref)} beside ${branchOfRef(other)}.`,
        "Choose another name.",
      );
  }
}

/**
 * Refuses moves after which a commit would be on no branch, unless a step has made it again or the script leaves it
 * out by name. It asks git what is reachable, and knows nothing of how the script came about.
 */
export async function auditMoves(workspace: Workspace, script: Script, moves: Change["moves"]): Promise<void> {
  const { account, steps } = script;
  const branches = moves.filter(({ ref }) => ref.startsWith("refs/heads/"));
  if (!account || branches.length === 0) return;
  const after = await workspace.refs("refs/heads/", "refs/remotes/");
  for (const { ref } of branches) after.delete(ref);
  const not = [...after.values(), ...branches.flatMap(({ to }) => to ?? [])];
  const members = branches.flatMap(({ ref, from }) => (ref === account.ref ? [] : (from ?? [])));
  const graph = new CommitGraph(await listCommits(workspace.repository, { tips: [...members, ...account.loose], not }));
  const leaving = [
    ...members.flatMap((tip) => graph.reach(tip).inside.reverse()),
    // Below its loose commits a metabranch has only its build, which is thrown away by design.
    ...account.loose.toReversed().flatMap((id) => graph.commits.get(id) ?? []),
  ];
  const accounted = new Set([...account.leftOut, ...steps.map((step) => step.kind === "pick" && step.original)]);
  const lost = leaving.find(({ id }) => !accounted.has(id));
  if (lost)
    throw refused(
      `The audit has stopped this: ${shortId(lost.id)} "${subjectOf(lost)}" would be on no branch.`,
      "No branch was moved. This is a bug in metabranch. Please report it.",
    );
}
