import { isObjectId, type ObjectId } from "../git/ids.ts";
import { asLines } from "../git/process.ts";
import type { Workspace } from "./workspace.ts";

// Commits alone cannot tell work that the user has left behind from work that they have never had. A ref's log can.

export interface Past {
  commit: ObjectId;
  reason: string;
}

/** Where a ref has been, newest first. A pull that was taken back does not count: its commits were never taken in. */
export async function pastOf({ git }: Workspace, ref: string): Promise<Past[]> {
  const args = ["log", "--walk-reflogs", "--no-show-signature", "--max-count=200", "--format=%H %gs", ref, "--"];
  const past: Past[] = [];
  let takenBack = 0;
  for (const line of await git.lines(args, { allow: "any" })) {
    const [, commit, reason = ""] = /^(\S+) (.*)/.exec(line) ?? [];
    if (/^metabranch (undo|abort) pull/.test(reason)) takenBack++;
    if (takenBack > 0 && reason.startsWith("metabranch pull")) takenBack--;
    else if (isObjectId(commit)) past.push({ commit, reason });
  }
  return past;
}

/** Whether a commit was ever the ref's tip here, or part of one. If so, leaving it behind was the user's own doing. */
export async function wasOn(workspace: Workspace, ref: string, commit: ObjectId): Promise<boolean> {
  const input = asLines([commit, ...(await pastOf(workspace, ref)).map((past) => `^${past.commit}`)]);
  return (await workspace.git.text(["rev-list", "--max-count=1", "--stdin"], { input })) === "";
}
