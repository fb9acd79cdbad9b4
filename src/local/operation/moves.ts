import { Failure } from "../../failure.ts";
import { branchOfRef } from "../../git/clone/refs.ts";
import { checkedOutElsewhere } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { ObjectId } from "../../model/ids.ts";

/** Refuses to move a ref that someone else has moved, or a branch from under another work tree. */
export async function requireMovable(
  workspace: Workspace,
  moves: readonly { ref: string; from?: ObjectId | undefined }[],
  head: string | undefined,
): Promise<void> {
  const refs = moves.map(({ ref }) => ref);
  const [now, elsewhere] = await Promise.all([workspace.refs(...refs), checkedOutElsewhere(workspace)]);
  const taken = [...refs, ...(head ? [head] : [])].find((ref) => elsewhere.has(ref));
  if (taken) {
    throw new Failure(
      "refused",
      `${branchOfRef(taken)} is checked out in ${elsewhere.get(taken)}, and is not moved behind its back.`,
      "Switch to another branch there, and try again.",
    );
  }
  await requireFreeNames(
    workspace,
    moves.flatMap(({ ref, from }) => (from || now.has(ref) ? [] : [ref])),
  );
  const moved = moves.find(({ ref, from }) => now.get(ref) !== from);
  if (moved)
    throw new Failure(
      "refused",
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
      throw new Failure(
        "refused",
        `Git cannot have a branch ${branchOfRef(ref)} beside ${branchOfRef(other)}.`,
        "Choose another name.",
      );
  }
}
