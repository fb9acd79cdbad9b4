import { MemberMerger } from "../../engine/member-merger.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Member } from "../../model/plan.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import type { RunContext } from "../options.ts";
import { commitsNeededBy } from "./fetching.ts";
import { isIdle } from "./inputs.ts";
import { membersOf, pinAll } from "./pinning.ts";

/** Fetches for several metabranches at once. They tend to share a base and members, and each request has its price. */
export function prefetch(context: RunContext, snapshot: Snapshot): Promise<void> {
  // Whatever goes wrong here goes wrong again for the metabranch that it concerns, and is reported there.
  return fetchTogether(context, snapshot).catch(() => undefined);
}

async function fetchTogether({ server, options }: RunContext, snapshot: Snapshot): Promise<void> {
  const busy = pinAll(snapshot, options).filter((pinned) => !isIdle(pinned) && pinned.base.below.length === 0);
  if (busy.length < 2) return;
  const repository = await server.deep();
  options.progress.step("Fetching for all metabranches");
  const unavailable = new Set(await repository.fetchCommits(busy.flatMap(commitsNeededBy), "no-wait"));
  // Only where the base has moved is everything merged again. Elsewhere most of it is reused, and needs nothing.
  const anew = busy.filter(({ base, record }) => record?.base?.sha !== base.sha && repository.heads.has(base.sha));
  for (const base of new Set(anew.map((pinned) => pinned.base.sha))) {
    const [first, ...others] = anew.filter((pinned) => pinned.base.sha === base);
    if (!first || others.length === 0) continue;
    const bySha = new Map<ObjectId, Member>();
    for (const { key, branch = key, sha, outcome } of [first, ...others].flatMap(membersOf)) {
      if (sha && !outcome && !unavailable.has(sha)) bySha.set(sha, { key, branch, sha });
    }
    await MemberMerger.prepare(repository, { name: first.recipe.name, base, members: [...bySha.values()] });
  }
}
