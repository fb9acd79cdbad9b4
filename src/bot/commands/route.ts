import { mergerFor } from "../../engine/merger.ts";
import { expectReplay, patchOf, replay } from "../../engine/replay.ts";
import { describedIn } from "../../engine/undescribed.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import { readable, shortId } from "../../model/ids.ts";
import { memberForPull } from "../../model/status.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { branchRef } from "../../recipe/refs.ts";
import { code, series } from "../../report/markdown.ts";
import { routeReply } from "../../report/replies.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { strayNamed } from "../stray-names.ts";

/** Sends a stray home to this pull request's branch. The next build finds it there, and stops carrying it. */
export const route: CommentCommand = {
  argument: "<sha>",
  does: "Moves a commit that was pushed straight onto a metabranch to this pull request's branch.",
  async respond(request: CommandRequest, bot: Bot): Promise<CommandResponse> {
    const { snapshot, pull } = request;
    const found = await strayNamed(request, bot);
    if ("refusal" in found) return found;
    const { stray, record } = found;
    const id = shortId(stray.sha);
    const tip = snapshot.branch(pull.branch);
    if (!memberForPull(record, pull.number))
      return { refusal: `This pull request is not a member of ${code(record.name)}.` };
    const isShared = snapshot.isMetabranch(pull.branch) || pull.branch === snapshot.refs.defaultBranch;
    if (pull.isFork || pull.state !== "open" || !tip || isShared)
      return { refusal: "A commit can go only to the branch of an open pull request in this repository." };
    if (stray.kind !== "commit") return { refusal: `${id} is a merge, and would bring other work with it.` };

    const repository = await bot.server.deep();
    await repository.fetchCommits([stray.sha, tip]);
    const [commit, onto] = [await repository.objects.commit(stray.sha), await repository.objects.commit(tip)];
    const merger = mergerFor(repository, tip);
    await expectReplay(merger, [commit], tip);
    const patch = await patchOf(merger, commit);
    const changes = await changesBetweenTrees(repository, patch.from, patch.to);
    const file = changes.find(({ path }) => readable(path) === DESCRIPTION_PATH);
    // Any metabranch can hold a description: from a member that has one, or as a copy that someone pushed.
    const described = (await describedIn(repository, file?.before)) ?? (await describedIn(repository, file?.after));
    if (file && (record.source.kind === "self" || described !== undefined))
      return { refusal: `${id} changes the metabranch's own file, which must reach no member.` };
    const replayed = await replay(merger, patch, onto.tree);
    if (replayed.kind === "redundant") return { reply: `${code(pull.branch)} needs nothing of ${id}.` };
    if (replayed.kind === "conflict") {
      const files = replayed.conflicts.map(({ name }) => code(readable(name)));
      return {
        refusal: `${id} does not apply to ${code(pull.branch)}: it conflicts in ${series(files, 3)}. It may belong to another member.`,
      };
    }

    // The date comes from the commits, so that a verifying job and the publishing one make the same commit.
    const time = Math.max(onto.committer.time, commit.committer.time);
    const committer = { ...bot.committer, time, zone: "+0000" };
    const to = await repository.objects.writeCommit({ ...commit, tree: replayed.tree, parents: [tip], committer });
    const change = { updates: [{ ref: branchRef(pull.branch), from: tip, to }], pull: { ...pull, sha: to } };
    return { change, reply: routeReply(pull.branch, to, stray), isReplyAfterPush: true };
  },
};
