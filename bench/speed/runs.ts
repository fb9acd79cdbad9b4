import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import type { PullRequest } from "../../test/world/pull-request.ts";
import type { ActionOptions } from "../../test/world/runner.ts";
import { mergeLoop, quoted } from "../merge-loop.ts";
import { type Measurement, measure } from "./meter.ts";
import { advanceBase, membersIn, pushTo, type Subject, type Target } from "./subject.ts";

export const RUNS = ["first", "labelled", "pushed", "base", "idle"] as const;
export type RunName = (typeof RUNS)[number];

/** With more comments than this to post, a run spends minutes waiting for GitHub's limit on writes. */
const MOST_UNPACED_COMMENTS = 70;

export interface RunOptions {
  runs: readonly RunName[];
  baseline: boolean;
  /** The file for a run's GIT_TRACE2 log, if it is to be kept. */
  traceOf(run: string): string | undefined;
}

/** One run of the Action, and of the baseline on the same inputs. */
export interface Sample {
  run: RunName;
  ours: Measurement;
  commentsChanged: number;
  membersIn: string;
  baseline?: Measurement & { hasSameTrees: boolean };
}

/** What happened before a run. */
interface Change {
  event: ActionOptions;
  moves: readonly Target[];
}

export async function measureRuns(subject: Subject, options: RunOptions): Promise<Sample[]> {
  const { world, token, targets } = subject;
  const stopAtMove = new Set(targets.flatMap(({ members }) => members)).size > MOST_UNPACED_COMMENTS;
  const samples: Sample[] = [];
  const latecomer = options.runs.includes("labelled") ? targets[0].members.pop() : undefined;
  latecomer?.unlabel(targets[0].name);
  for (const run of RUNS) {
    const chosen = options.runs.includes(run);
    // Every later run needs the first build. None is idle while comments are still owed.
    if ((!chosen && run !== "first") || (run === "idle" && stopAtMove)) continue;
    const { event, moves } = prepare(subject, run, latecomer);
    const watch = moves.map((target) => target.name);
    const texts = new Map([...world.github.comments].map(([id, { body }]) => [id, body]));
    const tips = targets.map((target) => world.tip(target.name));
    const ours = await measure(world, { watch, stopAtMove, trace: options.traceOf(run) }, (env) =>
      world.runAction({ ...event, token, env }),
    );
    const moved = targets.filter((target, index) => world.tip(target.name) !== tips[index]).map(({ name }) => name);
    // The latecomer may be one that conflicts.
    if (run !== "labelled")
      assert.deepEqual(moved, watch, `The ${run} run moved [${moved}], not [${watch}]:\n${ours.outcome.log}`);
    if (!chosen) continue;

    const sample: Sample = {
      run,
      ours,
      commentsChanged: [...world.github.comments].filter(([id, { body }]) => texts.get(id) !== body).length,
      membersIn: `${membersIn(world, targets[0]).length} of ${targets[0].members.length}`,
    };
    samples.push(sample);
    if (!options.baseline) continue;
    const theirs = await runBaseline(subject, options.traceOf(`${run}-baseline`));
    const hasSameTrees = targets.every(({ name }) => world.tree(name) === world.tree(`baseline/${name}`));
    sample.baseline = { ...theirs, hasSameTrees };
    // Left on the server, they would be in the next clone.
    for (const target of targets) world.deleteBranch(`baseline/${target.name}`);
  }
  return samples;
}

function prepare(subject: Subject, run: RunName, latecomer: PullRequest | undefined): Change {
  const { world, targets } = subject;
  const [first] = targets;
  if (run === "first") return { event: {}, moves: targets };
  if (run === "idle") return { event: { event: "schedule" }, moves: [] };

  const inside = new Map(targets.map((target) => [target, membersIn(world, target)]));
  if (run === "labelled") {
    assert(latecomer, "There is no member to label.");
    reorder(first, inside.get(first) ?? []);
    latecomer.label(first.name);
    first.members.push(latecomer);
    return { event: latecomer.event("labeled", { label: { name: first.name } }), moves: [first] };
  }
  if (run === "base") {
    for (const target of targets) reorder(target, inside.get(target) ?? []);
    advanceBase(world, first.members);
    return { event: { event: "push" }, moves: targets };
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
