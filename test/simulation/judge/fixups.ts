import type { PullRequest } from "../../world/pull-request.ts";
import { withTexts } from "../content.ts";
import { isMergedIntoMain } from "../stacks.ts";
import { type Fixup, isFork, type Metabranch, type Team } from "../team.ts";
import { hasOnceLanded, hasSurelyLanded } from "./landed.ts";
import { isIn, type Member } from "./members.ts";

/** Checks the fix-ups that `result` names, and returns the tree with them. */
export function withFixups(team: Team, { name }: Metabranch, members: readonly Member[], tree: string): string {
  const { findings, objects } = team;
  const inside = members.filter(isIn);
  const applied = members.flatMap(({ fixups }) =>
    fixups.flatMap(({ state, paths }) => (state === "applied" ? paths : [])),
  );
  const unknown = applied.filter((path) => !team.fixups.some((fixup) => fixup.path === path));
  findings.insist(
    unknown.length === 0,
    "a fix-up that nobody taught",
    `${name} has a fix-up of ${unknown.join(", ")}.`,
  );
  for (const fixup of team.fixups.filter(({ path }) => !objects.files(tree).has(path))) {
    const what = `${fixup.path}, the fix-up for ${[...fixup.partners.keys()].map((it) => `#${it.number}`).join(" and ")}`;
    if (applied.includes(fixup.path))
      findings.expect(mayApply(team, fixup, inside), "a fix-up is in without its partners", `${name} has ${what}.`);
    else findings.expect(!mustApply(team, fixup, inside), "a fix-up is missing", `${name} lacks ${what}.`);
  }
  const texts = team.fixups.filter(({ path }) => applied.includes(path)).map(({ path, text }) => [path, text]);
  return withTexts(objects, tree, Object.fromEntries(texts));
}

function mayApply(team: Team, { partners }: Fixup, inside: readonly Member[]): boolean {
  const { objects } = team;
  const isThere = ([partner, taughtAt]: [PullRequest, string]): boolean =>
    inside.some(({ pull, commit }) => {
      const isHeir = pull.branch === partner.branch && !isFork(pull) && !partner.data.merged;
      return pull === partner || (isHeir && objects.contains(commit, taughtAt));
    });
  const hasLanded = ([partner, taughtAt]: [PullRequest, string]): boolean =>
    isMergedIntoMain(partner) || [taughtAt, team.commitOf(partner)].some((commit) => hasOnceLanded(team, commit));
  return [...partners].some(isThere) && [...partners].every((partner) => isThere(partner) || hasLanded(partner));
}

function mustApply(team: Team, { partners }: Fixup, inside: readonly Member[]): boolean {
  const isThere = (partner: PullRequest): boolean => inside.some(({ pull }) => pull === partner);
  const hasLanded = (partner: PullRequest): boolean =>
    isMergedIntoMain(partner) && hasSurelyLanded(team, partner.sha, ["squash", "rebase", "merge"]);
  return [...partners.keys()].some(isThere) && [...partners.keys()].every((it) => isThere(it) || hasLanded(it));
}
