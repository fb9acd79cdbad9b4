import { shortId } from "../model/ids.ts";
import { code, counted, firstFitting, paragraphs, table } from "./markdown.ts";
import { commitOnBranch, type Standing } from "./standing.ts";
import { explain, holdPhrase, ICONS, inMarkdown, mention, moodOf, previewLine, stateOf, tally } from "./wording.ts";

/** GitHub refuses a body of more than 65,536 characters. */
const ROOM = 60_000;

export function replyMarker(comment: number): string {
  return `<!-- metabranch reply to ${comment} -->`;
}

export function helpReply(commands: readonly { usage: string; does: string }[]): string {
  return paragraphs(
    "Write a command as the first line of a new comment. All but `status` and `help` need write access.",
    table(
      ["Command", "What it does"],
      commands.map(({ usage, does }) => [code(`/metabranch ${usage}`), does]),
    ),
  );
}

/** Every metabranch, and where this pull request stands in it. */
export function statusReply(standings: readonly Standing[], pr: number): string {
  if (standings.length === 0) return "There is no metabranch just now.";
  const rows = standings.slice(0, 50).map((standing) => {
    const member = standing.members.find((candidate) => candidate.pr === pr);
    const stands = member && [
      `${ICONS[moodOf(standing, member)]} ${stateOf(standing, member)}`,
      explain(standing, member, inMarkdown),
    ];
    const preview = member && commitOnBranch(standing, member) && previewLine(standing);
    const branch = [
      standing.seen && shortId(standing.seen),
      tally(standing),
      standing.hold && `on hold: ${holdPhrase(standing)}`,
      preview,
    ];
    return [
      code(standing.name),
      stands ? stands.filter(Boolean).join(": ") : "not a member",
      branch.filter(Boolean).join(" · "),
    ];
  });
  const lines = table(["Metabranch", "This pull request", "The branch"], rows).split("\n");
  const shown = firstFitting(lines, ROOM);
  const hidden = standings.length - (shown.length - 2);
  return paragraphs(shown.join("\n"), hidden > 0 && `And ${counted(hidden, "more metabranch", "es")}.`);
}

/** The description of the pull request that lands a build. */
export function landingBody(standing: Standing, by: string): string {
  const rows = (inside: boolean): string[] =>
    standing.members
      .filter(
        (member) => (commitOnBranch(standing, member) !== undefined) === inside && member.outcome.state !== "landed",
      )
      .map(
        (member) =>
          `- ${mention(member, inMarkdown)} ${inside ? `at ${shortId(commitOnBranch(standing, member) ?? "")}` : explain(standing, member, inMarkdown)}`,
      );
  const list = (all: readonly string[]): string => {
    const shown = firstFitting(all, ROOM / 2);
    return [...shown, ...(shown.length < all.length ? [`- and ${all.length - shown.length} more`] : [])].join("\n");
  };
  const gone = standing.onBranch.filter(({ key }) => !standing.members.some((member) => member.key === key));
  const strays = standing.strays.filter(({ waitsFor }) => !waitsFor);
  const along = [
    ...new Set(standing.members.flatMap((member) => (commitOnBranch(standing, member) && member.along) || [])),
  ];
  const inside = [
    ...rows(true),
    ...gone.map((member) => `- ${mention(member, inMarkdown)} at ${shortId(member.sha)}, which is no longer a member`),
    ...along.map((pr) => `- #${pr}, whose commits come along with those`),
  ];
  return paragraphs(
    `A snapshot of ${code(standing.name)}, so that its members land together. ${code(by)} asked for it. It does not follow later pushes.`,
    list(inside),
    strays.length > 0 && `It also has ${counted(strays.length, "commit")} pushed straight onto the branch.`,
    rows(false).length > 0 && paragraphs("Not part of it:", list(rows(false))),
    "Merge it with a merge commit, and GitHub marks each member's pull request as merged.",
  );
}
