import type { OutcomeOf } from "../build/outcome.ts";
import { code, fenced, paragraphs, series, shellWord } from "./markdown.ts";
import { MARKER } from "./marker.ts";
import type { MemberStanding, Standing } from "./standing.ts";
import { ICONS } from "./wording.ts";

/**
 * A merge pushed to a branch under this prefix is learned, and the branch removed. Unlike a push to the metabranch,
 * it cannot be rejected because that was rebuilt meanwhile, and it puts nothing half-done in front of testers.
 */
export const TEACHING_PREFIX = "metabranch-resolve/";

const PUSH_LESSON = `git push origin "HEAD:refs/heads/${TEACHING_PREFIX}$(git rev-parse --short HEAD)"`;

/** How to resolve a conflict for everyone, with plain git. */
export function howToResolve(standing: Standing, member: MemberStanding, outcome: OutcomeOf<"conflict">): string {
  const { name, resolveOn, trunk } = standing;
  const byCommit = member.isPinned === true || member.branch === undefined;
  const merge = [
    byCommit ? `git fetch origin ${member.sha}` : "git fetch origin",
    ...(resolveOn || byCommit
      ? [`git fetch origin ${shellWord(resolveOn ?? `refs/heads/${name}`)}`, "git switch --detach FETCH_HEAD"]
      : [`git switch --detach ${shellWord(`origin/${name}`)}`]),
    `git merge ${byCommit ? member.sha : shellWord(`origin/${member.branch}`)}`,
  ];
  const canUpdate =
    outcome.reason === "conflicts-with-base" && !byCommit && (standing.floor ?? standing.base?.ref) === trunk;
  const whom =
    member.stack && member.stack.merged === undefined ? `this stack, starting at #${member.stack.pr},` : "this branch";
  return paragraphs(
    canUpdate && `**To get in,** update ${whom} from ${code(trunk ?? "")}, as you will have to before it merges.`,
    `${canUpdate ? "Or resolve" : "**To get in,** resolve"} it once, and it stays resolved for everyone. Nobody's branch is changed.`,
    standing.history === "append" &&
      `These commands use the fresh build, because the tip of ${code(name)} has past members as ancestors.`,
    fenced(merge.join("\n"), "sh"),
    "Fix the files and `git add` them, then:",
    fenced([`git commit --no-edit && ${PUSH_LESSON} && git checkout -`].join("\n"), "sh"),
  );
}

export const LESSON_MARKER = `${MARKER}\n<!-- lesson -->`;

export function refusedLessonComment(sha: string, paths: readonly string[]): string {
  return paragraphs(
    LESSON_MARKER,
    `### ${ICONS.bad} Not learned: this merge still has conflict markers`,
    `They are in ${series(paths.map(code))}. The commit is kept under \`refs/metabranch/kept/\`, and is on no metabranch. To finish it:`,
    fenced([`git fetch origin ${sha}`, "git switch --detach FETCH_HEAD"].join("\n"), "sh"),
    "Fix the files, then:",
    fenced(`git commit --all --amend --no-edit && ${PUSH_LESSON} && git checkout -`, "sh"),
  );
}
