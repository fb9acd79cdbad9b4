import type { IssueComment } from "../github/comments.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunReport } from "../model/report.ts";
import type { Verdict } from "../model/verdict.ts";
import { Connection } from "./connection.ts";
import { verdictOf } from "./judging.ts";
import { updateMemory } from "./memory.ts";
import type { SyncOptions } from "./options.ts";
import { faultProblem } from "./problems.ts";
import { Publisher } from "./publisher.ts";
import { readSnapshot } from "./reading/snapshot.ts";
import { Reconciler } from "./reconcile.ts";
import { deepestHorizon } from "./record.ts";
import { tasksOf } from "./task.ts";
import { announce } from "./telling/announce.ts";
import { reportForLink } from "./telling/previews.ts";
import { recallLogins } from "./telling/sticky.ts";
import { warmUp } from "./warm-up.ts";
import { staleWebBranches } from "./web-branches.ts";

/** Something that acts on a run's state around the builds: the bot. What it throws is a warning, and stops no build. */
export interface Attendant {
  /** Returns the latest comments, if it read them. */
  beforeBuilds(connection: Connection, publisher: Publisher): Promise<readonly IssueComment[] | undefined>;
  afterBuilds(): Promise<void>;
}

export interface SyncReport extends RunReport {
  /** From a run with a verify command. */
  verdict?: Verdict | undefined;
}

/** One run against a remote: read, build, publish, report. The Action and `metabranch build` are both this. */
export function sync(options: SyncOptions, attendant?: Attendant): Promise<SyncReport> {
  return Connection.use(options, async (connection) => {
    options.progress.step("Reading the repository");
    const first = await readSnapshot(connection);
    connection.horizon = deepestHorizon(first.live.records().filter(({ name }) => first.catalogue.covers(name)));
    const publisher = new Publisher(connection, first);
    // A run that hands over a link builds nothing: the link would not be for that build, and nobody would deploy it.
    const link = options.previewLink;
    const bot = link ? undefined : attendant;
    if (connection.api) recallLogins(connection.api, first.live);
    const warn = (error: unknown): undefined => connection.outbox.warnOf(error);
    const comments = await bot?.beforeBuilds(connection, publisher).catch(warn);
    const reports = link ? reportForLink(connection, first, link) : await reconcileAll(connection, publisher);

    if (publisher.writes()) {
      if (staleWebBranches(publisher.snapshot.live).length > 0) await updateMemory(connection, publisher);
      await announce(connection, publisher, {
        live: first.live,
        comments: publisher.snapshot === first ? comments : undefined,
      });
      await bot?.afterBuilds().catch(warn);
      const index = first.pulls?.toIndex();
      if (index)
        await connection.outbox.send("index", () => publisher.publish({ index }, "Noting the open pull requests"));
    }
    const { catalogue, pulls, live } = publisher.snapshot;
    const problems: Problem[] = [
      ...(catalogue.faults.length > 0 ? [faultProblem(catalogue.faults)] : []),
      ...catalogue.unknownNames().map(({ message, advice }) => ({ reason: "bad-recipe", message, advice })),
    ];
    const withPreview = (report: MetabranchReport): MetabranchReport => {
      const record = live.record(report.status.name);
      return record && record.seen === report.sha
        ? { ...report, status: { ...report.status, preview: record.preview } }
        : report;
    };
    return {
      dryRun: options.dryRun,
      metabranches: reports.map(withPreview),
      problems,
      warnings: connection.outbox.warnings,
      titles: pulls?.titles() ?? new Map(),
      verdict:
        options.verify &&
        verdictOf(
          options.verify,
          live.records().filter(({ name }) => catalogue.covers(name)),
        ),
    };
  });
}

async function reconcileAll(connection: Connection, publisher: Publisher): Promise<MetabranchReport[]> {
  // Whatever goes wrong here goes wrong again for the metabranch that it concerns, and is reported there.
  await warmUp(connection, tasksOf(publisher.snapshot, connection.options)).catch(() => undefined);
  const reconciler = new Reconciler(connection, publisher);
  const reports = new Map<string, MetabranchReport | undefined>();
  // The snapshot is read again along the way, and may come to hold more metabranches.
  const next = (): string | undefined =>
    publisher.snapshot.catalogue.selected.find(({ name }) => !reports.has(name))?.name;
  for (let name = next(); name !== undefined; name = next()) reports.set(name, await reconciler.reconcile(name));
  return [...reports.values()].filter((report) => report !== undefined);
}
