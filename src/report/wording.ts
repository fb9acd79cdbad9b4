import { shortId } from "../model/ids.ts";
import type { MemberId } from "../model/member.ts";
import { type OutcomeOf, unmetOf } from "../model/outcome.ts";
import {
  commitOnBranch,
  isRefused,
  isWaiting,
  type MemberStatus,
  rivalsOf,
  type Status,
  type StrayStatus,
} from "../model/status.ts";
import { CONFIG_PATHS } from "../recipe/config.ts";
import { code, printable, series } from "./markdown.ts";
import { unmetPhrase } from "./unmet.ts";

/** How a medium sets off someone's text. */
export type Quote = (text: string) => string;
export const inMarkdown: Quote = code;
export const inPlainText: Quote = printable;

export type Mood = "good" | "waiting" | "bad" | "done" | "out";

export const ICONS: Record<Mood, string> = { good: "✅", waiting: "⏸️", bad: "❌", done: "🏁", out: "🚫" };

export function moodOf(status: Status, member: MemberStatus): Mood {
  if (isWaiting(status, member) || unmetOf(member.outcome)) return "waiting";
  const moods = {
    included: "good",
    resolved: "good",
    conflict: "bad",
    broken: "bad",
    landed: "done",
    missing: "out",
    excluded: "out",
  } as const;
  return moods[member.outcome.state];
}

export function stateOf(status: Status, member: MemberStatus): string {
  return isWaiting(status, member) ? "waiting" : member.outcome.state;
}

export function stateOfStray({ state, waitsFor }: StrayStatus): string {
  return state === "carried" && waitsFor ? "waiting" : state;
}

export function mention(member: MemberId, quote: Quote): string {
  return member.pr === undefined ? quote(member.branch ?? member.key) : `#${member.pr}`;
}

export function baseName(status: Status): string {
  return status.base?.ref ?? "the base";
}

/** The file to edit. The input `config` can name any, and a metabranch that no file defines does not know which. */
export function configName({ name, source }: Pick<Status, "name" | "source">, quote: Quote = inMarkdown): string {
  const usual = quote(CONFIG_PATHS[0]);
  if (source?.kind === "file") return quote(source.path);
  return source?.kind === "self" ? `${usual} on ${quote(name)}` : `the configuration file (${usual} by default)`;
}

/** The base that a member can conflict with: not another metabranch, whose members are named instead. */
export function floorName(status: Status): string {
  return status.floor ?? baseName(status);
}

/** "conflicts with …", naming the real other side. */
export function conflictPhrase(status: Status, member: MemberStatus, quote: Quote): string {
  const rivals = rivalsOf(status, member).map((rival) => mention(rival, quote));
  if (member.outcome.reason === "conflicts-with-base")
    return `conflicts with ${series([quote(floorName(status)), ...rivals])}`;
  if (member.outcome.reason === "conflicts-with-members") return `conflicts with ${series(rivals)}`;
  return `conflicts with several members together${rivals.length > 0 ? ` (${series(rivals)})` : ""}`;
}

/** Why a member stands as it does, as a clause with the member as its subject. Empty when it is simply in. */
export function explain(status: Status, member: MemberStatus, quote: Quote): string {
  const { outcome } = member;
  const base = quote(baseName(status));
  if (isWaiting(status, member)) return "merges, but the branch was left as it is";
  switch (outcome.state) {
    case "included":
      return outcome.reason === "in-base" ? `is already in ${base}, on which ${quote(status.name)} is built` : "";
    case "resolved":
      return `is resolved ${HOW_RESOLVED[outcome.reason]}in ${series([...new Set(outcome.answers.map(({ path }) => quote(path)))], 3)}`;
    case "conflict": {
      const { files, count } = outcome.conflicts;
      const paths = [...files.slice(0, 3).map(({ path }) => quote(path)), ...(count > 3 ? [`${count - 3} more`] : [])];
      const kept = commitOnBranch(status, member);
      return `${conflictPhrase(status, member, quote)} in ${series(paths)}${kept ? `; still in at ${shortId(kept)}` : ""}`;
    }
    case "broken": {
      const rivals = series(rivalsOf(status, member).map((rival) => mention(rival, quote)));
      return outcome.reason === "fails-alone"
        ? `fails verification by itself, on ${base}`
        : `passes alone, fails together with ${rivals || "another member"}`;
    }
    case "landed":
      if (outcome.withBuild) return `reached ${base} with a whole metabranch, as it was merged and resolved there`;
      return outcome.reason === "merged-into-base" ? `is merged into ${base}` : `has all its changes in ${base}`;
    case "missing":
      return MISSING[outcome.reason];
    case "excluded":
      return exclusion(status, outcome, quote);
  }
}

