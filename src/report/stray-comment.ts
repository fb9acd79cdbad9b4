import { shortId } from "../model/ids.ts";
import { type MemberStatus, memberWithKey, type Status, type StrayStatus } from "../model/status.ts";
import type { Account } from "../model/stray.ts";
import { SECTION_ROOM, stampKey } from "./comment.ts";
import { describeConflicts } from "./conflict.ts";
import { code, fenced, MARKER, paragraphs, series, shellWord } from "./markdown.ts";
import { baseName, configName, holdPhrase, ICONS, inMarkdown, mention } from "./wording.ts";

// The comment on a commit that was pushed straight onto a metabranch, of which GitHub notifies its author.

export function strayMarker(name: string): string {
  return `${MARKER}\n<!-- stray on ${stampKey(name)} -->`;
}

export function strayComment(status: Status, stray: StrayStatus, label: string | undefined): string {
  const name = code(status.name);
  const asMember =
    label === undefined ? `list its branch in ${configName(status)}` : `give it the label ${code(label)}`;
  const lack = whyItLacks(status.members.find(({ key }) => key === stray.madeOn));
  const home =
    stray.madeOn !== undefined
      ? `It came with a hand merge of ${mentionKey(status, stray.madeOn)}, ${lack}.`
      : stray.ofExcluded !== undefined
        ? `This merges ${mentionKey(status, stray.ofExcluded)}, which is a member, but one that ${name} leaves out just now. Its comment, or the run's summary, says why. So its work is there only through this merge, which does not follow later pushes.`
        : stray.kind === "merge"
          ? `This merges a branch that is not a member. To keep it in ${name} and up to date, open a pull request if it has none, and ${asMember}.`
          : `${name} is a throw-away branch that is rebuilt from other branches, its members, so work should not stay here. To keep this change, put it in a pull request and ${asMember}.`;
  const owner = status.members.find(({ key, isFork }) => key === stray.owner && !isFork)?.pr;
  const mainline = stray.kind === "commit" ? "" : `-m ${stray.mainlineNumber} `;
  const revert = [
    "git fetch origin",
    `git switch --detach ${shellWord(`origin/${status.name}`)}`,
    `git revert --no-edit ${mainline}${stray.sha}`,
    `git push origin ${shellWord(`HEAD:refs/heads/${status.name}`)}`,
  ];
  const drop = `To drop it${stray.state === "carried" ? " instead" : ""}, comment ${code(`/metabranch drop ${shortId(stray.sha)}`)} on any pull request`;
  return paragraphs(
    strayMarker(status.name),
    ...statusOf(status, stray),
    home,
    owner !== undefined &&
      stray.kind === "commit" &&
      `It seems to belong to #${owner}. To send it there, comment ${code(`/metabranch route ${shortId(stray.sha)}`)} on that pull request.`,
    // The branch does not have one that waits, so there is nothing to revert.
    ...(stray.waitsFor ? [`${drop}.`] : [`${drop}, or revert it:`, fenced(revert.join("\n"), "sh")]),
    stray.state === "blocked" && howToKeep(status),
  );
}

/** Why a member does not bring a commit that was made on its branch. */
function whyItLacks({ isPinned, unapproved, admission }: Partial<MemberStatus> = {}): string {
  if (isPinned) return "which is pinned to a commit without it. To keep it, move the pin";
  if (!unapproved && !admission?.newer) return "whose branch does not have it. To keep it, push it there";
  const passed = unapproved ? "approved" : "green";
  return `which is in at its last ${passed} commit. It comes with that member once it is on its branch, and ${passed}`;
}

function howToKeep(status: Status): string {
  const base = baseName(status);
  const start = [
    "git fetch origin",
    `git switch --detach ${shellWord(`origin/${status.name}`)}`,
    `git merge ${shellWord(base.startsWith("refs/") ? base : `origin/${base}`)}`,
  ];
  const finish = `git commit --no-edit &&\ngit push origin ${shellWord(`HEAD:refs/heads/${status.name}`)}`;
  return paragraphs(
    `To keep it on ${code(status.name)}, resolve the conflict there. If that is with a member, merge the member's branch in place of ${code(base)}:`,
    fenced(start.join("\n"), "sh"),
    "Fix the files and `git add` them, then:",
    fenced(finish, "sh"),
  );
}

