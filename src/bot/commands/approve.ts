import { isAncestor } from "../../git/history.ts";
import { isObjectId } from "../../model/ids.ts";
import { code } from "../../report/markdown.ts";
import { acceptingForks, withApproval } from "../approvals.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";

export const approve: CommentCommand = {
  argument: "<sha>",
  does: "Lets one commit of this pull request from a fork in. Give its full id.",
  async respond({ snapshot, pull, by, argument = "" }: CommandRequest, { server }: Bot): Promise<CommandResponse> {
    const sha = argument.toLowerCase();
    if (!pull.isFork) return { refusal: "This pull request is not from a fork, so it needs no approval." };
    if (acceptingForks(snapshot).length === 0)
      return { refusal: "No metabranch takes forks. Set `forks: approved` in its entry first." };
    if (!isObjectId(sha)) {
      return {
        refusal: `Give the whole id of the commit that you reviewed, since a short one can be forged. The head is now ${code(pull.sha)}.`,
      };
    }
    if (sha !== pull.sha) {
      const repository = await server.deep();
      const unavailable = await repository.fetchCommits([pull.sha, sha], "no-wait");
      const isCommit = unavailable.length === 0 && (await repository.objects.peel(sha)) === sha;
      if (!isCommit || !(await isAncestor(repository, sha, pull.sha)))
        return { refusal: `${code(sha)} is not a commit of this pull request, whose head is now ${code(pull.sha)}.` };
    }
    const orders = withApproval(snapshot, { pr: pull.number, sha, by });
    // An approved head would win over the earlier commit that is asked for now.
    const approvals = orders.approvals.filter(
      (approval) => approval.pr !== pull.number || approval.sha === sha || approval.sha !== pull.sha,
    );
    return { change: { orders: { ...orders, approvals } } };
  },
};
