import type { CheckResult, ReviewState } from "../../github/model.ts";
import type { PullRequest } from "../../world/pull-request.ts";
import { differences, SHARED_FILE } from "../content.ts";
import { CHECK_RUNS, STATUS, WRITERS } from "../requirements.ts";
import { type Change, short, type Team } from "../team.ts";
import { pickBusy } from "./choosing.ts";
import { commitTexts, inOneGo, textFor, WORK } from "./work.ts";

// Checks, reviews and drafts.

const ALL_CHECKS = [...CHECK_RUNS, STATUS];
const STATES: Partial<Record<CheckResult, "pending" | "failure" | "error">> = {
  queued: "pending",
  in_progress: "pending",
  failure: "failure",
  cancelled: "error",
};

function pickFree(team: Team): PullRequest | undefined {
  return pickBusy(
    team,
    team.openPulls().filter((pull) => !team.lately.reliedOn.has(pull)),
  );
}

function attempt(team: Team, pull: PullRequest, name: string, result: CheckResult): string {
  const { evidence, metabranches, random } = team;
  const { sha } = pull;
  if (metabranches.some(({ rules }) => evidence.colourOf(sha, rules) === "green")) evidence.unheard.add(sha);
  evidence.lastChecked = sha;
  let url = `https://ci.invalid/${team.word("job")}`;
  if (name === STATUS) pull.setStatus(name, STATES[result] ?? "success", { url });
  // An attempt in another suite leaves the earlier one in GitHub's list.
  else url = pull.check(name, result, { suite: random.between(1, 2) }).url;
  evidence.attemptsAt(sha).set(name, { name, result, url });
  return `${name} ${result}`;
}

function pass(team: Team, pull: PullRequest): string | undefined {
  const attempts = team.evidence.attemptsAt(pull.sha);
  const open = ALL_CHECKS.filter((name) => !attempts.has(name) || STATES[attempts.get(name)?.result ?? "queued"]);
  for (const name of open)
    attempt(team, pull, name, team.random.pick(["success", "skipped", "neutral"] as const) ?? "success");
  team.evidence.unheard.delete(pull.sha);
  return open.length > 0 ? `all checks pass on #${pull.number} at ${short(pull.sha)}` : undefined;
}

function submit(team: Team, pull: PullRequest, login: string, state: ReviewState): string {
  if (login === "colleague") team.world.github.accounts.user(login).role = "write";
  const { dismiss } = pull.review(login, state);
  if (state !== "COMMENTED") team.evidence.opinionsOn(pull).set(login, { approves: state === "APPROVED", dismiss });
  return `${login} reviews #${pull.number}: ${state}`;
}

function toggle(team: Team, pull: PullRequest): string {
  pull.setDraft(!pull.data.draft);
  team.lately.touched.add(pull);
  return `mark #${pull.number} as ${pull.data.draft ? "a draft" : "ready"}`;
}

/** Most open pull requests get all that they lack. Step by step, hardly any would ever get in. */
export const catchUp: Change = (team) => {
  const { evidence, random } = team;
  const steps = team.openPulls().flatMap((pull) => {
    if (random.chance(0.2)) return [];
    const objectors = WRITERS.filter((login) => evidence.opinionsOn(pull).get(login)?.approves === false);
    const approvers = objectors.length > 0 || evidence.isApproved(pull) ? objectors : ["maintainer"];
    const reviews = approvers.map((login) => submit(team, pull, login, "APPROVED"));
    return [pull.data.draft && toggle(team, pull), ...reviews, pass(team, pull)];
  });
  return inOneGo(...steps) || undefined;
};

/** A check begins or ends, for the first time or again. */
export const runCheck: Change = (team) => {
  const { random } = team;
  const [pull, name] = [pickFree(team), random.pick(ALL_CHECKS)];
  const result = random.pick(["queued", "in_progress", "success", "failure", "failure", "cancelled"] as const);
  return pull && name && result && `${attempt(team, pull, name, result)} on #${pull.number} at ${short(pull.sha)}`;
};

/** What metabranch itself leaves on a commit, which must count neither for it nor against it. */
export const ownCheck: Change = (team, { name }) => {
  const pull = pickFree(team);
  const result = team.random.chance(0.5) ? "success" : "failure";
  pull?.check("metabranch", result, { runId: 3 });
  pull?.setStatus(`metabranch: ${name}`, result);
  return pull && `our own job and status end in ${result} on #${pull.number}`;
};

export const review: Change = (team) => {
  const { random } = team;
  const [pull, login] = [pickFree(team), random.pick([...WRITERS, "visitor"])];
  const state = random.pick(["APPROVED", "CHANGES_REQUESTED", "COMMENTED"] as const);
  return pull && login && state && submit(team, pull, login, state);
};

export const dismiss: Change = (team) => {
  const pull = pickFree(team);
  const [login, opinion] = (pull && team.random.pick([...team.evidence.opinionsOn(pull)])) ?? [];
  if (!pull || !login || !opinion) return undefined;
  opinion.dismiss();
  team.evidence.opinionsOn(pull).delete(login);
  return `dismiss the review of #${pull.number} by ${login}`;
};

export const toggleDraft: Change = (team) => {
  const pull = pickFree(team);
  return pull && toggle(team, pull);
};

/** A member that is in turns red, or one that has dropped out turns green again. */
export const flap: Change = (team, { settled, notified }) => {
  const told = team.openPulls().filter((pull) => notified.get(pull)?.head === pull.sha);
  const pull = team.random.pick(told) ?? team.random.pick([...(settled?.heads.keys() ?? [])]);
  if (!pull || team.lately.reliedOn.has(pull)) return undefined;
  if (!settled?.heads.has(pull)) return pass(team, pull);
  return `${inOneGo(...CHECK_RUNS.slice(1).map((name) => attempt(team, pull, name, "failure")))} on #${pull.number}`;
};

/** A member that is in changes a line that the base or another member has changed. */
export const pushClash: Change = (team, { settled }) => {
  const { objects, random } = team;
  const pull = random.pick(team.openPulls().filter((it) => settled?.heads.get(it) === it.sha));
  const others = settled && pull ? differences(objects, objects.treeOf(pull.sha), objects.treeOf(settled.tip)) : [];
  const place = random.pick(others.map((it) => it.place).filter((it) => it.startsWith(SHARED_FILE)));
  if (!pull || !place) return undefined;
  const word = team.word("work");
  const { commit, what } = commitTexts(team, pull.sha, { [place]: textFor(word, place) }, `${WORK} ${word}`);
  team.move(pull, commit);
  return `push ${what} to #${pull.number}`;
};

/** Main changes a line that a member has changed. */
export const clashOnBase: Change = (team, { settled }) => {
  const { objects, main } = team;
  const built = settled ? differences(objects, objects.treeOf(settled.base), objects.treeOf(settled.tip)) : [];
  const place = team.random.pick(built.map((it) => it.place).filter((it) => it.startsWith(SHARED_FILE)));
  if (!place) return undefined;
  const word = team.word("base");
  const { commit, what } = commitTexts(team, main, { [place]: textFor(word, place) }, `Add ${word}`);
  team.world.setBranch("main", commit);
  return `commit ${what} to main`;
};
