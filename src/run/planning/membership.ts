import type { Pull } from "../../github/pulls.ts";
import { isObjectId } from "../../model/ids.ts";
import { branchKey, pullKey } from "../../model/member.ts";
import type { Outcome } from "../../model/outcome.ts";
import type { RecipeMember } from "../../model/plan.ts";
import type { MemberEntry, Recipe } from "../../model/recipe.ts";
import { labelKey } from "../../recipe/labels.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { LANDING_PREFIX, RESOLVE_PREFIX } from "../../recipe/refs.ts";
import { approvedCommit } from "../../state/orders.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { type Base, commitToMerge } from "./base.ts";
import { leadsTo, stackingOf } from "./stack.ts";

export interface Membership {
  listed: RecipeMember[];
  /** By number. */
  labelled: RecipeMember[];
}

export function membershipOf(recipe: Recipe, base: Base, snapshot: Snapshot): Membership {
  const named = new Set<string>();
  // One branch can be named as itself, by a glob, by its pull request's number and by a label.
  const isFirstMention = ({ key, pr }: RecipeMember): boolean => {
    const names = pr === undefined ? [key] : [key, pullKey(pr)];
    if (names.some((name) => named.has(name))) return false;
    for (const name of names) named.add(name);
    return true;
  };
  const wanted = new Set(recipe.labels.map(labelKey));
  const listed = recipe.listed.flatMap((entry) => membersOfEntry(entry, recipe, base, snapshot)).filter(isFirstMention);
  const labelled = (snapshot.pulls?.open ?? [])
    .filter((pull) => pull.labels.some((label) => wanted.has(labelKey(label))))
    .map((pull) => {
      const member = memberOfPull(pull, recipe, base, snapshot);
      const otherBase: Outcome = { state: "excluded", reason: "other-base", detail: pull.base };
      return member.outcome || leadsTo(base.trunk, pull, snapshot) ? member : { ...member, outcome: otherBase };
    })
    .filter(isFirstMention);
  return { listed, labelled };
}

function membersOfEntry(entry: MemberEntry, recipe: Recipe, base: Base, snapshot: Snapshot): RecipeMember[] {
  const { pulls } = snapshot;
  const settingsFor = (branch: string | undefined): Partial<RecipeMember> => ({
    at: entry.at,
    note: entry.note,
    options: entry.options,
    fixup: fixupOf(branch, entry.fixup, snapshot),
  });
  if (entry.kind === "pull") {
    const pull = pulls?.get(entry.number);
    if (pull)
      return [{ ...memberOfPull(pull, recipe, base, snapshot), ...settingsFor(pull.isFork ? undefined : pull.branch) }];
    const key = pullKey(entry.number);
    if (pulls) return [{ key, pr: entry.number, outcome: { state: "missing", reason: "no-such-pull-request" } }];
    return [{ key, pr: entry.number, outcome: { state: "excluded", reason: "needs-github" } }];
  }
  const exceptions = (recipe.except ?? []).map(globMatcher);
  const mayMatch = (name: string): boolean =>
    !exceptions.some((matches) => matches(name)) &&
    !snapshot.isMetabranch(name) &&
    !name.startsWith(RESOLVE_PREFIX) &&
    !name.startsWith(LANDING_PREFIX) &&
    name !== base.ref &&
    name !== base.trunk;
  const branches =
    entry.kind === "branch" ? [entry.name] : snapshot.branchNames().filter(globMatcher(entry.pattern)).filter(mayMatch);
  return branches.map((branch): RecipeMember => {
    const key = branchKey(branch);
    const candidates = pulls?.from(branch) ?? [];
    // Without the API, the pull request that the last run found is taken to be there still.
    const pull = candidates.find((candidate) => leadsTo(base.trunk, candidate, snapshot)) ?? candidates[0];
    const pr = pulls ? pull?.number : snapshot.record(recipe.name)?.members.find((member) => member.key === key)?.pr;
    const sha = commitToMerge(snapshot, branch);
    if (branch === recipe.name) return { key, branch, pr, outcome: { state: "excluded", reason: "is-metabranch" } };
    return {
      key,
      branch,
      pr,
      sha,
      isOpen: pr !== undefined,
      ...(pull && stackingOf(pull, { name: recipe.name, trunk: base.trunk }, snapshot)),
      ...settingsFor(branch),
      outcome: sha ? undefined : { state: "missing", reason: "no-such-branch" },
    };
  });
}

function memberOfPull(pull: Pull, recipe: Recipe, base: Base, snapshot: Snapshot): RecipeMember {
  const { branch, sha } = pull;
  const named = { key: pullKey(pull.number), branch, pr: pull.number, isOpen: pull.state === "open" };
  const leftOut = (outcome: Outcome): RecipeMember => ({ ...named, sha, outcome });
  const stacking = stackingOf(pull, { name: recipe.name, trunk: base.trunk }, snapshot);
  if (pull.state === "merged" && pull.base === base.ref)
    return leftOut({ state: "landed", reason: "merged-into-base" });
  if (pull.state === "closed") return leftOut({ state: "missing", reason: "closed" });
  if (pull.isFork) {
    if (recipe.forks === "deny") return leftOut({ state: "excluded", reason: "fork" });
    const approved = approvedCommit(snapshot.orders, pull.number, sha);
    if (!approved) return leftOut({ state: "excluded", reason: "fork-not-approved" });
    return { ...named, sha: approved, isFork: true, unapproved: approved === sha ? undefined : sha, ...stacking };
  }
  // No commit for this one: every push of ours would move it, and call for another run.
  if (snapshot.isMetabranch(branch)) return { ...named, outcome: { state: "excluded", reason: "is-metabranch" } };
  return { ...named, sha, fixup: fixupOf(branch, undefined, snapshot), ...stacking };
}

/** The fix-up that the recipe names, or else the one where Git's own repository keeps them. */
function fixupOf(branch: string | undefined, named: string | undefined, snapshot: Snapshot): RecipeMember["fixup"] {
  if (named === undefined && branch === undefined) return undefined;
  const ref = named ?? `refs/merge-fix/${branch}`;
  const [sha = isObjectId(ref) ? ref : undefined] = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`].flatMap(
    (full) => snapshot.refs.ids.get(full) ?? [],
  );
  return sha || named ? { ref, sha } : undefined;
}
