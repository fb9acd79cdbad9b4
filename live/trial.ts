import { setTimeout as sleep } from "node:timers/promises";
import type { Finding, Point } from "./points.ts";
import type { Scratch } from "./scratch.ts";

/** An experiment in the scratch repository. If it ends early, its remaining points are not testable. */
export interface Trial {
  points: readonly Point[];
  run(scratch: Scratch): AsyncIterable<Finding>;
}

/** The experiment cannot be set up, for a reason that is no fault. */
export class Untestable extends Error {}

/** Asks until the answer is truthy, or the time is up. Returns the last answer. */
export async function eventually<T>(seconds: number, ask: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  for (let pause = 200; ; pause = Math.min(pause * 1.5, 5000)) {
    const isLast = Date.now() >= deadline;
    const answer = await ask();
    if (answer || isLast) return answer;
    await sleep(pause);
  }
}

/** GitHub's timestamps have whole seconds, so a change shows only in a later one. */
export function nextSecond(): Promise<void> {
  return sleep(1100);
}

export interface Opened {
  number: number;
  sha: string;
}

export async function openPull(
  { api, git, where, start, defaultBranch }: Scratch,
  head: string,
  files: Record<string, string>,
  base = { branch: defaultBranch, sha: start },
): Promise<Opened> {
  const sha = git.commit(base.sha, files);
  git.push({ [head]: sha });
  const { data } = await api.pulls.create({ ...where, head, base: base.branch, title: `Trial of ${head}` });
  return { number: data.number, sha };
}

/** A pull request's `updated_at` in the list, which is where the product reads it. Empty until it is listed. */
export async function listedDate({ api, where }: Scratch, number: number): Promise<string> {
  const { data } = await api.pulls.list({ ...where, state: "all", sort: "updated", direction: "desc" });
  return data.find((pull) => pull.number === number)?.updated_at ?? "";
}
