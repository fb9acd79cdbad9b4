import type { Pull } from "../../github/pulls.ts";
import { digest, type ObjectId } from "../../model/ids.ts";
import { unmetOf } from "../../model/outcome.ts";
import type { RecipeMember } from "../../model/plan.ts";
import type { Recipe } from "../../model/recipe.ts";
import type { Admission, Unmet } from "../../model/requirements.ts";
import { commitOnBranch, type MemberStatus, type Status } from "../../model/status.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { failureAmong, hasFailed, whyNotGreen } from "./green.ts";

// Who meets a recipe's `require`. Where this run has read nothing, or could not, a member stands as the record has it.

const UNREAD: Unmet = { why: "unread" };

interface Case {
  member: RecipeMember;
  recipe: Recipe;
  snapshot: Snapshot;
  /** As the record has it. */
  before: MemberStatus | undefined;
  /** What it was let in on. One that is on the branch from before there were requirements has an empty one. */
  admitted: Admission | undefined;
}

/** The member with its `admission`, perhaps at its last green commit, or else with the outcome that leaves it out. */
export function withRequirements(member: RecipeMember, recipe: Recipe, snapshot: Snapshot): RecipeMember {
  const { require = [] } = recipe;
  // Another metabranch has no pull request, and its own requirements.
  const isMetabranch = !member.isFork && snapshot.isMetabranch(member.branch ?? "");
  if (require.length === 0 || member.outcome || isMetabranch) return member;
  const record = snapshot.record(recipe.name);
  const before = record?.members.find(({ key }) => key === member.key);
  const isIn = before && record && commitOnBranch(record, before) === before.sha && !unmetOf(before.outcome);
  const found: Case = { member, recipe, snapshot, before, admitted: before?.admission ?? (isIn ? {} : undefined) };
  const waiting = (reason: "not-ready" | "not-green" | "not-approved", unmet: Unmet): RecipeMember => {
    const known = unmet.why === "unread" && before?.sha === member.sha && before?.outcome.reason === reason;
    return { ...member, outcome: known ? before.outcome : { state: "excluded", reason, unmet } };
  };

  const notReady = require.includes("ready") && whyNotReady(found);
  if (notReady) return waiting("not-ready", notReady);
  const approval = require.includes("approved") ? approvalOf(found) : {};
  const green = require.includes("green") ? greenCommitOf(found) : {};
  // Reviews that cannot be read are no news to a member that goes on waiting for its checks.
  if (approval === UNREAD && before?.outcome.reason === "not-green" && "why" in green)
    return waiting("not-green", green);
  if ("why" in approval) return waiting("not-approved", approval);
  if ("why" in green) return waiting("not-green", green);
  const { sha = member.sha, ...ofChecks } = green;
  return { ...member, sha, admission: { ...approval, ...ofChecks } };
}

function openPullOf({ member: { pr }, snapshot: { pulls } }: Case): Pull | undefined {
  return pr !== undefined && pulls?.isOpen(pr) ? pulls.get(pr) : undefined;
}

function whyNotReady(found: Case): Unmet | undefined {
  const pull = openPullOf(found);
  if (found.snapshot.pulls && !pull) return { why: "no-pull" };
  if (pull?.isDraft === undefined) return found.admitted ? undefined : UNREAD;
  return pull.isDraft ? { why: "draft" } : undefined;
}

function approvalOf(found: Case): Pick<Admission, "approvedAt"> | Unmet {
  const { snapshot, admitted } = found;
  const pull = openPullOf(found);
  if (snapshot.pulls && !pull) return { why: "no-pull" };
  const read = pull && snapshot.evidence?.reviews.get(pull.number);
  if (read && read.unmet?.why !== "unread") return read.unmet ?? { approvedAt: read.at };
  return admitted ? { approvedAt: admitted.approvedAt } : UNREAD;
}

function greenCommitOf({ member, recipe, snapshot, before, admitted }: Case): (Admission & { sha?: ObjectId }) | Unmet {
  const { at, sha: head } = member;
  const read = snapshot.evidence?.checks.get(commitToCheck(member)) ?? "unread";
  const unmet = read === "unread" ? UNREAD : whyNotGreen(read, recipe.checks);
  const greenFor = checksKey(recipe);
  if (!unmet) return { greenFor };

  const last = admitted && (admitted.greenFor !== undefined || unmet === UNREAD) ? before?.sha : undefined;
  if (!admitted || !last || !head) {
    // Later runs do not read the commit that has left, and the comment is still to say why it did.
    const lastGreen = before && before.sha === head ? unmetOf(before.outcome)?.lastGreen : undefined;
    return lastGreen ? { ...unmet, lastGreen } : unmet;
  }
  const isSame = at === undefined ? last === head : last.startsWith(at);
  const ofLast = snapshot.evidence?.checks.get(last);
  const failure = Array.isArray(ofLast) ? failureAmong(ofLast, recipe.checks) : undefined;
  if (failure) return isSame ? unmet : { ...unmet, lastGreen: { sha: last, name: failure.name, link: failure.link } };
  if (isSame && unmet === UNREAD && admitted.greenFor === greenFor && !admitted.newer) return { greenFor };
  // A pinned member is never in at another commit. And a commit that is run again stays in until it has failed.
  if (isSame ? unmet.why === "red" : at !== undefined) return unmet;
  const newer =
    unmet === UNREAD && admitted.newer?.sha === head ? admitted.newer : { ...unmet, sha: isSame ? last : head };
  return { sha: last, greenFor: admitted.greenFor, newer };
}

/**
 * Whether this run has read that a commit which was green has failed since. A cancelled check is not enough, since many
 * workflows cancel what still runs on the old commit with each push.
 */
export function isSeenRed(commit: ObjectId, { recipe, snapshot }: Pick<Case, "recipe" | "snapshot">): boolean {
  const read = recipe.require?.includes("green") && snapshot.evidence?.checks.get(commit);
  return Array.isArray(read) && hasFailed(read, recipe.checks);
}

/**
 * Without a record, only the branch itself shows who was let in, and it is read after the members are pinned. One that
 * is on it, and of whom nothing could be read, stays at the commit that it has there.
 */
export function withUnreadKept(member: RecipeMember, onBranch: Status["onBranch"]): RecipeMember {
  const sha = commitOnBranch({ onBranch }, member);
  if (unmetOf(member.outcome)?.why !== "unread" || !sha?.startsWith(member.at ?? "")) return member;
  const head = member.at === undefined ? member.sha : undefined;
  const newer = head && head !== sha ? { ...UNREAD, sha: head } : undefined;
  return { ...member, sha, outcome: undefined, admission: { newer } };
}

export function commitToCheck({ at, sha, admission }: RecipeMember): string {
  return at ?? admission?.newer?.sha ?? sha ?? "";
}

export function checksKey({ checks = [] }: Recipe): string {
  return digest(checks).slice(0, 8);
}
