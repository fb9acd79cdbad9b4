import type { Check, Unmet } from "../../model/requirements.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { webLink } from "../../recipe/preview.ts";

/** The job that a run is. */
export interface OwnJob {
  name: string;
  run: number;
}

/** Without our own jobs and statuses. Of those that may be ours, one counts if it has failed or is still running. */
export function othersChecks(all: readonly Check[], own: OwnJob | undefined): Check[] {
  return all.filter((check) => {
    const { state, run } = check;
    return own && mayBeOurs(check, own)
      ? state === "failed" || (state === "pending" && run !== undefined)
      : !isOurs(check, own);
  });
}

function isOurs({ name, source, run }: Check, own: OwnJob | undefined): boolean {
  if (source === "status") return /^metabranch: /i.test(name);
  return source === "github-actions" && (/metabranch/i.test(name) || (own !== undefined && run === own.run));
}

/** An earlier job of ours whose name lacks `metabranch` looks like any of the team's that has the same name. */
export function mayBeOurs(check: Check, own: OwnJob): boolean {
  return check.source === "github-actions" && check.name === own.name && !isOurs(check, own);
}

/** Why a commit is not green, if it is not. `names` narrows that to some checks, which then must all be there. */
export function whyNotGreen(all: readonly Check[], names: readonly string[] | undefined): Unmet | undefined {
  const latest = latestAttempts(all);
  const groups = names?.map((name) => ({ name, checks: latest.filter(isCalled(name)) })) ?? [
    { name: undefined, checks: latest },
  ];
  const counted = groups.flatMap(({ checks }) => checks);
  // What was cancelled was often cancelled because of a failure, which is then the one to name.
  const red = counted.find(({ state }) => state === "failed") ?? counted.find(({ state }) => state === "cancelled");
  if (red) return { why: "red", name: red.name.slice(0, 200).toWellFormed(), link: webLink(red.link) };
  // A check that is running is not named, or the comment would change with each one that ends.
  if (counted.some(({ state }) => state === "pending")) return { why: "pending" };
  const absent = groups.find(({ checks }) => checks.length === 0);
  return absent && { why: "pending", name: absent.name };
}

/** Whether a check has found fault with a commit. One that was cancelled has found nothing. */
export function hasFailed(all: readonly Check[], names: readonly string[] | undefined): boolean {
  return failureAmong(all, names) !== undefined;
}

/** The check that has found fault with a commit, if one has. */
export function failureAmong(all: readonly Check[], names: readonly string[] | undefined): Unmet | undefined {
  const uncancelled = all.map((check): Check => (check.state === "cancelled" ? { ...check, state: "pending" } : check));
  const unmet = whyNotGreen(uncancelled, names);
  return unmet?.why === "red" ? unmet : undefined;
}

/** `test` also means the jobs of its matrix, which GitHub calls `test (20, linux)`. */
function isCalled(pattern: string): (check: Check) => boolean {
  // In a check's name a slash is no folder, and `*` should match across it.
  const plain = (text: string): string => text.toLowerCase().replaceAll("/", "\u2215");
  const matches = globMatcher(plain(pattern));
  return ({ name }) => matches(plain(name)) || matches(plain(name).replace(/ \(.*\)$/, ""));
}

/** Whether a commit is red even if all jobs of one name are attempts of one job. It serves where no workflow is known. */
export function mayBeRed(all: readonly Check[], names: readonly string[] | undefined): boolean {
  const workflow = { path: "", event: "" };
  return (
    whyNotGreen(
      all.map((check) => ({ ...check, workflow })),
      names,
    )?.why === "red"
  );
}

/** The jobs that have failed or were cancelled, and whose name has come again in another workflow run. */
export function repeatedJobs(all: readonly Check[]): Check[] {
  const isRepeated = (check: Check): boolean => all.some((later) => follows(later, check) && mayRedo(later, check));
  return latestAttempts(all, (later, check) => later.run === check.run).filter(isRepeated);
}

function latestAttempts(all: readonly Check[], replaces = isNewAttempt): Check[] {
  const isReplaced = (check: Check): boolean => all.some((later) => follows(later, check) && replaces(later, check));
  return all.filter((check) => !isReplaced(check)).sort((a, b) => a.id - b.id);
}

function follows(later: Check, { id, source, name }: Check): boolean {
  return later.id > id && later.source === source && later.name === name;
}

/** A label often starts a workflow whose jobs are all skipped, which says nothing about one that has failed. */
function mayRedo(later: Check, { state }: Check): boolean {
  return (state === "failed" || state === "cancelled") && later.state !== "skipped";
}

/**
 * Two workflows can each have a job of one name, and one workflow tests other trees for a push and for a pull request.
 * A job that was cancelled has found nothing, so it gives way unless it is known to be another workflow's.
 */
function isNewAttempt(later: Check, check: Check): boolean {
  if (later.run === check.run) return true;
  if (!mayRedo(later, check)) return false;
  const [first, second] = [check.workflow, later.workflow];
  if (!first || !second) return check.state === "cancelled";
  return first.path === second.path && (first.event === second.event || check.state === "cancelled");
}
