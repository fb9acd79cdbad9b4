import type { CheckResult } from "../github/model.ts";
import type { PullRequest } from "../world/pull-request.ts";
import type { Random } from "./random.ts";

// What a team asks of members, and what its people know of checks and reviews.

export interface Rules {
  require: ("ready" | "green" | "approved")[];
  checks?: string[] | undefined;
  conflictLabel?: string | undefined;
}

/** What GitHub refuses to show to a run. */
export type Blindness = "check-runs" | "status" | "reviews";

export const CHECK_RUNS = ["test (linux)", "test (windows)", "lint"];
export const STATUS = "ci/deploy";
export const WRITERS = ["maintainer", "colleague"];

export function drawRules(random: Random): Rules {
  const some = (["ready", "green", "approved"] as const).filter((it) => random.chance(it === "green" ? 0.85 : 0.55));
  return {
    require: some,
    checks: some.includes("green") ? random.pick([undefined, undefined, ["test"], ["lint", "ci/*"]]) : undefined,
    conflictLabel: random.pick([undefined, "clash", "clash", "clash", "stuck"]),
  };
}

export function keysOf({ require, checks, conflictLabel }: Rules): string[] {
  return [
    ...(require.length > 0 ? [`require: [${require.join(", ")}]`] : []),
    ...(checks ? [`checks: [${checks.join(", ")}]`] : []),
    ...(conflictLabel ? [`conflict-label: ${conflictLabel}`] : []),
  ];
}

export interface Attempt {
  name: string;
  result: CheckResult;
  url: string;
}

interface Opinion {
  approves: boolean;
  dismiss(): void;
}

export class Evidence {
  /** Commits that were green and then had a check run again, until a run has been started for that. */
  readonly unheard = new Set<string>();
  /** The commit that the latest event about a check names. */
  lastChecked: string | undefined;
  readonly #attempts = new Map<string, Map<string, Attempt>>();
  readonly #opinions = new Map<PullRequest, Map<string, Opinion>>();

  /** The latest attempt of each check, by name. */
  attemptsAt(commit: string): Map<string, Attempt> {
    const attempts = this.#attempts.get(commit) ?? new Map();
    this.#attempts.set(commit, attempts);
    return attempts;
  }

  /** Each reviewer's standing approval or request for changes. */
  opinionsOn(pull: PullRequest): Map<string, Opinion> {
    const opinions = this.#opinions.get(pull) ?? new Map();
    this.#opinions.set(pull, opinions);
    return opinions;
  }

  isApproved(pull: PullRequest): boolean {
    const opinions = WRITERS.flatMap((login) => this.opinionsOn(pull).get(login) ?? []);
    return opinions.length > 0 && opinions.every(({ approves }) => approves);
  }

  failures(commit: string, rules: Rules): Attempt[] {
    const counted = this.#groups(commit, rules).flat();
    return counted.filter(({ result }) => result === "failure" || result === "cancelled");
  }

  colourOf(commit: string, rules: Rules): "green" | "pending" | "red" {
    if (this.failures(commit, rules).length > 0) return "red";
    const isOver = ({ result }: Attempt): boolean => result !== "queued" && result !== "in_progress";
    return this.#groups(commit, rules).every((group) => group.length > 0 && group.every(isOver)) ? "green" : "pending";
  }

  /** For each name under `checks`, the attempts that it means. The names here are told apart by how they start. */
  #groups(commit: string, { checks = ["*"] }: Rules): Attempt[][] {
    const attempts = [...this.attemptsAt(commit).values()];
    return checks.map((wanted) => attempts.filter(({ name }) => name.startsWith(wanted.replace("*", ""))));
  }
}
