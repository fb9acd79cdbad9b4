import type { Commit } from "../git/commit.ts";
import { listCommits } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import type { Landing, Screening } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import { isPull } from "../model/member.ts";
import type { Outcome } from "../model/outcome.ts";
import type { Member } from "../model/plan.ts";
import { builtFor, sealedStep } from "./commits.ts";
import type { Survey } from "./survey.ts";

/** The builds that members contain, with their metabranches. One that was merged into the trunk is plain history now. */
export async function unlandedBuilds(
  repository: Repository,
  survey: Survey,
  trunk: ObjectId | undefined,
): Promise<Map<ObjectId, string>> {
  const builds = [...survey.graph.commits.values()].filter((commit) => builtFor(commit) !== undefined);
  const unlanded = trunk
    ? await listCommits(repository, { tips: builds.map(({ id }) => id), not: [trunk, survey.base] })
    : builds;
  const names = unlanded.map((commit) => [commit.id, builtFor(commit)] as const);
  return new Map(names.flatMap(([id, name]) => (name === undefined ? [] : [[id, name] as const])));
}

/** The outcome that ancestry alone decides, if it does. */
export function screenByAncestry(
  survey: Survey,
  unlanded: ReadonlyMap<ObjectId, string>,
  name: string | undefined,
  head: ObjectId,
  member: Member | undefined,
): Outcome | undefined {
  const { inside, boundary } = survey.reach(head);
  if (inside.length === 0) return { state: "landed", reason: "merged-into-base" };
  if (boundary.length === 0) return { state: "excluded", reason: "unrelated-history" };
  // A recipe may list another metabranch on purpose. A pull request never means to carry one.
  const builds = inside.flatMap(({ id }) => unlanded.get(id) ?? []);
  const detail =
    name !== undefined && builds.includes(name) ? name : member && isPull(member) ? builds.at(-1) : undefined;
  if (detail === undefined) return undefined;
  return { state: "excluded", reason: "contains-build", detail, own: ownCommits(survey, head, member?.branch) };
}

/** Merging the metabranch is often a fast-forward, after which the member's earlier commits lie inside the build. */
function ownCommits(survey: Survey, head: ObjectId, branch: string | undefined): ObjectId[] {
  const underBuild = new Set(
    survey.reach(head).inside.flatMap((commit) => (builtFor(commit) ? commit.parents.slice(0, 1) : [])),
  );
  const { inside } = survey.graph.reach(head, (commit) => {
    const step = sealedStep(commit);
    if (step?.kind === "append") return [step.build];
    return step && !(step.kind === "member" && step.branch === branch) ? commit.parents.slice(0, 1) : commit.parents;
  });
  const isOwn = (commit: Commit): boolean =>
    commit.parents.length === 1 && !builtFor(commit) && !underBuild.has(commit.id);
  return inside.filter(isOwn).map(({ id }) => id);
}

export function screenByContent(head: ObjectId, landing: Landing | undefined): Screening {
  if (landing?.work !== head) return { landing };
  return { landing, outcome: { state: "landed", reason: "changes-in-base", withBuild: landing.build && true } };
}
