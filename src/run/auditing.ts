import { auditCommits } from "../engine/audit/commits.ts";
import { auditMerges, type Claim, type Claims, type Finding } from "../engine/audit/merges.ts";
import { mergerFor } from "../engine/merger.ts";
import type { Repository } from "../git/repository.ts";
import { digest, type ObjectId, readable } from "../model/ids.ts";
import { isPull } from "../model/member.ts";
import { type Culprit, excludedFor } from "../model/outcome.ts";
import type { Status } from "../model/status.ts";
import { auditProblem } from "../report/problems.ts";
import type { MetabranchRecord } from "../state/record.ts";
import { type Built, held } from "./building/built.ts";
import { knownStrays, spentHandMerges } from "./building/stray-search.ts";
import type { LeftOut } from "./planning/plan.ts";
import { recordOf } from "./publishing/recording.ts";

/** A build that may be published, and the record that is to go out with it. */
export interface Audited {
  built: Built;
  record: MetabranchRecord;
}

/** Names a member to leave out if that mends a finding, and holds the branch for whatever else is found. */
export async function audit(
  repository: Repository,
  built: Built,
  leftOut: LeftOut,
): Promise<Audited | { culprit: Culprit }> {
  const record = recordOf(built);
  const [finding] = await findingsIn(repository, built, record);
  if (!finding) return { built, record };
  const { key, what } = finding;
  if (key !== undefined && !leftOut.has(key)) return { culprit: { key, outcome: excludedFor("audit", what) } };
  const stopped = held(built, auditProblem(record.name, finding));
  return { built: stopped, record: recordOf(stopped) };
}

/** Checks a build against its record, from which every comment and `result` is made. */
async function findingsIn(repository: Repository, built: Built, record: MetabranchRecord): Promise<Finding[]> {
  const { pinned, plan, carried, ownership, hold, tip } = built;
  const old = pinned.record;
  const claims = claimsIn({ ...record, onBranch: built.onBranch }, built, old);
  const merger = mergerFor(repository, plan.base);
  const findings = await auditMerges(merger, { ...claims, tip: carried.tip });
  // A hold replaces no tip, and whoever sets `adopt: true` asks for the old one's commits to go.
  if (hold || ownership.kind !== "ours") return findings;

  const { objects } = repository;
  if (tip && (await objects.commit(tip)).tree !== (await objects.commit(carried.tip)).tree)
    findings.push({ what: "the new tip does not have the tree of the build" });
  const { store, orders } = pinned.snapshot;
  const current = new Set(record.members.map(({ key }) => key));
  const heads = [...record.members, ...(old?.members ?? []).filter(({ key }) => current.has(key))].flatMap(
    ({ sha }) => sha ?? [],
  );
  const dealtWith = [
    ...(ownership.published ? [ownership.published.tip] : []),
    ...(old?.tips ?? []),
    ...(old?.settled ?? []),
  ];
  const isUntouched = pinned.tip === ownership.published?.tip;
  const ofCommits = await auditCommits(merger, {
    name: record.name,
    base: plan.base,
    before: isUntouched ? undefined : pinned.tip,
    after: carried.tip,
    merges: claims.members.length,
    safe: isUntouched ? [] : await repository.has([...heads, ...dealtWith]),
    earlier: knownStrays(pinned, ownership).map(({ sha }) => sha),
    strays: record.published?.strays ?? [],
    accounts: carried.accounts,
    dropped: orders.droppedStrays,
    learned: store.resolutions.flatMap(({ commit }) => commit ?? []),
    handMerges: spentHandMerges(store),
  });
  return [...findings, ...ofCommits];
}

function claimsIn(status: Status, { plan, build }: Built, old: MetabranchRecord | undefined): Omit<Claims, "tip"> {
  const audited = old?.audited && old.base?.sha === plan.base ? old : undefined;
  const earlier = new Map(membersIn(audited).map((claim) => [claim.key, digest(claim)]));
  const passed = (claim: Claim): ObjectId | undefined =>
    earlier.get(claim.key) === digest(claim) && digest(audited?.fixups) === digest(status.fixups)
      ? audited?.build?.steps.find(({ key }) => key === claim.key)?.tip
      : undefined;
  const fixups = status.fixups.flatMap(({ id, state, members }) => {
    const fixup = plan.fixups.find((candidate) => candidate.id === id || candidate.id.startsWith(`${id} `));
    const merged = members.filter((key) => build.steps.some((step) => step.key === key && step.merged));
    return fixup && state === "applied" && merged.length > 0
      ? [{ members: merged, paths: fixup.changes.map(({ path }) => readable(path)) }]
      : [];
  });
  const byContent = new Set(
    status.members.flatMap(({ key, outcome }) => (outcome.reason === "changes-in-base" ? [key] : [])),
  );
  const landed = plan.members.filter((member) => byContent.has(member.key) && (member.isOpen ?? isPull(member)));
  const members = membersIn(status).map((claim) => ({ ...claim, passed: passed(claim) }));
  return { base: plan.base, members, fixups, landed };
}

function membersIn(status: Status | undefined): Claim[] {
  return (status?.onBranch ?? []).flatMap(({ key, sha, options = [], leftBehind = [], answers = [] }): Claim[] => {
    const { outcome } = status?.members.find((member) => member.key === key) ?? {};
    const resolved = (outcome?.state === "resolved" ? outcome.answers : answers).map(({ path }) => path);
    return outcome?.reason === "in-base" ? [] : [{ key, sha, options, leftBehind, resolved }];
  });
}
