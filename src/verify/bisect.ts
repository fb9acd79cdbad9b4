import { buildPlan } from "../engine/build.ts";
import { present } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import type { Build } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import { type Culprit, excludedFor, rivalKeys } from "../model/outcome.ts";
import type { Plan } from "../model/plan.ts";
import type { TreeVerdict } from "../model/verdict.ts";

export type VerdictOn = (commit: ObjectId) => Promise<TreeVerdict>;

/**
 * Finds the first member with which a failing build fails, given a base that passes. `suspects` are what the last
 * build found; they are tried first, so that a member that is still broken costs two runs instead of a search.
 */
export async function findCulprit(
  repository: Repository,
  plan: Plan,
  build: Build,
  verdictOn: VerdictOn,
  suspects: readonly Culprit[],
): Promise<Culprit> {
  const steps = build.steps.filter((step) => step.merged);
  const countUpTo = (key: string | undefined): number => steps.findIndex((step) => step.key === key) + 1;
  const likely = suspects.map(({ key }) => countUpTo(key)).sort((a, b) => a - b);
  const tipAfter = (count: number): ObjectId => steps[count - 1]?.tip ?? plan.base;
  const { isUnfit } = await verdictOn(build.tip);
  const count = await firstFailing(steps.length, likely, async (n) => {
    const verdict = await verdictOn(tipAfter(n));
    return isUnfit ? !verdict.isUnfit : verdict.passed;
  });
  const { key } = present(steps[count - 1], "the failing step");
  const failure = await verdictOn(tipAfter(count));
  if (failure.isUnfit) return { key, outcome: excludedFor("cannot-check-out", failure.log ?? "") };

  /** The culprit on top of the first `n` members. Where it does not even merge, it is not what fails. */
  const withFirst = async (n: number): Promise<TreeVerdict> => {
    const members = [...steps.slice(0, n).map((step) => step.key), key].flatMap((wanted) =>
      plan.members.filter((member) => member.key === wanted),
    );
    const trial = await buildPlan(repository, { ...plan, members }, { earlier: build });
    return trial.steps.some((step) => step.key === key && step.merged) ? verdictOn(trial.tip) : { passed: true };
  };
  const alone = count === 1 ? await verdictOn(tipAfter(1)) : await withFirst(0);
  if (!alone.passed)
    return { key, outcome: { state: "broken", reason: "fails-alone", rivals: [], log: alone.log ?? "" } };

  const lastRival = suspects.flatMap((suspect) => (suspect.key === key ? rivalKeys(suspect.outcome) : []))[0];
  const rivalCount = await firstFailing(count - 1, [countUpTo(lastRival)], async (n) => (await withFirst(n)).passed);
  const rivals = [present(steps[rivalCount - 1], "the rival").key];
  return { key, outcome: { state: "broken", reason: "fails-together", rivals, log: failure.log ?? "" } };
}

/** The least `n` that fails, where 0 is known to pass and `most` to fail. */
export async function firstFailing(
  most: number,
  likely: readonly number[],
  passes: (n: number) => Promise<boolean>,
): Promise<number> {
  const guesses = likely.flatMap((n) => [n - 1, n]);
  let [good, bad] = [0, most];
  while (bad - good > 1) {
    const n = guesses.find((guess) => guess > good && guess < bad) ?? (good + bad) >> 1;
    if (await passes(n)) good = n;
    else bad = n;
  }
  return bad;
}
