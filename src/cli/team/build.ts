import { readFile } from "node:fs/promises";
import type { Command } from "commander";
import { misuse } from "../../failure.ts";
import { signerOf } from "../../git/signing.ts";
import { checkedBranch } from "../../model/ids.ts";
import { hasFailed, isChange, type RunReport } from "../../model/report.ts";
import { membersIn } from "../../recipe/config.ts";
import { resultOf } from "../../report/result.ts";
import { terminalReport } from "../../report/terminal.ts";
import { runFromClone } from "../../run/from-clone.ts";
import type { RunOptions } from "../../run/options.ts";
import { checkedCommitter, checkedConfigPath, checkedVerify, VERIFY_MINUTES } from "../../run/settings.ts";
import { gitHere } from "../context.ts";
import { CONFIG, REMOTE } from "../options.ts";
import { accessTo } from "../remote.ts";
import {
  EXIT,
  type ExitStatus,
  exiting,
  paintFor,
  print,
  printJson,
  remark,
  showProblem,
  withProgress,
} from "../terminal.ts";

interface BuildFlags {
  base?: string;
  remote: string;
  config?: string;
  committer?: string;
  signingKey?: string;
  verify?: string | false;
  verifyTimeout?: string;
  push?: boolean;
  json?: boolean;
}

export function defineBuild(program: Command): void {
  program
    .command("build")
    .description("do the Action's job: build metabranches from the remote's branches")
    .argument("[name]", "build only this metabranch")
    .argument(
      "[branch...]",
      "its members, instead of those in .metabranch.yaml: branches, patterns such as 'team/*', or pull requests such as '#12'",
    )
    .option("--base <ref>", "the branch or tag to build on")
    .option(...REMOTE)
    .option(...CONFIG)
    .option("--committer <identity>", "`Name <email>` for the merge commits")
    .option("--signing-key <file>", "sign the commits with this private SSH key")
    .option("--verify <command>", "test each build with this command, and leave out the members that break it")
    .option("--verify-timeout <minutes>", `the time limit for one run of that command (default: ${VERIFY_MINUTES})`)
    .option("--no-verify", "push without testing, even if the last build was tested with --verify")
    .option("--push", "push the result; without this, only show what would happen")
    .option("--json", "print the result as JSON")
    .action(exiting(build));
}

async function build(name: string | undefined, branches: readonly string[], flags: BuildFlags): Promise<ExitStatus> {
  const settings = {
    ...selection(name, branches, flags.base),
    configPath: checkedConfigPath("--config", flags.config),
    committer: checkedCommitter("--committer", flags.committer),
    verify: checkedVerify("--verify-timeout", flags.verify || undefined, flags.verifyTimeout),
    signer: flags.signingKey ? await signerOf("--signing-key", await readFile(flags.signingKey, "utf8")) : undefined,
    keepsVerified: flags.verify !== false,
    dryRun: !flags.push,
  };
  const access = await accessTo(flags.remote);
  const report = await withProgress((progress) =>
    runFromClone(
      { ...settings, ...access, whenReadOnly: "fail", progress },
      { git: gitHere(), remote: flags.remote, remark },
    ),
  );
  if (flags.json) printJson(resultOf(report));
  else print(...terminalReport(report, paintFor(process.stdout)));
  if (access.github === "no-token" && !flags.push && branches.length === 0) {
    showProblem("warning", {
      message: "There is no token, so labels were not read.",
      advice: "Set GITHUB_TOKEN, or run `gh auth login`.",
    });
  }
  return conclude(report);
}

function selection(
  name: string | undefined,
  branches: readonly string[],
  base: string | undefined,
): Pick<RunOptions, "given" | "only"> {
  if (name === undefined) {
    if (base === undefined) return {};
    throw misuse("--base needs the name of a metabranch.", "Run `metabranch build <name> <branch>... --base <ref>`.");
  }
  const checked = checkedBranch("The metabranch's name", name);
  if (branches.length === 0 && base === undefined) return { only: [checked] };
  const members = branches.length > 0 ? { ...membersIn(branches), labels: [] } : {};
  return { given: { name: checked, base: base && checkedBranch("--base", base), ...members } };
}

function conclude(report: RunReport): ExitStatus {
  const { metabranches, problems, warnings } = report;
  for (const problem of problems) showProblem("error", problem);
  for (const { outcome, status } of metabranches) {
    if (status.hold) showProblem(outcome === "held" || outcome === "failed" ? "error" : "note", status.hold);
  }
  for (const warning of warnings) showProblem("warning", warning);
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
