import { Failure } from "../failure.ts";
import { openEditor } from "../git/clone/programs.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { type Attempt, Resolving } from "../local/resolutions/scratch-tree.ts";
import { Memory } from "../local/resolutions/stores.ts";
import type { Step } from "../model/build.ts";
import { checkedBranch, readable } from "../model/ids.ts";
import type { Partner } from "../model/member.ts";
import type { Plan } from "../model/plan.ts";
import { printable, series, shellWord } from "../report/markdown.ts";
import { countResolutions } from "../report/resolutions.ts";
import { currentPlan } from "../sync/inspect.ts";
import { checkedConfigPath } from "../sync/settings.ts";
import { inWorkspace, mayOpenEditor } from "./context.ts";
import { accessTo } from "./remote.ts";
import { EXIT, type ExitStatus, print, remark, withProgress } from "./terminal.ts";

export interface ResolveFlags {
  remote: string;
  config?: string;
  tool?: string;
  push: boolean;
  continue?: boolean;
  abort?: boolean;
}

export function resolve(
  name: string | undefined,
  member: string | undefined,
  flags: ResolveFlags,
): Promise<ExitStatus> {
  return inWorkspace(async (workspace) => {
    const resolving = new Resolving(workspace);
    if (flags.abort) {
      await resolving.discard();
      print("Nothing was learned, and the scratch work tree is removed.");
      return EXIT.done;
    }
    const stopped = await resolving.attempt();
    if (flags.continue && stopped) return finish(workspace, resolving, stopped, flags);
    if (flags.continue || name === undefined) {
      throw new Failure(
        "usage",
        flags.continue ? "No conflict is being resolved." : "The metabranch's name is missing.",
        "Run `metabranch resolve <name> [<member>]`.",
      );
    }
    if (stopped) {
      const message = `${stopped.member.branch} is still being resolved, in ${resolving.folder}.`;
      throw new Failure(
        "refused",
        message,
        "Run `metabranch resolve --continue` or `metabranch resolve --abort` first.",
      );
    }

    const attempt = await start(workspace, resolving, checkedBranch("The metabranch's name", name), member, flags);
    if (!attempt) return EXIT.done;
    if (await handOver(workspace, resolving, flags.tool)) return finish(workspace, resolving, attempt, flags);
    return stop(resolving, ["The editor or mergetool failed, so nothing was learned yet."]);
  });
}

async function start(
  workspace: Workspace,
  resolving: Resolving,
  name: string,
  member: string | undefined,
  flags: ResolveFlags,
): Promise<Attempt | undefined> {
  const settings = {
    configPath: checkedConfigPath("--config", flags.config),
    unshared: await new Memory(workspace).unshared(),
  };
  const access = await accessTo(flags.remote);
  const attempt = await withProgress(async (progress) => {
    const resolvable = await currentPlan(
      { ...access, ...settings, dryRun: true, whenReadOnly: "fail", progress },
      name,
    );
    progress.step(`${name}: merging`);
    const { plan, steps } = await resolving.conflictsIn(resolvable, flags.remote);
    const step = choose(plan, steps, resolvable.known, member);
    return step && resolving.start(plan, step, { remote: flags.remote, push: flags.push, known: resolvable.known });
  });
  if (attempt) remark(printable(`Merging ${attempt.member.branch} into ${name}, in a scratch work tree.`));
  else
    print(
      `No member of ${name} has a conflict.${access.github === "no-token" ? " Without a token, labels were not read." : ""}`,
    );
  return attempt;
}

function choose(
  plan: Plan,
  steps: readonly Step[],
  known: readonly Partner[],
  typed: string | undefined,
): Step | undefined {
  if (typed === undefined) return steps.find(({ outcome }) => outcome.state === "conflict");
  const partner =
    known.find(({ branch }) => branch === typed) ?? known.find(({ pr }) => String(pr) === typed.replace(/^#/, ""));
  const member = plan.members.find(({ branch, sha }) => branch === partner?.branch && sha === partner.sha);
  const step = steps.find(({ key }) => key === member?.key);
  if (step) return step;
  const branches = steps.flatMap(({ key }) => plan.members.find((candidate) => candidate.key === key)?.branch ?? []);
  const advice = branches.length > 0 ? `These have conflicts: ${series(branches)}.` : "No member has one.";
  throw new Failure(
    "usage",
    `"${typed}" ${partner ? "has no conflict in" : "is not a member of"} ${plan.name}.`,
    advice,
  );
}

/** Gives the conflicts to the user's mergetool, or else to their editor. Returns false if that failed. */
async function handOver(workspace: Workspace, resolving: Resolving, tool: string | undefined): Promise<boolean> {
  if (tool === undefined && !mayOpenEditor()) return true;
  if (tool !== undefined || (process.stdin.isTTY && (await workspace.setting("merge.tool")))) {
    const choice = tool === undefined ? [] : [`--tool=${tool}`];
    return (await resolving.git.interact(["mergetool", "--no-prompt", ...choice])) === 0;
  }
  for (const path of await resolving.markedPaths()) {
    if (!(await openEditor(resolving.git, `./${readable(path)}`))) return false;
  }
  return true;
}

function stop({ folder }: Resolving, why: readonly string[]): ExitStatus {
  remark(
    [
      ...why,
      `Resolve the conflicts in ${folder}`,
      "(remove the markers, or use `git add` or `git rm` there), then run `metabranch resolve --continue`.",
      "To give up, run `metabranch resolve --abort`.",
    ].join("\n"),
  );
  return EXIT.stopped;
}

async function finish(
  workspace: Workspace,
  resolving: Resolving,
  attempt: Attempt,
  flags: ResolveFlags,
): Promise<ExitStatus> {
  const result = await resolving.finish(attempt);
  if ("open" in result) {
    const paths = result.open.slice(0, 50).map((path) => `  ${printable(path)}`);
    return stop(resolving, ["These are not resolved yet:", ...paths]);
  }
  print(`Learned ${countResolutions(result.learned)}.`);
  const push = flags.push && attempt.push;
  if (push) await new Memory(workspace).share(attempt.remote);
  print(
    push
      ? `Shared. The next run uses it; to rebuild now, run \`metabranch build ${printable(shellWord(attempt.name))} --push\`.`
      : "Kept in this clone. To share it, run `metabranch resolutions push`.",
  );
  return EXIT.done;
}
