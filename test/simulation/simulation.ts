/*
 * People and runs act on one repository in a random order, and then the promises are checked.
 *
 * A sequence is a few changes by people, mixed with runs that are dropped, repeated, overlapped or cut off at a write;
 * then one undisturbed run, the checks, and a further run that must write nothing. A seed is one repository with up
 * to ten sequences, each starting where the last ended. So sequences are short, and not independent of one another.
 *
 * It is not the shipped bundle. To fit a sequence into about a second, runs call `sync` with the bot in this process,
 * and fetch from the repository by its path. Pushes and API calls go to the loopback GitHub. Nothing of src/action/
 * runs, and a run is cut off by the server's ignoring it, not by a signal. Overlapping runs take turns at requests.
 *
 * Members are labelled pull requests on main whose conflicts are in text. Forks, stacks, listed branches, fix-ups,
 * `verify` and failing servers are left to test/runs. Only run.ts imports from src/; the checks use git and comments.
 */
import assert from "node:assert/strict";
import type { TokenKind } from "../github/accounts.ts";
import { checkBuild, checkNothingIsLost, checkOnlyMovedForward, shouldBeHeld } from "./branches.ts";
import {
  checkCommandsAreAnswered,
  checkCommentsAreTrue,
  checkOneCommentEach,
  checkStrayAuthorsKnow,
} from "./comments.ts";
import * as handwork from "./handwork.ts";
import * as pulls from "./pulls.ts";
import { Random } from "./random.ts";
import { type Fate, type Point, Run } from "./run.ts";
import { type Change, Lately, short, Team } from "./team.ts";

export const SEQUENCES_PER_SEED = 10;

/** One that is not possible just now is drawn again, so those that seldom are weigh more. */
const CHANGES: readonly (readonly [number, Change])[] = [
  [12, pulls.open],
  [9, pulls.push],
  [5, pulls.forcePush],
  [7, pulls.label],
  [5, pulls.unlabel],
  [3, pulls.close],
  [2, pulls.reopen],
  [5, pulls.land],
  [6, pulls.commitToBase],
  [4, pulls.addOrRemove],
  [1, pulls.freeze],
  [25, pulls.thaw],
  [2, pulls.harmlessCommand],
  [9, handwork.pushStray],
  [3, handwork.mergeOutsider],
  [12, handwork.mergeMember],
  [12, handwork.resolveAsTold],
  [6, handwork.pullWhenStale],
  [2, handwork.forceOldBuild],
  [9, handwork.dropStray],
  [3, handwork.landStray],
];

export interface Result {
  seed: number;
  /** How many were begun. */
  sequences: number;
  steps: string[];
  /** How often each kind of step took place. */
  counts: Record<string, number>;
  failure?: string;
}

export async function simulate(seed: number, sequences = SEQUENCES_PER_SEED): Promise<Result> {
  const team = await Team.create(new Random(seed));
  const simulation = new Simulation(team, { seed, sequences: 0, steps: [], counts: {} });
  try {
    while (simulation.result.sequences < sequences) await simulation.sequence();
  } catch (error) {
    const isBrokenPromise = error instanceof assert.AssertionError;
    simulation.result.failure = isBrokenPromise ? error.message : String(error instanceof Error ? error.stack : error);
  } finally {
    await simulation.stop();
  }
  return simulation.result;
}

export function describeResult({ seed, steps, failure }: Result): string {
  const verdict = failure ? [failure, `Replay it with: npm run simulate -- --seed ${seed}`] : ["Every promise held."];
  return [`Seed ${seed}`, ...steps, "", ...verdict].join("\n");
}

class Simulation {
  readonly #runs: Run[] = [];
  readonly #tokenKind: TokenKind;
  readonly #habits: typeof CHANGES;

  constructor(
    private readonly team: Team,
    readonly result: Result,
  ) {
    this.#tokenKind = team.random.chance(0.25) ? "pat" : "workflow";
    // A team with strong habits gets into corners that an even mix hardly ever reaches.
    this.#habits = CHANGES.map(([weight, change]) => [weight * (team.random.pick([0.2, 1, 1, 5]) ?? 1), change]);
    const described = team.metabranches.map(({ name, history }) => `${name} (${history})`);
    result.steps.push(`${described.join(" and ")}, with a ${this.#tokenKind} token`);
  }

