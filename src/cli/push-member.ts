import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import type { Draft, DraftMember } from "../local/draft.ts";
import { push } from "../local/exchange.ts";
import { shortIdsOf } from "../local/short-ids.ts";
import type { Workspace } from "../local/workspace.ts";
import { compareUrl, printable } from "../report/markdown.ts";
import { onDraft } from "./performing.ts";
import { gitHubRepository } from "./remote.ts";
import { EXIT, type ExitStatus, print } from "./terminal.ts";
import { tellPushed } from "./updating.ts";

/** Sends one member for review. */
export function pushMember(typed: string): Promise<ExitStatus> {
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
    if (await isGerrit(workspace)) {
      // Gerrit answers with the links to the changes, so git speaks for itself.
      const status = await workspace.git.interact([
        "push",
        `--push-option=topic=${branch}`,
        "--",
        metabranch.remote,
        `refs/heads/${branch}:refs/for/${metabranch.base}`,
      ]);
      return status === 0 ? EXIT.done : EXIT.stopped;
    }
    tellPushed(await push(workspace, metabranch, { self: false, members: (other) => other.branch === branch }));
    const repository = gitHubRepository(
      (await workspace.setting(`remote.${metabranch.remote}.url`)) ?? "",
      process.env,
    );
    if (repository) {
      const { serverUrl, owner, repo } = repository;
      print(
        printable(
          `Open a pull request: ${compareUrl(`${serverUrl}/${owner}/${repo}`, reviewBase(draft, member), branch)}`,
        ),
      );
    }
    return EXIT.done;
  });
}

/** A stacked member is reviewed against the pushed member below it. */
function reviewBase(draft: Draft, member: DraftMember): string {
  return draft.below(member).find(({ tracking }) => tracking)?.branch ?? draft.base;
}

async function isGerrit(workspace: Workspace): Promise<boolean> {
  const type = (await workspace.setting("metabranch.remoteType")) ?? (await workspace.setting("loom.remote-type"));
  if (type !== undefined) return type === "gerrit";
  const hook = resolve(workspace.root, await workspace.git.text(["rev-parse", "--git-path", "hooks/commit-msg"]));
  return existsSync(hook) && /gerrit/i.test(readFileSync(hook, "latin1"));
}
