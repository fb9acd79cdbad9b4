import type { PullRequest } from "../../world/pull-request.ts";
import { differences, SHARED_FILE, textAt, withTexts } from "../content.ts";
import { ownCommits, standsAlone } from "../stacks.ts";
import { type Change, isFork, short, type Team } from "../team.ts";
import { isTiedToStray } from "./choosing.ts";
import { commitStray, MOST_STRAYS, mergeSubject, plainStrays, pushCommit, steadyMembers } from "./handwork.ts";
import { pushTo } from "./pulls.ts";
import { commitTexts, inOneGo, rebased, textFor, WORK } from "./work.ts";

// What people do on a metabranch to members' work.

const MOST_FIXUPS = 3;

function noteFixup(team: Team, partners: readonly PullRequest[]): { texts: Record<string, string>; what: string } {
  const text = team.word("fixup");
  const path = `${text}.txt`;
  team.fixups.push({ path, text, partners: new Map(partners.map((pull) => [pull, pull.sha])) });
  for (const pull of partners) team.lately.reliedOn.add(pull);
  return { texts: { [path]: text }, what: `${path} for ${numbersOf(partners)}` };
}

function numbersOf(pulls: readonly PullRequest[]): string {
  return pulls.map(({ number }) => `#${number}`).join(", ");
}

/** A clean merge of a member that also adds a file, perhaps with a trailer that names a second partner. */
export const fixUpInMerge: Change = (team, metabranch) => {
  const { objects, random } = team;
  const tip = team.world.tip(metabranch.name);
  const members = steadyMembers(team, metabranch);
  const pull = random.pick(members.filter((it) => !isFork(it)));
  if (!tip || !pull || team.fixups.length >= MOST_FIXUPS) return undefined;
  const pushed = objects.contains(tip, pull.sha) ? pushTo(team, pull) : undefined;
  const { tree, conflicts } = team.merges.merge(tip, pull.sha);
  if (conflicts.length > 0) return pushed;
  const other = random.chance(0.5) ? random.pick(members.filter((it) => it !== pull)) : undefined;
  const { texts, what } = noteFixup(team, other ? [pull, other] : [pull]);
  const message = mergeSubject(pull, metabranch) + (other ? `\n\nMetabranch-Fixup: #${other.number}` : "");
  const merge = team.commit(withTexts(objects, tree, texts), [tip, pull.sha], message);
  metabranch.handMerges.push(pushCommit(team, metabranch, merge));
  return inOneGo(pushed, `merge #${pull.number} into ${metabranch.name} as ${short(merge)}, with ${what}`);
};

export const fixUpByTrailer: Change = (team, metabranch) => {
  const tip = team.world.tip(metabranch.name);
  const partners = steadyMembers(team, metabranch)
    .filter(() => team.random.chance(0.5))
    .slice(0, 2);
  if (!tip || partners.length === 0 || team.fixups.length >= MOST_FIXUPS) return undefined;
  const { texts, what } = noteFixup(team, partners);
  const { commit } = commitTexts(team, tip, texts, `Add ${what}\n\nMetabranch-Fixup: ${numbersOf(partners)}`);
  return `push fix-up ${short(pushCommit(team, metabranch, commit))} (${what}) onto ${metabranch.name}`;
};

/** Someone commits on their copy of a member, merges that by hand, and pushes only the metabranch. */
export const mergeUnpushed: Change = (team, metabranch) => {
  const tip = team.world.tip(metabranch.name);
  const pull = team.random.pick(steadyMembers(team, metabranch).filter((it) => !isFork(it)));
  if (!tip || !pull || metabranch.strays.length >= MOST_STRAYS) return undefined;
  const stray = commitStray(team, pull.sha);
  const { tree, conflicts } = team.merges.merge(tip, stray.commit);
  if (conflicts.length > 0) return undefined;
  const merge = team.commit(tree, [tip, stray.commit], `Merge branch '${pull.branch}' into ${metabranch.name}`);
  pushCommit(team, metabranch, merge);
  metabranch.strays.push(stray);
  team.lately.reliedOn.add(pull);
  return `commit ${short(stray.commit)} (${stray.path}) on #${pull.number}, and push only its merge ${short(merge)} to ${metabranch.name}`;
};

/** Its work is nowhere else, so that whether a stray needs it has one answer. */
function isSoleOwner(team: Team, pull: PullRequest): boolean {
  const hasLanded = team.landings.some(({ heads }) => heads.has(pull));
  return standsAlone(team, pull) && !isFork(pull) && !hasLanded && !isTiedToStray(team, pull);
}

/** A stray that removes or changes a line or a file of a member. */
export const hotfix: Change = (team, metabranch) => {
  const { objects, random } = team;
  const { name, settled, strays } = metabranch;
  if (!settled || settled.tip !== team.world.tip(name) || strays.length >= MOST_STRAYS) return undefined;
  const owners = team.openPulls().filter((it) => settled.heads.get(it) === it.sha && isSoleOwner(team, it));
  const pull = random.pick(owners);
  const [first] = pull ? ownCommits(team, pull) : [];
  const [fork] = first ? objects.commit(first).parents : [];
  if (!pull || !fork) return undefined;
  const work = differences(objects, objects.treeOf(fork), objects.treeOf(pull.sha));
  const isThere = (place: string, text: string | undefined): boolean =>
    text !== undefined && textAt(objects, objects.treeOf(settled.tip), place) === text;
  const bad = random.pick(work.filter(({ place, after }) => !place.startsWith(SHARED_FILE) && isThere(place, after)));
  if (!bad) return undefined;
  const word = team.word("hotfix");
  const texts = { [bad.place]: random.chance(0.5) ? bad.before : textFor(word, bad.place) };
  const { commit, what } = commitTexts(team, settled.tip, texts, `Apply ${word}`);
  strays.push({ commit, pushedAs: pushCommit(team, metabranch, commit), path: bad.place, mends: pull });
  const how = texts[bad.place] === bad.before ? "removes" : "changes";
  return `push hotfix ${what}, which ${how} work of #${pull.number}, onto ${name}`;
};

export const copyStrayToMember: Change = (team, metabranch) => {
  const stray = team.random.pick(plainStrays(metabranch));
  const pull = team.random.pick(steadyMembers(team, metabranch).filter((it) => isSoleOwner(team, it)));
  const picked = stray && pull && rebased(team, [stray.commit], pull.sha);
  if (!stray || !pull || !picked) return undefined;
  team.move(pull, team.commit(team.objects.treeOf(picked), [pull.sha], `${WORK} ${stray.path}`));
  team.lately.reliedOn.add(pull);
  stray.copiedTo = pull;
  return `push ${short(pull.sha)} (the change of stray ${short(stray.commit)}) to #${pull.number}`;
};
