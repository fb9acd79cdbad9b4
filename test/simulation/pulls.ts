import type { Files } from "../world/commits.ts";
import type { PullRequest } from "../world/pull-request.ts";
import { SHARED_FILE } from "./desk.ts";
import { type Change, HOTFIX_FILE, short, type Team } from "./team.ts";

// What people do to pull requests and to the base.

const MOST_OPEN = 5;
/** Far enough apart that each is a conflict of its own. */
const CONTESTED_LINES = [3, 10, 17];
/** Starts the subject of every commit of a pull request. */
export const WORK = "Work on";

/** A new file, which shows in any tree that has the commit, and often a line that others change too. */
function work(team: Team, parent: string, word: string): { files: Files; what: string } {
  const files: Files = { [`${word}.txt`]: `${word}\n` };
  const edited = CONTESTED_LINES.filter(() => team.random.chance(0.3));
  if (edited.length === 0) return { files, what: word };
  const text = team.world.read(parent, SHARED_FILE).split("\n");
  for (const line of edited) text[line - 1] = `${word} at ${line}`;
  return { files: { ...files, [SHARED_FILE]: text.join("\n") }, what: `${word}, line ${edited.join(" and ")}` };
}

function commitWork(team: Team, branch: string, from: string): string {
  const word = team.word("work");
  const { files, what } = work(team, from, word);
  return `${short(team.world.commit(branch, files, { from, message: `${WORK} ${word}` }))} (${what})`;
}

/** Mostly one that is being worked on, since races are between changes to the same thing. */
function pickBusy({ random, lately }: Team, pulls: readonly PullRequest[]): PullRequest | undefined {
  const busy = pulls.filter((pull) => lately.touched.has(pull));
  return random.pick(busy.length > 0 && random.chance(0.7) ? busy : pulls);
}

/** Picks an open pull request for a change that may take it, or its commits, out of a metabranch. */
function disturb(team: Team, fits: (pull: PullRequest) => boolean = () => true): PullRequest | undefined {
  const { handMerged, touched, wishes } = team.lately;
  const pull = pickBusy(
    team,
    team.openPulls().filter((open) => !handMerged.has(open) && fits(open)),
  );
  if (pull) touched.add(pull);
  if (pull && wishes.has(pull)) wishes.set(pull, "contested");
  return pull;
}

export const open: Change = (team) => {
  if (team.openPulls().length >= MOST_OPEN) return undefined;
  const branch = team.word("topic");
  const commit = commitWork(team, branch, "main");
  const labels = team.metabranches.filter(() => team.random.chance(0.8)).map(({ label }) => label);
  const pull = team.world.openPull(branch, { labels });
  team.pulls.push(pull);
  team.lately.touched.add(pull);
  return `open #${pull.number} from ${branch} at ${commit}, labelled [${labels.join(", ")}]`;
};

export const push: Change = (team) => pushTo(team, pickBusy(team, team.openPulls()));

export function pushTo(team: Team, pull: PullRequest | undefined): string | undefined {
  if (!pull) return undefined;
  team.lately.touched.add(pull);
  return `push ${commitWork(team, pull.branch, pull.sha)} to #${pull.number}`;
}

export const forcePush: Change = (team) => {
  const pull = disturb(team);
  return pull && `force-push ${commitWork(team, pull.branch, "main")} to #${pull.number}`;
};

export const label: Change = (team, metabranch) => {
  const pull = disturb(team, ({ data }) => !data.labels.includes(metabranch.label));
  pull?.label(metabranch.label);
  return pull && `label #${pull.number} ${metabranch.label}`;
};

export const unlabel: Change = (team, metabranch) => {
  const pull = disturb(team, ({ data }) => data.labels.includes(metabranch.label));
  pull?.unlabel(metabranch.label);
  return pull && `unlabel #${pull.number} ${metabranch.label}`;
};

export const close: Change = (team) => {
  const pull = disturb(team);
  pull?.close();
  return pull && `close #${pull.number}`;
};

export const reopen: Change = (team) => {
  const pull = team.random.pick(team.pulls.filter(({ data }) => data.state === "closed" && !data.merged));
  if (!pull || team.openPulls().length >= MOST_OPEN) return undefined;
  pull.reopen();
  return `reopen #${pull.number}`;
};

export const land: Change = (team) => {
  const pull = disturb(team);
  if (!pull || !team.desk.succeeds("merge-tree", "--write-tree", team.world.sha("main"), pull.sha)) return undefined;
  const how = team.random.chance(0.75) ? "squash" : "merge";
  pull[how]();
  if (team.random.chance(0.5)) team.world.deleteBranch(pull.branch);
  return `${how} #${pull.number} into main as ${short(team.world.sha("main"))}`;
};

export const commitToBase: Change = (team) => {
  const word = team.word("base");
  const { files, what } = team.random.chance(0.25)
    ? { files: { [HOTFIX_FILE]: `${word}\n` }, what: `${word} in ${HOTFIX_FILE}` }
    : work(team, "main", word);
  return `commit ${short(team.world.commit("main", files, { message: `Add ${word}` }))} (${what}) to main`;
};

export function command(team: Team, pull: PullRequest, words: string, login = "author"): string {
  team.lately.commands.push(pull.say(`/metabranch ${words}`, login));
  return `${login} comments "/metabranch ${words}" on #${pull.number}`;
}

export const addOrRemove: Change = (team, { name, label }) => {
  const { touched, wishes } = team.lately;
  const pull = disturb(team, (open) => !touched.has(open) || wishes.has(open));
  if (!pull) return undefined;
  const wanted = !pull.data.labels.includes(label);
  if (!wishes.has(pull)) wishes.set(pull, { label, wanted });
  return command(team, pull, `${wanted ? "add" : "remove"} ${name}`);
};

export const freeze: Change = (team, metabranch) => {
  const pull = team.random.pick(team.pulls);
  if (!pull || metabranch.isFrozen || metabranch.isBare || !team.world.tip(metabranch.name)) return undefined;
  metabranch.isFrozen = true;
  return command(team, pull, `freeze ${metabranch.name}`);
};

export const thaw: Change = (team, metabranch) => {
  const pull = team.random.pick(team.pulls);
  if (!pull || !metabranch.isFrozen) return undefined;
  metabranch.isFrozen = false;
  return command(team, pull, `thaw ${metabranch.name}`);
};

/** Commands that must leave every branch as it would be without them. */
export const harmlessCommand: Change = (team, { name }) => {
  const pull = team.random.pick(team.pulls);
  const [words, login] = team.random.weighted([
    [2, [`rebuild ${name}`, "author"]],
    [1, ["status", "visitor"]],
    [1, [`freeze ${name}`, "visitor"]],
  ] as const);
  return pull && command(team, pull, words, login);
};
