/** What is assumed of GitHub. docs/github.md has the same list, and a test holds the two together. */
export const POINTS = {
  day: "The Action builds, comments, answers a command and removes a member as it does against the stand-in.",
  "updated-at": "Labelling, pushing and closing all change a pull request's `updated_at`.",
  "review-date": "Submitting a review changes it too.",
  "dismissal-date": "So does dismissing one.",
  "status-order": "Of two commit statuses of one context, the later has the higher id.",
  "check-order": "Of two check runs of one name, the later has the higher id.",
  "reaction-date": "A reaction does not change a comment's `updated_at`.",
  "reaction-status": "A new reaction answers 201, and repeating it 200 with its author.",
  "base-sha":
    "A pull request's `base.sha` is a commit that its base branch had, and does not follow a force-push to that branch at once.",
  "own-refs": "The workflow's token may push under `refs/metabranch/`.",
  "own-refs-quiet": "That push starts no workflow.",
  "workflow-new":
    "The workflow's token may not push a workflow file whose content no branch has, and the refusal names the file in words that we know.",
  "workflow-known": "It may push a workflow file whose content another branch has.",
  "workflow-timeout":
    "When that check times out, the refusal says `Unable to determine if workflow can be created or updated`.",
  "new-label":
    "Without `issues: write`, adding an unknown label answers 403 `You do not have permission to create labels`.",
  "skipped-group": "A job that its `if` skips does not enter its concurrency group.",
  "skipped-check": "A skipped job leaves no failed or cancelled check.",
  "skipped-bill": "A skipped job is not billed.",
  "ruleset-words": "A ruleset refuses a force-push with `GH013` and `Cannot force-push`.",
  "atomic-words": "The other refs of a refused atomic push say `atomic transaction failed`.",
  "classic-words": "Classic protection refuses a force-push with `GH006` and `protected branch hook declined`.",
  "rule-names-culprit": "A refusal by a push rule names the commit or the file at fault.",
  "signature-words": "A rule that requires signatures refuses with `Commits must have verified signatures`.",
  "signature-range": "That rule also refuses an unsigned commit that an existing branch gains from another branch.",
  "ssh-verified": "A commit that is signed with the SSH signing key of its committer's account shows as verified.",
  "private-address":
    "A committer's private address is refused with `GH007` and `push declined due to email privacy restrictions`.",
  "ref-limit-words": "A limit on the refs of a push refuses with `Pushes can not update more than`, and the number.",
  "ref-limit-counts": "Refs under `refs/metabranch/` count against that limit.",
  previews: "Preview hosts build a branch that the workflow's token has pushed.",
} as const;

export type Point = keyof typeof POINTS;

export interface Finding {
  point: Point;
  result: "confirmed" | "refuted" | "not testable";
  /** What was observed, or why nothing could be. */
  evidence: string;
}

export function observed(point: Point, holds: boolean, evidence: string): Finding {
  return { point, result: holds ? "confirmed" : "refuted", evidence };
}

export function notTestable(point: Point, reason: string): Finding {
  return { point, result: "not testable", evidence: reason };
}
