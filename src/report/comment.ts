import { digest, shortId } from "../git/ids.ts";
import { describeConflicts } from "./conflict.ts";
import { code, fenced, paragraphs, shellWord, shorten } from "./markdown.ts";
import { MARKER } from "./marker.ts";
import { type Section, sectionFor } from "./section.ts";
import type { Standing, StrayStanding } from "./standing.ts";
import { ICONS } from "./wording.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const COMMENT_ROOM = 64_000;
const SECTION_ROOM = 30_000;

/** What a comment says for one metabranch, as far as its hidden second line tells. */
export interface Stamp {
  digest: string;
  isFarewell: boolean;
}

export interface PullComment {
  body: string;
  /** By `stampKey` of the metabranch. */
  stamps: Map<string, Stamp>;
}

export function stampKey(name: string): string {
  return digest(name).slice(0, 10);
}

export function stampOf(standing: Standing, pr: number): Stamp | undefined {
  const section = sectionFor(standing, pr, SECTION_ROOM);
  return section && { digest: digest(section.text).slice(0, 12), isFarewell: section.isFarewell };
}

/** The one comment of a pull request, for all its metabranches. */
export function pullComment(standings: readonly Standing[], pr: number): PullComment {
  const stamps = new Map<string, Stamp>();
  const concerned = standings
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .filter((standing) => {
      const stamp = stampOf(standing, pr);
      if (stamp) stamps.set(stampKey(standing.name), stamp);
      return stamp !== undefined;
    });
  const line = [...stamps].map(([key, stamp]) => `${key}${stamp.isFarewell ? "~" : "="}${stamp.digest}`).join(" ");
  const head = `${MARKER}\n<!-- ${line} -->`;
  const room = Math.min(SECTION_ROOM, (COMMENT_ROOM - head.length) / concerned.length - 2);
  const sections = concerned.flatMap((standing) => sectionFor(standing, pr, room) ?? []);
  const fitted = ({ name, text }: Section): string | undefined =>
    [text, text.split("\n", 1)[0] ?? "", `See the run's summary for ${code(shorten(name, 40))}.`].find(
      (form) => form.length <= room,
    );
  return { body: paragraphs(head, ...sections.map(fitted)), stamps };
}

/** Only the second line is read: further down, a quoted hunk could imitate anything. */
export function readStamps(body: string): Map<string, Stamp> {
  const line = body.split(/\r?\n/, 2)[1] ?? "";
  const found = line.startsWith("<!-- ") ? [...line.matchAll(/(\w{10})([=~])(\w{12})/g)] : [];
  return new Map(found.map(([, key = "", sign, stamp = ""]) => [key, { digest: stamp, isFarewell: sign === "~" }]));
}

export function strayMarker(name: string): string {
  return `${MARKER}\n<!-- stray on ${stampKey(name)} -->`;
}

/** The comment on a stray's commit, of which GitHub notifies its author. */
export function strayComment(standing: Standing, stray: StrayStanding, label: string | undefined): string {
  const name = code(standing.name);
  const asMember = label === undefined ? "list its branch in the configuration" : `give it the label ${code(label)}`;
  const home =
    stray.kind === "merge"
      ? `This merges a branch that is not a member. To keep it in ${name} and up to date, open a pull request and ${asMember}.`
      : `${name} is rebuilt from its members and owns no work. To keep this change, put it in a pull request and ${asMember}.`;
  const owner = standing.members.find(({ key, isFork }) => key === stray.owner && !isFork)?.pr;
  const mainline = stray.kind === "commit" ? "" : `-m ${stray.mainlineNumber} `;
  const drop = [
    "git fetch origin",
    `git switch --detach ${shellWord(`origin/${standing.name}`)}`,
    `git revert --no-edit ${mainline}${stray.sha}`,
    `git push origin ${shellWord(`HEAD:refs/heads/${standing.name}`)}`,
  ];
  const status = {
    carried: [
      `### 📌 Pushed straight onto ${name}, and carried along`,
      "It is re-applied on top of every rebuild, until its change reaches the base or a member.",
    ],
    blocked: [
      `### ${ICONS.bad} This commit no longer applies, so ${name} is on hold`,
      stray.conflicts &&
        describeConflicts(stray.conflicts, { ours: standing.name, theirs: "this commit" }, SECTION_ROOM),
    ],
    held: [
      `### ${ICONS.waiting} Pushed straight onto ${name}, which is on hold`,
      "The branch is left as it is, with this commit on it.",
    ],
  }[stray.state];
  return paragraphs(
    strayMarker(standing.name),
    ...status,
    home,
    owner !== undefined &&
      `It seems to belong to #${owner}. To send it there, comment ${code(`/metabranch route ${shortId(stray.sha)}`)} on that pull request.`,
    `To drop it instead, comment ${code(`/metabranch drop ${shortId(stray.sha)}`)} on any pull request, or:`,
    fenced(drop.join("\n"), "sh"),
  );
}

export function settledStrayComment(name: string): string {
  return paragraphs(
    strayMarker(name),
    `### ${ICONS.done} No longer carried on ${code(name)}`,
    "Its change has reached the base or a member, or it was dropped.",
  );
}

export function copyComment(name: string): string {
  return paragraphs(
    strayMarker(name),
    `### ➖ Not carried on ${code(name)}`,
    "This is a copy of a commit from an earlier build, such as `git pull --rebase` makes in a stale clone, and carrying it would bring a past member back. It is kept under `refs/metabranch/kept/`.",
    "If you meant it, add its pull request again, or pick it with `git cherry-pick -x`.",
  );
}
