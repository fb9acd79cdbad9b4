import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { pushToGerrit } from "../git/clone-remote.ts";
import type { Draft, DraftMember } from "../local/draft/draft.ts";
import { shortIdsOf } from "../local/draft/short-ids.ts";
import { push } from "../local/sharing/pushing.ts";
import { compareUrl, printable } from "../report/markdown.ts";
import { onDraft } from "./performing.ts";
import { gitHubRepository } from "./remote.ts";
import { complain, EXIT, type ExitStatus, print } from "./terminal.ts";
import { tellPushed } from "./updating.ts";

/** Sends one member for review. */
export function pushMember(typed: string, { verify }: { verify: boolean }): Promise<ExitStatus> {
  return onDraft("any", async (draft) => {
    const { workspace, metabranch } = draft;
    const member = (await shortIdsOf(draft)).member(typed);
    if (!member?.local)
      throw new Failure(
        "usage",
        `${typed} is not a member with a local branch.`,
        "`metabranch status` shows the members.",
      );
    const { branch } = member;
    const type = (await workspace.setting("metabranch.remoteType")) ?? (await workspace.setting("loom.remote-type"));
    const webUrl = await webUrlOf(workspace, metabranch.remote, type === "github");
    // A hook that is installed for all of a user's clones says nothing about a remote on GitHub.
    if (type === "gerrit" || (type === undefined && !webUrl && (await hasGerritsHook(workspace)))) {
      const review = { branch, base: metabranch.base, runsHooks: verify };
      return (await pushToGerrit(workspace.git, metabranch.remote, review)) ? EXIT.done : EXIT.stopped;
    }
    tellPushed(
      await push(workspace, metabranch, {
        self: false,
        members: (other) => other.branch === branch,
        runsHooks: verify,
      }),
    );
    if (webUrl) print(printable(`Open a pull request: ${compareUrl(webUrl, reviewBase(draft, member), branch)}`));
    const stack = draft.below(member);
    const [below] = stack;
    if (below?.local && !stack.some(({ tracking }) => tracking?.sha === below.sha)) {
      complain("note", {
        message: `${branch} is stacked on ${below.branch}, whose unpushed commits a review would show too.`,
        advice: `Run \`metabranch push ${below.branch}\`.`,
      });
    }
    return EXIT.done;
  });
}

/** A stacked member is reviewed against the pushed member below it. */
function reviewBase(draft: Draft, member: DraftMember): string {
  return draft.below(member).find(({ tracking }) => tracking)?.branch ?? draft.base;
}

/** `isGitHub` vouches for a server that nothing else says is GitHub. No token goes there. */
async function webUrlOf(workspace: Workspace, remote: string, isGitHub: boolean): Promise<string | undefined> {
  const url = (await workspace.urlOf(remote)) ?? "";
  const host = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)/.exec(url)?.[1];
  const server = /^https?:/.test(url) && URL.canParse(url) ? new URL(url).origin : `https://${host}`;
  const found = gitHubRepository(url, isGitHub ? { GITHUB_SERVER_URL: server } : process.env);
  return found && `${found.serverUrl}/${found.owner}/${found.repo}`;
}

async function hasGerritsHook(workspace: Workspace): Promise<boolean> {
  const hook = resolve(workspace.root, await workspace.git.text(["rev-parse", "--git-path", "hooks/commit-msg"]));
  return existsSync(hook) && /gerrit/i.test(readFileSync(hook, "latin1"));
}
