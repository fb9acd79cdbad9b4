import type { Api } from "../github/api.ts";
import { isBot } from "../github/logins.ts";
import { canWrite, tokenUser } from "../github/people.ts";
import type { Recipe } from "../model/recipe.ts";
import { labelKey } from "../recipe/labels.ts";
import type { Orders } from "../state/orders.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { Labelling } from "./command.ts";

export function acceptingForks(snapshot: Snapshot): Recipe[] {
  return snapshot.config.recipes.filter(({ forks }) => forks === "approved");
}

export function withApproval({ orders, pulls }: Snapshot, approval: Orders["approvals"][number]): Orders {
  const others = orders.approvals.filter(
    ({ pr, sha }) => pulls?.isOpen(pr) && !(pr === approval.pr && sha === approval.sha),
  );
  return { ...orders, approvals: [...others, approval] };
}

/** The orders with the approval that a writer's label stands for, if it stands for a new one. */
export async function approvalByLabel(
  api: Api,
  snapshot: Snapshot,
  { pr, sha, label, by }: Labelling,
): Promise<Orders | undefined> {
  const isOurLabel = acceptingForks(snapshot).some(({ labels }) => labels.map(labelKey).includes(labelKey(label)));
  const isKnown = snapshot.orders.approvals.some((approval) => approval.pr === pr && approval.sha === sha);
  if (!isOurLabel || isKnown || !snapshot.pulls?.get(pr)?.isFork) return undefined;
  // Triage access is enough to label. And a label from a bot, or from `/metabranch add` with a user's token, is
  // nobody's review.
  if (isBot(by) || !(await canWrite(api, by)) || by === (await tokenUser(api))) return undefined;
  return withApproval(snapshot, { pr, sha, by });
}
