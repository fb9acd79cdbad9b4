import { z } from "zod";
import { type Answer, type Call, ok } from "../call.ts";
import { htmlUrl } from "../payloads.ts";
import type { Project } from "../project.ts";

/** The two queries that the stand-in knows: the `statusCheckRollup` of commits, and the `reviews` of pull requests. */
export function graphqlQuery(call: Call): Answer {
  const { query, variables } = call.body(z.object({ query: z.string(), variables: z.record(z.string(), z.string()) }));
  const refused = (type: string, message: string): Answer =>
    ok({ data: { repository: null }, errors: [{ type, message }] });
  if (!call.project.isNamed(`${variables.owner}/${variables.repo}`))
    return refused("NOT_FOUND", "Could not resolve to a Repository.");
  const pulls = [...query.matchAll(/(\w+): pullRequest\(number: (\d+)\)/g)];
  if (pulls.length > 0) {
    if (!call.may("read", "pull-requests")) return refused("FORBIDDEN", "Resource not accessible by integration");
    const found = pulls.map(([, alias, number]) => [
      alias,
      { reviews: reviewsOf(call.project, Number(number), query) },
    ]);
    return ok({ data: { repository: Object.fromEntries(found) } });
  }
  if (!call.may("read", "checks") || !call.may("read", "statuses"))
    return refused("FORBIDDEN", "Resource not accessible by integration");
  const size = Number(/contexts\(last: (\d+)\)/.exec(query)?.[1]);
  const commits = [...query.matchAll(/(\w+): object\(oid: \$(\w+)\)/g)].map(([, alias, variable = ""]) => [
    alias,
    { statusCheckRollup: rollupOf(call.project, variables[variable], size) },
  ]);
  return ok({ data: { repository: Object.fromEntries(commits) } });
}

function reviewsOf(project: Project, number: number, query: string): object {
  const [, size, states = ""] = /reviews\(last: (\d+), states: \[(.*?)\]\)/.exec(query) ?? [];
  const nodes = project.reviews
    .filter(({ pull, state }) => pull.number === number && states.split(", ").includes(state))
    .map(({ id, pull, state, user: { type, login, role = "read" } }) => ({
      state,
      url: `${htmlUrl(project, pull)}#pullrequestreview-${id}`,
      // As for an App with `contents: write`.
      authorCanPushToRepository: type === "Bot" || ["write", "maintain", "admin"].includes(role),
      author: { __typename: type, login },
    }));
  return { totalCount: nodes.length, nodes: nodes.slice(-Number(size)) };
}

function rollupOf(project: Project, commit: string | undefined, size: number): object | null {
  const on = <T extends { sha: string }>(all: readonly T[], keyOf: (item: T) => string): T[] => [
    ...new Map(all.filter(({ sha }) => sha === commit).map((item) => [keyOf(item), item])).values(),
  ];
  const runs = on(project.checkRuns, ({ suite, name }) => `${suite} ${name}`).map((run) => ({
    databaseId: run.id,
    name: run.name,
    conclusion: run.conclusion?.toUpperCase() ?? null,
    detailsUrl: run.detailsUrl,
  }));
  const statuses = on(project.statuses, ({ context }) => context.toLowerCase()).map(({ context, state }) => ({
    context,
    state: state.toUpperCase(),
  }));
  const nodes = [...runs, ...statuses];
  if (nodes.length === 0) return null;
  const results = [...runs.map(({ conclusion }) => conclusion ?? "PENDING"), ...statuses.map(({ state }) => state)];
  const open = results.filter((result) => !["SUCCESS", "NEUTRAL", "SKIPPED"].includes(result));
  const state = open.length === 0 ? "SUCCESS" : open.every((result) => result === "PENDING") ? "PENDING" : "FAILURE";
  return { state, contexts: { totalCount: nodes.length, nodes: nodes.slice(-size) } };
}
