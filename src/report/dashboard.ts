import { shortId } from "../model/ids.ts";
import type { MemberId } from "../model/member.ts";
import { byNumberThenName, type MemberStatus, type Status } from "../model/status.ts";
import { mermaidGraph } from "./graph.ts";
import { bullets, code, counted, details, firstFitting, paragraphs, prose } from "./markdown.ts";
import { explain, holdPhrase, ICONS, inMarkdown, moodOf, previewLine, tally } from "./wording.ts";

export const DASHBOARD_MARKER = "<!-- metabranch dashboard -->";
export const DASHBOARD_TITLE = "What's cooking in the metabranches";

const DAY_MS = 24 * 3600 * 1000;
const RECENT_DAYS = 7;
const STALLED_DAYS = 21;
export const LATELY_DAYS = 14;
/** GitHub refuses a body of more than 65,536 characters. */
const ROOM = 64_000;

export interface DashboardContext {
  webUrl: string;
  /** Milliseconds since the epoch. The text changes with it only when a member crosses into another group. */
  now: number;
  titles: ReadonlyMap<number, string>;
}

export function dashboardBody(statuses: readonly Status[], context: DashboardContext): string {
  const sorted = statuses.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const sections = (mostRows: number): string[] => sorted.map((status) => section(status, context, mostRows));
  const render = (shown: readonly string[]): string =>
    paragraphs(
      DASHBOARD_MARKER,
      ...shown,
      shown.length < sorted.length && `And ${counted(sorted.length - shown.length, "more metabranch", "es")}.`,
      sorted.length === 0 && "There is no metabranch just now.",
      "<sub>Kept by metabranch, which overwrites any edit. For its commands, comment `/metabranch help` on a pull request.</sub>",
    );
  for (const mostRows of [200, 50, 10, 3]) {
    const body = render(sections(mostRows));
    if (body.length <= ROOM) return body;
  }
  return render(firstFitting(sections(0), ROOM - 500));
}

type Group = "Left out" | "Waiting" | "New" | "Updated" | "Stalled for three weeks" | "No recent change";

const GROUP_ICONS: Record<Group, string> = {
  "Left out": ICONS.bad,
  Waiting: ICONS.waiting,
  New: "🆕",
  Updated: "🔄",
  "Stalled for three weeks": "💤",
  "No recent change": ICONS.good,
};

function groupOf(status: Status, member: MemberStatus, now: number): Group | undefined {
  const mood = moodOf(status, member);
  const daysSince = (time = now): number => (now - time) / DAY_MS;
  if (mood !== "good") return mood === "done" ? undefined : mood === "waiting" ? "Waiting" : "Left out";
  if (daysSince(member.movedAt) >= STALLED_DAYS) return "Stalled for three weeks";
  const hasMoved = (member.movedAt ?? 0) > (member.joinedAt ?? 0);
  if (hasMoved) return daysSince(member.movedAt) < RECENT_DAYS ? "Updated" : "No recent change";
  return daysSince(member.joinedAt) < RECENT_DAYS ? "New" : "No recent change";
}

function section(status: Status, { webUrl, now, titles }: DashboardContext, mostRows: number): string {
  const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
  // A link, since in a list GitHub would replace a bare #12 with the title, and notify each time it is added.
  const title = ({ pr, branch, key }: MemberId, known = titles.get(pr ?? 0)): string =>
    pr === undefined
      ? code(branch ?? key)
      : `[#${pr}](${webUrl}/pull/${pr}) ${known === undefined ? code(branch ?? "") : prose(known)}`;
  const row = (member: MemberStatus, group: Group): string => {
    const why = group.startsWith("Stalled")
      ? `last pushed ${day(member.movedAt ?? now)}`
      : explain(status, member, inMarkdown);
    return [title(member), why].filter((part) => part !== "").join(" · ");
  };
  const list = (rows: readonly string[]): string => bullets(rows, mostRows);

  const byNumber = status.members.toSorted(byNumberThenName);
  const groups = Object.entries(GROUP_ICONS).map(([heading, icon]) => {
    const rows = byNumber.flatMap((member) => {
      const group = groupOf(status, member, now);
      return group === heading ? [row(member, group)] : [];
    });
    if (rows.length === 0 || mostRows === 0) return false;
    return heading === "No recent change" && rows.length > 10
      ? details(`${icon} ${counted(rows.length, "more member")}`, list(rows))
      : paragraphs(`**${icon} ${heading}**`, list(rows));
  });
  const landed = status.landed
    .filter(({ at }) => now - at < LATELY_DAYS * DAY_MS)
    .map((member) => `${title(member, member.title)} · ${day(member.at)}`);
  const { seen: tip, base, strays } = status;
  const built =
    tip && base && `[${code(shortId(tip))}](${webUrl}/commit/${tip}): ${tally(status)} on ${code(base.ref)}`;
  const firstStrays = strays.slice(0, 10).map(({ sha }) => shortId(sha));
  return paragraphs(
    `## ${code(status.name)}`,
    [built, previewLine(status)].filter(Boolean).join(" · "),
    status.hold && `> [!WARNING]\n> On hold: ${holdPhrase(status)}.`,
    strays.length > 0 &&
      `📌 ${counted(strays.length, "commit")} pushed straight onto the branch: ${firstStrays.join(", ")}`,
    ...groups,
    landed.length > 0 && mostRows > 0 && paragraphs(`**${ICONS.done} Lately landed**`, list(landed)),
    mostRows >= 10 &&
      byNumber.some((member) => moodOf(status, member) === "bad") &&
      mermaidGraph({ ...status, members: byNumber }, "conflicts"),
  );
}
