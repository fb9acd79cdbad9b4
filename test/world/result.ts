import assert from "node:assert/strict";
import { z } from "zod";
import { type LoggedRequest, type Traffic, tally } from "../github/traffic.ts";
import type { Finished } from "./process.ts";

// Written from the documented format rather than imported, so that a change to it is noticed.
const memberSchema = z.looseObject({
  branch: z.string().nullish(),
  pr: z.number().nullish(),
  sha: z.string().nullish(),
  onBranch: z.string().nullish(),
  state: z.enum(["included", "resolved", "conflict", "broken", "landed", "missing", "excluded"]),
  reason: z.string(),
  conflicts: z.array(z.looseObject({ path: z.string(), kind: z.string() })).optional(),
  conflictsWith: z.array(z.string()).optional(),
});

const metabranchSchema = z.looseObject({
  name: z.string(),
  sha: z.string().nullish(),
  base: z.looseObject({ ref: z.string(), sha: z.string().nullish() }).nullish(),
  outcome: z.enum(["created", "updated", "unchanged", "deleted", "held", "failed"]),
  reason: z.string().nullish(),
  message: z.string().nullish(),
  members: z.array(memberSchema),
  strays: z.array(
    z.looseObject({
      sha: z.string(),
      author: z.string(),
      subject: z.string(),
      state: z.enum(["carried", "blocked", "held"]),
    }),
  ),
});

const resultSchema = z.looseObject({
  version: z.literal(1),
  metabranches: z.array(metabranchSchema),
});

export type Member = z.infer<typeof memberSchema>;
export type Metabranch = z.infer<typeof metabranchSchema>;
export type Result = z.infer<typeof resultSchema>;

/** A finished run of the Action or the command line. */
export class Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly log: string;
  readonly traffic: Traffic;

  constructor(
    finished: Finished,
    /** What GitHub was asked during the run. */
    readonly requests: readonly LoggedRequest[],
    private readonly json: string | undefined,
  ) {
    this.status = finished.status;
    this.stdout = finished.stdout;
    this.stderr = finished.stderr;
    this.log = finished.log;
    this.traffic = tally(requests);
  }

  /** The `result` output, or what `--json` printed. */
  get result(): Result {
    assert(this.json, `The run gave no result.\n${this.log}`);
    return resultSchema.parse(JSON.parse(this.json));
  }

  /** The name can be left out when there is only one. */
  metabranch(name?: string): Metabranch {
    const [only, ...others] = this.result.metabranches.filter((m) => m.name === (name ?? m.name));
    assert(only && others.length === 0, `Expected one ${name ?? "metabranch"} in ${this.json}`);
    return only;
  }

  /** By branch name or by pull request. */
  member(which: string | { number: number }, metabranch?: string): Member {
    const member = this.metabranch(metabranch).members.find(({ branch, pr }) =>
      typeof which === "string" ? branch === which : pr === which.number,
    );
    const name = typeof which === "string" ? which : `#${which.number}`;
    assert(member, `Expected the member ${name} in ${this.json}`);
    return member;
  }

  /** The members in order, each as `<branch> <state>`. */
  standings(metabranch?: string): string[] {
    return this.metabranch(metabranch).members.map(({ branch, pr, state }) => `${branch ?? `#${pr}`} ${state}`);
  }
}
