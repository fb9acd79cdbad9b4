import { Failure } from "../failure.ts";
import { usersGit } from "../git/clone/location.ts";
import { Memory, UNSHARED_REF } from "../local/resolutions/stores.ts";
import { checkedBranch } from "../model/ids.ts";
import type { RunReport } from "../model/report.ts";
import { hasFailed, isChange } from "../model/report.ts";
import type { Store } from "../model/resolution.ts";
import { parseMember } from "../recipe/recipe.ts";
import { counted } from "../report/markdown.ts";
import { resultOf } from "../report/result.ts";
import { terminalReport } from "../report/terminal.ts";
import type { SyncOptions } from "../sync/options.ts";
import { checkedCommitter, checkedConfigPath, checkedVerify } from "../sync/settings.ts";
import { sync } from "../sync/sync.ts";
import { inWorkspace } from "./context.ts";
import { accessTo } from "./remote.ts";
import { complain, EXIT, type ExitStatus, paintFor, print, printJson, remark, withProgress } from "./terminal.ts";

export interface BuildFlags {
  base?: string;
  remote: string;
  config?: string;
  committer?: string;
  verify?: string | false;
  verifyTimeout?: string;
  push?: boolean;
  json?: boolean;
}

export async function build(
  name: string | undefined,
  branches: readonly string[],
  flags: BuildFlags,
): Promise<ExitStatus> {
  const settings = {
    ...selection(name, branches, flags.base),
    configPath: checkedConfigPath("--config", flags.config),
    committer: checkedCommitter("--committer", flags.committer),
    verify: checkedVerify("--verify-timeout", flags.verify || undefined, flags.verifyTimeout),
    keepsVerified: flags.verify !== false,
    dryRun: !flags.push,
  };
  const access = await accessTo(flags.remote);
  const unshared = await unsharedResolutions(flags);
  const report = await withProgress((progress) =>
    sync({ ...settings, ...access, unshared, whenReadOnly: "fail", progress }),
  );
  if (flags.json) printJson(resultOf(report));
  else print(...terminalReport(report, paintFor(process.stdout)));
  if (access.github === "no-token" && !flags.push && branches.length === 0) {
    complain("warning", {
      message: "There is no token, so labels were not read.",
      advice: "Set GITHUB_TOKEN, or run `gh auth login`.",
    });
  }
  return conclude(report);
}

/** What was taught in this clone takes part in a preview. A push shares it first, or the next run would undo it. */
async function unsharedResolutions({ push, remote }: BuildFlags): Promise<Store | undefined> {
  const { status } = await usersGit(process.cwd(), process.env).run(["show-ref", "--verify", "--quiet", UNSHARED_REF], {
    allow: "any",
  });
  if (status !== 0) return undefined;
  return inWorkspace(async (workspace) => {
    if (!push) return new Memory(workspace).unshared();
    remark(`Shared ${counted(await new Memory(workspace).share(remote), "resolution")} from this clone.`);
    return undefined;
  });
}

function selection(
  name: string | undefined,
  branches: readonly string[],
  base: string | undefined,
): Pick<SyncOptions, "given" | "only"> {
  if (name === undefined) {
    if (base === undefined) return {};
    throw new Failure(
      "usage",
      "--base needs the name of a metabranch.",
      "Run `metabranch build <name> <branch>... --base <ref>`.",
    );
  }
  const checked = checkedBranch("The metabranch's name", name);
  if (branches.length === 0 && base === undefined) return { only: [checked] };
  const members = branches.length > 0 ? { listed: branches.map(parseMember), labels: [] } : {};
  return { given: { name: checked, base: base && checkedBranch("--base", base), ...members } };
}

function conclude(report: RunReport): ExitStatus {
  const { metabranches, problems, warnings } = report;
  for (const problem of problems) complain("error", problem);
  for (const { outcome, status } of metabranches) {
    if (status.hold) complain(outcome === "held" || outcome === "failed" ? "error" : "note", status.hold);
  }
  for (const warning of warnings) complain("warning", warning);
  if (metabranches.length + problems.length === 0) {
    remark(
      "No metabranch is defined on the default branch. Run `metabranch init`, or name one: metabranch build <name> <branch>...",
    );
  } else if (report.dryRun && metabranches.some(({ outcome }) => isChange(outcome))) {
    remark("Nothing was written. Add --push to publish.");
  }
  const all = [...problems, ...metabranches.flatMap(({ status }) => status.hold ?? [])];
  return all.some(({ reason }) => reason === "bad-recipe") ? EXIT.usage : hasFailed(report) ? EXIT.stopped : EXIT.done;
}