const HOW_RESOLVED = { remembered: "as remembered ", automatic: "automatically ", "standing-answer": "" };

const MISSING: Record<OutcomeOf<"missing">["reason"], string> = {
  "no-such-branch": "is listed, but there is no such branch",
  "no-such-pull-request": "is listed, but there is no such pull request",
  closed: "was closed without being merged",
  "pin-not-found": "is pinned to a commit that is not in its history",
  "commit-unavailable": "has a commit that the server cannot deliver yet",
};

function exclusion(
  status: Status,
  { reason, detail = "", timedOut, unmet = { why: "unread" } }: OutcomeOf<"excluded">,
  quote: Quote,
): string {
  switch (reason) {
    case "fork":
      return "comes from a fork";
    case "fork-not-approved":
      return "comes from a fork, and has no approved commit";
    case "fork-changes-github":
      return `comes from a fork and changes ${quote(detail)}`;
    case "fork-not-verified":
      return "has code from a fork, which can be tested only in a read-only job";
    case "other-base":
      return `targets ${quote(detail)}, and ${quote(status.name)} takes pull requests for ${quote(status.trunk ?? baseName(status))}`;
    case "is-metabranch":
      return "is itself a metabranch";
    case "contains-build":
      return `has merged ${quote(detail || status.name)} into itself`;
    case "workflow-file":
      return `changes the workflow ${quote(detail)}, ${timedOut ? "and GitHub's check of workflow files keeps timing out" : "which this token may not push"}`;
    case "cannot-check-out":
      return "cannot be checked out, and so cannot be verified";
    case "merge-error":
      return "makes git's merge fail with an error";
    case "push-refused":
      return "has something that the server refuses to take";
    case "audit":
      return "was stopped by the audit, because its merge is not what it should be";
    case "not-ready":
    case "not-green":
    case "not-approved":
      return unmetPhrase(reason, unmet, quote);
    case "unrelated-history":
      return `shares no history with ${quote(baseName(status))}`;
    case "needs-github":
      return "can be looked up only on GitHub, with a token";
  }
}

/** "4 of 6 members". */
export function tally(status: Status): string {
  const inside = status.members.filter((member) => commitOnBranch(status, member) !== undefined).length;
  const all = status.members.length;
  return `${inside === all ? all : `${inside} of ${all}`} member${all === 1 ? "" : "s"}`;
}

export function holdPhrase(status: Status): string {
  const [{ hold }, file] = [status, configName(status)];
  const phrases: Partial<Record<string, string>> = {
    frozen: "it is frozen until someone comments `/metabranch thaw`",
    unjudged: "the newest commits have not been verified yet",
    audit: "its new build has failed metabranch's own audit, which is a bug to report",
    "not-adopted": `it was made by hand, and is left alone until ${file} says \`adopt: true\``,
    "member-conflict": `another member has a conflict, and ${file} says \`on-conflict: fail\``,
    "stray-conflict": "a commit that was pushed straight onto it no longer applies",
    "strays-held": `a commit was pushed straight onto it, and ${file} says \`strays: hold\``,
    "too-many-strays": "so many commits were pushed straight onto it that they look like a mistake",
  };
  if (isRefused({ hold })) return "the server refuses to take its new build";
  return phrases[hold?.reason ?? ""] ?? "the workflow run says why";
}

export function previewLine({ preview }: Status): string | undefined {
  // In angle brackets, a link in its normal form holds nothing that Markdown reads.
  if (preview?.url) return `**Preview:** <${preview.url.replace(/[<>\s|]/g, encodeURIComponent)}>`;
  return preview && `**Preview:** ${preview.state === "failed" ? "the deployment failed" : "deployment pending"}`;
}

export const UNVERIFIED: Record<Exclude<Status["verified"], "passed" | undefined>, string> = {
  "base-fails": "The base fails verification by itself, so no member is blamed.",
  "strays-fail": "The members pass verification, but not with the commits that were pushed straight onto the branch.",
};
