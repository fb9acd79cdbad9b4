import * as z from "zod";
import type { Check } from "../model/requirements.ts";
import type { Api } from "./api.ts";
import { runOf, stateOfCheckRun, stateOfStatus } from "./checks.ts";

/** What GitHub shows beside a commit. It says less than `checksOf`, but one request has it for many commits. */
export interface Rollup {
  checks: Check[];
  /** Something has failed, and there are more checks than were sent. */
  mayHideFailure: boolean;
}

/** GitHub gives up on a query after ten seconds. */
export const PER_QUERY = 50;

const ROLLUP = `fragment rollup on Commit {
  statusCheckRollup {
    state
    contexts(last: 100) {
      totalCount
      nodes {
        ... on CheckRun { databaseId name conclusion detailsUrl }
        ... on StatusContext { context state }
      }
    }
  }
}`;

const checkRunSchema = z
  .object({
    databaseId: z.number(),
    name: z.string(),
    conclusion: z.string().nullable(),
    detailsUrl: z.string().nullable(),
  })
  .transform(
    ({ databaseId, name, conclusion, detailsUrl }): Check => ({
      name,
      // A token may not be allowed to see a check's App, and asking for it would then fail the whole query.
      source: "github-actions",
      id: databaseId,
      state: conclusion === null ? "pending" : stateOfCheckRun(conclusion.toLowerCase()),
      link: undefined,
      run: runOf(detailsUrl ?? ""),
    }),
  );

const statusSchema = z.object({ context: z.string(), state: z.string() }).transform(
  ({ context, state }): Check => ({
    name: context,
    source: "status",
    id: 0,
    state: stateOfStatus(state.toLowerCase()),
    link: undefined,
    run: undefined,
  }),
);

const commitSchema = z.object({
  statusCheckRollup: z.object({
    state: z.string(),
    contexts: z.object({ totalCount: z.number(), nodes: z.array(z.union([checkRunSchema, statusSchema])) }),
  }),
});

export const repositorySchema = z.object({ repository: z.record(z.string(), z.unknown()) });

/** By commit. One that GitHub says nothing of, or something unexpected, is left out. */
export async function rollupsOf(api: Api, commits: readonly string[]): Promise<Map<string, Rollup>> {
  const rollups = new Map<string, Rollup>();
  for (let start = 0; start < commits.length; start += PER_QUERY) {
    const some = commits.slice(start, start + PER_QUERY);
    const named = some.map((commit, index) => [`c${index}`, commit] as const);
    const answer = await api.query(
      { to: "look over the members' checks", needs: "checks: read" },
      queryFor(named.map(([alias]) => alias)),
      Object.fromEntries(named),
    );
    const found = repositorySchema.safeParse(answer).data?.repository;
    for (const [alias, commit] of named) {
      const rollup = commitSchema.safeParse(found?.[alias]).data?.statusCheckRollup;
      if (!rollup) continue;
      const { totalCount, nodes } = rollup.contexts;
      const hasFailed = rollup.state === "FAILURE" || rollup.state === "ERROR";
      rollups.set(commit, { checks: nodes, mayHideFailure: hasFailed && totalCount > nodes.length });
    }
  }
  return rollups;
}

function queryFor(aliases: readonly string[]): string {
  return `query ($owner: String!, $repo: String!, ${aliases.map((alias) => `$${alias}: GitObjectID!`).join(", ")}) {
  repository(owner: $owner, name: $repo) {
    ${aliases.map((alias) => `${alias}: object(oid: $${alias}) { ...rollup }`).join("\n    ")}
  }
}
${ROLLUP}`;
}
