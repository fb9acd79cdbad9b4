import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import { pullKey } from "../../model/member.ts";
import type { Outcome } from "../../model/outcome.ts";
import type { Member, Plan, RecipeMember } from "../../model/plan.ts";
import type { Parent, Share } from "../../model/stack.ts";
import { rememberedIn } from "../../resolutions/store.ts";
import { readPastBuilds } from "../recovery.ts";
import { type FixupSources, fixupsFor } from "./fixups.ts";
import { type Inheritance, inheritanceOf, withParentsFirst } from "./stacks.ts";

/** What to plan. The Action has it from a snapshot, and a clone from its own branches. */
export interface PlanRequest extends Omit<Plan, "members" | "remembered" | "fixups">, FixupSources {
  /** In the order of merging. */
  members: readonly RecipeMember[];
  /** By key, the outcomes of members that an earlier try showed cannot be published. */
  leftOut?: ReadonlyMap<string, Outcome>;
  /** By key, what to merge of a member whose present commit conflicts. */
  lastGood?: ReadonlyMap<string, ObjectId>;
  /** Where the branch is. Like the past builds, it may show which heads a member's parent has had. */
  tip?: ObjectId | undefined;
}

export interface Planned {
  plan: Plan;
  /** Every member, those that are not merged included, with what it has from the pull requests below it. */
  members: (RecipeMember & { shares?: Share[] | undefined })[];
  /** The plan's members before any was put behind its rewritten parent, if one was. */
  inGivenOrder: Member[] | undefined;
}

export async function planOf(repository: Repository, request: PlanRequest): Promise<Planned> {
  const { name, base, below, trunk, pastBuilds = [], tip, leftOut, lastGood } = request;
  const { paths, autoResolve, makesOffers, committer, description } = request;
  const settings = { paths, autoResolve, makesOffers, committer, description };
  const inheritance = await inheritanceIn(repository, base, request.members, [...pastBuilds, ...(tip ? [tip] : [])]);
  const members = request.members.map((member) => ({
    ...member,
    outcome: member.outcome ?? leftOut?.get(member.key),
    shares: inheritance.get(member.key)?.shares,
  }));
  const given = members.flatMap((member): Member[] => {
    const { key, branch = key, pr, sha, note, options, outcome, stack, isFork, isOpen } = member;
    if (!sha || outcome) return [];
    const fallback = lastGood?.get(key) === sha ? undefined : lastGood?.get(key);
    const inherited = inheritance.get(key)?.inherited;
    const stackedOn = stack && members.find((other) => other.pr === stack.pr)?.key;
    return [{ key, branch, pr, sha, fallback, note, options, isFork, isOpen, inherited, stackedOn }];
  });
  const ordered = withParentsFirst(given);
  const fixups = await fixupsFor(repository, members, request);
  const remembered = rememberedIn(request.store);
  return {
    plan: { name, base, below, trunk, members: ordered, pastBuilds, ...settings, remembered, fixups },
    members,
    inGivenOrder: ordered.some((member, index) => member !== given[index]) ? given : undefined,
  };
}

/** What the stacked members have from their parents, going by every head that those are known to have had. */
async function inheritanceIn(
  repository: Repository,
  base: ObjectId,
  all: readonly RecipeMember[],
  pastBuilds: readonly ObjectId[],
): Promise<Map<string, Inheritance>> {
  const members = all.flatMap(({ key, sha, outcome, parents = [] }) =>
    sha && !outcome ? [{ key, sha, parents }] : [],
  );
  const parents = members.flatMap((member) => member.parents);
  if (parents.length === 0) return new Map();
  // A head that was pushed over may be gone from the server.
  await repository.fetchCommits(await repository.lacks(parents.flatMap(({ formerly }) => formerly)), "no-wait");
  const here = new Set(await repository.has(parents.flatMap(({ head, formerly }) => [head, ...formerly])));
  const merged = (await readPastBuilds(repository, pastBuilds, base)).flatMap((build) => build.members);
  const withKnownHeads = (parent: Parent): Parent => ({
    ...parent,
    formerly: [
      ...parent.formerly.filter((id) => here.has(id)),
      ...merged.filter(({ key }) => key === pullKey(parent.pr)).map(({ sha }) => sha),
    ],
  });
  const stacked = members.map((member) => ({
    ...member,
    parents: member.parents.filter(({ head }) => here.has(head)).map(withKnownHeads),
  }));
  return inheritanceOf(repository, base, stacked);
}
