import type { Command } from "commander";
import {
  type ResolveFlags,
  type ResolveRequest,
  type ResolveResult,
  resolve,
} from "../../local/resolutions/resolve.ts";
import type { User } from "../../local/user.ts";
import { printable, shellWord } from "../../report/markdown.ts";
import { currentPlan } from "../../run/current-plan.ts";
import { checkedConfigPath } from "../../run/settings.ts";
import { inClone } from "../context.ts";
import { CONFIG, REMOTE } from "../options.ts";
import { accessTo } from "../remote.ts";
import { EXIT, type ExitStatus, print, remark, withProgress } from "../terminal.ts";

type Flags = ResolveFlags & { config?: string };

export function defineResolve(program: Command): void {
  program
    .command("resolve")
    .description("resolve a member's conflict in a separate work tree, and push the resolution")
    .argument("[name]", "the metabranch")
    .argument("[member]", "a branch or a pull request's number; by default the first with a conflict")
    .option(...REMOTE)
    .option(...CONFIG)
    .option("--tool <name>", "the mergetool to use")
    .option("--no-push", "keep the resolution in this clone")
    .option("--continue", "go on after resolving the files")
    .option("--abort", "give up, and remove that work tree")
    .action(inClone(run));
}

async function run(
  user: User,
  name: string | undefined,
  member: string | undefined,
  flags: Flags,
): Promise<ExitStatus> {
  let lacksToken = false;
  const withPlan: ResolveRequest["withPlan"] = async (metabranch, unshared, work) => {
    const configPath = checkedConfigPath("--config", flags.config);
    const access = await accessTo(flags.remote);
    lacksToken = access.github === "no-token";
    return withProgress(async (progress) => {
      const options = { ...access, configPath, unshared, dryRun: true, whenReadOnly: "fail" as const, progress };
      const resolvable = await currentPlan(options, metabranch);
      progress.step(`${metabranch}: merging`);
      return work(resolvable);
    });
  };
  return show(await resolve(user, { ...flags, name, member, withPlan }), lacksToken);
}

function show(result: ResolveResult, lacksToken: boolean): ExitStatus {
  if (result.kind === "open") {
    const paths = result.paths?.slice(0, 50).map((path) => `  ${printable(path)}`);
    const why = paths ? "These are not resolved yet:" : "The editor or mergetool failed, so nothing was learned yet.";
    const lines = [
      why,
      ...(paths ?? []),
      `Resolve the conflicts in ${result.folder}`,
      "(remove the markers, or use `git add` or `git rm` there), then run `metabranch resolve --continue`.",
      "To give up, run `metabranch resolve --abort`.",
    ];
    remark(lines.join("\n"));
    return EXIT.stopped;
  }
  if (result.kind === "given-up") print("Nothing was learned, and the scratch work tree is removed.");
  else if (result.kind === "no-conflict")
    print(`No member of ${result.name} has a conflict.${lacksToken ? " Without a token, labels were not read." : ""}`);
  else if (result.isShared)
    print(
      `Shared. The next run uses it; to rebuild now, run \`metabranch build ${printable(shellWord(result.name))} --push\`.`,
    );
  else print("Kept in this clone. To share it, run `metabranch resolutions push`.");
  return EXIT.done;
}
