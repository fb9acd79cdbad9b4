import { auditMerges, claimsOf } from "../../engine/audit/merges.ts";
import { buildPlan } from "../../engine/build.ts";
import { defuse } from "../../engine/commits.ts";
import { mergerFor } from "../../engine/merger.ts";
import { planOf } from "../../engine/planning/planner.ts";
import { present, refused } from "../../failure.ts";
import { isAncestor } from "../../git/history.ts";
import type { Pull } from "../../github/pulls.ts";
import { type Build, promotedBuilds, type Step } from "../../model/build.ts";
import type { ObjectId } from "../../model/ids.ts";
import { pullKey } from "../../model/member.ts";
import type { Plan } from "../../model/plan.ts";
import { memberForPull } from "../../model/status.ts";
import { branchRef } from "../../recipe/refs.ts";
import { staleParents } from "../../report/departures.ts";
import { code, series } from "../../report/markdown.ts";
import { updateReply } from "../../report/replies.ts";
import type { Bot, CommandRequest, CommandResponse, CommentCommand } from "../command.ts";
import { mergingOf } from "../names.ts";

/** The tree is that of a build with this one member, so it has the known resolutions and nothing of any other member. */
export const update: CommentCommand = {
  does: "Merges the base into this pull request's own branch, with the known resolutions.",
  async respond(request: CommandRequest, bot: Bot): Promise<CommandResponse> {
    const { snapshot, pull, by } = request;
    const [head, base] = [snapshot.branch(pull.branch), snapshot.branch(pull.base)];
    const isShared = snapshot.isMetabranch(pull.branch) || pull.branch === snapshot.refs.defaultBranch;
    if (pull.isFork || pull.state !== "open" || !head || !base || isShared)
      return { refusal: "Only the branch of an open pull request in this repository can be updated." };
    if (snapshot.isMetabranch(pull.base))
      return {
        refusal: `This pull request targets ${code(pull.base)}, which would bring other members' work into it.`,
      };

    const [stale] = snapshot
      .records()
      .flatMap((record) => [memberForPull(record, pull.number) ?? []].flat().flatMap(staleParents));
    if (stale !== undefined)
      return {
        refusal: `This still has commits that #${stale} has dropped, and a merge would keep them. Restack it, as the comment above says.`,
      };

    const repository = await bot.server.deep();
    await repository.fetchCommits([head, base]);
    const hasBase = await isAncestor(repository, base, head);
    const nothingToDo = { reply: `${code(pull.branch)} has all of ${code(pull.base)} already.` };
    const plan = await planAlone(request, bot, { head, base });
    if (hasBase && plan.fixups.length === 0) return nothingToDo;
    const build = await buildPlan(repository, plan);
    const step = present(build.steps[0], "the step of the one member");
    // A merge of the base by hand, or with GitHub's button, has left the fix-ups out.
    if (hasBase && !step.fixups?.some(({ changed }) => changed)) return nothingToDo;
    const refusal = objectionTo(step, build, pull);
    if (refusal) return { refusal };
    const [finding] = await auditMerges(mergerFor(repository, base), claimsOf(plan, build, []));
    if (finding)
      throw refused(
        `The audit has stopped this merge: ${finding.what}.`,
        "This is a bug in metabranch. Please report it.",
      );

    // None of our trailers, which would make the branch look as if it had merged a metabranch. The date is the build's,
    // so that a verifying job and the publishing one make the same commit.
    const { tree, committer } = await repository.objects.commit(build.tip);
    const subject = hasBase
      ? `Make ${pull.branch} work with ${pull.base}`
      : `Merge branch '${pull.base}' into ${pull.branch}`;
    const message = defuse(`${subject}\n\n${by} asked for this with /metabranch update.`);
    const to = await repository.objects.writeCommit({
      tree,
      parents: hasBase ? [head] : [head, base],
      author: committer,
      committer,
      message,
    });
    const change = { updates: [{ ref: branchRef(pull.branch), from: head, to }], pull: { ...pull, sha: to } };
    return {
      change,
      reply: updateReply(pull, { commit: to, isMerge: !hasBase }, step, plan.fixups),
      isReplyAfterPush: true,
    };
  },
};

async function planAlone(
  { snapshot, pull }: CommandRequest,
  { server, committer }: Bot,
  { head, base }: { head: ObjectId; base: ObjectId },
): Promise<Plan> {
  const records = snapshot.records().filter((record) => memberForPull(record, pull.number));
  const record = records.find((other) => memberForPull(other, pull.number)?.canUpdate) ?? records[0];
  const { shares = [] } = memberForPull(record, pull.number) ?? {};
  const parents = shares.flatMap(({ pr, commit, merged }) =>
    merged ? [{ pr, head: merged, isMerged: true, formerly: [commit] }] : [],
  );
  const repository = await server.deep();
  // The record's commit brings the past builds, of which one may have been squashed into the base.
  const stored = record && snapshot.storedFor(record.name)?.id;
  await repository.fetchCommits([...(stored ? [stored] : []), ...parents.map((parent) => parent.head)], "no-wait");
  const { paths, autoResolve } = mergingOf(snapshot, record?.name);
  const { plan } = await planOf(repository, {
    name: record?.name ?? pull.branch,
    base,
    // A member's `options` and `fixup` are left out: they are about its place among the others.
    members: [{ key: pullKey(pull.number), branch: pull.branch, pr: pull.number, sha: head, isOpen: true, parents }],
    pastBuilds: [...promotedBuilds(record?.build), ...(record?.tips ?? [])],
    // `ours` and `theirs` throw one side's lines away, which is fit for a throw-away branch alone.
    paths: paths.filter(([, side]) => side === "union"),
    autoResolve,
    committer,
    store: snapshot.store,
    findPull: (number) => server.findPull(snapshot, number),
    findBranch: snapshot.branch,
  });
  return plan;
}

function objectionTo({ outcome, merged }: Step, { fixups }: Build, pull: Pull): string | undefined {
  const base = code(pull.base);
  if (outcome.state === "conflict") {
    const files = series(
      outcome.conflicts.files.map(({ path }) => code(path)),
      5,
    );
    return `No resolution is known for the conflict with ${base} in ${files}, so nothing was pushed.`;
  }
  if (outcome.state === "landed")
    return `${base} has all the changes of this pull request already, so it can be closed.`;
  if (!merged)
    return `This pull request cannot be merged with ${base} (${code(outcome.reason)}), so nothing was pushed.`;
  const dropped = fixups.find(({ state }) => state === "dropped");
  return (
    dropped &&
    `The fix-up ${code(dropped.id)} is needed and no longer applies, so nothing was pushed. Make it again, or forget it.`
  );
}
