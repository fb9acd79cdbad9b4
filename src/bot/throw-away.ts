import { withoutDescription } from "../engine/undescribed.ts";
import type { RefUpdate } from "../git/remote.ts";
import { hasProblem } from "../github/api.ts";
import { createPull, describePull, type NewPull } from "../github/pulls.ts";
import type { ObjectId } from "../model/ids.ts";
import { branchRef } from "../recipe/refs.ts";
import { refusalFailure } from "../report/problems.ts";
import { type Snapshot, withPull } from "../state/snapshot/snapshot.ts";
import { transact } from "../state/transact.ts";
import type { Bot } from "./command.ts";
import { Outrun } from "./trouble.ts";

// `resolve` and `land` make throw-away branches of a build, and a pull request for them.

export async function undescribed(
  { server, committer }: Bot,
  name: string,
  { build, base }: { build: ObjectId; base: ObjectId | undefined },
): Promise<ObjectId> {
  if (!base) return build;
  const repository = await server.deep();
  await repository.fetchCommits([build, base]);
  return withoutDescription(repository, { name, committer }, { build, base });
}

export async function pushBranches(
  { server }: Bot,
  snapshot: Snapshot,
  branches: readonly [string, ObjectId][],
): Promise<Snapshot> {
  await (await server.deep()).fetchCommits(branches.map(([, to]) => to));
  const updates = branches.map(([name, to]): RefUpdate => ({ ref: branchRef(name), from: snapshot.branch(name), to }));
  const done = await transact(server, snapshot, (_, attempt) => {
    // Whoever got there first is most likely another job that carries out the same command.
    if (attempt > 1) throw new Outrun("Another run was making the same branches.");
    return { change: { step: "Pushing throw-away branches", updates } };
  });
  if (done.kind === "refused") throw refusalFailure("the throw-away branches", done.refusal);
  return done.snapshot;
}

/** There is no `number` when the repository does not let workflows open pull requests, which is GitHub's default. */
export async function openPull(
  { server, api }: Bot,
  snapshot: Snapshot,
  wanted: NewPull,
): Promise<{ number?: number; snapshot: Snapshot }> {
  const [existing] = snapshot.pulls?.from(wanted.head) ?? [];
  if (existing) await describePull(api, existing.number, wanted.body);
  try {
    const pull = existing ?? (await createPull(api, wanted));
    return { number: pull.number, snapshot: withPull(snapshot, pull) };
  } catch (error) {
    if (hasProblem(error, "forbidden")) return { snapshot };
    if (!hasProblem(error, "invalid")) throw error;
    // The jobs of a matrix all see the command, and another may have just opened it.
    const fresh = await server.read(snapshot);
    const [theirs] = fresh.pulls?.from(wanted.head) ?? [];
    if (theirs) return { number: theirs.number, snapshot: fresh };
    throw error;
  }
}
