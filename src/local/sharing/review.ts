import { misuse } from "../../failure.ts";
import { textOfHook } from "../../git/clone/programs.ts";
import { pushToGerrit } from "../../git/clone/remote.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { compareUrl } from "../../report/markdown.ts";
import { openDraft } from "../draft/draft.ts";
import { shortIdsOf } from "../draft/short-ids.ts";
import { type Pushed, push } from "./pushing.ts";

/** The web address of the repository at a remote's URL, if it is on GitHub. `isGitHub` is the user's word that it is. */
type WebUrlOf = (url: string, isGitHub: boolean) => string | undefined;

/** Sends one member for review. Gerrit tells the user itself how that went. */
export async function pushMember(
  workspace: Workspace,
  typed: string,
  { runsHooks, webUrlOf }: { runsHooks: boolean; webUrlOf: WebUrlOf },
): Promise<Pushed | { isOnGerrit: boolean }> {
  const { draft } = await openDraft(workspace, "any");
  const { metabranch } = draft;
  const { remote, base } = metabranch;
  const member = (await shortIdsOf(draft)).member(typed);
  if (!member?.local)
    throw misuse(`${typed} is not a member with a local branch.`, "`metabranch status` shows the members.");
  const { branch } = member;
  const type = (await workspace.setting("metabranch.remoteType")) ?? (await workspace.setting("loom.remote-type"));
  const webUrl = webUrlOf((await workspace.urlOf(remote)) ?? "", type === "github");
  // A hook that is installed for all of a user's clones says nothing about a remote on GitHub.
  const mayBeGerrit = type === undefined && !webUrl;
  if (type === "gerrit" || (mayBeGerrit && /gerrit/i.test(await textOfHook(workspace.git, "commit-msg"))))
    return { isOnGerrit: await pushToGerrit(workspace.git, remote, { branch, base, runsHooks }) };

  const pushed = await push(workspace, metabranch, { self: false, members: [branch], runsHooks });
  const stack = draft.below(member);
  const [below] = stack;
  if (below?.local && !stack.some(({ tracking }) => tracking?.sha === below.sha))
    pushed.notes.push({
      message: `${branch} is stacked on ${below.branch}, whose unpushed commits a review would show too.`,
      advice: `Run \`metabranch push ${below.branch}\`.`,
    });
  // A stacked member is reviewed against the pushed member below it.
  const against = stack.find(({ tracking }) => tracking)?.branch ?? base;
  return { ...pushed, link: webUrl && compareUrl(webUrl, against, branch) };
}
