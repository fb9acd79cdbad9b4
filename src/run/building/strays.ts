import { mergerFor } from "../../engine/merger.ts";
import { type Carried, carryStrays } from "../../engine/strays/carry.ts";
import type { Repository } from "../../git/repository.ts";
import type { Pull } from "../../github/pulls.ts";
import { branchKey, type MemberId, pullKey, pullOfKey } from "../../model/member.ts";
import { commitOnBranch, headOf, type MemberStatus } from "../../model/status.ts";
import type { Account, Stray } from "../../model/stray.ts";
import { membersBelow } from "../planning/pinning.ts";
import type { MergedMembers } from "./built.ts";
import { StraySearch } from "./stray-search.ts";

/** More than this is another branch's history, pushed here by mistake. */
const MOST_STRAYS = 100;

type FindPull = (number: number) => Promise<Pull | undefined>;

/** Puts what people have pushed onto the branch on top of a build, and accounts for each commit that it leaves off. */
export async function withStrays(repository: Repository, merged: MergedMembers, findPull: FindPull): Promise<Carried> {
  const { pinned, plan, build, members } = merged;
  const { strays, accounts } = await new StraySearch(repository, merged).all();
  if (strays.length === 0 || isTooMany(strays)) return { tip: build.tip, strays, accounts };
  const named = [...members, ...(pinned.record?.members ?? [])];
  const here = new Set(await repository.has(named.flatMap(({ sha }) => sha ?? [])));
  const carried = await carryStrays(mergerFor(repository, plan.base), plan, build, strays, {
    base: plan.below?.base ?? plan.base,
    known: named.flatMap(({ key, sha }) => (sha && here.has(sha) ? [{ key, sha }] : [])),
    fixups: plan.fixups,
    isIn: (key) => merged.onBranch.some((member) => member.key === key),
    isAway: (key) => isAway(merged, key, findPull),
    isBehind: (key) => members.some((member) => member.key === key && isBehind(merged, member)),
  });
  // A merge that has nothing left to carry may still have given the store a resolution.
  const { resolutions } = pinned.snapshot.store;
  const withLearning = (account: Account): Account =>
    account.why === "redundant" && resolutions.some(({ commit }) => commit === account.sha)
      ? { ...account, why: "learned", isQuiet: undefined }
      : account;
  return { ...carried, accounts: [...accounts, ...carried.accounts.map(withLearning)] };
}

export function isTooMany(strays: readonly Stray[]): boolean {
  return strays.filter(({ waitsFor }) => !waitsFor).length > MOST_STRAYS;
}

/** A pin may be moved, and a newer commit may yet be approved, turn green or have its conflict resolved. */
function isBehind(merged: MergedMembers, member: MemberStatus): boolean {
  const commit = commitOnBranch(merged, member);
  return commit !== undefined && (member.isPinned === true || commit !== (member.unapproved ?? headOf(member)));
}

/** A label can be put back and a pull request reopened. Only one that has landed is gone for good. */
async function isAway({ pinned, members, onBranch }: MergedMembers, key: string, findPull: FindPull): Promise<boolean> {
  const there = members.filter(
    (member) => member.outcome.state === "landed" || onBranch.some((it) => it.key === member.key),
  );
  const isThat = ({ key: own, pr, branch, isFork }: MemberId & { isFork?: boolean | undefined }): boolean =>
    [own, pr && pullKey(pr), branch && !isFork && branchKey(branch)].includes(key);
  if ([...there, ...membersBelow(pinned)].some(isThat)) return false;
  const number = pullOfKey(key);
  const pull = number === undefined ? undefined : await findPull(number);
  // One that was merged into another pull request comes back with that.
  return !(pull?.state === "merged" && pull.base === pinned.base.trunk);
}
