import { builtFor } from "../../engine/commits.ts";
import { descriptionBrought } from "../../engine/undescribed.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { LANDING_PREFIX } from "../../recipe/refs.ts";
import { code, compareUrl, fenced, paragraphs } from "../../report/markdown.ts";
import { landingBody } from "../../report/replies.ts";
import { holdPhrase } from "../../report/wording.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { chooseName } from "../names.ts";
import { openPull, pushBranches, undescribed } from "../throw-away.ts";

export const land: CommentCommand = {
  argument: "<name>",
  does: "Opens one pull request that merges all of a metabranch's members into the base.",
  waitsForBuilds: true,
  async respond(request: CommandRequest, bot: Bot): Promise<CommandResponse> {
    const { snapshot, by } = request;
    const { server, api } = bot;
    const name = chooseName(request);
    if (typeof name !== "string") return name;
    const record = snapshot.record(name);
    const base = record?.base?.ref;
    if (record?.hold && !record.published)
      return { refusal: `${code(name)} has not been built, because ${holdPhrase(record)}.` };
    if (!record?.published || record.onBranch.length === 0) return { refusal: `${code(name)} has no members to land.` };
    if (base === undefined || base !== record.trunk)
      return { refusal: `${code(name)} is built on ${code(base ?? "")}, which is not a branch that work lands in.` };

    const head = LANDING_PREFIX + name;
    const onto = snapshot.branch(base);
    if (!onto) return { refusal: `There is no branch ${code(base)} to land in.` };
    const build = await undescribed(bot, name, { build: record.published.build, base: onto });
    const described = await descriptionBrought(await server.deep(), { build, base: onto });
    if (described !== undefined) return { refusal: bringsDescription(name, described, base) };

    const old = snapshot.branch(head);
    if (old && old !== build && !record.tips.includes(old)) {
      const repository = await server.shallow();
      await server.remote.fetchAlone(repository, [old], "commits");
      if (builtFor(await repository.objects.commit(old)) !== name)
        return { refusal: `Someone has pushed to ${code(head)}. Delete that branch to take a new snapshot.` };
    }
    const pushed = old === build ? snapshot : await pushBranches(bot, snapshot, [[head, build]]);
    const body = landingBody(record, by);
    const { number, snapshot: opened } = await openPull(bot, pushed, { base, head, title: `Land ${name}`, body });
    if (number !== undefined) return { snapshot: opened, reply: `#${number} lands ${code(name)} as it is now.` };
    const byHand = `The snapshot is on ${code(head)}, but this token may not open pull requests. [Open it yourself](${compareUrl(api.webUrl, base, head)}), with this text:`;
    return { snapshot: opened, reply: paragraphs(byHand, fenced(body)) };
  },
};

function bringsDescription(name: string, described: string, base: string): string {
  const remedy =
    described === name
      ? `It came with work that was branched off ${code(name)}. If that is a member, rebase it onto ${code(base)}. If it is a commit that was pushed straight onto ${code(name)}, take it off with \`/metabranch drop <commit>\`. Then ask again.`
      : `Take ${code(described)} out of ${code(name)}, or else the member or the directly pushed commit that has that file, and ask again. ${code(`/metabranch land ${described}`)} lands its members without the file.`;
  return `${code(name)} has the ${code(DESCRIPTION_PATH)} in which ${code(described)} lists its own members. On ${code(base)} that file would be taken for the repository's configuration, and fail every run. ${remedy}`;
}
