import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import type { PullRequest } from "../../test/world/pull-request.ts";
import type { ActionOptions } from "../../test/world/runner.ts";
import { mergeLoop, quoted } from "../merge-loop.ts";
import type { Row } from "../page.ts";
import { columnsOf, type Measurement, measure, speedUp } from "./meter.ts";
import { membersIn, pushTo, type Subject, type Target } from "./subject.ts";

export const RUNS = ["first", "pushed", "labelled", "idle"] as const;
export type RunName = (typeof RUNS)[number];

/** With more comments than this to post, a run spends minutes waiting for GitHub's limit on writes. */
const MOST_UNPACED_COMMENTS = 70;

export interface RunOptions {
  runs: readonly RunName[];
  baseline: boolean;
  /** The file for a run's GIT_TRACE2 log, if it is to be kept. */
  traceOf(run: string): string | undefined;
}

/** What happened before a run. */
interface Change {
  event: ActionOptions;
  moves: readonly Target[];
}

export async function measureRuns(subject: Subject, options: RunOptions): Promise<{ rows: Row[]; agree: boolean }> {
  const { world, token, targets } = subject;
  const stopAtMove = new Set(targets.flatMap(({ members }) => members)).size > MOST_UNPACED_COMMENTS;
  const rows: Row[] = [];
  let agree = true;
  for (const name of RUNS) {
    const chosen = options.runs.includes(name);
    // Every later run needs the first build. None is idle while comments are still owed.
    if ((!chosen && name !== "first") || (name === "idle" && stopAtMove)) continue;
    const { event, moves } = prepare(subject, name);
    const watch = moves.map((target) => target.name);
    const texts = new Map([...world.github.comments].map(([id, { body }]) => [id, body]));
    const tips = targets.map((target) => world.tip(target.name));
    const ours = await measure(world, { watch, stopAtMove, trace: options.traceOf(name) }, (env) =>
      world.runAction({ ...event, token, env }),
    );
    const moved = targets.filter((target, index) => world.tip(target.name) !== tips[index]).map(({ name }) => name);
    assert.deepEqual(moved, watch, `The ${name} run moved [${moved}], not [${watch}]:\n${ours.outcome.log}`);
    if (!chosen) continue;

    const row: Row = {
      Run: name,
      Tool: "metabranch",
      ...columnsOf(ours),
      "Comments changed": [...world.github.comments].filter(([id, { body }]) => texts.get(id) !== body).length,
      In: `${membersIn(world, targets[0]).length} of ${targets[0].members.length}`,
    };
    rows.push(row);
    if (!options.baseline) continue;
    const theirs = await runBaseline(subject, options.traceOf(`${name}-baseline`));
    const same = targets.every((target) => world.tree(target.name) === world.tree(`baseline/${target.name}`));
    agree &&= same;
    row.Faster = speedUp(ours, theirs);
    row.Bytes = `${((100 * ours.bytes) / theirs.bytes).toFixed(1)}%`;
    row.Trees = same ? "agree" : "DIFFER";
    rows.push({ Run: name, Tool: "baseline", ...columnsOf(theirs) });
    // Left on the server, they would be in the next clone.
    for (const target of targets) world.deleteBranch(`baseline/${target.name}`);
  }
  return { rows, agree };
}

function prepare(subject: Subject, run: RunName): Change {
  const { world, targets } = subject;
  const [first] = targets;
  if (run === "first") return { event: {}, moves: targets };
  if (run === "idle") return { event: { event: "schedule" }, moves: [] };

  const inside = new Map(targets.map((target) => [target, membersIn(world, target)]));
  if (run === "labelled") {
    reorder(first, inside.get(first) ?? []);
    const pull = world.openPull("newcomer", { files: { "newcomer.txt": "One more pull request\n" } });
    pull.label(first.name);
    first.members.push(pull);
    return { event: pull.event("labeled", { label: { name: first.name } }), moves: [first] };
  }

  const candidates = inside.get(first) ?? [];
  const pull = candidates[Math.floor(candidates.length / 2)];
  assert(pull, "No member is on the branch.");
  pushTo(world, pull);
  const affected = targets.filter(({ members }) => members.includes(pull));
  for (const target of affected) reorder(target, inside.get(target) ?? [], pull);
  const moves = affected.filter((target) => inside.get(target)?.includes(pull));
  return { event: pull.event("synchronize"), moves };
}

/** Order decides who takes a conflict, so the baseline is given the order that metabranch documents. */
function reorder(target: Target, inside: readonly PullRequest[], pushed?: PullRequest): void {
  target.members = [
    ...inside.filter((pull) => pull !== pushed),
    ...inside.filter((pull) => pull === pushed),
    ...target.members.filter((pull) => !inside.includes(pull)).sort((a, b) => a.number - b.number),
  ];
}

/** A full clone into an empty folder, then a merge loop and a push per metabranch. It asks the API nothing. */
async function runBaseline({ world, targets }: Subject, trace: string | undefined): Promise<Measurement> {
  const { cloneUrl, defaultBranch } = world.github;
  const script = [
    `git clone --quiet ${quoted(cloneUrl)} .`,
    // Checkout actions turn this off too.
    "git config gc.auto 0",
    ...targets.flatMap(({ name, members }) => [
      mergeLoop(
        defaultBranch,
        members.map(({ branch }) => branch),
      ),
      `git push --quiet --force origin HEAD:refs/heads/baseline/${name}`,
    ]),
  ];
  const cwd = world.folder("baseline");
  const watch = targets.map(({ name }) => `baseline/${name}`);
  const run = await measure(world, { watch, trace }, (env) =>
    world.processes.start("sh", ["-ec", script.join("\n")], { cwd, env: { ...world.developerEnvironment(), ...env } }),
  );
  rmSync(cwd, { recursive: true });
  return run;
}
