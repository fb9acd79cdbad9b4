import type { components } from "@octokit/openapi-types";
import type { Pushed } from "../git.ts";
import { type Finding, notTestable, observed, type Point } from "../points.ts";
import { CLASSIC_BRANCH, liftRules, RULESET_NAME, type Scratch } from "../scratch.ts";
import { eventually, type Trial, Untestable } from "../trial.ts";

type Rule = Extract<
  components["schemas"]["repository-rule"],
  { type: "non_fast_forward" | "required_signatures" | "file_path_restriction" }
>;

export function saying(point: Point, words: string, ...phrases: string[]): Finding {
  return observed(
    point,
    phrases.every((phrase) => words.includes(phrase)),
    words,
  );
}

/** Puts one rule in force in place of the last: on a new branch, or without one on every push. */
async function enforce(scratch: Scratch, rule: Rule, branch?: string): Promise<void> {
  const { api, git, where, start } = scratch;
  await liftRules(scratch);
  if (branch) git.push({ [branch]: git.commit(start) });
  const scope = branch
    ? { conditions: { ref_name: { include: [`refs/heads/${branch}`], exclude: [] } } }
    : { target: "push" as const };
  await api.repos
    .createRepoRuleset({ ...where, ...scope, name: RULESET_NAME, enforcement: "active", rules: [rule] })
    .catch((error: Error & { status?: number }) => {
      // That is how GitHub turns down a rule which this kind of repository cannot have.
      throw error.status === 422 ? new Untestable(`The server takes no such ruleset: ${error.message}`) : error;
    });
}

/** A new rule may take a moment to bite. */
async function refusal({ settings }: Scratch, push: () => Pushed): Promise<string> {
  const words = await eventually(settings.settle, () => {
    const pushed = push();
    return !pushed.isAccepted && pushed.words;
  });
  if (!words) throw new Untestable("The rule was set up and refused nothing. The plan may not enforce it.");
  return words;
}

export const ruleset: Trial = {
  points: ["ruleset-words", "atomic-words"],
  async *run(scratch) {
    const { git, start } = scratch;
    await enforce(scratch, { type: "non_fast_forward" }, "live/ruleset");
    const words = await refusal(scratch, () => {
      const id = git.commit(start);
      return git.tryPush({ "live/ruleset": id, "refs/metabranch/live-other": id });
    });
    yield saying("ruleset-words", words, "GH013:", "Cannot force-push");
    const other = words.split("\n").find((line) => line.includes("-> refs/metabranch/live-other"));
    yield saying("atomic-words", other ?? words, "live-other (atomic transaction failed)");
  },
};

export const classic: Trial = {
  points: ["classic-words"],
  async *run(scratch) {
    const { api, git, where, start } = scratch;
    git.push({ [CLASSIC_BRANCH]: git.commit(start) });
    await api.repos.updateBranchProtection({
      ...where,
      branch: CLASSIC_BRANCH,
      enforce_admins: true,
      required_status_checks: null,
      required_pull_request_reviews: null,
      restrictions: null,
    });
    const words = await refusal(scratch, () => git.tryPush({ [CLASSIC_BRANCH]: git.commit(start) }));
    yield saying("classic-words", words, "GH006:", "protected branch hook declined");
  },
};

export const pushRule: Trial = {
  points: ["rule-names-culprit"],
  async *run(scratch) {
    const { git, start } = scratch;
    const path = "restricted.txt";
    await enforce(scratch, { type: "file_path_restriction", parameters: { restricted_file_paths: [path] } });
    let culprit = "";
    const words = await refusal(scratch, () => {
      culprit = git.commit(start, { [path]: `${Date.now()}\n` });
      // Under another commit, since git's own line names the tip.
      return git.tryPush({ "live/restricted": git.commit(culprit) });
    });
    yield observed("rule-names-culprit", words.includes(path) || words.includes(culprit.slice(0, 7)), words);
  },
};

export const signatureRule: Trial = {
  points: ["signature-words", "signature-range"],
  async *run(scratch) {
    const { git } = scratch;
    await enforce(scratch, { type: "required_signatures" }, "live/signed");
    const next = (): string => git.commit(git.fetch("live/signed"));
    const words = await refusal(scratch, () => git.tryPush({ "live/signed": next() }));
    yield saying("signature-words", words, "Commits must have verified signatures");

    const known = next();
    git.push({ "live/unsigned": known });
    const gained = git.tryPush({ "live/signed": known });
    yield observed("signature-range", !gained.isAccepted, gained.isAccepted ? "it was accepted" : gained.words);
  },
};

/** One more than the limit that GitHub suggests when the setting is switched on. */
const MANY_REFS = 6;

export const refLimit: Trial = {
  points: ["ref-limit-words", "ref-limit-counts"],
  async *run({ git, start }) {
    const branches = (count: number): Record<string, string> =>
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`live/many-${n}`, start]));
    const { isAccepted, words } = git.tryPush(branches(MANY_REFS));
    if (isAccepted) {
      throw new Untestable(
        `A push of ${MANY_REFS} branches was accepted, and the API cannot set a limit. Set a lower one in the repository's settings, under Pushes.`,
      );
    }
    const limit = Number(/Pushes can not update more than (\d+)/.exec(words)?.[1]);
    yield observed("ref-limit-words", limit > 0, words);
    if (!(limit > 0)) {
      yield notTestable("ref-limit-counts", "The refusal did not give the limit.");
      return;
    }
    const mixed = git.tryPush({ ...branches(limit), "refs/metabranch/live-many": start });
    const outcome = mixed.isAccepted ? "accepted" : "refused";
    yield observed("ref-limit-counts", !mixed.isAccepted, `${limit} branches and one such ref were ${outcome}`);
  },
};
