import type { MetabranchReport, Problem, RunReport } from "../report/standing.ts";
import { announce } from "./announce.ts";
import { Connection } from "./connection.ts";
import type { SyncOptions } from "./options.ts";
import { faultProblem } from "./problems.ts";
import { Publisher } from "./publisher.ts";
import { Reconciler } from "./reconcile.ts";
import { readSnapshot } from "./snapshot.ts";

/** One run against a remote: read, build, publish, report. The Action and `metabranch build` are both this. */
export function sync(options: SyncOptions): Promise<RunReport> {
  return Connection.use(options, async (connection) => {
    options.progress.step("Reading the repository");
    const first = await readSnapshot(connection);
    const publisher = new Publisher(connection, first);
    const reconciler = new Reconciler(connection, publisher);
    const reports = new Map<string, MetabranchReport | undefined>();
    // The snapshot is read again along the way, and may come to hold more metabranches.
    const next = (): string | undefined =>
      publisher.snapshot.catalogue.selected.find(({ name }) => !reports.has(name))?.name;
    for (let name = next(); name !== undefined; name = next()) reports.set(name, await reconciler.reconcile(name));

    const { snapshot } = publisher;
    const { catalogue, pulls } = snapshot;
    const metabranches = [...reports.values()].filter((report) => report !== undefined);
    const afterLoss = [...reports.keys()].some((name) => first.live.branch(name) && !first.live.record(name));
    if (publisher.writes()) await announce(connection, snapshot, { afterLoss });
    const problems: Problem[] = [
      ...(catalogue.faults.length > 0 ? [faultProblem(catalogue.faults)] : []),
      ...catalogue.unknownNames().map(({ message, advice }) => ({ reason: "bad-recipe", message, advice })),
    ];
    const titles = new Map(pulls?.open.map(({ number, title }) => [number, title]));
    return { dryRun: options.dryRun, metabranches, problems, warnings: connection.outbox.warnings, titles };
  });
}
