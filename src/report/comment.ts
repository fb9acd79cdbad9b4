import { digest } from "../model/ids.ts";
import { commitOnBranch, headOf, memberForPull, type Status } from "../model/status.ts";
import { code, MARKER, paragraphs, series, shorten } from "./markdown.ts";
import { type Section, sectionFor } from "./section.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const COMMENT_ROOM = 64_000;
export const SECTION_ROOM = 30_000;

/** For someone who has never heard of us. It is in no stamp, so rewording it edits no comment. */
const FOOTER =
  "<sub>Kept up to date by metabranch, which merges pull requests into throw-away branches so that they can be tried together. For its commands, comment `/metabranch help`.</sub>";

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

export function stampOf(status: Status, pr: number): Stamp | undefined {
  const section = sectionFor(status, pr, SECTION_ROOM);
  return section && { digest: digest(section.text).slice(0, 12), isFarewell: section.isFarewell };
}

/** The one comment of a pull request, for all its metabranches. */
export function pullComment(statuses: readonly Status[], pr: number): PullComment {
  const stamps = new Map<string, Stamp>();
  const concerned = statuses
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .filter((status) => {
      const stamp = stampOf(status, pr);
      if (stamp) stamps.set(stampKey(status.name), stamp);
      return stamp !== undefined;
    });
  const line = [...stamps].map(([key, stamp]) => `${key}${stamp.isFarewell ? "~" : "="}${stamp.digest}`).join(" ");
  const head = `${MARKER}\n<!-- ${line} -->`;
  const room = Math.min(SECTION_ROOM, (COMMENT_ROOM - head.length - FOOTER.length) / concerned.length - 2);
  const sections = concerned.flatMap((status) => sectionFor(status, pr, room) ?? []);
  const fitted = ({ name, text }: Section): string | undefined =>
    [text, text.split("\n", 1)[0] ?? "", `See the run's summary for ${code(shorten(name, 40))}.`].find(
      (form) => form.length <= room,
    );
  return { body: paragraphs(head, ...sections.map(fitted), FOOTER), stamps };
}

/** Only the second line is read: further down, a quoted hunk could imitate anything. */
export function readStamps(body: string): Map<string, Stamp> {
  const line = body.split(/\r?\n/, 2)[1] ?? "";
  const found = line.startsWith("<!-- ") ? [...line.matchAll(/(\w{10})([=~])(\w{12})/g)] : [];
  return new Map(found.map(([, key = "", sign, stamp = ""]) => [key, { digest: stamp, isFarewell: sign === "~" }]));
}

/** The line that ends a new comment, if `comment` is still the one that a member had when it dropped out. */
export function dropoutNotice(
  statuses: readonly Status[],
  { pr, comment, author }: { pr: number; comment: number | undefined; author: string | undefined },
): string | undefined {
  const left = statuses.flatMap((status) => {
    const member = memberForPull(status, pr);
    const dropped = member?.dropped;
    if (!dropped || dropped.comment !== comment || commitOnBranch(status, member)) return [];
    return [{ name: code(shorten(status.name, 40)), isPushedSince: dropped.sha !== headOf(member) }];
  });
  if (left.length === 0) return undefined;
  const whom = author !== undefined && /^[\w-]+$/.test(author) ? `@${author} ` : "";
  const names = series(
    left.map(({ name }) => name),
    3,
  );
  // The run that saw it leave may have been cut off, and its author may have pushed before the next one.
  return left.some(({ isPushedSince }) => isPushedSince)
    ? `🔔 ${whom}This dropped out of ${names} before its latest push, and is still out.`
    : `🔔 ${whom}This has dropped out of ${names}, and not because of a push to it.`;
}
