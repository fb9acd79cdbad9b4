import { commitOf } from "../git/clone/refs.ts";
import type { RememberingGit } from "../git/clone/remembering.ts";
import { Workspace } from "../git/clone/workspace.ts";
import { shareResolutions, UNSHARED_REF, unsharedStore } from "../local/resolutions/stores.ts";
import type { RunReport } from "../model/report.ts";
import { counted } from "../report/markdown.ts";
import type { RunOptions } from "./options.ts";
import { run } from "./run.ts";

interface Origin {
  /** It may be outside any clone. */
  git: RememberingGit;
  remote: string;
  remark(line: string): void;
}

/** What was learned in this clone takes part in a preview. A push shares it first, or the next run would undo it. */
export async function runFromClone(options: RunOptions, { git, remote, remark }: Origin): Promise<RunReport> {
  if (!(await commitOf(git, UNSHARED_REF))) return run(options);
  if (options.dryRun) return run({ ...options, unshared: await Workspace.use(git, unsharedStore) });
  const count = await Workspace.use(git, (workspace) => shareResolutions(workspace, remote));
  remark(`Shared ${counted(count, "resolution")} from this clone.`);
  return run(options);
}
