import { memberName } from "../model/member.ts";
import { unmetOf } from "../model/outcome.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunOutcome, RunReport } from "../model/report.ts";
import type { Unmet } from "../model/requirements.ts";
import { isWaiting, type MemberStatus, memberWithKey, mergeOnBranch, rivalsOf, type Status } from "../model/status.ts";
import { staleParents } from "./departures.ts";
import { shorten } from "./markdown.ts";
import { fixupsOf } from "./resolved.ts";
import { floorName } from "./wording.ts";

// The `result` output and `--json`. Scripts depend on these shapes, so they only ever gain fields.

export interface MemberResult {
  branch: string | null;
  pr: number | null;
  sha: string | null;
  state: MemberStatus["outcome"]["state"];
  reason: string;
  onBranch?: string | undefined;
  conflicts: { path: string; kind: string }[];
  conflictCount?: number | undefined;
  conflictsWith: string[];
  resolved?:
    | {
        path: string;
        from: "memory" | "paths" | "automatic";
        id?: string;
        taughtBy?: string;
        answer?: string;
        rule?: string;
      }[]
    | undefined;
  suggestion?: { id: string; files: { path: string; rules: string[] }[] } | undefined;
  canUpdate?: boolean | undefined;
  waitsFor?: (Unmet & { sha?: string }) | undefined;
  outdated?: { path: string; id: string; taughtBy: string }[] | undefined;
  fixups?: { id: string; taughtBy: string; state: string; paths: string[] }[] | undefined;
  options?: readonly string[] | undefined;
  leftBehind?: { commit: string; count: number; reason: string; pr: number | null }[] | undefined;
  restackOn?: number[] | undefined;
  bringsAlong?: number[] | undefined;
}

export interface MetabranchResult extends Partial<Problem> {
  name: string;
  sha: string | null;
  base: { ref: string; sha: string } | null;
  outcome: RunOutcome;
  preview?: { state: string; url: string | null } | undefined;
  verified?: string | undefined;
  members: MemberResult[];
  /** Only in an output that would not fit otherwise: how many members are not listed. */
  membersOmitted?: number | undefined;
  strays: { sha: string; author: string; subject: string; state: string; waitsFor?: string[] | undefined }[];
}

export interface Result {
  version: 1;
  dryRun: boolean;
  metabranches: MetabranchResult[];
  errors: Problem[];
}

/** `mostFiles` cuts each member's lists of files, for where the whole would not fit. */
export function resultOf(report: RunReport, mostFiles = Number.POSITIVE_INFINITY): Result {
  return {
    version: 1,
    dryRun: report.dryRun,
    metabranches: report.metabranches.map((metabranch) => metabranchResult(metabranch, mostFiles)),
    errors: report.problems,
  };
}

/** The result as JSON of at most `room` characters. Files go first, then the members that are simply in, then the rest. */
export function resultWithin(report: RunReport, room: number): string {
  for (const mostFiles of [Number.POSITIVE_INFINITY, 10, 0]) {
    const json = JSON.stringify(resultOf(report, mostFiles));
    if (json.length <= room) return json;
  }
  const whole = resultOf(report, 0);
  const keeping = (isKept: (member: MemberResult) => boolean, mostCharacters: number): string => {
    const brief = (text: string | undefined): string | undefined => text && shorten(text, mostCharacters);
    const metabranches = whole.metabranches.map((metabranch) => {
      const members = metabranch.members.filter(isKept);
      return {
        ...metabranch,
        message: brief(metabranch.message),
        advice: brief(metabranch.advice),
        members,
        membersOmitted: metabranch.members.length - members.length || undefined,
        strays: metabranch.strays.map((stray) => ({ ...stray, subject: brief(stray.subject) })),
      };
    });
    return JSON.stringify({ ...whole, metabranches });
  };
  const withoutIncluded = keeping(({ state }) => state !== "included", 1000);
  return withoutIncluded.length <= room ? withoutIncluded : keeping(() => false, 200);
}

function metabranchResult({ outcome, sha, status }: MetabranchReport, mostFiles: number): MetabranchResult {
  return {
    name: status.name,
    sha: sha ?? null,
    base: status.base ?? null,
    outcome,
    ...status.hold,
    preview: status.preview && { state: status.preview.state, url: status.preview.url ?? null },
    verified: status.verified,
    members: status.members.map((member) => memberResult(status, member, mostFiles)),
    strays: status.strays.map(({ sha, author, subject, state, waitsFor }) => ({
      sha,
      author,
      subject,
      state,
      waitsFor: waitsFor?.map((key) => memberName(memberWithKey(status, key))),
    })),
  };
}

function memberResult(status: Status, member: MemberStatus, mostFiles: number): MemberResult {
  const { outcome } = member;
  const conflicts = outcome.state === "conflict" ? outcome.conflicts : undefined;
  const fixups = fixupsOf(status, member);
  const merge = mergeOnBranch(status, member);
  const uses = outcome.state === "resolved" ? outcome.answers : merge?.answers;
  const suggestion = outcome.state === "conflict" ? outcome.suggestion : undefined;
  const stale = staleParents(member);
  return {
    branch: member.branch ?? null,
    pr: member.pr ?? null,
    sha: member.sha ?? null,
    state: outcome.state,
    reason: isWaiting(status, member) ? "waiting" : outcome.reason,
    onBranch: merge?.sha,
    conflicts: (conflicts?.files ?? []).slice(0, mostFiles).map(({ path, kind }) => ({ path, kind })),
    conflictCount: conflicts?.count,
    conflictsWith: [
      ...(outcome.reason === "conflicts-with-base" ? [floorName(status)] : []),
      ...rivalsOf(status, member).map(memberName),
    ],
    resolved: uses
      ?.slice(0, mostFiles)
      .map((use) =>
        "id" in use
          ? { path: use.path, from: "memory", id: use.id, taughtBy: use.by }
          : "rule" in use
            ? { path: use.path, from: "automatic", rule: use.rule }
            : { path: use.path, from: "paths", answer: use.standing },
      ),
    outdated:
      outcome.state === "conflict"
        ? outcome.outdated.slice(0, mostFiles).map(({ path, id, by }) => ({ path, id, taughtBy: by }))
        : undefined,
    fixups:
      fixups.length > 0
        ? fixups.map(({ id, by, state, paths }) => ({ id, taughtBy: by, state, paths: paths.slice(0, mostFiles) }))
        : undefined,
    suggestion: suggestion && {
      id: suggestion.id,
      files: suggestion.files.slice(0, mostFiles).map(({ path, rules }) => ({ path, rules })),
    },
    canUpdate:
      member.canUpdate ||
      fixups.some(({ lastPartner: last }) => last?.key === member.key && last.canUpdate) ||
      undefined,
    waitsFor: unmetOf(outcome) ?? member.admission?.newer,
    options: merge?.options,
    leftBehind: merge?.leftBehind?.map(({ commit, count, reason, pr }) => ({ commit, count, reason, pr: pr ?? null })),
    restackOn: stale.length > 0 ? stale : undefined,
    bringsAlong: merge && member.along,
  };
}
