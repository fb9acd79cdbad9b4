import type { Outcome } from "../../model/outcome.ts";
import { commitOnBranch, headOf, type MemberStatus } from "../../model/status.ts";
import type { Built } from "../building/built.ts";
import { isSeenRed } from "../requiring/admitting.ts";

/** A member that goes in and out at the same commit is told of it no more often than this. */
const QUIET_MS = 24 * 3600 * 1000;

/** The members, with those noted that this build takes off the branch although their authors did nothing. */
export function withDropouts({ pinned, members, onBranch, hold, builtAt }: Built): MemberStatus[] {
  const { record } = pinned;
  return members.map((member) => {
    const before = record?.members.find(({ key }) => key === member.key);
    const [sha, dropped] = [headOf(member), before?.dropped];
    const comment = member.pr === undefined ? undefined : record?.posts[member.pr]?.id;
    const held = record && commitOnBranch(record, member);
    const leaves = !hold && held && !commitOnBranch({ onBranch }, member);
    // A push takes effect later if it has to wait for its checks, or for the end of a hold.
    const isLatePush = (member.admission && member.sha !== before?.sha) || (record?.hold && held !== before?.sha);
    const isUnmoved = before !== undefined && sha === headOf(before) && !isLatePush;
    // A push that still waits for its checks has had no effect: it is the last green commit that no longer fits or passes.
    const isLastGreen = member.admission?.newer
      ? member.sha === held
      : member.outcome.reason === "not-green" && held !== undefined && isSeenRed(held, pinned);
    const wasTold = dropped !== undefined && dropped.sha === sha && builtAt - dropped.at < QUIET_MS;
    const isNews = leaves && (isUnmoved || isLastGreen) && !wasTold && !isAuthorsDoing(member.outcome);
    return { ...member, dropped: isNews && sha && comment !== undefined ? { at: builtAt, sha, comment } : dropped };
  });
}

/** Landing, closing, deleting the branch, making it a draft or changing its base. */
function isAuthorsDoing({ state, reason }: Outcome): boolean {
  return state === "landed" || state === "missing" || reason === "not-ready" || reason === "other-base";
}
