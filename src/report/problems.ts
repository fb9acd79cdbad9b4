import type { Finding } from "../engine/audit/merges.ts";
import { type Failure, refused } from "../failure.ts";
import { type Refusal, serversWords } from "../git/refusal.ts";
import type { Problem, RecipeProblem } from "../model/problem.ts";
import { describeProblem } from "../recipe/recipe.ts";

const ADVICE: Record<Refusal["kind"], string> = {
  denied: "Give the token `contents: write`, or push with credentials that can write.",
  "workflow-file":
    "No member causes this. Use a GitHub App token with the `workflows` permission, or a personal access token with the `workflow` scope.",
  "no-force-push":
    "Allow force-pushes to this branch in its rule, or set `history: append`, which only moves the branch forward.",
  protected:
    "Exempt the branch from that rule, or let the token bypass it. If the rule is against force-pushes, `history: append` needs none.",
  "name-clash": "Git cannot have both a branch `a` and a branch `a/b`. Rename or delete one.",
  declined: "The server's message says which rule or hook declined it.",
};

export function refusalProblem(what: string, { kind, text }: Refusal): Problem {
  const message = `The push of ${what} was refused:\n${serversWords(text).join("\n")}`;
  return { reason: `push-${kind}`, message, advice: ADVICE[kind] };
}

export function refusalFailure(what: string, refusal: Refusal): Failure {
  const { message, advice } = refusalProblem(what, refusal);
  return refused(message, advice);
}

export const READ_ONLY: Problem = {
  reason: "read-only",
  message: "This run's token is read-only, so nothing was pushed or posted.",
  advice:
    "That is normal for a pull request from a fork, and the next run that can write catches up. Otherwise, give the workflow `contents: write`.",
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
