import type { Finding } from "../engine/audit/merges.ts";
import { type Failure, refused } from "../failure.ts";
import { causesIn, type Refusal, type RefusalKind, serversWords } from "../git/refusal.ts";
import { BOT, type Identity } from "../model/identity.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import type { Problem, RecipeProblem } from "../model/problem.ts";
import { describeProblem } from "../recipe/recipe.ts";
import { code, fenced, paragraphs, series, shorten } from "./markdown.ts";

const WORKFLOW_TOKEN =
  "Use a GitHub App token with the `workflows` permission, or a personal access token with the `workflow` scope.";

const ADVICE: Record<RefusalKind, string> = {
  denied:
    "Give the token `contents: write`, in a workflow under `permissions`, or push with credentials that can write.",
  "workflow-file": `No member causes this. ${WORKFLOW_TOKEN}`,
  "workflow-timeout": `GitHub's check of workflow files timed out on every try, and no member causes that. ${WORKFLOW_TOKEN}`,
  "too-many-refs": "Let a push update at least two refs: a branch always goes out together with its record.",
  "private-email":
    "The account that pushes keeps the committer's address private. Set the input `committer` to its address at `users.noreply.github.com`.",
  unsigned:
    "A rule wants signed commits. Add an SSH key to an account as a signing key, pass the private key as the input `signing-key`, and set the input `committer` to that account.",
  "no-force-push": "Allow force-pushes to this branch in its rule.",
  "no-deletion": "Allow this branch to be deleted in its rule, or delete it by hand.",
  protected:
    "Exempt what it names from that rule. Or pass a GitHub App's token as `token`, and put the App on the rule's bypass list, where the workflow's own token cannot be.",
  "name-clash":
    "Git cannot have both a branch and another below it, such as `qa` and `qa/eu`. Rename or delete the one that is in the way.",
  declined: "The server's message says which rule or hook declined it.",
};

export function refusalProblem(what: string, { kind, text }: Refusal, ownAdvice: Partial<typeof ADVICE> = {}): Problem {
  const message = `The push of ${what} was refused:\n${serversWords(text).join("\n") || text}`;
  const advice = [...new Set([kind, ...causesIn(text)])].map((cause) => ownAdvice[cause] ?? ADVICE[cause]).join(" ");
  return { reason: `push-${kind}`, message, advice };
}

/** What may be at fault in a build that was refused. */
export interface Suspects {
  /** The committer, where the commits were signed. */
  signsAs?: Identity | undefined;
  /** A stray that changes a workflow. */
  stray?: ObjectId | undefined;
}

/** A metabranch has ways out that our other refs have not. */
export function refusedBuildProblem(name: string, refusal: Refusal, { signsAs, stray }: Suspects = {}): Problem {
  const ofStray =
    stray &&
    `${shortId(stray)}, which was pushed straight onto the branch, changes a workflow. Move it to a pull request, and comment \`/metabranch drop ${shortId(stray)}\`. ${WORKFLOW_TOKEN.replace("Use", "Or use")}`;
  const ofKey =
    signsAs?.email === BOT.email
      ? "GitHub accepts a signature only from the committer's own key. Set the input `committer` to the account that has it."
      : signsAs &&
        `If the server names a merge of ours, add the public key, as a signing key, to the account that has the address ${code(signsAs.email)}. If it names an unsigned commit of the base, exempt this branch from the rule.`;
  return refusalProblem(`"${name}"`, refusal, {
    "no-force-push": `${ADVICE["no-force-push"]} Or set \`history: append\`, which only moves the branch forward.`,
    "name-clash": `${ADVICE["name-clash"]} Or give the metabranch another name; for one that a label makes, use another label.`,
    "workflow-file": ofStray,
    "workflow-timeout": ofStray,
    unsigned: ofKey,
  });
}

export function refusalFailure(what: string, refusal: Refusal): Failure {
  const { message, advice } = refusalProblem(what, refusal);
  return refused(message, advice);
}

export const READ_ONLY: Problem = {
  reason: "read-only",
  message: "This run's token is read-only, so nothing was pushed or posted.",
  advice: "That is normal for a run that a fork or Dependabot starts, and the next run that can write catches up.",
};

export const NO_TOKEN: Problem = {
  ...READ_ONLY,
  message: "This run gets no secret for the input `token`, so nothing was read, pushed or posted.",
};

export const NO_SIGNING_KEY: Problem = {
  ...READ_ONLY,
  message: "The branch is signed, and this run gets no secret for the input `signing-key`, so nothing was pushed.",
};

export const OUTDATED_VERDICT: Problem = {
  reason: "unjudged",
  message: "The verdict is for other commits than those that would be published, so the branch was left as it is.",
  advice: "The next run verifies them.",
};

export function outrunProblem(name: string): Problem {
  return { reason: "outrun", message: `Others kept pushing to "${name}".`, advice: "The next run catches up." };
}

export function releasedProblem(name: string): Problem {
  const message = `"${name}" is no longer defined, so its branch was left as it is.`;
  return { reason: "released", message, advice: "Delete the branch when nobody needs it." };
}

export function badRecipeProblem(problems: readonly RecipeProblem[]): Problem {
  const shown = problems.slice(0, 20);
  const earlier = shown.slice(0, -1).map((problem) => `${describeProblem(problem)} ${problem.fix}\n`);
  const last = shown.at(-1);
  const message = earlier.join("") + (last ? describeProblem(last) : "");
  return { reason: "bad-recipe", message, advice: last?.fix ?? "" };
}

export function auditProblem(name: string, { what }: Finding): Problem {
  return {
    reason: "audit",
    message: `The audit has stopped the build of "${name}": ${what}. The branch was left as it is.`,
    advice:
      "This is a bug in metabranch. Please report it. To go on meanwhile, save what was pushed onto the branch, and delete it.",
  };
}

export function verdictTooLarge(omitted: readonly string[]): Problem {
  return {
    reason: "verdict-too-large",
    message: `The verdict has no room for ${series(omitted.map((name) => `"${name}"`))}, which the next job will leave as it is.`,
    advice: "Spread the metabranches over several pairs of jobs, with the input `only`.",
  };
}

/** For a comment: the server's words, and the way out. */
export function describeRefusal({ message, advice }: Problem): string {
  const said = shorten(message.slice(message.indexOf("\n") + 1), 2000);
  return paragraphs("The server said:", fenced(said), `**For a maintainer:** ${advice}`);
}

export function ambiguousJob(name: string): Problem {
  return {
    reason: "job-name",
    message: `This job is called "${name}", so \`green\` cannot tell it from another check of that name, and no such check counts as passed.`,
    advice: "Give the job a name with `metabranch` in it.",
  };
}
