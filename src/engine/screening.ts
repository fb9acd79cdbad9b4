import * as z from "zod";
import type { Commit } from "../git/commit.ts";
import { listCommits } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import { builtFor, readBuildStep } from "./commits.ts";
import { type Landing, landingSchema } from "./landing/landing.ts";
import { type Outcome, outcomeSchema } from "./outcome.ts";
import { isPull, type Member } from "./plan.ts";
import type { Survey } from "./survey.ts";

/** What can be said of a member's commit from the base alone, wherever it comes in the order. */
export const screeningSchema = z.object({
  /** Set when there is nothing to merge, or it must not be merged. */
  outcome: outcomeSchema.optional(),
  landing: landingSchema.optional(),
  /** Set in a finished build: whether a pull request brought the commit, and an open one. Other rules apply to those. */
  role: z.string().optional(),
});
export type Screening = z.infer<typeof screeningSchema>;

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
  return new Map(
    unlanded.flatMap((commit) =>
      [builtFor(commit)].flatMap((name) => (name === undefined ? [] : [[commit.id, name] as const])),
    ),
  );
}

/** The outcome that ancestry alone decides, if it does. */
export function screenByAncestry(
  survey: Survey,
  unlanded: ReadonlyMap<ObjectId, string>,
  name: string,
  head: ObjectId,
  member: Member | undefined,
): Outcome | undefined {
  const { inside, boundary } = survey.reach(head);
  if (inside.length === 0) return { state: "landed", reason: "merged-into-base" };
  if (boundary.length === 0) return { state: "excluded", reason: "unrelated-history" };
  // A recipe may list another metabranch on purpose. A pull request never means to carry one.
  const builds = inside.flatMap(({ id }) => unlanded.get(id) ?? []);
  const detail = builds.includes(name) ? name : member && isPull(member) ? builds.at(-1) : undefined;
  if (detail === undefined) return undefined;
  return { state: "excluded", reason: "contains-build", detail, own: ownCommits(survey, head, member?.branch) };
}

/** Merging the metabranch is often a fast-forward, after which the member's earlier commits lie inside the build. */
function ownCommits(survey: Survey, head: ObjectId, branch: string | undefined): ObjectId[] {
  const underBuild = new Set(
    survey.reach(head).inside.flatMap((commit) => (builtFor(commit) ? commit.parents.slice(0, 1) : [])),
  );
  const { inside } = survey.graph.reach(head, (commit) => {
    const step = builtFor(commit) === undefined ? undefined : readBuildStep(commit);
    if (step?.kind === "append") return [step.build];
    return step && !(step.kind === "member" && step.branch === branch) ? commit.parents.slice(0, 1) : commit.parents;
  });
  const isOwn = (commit: Commit): boolean =>
    commit.parents.length === 1 && !builtFor(commit) && !underBuild.has(commit.id);
  return inside.filter(isOwn).map(({ id }) => id);
}

export function screenByContent(head: ObjectId, landing: Landing | undefined): Screening {
  return { landing, outcome: landing?.work === head ? { state: "landed", reason: "changes-in-base" } : undefined };
}