  async sequence(): Promise<void> {
    const { team, result } = this;
    const { random } = team;
    result.steps.push(`Sequence ${++result.sequences}`);
    if (result.sequences === 1) for (let count = 0; count < 2; count++) this.#change([[1, pulls.open]]);
    this.#changes(1, 3);
    await random.weighted([
      [15, async () => this.#note("dropped runs", "the runs for these are dropped")],
      [8, () => this.#repeat()],
      [30, () => this.#cutOff()],
      [28, () => this.#overlap()],
      [7, () => this.#pushUnderRun()],
      [12, () => this.#overtake()],
    ])();
    await this.#close();
    team.lately = new Lately();
  }

  async stop(): Promise<void> {
    for (const run of this.#runs) if (run.state === "paused") await run.abandon();
    await this.team.world.stop();
  }

  async #repeat(): Promise<void> {
    await this.#start({});
    await this.#start({});
    this.#changes(0, 2);
  }

  async #cutOff(): Promise<void> {
    await this.#start({ cut: this.#write() });
    this.#changes(0, 2);
  }

  async #overlap(): Promise<void> {
    const { random } = this.team;
    const pause = this.#pause();
    // Killed just after the request that it was slow to make, a run cannot put right what that did.
    const cut = random.chance(0.35) ? { ...pause, when: "after" as const } : undefined;
    const runs = [await this.#start({ pause, cut })];
    this.#changes(0, 2);
    if (runs[0]?.state === "paused" && random.chance(0.6)) {
      const fate = random.weighted<Fate>([
        [3, {}],
        [1, { pause: this.#pause() }],
        [1, { cut: this.#write() }],
      ]);
      runs.push(await this.#start(fate));
      this.#changes(0, 1);
    }
    for (const run of runs) if (run.state === "paused") await this.#proceed(run);
  }

  /** Someone pushes to the branch after the run's last look at it. */
  async #pushUnderRun(): Promise<void> {
    const slow = await this.#start({ pause: { when: "before", request: "push's handshake", nth: 1 } });
    this.#change([
      [6, handwork.pushStray],
      [3, handwork.mergeMember],
      [2, handwork.pullWhenStale],
      [1, pulls.commitToBase],
    ]);
    if (slow.state === "paused") await this.#proceed(slow);
  }

  /** The overlap that is hardest on comments: one run's words arrive after those of a later run. */
  async #overtake(): Promise<void> {
    this.#change([
      [5, pulls.push],
      [1, pulls.commitToBase],
    ]);
    const pause: Point = { when: "before", request: "comment", nth: 1 };
    const cut = this.team.random.chance(0.6) ? { ...pause, when: "after" as const } : undefined;
    const slow = await this.#start({ pause, cut });
    if (slow.state !== "paused") return;
    const addressed = this.team.openPulls().find(({ number }) => number === slow.commentingOn);
    const push: Change = (team) => pulls.pushTo(team, addressed);
    this.#change([
      [8, push],
      [2, pulls.unlabel],
      [1, pulls.commitToBase],
    ]);
    await this.#start({});
    await this.#proceed(slow);
  }

  #write(): Point {
    const { random } = this.team;
    const nth = Math.min(random.between(1, 4), random.between(1, 8)) + (random.chance(0.15) ? random.between(1, 4) : 0);
    return { when: random.chance(0.5) ? "before" : "after", request: "write", nth };
  }

  #pause(): Point {
    const { random } = this.team;
    return random.weighted<Point>([
      [3, { when: "before", request: "push's handshake", nth: random.chance(0.7) ? 1 : 2 }],
      [2, { when: random.chance(0.5) ? "before" : "after", request: "read", nth: random.between(1, 5) }],
      [2, { when: "before", request: "comment", nth: random.between(1, 2) }],
      [2, this.#write()],
    ]);
  }

  #changes(least: number, most: number): void {
    for (let left = this.team.random.between(least, most); left > 0; left--) this.#change(this.#habits);
  }

  #change(choices: typeof CHANGES): void {
    const { team } = this;
    for (;;) {
      const change = team.random.weighted(choices);
      const metabranch = team.random.pick(team.metabranches);
      team.world.github.clock.advance(60);
      const done = metabranch && change(team, metabranch);
      if (done === undefined) continue;
      team.lately.changes++;
      this.#note(change.name, done);
      return;
    }
  }

  async #start(fate: Fate): Promise<Run> {
    const run = new Run(this.team.world, this.#tokenKind, fate);
    this.#runs.push(run);
    await this.#proceed(run);
    return run;
  }

  async #proceed(run: Run): Promise<void> {
    const { world, metabranches } = this.team;
    await run.proceed();
    const { state, report, stoppedAt } = run;
    const tips = metabranches.map(({ name }) => `${name} at ${short(world.tip(name) ?? "nothing")}`);
    const how = state === "finished" ? state : `${state} ${stoppedAt}`;
    const kind = state === "cut off" ? `runs ${how}` : `runs ${state}`;
    this.#note(kind, `run ${this.#runs.indexOf(run) + 1} ${how}; ${tips.join(", ")}`);
    const failed = report?.metabranches.filter(({ outcome }) => outcome === "failed") ?? [];
    const problems = [...failed.map(({ standing }) => standing.hold), ...(report?.problems ?? [])];
    assert(problems.length === 0, `The run failed: ${problems.map((problem) => problem?.message).join("\n")}`);
  }

  async #close(): Promise<void> {
    const { team } = this;
    const { world, metabranches } = team;
    const before = metabranches.map(({ name }) => world.tip(name));
    const { report } = await this.#start({});

    checkNothingIsLost(team);
    checkCommandsAreAnswered(team);
    checkOneCommentEach(team);
    for (const [index, metabranch] of metabranches.entries()) {
      const { name, pastTips } = metabranch;
      const tip = world.tip(name);
      const hold = report?.metabranches.find(({ standing }) => standing.name === name)?.standing.hold;
      checkOnlyMovedForward(team, metabranch);
      if (shouldBeHeld(team, metabranch)) {
        assert(hold && tip === before[index], `${name} should have been left as it was, and the run should say so.`);
        metabranch.settled = undefined;
        checkCommentsAreTrue(team, metabranch, undefined);
        this.#note("held branches", `${name} is on hold`);
      } else {
        assert(!hold, `${name} is on hold for no reason: ${hold?.message}`);
        const inside = checkBuild(team, metabranch);
        checkCommentsAreTrue(team, metabranch, inside);
        checkStrayAuthorsKnow(team, metabranch);
        const kind = metabranch.settled?.usedAnswers ? "builds with answers" : "builds without answers";
        this.#note(kind, `${name} has [${inside.map(({ number }) => `#${number}`).join(" ")}]`);
      }
      if (tip && tip !== pastTips.at(-1)) pastTips.push(tip);
    }

    const writes = (await this.#start({})).writes();
    assert(writes.length === 0, `A further run still wrote: ${writes.join(", ")}`);
  }

  #note(kind: string, step: string): void {
    const { counts, steps } = this.result;
    counts[kind] = (counts[kind] ?? 0) + 1;
    steps.push(`  ${step.trim()}`);
  }
}
