import { shortId } from "../model/ids.ts";
import { isIn } from "../model/outcome.ts";
import { REQUIREMENTS, type Requirement, type Unmet } from "../model/requirements.ts";
import type { MemberStatus } from "../model/status.ts";
import { series } from "./markdown.ts";

const UNREAD: Partial<Record<string, string>> = {
  "not-ready": "its pull request",
  "not-green": "its checks",
  "not-approved": "its reviews",
};

const RULES: Partial<Record<string, string>> = {
  "not-ready": "with an open pull request that is not a draft. This one goes in by itself once it has that",
  "not-green": "whose checks have passed. This one goes in by itself once they have",
  "not-approved": "that are approved. This one goes in by itself once it is",
};

const DEMANDS: Record<Requirement, string> = {
  ready: "have an open pull request that is not a draft",
  green: "have passed their checks",
  approved: "are approved",
};

/** All that is required, since meeting the one that it waits for may not get the member in. */
export function describeRule(metabranch: string, reason: string, required: readonly Requirement[] = []): string {
  const demands = REQUIREMENTS.filter((one) => required.includes(one)).map((one) => DEMANDS[one]);
  return demands.length > 1
    ? `${metabranch} takes only members that ${series(demands)}. This one goes in by itself once all of that is true.`
    : `${metabranch} takes only members ${RULES[reason]}.`;
}

/** What a member waits for, as a clause with the member as its subject. */
export function unmetPhrase(reason: string, { why, name }: Unmet, quote: (text: string) => string): string {
  switch (why) {
    case "no-pull":
      return "has no open pull request";
    case "draft":
      return "is a draft";
    case "pending":
      return name === undefined ? "is waiting for its checks" : `is waiting for the check ${quote(name)} to begin`;
    case "red":
      return `has failed the check ${quote(name ?? "")}`;
    case "no-approval":
      return "is waiting for an approval from someone with write access";
    case "changes-requested":
      return `has a request for changes from ${quote(name ?? "")}`;
    case "unread":
      return `is waiting, because ${UNREAD[reason]} could not be read`;
  }
}

export function unmetLink({ why, link }: Unmet): string {
  return link === undefined
    ? ""
    : ` [See the ${why === "red" ? "check" : "review"}](<${link.replace(/[<>\s|\\]/g, encodeURIComponent)}>).`;
}

/** For a member that is out because the commit that stood in for its newest has turned red. */
export function describeLastGreen({ lastGreen }: Unmet, quote: (text: string) => string): string | undefined {
  if (!lastGreen) return undefined;
  const { sha, name = "", link } = lastGreen;
  return `Its earlier commit ${shortId(sha)} had passed and was in, but was taken out when the check ${quote(name)} failed on it.${unmetLink({ why: "red", link })}`;
}

/** For a member that stays at its last green commit. */
export function describeNewer(
  { sha, admission, outcome }: MemberStatus,
  quote: (text: string) => string,
): string | undefined {
  const { newer } = admission ?? {};
  if (!newer || !sha) return undefined;
  const waits = `${shortId(newer.sha)} ${unmetPhrase("not-green", newer, quote)}`;
  // A check that is run again soon ends, and is worth no edit. One that `checks` has gained may never begin.
  if (newer.sha === sha)
    return newer.name && `The commit ${waits}. It was green before, and counts as green unless a check fails.`;
  const kept = admission?.greenFor === undefined ? "" : ", its last green commit,";
  const role = isIn(outcome) || outcome.state === "landed" ? "stands in for it" : "was tried instead";
  return `The newer commit ${waits}, so ${shortId(sha)}${kept} ${role}.`;
}
