import { cherryLines } from "../../git/clone/logs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { headOf } from "../../recipe/sheet.ts";
import { defaultBase, instructionsOf, prefixed, type StoredSheet } from "./sheets.ts";

type SheetLineStatus =
  | { state: "missing" | "landed" | "current" | "changed"; revision: string; commits: string[] }
  | { state: "other"; text: string };

export interface SheetStatus {
  base: string;
  lines: SheetLineStatus[];
}

/** Where each `merge` line stands against the base and the integration branch. */
export async function statusOfSheet(workspace: Workspace, sheet: StoredSheet, prefix: string): Promise<SheetStatus> {
  const instructions = instructionsOf(sheet);
  const [written] = instructions.flatMap((line) => (line.kind === "base" ? [line.revision] : []));
  const base = prefixed(prefix, written ?? (await defaultBase(workspace, prefix)));
  const [bottom, tip] = await Promise.all([workspace.commitOf(base), workspace.commitOf(`refs/heads/${sheet.name}`)]);
  const isIn = async (commit: ObjectId, branch: ObjectId | undefined): Promise<boolean> =>
    branch !== undefined && isAncestor(workspace.repository, commit, branch);

  const lines: SheetLineStatus[] = [];
  for (const line of instructions) {
    if (line.kind !== "merge") {
      if (line.kind !== "base") lines.push({ state: "other", text: headOf(line) });
      continue;
    }
    const { revision } = line;
    const sha = await workspace.commitOf(prefixed(prefix, revision));
    if (!sha || (await isIn(sha, bottom))) lines.push({ state: sha ? "landed" : "missing", revision, commits: [] });
    else {
      const commits = bottom ? await cherryLines(workspace.git, bottom, sha) : [];
      lines.push({ state: (await isIn(sha, tip)) ? "current" : "changed", revision, commits });
    }
  }
  return { base, lines };
}
