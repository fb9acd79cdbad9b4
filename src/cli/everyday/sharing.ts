import { type Command, Option } from "commander";
import { branchOfRef } from "../../git/clone/refs.ts";
import { pull } from "../../local/sharing/pulling.ts";
import { type Pushed, pushMetabranch } from "../../local/sharing/pushing.ts";
import { pushMember } from "../../local/sharing/review.ts";
import { shortId } from "../../model/ids.ts";
import { counted, printable } from "../../report/markdown.ts";
import { inClone } from "../context.ts";
import { AUTOSTASH, NO_AUTOSTASH } from "../options.ts";
import { gitHubRepository } from "../remote.ts";
import { EXIT, print, showProblem } from "../terminal.ts";

export function defineSharing(program: Command): void {
  program
    .command("pull")
    .description("get the remote's version of this metabranch, and keep your unpushed work")
    .argument("[head]", "with -r, the branch, tag or commit to use as the base from now on")
    .option("-r, --recursive", "get each member's new commits instead, and rebuild")
    // A habit from git, which asks for what a pull does anyway.
    .addOption(new Option("--rebase").hideHelp())
    .option(...AUTOSTASH)
    .option(...NO_AUTOSTASH)
    .action(inClone(pull));

  program
    .command("push")
    .description("push this metabranch or one member, and your conflict resolutions")
    .argument("[member]", "push only this member, for review")
    .option("-r, --recursive", "push the members' branches too")
    .option("--no-verify", "skip the pre-push hook")
    .action(
      inClone(async ({ workspace }, member: string | undefined, flags: { recursive?: boolean; verify: boolean }) => {
        const pushed = await (member === undefined
          ? pushMetabranch(workspace, flags)
          : pushMember(workspace, member, { runsHooks: flags.verify, webUrlOf }));
        if ("isOnGerrit" in pushed) return pushed.isOnGerrit ? EXIT.done : EXIT.stopped;
        return show(pushed);
      }),
    );
}

function show({ updates, resolutions, notes, link }: Pushed): undefined {
  print(
    ...updates.map(
      ({ ref, from, to }) =>
        `Pushed ${printable(branchOfRef(ref))} ${from ? `${shortId(from)} → ` : "at "}${shortId(to ?? "")}`,
    ),
    ...(resolutions > 0 ? [`Shared ${counted(resolutions, "resolution")}`] : []),
    ...(updates.length + resolutions === 0 ? ["Everything is up to date."] : []),
    ...(link ? [printable(`Open a pull request: ${link}`)] : []),
  );
  for (const note of notes) showProblem("note", note);
}

/** `isGitHub` vouches for a server that nothing else says is GitHub. No token goes there. */
function webUrlOf(url: string, isGitHub: boolean): string | undefined {
  const host = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)/.exec(url)?.[1];
  const server = /^https?:/.test(url) && URL.canParse(url) ? new URL(url).origin : `https://${host}`;
  const found = gitHubRepository(url, isGitHub ? { GITHUB_SERVER_URL: server } : process.env);
  return found && `${found.serverUrl}/${found.owner}/${found.repo}`;
}
