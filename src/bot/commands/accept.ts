import { mergerFor } from "../../engine/merger.ts";
import { nowInSeconds } from "../../git/commit.ts";
import { memberForPull, rivalsOf } from "../../model/status.ts";
import { code } from "../../report/markdown.ts";
import { resolutionsOf, suggest } from "../../resolutions/automatic/suggestion.ts";
import { rememberedIn, withLearned } from "../../resolutions/store.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { mergingOf } from "../names.ts";

/** The suggested files are on no server, so the merge is made again, and counts only if it comes to what was shown. */
export const accept: CommentCommand = {
  argument: "<id>",
  does: "Accepts the resolution that metabranch's comment suggests.",
  async respond({ snapshot, pull, by, argument = "" }: CommandRequest, { server }: Bot): Promise<CommandResponse> {
    const offers = snapshot.records().flatMap((record) => {
      const member = memberForPull(record, pull.number);
      const suggestion = member?.outcome.state === "conflict" && member.outcome.suggestion;
      return member && suggestion ? [{ record, member, suggestion }] : [];
    });
    const offer = offers.find(({ suggestion }) => suggestion.id === argument.toLowerCase());
    if (!offer?.record.base) {
      const what =
        offers.length > 0 ? "Its conflict has changed; please read the comment above again." : "It has none just now.";
      return { refusal: `${code(argument)} is not a suggestion for this pull request. ${what}` };
    }

    const { record, member, suggestion } = offer;
    const [base, { ours, theirs }] = [offer.record.base.sha, suggestion.merge];
    const repository = await server.deep();
    const isGone = (await repository.fetchCommits([base, ours, theirs], "no-wait")).length > 0;
    if (!isGone) await repository.expectTreesOf([ours, theirs]);
    const merger = mergerFor(repository, base);
    const plan = { ...mergingOf(snapshot, record.name), remembered: rememberedIn(snapshot.store) };
    const again = isGone ? undefined : await suggest(merger, plan, suggestion.merge);
    if (again?.suggestion.id !== suggestion.id)
      return {
        refusal:
          "That suggestion does not fit any more, so nothing was stored. The comment above has the present one, if there is one.",
      };

    const members = [member, ...rivalsOf(record, member)].flatMap(({ branch }) => branch ?? []);
    const provenance = { by, taughtAt: nowInSeconds(), usedAt: nowInSeconds() };
    const resolutions = await resolutionsOf(merger, again, { members, provenance });
    return { change: { store: withLearned(snapshot.store, { resolutions, lessons: [] }) } };
  },
};
