import { Failure } from "../failure.ts";
import type { Resolvable } from "../local/resolutions/scratch-tree.ts";
import { Connection } from "./connection.ts";
import { gather } from "./gather.ts";
import type { SyncOptions } from "./options.ts";
import { ownershipOf } from "./ownership.ts";
import { planFor } from "./planning.ts";
import { faultProblem } from "./problems.ts";
import { readSnapshot } from "./reading/snapshot.ts";
import { taskFor } from "./task.ts";

/** The plan that a run would build now, for building elsewhere. Nothing is written. */
export function currentPlan(options: SyncOptions, name: string): Promise<Resolvable> {
  return Connection.use({ ...options, only: [name] }, async (connection) => {
    options.progress.step("Reading the repository");
    const snapshot = await readSnapshot(connection);
    const { catalogue } = snapshot;
    const entry = catalogue.entry(name);
    const asked = entry?.kind === "recipe" ? taskFor(entry.recipe, snapshot, options) : undefined;
    if (!asked || "problem" in asked) {
      const faults = asked ? [asked] : entry?.kind === "faulty" ? entry.faults : catalogue.faults;
      const unknown = new Failure(
        "usage",
        `"${name}" is not defined by the file or by a label.`,
        "Check the name with `metabranch build`.",
      );
      const { message, advice } = faults.length > 0 ? faultProblem(faults) : (catalogue.unknownNames()[0] ?? unknown);
      throw new Failure("usage", message, advice);
    }
    const task = await gather(connection, asked);
    const { onBranch } = await ownershipOf(await connection.deep(), task);
    const { plan, members: called } = await planFor(connection, task, onBranch, new Map());
    return {
      plan,
      known: called.flatMap(({ branch, pr, sha }) => (branch === undefined ? [] : [{ branch, pr, sha }])),
      alsoNeeds: called.flatMap(({ fixup }) => fixup?.sha ?? []),
    };
  });
}
