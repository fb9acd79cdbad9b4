import { auditCommits } from "../engine/audit/commits.ts";
import { auditMerges, type Claim, type Claims, type Finding } from "../engine/audit/merges.ts";
import { mergerFor } from "../engine/merger.ts";
import type { Repository } from "../git/repository.ts";
import { digest, type ObjectId, readable } from "../model/ids.ts";
import { isPull } from "../model/member.ts";
import type { Problem } from "../model/problem.ts";
import type { Status } from "../model/status.ts";
import type { Assembly } from "./assemble.ts";
import type { MetabranchRecord } from "./record.ts";
import { knownStrays } from "./strays.ts";

/** Checks an assembly against the record that is to go out with it, from which every comment and `result` is made. */
export async function audit(repository: Repository, assembly: Assembly, record: MetabranchRecord): Promise<Finding[]> {
  const { task, plan, carried, ownership, hold, tip } = assembly;
  const old = task.record;
  const claims = claimsIn({ ...record, onBranch: assembly.onBranch }, assembly, old);
  const merger = mergerFor(repository, plan.base);
  const findings = await auditMerges(merger, { ...claims, tip: carried.tip });
  // A hold replaces no tip, and whoever sets `adopt: true` asks for the old one's commits to go.
  if (hold || ownership.kind !== "ours") return findings;

  const { objects } = repository;
  if (tip && (await objects.commit(tip)).tree !== (await objects.commit(carried.tip)).tree)
    findings.push({ what: "the new tip does not have the tree of the build" });
  const { store, orders } = task.snapshot.live;
  const current = new Set(record.members.map(({ key }) => key));
  const heads = [...record.members, ...(old?.members ?? []).filter(({ key }) => current.has(key))].flatMap(
    ({ sha }) => sha ?? [],
  );
  const dealtWith = [
    ...(ownership.published ? [ownership.published.tip] : []),
    ...(old?.tips ?? []),
    ...(old?.settled ?? []),
  ];
  const isUntouched = task.tip === ownership.published?.tip;
  const ofCommits = await auditCommits(merger, {
    name: record.name,
    base: plan.base,
    before: isUntouched ? undefined : task.tip,
    after: carried.tip,
    merges: claims.members.length,
    safe: isUntouched ? [] : await repository.has([...heads, ...dealtWith]),
    earlier: knownStrays(task, ownership).map(({ sha }) => sha),
    strays: record.published?.strays ?? [],
    accounts: carried.accounts,
    dropped: orders.droppedStrays,
    learned: store.resolutions.flatMap(({ commit }) => commit ?? []),
    lessons: store.lessons.flatMap(({ commit, state }) => (state === "seen" ? [] : [commit])),
  });
  return [...findings, ...ofCommits];
}

function claimsIn(status: Status, { plan, build }: Assembly, old: MetabranchRecord | undefined): Omit<Claims, "tip"> {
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
  return {
    base: plan.base,
    members: membersIn(status).map((claim) => ({ ...claim, passed: passed(claim) })),
    fixups,
    landed,
  };
}

function membersIn(status: Status | undefined): Claim[] {
  return (status?.onBranch ?? []).flatMap(({ key, sha, options = [], leftBehind = [], answers = [] }): Claim[] => {
    const { outcome } = status?.members.find((member) => member.key === key) ?? {};
    const resolved = (outcome?.state === "resolved" ? outcome.answers : answers).map(({ path }) => path);
    return outcome?.reason === "in-base" ? [] : [{ key, sha, options, leftBehind, resolved }];
  });
}

export function auditProblem(name: string, { what }: Finding): Problem {
  return {
    reason: "audit",
    message: `The audit has stopped the build of "${name}": ${what}. The branch was left as it is.`,
    advice:
      "This is a bug in metabranch. Please report it. To go on meanwhile, save what was pushed onto the branch, and delete it.",
  };
}
