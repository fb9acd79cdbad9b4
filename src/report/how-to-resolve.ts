import { memberName } from "../model/member.ts";
import type { OutcomeOf } from "../model/outcome.ts";
import type { Problem } from "../model/problem.ts";
import { commitOnBranch, type MemberStatus, rivalsOf, type Status } from "../model/status.ts";
import { RESOLVE_PREFIX } from "../recipe/refs.ts";
import { PARTNERS_TRAILER } from "../resolutions/learning.ts";
import { code, counted, fenced, MARKER, paragraphs, series, shellWord } from "./markdown.ts";
import { describeRefusal } from "./problems.ts";
import { configName, ICONS } from "./wording.ts";

const PUSH_MERGE = `git push origin "HEAD:refs/heads/${RESOLVE_PREFIX}$(git rev-parse --short HEAD)"`;

function mergeCommands(status: Status, member: MemberStatus, options = ""): string {
  const { name, resolveOn } = status;
  // With its last good commit in, git would show another conflict than the build has, and the resolution would not fit.
  const lastGood = status.hold ? undefined : commitOnBranch(status, member);
  const byCommit =
    member.isPinned || member.isFork || member.unpushed || member.admission?.newer || member.branch === undefined;
  const commands = [
    byCommit ? `git fetch origin ${member.sha}` : "git fetch origin",
    ...(resolveOn || byCommit
      ? [`git fetch origin ${shellWord(resolveOn ?? `refs/heads/${name}`)}`, switchTo("FETCH_HEAD", lastGood)]
      : [switchTo(shellWord(`origin/${name}`), lastGood)]),
    `git merge ${options}${byCommit ? member.sha : shellWord(`origin/${member.branch}`)}`,
  ];
  return fenced(commands.join("\n"), "sh");
}

/** How to make the change that two members need only when they are together. */
export function howToFixUp(status: Status, member: MemberStatus): string {
  return paragraphs(
    "**To get in,** change either of the two. Or make a fix-up: a repair that is on neither branch, and is applied only while both are in.",
    mergeCommands(status, member, "--no-ff --no-commit "),
    "Make the fix and `git add` it, then:",
    commitAndPush(withPartners(status, member)),
    afterThePush(status, "fix-up"),
  );
}

function withPartners(status: Status, member: MemberStatus): string {
  return `--no-edit --trailer ${shellWord(`${PARTNERS_TRAILER}: ${rivalsOf(status, member).map(memberName).join(", ")}`)}`;
}

function commitAndPush(options: string): string {
  return fenced(`git commit ${options} &&\n${PUSH_MERGE} &&\ngit checkout -`, "sh");
}

function afterThePush({ name }: Status, what: string): string {
  return `That pushes a temporary branch. The next run deletes it, and remembers your ${what} for every build of ${code(name)}.`;
}

/** How to resolve a conflict for everyone, with plain git. After a suggestion, that is only another way in. */
export function howToResolve(
  status: Status,
  member: MemberStatus,
  outcome: OutcomeOf<"conflict">,
  place: "first" | "after-suggestion",
): string {
  const opening = place === "first" ? "**To get in,**" : "**Or,** to get in without that suggestion,";
  const { name, trunk } = status;
  const canUpdate =
    outcome.reason === "conflicts-with-base" && !member.isPinned && (status.floor ?? status.base?.ref) === trunk;
  const whom =
    member.stack && member.stack.merged === undefined ? `this stack, starting at #${member.stack.pr},` : "this branch";
  const { files } = outcome.conflicts;
  const isLockfileAlone = files.every(({ kind }) => kind === "lockfile");
  return paragraphs(
    files.some(({ isLineEnds }) => isLineEnds) &&
      `The simplest cure is to convert the file to the line ends that the other side has. If \`.gitattributes\` marks the file as \`text\`, and ${configName(status)} lists this branch, giving it \`options: [-Xrenormalize]\` there works too.`,
    canUpdate && `${opening} update ${whom} from ${code(trunk ?? "")}, as you will have to before it merges.`,
    `${canUpdate ? "Or resolve" : `${opening} resolve`} it once, and it stays resolved for everyone. Nobody's branch is changed.`,
    status.history === "append" &&
      `These commands start from a copy of ${code(name)} that has no former members in its history.`,
    mergeCommands(status, member, isLockfileAlone ? "--no-ff --no-commit " : ""),
    `${isLockfileAlone ? "Change a version if need be, run your package manager's install, and `git add` the files" : "Fix the files and `git add` them"}, then:`,
    commitAndPush(isLockfileAlone && rivalsOf(status, member).length > 0 ? withPartners(status, member) : "--no-edit"),
    afterThePush(status, "resolution"),
    outcome.alsoStopsAt &&
      `Git stops at ${series(outcome.alsoStopsAt.map(code))} too, although metabranch can resolve that. If you have its command line, \`metabranch resolve\` leaves you only the rest.`,
    outcome.conflicts.files.every(({ hunkCount }) => hunkCount > 0) &&
      "Or, if you have write access, comment `/metabranch resolve` to do it in the browser.",
  );
}

/** Goes to a build, or to the point in it just before `merged` went in. */
function switchTo(build: string, merged: string | undefined): string {
  const before = `"$(git log --first-parent --format=%P ${build} | sed -n 's/ ${merged}$//p')"`;
  return `git switch --detach ${merged ? before : build}`;
}

export const NOT_LEARNED_MARKER = `${MARKER}\n<!-- lesson -->`;

export function markersLeftComment(sha: string, paths: readonly string[]): string {
  return paragraphs(
    NOT_LEARNED_MARKER,
    `### ${ICONS.bad} Not learned: this merge still has conflict markers`,
    `They are in ${series(paths.map(code))}. The commit is kept under \`refs/metabranch/kept/\`, and is on no metabranch. To finish it:`,
    fenced([`git fetch origin ${sha}`, "git switch --detach FETCH_HEAD"].join("\n"), "sh"),
    "Fix the files, then:",
    commitAndPush("--all --amend --no-edit"),
  );
}

export function unusedCommitComment(count: number, ref: string): string {
  return paragraphs(
    NOT_LEARNED_MARKER,
    "### ➖ This commit is on no metabranch",
    `It came with a branch under ${code(RESOLVE_PREFIX)}, from which only resolutions are taken, and no member's branch has it.${count > 1 ? ` The same goes for ${counted(count - 1, "commit")} before it.` : ""} To keep the work, push it to a pull request. This gets it back:`,
    fenced(`git fetch origin ${shellWord(ref)}`, "sh"),
  );
}

export function refusedResolutionComment(problem: Problem): string {
  return paragraphs(
    NOT_LEARNED_MARKER,
    "### ⚠️ This resolution could not be stored when it was pushed",
    describeRefusal(problem),
    "It stays on its branch, and every run tries again. That branch goes away once it is stored.",
  );
}
