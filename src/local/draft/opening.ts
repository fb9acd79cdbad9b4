import type { Position } from "../../git/clone/position.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { requireReady, type TreeState } from "../operation/operation.ts";
import { currentMetabranch } from "../reading/metabranch.ts";
import { Draft } from "./draft.ts";

/** How a command begins: with where the user stands, and a draft of the metabranch that is checked out. */
export async function openDraft(workspace: Workspace, tree: TreeState): Promise<{ draft: Draft; position: Position }> {
  const position = await requireReady(workspace, tree);
  return { draft: await Draft.of(workspace, await currentMetabranch(workspace)), position };
}
