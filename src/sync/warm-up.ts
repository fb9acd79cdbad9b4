import { MemberMerger } from "../engine/member-merger.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Member } from "../model/plan.ts";
import type { Connection } from "./connection.ts";
import { commitsNeededBy } from "./gather.ts";
import { calledBy, isIdle, type Task } from "./task.ts";

/** Fetches for several metabranches at once. They tend to share a base and members, and each request has its price. */
export async function warmUp(connection: Connection, tasks: readonly Task[]): Promise<void> {
  const busy = tasks.filter((task) => !isIdle(task) && task.base.below.length === 0);
  if (busy.length < 2) return;
  const repository = await connection.deep();
  connection.options.progress.step("Fetching for all metabranches");
  const unavailable = new Set(
    await connection.remote.fetchCommits(repository, busy.flatMap(commitsNeededBy), "no-wait"),
  );
  // Only where the base has moved is everything merged again. Elsewhere most of it is reused, and needs nothing.
  const anew = busy.filter(({ base, record }) => record?.base?.sha !== base.sha && repository.heads.has(base.sha));
  for (const base of new Set(anew.map((task) => task.base.sha))) {
    const [first, ...others] = anew.filter((task) => task.base.sha === base);
    if (!first || others.length === 0) continue;
    const bySha = new Map<ObjectId, Member>();
    for (const { key, branch = key, sha, outcome } of [first, ...others].flatMap(calledBy)) {
      if (sha && !outcome && !unavailable.has(sha)) bySha.set(sha, { key, branch, sha });
    }
    await MemberMerger.prepare(repository, { name: first.recipe.name, base, members: [...bySha.values()] });
  }
}
