import type { RefUpdate } from "../git/remote.ts";
import type { ObjectId } from "../model/ids.ts";
import { branchRef, RESOLVE_PREFIX } from "../recipe/refs.ts";
import type { Snapshot } from "./snapshot/snapshot.ts";

// GitHub's conflict editor works on a pull request, and commits to its head. So it gets two throw-away branches: a
// copy of the build, and a copy of the member. Their names say where they began, so they need no other state.

export const WEB_PREFIX = `${RESOLVE_PREFIX}web/`;

export interface WebPair {
  pr: number;
  /** The first digits of the commits at which the two began. */
  began: { build: string; member: string };
  branches: { name: string; tip: ObjectId }[];
}

export function webBranchNames(pr: number, build: ObjectId, member: ObjectId): { build: string; member: string } {
  const stem = `${WEB_PREFIX}${pr}-${build.slice(0, 10)}-${member.slice(0, 10)}`;
  return { build: `${stem}/build`, member: `${stem}/member` };
}

export function webPairs(snapshot: Snapshot): WebPair[] {
  const pairs = new Map<string, WebPair>();
  for (const name of snapshot.branchNames().filter((branch) => branch.startsWith(WEB_PREFIX))) {
    const [stem, pr, build = "", member = ""] =
      /^(\d+)-([0-9a-f]{10})-([0-9a-f]{10})(?=\/)/.exec(name.slice(WEB_PREFIX.length)) ?? [];
    const tip = snapshot.branch(name);
    if (stem === undefined || !tip) continue;
    const branches = [...(pairs.get(stem)?.branches ?? []), { name, tip }];
    pairs.set(stem, { pr: Number(pr), began: { build, member }, branches });
  }
  return [...pairs.values()];
}

export function movedTips({ began, branches }: WebPair): ObjectId[] {
  return branches.map(({ tip }) => tip).filter((tip) => !tip.startsWith(began.build) && !tip.startsWith(began.member));
}

export function removalOf({ branches }: WebPair): RefUpdate[] {
  return branches.map(({ name, tip }) => ({ ref: branchRef(name), from: tip, to: undefined }));
}

/** Those that nobody used, and whose conflict is gone or has changed. */
export function staleWebBranches(snapshot: Snapshot): RefUpdate[] {
  const members = snapshot.records().flatMap((record) => record.members);
  const conflicting = members.filter(({ outcome }) => outcome.state === "conflict");
  const isWanted = ({ pr, began }: WebPair): boolean =>
    conflicting.some((member) => member.pr === pr && member.sha?.startsWith(began.member));
  return webPairs(snapshot)
    .filter((pair) => movedTips(pair).length === 0 && !isWanted(pair))
    .flatMap(removalOf);
}
