import type { Outcome } from "../build/outcome.ts";
import { branchKey, pullKey } from "../build/plan.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Pull } from "../github/pulls.ts";
import { labelKey } from "../recipe/labels.ts";
import { globMatcher } from "../recipe/patterns.ts";
import type { Listed, MergeSettings, Recipe } from "../recipe/recipe.ts";
import type { Standing } from "../report/standing.ts";
import type { Base } from "./base.ts";
import type { Snapshot } from "./snapshot.ts";

/** A member that the recipe calls in. One that has an `outcome` already is not merged. */
export interface Called extends MergeSettings {
  key: string;
  branch?: string | undefined;
  pr?: number | undefined;
  /** Its head; for a pinned member, the pinned commit once that is known. */
  sha?: ObjectId | undefined;
  outcome?: Outcome | undefined;
}

export interface Membership {
  listed: Called[];
  /** By number. */
  labelled: Called[];
}

export function membershipOf(recipe: Recipe, base: Base, snapshot: Snapshot): Membership {
  const named = new Set<string>();
  // One branch can be named as itself, by a glob, by its pull request's number and by a label.
  const isFirstMention = ({ key, pr }: Called): boolean => {
    const names = pr === undefined ? [key] : [key, pullKey(pr)];
    if (names.some((name) => named.has(name))) return false;
    for (const name of names) named.add(name);
    return true;
  };
  const wanted = new Set(recipe.labels.map(labelKey));
  const listed = recipe.listed.flatMap((entry) => callListed(entry, recipe, base, snapshot)).filter(isFirstMention);
  const labelled = (snapshot.pulls?.open ?? [])
    .filter((pull) => pull.labels.some((label) => wanted.has(labelKey(label))))
    .map((pull) => {
      const called = callPull(pull, snapshot);
      const otherBase: Outcome = { state: "excluded", reason: "other-base", detail: pull.base };
      return called.outcome || leadsTo(base.trunk, pull, snapshot) ? called : { ...called, outcome: otherBase };
    })
    .filter(isFirstMention);
  return { listed, labelled };
}

function callListed(entry: Listed, recipe: Recipe, base: Base, snapshot: Snapshot): Called[] {
  const { live, pulls, catalogue } = snapshot;
  const settings: MergeSettings = { at: entry.at, note: entry.note, options: entry.options };
  if (entry.kind === "pull") {
    const pull = pulls?.get(entry.number);
    if (pull) return [{ ...callPull(pull, snapshot), ...settings }];
    const key = pullKey(entry.number);
    if (pulls) return [{ key, pr: entry.number, outcome: { state: "missing", reason: "no-such-pull-request" } }];
    return [{ key, pr: entry.number, outcome: { state: "excluded", reason: "needs-github" } }];
  }
  const mayMatch = (name: string): boolean => !catalogue.isMetabranch(name) && name !== base.ref && name !== base.trunk;
  const branches =
    entry.kind === "branch" ? [entry.name] : live.branchNames().filter(globMatcher(entry.pattern)).filter(mayMatch);
  return branches.map((branch): Called => {
    const key = branchKey(branch);
    const candidates = pulls?.from(branch) ?? [];
    // Without the API, the pull request that the last run found is taken to be there still.
    const pr = pulls
      ? (candidates.find((pull) => leadsTo(base.trunk, pull, snapshot)) ?? candidates[0])?.number
      : live.record(recipe.name)?.members.find((member) => member.key === key)?.pr;
    const sha = live.branch(branch);
    if (branch === recipe.name) return { key, branch, pr, outcome: { state: "excluded", reason: "is-metabranch" } };
    return {
      key,
      branch,
      pr,
      sha,
      ...settings,
      outcome: sha ? undefined : { state: "missing", reason: "no-such-branch" },
    };
  });
}

function callPull(pull: Pull, { catalogue }: Snapshot): Called {
  const called = { key: pullKey(pull.number), branch: pull.branch, pr: pull.number };
  if (pull.state === "merged")
    return { ...called, sha: pull.sha, outcome: { state: "landed", reason: "merged-into-base" } };
  if (pull.state === "closed") return { ...called, sha: pull.sha, outcome: { state: "missing", reason: "closed" } };
  if (pull.isFork) return { ...called, sha: pull.sha, outcome: { state: "excluded", reason: "fork" } };
  // No commit for this one: every push of ours would move it, and call for another run.
  if (catalogue.isMetabranch(pull.branch))
    return { ...called, outcome: { state: "excluded", reason: "is-metabranch" } };
  return { ...called, sha: pull.sha };
}

/** Whether a pull request targets `trunk`, itself or through a stack of open pull requests. */
function leadsTo(trunk: string, pull: Pull, { pulls, catalogue }: Snapshot): boolean {
  const bases = new Set([pull.base]);
  for (const base of bases) {
    if (base === trunk) return true;
    for (const link of catalogue.isMetabranch(base) ? [] : (pulls?.from(base) ?? [])) bases.add(link.base);
  }
  return false;
}

/**
 * Listed members first. Then the labelled: those that are in and have not moved, those that are in and have moved,
 * and the rest. Whoever just pushed or joined takes the conflict, and the front of the last build can be reused.
 */
export function inMergeOrder({ listed, labelled }: Membership, onBranch: Standing["onBranch"]): Called[] {
  const byKey = new Map(labelled.map((member) => [member.key, member]));
  const wereIn = onBranch.flatMap(({ key, sha }) => {
    const member = byKey.get(key);
    byKey.delete(key);
    return member ? [{ member, moved: member.sha !== sha }] : [];
  });
  const group = (moved: boolean): Called[] =>
    wereIn.filter((entry) => entry.moved === moved).map(({ member }) => member);
  return [...listed, ...group(false), ...group(true), ...byKey.values()];
}
