/*
 * People and runs act on one repository in a random order, and then the promises are checked.
 *
 * A sequence is a few changes by people, mixed with runs that are dropped, repeated, overlapped or cut off at a write;
 * then one undisturbed run, the checks, and a further run that must write nothing. A seed is one repository with up
 * to ten sequences, each starting where the last ended. So sequences are short, and not independent of one another.
 *
 * It is not the shipped bundle. To keep a sequence short, runs call `sync` with the bot in this process,
 * and fetch from the repository by its path. Pushes and API calls go to the loopback GitHub. Nothing of src/action/
 * runs, and a run is cut off by the server's ignoring it, not by a signal. Overlapping runs take turns at requests.
 *
 * Members are labelled pull requests whose conflicts are in text. Each seed draws some of the features in features.ts.
 * Listed branches, globs, `paths`, verifying in two jobs and failing servers are left to test/runs.
 *
 * people/ holds what people do, and judge/ what must then be true. The judge has plain git, the comments, `result` and
 * what the team knows that it did. It never reads metabranch's own refs, and only run.ts imports from src/.
 */
import assert from "node:assert/strict";
import { VERIFY_COMMAND } from "./content.ts";
import { someBlindness, somePause, someWrite } from "./fates.ts";
import { drawFeatures, type Feature } from "./features.ts";
import { BrokenPromise, type Finding, Findings } from "./findings.ts";
import { noteWhatRunSees } from "./judge/admission.ts";
import { watchNotices } from "./judge/dropouts.ts";
import { checkFloodIsCheap, checkPromises, checkRun } from "./judge/judge.ts";
import * as base from "./people/base.ts";
import { postFlood } from "./people/commands.ts";
import { type Habits, habitsOf } from "./people/habits.ts";
import * as handwork from "./people/handwork.ts";
import * as pulls from "./people/pulls.ts";
import * as reviewing from "./people/reviewing.ts";
import { Random } from "./random.ts";
import { type Blindness, keysOf } from "./requirements.ts";
import { type Fate, type Point, Run, type Setup } from "./run.ts";
import { type Change, Lately, short, Team } from "./team.ts";

export const SEQUENCES_PER_SEED = 10;

export interface Order {
  seed: number;
  sequences: number;
  /** The features to use, and use often, instead of those that the seed draws. */
  focus?: Feature[] | undefined;
  /** Go on after a broken promise, where that is possible. */
  goesOn?: boolean | undefined;
  /** Run the simulation in clones/ instead. */
  clones?: boolean | undefined;
}

export interface Result {
  seed: number;
  focus: Order["focus"];
  clones?: boolean;
  /** How many were begun. */
  sequences: number;
  steps: string[];
  /** How often each kind of step took place. */
  counts: Record<string, number>;
  findings: Finding[];
}

export async function simulate({ seed, sequences, focus, goesOn = false }: Order): Promise<Result> {
  const random = new Random(seed);
  const findings = new Findings(goesOn);
  const team = await Team.create(random, focus ? new Set(focus) : drawFeatures(random, seed), findings);
  const simulation = new Simulation(team, { seed, focus, sequences: 0, steps: [], counts: {}, findings: findings.all });
  try {
    while (simulation.result.sequences < sequences) await simulation.sequence();
  } catch (error) {
    if (!(error instanceof BrokenPromise))
      findings.note("an error", String(error instanceof Error ? error.stack : error));
  } finally {
    await simulation.stop();
  }
  return simulation.result;
}

export function describeResult({ seed, focus, clones, steps, findings }: Result): string {
  const replay = `Replay it with: npm run simulate -- ${clones ? "--clones " : ""}--seed ${seed}${focus ? ` --focus ${focus.join()}` : ""}`;
  const failures = findings.map(({ sequence, message }) => `Sequence ${sequence}: ${message}`);
  return [
    `Seed ${seed}`,
    ...steps,
    "",
    ...(failures.length > 0 ? [...failures, replay] : ["Every promise held."]),
  ].join("\n");
}

class Simulation {
  readonly #runs: Run[] = [];
  readonly #setup: Setup;
  readonly #habits: Habits;

  constructor(
    private readonly team: Team,
    readonly result: Result,
  ) {
    const tokenKind = team.random.chance(0.25) ? "pat" : "workflow";
    this.#setup = { tokenKind, verify: team.features.has("verify") ? VERIFY_COMMAND : undefined };
    this.#habits = habitsOf(team, result.focus !== undefined);
    const described = team.metabranches.map(
      ({ name, history, rules }) => `${name} (${[history, ...keysOf(rules)].join("; ")})`,
    );
    watchNotices(team);
    result.steps.push(`${described.join(" and ")}, with a ${tokenKind} token and [${[...team.features].join(", ")}]`);
  }

