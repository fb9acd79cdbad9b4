import { causesIn } from "../git/refusal.ts";
import type { OutcomeOf } from "../model/outcome.ts";
import type { MemberStatus, Status } from "../model/status.ts";
import { code, fenced, paragraphs, shellWord } from "./markdown.ts";
import { baseName, configName } from "./wording.ts";

// What to do about a member that is missing or excluded. Conflicts are in `how-to-resolve.ts`.

export function missingAdvice(status: Status, { reason }: OutcomeOf<"missing">): string | undefined {
  const file = configName(status);
  const advice: Partial<Record<typeof reason, string>> = {
    "no-such-branch": `Push the branch again, or take it out of \`branches\` in ${file}.`,
    closed: `Reopen it, or take it out of \`branches\` in ${file}.`,
    "pin-not-found": `Change or remove its \`at\` in ${file}.`,
    "commit-unavailable": "The next run tries again.",
  };
  return advice[reason];
}

export function howToApprove(sha: string): string {
  return `After reviewing it, a maintainer can comment:\n\n${fenced(`/metabranch approve ${sha}`)}`;
}

export function exclusionAdvice(
  status: Status,
  member: MemberStatus,
  outcome: OutcomeOf<"excluded">,
): string | undefined {
  const afterError = (advice: string): string => paragraphs(fenced(outcome.detail ?? ""), advice);
  const withSecrets = `Once in ${code(status.name)}, its code could run with this repository's secrets`;
  switch (outcome.reason) {
    case "fork":
      return `${withSecrets}, so forks stay out. With \`forks: approved\` in ${configName(status)}, a maintainer can let single commits in.`;
    case "fork-not-approved":
      return `${withSecrets}. ${howToApprove(member.sha ?? "")}`;
    case "fork-changes-github":
      return "A fork's changes under `.github/` never get in, because workflows on the branch run with this repository's secrets. Move them to a pull request of their own.";
    case "fork-not-verified":
      return "**For a maintainer:** to take forks, split the workflow in two. One job has no write permission and runs `verify`, and passes its output `verdict` to the job that publishes.";
    case "other-base":
      return `Merging it would bring all of ${code(outcome.detail ?? "")} along. Change its base, or use a metabranch that is built on that branch.`;
    case "is-metabranch":
      return "Its branch is itself built from other branches. Remove the label here, and put it on their pull requests.";
    case "workflow-file":
      return `GitHub ${outcome.timedOut ? "makes that check only for a token that may not change workflows" : "refuses new workflow content from the workflow's own token"}. **For a maintainer:** give the Action a \`token\` from a GitHub App with the \`workflows\` permission, or a personal access token with the \`workflow\` scope.`;
    case "contains-build":
      return cleanUpAdvice(status, member, outcome.own ?? []);
    case "cannot-check-out":
      return afterError("Rename or remove what git names, and it is tried again with your next push.");
    case "merge-error":
      return afterError("It is tried again with every run.");
    case "push-refused":
      return afterError(
        `${causesIn(outcome.detail ?? "").includes("unsigned") ? "Sign this branch's commits, say with `git rebase --force-rebase --gpg-sign`" : "Take what the server names out of this branch's history"}, or have the rule changed. It is tried again with every run.`,
      );
    case "audit":
      return afterError(
        "This is a bug in metabranch, and nothing that you did. Please report it. A rebase onto the base may get this in meanwhile.",
      );
    case "unrelated-history":
      return `Git cannot merge it. Start a branch from ${code(status.trunk ?? baseName(status))}, and cherry-pick the commits onto that.`;
    case "not-ready":
    case "not-green":
    case "not-approved":
    case "needs-github":
      return undefined;
  }
}

function cleanUpAdvice(status: Status, { branch = "" }: MemberStatus, own: readonly string[]): string {
  const commands = [
    "git fetch origin",
    `git switch ${shellWord(branch)}`,
    `git branch ${shellWord(`${branch}-backup`)}`,
    `git reset --keep ${shellWord(`origin/${status.trunk ?? baseName(status)}`)}`,
    ...(own.length > 0 ? [`git cherry-pick ${own.map((id) => id.slice(0, 12)).join(" ")}`] : []),
    "git push --force-with-lease",
  ];
  return paragraphs(
    "It now carries other people's unmerged work, and merging it would land that too. **To get rid of their work,** start again with only your own commits:",
    fenced(commands.join("\n"), "sh"),
  );
}
