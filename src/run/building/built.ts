import type { Carried } from "../../engine/strays/carry.ts";
import type { Horizon } from "../../git/horizon.ts";
import type { Build } from "../../model/build.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Plan } from "../../model/plan.ts";
import type { Problem } from "../../model/problem.ts";
import type { MemberStatus, Status } from "../../model/status.ts";
import type { Verification } from "../../model/verdict.ts";
import type { Ownership } from "../planning/ownership.ts";
import type { PinnedRecipe } from "../planning/pinning.ts";
import type { LeftOut } from "../planning/plan.ts";
import type { MemberStatuses } from "./statuses.ts";

/** A build of the members alone, before any stray is put on top. */
export interface MergedMembers extends MemberStatuses {
  pinned: PinnedRecipe;
  ownership: Ownership;
  plan: Plan;
  build: Build;
}

/** A finished build, and what publishing it would mean. Nothing has been written to the remote. */
export interface Built extends MergedMembers, Pick<Status, "fixups" | "landed"> {
  /** By GitHub's clock. */
  builtAt: number;
  horizon: Horizon | undefined;
  carried: Carried;
  /** The key of the member that each stray seems to belong to, or null. */
  owners: ReadonlyMap<ObjectId, string | null>;
  /** Set when the branch must be left as it is. */
  hold: Problem | undefined;
  /** Where the branch should be; `undefined` when it should not exist. */
  tip: ObjectId | undefined;
  /** The present tip, when a person made it. */
  keep: ObjectId | undefined;
  /** The commit on which to resolve conflicts, when the branch's tip will not do. */
  toResolveOn: ObjectId | undefined;
  verification?: Verification | undefined;
}

/** The same build, with the branch left as it is. */
export function held(built: Built, hold: Problem): Built {
  const toResolveOn = needsHandMerge(built.members) ? built.build.tip : undefined;
  return { ...built, hold, tip: built.pinned.tip, toResolveOn };
}

export function needsHandMerge(members: readonly MemberStatus[]): boolean {
  return members.some(({ outcome }) => outcome.state === "conflict" || outcome.reason === "fails-together");
}

/** Plans and builds once more. Steps of `earlier` are reused. */
export type PlanAndBuild = (leftOut: LeftOut, earlier: Build | undefined) => Promise<Built>;
