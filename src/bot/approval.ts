import { isAncestor } from "../git/history.ts";
import type { Api } from "../github/api.ts";
import { isBot } from "../github/logins.ts";
import { canWrite, tokenUser } from "../github/people.ts";
import { isObjectId, type ObjectId } from "../model/ids.ts";
import type { Recipe } from "../model/recipe.ts";
import { labelKey } from "../recipe/labels.ts";
import { code } from "../report/markdown.ts";
import type { Orders } from "../sync/reading/orders.ts";
import type { Snapshot } from "../sync/reading/snapshot.ts";
import type { Answer, Request } from "./request.ts";

/** A `labeled` event. It is the only record of which commit someone was looking at when they added a label. */
export interface Labelling {
  pr: number;
  sha: ObjectId;
  label: string;
  by: string;
}

function acceptingForks({ live }: Snapshot): Recipe[] {
  return live.config.recipes.filter(({ forks }) => forks === "approved");
}

function withApproval({ live, pulls }: Snapshot, approval: Orders["approvals"][number]): Orders {
  const others = live.orders.approvals.filter(
    ({ pr, sha }) => pulls?.isOpen(pr) && !(pr === approval.pr && sha === approval.sha),
  );
  return { ...live.orders, approvals: [...others, approval] };
}

export async function approve({ connection, snapshot, pull, by, argument = "" }: Request): Promise<Answer> {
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
    const repository = await connection.deep();
    const unavailable = await connection.remote.fetchCommits(repository, [pull.sha, sha], "no-wait");
    if (
      unavailable.length > 0 ||
      (await repository.objects.peel(sha)) !== sha ||
      !(await isAncestor(repository, sha, pull.sha))
    ) {
      return { refusal: `${code(sha)} is not a commit of this pull request, whose head is now ${code(pull.sha)}.` };
    }
  }
  const orders = withApproval(snapshot, { pr: pull.number, sha, by });
  // An approved head would win over the earlier commit that is asked for now.
  const approvals = orders.approvals.filter(
    (approval) => approval.pr !== pull.number || approval.sha === sha || approval.sha !== pull.sha,
  );
  return { orders: { ...orders, approvals } };
}

/** The orders with the approval that a writer's label stands for, if it stands for a new one. */
export async function approvalByLabel(
  api: Api,
  snapshot: Snapshot,
  { pr, sha, label, by }: Labelling,
): Promise<Orders | undefined> {
  const isOurLabel = acceptingForks(snapshot).some(({ labels }) => labels.map(labelKey).includes(labelKey(label)));
  const isKnown = snapshot.live.orders.approvals.some((approval) => approval.pr === pr && approval.sha === sha);
  if (!isOurLabel || isKnown || !snapshot.pulls?.get(pr)?.isFork) return undefined;
  // Triage access is enough to label. And a label from a bot, or from `/metabranch add` with a user's token, is
  // nobody's review.
  if (isBot(by) || !(await canWrite(api, by)) || by === (await tokenUser(api))) return undefined;
  return withApproval(snapshot, { pr, sha, by });
}
