import { shortId } from "../model/ids.ts";
import type { LeftBehind } from "../model/outcome.ts";
import { commitOnBranch, type MemberStatus, mergeOnBranch, type Status, type StrayStatus } from "../model/status.ts";
import { code, counted, fenced, paragraphs, series, shellWord } from "./markdown.ts";
import { describeResolutions } from "./resolved.ts";
import { configName, floorName, inMarkdown, mention, type Quote } from "./wording.ts";

// A tick means git's own merge of the member, and nothing besides. These are the words for wherever that is not all.

/** One sentence for each way in which the member's merge is not git's, resolutions and fix-ups apart, and for what it brings. */
export function departuresOf(status: Status, member: MemberStatus, quote: Quote): { icon: string; text: string }[] {
  const { options, leftBehind = [] } = mergeOnBranch(status, member) ?? {};
  const along = (commitOnBranch(status, member) && member.along) || [];
  const pulls = along.map((pr) => `#${pr}`);
  const brings = `It brings along commits of ${series(pulls, 50)}, which ${quote(status.name)} would not have otherwise.`;
  return [
    ...leftBehind.map((entry) => ({ icon: "✂️", text: describeLeftBehind(status, entry, quote) })),
    ...(options
      ? [{ icon: "⚙️", text: `It is merged with ${quote(options.join(" "))}, as ${configName(status, quote)} asks.` }]
      : []),
    ...(along.length > 0 ? [{ icon: "📎", text: brings }] : []),
  ];
}

function describeLeftBehind(status: Status, { reason, commit, count, pr, landedAt }: LeftBehind, quote: Quote): string {
  const commits =
    count === 1 ? `the commit ${shortId(commit)}` : `${counted(count, "commit")}, up to ${shortId(commit)}`;
  const why = {
    "parent-rewritten": `which came from below it in the stack. #${pr} does not have ${count === 1 ? "it" : "them"}, and is in as it is now`,
    "parent-merged": `which came from #${pr} before that was merged`,
    landed: `whose work reached ${quote(floorName(status))} as ${shortId(landedAt ?? "")}, and would conflict with it`,
  };
  return `It is merged without ${commits}, ${why[reason]}.`;
}

/** All of that for the member's own comment, with the strays that change its work. */
export function describeDepartures(status: Status, member: MemberStatus): string {
  const { answers } = mergeOnBranch(status, member) ?? {};
  const idsOf = (fits: (stray: StrayStatus) => boolean): string =>
    series(status.strays.filter((stray) => !stray.waitsFor && fits(stray)).map(({ sha }) => shortId(sha)));
  const changing = idsOf(({ touches }) => touches?.includes(member.key) === true);
  const added = idsOf(({ madeOn }) => madeOn === member.key);
  const waiting = status.strays.filter(({ meets }) => meets?.includes(member.key));
  return paragraphs(
    ...departuresOf(status, member, inMarkdown).map(({ icon, text }) => `${icon} ${text}`),
    answers && describeResolutions(answers),
    changing !== "" && `📌 Its work is changed by ${changing}, pushed straight onto ${code(status.name)}.`,
    added !== "" && `📌 Someone merged it by hand with ${added} on top, so ${code(status.name)} has that too.`,
    waiting.length > 0 &&
      `⚠️ It is in without the hotfix ${series(waiting.map(({ sha }) => shortId(sha)))}, which changes the same place but is waiting for another member. Check whether this needs the fix too.`,
  );
}

/** The pull requests below it that have been rewritten, and whose old commits it still has. */
export function staleParents({ shares = [] }: MemberStatus): number[] {
  return [...new Set(shares.flatMap(({ pr, isStale }) => (isStale ? [pr] : [])))];
}

export function howToRestack(status: Status, member: MemberStatus): string | undefined {
  const [stale, ...more] = (member.shares ?? []).filter(({ isStale }) => isStale);
  if (!stale) return undefined;
  const parents = staleParents(member);
  const isCut = (pr: number): boolean =>
    mergeOnBranch(status, member)?.leftBehind?.some((entry) => entry.pr === pr) === true;
  const uncut = commitOnBranch(status, member) && parents.filter((pr) => !isCut(pr));
  const onto = more.length === 0 && member.stack?.pr === stale.pr ? `refs/pull/${stale.pr}/head` : undefined;
  const commands = [
    `git fetch ${member.isFork ? "upstream" : "origin"} ${onto}`,
    `git rebase --onto FETCH_HEAD ${stale.commit.slice(0, 12)} ${shellWord(member.branch ?? "")}`,
    "git push --force-with-lease",
  ];
  return paragraphs(
    `⚠️ This pull request still has old commits from below it in the stack, which ${series(parents.map((pr) => `#${pr}`))} ${parents.length === 1 ? "does" : "do"} not have${uncut?.length ? `. They are in ${code(status.name)} with it` : ""}. ${onto ? `**Please rebase it onto #${stale.pr}** to restack it:` : "**Please rebase each pull request onto the one below it,** starting at the bottom of the stack, to restack it."}`,
    onto && fenced(commands.join("\n"), "sh"),
  );
}

/** For a member that is left out, or in at an earlier commit, while another has brought its work. */
export function describeCarriers(status: Status, member: MemberStatus): string | undefined {
  const { pr } = member;
  const carriers = status.members.filter(
    (other) => pr !== undefined && other.along?.includes(pr) && commitOnBranch(status, other),
  );
  if (carriers.length === 0) return undefined;
  return `${commitOnBranch(status, member) ? "Later commits" : "Commits"} of it are in ${code(status.name)} all the same, because they come along with ${series(carriers.map((other) => mention(other, inMarkdown)))}.`;
}
