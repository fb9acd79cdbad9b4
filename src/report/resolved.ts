import type { RememberedUse, ResolutionUse, Suggestion } from "../model/outcome.ts";
import type { AutomaticRule } from "../model/recipe.ts";
import { commitOnBranch, type FixupStatus, type MemberStatus, type Status } from "../model/status.ts";
import { bullets, code, fenced, paragraphs, prose, series } from "./markdown.ts";
import { baseName, inMarkdown, mention, type Quote } from "./wording.ts";

const MOST_ROWS = 15;

const SIDES = { ours: "kept the other side", theirs: "kept this pull request's side", union: "kept both sides" };

const RULES: Record<AutomaticRule, string> = {
  data: "merged key by key",
  lockfiles: "made from both sides' entries, to fit the manifests",
  folders: "moved along with its folder",
  additions: "kept what both sides add",
  adjacent: "kept both sides' edits to neighbouring lines",
};

/** Which files were resolved, how, and thanks to whom. */
export function describeResolutions(uses: readonly ResolutionUse[]): string {
  const how = (use: ResolutionUse): string => {
    if ("id" in use) return `as ${prose(use.by)} resolved it (resolution ${code(use.id)})`;
    if ("rule" in use) return `${RULES[use.rule]} (\`${use.rule}\` under \`auto-resolve\`)`;
    return `${SIDES[use.standing]} (\`${use.standing}\` under \`paths\`)`;
  };
  return paragraphs(
    "Its conflicts were resolved:",
    bullets(
      uses.map((use) => `${code(use.path)}: ${how(use)}`),
      MOST_ROWS,
    ),
  );
}

export function describeSuggestion({ id, files }: Suggestion): string {
  const shown = files.map(({ path, rules, diff }) =>
    paragraphs(
      `${code(path)}: ${series(rules.map((rule) => `${RULES[rule]} (\`${rule}\`)`))}`,
      diff !== "" && fenced(diff, "diff"),
    ),
  );
  return paragraphs(
    "💡 **This resolution would get it in.** Nothing has compiled or tested it, so please read it. The diff shows how it changes the other side's lines.",
    ...shown,
    "If that is right, someone with write access can comment:",
    fenced(`/metabranch accept ${id}`),
  );
}

export function offerToUpdate({ base }: Status, { canUpdate }: MemberStatus): string | undefined {
  const name = code(base?.ref ?? "");
  return canUpdate
    ? `🔀 GitHub shows a conflict with ${name}, and its resolution is known. To push a merge of ${name} onto this branch, someone with write access can comment \`/metabranch update\`.`
    : undefined;
}

export function describeOutdated(outdated: readonly RememberedUse[]): string | undefined {
  if (outdated.length === 0) return undefined;
  const authors = series([...new Set(outdated.map(({ by }) => prose(by)))]);
  const paths = outdated.map(({ path }) => code(path));
  return `The resolution by ${authors} for ${series(paths, 3)} no longer fits, because the conflict has changed.`;
}

export const WHAT_A_FIXUP_IS =
  "A fix-up is a repair that someone made for changes that do not work together. It is stored apart from their branches, so merging a pull request does not take it along, and it ends once they are all merged.";

export function fixupsOf(status: Status, member: MemberStatus): FixupStatus[] {
  return status.fixups.filter(({ members }) => members.includes(member.key));
}

/** For a member that needs a fix-up to work with the base itself. GitHub shows nothing of that, and lets it be merged. */
export function warnOfLanding(status: Status, member: MemberStatus, fixup: FixupStatus): string | undefined {
  const { id, ref, lastPartner } = fixup;
  if (lastPartner?.key !== member.key) return undefined;
  const base = code(baseName(status));
  const warning = `⚠️ **Give this pull request the fix-up before you merge it.** The other work that the fix-up was made for has landed in ${base}, so merging this without it may break ${base}.`;
  if (lastPartner.canUpdate)
    return `${warning} To push it onto this branch, together with what is new in ${base}, someone with write access can comment \`/metabranch update\`.`;
  const change = ref === undefined ? `that ${code(`metabranch resolutions show ${id}`)} shows` : `of ${code(ref)}`;
  const newer = member.admission?.newer?.sha ?? member.unapproved ?? member.sha;
  const opening = newer === commitOnBranch(status, member) ? "Merge" : "Unless a newer commit has it already, merge";
  return `${warning} ${opening} ${base} into this branch, make the change ${change}, and push.`;
}

/** One sentence on a fix-up, for one of its partners. */
export function describeFixup(status: Status, member: MemberStatus, fixup: FixupStatus, quote: Quote): string {
  if (fixup.state === "missing") return `The fix-up ${quote(fixup.id)} was not found, so it is not applied.`;
  const others = status.members.filter(({ key }) => key !== member.key && fixup.members.includes(key));
  const together =
    others.length > 0 ? ` together with ${series(others.map((other) => mention(other, quote)).sort())}` : "";
  const subject = `The fix-up ${quote(fixup.id)} by ${quote === inMarkdown ? prose(fixup.by) : quote(fixup.by)}`;
  const paths = series(fixup.paths.map(quote), 3);
  if (fixup.state === "applied")
    return `${subject} changes ${paths}${together === "" ? "" : `, so that this works${together}`}.`;
  const drop = fixup.ref === undefined ? `run ${quote(`metabranch resolutions forget ${fixup.id}`)}` : "remove it";
  return `${subject} no longer applies to ${paths}, so this is in${together} without it. If it is still needed, make it again. If not, ${drop}.`;
}
