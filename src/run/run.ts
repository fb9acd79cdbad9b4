import { carryOutCommands, finishCommands } from "../bot/bot.ts";
import type { Bot } from "../bot/command.ts";
import { BOT } from "../model/identity.ts";
import { type Snapshot, selectedIn } from "../state/snapshot/snapshot.ts";
import { transact } from "../state/transact.ts";
import { audit } from "./auditing.ts";
import { build } from "./building/build.ts";
import type { PlanAndBuild } from "./building/built.ts";
import { learn } from "./learning/learn.ts";
import { noteApprovals, notePulls } from "./notifying/notes.ts";
import { notify } from "./notifying/notify.ts";
import { reportForLink } from "./notifying/previews.ts";
import { type RunContext, type RunOptions, withContext } from "./options.ts";
import { fetchPinned } from "./planning/fetching.ts";
import { nextStep } from "./planning/next-step.ts";
import type { PinnedRecipe } from "./planning/pinning.ts";
import { plan } from "./planning/plan.ts";
import { prefetch } from "./planning/prefetching.ts";
import { type Publication, publish, release } from "./publishing/publish.ts";
import { type Update, type Updated, updateOf } from "./reports.ts";
import { withEvidence, withoutEvidence } from "./requiring/evidence.ts";
import { type RunResult, resultOfRun } from "./result.ts";
import { firstRound, type Round, roundWithout } from "./round.ts";
import { verify } from "./verifying/verify.ts";

/** One run against a remote. The Action and `metabranch build` are both this. */
export function run(options: RunOptions): Promise<RunResult> {
  return withContext(options, async (context) => {
    options.progress.step("Reading the repository");
    const first = await context.server.readFirst();
    // A run that hands over a link builds nothing: the link would not be for that build, and nobody would deploy it.
    const link = options.previewLink;
    const commands = await carryOutCommands(link ? undefined : botOf(context), first);
    const updated = link ? reportForLink(context, first, link) : await updateAll(context, commands.snapshot);
    // What the run began with shows what was owed already, and whether a record had been lost.
    const notified = await notify(context, updated, { snapshot: first, comments: commands.comments });
    const last = await finishCommands(commands, await noteApprovals(context, notified, updated.published));
    return resultOfRun(context, await notePulls(context, first, last), updated.reports);
  });
}

async function updateAll(context: RunContext, first: Snapshot): Promise<Updated> {
  await prefetch(context, first);
  let snapshot = first;
  const done = new Map<string, Update>();
  // The snapshot is read again along the way, and may come to hold more metabranches.
  const next = (): string | undefined => selectedIn(snapshot).find(({ name }) => !done.has(name))?.name;
  for (let name = next(); name !== undefined; name = next()) {
    const result = await update(context, snapshot, name);
    done.set(name, result);
    snapshot = result.snapshot;
  }
  return {
    snapshot,
    reports: [...done.values()].flatMap(({ report }) => report ?? []),
    published: [...done.keys()].filter((name) => done.get(name)?.isPublished),
  };
}

/** Brings one metabranch in line with its recipe. Whoever loses a race starts again from a new snapshot. */
function update(context: RunContext, seen: Snapshot, name: string): Promise<Update> {
  const updating = transact(context.server, seen, async (read, attempt): Promise<Publication> => {
    const snapshot = await withEvidence(
      context,
      await learn(context, attempt > 1 ? withoutEvidence(read) : read),
      name,
    );
    const next = nextStep(snapshot, name, context.options);
    if (next.kind === "report") return { snapshot, value: next.report };
    if (next.kind === "release") return release(context.server, snapshot, next.record);
    return runRound(context, await fetchPinned(context, next.pinned), firstRound(next.pinned, attempt));
  });
  return updateOf(seen, name, updating);
}

/** The audit and the server can each object to a member. Then another round begins, without that member. */
async function runRound(context: RunContext, pinned: PinnedRecipe, round: Round): Promise<Publication> {
  const planAndBuild: PlanAndBuild = async (leftOut, earlier) =>
    build(context, await plan(context, pinned, leftOut), earlier);
  // Verifying builds again without each member that breaks the build, so it is handed the two stages before it.
  const verified = await verify(context, pinned, planAndBuild, round);
  const audited = await audit(await context.server.deep(), verified, round.leftOut);
  if ("culprit" in audited) return runRound(context, pinned, roundWithout(round, audited.culprit, verified));
  return publish(context, audited, round, (next) => runRound(context, pinned, next));
}

function botOf({ options: { commands, committer = BOT }, server, outbox }: RunContext): Bot | undefined {
  return commands && server.api && { ...commands, server, api: server.api, outbox, committer };
}