function statusOf(
  status: Status,
  { state, conflicts, waitsFor, meets, resolved }: StrayStatus,
): (string | undefined)[] {
  const name = code(status.name);
  const meanwhile = `Meanwhile ${name} is not updated for anyone.`;
  if (state === "blocked") {
    return [
      `### ${ICONS.bad} This commit no longer applies, so ${name} is on hold`,
      conflicts && describeConflicts(conflicts, { ours: status.name, theirs: "this commit" }, SECTION_ROOM),
      `${meanwhile} To end that, either drop this commit, or resolve the conflict and keep it. Both ways are below.`,
    ];
  }
  if (state === "held")
    return [
      `### ${ICONS.waiting} Pushed straight onto ${name}, which is on hold`,
      `The branch is left as it is, with this commit on it: ${holdPhrase(status)}.`,
      // Any other hold would outlast this commit.
      status.hold?.reason === "strays-held" || status.hold?.reason === "too-many-strays"
        ? `${meanwhile} To end that, keep the change elsewhere if you need it, and drop this commit.`
        : meanwhile,
    ];
  if (waitsFor) {
    const members = series(waitsFor.map((key) => mentionKey(status, key)));
    const isThere = status.onBranch.some(({ key }) => waitsFor.includes(key)) && !status.hold;
    return [
      `### ${ICONS.waiting} Waiting for ${isThere ? "work of " : ""}${members} to return to ${name}`,
      `This commit changes work of ${members}, or the lines next to it, and ${status.hold ? `the next build of ${name}` : name} is without that work. So all of this commit stays off, and is applied again as soon as that work is back. If a part of it cannot wait, push that part by itself.`,
      meets &&
        `⚠️ Meanwhile ${name} has lines of ${series(meets.map((key) => mentionKey(status, key)))} at a place that this commit changes. If those need the fix too, push it again.`,
    ];
  }
  return [
    `### 📌 Pushed straight onto ${name}, and carried along`,
    "It is re-applied on top of every rebuild, until its change reaches the base or a member.",
    resolved && `Where it meets a member, in ${series(resolved.map(code), 3)}, a remembered resolution is used.`,
  ];
}

/** Why a commit is not carried. There is no account only where an earlier release let it go, or runs have raced. */
export function accountComment(status: Status, account: Account | undefined): string {
  const name = code(status.name);
  const headings: Partial<Record<Account["why"], string>> = {
    learned: `${ICONS.good} Learned, and remembered for every later build`,
    "member-merge": `➖ Not carried on ${name}`,
    copy: `➖ Not carried on ${name}`,
    "other-build": `➖ Not carried on ${name}`,
  };
  const heading = (account && headings[account.why]) ?? `${ICONS.done} No longer carried on ${name}`;
  return paragraphs(
    strayMarker(status.name),
    `### ${heading}`,
    account && reasonOf(status, account),
    status.hold && `That goes for the next build. Until its hold ends, ${name} stays as it is.`,
  );
}

export function isAccountComment(body: string): boolean {
  return /^### \S+ (No longer carried on|Not carried on|Learned,) /m.test(body);
}

function reasonOf(status: Status, { why, sha, commit = sha, member = "" }: Account): string {
  const name = code(status.name);
  const other = commit === sha ? "" : `, as ${shortId(commit)}`;
  const kept = `It is kept under \`refs/metabranch/kept/\`, and ${code(`git fetch origin ${sha}`)} gets it back.`;
  switch (why) {
    case "in-base":
      return `Its change has reached ${code(baseName(status))}${other}.`;
    case "in-member":
      return `Its change is in ${mentionKey(status, member)}${other}, and comes and goes with that.`;
    case "rewritten":
      return `It came with the hand merge ${shortId(commit)}, and was replaced when ${mentionKey(status, member)} was rewritten. ${name} follows that member. ${kept}`;
    case "redundant":
      return `It no longer changes anything: ${name} is the same with it and without.`;
    case "learned":
      return `What this commit resolves or repairs is now applied whenever ${name} is rebuilt, so the commit itself is not needed there. It never reaches ${code(status.trunk ?? baseName(status))} by itself, and ends once the work that it was made for is merged, so put any change that has to last into a pull request. In a clone, \`metabranch resolutions\` lists what is remembered.`;
    case "member-merge":
      return `It merges a member, which ${name} does by itself in every build, so this merge is not needed. That member's comment says whether it is in.`;
    case "conflict-markers":
      return `It still has conflict markers. ${kept}`;
    case "dropped":
      return `It was dropped with \`/metabranch drop\`. ${kept}`;
    case "reverted":
      return `It was reverted by ${shortId(commit)}.`;
    case "reverts":
      return `${shortId(commit)} was reverted by it, and neither is needed any more.`;
    case "replaced":
      return commit === sha
        ? `It was dropped by a force-push, or with the branch. ${kept}`
        : `It was replaced by ${shortId(commit)}.`;
    case "copy":
      return paragraphs(
        `This is a copy of a commit from an earlier build, such as \`git pull --rebase\` makes in a stale clone, and carrying it would bring a past member back. ${kept}`,
        "If you meant it, add its pull request again, or pick it with `git cherry-pick -x`.",
      );
    case "other-build":
      return `This is a build of another metabranch. To have its members in ${name}, add them to it. ${kept}`;
  }
}

function mentionKey(status: Status, key: string): string {
  return mention(memberWithKey(status, key), inMarkdown);
}