  async sequence(): Promise<void> {
    const { team, result } = this;
    const { random } = team;
    result.steps.push(`Sequence ${++result.sequences}`);
    team.findings.sequence = result.sequences;
    if (result.sequences === 1) for (let count = 0; count < 2; count++) this.#change([[1, pulls.open]]);
    this.#changes(1, 3);
    await random.weighted([
      [15, async () => this.#note("dropped runs", "the runs for these are dropped")],
      [8, () => this.#repeat()],
      [30, () => this.#cutOff()],
      [28, () => this.#overlap()],
      [7, () => this.#pushUnderRun()],
      [12, () => this.#overtake()],
      [team.metabranches.some(({ rules }) => rules.conflictLabel) ? 12 : 0, () => this.#overtakeLabel()],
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
    await this.#start({ cut: someWrite(this.team) });
    this.#changes(0, 2);
  }

  async #overlap(): Promise<void> {
    const { random } = this.team;
    const pause = somePause(this.team);
    // Killed just after the request that it was slow to make, a run cannot put right what that did.
    const cut = random.chance(0.35) ? { ...pause, when: "after" as const } : undefined;
    const runs = [await this.#start({ pause, cut })];
    this.#changes(0, 2);
    if (runs[0]?.state === "paused" && random.chance(0.6)) {
      const fate = random.weighted<Fate>([
        [3, {}],
        [1, { pause: somePause(this.team) }],
        [1, { cut: someWrite(this.team) }],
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
      [1, base.commitToBase],
    ]);
    if (slow.state === "paused") await this.#proceed(slow);
  }

  /** The overlap that is hardest on comments: one run's words arrive after those of a later run. */
  async #overtake(): Promise<void> {
    this.#change([
      [5, pulls.push],
      [1, base.commitToBase],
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
      [1, base.commitToBase],
    ]);
    await this.#start({});
    await this.#proceed(slow);
  }

  /** The same for the conflict label, which arrives after its conflict has ended. */
  async #overtakeLabel(): Promise<void> {
    this.#change([
      [20, reviewing.clashOnBase],
      [1, base.commitToBase],
    ]);
    const pause: Point = { when: "before", request: "label", nth: 1 };
    const slow = await this.#start({
      pause,
      cut: this.team.random.chance(0.3) ? { ...pause, when: "after" } : undefined,
    });
    if (slow.state !== "paused") return;
    const unlabel: Change = (team, from) => pulls.unlabelIf(team, from, ({ number }) => number === slow.commentingOn);
    this.#change([
      [4, handwork.resolveAsTold],
      [4, unlabel],
      [1, base.commitToBase],
    ]);
    await this.#start({});
    await this.#proceed(slow);
  }

  #changes(least: number, most: number): void {
    for (let left = this.team.random.between(least, most); left > 0; left--) this.#change(this.#habits);
  }

  #change(choices: Habits): void {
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
    const run = new Run(this.team.world, this.#setup, {
      blindTo: someBlindness(this.team),
      hint: this.team.evidence.lastChecked,
      ...fate,
    });
    this.#runs.push(run);
    await this.#proceed(run);
    return run;
  }

  async #proceed(run: Run): Promise<void> {
    const { world, metabranches } = this.team;
    const { blindTo } = run.fate;
    noteWhatRunSees(this.team, blindTo);
    await run.proceed();
    // Its commands may have changed labels.
    noteWhatRunSees(this.team, blindTo);
    this.team.lately.hasSlowRun ||= run.state === "paused";
    const { state, claims, stoppedAt } = run;
    const tips = metabranches.map(({ name }) => `${name} at ${short(world.tip(name) ?? "nothing")}`);
    const how = state === "finished" ? state : `${state} ${stoppedAt}`;
    const kind = state === "cut off" ? `runs ${how}` : `runs ${state}`;
    this.#note(
      kind,
      `run ${this.#runs.indexOf(run) + 1} ${how}${blindTo ? `, with ${blindTo} unreadable` : ""}; ${tips.join(", ")}`,
    );
    if (claims) checkRun(this.team, claims);
  }

  async #close(): Promise<void> {
    const { team } = this;
    const { unheard } = team.evidence;
    const blindTo = someBlindness(this.team);
    // A check that is run again on a green commit gets its event: without one, only its failure would be noticed.
    const [hint, ...others] = blindTo && blindTo !== "reviews" ? [] : unheard;
    for (const other of others) await this.#start({ blindTo, hint: other });
    if (hint) unheard.clear();
    const before = team.metabranches.map(({ name }) => team.world.tip(name));
    const { claims } = await this.#start({ blindTo, ...(hint && { hint }) });
    assert(claims, "An undisturbed run did not finish.");
    checkPromises(team, claims, { tips: before, blindTo }, (kind, step) => this.#note(kind, step));
    if (team.features.has("flood") && !team.wasFlooded && team.random.chance(0.3)) await this.#floodAtRest(blindTo);
    const writes = (await this.#start({ blindTo })).writes();
    team.findings.expect(writes.length === 0, "never at rest", `A further run still wrote: ${writes.join(", ")}`);
  }

  /** With nothing else to do, all that a run writes is the flood's cost. */
  async #floodAtRest(blindTo: Blindness | undefined): Promise<void> {
    const { team } = this;
    const flood = team.metabranches.slice(0, 1).flatMap((metabranch) => postFlood(team, metabranch));
    this.#note("floods at rest", `a stranger posts ${flood.length} commands`);
    checkFloodIsCheap(team, flood, (await this.#start({ blindTo })).writes());
  }

  #note(kind: string, step?: string): void {
    const { counts, steps } = this.result;
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (step) steps.push(`  ${step.trim()}`);
  }
}
