import { HOTFIX_FILE } from "../content.ts";
import { endStray, type Metabranch, type Stray, short, type Team } from "../team.ts";
import type { MetabranchClaims } from "./claims.ts";

const REASONS = /reached `main`|is in #\d+|was dropped|was reverted|was replaced|no longer changes anything/g;

export function shouldBeHeld(team: Team, { isFrozen, strays }: Metabranch): boolean {
  if (isFrozen) return true;
  let tree = team.objects.treeOf(team.main);
  for (const { commit } of strays.filter(({ path }) => path === HOTFIX_FILE)) {
    const picked = team.merges.pick(commit, tree);
    if (picked.conflicts.length > 0) return true;
    tree = picked.tree;
  }
  return false;
}

function expectComment(team: Team, commit: string, fits: (body: string) => boolean, kind: string, fact: string): void {
  const told = team.world.commitComments(commit);
  team.findings.expect(
    told.some(fits),
    kind,
    `${short(commit)} ${fact}, but its author reads: ${told.join("\n") || "nothing"}`,
  );
}

/** Checks what the strays' authors are told, and returns the tree with the strays that do not wait. */
export function withStrays(team: Team, metabranch: Metabranch, claims: MetabranchClaims, build: string): string {
  let tree = build;
  for (const stray of metabranch.strays) {
    const { commit, pushedAs, mends } = stray;
    const claim = claims.strays.find(({ sha }) => sha === pushedAs);
    const picked = team.merges.pick(commit, tree);
    const applies = picked.conflicts.length === 0 && picked.tree !== tree;
    if (stray.copiedTo && (!applies || !claim)) {
      // A run may have found the member in, even if it is out again by now.
      endStray(metabranch, stray, `is in #${stray.copiedTo.number}`);
    } else if (mends && !applies) {
      const member = `#${mends.number}`;
      const says = `The stray ${short(commit)} should wait for ${member}, but the result has ${JSON.stringify(claim)}.`;
      team.findings.expect(
        claim?.state === "carried" && claim.waitsFor.join() === member,
        "a stray does not wait",
        says,
      );
      const waits = (body: string): boolean => new RegExp(`^### .*Waiting for ${member}\\b`, "m").test(body);
      expectComment(team, pushedAs, waits, "a waiting stray's author is not told", `waits for ${member}`);
    } else {
      team.findings.insist(picked.conflicts.length === 0, "not held", `The stray ${short(commit)} does not apply.`);
      tree = picked.tree;
      const isCarried = (body: string): boolean => body.includes("carried along");
      expectComment(team, pushedAs, isCarried, "a carried stray's author is not told", "is carried");
    }
  }
  return tree;
}

function isTrueReason(team: Team, stray: Stray, reason: string, said: string): boolean {
  const isOnMain = team.objects.files(team.objects.treeOf(team.main)).has(stray.path);
  return said === reason || (said === "reached `main`" && stray.path.startsWith("stray-") && isOnMain);
}

/** Every commit that is no longer on the branch has been accounted for to its author. */
export function checkAuthorsKnow(team: Team, metabranch: Metabranch): void {
  for (const { stray, reason } of metabranch.ended.splice(0)) {
    const fits = (body: string): boolean => {
      const [said, ...more] = new Set(body.match(REASONS));
      const hasOneReason = said !== undefined && more.length === 0 && isTrueReason(team, stray, reason, said);
      return /No longer carried on|Not carried on/.test(body) && hasOneReason;
    };
    expectComment(team, stray.pushedAs, fits, "an ended stray lacks its one true reason", reason);
  }
  for (const merge of metabranch.handMerges.splice(0)) {
    const fits = (body: string): boolean => /Learned|Not carried on/.test(body);
    expectComment(team, merge, fits, "a hand merge's author is not told", "merges a member by hand");
  }
}
