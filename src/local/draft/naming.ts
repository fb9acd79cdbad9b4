import { refused } from "../../failure.ts";
import { checkedBranch } from "../../model/ids.ts";
import { requireFreeNames } from "../operation/moves.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import type { Draft } from "./draft.ts";

// Whether the list of members may change, and by a branch of this name.

export function requireOwnList({ metabranch }: Draft): void {
  if (metabranch.kind === "described") return;
  throw refused(
    `The members of ${metabranch.name} come from labels and the default branch's file.`,
    "Change them there, or make a metabranch of your own with `metabranch checkout -b`.",
  );
}

/** The name for a new member, as it was typed. */
export async function newBranchName(draft: Draft, typed: string): Promise<string> {
  const name = checkedBranch("The branch", typed);
  const { workspace, metabranch } = draft;
  const [taken] = (await workspace.refs(`refs/heads/${name}`, `refs/remotes/${metabranch.remote}/${name}`)).values();
  if (taken && (await readMetabranch(workspace, name, taken)))
    throw refused(
      `${name} is a metabranch, and owns no work.`,
      `Choose another name, or delete it with \`git branch -D ${name}\`.`,
    );
  if (taken)
    throw refused(
      `The branch ${name} exists already, and is not what was meant here.`,
      `Choose another name, or make it a member with \`metabranch add ${name}\`.`,
    );
  await requireFreeNames(workspace, [`refs/heads/${name}`]);
  requireOwnList(draft);
  return name;
}
