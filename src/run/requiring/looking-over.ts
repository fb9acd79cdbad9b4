import { type Api, ApiFailure } from "../../github/api.ts";
import { writersReviews } from "../../github/reviews.ts";
import { rollupsOf } from "../../github/rollups.ts";
import type { RunContext } from "../options.ts";

// One query looks over many members that are in. It only says whom to read again, and so lets nobody in and leaves nobody
// out. That is why its answer may serve for a whole run, and why a server that gives none is worth no warning.

/** `later` are those that the run's other metabranches will ask for. They go along if there has to be a query. */
type LookOver<Key, Value> = (
  context: RunContext,
  api: Api,
  keys: { now: readonly Key[]; later: readonly Key[] },
) => Promise<ReadonlyMap<Key, Value | undefined>>;

export const lookOverChecks = oncePerRun(rollupsOf);
export const lookOverReviews = oncePerRun(writersReviews);

function oncePerRun<Key, Value>(
  query: (api: Api, keys: readonly Key[]) => Promise<Map<Key, Value>>,
): LookOver<Key, Value> {
  const answers = new WeakMap<RunContext, Map<Key, Value | undefined>>();
  return async (context, api, { now, later }) => {
    const known = answers.get(context) ?? new Map<Key, Value | undefined>();
    answers.set(context, known);
    if (now.every((key) => known.has(key))) return known;
    const wanted = [...new Set([...now, ...later])].filter((key) => !known.has(key));
    for (const key of wanted) known.set(key, undefined);
    try {
      for (const [key, value] of await query(api, wanted)) known.set(key, value);
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      context.options.progress.detail(error.message);
    }
    return known;
  };
}
