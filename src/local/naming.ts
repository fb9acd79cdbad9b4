import { Failure } from "../failure.ts";
import type { Draft } from "./draft.ts";
import { readMetabranch } from "./metabranch.ts";
import { requireFreeNames } from "./operation/moves.ts";

// Whether the list of members may change, and by a branch of this name.

export function requireOwnList({ metabranch }: Draft): void {
  if (metabranch.kind === "described") return;
  throw new Failure(
    "refused",
    `The members of ${metabranch.name} come from labels and the default branch's file.`,
    "Change them there, or make a metabranch of your own with `metabranch checkout -b`.",
  );
}

export async function requireNewMember(draft: Draft, name: string): Promise<void> {
  const { workspace, metabranch } = draft;
  const [taken] = (await workspace.refs(`refs/heads/${name}`, `refs/remotes/${metabranch.remote}/${name}`)).values();
  if (taken && (await readMetabranch(workspace, name, taken)))
    throw new Failure(
      "refused",
      `${name} is a metabranch, and owns no work.`,
      `Choose another name, or delete it with \`git branch -D ${name}\`.`,
    );
  if (taken)
    throw new Failure(
      "refused",
      `The branch ${name} exists already, and is not what was meant here.`,
      `Choose another name, or make it a member with \`metabranch add ${name}\`.`,
    );
  await requireFreeNames(workspace, [`refs/heads/${name}`]);
  requireOwnList(draft);
}
