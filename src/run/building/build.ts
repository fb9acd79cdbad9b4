import { both } from "../../concurrency.ts";
import { buildPlan } from "../../engine/build.ts";
import { writeBuildCommit } from "../../engine/commits.ts";
import { Failure } from "../../failure.ts";
import { findHorizon, type Horizon } from "../../git/horizon.ts";
import type { Repository } from "../../git/repository.ts";
import type { Build } from "../../model/build.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Progress } from "../../model/report.ts";
import type { RunContext } from "../options.ts";
import { isHandMade, ownersOf } from "../planning/ownership.ts";
import type { PinnedRecipe } from "../planning/pinning.ts";
import type { PlannedBuild } from "../planning/plan.ts";
import { withAlong } from "./along.ts";
import { type Built, held, type MergedMembers, needsHandMerge } from "./built.ts";
import { latelyLanded, withDates } from "./dates.ts";
import { holdOf } from "./holds.ts";
import { fixupStatuses, statusesOf } from "./statuses.ts";
import { withStrays } from "./strays.ts";

/** Merges the members, carries the strays, and works out what publishing that would mean. */
export async function build(
  { server, options }: RunContext,
  planned: PlannedBuild,
  earlier: Build | undefined,
): Promise<Built> {
  const { pinned, ownership, plan } = planned;
  const { recipe, record } = pinned;
  const repository = await server.deep();
  const reusable = earlier ?? (pinned.isForced ? undefined : record?.build);
  const building = mergeMembers(repository, planned, reusable, options.progress);
  const [build, horizon] = await both(building, nextHorizon(repository, pinned, options.dryRun));
  const now = server.api?.now() ?? Date.now();
  const statuses = statusesOf(planned, build);
  const undated = await withAlong(repository, plan.base, statuses, pinned.snapshot.pulls);
  const members = await withDates(repository.objects, pinned, undated, now);
  const merged: MergedMembers = { pinned, ownership, plan, build, members, onBranch: statuses.onBranch };

  const carried = await withStrays(repository, merged, (number) => server.findPull(pinned.snapshot, number));
  const isDeserted =
    recipe.source.kind === "label" && members.length === 0 && carried.strays.length === 0 && !pinned.frozenBy;
  const hold = isDeserted ? undefined : holdOf(merged, carried);
  const isForeign = ownership.kind === "foreign";
  const built: Built = {
    ...merged,
    builtAt: now,
    horizon,
    fixups: fixupStatuses(planned, build),
    landed: latelyLanded(pinned, members, now),
    carried,
    owners: await ownersOf(repository, pinned, ownership, carried.strays),
    hold: undefined,
    tip: isForeign ? pinned.tip : isDeserted ? undefined : await tipFor(repository, merged, carried.tip),
    keep: !isForeign && (await isHandMade(repository, pinned, ownership)) ? pinned.tip : undefined,
    toResolveOn: recipe.history === "append" && needsHandMerge(members) ? build.tip : undefined,
  };
  return hold ? held(built, hold) : built;
}

async function mergeMembers(
  repository: Repository,
  { pinned: { recipe, record }, plan, inGivenOrder }: PlannedBuild,
  earlier: Build | undefined,
  progress: Progress,
): Promise<Build> {
  progress.step(`${recipe.name}: merging`);
  const build = await buildPlan(repository, plan, {
    earlier,
    onMerge: (member, position) => progress.detail(`${position + 1}/${plan.members.length} ${member.branch}`),
  });
  const errors = build.steps.flatMap(({ outcome }) => (outcome.reason === "merge-error" ? [outcome.detail] : []));
  // What strikes everyone is nobody's own, and must not empty the branch.
  if (errors.length > 1 && !build.steps.some(({ merged }) => merged))
    throw new Failure(
      "unavailable",
      `No member could be merged: ${errors[0]}`,
      "Run again. If it lasts, please report it.",
    );

  // Where putting a rewritten parent first changes nothing but ids, a branch that is right already stays as it is.
  const [last] =
    inGivenOrder && record?.build && record.build.tip !== build.tip ? await repository.has([record.build.tip]) : [];
  const treeOf = async (commit: ObjectId): Promise<ObjectId> => (await repository.objects.commit(commit)).tree;
  if (!inGivenOrder || !last || (await treeOf(last)) !== (await treeOf(build.tip))) return build;
  const other = await buildPlan(repository, { ...plan, members: inGivenOrder }, { earlier });
  const countIn = ({ steps }: Build): number => steps.filter(({ merged }) => merged).length;
  return other.tip === last && countIn(other) >= countIn(build) ? other : build;
}

async function nextHorizon(
  repository: Repository,
  { record, base }: PinnedRecipe,
  isDryRun: boolean,
): Promise<Horizon | undefined> {
  const { floor, roots, newest } = repository.cut?.horizon ?? {};
  const current = floor && roots && newest !== undefined ? { floor, roots, newest } : undefined;
  // It can rise only a little while the base stands still.
  if (isDryRun || (current && record?.base?.sha === base.sha)) return current;
  const heads = [...repository.heads];
  if ((await repository.cut?.mayRise(base.sha, heads)) === false) return current;
  await repository.indexHistory();
  return findHorizon(repository, heads, current);
}

async function tipFor(repository: Repository, merged: MergedMembers, build: ObjectId): Promise<ObjectId> {
  const { recipe, tip } = merged.pinned;
  const { published } = merged.ownership;
  if (recipe.history === "rebuild" || tip === undefined || tip === build) return build;
  if (tip === published?.tip && build === published.build) return tip;
  const { tree } = await repository.objects.commit(build);
  const subject = `Rebuild ${recipe.name}`;
  return writeBuildCommit(repository.objects, merged.plan, { tree, parents: [tip, build], subject });
}
