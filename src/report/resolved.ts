import type { RememberedUse, ResolutionUse } from "../model/outcome.ts";
import type { FixupStatus, MemberStatus, Status } from "../model/status.ts";
import { bullets, code, paragraphs, prose, series } from "./markdown.ts";
import { inMarkdown, mention, type Quote } from "./wording.ts";

const MOST_ROWS = 15;

const SIDES = { ours: "kept the other side", theirs: "kept this pull request's side", union: "kept both sides" };

/** Which files were resolved, how, and thanks to whom. */
export function describeResolutions(uses: readonly ResolutionUse[]): string {
  const rows = uses.map((use) =>
    "id" in use
      ? `${code(use.path)}: as ${prose(use.by)} resolved it (${code(use.id)})`
      : `${code(use.path)}: ${SIDES[use.standing]} (\`${use.standing}\` under \`paths\`)`,
  );
  return paragraphs("Its conflicts were resolved:", bullets(rows, MOST_ROWS));
}

export function describeOutdated(outdated: readonly RememberedUse[]): string | undefined {
  if (outdated.length === 0) return undefined;
  const authors = series([...new Set(outdated.map(({ by }) => prose(by)))]);
  const paths = outdated.map(({ path }) => code(path));
  return `The resolution by ${authors} for ${series(paths, 3)} no longer fits, because the conflict has changed.`;
}

export function fixupsOf(status: Status, member: MemberStatus): FixupStatus[] {
  return status.fixups.filter(({ members }) => members.includes(member.key));
}

/** One sentence on a fix-up, for one of its partners. */
export function describeFixup(status: Status, member: MemberStatus, fixup: FixupStatus, quote: Quote): string {
  if (fixup.state === "missing") return `The fix-up ${quote(fixup.id)} was not found, so it is not applied.`;
  const others = status.members.filter(({ key }) => key !== member.key && fixup.members.includes(key));
  const together =
    others.length > 0 ? ` together with ${series(others.map((other) => mention(other, quote)).sort())}` : "";
  const subject = `The fix-up ${quote(fixup.id)} by ${quote === inMarkdown ? prose(fixup.by) : quote(fixup.by)}`;
  const paths = series(fixup.paths.map(quote), 3);
  return fixup.state === "applied"
    ? `${subject} changes ${paths}${together === "" ? "" : `, as it is in${together}`}.`
    : `${subject} no longer applies to ${paths}, so this is in${together} without it. Make it again, or forget it.`;
}
